"""A limit that the unknown reaches only through one torque, so that the torque is found first.

This is how the largest power, the least speed or the largest misfit is found by hand. Under combined
loads, the stress that the limit leaves for the unknown load stands in that torque's place.
"""

import math
from collections.abc import Iterator
from functools import cache

from grader.derivation.design.limits import (
    Sides,
    as_equation,
    closing,
    design_of,
    exact_root,
    open_unknown,
    place_of,
    requirement,
    root_of,
    true_value,
    value_step,
)
from grader.derivation.expressions.formulas import (
    Expr,
    Procedure,
    Quantity,
    evaluate,
    exact,
    extreme,
    quantities,
    replaced,
    walk,
    written_out,
)
from grader.derivation.expressions.symbols import Subscripted, Symbol
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Remark, Stage, Step
from grader.derivation.working.workspace import Workspace, is_bare
from grader.problems.format.design import Limit
from grader.quantities import dimensions as dims


def by_allowable_torque(
    work: Workspace, trial: Workspace, limit: Limit, branches: list[Sides], symbol: Symbol
) -> Quantity | None:
    """The unknown's value under this limit, which is given this symbol. None if this is not the way to it."""
    (name,) = design_of(work).unknowns
    unknown, true = open_unknown(work, name), true_value(work, name, limit.name)
    if (torque := _combined_stress(branches, unknown) or _carrier(branches, unknown)) is None:
        return None
    at_limit = evaluate(written_out(torque), lambda each: true if each is unknown else each.exact)
    own = Subscripted(torque.symbol, symbol.below) if isinstance(symbol, Subscripted) else torque.symbol
    allowed = _allowed(work, trial, limit, branches, torque, at_limit, own)
    assert torque.formula is not None
    formula = torque.formula
    if unknown.unit.dimension == dims.POWER and isinstance(formula, Quantity) and formula.formula:
        formula = formula.formula  # the internal torque is just the one that the power applies
    is_direct = _varying(formula, unknown) == [unknown]
    law = formula if is_direct else torque
    if allowed is None or (root := exact_root(trial, name, limit, (law, allowed), true)) is None:
        return None
    record = work.graph.records[torque]
    if is_direct and (torque.unit.dimension, unknown.unit.dimension) == (dims.TORQUE, dims.POWER):
        return value_step(work, name, root, Because("power_of_that_torque"), [], symbol)
    # An equation of compatibility is solved for the unknown as it stands, without going by the torque.
    after = record.needs if is_direct and record.reason.stage == Stage.COMPATIBILITY else [torque]
    why = Because("with_that_value").about(known=torque.symbol, unknown=unknown.symbol)
    return value_step(work, name, root, why, after, symbol)


def _allowed(
    work: Workspace,
    trial: Workspace,
    limit: Limit,
    branches: list[Sides],
    torque: Quantity,
    at_limit: float,
    symbol: Symbol,
) -> Quantity | None:
    """The least of the torques at which the limit is met in each place."""
    (name,) = design_of(work).unknowns
    bare = work.bare(name, torque.symbol, torque.unit, torque.exact * torque.unit.factor)
    in_torque = trial.assigning({name: bare})
    solved = [
        (sides, root)
        for sides in _in_terms_of(in_torque, branches, torque, bare)
        if (root := root_of(in_torque, name, as_equation(limit), *sides, at_limit))
    ]
    if not solved or not math.isclose(min(exact(root) for _, root in solved), at_limit, rel_tol=1e-6):
        return None
    after = [requirement(in_torque, limit, [sides for sides, _ in solved])]
    why = Because("solve_equation") if limit.is_equation else Because("solve_limit")
    sought = open_unknown(work, name)
    if sought.unit.dimension == dims.FORCE and torque.unit.dimension == dims.TORQUE:
        # The statement has only the force, so the torque is introduced before it is used.
        plan = Because("torque_before_force").about(known=torque.symbol, unknown=sought.symbol)
        after.append(work.graph.remark(Reason(Stage.SIGNS, plan)))
    reason = Reason(Stage.DESIGN, why.about(unknown=torque.symbol))
    if len(solved) == 1:
        return closing(work, work.define(symbol, solved[0][1], torque.unit, reason, after=after))
    found = [
        work.define(Subscripted(symbol, place_of(sides, number)), root, torque.unit, reason, after=after)
        for number, (sides, root) in enumerate(solved, 1)
    ]
    reason = Reason(Stage.DESIGN, Because("smallest_of_places"))
    return closing(work, work.define(symbol, extreme("min", found), torque.unit, reason))


def _combined_stress(branches: list[Sides], unknown: Quantity) -> Quantity | None:
    """The one stress that varies with the unknown, where the limited stress combines it with known ones."""
    varying = [side for sides in branches for side in sides if _varying(side, unknown)]
    if len(varying) != 1 or not isinstance(limited := varying[0], Quantity):
        return None
    stresses = [each for each in quantities(limited.formula) if each.unit.dimension == dims.STRESS]
    inner = _varying(limited.formula, unknown)
    if len(stresses) < 2 or len(inner) != 1 or inner[0] not in stresses:
        return None
    return inner[0] if inner[0].formula and inner[0].exact > 0 else None


def _carrier(branches: list[Sides], unknown: Quantity) -> Quantity | None:
    """The torque through which alone the unknown enters these conditions: of several, the nearest to them."""
    varying = [side for sides in branches for side in sides if _varying(side, unknown)]
    if unknown.unit.dimension == dims.TORQUE or not varying:
        return None
    for torque in _behind(varying, unknown):
        if torque.unit.dimension != dims.TORQUE or torque.exact <= 0 or is_bare(torque):
            continue
        between = list(_behind(varying, unknown, torque))
        if unknown in between or any(_has_procedure(each) for each in between):
            continue
        # A limit on the torque itself states the allowable torque already.
        return None if any(quantities(side) == [torque] for side in varying) else torque
    return None


def _varying(formula: Expr | None, unknown: Quantity) -> list[Quantity]:
    return [each for each in quantities(formula) if each.rests_on & unknown.rests_on]


def _behind(formulas: list[Expr], unknown: Quantity, end: Quantity | None = None) -> Iterator[Quantity]:
    """The quantities that vary with the unknown, from the formulas back to it or to `end`."""
    reached = list(dict.fromkeys(each for formula in formulas for each in _varying(formula, unknown)))
    for each in reached:
        if each is not end:
            yield each
            reached += [other for other in _varying(each.formula, unknown) if other not in reached]


def _has_procedure(quantity: Quantity) -> bool:
    return quantity.formula is not None and any(isinstance(n, Procedure) for n in walk(quantity.formula))


def _in_terms_of(work: Workspace, branches: list[Sides], torque: Quantity, bare: Quantity) -> list[Sides]:
    """The conditions, with the steps between them and the torque worked again for a torque that is `bare`."""
    records = work.graph.records

    @cache
    def is_varying(step: Step) -> bool:
        if isinstance(step, Quantity) and step.rests_on & bare.rests_on:
            return True
        return step in records and any(map(is_varying, records[step].needs))

    @cache
    def premises(step: Step) -> tuple[Step, ...]:
        """What sets the problem up, such as the sign convention, still comes first."""
        if step not in records:
            return ()
        if isinstance(step, Remark) and records[step].reason.stage <= Stage.SETUP and not is_varying(step):
            return (step,)
        return tuple(dict.fromkeys(each for need in records[step].needs for each in premises(need)))

    @cache
    def again(step: Quantity) -> Expr:
        if step is torque:
            return bare
        if step.formula is None or not step.rests_on & bare.rests_on:
            return step
        record = records[step]
        remarks = [each for each in record.needs if isinstance(each, Remark) and not is_varying(each)]
        return work.define(
            step.symbol,
            replaced(step.formula, again),
            step.unit,
            record.reason,
            lead=record.lead,
            after=[*premises(torque), *remarks],
            also_in=record.also_in,
        )

    return [(replaced(left, again), replaced(right, again)) for left, right in branches]
