"""Pebbling numbers: one more than the size of a largest unsolvable distribution."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import networkx as nx

from .._inputs import Distribution, Vertex, require_vertex, whole_number
from ..limits import Deadline, SearchLimitError
from ..moves import distributions
from ._board import Board
from ._growth import Growth
from ._symmetry import up_to_symmetry


class WorstCase(NamedTuple):
    """A pebbling number, a target that needs it, and `value - 1` pebbles that cannot reach it."""

    value: int
    target: dict[Vertex, int]
    witness: dict[Vertex, int]


def worst_case(
    G: nx.Graph,
    t: int = 1,
    root: Vertex | None = None,
    *,
    any_target: bool = False,
    time_limit: float | None = None,
) -> WorstCase:
    """Return a pebbling number with its hardest target and its witness, from one search.

    >>> worst_case(nx.path_graph(3))
    WorstCase(value=4, target={0: 1}, witness={2: 3})
    """
    board = Board(G)
    t = whole_number(t, "t", least=1)
    if root is not None:
        if any_target:
            raise ValueError("give a root or any_target, not both")
        require_vertex(G, root, "root")
    stacks = ({r: t} for r in (G if root is None else [root]))
    return _worst_of(board, distributions(G, t) if any_target else stacks, Deadline(time_limit))


def pebbling_number(
    G: nx.Graph, t: int = 1, root: Vertex | None = None, *, time_limit: float | None = None
) -> int:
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
    return worst_case(G, t, root, time_limit=time_limit).value


def target_pebbling_number(G: nx.Graph, t: int, *, time_limit: float | None = None) -> int:
    """Return the least k such that any k pebbles can reach any target of `t` pebbles.

    >>> target_pebbling_number(nx.cycle_graph(5), 2)
    9
    """
    return worst_case(G, t, any_target=True, time_limit=time_limit).value


def largest_unsolvable(
    G: nx.Graph, target: Distribution, *, time_limit: float | None = None
) -> dict[Vertex, int]:
    """Return a largest distribution that cannot reach `target`.

    It is the witness to a pebbling number, and `is_reachable` checks it by another method.

    >>> largest_unsolvable(nx.path_graph(5), {2: 1})
    {0: 3, 4: 3}
    """
    board = Board(G)
    wanted = board.counts(target, "target")
    if not any(wanted):
        raise ValueError("the target is empty, so every distribution reaches it")
    return _worst_of(board, [target], Deadline(time_limit)).witness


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


def _worst_of(board: Board, targets: Iterable[Distribution], deadline: Deadline) -> WorstCase:
    worst = WorstCase(0, {}, {})
    for target in up_to_symmetry(board.neighbours, map(board.counts, targets)):
        try:
            witness = Growth(board.neighbours, target, deadline).largest()
        except SearchLimitError as error:
            # With this many pebbles, some vertex has enough to serve any target unaided.
            enough = len(target) * ((sum(target) << nx.diameter(board.graph)) - 1) + 1
            raise SearchLimitError(
                error.reason, max(worst.value, error.lower or 0), enough
            ) from None
        if sum(witness) >= worst.value:
            worst = WorstCase(sum(witness) + 1, *map(board.distribution, (target, witness)))
    return worst
