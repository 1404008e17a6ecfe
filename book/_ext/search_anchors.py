"""Send search results for index entries to their section.

The search page quotes the text at each result's anchor. It throws an error if there is none, as
for an ``{index}`` entry, or if the anchor is no CSS selector, as ``theorem-2.7`` is not.
"""

import re
from typing import Any

from docutils import nodes
from sphinx import addnodes
from sphinx.application import Sphinx

UNQUOTABLE = re.compile(r"index-\d+|[a-z]+-\d\.\d+")


def section_around(node: nodes.Element) -> nodes.Element:
    return node if isinstance(node, nodes.section) else section_around(node.parent)


def retarget(app: Sphinx, doctree: nodes.document) -> None:
    """This runs after the index page has taken its exact anchors."""
    for index in doctree.findall(addnodes.index):
        for i, (kind, words, anchor, *rest) in enumerate(index["entries"]):
            if UNQUOTABLE.fullmatch(anchor):
                section = section_around(doctree.ids.get(anchor, index))
                index["entries"][i] = (kind, words, section["ids"][0], *rest)


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("doctree-read", retarget)
    return {"parallel_read_safe": True}
