"""Search against values in the literature. The bibliography in the book has the sources."""

from math import comb

import networkx as nx
import pytest

from pebbling_lib import pebbling_number
from pebbling_lib.families import connected_graphs, hypercube, lemke_graph


@pytest.mark.parametrize("t", [1, 2, 3])
def test_complete_graphs(t):  # Alcón and Hurlbert
    for n in range(2, 8):
        assert pebbling_number(nx.complete_graph(n), t) == n + 2 * t - 2


@pytest.mark.parametrize("t", [1, 2])
@pytest.mark.parametrize("k", [2, 3])
def test_powers_of_paths(k, t):  # Alcón and Hurlbert
    for n in range(3, 9):
        G = nx.power(nx.path_graph(n), k)
        expected = max(t * 2 ** nx.diameter(G) + (n - 2) % k, n + 2 * t - 2)
        assert pebbling_number(G, t) == expected


@pytest.mark.parametrize(("m", "t"), [(5, 1), (5, 2), (5, 3), (6, 1)])
def test_kneser_graphs(m, t):  # Hurlbert and Seddiq
    expected = max(comb(m, 2) + 2 * t - 2, 4 * t + 2 * m - 5)
    assert pebbling_number(nx.kneser_graph(m, 2), t) == expected


@pytest.mark.parametrize("t", [1, 2])
@pytest.mark.parametrize("turns", ["", "L", "LL", "LR", "LLL", "LRL", "LLR"])
def test_two_paths(turns, t):  # Hurlbert and Seddiq
    G, (left, right) = nx.Graph([(0, 1), (0, 2), (1, 2), (1, 3), (2, 3)]), (1, 2)
    for turn in turns:
        last = len(G) - 1
        left, right = (left, last) if turn == "L" else (last, right)
        G.add_edges_from([(left, last + 1), (right, last + 1)])
    d = nx.diameter(G)
    assert pebbling_number(G, t) == t * 2**d + len(G) - 2 * d


@pytest.mark.parametrize("t", [1, 2, 3])
def test_graphs_with_a_universal_vertex(t):  # Alcón, Gutierrez and Hurlbert
    for H in connected_graphs(range(3, 7), diameter=2):
        n = len(H)
        if any(degree == n - 1 for _, degree in H.degree):
            k = nx.node_connectivity(H)
            assert pebbling_number(H, t) == max(n + 4 * t - k - 2, n + 2 * t - 2)


@pytest.mark.parametrize(
    "G", [hypercube(2), hypercube(3), nx.grid_2d_graph(2, 4), nx.grid_2d_graph(3, 3)]
)
def test_products_of_paths(G):  # Chung
    assert pebbling_number(G) == 2 ** nx.diameter(G)


def test_the_lemke_graph():
    assert pebbling_number(lemke_graph()) == 8


def test_the_flower_snark_j3():  # Bridi, Martins, Marquezino and Figueiredo
    G = nx.Graph((f"hub{i}", f"{arm}{i}") for i in range(3) for arm in "uvw")
    nx.add_cycle(G, ["u0", "u1", "u2"])
    nx.add_cycle(G, ["v0", "v1", "v2", "w0", "w1", "w2"])
    assert pebbling_number(G) == 12
