"""Loading a graph, and what is worked out once for all its targets."""

from .state import Array, State, compiled, first


@compiled
def load_graph6(s: State, code: Array) -> bool:
    """Load a graph from the bytes of its graph6 code. Tell whether it is connected."""
    s.n = code[0] - 63
    bit = s.edges = 0
    for v in range(s.n):
        s.near[v] = 0
        for u in range(v):
            if (code[1 + bit // 6] - 63) >> (5 - bit % 6) & 1:
                s.near[u] |= 1 << v
                s.near[v] |= 1 << u
                s.edges += 1
            bit += 1
    prune_leaves(s)
    return measure_distances(s)


@compiled
def measure_distances(s: State) -> bool:
    s.diameter = 0
    for v in range(s.n):
        layer = seen = 1 << v
        depth = found = 0
        while layer:
            s.diameter = max(s.diameter, depth)
            outer = 0
            while layer:
                w = first(layer)
                layer &= layer - 1
                s.distance[v, w] = depth
                s.outwards[v, found] = w
                found += 1
                outer |= s.near[w]
            layer = outer & ~seen
            seen |= outer
            depth += 1
        if found < s.n:
            return False
    return True


@compiled
def prune_leaves(s: State) -> None:
    s.core = (1 << s.n) - 1
    s.leaf_count = 0
    for start in range(s.n):
        v = start
        while s.core >> v & 1:
            stems = s.near[v] & s.core
            if not stems or stems & (stems - 1):
                break
            s.core ^= 1 << v
            s.leaves[s.leaf_count] = v
            s.leaf_count += 1
            s.stem[v] = first(stems)
            v = first(stems)
