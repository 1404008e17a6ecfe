"""The status of each statement, gathered from the records in executed notebooks."""

from collections.abc import Iterable, Mapping
from typing import Any

from .._statements import STATEMENTS, full_name
from ..evidence import KINDS, RECORD_KEY, Record


def records_in(notebook: Mapping[str, Any]) -> list[Record]:
    outputs = (output for cell in notebook["cells"] for output in cell.get("outputs", ()))
    metadata = (output.get("metadata", {}) for output in outputs)
    return [Record(**entry[RECORD_KEY]) for entry in metadata if RECORD_KEY in entry]


def totals(records: Iterable[Record], statement: str) -> list[Record]:
    """Add up one statement's records, to one for each kind of evidence that it has."""
    cases = dict.fromkeys(KINDS.values(), 0)
    for record in records:
        if record.statement == statement:
            cases[record.kind] += record.cases
    return [Record(statement, kind, total, "") for kind, total in cases.items() if total]


def text_table(records: list[Record], statements: Iterable[str]) -> str:
    lines = []
    for statement in statements:
        about = STATEMENTS[statement][1] if statement in STATEMENTS else "Beyond the paper"
        lines.append(f"{full_name(statement):<18} {about}")
        evidence = [f"{total.kind:<30} {total.count()}" for total in totals(records, statement)]
        lines += [f"{'':<21}{line}" for line in evidence or ["no evidence recorded"]]
    return "\n".join(lines)
