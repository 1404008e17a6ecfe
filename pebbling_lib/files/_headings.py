"""The lines above the data: titles, counts and a header row."""

import re
from collections.abc import Sequence

from ._cells import is_number
from ._rows import Row
from ._source import Source

MOST_HEADINGS = 8
HEADER, TITLE, COUNT = "a header", "a title", "a count"
ENDS = [
    ("source", "target"), ("from", "to"), ("src", "dst"), ("src", "dest"), ("src", "tgt"),
    ("source", "destination"), ("source", "dest"), ("origin", "destination"), ("start", "end"),
    ("tail", "head"), ("parent", "child"), ("von", "nach"), ("quelle", "ziel"),
    ("node", "neighbor"), ("node", "neighbour"), ("vertex", "neighbor"), ("vertex", "neighbour"),
    ("u", "v"),
]  # fmt: skip
TITLE_WORDS = {"graph", "edge", "vertice", "list", "network", "matrix", "adjacency", "exported"}
SETTLE = "give --header to skip it, or --no-header to keep it"


def words(cell: str) -> set[str]:
    """The words of a cell in lower case and the singular: FromNodeId has from, node and id."""
    found = re.findall(r"[A-Z]?[^\W\d_A-Z]+|[A-Z]+(?![a-z])", cell)
    return {word.lower().removesuffix("s") or "s" for word in found}


def named_ends(cells: Sequence[str]) -> tuple[int, int] | None:
    """Return the positions of two cells that name the ends of an edge, as source and target do."""
    if len(cells) > 100:
        return None
    named = [words(cell) for cell in cells]
    for pair in ENDS:
        # Of "source" and "source type", the barer name is the vertex.
        first, second = (
            sorted((len(name), i) for i, name in enumerate(named) if end in name) for end in pair
        )
        if first and second and first[0][1] != second[0][1]:
            return first[0][1], second[0][1]
    twins = [i for i, cell in enumerate(cells) if _stem(cell)]
    if len(twins) != 2:
        return None
    i, j = twins
    # A lone letter with a digit is more often a vertex, but for R's own V1, V2 and X1, X2.
    named_alike = _stem(cells[i]) == _stem(cells[j]) and cells[i] != cells[j]
    return (i, j) if named_alike and (len(cells[i]) > 2 or cells[i][0] in "VvX") else None


def _stem(cell: str) -> str:
    """Return "node" for node1, Node_B and the like, and nothing for a name without a suffix."""
    numbered = re.fullmatch(r"([^\W\d_]+?)(?:[ _.]?[012AB]|[ _.][ab])", cell)
    return numbered[1].lower() if numbered else ""


def is_title(cells: Sequence[str]) -> bool:
    return any(words(cell) & TITLE_WORDS for cell in cells)


def split_headings(
    source: Source, rows: list[Row], lists: bool = False
) -> tuple[Row | None, list[Row]]:
    """Return the header, if there is one, and the rows of data. `lists` may differ in length."""
    header, forced = None, source.header
    for _ in range(0 if forced is False else min(MOST_HEADINGS, len(rows) - 1)):
        first = rows[0]
        role: str | None
        if forced and len(first.cells) > 1:
            role, forced = HEADER, None
        else:
            rest = [row for row in rows[1:] if row.cells != first.cells]
            role = _Top(first, rest, lists).role() if rest else None
        if not role:
            break
        source.note(first.line.skipped(role))
        header, rows = first if role == HEADER else header, rows[1:]
        if role == HEADER and (not first.cells[0] or named_ends(first.cells)):
            break  # only data follows a header as plain as this
    return header, rows


def _is_plain_header(row: Row) -> bool:
    ends = named_ends(row.cells)
    return (
        not row.cells[0]
        or ends is not None
        and len(row.cells[ends[0]]) > 2
        and not _stem(row.cells[ends[0]])
    )


class _Top:
    """The first row, beside what the other rows show.

    A row that shares no vertex with the others is a heading, or else the graph is disconnected.
    So it is skipped only if it also looks like a heading.
    """

    def __init__(self, first: Row, rest: list[Row], lists: bool) -> None:
        self.line, self.cells, self.rest, self.lists = first.line, first.cells, rest, lists
        self.known = {cell for row in rest for cell in row.cells}
        self.strangers = [c for c in self.cells if c not in self.known and not is_number(c)]
        # A header or more titles may follow, so the shape of the data is judged lower down.
        self.body = rest[min(MOST_HEADINGS, len(rest) // 2) :]
        self.labels = {cell for row in self.body for cell in row.cells[:2]}
        self.numeric = all(map(is_number, self.labels))
        self.fits = len(self.cells) == len(rest[-1].cells)

    def role(self) -> str | None:
        """Say what the row is, or return None if it is data."""
        if len(self.cells) == 1:
            return self.role_of_one_cell()
        if all(map(is_number, self.cells)):
            return self.role_of_numbers()
        if self.names_columns():
            return HEADER
        if self.is_prose():
            return HEADER if self.fits and not is_title(self.cells[:2]) else TITLE
        if self.known.isdisjoint(self.cells if self.lists else self.cells[:2]):
            if any(_is_plain_header(row) for row in self.rest[:3]):
                return TITLE
            if len(self.rest) > 1 or self.numeric or any(len(cell) > 1 for cell in self.cells):
                raise self.line.error(f"shares no vertex with the lines below; {SETTLE}")
        only_numbers = all(is_number(cell) for row in self.rest for cell in row.cells[:2])
        odd = [cell for cell in self.cells[: 1 if self.lists else 2] if cell in self.strangers]
        if only_numbers and any(odd):
            raise self.line.error(f"has the only label that is not a number; {SETTLE}")
        if is_title(odd) and all(len(label) < 4 for label in self.labels):
            raise self.line.error(f"may be a title or an edge; {SETTLE}")
        return None

    def role_of_one_cell(self) -> str | None:
        (cell,) = self.cells
        if not cell.isdecimal():
            return None if cell in self.known or self.lists and len(cell) < 3 else TITLE
        if self.lists:
            return None
        edges = [row.cells[:2] for row in self.rest if len(row.cells) > 1]
        if cell in (str(len({v for edge in edges for v in edge})), str(len(edges))):
            return COUNT
        raise self.line.error("is neither an edge nor the number of vertices or edges below it")

    def role_of_numbers(self) -> str | None:
        apart = self.known.isdisjoint(self.cells[:2]) and not any(map(is_number, self.labels))
        if apart and self.cells == [str(i) for i in range(len(self.cells))]:
            return HEADER  # pandas' own names for columns
        if self.lists or not re.fullmatch(r"[0-9]{1,9} [0-9]{1,9}", " ".join(self.cells)):
            return None
        n, m = map(int, self.cells)
        edges = {frozenset(row.cells[:2]) for row in self.rest}
        vertices = {v for edge in edges for v in edge}
        below = all(v.isdecimal() and len(v) < 10 and int(v) <= n for v in vertices)
        # Counts of a graph with isolated vertices, which would otherwise seem one more edge.
        roomy = below and n > len(vertices) + 1
        if m not in (len(self.rest), len(edges)) or not (len(vertices) == n or roomy):
            return None
        if apart:
            return COUNT
        raise self.line.error(f"may be an edge, or count the vertices and edges; {SETTLE}")

    def names_columns(self) -> bool:
        cells = self.cells
        if not cells[0] and len(cells) > 2:
            return True  # over an index column, as pandas and R write it
        if ends := named_ends(cells):
            names = [cells[i] for i in ends]
            if self.known.isdisjoint(names):
                stem = _stem(names[0])  # v1 and v2 are no header above v3 and v4
                return not stem or not any(v.lower().startswith(stem) for v in self.labels)
            if {name.lower() for name in names} == {"source", "target"}:
                raise self.line.error(f"may be a header or an edge; {SETTLE}")
        if self.lists or not self.fits or not self.known.isdisjoint(cells[:2]):
            return False
        return any(  # a word above a column of weights
            cells[i].isalpha() and all(is_number("".join(r.cells[i : i + 1])) for r in self.body)
            for i in range(2, len(cells))
            if cells[i].lower() not in ("na", "nan", "null", "none", "inf")
        )

    def is_prose(self) -> bool:
        cells, strangers = self.cells, self.strangers
        if len(strangers) == len(cells):
            wordy = len(cells) > 2 and not self.fits and sum(len(c) > 2 for c in cells) > 1
            return self.numeric or not self.lists and (wordy or is_title(cells))
        if self.lists:
            return self.numeric and is_title(strangers)
        if is_title(strangers):
            return self.numeric or not self.fits
        return (
            self.numeric
            and cells[0] in strangers
            and (cells[1] in strangers or not self.fits and len(strangers) > 1)
        )
