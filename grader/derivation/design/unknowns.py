"""Design problems: each limit solved for the unknown, and the one that governs."""

import math
from collections.abc import Mapping
from dataclasses import replace

from grader.derivation.design import compatibility
from grader.derivation.design.allowable_torque import by_allowable_torque
from grader.derivation.design.chart_reading import by_reading_back
from grader.derivation.design.elimination import by_elimination
from grader.derivation.design.equal_twists import by_equal_twists
from grader.derivation.design.gauge_reading import as_measured_stress
from grader.derivation.design.iteration import by_iteration
from grader.derivation.design.limits import (
    Sides,
    branches_of,
    check,
    closing,
    design_of,
    place_of,
    requirement,
    root_of,
    sides_of,
    solving_grounds,
    swapped,
    symbol_of,
    title,
    true_value,
    value_step,
    with_unknowns_open,
)
from grader.derivation.design.trials import by_trial
from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Procedure,
    Quantity,
    exact,
    extreme,
    quantities,
    rests_on,
    written_out,
)
from grader.derivation.expressions.symbols import LimitTag, Subscripted, Symbol, Textbook
from grader.derivation.indeterminate.conditions import condition_on_torques
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace, is_bare, remembered
from grader.problems.format.design import Limit


@reusing_formula
def bound(work: Workspace, limit_id: str) -> Expr:
    """The one unknown's value under this limit alone."""
    design, limit = design_of(work), design_of(work).limits[limit_id]
    name = next(iter(design.unknowns))
    true, symbol = true_value(work, name, limit_id), symbol_of(work, name)
    if len(design.limits) > 1 and not limit.is_equation:
        symbol = Subscripted(symbol, LimitTag(limit.name))
    trial = with_unknowns_open(work, limit_id)
    if work.problem.physics.template and condition_on_torques(trial):
        return _by_compatibility(work, trial, name, limit)
    branches = as_measured_stress(work, limit, list(branches_of(trial, *sides_of(trial, limit))))
    value = by_allowable_torque(work, trial, limit, branches, symbol)
    value = value or by_reading_back(work, trial, limit, branches, symbol)
    if value := value or _directly(work, trial, limit, branches, symbol):
        _check_elsewhere(work, value, limit, branches)
        return value
    varying = [sides for sides in branches if rests_on(sides[0]) or rests_on(sides[1])]
    if len(varying) == 1 and (value := by_iteration(work, trial, limit, varying[0], true, symbol)):
        _check_elsewhere(work, value, limit, branches)
        return value
    is_short = 0 < len(varying) < 3 and all(_is_written_out(side) for sides in varying for side in sides)
    equation = requirement(trial, limit, varying) if is_short else None
    if equation and len(varying) == 1 and (value := by_trial(work, name, varying[0], equation, true, symbol)):
        _check_elsewhere(work, value, limit, branches)
        return value
    return _numerically(work, {name: (symbol, true)}, [limit], equation)[name]


def _directly(
    work: Workspace, trial: Workspace, limit: Limit, branches: list[Sides], symbol: Symbol
) -> Quantity | None:
    """Solve for the unknown at each place where the limit applies, and take the safest value."""
    (name,) = design_of(work).unknowns
    true, largest = true_value(work, name, limit.name), design_of(work).unknowns[name].safe_side > 0
    solved = [(sides, root) for sides in branches if (root := root_of(trial, name, limit, *sides, true))]
    safest = max if largest else min
    if not solved or not math.isclose(safest(exact(root) for _, root in solved), true, rel_tol=1e-6):
        return None
    sides, root = solved[0]
    if limit.is_equation and len(solved) == 1 and root in sides and getattr(root, "formula", None):
        # The unknown is simply a value that has been worked out, so there is nothing to solve.
        return _as_worked_out(work, name, root, sides, symbol)
    after = [requirement(trial, limit, [sides for sides, _ in solved])]
    why = solving_grounds(work, name, limit)
    if len(solved) == 1 and symbol != symbol_of(work, name):
        why = Because("name_the_bound").about(unknown=symbol_of(work, name), symbol=symbol)
    if len(solved) == 1 and (quadratic := algebra.quadratic_with_root(root, trial.assigned[name])):
        why = Because("positive_root")
        after = [work.graph.remark(Reason(Stage.DESIGN, why), [Relation(quadratic, "=", ZERO)], after)]
    if len(solved) == 1:
        return value_step(work, name, solved[0][1], why, after, symbol)
    found = [
        value_step(work, name, root, why, after, Subscripted(symbol, place_of(sides, number)))
        for number, (sides, root) in enumerate(solved, 1)
    ]
    formula = extreme("max" if largest else "min", [closing(work, each, closes=False) for each in found])
    why = Because("largest_of_places") if largest else Because("smallest_of_places")
    return value_step(work, name, formula, why, [], symbol)


def _as_worked_out(work: Workspace, name: str, value: Expr, sides: Sides, symbol: Symbol) -> Quantity:
    """The unknown that equals this value. A value that has not been shown yet needs no name of its own."""
    is_new = isinstance(value, Quantity) and value in work.graph.records and value not in work.graph.written
    is_direct = any(isinstance(side, Quantity) and is_bare(side) for side in sides)
    if is_new and is_direct and isinstance(value, Quantity) and isinstance(value.symbol, Textbook):
        record = work.graph.records[value]
        return value_step(work, name, value.formula or value, record.reason.grounds, record.needs, symbol)
    return value_step(work, name, value, Because("therefore"), quantities(sides[0] - sides[1]), symbol)


def _by_compatibility(work: Workspace, trial: Workspace, name: str, limit: Limit) -> Expr:
    sides, stated = compatibility.equation(trial, limit)
    if found := compatibility.solved(work, trial, limit, sides, stated):
        return found
    value = _numerically(work, {name: (symbol_of(work, name), true_value(work, name))}, [], stated)[name]
    if isinstance(value, Quantity) and not work.symbolic:
        left, right = (swapped(written_out(side), trial.assigned[name], value) for side in sides)
        fits = work.graph.remark(
            Reason(Stage.CLOSING, Because("just_met")), [Relation(left, "≈", right, True)]
        )
        work.graph.records[value].sequels.append(lambda: [fits])
    return value


def _check_elsewhere(work: Workspace, value: Quantity, limit: Limit, branches: list[Sides]) -> None:
    """The segments that the unknown does not affect have to meet the limit too."""
    fixed = [
        Relation(left, limit.condition.op, right, in_numbers=True)
        for left, right in branches
        if not rests_on(left) and not rests_on(right) and exact(left) and exact(right)
    ]
    if fixed and not limit.is_equation and value in work.graph.records:
        why = Because("holds_elsewhere").about(unknown=value.symbol)
        remark = work.graph.remark(Reason(Stage.CLOSING, why), fixed, [value])
        work.graph.records[value].sequels.append(lambda: [remark])


def _is_written_out(side: Expr) -> bool:
    whole = written_out(side)
    return algebra.size(whole) <= 8 and all(is_bare(each) or not each.open for each in quantities(whole))


def _numerically(
    work: Workspace,
    values: Mapping[str, tuple[Symbol, float]],
    limits: list[Limit],
    equation: Step | None = None,
) -> dict[str, Expr]:
    unknowns = tuple(symbol_of(work, name) for name in values)
    titles = [] if equation else [title(limit) for limit in limits]
    why = (*titles, Because("solve_numerically").about(unknown=unknowns))
    found: dict[str, Expr] = {}
    for name, (symbol, value) in values.items():
        root = Procedure(f"root {value}", (), lambda value=value: value)
        found[name] = value_step(work, name, root, why, [equation] if equation else [], symbol)
    if not work.symbolic:
        checked = work.assigning(found)
        if any(symbol != symbol_of(work, name) for name, (symbol, _) in values.items()):
            checked = replace(checked, mark=LimitTag(limits[0].name))
        for value_found in found.values():
            assert isinstance(value_found, Quantity)
            work.graph.records[value_found].sequels.append(
                lambda: [check(checked, limit, met=True) for limit in limits]
            )
    return found


@reusing_formula
def unknown(work: Workspace, name: str) -> Expr:
    design = design_of(work)
    if len(design.unknowns) == 2:
        return _pair(work)[name]
    true = true_value(work, name)
    bounds = {key: true_value(work, name, key) for key in design.limits}
    equations = [key for key, limit in design.limits.items() if limit.is_equation]
    binding = equations or [key for key, value in bounds.items() if math.isfinite(value)]
    governing = [key for key in binding if math.isclose(bounds[key], true, rel_tol=1e-6)]
    if not governing:
        met = min(design.limits.values(), key=lambda limit: abs(float(work.calculation.margin(limit)[0])))
        binding, found = [met.name], _numerically(work, {name: (symbol_of(work, name), true)}, [met])[name]
    elif len(design.limits) == 1 or equations:
        found = bound(work, governing[0])
    else:
        largest = design.unknowns[name].safe_side > 0
        why = Because("largest_of_limits") if largest else Because("smallest_of_limits")
        if len(binding) == 1:
            why = Because("only_limit")
        values = (bound(work, key) for key in binding)
        as_found = sorted(values, key=lambda each: each not in work.graph.written)
        formula = extreme("max" if largest else "min", as_found)
        found = value_step(work, name, formula, why.about(limit=governing[0]), [])
    _check_the_rest(work, {name: found}, binding)
    return found


def _check_the_rest(work: Workspace, found: Mapping[str, Expr], used: list[str]) -> None:
    last = [*found.values()][-1]
    if isinstance(last, Quantity) and last in work.graph.records and not last.open:
        rest = [limit for key, limit in design_of(work).limits.items() if key not in used]
        checked = work.assigning(found)
        work.graph.records[last].sequels.append(lambda: [check(checked, limit) for limit in rest])


@remembered
def _pair(work: Workspace) -> Mapping[str, Expr]:
    """Find two unknowns from the two limits that are just met."""
    design, governs = design_of(work), work.solved.design.governs
    active = [limit for key, limit in design.limits.items() if governs[key][0]]
    values = {name: (symbol_of(work, name), true_value(work, name)) for name in design.unknowns}
    found = (by_equal_twists(work, active) or by_elimination(work, active)) if len(active) == 2 else None
    found = found or _numerically(work, values, active)
    _check_the_rest(work, found, [limit.name for limit in active])
    return found
