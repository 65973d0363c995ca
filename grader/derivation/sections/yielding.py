"""What a round section of an elastic-perfectly-plastic material can carry, and how far it has yielded."""

from grader.derivation.expressions.formulas import (
    PI,
    ZERO,
    Expr,
    Quantity,
    exact,
    magnitude,
    rests_on,
)
from grader.derivation.expressions.symbols import Symbol
from grader.derivation.sections import members
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.givens import expression, slot
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace, is_nil, remembered
from grader.mechanics.plasticity import is_twisted
from grader.mechanics.results.yielding import has_yielded
from grader.problems.format.physics import words_of
from grader.problems.kinds import without_sign
from grader.quantities import dimensions as dims
from grader.quantities.tree import Binary, Call, Compare, Name, Number


def may_yield(work: Workspace, member: str) -> bool:
    return work.model.members[member].yields_at is not None


def yields(work: Workspace, member: str) -> bool:
    return may_yield(work, member) and bool(has_yielded(work.calculation.solution, member)[0])


def yield_stress(work: Workspace, member: str) -> Expr:
    return slot(work, ("members", member, "yields_at"), work.member_symbol("τ", member, "yield"))


def outer_radius(work: Workspace, member: str) -> Expr:
    is_tube = "d_outer" in work.model.members[member].section.sizes
    return _radius(work, member, "d_outer" if is_tube else "d", ())


def inner_radius(work: Workspace, member: str) -> Expr:
    is_tube = "d_inner" in work.model.members[member].section.sizes
    return _radius(work, member, "d_inner", ("i",)) if is_tube else ZERO


@remembered
def _radius(work: Workspace, member: str, size: str, below: tuple[str, ...]) -> Expr:
    match work.template.slots["members", member, "section", size].expression:
        case Binary("*", Number(value=2), Name(name) as radius) if name[0] in "rRc":
            return expression(work, radius)
    diameter = members.cut(work, member).size(size)
    if is_nil(diameter):
        return ZERO
    reason = Reason(Stage.SIZES, Because("in_radii"), Because("another_radius"))
    return work.define(work.member_symbol("c", member, *below), diameter / 2, dims.LENGTH, reason)


@reusing_formula
def yield_torque(work: Workspace, member: str) -> Expr:
    formula = yield_stress(work, member) * members.cut(work, member).J / outer_radius(work, member)
    reason = Reason(Stage.FLEXIBILITY, Because("yield_torque"))
    return work.define(work.member_symbol("T", member, "yield"), formula, dims.TORQUE, reason)


@reusing_formula
def plastic_torque(work: Workspace, member: str) -> Expr:
    outer, inner = outer_radius(work, member), inner_radius(work, member)
    formula = 2 * PI * yield_stress(work, member) * (outer**3 - inner**3) / 3
    reason = Reason(Stage.FLEXIBILITY, Because("plastic_torque"))
    return work.define(work.member_symbol("T", member, "pl"), formula, dims.TORQUE, reason)


@remembered
def yield_twist(work: Workspace, member: str) -> Expr:
    stress, length = yield_stress(work, member), members.length(work, member)
    formula = stress * length / (members.modulus(work, member) * outer_radius(work, member))
    reason = Reason(Stage.FLEXIBILITY, Because("yield_twist"))
    return work.define(work.member_symbol("φ", member, "yield"), formula, dims.ANGLE, reason)


def core_symbol(work: Workspace, member: str) -> Symbol:
    return work.member_symbol("ρ", member, "yield")


def compared_with_yield(work: Workspace, member: str, load: Expr, first: Expr) -> list[Step]:
    """The check of a torque or a twist against the one at `first` yield, where both are numbers."""
    if rests_on(load) or rests_on(first):
        return []
    if yields(work, member):
        why, relation = Because("past_yield"), Relation(magnitude(load), ">", first, True)
    else:
        why, relation = Because("below_yield"), Relation(magnitude(load), "<=", first, True)
    return [work.graph.remark(Reason(Stage.FLEXIBILITY, why), [relation])]


def carried_with_core(work: Workspace, member: str, core: Expr) -> Expr:
    """The moment of the stresses: those of the elastic core, and those of the plastic ring around it."""
    stress, outer, inner = yield_stress(work, member), outer_radius(work, member), inner_radius(work, member)
    of_core = PI * stress * core**3 / 2 if inner == ZERO else PI * stress * (core**4 - inner**4) / (2 * core)
    return of_core + 2 * PI * stress * (outer**3 - core**3) / 3


@remembered
def core_from_twist(work: Workspace, member: str, twist: Expr) -> Quantity:
    """The radius at which an imposed twist strains the material just to yield, or else a tube's bore."""
    first, outer, inner = yield_twist(work, member), outer_radius(work, member), inner_radius(work, member)
    after = compared_with_yield(work, member, twist, first)
    formula, why = outer * first / magnitude(twist), Because("core_from_twist")
    if exact(formula) <= exact(inner):
        why = Because("wall_has_yielded")
        relation = Relation(formula, "<=", inner, not rests_on(formula) and not rests_on(inner))
        after, formula = [work.graph.remark(Reason(Stage.FLEXIBILITY, why), [relation], after)], inner
    reason = Reason(Stage.COMPATIBILITY, why)
    return work.define(core_symbol(work, member), formula, dims.LENGTH, reason, after=after)


def torque_from_twist(work: Workspace, member: str, twist: Expr, symbol: Symbol) -> Quantity:
    """The torque of a member that is twisted past yield."""
    core = core_from_twist(work, member, twist)
    if core.formula == inner_radius(work, member):
        size, why = plastic_torque(work, member), Because("carries_plastic_torque")
    else:
        size, why = carried_with_core(work, member, core), Because("torque_of_core_and_ring")
    formula = -size if exact(twist) < 0 else size
    return work.define(symbol, formula, dims.TORQUE, Reason(Stage.COMPATIBILITY, why), after=[core])


@remembered
def torque_with_core(work: Workspace, member: str, core: Expr) -> Expr:
    reason = Reason(Stage.COMPATIBILITY, Because("torque_of_core_and_ring"))
    formula = carried_with_core(work, member, core)
    return work.define(work.member_symbol("T", member, "ep"), formula, dims.TORQUE, reason)


def core_at_limit(work: Workspace, condition: Compare) -> tuple[str, Expr] | None:
    """The member and its core, where a limit sets that core's radius, or a twist past yield."""
    limited, bound = without_sign(condition.left), condition.right
    if not isinstance(limited, Call) or work.problem.physics.needs_solving(bound) or len(limited.args) != 1:
        return None
    name, model = str(words_of(limited)[0]), work.model
    if limited.name == "rotation":
        beside = (each for each in model.members.values() if each.end == name and each.start in model.fixed)
        name = next((each.name for each in beside), "")
    if name not in model.members or not may_yield(work, name) or is_twisted(model, model.members[name]):
        return None
    if limited.name == "core_radius":
        return name, expression(work, bound)
    if limited.name not in ("twist", "rotation") or rests_on(first := yield_twist(work, name)):
        return None
    twist = expression(work, bound)
    return (name, core_from_twist(work, name, twist)) if abs(exact(twist)) > exact(first) else None


def limit_on_torque(work: Workspace, condition: Compare) -> tuple[Expr, Expr] | None:
    """A limit that sets the core is one on the torque: the larger the torque, the smaller the core."""
    if not work.sought or not work.problem.physics.template or not (found := core_at_limit(work, condition)):
        return None
    carried = torque_with_core(work, *found)
    torque = magnitude(expression(work, Call("torque", (Name(found[0]), Number.of(0.0)))))
    is_radius = work.problem.physics.dimension(condition.right, work.problem.field) == dims.LENGTH
    return (carried, torque) if is_radius else (torque, carried)
