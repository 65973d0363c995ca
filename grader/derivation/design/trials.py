"""A limit that no formula solves, worked by trial: a round value on each side of the root, then the root."""

import math

from grader.derivation.design.limits import Sides, open_unknown, swapped, value_step
from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    Expr,
    Procedure,
    Quantity,
    evaluate,
    exact,
    rests_on,
    written_out,
)
from grader.derivation.expressions.symbols import Subscripted, Symbol
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace

_LONGEST = 8  # symbols in a side that is still worth writing out for each trial


def by_trial(
    work: Workspace, name: str, sides: Sides, stated: Step, root: float, symbol: Symbol
) -> Quantity | None:
    """The unknown that makes the sides equal. None if they are too long, or do not cross near the root."""
    unknown, whole = open_unknown(work, name), [written_out(side) for side in sides]
    if work.symbolic or root <= 0 or max(map(algebra.size, whole)) > _LONGEST:
        return None
    if rests_on(whole[0] - whole[1]) != unknown.rests_on:
        return None
    values = round_values_around(root)
    if not math.prod(_excess(whole[0] - whole[1], unknown, value) for value in values) < 0:
        return None

    def tried(value: Quantity, operator: str = "") -> Relation:
        left, right = (swapped(side, unknown, value) for side in whole)
        return Relation(left, operator or ("<" if exact(left) < exact(right) else ">"), right, True)

    # The trials are checks, not steps of the design, so no hint asks for them.
    last, reason = stated, Reason(Stage.CLOSING, Because("try_values").about(unknown=symbol))
    for number, value in enumerate(values, 1):
        label = Subscripted(symbol, str(number))
        guess = work.define(label, plain_number(value), unknown.unit, reason, after=[last])
        if rests_on(tried(guess).left - tried(guess).right):
            return None  # a step between the unknown and the limit could not be written out
        last = work.graph.remark(reason, [tried(guess)], [guess])
    found = value_step(work, name, plain_number(root), Because("narrow_down"), [stated, last], symbol)
    met = work.graph.remark(Reason(Stage.CLOSING, Because("just_met")), [tried(found, "≈")])
    work.graph.records[found].sequels.append(lambda: [met])
    return found


def round_values_around(root: float) -> list[float]:
    """The values of two figures on either side, leaving out one that is all but the root itself."""
    step = 10.0 ** (math.floor(math.log10(root)) - 1)
    counts = math.ceil(root / step - 0.05) - 1, math.floor(root / step + 0.05) + 1
    return [float(f"{count * step:.3g}") for count in counts]


def _excess(difference: Expr, unknown: Quantity, value: float) -> float:
    return evaluate(difference, lambda each: value if each is unknown else each.exact)


def plain_number(value: float) -> Procedure:
    return Procedure(f"root {value}", (), lambda: value)
