"""Adjacency matrices, with or without labels, and how to tell one from an edge list."""

import re
from collections.abc import Iterator, Sequence
from functools import lru_cache
from itertools import product
from typing import NamedTuple

import networkx as nx

from ._building import build
from ._cells import is_number
from ._edge_lists import edge_list
from ._headings import SETTLE, is_title
from ._limits import check_size
from ._rows import Row, table_rows
from ._source import Source, counted, excerpt

TRUTH = {"true": 1.0, "false": 0.0, "": 0.0}


class Matrix(NamedTuple):
    titles: list[Row]
    top: list[str]  # the labels of the columns, if any
    side: list[str]  # and of the rows
    rows: list[Row]
    entries: list[list[float]]


def read_table(source: Source) -> Iterator[nx.Graph]:
    """Read a table of unknown kind."""
    rows = table_rows(source)
    found = [matrix for matrix in _candidates(source, rows) if _is_convincing(matrix)]
    if found := found[:1] or _stacked(source, rows):
        yield from (_graph(source, matrix) for matrix in found)
    else:
        _refuse_broken_matrix(rows)
        yield edge_list(source, rows)


def read_matrices(source: Source) -> Iterator[nx.Graph]:
    rows = table_rows(source)
    candidates = sorted(_candidates(source, rows), key=_is_convincing, reverse=True)
    if not (found := candidates[:1] or _stacked(source, rows)):
        _refuse_broken_matrix(rows)
        raise ValueError("it is not a square table of numbers, so not an adjacency matrix")
    yield from (_graph(source, matrix) for matrix in found)


@lru_cache(maxsize=1024)
def _entry(cell: str) -> float | None:
    if re.match(r"0[0-9]", cell):
        return None  # a bit string, which is a label
    return float(cell.replace(",", ".")) if is_number(cell) else TRUTH.get(cell.lower())


def _spread(rows: list[Row]) -> list[Row]:
    """Give each digit a cell, if rows are written as 0110."""
    if not re.fullmatch(r"[01]{2,}", " ".join(rows[-1].cells)):
        return rows
    return [
        Row(line, list(cells[0]) if re.fullmatch(r"[01]+", " ".join(cells)) else cells)
        for line, cells in rows
    ]


def _candidates(source: Source, rows: list[Row]) -> Iterator[Matrix]:
    """Iterate over the ways to see the last rows as a square of numbers, with labels or none."""
    rows = _spread(rows)
    for skipped in range(min(4, len(rows))):
        titles, table = rows[:skipped], rows[skipped:]
        if titles and not _is_title(titles[-1], len(table)):
            return
        for has_top, has_side in product((False, True), repeat=2):
            allowed = source.header in (None, has_top) or source.header and titles
            if allowed and (matrix := _square(titles, table, has_top, has_side)):
                if not (has_top and has_side and _has_numeric_corner(table)) or source.header:
                    yield matrix
                elif len(table) > 3 and matrix.top == matrix.side and _is_numbering(matrix.top):
                    raise table[0].line.error(f"may hold weights or labels; {SETTLE}")


def _has_numeric_corner(table: list[Row]) -> bool:
    return len(table[0].cells) == len(table) and is_number(table[0].cells[0])


def _square(titles: list[Row], table: list[Row], has_top: bool, has_side: bool) -> Matrix | None:
    body, heading = table[has_top:], table[0].cells
    n = len(body)
    if not n or has_top and not _may_label_columns(heading, n, has_side):
        return None
    top, side = heading[-n:] if has_top else [], [row.cells[0] for row in body if has_side]
    # A spreadsheet may leave zeros blank; labels on both sides then fix the shape.
    framed = bool(top) and sorted(top) == sorted(side)
    for _, cells in body:
        if len(cells) > n + has_side or not framed and (len(cells) < n + has_side or "" in cells):
            return None
    padded = ((row.cells[has_side:] + [""] * n)[:n] for row in body)
    entries = [[x for x in map(_entry, cells) if x is not None] for cells in padded]
    if any(len(row) < n for row in entries):
        return None
    return Matrix(titles, top, side, body, entries)


def _may_label_columns(cells: list[str], n: int, has_side: bool) -> bool:
    return len(cells) in (n, n + 1) if has_side else len(cells) == n and not is_title(cells)


def _is_title(row: Row, below: int) -> bool:
    if len(row.cells) == 1 and row.cells[0].isdecimal():
        return row.cells[0] == str(below)
    return 2 * sum(_entry(cell) is None for cell in row.cells) >= len(row.cells)


def _is_convincing(matrix: Matrix) -> bool:
    """A short edge list can be square too, but seldom with a matrix's zeros or symmetry."""
    entries, n = matrix.entries, len(matrix.entries)
    binary = all(set(row) <= {0, 1} for row in entries)
    hollow = not any(entries[i][i] for i in range(n))
    labels = [names for names in (matrix.top, matrix.side) if names]
    if any(len(set(names)) < n for names in labels):
        return False
    if n > 2:
        return binary or hollow or n > 3 and entries == _transpose(entries)
    # Two short rows are an edge list, unless their labels make sense only as a matrix's.
    if len(labels) == 2:
        return hollow and labels[0] == labels[1] and (binary or not is_number(labels[0][0]))
    lettered = n == 2 and bool(matrix.side) and not any(map(is_number, matrix.side))
    return hollow and binary and (lettered or not labels and not matrix.titles)


def _stacked(source: Source, rows: list[Row]) -> list[Matrix]:
    """Return the matrices of a file that has several, one under another."""
    rows, found, start = _spread(rows), [], 0
    while start < len(rows):
        block = rows[start : start + len(rows[start].cells)]
        n = len(block)
        if any(len(row.cells) != n or not set(row.cells) <= {"0", "1"} for row in block):
            return []
        entries = [[float(cell) for cell in row.cells] for row in block]
        if entries != _transpose(entries) or any(entries[i][i] for i in range(n)):
            return []
        found.append(Matrix([], [], [], block, entries))
        start += n
    return found if source.format or any(len(matrix.rows) > 2 for matrix in found) else []


def _refuse_broken_matrix(rows: list[Row]) -> None:
    """Read as an edge list, a matrix with a slip in it would be a graph on 0 and 1."""
    rows = _spread(rows)
    binary = [row for row in rows if len(row.cells) > 2 and _is_mostly_binary(row.cells)]
    # Weighted, it gives itself away by a first row that repeats the first column.
    top, side = rows[0].cells[1:], [row.cells[0] for row in rows[1:]]
    if not binary and len(top) > 3 and top[:4] == side[:4] and len(top) == len(rows[1].cells) - 1:
        binary = rows[1:]
    pairs = {frozenset(row.cells[:2]) for row in binary if len(set(row.cells[:2])) == 2}
    if len(binary) < 2 or 2 * len(binary) <= len(rows):
        return
    if all(len(row.cells) == 3 for row in binary) and len(pairs) > 1:
        return  # edges into 0 or 1, of weight 1
    width = len(binary[len(binary) // 2].cells)
    first = 0 if _entry(binary[-1].cells[0]) is not None else 1
    for row in rows[rows.index(binary[0]) :]:
        if len(row.cells) != width:
            raise row.line.error(f"has {len(row.cells)} entries, but other rows have {width}")
        if odd := [cell for cell in row.cells[first:] if _entry(cell) is None]:
            raise row.line.error(f"has {excerpt(odd[0])}, which is no entry of a matrix")
    raise binary[0].line.error(
        f"starts a matrix that is not square, with {counted(len(binary), 'row')} of {width}; "
        "if these are edges, give --format edgelist"
    )


def _is_mostly_binary(cells: list[str]) -> bool:
    """Allow a label, and in a long row one slip."""
    others = sum(_entry(cell) not in (0, 1) or not cell for cell in cells[1:])
    return bool(cells[0]) and others <= (len(cells) > 4)


def _graph(source: Source, matrix: Matrix) -> nx.Graph:
    labels, entries = _aligned(source, matrix)
    n = len(labels)
    check_size(n, sum(n - row.count(0) for row in entries) // 2)
    arcs = {(i, j) for i, row in enumerate(entries) for j, x in enumerate(row) if x}
    for row, values in zip(matrix.rows, entries, strict=True):
        if min(values) < 0:
            raise row.line.error("has a negative entry, which may or may not stand for an edge")
    one_way = sorted((i, j) for i, j in arcs if entries[i][j] != entries[j][i])
    weighted = any(entries[i][j] != 1 for i, j in arcs)
    triangular = len({i < j for i, j in arcs if i != j}) == 1
    # Three weighted edges are the likeliest thing to pass for a matrix.
    if one_way and source.format is None and (not triangular or weighted and n == 3):
        i, j = one_way[0]
        raise matrix.rows[i].line.error(
            f"differs from its mirror image in column {j + 1}, so the matrix is not symmetric; "
            "give --format matrix to take every entry as an edge, or --format edgelist"
        )
    for title in matrix.titles:
        source.note(title.line.skipped("a title"))
    if matrix.top or matrix.side:
        places = ["row"] * bool(matrix.top) + ["column"] * bool(matrix.side)
        source.note(f"read as a matrix, with labels in its first {' and '.join(places)}")
    if one_way:
        source.note("the matrix is not symmetric; an entry on either side was read as an edge")
    if weighted:
        source.note("weights ignored: every entry other than 0 was read as an edge")
    return build(source, labels, [(labels[i], labels[j]) for i, j in sorted(arcs)], mirrored=True)


def _aligned(source: Source, matrix: Matrix) -> tuple[list[str], list[list[float]]]:
    """Return the labels, and the entries with their columns in the order of the rows."""
    _, top, side, rows, entries = matrix
    labels = side or top or [str(i) for i in range(len(rows))]
    if len(set(labels) - {""}) < len(rows):
        raise rows[0].line.error("starts a matrix whose labels are not all different")
    if not top or not side or top == side:
        return labels, entries
    if set(top) == set(side):
        column = {label: j for j, label in enumerate(top)}
        return side, [[row[column[label]] for label in side] for row in entries]
    if [*map(str.casefold, top)] == [*map(str.casefold, side)]:
        return side, entries
    if not (_is_numbering(top) or _is_numbering(side)):
        raise rows[0].line.error("starts a matrix whose rows and columns have different labels")
    source.note("rows and columns have different labels, and were matched by position")
    return top if _is_numbering(side) and not _is_numbering(top) else side, entries


def _is_numbering(labels: Sequence[str]) -> bool:
    """Tell whether these are the labels that pandas or R make up: 0, 1, ... or V1, V2, ..."""
    numbers = [re.sub(r"^[VX]|^\[,?|,?\]$", "", label) for label in labels]
    return any(numbers == [str(i + start) for i in range(len(labels))] for start in (0, 1))


def _transpose(entries: list[list[float]]) -> list[list[float]]:
    return [list(column) for column in zip(*entries, strict=True)]
