"""The angle through which one member twists."""

from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    exact,
    integral,
    quantities,
    slash,
)
from grader.derivation.expressions.symbols import Displayed, Lead
from grader.derivation.indeterminate import parallel_members
from grader.derivation.indeterminate.release import prescribed
from grader.derivation.response import isolated, past_yield, stresses, torques
from grader.derivation.sections import members, yielding
from grader.derivation.sections.cuts import RoundCut
from grader.derivation.statics import equilibrium
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.statics.released_structure import Support
from grader.derivation.statics.senses import in_sense, sense_of, size_symbol
from grader.derivation.statics.sign_convention import with_sign
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Stage, Step
from grader.derivation.working.stress_limits import stress_at_its_limit
from grader.derivation.working.workspace import Workspace, is_nil, remembered
from grader.quantities import dimensions as dims


def elastic_twist(work: Workspace, member: str) -> tuple[Expr, Grounds]:
    """∫T dx/GJ over the member, and its grounds."""
    torque = torques.end_torque(work, member)
    if members.is_loaded(work, member):
        if members.is_tapered(work, member):
            return integrated(work, member, members.length(work, member)), Because("numerical_integral")
        formula = _uniform_twist(work, member, torque)
        return formula + equilibrium.load_twist(work, structure_of(work), member), Because("twist_integral")
    if is_nil(torque):
        return ZERO, Because("no_torque_no_twist")
    if members.is_tapered(work, member) and not work.has_worked(members.flexibility, member):
        L = members.length(work, member)
        if closed := members.taper_compliance(work, member, L, torque):
            return closed, members.taper_grounds(work, member)
    return _uniform_twist(work, member, torque), Because("uniform_twist")


def _uniform_twist(work: Workspace, member: str, torque: Expr) -> Expr:
    if torque == ZERO:
        return ZERO
    if members.is_tapered(work, member) or work.has_worked(members.flexibility, member):
        return torque * members.flexibility(work, member)
    if work.has_worked(members.stiffness, member) or members.is_given_by_stiffness(work, member):
        return torque / members.stiffness(work, member)
    return torque * members.length(work, member) / members.rigidity(work, member)


def integrated(work: Workspace, member: str, x: Expr, sense: int = 1) -> Expr:
    rigidity = members.rigidity(work, member)
    return integral(in_sense(torques.torque_function(work, member), sense) / rigidity, x)


def twist_premises(work: Workspace, member: str) -> list[Step]:
    if members.is_loaded(work, member):
        return [torques.torque_law(work, member)]
    checks = [*members.taper_working(work, member), *past_yield.yield_check(work, member)]
    return [*quantities(torques.known_torque(work, member)), *checks]


@remembered
def twist(work: Workspace, member: str) -> Expr:
    return with_sign(work, signed_twist(work, member))


def signed_twist(work: Workspace, member: str) -> Expr:
    return _twist_step(work, member) * isolated.torque_sense(work, member)


@reusing_formula
def _twist_step(work: Workspace, member: str) -> Expr:
    misfit, sense = members.misfit(work, member), isolated.torque_sense(work, member)
    symbol = size_symbol(work, work.member_symbol("φ", member), sense, "twist", member)
    if (imposed := torques.imposed_twist(work, member)) is not None:
        own = work.model.members[member]
        start, end = (prescribed(work, Support(node, "held")) for node in (own.start, own.end))
        reason = Reason(Stage.TWIST, Because("twist_from_rotations"))
        return work.define(symbol, imposed if misfit == ZERO else end - start, dims.ANGLE, reason)
    if yielding.yields(work, member):
        formula = in_sense(past_yield.twist_from_core(work, member), sense)
        return work.define(symbol, formula, dims.ANGLE, Reason(Stage.TWIST, Because("twist_from_core")))
    if misfit == ZERO and stresses.twists_by_flows(work, member):
        size = stresses.twist_rate(work, member) * members.length(work, member)
        formula = size if exact(torques.known_torque(work, member)) * sense > 0 else -size
        reason = Reason(Stage.TWIST, Because("twist_from_rate"))
        return work.define(symbol, formula, dims.ANGLE, reason, after=twist_premises(work, member))
    if (size_by_stress := _twist_at_allowable_stress(work, member)) is not None:
        formula = size_by_stress * sense_of(work.calculation.solution.torques[member]) * sense
        return work.define(symbol, formula, dims.ANGLE, Reason(Stage.TWIST, Because("twist_from_stress")))
    formula, why = elastic_twist(work, member)
    lead: list[Lead] = []
    if misfit != ZERO:
        why = (Because("misfit_adds"), why)
    elif members.is_loaded(work, member):
        lead = members.over_length(work, member, "twist")
        if not members.is_tapered(work, member):
            lead.append(Displayed(integrated(work, member, members.length(work, member), sense)))
    elif members.is_tapered(work, member) and why == members.taper_grounds(work, member):
        lead = members.over_length(work, member, "taper twist")
    reason, formula = Reason(Stage.TWIST, why), in_sense(formula + misfit, sense)
    step = work.define(symbol, formula, dims.ANGLE, reason, lead=lead, after=twist_premises(work, member))
    if step in work.graph.records and not step.open and _comes_before_a_torque_law(work, member):
        work.graph.records[step].closes = True
    return step


def _comes_before_a_torque_law(work: Workspace, member: str) -> bool:
    """Whether this twist would part the T(x) of another member, still to be found, from its integral."""
    loaded = [name for name in work.model.members if members.is_loaded(work, name)]
    laws = [torques.torque_law(work, name) for name in loaded if work.has_worked(torques.torque_law, name)]
    if member in loaded or sum(law in work.graph.written for law in laws) == len(loaded):
        return False
    return all(each in work.graph.written for each in quantities(torques.end_torque(work, member)))


def _twist_at_allowable_stress(work: Workspace, member: str) -> Expr | None:
    """The size of the twist from the stress, which spares sharing the torque between members side by side."""
    if len(work.problem.physics.unknowns) != 2 or not parallel_members.is_parallel(work, member):
        return None
    stress = stress_at_its_limit(work, member)
    if stress is None or members.is_tapered(work, member) or work.has_worked(torques.known_torque, member):
        return None
    if not isinstance(cut := members.cut(work, member), RoundCut):
        return None
    return stress * members.length(work, member) / (members.modulus(work, member) * slash(cut.diameter, 2))
