"""Simplifying and rearranging formulas in open symbols."""

from collections.abc import Iterator, Sequence
from fractions import Fraction
from itertools import product as every_choice
from typing import Any

from grader.derivation.expressions.formulas import (
    Expr,
    Operation,
    Quantity,
    constant,
    operands,
    signed,
    total,
    walk,
)
from grader.derivation.expressions.sympy_forms import (
    TooHardError,
    bounded,
    cancelled,
    kept,
    load_sympy,
    shortest,
    spread_out,
    tidy,
)
from grader.derivation.expressions.sympy_translation import LONGEST, Translation, size

__all__ = ["Abbreviation", "TooHardError", "balanced", "cost", "linear_in", "roots", "simplified", "size"]


def cost(expr: Expr) -> int:
    """A rough measure of the work of simplifying. A formula with no sum in it is next to none."""
    has_sum = any(isinstance(each, Operation) and each.name == "+" for each in walk(expr))
    return min(size(expr), LONGEST) ** (2 if has_sum else 1)


def simplified(expr: Expr, unknowns: frozenset[str], names: Sequence["Abbreviation"] = ()) -> Expr:
    """The shortest of the usual forms. Bars stay where the sign rests on one of `unknowns`."""
    symbols = Translation(unknowns)
    found = tidy(symbols.encode(expr))
    for name, meaning, to_remove in names:
        gone = {symbols.of(each) for each in to_remove}
        whole = symbols.encode(meaning)
        if not found.free_symbols & whole.free_symbols:
            continue
        for power in (1, -1):
            rest = tidy(found / whole**power)
            if not rest.free_symbols or (found.free_symbols & gone and not rest.free_symbols & gone):
                found = rest * symbols.encode(name) ** power
                break
    return symbols.decode(found)


# A symbol such as J, what it stands for, and the symbols that it is meant to replace.
Abbreviation = tuple[Quantity, Expr, tuple[Quantity, ...]]


def linear_in(expr: Expr, unknown: Quantity) -> tuple[Expr, Expr] | None:
    """The slope and the constant term, each multiplied out, if the formula is linear."""
    symbols = Translation(unknown.rests_on)
    found, x = symbols.encode(expr), symbols.of(unknown)
    slope = _slope(found, x)
    if slope is None or unknown.exact < 0:
        return None
    per_unknown, rest = _spread_line(found, slope, x)
    return symbols.decode(per_unknown), symbols.decode(rest)


@kept
def _slope(found: Any, x: Any) -> Any:
    """The derivative, or None if it is not constant."""
    slope = cancelled(found.diff(x)) if not found.has(load_sympy().Abs) else x
    return None if x in slope.free_symbols else slope


@kept
def _spread_line(found: Any, slope: Any, x: Any) -> tuple[Any, Any]:
    return spread_out(slope), spread_out(found.subs(x, 0))


def balanced(terms: Sequence[Expr]) -> tuple[Expr, Expr]:
    """The equation Σ terms = 0 without the factors common to all, with the negative terms on the right.

    Two terms are also multiplied across, which leaves no fraction.
    """
    sympy, symbols = load_sympy(), Translation(frozenset())
    found = [tidy(symbols.encode(term)) for term in terms]
    numbers, rests = zip(*(each.as_coeff_Mul() for each in found), strict=True)
    powers = [rest.as_powers_dict() for rest in rests]
    shared = (base**power for base, power in powers[0].items() if all(p.get(base) == power for p in powers))
    common = abs(sympy.gcd(list(numbers))) * sympy.Mul(*shared)
    if len(found) == 2:
        above, below = sympy.fraction(-found[0] / found[1])
        return symbols.decode(above), symbols.decode(below)
    cleared = [symbols.decode(each / common) for each in found]
    return total(t for t in cleared if not signed(t)[0]), total(-t for t in cleared if signed(t)[0])


def roots(left: Expr, right: Expr, unknown: Quantity) -> Iterator[Expr]:
    """Formulas for the unknown that may make both sides equal, if it is a power law or a quadratic.

    Each sense of every pair of bars gives its own, so the caller has to try them.
    """
    symbols = Translation(unknown.rests_on)
    for power, forms in _solutions(symbols.encode(left), symbols.encode(right), symbols.of(unknown)):
        candidates = [symbols.decode(each) for each in forms]
        if len(candidates) == 2:
            half, last = candidates
            reach = (half**2 - last) ** Fraction(1, 2)
            candidates = [half + reach, half - reach]
        for candidate in candidates:
            root = candidate ** Fraction(1, power)
            yield -root if unknown.exact < 0 else root


def quadratic_with_root(root: Expr, unknown: Expr) -> Expr | None:
    """The left side of x² − 2px + q = 0, if the root is p ± √(p² − q) as `roots` writes it."""
    *terms, reach = operands(root, "+")
    half, under = total(terms), operands(signed(reach)[1], "^")
    if not terms or under[1:] != (constant(Fraction(1, 2)),):
        return None
    square, *rest = operands(under[0], "+")
    return unknown**2 - 2 * half * unknown - total(rest) if square == half**2 else None


@kept
def _solutions(left: Any, right: Any, x: Any) -> tuple[tuple[int, tuple[Any, ...]], ...]:
    """Each is a power n, and then either u = xⁿ itself, or the p and q of u² − 2pu + q = 0."""
    sympy, difference = load_sympy(), bounded(left - right)
    bars = sorted(difference.atoms(sympy.Abs), key=str)
    if len(bars) > 2:
        return ()
    found: list[tuple[int, tuple[Any, ...]]] = []
    for senses in every_choice((1, -1), repeat=len(bars)):
        plain = difference.xreplace(
            {bar: sense * bar.args[0] for bar, sense in zip(bars, senses, strict=True)}
        )
        above = _without_root(sympy.numer(cancelled(plain)), x)
        if not above.is_polynomial(x):
            continue
        terms = sympy.Poly(above, x).terms()
        powers = [power - terms[-1][0][0] for (power,), _ in terms]
        factors = [factor for _, factor in terms]
        if len(terms) == 2:
            ratio = -factors[1] / factors[0]
            form = shortest([spread_out(ratio), tidy(ratio)], split=powers[0] > 1)
            found.append((powers[-2], (shortest([form, *_isolated(plain, x, powers[0])]),)))
        elif len(terms) == 3 and powers[0] == 2 * powers[1]:
            found.append((powers[-2], (tidy(-factors[1] / 2 / factors[0]), tidy(factors[2] / factors[0]))))
    return tuple(found)


def _without_root(difference: Any, x: Any) -> Any:
    """Turn a + b√u into a² − b²u, if x stands under just one square root. This may add a false root."""
    sympy = load_sympy()
    found = [each for each in difference.atoms(sympy.Pow) if each.exp == sympy.S.Half and each.has(x)]
    if len(found) != 1:
        return difference
    (root,) = found
    return bounded(sympy.expand(difference * difference.xreplace({root: -root})))


def _isolated(difference: Any, x: Any, power: int) -> list[Any]:
    """That power of x with nothing multiplied out, if it is a factor of one term and in no other."""
    rest, term = difference.as_independent(x, as_Add=True)
    factor, raised = term.as_independent(x, as_Add=False)
    if rest == 0 or raised not in (x**power, x**-power):
        return []
    return [-rest / factor if raised == x**power else -factor / rest]
