"""Which of the candidates explains a typed number, if any does.

More guesses mean more false names. So each candidate's support is its share of the weight, times how likely
a student who made it would be to type these very digits. That is set against the chance that some
mistake which is not among the candidates gave the number.
"""

import math
from dataclasses import dataclass

import numpy as np

from grader.diagnosis.causes.changes import Cause
from grader.diagnosis.causes.guesses import ONE_NUMBER, Guesses, is_doubling, pairs_of
from grader.mechanics.arrays import Array

NEAR = 0.04  # how far from the key rounding alone may take an answer
# How students round on the way: the share who do so, and the relative error that it leaves in the answer.
_ROUNDING = ((0.7, 2e-5), (0.22, 4e-4), (0.08, 2e-3))
_ROUNDING_OF_THREE_FIGURES = ((0.55, 2e-5), (0.15, 4e-4), (0.3, 2e-3))
_EXACTLY = 1e-5  # predictions are kept to six figures
_SHARE_OF_PAIRS = 0.35
_MOST_OF_PAIRS = 0.01  # a single cause with this share of the weight leaves the pairs untried
# The support that a cause needs, over that of an unknown mistake. Three figures match more often by chance.
_LEAST_ODDS, _LEAST_ODDS_OF_THREE_FIGURES = 1.4, 1.9
_LEAST_SHARE = 0.4  # of all the support, which the causes that are named must have
_RUNNER_UP = 0.25  # of the first cause's support, which a second needs to be named too
_TWINS = ("diameter_in_stress", "bending_moment_of_area")
# Where these causes give one number, they are one mistake told in two ways.
_SAME_STORY = {
    **dict.fromkeys(("load_reversed", "signs_ignored"), "term_sign"),
    **dict.fromkeys(
        (
            "load_left_out",
            "one_term_only",
            "support_ignored",
            "piece_left_out",
            "bracket_left_out",
            "member_as_rigid",
            "share_ignored",
            "gap_ignored",
            "spring_as_rigid",
        ),
        "term_left_out",
    ),
    **dict.fromkeys(
        (
            "moduli_taken_as_equal",
            "lengths_taken_as_equal",
            "sections_taken_as_equal",
            "one_for_all",
            "quantities_swapped",
            "does_not_govern",
        ),
        "wrong_quantity",
    ),
    **dict.fromkeys(("units_not_converted", "unit_converted_wrongly"), "unit_not_converted"),
    "gear_ratio_upside_down": "wrong_quantity",
    "wrong_constant": "extra_factor",
    "sizes_added": "whole_length",
    "extra_term_subtracted": "other_value",
}


@dataclass(frozen=True)
class Explanation:
    """The causes of one answer. With two, `together` says that both were made; otherwise either may be."""

    causes: tuple[Cause, ...]
    together: bool = False


@dataclass(frozen=True)
class Typed:
    """A typed value as a ratio to each right value, with the relative error of its last digit."""

    ratios: tuple[float, ...]
    precision: float  # zero for a formula, in which nothing is rounded

    @property
    def has_three_figures(self) -> bool:
        return self.precision > 5e-4


def explain(typed: Typed, guesses: Guesses) -> Explanation | None:
    if not guesses.alone.any():
        return None
    weights = guesses.weights / guesses.weights[guesses.alone].sum()
    chances = weights * _likelihood(typed, guesses.ratios)
    singles = np.where(guesses.alone, chances, 0.0)
    odds = _LEAST_ODDS_OF_THREE_FIGURES if typed.has_three_figures else _LEAST_ODDS
    needed = odds * (_chance_of_the_unknown(typed.ratios[0]) + chances[~guesses.alone].sum())
    return _double(typed, guesses, max(singles.sum(), needed)) or _single(guesses, singles, needed)


def _double(typed: Typed, guesses: Guesses, needed: float) -> Explanation | None:
    if len(guesses.causes) < 2 or needed > _MOST_OF_PAIRS * _likelihood(typed, np.array(typed.ratios[:1]))[0]:
        return None
    pairs = pairs_of(guesses)
    doubles = _SHARE_OF_PAIRS * pairs.weights * _likelihood(typed, pairs.ratios)
    if not typed.precision:
        # Some two changes give almost any formula, so one of them must be a listed slip.
        doubles[guesses.alone[pairs.first] & guesses.alone[pairs.second]] = 0.0
    best = int(doubles.argmax())
    # Pairs that give one number, as any two doublings do, are one finding.
    agreeing = doubles[abs(pairs.ratios - pairs.ratios[best]) < ONE_NUMBER * abs(pairs.ratios[best])].sum()
    if agreeing <= max(needed, _LEAST_SHARE * doubles.sum()):
        return None
    first, second = int(pairs.first[best]), int(pairs.second[best])
    one, other = _with_twin(guesses, first, second), _with_twin(guesses, second, first)
    return Explanation((one, guesses.causes[second] if one.twin else other), together=True)


def _with_twin(guesses: Guesses, index: int, partner: int) -> Cause:
    """No number tells the diameter in τ = Tr/J from πd⁴/64, so neither is blamed without the other."""
    cause = guesses.causes[index]
    if not guesses.alone[index]:
        same = ~guesses.alone & (abs(guesses.ratios / guesses.ratios[index] - 1) < ONE_NUMBER)
        for other in np.flatnonzero(same).tolist():
            code = guesses.causes[other].code
            if code in _TWINS and code not in (cause.code, guesses.causes[partner].code):
                return cause._replace(twin=code)
    return cause


def _single(guesses: Guesses, singles: Array, needed: float) -> Explanation | None:
    """The likeliest cause, with the next if that is another story and not far behind."""
    support: dict[str, float] = {}
    speakers: dict[str, int] = {}  # the likeliest change of each story speaks for the others
    for index in np.argsort(-singles, kind="stable")[:20].tolist():
        code = guesses.causes[index].code
        story = _SAME_STORY.get(code, code)
        speakers.setdefault(story, index)
        support[story] = support.get(story, 0.0) + float(singles[index])
    # Many unrelated mistakes double or halve an answer, so there the likeliest is seldom sure.
    least = singles.max() * _RUNNER_UP / (2 if is_doubling(guesses.ratios[singles.argmax()]) else 1)
    named = [story for story in list(speakers)[:2] if singles[speakers[story]] >= least]
    total = sum(support[story] for story in named)
    agreeing = singles[abs(guesses.ratios / guesses.ratios[singles.argmax()] - 1) < ONE_NUMBER].sum()
    if total < needed or max(total, agreeing / 2) < _LEAST_SHARE * singles.sum():
        return None
    return Explanation(tuple(guesses.causes[speakers[story]] for story in named))


def _likelihood(typed: Typed, ratios: Array) -> Array:
    """For each ratio that a mistake gives, the probability density of the logarithm of what was typed."""
    density = np.zeros(len(ratios))
    if not typed.precision:
        return density + (abs(ratios / typed.ratios[0] - 1) < _EXACTLY) / _EXACTLY
    rounding = _ROUNDING_OF_THREE_FIGURES if typed.has_three_figures else _ROUNDING
    shares, errors = np.array(rounding).T[:, :, None]
    for ratio in typed.ratios:
        (near,) = np.nonzero(abs(ratios - ratio) < (NEAR + 2 * typed.precision) * abs(ratio))
        beyond = np.maximum(abs(np.log(abs(ratio / ratios[near]))) - typed.precision, 0.0)
        density[near] += (shares * np.exp(-beyond / errors) / (2 * (typed.precision + errors))).sum(axis=0)
    return density / len(typed.ratios)


def _chance_of_the_unknown(ratio: float) -> float:
    """The same density for other mistakes. Most land near the right answer, and rounding lands nearest."""
    distance = abs(math.log(abs(ratio)))
    return 0.03 + 0.4 / (1 + distance**2) + (2.0 if distance < NEAR else 0.0)
