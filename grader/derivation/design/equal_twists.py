"""Two round members side by side that reach their allowable stresses together.

They twist alike, which gives the ratio of their diameters. Equilibrium then gives their size.
"""

from collections.abc import Mapping

from grader.derivation.design.elimination import in_proportion
from grader.derivation.design.limits import with_unknowns_open
from grader.derivation.expressions.formulas import Expr, exact, rests_on, slash, total
from grader.derivation.indeterminate import parallel_members
from grader.derivation.indeterminate.release import torque_symbol
from grader.derivation.sections import members, yielding
from grader.derivation.sections.cuts import RoundCut
from grader.derivation.working.givens import expression
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.stress_limits import stress_limit
from grader.derivation.working.workspace import Workspace
from grader.problems.format.design import Limit
from grader.quantities import dimensions as dims


def by_equal_twists(work: Workspace, limits: list[Limit]) -> Mapping[str, Expr] | None:
    """Both unknowns, from the two limits that are just met. None if the design is not of this kind."""
    stated = dict(filter(None, (stress_limit(work, limit) for limit in limits)))
    trial = with_unknowns_open(work)
    if len(stated) != 2 or not _are_one_bar(trial, list(stated)):
        return None
    group = parallel_members.group_of(trial, next(iter(stated)))
    joint = parallel_members.joint_torque(trial, group)
    if exact(joint) <= 0:
        return None
    rates, torques = [], []
    for member in group:
        cut, allowed = members.cut(trial, member), expression(trial, stated[member])
        if not isinstance(cut, RoundCut) or rests_on(allowed):
            return None
        radius = slash(cut.diameter, 2)
        rates.append(allowed / (members.modulus(trial, member) * radius))
        reason = Reason(Stage.DESIGN, Because("torque_at_allowable_stress"))
        symbol = torque_symbol(trial, member)
        torques.append(trial.define(symbol, allowed * cut.J / radius, dims.TORQUE, reason))
    after: list[Step] = [parallel_members.balance(trial, group), *torques]
    reason = Reason(Stage.DESIGN, Because("same_rate_of_twist"))
    remark = work.graph.remark(reason, [Relation(rates[0], "=", rates[1])], after)
    return in_proportion(work, limits[0], (total(torques), joint), remark, Because("ratio_in_equilibrium"))


def _are_one_bar(work: Workspace, names: list[str]) -> bool:
    """Whether these members, and no others, lie side by side over one length, untapered and elastic."""
    if not all(name in work.model.members and parallel_members.is_parallel(work, name) for name in names):
        return False
    if any(members.is_tapered(work, name) or yielding.may_yield(work, name) for name in names):
        return False
    lengths = {work.template.slots["members", name, "length"].expression for name in names}
    return len(lengths) == 1 and set(parallel_members.group_of(work, names[0])) == set(names)
