"""The unknown of a design whose condition fixes the torques: it is what makes the twists fit."""

from grader.derivation.design.limits import (
    Sides,
    design_of,
    exact_root,
    solving_grounds,
    swapped,
    symbol_of,
    true_value,
    value_step,
)
from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Quantity,
    exact,
    quantities,
    replaced,
    total,
    written_out,
)
from grader.derivation.indeterminate import conditions, parallel_members
from grader.derivation.indeterminate.release import unit_case
from grader.derivation.sections import members
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace, is_bare
from grader.problems.format.design import Limit
from grader.quantities import dimensions as dims


def equation(trial: Workspace, limit: Limit) -> tuple[Sides, Remark]:
    """The equation of compatibility with the torques put in, and the step that states it."""
    structure = structure_of(trial)
    unit = unit_case(trial, structure, structure.redundants[0])
    senses = {name: unit.torque(name) for name in trial.model.members if unit.torque(name) != ZERO}
    formula = conditions.redundant_formula(trial, limit)
    assert formula is not None
    by_loads = conditions.with_redundant(trial, formula)
    twists = [sense * _twist(trial, name, by_loads.torque(name)) for name, sense in senses.items()]
    if structure.cuts:
        before, why = _side_by_side(trial, limit), Because("condition_into_compatibility")
    else:
        before, why = _between_supports(trial, limit, senses), Because("torques_into_compatibility")
    try:
        sides = algebra.balanced([replaced(each, _spelt_out) for each in twists])
    except algebra.TooHardError:
        return (total(twists), ZERO), before
    if not any(each.open for each in quantities(sides[0])):
        sides = sides[1], sides[0]
    relation = Relation(sides[0], "=", sides[1])
    return sides, trial.graph.remark(Reason(Stage.DESIGN, why), [relation], [before])


def solved(work: Workspace, trial: Workspace, limit: Limit, sides: Sides, stated: Remark) -> Quantity | None:
    """The unknown from that equation, by way of the one J that it changes, if there is just one."""
    (name,) = design_of(work).unknowns
    varying = [each for each in quantities(sides[0] - sides[1]) if name in each.rests_on]
    why = solving_grounds(work, name, limit)
    if len(varying) == 1 and not is_bare(moment := varying[0]):
        bare = work.bare(name, moment.symbol, moment.unit, moment.exact * moment.unit.factor)
        in_moment = swapped(sides[0], moment, bare), swapped(sides[1], moment, bare)
        if formula := exact_root(trial.assigning({name: bare}), name, limit, in_moment, moment.exact):
            reason = Reason(Stage.DESIGN, Because("solve_equation").about(unknown=moment.symbol))
            sides = moment, work.define(moment.symbol, formula, moment.unit, reason, after=[stated])
            why = Because("with_that_value").about(known=moment.symbol, unknown=symbol_of(work, name))
    root = exact_root(trial, name, limit, sides, true_value(work, name))
    return value_step(work, name, root, why, [stated]) if root else None


def _twist(trial: Workspace, member: str, torque: Expr) -> Expr:
    return torque * members.length(trial, member) / members.rigidity(trial, member)


def _spelt_out(quantity: Expr) -> Expr:
    """A J stays a symbol, so that it can be found before the size that gives it."""
    is_moment = any(each.unit.dimension == dims.SECOND_MOMENT for each in quantities(quantity))
    return quantity if is_moment else written_out(quantity)


def _side_by_side(trial: Workspace, limit: Limit) -> Remark:
    group = parallel_members.group_of(trial, structure_of(trial).cuts[0])
    why = (Because("limit_title").about(limit=limit.name), Because("requirement"))
    balance = parallel_members.balance(trial, group)
    stated = [conditions.stated(trial, limit)]
    wanted = trial.graph.remark(Reason(Stage.COMPATIBILITY, why), stated, [balance])
    rows, grounds = parallel_members.same_twist(trial, group)
    return trial.graph.remark(Reason(Stage.COMPATIBILITY, grounds), rows, [wanted, balance])


def _between_supports(trial: Workspace, limit: Limit, senses: dict[str, Expr]) -> Remark:
    twists = total(
        sense * _twist(trial, name, conditions.member_torque(trial, limit, name))
        for name, sense in senses.items()
    )
    if all(exact(sense) < 0 for sense in senses.values()):
        twists = total([-twists])
    ends = tuple(each.node for each in structure_of(trial).supports)
    why = Because("twists_cancel").about(nodes=ends)
    return trial.graph.remark(Reason(Stage.COMPATIBILITY, why), [Relation(twists, "=", ZERO)])
