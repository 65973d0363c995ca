"""Mistakes in the values that go into a right formula."""

from collections.abc import Iterator
from itertools import combinations, permutations

from grader.derivation.expressions.formulas import Quantity, quantities
from grader.derivation.meanings import Meaning
from grader.derivation.working.steps import Stage
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.diagnosis.causes.mistakes.at_hand import (
    AtHand,
    Known,
    is_taken_for_a_radius,
    likeness,
    size_of,
    stand_ins,
)
from grader.diagnosis.causes.recalculation import Site
from grader.quantities import dimensions as dims

# The sizes of which two get combined, with the cause, what their sum is divided by, and the weight.
_COMBINED = {
    "diameter": ("sizes_averaged", 2, 0.7),
    "thickness": ("sizes_added", 1, 0.7),
    "length": ("sizes_added", 1, 1.0),
    "gear_radius": ("sizes_added", 1, 0.7),
}
_SIZED = (Stage.DATA, Stage.SIZES)


def value_changes(working: Working, at_hand: AtHand) -> Iterator[Change]:
    recalculation = working.recalculation
    for quantity, name in working.meanings.items():
        if not quantity.exact:
            continue
        uses = [use for use in recalculation.uses[quantity] if use not in recalculation.answers]
        steps: dict[Meaning | None, list[Site]] = {}
        for use in uses:
            steps.setdefault(working.meaning(use.step), []).append(use)
        for other, factor, weight in stand_ins(quantity, name, at_hand, working) if uses else ():
            if len(steps) > 1:
                cause = Cause("wrong_quantity", None, name, other.meaning)
                yield Change(cause, dict.fromkeys(uses, factor), weight)
                weight /= 2
            for step, own in steps.items():
                if not any(_comes_after(other, use, working) for use in own):
                    taken_for = Meaning("radius", name.of) if is_taken_for_a_radius(other, name) else name
                    cause = Cause("wrong_quantity", step, taken_for, other.meaning)
                    share = 0.1 if _is_added_to(own[0], other) else 1.0
                    yield Change(cause, dict.fromkeys(own, factor), weight * share)
        yield from halved_or_doubled(name, uses, working)
    yield from _swaps(working)
    yield from _combined(at_hand.get(dims.LENGTH, []), working)
    yield from _one_for_all(working)


def _comes_after(other: Known, use: Site, working: Working) -> bool:
    """Whether the value needs the step of this use, so that the student could not have had it yet."""
    if other.quantity is None or use.step is None:
        return False
    return other.quantity is use.step or use.step in working.recalculation.behind[other.quantity]


def _is_added_to(use: Site, other: Known) -> bool:
    """Whether the two are terms of one sum, in which hardly anybody would write the same term twice."""
    parent = use.parent.parent if use.parent and use.parent.operation == "neg" else use.parent
    return bool(parent and parent.operation == "+" and other.quantity in quantities(parent.expr))


def halved_or_doubled(name: Meaning, uses: list[Site], working: Working) -> Iterator[Change]:
    if name.what.endswith(("diameter", "_axis")) and not name.what.startswith("semi"):
        ways = [("radius_for_diameter", 0.5, 1.5)]
    elif name.what.endswith(("radius", "_axis")):
        ways = [("diameter_for_radius", 2.0, 2.0)]
    elif name.what == "dimension":  # the model does not say which of the two it is
        ways = [("half_size", 0.5, 1.5), ("double_size", 2.0, 1.5)]
    elif uses and uses[0].length_power == 1 and name.what in ("length", "thickness", "side"):
        ways = [("half_size", 0.5, 0.3), ("double_size", 2.0, 0.2)]
    elif name.what == "internal_torque" and name.of:
        ways = [("half_size", 0.5, 1.2)]
    else:
        return
    for code, factor, weight in ways:
        for use in uses:
            yield Change(Cause(code, working.meaning(use.step), name), {use: factor}, weight, is_habit=True)
        if len({use.step for use in uses}) > 1:
            yield Change(Cause(code, None, name), dict.fromkeys(uses, factor), weight, is_habit=True)


def _swaps(working: Working) -> Iterator[Change]:
    """Two givens or sizes of one family change places, throughout or in one step that has both."""
    recalculation = working.recalculation
    givens = [each for each in working.meanings if recalculation.stage(each) in _SIZED and each.exact]
    for first, second in combinations(givens, 2):
        one, other = working.meanings[first], working.meanings[second]
        is_tube = {one.what, other.what} == {"inner_diameter", "outer_diameter"}
        if first.unit.dimension != second.unit.dimension or (is_tube and _share_a_j(first, second, working)):
            continue
        weight, ratio = likeness(one, other, first.unit.dimension), size_of(second) / size_of(first)
        both = dict.fromkeys(recalculation.uses[first], ratio) | dict.fromkeys(
            recalculation.uses[second], 1 / ratio
        )
        yield Change(Cause("quantities_swapped", None, one, other), both, weight)
        steps = [use.step for use in recalculation.uses[first] if use.step]
        for step in dict.fromkeys(use.step for use in recalculation.uses[second] if use.step in steps):
            own = {use: factor for use, factor in both.items() if use.step is step}
            if len(own) < len(both):
                yield Change(Cause("quantities_swapped", working.meaning(step), one, other), own, weight)


def _combined(sizes: list[Known], working: Working) -> Iterator[Change]:
    """The sum or the mean of two like sizes is used for one of them."""
    recalculation = working.recalculation
    for what, (code, divisor, weight) in _COMBINED.items():
        alike = [each for each in sizes if each.meaning.what == what and each.meaning.parameter]
        for one, other in permutations(alike if len(alike) < 4 else [], 2):
            if one.quantity:
                factor = (1 + other.size / one.size) / divisor
                cause = Cause(code, None, one.meaning, other.meaning)
                yield Change(cause, {recalculation.definitions[one.quantity]: factor}, weight)


def _share_a_j(first: Quantity, second: Quantity, working: Working) -> bool:
    """Whether both are in one J, which would be negative with the two swapped."""
    uses = working.recalculation.uses
    both = {use.step for use in uses[first]} & {use.step for use in uses[second]}
    return any(working.what(step) == "polar_moment" for step in both)


def _one_for_all(working: Working) -> Iterator[Change]:
    """One member's torque, section or length is used for every member. With two, that is a stand-in."""
    alike: dict[str, list[Quantity]] = {}
    for quantity, name in working.meanings.items():
        if name.of and quantity.exact:
            alike.setdefault(name.what, []).append(quantity)
    for what in ("internal_torque", "polar_moment", "torsion_constant", "length", "shear_modulus"):
        group = alike.get(what, [])
        for one in group if len(group) > 2 else []:
            factors = {working.recalculation.definitions[each]: one.exact / each.exact for each in group}
            yield Change(Cause("one_for_all", None, working.meanings[one]), factors, 2.0)
