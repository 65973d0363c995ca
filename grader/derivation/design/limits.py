"""One limit of a design: stated with the unknowns open, solved for one of them, or checked."""

import math
from collections.abc import Iterator, Sequence
from dataclasses import replace
from functools import cache

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Operation,
    Quantity,
    evaluate,
    exact,
    quantities,
    rests_on,
    walk,
    written_out,
)
from grader.derivation.expressions.symbols import Altered, Given, PlaceTag, Symbol
from grader.derivation.sections import yielding
from grader.derivation.working.givens import expression
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Remark, Stage, Step
from grader.derivation.working.workspace import Workspace, is_bare, remembered
from grader.problems.format.design import Design, Limit
from grader.problems.solving.calculation import Calculation
from grader.quantities import dimensions as dims
from grader.quantities.tree import Name
from grader.quantities.units import Unit

Sides = tuple[Expr, Expr]


def design_of(work: Workspace) -> Design:
    assert work.problem.physics.design is not None
    return work.problem.physics.design


def unit_of(work: Workspace, name: str) -> Unit:
    shown_in = design_of(work).unknowns[name].unit
    return work.units.like(shown_in) if shown_in else work.units.of(work.problem.physics.dimensions[name])


def true_value(work: Workspace, name: str, limit: str = "") -> float:
    """The solver's value in working units, under one limit alone or under all."""
    found = work.solved.design
    return float((found.bounds[limit] if limit else found.values[name])[0]) / unit_of(work, name).factor


def symbol_of(work: Workspace, name: str) -> Symbol:
    """A speed is worked in radians per second, so it is ω until it is converted."""
    is_speed = unit_of(work, name).dimension == dims.SPEED
    return Altered(Given(name), "unknown speed") if is_speed else Given(name)


def value_step(
    work: Workspace, name: str, formula: Expr, why: Grounds, after: Sequence[Step], symbol: Symbol = ""
) -> Quantity:
    """The step that gives an unknown its value."""
    shown_in = design_of(work).unknowns[name].unit or work.units.customary(unit_of(work, name).dimension)
    symbol, reason = symbol or symbol_of(work, name), Reason(Stage.DESIGN, why)
    found = work.define(symbol, formula, unit_of(work, name), reason, after=after, also_in=shown_in)
    return closing(work, found)


def closing(work: Workspace, step: Quantity, *, closes: bool = True) -> Quantity:
    """Have all that the step needs written before anything else."""
    if step in work.graph.records:
        work.graph.records[step].closes = closes
    return step


def place_of(sides: Sides, number: int) -> PlaceTag:
    limited = [each.symbol for each in quantities(sides[0]) if each.open and not is_bare(each)]
    return PlaceTag(limited[0] if len(limited) == 1 else "", number)


def open_unknown(work: Workspace, name: str) -> Quantity:
    unit = unit_of(work, name)
    found = work.bare(name, symbol_of(work, name), unit, true_value(work, name) * unit.factor)
    work.origins[found] = Name(name)
    return found


def title(limit: Limit) -> Grounds:
    return Because("limit_title").about(limit=limit.name)


@remembered
def with_unknowns_open(work: Workspace, limit: str = "") -> Workspace:
    """A workspace with the unknowns open. Which stops are closed is judged where this limit is just met."""
    names = design_of(work).unknowns
    if limit and not (work.problem.physics.template and work.model.stops):
        return with_unknowns_open(work)
    trial = work.assigning({name: open_unknown(work, name) for name in names})
    if not limit:
        if not work.problem.physics.template or not work.model.stops:
            work.with_formulas.append(trial)
        return trial
    at_limit = {**work.instance.values, **dict.fromkeys(names, work.solved.design.bounds[limit])}
    calculation = Calculation(work.solved.physics, at_limit, work.solved.approach)
    return replace(trial, calculation=calculation, outer=work.solved)


def sides_of(work: Workspace, limit: Limit) -> tuple[Expr, Expr]:
    if on_torque := yielding.limit_on_torque(work, limit.condition):
        return on_torque
    return expression(work, limit.condition.left), expression(work, limit.condition.right)


def branches_of(work: Workspace, left: Expr, right: Expr) -> Iterator[Sides]:
    """A limit on the largest of several values is a limit on each."""
    unknowns = frozenset(design_of(work).unknowns)

    def is_choice(node: Expr) -> bool:
        return isinstance(node, Operation) and node.name in ("min", "max") and bool(rests_on(node) & unknowns)

    @cache
    def hides_choice(node: Expr) -> bool:
        return (
            isinstance(node, Quantity)
            and bool(node.rests_on & unknowns)
            and any(is_choice(each) or hides_choice(each) for each in walk(node.formula or ZERO))
        )

    for node in (*walk(left), *walk(right)):
        if is_choice(node) or hides_choice(node):
            for each in node.args if isinstance(node, Operation) else [getattr(node, "formula", node)]:
                yield from branches_of(work, swapped(left, node, each), swapped(right, node, each))
            return
    yield left, right


def swapped(expr: Expr, old: Expr, new: Expr) -> Expr:
    if expr == old or not isinstance(expr, Operation):
        return new if expr == old else expr
    return Operation(expr.name, tuple(swapped(arg, old, new) for arg in expr.args))


def as_equation(limit: Limit) -> Limit:
    return replace(limit, condition=replace(limit.condition, op="=="))


def root_of(work: Workspace, name: str, limit: Limit, left: Expr, right: Expr, near: float) -> Expr | None:
    """The formula for the value at which the limit begins to hold, on the safe side of it.

    It is the value of whatever stands open for the unknown in this workspace.
    """
    sought, left, right = work.assigned[name], written_out(left), written_out(right)
    assert isinstance(sought, Quantity)
    others = [each for side in (left, right) for each in quantities(side) if each is not sought]
    if any(name in each.rests_on for each in others) or not work.affords(left - right):
        return None

    def excess(value: float) -> float:
        a, b = (evaluate(side, lambda q: value if q is sought else q.exact) for side in (left, right))
        return (a - b) / (abs(a) + abs(b) + 1e-300) * (-1 if limit.condition.op[0] == ">" else 1)

    safe = 0 if limit.is_equation else design_of(work).unknowns[name].safe_side
    try:
        candidates = [(root, exact(root)) for root in algebra.roots(left, right, sought)]
    except algebra.TooHardError:
        return None
    fitting = []
    for root, value in candidates:
        step = 1e-6 * abs(value)
        below, above = excess(value - step), excess(value + step)
        if below * above < 0 and (below - above) * safe >= 0:
            fitting.append((abs(value - near), root))
    return min(fitting, key=lambda each: each[0])[1] if fitting else None


def exact_root(work: Workspace, name: str, limit: Limit, sides: Sides, true: float) -> Expr | None:
    """The formula that makes the sides equal, if it comes to the true value."""
    root = root_of(work, name, as_equation(limit), *sides, true)
    return root if root and math.isclose(exact(root), true, rel_tol=1e-6) else None


def requirement(work: Workspace, limit: Limit, conditions: list[Sides]) -> Remark:
    used = [each for sides in conditions for side in sides for each in quantities(side)]
    if limit.is_equation and conditions == [tuple(used)] and used[0].symbol == used[1].symbol != "":
        # Both sides have one symbol, so the equation would only repeat the line before it.
        return work.graph.remark(Reason(Stage.DESIGN, (title(limit), Because("value_found_above"))), (), used)
    if limit.is_equation and conditions == [tuple(used)] and _has_just_been_derived(work, *used):
        reason = Reason(Stage.DESIGN, (title(limit), Because("requirement")))
        return work.graph.remark(reason, [Relation(used[0], "=", used[1])])
    relations, cancelled, operator = [], [], limit.condition.op
    for left, right in conditions:
        short = [work.simplify(side) for side in (left, right)]
        if max(map(algebra.size, short)) > 8 and (limit.is_equation or exact(right) > 0):
            # What is common to both sides cancels.
            ratio = work.simplify(left / right)
            relations.append(Relation(left, operator, right))
            if isinstance(ratio, Operation) and ratio.name == "/" and algebra.size(ratio) < 18:
                above, below = ratio.args
                if not limit.is_equation and exact(below) < 0:
                    above, below = below, above
                cancelled.append(Relation(above, operator, below))
        else:
            if limit.is_equation and any(map(_combines_results, (left, right))):
                relations.append(Relation(left, operator, right))
            shown = [_as_derived(work, side) or each for side, each in zip((left, right), short, strict=True)]
            relations.append(Relation(shown[0], operator, shown[1]))
    is_new = not cancelled and any(work.graph.records[q].abridged for q in used if q in work.graph.records)
    why = Because("requirement_written_out") if is_new else Because("requirement")
    remark = work.graph.remark(Reason(Stage.DESIGN, (title(limit), why)), relations, used)
    reason = Reason(Stage.DESIGN, Because("cancel_common"))
    return work.graph.remark(reason, cancelled, [remark]) if cancelled else remark


def _has_just_been_derived(work: Workspace, result: Quantity, value: Quantity) -> bool:
    """Whether the result's formula stands on the line before, so that its symbol is enough to set it."""
    record = work.graph.records.get(result)
    if not record or record.abridged or result in work.graph.written or len(design_of(work).unknowns) > 1:
        return False
    source = work.graph.records.get(value)
    is_given = source is None or source.reason.stage == Stage.DATA or value in work.graph.written
    return (
        bool(result.symbol and value.symbol and result.reduced)
        and result.open
        and is_given
        and not value.open
    )


def _as_derived(work: Workspace, side: Expr) -> Expr | None:
    """The side in the form in which the reader has just seen it, if there is one."""
    if isinstance(side, Quantity) and side.open and side in work.graph.records:
        return None if work.graph.records[side].abridged else side.reduced
    return written_out(side) if _combines_results(side) and algebra.size(written_out(side)) <= 5 else None


def _combines_results(side: Expr) -> bool:
    """Whether it is a formula in open results, such as W(h + δ), which loses its sense when written out."""
    return algebra.size(side) > 2 and any(each.open and each.formula for each in quantities(side))


def solving_grounds(work: Workspace, name: str, limit: Limit) -> Grounds:
    why = Because("solve_equation") if limit.is_equation else Because("solve_limit")
    return why.about(unknown=symbol_of(work, name))


def check(work: Workspace, limit: Limit, *, met: bool = False) -> Remark:
    left, right = sides_of(work, limit)
    why = Because("just_met") if met else Because("room_to_spare")
    relation = Relation(left, "≈" if met else limit.condition.op, right, True)
    return work.graph.remark(Reason(Stage.CLOSING, (title(limit), why)), [relation])
