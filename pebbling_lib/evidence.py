"""Checks that say what they checked, in what way, and on how many cases.

>>> with exhaustive("3.10", "doubling adds, up to 9") as check:
...     for k in range(10):
...         check(2 * k == k + k, k)
Lemma 3.10, exhaustive on a stated range, 10 cases: doubling adds, up to 9

A statement is a number from the paper, or the name of a result from outside it. In a notebook
the record is the cell's output, and the book's status table is collected from those outputs.
"""

import sys
from collections.abc import Iterator
from contextlib import AbstractContextManager, contextmanager
from dataclasses import asdict, dataclass
from html import escape

from ._statements import STATEMENTS, full_name

__all__ = ["Check", "cited", "exhaustive", "instances", "refuted", "symbolic"]

RECORD_KEY = "pebbling-evidence"  # in the metadata of a cell's output
KINDS = {
    "refuted": "refuted by a witness",
    "symbolic": "proved symbolically",
    "exhaustive": "exhaustive on a stated range",
    "instances": "checked on instances",
    "cited": "cited",
}
SHORT_KINDS = {kind: short for short, kind in KINDS.items()}


@dataclass(frozen=True)
class Record:
    statement: str
    kind: str
    cases: int
    claim: str

    def count(self) -> str:
        short = SHORT_KINDS[self.kind]
        unit = {"symbolic": "step", "cited": "source"}.get(short, "case")
        return f"{self.cases:,} {unit}{'s' * (self.cases != 1)}"

    def __repr__(self) -> str:
        return f"{full_name(self.statement)}, {self.kind}, {self.count()}: {self.claim}"

    def _repr_html_(self) -> str:
        return (
            f'<div class="evidence {SHORT_KINDS[self.kind]}">'
            f"<strong>{escape(full_name(self.statement))} · {self.kind} · {self.count()}</strong>"
            f"<br>{escape(self.claim)}</div>"
        )


class Check:
    """What a ``with`` block receives. Call it once for each case."""

    def __init__(self, title: str) -> None:
        self._title = title
        self.cases = 0

    def __call__(self, holds: object, *case: object) -> None:
        """Count a case if `holds` is true. Otherwise raise AssertionError, showing `case`."""
        # A list or a sympy relation would pass as truthy, so accept only plain truth values.
        if type(holds).__name__ not in ("bool", "BooleanTrue", "BooleanFalse") or not holds:
            shown = ", ".join(f"graph {x.edges}" if hasattr(x, "edges") else repr(x) for x in case)
            raise AssertionError(
                f"{self._title}: case {self.cases + 1} gave {holds!r}, not True. {shown}".strip()
            )
        self.cases += 1


def symbolic(statement: str, claim: str) -> AbstractContextManager[Check]:
    """Record algebra proved for all values of its symbols. Each case is one step of a proof."""
    return _recording(statement, "symbolic", claim)


def exhaustive(statement: str, claim: str) -> AbstractContextManager[Check]:
    """Record a check of every case in a finite range, which `claim` must state."""
    return _recording(statement, "exhaustive", claim)


def instances(statement: str, claim: str) -> AbstractContextManager[Check]:
    """Record a check of chosen or sampled cases."""
    return _recording(statement, "instances", claim)


def refuted(statement: str, claim: str) -> AbstractContextManager[Check]:
    """Record witnesses against the statement itself. A flaw in its proof is `instances`."""
    return _recording(statement, "refuted", claim)


def cited(statement: str, source: str) -> None:
    """Record that the statement rests on `source`, and is not proved in the book."""
    _require_statement(statement)
    _show(Record(statement, KINDS["cited"], 1, source))


@contextmanager
def _recording(statement: str, kind: str, claim: str) -> Iterator[Check]:
    _require_statement(statement)
    title = f"{full_name(statement)} ({claim})"
    check = Check(title)
    yield check
    if not check.cases:
        raise AssertionError(f"{title}: the check ran on zero cases")
    _show(Record(statement, KINDS[kind], check.cases, claim))


def _require_statement(statement: str) -> None:
    named = isinstance(statement, str) and statement[:1].isalpha()
    if not named and statement not in STATEMENTS:
        raise ValueError(f'the paper has no statement {statement!r}; numbers look like "2.10"')


def _show(record: Record) -> None:
    ipython = sys.modules.get("IPython")
    if ipython and ipython.get_ipython():
        ipython.display.display(record, metadata={RECORD_KEY: asdict(record)})
    else:
        print(record)
