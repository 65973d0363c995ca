"""Formulas in LaTeX, either in symbols or with the numbers put in."""

import re
from collections.abc import Callable
from dataclasses import dataclass, replace
from itertools import pairwise

from grader.derivation.expressions.formulas import (
    PI,
    Constant,
    Expr,
    Letter,
    Operation,
    Procedure,
    Quantity,
    operands,
    signed,
)
from grader.derivation.expressions.symbols import Symbol
from grader.languages import LANGUAGES
from grader.quantities import dimensions as dims
from grader.quantities.precedence import ATOM, POWER, PRODUCT, QUOTIENT, SUM
from grader.quantities.printing import format_number
from grader.quantities.units import SUPERSCRIPTS, Unit

_IN_MILLIONTHS = (dims.FLEXIBILITY, dims.SECOND_MOMENT, dims.AREA)
_LOWERED = {raised: plain for plain, raised in SUPERSCRIPTS.items()}
_BEGINS_WITH_DIGIT = re.compile(r"(\\frac\{)?\d")


def number(value: float, locale: str, unit: Unit | None = None) -> str:
    """Every figure that `value` has, with a power of ten wherever a key would have one.

    In a `unit` whose values are mostly millionths, 0.000158 is 158×10⁻⁶ too, so that a sum has one form.
    """
    if unit and unit.dimension in _IN_MILLIONTHS and 1e-4 <= abs(value) < 1e-3:
        return number(value * 1e6, locale) + r" \times 10^{-6}"
    digits, _, power = format_number(value, locale, 12).partition("×10")
    raised = rf" \times 10^{{{power.translate(_LOWERED)}}}" if power else ""
    return digits.replace(",", "{,}") + raised


@dataclass(frozen=True)
class Typesetter:
    """With `numbers`, every quantity that is not open stands as its printed value."""

    locale: str
    symbol: Callable[[Symbol], str]
    printed: Callable[[Quantity], float]
    numbers: bool
    in_fraction: bool = False  # where a second fraction is written with a slash

    def terms(self, expr: Expr) -> tuple[str, ...]:
        """The terms of a sum, each with its sign."""
        first, *rest = operands(expr, "+")
        signs = map(signed, rest)
        later = (f"{'-' if minus else '+'} {self._within(size, QUOTIENT)}" for minus, size in signs)
        return (self._set(first)[0], *later)

    def _within(self, expr: Expr, binding: int) -> str:
        text, own = self._set(expr)
        return text if own >= binding else rf"\left({text}\right)"

    def _set(self, expr: Expr) -> tuple[str, int]:
        """The LaTeX, and how tightly it binds."""
        if isinstance(expr, Quantity) and (not expr.symbol or (self.numbers and not expr.open)):
            return self._number(self.printed(expr), expr.unit)
        if isinstance(expr, Quantity | Letter):
            text = self.symbol(expr.symbol)
            return text, POWER if re.search(r"[\^'(]", text) else ATOM
        if isinstance(expr, Constant):
            above, below = expr.value.as_integer_ratio()
            if 10**15 % below:
                return rf"\frac{{{above}}}{{{below}}}", POWER
            return self._number(float(expr.value))
        if isinstance(expr, Procedure):
            return self.symbol(expr.symbol), ATOM
        assert isinstance(expr, Operation)
        return self._operation(expr)

    def _number(self, value: float, unit: Unit | None = None) -> tuple[str, int]:
        text = number(value, self.locale, unit)
        return text, SUM if value < 0 else QUOTIENT if "times" in text else ATOM

    def _operation(self, expr: Operation) -> tuple[str, int]:
        first, last = expr.args[0], expr.args[-1]
        match expr.name:
            case "+":
                return " ".join(self.terms(expr)), SUM
            case "neg":
                return "-" + self._within(first, QUOTIENT), SUM
            case "*":
                return self._product(expr.args), PRODUCT
            case "/" if not self.in_fraction:
                inside = replace(self, in_fraction=True)
                return rf"\frac{{{inside._set(first)[0]}}}{{{inside._set(last)[0]}}}", POWER
            case "/" | "slash":
                return f"{self._within(first, PRODUCT)}/{self._within(last, POWER)}", QUOTIENT
            case "^":
                return self._power(first, last), POWER
            case "integral":
                limit, integrand = self._set(last)[0], self._within(first, PRODUCT)
                return rf"\int_{{0}}^{{{limit}}} {integrand}\,d{self.symbol('x')}", QUOTIENT
            case "abs":
                if isinstance(first, Quantity) and not first.open and (self.numbers or not first.symbol):
                    return self._number(abs(self.printed(first)), first.unit)
                return rf"\left|{self._set(first)[0]}\right|", ATOM
            case "sqrt" | "cbrt":
                return rf"\sqrt{'[3]' if expr.name == 'cbrt' else ''}{{{self._set(first)[0]}}}", POWER
            case "ceil":
                return rf"\left\lceil {self._set(first)[0]}\right\rceil", ATOM
        language = LANGUAGES[self.locale]
        args = rf"{language.list_separator}\; ".join(self._set(arg)[0] for arg in expr.args)
        name = "arctan" if expr.name == "atan" else language.maths_names.get(expr.name, expr.name)
        return rf"\operatorname{{{name}}}\left({args}\right)", PRODUCT

    def _product(self, factors: tuple[Expr, ...]) -> str:
        first, *rest = (
            self._within(each, POWER if operands(each, "*") != (each,) else PRODUCT) for each in factors
        )
        for (before, factor), after in zip(pairwise(factors), rest, strict=True):
            if self.numbers:
                is_number = after.startswith(("\\left", "\\frac", "\\sqrt")) or after[0].isdigit()
                dotted = is_number or (factor == PI and not isinstance(before, Constant))
            else:
                dotted = bool(_BEGINS_WITH_DIGIT.match(after))
            if dotted:
                first += rf" \cdot {after}"
            elif isinstance(before, Constant) or after.startswith(r"\left("):
                first += f" {after}"
            else:
                first += rf"\,{after}"
        return first

    def _power(self, base: Expr, exponent: Expr) -> str:
        if isinstance(exponent, Constant) and exponent.value.denominator > 1:
            above, below = exponent.value.as_integer_ratio()
            if above == 1 and below < 10:
                return rf"\sqrt{f'[{below}]' if below > 2 else ''}{{{self._set(base)[0]}}}"
            if 10**15 % below:
                return f"{self._within(base, ATOM)}^{{{above}/{below}}}"
        return f"{self._within(base, ATOM)}^{{{self._set(exponent)[0]}}}"
