"""An answer that compares two results, worked by cancelling what they have in common."""

from dataclasses import replace
from typing import NamedTuple

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    ONE,
    Constant,
    Expr,
    Operation,
    Quantity,
    exact,
    operands,
    product,
    quantities,
    replaced,
    rests_on,
    walk,
    written_out,
)
from grader.derivation.expressions.symbols import Displayed
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.working.givens import expression
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities.tree import Node
from grader.quantities.units import Unit

_LONGEST = 10  # symbols in a ratio that is still quicker than working out both results


class _Grouped(NamedTuple):
    formula: Expr  # such as (L₂/L₁)(d₁/d₂)⁴
    ratios: list[Expr]  # such as L₂/L₁ and d₁/d₂


def by_cancelling(work: Workspace, node: Node, found: Expr, unit: Unit) -> Quantity | None:
    """The step for the answer `node`, whose formula is `found`. None if nothing is gained by ratios."""
    if exact(found) <= 0 or not (grouped := _grouped(found)).ratios:
        return None
    if work.symbolic:
        return _without_roots(work, found, grouped, unit)
    return _in_proportions(work, node, unit) if grouped.ratios == [found] and rests_on(found) else None


def _without_roots(work: Workspace, found: Expr, grouped: _Grouped, unit: Unit) -> Quantity | None:
    """The ratio of two roots is simplified first, so that neither is written out inside the formula."""
    of_roots = [each for each in grouped.ratios if all(map(_has_root, operands(each, "/")))]
    rows = [Relation(each, "=", work.simplify(each)) for each in of_roots if each != found]
    if not of_roots or any(row.left == row.right for row in rows):
        return None
    reason = Reason(Stage.CLOSING, Because("common_factors_cancel"))
    if rows:
        after = [work.graph.remark(reason, rows)]
        reason = Reason(Stage.CLOSING, Because("therefore"))
        step = work.define("", grouped.formula, unit, reason, lead=[Displayed(found)], after=after)
    else:
        step = work.define("", found, unit, reason)
    if step in work.graph.records:
        work.graph.records[step].unsimplified = None
    return step


def _in_proportions(work: Workspace, node: Node, unit: Unit) -> Quantity | None:
    """Where the load is not given, both results stay in symbols, and only their ratio gets numbers."""
    physics = work.problem.physics
    if physics.unknowns or not physics.template or (work.model.members and structure_of(work).redundants):
        return None
    general = _in_symbols(work)
    quotient = expression(general, node)
    simple = general.simplify(quotient)
    if simple == quotient or not quantities(simple) or algebra.size(simple) > _LONGEST:
        return None
    formula = replaced(simple, lambda q: expression(work, work.origins[q]) if q in work.origins else q)
    if rests_on(formula):
        return None
    lead = [Displayed(quotient), Displayed(written_out(quotient))]
    reason = Reason(Stage.CLOSING, Because("common_factors_cancel"))
    return work.define("", _grouped(formula).formula, unit, reason, lead=lead, after=quantities(quotient))


@remembered
def _in_symbols(work: Workspace) -> Workspace:
    return replace(work, numeric=frozenset(), memo={})


def _grouped(formula: Expr) -> _Grouped:
    """Each factor above the line is put over one below it that has the same unit and the same power."""
    sides = operands(formula, "/")
    if len(sides) != 2:
        return _Grouped(formula, [])
    above, below = (list(operands(side, "*")) for side in sides)
    ratios, powers = [], []
    for factor in list(above):
        base, power = _base_and_power(factor)
        for other in below:
            under, its_power = _base_and_power(other)
            if its_power == power and _are_alike(base, under):
                above.remove(factor)
                below.remove(other)
                ratios.append(base / under)
                powers.append(ratios[-1] ** power)
                break
    return _Grouped(product([product(above) / product(below), *powers]), ratios)


def _are_alike(first: Expr, second: Expr) -> bool:
    return isinstance(first, Quantity) and isinstance(second, Quantity) and first.unit == second.unit


def _base_and_power(factor: Expr) -> tuple[Expr, Expr]:
    base, *power = operands(factor, "^")
    return base, power[0] if power else ONE


def _has_root(result: Expr) -> bool:
    def is_root(node: Expr) -> bool:
        power = _base_and_power(node)[1]
        is_named = isinstance(node, Operation) and node.name in ("sqrt", "cbrt")
        return is_named or (isinstance(power, Constant) and power.value.denominator > 1)

    return any(map(is_root, walk(written_out(result))))
