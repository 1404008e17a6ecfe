"""Work through one student notebook, trying right and wrong answers. Run by test_self_checks.py.

Reads the student's and the full notebook as JSON on standard input. Prints a line for each fault,
and exits with 1 if there is any.
"""

import json
import signal
import sys
from collections.abc import Mapping
from contextlib import redirect_stdout
from copy import deepcopy
from io import StringIO
from itertools import islice

import networkx as nx

SECONDS_FOR_A_WRONG_ANSWER = 20  # one may set a hopeless search; then the next is tried


def perturbations(right):
    """Answers of the same type as `right`, and close to it."""
    if isinstance(right, bool):
        yield not right
    elif isinstance(right, nx.Graph):
        yield from (nx.complete_graph(list(right)), nx.path_graph(list(right)), nx.path_graph(2))
    elif isinstance(right, Mapping):
        for key in right:
            yield from ({**right, key: value} for value in islice(perturbations(right[key]), 3))
        yield dict(list(right.items())[1:])
    elif isinstance(right, list | tuple | set | frozenset | range):
        kind, items = list if isinstance(right, range) else type(right), list(right)
        yield kind(items[:-1])
        for i, item in enumerate(items[:3]):
            for other in islice(perturbations(item), 3):
                yield kind([*items[:i], other, *items[i + 1 :]])
        yield from (kind(items[1:]), kind(items[::-1]), kind([*items, 1]))
    elif isinstance(right, str):
        yield from (right[::-1], right[:-1] + "?", right[:-1] + "~")
    elif hasattr(right, "__add__"):
        yield from (right + 1, right - 1, right * 2, right * 0)
    elif callable(right):
        yield lambda *arguments, **named: next(perturbations(right(*arguments, **named)))


def out_of_time(*_):
    raise TimeoutError


def main():
    student, full = json.load(sys.stdin)
    checks = (code for code, tags in cells(student) if "self-check" in tags)
    placeholders = (code for code, tags in cells(student) if code.startswith("answer = ..."))
    names, solved, faults = {"__name__": "__main__", "display": repr}, {}, []
    signal.signal(signal.SIGALRM, out_of_time)

    def attempt(code, extra, seconds=0):
        """Run `code` among the chapter's names and `extra`, and then restore the former."""
        before = dict(names)
        names.update(extra)
        signal.alarm(seconds)
        try:
            exec(code, names)
            return {k: v for k, v in names.items() if k not in before or v is not before[k]}
        except Exception as error:
            return error
        finally:
            signal.alarm(0)
            names.clear()
            names.update(before)

    for code, tags in cells(full):
        if "solution" in tags:
            if isinstance(made := attempt(code, solved), Exception):
                raise made
            solved = made
        elif "self-check" in tags:
            check = next(checks)
            right = solved.pop("answer", ...)
            # An answer that is a function may call the solution's other functions.
            helpers = solved if callable(right) else {}
            wrong = list(islice(perturbations(deepcopy(right)), 16))
            if isinstance(error := attempt(check, helpers | {"answer": right}), Exception):
                faults.append(f"refuses the solution ({error!r}):\n{code}")
            if not isinstance(attempt(f"{next(placeholders)}\n{check}", {}), AssertionError):
                faults.append(f"does not ask for an answer:\n{code}")
            tries = (
                attempt(check, helpers | {"answer": w}, SECONDS_FOR_A_WRONG_ANSWER) for w in wrong
            )
            if not any(isinstance(outcome, AssertionError) for outcome in tries):
                faults.append(f"rejects none of {wrong}:\n{code}")
        else:
            exec(code, names)
    return faults


def cells(notebook):
    code = (cell for cell in notebook["cells"] if cell["cell_type"] == "code")
    return [("".join(cell["source"]), cell["metadata"].get("tags", ())) for cell in code]


if __name__ == "__main__":
    with redirect_stdout(StringIO()):
        found = main()
    sys.exit("\n\n".join(f"A self-check {fault}" for fault in found) or None)
