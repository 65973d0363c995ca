"""The rotations that the twists of the members add up to."""

from collections.abc import Iterator

from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Letter,
    Operation,
    Quantity,
    exact,
    magnitude,
    operands,
    quantities,
    rests_on,
    signed,
    total,
)
from grader.derivation.expressions.symbols import Integral, Lead, Symbol, new_symbol
from grader.derivation.indeterminate.release import prescribed, spring
from grader.derivation.response import meshed_shafts, torques
from grader.derivation.response.twists import integrated, signed_twist, twist_premises
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium, meshes
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.statics.released_structure import Branch, ReleasedStructure, Support
from grader.derivation.statics.senses import in_sense, positive_first, sense_of, size_symbol
from grader.derivation.statics.sign_convention import in_magnitudes, in_real_senses, premises, with_sign
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities import dimensions as dims


@remembered
def _measured(work: Workspace) -> ReleasedStructure:
    """On a shaft with no support, rotations are measured from its first node."""
    structure = structure_of(work)
    if meshed_shafts.applies(work):
        return structure.without_gears
    return structure if all(structure.roots.values()) else ReleasedStructure(work.model, structure.supports)


def _is_known(work: Workspace, node: str) -> bool:
    """Whether the node's rotation needs no walk from a neighbour."""
    return node in _measured(work).roots or any(each.node == node for each in structure_of(work).supports)


def _sense(work: Workspace, node: str) -> int:
    """The sense in which a node's step measures its rotation."""
    return sense_of(work.calculation.solution.rotations[node]) if in_real_senses(work) else 1


def _name(work: Workspace, node: str) -> Symbol:
    return size_symbol(work, new_symbol("φ", node), _sense(work, node), "rotation", node)


def _way(work: Workspace, node: str) -> Because:
    return Because("anticlockwise") if _sense(work, node) > 0 else Because("clockwise")


@remembered
def rotation(work: Workspace, node: str) -> Expr:
    return with_sign(work, _rotation(work, node))


def _rotation(work: Workspace, node: str) -> Expr:
    return _rotation_step(work, node) * _sense(work, node)


@reusing_formula
def _rotation_step(work: Workspace, node: str) -> Expr:
    symbol = _name(work, node)
    supports = [each for each in structure_of(work).supports if each.node == node]
    if rigid := [each for each in supports if each.kind != "spring"]:
        if rigid[0].kind == "held":
            return prescribed(work, rigid[0])
        reason = Reason(Stage.ROTATION, Because("rests_on_stop").about(node=node))
        return work.define(symbol, prescribed(work, rigid[0]), dims.ANGLE, reason, after=premises(work))
    if supports:
        formula = -torques.support_torque(work, supports[0]) / spring(work, node)
        reason = Reason(Stage.ROTATION, Because("spring_rotation").about(node=node))
        return work.define(symbol, formula, dims.ANGLE, reason)
    if node in _measured(work).roots:
        return ZERO
    terms: list[tuple[str, int]] = []
    origin = node
    for branch in _measured(work).back_from(node):
        if isinstance(branch.link, int):
            if terms:
                break
            return _through_mesh(work, branch)
        forwards = work.model.members[branch.link].end == branch.far or in_magnitudes(work)
        terms.append((branch.link, 1 if forwards else -1))
        origin = branch.near
        if _is_known(work, origin) or work.has_worked(_rotation_step, origin):
            break
    start = _rotation(work, origin)
    twists = (signed_twist(work, _handiest(work, name)) * sense for name, sense in reversed(terms))
    formula = total([start, *twists])
    if in_real_senses(work):
        formula = positive_first(in_sense(formula, _sense(work, node)))
        why = _sum_of_magnitudes(work, formula, start, origin)
        why = why.about(origin=origin, node=node, where=_way(work, node))
        return work.define(symbol, formula, dims.ANGLE, Reason(Stage.ROTATION, why))
    if len(work.model.members) == 1 and origin in work.model.fixed and isinstance(formula, Quantity):
        return formula
    if start != ZERO and all(sense < 0 for _name, sense in terms):
        why = Because("subtract_twist")
    elif start != ZERO:
        why = Because("add_twist")
    elif structure_of(work).is_free(node) or equilibrium.is_machine(work, origin):
        why = Because("twists_from_origin")
    elif all(sense < 0 for _name, sense in terms):
        why = Because("twists_against_axis")
    elif len(terms) == 1:
        why = Because("one_twist_from_support")
    elif in_magnitudes(work):
        why = Because("twists_add_up")
    else:
        why = Because("twists_from_support")
    reason = Reason(Stage.ROTATION, why.about(origin=origin, node=node))
    return work.define(symbol, formula, dims.ANGLE, reason)


def _sum_of_magnitudes(work: Workspace, formula: Expr, start: Expr, origin: str) -> Because:
    is_mixed = any(signed(term)[0] for term in operands(formula, "+"))
    if start != ZERO:
        return Because("twists_both_ways") if is_mixed else Because("twist_same_way")
    if is_mixed:
        return Because("twists_both_ways_from_origin")
    is_still = structure_of(work).supports and not equilibrium.is_machine(work, origin)
    return Because("turns_from_support") if is_still else Because("turns_from_origin")


def _through_mesh(work: Workspace, mesh: Branch) -> Expr:
    """The rotation of the farther gear, from that of the nearer one."""
    near, far = mesh.near, mesh.far
    known = _rotation(work, near)
    formula = -known * equilibrium.gear_ratio(work, mesh) * _sense(work, far)
    why, after = Because("gear_rotation").about(first=near, second=far), []
    if in_real_senses(work) and known != ZERO:
        why = Because("gear_rotation_with_sense").about(first=near, second=far, where=_way(work, far))
        sizes = {node: equilibrium.gear_size(work, meshes.number_of(mesh), node) for node in (near, far)}
        arcs = Relation(sizes[far] * Letter(_name(work, far)), "=", sizes[near] * known * _sense(work, near))
        after = [work.graph.remark(Reason(Stage.ROTATION, why), [arcs])]
    return work.define(_name(work, far), formula, dims.ANGLE, Reason(Stage.ROTATION, why), after=after)


def _handiest(work: Workspace, member: str) -> str:
    """Members side by side twist alike, so take one whose torque is already known."""
    group = (member, *structure_of(work).beside(member))
    return next((name for name in group if work.has_worked(torques.known_torque, name)), member)


@remembered
def rotation_at(work: Workspace, member: str, x: Expr) -> Expr:
    own, L = work.model.members[member], members.length(work, member)
    if x in (ZERO, L):
        return rotation(work, own.start if x == ZERO else own.end)
    at = work.position(x)
    if isinstance(x, Operation):
        x = work.define(new_symbol("x"), x, dims.LENGTH, Reason(Stage.SIZES, Because("section_position")))
    G, start = members.modulus(work, member), _rotation(work, own.start)
    code = Because("integrate_from_zero") if start == ZERO else Because("integrate_and_add")
    reason = Reason(Stage.ROTATION, code.about(node=own.start))
    torque, misfit = torques.end_torque(work, member), members.misfit(work, member)
    if not members.is_tapered(work, member):
        area = torque * x + equilibrium.load_integral(work, structure_of(work), member, x)
        rigidity = G * members.cut(work, member).J
        elastic = 1 / rigidity * positive_first(area) if members.is_loaded(work, member) else area / rigidity
    elif members.is_loaded(work, member):
        elastic = integrated(work, member, x)
    else:
        elastic = members.taper_compliance(work, member, x, torque) or integrated(work, member, x)
    formula = start + elastic + misfit * x / L
    lead: list[Lead] = []
    if members.is_loaded(work, member) and start == misfit == ZERO and not members.is_tapered(work, member):
        lead = [Integral("twist", at, tapered=False)]
    sense = -1 if in_real_senses(work) and exact(formula) < 0 else 1
    symbol = size_symbol(work, work.member_symbol("φ", member, at=at), sense, "rotation", member)
    after = twist_premises(work, member)
    size = work.define(symbol, in_sense(formula, sense), dims.ANGLE, reason, lead=lead, after=after)
    return with_sign(work, size * sense)


def stop_checks(work: Workspace) -> Iterator[Step]:
    """What confirms each assumption about a stop. The force method checks a lone redundant stop itself."""
    for node in work.model.stops:
        stop = Support(node, "stop")
        gap = prescribed(work, stop)
        if stop in structure_of(work).roots.values():
            continue
        if stop in structure_of(work).supports:
            pushes = torques.support_torque(work, stop)
            if structure_of(work).redundants == (stop,):
                yield from quantities(pushes)
                continue
            is_reversed, size = signed(pushes)
            test = Relation(size, "<" if (exact(gap) > 0) != is_reversed else ">", ZERO, True)
            why = Because("gap_closes")
        else:
            turn = rotation(work, node)
            same_sense = exact(turn) * exact(gap) > 0
            test = Relation(magnitude(turn), "<=", magnitude(gap), True)
            test = test if same_sense else Relation(turn, "<" if exact(gap) > 0 else ">", gap, True)
            why = Because("gap_stays_open")
        if not rests_on(test.left):
            yield work.graph.remark(Reason(Stage.ROTATION, why.about(node=node)), [test])
