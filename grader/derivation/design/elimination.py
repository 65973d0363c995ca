"""Two unknowns, found one after the other from the two limits that are just met."""

from collections.abc import Mapping

from grader.derivation.design.limits import (
    Sides,
    as_equation,
    branches_of,
    design_of,
    exact_root,
    open_unknown,
    requirement,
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
from grader.derivation.expressions.formulas import Expr, Quantity, exact, quantities, rests_on, written_out
from grader.derivation.expressions.symbols import Displayed, new_symbol
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Remark, Stage, Step
from grader.derivation.working.workspace import Workspace
from grader.problems.format.design import Limit
from grader.quantities import dimensions as dims


def by_elimination(work: Workspace, limits: list[Limit]) -> Mapping[str, Expr] | None:
    """Find one unknown from a limit that has no other, or from the ratio of the limits; then the second."""
    trial, names = with_unknowns_open(work), list(design_of(work).unknowns)
    sides = [
        min(branches_of(trial, *sides_of(trial, limit)), key=lambda pair: abs(exact(pair[0] - pair[1])))
        for limit in limits
    ]
    remarks: list[Step] = [
        requirement(trial, as_equation(limit), [pair]) for limit, pair in zip(limits, sides, strict=True)
    ]
    ratio = (trial.simplify(sides[0][0] / sides[1][0]), trial.simplify(sides[0][1] / sides[1][1]))
    for index, (left, right) in enumerate([*sides, ratio]):
        present = [name for name in names if name in rests_on(left) | rests_on(right)]
        if len(present) != 1:
            continue
        name, other = present[0], names[1 - names.index(present[0])]
        known: Quantity | None = None
        if first := _root(trial, name, limits[0], (left, right)):
            if index == 2:
                reason = Reason(Stage.DESIGN, Because("divide_limits").about(unknown=symbol_of(work, name)))
                remarks = [work.graph.remark(reason, [Relation(left, "=", right)], remarks)]
            why = solving_grounds(work, name, as_equation(limits[0]))
            known = value_step(work, name, first, why, remarks if index == 2 else [remarks[index]])
        elif index < 2:
            true, symbol = true_value(work, name), symbol_of(work, name)
            known = by_trial(work, name, (left, right), remarks[index], true, symbol)
        if known is None:
            continue
        remaining = 1 if index == 0 else 0
        rest = _put(sides[remaining], open_unknown(work, name), known)
        if second := _root(trial, other, limits[0], rest):
            why = solving_grounds(work, other, as_equation(limits[remaining]))
            if known in quantities(second):
                why = Because("solve_second_unknown").about(
                    known=known.symbol, unknown=symbol_of(work, other)
                )
                if index == 2:  # otherwise the limit has just been stated
                    why = (title(limits[remaining]), why)
            after = remarks if index == 2 else [remarks[remaining]]
            return {name: known, other: value_step(work, other, second, why, after)}
    reason = Reason(Stage.DESIGN, Because("divide_for_ratio"))
    divided = work.graph.remark(reason, [Relation(ratio[0], "=", ratio[1])], remarks)
    return in_proportion(work, limits[0], sides[0], divided)


def in_proportion(
    work: Workspace, limit: Limit, sides: Sides, proportion: Remark, why: Grounds | None = None
) -> Mapping[str, Expr] | None:
    """Where `proportion` makes one unknown a multiple of the other, put that into the equation of `sides`.

    That equation is the limit's own, unless `why` says what it is.
    """
    trial, ratio = with_unknowns_open(work), (proportion.relations[0].left, proportion.relations[0].right)
    name, other = sorted(design_of(work).unknowns, key=lambda each: true_value(work, each))
    small, large = open_unknown(work, name), open_unknown(work, other)
    in_terms = _root(trial, other, limit, ratio) if small.unit == large.unit else None
    if in_terms is None or rests_on(factor := trial.simplify(in_terms / small)) & {name, other}:
        return None
    symbol = new_symbol("λ")
    reason = Reason(Stage.DESIGN, Because("call_the_ratio").about(symbol=symbol))
    times = work.define(
        symbol, factor, dims.NONE, reason, lead=[Displayed(large / small)], after=[proportion]
    )
    left, right = _put(sides, large, times * small)
    try:
        left, right = (algebra.simplified(side, small.rests_on) for side in (left, right))
    except algebra.TooHardError:
        return None
    if (root := _root(trial, name, limit, (left, right))) is None:
        return None
    why = why or (title(limit), Because("substitute_ratio").about(symbol=symbol, unknown=small.symbol))
    single = work.graph.remark(Reason(Stage.DESIGN, why), [Relation(left, "=", right)], [times])
    known = value_step(work, name, root, solving_grounds(work, name, as_equation(limit)), [single])
    return {name: known, other: value_step(work, other, times * known, Because("from_the_ratio"), [])}


def _put(sides: Sides, unknown: Expr, value: Expr) -> Sides:
    return swapped(written_out(sides[0]), unknown, value), swapped(written_out(sides[1]), unknown, value)


def _root(trial: Workspace, name: str, limit: Limit, sides: Sides) -> Expr | None:
    return exact_root(trial, name, limit, sides, true_value(trial, name))
