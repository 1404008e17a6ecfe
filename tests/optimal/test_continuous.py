import random
import subprocess
import sys
from fractions import Fraction

import networkx as nx
import pytest
from oracles import random_graph

from pebbling_lib import optimal_fractional_pebbling_number, weight
from pebbling_lib.families import connected_graphs
from pebbling_lib.optimal import (
    Certificate,
    certifies,
    continuous_replay,
    continuous_solution,
    frac_opt,
    fractional_certificate,
)


def test_the_small_programme_agrees_with_frac_opt_on_both_solvers():
    for G in connected_graphs(range(1, 6)):
        value = optimal_fractional_pebbling_number(G)
        assert frac_opt(G) == value == pytest.approx(frac_opt(G, exact=False))


def test_values_beyond_floating_point():
    assert optimal_fractional_pebbling_number(nx.path_graph(40)) == Fraction(42, 3)
    assert optimal_fractional_pebbling_number(nx.cycle_graph(120)) == Fraction(
        40 * 2**60, 2**60 - 1
    )
    assert optimal_fractional_pebbling_number(nx.hypercube_graph(7)) == Fraction(4, 3) ** 7


def test_random_graphs_are_certified():
    rng = random.Random(0)
    for G in [nx.gnp_random_graph(60, 0.15, seed=1), *(random_graph(rng, 25) for _ in range(25))]:
        value, D, prices = fractional_certificate(G)
        distance = dict(nx.shortest_path_length(G))
        for r in G:
            assert sum(D[v] / 2 ** distance[r][v] for v in D) >= 1
            assert sum(prices[v] / 2 ** distance[r][v] for v in prices) <= 1
        assert isinstance(value, Fraction) and value == sum(D.values()) == sum(prices.values())


def test_a_wrong_certificate_is_rejected():
    G = nx.path_graph(3)
    value, D, prices = fractional_certificate(G)
    assert not certifies(G, Certificate(value + 1, D, prices))
    assert not certifies(G, Certificate(value, {1: value}, prices))
    assert not certifies(G, Certificate(value, D, {1: value}))


def test_continuous_moves_deliver_the_weight():
    G, D = nx.petersen_graph(), {0: Fraction(1, 3), 7: 2, 8: Fraction(5, 7)}
    assert continuous_replay(G, D, continuous_solution(G, D, 4)) == {4: weight(G, D, 4)}


@pytest.mark.parametrize(
    ("D", "move", "cause"),
    [
        ({0: 1}, (0, 1, Fraction(2, 3)), "0 holds 1"),
        ({0: 1}, (0, 1, -1), "illegal"),
        ({0: 1}, (0, 2, Fraction(1, 4)), "not adjacent"),
        ({0: 0.5}, (0, 1, Fraction(1, 4)), "int or Fraction"),
    ],
)
def test_illegal_continuous_moves(D, move, cause):
    with pytest.raises(ValueError, match=cause):
        continuous_replay(nx.path_graph(3), D, [move])


def test_small_cases_need_only_networkx():
    program = (
        "import sys; sys.modules.update(numpy=None, highspy=None, sympy=None, numba=None);"
        "import networkx as nx, pebbling_lib as lib; G = nx.cycle_graph(4);"
        "print(lib.optimal_pebbling_number(G, 6), lib.optimal_fractional_pebbling_number(G),"
        "lib.size(lib.optimal.opt(G)[0]))"
    )
    assert subprocess.check_output([sys.executable, "-c", program], text=True) == "11 16/9 3\n"
