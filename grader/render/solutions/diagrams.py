"""The diagrams of a solution: each once, after the part that completes what it shows."""

import re
from collections.abc import Callable, Iterable, Iterator, Sequence
from dataclasses import replace

from grader.derivation.expressions.formulas import Expr, Quantity, exact, rests_on, signed
from grader.derivation.response import past_yield, rotations, torques, unloading
from grader.derivation.response.energy import rotation_by_energy
from grader.derivation.response.peaks import carries_most_before_a_load, largest_torque
from grader.derivation.response.stresses import greatest_stress, tau_max, wall_stress
from grader.derivation.sections import yielding
from grader.derivation.statics.sign_convention import in_magnitudes, in_real_senses, is_negative_throughout
from grader.derivation.working.bodies import CutWire, FreeBody, GearPair, ShaftPiece
from grader.derivation.working.steps import Step, StepGraph, TooLongError
from grader.derivation.working.units import is_decimal
from grader.derivation.working.workspace import Workspace
from grader.problems.kinds import without_sign
from grader.quantities import dimensions as dims
from grader.quantities.tree import Number
from grader.quantities.units import Unit, unit
from grader.render import figures
from grader.render.figures.content.layout import nest_of, shafts_of
from grader.render.figures.content.posed import stands_in_soil
from grader.render.solutions.document import Figure
from grader.render.solutions.rounding import Rounding
from grader.render.solutions.surface_diagrams import chart_diagram, mohr_diagram
from grader.render.solutions.wording import Wording

Parts = Sequence[tuple[Workspace, Sequence[Step]]]  # each part's workspace and steps


def diagrams(parts: Parts, wording: Wording, rounding: Rounding) -> Iterator[tuple[int, Figure]]:
    """Yield each diagram with the number of the part that it follows."""
    if (template := parts[0][0].problem.physics.template) and template.members:
        yield from filter(
            None,
            (draw(parts, wording, rounding) for draw in (_torques, _stresses, _chart, _mohr, _rotations)),
        )
        yield from filter(None, (_yielding(parts, wording, rounding, name) for name in template.members))


def _torques(parts: Parts, wording: Wording, rounding: Rounding) -> tuple[int, Figure] | None:
    work = parts[0][0]
    _, model, calculation = wording.gettext, work.model, work.solved
    loaded = any(member.distributed for member in model.members.values())
    solved = calculation.solution.torques
    varies = loaded or any(
        len(shaft.nodes) > 2 and len({f"{solved[each.name][0]:.9g}" for each in shaft.members}) > 1
        for shaft in shafts_of(model)
    )
    found = [number for number, *_rest in _worked(parts, torques.known_torque, torques.torque_at)]
    found = sorted([*found, *_with_a_torque_law(parts)]) if varies else []
    # Where the largest stress is argued from the diagram's shape, the diagram goes with that argument.
    argued = [n for n, *_rest in _worked(parts, greatest_stress) if carries_most_before_a_load(parts[n][0])]
    found = argued[:1] or found
    shown_in = next(filter(_is_for_torques, work.units.used), work.units.of(dims.TORQUE))
    if asked := list(work.problem.diagram_parts.values()):
        found, shown_in = [list(work.problem.parts).index(asked[-1].id)], asked[-1].unit
    elif not found or not _is_known(parts[found[-1]][0], torques.known_torque, model.members):
        return None
    printed, lengths = _printed(work, rounding, shown_in), work.units.of(dims.LENGTH)
    sense = 1 if asked else _plotted_sense(work)
    svg = figures.torque_diagram(calculation, shown_in, wording.locale, printed, lengths, sense)
    caption = _("Internal torque diagram")
    if sense < 0:
        caption = _("Internal torque diagram, in magnitude")
    elif in_real_senses(work):
        caption = _("Internal torque diagram (positive where the vector points out of the cut)")
    return found[-1], Figure(svg, caption)


def _plotted_sense(work: Workspace) -> int:
    """It is −1 where the working is in magnitudes and every torque is negative, so that the plots are not."""
    is_negative = in_magnitudes(work) and all(each[0] < 0 for each in work.solved.solution.torques.values())
    return -1 if is_negative or is_negative_throughout(work) else 1


def _is_for_torques(used: Unit) -> bool:
    """Whether it is a force times a length. J and in·lbf have the same dimension, and are for energies."""
    return used.dimension == dims.TORQUE and bool(re.match(r"(?!(in|ft)·)\w+·", used.symbol))


def _with_a_torque_law(parts: Parts) -> Iterator[int]:
    """The parts in numbers that rest on T(x) of a member."""
    for number, (work, steps) in enumerate(parts):
        laws = (
            law for key, law in work.memo.items() if isinstance(key, tuple) and key[0] is torques.torque_law
        )
        if not work.symbolic and any(law in steps for law in laws):
            yield number


def _printed(work: Workspace, rounding: Rounding, shown_in: Unit) -> list[tuple[float, float]]:
    """The values that the solution prints in this unit or in a decimal multiple of it."""
    return [
        (abs(step.exact) * step.unit.factor, abs(rounding.without_guard(step)) * step.unit.factor)
        for step in work.graph.written
        if isinstance(step, Quantity) and not step.open
        if step.unit.dimension == shown_in.dimension and is_decimal(step.unit, shown_in)
    ]


def _stresses(parts: Parts, wording: Wording, rounding: Rounding) -> tuple[int, Figure] | None:
    work = parts[0][0]
    _, calculation = wording.gettext, work.solved
    found = _worked(parts, tau_max, wall_stress) or _worked(parts, greatest_stress)
    if not any(value.exact for _number, _args, value in found):
        return None
    number, args, _value = max(found, key=lambda each: each[2].exact)
    own = parts[number][0]
    member = args[0] if args else max(work.model.members, key=lambda m: exact(largest_torque(own, m)))
    if work.model.members[member].is_combined:
        return None  # its element is drawn instead, since torsion alone does not give the largest stress
    if any(yielding.yields(own, each.name) for each in nest_of(work.model, work.model.members[member])):
        return None
    caption, drawn = _("Shear stress on the most stressed section"), work.model.members[member]
    if not drawn.section.tapered and drawn.distributed is None:
        caption = _("Distribution of the shear stress")  # all of its sections are stressed alike
    elif len(work.model.members) > 1:
        caption = _("Shear stress on the most stressed section of member {member}")
        if member == work.model.members[member].start + work.model.members[member].end:
            caption = _("Shear stress on the most stressed section of segment {member}")
    nest = nest_of(work.model, work.model.members[member])
    if len(nest) > 1 and all(each.section.shape.family == "round" for each in nest):
        caption = _("Shear stress in the members that share the torque")
    printed = _printed(work, rounding, work.units.stress)
    names = {each.name: wording.notation.latex(work.member_symbol("τ", each.name)) for each in nest}
    svg = figures.stress_distribution(calculation, member, work.units.stress, wording.locale, printed, names)
    return number, Figure(svg, caption.format(member=wording.notation.mention(member)))


def _chart(parts: Parts, wording: Wording, _rounding: Rounding) -> tuple[int, Figure] | None:
    return chart_diagram(parts, wording)


def _mohr(parts: Parts, wording: Wording, rounding: Rounding) -> tuple[int, Figure] | None:
    work = parts[0][0]
    return mohr_diagram(parts, wording, _printed(work, rounding, work.units.stress))


def _yielding(parts: Parts, wording: Wording, rounding: Rounding, member: str) -> tuple[int, Figure] | None:
    """The stresses of a member that has yielded, or else those at its two limiting torques."""
    work = parts[0][0]
    _, solution, stress = wording.gettext, work.solved.solution, work.units.stress

    def numbers(*results: Callable[..., Expr]) -> list[int]:
        return [number for number, args, _value in _worked(parts, *results) if args[0] == member]

    loaded = numbers(past_yield.core_radius, yielding.core_from_twist, yielding.torque_with_core)
    if loaded and yielding.yields(work, member):
        unloaded = numbers(unloading.residual_stress)
        lengths = [each for each in work.units.used if each.dimension == dims.LENGTH]
        units = stress, min(lengths, key=lambda each: each.factor, default=work.units.of(dims.LENGTH))
        printed = [each for shown_in in units for each in _printed(work, rounding, shown_in)]
        svg = figures.stresses_past_yield(
            solution, member, units, wording.locale, printed, unloaded=bool(unloaded)
        )
        caption = _("Shear stress past yield")
        if len(work.model.members) > 1:
            caption = _("Shear stress past yield in {member}").format(member=wording.notation.mention(member))
        return max([loaded[0], *unloaded]), Figure(svg, caption)
    if limit := numbers(yielding.plastic_torque):
        svg = figures.stresses_at_the_limits(work.model.members[member], stress, wording.locale)
        return limit[0], Figure(svg, _("Shear stress under the yield torque and the plastic torque"))
    return None


def _rotations(parts: Parts, wording: Wording, rounding: Rounding) -> tuple[int, Figure] | None:
    work = parts[0][0]
    _, model = wording.gettext, work.model
    curved = any(member.distributed or member.section.tapered for member in model.members.values())
    varies = curved or len(model.nodes) > 2
    found = _worked(parts, rotations.rotation, rotations.rotation_at, rotation_by_energy) if varies else []
    if not found or not _is_known(parts[found[-1][0]][0], rotations.rotation, model.nodes):
        return None
    shown_in = next((each for each in work.units.used if each.symbol in ("°", "rad", "mrad")), unit("rad"))
    printed, lengths = _printed(work, rounding, shown_in), work.units.of(dims.LENGTH)
    # Torques that are negative turn the shaft the positive way if it is held at its far end.
    turns = [each[0] for each in work.solved.solution.rotations.values()]
    sense = _plotted_sense(work) if min(turns) < -max(turns) else 1
    svg = figures.rotation_diagram(work.solved, shown_in, wording.locale, printed, lengths, sense)
    caption = _("Rotation along the shaft")
    if sense < 0:
        caption = _("Rotation along the shaft (positive is clockwise as seen from $+x$)")
    elif model.gears:
        caption = _("Rotation along the shafts (positive is anticlockwise as seen from $+x$)")
    return found[-1][0], Figure(svg, caption)


def _worked(parts: Parts, *results: Callable[..., Expr]) -> list[tuple[int, tuple[str, ...], Quantity]]:
    """The parts that put a number to one of these results, with its member or node."""
    return [
        (number, key[1:], value)
        for number, (work, steps) in enumerate(parts)
        for key, found in work.memo.items()
        if isinstance(key, tuple) and key[0] in results and isinstance(found, Expr)
        if isinstance(value := signed(found)[1], Quantity) and value in steps and not value.open
    ]


def _is_known(work: Workspace, result: Callable[[Workspace, str], Expr], names: Iterable[str]) -> bool:
    """Whether these results rest only on numbers that the student was given, as a diagram must."""
    problem, slots = work.problem, work.template.slots.values()
    givens = {
        use.name for slot in slots for use in problem.physics.uses(slot.expression)
    } & problem.units.keys()
    literal = any(isinstance(node := without_sign(s.expression), Number) and node.unit for s in slots)
    if givens <= work.numeric and not (literal and work.hides_unused and work.unused_numbers.found):
        return True
    scratch = replace(work, graph=StepGraph(), memo={}, with_formulas=[], origins={})
    try:
        return not any(rests_on(result(scratch, name)) for name in names)
    except TooLongError:
        return False


class FreeBodies:
    """Draws the free bodies of one solution, each only once."""

    def __init__(self, wording: Wording) -> None:
        self.wording = wording
        self._drawn: set[str] = set()

    def figure(self, work: Workspace, isolated: Iterable[FreeBody]) -> Figure | None:
        """One figure for those of the bodies that are new, if any is."""
        bodies = list(filter(self._is_new, isolated))
        if not bodies:
            return None
        upright = stands_in_soil(work.problem, work.model)
        svg = figures.free_bodies(work.model, bodies, self._label, self.wording.locale, upright=upright)
        return Figure(svg, self._caption(bodies))

    def titles(self, isolated: Iterable[FreeBody]) -> list[str]:
        """What stands over the equilibrium of each piece of shaft."""
        _, mention = self.wording.gettext, self.wording.notation.mention
        titles = []
        for piece in (body for body in isolated if isinstance(body, ShaftPiece)):
            if len(piece.faces) == 1:
                titles.append(_("Cut through {members}").format(members=mention(piece.faces[0].member)))
            elif len(piece.nodes) == 1:
                titles.append(_("Joint {node}").format(node=mention(*piece.nodes)))
            else:
                ends = {"start": mention(piece.nodes[0]), "end": mention(piece.nodes[-1])}
                titles.append(_("Shaft from {start} to {end}").format(**ends))
        return [f"{title}:" for title in titles]

    def _is_new(self, body: FreeBody) -> bool:
        """A part in numbers meets the bodies of a part in symbols again, so they are compared as written."""
        if isinstance(body, GearPair):
            key = f"gears {body.mesh}"
        elif isinstance(body, CutWire):
            key = "wire"  # all springs are cut alike
        else:
            torques = [*(each for _, each in body.torques), *(face.torque for face in body.faces)]
            key = " ".join([*body.nodes, *map(self.wording.notation.latex, torques)])
        is_new = key not in self._drawn
        self._drawn.add(key)
        return is_new

    def _label(self, formula: Expr) -> str:
        """A torque whose value is negative says so, since it really acts against its arrow."""
        latex = self.wording.notation.latex(formula)
        is_negative = isinstance(formula, Quantity) and not formula.open and formula.exact < 0
        return f"{latex} < 0" if is_negative else latex

    def _caption(self, bodies: Sequence[FreeBody]) -> str:
        _ = self.wording.gettext
        pieces = [body for body in bodies if isinstance(body, ShaftPiece)]
        if isinstance(bodies[0], CutWire):
            return _("The spring with its wire cut")
        if not pieces:
            return _("The gears drawn apart")
        if pieces[0].held:
            return _("Released structure")
        if len(pieces) == len(bodies) and all(len(piece.faces) == 1 for piece in pieces):
            cut = self.wording.notation.mention(*dict.fromkeys(piece.faces[0].member for piece in pieces))
            pattern = _("Cut through {members}") if len(pieces) == 1 else _("Cuts through {members}")
            return pattern.format(members=cut)
        return _("Free-body diagram") if len(bodies) == 1 else _("Free-body diagrams")
