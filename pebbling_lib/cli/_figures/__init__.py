"""`--draw`: an answer as a picture, in the format that the file's name asks for."""

import os
from html import escape
from pathlib import Path
from tempfile import TemporaryFile

import networkx as nx

from .._output import note, require_extra
from .scene import Figure

__all__ = ["Figure", "check_destination", "check_order", "save"]

SUFFIXES = (".svg", ".png", ".pdf", ".html", ".tikz", ".tex")


def check_destination(name: str, graph_file: str) -> None:
    """Refuse before the search what could not be saved after it."""
    path = Path(name)
    if path.suffix.lower() not in SUFFIXES:
        raise ValueError(f"--draw: the file's name must end in {', '.join(SUFFIXES)}; got {name!r}")
    if path.suffix.lower() in (".png", ".pdf"):
        require_extra("plots", f"a {path.suffix} drawing", "matplotlib")
    if path.exists() and os.path.exists(graph_file) and path.samefile(graph_file):
        raise ValueError(f"--draw: {name} is the graph's own file, and would be overwritten")
    if path.is_dir():
        raise ValueError(f"--draw: {name} is a folder")
    try:
        TemporaryFile(dir=path.parent).close()
    except OSError as error:
        raise ValueError(f"--draw: cannot write in {path.parent}: {error.strerror}") from None


def check_order(G: nx.Graph) -> None:
    from ...show._drawing import MOST_VERTICES

    if len(G) > MOST_VERTICES:
        raise ValueError(f"--draw holds at most {MOST_VERTICES} vertices, got {len(G):,}")


def save(name: str, number: int, G: nx.Graph, figure: Figure) -> None:
    """Write the picture. Those of several graphs are numbered: out-1.svg, out-2.svg, ..."""
    path = Path(name)
    path = path.with_stem(f"{path.stem}-{number}") if number else path
    path.write_bytes(_render(path.suffix.lower(), G, figure))
    note(f"drawn in {path}")


def _render(suffix: str, G: nx.Graph, figure: Figure) -> bytes:
    from ...show import draw
    from . import tikz
    from .scene import Scene

    if suffix in (".png", ".pdf"):
        from .printed import render

        return render(Scene(G, figure), suffix[1:])
    if suffix in (".tikz", ".tex"):
        return tikz.picture(Scene(G, figure)).encode(errors="replace")
    drawing = draw(G, *figure)
    if suffix == ".svg":
        return drawing.svg.encode(errors="replace")
    head = f'<meta charset="utf-8"><title>{escape(drawing.text[:80])}</title>'
    return f'<!doctype html>\n<html lang="en">{head}{drawing.svg}</html>\n'.encode(errors="replace")
