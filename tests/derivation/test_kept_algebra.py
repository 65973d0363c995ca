"""The algebra of one variant serves the next, and carries none of its numbers over."""

import math

import pytest

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import PI, Quantity, exact
from grader.derivation.expressions.sympy_forms import TooHardError, kept
from grader.quantities.units import unit


def given(symbol, value, **fields):
    return Quantity(symbol, unit(""), value, serial=0, **fields)


@pytest.mark.parametrize(("torque", "stress"), [(500.0, 40e6), (1200.0, 75e6)])
def test_one_equation_gives_each_variant_its_own_root(torque, stress):
    d = given("d", 0.05, rests_on=frozenset("d"))
    [root] = algebra.roots(16 * given("T", torque) / (PI * d**3), given("τ", stress), d)
    assert exact(root) == pytest.approx((16 * torque / (math.pi * stress)) ** (1 / 3))


def test_a_formula_that_is_too_hard_is_tried_once_and_refused_every_time():
    tried = []

    @kept
    def refuse(formula):
        tried.append(formula)
        raise TooHardError

    for _ in range(2):
        with pytest.raises(TooHardError):
            refuse("x")
    assert tried == ["x"]
