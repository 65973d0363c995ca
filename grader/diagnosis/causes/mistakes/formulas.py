"""Mistakes in the form of one step's formula: its constants, powers, terms, factors and ratios."""

import math
from collections.abc import Iterator

from grader.derivation.expressions.formulas import PI, Constant, Operation, Quantity, quantities, signed
from grader.derivation.meanings import Meaning
from grader.derivation.working.steps import Stage
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.diagnosis.causes.mistakes.gears import GEAR_SIZES
from grader.diagnosis.causes.recalculation import Site
from grader.quantities import dimensions as dims

# The powers and roots that are taken for each right one, with their weights. A power of 1 is one forgotten.
_POWERS: dict[float, dict[float, float]] = {
    2: {1: 2.5, 3: 0.3, 4: 0.3},
    3: {2: 1.2, 4: 1.0, 1: 0.6},
    4: {3: 1.5, 2: 1.0, 1: 0.1},
    1 / 2: {1: 1.5, 1 / 3: 0.3},
    1 / 3: {1 / 2: 2.5, 1 / 4: 1.0, 1: 0.7},
    1 / 4: {1 / 3: 2.0, 1 / 2: 2.0, 1: 0.7},
}
# Constants of neighbouring formulas, besides the half and the double: πd⁴/4, bt³/12, πd³/4.
_NEIGHBOURS = {32: (2, 4), 16: (2, 4), 3: (2, 12), 6: (2,), 2: (3,), 4: (16, 32), 80: (16, 96), 20: (16,)}
_IN_SERIES = ("twist", "flexibility", "energy", "stiffness")


def formula_changes(working: Working) -> Iterator[Change]:
    recalculation = working.recalculation
    for site in recalculation.sites:
        if not site.value or recalculation.stage(site.step) == Stage.CONVERSION:
            continue
        step = working.meaning(site.step)
        if step and step.what == "coefficient":
            continue  # it is looked up in a table, and `sections` has the ways to misread that
        if isinstance(site.expr, Constant) or site.expr == PI:
            yield from _constants(site, step)
        elif site.operation == "+" and len(site.children) > 1:
            yield from _terms(site, step, working)
            yield from _differences_of_powers(site, step)
            yield from _half_multiplied(site, step)
        elif site.operation in ("min", "max"):
            yield from _extremes(site, step, working)
        elif site.exponent:
            yield from _powers(site, step, working)
        elif site.operation == "/":
            yield from _unbracketed(site, step)
            yield from _ratios(site, step, working)
        if site.parent and site.parent.operation in ("*", "/") and site.children:
            yield from _factors(site, step, working)
    yield from _like_powers(working)
    for quantity, site in recalculation.definitions.items():
        if site.children and site.children[0].operation in ("*", "/") and working.meaning(quantity):
            for factor, wrong in ((2.0, "2"), (0.5, "½")):
                cause = Cause("extra_factor", working.meaning(quantity), wrong=wrong)
                yield Change(cause, {site: factor}, 0.25, is_habit=True)


def _constants(site: Site, step: Meaning | None) -> Iterator[Change]:
    if site.parent is None or site.parent.operation not in ("*", "/", "+") or site.value == 1:
        return
    right = "π" if site.expr == PI else f"{site.value:g}"
    weight = {"2": 3.5, "π": 0.6}.get(right, 0.8)
    yield Change(Cause("constant_dropped", step, right=right), {site: 1 / site.value}, weight, is_habit=True)
    if site.expr == PI:
        yield Change(Cause("symbols_on_wrong_side", step, right="π"), {site: math.pi**-2}, 0.5, is_habit=True)
    elif site.value.is_integer():
        instead = dict.fromkeys(_NEIGHBOURS.get(int(site.value), ()), 0.15)
        instead[int(2 * site.value)] = 0.5
        if site.value % 2 == 0 and site.value > 2:
            instead[int(site.value / 2)] = 1.0
        for wrong, weight in instead.items():
            cause = Cause("wrong_constant", step, right=right, wrong=str(wrong))
            yield Change(cause, {site: wrong / site.value}, weight, is_habit=True)


def _powers(site: Site, step: Meaning | None, working: Working) -> Iterator[Change]:
    base, right = site.children[0], site.exponent
    if base.value <= 0 and right < 1:
        return
    for wrong, weight in _POWERS.get(right, {}).items():
        factors = {site: abs(base.value) ** (wrong - right)}
        shift = base.length_power * (wrong - right)
        if right > 1:
            code = "power_forgotten" if wrong == 1 else "wrong_power"
            cause = Cause(code, step, _subject(base, working), right=_text(right), wrong=_text(wrong))
        else:
            code = "root_forgotten" if wrong == 1 else "wrong_root"
            cause = Cause(code, step, right=_text(1 / right), wrong=_text(1 / wrong))
        yield Change(cause, factors, weight, is_habit=True, length_shift=shift)


def _like_powers(working: Working) -> Iterator[Change]:
    """Two different sizes lose the same power in one step, as in a² + b² or D²/d²."""
    alike: dict[tuple[Quantity | None, float], list[Site]] = {}
    for site in working.recalculation.sites:
        if site.exponent > 1 and site.value and site.children[0].length_power == 1:
            alike.setdefault((site.step, site.exponent), []).append(site)
    for (step, power), sites in alike.items():
        if len(sites) == 2 and power == 2:
            factors = {site: 1 / abs(site.children[0].value) for site in sites}
            yield Change(Cause("power_forgotten", working.meaning(step)), factors, 2.0)


def _terms(site: Site, step: Meaning | None, working: Working) -> Iterator[Change]:
    terms = [term for term in site.children if term.value]
    negative = [term for term in terms if term.value < 0]
    is_whole_step = site.parent is not None and site.parent.operation in ("", "neg", "abs")
    # Torques and rotations have a sense to get wrong. Sizes seldom get a wrong sign.
    has_sense = any(each.unit.dimension.force or each.unit.dimension.angle for each in quantities(site.expr))
    for term in terms:
        name = _subject(term, working, [other for other in site.children if other is not term])
        size = signed(term.expr)[1]
        quantity = size if isinstance(size, Quantity) else None
        code = "term_left_out" if quantity else "piece_left_out"
        yield Change(Cause(code, step, name), {term: 0.0}, 5.0 if is_whole_step else 2.0)
        if term.value > 0 or len(negative) > 1:
            yield Change(Cause("term_sign", step, name), {term: -1.0}, 1.5 if has_sense else 0.15)
        if working.what(quantity) in ("twist", "rotation"):
            yield Change(Cause("radians_added_to_degrees", step, name), {term: math.pi / 180}, 0.5)
        if len(terms) > 2:
            others = {other: 0.0 for other in terms if other is not term}
            yield Change(Cause("one_term_only", step, name), others, 2.0)
    if 0 < len(negative) < len(terms):
        weight = 4.0 if has_sense else 1.5
        yield Change(Cause("signs_ignored", step), dict.fromkeys(negative, -1.0), weight, is_habit=True)
        if site.value < 0:  # the sizes are added, and the sum is given its right sign
            positive = dict.fromkeys((term for term in terms if term.value > 0), -1.0)
            yield Change(Cause("signs_ignored", step), positive, 0.7 * weight)
    if not negative and all(working.what(each) in _IN_SERIES for each in quantities(site.expr)):
        parallel = 1 / sum(1 / term.value for term in terms)
        yield Change(Cause("series_and_parallel", step), {site: parallel / site.value}, 5.0)
    quotients = [_formula_at(term) for term in terms]
    if not negative and all(each.operation == "/" for each in quotients):
        above, below = (sum(each.children[side].value for each in quotients) for side in (0, 1))
        yield Change(Cause("fractions_added_across", step), {site: above / below / site.value}, 3.0)
    if not negative and {term.exponent for term in terms} == {2}:
        squared = sum(term.children[0].value for term in terms) ** 2
        yield Change(Cause("power_of_sum", step), {site: squared / site.value}, 1.5)


def _formula_at(site: Site) -> Site:
    """The operation that gives the value at a site, be it there or in the step that the site uses."""
    while isinstance(site.expr, Quantity) and site.children:
        site = site.children[0]
    return site


def _differences_of_powers(site: Site, step: Meaning | None) -> Iterator[Change]:
    """D⁴ − d⁴ is not (D − d)⁴ or (D² − d²)², and J/(D/2) has no D³ − d³ in it."""
    first, second = site.children[0], site.children[-1]
    if len(site.children) != 2 or second.operation != "neg":
        return
    power = first.exponent
    if power < 2 or second.children[0].exponent != power:
        return
    outer, inner = first.children[0].value, second.children[0].children[0].value
    wrong = [("power_of_difference", (outer - inner) ** power, 3.0)]
    if power == 4:
        wrong.append(("power_of_difference", (outer**2 - inner**2) ** 2, 0.5))
        wrong.append(("cubes_subtracted", outer * (outer**3 - inner**3), 4.0))
    for code, value, weight in wrong:
        yield Change(Cause(code, step), {site: value / site.value}, weight)


def _half_multiplied(bracket: Site, step: Meaning | None) -> Iterator[Change]:
    """2(1 + ν) is taken for 2 + ν."""
    product = bracket.parent
    if product and product.operation == "*" and len(product.children) == len(bracket.children) == 2:
        first, second = (term.value for term in bracket.children)
        if isinstance(product.children[0].expr, Constant):
            wrong = first + second / product.children[0].value
            yield Change(Cause("bracket_half_multiplied", step), {bracket: wrong / bracket.value}, 1.0)


def _extremes(site: Site, step: Meaning | None, working: Working) -> Iterator[Change]:
    for rival in site.children:
        if rival.value != site.value:
            cause = Cause("does_not_govern", step, _subject(rival, working))
            yield Change(cause, {site: rival.value / site.value}, 4.0)
    added = sum(rival.value for rival in site.children)
    yield Change(Cause("added_not_compared", step), {site: added / site.value}, 1.0)
    yield Change(Cause("mean_not_compared", step), {site: added / len(site.children) / site.value}, 0.4)


def _ratios(site: Site, step: Meaning | None, working: Working) -> Iterator[Change]:
    above, below = site.children
    units = [{each.unit.dimension for each in quantities(side.expr)} for side in site.children]
    if len(units[0]) == 1 and units[0] == units[1] and site.length_power == 0:
        of_gears = any(working.what(each) in GEAR_SIZES for each in quantities(site.expr))
        kind = "gear_ratio" if of_gears else "ratio"
        size = abs(site.value)
        yield Change(Cause(f"{kind}_upside_down", step), {site: size**-2}, 4.0, is_habit=True)
        if site.parent and site.parent.operation:
            yield Change(Cause(f"{kind}_left_out", step), {site: 1 / size}, 3.0, is_habit=True)
        yield Change(Cause(f"{kind}_squared", step), {site: size}, 1.0, is_habit=True)
    elif quantities(below.expr) and quantities(above.expr) and site.parent and not site.parent.operation:
        shift = -2 * site.length_power
        yield Change(Cause("formula_upside_down", step), {site: site.value**-2}, 0.2, True, shift)


def _unbracketed(site: Site, step: Meaning | None) -> Iterator[Change]:
    """A long denominator is keyed as in 16·T/π·d³, so that only its first factor divides."""
    below = site.children[1]
    if below.operation == "*" and len(below.children) > 2:
        rest = below.value / below.children[0].value
        shift = 2 * (below.length_power - below.children[0].length_power)
        yield Change(Cause("denominator_keyed_bare", step), {site: rest**2}, 1.0, True, shift)


def _factors(site: Site, step: Meaning | None, working: Working) -> Iterator[Change]:
    """Mistakes with one quantity that multiplies or divides the rest of a formula."""
    is_radius = isinstance(site.expr, Operation) and site.expr.name == "slash"
    if not (site.operation in ("", "^", "abs", "+") or is_radius) or not (name := _subject(site, working)):
        return
    size, length = abs(site.value), site.length_power
    if is_radius:
        radius = Meaning("radius")
        yield Change(Cause("factor_left_out", step, radius), {site: 1 / size}, 0.7, True, -length)
        yield Change(Cause("wrong_side_of_fraction", step, radius), {site: size**-2}, 0.3, True, -2 * length)
        return
    code = "bracket_left_out" if site.operation == "+" else "factor_left_out"
    weight = {"length": 1.5, "number": 4.0}.get(name.what, 0.3)
    yield Change(Cause(code, step, name), {site: 1 / size}, weight, True, -length)
    if isinstance(site.expr, Quantity) and site.expr.unit.dimension == dims.ANGLE and site.expr.formula:
        yield Change(Cause("angle_in_degrees", step, name), {site: 180 / math.pi}, 2.0)
    if _ends_a_denominator(site):
        cause = Cause("denominator_not_bracketed", step, name)
        yield Change(cause, {site: size**-2}, 0.8, True, -2 * length)
    else:
        weight = 1.5 if name.what in ("number", "concentration") else 0.15
        yield Change(Cause("wrong_side_of_fraction", step, name), {site: size**-2}, weight, True, -2 * length)
    if not site.operation:
        cause = Cause("wrong_power", step, name, right="1", wrong="2")
        yield Change(cause, {site: size}, 0.15, True, length)


def _ends_a_denominator(site: Site) -> bool:
    """Whether a calculator would multiply by it if it were keyed as in T·L/G·J."""
    product = site.parent
    if product is None or product.operation != "*" or product.children[-1] is not site:
        return False
    return bool(product.parent and product.parent.operation == "/" and product.parent.children[1] is product)


def _subject(site: Site, working: Working, apart_from: list[Site] | None = None) -> Meaning | None:
    """The quantity by which a piece of a formula is known: its first, of those that the others lack."""
    shared = {each for other in apart_from or () for each in quantities(other.expr)}
    own: list[Quantity] = [each for each in quantities(site.expr) if each not in shared]
    return next(filter(None, map(working.meaning, own)), None)


def _text(number: float) -> str:
    return f"{number:g}"
