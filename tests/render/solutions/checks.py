"""What must hold of every worked solution, and problems made to order for the tests."""

import math
import re
from dataclasses import replace
from itertools import pairwise

import yaml

from grader.derivation.expressions.formulas import Quantity, evaluate, quantities
from grader.library.problem import Problem
from grader.marking.numbers import mark_number
from grader.marking.rules import DEFAULT_RULES
from grader.problems.format.fields import Field
from grader.problems.kinds import NumberPart
from grader.problems.variants.instance import read_givens, solved_instance
from grader.quantities.typed.numerals import marks_for
from grader.render.solutions import solution_document
from grader.render.solutions.document import Line, Sentence
from grader.render.solutions.html import to_html
from tests.render.solutions.calculator import amount, calculate, lines_of, redo
from tests.render.solutions.notation_checks import (
    one_value_has_one_printed_form,
    the_answer_is_its_line_without_guard_figures,
    two_things_never_share_a_symbol,
)

_BY_TABLE = re.compile("exact coefficients|coeficientes exatos")
_SEQUELS = re.compile("remaining reaction|reação restante")


def instance_of(parts, givens=None, **rest):
    """`parts` holds (answer, unit) pairs or whole parts. Every given is printed by the statement."""

    givens = givens or {}
    source = {
        "format": 1,
        "title": "A test",
        "statement": "Given " + ", ".join(f"[[{name}]]" for name in givens),
        "params": givens or None,
        "parts": {
            f"p{n}": {
                "ask": "?",
                **(p if isinstance(p, dict) else {"answer": p[0], "unit": p[1] or None, "signed": True}),
            }
            for n, p in enumerate(parts)
        },
        **rest,
    }
    problem = Problem.from_text(
        yaml.safe_dump(source, allow_unicode=True, sort_keys=False), "test"
    ).definition
    return solved_instance(problem, read_givens(problem, Field({})))


def checked(instance, locale="en"):
    """The document, once it has passed every check."""
    document = solution_document(instance, locale)
    assert [part.ask for part in document.parts if not part.derived] == []
    redo(document)
    _nothing_is_used_before_it_is_found(document)
    _each_symbol_stands_for_its_printed_number(document)
    two_things_never_share_a_symbol(document, instance, locale)
    one_value_has_one_printed_form(document)
    for part, told in zip(instance.problem.parts.values(), document.parts, strict=True):
        if isinstance(part, NumberPart):
            _the_answer_is_the_last_line_and_is_right(part, told, instance.expected[part.id], locale)
        elif not _BY_TABLE.search(text_of(document)):
            assert told.answer == part.key_markdown(instance.expected[part.id], locale)
    to_html(document, instance, locale)
    return document


def _nothing_is_used_before_it_is_found(document):
    found = set()
    for line in lines_of(document):
        first = line.pieces[0].tree
        results = [piece.tree for piece in line.pieces if piece.role == "result"]
        defined = {(each.symbol, each.open) for each in (first, *results) if isinstance(each, Quantity)}
        defined = defined if results or getattr(first, "open", False) else set()
        for piece in line.pieces:
            for used in quantities(piece.tree):
                if used.symbol and (used.formula or not used.open):
                    assert (used.symbol, used.open) in found | defined, f"{used.symbol} in {line.latex}"
        found |= defined


def _each_symbol_stands_for_its_printed_number(document):
    """A formula, fed with what was last printed for each symbol, equals the numbers put in for it."""
    known = {}

    def last_printed(quantity):
        return known[quantity.symbol, round(math.log(quantity.unit.factor), 6)]

    for line in lines_of(document):
        for before, piece in pairwise(line.pieces):
            used = quantities(before.tree)
            substitutes = (before.role, piece.role, piece.relation) == ("symbols", "numbers", "=")
            substitutes = substitutes and before is not line.pieces[0]
            if (
                substitutes
                and used
                and all(q.symbol and not q.open for q in used)
                and "J(x)" not in piece.latex
            ):
                value, sizes = (
                    evaluate(before.tree, last_printed),
                    (calculate(t.lstrip("+")) for t in piece.terms),
                )
                # A value that is found twice, as by a check, may differ in its last figure.
                assert abs(calculate(piece.latex) - value) <= 2e-3 * sum(map(abs, sizes)), line.latex
        for piece in line.pieces:
            if piece.role == "result" and isinstance(piece.tree, Quantity):
                value, _, unit = amount(piece.latex)
                own = piece.tree.unit.factor
                known[piece.tree.symbol, round(math.log(own), 6)] = value * unit.factor / own


def _the_answer_is_the_last_line_and_is_right(part, told, key, locale):
    """Where a note says that the table is used, the line agrees with the key that the table gives."""
    words = " ".join(block.text for block in told.blocks if isinstance(block, Sentence))
    marked = mark_number(told.answer, part.marking_key(key, DEFAULT_RULES), part.tolerance, marks_for(locale))
    assert marked.verdict == "correct", told.answer
    if _BY_TABLE.search(words):
        assert part.key_markdown(key, locale) in words
        key = replace(key, value=min(key.alternatives, key=lambda each: abs(abs(each) - abs(marked.value))))
    assert told.answer == part.key_markdown(key, locale)
    ends = _the_last_line_agrees_with_the_key(part, told, key)
    if not part.tolerance.counts_digits:
        the_answer_is_its_line_without_guard_figures(told.answer, ends)


def _the_last_line_agrees_with_the_key(part, told, key):
    """To the key's four figures. Only a check, or the other reaction, may follow that line."""
    wanted = (key.value if part.signed else abs(key.value)) / part.unit.factor
    if part.stock:
        wanted = (
            part.safe_side
            * math.ceil(part.safe_side * key.value / part.stock)
            * part.stock
            / part.unit.factor
        )
    wanted = 0 if abs(key.value) <= 1e-9 * key.scale else wanted
    lines = [block for block in told.blocks if isinstance(block, Line)]
    words = " ".join(block.text for block in told.blocks if isinstance(block, Sentence))
    goes_on = _SEQUELS.search(words) or any(piece.relation not in ("", "=") for piece in lines[-1].pieces)
    ends = [line.pieces[-1] for line in (lines if goes_on else lines[-1:])]
    results = [amount(piece.latex) for piece in ends if piece.role == "result"]
    half_unit = 10.0 ** (math.floor(math.log10(abs(wanted))) - 3) / 2 if wanted else 0
    assert any(
        abs(value - float(f"{wanted:.4g}")) <= half_unit * 1.0001 or math.isclose(value, wanted)
        for value, _, unit in results
        if not value or math.isclose(unit.factor, part.unit.factor)
    ), (wanted, lines[-1].latex)
    return [piece.latex for piece in ends if piece.role == "result"]


def text_of(document):
    """Sentences and lines, one to a row."""
    blocks = [block for part in document.parts for block in part.blocks]
    return "\n".join(
        b.text if isinstance(b, Sentence) else b.latex for b in blocks if isinstance(b, Sentence | Line)
    )
