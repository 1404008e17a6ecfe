"""`pebbling solve`: moves from a distribution to a target."""

import argparse
from functools import partial
from itertools import groupby
from typing import Any

import networkx as nx

from ..moves import cost
from ..search import cheapest_solution, is_reachable, solve
from ._figures import Figure
from ._piles import Vertices, typed, typed_piles
from ._questions import Answer, add_question, ask

__all__ = ["register"]


def register(commands: Any) -> None:
    parser = add_question(
        commands,
        "solve",
        "find moves from a distribution to a target",
        "Decide whether some pebbles can reach a target, and print moves that do it. "
        "A move takes two pebbles from a vertex and puts one on a neighbour.",
        [
            "pebbling solve path:3 --pebbles 0=2,1=1 --target 2=1",
            "pebbling solve lemke --pebbles a=8,b=1,c=1,d=1,z=1 --target x=2",
            'pebbling solve grid:3x3 --pebbles "(0,0)=16" --target 2,2 --draw moves.tikz',
        ],
    )
    parser.add_argument(
        "--pebbles",
        required=True,
        action="append",
        metavar="V=K,...",
        help="where the pebbles start",
    )
    parser.add_argument(
        "--target",
        required=True,
        action="append",
        metavar="V=K,...",
        help="where they are wanted; V alone means V=1",
    )
    parser.add_argument("--cheapest", action="store_true", help="use as few moves as possible")
    parser.set_defaults(run=partial(ask, answer))


def answer(G: nx.Graph, options: argparse.Namespace) -> Answer:
    vertices = Vertices(G)
    D = vertices.piles(",".join(options.pebbles), "--pebbles")
    if not (target := vertices.piles(",".join(options.target), "--target")):
        raise ValueError("--target asks for no pebbles; write it as r=1")
    find = cheapest_solution if options.cheapest else solve
    try:
        moves = find(G, D, target, time_limit=options.time_limit)
        reachable = moves is not None
    except ValueError:  # the input has been checked, so the moves are too many to list
        moves, reachable = None, is_reachable(G, D, target, time_limit=options.time_limit)

    lines = {"pebbles": typed_piles(D), "target": typed_piles(target)}
    lines["reachable"] = "yes" if reachable else "no"
    if moves is not None:
        runs = ((move, sum(1 for _ in run)) for move, run in groupby(moves))
        steps = (f"{typed(u)} -> {typed(v)}" + f" ({k} times)" * (k > 1) for (u, v), k in runs)
        lines |= {"cost": str(cost(moves, target)), "moves": "\n".join(steps) or "none needed"}
    elif reachable:
        lines["moves"] = "too many to list"
    fields = {"value": reachable, "pebbles": D, "target": target, "moves": moves}
    fields["cost"] = None if moves is None else cost(moves, target)
    return Answer(lines, fields, Figure(D, target, moves or ()))
