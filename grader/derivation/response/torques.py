"""The torques that really act: internal torques, reactions and the torques on gears."""

from functools import partial

from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Quantity,
    X,
    magnitude,
    quantities,
    signed,
    total,
)
from grader.derivation.expressions.symbols import new_symbol
from grader.derivation.indeterminate import short_routes
from grader.derivation.indeterminate.force_method import ForceMethod
from grader.derivation.indeterminate.release import prescribed, redundant_sense, torque_symbol, unit_case
from grader.derivation.response import isolated, meshed_shafts, tooth_forces
from grader.derivation.sections import members, yielding
from grader.derivation.statics import equilibrium, meshes
from grader.derivation.statics.equilibrium import LoadCase, structure_of
from grader.derivation.statics.free_bodies import balance, beyond_cut, load_law
from grader.derivation.statics.released_structure import Redundant, Support
from grader.derivation.statics.senses import in_sense, positive_first
from grader.derivation.statics.sign_convention import (
    in_magnitudes,
    in_real_senses,
    premises,
    premises_of_a_cut,
    reaction_sense,
    shaft_of,
    with_sign,
)
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities import dimensions as dims
from grader.quantities.tree import Call, Name


@remembered
def _force_method(work: Workspace) -> ForceMethod:
    method = ForceMethod(work, premises_of_a_cut(work))
    if method.setup not in work.graph.written:
        # The setup ends with the internal torques, so the law of each distributed torque comes just before.
        for name in filter(method.is_involved, work.model.members):
            work.graph.records[method.setup].needs += load_law(
                work, name, method.structure.known_at_end(name)
            )
    return method


@remembered
def _actual(work: Workspace) -> LoadCase:
    if meshed_shafts.applies(work):
        return meshed_shafts.loads_with(work, meshed_shafts.redundant(work))
    through = partial(tooth_forces.passed_on, work, _on_gear)
    return LoadCase(work, structure_of(work), True, partial(_redundant, work), through=through)


def _at_cut(work: Workspace, member: str) -> LoadCase:
    structure = equilibrium.structure_for_cut(work, member)
    return _actual(work) if structure is structure_of(work) else LoadCase(work, structure, loaded=True)


def _redundant(work: Workspace, each: Redundant) -> Expr:
    return _redundant_step(work, each) * redundant_sense(work, each)


@reusing_formula
def _redundant_step(work: Workspace, each: Redundant) -> Expr:
    if (direct := short_routes.redundant(work, each)) is not None:
        return direct
    value = _force_method(work).value(each)
    if isinstance(each, Support) and not work.sought and not work.symbolic:
        machine = work.model.machine_of(each.node).ratios
        root = next(s for node, s in structure_of(work).roots.items() if s and node in machine)
        is_asked = Call("reaction", (Name(root.node),)) in work.problem.answer_uses
        if not work.model.gears and not is_asked:
            work.graph.records[value].sequels.append(lambda: quantities(support_torque(work, root)))
    return value


def imposed_twist(work: Workspace, member: str) -> Expr | None:
    """The elastic twist of a member that is held at both ends and has no load of its own."""
    own = work.model.members[member]
    if not {own.start, own.end} <= work.model.held.keys() or members.is_loaded(work, member):
        return None
    start, end = (prescribed(work, Support(node, "held")) for node in (own.start, own.end))
    return end - start - members.misfit(work, member)


@remembered
def known_torque(work: Workspace, member: str) -> Expr:
    """The internal torque; under a distributed load, at the end that `known_at_end` names."""
    return _torque_step(work, member) * isolated.torque_sense(work, member)


@reusing_formula
def _torque_step(work: Workspace, member: str) -> Expr:
    symbol = isolated.torque_name(work, member)
    if (twist := imposed_twist(work, member)) is not None:
        if yielding.yields(work, member):
            return yielding.torque_from_twist(work, member, twist, symbol)
        if members.is_tapered(work, member) or work.has_worked(members.stiffness, member):
            formula = members.stiffness(work, member) * twist
        else:
            formula = members.rigidity(work, member) * twist / members.length(work, member)
        why = Because("held_at_both_ends") if twist == ZERO else Because("torque_from_twist")
        reason = Reason(Stage.COMPATIBILITY, why)
        return work.define(symbol, formula, dims.TORQUE, reason, after=premises(work))
    if (direct := short_routes.member_torque(work, member)) is not None:
        return direct
    if member in structure_of(work).cuts:
        return _redundant(work, member)
    formula = in_sense(_at_cut(work, member).torque(member), isolated.torque_sense(work, member))
    if members.is_loaded(work, member):
        if formula == ZERO:
            return ZERO
        own = work.model.members[member]
        node = own.end if structure_of(work).known_at_end(member) else own.start
        reason = Reason(Stage.TORQUES, Because("cut_before_load").about(node=node))
        return work.define(symbol, formula, dims.TORQUE, reason, after=[torque_law(work, member)])
    if in_magnitudes(work):
        formula = magnitude(formula)
    if _is_the_load(work, formula):
        return formula
    return _by_sections(work, member, positive_first(formula) if in_real_senses(work) else formula)


def _is_the_load(work: Workspace, torque: Expr) -> bool:
    """In a single bar under one torque, that torque needs no second name."""
    plain = len(work.model.members) == 1 and not work.model.gears and not structure_of(work).redundants
    return (
        plain
        and isinstance(torque, Quantity)
        and torque.exact > 0
        and bool(work.model.loads)
        and (in_magnitudes(work) or torque == equilibrium.applied(work, work.model.nodes[-1]))
    )


def torque(work: Workspace, member: str) -> Expr:
    """The internal torque at the member's start, always as a step of its own."""
    found = torque_at(work, member, ZERO)
    if not _is_the_load(work, found) or getattr(found, "formula", None):
        return found
    return _by_sections(work, member, found)


def _by_sections(work: Workspace, member: str, formula: Expr) -> Quantity:
    """The step for an internal torque, after its cut and that cut's equilibrium."""
    # Where one torque runs through the whole shaft, the first cut serves for all.
    drawn = member
    if in_magnitudes(work):
        drawn = str(work.memo.setdefault(("only cut", shaft_of(work, member)), member))
    cut = _cut(work, drawn)
    reason = work.graph.records[cut].reason
    if drawn != member:
        reason = Reason(Stage.TORQUES, Because("same_torque_throughout"))
    return work.define(isolated.torque_name(work, member), formula, dims.TORQUE, reason, after=[cut])


@remembered
def _cut(work: Workspace, member: str) -> Remark:
    case, redundants = _at_cut(work, member), structure_of(work).redundants
    body = beyond_cut(case, member, isolated.at_cut(work, member))
    after = [*premises_of_a_cut(work), *tooth_forces.steps_at(work, _on_gear, body.nodes)]
    bodies, equation = [body], balance(work, body)
    why, again = Because("cut_away_from_support"), Because("another_cut")
    if isolated.is_beside_a_gear(work, case, member):
        bodies, equation = [], isolated.gear_balance(work, body.nodes[0])
        why = again = Because("gear_drives_shaft").about(gear=body.nodes[0])
    elif in_magnitudes(work):
        why = Because("one_torque_throughout")
    elif in_real_senses(work):
        why = Because("cut_in_real_sense")
    elif structure_of(work).is_free(body.nodes[0]) or any(
        equilibrium.is_machine(work, node) for node in work.model.supports
    ):
        why = Because("cut_either_side")
    reason = Reason(Stage.TORQUES, why, again)
    is_solved = not case.through or not any(meshes.meshes_at(work, node) for node in body.nodes)
    if is_solved and _rests_on_a_redundant(work, member):
        why = Because("torque_from_redundant") if len(redundants) == 1 else Because("torque_from_redundants")
        reason = Reason(Stage.TORQUES, why)
    return work.graph.remark(reason, [equation], after, bodies=bodies)


def _rests_on_a_redundant(work: Workspace, member: str) -> bool:
    structure = structure_of(work)
    return any(unit_case(work, structure, each).torque(member) != ZERO for each in structure.redundants)


def end_torque(work: Workspace, member: str) -> Expr:
    """Like `known_torque`, but a single load or reaction keeps its name and is not called T(L)."""
    if members.is_loaded(work, member):
        found = _actual(work).torque(member)
        if isinstance(signed(found)[1], Quantity):
            return found
    return known_torque(work, member)


def torque_function(work: Workspace, member: str) -> Expr:
    return equilibrium.along(work, structure_of(work), member, end_torque(work, member), X)


def _torque_along(work: Workspace, member: str, x: Expr) -> Expr:
    return equilibrium.along(work, structure_of(work), member, _actual(work).torque(member), x)


@remembered
def torque_law(work: Workspace, member: str) -> Remark:
    """T(x) in a member with a distributed load, from a cut at x."""
    torque = isolated.at_cut(work, member)
    body = beyond_cut(_actual(work), member, torque)
    laws = load_law(work, member, structure_of(work).known_at_end(member))
    teeth = [] if member in structure_of(work).cuts else tooth_forces.steps_at(work, _on_gear, body.nodes)
    after = [*premises_of_a_cut(work), *laws, *teeth]
    why = Because("torque_law").about(member=member, start=work.model.members[member].start)
    sense = isolated.torque_sense(work, member)
    law = Relation(torque * sense, "=", in_sense(_torque_along(work, member, X), sense))
    relations = [balance(work, body), law]
    return work.graph.remark(Reason(Stage.TORQUES, why, why), relations, after, bodies=[body])


@remembered
def torque_at(work: Workspace, member: str, x: Expr) -> Expr:
    known = known_torque(work, member)
    if equilibrium.along(work, structure_of(work), member, known, x) == known:
        return with_sign(work, known)
    why = Because("torque_at_section")
    if x in (ZERO, members.length(work, member)):
        node = work.model.members[member].start if x == ZERO else work.model.members[member].end
        why = Because("cut_at_end").about(node=node)
    sense = isolated.torque_sense(work, member)
    symbol = torque_symbol(work, member, work.position(x))
    formula = in_sense(_torque_along(work, member, x), sense)
    reason = Reason(Stage.TORQUES, why)
    return work.define(symbol, formula, dims.TORQUE, reason, after=[torque_law(work, member)]) * sense


@remembered
def support_torque(work: Workspace, support: Support) -> Expr:
    """What one support applies to the shaft."""
    return _reaction_step(work, support) * reaction_sense(work, support)


@reusing_formula
def _reaction_step(work: Workspace, support: Support) -> Expr:
    if (direct := short_routes.reaction(work)) is not None:
        return direct
    model, node, after = work.model, support.node, premises_of_a_cut(work)
    touching = [name for name, member in model.members.items() if node in (member.start, member.end)]
    alone = sum(each.node == node for each in structure_of(work).supports) == 1
    if alone and not model.gears and all(imposed_twist(work, name) is not None for name in touching):
        pulls = (
            known_torque(work, name) * (1 if model.members[name].start == node else -1) for name in touching
        )
        formula = total([-equilibrium.applied(work, node), -total(pulls)])
        why = Because("reaction_at_node")
    elif support in _actual(work).structure.redundants:
        return _redundant_step(work, support)
    else:
        formula = total([-_actual(work).beyond(node)])
        is_last = bool(_actual(work).structure.redundants)
        why = Because("remaining_reaction") if is_last else Because("reaction_balances")
        shaft = next((each for each in isolated.whole_shafts(work) if node in each.nodes), None)
        after = [*after, *tooth_forces.steps_at(work, _on_gear, shaft.nodes if shaft else (node,))]
        if shaft and not structure_of(work).redundants:
            why = Because("isolate_shaft").about(unknown=isolated.reaction_name(work, support), node=node)
            reason = Reason(Stage.REACTIONS, why, why)
            after = [work.graph.remark(reason, [balance(work, shaft)], after, bodies=[shaft])]
    reason = Reason(Stage.REACTIONS, why, why)
    formula = in_sense(formula, reaction_sense(work, support))
    return work.define(isolated.reaction_name(work, support), formula, dims.TORQUE, reason, after=after)


@remembered
def reaction(work: Workspace, node: str) -> Expr:
    parts = [support_torque(work, each) for each in structure_of(work).supports if each.node == node]
    if len(parts) == 1:
        return with_sign(work, parts[0])
    why = Because("reactions_add") if parts else Because("stop_not_reached")
    symbol = new_symbol("M", node, "total" if parts else "")
    return work.define(symbol, total(parts), dims.TORQUE, Reason(Stage.REACTIONS, why), after=premises(work))


def _on_gear(work: Workspace, node: str) -> Expr:
    """The sum of the torques on a gear, but for those of its teeth."""
    terms = [equilibrium.applied(work, node)]
    for name, member in work.model.members.items():
        if node in member.nodes:
            x = ZERO if node == member.start else members.length(work, name)
            torque = torque_at(work, name, x) if members.is_loaded(work, name) else known_torque(work, name)
            terms.append(torque if node == member.start else -torque)
    terms += [support_torque(work, each) for each in structure_of(work).supports if each.node == node]
    return total(terms)


def gear_torque(work: Workspace, node: str) -> Expr:
    return tooth_forces.torque_of_teeth(work, _on_gear, node)


def gear_force(work: Workspace, node: str) -> Expr:
    return next((tooth_forces.force(work, _on_gear, mesh) for mesh in meshes.meshes_at(work, node)), ZERO)


def power(work: Workspace, member: str) -> Expr:
    speed = equilibrium.speed(work, work.model.members[member].start)
    formula = magnitude(torque_at(work, member, ZERO)) * magnitude(speed)
    reason = Reason(Stage.STRESS, Because("power"))
    return work.define(work.member_symbol("P", member), formula, dims.POWER, reason)
