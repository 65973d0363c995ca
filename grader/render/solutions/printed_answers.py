"""The answer under a part's working, which is the key, and what the working must come to for it."""

from dataclasses import replace
from decimal import Decimal

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.parts import PartDerivation
from grader.derivation.working.table_method import key_by
from grader.problems.kinds import Part
from grader.render.language import catalogue
from grader.render.solutions.document import PartSolution, Sentence
from grader.render.solutions.rounding import FIGURES, Aim, rounded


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


def with_printed_answer(told: PartSolution, worked: PartDerivation, locale: str) -> PartSolution:
    part = worked.work.problem.parts[told.id]
    blocks = (*told.blocks, *_note_on_the_key(part, worked, locale))
    return replace(told, answer=_as_worked(part, worked, locale), blocks=blocks)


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


def _as_worked(part: Part, worked: PartDerivation, locale: str) -> str:
    """The key, by the methods that the working uses."""
    instance = worked.work.instance
    value = key_by(worked.work.solved, instance, part).value
    return part.key_markdown(replace(instance.expected[part.id], value=value), locale)
