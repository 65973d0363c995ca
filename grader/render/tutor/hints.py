"""A part's ladder of hints, put into words. They hold symbols, and no number that is still to be found."""

import re
from collections.abc import Iterator, Sequence
from dataclasses import replace

from grader.derivation.expressions.formulas import Expr, Quantity
from grader.derivation.meanings import Meaning
from grader.derivation.working.steps import Stage
from grader.diagnosis.steps.ladder import Ladder, Move, ladder_of, shape_of
from grader.diagnosis.steps.working import Working, behind
from grader.languages import LANGUAGES
from grader.problems.kinds import Part
from grader.quantities import dimensions as dims
from grader.render.language import catalogue
from grader.render.part_names import part_letter
from grader.render.solutions.latex import Typesetter
from grader.render.tutor.names import contracted, listed, quantity_name
from grader.render.tutor.principles import PRINCIPLES
from grader.render.tutor.steps import authors_gloss, name_with_symbol, notation_of

_MOST_FORMULAS = 5  # in one hint
_MOST_PRINCIPLES = 2
_MOST_DATA = 6
_SHARED, _FEWEST_SHARED = 0.4, 3  # the share and the number of its words that make a hint a repetition
_OPERATORS = {"<=": r"\le", ">=": r"\ge", "==": "=", "≈": r"\approx"}


def general_hint(part: Part, locale: str) -> str:
    """What can be said of a part without its working."""
    _ = catalogue("tutor", locale).gettext
    if part.widget.segments:
        return _(
            "Cut each segment in turn, draw the internal torque as positive on the cut face, and balance one "
            "piece of the shaft."
        )
    if part.outcome_conditions:
        return _("Work out what each option depends on, and then compare.")
    return _(
        "Draw a free-body diagram, list the data in consistent units, and look for the relation that links "
        "them to what is asked."
    )


def derived_hints(working: Working, locale: str) -> list[str]:
    """The hints in Markdown, from the one that tells least: the principle, what to find, and its formula."""
    ladder = ladder_of(working)
    hints = [" ".join(sentences) for sentences in _Hints(working, ladder, locale).sentences()]
    if working.part.hints and any(hints[1:]) and _repeats_the_author(working, ladder):
        del hints[0]
    general = general_hint(working.part, locale)
    told = [contracted(hint, locale) for hint in hints if hint] or [general]
    # After an author's hint on a choice, the general one would be a step back.
    if working.part.hints and working.part.outcome_conditions:
        _ = catalogue("tutor", locale).gettext
        rule_out = _("Test each option against that and the data, and rule out those that do not fit.")
        return [hint for hint in told if hint != general] or [rule_out]
    return told


def _repeats_the_author(working: Working, ladder: Ladder) -> bool:
    """Whether the first derived hint has much the same words as the author's, in any language."""
    for locale in LANGUAGES:
        first = _stems(" ".join(next(_Hints(working, ladder, locale).sentences())))
        shared = first & _stems(" ".join(hint(locale) for hint in working.part.hints))
        if len(shared) >= max(_FEWEST_SHARED, _SHARED * len(first)):
            return True
    return False


def _stems(markdown: str) -> set[str]:
    """The beginnings of the longer words, outside mathematics."""
    return {word[:5] for word in re.findall(r"[^\W\d_]{4,}", re.sub(r"\$.*?\$", "", markdown).lower())}


class _Hints:
    def __init__(self, working: Working, ladder: Ladder, locale: str) -> None:
        self.working, self.problem, self.locale = working, working.problem, locale
        self.ladder, self.notation = ladder, notation_of(working.problem, locale)
        self.gettext = catalogue("tutor", locale).gettext
        self._said: set[str] = set()

    def sentences(self) -> Iterator[list[str]]:
        """The sentences of each hint in turn. The first rung is named in one hint, and shown in the next."""
        ladder, part = self.ladder, self.working.part
        goal, rungs = ladder.goal, ladder.rungs
        if part.outcome_conditions:
            yield self._principles([*ladder.compared, *ladder.method]) or [general_hint(part, self.locale)]
        elif part.widget.segments:
            yield [general_hint(part, self.locale), *self._principles(ladder.method)]
        elif goal:
            yield self._principles(ladder.method or [goal.principle])
        elif ladder.method:
            yield [*self._principles(ladder.method), general_hint(part, self.locale)]
        for case in ladder.cases:
            yield self._principles([case])
        if rungs:
            yield [*self._known(), *self._what_to_find(rungs[0], is_first=True)]
            yield self._how(rungs[0])
        else:
            yield [*self._known(), *self._data()]
        for rung in rungs[1:]:
            yield [*self._what_to_find(rung, is_first=False), *self._how(rung)]
        if goal:
            yield [*self._principles([goal.principle]), *self._conditions([goal]), *self._last(goal)]
        if part.widget.segments:
            yield [self._check_of_a_diagram()]

    def _check_of_a_diagram(self) -> str:
        _ = self.gettext
        words = _(
            "Check your diagram: at each torque, reactions included, it jumps by the size of that torque."
        )
        if any(segment.points > 1 for segment in self.working.part.widget.segments):
            words += " " + _("Along a distributed torque it changes by the resultant of that load.")
        return words

    def _principles(self, keys: Sequence[str]) -> list[str]:
        """Each principle is said once in a part. Of too many, the last are kept."""
        texts = dict.fromkeys(PRINCIPLES[key] for key in keys if key in PRINCIPLES)
        fresh = [text for text in texts if text not in self._said][-_MOST_PRINCIPLES:]
        self._said.update(fresh)
        return list(map(self.gettext, fresh))

    def _known(self) -> Iterator[str]:
        _ = self.gettext
        names = [
            _("{name} from {part}").format(
                name=self._named(line.quantity), part=part_letter(self.problem, part)
            )
            for line, part in self.ladder.known
        ]
        if names:
            yield _("Use what you found before: {names}.").format(names=listed(names, self.locale))

    def _data(self) -> Iterator[str]:
        _, goal = self.gettext, self.ladder.goal
        if goal and not goal.formula_in and 0 < len(self.ladder.data) <= _MOST_DATA:
            names = list(dict.fromkeys(map(self._named, self.ladder.data)))
            yield _("You need {names}.").format(names=listed(names, self.locale))

    def _named(self, quantity: Quantity) -> str:
        return name_with_symbol(quantity, self.working, self.notation, self.locale)

    def _what_to_find(self, rung: list[Move], *, is_first: bool) -> list[str]:
        _, names = self.gettext, listed(self._names(rung), self.locale)
        found = [move.line.quantity for move in rung]
        unknowns = [each.symbol for one in found for each in behind(one) if each.open and not each.formula]
        if len(rung) > 1 and all(
            move.line.stage == Stage.DESIGN and move.line.meaning.limit for move in rung
        ):
            task = _("Solve each limit as an equation, in each place where it applies.")
        elif unknowns and not self.working.part.is_symbolic and all(each.open for each in found):
            symbols = self.notation.listed(dict.fromkeys(unknowns))
            task = _("Write {names} in terms of {unknowns}.").format(names=names, unknowns=symbols)
        else:
            task = (_("First find {names}.") if is_first else _("Then find {names}.")).format(names=names)
        return [task, *self._principles([move.principle for move in rung])]

    def _names(self, rung: list[Move]) -> list[str]:
        """One name for each kind of quantity, with all its places: "the polar moment of AB and BC"."""
        kinds: dict[str, list[Move]] = {}
        for move in rung:
            kinds.setdefault(move.line.meaning.what, []).append(move)
        names = []
        for what, moves in kinds.items():
            meanings = [move.line.meaning for move in moves]
            alike = {replace(each, of=(), symbol="", parameter="") for each in meanings}
            if len(alike) == 1 and not meanings[0].needs_symbol:
                places = tuple(dict.fromkeys(place for each in meanings for place in each.of))
                names.append(quantity_name(replace(meanings[0], of=places), self.problem, self.locale))
            elif len(moves) == 1:
                names.append(self._named(moves[0].line.quantity))
            else:
                symbols = self.notation.listed(dict.fromkeys(move.line.quantity.symbol for move in moves))
                names.append(f"{quantity_name(Meaning(what), self.problem, self.locale)} ({symbols})")
        return names

    def _how(self, rung: list[Move]) -> list[str]:
        """A law that holds for several segments is written for the first. Each balance is its own."""
        _ = self.gettext
        shown: dict[object, str] = {}
        moves = [move for move in rung if move.formula is not None]
        for move in moves:
            assert move.formula is not None
            what = move.line.meaning.what
            is_a_law = move.line.quantity.unit.dimension != dims.TORQUE and what != "rotation"
            shown.setdefault((what, shape_of(move.formula)) if is_a_law else move.line, self._equation(move))
        formulas = list(shown.values())[:_MOST_FORMULAS]
        sentences = list(self._conditions(rung))
        if formulas:
            sentences.append(_("Use {formulas}.").format(formulas=listed(formulas, self.locale)))
        if len(formulas) < len(moves):
            sentences.append(_("The others are found in the same way."))
        return [*sentences, *dict.fromkeys(each for move in rung for each in self._from_a_part(move))]

    def _conditions(self, moves: list[Move]) -> Iterator[str]:
        _ = self.gettext
        relations = dict.fromkeys(
            self._maths(each.left, _OPERATORS.get(each.operator, each.operator), each.right)
            for move in moves
            for each in move.conditions
        )
        if 0 < len(relations) <= _MOST_FORMULAS:
            yield _("Require that {conditions}.").format(conditions=listed(list(relations), self.locale))

    def _from_a_part(self, move: Move) -> Iterator[str]:
        _ = self.gettext
        names = {"part": part_letter(self.problem, move.formula_in or move.formula_like)}
        if move.formula_in:
            yield _("Put the numbers into the formula that {part} asks for.").format(**names)
        elif move.formula_like and move.line.quantity.symbol:
            words = _("The formula for {symbol} has the same form as the one that {part} asks for.")
            yield words.format(symbol=self.notation.listed([move.line.quantity.symbol]), **names)

    def _equation(self, move: Move) -> str:
        assert move.formula is not None
        own = move.line.quantity
        equation = self._maths(own, "=", move.formula) if own.symbol else self._maths(move.formula)
        return equation + authors_gloss(move.line.meaning, self.problem, self.locale)

    def _maths(self, *pieces: Expr | str) -> str:
        setter = Typesetter(self.locale, self.notation.latex, lambda each: each.exact, False)
        latex = (each if isinstance(each, str) else " ".join(setter.terms(each)) for each in pieces)
        return rf"$\displaystyle {' '.join(latex)}$"

    def _last(self, goal: Move) -> list[str]:
        _, part = self.gettext, self.working.part
        if part.is_symbolic:
            words = _(
                "Put these together, and simplify until only the symbols asked for are left. Check the units "
                "of your formula."
            )
            return [words] if self.ladder.rungs or self.ladder.known else []
        if goal.formula is None:
            sentences = list(self._from_a_part(goal))
        elif self.ladder.rungs or goal.conditions:
            sentences = [_("Finish with {formula}.").format(formula=self._equation(goal))]
        else:
            sentences = [_("Use {formulas}.").format(formulas=self._equation(goal))]
        if sentences and (number := self.problem.number_part(part.id)):
            if "°" in number.unit.symbol:
                sentences.append(_("The formulas give angles in radians."))
            if number.unit.symbol in ("rpm", "Hz"):
                sentences.append(_("Mind the unit of the speed: one revolution is $2\\pi$ rad."))
            if number.stock == 1 and not number.unit.symbol:
                sentences.append(_("Then round to a whole number, on the safe side."))
            elif number.stock:
                sentences.append(_("Then round to a stock size, on the safe side."))
        return sentences
