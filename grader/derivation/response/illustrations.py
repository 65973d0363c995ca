"""The free bodies behind the steps of the indeterminate routes, which state their equations without them."""

from collections import Counter
from dataclasses import replace
from functools import partial
from typing import Any, NamedTuple

from grader.derivation.expressions.formulas import ZERO, Expr, Letter, Quantity, replaced, walk
from grader.derivation.response import isolated
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.statics.free_bodies import balance, beyond_cut, external_torques, piece
from grader.derivation.statics.senses import sense_of
from grader.derivation.working.bodies import FreeBody, ShaftPiece
from grader.derivation.working.reasons import facts
from grader.derivation.working.steps import Relation, Remark, Step
from grader.derivation.working.workspace import Workspace


class Illustration(NamedTuple):
    bodies: tuple[FreeBody, ...] = ()
    relations: tuple[Relation, ...] = ()  # equations of equilibrium, which come before the step's own lines


def illustration(work: Workspace, step: Step) -> Illustration:
    """What is drawn at this step. `work` is the workspace of the part in which it stands."""
    if isinstance(step, Remark) and step.bodies:
        return Illustration(step.bodies)
    if isinstance(step, Remark) and step.free_body:
        return Illustration(tuple(isolated.whole_structure(work)))
    fact = facts(work.graph.records[step].reason.grounds)[0]
    details: dict[str, Any] = dict(fact.details)
    match fact.code:
        case "released_torques" if isinstance(step, Remark) and not any(r.balance for r in step.relations):
            return _cuts(work, _members_in(work, [relation.left for relation in step.relations]))
        case "parallel_equilibrium" if isinstance(step, Remark):
            named = _members_in(work, [relation.left for relation in step.relations])
            return _cuts(work, [name for name in named if name not in structure_of(work).cuts])
        case "joint_torque":
            ends = (details["start"], details["end"])
            beside = (name for name, member in work.model.members.items() if member.nodes == ends)
            return _cuts(work, [name for name in beside if name not in structure_of(work).cuts])
        case "torque_by_equilibrium" if isinstance(step, Quantity):
            return _cuts(work, _members_in(work, [Letter(step.symbol)]))
        case "release" if not work.model.gears and not structure_of(work).cuts:
            return Illustration(_released(work))
        case "shafts_equilibrium":
            return Illustration(tuple(isolated.whole_shafts(work)))
        case "node_equilibrium":
            return Illustration(_nodes(work))
        case "misfit_in_line" | "misfit_side_by_side":
            return Illustration(_locked(work, details["members"], Letter(details["symbol"])))
    return Illustration()


def _members_in(work: Workspace, formulas: list[Expr]) -> list[str]:
    """The members whose internal torques these formulas name."""
    letters = {each for formula in formulas for each in walk(formula)}
    return [name for name in work.model.members if isolated.at_cut(work, name) in letters]


def _cuts(work: Workspace, names: list[str]) -> Illustration:
    case = isolated.released_case(work)
    bodies = tuple(beyond_cut(case, name, isolated.at_cut(work, name)) for name in names)
    # A load that a design has yet to find stands here only as its symbol.
    equations = (balance(work, body) for body in bodies)
    return Illustration(bodies, tuple(replace(each, left=replaced(each.left, _letter)) for each in equations))


def _letter(quantity: Quantity) -> Expr:
    return Letter(quantity.symbol) if quantity.symbol else quantity


def _released(work: Workspace) -> tuple[ShaftPiece, ...]:
    """The shaft on the one rigid support that it keeps, under its loads and its redundants."""
    case, roots = isolated.released_case(work), structure_of(work).roots
    if not all(support and support.kind == "held" for support in roots.values()):
        return ()
    shaft = piece(work, work.model.nodes, partial(external_torques, case), lambda *_: ZERO)
    return (replace(shaft, held=tuple(roots)),)


def _nodes(work: Workspace) -> tuple[ShaftPiece, ...]:
    structure = structure_of(work)

    def internal(member: str, node: str) -> Expr:
        x = ZERO if node == work.model.members[member].start else members.length(work, member)
        return equilibrium.along(work, structure, member, Letter(isolated.torque_name(work, member)), x)

    has_reactions = len(structure.cuts) < len(structure.redundants)
    nodes = [node for node in work.model.nodes if has_reactions or node not in structure.roots]
    return tuple(piece(work, [node], partial(isolated.external, work), internal) for node in nodes)


def _locked(work: Workspace, loop: tuple[str, ...], size: Expr) -> tuple[ShaftPiece, ...]:
    """The torque that a misfit locks in, in its real sense: at the supports, and on both sides of a joint."""
    model, solution = work.model, work.calculation.solution

    def reaction(node: str) -> list[Expr]:
        return [size * sense_of(solution.reactions[node])] if node in model.supports else []

    def internal(member: str, _node: str) -> Expr:
        return size * sense_of(solution.torques[member]) if member in loop else ZERO

    ends = Counter(node for name in loop for node in model.members[name].nodes)
    joints = [node for node, count in ends.items() if count > 1 and node not in model.supports]
    pieces = [] if structure_of(work).cuts else [piece(work, model.nodes, reaction, internal)]
    return (*pieces, *(piece(work, [node], reaction, internal) for node in joints[-1:]))
