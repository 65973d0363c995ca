"""Checking a student's working step by step, and the hints of a part. `Variant` offers both."""

import logging
import re
from collections.abc import Mapping
from dataclasses import dataclass

from grader.derivation.cache import for_each_variant
from grader.diagnosis.steps.choosing import OfferedStep, offered_steps
from grader.diagnosis.steps.judging import StepJudge
from grader.diagnosis.steps.typed_values import without_radians
from grader.diagnosis.steps.working import Working, compared_by_options
from grader.library.checks import Result
from grader.marking.answers import DEFAULT_TOLERANCE, read
from grader.marking.keys import NumberKey
from grader.marking.marks import Mark
from grader.marking.numbers import key_text
from grader.marking.rules import Rules
from grader.mechanics.errors import suggestion
from grader.problems.kinds import Part
from grader.problems.variants.instance import Instance
from grader.render import statements
from grader.render.feedback import word_reading, word_verdict
from grader.render.tutor.hints import derived_hints, general_hint
from grader.render.tutor.steps import notation_of, step_ask, typed_names, word_step_note

log = logging.getLogger(__name__)

_LIKE_THOUSANDS = re.compile(r"(?<![\d.])[1-9]\d{0,2}\.\d{3}(?!\d)")


@dataclass(frozen=True)
class Step:
    """An intermediate value that a student may have checked. It holds nothing of its key."""

    id: str  # the same in every language and for every seed, such as "polar_moment_AB"
    ask: str  # HTML
    unit: str | None  # a suggestion: any unit of its kind is accepted
    symbols: tuple[str, ...]  # only for a step that is typed as a formula
    reveals: tuple[str, ...]  # the other parts whose answer it is, or would be if it governed
    built_on: tuple[str, ...]  # the other parts whose answers go into it


@dataclass(frozen=True)
class Review:
    """The results of the steps that were typed, by id and in order.

    A step that is worked rightly from a wrong one is `partial`, and one that cannot be read is `invalid`.
    Neither is `first_wrong`.
    """

    first_wrong: str | None
    steps: Mapping[str, Result]


class PartSteps:
    """The steps of one part of one variant. If its working cannot be derived, it has none."""

    def __init__(self, instance: Instance, part: Part) -> None:
        self._instance = instance
        self._working: Working | None = None
        self._steps: dict[str, OfferedStep] = {}
        self._listed: dict[str, list[Step]] = {}
        try:
            self._working = Working(instance, part)
            self._steps = {
                step.id: step for step in offered_steps(self._working, typed_names(instance.problem))
            }
        except Exception:
            log.exception("the steps of “%s” could not be derived", instance.problem.title("en"))

    def listed(self, locale: str) -> list[Step]:
        if locale not in self._listed:
            self._listed[locale] = self._worded(locale)
        return list(self._listed[locale])

    def _worded(self, locale: str) -> list[Step]:
        if self._working is None:
            return []
        notation = notation_of(self._instance.problem, locale)
        return [
            Step(
                step.id,
                statements.inline(step_ask(step, self._working, notation, locale), self._instance, locale),
                (step.key.unit.symbol or None) if isinstance(step.key, NumberKey) else None,
                step.formula.symbols if step.formula else (),
                step.reveals,
                step.built_on,
            )
            for step in self._steps.values()
        ]

    def key(self) -> dict[str, str]:
        return {name: _key_text(step) for name, step in self._steps.items()}

    def judge(
        self,
        typed: Mapping[str, str],
        locale: str,
        course_locale: str | None,
        rules: Rules,
        wrong_answers: Mapping[str, Mark],
    ) -> dict[str, Mark]:
        for name, text in typed.items():
            self._step(name)
            if not isinstance(text, str):
                raise ValueError(f"steps[{name!r}]: give the value as text, not as {type(text).__name__}")
        if self._working is None:
            return {}
        judge = StepJudge(self._working, rules, locale, course_locale)
        return judge.judge(list(self._steps.values()), typed, wrong_answers)

    def review(self, marks: Mapping[str, Mark], locale: str) -> Review:
        """Stored marks may have lost their order, and may be of steps that are no longer offered."""
        order = [name for name in dict.fromkeys([*self._steps, *marks]) if name in marks]
        first_wrong = next((name for name in order if marks[name].verdict == "incorrect"), None)
        return Review(first_wrong, {name: self._result(marks[name], locale) for name in order})

    def preview(self, step_id: str, typed: str, locale: str, course_locale: str | None) -> Result:
        key = self._step(step_id).key
        reading = read(typed, key, locale=locale, course_locale=course_locale)
        if isinstance(reading, Mark) and (other_key := without_radians(key)):
            other = read(typed, other_key, locale=locale, course_locale=course_locale)
            reading = reading if isinstance(other, Mark) else other
        if isinstance(reading, Mark):
            return self._result(reading, locale)
        return Result(None, None, *word_reading(reading, locale), "")

    def _step(self, step_id: str) -> OfferedStep:
        if step_id not in self._steps:
            advice = suggestion(str(step_id), self._steps) if self._steps else "this part has no steps"
            raise ValueError(f"there is no step {step_id!r}; {advice}")
        return self._steps[step_id]

    def _result(self, mark: Mark, locale: str) -> Result:
        words = [word_step_note(note, self._instance.problem, locale) for note in mark.notes]
        if mark.verdict in ("correct", "incorrect"):
            words.insert(0, word_verdict(mark.verdict, locale))
        message = " ".join(filter(None, words))
        return Result(mark.verdict, mark.score, *word_reading(mark.reading, locale), message, mark.slips)


def _key_text(step: OfferedStep) -> str:
    """A text that reads the same in every language, which 1.234 does not."""
    text = key_text(step.key, DEFAULT_TOLERANCE) if isinstance(step.key, NumberKey) else step.key.formula
    return _LIKE_THOUSANDS.sub(r"\g<0>0", text)


def may_have_steps(instance: Instance, part_id: str) -> bool:
    """Tell without deriving them. A choice has none unless its options all compare the same results."""
    compared = compared_by_options(instance.problem.parts[part_id], instance.problem.physics)
    return len(compared) <= 1 and all(compared)


@for_each_variant
def part_steps(instance: Instance, part_id: str) -> PartSteps:
    return PartSteps(instance, instance.problem.parts[part_id])


def _derived_hints(instance: Instance, part_id: str, locale: str) -> tuple[str, ...]:
    """The derived hints, with no given filled in. If they cannot be derived, a general one stands in."""
    part = instance.problem.parts[part_id]
    try:
        derived = tuple(derived_hints(Working(instance, part), locale))
        for hint in derived:
            statements.inline(hint, instance, locale)  # one that cannot be typeset is a failure too
    except Exception:
        log.exception("the hints of “%s” could not be derived", instance.problem.title("en"))
        return (general_hint(part, locale),)
    return derived


def hints(instance: Instance, part_id: str, locale: str) -> tuple[str, ...]:
    """The author's hints and then the derived ones, as HTML."""
    own = (hint(locale) for hint in instance.problem.parts[part_id].hints)
    derived = _derived_hints(instance, part_id, locale)
    return tuple(statements.inline(each, instance, locale) for each in (*own, *derived))
