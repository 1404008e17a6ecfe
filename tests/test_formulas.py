import pytest
from sympy import Rational, lambdify, symbols

from pebbling_lib import formulas
from pebbling_lib.algebra import always_equal, always_nonnegative, always_positive

k, t = symbols("k t", integer=True, positive=True)
j = symbols("j", integer=True, nonnegative=True)


def test_symbols_and_numbers_give_the_same_value():
    assert formulas.odd_cycle(k, t).subs({k: 40, t: 3}) == formulas.odd_cycle(40, 3)
    assert formulas.radius_bound(5, 3) == Rational(31, 3)
    assert formulas.tree([], t) == t


@pytest.mark.parametrize("bad", [0, -1, 1.5, Rational(3, 2), "2", True])
def test_formulas_refuse_what_is_not_a_positive_integer(bad):
    with pytest.raises(ValueError, match="t must be an integer"):
        formulas.even_cycle(2, bad)


@pytest.mark.parametrize(
    "false_somewhere",
    [2**k - k**2, 2**k - 3, 2**j - 2, 1000 - k, (-1) ** k, 3 - 2**k, 2 ** (1 - k) - 1, 2**k - 2**t],
)
def test_a_false_inequality_is_never_proved(false_somewhere):
    value = lambdify([k, t, j], false_somewhere, "math")
    assert any(value(a, b, 0) < 0 for a in (1, 3, 1001) for b in (1, 2))
    assert not always_nonnegative(false_somewhere)


def test_strict_and_weak_inequalities_differ():
    assert always_nonnegative(2**j - 1) and not always_positive(2**j - 1)


def test_an_identity_that_holds_only_at_first_is_not_proved():
    assert not always_equal((k - 1) * (k - 2) * (k - 3), 0)
