"""Which format a file is in. Its contents decide, as names such as graph.txt say nothing."""

import re
from itertools import islice
from pathlib import PurePath

from ._adjacency import split_at_colon
from ._codes import HEADER, bare_code, fault, is_title
from ._dimacs import PROBLEM
from ._json import JSON_OPENING
from ._markup import GML_OPENING, XML_OPENING
from ._source import Source

OPENINGS = {
    "graphml": XML_OPENING,
    "gml": GML_OPENING,
    "dimacs": rf"{PROBLEM}|\A(?:c\b.*\n)*(?:e [0-9]+ [0-9]+\s*)+\Z",
    "adjlist": r"\A\s*\{\s*[\w'(][^\n{}\[]*:\s*[\[({]",  # a printed dict
    "json": rf'{JSON_OPENING}[^"\n]*"\s*:',
}
# Read as tables, these would give some graph, but not the one meant.
FOREIGN = {
    "DOT": r"^[ \t]*(?:strict\s+)?(?:di)?graph\b[^\n{]*\n?\{(?!\}|')",
    "Pajek": r"(?i)^\*(?:vertices|edges|arcs)\b",
    "Matrix Market": r"^%%MatrixMarket",
    "LEDA": r"^LEDA\.GRAPH",
    "TGF": r"\A(?:[0-9]+(?: .*)?\n)+#\n[0-9]+ [0-9]",
    "planar_code": r"^>>planar_code",
}
FOREIGN_SUFFIXES = {".tgf": "TGF", ".sif": "SIF", ".metis": "METIS"}
# For contents that show nothing, or are too damaged to.
SUFFIXES = {
    ".g6": "graph6",
    ".graph6": "graph6",
    ".s6": "sparse6",
    ".sparse6": "sparse6",
    ".gml": "gml",
    ".graphml": "graphml",
    ".dimacs": "dimacs",
    ".col": "dimacs",
    ".adjlist": "adjlist",
}


def detect(source: Source, name: str) -> str | None:
    """Return the format, or None for a table, whose cells will tell what kind it is."""
    suffix = PurePath(name.lower().removesuffix(".gz")).suffix
    start = source.text[:100_000]
    for format, opening in OPENINGS.items():
        if re.search(opening, start, re.MULTILINE):
            return format
    foreign = (kind for kind, opening in FOREIGN.items() if re.search(opening, start, re.MULTILINE))
    if kind := next(foreign, FOREIGN_SUFFIXES.get(suffix)):
        raise ValueError(f"{kind} files are not read; save it as an edge list or as GraphML")
    if suffix in SUFFIXES:
        return SUFFIXES[suffix]
    lines = [line.text for line in islice(source.lines(), 50)]
    if HEADER.search(start) or _are_codes(lines):
        return "graph6"
    with_colon = [split_at_colon(line) is not None for line in lines]
    return "adjlist" if lines and with_colon[-1] and 2 * sum(with_colon) >= len(lines) else None


def _are_codes(lines: list[str]) -> bool:
    codes = [bare_code(line) for line in lines]
    if codes and not fault(codes[-1]):
        codes = [code for code in codes[:3] if not is_title(code)] + codes[3:]
    valid = sum(not fault(code) for code in codes)
    # Lines with nothing that could separate two labels can only be codes, however damaged.
    unbroken = all(re.fullmatch(r"[:;&]?[?-Z^-z~][^\s,;|:>\-–—→]*", code) for code in codes)
    return bool(codes) and (2 * valid > len(codes) or unbroken)
