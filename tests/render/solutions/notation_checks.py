"""What must hold of the symbols and the numbers of a whole solution, as a reader sees them."""

import math
import re
from decimal import ROUND_HALF_DOWN, ROUND_HALF_UP, Context, Decimal

from grader.derivation.expressions.formulas import Quantity, quantities
from grader.derivation.expressions.symbols import Given
from grader.render.solutions.wording import Wording
from tests.render.solutions.calculator import amount, lines_of


def _as_seen(latex):
    return re.sub(r"\\(text|mathrm|left|right|,)|[{} ]", "", latex)


def two_things_never_share_a_symbol(document, instance, locale):
    """Two givens are two things even where their values agree. Results are told apart by their values."""
    notation, meanings = Wording(instance.problem, locale).notation, {}
    for line in lines_of(document):
        for each in (q for piece in line.pieces for q in quantities(piece.tree) if q.symbol):
            symbol = _as_seen(notation.latex(each.symbol))
            first = meanings.setdefault(symbol, each)
            if isinstance(first.symbol, Given) and isinstance(each.symbol, Given):
                assert first.symbol == each.symbol, f"{symbol} in {line.latex}"
            assert first.unit.dimension.matches(each.unit.dimension), f"{symbol} in {line.latex}"
            # A design tries its unknown at each limit, where a stop may be open that is closed in the end.
            if not (instance.problem.physics.design and (first.open or each.open)):
                values = (q.exact * q.unit.factor for q in (first, each))
                assert math.isclose(*values, rel_tol=1e-5), f"{symbol} in {line.latex}"


def one_value_has_one_printed_form(document):
    """In any one unit, a result has the same digits wherever it stands, and under whatever symbol."""
    printed = {}
    for line in lines_of(document):
        for piece in line.pieces:
            if piece.role == "result" and isinstance(piece.tree, Quantity) and piece.tree.formula:
                own, digits, unit = piece.tree, piece.latex.removeprefix("-"), amount(piece.latex)[2].symbol
                for name in filter(None, (own.symbol, f"{abs(own.exact):.9g}")):
                    assert printed.setdefault((name, own.unit, unit), digits) == digits, line.latex


def the_answer_is_its_line_without_guard_figures(answer, results):
    """A result that ends in an exact 5 may be rounded either way, since the key's own may be a tie."""
    digits, power = re.match(r"(-?[\d.,]+)(?:×10([⁻⁰¹²³⁴-⁹]+))?", answer).groups("0")
    power = power.translate(str.maketrans("⁻⁰¹²³⁴⁵⁶⁷⁸⁹", "-0123456789"))
    key = Decimal(digits.replace(",", ".")).scaleb(int(power))
    figures = max(4, len(key.normalize().as_tuple().digits))
    shortened = [
        Context(prec=figures, rounding=way).plus(Decimal(repr(amount(each)[0])))
        for each in results
        for way in (ROUND_HALF_UP, ROUND_HALF_DOWN)
    ]
    assert key in shortened, (answer, results)
