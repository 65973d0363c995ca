"""Naming the slips behind a wrong answer, by matching it with what each slip predicts."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace

from grader.marking.factors import slips_shown
from grader.marking.formulas import shorthands_in
from grader.marking.marks import Mark, NumberReading
from grader.marking.predictions import Prediction
from grader.marking.rules import DEFAULT_RULES, Rules
from grader.marking.tolerance import Tolerance
from grader.marking.windows import is_right
from grader.mechanics.slips import SLIPS, Slip
from grader.problems.kinds import FormulaPart, NumberPart, ValuePart
from grader.problems.kinds.formula import SAME_FORMULA
from grader.problems.variants.instance import Instance

# Under a loose tolerance a match proves nothing, and under a tight one honest rounding would hide it.
_NARROWEST, _WIDEST = 0.006, 0.015
_ROUNDING = 0.001  # what rounding on the way commonly leaves in an answer
_SAME = 1e-5  # predictions are kept to six figures

OtherValues = Callable[[], Mapping[str, float]]  # gives the SI numbers typed in the other parts, by id


def name_slips(
    instance: Instance, part: ValuePart, answer: Mark, rules: Rules, others: OtherValues
) -> tuple[str, ...]:
    """The codes of the slips that would give this wrong answer."""
    return tuple(dict.fromkeys(SLIP_FINDERS[part.kind](instance, part, answer, rules, others)))


def misses_the_digits(instance: Instance, part: ValuePart, answer: Mark) -> bool:
    """Whether the one slip that was named only comes near the number, and leaves its digits unexplained."""
    if (
        len(answer.slips) != 1
        or not answer.value
        or not isinstance(answer.reading, NumberReading)
        or part.stock
    ):
        return False
    ways = (each.answers.get(part.id) for each in instance.expected.predictions if each.code in answer.slips)
    errors = [abs(abs(value / answer.value) - 1) for value in ways if value]
    return bool(errors) and min(errors) > answer.reading.precision + _ROUNDING


def _in_a_number(
    instance: Instance, part: NumberPart, answer: Mark, rules: Rules, others: OtherValues
) -> list[str]:
    """Find the slips that give a number. Of several, keep those that fit the other answers best."""
    typed = _TypedNumber(instance, part, answer.value or 0.0, rules)
    matching = [each for each in instance.expected.predictions if typed.shows(each)]
    for right in (typed.key.value, *typed.key.alternatives):
        shown = slips_shown(typed.value, replace(typed.key, value=right), typed.tolerance)
        matching += [Prediction(code, {}) for code in shown]
    if len({prediction.code for prediction in matching}) > 1:
        answered = (other for other in instance.problem.number_parts if other.id in others())
        numbers = [_TypedNumber(instance, other, others()[other.id], DEFAULT_RULES) for other in answered]
        fits = [sum(number.fits(prediction) for number in numbers) for prediction in matching]
        matching = [prediction for prediction, fit in zip(matching, fits, strict=True) if fit == max(fits)]
    return [prediction.code for prediction in matching]


def _in_a_formula(instance: Instance, part: FormulaPart, answer: Mark, *_: object) -> list[str]:
    if answer.slips:
        return list(answer.slips)
    true, value = abs(instance.expected[part.id].value), abs(part.typed_value(answer, instance.evaluate))
    has_shorthand = bool(shorthands_in(answer, part.key))
    found = []
    for code, answers in instance.expected.predictions:
        slipped = abs(answers.get(part.id, 0.0))
        differs = slipped and abs(slipped - true) > 0.01 * true
        is_possible = not (has_shorthand and SLIPS.get(code, Slip()).inside_j)
        if differs and is_possible and math.isclose(value, slipped, rel_tol=SAME_FORMULA):
            found.append(code)
    return found


SLIP_FINDERS: dict[str, Callable[..., list[str]]] = {"number": _in_a_number, "formula": _in_a_formula}


class _TypedNumber:
    """A typed SI value with the key and the tolerance of its part."""

    def __init__(self, instance: Instance, part: NumberPart, value: float, rules: Rules) -> None:
        self.part_id, self.value = part.id, value
        self.key = part.marking_key(instance.expected[part.id], rules)
        self.tolerance = part.tolerance_under(rules)
        self._unscaled = replace(self.key, scale=0.0)
        self._within = Tolerance(min(max(self.tolerance.relative or 0.01, _NARROWEST), _WIDEST))

    def shows(self, prediction: Prediction) -> bool:
        """Whether the slip changes this part's answer, and changes it to the typed value."""
        target, key = prediction.answers.get(self.part_id), self.key
        if target is None:
            return False
        apart = target - key.value if key.signed else abs(target) - abs(key.value)
        return abs(apart) > _SAME * abs(key.value) and self._matches(target)

    def fits(self, prediction: Prediction) -> bool:
        """Whether the value agrees with the slip. One known by its factor alone may be made here or not."""
        if self._matches(prediction.answers.get(self.part_id, self.key.value)):
            return True
        return not prediction.answers and prediction.code in slips_shown(self.value, self.key, self.tolerance)

    def _matches(self, target: float) -> bool:
        return is_right(self.value, target, self._unscaled, self._within)
