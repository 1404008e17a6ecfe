"""The `pebbling` command: arguments in, text or JSON out. Each subcommand is a module."""

import argparse
import sys
from collections.abc import Sequence

from ..limits import SearchLimitError
from . import notebooks, verify

__all__ = ["main"]

COMMANDS = [verify, notebooks]


def main(arguments: Sequence[str] | None = None) -> int:
    """Run the command, and return its exit status."""
    parser = argparse.ArgumentParser(prog="pebbling", description="Exact graph pebbling.")
    commands = parser.add_subparsers(required=True, metavar="COMMAND")
    for command in COMMANDS:
        command.register(commands)
    options = parser.parse_args(arguments)
    try:
        return int(options.run(options))
    except (ValueError, OSError, SearchLimitError) as error:
        print(f"pebbling: {error}", file=sys.stderr)
        return 2
    except KeyboardInterrupt:
        return 130
