"""Adjacency lists: a vertex and its neighbours on each line, as `0: 1 2` or as `0 1 2`."""

import re
from collections.abc import Iterator
from itertools import pairwise

import networkx as nx

from ._building import build
from ._cells import is_number, listed_vertices, split, unquote, unwrap
from ._headings import split_headings
from ._rows import Row, content_lines, table_rows
from ._source import Line, Source, excerpt


def read_adjacency_lists(source: Source) -> Iterator[nx.Graph]:
    with_colons = any(split_at_colon(line.text) for line in _undone_dict(list(source.lines()))[-1:])
    rows = _colon_rows(source) if with_colons else _table_rows(source)
    for block in _blocks(source, split_headings(source, rows, lists=True)[1]):
        if nameless := [row for row in block if not row.cells[0]]:
            raise nameless[0].line.error("does not start with a vertex")
        edges = [(cells[0], v) for _, cells in block for v in cells[1:] if v]
        yield build(source, [row.cells[0] for row in block], edges, mirrored=True)


def split_at_colon(line: str) -> tuple[str, str] | None:
    """Return the vertex and the rest, unless the colon is part of a label or a time of day."""
    parts = split(line.partition(" #")[0], ":") if ":" in line else []
    if len(parts) != 2 or not parts[0] or parts[1].startswith("//"):
        return None
    head, tail = parts[0], split(line, ":")[1]
    if any(len(split(head, mark)) > 1 for mark in ",;\t"):
        return None
    return None if len(split(head, " ")) > 1 and re.search(r"[0-9]:[0-9]", line) else (head, tail)


def _table_rows(source: Source) -> list[Row]:
    """All the neighbours may share a cell, as in: a,"b, c"."""
    rows = table_rows(source)
    heads = {row.cells[0] for row in rows}
    return [
        Row(line, [v for c in cells for v in listed_vertices(c, heads)]) for line, cells in rows
    ]


def _undone_dict(lines: list[Line]) -> list[Line]:
    """Give each item of a printed dict, such as {0: [1, 2], 1: [2]}, a line."""
    whole = " ".join(line.text for line in lines).strip()
    if whole[:1] + whole[-1:] != "{}" or split_at_colon(whole) or len(split(whole, ",")) > 1:
        return lines
    return [Line(lines[0].number, item) for item in split(whole[1:-1], ",") if item]


def _colon_rows(source: Source) -> list[Row]:
    lists: list[tuple[Line, str, str]] = []
    for line in _undone_dict(content_lines(source)):
        if parts := split_at_colon(line.text):
            if re.search(r"\w ?\([-0-9.]+\)", parts[1]) and not parts[0].endswith(")"):
                raise line.error("seems to give weights in brackets; save it as an edge list")
            lists.append((line, unquote(parts[0]), parts[1]))
        elif re.match(r"Graph [0-9]+, order", line.text):
            continue  # nauty's showg heads each graph so
        elif lists or source.header is False:
            raise line.error("should be a vertex, a colon and its neighbours")
        else:
            source.note(line.skipped("a title"))
    heads = {head for _, head, _ in lists}
    tails = [
        tail if unquote(tail) in heads or _is_tuple(tail, heads) else unwrap(tail)
        for _, _, tail in lists
    ]
    marks = source.separator or ",;"
    mark = next((m for m in marks if any(len(split(tail, m)) > 1 for tail in tails)), None)
    spaced = any(len(split(head, " ")) > 1 for head in heads - {lists[0][1]})

    def neighbours(line: Line, cell: str) -> list[str]:
        parts = [unquote(part) for part in split(cell, " ")]
        if unquote(cell) in heads or len(parts) == 1 or source.separator and mark != " ":
            return [unquote(cell)]
        if all(part in heads or is_number(part) for part in parts) or not (mark or spaced):
            return parts
        if not mark:
            raise line.error(f"may have one neighbour {excerpt(cell)} or more; give --separator")
        return [cell]

    return [
        Row(line, [head, *(v for cell in split(tail, mark or ",") for v in neighbours(line, cell))])
        for (line, head, _), tail in zip(lists, tails, strict=True)
    ]


def _is_tuple(tail: str, heads: set[str]) -> bool:
    """Where vertices are written (0, 1), those brackets do not enclose a list."""
    return tail.startswith("(") and next(iter(heads)).startswith("(")


def _blocks(source: Source, rows: list[Row]) -> Iterator[list[Row]]:
    """Split a file of several graphs, each starting at the same vertex after a blank line."""
    gaps = {row.line.number - above.line.number for above, row in pairwise(rows)}
    if len(gaps) <= 1 and all(len(row.cells) == 2 for row in rows):
        yield rows  # an edge on each line
        return
    usual = min(gaps, default=1)
    block = {rows[0].cells[0]: rows[0]}
    for above, row in pairwise(rows):
        head = row.cells[0]
        if head == rows[0].cells[0] and row.line.number > above.line.number + usual:
            yield list(block.values())
            block = {}
        if block.setdefault(head, row).cells != row.cells:
            raise row.line.error(
                f"lists the neighbours of {excerpt(head)} again, after line "
                f"{block[head].line.number}; join the lines, or put a blank line between graphs"
            )
    yield list(block.values())
