"""Strain energy, and the rotations that follow from it by work or by Castigliano's theorem."""

import math

from grader.derivation.expressions.formulas import (
    ONE,
    ZERO,
    Expr,
    Letter,
    Quantity,
    exact,
    integral,
    quantities,
    total,
)
from grader.derivation.expressions.symbols import Altered, Displayed, Integral, Lead, new_symbol
from grader.derivation.indeterminate.release import spring, torque_symbol
from grader.derivation.response import rotations, torques, twists
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium
from grader.derivation.statics.equilibrium import LoadCase, structure_of
from grader.derivation.statics.released_structure import Support
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace, is_nil
from grader.quantities import dimensions as dims


@reusing_formula
def member_energy(work: Workspace, member: str) -> Expr:
    torque = torques.known_torque(work, member)
    after: list[Step] = [*quantities(torque)]
    lead: list[Lead] = []
    why = Because("uniform_energy")
    if members.is_loaded(work, member):
        after, formula = [torques.torque_law(work, member)], _under_distributed_load(work, member, torque)
        lead = members.over_length(work, member, "energy")
        if not members.is_tapered(work, member):
            lead.append(Displayed(_energy_integral(work, member)))
        why = (
            Because("numerical_integral") if members.is_tapered(work, member) else Because("energy_integral")
        )
    elif angle := _named_twist(work, member):
        why = Because("work_of_torque")
        formula, lead = torque * angle / 2, ["W"]
    elif is_nil(torque):
        formula = ZERO
    elif members.is_tapered(work, member) or work.has_worked(members.flexibility, member):
        formula = torque**2 * members.flexibility(work, member) / 2
        if members.is_tapered(work, member):
            lead = members.over_length(work, member, "taper energy")
    else:
        rigidity = members.rigidity(work, member)
        formula = torque**2 * members.length(work, member) / (2 * rigidity)
    symbol = new_symbol("U", member) if work.model.springs else work.member_symbol("U", member)
    return work.define(symbol, formula, work.units.energy, Reason(Stage.ENERGY, why), lead=lead, after=after)


def _named_twist(work: Workspace, member: str) -> Quantity | None:
    """The symbol for the twist of a lone member, where a formula is wanted in terms of it."""
    angles = [name for name, _, _ in work.abbreviations if name.unit.dimension == dims.ANGLE]
    if not angles or len(work.model.members) > 1 or members.misfit(work, member) != ZERO:
        return None
    twist = exact(twists.twist(work, member))
    return next(
        (each for each in angles if each in work.graph.legends and math.isclose(each.exact, twist)), None
    )


def _energy_integral(work: Workspace, member: str) -> Expr:
    law = torques.torque_function(work, member)
    return integral(law**2 / (2 * members.rigidity(work, member)), members.length(work, member))


def _under_distributed_load(work: Workspace, member: str, torque: Expr) -> Expr:
    L = members.length(work, member)
    rigidity = members.rigidity(work, member)
    if members.is_tapered(work, member):
        return _energy_integral(work, member)
    sense = 1 if structure_of(work).known_at_end(member) else -1
    near, far = equilibrium.near_and_far_loads(work, structure_of(work), member)
    if near == far:
        if torque == ZERO:
            return far**2 * L**3 / (6 * rigidity)
        mixed, own = torque * far * L**2, far**2 * L**3 / 3
    else:
        mixed = torque * (near + 2 * far) * L**2 / 3
        own = (3 * near**2 + 9 * near * far + 8 * far**2) * L**3 / 60
    return (torque**2 * L + mixed * sense + own) / (2 * rigidity)


@reusing_formula
def total_energy(work: Workspace) -> Expr:
    parts = [member_energy(work, name) for name in work.model.members]
    for node in work.model.springs:
        formula = torques.support_torque(work, Support(node, "spring")) ** 2 / (2 * spring(work, node))
        reason = Reason(Stage.ENERGY, Because("spring_energy"))
        parts.append(work.define(new_symbol("U", node), formula, work.units.energy, reason))
    if len(parts) == 1:
        return parts[0]
    reason = Reason(Stage.ENERGY, Because("energies_add"))
    return work.define(new_symbol("U"), total(parts), work.units.energy, reason)


def complementary_energy(work: Workspace, member: str = "") -> Expr:
    names, extra = [member] if member else list(work.model.members), []
    for name in names:
        if (misfit := members.misfit(work, name)) != ZERO:
            first, last = members.intensities(work, name)
            mean = torques.torque_at(work, name, ZERO) - (2 * first + last) * members.length(work, name) / 6
            extra.append(mean * misfit)
    why = Because("complementary_with_misfit") if extra else Because("complementary_equals_strain")
    formula = total([member_energy(work, member) if member else total_energy(work), *extra])
    symbol = work.member_symbol("U*", names[0]) if len(names) == 1 else "U*"
    return work.define(symbol, formula, work.units.energy, Reason(Stage.ENERGY, why))


@reusing_formula
def rotation_by_energy(work: Workspace, node: str) -> Expr:
    """Where supports move or members do not fit, energy is no short cut, and twists are added up."""
    model, structure = work.model, structure_of(work)
    fitting = all(members.misfit(work, name) == ZERO for name in model.members)
    if not fitting or model.rotations or model.stops or not structure.supports or node in model.held:
        return rotations.rotation(work, node)
    symbol = new_symbol("φ", node)
    load = equilibrium.applied(work, node)
    if (
        list(model.loads) == [node]
        and not is_nil(load)
        and not any(members.is_loaded(work, m) for m in model.members)
    ):
        reason = Reason(Stage.ENERGY, Because("work_equals_energy").about(node=node))
        return work.define(symbol, 2 * total_energy(work) / load, dims.ANGLE, reason)
    unit, terms = LoadCase(work, structure, extra={node: ONE}), []
    after: list[Step] = [*quantities(total_energy(work))] if load != ZERO else []
    rates = []
    for member in model.members:
        if (share := unit.torque(member)) != ZERO:
            rates.append(Relation(Letter(Altered(torque_symbol(work, member), "rate")), "=", share))
            terms.append(share * twists.elastic_twist(work, member)[0])
            after += [torques.torque_law(work, member)] if members.is_loaded(work, member) else []
            after += members.taper_working(work, member)
    for root, support in structure.roots.items():
        if support and support.kind == "spring":
            terms.append(-unit.beyond(root) * torques.support_torque(work, support) / spring(work, root))
    remark = work.graph.remark(Reason(Stage.ENERGY, Because("dummy_torque").about(node=node)), rates, after)
    reason = Reason(Stage.ENERGY, Because("castigliano"))
    lead: list[Lead] = [Altered("U", "rate"), *_castigliano_integrals(work, unit)]
    return work.define(symbol, total(terms), dims.ANGLE, reason, lead=lead, after=[remark])


def _castigliano_integrals(work: Workspace, unit: LoadCase) -> list[Lead]:
    """The theorem's integral and, for a lone member under a distributed torque, the same with T(x) put in."""
    member, *others = work.model.members
    if others or work.model.springs or members.is_tapered(work, member):
        return [Integral("castigliano")]
    lead = members.over_length(work, member, "castigliano")
    if members.is_loaded(work, member):
        integrand = torques.torque_function(work, member) / members.rigidity(work, member)
        lead.append(Displayed(unit.torque(member) * integral(integrand, members.length(work, member))))
    return lead


def twist_by_energy(work: Workspace, member: str) -> Expr:
    own = work.model.members[member]
    if own.start in work.model.fixed and own.end in work.model.loads:
        return rotation_by_energy(work, own.end)
    return twists.twist(work, member)
