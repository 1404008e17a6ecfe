"""From a path to graphs: decode the file, find its format, and hand it to that reader."""

import os
import warnings
from collections.abc import Callable, Generator, Iterator, Sequence
from contextlib import closing, nullcontext
from typing import IO, Any, TypeAlias

import networkx as nx

from ._adjacency import read_adjacency_lists
from ._codes import read_codes
from ._detection import detect
from ._dimacs import read_dimacs
from ._edge_lists import read_edge_list
from ._json import read_json
from ._markup import read_gml, read_graphml
from ._matrices import read_matrices, read_table
from ._source import Source
from ._text import read_text

READERS: dict[str, Callable[[Source], Iterator[nx.Graph]]] = {
    "graph6": read_codes,
    "sparse6": read_codes,
    "edgelist": read_edge_list,
    "matrix": read_matrices,
    "adjlist": read_adjacency_lists,
    "gml": read_gml,
    "graphml": read_graphml,
    "dimacs": read_dimacs,
    "json": read_json,
}
FORMATS = tuple(READERS)
SEPARATORS = {"comma": ",", "semicolon": ";", "tab": "\t", "\\t": "\t", "space": " "}

File: TypeAlias = str | os.PathLike[str] | IO[Any]


def read_graph(
    path: File,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Sequence[int | str] | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    report: Callable[[str], object] | None = None,
) -> nx.Graph:
    """Return the one graph in a file.

    Parameters
    ----------
    path : path or open file
        It may be compressed with gzip.
    format : str, optional
        graph6, sparse6, edgelist, matrix, adjlist, gml, graphml, dimacs or json. By default
        the contents decide.
    header : bool, optional
        Whether the first row of a table is a heading.
    columns : pair of names or numbers, optional
        The columns of an edge list that hold the ends, counting from 1.
    separator : str, optional
        The character between the cells of a table, or "comma", "semicolon", "tab" or "space".
    encoding : str, optional
        By default UTF-8, UTF-16 or Windows-1252, as the bytes show.
    report : callable, optional
        Called with a sentence for each thing assumed. By default each is a `UserWarning`.

    Returns
    -------
    networkx.Graph
        Simple and undirected, with no attributes, and not necessarily connected. The labels are
        integers if all of them can be, and otherwise strings.

    Raises
    ------
    ValueError
        If the file is malformed, ambiguous or too large, or holds several graphs. Messages name
        options as the command spells them: ``--no-header`` is ``header=False``.

    Examples
    --------
    >>> from io import StringIO
    >>> list(read_graph(StringIO("from;to\\na;b\\nb;c"), report=print).edges)
    line 1 skipped as a header: 'from;to'
    [('a', 'b'), ('b', 'c')]
    """
    with closing(_graphs(path, format, header, columns, separator, encoding, report)) as graphs:
        G = next(graphs)
        if next(graphs, None) is not None:
            raise ValueError(f"{_name(path)}: it holds several graphs; use read_graphs")
    return G


def read_graphs(
    path: File,
    *,
    format: str | None = None,
    header: bool | None = None,
    columns: Sequence[int | str] | None = None,
    separator: str | None = None,
    encoding: str | None = None,
    report: Callable[[str], object] | None = None,
) -> Iterator[nx.Graph]:
    """Iterate over the graphs in a file, of which there must be at least one.

    The options are those of `read_graph`.

    >>> from io import StringIO
    >>> [G.number_of_edges() for G in read_graphs(StringIO(">>graph6<<\\nBw\\nBg\\n"))]
    [3, 2]
    """
    return _graphs(path, format, header, columns, separator, encoding, report)


def _graphs(
    path: File,
    format: str | None,
    header: bool | None,
    columns: Sequence[int | str] | None,
    separator: str | None,
    encoding: str | None,
    report: Callable[[str], object] | None,
) -> Generator[nx.Graph, None, None]:
    name = _name(path)
    separator = None if separator is None else SEPARATORS.get(separator, separator)
    _check_options(format, header, columns, separator)
    note = report or (lambda words: warnings.warn(f"{name}: {words}", stacklevel=2))
    try:
        is_path = isinstance(path, str | os.PathLike)
        with open(path, "rb") if is_path else nullcontext(path) as file:  # type: ignore[arg-type]
            text = read_text(file, encoding, note)  # type: ignore[arg-type]
        if not text.strip():
            raise ValueError("it is empty")
        source = Source(text, format, header, columns, separator, note)
        found = format or ("edgelist" if columns else detect(source, name))
        graphs = (READERS[found] if found else read_table)(source)
        if (first := next(graphs, None)) is None:
            raise ValueError("it holds no graph")
        yield first
        yield from graphs
    except RecursionError:
        raise ValueError(f"{name}: it is nested too deeply to be a graph") from None
    except ValueError as error:
        raise ValueError(f"{name}: {error}") from None


def _name(path: File) -> str:
    if isinstance(path, str | os.PathLike):
        return os.fspath(path)
    if not hasattr(path, "read"):
        raise ValueError(f"expected a path or an open file, got {type(path).__name__}")
    return str(getattr(path, "name", "the input"))


def _check_options(
    format: str | None, header: object, columns: Sequence[object] | None, separator: str | None
) -> None:
    if format is not None and format not in FORMATS:
        raise ValueError(f"the format must be one of {', '.join(FORMATS)}; got {format!r}")
    if not isinstance(header, bool | None):
        raise ValueError(f"header must be True, False or None, got {header!r}")
    if columns is not None and (not isinstance(columns, list | tuple) or len(columns) != 2):
        raise ValueError(f"give two columns, by name or number; got {columns!r}")
    if columns is not None and format not in (None, "edgelist"):
        raise ValueError(f"only an edge list has columns to choose, and the format is {format}")
    if separator is not None and len(separator) != 1:
        raise ValueError(
            f"the separator must be a character, comma, semicolon, tab or space; got {separator!r}"
        )
