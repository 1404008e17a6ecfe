"""What a chapter shows: drawings, tables and plots that suit both light and dark pages."""

from ._drawing import Drawing, draw
from ._html import Html, row, slider, table
from ._layout import columns, rings
from ._plots import plot

__all__ = ["Drawing", "Html", "columns", "draw", "plot", "rings", "row", "slider", "table"]
