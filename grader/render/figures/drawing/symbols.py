"""Symbols and formulas set on one line, as SVG text can hold them."""

import unicodedata
from collections.abc import Callable, Iterator
from functools import lru_cache
from xml.etree.ElementTree import Element, ParseError, fromstring

from grader.quantities.precedence import ATOM, POWER, PRECEDENCE, PRODUCT, QUOTIENT, SUM
from grader.quantities.printing import number_text, symbol_latex
from grader.quantities.tree import Call, Name, Negate, Node, Number
from grader.render.figures.drawing.text import Run, Runs, shortened
from grader.render.maths import MathsError, mathml

# Labels write ab/c and a/b/c with no brackets, bracket a compound denominator, and raise exponents.
_PRECEDENCE = PRECEDENCE | {
    "*": (PRODUCT, QUOTIENT, PRODUCT),
    "/": (QUOTIENT, ATOM, QUOTIENT),
    "^": (ATOM, SUM, POWER),
}
_SCRIPTS = {"msub": (0, -1), "msup": (0, 1), "msubsup": (0, -1, 1)}
_ACCENTS = {"¯": "\u0304", "‾": "\u0304", "^": "\u0302", "ˆ": "\u0302", "˙": "\u0307", "~": "\u0303"}


@lru_cache(maxsize=1024)
def symbol(name: str, latex: str | None = None) -> Runs:
    """Set a name as its symbol. The author's `latex` overrides it, unless that cannot be typeset."""
    for source in (latex, symbol_latex(name)):
        try:
            if source and (runs := tuple(_runs(fromstring(mathml(source.strip("$"))), 0))):
                return runs
        except (MathsError, ParseError):
            continue
    return (Run(shortened(name), italic=True),)


def subscripted(name: str, below: str) -> Runs:
    return (*symbol(name), Run(shortened(below), italic=True, level=-1))


def formula(node: Node, symbol_of: Callable[[str], Runs], locale: str) -> Runs:
    """Set a formula such as 2d, L − x or 2L/3 on one line, with only the brackets that it needs."""

    def side(inner: Node, at_least: int = SUM) -> Runs:
        runs, binding = typeset(inner)
        return runs if binding >= at_least else (Run("("), *runs, Run(")"))

    def typeset(node: Node) -> tuple[Runs, int]:
        if isinstance(node, Name):
            runs = (Run("π", italic=True),) if node.name == "pi" else symbol_of(node.name)
            return runs, QUOTIENT if Run("/") in runs else ATOM
        if isinstance(node, Number):
            text, binding = number_text(node, locale)
            return (Run(text.replace("-", "−")),), binding
        if isinstance(node, Negate):
            return (Run("−"), *side(node.operand, QUOTIENT)), SUM
        if isinstance(node, Call):
            if node.name == "sqrt":
                return (Run("√"), *side(node.args[0], ATOM), Run(" ")), PRODUCT
            listed = [run for arg in node.args for run in (Run("; "), *side(arg))][1:]
            return (Run(f"{node.name}("), *listed, Run(")")), ATOM
        left_needs, right_needs, binding = _PRECEDENCE.get(node.op, _PRECEDENCE["+"])
        left = side(node.left, left_needs)
        if node.op == "*":
            right, last = typeset(node.right)
            if last < right_needs:
                right, last = (Run("("), *right, Run(")")), ATOM
            dot = [Run("·")] if right[0].text[0].isdigit() else []
            # A product that ends in a quotient is one too: a further factor would join its denominator.
            return (*left, *dot, *right), min(binding, last)
        right = side(node.right, right_needs)
        if node.op != "^":
            return (*left, Run("/" if node.op == "/" else f" {node.op.replace('-', '−')} "), *right), binding
        if any(run.level > 0 for run in right):  # text can be raised only once
            return (*left, Run("^("), *right, Run(")")), binding
        return (*left, *(run._replace(level=1) for run in right)), binding

    return side(node)


def _runs(element: Element, level: int) -> Iterator[Run]:
    children = list(element)
    if element.tag in _SCRIPTS:
        for child, shift in zip(children, _SCRIPTS[element.tag], strict=False):
            yield from _runs(child, level or shift)
    elif element.tag == "mfrac":
        yield from (*_runs(children[0], level), Run("/", level=level), *_runs(children[1], level))
    elif element.tag == "mover" and (base := list(_runs(children[0], level))):
        accent = children[1].text or ""
        yield from (*base[:-1], base[-1]._replace(text=base[-1].text + _ACCENTS.get(accent, accent)))
    elif children:
        for child in children:
            yield from _runs(child, level)
    elif text := unicodedata.normalize("NFKC", element.text or ""):
        italic = element.tag == "mi" and len(text) == 1 and element.get("mathvariant") != "normal"
        yield Run(text, italic, 0 if text in "′′′" else level)
