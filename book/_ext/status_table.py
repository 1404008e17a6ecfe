"""``{status-table}``: the paper's statements, with the evidence that this build recorded."""

from contextlib import suppress
from pathlib import Path
from typing import Any

from docutils import nodes
from jupyter_cache import get_cache
from paper_numbers import label_of
from sphinx.application import Sphinx
from sphinx.environment import BuildEnvironment
from sphinx.util.docutils import SphinxDirective
from sphinx.util.logging import getLogger
from sphinx.util.nodes import make_refnode

from pebbling_lib._book.chapters import chapters
from pebbling_lib._book.running import read
from pebbling_lib._book.status import records_in, totals
from pebbling_lib._statements import STATEMENTS, full_name
from pebbling_lib.evidence import SHORT_KINDS, Record


class Placeholder(nodes.General, nodes.Element):
    """Stands for the table until every chapter has run."""


class StatusTable(SphinxDirective):
    def run(self) -> list[nodes.Node]:
        return [Placeholder()]


def recorded(env: Any) -> list[Record]:
    """Ask the execution cache: the copies in jupyter_execute have no outputs after a warm build."""
    cache, records = get_cache(env.mystnb_config.execution_cache_path), []
    for chapter in chapters(Path(env.srcdir)):
        with suppress(KeyError):  # not executed; `statement_row` warns if that matters
            records += records_in(cache.merge_match_into_notebook(read(chapter))[1])
    return records


def table_row(*cells: list[nodes.Node]) -> nodes.row:
    return nodes.row("", *(nodes.entry("", nodes.paragraph("", "", *cell)) for cell in cells))


def statement_row(app: Sphinx, docname: str, number: str, records: list[Record]) -> nodes.row:
    name: nodes.Node = nodes.strong(text=full_name(number))
    if entry := getattr(app.env, "proof_list", {}).get(label_of(number)):
        name = make_refnode(app.builder, docname, entry["docname"], entry["label"], name)
    about = [name, nodes.inline(text=STATEMENTS[number][1], classes=["about"])]
    erratum = app.env.domaindata["std"]["anonlabels"].get(f"erratum-{number.replace('.', '-')}")
    if erratum:
        link = make_refnode(app.builder, docname, erratum[0], erratum[1], nodes.Text("erratum"))
        about[1:1] = [nodes.Text(" ("), link, nodes.Text(")")]
    evidence: list[nodes.Node] = []
    for total in totals(records, number):
        classes = ["evidence-tag", SHORT_KINDS[total.kind]]
        evidence += [nodes.inline(text=f"{total.kind}: {total.count()}", classes=classes)]
        evidence += [nodes.Text(" ")]
    if entry and not evidence:
        getLogger(__name__).warning(f"{full_name(number)} is stated, but has no evidence")
    return table_row(about, evidence or [nodes.emphasis(text="no evidence recorded")])


def fill_in(app: Sphinx, doctree: nodes.document, docname: str) -> None:
    for placeholder in list(doctree.findall(Placeholder)):
        records = recorded(app.env)
        head = nodes.thead("", table_row([nodes.Text("Statement")], [nodes.Text("Evidence")]))
        body = nodes.tbody("", *(statement_row(app, docname, n, records) for n in STATEMENTS))
        widths = [nodes.colspec(colwidth=1), nodes.colspec(colwidth=1)]
        group = nodes.tgroup("", *widths, head, body, cols=2)
        placeholder.replace_self(nodes.table("", group, classes=["status-table"]))


def always_rewrite_front_page(app: Sphinx, env: BuildEnvironment) -> list[str]:
    return [app.config.root_doc]


def setup(app: Sphinx) -> dict[str, Any]:
    app.add_directive("status-table", StatusTable)
    app.connect("env-updated", always_rewrite_front_page)
    app.connect("doctree-resolved", fill_in)
    return {"parallel_read_safe": True}
