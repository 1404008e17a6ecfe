import random

import networkx as nx
import pytest
from oracles import fewest_moves, random_pebbles, random_problems

from pebbling_lib import (
    SearchLimitError,
    cheapest_solution,
    contains,
    is_reachable,
    replay,
    solve,
)
from pebbling_lib.families import lemke_graph, spider


@pytest.mark.parametrize("seed", range(4))
def test_answers_agree_with_breadth_first_search(seed):
    outcomes = set()
    for G, D, target in random_problems(seed, 600):
        fewest = fewest_moves(G, D, target)
        outcomes.add(fewest is None)
        assert is_reachable(G, D, target) == (fewest is not None)
        found, cheapest = solve(G, D, target), cheapest_solution(G, D, target)
        if fewest is None:
            assert found is None and cheapest is None
        else:
            assert contains(replay(G, D, found), target)
            assert contains(replay(G, D, cheapest), target)
            assert len(cheapest) == fewest
    assert outcomes == {True, False}


def test_no_move_of_a_solution_is_needless():
    for G, D, target in random_problems(9, 300):
        moves = solve(G, D, target) or []
        for i in range(len(moves)):
            try:
                assert not contains(replay(G, D, moves[:i] + moves[i + 1 :]), target)
            except ValueError as error:
                assert "illegal" in str(error)


@pytest.mark.parametrize("finder", [solve, cheapest_solution])
def test_a_million_pebbles_on_a_path(finder):
    P = nx.path_graph(21)
    moves = finder(P, {0: 2**20}, {20: 1})
    assert len(moves) == 2**20 - 1
    assert replay(P, {0: 2**20}, moves) == {20: 1}
    assert finder(P, {0: 2**20 - 1}, {20: 1}) is None


def test_huge_piles_where_there_is_a_choice_of_route():
    C, pile = nx.cycle_graph(41), 2**21 // 3
    assert not is_reachable(C, {20: pile, 21: pile}, {0: 1})
    assert is_reachable(C, {20: pile + 1, 21: pile}, {0: 1})
    assert len(cheapest_solution(nx.grid_2d_graph(8, 8), {(0, 0): 2**14}, {(7, 7): 1})) == 2**14 - 1
    assert not is_reachable(spider(20, 20, 20), dict.fromkeys([20, 40, 60], 2**20 - 1), {0: 1})


def test_a_slide_longer_than_the_stack_is_deep():
    P = nx.path_graph(5000)
    D = dict.fromkeys(range(4999), 1) | {0: 2}
    assert replay(P, D, solve(P, D, {4999: 1})) == {4999: 1}


def test_thirty_pebbles_on_the_grid_up_to_the_first_target_out_of_reach():
    G, rng = nx.grid_2d_graph(5, 5), random.Random(0)
    for _ in range(40):
        D, root, t = random_pebbles(rng, G, 30), rng.choice(list(G)), 1
        while (moves := solve(G, D, {root: t})) is not None:
            assert replay(G, D, moves)[root] >= t
            t += 1
        assert t > D[root]


def test_the_lemke_graph_lacks_the_two_pebbling_property():
    D = {"a": 8, "b": 1, "c": 1, "d": 1, "z": 1}
    assert is_reachable(lemke_graph(), D, {"x": 1})
    assert not is_reachable(lemke_graph(), D, {"x": 2})


def test_a_target_already_met_needs_no_moves():
    assert solve(nx.path_graph(3), {0: 9, 2: 1}, {2: 1}) == []
    assert solve(nx.empty_graph(1), {0: 2}, {0: 2}) == []
    assert solve(nx.empty_graph(1), {0: 2}, {0: 3}) is None
    assert cheapest_solution(nx.cycle_graph(4), {}, {}) == []


def test_a_solution_too_long_to_list_is_refused_but_still_decided():
    P = nx.path_graph(61)
    assert is_reachable(P, {0: 2**60}, {60: 1})
    with pytest.raises(ValueError, match="too many to list"):
        solve(P, {0: 2**60}, {60: 1})


def test_the_time_limit_ends_a_search():
    with pytest.raises(SearchLimitError, match="time limit"):
        solve(nx.cycle_graph(12), {6: 64}, {0: 1}, time_limit=1e-9)
