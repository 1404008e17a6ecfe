"""Graphs from files, as people save them.

Every reader keeps one rule. What a file shows plainly is read; what had to be assumed is reported;
and what could mean two different graphs is refused, with the line and the option that settles it.
"""

from ._reading import FORMATS, read_graph, read_graphs

__all__ = ["FORMATS", "read_graph", "read_graphs"]
