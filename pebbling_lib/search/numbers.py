"""Pebbling numbers: one more than the size of a largest unsolvable distribution."""

from collections.abc import Iterable, Iterator

import networkx as nx

from .._inputs import Distribution, Vertex, require_vertex, whole_number
from ..moves import distributions
from ._board import Board
from ._growth import Growth
from ._symmetry import up_to_symmetry


def pebbling_number(G: nx.Graph, t: int = 1, root: Vertex | None = None) -> int:
    """Return the t-pebbling number of `G`, or of `G` at `root`.

    Parameters
    ----------
    G : networkx.Graph
        A connected graph.
    t : int
        How many pebbles must reach the root.
    root : vertex, optional
        By default, whichever vertex is hardest to reach.

    Returns
    -------
    int
        The least k such that every distribution of k pebbles can put t on the root.

    Examples
    --------
    >>> pebbling_number(nx.petersen_graph())
    10
    >>> pebbling_number(nx.path_graph(5), t=2, root=2)
    11
    """
    board = Board(G)
    t = whole_number(t, "t", least=1)
    if root is not None:
        require_vertex(G, root, "root")
    return _enough_for_all(board, ({r: t} for r in (G if root is None else [root])))


def target_pebbling_number(G: nx.Graph, t: int) -> int:
    """Return the least k such that any k pebbles can reach any target of `t` pebbles.

    >>> target_pebbling_number(nx.cycle_graph(5), 2)
    9
    """
    return _enough_for_all(Board(G), distributions(G, whole_number(t, "t", least=1)))


def largest_unsolvable(G: nx.Graph, target: Distribution) -> dict[Vertex, int]:
    """Return a largest distribution that cannot reach `target`.

    It is the witness to a pebbling number, and `is_reachable` checks it by another method.

    >>> largest_unsolvable(nx.path_graph(5), {2: 1})
    {0: 3, 4: 3}
    """
    board = Board(G)
    wanted = board.counts(target, "target")
    if not any(wanted):
        raise ValueError("the target is empty, so every distribution reaches it")
    return board.distribution(Growth(board.neighbours, wanted).largest())


def unsolvable_distributions(G: nx.Graph, target: Distribution) -> Iterator[dict[Vertex, int]]:
    """Iterate over every distribution that cannot reach `target`, smallest first.

    >>> list(unsolvable_distributions(nx.path_graph(3), {2: 1}))
    [{}, {0: 1}, {1: 1}, {0: 2}, {0: 1, 1: 1}, {0: 3}]
    """
    board = Board(G)
    growth = Growth(board.neighbours, board.counts(target, "target"))
    return (
        board.distribution(growth.unpack(D)) for level in growth.levels() for D in sorted(level)
    )


def _enough_for_all(board: Board, targets: Iterable[Distribution]) -> int:
    distinct = up_to_symmetry(board.neighbours, map(board.counts, targets))
    return 1 + max(sum(Growth(board.neighbours, target).largest()) for target in distinct)
