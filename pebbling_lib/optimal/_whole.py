"""The optimal pebbling number: the fewest well-placed pebbles that can reach every vertex."""

from collections.abc import Iterator

import networkx as nx

from .._inputs import Vertex, whole_number
from ..limits import Deadline, SearchLimitError
from ..search._board import Board, Counts, layers
from ..search.solutions import _any_plan
from ._programmes import opt
from ._solvers import has_highs


def optimal_pebbling_number(G: nx.Graph, t: int = 1, *, time_limit: float | None = None) -> int:
    """Return π*_t(G), the size of `optimal_distribution`.

    >>> [optimal_pebbling_number(nx.cycle_graph(4), t) for t in range(1, 7)]
    [3, 4, 6, 8, 10, 11]
    """
    return sum(optimal_distribution(G, t, time_limit=time_limit).values())


def optimal_distribution(
    G: nx.Graph, t: int = 1, *, time_limit: float | None = None
) -> dict[Vertex, int]:
    """Return a smallest distribution that can put `t` pebbles on any one vertex.

    It tries each size in turn, among distributions heavy enough at every vertex. If that goes on
    too long and HiGHS is installed, it solves `opt` instead.

    >>> optimal_distribution(nx.star_graph(5))
    {0: 2}
    """
    board, t, deadline = Board(G), whole_number(t, "t", least=1), Deadline(time_limit)
    roots, steps, pebbles = list(range(len(G))), 0, t
    # Search is the quicker for small t, and OPT for large t, where its relaxation is close.
    patience = 3_000_000 if t <= 2 else 30_000
    try:
        while True:
            for D in _heavy_enough(board, pebbles, t):
                deadline.check()
                steps += 1 if D is None else 20
                if D is not None and _reaches_all(board, D, t, roots, deadline):
                    return board.distribution(D)
                if steps > patience and has_highs():
                    return opt(G, t, time_limit=deadline.seconds_left() or 1e-9)[0]
            pebbles += 1
    except SearchLimitError as stopped:
        lower, upper = max(pebbles, stopped.lower or 0), stopped.upper or t * len(G)
        raise SearchLimitError(stopped.reason, lower, upper) from None


def _heavy_enough(board: Board, pebbles: int, t: int) -> Iterator[Counts | None]:
    """Yield the distributions with weight t or more at every vertex, and None as a heartbeat."""
    n = len(board.vertices)
    rings = [layers(board.neighbours, [v]) for v in range(n)]
    scale = max(map(len, rings))
    worth = [[0] * n for _ in range(n)]
    for v in range(n):
        for d, ring in enumerate(rings[v]):
            for root in ring:
                worth[v][root] = 1 << scale - d
    best_from = [worth[-1]]
    for row in reversed(worth[:-1]):
        best_from.append(list(map(max, row, best_from[-1])))
    best_from.reverse()
    stack: list[tuple[Counts, int, list[int]]] = [((), pebbles, [t << scale] * n)]
    while stack:
        placed, left, lacking = stack.pop()
        v = len(placed)
        if v == n or not left:
            yield placed + (0,) * (n - v) if max(lacking) <= 0 else None
        elif all(need <= left * best for need, best in zip(lacking, best_from[v], strict=True)):
            for k in range(left + 1) if v < n - 1 else [left]:
                still = [need - k * w for need, w in zip(lacking, worth[v], strict=True)]
                stack.append(((*placed, k), left - k, still))
        else:
            yield None


def _reaches_all(board: Board, D: Counts, t: int, roots: list[int], deadline: Deadline) -> bool:
    for root in roots:
        balance = tuple(k - t * (v == root) for v, k in enumerate(D))
        if _any_plan(board, balance, deadline) is None:
            # The root that beat this distribution is likely to beat the next.
            roots.insert(0, roots.pop(roots.index(root)))
            return False
    return True
