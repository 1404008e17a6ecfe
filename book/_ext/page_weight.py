"""Keep a page under 2 MB. As the theme and MathJax come, their scripts alone are more than that."""

import re
from typing import Any

from sphinx.application import Sphinx
from sphinx.config import Config


def load_mathjax_in_parts(app: Sphinx, config: Config) -> None:
    """TeX in, HTML and MathML for screen readers out: two thirds the size of the bundle."""
    # On every page, as a title with a formula in it is on every page, in the list of chapters.
    app.set_html_assets_policy("always")
    config.mathjax_path = "mathjax/startup.js"
    parts = ["input/tex", "output/chtml", "a11y/assistive-mml"]
    config.mathjax3_config = (config.mathjax3_config or {}) | {"loader": {"load": parts}}


def drop_unused_files(app: Sphinx) -> None:
    """Some of these are written into the theme's templates, where no setting reaches them."""
    if not (templates := getattr(app.builder, "templates", None)):
        return
    render = templates.render

    def render_lightly(template: str, context: dict[str, Any]) -> str:
        html = render(template, context)
        unused = ["fontawesome"]  # the icons come as a font too, at a tenth of the size
        if context.get("pagename") != "search":
            unused += ["searchindex", "searchtools", "language_data"]
        if 'class="sd-' not in html:
            unused += ["design-tabs", r"sphinx-design\.min"]
        address = rf'"[^"]*\b(?:{"|".join(unused)})\.(?:js|css)\b[^>]*>'
        return re.sub(f"<script [^>]*src={address}</script>|<link [^>]*href={address}", "", html)

    templates.render = render_lightly


def setup(app: Sphinx) -> dict[str, Any]:
    app.connect("config-inited", load_mathjax_in_parts)
    app.connect("builder-inited", drop_unused_files)
    return {"parallel_read_safe": True}
