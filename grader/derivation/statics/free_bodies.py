"""Isolating a piece of a shaft, and writing its equilibrium."""

from collections.abc import Callable, Collection, Iterable, Iterator
from dataclasses import replace
from graphlib import TopologicalSorter

from grader.derivation.expressions.formulas import ZERO, Expr, Letter, Quantity, X, exact, signed, total
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium, meshes
from grader.derivation.statics.equilibrium import LoadCase
from grader.derivation.statics.released_structure import Support
from grader.derivation.working.bodies import Face, ShaftPiece, Spread
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace, remembered


def piece(
    work: Workspace,
    nodes: Collection[str],
    external: Callable[[str], Iterable[Expr]],
    internal: Callable[[str, str], Expr],
) -> ShaftPiece:
    """Cut these nodes out. `internal` gives a member's internal torque next to one of its nodes."""
    order: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(nodes, ()))
    faces, spreads = [], []
    for name, member in work.model.members.items():
        if member.start in nodes and member.end in nodes:
            order.add(member.end, member.start)
            if members.is_loaded(work, name):
                spreads.append(Spread(name, members.resultant(work, name)))
        elif member.start in nodes:
            faces.append(Face(name, member.start, internal(name, member.start)))
        elif member.end in nodes:
            faces.append(Face(name, member.end, -internal(name, member.end)))
    in_order = tuple(order.static_order())
    torques = tuple((node, each) for node in in_order for each in external(node) if each != ZERO)
    return ShaftPiece(in_order, torques, tuple(faces), tuple(spreads))


def balance(work: Workspace, body: ShaftPiece) -> Relation:
    """ΣM = 0, with the terms in the order in which they are drawn."""
    terms: list[Expr] = []
    for node in body.nodes:
        for end in ("end", "start"):
            touching = [name for name, member in work.model.members.items() if getattr(member, end) == node]
            faces = [face.torque for face in body.faces if face.member in touching and face.node == node]
            spreads = [each.resultant for each in body.spreads if each.member in touching]
            if end == "end":
                terms += [*faces, *(spreads if faces else ())]
                terms += [torque for at, torque in body.torques if at == node]
            else:
                terms += [*spreads, *faces]
    return Relation(total(terms), "=", ZERO, balance=True)


def balancing_load(work: Workspace, asked: Expr) -> Quantity | None:
    """The step of a uniform distributed torque, if that is what is asked and it alone holds a free shaft."""
    if not work.problem.physics.template or work.model.supports or work.model.gears:
        return None
    loaded = [name for name, member in work.model.members.items() if member.distributed]
    if len(loaded) != 1:
        return None
    first, last = members.intensities(work, loaded[0])
    size = signed(first)[1]
    if first != last or not isinstance(size, Quantity) or size.formula != asked or size in work.graph.written:
        return None
    applied = total(equilibrium.applied(work, node) for node in work.model.nodes)
    spread = Letter(size.symbol) * members.length(work, loaded[0])
    equation = Relation(total([applied, -spread if exact(first) < 0 else spread]), "=", ZERO, balance=True)
    reason = Reason(Stage.LOADS, Because("load_balances").about(member=loaded[0]))
    work.graph.records[size].needs.append(work.graph.remark(reason, [equation]))
    return size


def beyond_cut(case: LoadCase, member: str, torque: Expr) -> ShaftPiece:
    """The side of a cut that is away from the root. `torque` stands for the internal torque there."""
    work, structure = case.work, case.structure

    def internal(name: str, node: str) -> Expr:
        if name == member:
            return torque
        x = ZERO if node == work.model.members[name].start else members.length(work, name)
        return equilibrium.along(work, structure, name, case.redundant(name), x)

    if branch := structure.branch_of(member):
        nodes = [branch.far]
        for node in nodes:
            nodes += [each.far for each in structure.onward(node) if isinstance(each.link, str)]
        body = piece(work, nodes, lambda node: external_torques(case, node), internal)
    else:
        # The torque at the start of this member is a redundant, so the piece begins there.
        start = work.model.members[member].start
        body = ShaftPiece((start,), ((start, -case.redundant(member)),), (Face(member, start, torque),))
    if not members.is_loaded(work, member):
        return body
    return replace(body, spreads=(*body.spreads, _kept_load(work, member, structure.known_at_end(member))))


def external_torques(case: LoadCase, node: str) -> Iterator[Expr]:
    for mesh in meshes.meshes_at(case.work, node):
        if case.through is None or case.through(mesh) != ZERO:
            yield meshes.tooth_torque(case.work, mesh, node)
    yield equilibrium.applied(case.work, node)
    for each in case.structure.redundants:
        if isinstance(each, Support) and each.node == node:
            yield case.redundant(each)


def _kept_load(work: Workspace, member: str, keeps_end: bool) -> Spread:
    length = members.length(work, member) - X if keeps_end else X
    first, last = members.intensities(work, member)
    if first == last:
        return Spread(member, first * length, length)
    return Spread(member, Letter(members.resultant_symbol(work, member, X)), length, _intensity(work, member))


def _intensity(work: Workspace, member: str) -> Expr:
    letter = "m" if "t" in work.model.members[member].section.sizes else "t"
    return Letter(work.member_symbol(letter, member, at=X))


@remembered
def load_law(work: Workspace, member: str, keeps_end: bool) -> list[Remark]:
    """For a distributed torque that varies: t(x), then its resultant on the stretch that a cut keeps."""
    (first, last), own = members.intensities(work, member), work.model.members[member]
    if first == last:
        return []
    L, kept = members.length(work, member), _kept_load(work, member, keeps_end)
    line = first * (L - X) / L if last == ZERO else first + (last - first) * X / L
    why = Because("load_law").about(member=member, start=own.start)
    stage = Stage.SETUP if equilibrium.structure_of(work).redundants else Stage.TORQUES
    law = work.graph.remark(Reason(stage, why), [Relation(_intensity(work, member), "=", line)])
    if keeps_end:
        area, formula = (_intensity(work, member) + last) * (L - X) / 2, members.load_beyond(work, member, X)
    else:
        area, formula = (first + _intensity(work, member)) * X / 2, members.load_up_to(work, member, X)
    why = Because("load_beside_cut").about(node=own.end if keeps_end else own.start)
    resultant = Relation(kept.resultant, "=", formula, by_way_of=area)
    return [work.graph.remark(Reason(stage, why), [resultant], [law])]
