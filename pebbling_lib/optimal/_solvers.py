"""Solve a linear or integer programme: on HiGHS if it is installed, or else exactly."""

import sys
from dataclasses import dataclass
from fractions import Fraction
from importlib.util import find_spec
from math import ceil, floor, isfinite

from ..limits import Deadline, SearchLimitError
from ._simplex import minimise


@dataclass(frozen=True)
class Programme:
    """Minimise costs·x over x ≥ 0, where each row, a map from column to factor, meets its need."""

    costs: list[int]
    rows: list[dict[int, int]]
    needs: list[int]


def has_highs() -> bool:
    # A browser has no HiGHS, and is slow to find that out.
    return sys.platform != "emscripten" and find_spec("highspy") is not None


def whole_optimum(programme: Programme, deadline: Deadline) -> list[int]:
    if has_highs():
        return [round(x) for x in on_highs(programme, deadline, whole=True)]
    return _branch_and_bound(programme, deadline)


def exact_optimum(programme: Programme, deadline: Deadline) -> list[Fraction] | None:
    columns = range(len(programme.costs))
    rows = [[row.get(j, 0) for j in columns] for row in programme.rows]
    solved = minimise(programme.costs, rows, programme.needs, deadline)
    return None if solved is None else solved[0]


def on_highs(programme: Programme, deadline: Deadline, whole: bool) -> list[float]:
    import highspy

    solver = highspy.Highs()
    solver.silent()
    solver.HandleUserInterrupt = True
    solver.setOptionValue("mip_rel_gap", 0.0)
    solver.setOptionValue("time_limit", deadline.seconds_left())
    for j, cost in enumerate(programme.costs):
        solver.addCol(cost, 0, highspy.kHighsInf, 0, [], [])
        if whole:
            solver.changeColIntegrality(j, highspy.HighsVarType.kInteger)
    for row, need in zip(programme.rows, programme.needs, strict=True):
        solver.addRow(need, highspy.kHighsInf, len(row), list(row), list(row.values()))
    solver.HandleKeyboardInterrupt = True
    solver.solve()
    if (status := solver.getModelStatus()) == highspy.HighsModelStatus.kInterrupt:
        raise KeyboardInterrupt
    if status != highspy.HighsModelStatus.kOptimal:
        low, high = solver.getInfo().mip_dual_bound, solver.getInfo().objective_function_value
        raise SearchLimitError(
            f"HiGHS stopped: {solver.modelStatusToString(status).lower()}",
            ceil(low - 1e-6) if whole and isfinite(low) else None,
            round(high) if whole and isfinite(high) and high else None,
        )
    return list(solver.getSolution().col_value)


def _branch_and_bound(programme: Programme, deadline: Deadline) -> list[int]:
    best: list[int] = []
    to_beat = float("inf")
    open_cases = [programme]
    while open_cases:
        case = open_cases.pop()
        x = exact_optimum(case, deadline)
        if x is None:
            continue
        if (
            value := ceil(sum(c * amount for c, amount in zip(case.costs, x, strict=True)))
        ) >= to_beat:
            continue
        j = next((j for j, amount in enumerate(x) if amount.denominator > 1), None)
        if j is None:
            best, to_beat = [int(amount) for amount in x], value
            continue
        for row, need in [({j: -1}, -floor(x[j])), ({j: 1}, ceil(x[j]))]:
            open_cases.append(Programme(case.costs, [*case.rows, row], [*case.needs, need]))
    return best
