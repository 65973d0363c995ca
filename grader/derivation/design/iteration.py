"""A limit with a correction factor that depends on the unknown, as Wahl's does, worked by iteration.

The factor starts at 1. Each round solves the limit with it, and that value gives the next factor. Where
even a known factor leaves no formula, a value on each side of the root is tried instead, step by step.
"""

import math
from collections.abc import Mapping
from functools import partial

from grader.derivation.design.limits import (
    Sides,
    exact_root,
    open_unknown,
    swapped,
    title,
    value_step,
)
from grader.derivation.design.trials import plain_number, round_values_around
from grader.derivation.expressions.formulas import (
    ONE,
    Expr,
    Letter,
    Procedure,
    Quantity,
    evaluate,
    exact,
    operands,
    quantities,
    replaced,
    rests_on,
    sources,
    walk,
    written_out,
)
from grader.derivation.expressions.symbols import Subscripted, Symbol
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace
from grader.problems.format.design import Limit
from grader.quantities import dimensions as dims

_MOST_ROUNDS = 5
_SETTLED = 3e-4  # how near to the root the last round that is shown must come


def by_iteration(
    work: Workspace, trial: Workspace, limit: Limit, sides: Sides, root: float, symbol: Symbol
) -> Quantity | None:
    """The unknown that just meets the limit. None if the limit has no such factor."""
    (name,) = work.problem.physics.unknowns
    unknown = open_unknown(work, name)
    if work.symbolic or root <= 0 or rests_on(sides[0] - sides[1]) != unknown.rests_on:
        return None
    left, right = (_as_product(side) for side in sides)
    factor = next(filter(_is_a_correction, (*operands(left, "*"), *operands(right, "*"))), None)
    if not isinstance(factor, Quantity) or not _can_be_tried(sides[0] - sides[1], unknown, root):
        return None
    held = work.bare(f"factor of {limit.name}", factor.symbol, factor.unit, _value(factor, {unknown: root}))
    left, right = (written_out(swapped(side, factor, held)) for side in (left, right))
    formula = exact_root(trial, name, limit, (left, right), root)

    used = quantities(sides[0] - sides[1])
    for step in (each for each in (factor, *used) if each.open and each in work.graph.records):
        work.graph.records[step].abridged, work.graph.records[step].unsimplified = True, None
    wanted = Relation(left, limit.condition.op, right)
    stated = work.graph.remark(Reason(Stage.DESIGN, (title(limit), Because("requirement"))), [wanted], used)
    # Rounds and trials are no steps of the design, so no hint asks for them.
    if formula and (rounds := _rounds_needed(formula, held, factor, unknown, root)):
        why = Because("iterate").about(symbol=factor.symbol, unknown=unknown.symbol)
        solved = Relation(Letter(symbol), "=", formula)
        opening = work.graph.remark(Reason(Stage.CLOSING, why), [solved], [stated])
        reason = Reason(Stage.CLOSING, Because("first_round"))
        better = work.define(Subscripted(factor.symbol, "0"), ONE, factor.unit, reason, after=[opening])
        for number in range(1, rounds + 1):
            label = Subscripted(symbol, str(number))
            value = work.define(label, swapped(formula, held, better), unknown.unit, reason)
            reason = Reason(Stage.CLOSING, Because("next_round").about(symbol=label))
            better = _in_round(work, factor, {unknown: value}, number, reason)
        return value_step(work, name, plain_number(root), Because("rounds_settle"), [stated, value], symbol)
    tried = _trials(work, sides, unknown, root, symbol, stated)
    return value_step(work, name, plain_number(root), Because("narrow_down"), [stated, tried], symbol)


def _trials(
    work: Workspace, sides: Sides, unknown: Quantity, root: float, symbol: Symbol, last: Step
) -> Step:
    """The limit worked forwards from a round value on each side of the root. Returns the last comparison."""
    reason = Reason(Stage.CLOSING, Because("try_values").about(unknown=symbol))
    for number, value in enumerate(round_values_around(root), 1):
        label = Subscripted(symbol, str(number))
        found = {unknown: work.define(label, plain_number(value), unknown.unit, reason, after=[last])}
        again = partial(_in_round, work, found=found, number=number, reason=reason)
        left, right = (replaced(side, again) for side in sides)
        last = work.graph.remark(
            reason, [Relation(left, "<" if exact(left) < exact(right) else ">", right, True)]
        )
    return last


def _value(formula: Expr, values: Mapping[Quantity, float]) -> float:
    """The formula's value, where these open symbols have these values."""

    def value_of(quantity: Quantity) -> float:
        if quantity.open and quantity.formula:
            return evaluate(quantity.formula, value_of)
        return values.get(quantity, quantity.exact)

    return evaluate(formula, value_of)


def _as_product(side: Expr) -> Expr:
    return side.formula if isinstance(side, Quantity) and side.open and side.formula else side


def _is_a_correction(factor: Expr) -> bool:
    """Whether it is a pure number that is worked out from the unknown."""
    is_worked = isinstance(factor, Quantity) and factor.open and factor.formula is not None
    return is_worked and quantities(factor)[0].unit.dimension == dims.NONE


def _can_be_tried(excess: Expr, unknown: Quantity, root: float) -> bool:
    """Whether named formulas give it from the unknown, with no chart or table, and it crosses zero there."""
    steps = [each for each in sources([excess]) if each.open]
    nodes = (node for each in steps for node in walk(each.formula or ONE))
    if not all(each.symbol for each in steps) or any(isinstance(node, Procedure) for node in nodes):
        return False
    return math.prod(_value(excess, {unknown: value}) for value in round_values_around(root)) < 0


def _rounds_needed(formula: Expr, held: Quantity, factor: Quantity, unknown: Quantity, root: float) -> int:
    """How many rounds to show, which is two at least. It is 0 if they do not settle in time."""
    correction = 1.0
    for count in range(1, _MOST_ROUNDS + 1):
        value = _value(formula, {held: correction})
        if count > 1 and math.isclose(value, root, rel_tol=_SETTLED):
            return count
        correction = _value(factor, {unknown: value})
    return 0


def _in_round(
    work: Workspace, step: Quantity, found: dict[Quantity, Quantity], number: int, reason: Reason
) -> Quantity:
    """An open step again, with this round's numbers. `found` has the unknown's, and gains the others."""
    if step.open and step.formula and step not in found:
        formula = replaced(step.formula, lambda each: _in_round(work, each, found, number, reason))
        label, record = Subscripted(step.symbol, str(number)), work.graph.records.get(step)
        found[step] = work.define(
            label, formula, step.unit, reason, also_in=record.also_in if record else None
        )
    return found.get(step, step)
