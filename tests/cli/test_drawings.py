"""`--draw`, in each format, with labels that are markup in each."""

import json
import re
import shutil
import subprocess
from pathlib import Path
from xml.etree import ElementTree

import pytest
from matplotlib.image import imread

LABELS = ["<script>&", r"\input{x}", r"$\bad$ 5% #1", "a_b^c~]", '"--`|', "two\nlines"]
STAR = json.dumps({"edges": [["hub", label] for label in LABELS]})
SOLVE = "solve - --pebbles hub=4 --target '<script>&=2' --draw"


def test_svg_and_html(pebbling):
    assert [pebbling(f"{SOLVE} out.{kind}", STAR).status for kind in ("svg", "html")] == [0, 0]
    texts = {element.text for element in ElementTree.parse("out.svg").iterfind(".//{*}text")}
    assert {"<script>&: needs 2", "4", "×2", *LABELS[1:-1]} <= texts
    page = Path("out.html").read_text(encoding="utf-8")
    assert "<svg" in page and "<script" not in page


def test_png_and_pdf(pebbling):
    assert [pebbling(f"{SOLVE} out.{kind}", STAR).status for kind in ("PNG", "pdf")] == [0, 0]
    pixels = (imread("out.PNG")[..., :3] * 255).round().reshape(-1, 3)
    for colour in ("F5B942", "2F81D6", "D9622B"):  # a pile, the target and a move
        assert (pixels == list(bytes.fromhex(colour))).all(axis=1).sum() > 100
    assert Path("out.pdf").read_bytes().startswith(b"%PDF")


def test_tikz(pebbling):
    assert pebbling(f"{SOLVE} out.tikz", STAR).status == 0
    code = Path("out.tikz").read_text(encoding="utf-8")
    assert [code.count(part) for part in ("[vertex", "[link]", "[move]", r"\times 2")] == [
        7,
        6,
        1,
        1,
    ]
    assert r"{\textbackslash{}input\{x\}}" in code and r"{\$\textbackslash{}bad\$ 5\% \#1}" in code
    assert re.search(r"\[vertex, pile\] .* \{4\};", code)


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="needs pdflatex with TikZ")
def test_tikz_compiles(pebbling):
    pebbling(f"{SOLVE} out.tex", STAR)
    body = r"\begin{document}\input{out}\input{out}\end{document}"
    Path("paper.tex").write_text(r"\documentclass{article}\usepackage{tikz}" + body)
    latex = subprocess.run(
        ["pdflatex", "-halt-on-error", "paper"], input="", capture_output=True, text=True
    )
    assert latex.returncode == 0, latex.stdout


@pytest.mark.parametrize("kind", ["svg", "png", "tikz"])
def test_several_graphs_get_numbered_files(pebbling, kind):
    assert pebbling(f"optimal - --fractional --draw out.{kind}", "@\nBg").status == 0
    assert sorted(file.name for file in Path().iterdir()) == [f"out-1.{kind}", f"out-2.{kind}"]
