"""The lines of working behind one part's answer, and which of them are the answers to parts."""

import heapq
import math
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass
from typing import cast

from grader.derivation import Derivation, derivation_of
from grader.derivation.expressions.formulas import (
    PI,
    Expr,
    Letter,
    Operation,
    Quantity,
    X,
    exact,
    quantities,
    walk,
)
from grader.derivation.expressions.symbols import Altered, Textbook
from grader.derivation.meanings import Meaning, meaning
from grader.derivation.working.steps import Relation, Remark, Stage, Step
from grader.derivation.working.workspace import Workspace
from grader.lazy import cached_property
from grader.mechanics.members import Member
from grader.problems.format.physics import Physics
from grader.problems.kinds import Part
from grader.problems.variants.instance import Instance
from grader.quantities import dimensions as dims
from grader.quantities.tree import Call, Name, children

_SOMEWHERE = 0.37  # the fraction of a member's length at which a law such as T(x) is given a value


@dataclass(frozen=True, eq=False)
class Line:
    """One quantity that is worked out on the way to an answer."""

    quantity: Quantity
    meaning: Meaning
    stage: Stage
    answer_to: tuple[str, ...]  # the parts that ask for it, whether as a number or as a formula
    reveals: tuple[str, ...]  # the parts whose answer it is, or might be if another segment or limit governed
    is_new: bool  # it does not lie behind the answer to an earlier part
    along: str = ""  # for a law such as T(x), the node from which x is measured

    @property
    def value(self) -> float:
        return si_value(self.quantity)

    @property
    def copies(self) -> Quantity | None:
        """The quantity that it repeats but for its sign, if it does."""
        plain = without_sign(self.quantity.formula) if self.quantity.formula else None
        return plain if isinstance(plain, Quantity) else None


class Working:
    """One part's working. It only reads the derivation, which other threads share."""

    def __init__(self, instance: Instance, part: Part) -> None:
        self.instance, self.problem, self.part = instance, instance.problem, part
        self.derivation: Derivation = derivation_of(instance)
        self.work: Workspace = self.derivation.parts[part.id].work
        self.answer = self.derivation.parts[part.id].answer
        self._records = self.derivation.graph.records

    @cached_property
    def lines(self) -> list[Line]:
        """In an order that a student could follow, and that does not depend on what governs."""
        # Only the right option is derived, so its working betrays it unless every option needs the same.
        if len(compared_by_options(self.part, self.problem.physics)) > 1:
            return []
        return self._in_order(self._lines)

    @cached_property
    def new_lines(self) -> list[Line]:
        """Those that are left to do once the earlier parts are answered."""
        return self._in_order({step: self._lines[step] for step in self._new}) if self.lines else []

    @cached_property
    def _new(self) -> list[Step]:
        return self._behind(self.answer.targets, until=self._is_earlier_answer)

    @cached_property
    def _lines(self) -> dict[Step, Line | None]:
        return {step: self._line(step, step in self._new) for step in self._behind(self.answer.targets)}

    def meaning_of(self, quantity: Quantity) -> Meaning:
        return meaning(quantity, self.work)

    def earlier(self, parts: Iterable[str], *, symbolic: bool) -> list[str]:
        """Those of these parts that come before this one, and are answered in symbols or are not."""
        order = list(self.problem.parts)
        before = order[: order.index(self.part.id)]
        return [each for each in parts if each in before and self.problem.parts[each].is_symbolic == symbolic]

    def gives_away(self, line: Line) -> tuple[str, ...]:
        """The parts that knowing this line would answer. A number gives no formula, nor the reverse."""
        if line.along:
            return line.reveals
        parts = self.problem.parts
        return tuple(each for each in line.reveals if parts[each].is_symbolic == line.quantity.open)

    def built_on(self, line: Line) -> tuple[str, ...]:
        """The parts whose answers go into this line, so that its verdict would confirm a guess at them."""
        sources = set(behind(line.quantity))
        lines = (each for each in self.lines if each.quantity in sources)
        found = {
            name
            for each in lines
            if each.quantity.open == line.quantity.open
            for name in self.gives_away(each)
        }
        return tuple(name for name in self.problem.parts if name in found and name != self.part.id)

    def needed_for(self, line: Line) -> list[Quantity]:
        """What is worked out on the way to the line, with the equations that it is solved from."""
        return [step for step in self._behind([line.quantity]) if isinstance(step, Quantity)]

    def is_an_answer(self, value: float, dimension: dims.Dimension, within: float) -> bool:
        """Whether an SI value is near the answer to any part, or near one of that answer's rivals."""
        return any(
            each.unit.dimension.matches(dimension)
            and math.isclose(abs(value), abs(si_value(each)), rel_tol=within)
            for family in self.families.values()
            for each in family
        )

    def members_of(self, line: Line) -> list[Member]:
        """The members that the line belongs to, or else all, with their structure but not their numbers."""
        members = self.work.template.skeleton.members
        return [members[name] for name in line.meaning.of if name in members] or list(members.values())

    @cached_property
    def families(self) -> dict[str, list[Quantity]]:
        """For each part, what equals its answer but for sign, unit or rounding, and the rivals of that."""
        return self._families(rivals=True)

    @cached_property
    def _answers(self) -> dict[str, list[Quantity]]:
        return self._families(rivals=False)

    def _families(self, *, rivals: bool) -> dict[str, list[Quantity]]:
        answers = {name: part.answer for name, part in self.derivation.parts.items()}
        results = {name: [each.result] if each.result else each.values for name, each in answers.items()}
        return {
            name: [each for result in own for each in self._family(result, rivals=rivals)]
            for name, own in results.items()
            if own
        }

    def _family(self, quantity: Quantity, *, rivals: bool) -> Iterator[Quantity]:
        yield quantity
        record = self._records.get(quantity)
        plain = without_sign(quantity.formula) if quantity.formula else None
        inner: list[Expr | Step] = []
        if record and record.reason.stage == Stage.CONVERSION:
            inner += record.needs
        elif rivals and isinstance(plain, Operation) and plain.name in ("min", "max"):
            inner += map(without_sign, plain.args)
        elif plain:
            inner.append(plain)
        for each in inner:
            if isinstance(each, Quantity):
                yield from self._family(each, rivals=rivals)

    def _asked_in(self, quantity: Quantity) -> tuple[str, ...]:
        return tuple(
            name
            for name, family in self._answers.items()
            if any(each.symbol == quantity.symbol and are_equal(each, quantity) for each in family)
        )

    def _is_earlier_answer(self, step: Step) -> bool:
        if not isinstance(step, Quantity) or step.open != self.part.is_symbolic:
            return False
        return bool(self.earlier(self._asked_in(step), symbolic=step.open))

    def _behind(self, targets: list[Step], until: Callable[[Step], bool] = lambda _: False) -> list[Step]:
        found: dict[Step, None] = {}
        waiting = list(targets)
        while waiting:
            step = waiting.pop()
            if step in self._records and step not in found and not until(step):
                found[step] = None
                waiting += self._records[step].needs
        return list(found)

    def _line(self, step: Step, is_new: bool) -> Line | None:
        stage = self._records[step].reason.stage
        if isinstance(step, Remark):
            return self._law(step, stage, is_new)
        is_magnitude = isinstance(step.symbol, Altered) and step.symbol.into == "magnitude"
        if step.formula is None or stage in (Stage.DATA, Stage.CONVERSION) or is_magnitude:
            return None
        own = list(self._family(step, rivals=True))
        reveals = tuple(
            name
            for name, family in self.families.items()
            if any(are_equal(each, other) for each in own for other in family)
        )
        return Line(step, self.meaning_of(step), stage, self._asked_in(step), reveals, is_new)

    def _law(self, remark: Remark, stage: Stage, is_new: bool) -> Line | None:
        """A torque that varies along a member, as a line whose formula has the open symbol x in it."""
        laws = [each for each in remark.relations if _is_a_torque_law(each)]
        if len(laws) != 1:
            return None
        symbol, right = cast(Textbook, cast(Letter, laws[0].left).symbol), laws[0].right
        members, units = self.work.model.members, self.work.units
        member = members[next((each for each in members if each in symbol.below), next(iter(members)))]
        length = units.of(dims.LENGTH)
        place = _SOMEWHERE * float(member.length[0]) / length.factor
        formula = _with_x(right, Quantity("x", length, place, remark.serial, rests_on=frozenset("x")))
        law = Quantity(
            symbol, units.of(dims.TORQUE), exact(formula), remark.serial, formula, None, frozenset("x")
        )
        diagrams = self.problem.diagram_parts.values()
        reveals = tuple(p.id for p in diagrams if any(s.member == member.name for s in p.widget.segments))
        return Line(law, self.meaning_of(law), stage, (), reveals, is_new, member.start)

    def _in_order(self, lines: dict[Step, Line | None]) -> list[Line]:
        """Of the steps whose needs are met, take that of the earliest stage, and then along the shaft."""
        steps, found = list(lines), []
        needs = {step: set(self._records[step].needs) & lines.keys() for step in steps}
        ready: list[tuple[tuple[object, ...], int]] = []
        while needs or ready:
            for step in [step for step, before in needs.items() if not before]:
                del needs[step]
                heapq.heappush(ready, (self._rank(step, lines[step]), steps.index(step)))
            done = steps[heapq.heappop(ready)[1]]
            for before in needs.values():
                before.discard(done)
            found.append(lines[done])
        return [line for line in found if line]

    def _rank(self, step: Step, line: Line | None) -> tuple[object, ...]:
        if line is None:
            return (0,)
        template, limits = (
            self.problem.physics.template,
            [limit.name for limit in self.problem.physics.limits],
        )
        places = [*template.members, *template.skeleton.nodes] if template else []
        place = next((places.index(each) for each in line.meaning.of if each in places), -1)
        limit = limits.index(line.meaning.limit) if line.meaning.limit else -1
        return 1, line.stage, limit, place, line.meaning.symbol


def compared_by_options(part: Part, physics: Physics) -> set[frozenset[Name | Call]]:
    """For each option that may be right, what must be worked out to test it."""

    def is_worked_out(use: Name | Call) -> bool:
        return isinstance(use, Call) or use.name in physics.derived or use.name in physics.unknowns

    return {
        frozenset(
            use
            for condition in conditions
            for side in children(condition)
            for use in physics.mentions(side)
            if is_worked_out(use)
        )
        for conditions in part.outcome_conditions
    }


def si_value(quantity: Quantity) -> float:
    return quantity.exact * quantity.unit.factor


def are_equal(first: Quantity, second: Quantity) -> bool:
    """Whether the two have the same magnitude, in whatever units."""
    same_kind = first.unit.dimension.matches(second.unit.dimension)
    return same_kind and math.isclose(abs(si_value(first)), abs(si_value(second)), rel_tol=1e-6)


def without_sign(expr: Expr) -> Expr:
    while isinstance(expr, Operation) and expr.name in ("neg", "abs"):
        expr = expr.args[0]
    return expr


def behind(quantity: Quantity) -> list[Quantity]:
    """Every quantity that its formula rests on, at any depth."""
    found = dict.fromkeys(quantities(quantity.formula))
    waiting = list(found)
    while waiting:
        fresh = [each for each in quantities(waiting.pop().formula) if each not in found]
        found |= dict.fromkeys(fresh)
        waiting += fresh
    return list(found)


def _is_a_torque_law(relation: Relation) -> bool:
    """Whether it gives T(x) in x and in quantities that are known."""
    symbol = relation.left.symbol if isinstance(relation.left, Letter) else None
    letters = {each for each in walk(relation.right) if isinstance(each, Letter)} - {PI}
    return isinstance(symbol, Textbook) and (symbol.letter, symbol.at) == ("T", X) and letters == {X}


def _with_x(expr: Expr, x: Quantity) -> Expr:
    if isinstance(expr, Operation):
        return Operation(expr.name, tuple(_with_x(arg, x) for arg in expr.args))
    return x if expr == X else expr
