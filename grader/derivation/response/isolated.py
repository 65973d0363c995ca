"""The bodies that a solution isolates, with each unknown torque under the symbol that its step will have."""

from collections.abc import Iterator
from functools import partial

from grader.derivation.expressions.formulas import ZERO, Expr, Letter, X, total
from grader.derivation.expressions.symbols import Symbol
from grader.derivation.indeterminate.release import (
    known_torque_symbol,
    reaction_symbol,
    redundant_sense,
    torque_symbol,
)
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium, meshes
from grader.derivation.statics.equilibrium import LoadCase, structure_of
from grader.derivation.statics.free_bodies import balance, piece
from grader.derivation.statics.released_structure import Branch, Redundant, Support
from grader.derivation.statics.senses import positive_first, sense_of, size_symbol
from grader.derivation.statics.sign_convention import (
    assumes_reactions,
    in_magnitudes,
    in_real_senses,
    is_negative_throughout,
    reaction_sense,
)
from grader.derivation.working.bodies import FreeBody, GearPair, ShaftPiece, Wheel
from grader.derivation.working.steps import Relation
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.model import Model


def torque_sense(work: Workspace, member: str) -> int:
    """The sense in which a member's step measures its internal torque."""
    if is_negative_throughout(work):
        return -1
    return sense_of(work.calculation.solution.torques[member]) if in_real_senses(work) else 1


@remembered
def torque_name(work: Workspace, member: str) -> Symbol:
    symbol = known_torque_symbol(work, structure_of(work), member)
    model = work.model
    if (
        len(model.members) == 1
        and model.rotations
        and not model.loads
        and not members.is_loaded(work, member)
    ):
        symbol = work.member_symbol("T", member)  # there is no other torque to tell it from
    return size_symbol(work, symbol, torque_sense(work, member), "torque", member)


def reaction_name(work: Workspace, support: Support) -> Symbol:
    symbol = reaction_symbol(work, support)
    if assumes_reactions(work):
        return symbol
    return size_symbol(work, symbol, reaction_sense(work, support), "reaction", support.node)


def at_cut(work: Workspace, member: str) -> Expr:
    """The internal torque at a cut through the member, by the sign convention."""
    if members.is_loaded(work, member):
        return Letter(torque_symbol(work, member, X)) * torque_sense(work, member)
    if in_magnitudes(work):
        return Letter(torque_symbol(work, member)) * sense_of(work.calculation.solution.torques[member])
    return Letter(torque_name(work, member)) * torque_sense(work, member)


def _next_to(work: Workspace, member: str, node: str) -> Expr:
    if not members.is_loaded(work, member):
        return at_cut(work, member)
    x = ZERO if node == work.model.members[member].start else members.length(work, member)
    return Letter(torque_symbol(work, member, work.position(x))) * torque_sense(work, member)


def external(work: Workspace, node: str, but: Branch | None = None) -> Iterator[Expr]:
    yield from (meshes.tooth_torque(work, each, node) for each in meshes.meshes_at(work, node) if each != but)
    for support in structure_of(work).supports:
        if support.node == node:
            yield Letter(reaction_name(work, support)) * reaction_sense(work, support)
    yield equilibrium.applied(work, node)


def whole_shafts(work: Workspace) -> list[ShaftPiece]:
    """Each shaft, free of its supports and of the gears that it meshes with."""
    shafts = Model(work.model.members).machines
    return [piece(work, list(s.ratios), partial(external, work), partial(_next_to, work)) for s in shafts]


def whole_structure(work: Workspace) -> list[FreeBody]:
    branches = structure_of(work).branches.values()
    return [*whole_shafts(work), *(gear_pair(work, each) for each in branches if isinstance(each.link, int))]


def gear_pair(work: Workspace, mesh: Branch) -> GearPair:
    def wheel(node: str) -> Wheel:
        body = piece(work, [node], partial(external, work, but=mesh), partial(_next_to, work))
        torques = (*(face.torque for face in body.faces), *(torque for _, torque in body.torques))
        return Wheel(node, meshes.radius(work, mesh, node), torques)

    number = meshes.number_of(mesh)
    first, second = work.model.gears[number - 1].nodes
    force = Letter(meshes.force_symbol(work, number))
    return GearPair(number, (wheel(first), wheel(second)), force, meshes.force_sense(work, mesh))


def gear_balance(work: Workspace, node: str) -> Relation:
    body = piece(work, [node], partial(external, work), partial(_next_to, work))
    return Relation(positive_first(total([balance(work, body).left])), "=", ZERO, balance=True)


def is_beside_a_gear(work: Workspace, case: LoadCase, member: str) -> bool:
    """Whether a cut through the member leaves only a gear, which is drawn with its mate."""
    branch = case.structure.branch_of(member)
    if branch is None or members.is_loaded(work, member):
        return False
    driven = [m for m in meshes.meshes_at(work, branch.far) if not case.through or case.through(m) != ZERO]
    touching = [each for each in work.model.members.values() if branch.far in each.nodes]
    return len(touching) == 1 and bool(driven)


def released_case(work: Workspace) -> LoadCase:
    """The loads, with each redundant as the unknown that it still is."""

    def unknown(each: Redundant) -> Expr:
        name = reaction_name(work, each) if isinstance(each, Support) else torque_name(work, each)
        return Letter(name) * redundant_sense(work, each)

    return LoadCase(work, structure_of(work), True, unknown)
