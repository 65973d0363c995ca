"""What every torque rests on: the sign convention, and what is assumed of each stop."""

import numpy as np

from grader.derivation.expressions.formulas import ZERO, Expr, Quantity, signed
from grader.derivation.expressions.symbols import Altered
from grader.derivation.sections import members
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.statics.released_structure import Support
from grader.derivation.statics.senses import (
    sense_of,
    signed_outside_ratios,
    signed_results,
    wants_signed_reactions,
)
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Remark, Stage, Step
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities.tree import Call

_SIGNED = ("torque", "twist", "rotation")


def shaft_of(work: Workspace, member: str) -> str:
    """The first node of the shaft, or of the train of shafts, that the member belongs to."""
    return next(iter(work.model.machine_of(work.model.members[member].start).ratios))


@remembered
def in_magnitudes(work: Workspace) -> bool:
    """Whether one torque runs through the whole of each shaft, and nothing asked depends on its sense."""
    model, problem = work.model, work.problem
    if model.gears or model.springs or model.stops or model.rotations or structure_of(work).redundants:
        return False
    if any(members.is_loaded(work, m) or members.misfit(work, m) != ZERO for m in model.members):
        return False
    torques = work.calculation.solution.torques
    carried = {(shaft_of(work, name), f"{torque[0]:.9g}") for name, torque in torques.items()}
    if len(carried) > len(dict(carried)):
        return False
    if _runs_from_its_wall(work):
        return True
    turns = [use for use in problem.answer_uses if isinstance(use, Call) and use.name == "rotation"]
    if any(len(model.members) > 1 or len(use.args) > 1 for use in turns):
        return False
    return signed_outside_ratios(work).isdisjoint(_SIGNED)


def _runs_from_its_wall(work: Workspace) -> bool:
    """Whether a stepped shaft's torques, twists and rotations are all positive, and no sign is asked."""
    model = work.model
    if work.problem.signed_parts or len(model.members) == 1 or len(model.machines) > 1:
        return False
    is_positive = all(torque[0] > 0 for torque in work.calculation.solution.torques.values())
    return is_positive and tuple(model.supports) == (model.nodes[0],)


@remembered
def is_negative_throughout(work: Workspace) -> bool:
    """Whether a lone shaft under uniform distributed torque has no positive torque, and no sign is asked."""
    model, problem = work.model, work.problem
    if model.gears or model.springs or model.stops or model.rotations or structure_of(work).redundants:
        return False
    if problem.by_energy or signed_results(work) or problem.physics.unknowns:
        return False
    loads = [members.intensities(work, m) for m in model.members if members.is_loaded(work, m)]
    if not loads or any(first != last for first, last in loads):
        return False
    if any(members.is_tapered(work, m) or members.misfit(work, m) != ZERO for m in model.members):
        return False
    solved, places = work.calculation.solution.torques, np.linspace(0, 1, 21)
    torques = np.concatenate([solved[name] - m.load_up_to(places) for name, m in model.members.items()])
    return bool(torques.max() < -1e-9 * torques.min())


@remembered
def in_real_senses(work: Workspace) -> bool:
    """Whether shafts and gears are worked in magnitudes, with every torque drawn as it really acts."""
    model, structure = work.model, structure_of(work)
    if not model.gears:
        return is_negative_throughout(work)
    if model.springs or model.stops or model.rotations:
        return False
    if any(members.is_loaded(work, m) or members.misfit(work, m) != ZERO for m in model.members):
        return False
    if work.problem.by_energy and any(use.name in ("rotation", "twist") for use in work.problem.answer_uses):
        return False
    return not structure.redundants or structure.is_meshed_pair


@remembered
def assumes_reactions(work: Workspace) -> bool:
    """Whether an indeterminate shaft's reactions are drawn as they act against its loads, not as positive."""
    model, structure = work.model, structure_of(work)
    if not structure.redundants or in_real_senses(work) or wants_signed_reactions(work):
        return False
    is_loaded = bool(model.loads) or any(member.distributed for member in model.members.values())
    # The solver gives one reaction to a node, which does not tell the senses of two supports there.
    return is_loaded and not model.springs.keys() & {*model.held, *model.stops}


def reaction_sense(work: Workspace, support: Support) -> int:
    """The sense in which a reaction is drawn, and in which its step measures it."""
    if assumes_reactions(work):
        # Every trial of a design draws it the same way, so that its symbol keeps one meaning.
        return sense_of(work.solved.solution.reactions[support.node])
    if structure_of(work).redundants and not in_real_senses(work):
        return 1
    return sense_of(work.calculation.solution.reactions[support.node])


def with_sign(work: Workspace, found: Expr) -> Expr:
    """The step that gives a magnitude its minus sign, where the problem wants that."""
    negative, size = signed(found)
    if not (negative and isinstance(size, Quantity) and isinstance(size.symbol, Altered)):
        return found
    reason = Reason(Stage.DERIVED, Because("negative_sense"))
    return work.define(size.symbol.symbol, found, size.unit, reason, after=[signs(work)])


@remembered
def signs(work: Workspace) -> Remark:
    first = next(iter(work.model.members.values()))
    axis = Because("axis_of_every_shaft") if work.model.gears else Because("axis")
    why = (axis.about(start=first.start, end=first.end), Because("right_hand_rule"))
    return work.graph.remark(Reason(Stage.SIGNS, why))


def _needs_signs(work: Workspace) -> bool:
    model = work.model
    if in_real_senses(work):
        return any(name in (*_SIGNED, "reaction", "gear_torque") for name, _ in signed_results(work))
    if any(torque[0] < 0 for torque in work.calculation.solution.torques.values()):
        return not in_magnitudes(work)
    turned = len(model.members) == 1 and bool(model.rotations) and not members.is_loaded(work, *model.members)
    return bool(model.gears) or (len(model.supports) > 1 and not turned)


@remembered
def premises(work: Workspace) -> list[Step]:
    found: list[Step] = [signs(work)] if _needs_signs(work) else []
    if in_real_senses(work):
        found.append(work.graph.remark(Reason(Stage.SIGNS, Because("real_senses")), after=found))
    for node in work.model.stops:
        if Support(node, "stop") in structure_of(work).roots.values():
            why = Because("turns_to_stop")
        elif Support(node, "stop") in structure_of(work).supports:
            why = Because("assume_gap_closed")
        else:
            why = Because("assume_gap_open")
        found.append(work.graph.remark(Reason(Stage.SIGNS, why.about(node=node))))
    return found


def premises_of_a_cut(work: Workspace) -> list[Step]:
    """An internal torque that is drawn in the positive sense needs that sense to be stated."""
    return premises(work) if in_magnitudes(work) or in_real_senses(work) else [signs(work), *premises(work)]
