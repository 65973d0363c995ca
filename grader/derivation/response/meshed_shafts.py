"""Two fixed shafts that one pair of gears joins: the force method, with the tooth force as the redundant."""

from grader.derivation.expressions.formulas import ONE, ZERO, Expr, Letter, total
from grader.derivation.expressions.symbols import Symbol, new_symbol
from grader.derivation.response import isolated
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium, meshes
from grader.derivation.statics.equilibrium import LoadCase, structure_of
from grader.derivation.statics.free_bodies import balance, beyond_cut
from grader.derivation.statics.released_structure import Branch
from grader.derivation.statics.senses import in_sense, positive_first, sense_of, size_symbol
from grader.derivation.statics.sign_convention import in_real_senses, premises
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace
from grader.quantities import dimensions as dims


def applies(work: Workspace) -> bool:
    return in_real_senses(work) and structure_of(work).is_meshed_pair


def loads_with(work: Workspace, redundant: Expr) -> LoadCase:
    """The loads on the two shafts, once the gears are taken apart."""
    mesh = _mesh(work)
    sense = meshes.force_sense(work, mesh)
    teeth = {node: redundant * _arm(work, node) * sense for node in (mesh.near, mesh.far)}
    return LoadCase(work, structure_of(work).without_gears, True, extra=teeth)


@reusing_formula
def redundant(work: Workspace) -> Expr:
    """The tooth force. Where the radii are not given, it is that force's torque on the farther gear."""
    mesh, unknown = _mesh(work), Letter(_symbol(work))
    gears = (mesh.near, mesh.far)
    case, loads = loads_with(work, unknown), loads_with(work, ZERO)
    last = _internal_torques(work, case, _release(work))

    senses = {node: sense_of(work.calculation.solution.rotations[node]) for node in gears}
    angles = {n: Letter(size_symbol(work, new_symbol("φ", n), senses[n], "rotation", n)) for n in gears}
    turns = {node: in_sense(_rotation(case, node), senses[node]) for node in gears}
    relations = [Relation(angles[node], "=", turns[node]) for node in gears]
    last = work.graph.remark(Reason(Stage.RELEASED, Because("gears_turn_apart")), relations, [last])

    sizes = {node: equilibrium.gear_size(work, 1, node) for node in gears}
    arcs = [
        Relation(sizes[mesh.near] * each[mesh.near], "=", sizes[mesh.far] * each[mesh.far])
        for each in (angles, turns)
    ]
    why = (Because("compatibility"), Because("equal_arcs"))
    last = work.graph.remark(Reason(Stage.COMPATIBILITY, why), arcs, [last])

    free = total(_arm(work, node) * _rotation(loads, node) for node in gears)
    gives = total(
        _arm(work, node) ** 2 * total(members.flexibility(work, name) for name in _path(work, node))
        for node in gears
    )
    formula = in_sense(free, -meshes.force_sense(work, mesh)) / gives
    unit = dims.FORCE if meshes.has_radii(work, mesh) else dims.TORQUE
    reason = Reason(Stage.COMPATIBILITY, Because("solve_redundant"))
    return work.define(_symbol(work), formula, unit, reason, after=[last])


def _mesh(work: Workspace) -> Branch:
    mesh = structure_of(work).branch_of(1)
    assert mesh is not None
    return mesh


def _symbol(work: Workspace) -> Symbol:
    mesh = _mesh(work)
    return meshes.force_symbol(work, 1) if meshes.has_radii(work, mesh) else new_symbol("T", "F", mesh.far)


def _arm(work: Workspace, node: str) -> Expr:
    """The torque on a gear for each unit of the redundant."""
    mesh = _mesh(work)
    if meshes.has_radii(work, mesh):
        return equilibrium.gear_size(work, 1, node)
    return equilibrium.gear_ratio(work, mesh) if node == mesh.near else ONE


def _path(work: Workspace, node: str) -> list[str]:
    """The members from the support of a gear's shaft to that gear."""
    return [str(each.link) for each in structure_of(work).without_gears.back_from(node)][::-1]


def _rotation(case: LoadCase, node: str) -> Expr:
    """The twists from the support to a gear, each written as its torque's magnitude times a flexibility."""
    work, terms = case.work, []
    for name in _path(work, node):
        sense = isolated.torque_sense(work, name)
        twist = positive_first(in_sense(case.torque(name), sense)) * members.flexibility(work, name) * sense
        terms.append(twist if case.structure.known_at_end(name) else -twist)
    return total(terms)


def _release(work: Workspace) -> Remark:
    graph, mesh = work.graph, _mesh(work)
    reactions = tuple(isolated.reaction_name(work, each) for each in structure_of(work).supports)
    why = Because("free_body_of_gears").about(list=reactions, unknown=meshes.force_symbol(work, 1))
    bodies = isolated.whole_structure(work)
    last = graph.remark(Reason(Stage.SETUP, why), after=premises(work), bodies=bodies)
    why = Because("degree_with_gears").about(count=3, equations=2, degree=1)
    last = graph.remark(Reason(Stage.SETUP, why), after=[last])
    balances = [balance(work, shaft) for shaft in isolated.whole_shafts(work)]
    last = graph.remark(Reason(Stage.SETUP, Because("shafts_equilibrium")), balances, [last])
    grounds = (Because("release"), Because("part_gears"))
    if meshes.has_radii(work, mesh):
        chosen = Because("the_redundant").about(list=(_symbol(work),))
        return graph.remark(Reason(Stage.SETUP, (*grounds, chosen)), after=[last])
    chosen = Because("redundant_by_teeth").about(unknown=_symbol(work), gear=mesh.far)
    sense, unknown = meshes.force_sense(work, mesh), Letter(_symbol(work))
    torques = [
        Relation(meshes.tooth_torque(work, mesh, node) * sense, "=", unknown * _arm(work, node))
        for node in (mesh.far, mesh.near)
    ]
    return graph.remark(Reason(Stage.SETUP, (*grounds, chosen)), torques, [last])


def _internal_torques(work: Workspace, case: LoadCase, last: Remark) -> Remark:
    mesh = _mesh(work)
    heading: Grounds = Because("internal_torques")
    for gear in (mesh.near, mesh.far):
        for name in _path(work, gear):
            bodies, equation = [], isolated.gear_balance(work, gear)
            why: Grounds = (heading, Because("gear_drives_shaft").about(gear=gear))
            if not isolated.is_beside_a_gear(work, case, name):
                bodies = [beyond_cut(case, name, isolated.at_cut(work, name))]
                equation, why = balance(work, bodies[0]), Because("released_torques")
            torque = positive_first(in_sense(case.torque(name), isolated.torque_sense(work, name)))
            solved = Relation(Letter(isolated.torque_name(work, name)), "=", torque)
            last = work.graph.remark(Reason(Stage.SETUP, why), [equation, solved], [last], bodies=bodies)
            heading = ()
    return last
