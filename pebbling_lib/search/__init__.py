"""Exact answers from the definitions. Nothing here knows a formula of the paper."""

from .numbers import (
    WorstCase,
    largest_unsolvable,
    pebbling_number,
    target_pebbling_number,
    unsolvable_distributions,
    worst_case,
)
from .solutions import cheapest_solution, is_reachable, solve

__all__ = [
    "WorstCase",
    "cheapest_solution",
    "is_reachable",
    "largest_unsolvable",
    "pebbling_number",
    "solve",
    "target_pebbling_number",
    "unsolvable_distributions",
    "worst_case",
]
