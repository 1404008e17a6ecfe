"""Edge lists: an edge on each row, perhaps among other columns."""

import re
from collections.abc import Iterator, Sequence

import networkx as nx

from ._building import build
from ._cells import is_number, listed_vertices
from ._headings import named_ends, split_headings, words
from ._rows import CELL_ERROR, Row, table_rows
from ._source import Source, counted, excerpt

INDEX_NAME = re.compile(r"|index|unnamed: ?[0-9]+|#|no\.?|row|edge([ _]?id)?", re.IGNORECASE)
WEIGHT_WORDS = {"weight", "cost", "length", "distance", "capacity", "value", "w"}
MISSING = {
    "NA",
    "N/A",
    "n/a",
    "NaN",
    "nan",
    "inf",
    "NULL",
    "null",
    "None",
    "-",
    "?",
    "=",
    "...",
    "…",
}
CHOOSE = "give --columns, such as --columns 1,2"


def read_edge_list(source: Source) -> Iterator[nx.Graph]:
    yield edge_list(source, table_rows(source))


def edge_list(source: Source, rows: list[Row]) -> nx.Graph:
    header, rows = _without_headings(source, rows)
    names = header.cells if header else []
    i, j = _chosen(source.columns, names) if source.columns else _ends(source, names, rows)
    for line, cells in rows:
        if len(cells) <= max(i, j) or not (cells[i] and cells[j]):
            raise line.error("lacks an end of its edge; for lists of neighbours, --format adjlist")
    edges = [(row.cells[i], row.cells[j]) for row in rows]
    if not source.columns:
        _refuse_strays(rows, edges)
    extra = {k for row in rows for k, cell in enumerate(row.cells) if cell not in ("", "{}")}
    if ignored := sorted(extra - {i, j}):
        listed = ", ".join(
            f"{k + 1} ({excerpt(names[k])})" if names[k : k + 1] > [""] else str(k + 1)
            for k in ignored[:5]
        )
        source.note(
            f"edges read from columns {i + 1} and {j + 1}; weights or other data ignored in "
            f"column{'s' * (len(ignored) > 1)} {listed}{', ...' * (len(ignored) > 5)}"
        )
    return build(source, [], edges)


def _without_headings(source: Source, rows: list[Row]) -> tuple[Row | None, list[Row]]:
    if any(not str(column).isdecimal() for column in source.columns or ()):
        for k, row in enumerate(rows[:10]):
            if set(map(str, source.columns or ())) <= set(row.cells):
                for above in rows[: k + 1]:
                    source.note(above.line.skipped("a header" if above is row else "a title"))
                return row, rows[k + 1 :]
    header, rows = split_headings(source, rows)
    # In files joined end to end the header recurs; but pandas' header 0,1 is also a fine edge.
    if header and not all(map(is_number, header.cells)):
        kept = [row for row in rows if row.cells != header.cells]
        if len(kept) < len(rows):
            source.note(f"{counted(len(rows) - len(kept), 'repeat')} of the header skipped")
        rows = kept
    if not rows or len(rows) == 1 and header is None and _is_header_alone(source, rows[0]):
        raise ValueError("it has a header but no edges")
    return header, rows


def _is_header_alone(source: Source, row: Row) -> bool:
    named = named_ends(row.cells) is not None and len(row.cells[0]) > 2
    return source.header is True or source.header is None and named


def _chosen(columns: Sequence[int | str], names: list[str]) -> tuple[int, int]:
    def position(column: str) -> int:
        if column.isdecimal() and int(column) > 0:
            return int(column) - 1
        if column.isdecimal() or column not in names:
            raise ValueError(f"it has no column {column!r}; numbers start at 1")
        return names.index(column)

    i, j = (position(str(column)) for column in columns)
    if i == j:
        raise ValueError("the two ends of an edge must be in different columns")
    return i, j


def _ends(source: Source, names: list[str], rows: list[Row]) -> tuple[int, int]:
    """Return the columns that hold the ends, if there is only one sensible choice."""
    width = max(len(row.cells) for row in rows)
    if width <= 2:
        return 0, 1
    if len(names) >= width:
        ends = named_ends(names)
        kept = [k for k, name in enumerate(names) if k > 1 or not INDEX_NAME.fullmatch(name)]
        kept = [k for k in kept if not words(names[k]) & WEIGHT_WORDS]
        if not ends and len(kept) >= 2 and (len(kept) == 2 or kept[0] > 0):
            ends = kept[0], kept[1]
        if ends:
            _refuse_truth_table(rows, *ends)
            return ends
        if "id" in words(names[0]):
            raise rows[0].line.error(f"may start with a vertex or with a row's id; {CHOOSE}")
    elif source.format is None:
        _refuse_neighbour_lists(rows)
    if any(len(row.cells) < 3 for row in rows):
        return 0, 1
    _refuse_truth_table(rows, 0, 1)
    # R and a printed DataFrame give the index no heading, and start with a seeming loop, 0 0 1.
    indexed = len(names) == width - 1 and _counts([row.cells[0] for row in rows])
    if indexed and any(row.cells[0] == row.cells[1] for row in rows):
        return 1, 2
    return _ends_among_three(source, rows)


def _ends_among_three(source: Source, rows: list[Row]) -> tuple[int, int]:
    """Tell "u v weight" from "index u v" and from "u relation v"."""
    first, second, third = ([row.cells[k] for row in rows] for k in range(3))
    counts = _counts(first)
    worded = not any(is_number(cell) or cell.startswith("{") for cell in third)
    if counts and worded and not any(map(is_number, second)):
        return 1, 2
    if source.format is not None:
        return 0, 1
    if worded and not set(third).isdisjoint(first + second):
        raise rows[0].line.error(f"has vertices in three columns; {CHOOSE}, or --format adjlist")
    if counts and _is_tidy_graph(second, third):
        typed = "," not in rows[0].line.text and ";" not in rows[0].line.text
        if not (typed and _is_tidy_graph(first, second)):
            raise rows[0].line.error(
                "may end with a weight (--columns 1,2) or start with an index (--columns 2,3)"
            )
    if not worded and all(map(is_number, first)) and not any(map(is_number, second)):
        raise rows[0].line.error(f"may start with a vertex or with a number; {CHOOSE}")
    return 0, 1


def _counts(column: list[str]) -> bool:
    return any(column == [str(k + start) for k in range(len(column))] for start in (0, 1))


def _is_tidy_graph(tails: list[str], heads: list[str]) -> bool:
    """Tell whether two columns make a connected graph with no loop and no gap in its numbers."""
    G = nx.Graph(zip(tails, heads, strict=True))
    numbered = _counts(sorted(G, key=lambda v: (len(v), v)))
    return numbered and not nx.number_of_selfloops(G) and nx.is_connected(G)


def _refuse_neighbour_lists(rows: list[Row]) -> None:
    """In "0 1 2" the 2 may be a second neighbour of 0, and not a weight."""
    longest = max(rows, key=lambda row: len(row.cells))
    extras = [cell for row in rows for cell in row.cells[2:] if not cell.startswith("{")]
    near = {row.cells[0]: set(row.cells[1:]) for row in rows}
    if not extras or any(is_number(cell) and not cell.isdecimal() for cell in extras):
        return
    if all(map(is_number, extras)) and not any(is_number(v) for row in rows for v in row.cells[:2]):
        return
    ragged = any(len(row.cells) != len(longest.cells) for row in rows)
    mutual = all(u != v and u in near.get(v, ()) for u in near for v in near[u])
    once = all(v in near and u not in near[v] for u in near for v in near[u])
    once &= all(len(set(row.cells)) == len(row.cells) for row in rows)
    wide = len(rows) == 1 or len(longest.cells) > 3
    if ragged or len(near) == len(rows) and (mutual or once or wide):
        raise longest.line.error(
            "may list a vertex's neighbours (--format adjlist), "
            "or be one edge with more columns (--format edgelist)"
        )


def _refuse_truth_table(rows: list[Row], i: int, j: int) -> None:
    """A matrix may be written out pair by pair, with 0 for the pairs that are not edges."""
    if any(len(row.cells) != 3 for row in rows) or max(i, j) > 2:
        return
    flags = {row.cells[3 - i - j].lower() for row in rows}
    pairs = {frozenset((u, v)) for _, cells in rows if (u := cells[i]) != (v := cells[j])}
    n = len({v for pair in pairs for v in pair})
    if flags in ({"0", "1"}, {"0.0", "1.0"}, {"true", "false"}) and 2 * len(pairs) == n * (n - 1):
        absent = next(row for row in rows if row.cells[3 - i - j].lower() == min(flags))
        raise absent.line.error(
            f"may mean that there is no edge; delete such lines, or give --columns {i + 1},{j + 1}"
        )


def _refuse_strays(rows: list[Row], edges: list[tuple[str, str]]) -> None:
    """Refuse a label that is more likely a gap in the data, or a footer, than a vertex."""
    labels = {v for edge in edges for v in edge}
    suspects = {v for v in labels if v in MISSING or CELL_ERROR.fullmatch(v)}
    suspects |= {v for v in labels if re.search(r"->|^--$|\s--\s", v)}
    suspects |= {v for v in labels if v.lower() in ("total", "total:", "sum") and v in edges[-1]}
    tails = {u for u, _ in edges}
    for row, edge in zip(rows, edges, strict=True):
        if edge[1] not in tails and len(listed_vertices(edge[1], tails)) > 1:
            raise row.line.error(f"seems to list neighbours; give --format adjlist, or {CHOOSE}")
        if stray := suspects.intersection(edge):
            raise row.line.error(f"has {min(stray)!r}; if that is a vertex, {CHOOSE}")
