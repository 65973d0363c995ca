"""A limit with a correction factor that depends on the unknown, as Wahl's does, worked by iteration.

The factor starts at 1. Each round solves the limit with it, and that value gives the next factor.
"""

import math

from grader.derivation.design.limits import (
    Sides,
    exact_root,
    open_unknown,
    swapped,
    symbol_of,
    title,
    value_step,
)
from grader.derivation.expressions.formulas import (
    ONE,
    Expr,
    Letter,
    Procedure,
    Quantity,
    evaluate,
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
    """The unknown that just meets the limit. None if it has no such factor, or if the rounds are slow."""
    (name,) = work.problem.physics.unknowns
    unknown = open_unknown(work, name)
    if work.symbolic or rests_on(sides[0] - sides[1]) != unknown.rests_on:
        return None
    left, right = (_as_product(side) for side in sides)
    factor = next(filter(_is_a_correction, (*operands(left, "*"), *operands(right, "*"))), None)
    if not isinstance(factor, Quantity):
        return None
    held = work.bare(f"factor of {limit.name}", factor.symbol, factor.unit, factor.exact)
    left, right = (written_out(swapped(side, factor, held)) for side in (left, right))
    formula = exact_root(trial, name, limit, (left, right), root)
    if formula is None or not (rounds := _rounds_needed(formula, held, factor, unknown, root)):
        return None

    used = quantities(sides[0] - sides[1])
    for step in (each for each in (factor, *used) if each.open and each in work.graph.records):
        work.graph.records[step].abridged, work.graph.records[step].unsimplified = True, None
    wanted = Relation(left, limit.condition.op, right)
    stated = work.graph.remark(Reason(Stage.DESIGN, (title(limit), Because("requirement"))), [wanted], used)
    # The rounds are no steps of the design, so no hint asks for them.
    why = Because("iterate").about(symbol=factor.symbol, unknown=symbol_of(work, name))
    solved = Relation(Letter(symbol), "=", formula)
    last: Step = work.graph.remark(Reason(Stage.CLOSING, why), [solved], [stated])
    reason = Reason(Stage.CLOSING, Because("first_round").about(symbol=factor.symbol))
    start = work.define(Subscripted(factor.symbol, "0"), ONE, factor.unit, reason, after=[last])
    value = work.define(Subscripted(symbol, "1"), swapped(formula, held, start), unknown.unit, reason)
    for number in range(1, rounds):
        reason = Reason(Stage.CLOSING, Because("next_round").about(symbol=value.symbol))
        better = swapped(formula, held, _in_round(work, factor, {unknown: value}, number, reason))
        value = work.define(Subscripted(symbol, str(number + 1)), better, unknown.unit, reason)
    settled = Procedure(f"root {root}", (), lambda: root)
    return value_step(work, name, settled, Because("rounds_settle"), [stated, value], symbol)


def _as_product(side: Expr) -> Expr:
    return side.formula if isinstance(side, Quantity) and side.open and side.formula else side


def _is_a_correction(factor: Expr) -> bool:
    """Whether it is a pure number that formulas give from the unknown, with no chart or table."""
    if not (isinstance(factor, Quantity) and factor.open and factor.formula and factor.symbol):
        return False
    nodes = (node for each in sources([factor]) if each.formula for node in walk(each.formula))
    return factor.unit.dimension == dims.NONE and not any(isinstance(node, Procedure) for node in nodes)


def _rounds_needed(formula: Expr, held: Quantity, factor: Quantity, unknown: Quantity, root: float) -> int:
    """How many rounds to show, which is two at least. It is 0 if they do not settle in time."""
    values = {held: 1.0}

    def value_of(quantity: Quantity) -> float:
        if quantity.open and quantity.formula:
            return evaluate(quantity.formula, value_of)
        return values.get(quantity, quantity.exact)

    for count in range(1, _MOST_ROUNDS + 1):
        values[unknown] = evaluate(formula, value_of)
        if count > 1 and math.isclose(values[unknown], root, rel_tol=_SETTLED):
            return count
        values[held] = value_of(factor)
    return 0


def _in_round(
    work: Workspace, step: Quantity, found: dict[Quantity, Quantity], number: int, reason: Reason
) -> Quantity:
    """An open step again, with this round's numbers. `found` has the unknown's, and gains the others."""
    if step.open and step.formula and step not in found:
        formula = replaced(step.formula, lambda each: _in_round(work, each, found, number, reason))
        found[step] = work.define(Subscripted(step.symbol, str(number)), formula, step.unit, reason)
    return found.get(step, step)
