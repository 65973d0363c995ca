"""Mistakes in solving a formula for a size or a load: what goes under the root, and what stays outside."""

from collections.abc import Iterator

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.meanings import Meaning
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.diagnosis.causes.recalculation import Site

_FACTORS = ("number", "peak_factor", "concentration")


def root_changes(working: Working) -> Iterator[Change]:
    for site in working.recalculation.sites:
        if 0 < site.exponent < 1 and site.value > 0:
            step, under = working.meaning(site.step), site.children[0]
            if under.operation == "+":
                yield from _term_by_term(site, step)
                yield from _bore_from_cubes(site, step)
            yield from _outside_the_root(site, step, working)


def _term_by_term(root: Site, step: Meaning | None) -> Iterator[Change]:
    """√(a² − b²) is taken for a − b."""
    terms = (term.value for term in root.children[0].children)
    wrong = sum(abs(term) ** root.exponent * (1 if term > 0 else -1) for term in terms)
    yield Change(Cause("root_of_each_term", step), {root: wrong / root.value}, 3.0)


def _bore_from_cubes(root: Site, step: Meaning | None) -> Iterator[Change]:
    """A tube's bore is found from D³ − d³, where its section modulus has (D⁴ − d⁴)/D."""
    if step and step.what == "inner_diameter" and root.exponent == 1 / 4:
        outer, inner = root.children[0].children[0].value ** (1 / 4), root.value
        wrong = (inner**4 / outer) ** (1 / 3)
        yield Change(Cause("cubes_subtracted", step), {root: wrong / inner}, 6.0)


def _outside_the_root(root: Site, step: Meaning | None, working: Working) -> Iterator[Change]:
    """A pure number that belongs under the root, such as a factor of safety, is applied to the result."""
    for site, side in _pure_numbers(root.children[0], 1, working):
        factor = abs(site.value) ** (side * (1 - root.exponent))
        name = working.meaning(site.expr) if isinstance(site.expr, Quantity) else None
        yield Change(Cause("factor_outside_root", step, name), {root: factor}, 2.5)


def _pure_numbers(site: Site, side: int, working: Working) -> Iterator[tuple[Site, int]]:
    """The factors with no dimension in a value, each with 1 if it multiplies and −1 if it divides."""
    is_named = isinstance(site.expr, Quantity) and working.what(site.expr) in _FACTORS
    if is_named or (site.operation == "+" and site.children[0].value == 1):  # such as 1 − k⁴
        yield site, side
    elif site.operation in ("", "*", "/"):
        for index, child in enumerate(site.children):
            yield from _pure_numbers(child, -side if site.operation == "/" and index else side, working)
