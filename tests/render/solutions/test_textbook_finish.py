"""Four-figure answers, magnitudes, trials and short algebra. The expected values are closed forms."""

import math

import pytest

from grader import Bank, ProblemError
from grader.library.problem import Problem
from tests.render.solutions.checks import checked, instance_of, text_of
from tests.render.solutions.extremes import bar
from tests.render.solutions.test_teachers_routes import polar, sleeved, sought, tube, values, worked


def thirds(parts, givens):
    """The answers, and the printed value of b = a/3."""
    document = checked(instance_of(parts, givens, derived=THIRD))
    return [part.answer for part in document.parts], values(document)["b"]


def cantilever(member, torque="T"):
    return {"members": {"AB": member}, "fixed": ["A"], "torques": {"B": torque}}


THIRD = {"b": {"formula": "a / 3", "unit": "m"}}


def test_a_value_has_four_figures_where_they_land_on_the_key():
    # 1.333/7 and 4/21 are 0.1904 and 0.1905, but 1.333/11 and 4/33 are both 0.1212.
    assert thirds([("b", "m"), ("b / 11", "m")], {"a": "4 m"}) == (["1.333 m", "0.1212 m"], 1.333)


def test_an_answer_carries_a_guard_figure_in_the_working_for_a_later_one():
    # 7 × 1.333 is 9.331, and 28/3 is 9.333.
    assert thirds([("b", "m"), ("7 * b", "m")], {"a": "4 m"}) == (["1.333 m", "9.333 m"], 1.3333)


def test_a_value_takes_more_figures_where_a_later_line_cancels_it():
    found = thirds([("b", "m"), ("b - c", "m")], {"a": "4 m", "c": "1.3 m"})
    assert found == (["1.333 m", "0.03333 m"], 1.33333)


def test_a_guard_figure_does_not_round_away_from_the_key():
    # b is 1.33347, which is 1.3335 to five figures, and that would be read as 1.334.
    assert thirds([("b", "m"), ("7 * b", "m")], {"a": "4.0004 m"}) == (["1.333 m", "9.334 m"], 1.33347)


def test_a_tight_tolerance_keeps_the_digits_of_the_key():
    later = {"answer": "7 * b", "unit": "m", "tolerance": "0.01 %"}
    assert float(thirds([("b", "m"), later], {"a": "4 m"})[0][1][:-2]) == pytest.approx(28 / 3, rel=1e-4)


def test_a_post_whose_torques_are_all_negative_is_worked_in_magnitudes():
    members = {"AB": bar("A", "B", "50 mm", G="80 GPa", length="1 m")}
    members["BC"] = {**bar("B", "C", "50 mm", G="80 GPa", length="1 m"), "distributed": "-t"}
    parts = [
        {"answer": "tau_max()", "unit": "MPa"},
        {"answer": "torque(BC, 0.5 m)", "unit": "N·m"},
        {"answer": "rotation(A) - rotation(C)", "unit": "rad"},
    ]
    document = worked(parts, {"t": "300 N·m/m"}, model={"members": members, "torques": {"A": "t * 1 m"}})
    assert values(document)["varphi_C"] == pytest.approx(300 * (1 + 1 / 2) / (80e9 * polar(0.05)), rel=2e-3)
    assert "= -" not in text_of(document)


def test_a_quartic_is_tried_on_each_side_of_its_root():
    T = 60e6 * polar(0.0596, 0.04) / 0.0298
    find = sought({"stress": "tau_max(AB) <= tau"}, D={"seek": "smallest", "between": ["41 mm", "1 m"]})
    model = cantilever(bar("A", "B", section=tube("D", "40 mm")))
    found = values(worked([("D", "mm")], {"T": f"{T:.2f} N·m", "tau": "60 MPa"}, model=model, find=find))
    assert (found["D_1"], found["D_2"], found["D"]) == pytest.approx((0.059, 0.06, 0.0596))


def test_the_shear_that_bending_leaves_comes_before_the_torque():
    model = cantilever({**bar("A", "B", "50 mm"), "bending": "M"})
    find = sought(
        {"tresca": "tau_in_plane(AB) <= tau"}, T={"seek": "largest", "between": ["1 N·m", "9 kN·m"]}
    )
    found = values(worked([("T", "N·m")], {"M": "1 kN·m", "tau": "70 MPa"}, model=model, find=find))
    modulus = math.pi * 0.05**3 / 16
    left = math.sqrt(70e6**2 - (1000 / modulus) ** 2)
    assert (found["tau_T"], found["T"]) == pytest.approx((left, left * modulus), rel=1e-3)


def test_two_materials_at_their_limits_start_from_equal_twists():
    limits = {"core": "tau_max(core) == 90 MPa", "sleeve": "tau_max(sleeve) == 60 MPa"}
    find = sought(limits, d={"between": ["5 mm", "200 mm"]}, D={"between": ["5 mm", "400 mm"]})
    text = text_of(worked([("d", "mm"), ("D", "mm")], model=sleeved("d", "D"), find=find))
    assert "twist per unit length" in text
    assert "Dividing" not in text


def test_a_limit_in_a_member_that_is_named_by_a_word_has_no_quotation_marks():
    model = {**sleeved(), "torques": {"B": "T"}}
    find = sought({"c": "tau_max(core) <= 90 MPa"}, T={"seek": "largest", "between": ["1 N·m", "90 kN·m"]})
    assert "**The stress limit (core).**" in text_of(worked([("T", "N·m")], model=model, find=find))


def test_a_dropped_weight_is_drawn_with_its_fall():
    problem = Bank.builtin()["weight-dropped-on-a-spring"]
    variant = problem.variant(0)
    weight, height = (variant.instance.given_text(name, "en") for name in "Wh")
    figure = " ".join(variant.figure("en").split())
    assert " ".join(f"(W = {weight}) falls onto it from a height (h = {height})".split()) in figure
    with pytest.raises(ProblemError, match="`drop` needs"):
        Problem.from_text(problem.source.replace("weight: W, height: h", "weight: h, height: W"), "swapped")
