"""The subjects of whole figures: a problem as it is posed, and a bare model, each in its surroundings."""

import re
from dataclasses import replace
from functools import lru_cache

from grader.lazy import cached_property
from grader.mechanics.arrays import array
from grader.mechanics.errors import Place
from grader.mechanics.model import Model
from grader.mechanics.sections import SHAPES
from grader.mechanics.sections.base import Section
from grader.problems.format.definition import Definition
from grader.problems.format.figure_options import buried_members
from grader.problems.kinds import ValuePart
from grader.problems.solving.calculation import Calculation
from grader.problems.variants.instance import Instance
from grader.quantities import dimensions as dims
from grader.quantities.tree import Binary, Call, Name, Node, names_in, walk
from grader.render.figures.content import algebra, details, drives
from grader.render.figures.content.scene import Scene, running_gear
from grader.render.figures.content.subject import ProblemSubject, Subject
from grader.render.figures.drawing.symbols import subscripted, symbol
from grader.render.figures.drawing.text import Label, Runs
from grader.render.figures.shapes.table import heights

_SOIL = re.compile(r"\b(soil|buried|solo|enterrad[oa]s?)\b", re.IGNORECASE)
_MATHS = re.compile(r"\$([^$]+)\$")
_LOAD_SYMBOLS = {"torques": "T", "distributed": "t", "powers": "P", "speed": "n", "rotations": "phi"}
_SECRET_GIRTH = 0.85  # of a solid shaft whose diameter is to be found, against the shaft that it replaces


def stands_in_soil(problem: Definition, model: Model) -> bool:
    """Whether the shaft is drawn upright in the ground, as its author asks or its statement implies."""
    in_soil = _speaks_of_soil(problem) if problem.figure.soil is None else problem.figure.soil
    return in_soil and bool(buried_members(model))


@lru_cache(maxsize=256)
def _speaks_of_soil(problem: Definition) -> bool:
    return any(map(_SOIL.search, problem.statement.by_locale.values()))


class BareModel(Subject):
    def __init__(self, calculation: Calculation, locale: str) -> None:
        super().__init__(calculation, locale)
        self.scene = Scene(*running_gear(self.model), drives=drives.drawn_drives(self), power_vectors=False)


class PosedProblem(ProblemSubject):
    """A variant as its statement shows it. A formula that the student should work out is not printed."""

    def __init__(self, instance: Instance, locale: str) -> None:
        super().__init__(instance, locale)
        self._labels: dict[tuple[Place, str], Label | None] = {}
        problem, options = instance.problem, self.options
        buried = buried_members(self.model) if stands_in_soil(problem, self.model) else []
        self.scene = Scene(
            *running_gear(self.model, bool(options.bearings) if buried else options.bearings),
            machines=options.machines,
            buried=buried,
            radii=details.radii(self, problem),
            strains=details.strains(self, problem),
            gauges=details.gauges(self, problem),
            turns=details.turns(self, problem),
            drives={**details.couples(self, problem), **drives.drawn_drives(self)},
            sections_only=self._is_idle(),
            power_vectors=False,
        )
        if options.compare_solid and not isinstance(self, SolidShaft):
            self.compared = SolidShaft(instance, locale, options.compare_solid)
            self.to_scale &= self.compared.to_scale

    def sense(self, place: Place) -> int:
        if self._is_driven(place):
            return drives.common_sense(self, place[1])
        return self._drive(place) or super().sense(place)

    def label(self, place: Place, role: str = "") -> Label | None:
        """The layout, the drawing and the alt text each ask for a label, so it is made once."""
        if (place, role) not in self._labels:
            self._labels[place, role] = self._label(place, role)
        return self._labels[place, role]

    def _label(self, place: Place, role: str) -> Label | None:
        if self._drive(place):
            return self._unused(subscripted("M", place[1]))  # as worked solutions call a reaction
        if self._is_driven(place):
            is_mean = self.model.peak_factor is not None  # the solution then has two torques for the node
            return None if is_mean else self._unused(subscripted("T", place[1]))
        if self._is_a_nameless_torque(place) and "T" in self._written:
            return self._unused(symbol("T"))
        if place not in self.slots or self._may_print(self.slots[place].expression, place):
            return super().label(place, role)
        role = role or _LOAD_SYMBOLS.get(place[2] if place[0] == "members" else place[0], "")
        if not role or not names_in(self.slots[place].expression):
            return None
        return self._unused(self._role(place, role), subscripted(role.partition("_")[0], place[1]))

    def label_of(self, expression: Node, role: Runs = ()) -> Label | None:
        return super().label_of(expression, role) if self._may_print(expression, ()) else None

    def _is_a_nameless_torque(self, place: Place) -> bool:
        """Whether this is the only torque, and a number that the model gives no name."""
        is_lone = place[0] == "torques" and len(place) == 2 and list(self.model.torques) == [place[1]]
        return is_lone and place in self.slots and not names_in(self.slots[place].expression)

    def _is_driven(self, place: Place) -> bool:
        """Whether this is the whole torque of a node's levers, couples and belts."""
        return place[0] == "torques" and len(place) == 2 and place[1] in self.model.drives

    def _may_print(self, expression: Node, place: Place) -> bool:
        """Whether an expression only describes the shaft, as 2d, kD or L − a do, and is no step of the work.

        With no `place` it is judged as a size.
        """
        node, problem = self.magnitude(expression), self._problem
        if isinstance(node, Name):
            return True
        names = names_in(node)
        if not names or _letters(self._typeset(node)) in self._written:
            return True
        hidden = any(problem.parameters[name].hidden for name in names & problem.parameters.keys())
        asked = any(node == self.magnitude(part.subject) for part in self._parts_in_givens)
        # Working out an area or the length of a wall from the outline is the student's first step.
        listed = any(size.startswith("areas.") or size.endswith(".length") for size in place[3:4])
        if hidden or asked or listed:
            return False
        form = algebra.linear(node, {})
        if place and place[0] != "gears" and place[2:3] not in (("length",), ("section",)):
            return form is not None and len(form) == 1
        plain = not any(isinstance(n, Call) or (isinstance(n, Binary) and n.op == "^") for n in walk(node))
        measured = [name for name in names if self.physics.dimensions[name] != dims.NONE]
        return form is not None or (plain and len(measured) == 1)

    @cached_property
    def _parts_in_givens(self) -> list[ValuePart]:
        return [part for part in self._problem.value_parts if not self.physics.results_in(part.subject)]

    @cached_property
    def _written(self) -> set[str]:
        """The formulas that the statement itself prints."""
        formulas = _MATHS.findall(self._problem.statement(self.locale))
        sides = (side for formula in formulas for side in formula.split("=") if "[[" not in side)
        return {_letters(symbol("x", side)) for side in sides}

    def _unused(self, *choices: Runs) -> Label | None:
        """Return the first symbol that none of the problem's own quantities has."""
        names = (*self._problem.shown, *self.physics.unknowns)
        taken = {_letters(self.symbol_of(name)) for name in names}
        return next((Label((runs,)) for runs in choices if _letters(runs) not in taken), None)

    def _drive(self, place: Place) -> int:
        """Return the sense of a motor that stands for the only support, if the loads leave no doubt of it."""
        model = self.model
        if place[0] != "torques" or place in self.slots or self.options.machines.get(place[1]) != "motor":
            return 0
        if not model.supports == model.fixed == (place[1],) or model.gears or model.powers:
            return 0
        if self._problem.signed_parts:
            return 0
        senses = {self.sense(at) for at in self.slots if at[2:3] == ("distributed",)}
        senses |= {self.sense(("torques", node)) for node in model.torques}
        return -sum(senses)  # 0 if the loads have both senses

    def _is_idle(self) -> bool:
        """Whether the problem is about sections alone: nothing loads the shaft, and no length is told."""
        about_sections = all(
            place[0] == "members"
            and (place[2] in ("section", "G", "E", "nu") or not names_in(slot.expression))
            for place, slot in self.slots.items()
        )
        loaded = any(place[2:3] in (("distributed",), ("misfit",)) for place in self.slots)
        return about_sections and not loaded


class SolidShaft(PosedProblem):
    """The solid shaft that a problem's own is compared with. It has the same supports and loads."""

    def __init__(self, instance: Instance, locale: str, diameter: Node) -> None:
        super().__init__(instance, locale)
        members = self.model.members
        tallest = max(heights(member, at)[0] for member in members.values() for at in (0, 1))
        self.to_scale &= names_in(diameter) <= set(instance.problem.shown)
        self.girth = _SECRET_GIRTH
        if self.to_scale:
            self.girth = min(max(float(self.calculation.value(diameter)[0]) / tallest, 0.4), 1.6)
        self._diameter = tallest * self.girth
        section = Section(SHAPES["circle"](), {"d": array(self._diameter)})
        self.model = self.model.with_members(lambda member: replace(member, section=section))
        slots = {place: slot for place, slot in self.slots.items() if place[2:3] != ("section",)}
        for name in members:
            as_length = slots["members", name, "length"]
            slots["members", name, "section", "d"] = replace(as_length, expression=diameter)
        self.slots = slots
        self._labels.clear()
        self.round_sizes.clear()
        self.options = replace(self.options, labels={})
        self.scene = replace(self.scene, radii={}, strains={}, gauges={})

    def value(self, place: Place) -> float:
        return self._diameter if place[2:3] == ("section",) else super().value(place)


def _letters(runs: Runs) -> str:
    """Spell a formula without the marks that two ways of writing it may differ in."""
    return re.sub(r"[\s·⋅×,.()]", "", "".join(run.text for run in runs))
