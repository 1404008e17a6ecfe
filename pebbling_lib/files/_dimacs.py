"""DIMACS: a line `p edge N M`, then a line `e U V` for each edge, on the vertices 1 to N."""

import re
from collections.abc import Iterator

import networkx as nx

from ._building import build, note_extras
from ._limits import check_size
from ._source import Source, counted

PROBLEM = r"^[ \t]*[pP][ \t]+[A-Za-z]{2,}[ \t]+([0-9]{1,18})[ \t]+([0-9]{1,18})\b"
EDGE = re.compile(r"\s*([ea]\s+)?([0-9]{1,18})\s+([0-9]{1,18})(\s+[-+.0-9]\S*)?\s*(?:#.*)?", re.I)


def read_dimacs(source: Source) -> Iterator[nx.Graph]:
    n = promised = -1
    edges, directed, weighted = [], False, False
    for line in source.lines():
        if edge := EDGE.fullmatch(line.text):
            if n < 0:
                raise line.error("is a DIMACS edge with no line 'p edge N M' above; see --format")
            u, v = int(edge[2]), int(edge[3])
            if not (1 <= u <= n and 1 <= v <= n):
                raise line.error(f"has a vertex outside 1 to {n}")
            edges.append((str(u), str(v)))
            directed |= "a" in (edge[1] or "")
            weighted |= bool(edge[4])
        elif n < 0 and (problem := re.match(PROBLEM, line.text)):
            n, promised = int(problem[1]), int(problem[2])
            check_size(n, promised // 2)
        elif line.text.split()[0].lower() in ("c", "n"):  # a comment, or a vertex's weight
            continue
        elif n < 0:
            source.note(line.skipped("a title"))
        else:
            raise line.error("is not a DIMACS edge, 'e U V'")
    if n < 0:
        raise ValueError("it has no DIMACS line 'p edge N M'")
    distinct = len(set(map(frozenset, edges)))
    # Some programs count each edge from both ends.
    if promised not in (len(edges), distinct, 2 * distinct):
        stated = f"its 'p' line promises {counted(promised, 'edge')}, but it lists {len(edges):,}"
        if promised > len(edges):
            raise ValueError(stated)
        source.note(f"{stated}; all were read")
    note_extras(source, directed, weighted)
    yield build(source, map(str, range(1, n + 1)), edges)
