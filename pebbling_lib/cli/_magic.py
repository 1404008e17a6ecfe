"""`%pebbling`: the command inside a notebook, with no shell, for the manual's examples."""

import atexit
import os
import shlex
from contextlib import redirect_stderr, redirect_stdout
from io import StringIO
from tempfile import TemporaryDirectory
from textwrap import fill
from typing import Any

from . import main


def load_ipython_extension(shell: Any) -> None:
    """Add the magics, and move to an empty folder, since the examples write files."""
    folder = TemporaryDirectory()
    atexit.register(folder.cleanup)
    os.chdir(folder.name)
    shell.register_magic_function(pebbling)
    shell.register_magic_function(file, "cell")


def pebbling(line: str) -> None:
    """Run the command. An example that is meant to fail ends with a comment: # exit 2."""
    with redirect_stdout(StringIO()) as screen, redirect_stderr(screen):
        status = main(shlex.split(line, comments=True))
    print(
        *(
            fill(row, 76, subsequent_indent="  ", break_on_hyphens=False)
            for row in screen.getvalue().splitlines()
        ),
        sep="\n",
    )
    if status != int(line.partition("# exit ")[2] or 0):
        raise AssertionError(f"the exit status was {status}")


def file(name: str, text: str) -> None:
    with open(name.strip(), "w", encoding="utf-8") as saved:
        saved.write(text)
