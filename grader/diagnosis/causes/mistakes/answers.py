"""Mistakes in which value is handed in, after working that is right."""

from collections.abc import Iterator

from grader.derivation.expressions.formulas import Quantity
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.diagnosis.causes.mistakes.at_hand import AtHand, stand_ins
from grader.diagnosis.causes.mistakes.values import halved_or_doubled
from grader.diagnosis.causes.recalculation import Site
from grader.quantities import dimensions as dims


def answer_changes(answer: Site, working: Working, at_hand: AtHand) -> Iterator[Change]:
    """Another quantity is given instead, or is added to the answer or taken from it."""
    quantity, recalculation = answer.expr, working.recalculation
    if not isinstance(quantity, Quantity) or not answer.value or quantity not in working.meanings:
        return
    name, asked = working.meanings[quantity], {site.expr for site in recalculation.answers}
    for other, factor, weight in stand_ins(quantity, name, at_hand, working):
        is_asked = other.quantity in asked
        cause = Cause("other_value", None, name, other.meaning)
        yield Change(cause, {answer: factor}, 2.5 * weight + 3 * is_asked)
        if other.quantity and (is_asked or recalculation.is_given(other.quantity)) and weight > 0.4:
            yield Change(cause._replace(code="extra_term_added"), {answer: 1 + factor}, 0.9)
            is_a_share = factor > 1 and quantity.unit.dimension != dims.STRESS
            code, weight = ("rest_given", 2.0) if is_a_share else ("extra_term_subtracted", 0.9)
            yield Change(cause._replace(code=code), {answer: abs(1 - factor)}, weight)
    yield from halved_or_doubled(name, [answer], working)


def fraction_changes(answer: Site) -> Iterator[Change]:
    """A fraction is confused with what remains, or a ratio with the gain that it is."""
    value = answer.value
    if not value:
        return
    if 0 < value < 1:
        yield Change(Cause("remainder_given"), {answer: (1 - value) / value}, 8.0)
    yield Change(Cause("ratio_for_change"), {answer: (1 + value) / value}, 5.0)
    if value > 1:
        yield Change(Cause("change_for_ratio"), {answer: (value - 1) / value}, 1.0)
    for base in (1 + value, 1 - value):
        if base > 0:
            yield Change(Cause("change_over_wrong_base"), {answer: 1 / base}, 4.0)
    yield Change(Cause("ratio_upside_down"), {answer: value**-2}, 3.0)
    for power in (1 / 4, 1 / 2, 3 / 4, 3 / 2, 2) if value > 0 else ():
        yield Change(Cause("ratio_to_wrong_power"), {answer: value ** (power - 1)}, 2.0)
