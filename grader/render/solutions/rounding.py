"""The numbers that are printed: each is worked from the printed numbers before it, then rounded."""

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Context, Decimal

from grader.derivation.expressions.formulas import Quantity, evaluate, quantities, sources, walk

FIGURES = 4
_DRIFT = 1e-3  # how far a value that is no answer may stray from the true one
_MOST_FIGURES = 11
_MOST_TO_TRIM = 100  # values; trimming takes time that grows with the square of their number
_COPIES = ("neg", "abs", "min", "max")  # what only repeats a number, and so does not round it again


@dataclass(frozen=True)
class Aim:
    """What an answer should come to."""

    key: float  # as the key prints it, but in the unit and with the sign of the working
    figures: int = FIGURES


def rounded(value: float, figures: int) -> float:
    if not math.isfinite(value):
        return value
    return float(Context(prec=figures, rounding=ROUND_HALF_UP).plus(Decimal(f"{value:.13g}")))


class Rounding:
    """Four figures for each value, and a guard figure for the few without which an answer misses its key.

    An answer that a later line uses may need one too. It then still rounds to its own key. Quantities of the
    same size, such as a reaction and the torque next to it, are one value and get the same digits.
    """

    def __init__(self, shown: Iterable[Quantity], answers: Mapping[Quantity, Aim]) -> None:
        self._checked = [quantity for quantity in shown if not quantity.open and quantity.exact]
        sizes: dict[tuple[object, ...], Quantity] = {}
        self._twins = {
            each: sizes.setdefault((each.unit, rounded(abs(each.exact), 7)), each)
            for each in self._checked
            if each.working is not None
        }
        # These two are by each value's first quantity. Of two aims for one value, the stricter holds.
        in_order = sorted(answers.items(), key=lambda item: item[1].figures)
        self._aims = {self._first(each): aim for each, aim in in_order}
        self._figures = {each: aim.figures for each, aim in self._aims.items()}
        self._printed: dict[Quantity, float] = {}
        while any(self._mend(quantity) for quantity in self._checked if self._is_wrong(quantity)):
            pass
        if len(self._checked) <= _MOST_TO_TRIM:
            self._trim()

    def printed(self, quantity: Quantity) -> float:
        if quantity not in self._printed:
            self._printed[quantity] = self._round(quantity, self.unrounded(quantity))
        return self._printed[quantity]

    def without_guard(self, quantity: Quantity) -> float:
        """The printed value, or the key's own digits where that value is an answer."""
        printed, aim = self.printed(quantity), self._aim(quantity)
        return math.copysign(aim.key, printed) if aim and not self._is_wrong(quantity) else printed

    def unrounded(self, quantity: Quantity) -> float:
        """What a calculator shows for the quantity's line."""
        if quantity.working is None or quantity.open:
            return quantity.exact
        return evaluate(quantity.working, self.printed)

    def _first(self, quantity: Quantity) -> Quantity:
        return self._twins.get(quantity, quantity)

    def _figures_of(self, quantity: Quantity) -> int:
        return self._figures.get(self._first(quantity), FIGURES)

    def _aim(self, quantity: Quantity) -> Aim | None:
        return self._aims.get(self._first(quantity))

    def _set_figures(self, figures: Mapping[Quantity, int]) -> None:
        self._figures = dict(figures)
        self._printed.clear()

    def _round(self, quantity: Quantity, value: float) -> float:
        if quantity.working is None or not quantity.exact:
            return quantity.exact
        if _is_copy(quantity):
            return value
        figures = self._figures_of(quantity)
        if aim := self._aim(quantity):
            # An exact tie, such as 1562.5 + 1200, is printed whole before it is rounded.
            whole_value = rounded(value, aim.figures + 1)
            is_tie = f"{whole_value:.{aim.figures}e}".partition("e")[0].endswith("5")
            if is_tie and math.isclose(whole_value, quantity.exact, rel_tol=1e-12):
                return whole_value
            return _towards_key(value, figures, aim)
        if math.isclose(rounded(value, 6), quantity.exact, rel_tol=1e-12):
            return rounded(value, 6)
        # Below the powers of ten, 85714 reads better than 85710.
        whole = 5 if 1e4 <= abs(value) < 1e5 else 0
        return rounded(value, max(whole, figures))

    def _is_wrong(self, quantity: Quantity) -> bool:
        """Whether a reader who knows the true value would object to the printed one."""
        printed = self.printed(quantity)
        if abs(printed) != abs(self.printed(self._first(quantity))):
            return True
        if aim := self._aim(quantity):
            is_exact = math.isclose(printed, quantity.exact, rel_tol=1e-9)
            shortened = _towards_key(printed, aim.figures, aim) if is_exact else rounded(printed, aim.figures)
            return not math.isclose(abs(shortened), abs(aim.key))
        if math.isclose(rounded(quantity.exact, FIGURES - 1), quantity.exact, rel_tol=1e-9):
            return not math.isclose(printed, quantity.exact, rel_tol=1e-9)  # half of 115 is not 57.51
        return not abs(printed / quantity.exact - 1) <= _DRIFT

    def _mend(self, wrong: Quantity) -> bool:
        """Add a figure behind a wrong value: a fifth before a sixth, and to an answer last. False if none."""
        return any(
            self._refine(wrong, most, answers_too=answers_too)
            for most in range(FIGURES + 1, _MOST_FIGURES + 1)
            for answers_too in (False, True)
        )

    def _trim(self) -> None:
        """Take back each added figure that turns out not to be needed, those of the answers first."""
        sound = [each for each in self._checked if not self._is_wrong(each)]
        before = None
        while before != self._figures:
            before = self._figures
            for each in sorted(before, key=lambda each: (each not in self._aims, -each.serial)):
                least = self._aims[each].figures if each in self._aims else FIGURES
                if before[each] == least:
                    continue
                for figures in range(least, before[each] + 1):
                    self._set_figures({**self._figures, each: figures})
                    if not any(map(self._is_wrong, sound)):
                        break

    def _refine(self, wrong: Quantity, most: int, *, answers_too: bool) -> bool:
        """Give one more figure to the values behind it that rounding changed most. False if none is left."""
        behind = sources([wrong.working, self._first(wrong).working])
        if rounded(self.printed(wrong), FIGURES) != self.printed(wrong):
            behind.add(wrong)  # its own guard figure may be a 5 that rounds the wrong way
        losses = {
            each: abs(self.printed(each) / value - 1)
            for each in behind
            if each.exact and self._figures_of(each) < most and (answers_too or not self._aim(each))
            if (value := self.unrounded(each))
        }
        worst = max((loss for loss in losses.values() if loss > 1e-13), default=0.0)
        coarsest = {self._first(each) for each, loss in losses.items() if worst and loss >= worst / 2}
        if coarsest:
            self._set_figures({**self._figures, **{each: self._figures_of(each) + 1 for each in coarsest}})
        return bool(coarsest)


def _towards_key(value: float, figures: int, aim: Aim) -> float:
    """The value, rounded. A tie, such as 91.125, goes the way that the key went."""
    towards_zero = rounded(value * (1 - 1e-9), figures)
    return towards_zero if math.isclose(abs(towards_zero), abs(aim.key)) else rounded(value, figures)


def _is_copy(quantity: Quantity) -> bool:
    if quantity.working is None or not quantities(quantity.working):
        return False
    return all(getattr(node, "name", "abs") in _COPIES for node in walk(quantity.working))
