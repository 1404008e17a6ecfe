"""graph6 and sparse6: a graph on each line."""

import re
from collections.abc import Iterator
from math import isqrt

import networkx as nx

from ._building import build
from ._limits import check_size
from ._source import Source

HEADER = re.compile(r">>(?:graph6|sparse6)<<")
BITS_SET = bytes(max(0, byte - 63).bit_count() for byte in range(256))


def read_codes(source: Source) -> Iterator[nx.Graph]:
    started = False
    for line in source.lines():
        if not (code := bare_code(line.text)):
            continue
        if not started and is_title(code):
            source.note(line.skipped("a title"))
            continue
        if reason := fault(code):
            raise line.error(f"is not graph6 or sparse6: {reason}")
        started = True
        yield _sparse6(source, code) if code.startswith(":") else _graph6(code)


def bare_code(line: str) -> str:
    return HEADER.sub("", line).partition(" # ")[0].strip().strip("\"'")


def is_title(code: str) -> bool:
    """A code has no spaces, so a line with some is prose, unless it is a row of codes."""
    words = code.split()
    return len(words) > 1 and bool(re.search(r"[^\W\d]{3}", code)) and any(map(fault, words))


def fault(code: str) -> str | None:
    """Say why this is not a code. networkx would decode many such strings to some graph."""
    if code.startswith(("&", ";")):
        return "digraph6 and incremental sparse6 are not read"
    body = code.removeprefix(":")
    if stray := re.search(r"[^?-~]", body):
        return f"it has the character {stray[0]!r}"
    n, data = _order(body)
    if n <= 0:
        return "it has no vertices"
    if body == code:
        length, padding = divmod(n * (n - 1) // 2 + 5, 6)
        if len(data) != length:
            return f"{n} vertices take {len(code) - len(data) + length} characters, not {len(code)}"
        if data and (ord(data[-1]) - 63) % 2 ** (5 - padding):
            return "its last character has bits past the last pair of vertices"
    return None


def _order(body: str) -> tuple[int, str]:
    start, end = (2, 8) if body.startswith("~~") else (1, 4) if body.startswith("~") else (0, 1)
    digits = reversed(body[start:end]) if len(body) >= end else ""
    return sum((ord(digit) - 63) << 6 * i for i, digit in enumerate(digits)), body[end:]


def _graph6(code: str) -> nx.Graph:
    """Visit only the bits that are set: networkx visits all 50 million at 10,000 vertices."""
    n, data = _order(code)
    check_size(n, sum(data.encode().translate(BITS_SET).replace(b"\0", b"")))
    G: nx.Graph = nx.empty_graph(n)
    for character in re.finditer(r"[^?]", data):
        for bit in range(6):
            if (ord(character[0]) - 63) & (32 >> bit):
                pair = 6 * character.start() + bit
                v = (1 + isqrt(1 + 8 * pair)) // 2
                G.add_edge(pair - v * (v - 1) // 2, v)
    return G


def _sparse6(source: Source, code: str) -> nx.Graph:
    n, data = _order(code[1:])
    # Each step takes this many bits, and at most n steps are not edges.
    steps = 6 * len(data) // (1 + max(1, (n - 1).bit_length()))
    check_size(n, steps - n - 6)
    G = nx.from_sparse6_bytes(code.encode())
    return build(source, map(str, G), [(str(u), str(v)) for u, v in G.edges()])
