"""Numbers, quantities and formulas as they are shown. Whatever is printed as text reads back."""

import math
import re
from decimal import ROUND_HALF_UP, Context, Decimal
from functools import lru_cache
from html.entities import name2codepoint

from grader.languages import LANGUAGES
from grader.quantities.dimensions import Dimension
from grader.quantities.precedence import ATOM, POWER, PRECEDENCE, PRODUCT, QUOTIENT, SUM
from grader.quantities.tree import Call, Compare, Name, Negate, Node, Number
from grader.quantities.units import FROM_SUPERSCRIPTS, SUPERSCRIPTS, Unit

_LETTERS = """alpha beta gamma delta epsilon zeta eta theta kappa lambda mu nu xi pi rho sigma tau phi chi psi
    omega Gamma Delta Theta Lambda Sigma Phi Psi Omega"""
GREEK = {name: chr(name2codepoint[name]) for name in _LETTERS.split()}
_GREEK_NAMES = {letter: name for name, letter in GREEK.items()}
_COMPARISONS = {"<": "<", ">": ">", "<=": r"\le", ">=": r"\ge", "==": "="}
_BEGINS_WITH_DIGIT = re.compile(r"\d|\\frac\{\d")
# A fraction bar and a raised exponent group their operands without brackets.
_LATEX_PRECEDENCE = {**PRECEDENCE, "/": (SUM, SUM, POWER), "^": (ATOM, SUM, POWER)}


def format_number(value: float, locale: str = "en", figures: int | None = 4) -> str:
    """Print `value` to so many significant figures, rounding halves up, or in full if `figures` is None.

    Trailing zeros are dropped and digits are never grouped. Outside 0.0001 to 999999 it takes a power
    of ten that is a multiple of three: 171.8×10⁻⁹.
    """
    if not math.isfinite(value):
        return str(value)
    if value == 0:
        return "0"
    # Fourteen figures shed the noise of a change of unit, which would also tip a rounding at ...5.
    return _rounded(f"{value:.14g}", locale, figures)


@lru_cache(maxsize=4096)
def _rounded(digits: str, locale: str, figures: int | None) -> str:
    """A page prints each given in its statement, its figure and its data, and classmates share most."""
    number = Decimal(digits)
    if figures is not None:
        number = Context(prec=figures, rounding=ROUND_HALF_UP).plus(number)
    power = 0 if -4 <= number.adjusted() < 6 else number.adjusted() // 3 * 3
    text = LANGUAGES[locale].decimal(f"{number.scaleb(-power).normalize():f}")
    return f"{text}×10{str(power).translate(SUPERSCRIPTS)}" if power else text


def format_quantity(si_value: float, unit: Unit, locale: str = "en", figures: int | None = 4) -> str:
    """Print an SI value in `unit`, such as "27,92 MPa" or "2.229°"."""
    return with_unit(format_number(si_value / unit.factor, locale, figures), unit.symbol)


def with_unit(number: str, symbol: str) -> str:
    return f"{number} {symbol}" if symbol and symbol[0] != "°" else number + symbol


def si_symbol(dimension: Dimension) -> str:
    """Print a dimension in newtons, metres and seconds, such as "N·m⁻²". A pure number has no symbol."""
    factors = []
    for base, n in dimension.powers.items():
        raised = str(n).translate(SUPERSCRIPTS) if n == int(n) else f"^({n})"
        if base != "rad":
            factors.append(base if n == 1 else base + raised)
    return "·".join(factors)


def number_latex(value: float, locale: str = "en", figures: int | None = 4) -> str:
    return _raised(format_number(value, locale, figures).replace(",", "{,}").replace("×", r" \times "))


def unit_latex(unit: Unit) -> str:
    """Return a unit in LaTeX, with the space that goes before it."""
    if not unit.symbol:
        return ""
    text = _raised(unit.symbol).replace("·", r"{\cdot}").replace("%", r"\%").replace("°", r"{}^{\circ}")
    return ("" if unit.symbol[0] == "°" else r"\,") + rf"\mathrm{{{text.replace('µ', 'μ')}}}"


@lru_cache(maxsize=1024)
def symbol_latex(name: str) -> str:
    """Return a name's symbol: `tau_allow`, `d1` and `T_B` get subscripts, and `metal.G` is G."""
    name = name.rpartition(".")[2]
    base, _, below = name.strip("_").partition("_")
    if numbered := re.fullmatch(r"(\D+)(\d+)", base):
        base, below = numbered[1], f"{numbered[2]}_{below}".rstrip("_")
    elif not below and re.fullmatch(r"[A-Za-z][A-Z]{1,2}|[A-Z][a-z]", base) and base not in GREEK:
        base, below = base[0], base[1:]
    subscript = ",".join(_letters(part) for part in below.split("_") if part)
    return f"{_letters(base)}_{{{subscript}}}" if subscript else _letters(base)


def formula_latex(node: Node, locale: str = "en") -> str:
    """Print a formula in LaTeX, with fractions built up and only the brackets that it needs."""
    return _latex(node, locale)[0]


def formula_text(node: Node, locale: str = "en") -> str:
    """Print a formula on one line with nothing left to guess, such as "16·T/(π·d³)"."""
    return _text(node, locale)[0]


def number_text(node: Number, locale: str) -> tuple[str, int]:
    """Return a formula's number with its unit, on one line, and how tightly it holds together."""
    text = with_unit(format_number(node.magnitude, locale, None), node.unit.symbol if node.unit else "")
    if node.magnitude < 0 or node.unit:
        return text, SUM
    return text, PRODUCT if "×" in text else ATOM


def _text(node: Node, locale: str) -> tuple[str, int]:
    def side(inner: Node, at_least: int = SUM) -> str:
        text, binding = _text(inner, locale)
        return text if binding >= at_least else f"({text})"

    if isinstance(node, Name):
        base, bar, below = node.name.partition("_")
        return GREEK.get(base, base) + bar + below, ATOM
    if isinstance(node, Number):
        text, binding = number_text(node, locale)
        return text, SUM if "×" in text else binding
    if isinstance(node, Negate):
        return "-" + side(node.operand, QUOTIENT), SUM
    if isinstance(node, Call):
        name = "arctan" if node.name == "atan" else node.name  # typed back, atan could be a·tan
        return f"{name}({', '.join(side(arg) for arg in node.args)})", ATOM
    left_needs, right_needs, binding = PRECEDENCE.get(node.op, PRECEDENCE["+"])
    left, right = side(node.left, left_needs), side(node.right, right_needs)
    # A raised zero would read back as a degree sign.
    if node.op == "^" and right.isdigit() and right != "0":
        return left + right.translate(SUPERSCRIPTS), binding
    return left + {"*": "·", "/": "/", "^": "^"}.get(node.op, f" {node.op} ") + right, binding


def _raised(text: str) -> str:
    return re.sub("[⁻⁰¹²³⁴-⁹]+", lambda run: f"^{{{run[0].translate(FROM_SUPERSCRIPTS)}}}", text)


def _letters(word: str) -> str:
    word = _GREEK_NAMES.get(word, word)
    if word in GREEK:
        return r"\var" + word if word in ("phi", "epsilon") else "\\" + word
    return word if len(word) == 1 or word.isdigit() or word.isupper() else rf"\mathrm{{{word}}}"


def _latex(node: Node, locale: str) -> tuple[str, int]:
    """Return the LaTeX, and how tightly it holds together."""

    def side(inner: Node, at_least: int = SUM) -> str:
        text, binding = _latex(inner, locale)
        return text if binding >= at_least else rf"\left({text}\right)"

    match node:
        case Number():
            text = number_latex(node.magnitude, locale, None) + (unit_latex(node.unit) if node.unit else "")
            if node.magnitude < 0:
                return text, SUM
            return text, PRODUCT if "\\" in text else ATOM
        case Name():
            return symbol_latex(node.name), ATOM
        case Negate():
            return "-" + side(node.operand, QUOTIENT), SUM
        case Compare():
            return f"{side(node.left)} {_COMPARISONS[node.op]} {side(node.right)}", SUM
        case Call():
            return _call_latex(node.name, ", ".join(side(arg) for arg in node.args)), POWER
    left_needs, right_needs, binding = _LATEX_PRECEDENCE[node.op]
    if node.op == "*" and isinstance(node.left, Negate | Number):
        left_needs = SUM  # a product may begin with a minus sign
    left, right = side(node.left, left_needs), side(node.right, right_needs)
    if node.op == "*":
        dotted = _BEGINS_WITH_DIGIT.match(right) or (isinstance(node.left, Number) and node.left.unit)
        return left + (r" \cdot " if dotted else " ") + right, SUM if left[0] == "-" else binding
    built_up = {"/": rf"\frac{{{left}}}{{{right}}}", "^": f"{left}^{{{right}}}"}
    return built_up.get(node.op, f"{left} {node.op} {right}"), binding


def _call_latex(name: str, args: str) -> str:
    if name in ("sqrt", "cbrt"):
        return rf"\sqrt{'[3]' if name == 'cbrt' else ''}{{{args}}}"
    if name == "abs":
        return rf"\left|{args}\right|"
    if name == "ceil":
        return rf"\left\lceil {args}\right\rceil"
    if name == "atan":
        return rf"\arctan\left({args}\right)"
    head = "\\" + name if name in ("min", "max", "ln", "exp", "sin", "cos", "tan") else symbol_latex(name)
    return rf"{head}\left({args}\right)" if args else head
