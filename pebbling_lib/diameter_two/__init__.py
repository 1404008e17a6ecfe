"""Polynomial algorithms for graphs of diameter two: Theorems 2.7, 2.15 and 2.16, repaired."""

from ._placing import Stage, place_pebbles, stages
from ._recognition import has_diameter_two, pebbling_number, unsolvable_witness

__all__ = [
    "Stage",
    "has_diameter_two",
    "pebbling_number",
    "place_pebbles",
    "stages",
    "unsolvable_witness",
]
