"""The integral of dx/GJ along a member whose diameter varies linearly."""

import math

from grader.derivation.expressions.formulas import ONE, PI, ZERO, Expr, Letter, X, exact, product
from grader.derivation.expressions.symbols import Displayed, Integral, PowerIntegral
from grader.derivation.sections.cuts import Cone
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace


def twist(cone: Cone, first: Expr, last: Expr, length: Expr, torque: Expr, G: Expr) -> Expr:
    """The twist of a length over which the diameter goes from `first` to `last`."""
    above, below, power = cone.divisor * torque * length, product([PI, G, *cone.factors]), cone.power - 1
    if math.isclose(exact(first), exact(last), rel_tol=1e-6):
        # The integral as it is worked would be 0/0, so its common factor is cancelled.
        terms = (first**each * last ** (power - 1 - each) for each in range(1, power - 1))
        mixed = sum(terms, first ** (power - 1)) + last ** (power - 1)
        return above * mixed / (power * below * first**power * last**power)
    small, large = sorted((first, last), key=exact)
    common = math.gcd(cone.divisor, power)
    above, below = cone.divisor // common * torque * length, power // common * below
    return above / (below * (large - small)) * _between(small, large, power)


def _between(first: Expr, last: Expr, power: int) -> Expr:
    return 1 / first**power - 1 / last**power


def working(work: Workspace, member: str, cone: Cone, ends: tuple[Expr, Expr], L: Expr, G: Expr) -> Remark:
    """Add the steps from d(x) to the integral's value, and return the last."""
    (first, last), power = ends, cone.power
    over_x = Letter(PowerIntegral("d(x)", power, "x", ZERO, L))
    whole = Letter(Integral("flexibility", work.position(L), tapered=True))
    # Written from the smaller diameter to the larger, no factor is negative.
    small, large = sorted(ends, key=exact)
    sense = 1 if small is first else -1
    rows = [Relation(Letter("d(x)"), "=", first + (large - small) / L * X * sense)]
    diameter = work.graph.remark(Reason(Stage.FLEXIBILITY, cone.why.about(member=member)), rows)
    rows = [Relation(whole, "=", cone.divisor / product([PI, G, *cone.factors]) * over_x)]
    law = work.graph.remark(Reason(Stage.FLEXIBILITY, Because("slices_of_a_taper")), rows, [diameter])
    if math.isclose(exact(first), exact(last), rel_tol=1e-6):
        return law
    over_u, slope = Letter(PowerIntegral("u", power, "u", small, large)), L / (large - small)
    rows = [
        Relation(over_x, "=", slope * over_u),
        Relation(over_u, "=", ONE / (power - 1) * _between(small, large, power - 1)),
    ]
    code = Because("change_of_variable") if sense > 0 else Because("change_of_variable_and_limits")
    why = code.about(factor=Displayed(slope * sense))
    return work.graph.remark(Reason(Stage.FLEXIBILITY, why), rows, [law])
