"""The paper's closed forms. Give them numbers to get exact numbers, or symbols to get algebra."""

from collections.abc import Sequence
from typing import Any, TypeAlias

from sympy import Expr, Integer, sympify

__all__ = ["even_cycle", "odd_cycle", "radius_bound", "tree"]

Value: TypeAlias = Any  # an int or a sympy expression
TWO = Integer(2)


def tree(sizes: Sequence[Value], t: Value = 1) -> Expr:
    """Theorem 2.1: π_t of a rooted tree whose maximal path partition has these sizes.

    >>> tree([3, 2, 1], t=2)
    20
    """
    longest, *others = [_at_least(1, a, "a path size") for a in sizes] or [0]
    return TWO**longest * _at_least(1, t, "t") + sum(TWO**a - 1 for a in others)


def even_cycle(k: Value, t: Value = 1) -> Expr:
    """Proposition 2.3: π_t of the cycle on 2k vertices.

    >>> even_cycle(3, t=2)
    16
    """
    return TWO ** _at_least(1, k, "k") * _at_least(1, t, "t")


def odd_cycle(k: Value, t: Value = 1) -> Expr:
    """Proposition 2.3: π_t of the cycle on 2k + 1 vertices.

    >>> [odd_cycle(k) for k in range(1, 6)]
    [3, 5, 11, 21, 43]
    """
    k, t = _at_least(1, k, "k"), _at_least(1, t, "t")
    return (2 ** (k + 2) - (-1) ** k) / 3 + 2**k * (t - 1)


def radius_bound(n: Value, d: Value, t: Value = 1) -> Expr:
    """Theorem 2.4: a bound on π_t at a root that has all n vertices within distance d.

    >>> radius_bound(n=6, d=2)
    17/2
    """
    n, d, t = _at_least(1, n, "n"), _at_least(1, d, "d"), _at_least(1, t, "t")
    return (2**d - 1) / d * (n - 1) + 2**d * (t - 1) + 1


def _at_least(least: int, value: Value, name: str) -> Expr:
    """Refuse what is known not to be an integer of that size; a bare symbol may be one."""
    if isinstance(value, int | Expr) and not isinstance(value, bool):
        exact = sympify(value)
        if not (exact.is_Float or exact.is_integer is False or (exact - least).is_negative):
            return exact
    raise ValueError(f"{name} must be an integer of at least {least}, got {value!r}")
