"""Put t pebbles on a root, in time linear in the graph and the number of moves."""

from itertools import islice
from typing import NamedTuple

import networkx as nx

from .._inputs import (
    Distribution,
    Move,
    Vertex,
    pebble_counts,
    require_graph,
    require_vertex,
    whole_number,
)
from ._deliveries import cheap, last_case, matching, stars

METHODS = {"cheap": cheap, "matching": matching, "stars": stars, "last case": last_case}


class Stage(NamedTuple):
    """One stage of the method: its name, its moves, and how many pebbles they deliver."""

    name: str
    moves: list[Move]
    delivered: int


def place_pebbles(G: nx.Graph, D: Distribution, root: Vertex, t: int = 1) -> list[Move]:
    """Return moves that leave `t` pebbles on `root`, by the method of Theorems 2.7 and 2.15.

    It succeeds whenever `G` has diameter two and `D` has π(G) + 4t - 4 pebbles or more, and
    often with fewer. It never falls back on search.

    Parameters
    ----------
    G : networkx.Graph
        A graph of diameter two. Checking that takes longer than the method, so only the
        distances from `root` are checked. Moves that are returned are legal in any case.
    D : mapping
        Pebbles on each vertex.
    root : vertex
    t : int

    Returns
    -------
    list of pairs

    Raises
    ------
    ValueError
        If a vertex is more than two steps from `root`, or the method delivers too few.

    Examples
    --------
    >>> place_pebbles(nx.cycle_graph(5), {2: 3, 3: 2}, root=0)
    [(3, 2), (2, 1), (2, 1), (1, 0)]
    """
    done = stages(G, D, root, t)
    if (placed := D.get(root, 0) + sum(stage.delivered for stage in done)) < t:
        pebbles = sum(D.values())
        cause = "the graph's diameter is more than two"
        if pebbles < len(G) + 4 * t - 3:
            cause = f"{pebbles} pebbles are too few for it (it needs π(G) + {4 * t - 4}"
            cause += ", and diameter two); `solve` decides exactly"
        raise ValueError(f"the method placed {placed} of {t} pebbles on {root!r}: {cause}")
    return [move for stage in done for move in stage.moves]


def stages(G: nx.Graph, D: Distribution, root: Vertex, t: int = 1) -> list[Stage]:
    """Run `place_pebbles`, and return its four stages, even if they deliver too few.

    >>> for stage in stages(nx.cycle_graph(5), {1: 2, 2: 3, 3: 3}, root=0, t=2):
    ...     print(stage.name, stage.delivered)
    cheap 1
    matching 1
    stars 0
    last case 0
    """
    require_graph(G)
    require_vertex(G, root, "root")
    pebbles = dict.fromkeys(G, 0) | pebble_counts(G, D)
    wanted = max(0, whole_number(t, "t", least=1) - pebbles[root])
    pebbles[root] = 0
    middle = _middles(G, root)
    done = []
    for name, method in METHODS.items():
        deliveries = []
        for delivery in islice(method(G, pebbles, root, middle), wanted):
            for u, v in delivery:
                pebbles[u] -= 2
                pebbles[v] += 1
            pebbles[root] = 0
            deliveries.append(delivery)
        wanted -= len(deliveries)
        done.append(Stage(name, [move for moves in deliveries for move in moves], len(deliveries)))
    return done


def _middles(G: nx.Graph, root: Vertex) -> dict[Vertex, Vertex]:
    """Map each vertex at distance two to a neighbour that it shares with the root."""
    near = {root, *G[root]}
    middle = {v: next((u for u in G[v] if u in near), None) for v in G if v not in near}
    for v, u in middle.items():
        if u is None:
            raise ValueError(f"the diameter is not two: {v!r} is over two steps from {root!r}")
    return middle
