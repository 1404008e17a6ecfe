"""Places where some largest unsolvable distribution has no pebble. Both hold for any target."""

from .state import State, compiled, first


@compiled
def cuts_off_idle_part(s: State, v: int, targets: int) -> bool:
    """Tell whether deleting `v` leaves a component with no vertex of the target.

    A pebble on such a vertex can be traded for two in that component, which bring one back at most.
    """
    others = ((1 << s.n) - 1) ^ (1 << v)
    seen = unvisited = targets & others
    while unvisited:
        fresh = s.near[first(unvisited)] & others & ~seen
        unvisited = unvisited & (unvisited - 1) | fresh
        seen |= fresh
    return bool(seen != others)


@compiled
def thread_rivals(s: State, v: int, passable: int) -> int:
    """Return the vertices that lie beyond one or more `passable` vertices, as seen from `v`.

    Passable means of degree 2 and outside the target. A pebble on `v` and one on a rival can both
    be squished to a vertex between them, from which they could serve only one of the two.
    """
    rivals = 0
    starts = s.near[v] & passable
    while starts:
        before, w = v, first(starts)
        starts &= starts - 1
        while passable >> w & 1:
            before, w = w, first(s.near[w] ^ (1 << before))
            rivals |= 1 << w
    return rivals & ~(1 << v)
