"""Formulas as trees that keep the form in which a person would write them.

The operators tidy only what nobody would write: a term of zero, a factor of one, two minus signs.
"""

from collections.abc import Callable, Iterable, Mapping
from dataclasses import dataclass, field
from fractions import Fraction
from functools import cache, lru_cache, reduce
from typing import Any

import numpy as np

from grader.derivation.expressions.symbols import Symbol
from grader.lazy import cached_property
from grader.quantities.evaluation import ceil
from grader.quantities.units import Unit


class Expr:
    def __add__(self, other: "Expr | int") -> "Expr":
        return total([self, _expr(other)])

    def __radd__(self, other: int) -> "Expr":
        return total([_expr(other), self])

    def __sub__(self, other: "Expr | int") -> "Expr":
        return total([self, -_expr(other)])

    def __neg__(self) -> "Expr":
        negative, size = signed(self)
        return size if negative or self == ZERO else Operation("neg", (self,))

    def __mul__(self, other: "Expr | int") -> "Expr":
        return product([self, _expr(other)])

    def __rmul__(self, other: int) -> "Expr":
        return product([_expr(other), self])

    def __truediv__(self, other: "Expr | int") -> "Expr":
        (minus_above, above), (minus_below, below) = signed(self), signed(_expr(other))
        size = above if below == ONE or above == ZERO else Operation("/", (above, below))
        return -size if minus_above != minus_below else size

    def __rtruediv__(self, other: int) -> "Expr":
        return _expr(other) / self

    def __pow__(self, power: "Expr | int | Fraction") -> "Expr":
        exponent = _expr(power)
        base = signed(self)[1] if power in (2, 4) else self
        return base if exponent == ONE or base in (ZERO, ONE) else Operation("^", (base, exponent))


@dataclass(frozen=True)
class Constant(Expr):
    """An exact number that is not negative."""

    value: Fraction

    def __eq__(self, other: object) -> bool:
        # Every term is compared with zero and every factor with one, and fractions are slow to compare.
        return type(other) is Constant and self.value.as_integer_ratio() == other.value.as_integer_ratio()

    def __hash__(self) -> int:
        return hash(self.value.as_integer_ratio())


@dataclass(frozen=True)
class Letter(Expr):
    """A symbol with no line of its own: π, the coordinate x, or an unknown in an equation."""

    symbol: Symbol


class _Compound(Expr):
    """A formula with arguments. It never changes, so what is read from it is worked out once."""

    args: tuple[Expr, ...]

    @cached_property
    def inner_nodes(self) -> tuple[Expr, ...]:
        return tuple([node for arg in self.args for node in walk(arg)])

    @cached_property
    def quantities(self) -> tuple["Quantity", ...]:
        return tuple({node: None for node in self.inner_nodes if isinstance(node, Quantity)})

    @cached_property
    def exact_value(self) -> float:
        return evaluate(self, lambda quantity: quantity.exact)


@dataclass(frozen=True)
class Operation(_Compound):
    """`name` is + * / ^ neg, `slash` (a quotient on one line), `integral` (over x from 0), or a function."""

    name: str
    args: tuple[Expr, ...]


@dataclass(frozen=True)
class Procedure(_Compound):
    """A value that no formula gives, such as a series or the root of a system."""

    name: str
    args: tuple[Expr, ...]
    compute: Callable[..., Any] = field(compare=False)
    symbol: Symbol = ""


@dataclass(frozen=True, eq=False)
class Quantity(Expr):
    """A named value. It is `open` when it rests on symbols whose numbers the reader does not have."""

    symbol: Symbol  # a quantity with an empty symbol always stands as its number
    unit: Unit
    exact: float  # in `unit`, with nothing rounded on the way
    serial: int
    formula: Expr | None = None  # None for a given or a bare symbol
    reduced: Expr | None = None  # the formula, with its open quantities written out and simplified
    rests_on: frozenset[str] = frozenset()

    @property
    def open(self) -> bool:
        return bool(self.rests_on)

    @property
    def working(self) -> Expr | None:
        """The form into which the numbers go."""
        return self.reduced or self.formula


ZERO, ONE = Constant(Fraction(0)), Constant(Fraction(1))
PI, X = Letter("π"), Letter("x")

OPERATIONS: Mapping[str, Callable[..., Any]] = {
    "+": lambda *terms: sum(terms),
    "*": lambda *factors: reduce(np.multiply, factors),
    "min": lambda *args: reduce(np.minimum, args),
    "max": lambda *args: reduce(np.maximum, args),
    **{"/": np.divide, "slash": np.divide, "^": np.power, "neg": np.negative, "ln": np.log},
    **{"atan": np.arctan, "ceil": ceil},
    **{name: getattr(np, name) for name in ("abs", "sqrt", "cbrt", "sign", "exp", "sin", "cos", "tan")},
}


def constant(value: float | Fraction) -> Expr:
    exact = value if isinstance(value, Fraction) else Fraction(f"{value:.14g}")
    return Operation("neg", (Constant(-exact),)) if exact < 0 else Constant(exact)


def signed(expr: Expr) -> tuple[bool, Expr]:
    """Whether a minus sign stands in front, and what follows it."""
    return (True, expr.args[0]) if isinstance(expr, Operation) and expr.name == "neg" else (False, expr)


def operands(expr: Expr, name: str) -> tuple[Expr, ...]:
    """The terms of a sum or the factors of a product; anything else is its own only one."""
    return expr.args if isinstance(expr, Operation) and expr.name == name else (expr,)


def total(terms: Iterable[Expr]) -> Expr:
    kept: list[Expr] = []
    for term in terms:
        negative, size = signed(term)
        kept += [-each if negative else each for each in operands(size, "+") if each != ZERO]
    return _combined("+", kept, ZERO)


def product(factors: Iterable[Expr]) -> Expr:
    kept: list[Expr] = []
    is_negative = False
    for negative, size in [signed(factor) for factor in factors]:
        is_negative ^= negative
        for each in operands(size, "*"):
            if not isinstance(each, Constant) or each.value not in (0, 1):
                kept.append(each)
            elif not each.value:
                return ZERO
    size = _combined("*", kept, ONE)
    return -size if is_negative else size


def _combined(name: str, args: list[Expr], if_none: Expr) -> Expr:
    if not args:
        return if_none
    return Operation(name, tuple(args)) if len(args) > 1 else args[0]


def slash(above: Expr, below: Expr | int) -> Expr:
    return Operation("slash", (above, _expr(below)))


def integral(integrand: Expr, up_to: Expr) -> Expr:
    return ZERO if ZERO in (integrand, up_to) else Operation("integral", (integrand, up_to))


def extreme(name: str, args: Iterable[Expr]) -> Expr:
    """The least or the largest of the arguments, as `name` is min or max."""
    distinct = tuple(dict.fromkeys(args))
    return Operation(name, distinct) if len(distinct) > 1 else distinct[0]


def magnitude(expr: Expr) -> Expr:
    """The absolute value, with bars only where they change something, or might."""
    size = signed(expr)[1]
    return Operation("abs", (size,)) if exact(size) < 0 or may_turn(written_out(size)) else size


def may_turn(expr: Expr) -> bool:
    """Whether open symbols could change its sign. Differences of sizes, as in D⁴ − d⁴, keep theirs."""
    for node in walk(expr):
        if isinstance(node, Operation) and node.name == "+" and rests_on(node):
            kinds = [each.unit.dimension for each in quantities(node)]
            if len({exact(term) < 0 for term in node.args}) > 1 and any(k.force or k.angle for k in kinds):
                return True
    return False


def walk(expr: Expr) -> tuple[Expr, ...]:
    """Every node, without entering the quantities' own formulas."""
    return (expr, *expr.inner_nodes) if isinstance(expr, _Compound) else (expr,)


def quantities(expr: Expr | None) -> list[Quantity]:
    if isinstance(expr, _Compound):
        return list(expr.quantities)
    return [expr] if isinstance(expr, Quantity) else []


def sources(formulas: Iterable[Expr | None]) -> set[Quantity]:
    """Every quantity whose number goes into these formulas, directly or through others."""
    found: set[Quantity] = set()
    waiting = list(formulas)
    while waiting:
        new = set(quantities(waiting.pop())) - found
        found |= new
        waiting += (each.working for each in new)
    return found


def rests_on(expr: Expr) -> frozenset[str]:
    return frozenset([name for each in quantities(expr) for name in each.rests_on])


def replaced(expr: Expr, change: Callable[[Quantity], Expr]) -> Expr:
    if isinstance(expr, Quantity):
        return change(expr)
    if isinstance(expr, Operation):
        return Operation(expr.name, tuple(replaced(arg, change) for arg in expr.args))
    return expr


def written_out(expr: Expr) -> Expr:
    """Replace each open quantity, and each that came to a pure number, by its reduced form."""
    if not any(each.reduced for each in quantities(expr)):
        return expr
    return replaced(expr, lambda q: q.reduced if q.reduced and (q.open or not quantities(q.reduced)) else q)


def evaluate(expr: Expr, value_of: Callable[[Quantity], float]) -> float:
    """Return the formula's value, which is inf or NaN where a calculator would refuse."""

    def value(node: Expr, x: Any) -> Any:
        if isinstance(node, Quantity):
            return np.float64(value_of(node))
        if isinstance(node, Constant):
            return np.float64(node.value)
        if isinstance(node, Procedure):
            return node.compute(*(value(arg, x) for arg in node.args))
        if not isinstance(node, Operation):
            return np.pi if node == PI else x
        if node.name == "integral":
            points, weights = _gauss()
            length = value(node.args[1], x)
            return length * np.sum(weights * value(node.args[0], points * length))
        return OPERATIONS[node.name](*[value(arg, x) for arg in node.args])

    with np.errstate(all="ignore"):
        found = value(expr, np.nan)
    return float(found if isinstance(found, float) else np.ravel(found)[0])


def exact(expr: Expr) -> float:
    if isinstance(expr, _Compound):
        return expr.exact_value
    if isinstance(expr, Quantity):
        return float(expr.exact)
    return float(expr.value) if isinstance(expr, Constant) else np.pi if expr == PI else np.nan


def _expr(value: Expr | int | Fraction) -> Expr:
    return value if isinstance(value, Expr) else _number(value)


@lru_cache(maxsize=1024)
def _number(value: int | Fraction) -> Expr:
    return constant(Fraction(value))


@cache
def _gauss() -> tuple[Any, Any]:
    points, weights = np.polynomial.legendre.leggauss(96)
    return (points + 1) / 2, weights / 2
