"""The mistakes that may be behind one answer, alone and in pairs, each with the number that it gives."""

import math
from collections.abc import Callable, Hashable, Iterable, Sequence
from dataclasses import dataclass
from functools import cache

import numpy as np

from grader.diagnosis.causes.changes import Cause
from grader.diagnosis.causes.recalculation import Factors, Indices
from grader.mechanics.arrays import Array, Mask

ONE_NUMBER = 1e-4  # ratios that differ by less are the same
_PAIRED = 32  # this many of the commonest mistakes are tried in pairs
_NEITHER_LISTED = 0.4  # most double mistakes have a listed slip in them
# These are made in any step, and so come with another mistake more often than their weights say.
_CARELESS = ("constant_dropped", "unit_not_converted", "unit_converted_wrongly", "answer_converted_wrongly")


@dataclass(frozen=True)
class Guesses:
    """The first four fields and `factors` have an entry for each mistake."""

    causes: Sequence[Cause]
    weights: Array
    ratios: Array  # of the answer that it gives to the right one
    alone: Mask  # it may be named alone; a listed slip has been tried already
    factors: Sequence[Factors]  # empty for a mistake of which only the ratio is known
    # The ratios when the changes at the first indices are made together with those at the second.
    together: Callable[[Sequence[Factors], tuple[Indices, Indices]], Array]

    def only(self, kept: Mask) -> "Guesses":
        (indices,) = np.nonzero(kept)
        causes = [self.causes[index] for index in indices.tolist()]
        factors = [self.factors[index] for index in indices.tolist()]
        return Guesses(
            causes, self.weights[kept], self.ratios[kept], self.alone[kept], factors, self.together
        )


@dataclass(frozen=True)
class Pairs:
    """`first` and `second` are indices among the guesses. The weights add up to one."""

    first: Indices
    second: Indices
    weights: Array
    ratios: Array


def pairs_of(guesses: Guesses) -> Pairs:
    """Work the answer out with every two of the commonest mistakes."""
    own = guesses.weights * [3.0 if cause.code in _CARELESS else 1.0 for cause in guesses.causes]
    common = _commonest(guesses, own)
    left, right = _every_two(len(common))
    causes = [guesses.causes[index] for index in common.tolist()]
    codes = _numbered(cause.code for cause in causes)
    # A given is not both left unconverted and converted wrongly.
    givens = _numbered(cause.quantity if "unit_" in cause.code else cause for cause in causes)
    first, second = common[left], common[right]
    weights = np.where(
        (codes[left] != codes[right]) & (givens[left] != givens[right]), own[first] * own[second], 0.0
    )
    weights[guesses.alone[first] & guesses.alone[second]] *= _NEITHER_LISTED
    changes = [_as_a_change(guesses, index) for index in common.tolist()]
    outside = np.where([bool(change) for change in changes], 1.0, guesses.ratios[common])
    ratios = guesses.together(changes, (left, right)) * outside[left] * outside[right]
    # Where one mistake hides the other, the pair is no more than that one.
    with np.errstate(all="ignore"):
        for side in (first, second):
            weights[~(abs(ratios / guesses.ratios[side] - 1) > 10 * ONE_NUMBER)] = 0.0
    return Pairs(first, second, weights / (weights.sum() or 1.0), ratios)


def _numbered(items: Iterable[Hashable]) -> Indices:
    """Give equal items the same number."""
    numbers: dict[Hashable, int] = {}
    return np.array([numbers.setdefault(item, len(numbers)) for item in items])


@cache
def _every_two(count: int) -> tuple[Indices, ...]:
    return np.triu_indices(count, 1)


def is_doubling(ratio: float) -> bool:
    """Whether the ratio is a power of two."""
    times = math.log2(abs(ratio))
    return abs(times - round(times)) < ONE_NUMBER


def _commonest(guesses: Guesses, weights: Array) -> Indices:
    """Of changes that give one number, only the commonest is kept.

    Listed slips all are, but the vague power of ten gives way to a unit's own change.
    """
    is_listed = ~guesses.alone & np.array([cause.code != "power_of_ten" for cause in guesses.causes])
    order = np.lexsort((-weights, ~is_listed))
    ratios = guesses.ratios[order]
    numbers = np.round(np.log(abs(ratios)) / ONE_NUMBER) + np.sign(ratios) / 4
    is_new = np.zeros(len(order), dtype=bool)
    is_new[np.unique(numbers, return_index=True)[1]] = True
    kept: Indices = order[is_new | is_listed[order]]
    return kept[:_PAIRED]


def _as_a_change(guesses: Guesses, index: int) -> Factors:
    """A listed slip is known by its ratio alone, and so borrows the change that gives the same.

    It is otherwise taken to multiply the answer, as it does when its ratio is a power of two.
    """
    if guesses.factors[index] or is_doubling(guesses.ratios[index]):
        return guesses.factors[index]
    same = guesses.alone & (abs(guesses.ratios / guesses.ratios[index] - 1) < ONE_NUMBER / 10)
    return guesses.factors[int((guesses.weights * same).argmax())] if same.any() else {}
