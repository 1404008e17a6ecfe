"""Branch and bound over boxes of distributions, for one that is unsolvable and beats `best`.

A box is split at its roomiest vertex, so the large piles are settled first, a binary digit at a
time, and the single pebbles last. It is dropped once it is solvable throughout, or too small.
"""

from .bound import most_addable
from .decide import maybe_solvable
from .needs import add_pebbles
from .reductions import cuts_off_idle_part, thread_rivals
from .state import Array, State, compiled, count, top_bit


@compiled
def search(s: State, target: Array) -> int:
    """Raise `best` and `witness` as far as `target` allows, or until the work runs out.

    Returns a bound on every unsolvable size. It equals `best` if the search is complete.
    """
    open_first_box(s, target)
    d = 0
    while d >= 0 and s.work <= s.allowed:
        s.work += 1
        if s.pebbles[d] + most_addable(s, d) <= s.best:
            d -= 1
            continue
        v = roomiest(s, d)
        if v >= 0:
            d += split(s, d, v)
        elif not maybe_solvable(s, d):
            s.best = s.pebbles[d]
            for w in range(s.n):
                s.witness[w] = s.low[d, w]
        elif s.work <= s.allowed:
            d = learn_from_plan(s, d)
    ceiling: int = s.best
    for still_open in range(d + 1):
        ceiling = max(ceiling, s.pebbles[still_open] + most_addable(s, still_open))
    return ceiling


@compiled
def open_first_box(s: State, target: Array) -> None:
    targets = passable = s.root = s.pebbles[0] = 0
    for v in range(s.n):
        s.target[v] = target[v]
        s.low[0, v] = s.need[0, v] = 0
    for v in range(s.n):
        if target[v]:
            targets |= 1 << v
            if target[v] > target[s.root]:
                s.root = v
            for w in range(s.n):
                s.need[0, w] += target[v] << s.distance[v, w]
        elif count(s.near[v]) == 2:
            passable |= 1 << v
    for v in range(s.n):
        s.high[0, v] = 0 if cuts_off_idle_part(s, v, targets) else s.need[0, v] - 1
        s.rivals[v] = thread_rivals(s, v, passable)


@compiled
def roomiest(s: State, d: int) -> int:
    """Return the vertex to split at, or -1 if the box holds one candidate only.

    Ties go to where pebbles are likeliest to matter: a small need, and neighbours on the brink.
    """
    most = brink = piles = 0
    for v in range(s.n):
        most = max(most, s.room[v])
        brink |= (s.need[d, v] == 1) << v
        piles |= (s.low[d, v] >= 2) << v
    if not most:
        return -1
    choice, least = 0, 1 << 62
    for v in range(s.n):
        if s.room[v] >= top_bit(most):
            score = 4 * s.need[d, v] - 2 * count(s.near[v] & brink) - count(s.near[v] & piles)
            if score < least:
                choice, least = v, score
    return choice


@compiled
def split(s: State, d: int, v: int) -> int:
    """Keep the lower part of box `d` in place. Return 1 if its upper part is pushed on top."""
    half = top_bit(s.room[v])
    for w in range(s.n):
        s.low[d + 1, w] = s.low[d, w]
        s.need[d + 1, w] = s.need[d, w]
        s.high[d + 1, w] = 0 if s.rivals[v] >> w & 1 else s.high[d, w]
    s.pebbles[d + 1] = s.pebbles[d]
    s.high[d, v] = s.low[d, v] + half - 1
    if add_pebbles(s, d + 1, v, half):
        s.need[d, v] = half
        return 0
    return 1


@compiled
def learn_from_plan(s: State, top: int) -> int:
    """Apply a plan that solved the top box to those below. Return the highest one still open."""
    for d in range(top):
        short = missing = where = 0
        for v in range(s.n):
            lack = s.low[top, v] - s.balance[v] - s.low[d, v]
            if lack > 0:
                short, missing, where = short + 1, lack, v
        if short == 0:
            return d - 1
        if short == 1:
            s.need[d, where] = min(s.need[d, where], missing)
    return top - 1
