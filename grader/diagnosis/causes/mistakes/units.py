"""Mistakes in taking a given from the statement: it is miscopied, or its unit is not converted rightly."""

import math
from collections.abc import Iterator
from itertools import pairwise

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.expressions.symbols import Given
from grader.derivation.working.units import is_decimal
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.diagnosis.causes.recalculation import Site
from grader.quantities import dimensions as dims
from grader.quantities.units import Unit

# How a metric prefix goes wrong, as powers of ten with their weights.
_PREFIXES = {3: 1.0, -3: 1.0, 1: 0.4, -1: 0.4, 2: 0.3, -2: 0.3}


def unit_changes(working: Working) -> Iterator[Change]:
    recalculation, problem = working.recalculation, working.work.problem
    as_printed: dict[Unit, list[Change]] = {}
    for quantity, name in working.meanings.items():
        if not isinstance(quantity.symbol, Given) or not recalculation.is_given(quantity):
            continue
        given_in = problem.units.get(quantity.symbol.name)
        if given_in is None or not given_in.symbol or not quantity.exact:
            continue
        site = recalculation.definitions[quantity]
        for factor in _transposed(quantity.exact * quantity.unit.factor / given_in.factor):
            yield Change(Cause("digits_transposed", None, name), {site: factor}, 0.7)
        cause = Cause("unit_not_converted", None, name, right=given_in.symbol)
        printed = quantity.unit.factor / given_in.factor
        if not math.isclose(printed, 1):
            weight = 8.0
            if is_decimal(given_in, quantity.unit):
                weight = 3.0 if 1e-4 < printed < 1e4 else 0.5  # most would notice so absurd a result
            as_printed.setdefault(given_in, []).append(Change(cause, {site: printed}, weight))
        wrongly = cause._replace(code="unit_converted_wrongly")
        for factor, weight in _wrong_factors(quantity, given_in, printed):
            yield Change(wrongly, {site: factor}, weight, is_habit=True)
    for changes in as_printed.values():
        if len(changes) > 1:
            yield _all_as_printed(changes)
        yield from (change.varied(1 / len(changes)) for change in changes)
    if len(as_printed) > 1:
        yield _all_as_printed([change for changes in as_printed.values() for change in changes])


def _all_as_printed(changes: list[Change]) -> Change:
    units = ", ".join(dict.fromkeys(change.cause.right for change in changes))
    factors = {site: factor for change in changes for site, factor in change.factors.items()}
    return Change(
        Cause("units_not_converted", right=units), factors, min(change.weight for change in changes)
    )


def answer_unit_changes(site: Site, worked_in: Unit, asked_in: Unit) -> Iterator[Change]:
    """The number of the working is handed in as it stands, or is converted the wrong way."""
    factor = asked_in.factor / worked_in.factor
    if not is_decimal(worked_in, asked_in):
        cause = Cause("answer_not_converted", right=asked_in.symbol, wrong=worked_in.symbol)
        yield Change(cause, {site: factor}, 4.0)
        yield Change(cause._replace(code="answer_converted_wrongly"), {site: factor**2}, 1.0)
    for other, weight in _other_factors(asked_in):
        yield Change(Cause("answer_converted_wrongly", right=asked_in.symbol), {site: other}, 2 * weight)


def _transposed(printed: float) -> Iterator[float]:
    """The factors by which a number changes when two neighbouring digits change places."""
    text = f"{abs(printed):.6g}"
    places = [index for index, character in enumerate(text) if character.isdigit()]
    for first, second in pairwise(places if "e" not in text else []):
        digits = list(text)
        digits[first], digits[second] = digits[second], digits[first]
        if text[first] != text[second] and "0" not in text[first] + text[second]:
            yield float("".join(digits)) / abs(printed)


def _wrong_factors(quantity: Quantity, given_in: Unit, printed: float) -> Iterator[tuple[float, float]]:
    if not is_decimal(given_in, quantity.unit):
        yield printed**2, 1.5  # divided where it should have been multiplied
    yield from _other_factors(given_in)
    if "°" in given_in.symbol:
        yield from ((0.5, 2.0), (1 / math.pi, 1.0))  # by π/360, and by 1/180
    if not given_in.dimension.angle:
        is_metric = not any(each in given_in.symbol for each in ("in", "ft", "si", "hp"))
        for power, weight in _PREFIXES.items():
            if (is_metric or abs(power) == 3) and not math.isclose(10.0**power, printed):
                yield 10.0**power, weight / 4


def _other_factors(unit: Unit) -> Iterator[tuple[float, float]]:
    """The factors between this unit and those that are taken for it, with their weights."""
    sizes: dict[float, float] = {}
    if "ft" in unit.symbol or "·in" in unit.symbol:
        sizes = {12.0: 2.0}
    elif "kgf" in unit.symbol:
        sizes = {9.80665: 1.5}
    elif unit.symbol == "hp":
        sizes = {12.0: 2.0, 60.0: 1.0, 746 / 550: 1.0}  # 550 lbf·ft/s, 33 000 lbf·ft/min and 746 W
    elif unit.symbol == "cv":
        sizes = {100.0: 2.0, 75.0: 1.0, 9.80665: 1.0, 1000 / 735.5: 1.0}  # 75 kgf·m/s, 736 W and the kilowatt
    elif unit.symbol in ("Hz", "rpm"):
        sizes = {60.0: 1.5}
    if "°" in unit.symbol:
        sizes |= {math.pi: 0.7, 2.0: 0.3, (180 / math.pi) ** 2: 0.7}
    elif unit.dimension == dims.ANGLE:
        sizes[180 / math.pi] = 1.0
    for size, weight in sizes.items():
        yield size, weight
        yield 1 / size, weight
