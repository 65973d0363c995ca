"""Where steps are worked out, with each given either as its number or as an open symbol.

A result is worked out once in a workspace. All the workspaces of a variant add to one graph of steps.
"""

import math
from collections.abc import Callable, Hashable, Iterable, Mapping
from dataclasses import dataclass, field, replace
from functools import wraps
from typing import Concatenate, ParamSpec, TypeVar, cast

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    Expr,
    Letter,
    Procedure,
    Quantity,
    exact,
    quantities,
    replaced,
    rests_on,
    sources,
    written_out,
)
from grader.derivation.expressions.symbols import (
    Chosen,
    Lead,
    Position,
    Stated,
    Subscript,
    Subscripted,
    Symbol,
    Textbook,
)
from grader.derivation.working.authors_symbols import AuthorsSymbols, result_names
from grader.derivation.working.reduction import Reducer, is_unwieldy, settled_value
from grader.derivation.working.steps import (
    MOST_SYMBOLS,
    Reason,
    Step,
    StepGraph,
    StepRecord,
    TooLongError,
)
from grader.derivation.working.units import WorkingUnits
from grader.derivation.working.unused_numbers import UnusedNumbers
from grader.lazy import cached_property
from grader.mechanics.model import Model
from grader.problems.format.definition import Definition
from grader.problems.format.model_file import Template
from grader.problems.solving.calculation import Calculation
from grader.problems.variants.instance import Instance
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension
from grader.quantities.tree import Call, Name, Node
from grader.quantities.units import Unit

Arguments = ParamSpec("Arguments")
Value = TypeVar("Value")
_RECALLED = (dims.STIFFNESS, dims.FLEXIBILITY)


@dataclass(frozen=True, eq=False)
class Workspace:
    instance: Instance
    authors_symbols: AuthorsSymbols
    units: WorkingUnits
    graph: StepGraph
    resolve: Callable[["Workspace", Name | Call], Expr]  # works out a result, or an unknown of the design
    calculation: Calculation  # decides what the formulas cannot: which stop closes, where a peak lies
    unused_numbers: UnusedNumbers
    numeric: frozenset[str] = frozenset()  # the givens whose numbers may be used
    symbolic: bool = False  # a formula is wanted, not a number
    hides_unused: bool = True
    assigned: Mapping[str, Expr] = field(default_factory=dict)  # unknowns, open or found
    abbreviations: tuple[algebra.Abbreviation, ...] = ()
    with_formulas: list["Workspace"] = field(default_factory=list)  # in which formulas have been found
    origins: dict[Quantity, Node] = field(default_factory=dict)  # what each open symbol stands for
    memo: dict[Hashable, object] = field(default_factory=dict)
    outer: Calculation | None = None  # of the whole problem, where `calculation` is a trial of its design
    mark: Subscript = ""  # on all that rests on an assigned value that is only one limit's bound

    @cached_property
    def problem(self) -> Definition:
        return self.instance.problem

    @cached_property
    def template(self) -> Template:
        assert self.problem.physics.template is not None
        return self.problem.physics.template

    @cached_property
    def model(self) -> Model:
        return self.calculation.model

    @property
    def solved(self) -> Calculation:
        """The whole problem, solved by the same methods as the steps use."""
        return self.outer or self.calculation

    @property
    def uses_table(self) -> bool:
        """Whether rectangles are worked from the table, and so come out a little off the key."""
        return self.solved is not self.instance.calculation

    @property
    def sought(self) -> list[Quantity]:
        """The design's unknowns that are still open."""
        return [each for each in self.assigned.values() if isinstance(each, Quantity) and is_bare(each)]

    def assigning(self, values: Mapping[str, Expr]) -> "Workspace":
        return replace(self, assigned={**self.assigned, **values}, memo={})

    def has_worked(self, result: Callable[..., object], *args: Hashable) -> bool:
        """Whether this `remembered` function has been called with these arguments, so its step exists."""
        return (result, *args) in self.memo

    def member_symbol(
        self, letter: str, member: str, *below: Subscript, at: Position | None = None, shared: bool = False
    ) -> Symbol:
        """The member's name is left out if it is the only member, or if all have this value (`shared`)."""
        if shared or len(self.model.members) == 1:
            return Textbook(letter, below, at, owner=member)
        return Textbook(letter, (*below, member), at)

    def named_by_author(self, result: str, member: str) -> Symbol:
        """What a formula part calls J(member) and the like, or an empty symbol."""
        name = result_names(self.problem).get((result, member))
        return Chosen(name) if name else ""

    def position(self, x: Expr) -> Position:
        """A length as it stands in a symbol such as T(L/2). A plain number stands as it was given."""
        if not isinstance(x, Quantity) or x.symbol:
            return replaced(x, lambda each: Letter(each.symbol) if each.symbol else each)
        record = self.graph.records.get(x)
        if record and record.lead and isinstance(record.lead[0], Stated):
            return record.lead[0]
        return Stated(x.exact, x.unit)

    def bare(self, name: str, symbol: Symbol, unit: Unit, si_value: float) -> Quantity:
        """An open symbol with no formula: a given whose number is withheld, or an unknown."""
        key = ("bare", name, symbol)
        if key not in self.graph.atoms:
            serial = self.graph.serial()
            self.graph.atoms[key] = Quantity(
                symbol, unit, si_value / unit.factor, serial, rests_on=frozenset({name})
            )
        return self.graph.atoms[key]

    def define(
        self,
        symbol: Symbol,
        formula: Expr,
        unit: Unit | Dimension,
        reason: Reason,
        *,
        lead: Iterable[Lead] = (),
        after: Iterable[Step] = (),
        also_in: Unit | None = None,
    ) -> Quantity:
        """The step `symbol = formula`. It follows every quantity in the formula, and the steps in `after`."""
        measure = unit if isinstance(unit, Unit) else self.units.of(unit)
        if not isinstance(formula, Procedure) and algebra.size(formula) > MOST_SYMBOLS:
            raise TooLongError
        reduced = self._reducer.reduced(formula)
        if any(reduced is name for name, _, _ in self.abbreviations) and not isinstance(formula, Quantity):
            return cast(Quantity, reduced)
        unsimplified = written_out(formula) if reduced else None
        if reduced and (collapsed := self._reducer.collapsed(written_out(formula), reduced, reason)):
            unsimplified, reduced = collapsed
        working = reduced or formula
        symbol = self._marked(symbol, formula)
        if known := self._found_before(symbol, working, measure):
            return known
        abridged = not self.symbolic and is_unwieldy(working)
        serial = self.graph.serial()
        quantity = Quantity(
            symbol, measure, settled_value(working), serial, formula, reduced, rests_on(working)
        )
        used = [each for expr in (formula, reduced, unsimplified) for each in quantities(expr)]
        # A formula that is written in J from the start has no use for what J stands for.
        plain = [each for each in quantities(written_out(formula)) if each.unit.dimension not in _RECALLED]
        legends = (self.graph.legends.get(each) for each in used if each not in plain)
        needs = [*after, *used, *filter(None, legends)]
        record = StepRecord(reason, needs, tuple(lead), None if abridged else unsimplified, abridged, also_in)
        return self.graph.add((symbol, formula, reduced, measure), quantity, record)

    def _marked(self, symbol: Symbol, formula: Expr) -> Symbol:
        if not self.mark or not symbol or sources([formula]).isdisjoint(self.assigned.values()):
            return symbol
        if isinstance(symbol, Textbook):
            return replace(symbol, below=(*symbol.below, self.mark))
        return Subscripted(symbol, self.mark)

    def _found_before(self, symbol: Symbol, formula: Expr, unit: Unit) -> Quantity | None:
        """The step of an earlier part that has this number already, though it came by another way."""
        if not symbol or rests_on(formula):
            return None
        numbers = (step for step in self.graph.written if isinstance(step, Quantity) and not step.open)
        namesakes = (step for step in numbers if step.symbol == symbol and step.unit == unit)
        return next((s for s in namesakes if math.isclose(s.exact, exact(formula), rel_tol=1e-6)), None)

    def simplify(self, formula: Expr) -> Expr:
        """The formula written out and simplified, if it is open and that can be done."""
        return self._reducer.reduced(formula) or formula

    def affords(self, formula: Expr) -> bool:
        return self._reducer.affords(formula)

    @cached_property
    def _reducer(self) -> Reducer:
        return Reducer(self.graph, self.units, self.symbolic, self.sought, self.abbreviations)


def is_bare(quantity: Quantity) -> bool:
    return quantity.open and quantity.formula is None


def is_nil(expr: Expr) -> bool:
    """Whether it is zero whatever its open symbols are."""
    return not rests_on(expr) and exact(expr) == 0


def remembered(
    function: Callable[Concatenate[Workspace, Arguments], Value],
) -> Callable[Concatenate[Workspace, Arguments], Value]:
    """Work each result out once in a workspace."""

    @wraps(function)
    def recall(work: Workspace, /, *args: Arguments.args, **options: Arguments.kwargs) -> Value:
        key = (recall, *args, *options.values())
        if key not in work.memo:
            work.memo[key] = function(work, *args, **options)
        return cast(Value, work.memo[key])

    return recall
