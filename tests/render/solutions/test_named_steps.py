"""Steps that say what they are about, under symbols that mean one thing. Expected values are closed forms."""

import math
import re

import pytest

from grader import Bank
from grader.render.plain_text import as_text
from grader.render.solutions import solution_document
from grader.render.solutions.document import Sentence
from tests.render.solutions.checks import checked, instance_of, text_of
from tests.render.solutions.extremes import bar
from tests.render.solutions.test_teachers_routes import values


def variant(name):
    return Bank.builtin()[name].variant(8).instance


@pytest.mark.parametrize("name", ["smallest-fillet", "stepped-shaft-power-hp"])
def test_a_reading_of_the_chart_is_typeset_as_mathematics(name):
    blocks = [block for part in solution_document(variant(name), "pt-BR").parts for block in part.blocks]
    prose = " ".join(block.text for block in blocks if isinstance(block, Sentence))
    assert "{,}" in prose
    assert "{" not in re.sub(r"\$[^$]+\$", "", prose)


def test_a_segment_and_a_spring_in_series_are_combined_before_the_paths_are_added():
    members = {name: bar(*name, "50 mm", G="80 GPa", length="1 m") for name in ("AB", "BC")}
    model = {"members": members, "fixed": ["A"], "springs": {"C": "k"}, "torques": {"B": "1 kN·m"}}
    document = checked(instance_of([("stiffness(B)", "N·m/rad")], {"k": "20000 N·m/rad"}, model=model))
    segment = 80e9 * math.pi * 0.05**4 / 32
    series = segment * 20000 / (segment + 20000)
    assert "is in series with $BC$" in text_of(document)
    for expected in (series, segment + series):
        assert any(value == pytest.approx(expected, rel=1e-3) for value in values(document).values())


def test_a_taper_with_an_end_called_d_has_another_letter_for_its_diameter():
    text = text_of(checked(variant("tapered-thin-tube")))
    assert "D(x)" in text
    assert "d(x)" not in text


def test_a_torque_that_is_worked_out_directly_has_one_name_and_no_cut():
    text = text_of(checked(variant("torque-for-a-plastic-layer")))
    assert "T_" not in text
    assert r"\Sigma" not in text


def test_a_tube_that_allows_both_theories_gives_the_other_result():
    outer, inner, torque = 0.0845, 0.0755, 1200  # d_m = 80 mm and t = 4.5 mm
    exact = 16 * torque * outer / (math.pi * (outer**4 - inner**4)) / 1e6
    assert f"The exact theory gives {exact:.4g}" in text_of(checked(variant("round-tube-either-theory")))


def test_the_answer_of_a_multiple_choice_is_the_option_as_it_is_listed():
    # L = Gφd/2τ = 800000 · 0.192 · 2.4 / 2050 = 179.8 cm, and options have three figures.
    text = as_text(Bank.builtin()["shortest-torsion-bar"].variant(8).solution())
    assert re.search(r"Answer: \([A-E]\) 180\scm", text)
