"""What is drawn: a model at the values that may be shown, and a label for each of its numbers."""

import math
from collections.abc import Mapping
from functools import partial
from typing import Any

import numpy as np

from grader.lazy import cached_property
from grader.mechanics.errors import Place
from grader.mechanics.members import Member
from grader.mechanics.model import Model
from grader.problems.format.figure_options import FigureOptions
from grader.problems.format.parameters import Drawn
from grader.problems.solving.calculation import Calculation
from grader.problems.variants.instance import Instance
from grader.quantities import dimensions as dims
from grader.quantities.printing import format_quantity
from grader.quantities.tree import Name, Node, Number, names_in, walk
from grader.quantities.units import Unit, unit
from grader.render.figures.content import algebra
from grader.render.figures.content.scene import Scene
from grader.render.figures.content.stand_in_values import size_names, stand_in_values
from grader.render.figures.drawing.symbols import formula, subscripted, symbol
from grader.render.figures.drawing.text import FONT_SIZE, Label, Run, Runs, equation, translator, words
from grader.render.stated_symbols import stated_symbols

_USUAL_UNITS = ("mm", "mm^2", "mm^4", "N", "N·m", "N·m/m", "N·m/rad", "GPa", "deg", "rpm", "kW")


class Subject:
    """A bare model: every number is labelled with its value, the unknowns that were found too."""

    options = FigureOptions()
    scene = Scene()
    compared: "Subject | None" = None  # a second shaft, drawn over this one
    girth = 1.0  # a factor on the diameters of the side view
    to_scale = True
    names_members = True

    def __init__(self, calculation: Calculation, locale: str) -> None:
        self.calculation = calculation
        self.physics = calculation.physics
        self.slots = calculation.physics.slots
        self.model = calculation.model
        self.locale = locale
        self.gettext = translator(locale)
        self.round_sizes: dict[tuple[str, bool], Any] = {}  # what `measures.round_sizes` has worked out

    def value(self, place: Place) -> float:
        return float(self.calculation.slots[place][0])

    def sense(self, place: Place) -> int:
        """Return +1 or −1 by the right-hand rule about x, or 0 if the value is zero or not in the model."""
        value = self.value(place) if place in self.slots else 0.0
        if value == 0:
            return 0
        return -1 if value < 0 else 1

    def form(self, place: Place) -> algebra.Linear | None:
        formulas = {name: step.formula for name, step in self.physics.derived.items()}
        return algebra.linear(self.slots[place].expression, formulas)

    def label(self, place: Place, role: str = "") -> Label | None:
        """Label the magnitude of one number of the model. `role` is the symbol for a value that has none."""
        if place not in self.slots:
            return None
        if place[0] == "members" and self.slots[place].dimension is None:
            return None  # the unit length or modulus of a member that is given by its stiffness
        return self.label_of(self.slots[place].expression, self._role(place, role) if role else ())

    def label_of(self, expression: Node, role: Runs = ()) -> Label | None:
        node = self.magnitude(expression)
        value = float(self.calculation.value(node)[0])
        if isinstance(node, Number):
            text = format_quantity(value, node.unit or unit(""), self.locale, None)
        else:
            text = format_quantity(abs(value), self._unit(node), self.locale)
        return equation(self._typeset(node) if names_in(node) else role, text)

    def tells(self, place: Place) -> bool:
        """Whether the reader knows this number of the model, so that the drawing may show it."""
        return True

    def material(self, member: Member) -> Label | None:
        here = ("members", member.name)
        if modulus := self.label((*here, "G"), "G"):
            return modulus
        young, poisson = self.label((*here, "E"), "E"), self.label((*here, "nu"), "nu")
        return young.over(poisson) if young else None

    @cached_property
    def one_material(self) -> bool:
        return len({self.material(member) for member in self.model.members.values()}) == 1

    @property
    def common_material(self) -> Label | None:
        """The material of all members. Only a bare model shows it: a problem's statement tells it."""
        first = next(iter(self.model.members.values()))
        return self.material(first) if self.names_members and self.one_material else None

    @cached_property
    def speed_marks(self) -> Mapping[str, str]:
        """For each node where a speed is drawn, the node at which it is given. A free end is preferred."""
        model = self.model
        free_ends = {m.start for m in model.members.values()} ^ {m.end for m in model.members.values()}
        shafts = Model(model.members)
        marks: dict[str, str] = {}
        for node in (node for node in model.speed if self.sense(("speed", node))):
            same = shafts.machine_of(node).ratios if node in shafts.nodes else ()
            free = (n for n in (node, *same) if n in free_ends and n not in {*model.fixed, *marks})
            marks[next(free, node)] = node
        return marks

    def tag(self, member: Member) -> Label | None:
        """Return what tells a member from the others: a name of its own, and its material."""
        material = None if self.one_material else self.material(member)
        if member.section.shape.family == "given":
            [size] = member.section.sizes
            given = self.label(("members", member.name, "section", size), size)
            material = given.over(material) if given else material
        if label := self.options.labels.get(member.name):
            return words(label(self.locale), FONT_SIZE, 16).over(material)
        if self.names_members and member.name not in (member.start + member.end, member.end + member.start):
            return words(member.name, FONT_SIZE, 16).over(material)
        return material

    def symbol_of(self, name: str) -> Runs:
        named = self.physics.unknowns.get(name) or self.physics.derived.get(name)
        return symbol(name, named.symbol if named else None)

    def _role(self, place: Place, role: str) -> Runs:
        """Return the symbol for a value. Where it would stand for two values, they become T_B and T_C."""
        if place[0] == "gears":
            return subscripted(role, place[-1])
        if place[0] == "peak_factor" or (place[0] == "torques" and len(place) > 2):
            return symbol(role)
        plain_bar = place[0] == "members" and role == "d" and not self.model.members[place[1]].section.tapered
        if (place[0] == "members" and not plain_bar) or len(place[1]) > 3:
            return symbol(role)
        alike = (slot for at, slot in self.slots.items() if (at[0], *at[2:]) == (place[0], *place[2:]))
        several = len({self.magnitude(slot.expression) for slot in alike}) > 1
        return subscripted(role, place[1]) if several else symbol(role)

    def _is_sign(self, name: str) -> bool:
        return False

    def magnitude(self, expression: Node) -> Node:
        node = algebra.unsigned(expression, self._is_sign)
        if isinstance(node, Name) or not self.calculation.value(node)[0] < 0:
            return node
        return algebra.negated(node)

    def _typeset(self, node: Node) -> Runs:
        runs = formula(node, self.symbol_of, self.locale)
        return (Run("|"), *runs, Run("|")) if self.calculation.value(node)[0] < 0 else runs

    def _unit(self, node: Node) -> Unit:
        """Return the unit that the author used for this value or for what it is made of."""
        dimension = self.physics.dimension(node, next(iter(self.slots.values())).field)
        trees, units = [node], []
        for name in sorted(names_in(node)):
            if unknown := self.physics.unknowns.get(name):
                units.append(unknown.unit)
                trees += unknown.between
            elif step := self.physics.derived.get(name):
                units.append(step.unit)
                trees.append(step.formula)
        units += [each.unit for tree in trees for each in walk(tree) if isinstance(each, Number)]
        usual = [unit(each) for each in _USUAL_UNITS]
        exact = [each for each in (*units, *usual) if each and each.dimension == dimension]
        fitting = exact or [each for each in usual if each.dimension.matches(dimension)]
        return fitting[0] if fitting and dimension != dims.NONE else unit("")


class ProblemSubject(Subject):
    """A variant as its student may see it: values for shown givens only, and no label for a literal."""

    names_members = False

    def __init__(self, instance: Instance, locale: str) -> None:
        problem = instance.problem
        with np.errstate(all="ignore"):
            super().__init__(Calculation(problem.physics, stand_in_values(problem, instance.values)), locale)
        self._given = partial(instance.given_text, locale=locale)
        self._problem = problem
        self._stated = stated_symbols(problem, locale)
        self.options = problem.figure
        # A lone unknown diameter beside a length has nothing to be out of proportion with.
        sizes = {slot.expression for place, slot in self.slots.items() if place[2:3] == ("section",)}
        lengths = {slot.expression for place, slot in self.slots.items() if place[2:3] == ("length",)}
        lone = len(sizes) == 1 and (len(lengths) == 1 or not any(map(problem.physics.needs_solving, lengths)))
        self.to_scale = lone or not problem.physics.unknowns.keys() & size_names(problem)

    def label_of(self, expression: Node, role: Runs = ()) -> Label | None:
        node = self.magnitude(expression)
        if not names_in(node):
            return None
        if isinstance(node, Name) and node.name in self._problem.shown:
            # A negative given is labelled as |T|, since its sign and its arrow together would cancel.
            return equation(self._typeset(node), self._given(node.name).lstrip("-−"))
        return Label((self._typeset(node),))

    def tells(self, place: Place) -> bool:
        return names_in(self.slots[place].expression) <= set(self._problem.shown)

    def material(self, member: Member) -> Label | None:
        slot = self.slots.get(("members", member.name, "G")) or self.slots["members", member.name, "E"]
        material, dot, _ = (slot.expression.name if isinstance(slot.expression, Name) else "").partition(".")
        if dot and material in self._problem.shown:
            return words(self._given(material), FONT_SIZE, 17)
        return super().material(member)

    def symbol_of(self, name: str) -> Runs:
        if name in self._stated:
            return symbol(name, self._stated[name])
        parameter = self._problem.parameters.get(name)
        return symbol(name, parameter.symbol) if parameter else super().symbol_of(name)

    def _is_sign(self, name: str) -> bool:
        parameter = self._problem.parameters.get(name)
        if not isinstance(parameter, Drawn) or parameter.unit.symbol:
            return False
        return all(math.isclose(abs(each), 1) for each in parameter.magnitudes)
