"""The largest files and graphs that are read."""

MOST_BYTES = 64 * 2**20
MOST_VERTICES = 100_000
MOST_EDGES = 1_000_000
MOST_LINES = 2_500_000  # of a table, which may list each edge from both ends


def check_size(vertices: int = 0, edges: int = 0) -> None:
    if vertices > MOST_VERTICES:
        raise ValueError(f"the graph is past the limit of {MOST_VERTICES:,} vertices")
    if edges > MOST_EDGES:
        raise ValueError(f"the graph is past the limit of {MOST_EDGES:,} edges")
