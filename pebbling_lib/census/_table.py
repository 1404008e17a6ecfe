"""The census table: CSV that only grows, a row for each graph in the order of the input.

So a table is its own checkpoint. Whenever its writer is killed, it holds some whole rows and
perhaps a torn one, and the whole rows are the answers for a prefix of the input.
"""

import os
import sys
from collections.abc import Iterable, Iterator
from contextlib import contextmanager
from pathlib import Path
from typing import BinaryIO

from ._rows import Row

VERSION = 1
HEADER = ",".join([*Row._fields, "version"]) + "\n"


def as_line(row: Row) -> str:
    """No field can hold a comma, a quote or a line break, so none needs quoting."""
    scalars = ["" if field is None else str(field) for field in row[:-2]]
    target, witness = " ".join(map(str, row.target)), " ".join(map(str, row.witness))
    return f"{','.join(scalars)},{target},{witness},{VERSION}\n"


def read_table(path: str | os.PathLike[str]) -> Iterator[Row]:
    """Iterate over the rows of a census table, even one that is still being written."""
    with open(path, "rb") as file:
        yield from (row for row, _ in whole_rows(file))


def write_table(path: str | os.PathLike[str], rows: Iterable[Row]) -> None:
    """Write some rows, such as a selection from a larger table, in place of any file there."""
    text = HEADER + "".join(map(as_line, rows))  # first, as the rows may come from that file
    Path(path).write_bytes(text.encode())


def whole_rows(file: BinaryIO) -> Iterator[tuple[Row, int]]:
    """Yield each row with the offset at which it ends."""
    header = file.readline(len(HEADER) + 1)
    if not HEADER.encode().startswith(header.replace(b"\r\n", b"\n")):
        raise ValueError(f"{file.name} is not a census table: its first line is not the header")
    end = len(header)
    for number, line in enumerate(file, start=2):
        if line.endswith(b"\n"):
            end += len(line)
            try:
                row = _parse(line.decode())
            except ValueError as fault:
                raise ValueError(f"{file.name}, line {number}, cannot be read: {fault}") from None
            yield row, end


def _parse(line: str) -> Row:
    *fields, version = line.rstrip().split(",")
    if version != str(VERSION):
        raise ValueError(f"its version is {version[:20]!r}, and this release knows only {VERSION}")
    code, n, edges, diameter, quantity, t, status, value, lower, upper, target, witness = fields
    return Row(
        *(code, int(n), int(edges), _optional(diameter), quantity, int(t), status),
        *(_optional(value), _optional(lower), _optional(upper)),
        *(tuple(map(int, target.split())), tuple(map(int, witness.split()))),
    )


def _optional(field: str) -> int | None:
    return int(field) if field else None


@contextmanager
def sole_access(path: str | os.PathLike[str]) -> Iterator[BinaryIO]:
    """Open or create a table, and keep out a second writer, which would double its rows."""
    with open(path, "a+b") as file:
        if sys.platform != "win32":
            import fcntl

            try:
                fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)
            except BlockingIOError:
                raise ValueError(f"another census is writing to {path}") from None
        file.seek(0)
        yield file


def append(file: BinaryIO, rows: Iterable[Row]) -> None:
    file.write("".join(map(as_line, rows)).encode())
    file.flush()
