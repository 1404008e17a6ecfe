"""Drop scripts that Jupyter Book adds to every page and that this book does not use."""

from typing import Any

from sphinx.application import Sphinx


def strip_thebe(app: Sphinx, page: str, template: str, context: dict[str, Any], _: object) -> None:
    for kind in ("script_files", "css_files"):
        context[kind][:] = [
            asset
            for asset in context[kind]
            if "thebe" not in f"{asset.filename} {asset.attributes}".lower()
        ]


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("html-page-context", strip_thebe, priority=900)
    return {"parallel_read_safe": True}
