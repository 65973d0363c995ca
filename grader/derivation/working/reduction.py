"""How far the formula of a step is written out and simplified, where it holds open symbols."""

import math
from dataclasses import dataclass

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Operation,
    Procedure,
    Quantity,
    evaluate,
    exact,
    operands,
    quantities,
    rests_on,
    signed,
    walk,
    written_out,
)
from grader.derivation.working.steps import (
    Reason,
    Stage,
    StepGraph,
)
from grader.derivation.working.units import WorkingUnits
from grader.quantities import dimensions as dims

_SMALL_EFFORT, _MOST_EFFORT = 60, 4000
_NEVER_CANCEL = frozenset({"*", "/", "slash", "^", "neg", "abs", "sqrt", "cbrt"})


@dataclass(frozen=True)
class Reducer:
    """The algebra of one workspace. Its effort is charged to the graph of steps."""

    graph: StepGraph
    units: WorkingUnits
    symbolic: bool  # a formula is wanted, not a number
    sought: list[Quantity]  # the design's unknowns that are still open
    abbreviations: tuple[algebra.Abbreviation, ...]

    def affords(self, formula: Expr) -> bool:
        """Whether the solution's allowance for algebra covers this formula, which is then charged to it."""
        cost = algebra.cost(formula)
        if cost > _SMALL_EFFORT and self.graph.effort + cost > _MOST_EFFORT:
            return False
        self.graph.effort += cost
        return self.graph.effort <= 2 * _MOST_EFFORT

    def reduced(self, formula: Expr) -> Expr | None:
        whole = written_out(formula)
        if not rests_on(formula) and whole == formula:
            return None
        if any(each.open and each.formula for each in quantities(whole)):
            return None  # it builds on something that could not be written out
        unknowns = frozenset(name for each in self.sought for name in each.rests_on)
        if not self.symbolic and any(_undecidable(each) for each in walk(whole)):
            return None
        if not self.symbolic and not rests_on(whole) and quantities(whole):
            return None
        if not self.affords(whole):
            return None
        try:
            simple = algebra.simplified(whole, unknowns, self.abbreviations)
        except algebra.TooHardError:
            return None
        shortened = any(name in quantities(simple) for name, _, _ in self.abbreviations)
        unchanged = whole == formula and algebra.size(simple) >= algebra.size(formula) and not shortened
        return formula if unchanged and not _has_stray_numbers(formula) else simple

    def collapsed(self, whole: Expr, reduced: Expr, reason: Reason) -> tuple[Expr, Expr] | None:
        """Where a load or its place is sought, a long coefficient becomes a number, as in R = 0.42 T.

        The form to show in numbers comes first: `whole`, the formula written out, where that is the shorter.
        """
        sought = [each for each in self.sought if each in quantities(reduced)]
        if self.symbolic or len(sought) != 1 or any(q.open and q not in sought for q in quantities(reduced)):
            return None
        kind = sought[0].unit.dimension
        redundant = reason.stage in (Stage.RELEASED, Stage.COMPATIBILITY, Stage.REACTIONS)
        if kind == dims.STRESS or not (
            kind.force or kind.angle or redundant or reason.stage == Stage.ROTATION
        ):
            return None
        try:
            line = algebra.linear_in(reduced, sought[0])
        except algebra.TooHardError:
            return None
        solving = reason.stage == Stage.COMPATIBILITY
        if not line or not any(_is_long(each) or (solving and algebra.size(each) > 1) for each in line):
            return None
        slope, rest = (self._as_number(each) for each in line)
        # A coefficient that cancels would not quite do so in rounded numbers.
        shown = (ZERO if rest == ZERO else line[1]) + (ZERO if slope == ZERO else line[0]) * sought[0]
        if ZERO not in (slope, rest) and algebra.size(whole) < algebra.size(shown):
            shown = whole
        return shown, rest + slope * sought[0]

    def _as_number(self, formula: Expr) -> Expr:
        if not quantities(formula) or isinstance(signed(formula)[1], Quantity):
            return formula
        value = settled_value(formula)
        size = -formula if value < 0 else formula
        key = ("number", size)
        if value and key not in self.graph.atoms:
            self.graph.atoms[key] = Quantity(
                "", self.units.of(dims.NONE), abs(value), self.graph.serial(), size
            )
        number = self.graph.atoms[key] if value else ZERO
        return -number if value < 0 else number


def settled_value(formula: Expr) -> float:
    """The value, or zero where terms cancel: that is, where a change in the inputs' last bits swamps it."""
    value = exact(formula)
    if all(each.name in _NEVER_CANCEL for each in walk(formula) if isinstance(each, Operation | Procedure)):
        return value or 0.0  # never −0
    disturbed = evaluate(
        formula, lambda quantity: quantity.exact * (1 + 1e-11 * math.sin(quantity.serial**2 + 1))
    )
    return 0.0 if math.isfinite(value) and abs(value) <= 10 * abs(value - disturbed) else value


def _undecidable(node: Expr) -> bool:
    """A largest or least value whose choice would rest on numbers that the reader does not have."""
    if not isinstance(node, Operation) or node.name not in ("min", "max") or not rests_on(node):
        return False
    return len({rests_on(arg) for arg in node.args if rests_on(arg) or exact(arg)}) > 1


def is_unwieldy(reduced: Expr) -> bool:
    """Whether a formula is long and open, or fairly long with an open symbol in its denominator."""
    size = signed(reduced)[1]
    below = size.args[1] if isinstance(size, Operation) and size.name == "/" else ZERO
    is_sum = any(len(operands(each, "+")) > 1 and rests_on(each) for each in operands(below, "*"))
    return bool(rests_on(reduced)) and algebra.size(reduced) >= (8 if is_sum else 16)


def _has_stray_numbers(formula: Expr) -> bool:
    """Whether there is arithmetic left to do, as in T (d/2)/J or 2·(2d)."""
    names = [each.name for each in walk(formula) if isinstance(each, Operation)]
    return "slash" in names or names.count("/") > 1 or not quantities(formula)


def _is_long(coefficient: Expr) -> bool:
    """Whether it is a sum, or a product of several numbers that have no names."""
    unnamed = sum(not each.symbol for each in quantities(coefficient))
    return bool(quantities(coefficient)) and (len(operands(coefficient, "+")) > 1 or unnamed > 1)
