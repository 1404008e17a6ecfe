import networkx as nx
import pytest

from pebbling_lib.families import spider, trees
from pebbling_lib.trees import maximal_path_partition, path_partitions, path_sizes


def edges_of(paths):
    return sorted(sorted(edge) for path in paths for edge in nx.utils.pairwise(path))


def test_the_construction_is_the_greatest_partition_by_definition():
    for T in trees(range(1, 9)):
        for r in T:
            paths, depth = maximal_path_partition(T, r), nx.shortest_path_length(T, r)
            assert edges_of(paths) == edges_of(T.edges)
            assert all(depth[u] > depth[v] for p in paths for u, v in nx.utils.pairwise(p))
            assert path_sizes(paths) == max(map(path_sizes, path_partitions(T, r)))
        best = max(path_sizes(maximal_path_partition(T, r)) for r in T)
        assert path_sizes(maximal_path_partition(T)) == best


def test_partitions_of_a_star_are_matchings_of_its_edges():
    partitions = list(path_partitions(spider(1, 1, 1, 1)))
    assert len(partitions) == 10
    assert all(edges_of(paths) == edges_of(spider(1, 1, 1, 1).edges) for paths in partitions)


def test_a_deep_tree():
    assert path_sizes(maximal_path_partition(spider(9000, 5000, 7))) == (14000, 7)


@pytest.mark.parametrize("partition", [maximal_path_partition, path_partitions])
def test_bad_input(partition):
    with pytest.raises(ValueError, match="not a tree"):
        partition(nx.cycle_graph(3))
    with pytest.raises(ValueError, match="root 9"):
        partition(nx.path_graph(3), 9)
