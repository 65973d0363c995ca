"""Mistakes with gears that no one step shows: the ratio is ignored throughout, or two ratios are added."""

from collections.abc import Iterator
from itertools import permutations

from grader.derivation.expressions.formulas import Quantity
from grader.diagnosis.causes.changes import Cause, Change, Working

GEAR_SIZES = ("gear_radius", "teeth")


def gear_changes(working: Working) -> Iterator[Change]:
    recalculation = working.recalculation
    sizes = [each for each, name in working.meanings.items() if name.what in GEAR_SIZES and each.exact]
    for one, other in permutations(sizes if len(sizes) == 2 else [], 2):
        factors = {recalculation.definitions[one]: other.exact / one.exact}
        yield Change(Cause("gear_ratio_left_out"), factors, 5.0)
    ratios = [
        site
        for site in recalculation.sites
        if site.operation == "/"
        and all(isinstance(side.expr, Quantity) and side.expr in sizes for side in site.children)
    ]
    if len(ratios) == 2:
        first, second = (site.value for site in ratios)
        yield Change(Cause("gear_ratios_added"), {ratios[1]: (first + second) / (first * second)}, 4.0)
