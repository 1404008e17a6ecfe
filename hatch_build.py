"""Ship the book's sources in the wheel, for `pebbling verify` and `pebbling book`.

A hook rather than a list in pyproject.toml, which would also copy them into an editable install,
where they would hide the checkout's, and would fail in a copy of the library without the book.
"""

from pathlib import Path
from typing import Any

from hatchling.builders.hooks.plugin.interface import BuildHookInterface

DESTINATION = "pebbling_lib/_book/sources"
SOURCES = ["_config.yml", "_toc.yml", "book", "package.json", "package-lock.json"]
LEFTOVERS = {"__pycache__", ".ipynb_checkpoints", "node_modules", "_build", ".DS_Store"}


class ShipTheBook(BuildHookInterface):
    def initialize(self, version: str, build_data: dict[str, Any]) -> None:
        if version == "editable":
            return
        root = Path(self.root)
        for source in SOURCES:
            for file in [root / source, *(root / source).rglob("*")]:
                name = file.relative_to(root)
                if file.is_file() and LEFTOVERS.isdisjoint(name.parts):
                    build_data["force_include"][str(file)] = f"{DESTINATION}/{name.as_posix()}"
