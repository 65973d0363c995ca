"""The search for the cause of a wrong number, typed for a part or for a step."""

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import replace

import numpy as np

from grader.derivation.cache import derivation_of, for_each_variant
from grader.derivation.expressions.formulas import Quantity
from grader.derivation.in_numbers import derive_in_numbers
from grader.derivation.working.workspace import Workspace
from grader.diagnosis.causes.candidates import Candidates, Target, candidates_for
from grader.diagnosis.causes.changes import Cause
from grader.diagnosis.causes.guesses import Guesses
from grader.diagnosis.causes.ranking import Explanation, Typed, explain
from grader.marking.keys import NumberKey
from grader.marking.marks import Mark, NumberReading
from grader.marking.windows import as_answered
from grader.mechanics.arrays import Array
from grader.mechanics.slips import SIGN
from grader.problems.kinds import ValuePart
from grader.problems.variants.instance import Instance
from grader.quantities import dimensions as dims
from grader.quantities.units import Unit

_SAME = 0.004  # within which another answer agrees with a mistake, or with its key
_ALSO_THERE, _NOT_THERE = 10.0, 0.3  # how a mistake's weight changes with what another answer shows
_LISTED = 18.0  # the weight of a listed slip that is made in one way, unless it is one of these
_LISTED_WEIGHTS = {
    **{"half_lost_from_energy": 30.0, "speed_units": 22.0, "applied_for_internal": 22.0},
    **{"distributed_lumped": 24.0, "bending_moment_of_area": 17.0, "diameter_in_stress": 17.5},
    **{"diameter_as_radius": 9.0, "shared_equally": 8.0, "shared_by_length": 9.0, "outer_for_midline": 7.0},
    **dict.fromkeys(("polar_moment_not_circular", "wall_area_for_enclosed", "peak_factor_inverted"), 4.0),
    **dict.fromkeys(("stresses_added", "wire_length_without_two_pi", "diameters_subtracted"), 10.0),
    **dict.fromkeys(("diameter_in_polar_moment", "young_for_shear_modulus"), 2.0),
}
_POWERS_OF_TEN = {3: 2.0, 6: 0.5, 1: 0.2, 2: 0.5, 9: 0.2}


def explain_number(
    instance: Instance, part: ValuePart, key: NumberKey, answer: Mark, others: Mapping[str, float]
) -> Explanation | None:
    """`others` has the SI numbers that the student gave in the other parts, by id."""
    if not answer.value or not key.value:
        return None
    rows, candidates = candidates_by_part(instance, parts_to_derive(instance, part, answer.value, others))
    if part.id not in rows:
        return None
    weights = candidates.weights.copy()
    for other, value in others.items():
        if other in rows and value:
            weights *= _evidence(candidates.values[rows[other]], candidates.right[rows[other]], value)
    guesses = candidates.guesses(rows[part.id], weights, key.signed)
    guesses = with_slips(guesses, listed_ratios(instance, part), key.unit, key.signed)
    # The steps are worked by one of the valid methods, and the student may have used any.
    rights = [right for right in (key.value, *key.alternatives) if right]
    typed = _typed(answer, rights, key.signed)
    if key.stock:
        size = as_answered(key.value, key) - (key.safe_side or 1) * key.stock
        if math.isclose(abs(answer.value), size):
            return Explanation((Cause("rounded_unsafely"),))
        half_step = (key.safe_side or 1) * key.stock / 2
        middle = replace(answer, value=abs(answer.value) - half_step)
        typed = Typed(_typed(middle, rights, False).ratios, abs(half_step / answer.value))
    return explain(typed, guesses)


def explain_step(work: Workspace, step: Quantity, answer: Mark) -> Explanation | None:
    """Explain a number typed for one step of a derivation, in which either sign is taken."""
    if not answer.value or not step.exact:
        return None
    candidates = candidates_for(work, [Target(step, step.unit, step.unit)])
    guesses = with_slips(candidates.guesses(0, candidates.weights, signed=False), [], step.unit, signed=False)
    guesses = replace(guesses, alone=np.ones(len(guesses.causes), dtype=bool))
    return explain(_typed(answer, [step.exact * step.unit.factor], signed=False), guesses)


def parts_to_derive(
    instance: Instance, part: ValuePart, typed: float, answered: Collection[str]
) -> tuple[str, ...]:
    """Deriving is the main cost. Another part is needed only if it was answered, or if its key was typed."""
    keys = {each.id: abs(instance.expected[each.id].value) for each in instance.problem.value_parts}
    wanted = {part.id, *answered}
    return tuple(
        name for name, key in keys.items() if name in wanted or math.isclose(abs(typed), key, rel_tol=0.01)
    )


@for_each_variant
def candidates_by_part(instance: Instance, parts: tuple[str, ...]) -> tuple[dict[str, int], Candidates]:
    """The candidates for those of the parts that have steps, and the row of each among them."""
    work, answers = derive_in_numbers(instance, parts)
    asked = {part.id: part.unit for part in instance.problem.number_parts}
    targets = [Target(formula, unit, asked.get(part, unit)) for part, (formula, unit) in answers.items()]
    candidates = candidates_for(work, targets)
    if answers and instance.problem.formula_parts:
        # A student may also put numbers into the formula of an earlier part, as the worked solution does.
        results = [derivation_of(instance).parts[part].answer.result for part in answers]
        if all(results):
            told = [Target(each, each.unit, each.unit) for each in results if each]
            candidates = candidates.joined(
                candidates_for(derivation_of(instance).parts[next(iter(answers))].work, told)
            )
    return {part: row for row, part in enumerate(answers)}, candidates


def _typed(answer: Mark, rights: list[float], signed: bool) -> Typed:
    assert answer.value and isinstance(answer.reading, NumberReading)
    ratios = (answer.value / right for right in rights)
    return Typed(tuple(ratios if signed else map(abs, ratios)), answer.reading.precision)


def _evidence(values: Array, right: float, typed: float) -> Array:
    """A mistake is likelier if it gives another answer too, and less so if it would spoil a right one."""
    if math.isclose(abs(typed), abs(right), rel_tol=_SAME):
        return np.where(abs(abs(values / right) - 1) > 2 * _SAME, _NOT_THERE, 1.0)
    return np.where(abs(abs(values / typed) - 1) < _SAME, _ALSO_THERE, 1.0)


def listed_ratios(instance: Instance, part: ValuePart) -> list[tuple[str, float]]:
    """Each way of making a listed slip, with the ratio of its answer to the key."""
    right, predictions = instance.expected[part.id].value, instance.expected.predictions
    return [(each.code, each.answers[part.id] / right) for each in predictions if each.answers.get(part.id)]


def with_slips(guesses: Guesses, listed: list[tuple[str, float]], unit: Unit | None, signed: bool) -> Guesses:
    """Add the listed slips, each with the ratio that it gives, so that they can be paired.

    `unit` is that of a number. A formula has none, and so cannot show the slips that are made with units.
    """
    codes = [code for code, _ in listed]
    slips = [
        (code, ratio if signed else abs(ratio), _LISTED_WEIGHTS.get(code, _LISTED) / codes.count(code) ** 0.3)
        for code, ratio in listed
    ]
    slips += _with_units(unit) if unit else []
    slips += [(SIGN, -1.0, _LISTED)] if signed else []
    return Guesses(
        [*(Cause(code) for code, _, _ in slips), *guesses.causes],
        np.append([weight for _, _, weight in slips], guesses.weights),
        np.append([ratio for _, ratio, _ in slips], guesses.ratios),
        np.append(np.zeros(len(slips), dtype=bool), guesses.alone),
        [*({} for _ in slips), *guesses.factors],
        guesses.together,
    )


def _with_units(unit: Unit) -> Iterator[tuple[str, float, float]]:
    for power, weight in _POWERS_OF_TEN.items():
        yield from (("power_of_ten", 10.0**power, weight), ("power_of_ten", 10.0**-power, weight))
    if unit.dimension == dims.SPEED:
        yield from (("speed_units", 1 / 60, 15.0), ("speed_units", 2 * math.pi / 60, 15.0))
    elif unit.dimension.angle:
        yield from (("degrees_radians", math.pi / 180, 45.0), ("degrees_radians", 180 / math.pi, 5.0))
