"""Steps that a reader would otherwise have to supply, and forms that stay as they were derived.

The expected values are closed forms.
"""

import math
import re

import pytest

from grader import Bank
from grader.marking.rules import Rules
from grader.render.plain_text import as_text
from tests.render.solutions.checks import checked, instance_of, text_of
from tests.render.solutions.extremes import bar
from tests.render.solutions.test_bank_solutions import solution
from tests.render.solutions.test_teachers_routes import values

STEPPED = {
    "AB": bar("A", "B", "50 mm", G="80 GPa", length="1 m"),
    "BC": bar("B", "C", "40 mm", G="80 GPa", length="1 m"),
}


def test_a_line_with_a_guard_figure_ends_on_the_answer():
    derived = {"b": {"formula": "a / 3", "unit": "m"}}
    document = checked(instance_of([("b", "m"), ("7 * b", "m")], {"a": "4 m"}, derived=derived))
    assert r"\approx 1.333\,\mathrm{m}" in text_of(document)
    assert text_of(document).count(r"\approx") == 1


def test_a_tie_is_printed_whole_before_it_is_rounded():
    document = checked(Bank.builtin()["drill-pipe"].variant(5).instance)  # 625 × 2.5 + 1200
    assert re.search(r"= 2762\.5\S+ \\approx 276[23]", text_of(document))


@pytest.mark.parametrize("signed", [False, True])
def test_one_torque_on_a_stepped_cantilever_needs_signs_only_if_one_is_asked(signed):
    model = {"members": STEPPED, "fixed": ["A"], "torques": {"C": "T"}}
    parts = [{"answer": "rotation(C)", "unit": "rad", "signed": signed}]
    document = checked(instance_of(parts, {"T": "500 N·m"}, model=model))
    assert ("Signs" in text_of(document)) == signed
    assert text_of(document).count(r"\Sigma") == 1 + signed
    expected = 32 * 500 / (math.pi * 80e9) * (1 / 0.05**4 + 1 / 0.04**4)
    assert values(document)["varphi_C"] == pytest.approx(expected, rel=1e-3)


def test_the_zero_of_a_sloping_diagram_is_worked_out():
    members = {"AB": {**bar("A", "B", "50 mm", G="80 GPa", length="2 m"), "distributed": "t"}}
    model = {"members": members, "fixed": ["A"], "torques": {"B": "-T"}}
    parts = [{"diagram": "torque", "unit": "N·m"}]
    document = checked(instance_of(parts, {"t": "400 N·m/m", "T": "300 N·m"}, model=model))
    assert values(document)["x_0"] == pytest.approx(2 - 300 / 400)


def test_a_load_that_holds_a_free_shaft_is_found_once_by_equilibrium():
    members = {**STEPPED, "BC": {**STEPPED["BC"], "length": "L", "distributed": "-T / L"}}
    parts = [{"answer": "T / L", "unit": "N·m/m"}, {"answer": "tau_max()", "unit": "MPa"}]
    model = {"members": members, "torques": {"A": "T"}}
    text = text_of(checked(instance_of(parts, {"T": "600 N·m", "L": "2 m"}, model=model)))
    assert r"{T} - t\,L = 0" in text
    assert text.count(r"\frac{600}{2}") == 1


@pytest.mark.parametrize(
    ("problem_id", "words"),
    [
        ("two-bolt-circles", r"T_{AB} = n_1\,\tau_{\text{bolt},1}\,A_{s}\,r_{c,1} + n_2"),
        ("bolts-of-two-metals", r"\frac{\tau_{\text{bolt},1}}{G_1\,r_{c,1}} = "),
        ("weight-dropped-on-a-spring", r"F^{2} - 2 W\,F - 2 k\,W\,h = 0"),
        ("shaft-past-yield", r"^{3}}{4 c^{3}}\right)"),
        ("key-length-cv", r"\frac{F_{t}}{b\,l} \le"),
        ("fixed-ends-linear-load", r"\int_{0}^{L/2}"),
        ("diagram-from-the-free-end", r"\frac{T_{BC}\,L_2}{G\,J_{BC}}"),
        ("twist-for-a-bore-stress", r"\frac{D/2}{d/2}"),
        ("largest-bore", r"\frac{d/2}{D/2}"),
        ("rotor-shaft-in-tension", "The minus sign means compression"),
    ],
)
def test_the_step_is_written(problem_id, words):
    assert words in text_of(solution(problem_id))


@pytest.mark.parametrize("problem_id", ["allowable-torque-through-gears", "two-materials-in-series"])
def test_limits_are_numbered_as_they_are_met(problem_id):
    numerals = re.findall(r"T_\{\\text\{(I+)\}\}", text_of(solution(problem_id)))
    assert list(dict.fromkeys(numerals)) == ["I", "II"]


def test_the_answer_has_its_letter_only_where_options_are_offered():
    variant = Bank.builtin()["shortest-torsion-bar"].variant(5)
    for letter in variant.key.values():
        assert f"Answer: ({letter})" in as_text(variant.solution())
    assert "Answer: (" not in as_text(variant.solution("en", Rules(multiple_choice=False)))
