"""The arithmetic of a derivation, laid out so that it can be done again with many changes at once."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np
from numpy.typing import NDArray

from grader.derivation.expressions.formulas import OPERATIONS, Expr, Operation, Quantity, exact
from grader.derivation.working.steps import Stage, StepGraph, TooLongError
from grader.mechanics.arrays import Array

MOST_SITES = 2000
_ROOTS = {"sqrt": 1 / 2, "cbrt": 1 / 3}
_OF_LIKE_THINGS = ("+", "neg", "abs", "min", "max")


@dataclass(eq=False, slots=True)
class Site:
    """One place in the arithmetic: a number, an operation, a quantity's definition, or one use of it."""

    expr: Expr
    step: Quantity | None  # the step in whose formula it stands; None for an answer and for a definition
    children: Sequence["Site"]
    value: float  # the right one, in the working units
    length_power: float  # of its dimension: 4 for J
    parent: "Site | None" = field(default=None, repr=False)
    operation: str = ""  # empty unless it works something out from its children
    exponent: float = 0.0  # the power that it raises its first child to, if it is a power or a root


# A change multiplies the value at each of these sites by its factor.
Factors = Mapping[Site, float]
Indices = NDArray[np.intp]


class Recalculation:
    """Every site behind the targets, each after those that it is worked out from."""

    def __init__(self, graph: StepGraph, targets: Iterable[Expr]) -> None:
        self._graph = graph
        self.sites: list[Site] = []
        self.definitions: dict[Quantity, Site] = {}
        self.uses: dict[Quantity, list[Site]] = {}
        self.behind: dict[Quantity, set[Quantity]] = {}  # all that each quantity is worked out from
        self.answers = [self._answer(target) for target in targets]

    def stage(self, step: Quantity | None) -> Stage:
        record = self._graph.records.get(step) if step else None
        return record.reason.stage if record else Stage.CLOSING

    def is_given(self, quantity: Quantity) -> bool:
        return quantity.formula is None or self.stage(quantity) == Stage.DATA

    def as_seen_in(self, steps: Sequence[Quantity], change: Factors) -> Factors:
        """The change that gives these steps the values that they have with `change`, and touches no other."""
        first = [each for each in steps if each.exact and self.behind[each].isdisjoint(steps)]
        sites = [self.definitions[each] for each in first]
        values = self.values_with(sites, [change])[:, 0].tolist()
        return {site: value / site.value for site, value in zip(sites, values, strict=True)}

    def values_with(
        self, wanted: Sequence[Site], changes: Sequence[Factors], pairs: tuple[Indices, Indices] | None = None
    ) -> Array:
        """A row for each of the sites wanted, and a column for each change, or for each pair of them."""
        rows: dict[Site, int] = {}
        edited = [rows.setdefault(site, len(rows)) for change in changes for site in change]
        columns = [column for column, change in enumerate(changes) for _ in change]
        scales = np.ones((len(rows), len(changes)))
        scales[edited, columns] = [factor for change in changes for factor in change.values()]
        values: dict[Site, Array | float] = {}
        with np.errstate(all="ignore"):
            if pairs:
                scales = scales.take(pairs[0], axis=1) * scales.take(pairs[1], axis=1)
            for site in self.sites:
                value = _worked(site, [values[child] for child in site.children])
                values[site] = value * scales[rows[site]] if site in rows else value
        ones = np.ones(scales.shape[1])
        return np.array([values[site] * ones for site in wanted])

    def _answer(self, target: Expr) -> Site:
        """A site of the answer's own, so that a change there leaves the steps that build on it alone."""
        found = self._site(target, None)
        return (
            found if isinstance(found.expr, Quantity) else self._add(Operation("+", (target,)), None, [found])
        )

    def _site(self, expr: Expr, step: Quantity | None) -> Site:
        if isinstance(expr, Quantity):
            if not expr.symbol and expr.formula and not self.is_given(expr):
                return self._site(
                    expr.formula, step
                )  # a number with no name is part of the step that uses it
            use = self._add(expr, step, [self._definition(expr)])
            self.uses[expr].append(use)
            if step:
                self.behind[step] |= {expr, *self.behind[expr]}
            return use
        if isinstance(expr, Operation) and expr.name != "integral":
            return self._add(expr, step, [self._site(arg, step) for arg in expr.args])
        return self._add(expr, step, [])

    def _definition(self, quantity: Quantity) -> Site:
        if quantity not in self.definitions:
            self.uses[quantity], self.behind[quantity] = [], set()
            formula = None if self.is_given(quantity) else quantity.formula
            children = [self._site(formula, quantity)] if formula else []
            self.definitions[quantity] = self._add(quantity, None, children)
        return self.definitions[quantity]

    def _add(self, expr: Expr, step: Quantity | None, children: list[Site]) -> Site:
        if len(self.sites) >= MOST_SITES:
            raise TooLongError
        site = Site(expr, step, children, 0.0, 0.0)
        if isinstance(expr, Quantity):
            site.value, site.length_power = expr.exact, float(expr.unit.dimension.length)
        elif children:
            assert isinstance(expr, Operation)
            site.operation = "/" if expr.name == "slash" else expr.name
            site.exponent = children[1].value if expr.name == "^" else _ROOTS.get(expr.name, 0.0)
            with np.errstate(all="ignore"):
                site.value = float(_worked(site, [child.value for child in children]))
            site.length_power = _length_power(site)
        else:
            site.value = exact(expr)
        for child in children:
            child.parent = site
        self.sites.append(site)
        return site


def _worked(site: Site, children: list[Array | float]) -> Array | float:
    if not children:
        return site.value
    if 0 < site.exponent < 1:
        children = [np.abs(children[0]), *children[1:]]  # a student drops a sign that the calculator refuses
    if isinstance(site.expr, Operation):
        result: Array = OPERATIONS[site.expr.name](*children)
        return result
    return children[0]


def _length_power(site: Site) -> float:
    powers = [child.length_power for child in site.children]
    if site.operation == "*":
        return sum(powers)
    if site.operation == "/":
        return powers[0] - powers[1]
    return powers[0] if site.operation in _OF_LIKE_THINGS else powers[0] * site.exponent
