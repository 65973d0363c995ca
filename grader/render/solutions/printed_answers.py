"""The answer under a part's working, which is the key, and what the working must come to for it."""

import math
from dataclasses import replace
from decimal import Decimal

from grader.derivation.answers import WorkedAnswer
from grader.derivation.expressions.formulas import Quantity
from grader.derivation.parts import PartDerivation
from grader.derivation.working.table_method import key_by
from grader.mechanics.sections.closed import ThinTube
from grader.problems.kinds import Part
from grader.problems.solving.slipped_solutions import other_calculations
from grader.quantities.printing import unit_latex
from grader.render.language import catalogue
from grader.render.solutions.document import Block, Line, PartSolution, Piece, Sentence
from grader.render.solutions.latex import number
from grader.render.solutions.rounding import FIGURES, Aim, Rounding, rounded


def aims(part: Part, worked: PartDerivation) -> dict[Quantity, Aim]:
    """What the lines that give a part's answer should come to."""
    result = worked.answer.result
    if result is None:
        return {each: Aim(rounded(each.exact, FIGURES)) for each in worked.answer.plotted}
    if part.is_symbolic or not result.exact:
        return {}
    key = Decimal(_as_worked(part, worked, "en").replace("×", " ").replace("°", " ").split()[0])
    figures = max(FIGURES, len(key.normalize().as_tuple().digits))
    # A key on a tie, such as 91.125, may have gone either way.
    nearest = [rounded(result.exact * (1 + shift), figures) for shift in (-1e-9, 1e-9)]
    aim = next((each for each in nearest if _digits(Decimal(repr(each))) == _digits(key)), nearest[1])
    return {result: Aim(aim, figures)}


def _digits(number: Decimal) -> tuple[int, ...]:
    return number.normalize().as_tuple().digits


def with_printed_answer(
    told: PartSolution, worked: PartDerivation, rounding: Rounding, locale: str
) -> PartSolution:
    part = worked.work.problem.parts[told.id]
    working = (_ending_on_the_key(block, worked.answer, rounding, locale) for block in told.blocks)
    blocks = (*working, *_note_on_the_key(part, worked, locale), *_note_on_the_theory(part, worked, locale))
    return replace(told, answer=_as_worked(part, worked, locale), blocks=blocks)


def _ending_on_the_key(block: Block, answer: WorkedAnswer, rounding: Rounding, locale: str) -> Block:
    """An answer's line that carries guard figures goes on to round them away, as in 47092 ≈ 47090."""
    if not isinstance(block, Line) or answer.unit is None:
        return block
    found, last = block.pieces[0].tree, block.pieces[-1]
    if not isinstance(found, Quantity) or last.tree is not found or last.role != "result":
        return block
    key = rounding.without_guard(found)
    if found not in (answer.result, *answer.plotted) or math.isclose(key, rounding.printed(found)):
        return block
    amount = number(key * found.unit.factor / answer.unit.factor, locale) + unit_latex(answer.unit)
    is_converted = block.pieces[-2].role == "result"
    return Line(
        (*(block.pieces[:-1] if is_converted else block.pieces), Piece(r"\approx", (amount,), "result"))
    )


def _note_on_the_key(part: Part, worked: PartDerivation, locale: str) -> tuple[Sentence, ...]:
    """Why the key is a little off the answer, where it is."""
    key = part.key_markdown(worked.work.instance.expected[part.id], locale)
    if key == _as_worked(part, worked, locale):
        return ()
    _ = catalogue("solutions", locale).gettext
    words = _(
        "With exact coefficients in place of the table's, the result would be {key}. Both are accepted."
    )
    return (Sentence(words.format(key=key)),)


def _note_on_the_theory(part: Part, worked: PartDerivation, locale: str) -> tuple[Sentence, ...]:
    """Which theory of round tubes was used, and what the other gives, where the statement allows both."""
    instance = worked.work.instance
    others = other_calculations(instance.problem, instance.calculation, {"other_wall_theory"})
    if len(others) != 1:
        return ()
    key, value = instance.expected[part.id], key_by(others[0], instance, part).value
    other = part.key_markdown(replace(key, value=value), locale)
    if other == part.key_markdown(key, locale) or not any(
        math.isclose(value, each) for each in key.alternatives
    ):
        return ()
    _ = catalogue("solutions", locale).gettext
    words = _("This result is by the exact theory. Thin-wall theory gives {key}. Both are accepted.")
    if any(isinstance(each.section.shape, ThinTube) for each in worked.work.model.members.values()):
        words = _("This result is by thin-wall theory. The exact theory gives {key}. Both are accepted.")
    return (Sentence(words.format(key=other)),)


def _as_worked(part: Part, worked: PartDerivation, locale: str) -> str:
    """The key, by the methods that the working uses."""
    instance = worked.work.instance
    value = key_by(worked.work.solved, instance, part).value
    return part.key_markdown(replace(instance.expected[part.id], value=value), locale)
