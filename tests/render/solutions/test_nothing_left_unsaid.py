"""What a reader would take for an oversight if the solution did not say it."""

import html
import re

import pytest

from grader import Bank


def solution(name):
    return Bank.builtin()[name].variant(12).solution("en")


@pytest.mark.parametrize(
    ("name", "is_bent"), [("torque-left-by-bending-us", True), ("rotor-shaft-in-tension", False)]
)
def test_the_shear_in_the_plane_is_shown_to_be_the_absolute_maximum(name, is_bent):
    text = solution(name)
    assert "have opposite signs, so this is also the absolute maximum" in text
    assert ("The critical point is on the surface, at the fibre" in text) == is_bent


def test_a_torque_per_foot_is_restated_per_inch():
    text = re.sub(r"<[^>]*>|\s", "", html.unescape(solution("diagram-that-crosses-zero")))
    assert re.search(r"350lbf.ft/ft=350lbf.in/in", text)


def test_a_question_that_leads_into_its_options_ends_in_a_colon_as_a_heading():
    assert "aproximadamente:</h3>" in Bank.builtin()["torsion-meter"].variant(12).solution("pt-BR")
