"""JSON: node-link objects, as networkx and D3 write them, and plain maps to neighbours."""

import json
import re
from collections.abc import Iterator
from typing import Any

import networkx as nx

from ._building import build, build_declared, label_text, note_extras
from ._source import Source, excerpt

JSON_OPENING = r'^[ \t]*(?:\[\s*)?\{\s*"'
EDGE_KEYS = ("edges", "links")
END_KEYS = (("source", "target"), ("from", "to"))


def read_json(source: Source) -> Iterator[nx.Graph]:
    for value in _values(source):
        if not isinstance(value, list):
            yield _graph(source, value)
        elif all(isinstance(item, dict) and "nodes" in item for item in value):
            yield from (_graph(source, item) for item in value)
        else:
            yield _graph(source, {"edges": value})


def _values(source: Source) -> Iterator[Any]:
    """Iterate over the documents in a file, which may hold one on each line."""
    text = re.sub(r"(?m)^[ \t]*(#|//).*", "", source.starting_at(r"^[ \t]*[\[{]"))
    decoder, end = json.JSONDecoder(object_pairs_hook=_without_repeats), 0
    while start := re.compile(r"\S").search(text, end):
        try:
            value, end = decoder.raw_decode(text, start.start())
        except json.JSONDecodeError as error:
            raise ValueError(f"it is not valid JSON: {error}") from None
        yield value


def _without_repeats(pairs: list[tuple[str, Any]]) -> dict[str, Any]:
    found: dict[str, Any] = {}
    for key, value in pairs:
        if found.setdefault(key, value) is not value and found[key] != value:
            raise ValueError(f"an object has two values for {excerpt(key)}")
    return found


def _graph(source: Source, value: Any) -> nx.Graph:
    if not isinstance(value, dict):
        raise ValueError('expected a JSON object with "nodes" and "edges"')
    if {"nodes", "vertices", *EDGE_KEYS} & set(value):
        return _node_link(source, value)
    if not all(isinstance(near, list) and dict not in map(type, near) for near in value.values()):
        raise ValueError('expected "nodes" and "edges", or a list of neighbours for each vertex')
    edges = [(label_text(u), label_text(v)) for u, near in value.items() for v in near]
    return build(source, map(label_text, value), edges, mirrored=True)


def _node_link(source: Source, value: dict[str, Any]) -> nx.Graph:
    lists = [value[key] for key in EDGE_KEYS if key in value]
    nodes = value.get("nodes", value.get("vertices", []))
    if len(lists) != 1 or not isinstance(lists[0], list) or not isinstance(nodes, list):
        raise ValueError('expected a list of "nodes", and one list of "edges" or "links"')
    edges = [_ends(edge) for edge in lists[0]]
    weighted = any(isinstance(e, dict) and {"weight", "value"} & set(e) for e in lists[0])
    note_extras(source, value.get("directed") in (True, "true"), weighted)
    if not nodes:
        return build(source, [], [(label_text(u), label_text(v)) for u, v in edges])
    ids = [_id(node) for node in nodes]
    # In D3's older style, an edge gives the positions of its ends in a list of named nodes.
    numbered = all(type(end) is int for edge in edges for end in edge)
    named = not any(isinstance(key, int | float) or str(key).isdecimal() for key in ids)
    if edges and numbered and named:
        source.note("the ends of edges read as positions in the list of nodes, from 0")
        return build_declared(source, range(len(ids)), edges, ids)
    return build_declared(source, ids, edges)


def _id(node: Any) -> Any:
    if isinstance(node, dict):
        return next((node[key] for key in ("id", "key", "name", "label") if key in node), None)
    return node


def _ends(edge: Any) -> tuple[Any, Any]:
    if isinstance(edge, list) and len(edge) == 2:
        return edge[0], edge[1]
    for u, v in END_KEYS if isinstance(edge, dict) else ():
        if u in edge and v in edge:
            return _id(edge[u]), _id(edge[v])
    raise ValueError(f'the edge {excerpt(json.dumps(edge))} lacks a "source" or a "target"')
