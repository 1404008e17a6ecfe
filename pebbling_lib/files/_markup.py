"""GML and GraphML."""

import re
from collections.abc import Iterator
from xml.etree import ElementTree

import networkx as nx

from ._building import build_declared, note_extras
from ._limits import check_size
from ._source import Source

GML_OPENING = r"^[ \t]*graph\s*\[(?=\s*[A-Za-z#\]])"
XML_OPENING = r"^[ \t]*<(?:\?xml|!--|!DOCTYPE|(?:\w+:)?graphml\b)"


def read_gml(source: Source) -> Iterator[nx.Graph]:
    start = found.start() if (found := re.search(GML_OPENING, source.text, re.M)) else 0
    has_preamble = re.match(r"\s*(Creator|Version)\b", source.text)
    text = source.text if has_preamble else source.starting_at(GML_OPENING)
    check_size(len(re.findall(r"\bnode\s*\[", source.text[start:])))
    # networkx refuses a repeated edge, except in a multigraph, and misreads quotes in comments.
    text = re.sub(GML_OPENING, "graph [ multigraph 1 ", text, count=1, flags=re.M)
    text = re.sub(r'("[^"]*")|#.*', lambda token: (token[1] or "").replace("\n", " "), text)
    try:
        G = nx.parse_gml(text.split("\n"), label=None)
    except (nx.NetworkXError, AttributeError, TypeError, IndexError, ValueError) as error:
        reason = re.sub(r"at \((\d+), \d+\)", r"on line \1", str(error).splitlines()[0][-200:])
        raise ValueError(f"it is not valid GML: {reason}") from None
    weighted = any({"weight", "value"} & set(data) for _, _, data in G.edges(data=True))
    note_extras(source, G.is_directed(), weighted)
    names = [data.get("label", data.get("name")) for _, data in G.nodes(data=True)]
    yield build_declared(source, list(G), G.edges(), names)


def read_graphml(source: Source) -> Iterator[nx.Graph]:
    """networkx's reader would drop all graphs but the first, and invent undeclared vertices."""
    if "<!ENTITY" in source.text:
        raise ValueError("it defines XML entities, which are not read")
    text = re.sub(r"<\?xml\s[^>]*>", "", source.starting_at(XML_OPENING), count=1)
    try:
        root = ElementTree.fromstring(text)
    except ElementTree.ParseError as error:
        raise ValueError(f"it is not valid XML: {error}") from None
    if (kind := root.tag.rpartition("}")[2]) != "graphml":
        raise ValueError(f"it is XML of the kind <{kind}>, not GraphML")
    meaning = {key.get("id"): key.get("attr.name", "").lower() for key in root.findall("{*}key")}

    def data(element: ElementTree.Element) -> dict[str | None, str | None]:
        return {meaning.get(entry.get("key")): entry.text for entry in element.findall("{*}data")}

    for graph in root.findall("{*}graph"):
        if graph.findall(".//{*}graph") or graph.findall("{*}hyperedge"):
            raise ValueError("it has nested graphs or hyperedges, which are not read")
        nodes, edges = graph.findall("{*}node"), graph.findall("{*}edge")
        directed = graph.get("edgedefault") == "directed"
        directed |= any(edge.get("directed") == "true" for edge in edges)
        note_extras(source, directed, any("weight" in data(edge) for edge in edges))
        ids = [node.get("id") for node in nodes]
        # igraph and yEd number the vertices n0, n1, ..., and keep their names apart.
        names = [
            data(node).get("name") or data(node).get("label") or node.findtext(".//{*}NodeLabel")
            for node in nodes
            if re.fullmatch(r"n[0-9]+", node.get("id", ""))
        ]
        pairs = [(edge.get("source"), edge.get("target")) for edge in edges]
        yield build_declared(source, ids, pairs, names)
