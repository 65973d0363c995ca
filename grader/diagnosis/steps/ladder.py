"""A part's working as a short ladder of hints: what to find next, by what principle, and by what formula."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import groupby

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    Expr,
    Letter,
    Operation,
    Procedure,
    Quantity,
    quantities,
    walk,
)
from grader.derivation.working.steps import Relation, Remark, Stage, Step
from grader.diagnosis.steps.choices import (
    betrays_a_choice,
    formula_betrays_a_choice,
    hides_a_gap,
    hides_yielding,
)
from grader.diagnosis.steps.choosing import is_bookkeeping
from grader.diagnosis.steps.principles import principle_of
from grader.diagnosis.steps.working import Line, Working, without_sign
from grader.lazy import cached_property
from grader.quantities import dimensions as dims

_MOST_RUNGS = 4
_MOST_SYMBOLS = 12  # a longer formula is no hint
_MOST_CONDITIONS = 3
# Stages that a student takes in one go.
_TAKEN_WITH = {
    Stage.REACTIONS: Stage.TORQUES,
    Stage.SIZES: Stage.SECTIONS,
    Stage.FLEXIBILITY: Stage.SECTIONS,
    Stage.ROTATION: Stage.TWIST,
}
_DEPEND_ON_A_GAP = ("reaction", "internal_torque", "twist", "rotation")


@dataclass(frozen=True)
class Move:
    """One quantity to find."""

    line: Line
    principle: str  # a key of the table in `render.tutor.principles`, which need not have it
    conditions: tuple[Relation, ...] = ()  # the equations or the limits that it is solved from
    formula: Expr | None = None  # None where it would give an answer away, or is too long to help
    formula_in: str = ""  # the earlier part that asks for its formula
    formula_like: str = ""  # the earlier part that asks for the same law, in another place


@dataclass(frozen=True)
class Ladder:
    method: tuple[str, ...]  # the principles of the whole part, such as the force method
    known: list[tuple[Line, str]]  # what it takes from earlier parts, each with its part
    rungs: list[list[Move]]  # what is to be found first, in order
    goal: Move | None  # the answer itself; a choice or a diagram has none
    data: list[Quantity]  # the givens that the goal is worked out from
    compared: tuple[str, ...] = ()  # in a choice, the principles of the values that decide it
    cases: tuple[str, ...] = ()  # where the working would betray a choice, the principle of every outcome


def ladder_of(working: Working) -> Ladder:
    return _Builder(working).ladder()


class _Builder:
    def __init__(self, working: Working) -> None:
        self.working, self.records = working, working.derivation.graph.records
        self.lines = {line.quantity: line for line in working.lines}

    def ladder(self) -> Ladder:
        working = self.working
        if hides_a_gap(working):
            return Ladder(("gap",), [], [], None, [], cases=("gap:open", "gap:closed"))
        if hides_yielding(working):
            cases = ("yield_check:elastic", "yield_check:yielded")
            return Ladder(("yield_check",), [], [], None, [], cases=cases)
        new = working.new_lines
        last = next((line for line in reversed(new) if working.part.id in line.answer_to), None)
        if working.answer.values:
            last = None  # the torques of a diagram are all found alike
        lines = [line for line in new if line is not last and self._is_told(line)]
        rungs = [
            list(map(self._move, group))
            for _, group in groupby(lines, lambda line: _TAKEN_WITH.get(line.stage, line.stage))
        ]
        while len(rungs) > _MOST_RUNGS:
            shortest = min(range(len(rungs) - 1), key=lambda at: len(rungs[at]) + len(rungs[at + 1]))
            rungs[shortest : shortest + 2] = [rungs[shortest] + rungs[shortest + 1]]
        data = []
        if last and not formula_betrays_a_choice(last, working):
            used = quantities(_without_numbers(last.quantity))
            data = [each for each in used if each.symbol and not any(self._lines_at(each))]
        goal = self._move(last) if last else None
        return Ladder(self._method(), self._known(), rungs, goal, data, self._compared())

    def _compared(self) -> tuple[str, ...]:
        working = self.working
        if not working.part.outcome_conditions:
            return ()
        lines = [line for step in working.answer.targets for line in self._lines_at(step)]
        if sum(bool(line.meaning.limit) for line in lines) > 1:
            return ("every_limit",)
        # They are sorted, since the order of a comparison may show which side is the larger.
        return tuple(sorted({principle_of(line, working) for line in lines if self._is_told(line)}))

    def _is_told(self, line: Line) -> bool:
        if not line.quantity.symbol or betrays_a_choice(line, self.working):
            return False
        return line.stage == Stage.DESIGN or not is_bookkeeping(line, self.working)

    def _known(self) -> list[tuple[Line, str]]:
        working = self.working
        needs = [each for line in working.new_lines for each in quantities(_without_numbers(line.quantity))]
        used = {line for step in (*working.answer.targets, *needs) for line in self._lines_at(step)}
        found = []
        for line in working.lines:
            parts = working.earlier(line.answer_to, symbolic=line.quantity.open)
            if parts and not line.is_new and line in used and self._is_told(line):
                found.append((line, parts[0]))
        return found

    def _lines_at(self, step: Step) -> Iterator[Line]:
        """The step's own line, or the nearest behind it, past comparisons, magnitudes and conversions."""
        if isinstance(step, Quantity) and step in self.lines:
            yield self.lines[step]
        elif step in self.records:
            for need in self.records[step].needs:
                yield from self._lines_at(need)

    def _method(self) -> tuple[str, ...]:
        working, template = self.working, self.working.problem.physics.template
        is_released = any(line.stage == Stage.RELEASED for line in working.new_lines)
        if not template or not template.skeleton.stops:
            of_gears = {principle_of(line, working) for line in working.new_lines} & {"tooth_force:redundant"}
            return ("force_method",) if is_released else tuple(of_gears)
        if is_released:
            return ("gap", "force_method")
        first = next((line for line in working.lines if line.meaning.what in _DEPEND_ON_A_GAP), None)
        return ("gap",) if first and first.is_new else ()

    def _move(self, line: Line) -> Move:
        working = self.working
        principle = principle_of(line, working)
        if formula_betrays_a_choice(line, working):
            return Move(line, principle)
        conditions = self._conditions(line)
        if self._is_asked_as_a_formula(line):
            earlier = [] if working.part.is_symbolic else working.earlier(line.reveals, symbolic=True)
            return Move(line, principle, conditions, formula_in=earlier[0] if earlier else "")
        formula = _plainly(_without_numbers(line.quantity))
        if asking := self._asked_shapes.get(shape_of(formula)):
            earlier = working.earlier([asking], symbolic=True)
            return Move(line, principle, conditions, formula_like=earlier[0] if earlier else "")
        # A copy of a given leaves an answer there to read, and a coefficient's formula is a table's rows.
        is_plain_to_see = line.copies and line.copies.formula is None and working.gives_away(line)
        if is_plain_to_see or line.meaning.what == "coefficient" or not _is_fit_to_show(formula):
            return Move(line, principle, conditions)
        return Move(line, principle, conditions, formula if quantities(formula) else None)

    def _is_asked_as_a_formula(self, line: Line) -> bool:
        """A line that equals such an answer gives it away too, unless it only adds up others of its kind."""
        parts = self.working.problem.parts
        if any(parts[name].is_symbolic for name in line.answer_to):
            return True
        if not any(parts[name].is_symbolic for name in line.reveals):
            return False
        own = line.quantity
        used = quantities(own.formula)
        return own.open or not all(
            each.formula and each.unit.dimension == own.unit.dimension for each in used
        )

    def _conditions(self, line: Line) -> tuple[Relation, ...]:
        needs = self.records[line.quantity].needs if line.quantity in self.records else []
        found = [
            Relation(_plainly(_spelt_out(each.left)), each.operator, _plainly(_spelt_out(each.right)))
            for remark in needs
            if isinstance(remark, Remark)
            for each in remark.relations
            if self._is_solved_for(line, each, self.records[remark].reason.stage)
        ]
        sides = [side for each in found for side in (each.left, each.right)]
        if any(not _is_fit_to_show(side) or shape_of(side) in self._asked_shapes for side in sides):
            return ()
        return tuple(found) if len(found) <= _MOST_CONDITIONS else ()

    def _is_solved_for(self, line: Line, relation: Relation, stage: Stage) -> bool:
        """Whether the relation is a condition on this line, as opposed to an identity or a check."""
        nodes = [*walk(relation.left), *walk(relation.right)]
        unknowns = self.working.problem.physics.unknowns
        if stage == Stage.DESIGN and len(unknowns) > 1:
            return any(
                line.meaning.parameter in each.rests_on for each in nodes if isinstance(each, Quantity)
            )
        return stage in (Stage.COMPATIBILITY, Stage.DESIGN) or (
            stage == Stage.SECTIONS and Letter(line.quantity.symbol) in nodes
        )

    @cached_property
    def _asked_shapes(self) -> dict[object, str]:
        """The form of each formula that a part asks for. The same law for another segment would give it."""
        parts = self.working.problem.parts
        return {
            shape_of(_plainly(each.working)): name
            for name, family in reversed(self.working.families.items())
            for each in family
            if parts[name].is_symbolic and each.working and isinstance(without_sign(each.working), Operation)
        }


def shape_of(expr: Expr) -> object:
    """A formula with only the dimension of each quantity left, so that it is the same for every segment."""
    expr = without_sign(expr)
    if isinstance(expr, Quantity):
        return expr.unit.dimension
    if not isinstance(expr, Operation):
        return expr
    args = tuple(map(shape_of, expr.args))
    return expr.name, tuple(sorted(args, key=repr)) if expr.name == "*" else args


def _is_fit_to_show(formula: Expr) -> bool:
    """Whether it is short, and all in symbols and pure numbers."""
    if algebra.size(formula) > _MOST_SYMBOLS or any(isinstance(each, Procedure) for each in walk(formula)):
        return False
    return all(each.symbol or each.unit.dimension == dims.NONE for each in quantities(formula))


def _without_numbers(quantity: Quantity) -> Expr:
    return _spelt_out(quantity.formula or quantity)


def _spelt_out(expr: Expr) -> Expr:
    """Each number that was worked out and has no name is put back as its own formula."""
    if isinstance(expr, Quantity) and not expr.symbol and expr.formula:
        return _spelt_out(expr.formula)
    return Operation(expr.name, tuple(map(_spelt_out, expr.args))) if isinstance(expr, Operation) else expr


def _plainly(expr: Expr) -> Expr:
    """The formula without the bars that stand only round negative values, since they betray a sign."""
    if not isinstance(expr, Operation):
        return expr
    if expr.name == "abs" and isinstance(expr.args[0], Quantity):
        return expr.args[0]
    args = tuple(map(_plainly, expr.args))
    of_torques = all(isinstance(each, Quantity) and each.unit.dimension == dims.TORQUE for each in args)
    if expr.name == "max" and of_torques:
        args = tuple(Operation("abs", (each,)) for each in args)
    return Operation(expr.name, args)
