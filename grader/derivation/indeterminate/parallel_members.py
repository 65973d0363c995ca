"""Members side by side between the same two nodes, which share a torque as springs in parallel do."""

from grader.derivation.expressions.formulas import ZERO, Expr, Letter, Quantity, signed, total
from grader.derivation.expressions.symbols import new_symbol
from grader.derivation.indeterminate.release import torque_symbol
from grader.derivation.sections import members
from grader.derivation.statics.equilibrium import LoadCase, structure_of
from grader.derivation.statics.sign_convention import premises
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities import dimensions as dims
from grader.quantities.tree import Call


def is_parallel(work: Workspace, member: str) -> bool:
    """Whether it is one of several plain members side by side, in an otherwise determinate structure."""
    structure = structure_of(work)
    plain = [
        name
        for name in work.model.members
        if len(structure.beside(name)) > 1
        and any(map(structure.branch_of, structure.beside(name)))
        and not any(
            members.is_loaded(work, m) or members.misfit(work, m) != ZERO for m in structure.beside(name)
        )
    ]
    return member in plain and all(each in plain for each in structure.redundants)


def group_of(work: Workspace, member: str) -> tuple[str, ...]:
    return tuple(structure_of(work).beside(member))


@remembered
def joint_torque(work: Workspace, group: tuple[str, ...]) -> Expr:
    """The torque that the members carry between them. It is a step unless it is just one of the loads."""
    kept = next(name for name in group if structure_of(work).branch_of(name))
    whole = LoadCase(work, structure_of(work), loaded=True).torque(kept)
    if whole == ZERO or isinstance(signed(whole)[1], Quantity):
        return whole
    own = work.model.members[kept]
    is_taken = own.start + own.end in work.model.members
    symbol = new_symbol("T", (own.start, own.end), "total" if is_taken else "")
    why = Because("joint_torque").about(start=own.start, end=own.end)
    return work.define(symbol, whole, dims.TORQUE, Reason(Stage.TORQUES, why), after=premises(work))


def balance(work: Workspace, group: tuple[str, ...]) -> Remark:
    torques = total(Letter(torque_symbol(work, name)) for name in group)
    together = Relation(torques, "=", joint_torque(work, group))
    return work.graph.remark(Reason(Stage.SETUP, Because("parallel_equilibrium")), [together], premises(work))


def _weights(work: Workspace, group: tuple[str, ...]) -> tuple[dict[str, Expr], Because]:
    """What each member's share is in proportion to: its stiffness, less the factors that all have alike."""
    asked = {use.name for use in work.problem.answer_uses if isinstance(use, Call)}
    is_named = "stiffness" in asked or any(work.named_by_author("stiffness", name) for name in group)
    is_tapered = any(members.is_tapered(work, name) for name in group)
    is_given = any(members.is_given_by_stiffness(work, name) for name in group)
    if is_named or is_given or is_tapered or len({_length(work, name) for name in group}) > 1:
        return {name: members.stiffness(work, name) for name in group}, Because("same_twist")
    if len({members.modulus(work, name) for name in group}) > 1:
        return {name: members.rigidity(work, name) for name in group}, Because("same_twist_and_length")
    return {name: members.cut(work, name).J for name in group}, Because("same_twist_and_material")


def _length(work: Workspace, member: str) -> object:
    return work.template.slots["members", member, "length"].expression


def same_twist(work: Workspace, group: tuple[str, ...]) -> tuple[list[Relation], Because]:
    """The equations of compatibility, and their grounds."""
    weights, why = _weights(work, group)
    first, *rest = (Letter(torque_symbol(work, name)) / weights[name] for name in group)
    return [Relation(first, "=", each) for each in rest], why


def share(work: Workspace, member: str) -> Quantity:
    """A member's part of the torque, by springs in parallel."""
    group = group_of(work, member)
    rows, why = same_twist(work, group)
    fit = work.graph.remark(Reason(Stage.COMPATIBILITY, why), rows, [balance(work, group)])
    weights, _ = _weights(work, group)
    formula = joint_torque(work, group) * weights[member] / total(weights.values())
    reason = Reason(Stage.COMPATIBILITY, Because("share_by_stiffness"), Because("share_again"))
    return work.define(torque_symbol(work, member), formula, dims.TORQUE, reason, after=[fit])
