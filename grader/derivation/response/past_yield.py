"""The elastic core of a member that has yielded, and the twist, strains and stresses that it sets."""

from typing import Any

from grader.derivation.expressions.formulas import (
    ONE,
    ZERO,
    Expr,
    Letter,
    Operation,
    Procedure,
    constant,
    exact,
    magnitude,
    rests_on,
)
from grader.derivation.expressions.symbols import Symbol
from grader.derivation.response import torques
from grader.derivation.sections import members, yielding
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.arrays import array
from grader.mechanics.plasticity import share_under
from grader.quantities import dimensions as dims


@remembered
def yield_check(work: Workspace, member: str) -> list[Step]:
    """What shows whether the member has yielded. It is nothing for one that has no yield stress."""
    if not yielding.may_yield(work, member):
        return []
    if (twist := torques.imposed_twist(work, member)) is not None:
        return yielding.compared_with_yield(work, member, twist, yielding.yield_twist(work, member))
    torque = torques.known_torque(work, member)
    return yielding.compared_with_yield(work, member, torque, yielding.yield_torque(work, member))


@reusing_formula
def core_radius(work: Workspace, member: str) -> Expr:
    if (stated := _stated_core(work, member)) is not None:
        return stated
    symbol, after = yielding.core_symbol(work, member), yield_check(work, member)
    outer, inner = yielding.outer_radius(work, member), yielding.inner_radius(work, member)
    if not yielding.yields(work, member):
        reason = Reason(Stage.COMPATIBILITY, Because("all_is_core"))
        return work.define(symbol, outer, dims.LENGTH, reason, after=after)
    if (twist := torques.imposed_twist(work, member)) is not None:
        return yielding.core_from_twist(work, member, twist)
    torque, first = magnitude(torques.known_torque(work, member)), yielding.yield_torque(work, member)
    balance = Relation(torque, "=", yielding.carried_with_core(work, member, Letter(symbol)))
    reason = Reason(Stage.COMPATIBILITY, Because("torque_of_core_and_ring"))
    after = [work.graph.remark(reason, [balance], after)]
    formula: Expr
    if inner == ZERO:
        short = constant(4) / 3 * first * (ONE - Letter(symbol) ** 3 / (4 * outer**3))
        reason = Reason(Stage.COMPATIBILITY, Because("in_yield_torques"))
        after = [work.graph.remark(reason, [Relation(torque, "=", short)], after)]
        formula, why = outer * Operation("cbrt", (constant(4) - 3 * torque / first,)), Because("solid_core")
    else:
        formula, why = Procedure("core", (torque, first, outer, inner), _core_of_tube), Because("tube_core")
    return work.define(symbol, formula, dims.LENGTH, Reason(Stage.COMPATIBILITY, why), after=after)


def _stated_core(work: Workspace, member: str) -> Expr | None:
    """The radius to which a design's equation sets the core, once that design is solved."""
    for limit in work.problem.physics.limits:
        found = (
            yielding.core_at_limit(work, limit.condition) if limit.is_equation and not work.assigned else None
        )
        if found and found[0] == member:
            return found[1]
    return None


def _core_of_tube(torque: Any, first: Any, outer: Any, inner: Any) -> Any:
    return outer * share_under(array(torque / first), array(inner / outer))


def twist_from_core(work: Workspace, member: str) -> Expr:
    """The core is elastic, and the strain at its edge is the yield strain."""
    above = yielding.yield_stress(work, member) * members.length(work, member)
    size = above / (members.modulus(work, member) * core_radius(work, member))
    return -size if exact(torques.known_torque(work, member)) < 0 else size


def surface_stress(work: Workspace, member: str, symbol: Symbol) -> Expr:
    reason, stress = Reason(Stage.STRESS, Because("surface_at_yield")), yielding.yield_stress(work, member)
    after = yield_check(work, member)
    return work.define(symbol, stress, dims.STRESS, reason, after=after, also_in=work.units.stress)


@remembered
def tau(work: Workspace, member: str, radius: Expr) -> Expr:
    symbol = work.member_symbol("τ", member, at=work.position(radius))
    stress, after = yielding.yield_stress(work, member), yield_check(work, member)
    if is_at_surface(work, member, radius):
        why = Because("surface_at_yield")
    elif radius == (core := core_radius(work, member)):
        why = Because("edge_at_yield")
    else:
        inside = exact(radius) < exact(core)
        why = Because("stress_in_core") if inside else Because("stress_in_ring")
        stress = stress * radius / core if inside else stress
        relation = Relation(radius, "<" if inside else ">=", core, not rests_on(radius - core))
        after = [work.graph.remark(Reason(Stage.STRESS, why), [relation])]
    reason = Reason(Stage.STRESS, why)
    return work.define(symbol, stress, dims.STRESS, reason, after=after, also_in=work.units.stress)


def is_at_surface(work: Workspace, member: str, radius: Expr) -> bool:
    return exact(radius) >= exact(yielding.outer_radius(work, member)) * (1 - 1e-9)
