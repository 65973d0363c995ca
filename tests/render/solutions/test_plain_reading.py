"""Solutions that read as a teacher would write them. The expected values are closed forms."""

import math
import re
from itertools import pairwise

import pytest

from grader import Bank
from grader.quantities.units import unit
from grader.render.solutions import solution_document
from grader.render.solutions.latex import number
from tests.render.solutions.checks import text_of
from tests.render.solutions.extremes import bar
from tests.render.solutions.test_teachers_routes import values, worked


def told(problem_id):
    return text_of(solution_document(Bank.builtin()[problem_id].variant(8).instance, "en"))


def post(distributed, **more):
    members = {"AB": bar("A", "B"), "BC": {**bar("B", "C"), "distributed": distributed}}
    return {"members": members, **more}


def test_a_motor_is_not_called_a_support_and_a_torque_law_stands_next_to_its_integral():
    text = told("drill-pipe")
    assert "support" not in text and "does not turn" not in text
    assert text.index(r"\varphi_{AB} =") < text.index("T_{BC}(x)") < text.index(r"\varphi_{BC} =")


@pytest.mark.parametrize(("at_C", "largest"), [(0, 400), (-900, 900), (-300, 300)])
def test_a_loaded_segment_is_passed_over_only_where_its_torque_falls(at_C, largest):
    model = post("400 N·m/m", fixed=["A"], **({"torques": {"C": f"{at_C} N·m"}} if at_C else {}))
    document = worked([("tau_max()", "MPa")], model=model)
    assert float(document.parts[0].answer.split()[0]) == pytest.approx(
        16 * largest / (math.pi * 0.05**3) / 1e6, rel=1e-3
    )
    assert ("only reduces" in text_of(document)) == (at_C == 0)


def test_a_free_post_is_cut_on_the_side_that_has_no_distributed_torque():
    model = post("-2*F*a/L", torques={"A": "2*F*a"})
    model["members"]["BC"]["length"] = "L"
    document = worked([("tau_max()", "MPa")], {"F": "200 N", "a": "0.3 m", "L": "2 m"}, model=model)
    assert values(document)["T_AB"] == pytest.approx(-2 * 200 * 0.3)
    assert "resultant" not in text_of(document)


def test_each_equation_of_equilibrium_of_two_geared_shafts_is_named():
    lines = told("geared-shafts-both-fixed").splitlines()
    titles = [before for before, line in pairwise(lines) if line.startswith(r"\Sigma")]
    assert len(set(titles)) == 4 and all(re.search("Shaft from|of gear", each) for each in titles)


def test_a_sought_length_is_put_into_the_twists_before_they_are_multiplied_out():
    [line] = [each for each in told("depth-of-a-bore").splitlines() if each.startswith(r"\varphi_{C} =")]
    assert line.count(r"\frac") == 2 and r"- a\right)" in line


def test_flexibilities_on_both_sides_of_a_ten_thousandth_are_printed_alike():
    flexibility = unit("rad/(N·m)")
    assert number(0.00015806, "en", flexibility) == r"158.06 \times 10^{-6}"
    assert number(0.00006656, "en", flexibility) == r"66.56 \times 10^{-6}"
    assert number(0.00015806, "en", unit("rad")) == "0.00015806"
