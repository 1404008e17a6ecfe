"""Execute a chapter in a fresh kernel."""

import os
import re
from dataclasses import dataclass
from pathlib import Path
from time import monotonic

from myst_nb.core.read import read_myst_markdown_notebook
from nbclient import NotebookClient
from nbclient.exceptions import CellExecutionError, CellTimeoutError, DeadKernelError
from nbformat import NotebookNode

from ..evidence import Record
from .status import records_in

SECONDS_PER_CELL = 600


@dataclass(frozen=True)
class Outcome:
    records: list[Record]
    error: str | None
    seconds: float


def read(chapter: Path) -> NotebookNode:
    notebook: NotebookNode = read_myst_markdown_notebook(chapter.read_text(encoding="utf-8"))
    return notebook


def kernel_path() -> str:
    """A PYTHONPATH under which a kernel imports this copy of the library, and no other."""
    here = str(Path(__file__).resolve().parents[2])
    return os.pathsep.join(filter(None, [here, os.environ.get("PYTHONPATH")]))


def run(chapter: Path) -> Outcome:
    """Run every cell. The records made before a failure are kept."""
    start, notebook, error = monotonic(), read(chapter), None
    client = NotebookClient(
        notebook,
        timeout=SECONDS_PER_CELL,
        resources={"metadata": {"path": str(chapter.parent)}},
        extra_arguments=["--log-level=ERROR"],
    )
    try:
        client.execute(env=os.environ | {"PYTHONPATH": kernel_path()})
    except CellExecutionError as failure:
        error = re.sub(r"\x1b\[[0-9;]*m", "", f"{failure.ename}: {failure.evalue}")
        ran = [cell for cell in notebook.cells if cell.get("execution_count")]
        error += "\nin the cell\n" + "\n".join(
            f"    {line}" for line in ran[-1].source.splitlines()
        )
    except (CellTimeoutError, DeadKernelError) as failure:
        error = str(failure)
    return Outcome(records_in(notebook), error, monotonic() - start)
