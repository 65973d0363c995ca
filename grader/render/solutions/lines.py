"""Steps as lines of the document: symbol = formula = numbers = result."""

import math
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import replace
from itertools import groupby, zip_longest
from typing import Literal

from grader.derivation.expressions import algebra
from grader.derivation.expressions.formulas import (
    PI,
    Expr,
    Letter,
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
)
from grader.derivation.expressions.symbols import Symbol
from grader.derivation.response.illustrations import illustration
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Relation, Stage, Step, StepGraph
from grader.derivation.working.units import is_decimal
from grader.derivation.working.workspace import Workspace
from grader.quantities.printing import unit_latex
from grader.quantities.units import Unit
from grader.render.solutions.aliases import with_aliases
from grader.render.solutions.diagrams import FreeBodies
from grader.render.solutions.document import Block, Data, Line, Piece, Sentence
from grader.render.solutions.latex import Typesetter, number
from grader.render.solutions.rounding import FIGURES, Rounding, rounded
from grader.render.solutions.wording import Wording

_OPERATORS = {"<=": r"\le", ">=": r"\ge", "==": "=", "≈": r"\approx"}
_BALANCE = r"\Sigma M_x = 0{:}\quad {"


class LineWriter:
    """`also_in` holds each answer, with the unit in which it is repeated at the end of its line."""

    def __init__(
        self, graph: StepGraph, rounding: Rounding, wording: Wording, also_in: Mapping[Quantity, Unit | None]
    ) -> None:
        self.graph, self.rounding, self.wording, self.also_in = graph, rounding, wording, also_in
        self.notation, self.locale = wording.notation, wording.locale
        self._bodies = FreeBodies(wording)
        self._said: set[object] = set()
        self._formulas: set[str] = set()  # each line so far, up to its numbers
        _ = wording.gettext
        self.as_before, self.same_body = _("As found above:"), _("From the equilibrium above:")

    def blocks(self, steps: Sequence[Step], work: Workspace) -> Iterator[Block]:
        """`work` is the workspace of the part in which the steps stand."""
        is_recalling = False
        for heading, group in groupby(steps, self._heading):
            stage, sentence, again = heading
            if stage == Stage.DATA:
                yield Sentence(sentence)
                yield Data(tuple(self._definition(step) for step in group if isinstance(step, Quantity)))
                continue
            members = list(group)
            drawn = {step: illustration(work, step) for step in members}
            lines = [(step, line) for step in members for line in self._step(step, drawn[step].relations)]
            body: list[Block] = [line for step, line in lines if self._is_new(step, line)]
            is_bare = not any(isinstance(step, Quantity) or step.relations for step in members)
            isolated = [each for step in members for each in drawn[step].bodies]
            if figure := self._bodies.figure(work, isolated):
                body.insert(0, figure)
            elif again and not any(map(_is_balance, body)) and any(_is_balance(line) for _, line in lines):
                sentence = again = self.same_body
            body = list(_under_titles(body, self._bodies.titles(isolated)))
            if body and all(self._was_derived(block) for block in body):
                yield from body if is_recalling else (Sentence(self.as_before), *body)
                is_recalling = True
            elif body or (is_bare and heading not in self._said):
                is_recalling = False
                yield Sentence(again if again and heading in self._said else sentence)
                yield from body
            self._formulas |= {_opening(block) for block in body if isinstance(block, Line)}
            self._said.add(heading)

    def _heading(self, step: Step) -> tuple[Stage, str, str]:
        """The step's stage, its sentence, and a shorter one (or none) for when that has been said."""
        reason = self.graph.records[step].reason
        sentence = self.wording.sentence(reason.grounds)
        is_brief = reason.again == Because("stress_again") and len(sentence) < 50
        return (
            reason.stage,
            sentence,
            self.wording.sentence(reason.again) if reason.again and not is_brief else "",
        )

    def _was_derived(self, block: Block) -> bool:
        return isinstance(block, Line) and len(block.pieces) == 2 and block.latex in self._formulas

    def _is_new(self, step: Step, line: Line) -> bool:
        """A line that was derived in symbols and is met again in another part need not be repeated."""
        stage = self.graph.records[step].reason.stage
        shown = (None if _is_balance(line) else stage, line.latex)
        restated = stage == Stage.DESIGN and not isinstance(step, Quantity)
        is_new = shown not in self._said or step in self.also_in or (stage >= Stage.DERIVED and not restated)
        self._said.add(shown)
        return is_new

    def _step(self, step: Step, before: Sequence[Relation]) -> list[Line]:
        """Each equation in `before` comes just ahead of the line that solves it."""
        pairs = zip_longest(before, () if isinstance(step, Quantity) else step.relations)
        lines = [line for pair in pairs for each in pair if each for line in self._relation(each)]
        return [*lines, self._definition(step)] if isinstance(step, Quantity) else lines

    def recalled(self, quantity: Quantity, unit: Unit | None) -> Line:
        """A result found earlier, without its working."""
        if quantity.open:
            results = [self._piece(quantity.working or quantity, "symbols")]
        else:
            results = self._results(quantity, unit)
        return _chain([Piece("", (self.notation.latex(quantity.symbol),), "symbols", quantity), *results])

    def _piece(
        self, expr: Expr, role: Literal["symbols", "numbers"], relation: str = "=", defined: Symbol = ""
    ) -> Piece:
        shown = with_aliases(expr, defined, self.graph, self.wording.problem) if role == "symbols" else expr
        typesetter = Typesetter(self.locale, self.notation.latex, self.rounding.printed, role == "numbers")
        return Piece(relation, typesetter.terms(shown), role, expr)

    def _definition(self, quantity: Quantity) -> Line:
        record, formula, working = self.graph.records[quantity], quantity.formula, quantity.working
        pieces = [Piece("", (self.notation.latex(quantity.symbol),), "symbols", quantity)]
        pieces += [Piece("=", (self.notation.latex(lead),), "symbols") for lead in record.lead]
        if formula is not None and working is not None and not isinstance(formula, Procedure):
            converting = record.reason.stage in (Stage.DATA, Stage.CONVERSION)
            spelt_out = record.lead and any(getattr(each, "name", "") == "integral" for each in walk(formula))
            has_symbols = quantity.open or any(each.symbol for each in quantities(formula))
            if (
                has_symbols
                and not converting
                and not (spelt_out and not quantity.open and algebra.size(formula) > 8)
            ):
                pieces.append(self._piece(formula, "symbols", defined=quantity.symbol))
            if record.unsimplified and any(not q.symbol and q.formula for q in quantities(working)):
                pieces.append(self._piece(record.unsimplified, "numbers"))
            elif record.unsimplified and _is_instructive(formula, record.unsimplified, working):
                pieces.append(self._piece(record.unsimplified, "symbols", defined=quantity.symbol))
            if working != formula and not record.abridged:
                pieces.append(self._piece(working, "symbols", defined=quantity.symbol))
            if not quantity.open:
                pieces.append(self._substituted(working))
        if not quantity.open:
            pieces += self._results(quantity, self.also_in.get(quantity) or record.also_in)
        return _chain(pieces)

    def _substituted(self, working: Expr) -> Piece:
        """Of several named values, the largest is pointed out rather than all listed again."""
        if isinstance(working, Operation) and working.name in ("min", "max"):
            named = all(getattr(operands(arg, "abs")[0], "symbol", "") for arg in working.args)
            values = [evaluate(arg, self.rounding.printed) for arg in working.args]
            if named:
                return self._piece(
                    working.args[values.index((max if working.name == "max" else min)(values))], "symbols"
                )
        return self._piece(working, "numbers")

    def _results(self, quantity: Quantity, also_in: Unit | None) -> list[Piece]:
        value = self.rounding.printed(quantity)
        # Terms that cancel exactly need not do so once they are rounded.
        relation = r"\approx" if not value and abs(self.rounding.unrounded(quantity)) > 1e-300 else "="
        pieces = [Piece(relation, (self._amount(value, quantity.unit),), "result", quantity)]
        if (
            value
            and also_in
            and also_in.dimension.matches(quantity.unit.dimension)
            and is_decimal(also_in, quantity.unit)
        ):
            if sorted(also_in.symbol) == sorted(quantity.unit.symbol):
                pieces.clear()
            amount = number(value * quantity.unit.factor / also_in.factor, self.locale) + unit_latex(also_in)
            pieces.append(Piece("=", (amount,), "result", quantity))
        return pieces

    def _amount(self, value: float, unit: Unit) -> str:
        return number(value, self.locale, unit) + (unit_latex(unit) if value else "")

    def _relation(self, relation: Relation) -> Iterator[Line]:
        operator = _OPERATORS.get(relation.operator, relation.operator)
        sides = ((relation.left, ""), (relation.right, operator))
        symbols = tuple(self._piece(side, "symbols", before) for side, before in sides)
        if relation.balance:
            first, *rest = symbols[0].terms
            yield Line((replace(symbols[0], terms=(_BALANCE + first + "}", *rest)), symbols[1]))
        elif relation.by_way_of:
            yield _chain([symbols[0], self._piece(relation.by_way_of, "symbols"), symbols[1]])
        elif not relation.in_numbers or any(rests_on(side) for side, _ in sides):
            yield Line(symbols)
        elif any(isinstance(each, Letter) and each != PI for side, _ in sides for each in walk(side)):
            yield Line(symbols)
            yield Line(tuple(self._piece(side, "numbers", before) for side, before in sides))
        else:
            named = [q for side, _ in sides for q in quantities(side) if side in (q, Operation("abs", (q,)))]
            left, right = (self._valued(side, named) for side, _ in sides)
            yield Line((*left, replace(right[0], relation=operator), *right[1:]))

    def _valued(self, side: Expr, named: list[Quantity]) -> tuple[Piece, ...]:
        """One side of a comparison, in the unit that the named quantities of both sides are shown in."""
        pieces = [self._piece(side, "symbols", "")]
        value = evaluate(side, self.rounding.printed)
        if not quantities(side):
            return tuple(pieces)
        if isinstance(side, Quantity) and not side.symbol:
            pieces.clear()  # a number from the limit itself, which has no name to show
        if quantities(side)[0] not in named or algebra.size(side) > 1:
            pieces.append(self._piece(side, "numbers"))
            value = rounded(value, FIGURES + bool(named)) if exact(side) else 0.0
        if not named:
            return _chain([*pieces, Piece("=", (number(value, self.locale),), "result", side)]).pieces
        unit = named[0].unit
        wishes = [self.graph.records[each].also_in for each in named if each in self.graph.records]
        shown = next((each for each in wishes if each and is_decimal(each, unit)), unit)
        if len(pieces) > 1 and not math.isclose(shown.factor, unit.factor):
            pieces.append(Piece("=", (self._amount(value, unit),), "result", side))
        return _chain(
            [*pieces, Piece("=", (self._amount(value * unit.factor / shown.factor, shown),), "result", side)]
        ).pieces


def _is_balance(block: Block) -> bool:
    return isinstance(block, Line) and block.latex.startswith(_BALANCE)


def _under_titles(body: Sequence[Block], titles: Sequence[str]) -> Iterator[Block]:
    """Where a figure has several free bodies, say whose each equation of equilibrium is."""
    remaining = list(titles) if sum(map(_is_balance, body)) == len(titles) > 1 else []
    for block in body:
        if remaining and _is_balance(block):
            yield Sentence(remaining.pop(0))
        yield block


def _is_instructive(formula: Expr, written_out: Expr, simplified: Expr) -> bool:
    """Whether seeing the open quantities written out tells more than the simplified form does."""
    has_bars = any(getattr(node, "name", "") == "abs" for node in walk(formula))
    inner = [signed(each.reduced)[1] for each in quantities(formula) if each.reduced]
    only_merged = len(operands(written_out, "*")) > 1 and algebra.size(written_out) == algebra.size(
        simplified
    )
    if has_bars or only_merged:
        return False
    return algebra.size(written_out) <= 24 and not all(isinstance(each, Quantity) for each in inner)


def _opening(line: Line) -> str:
    return Line(line.pieces[:2]).latex


def _chain(pieces: list[Piece]) -> Line:
    """Join the pieces into a line, leaving out any that only repeats the one before it."""
    kept: list[Piece] = []
    for piece in pieces:
        if (
            kept
            and piece.role == "result"
            and kept[-1].role != "result"
            and _is_just(kept[-1].latex, piece.latex)
        ):
            kept.pop()
        if piece.latex and (not kept or _bare(piece.latex) != _bare(kept[-1].latex)):
            kept.append(piece if kept else replace(piece, relation=""))
    return Line(tuple(kept))


def _is_just(numbers: str, result: str) -> bool:
    return result == numbers or result.startswith((numbers + r"\,\mathrm", numbers + r"\mathrm"))


def _bare(latex: str) -> str:
    return latex.replace(r"\,", "").replace(" ", "").replace("{", "").replace("}", "")
