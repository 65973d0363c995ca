"""Where the lines of a statement or a solution may break, and what tells their equations apart."""

import re

from grader import Bank
from grader.render.plain_text import as_text
from grader.render.preview import preview_page
from grader.render.statements import inline


def test_a_bracket_or_a_full_stop_stays_with_its_maths():
    instance = Bank.builtin()["allowable-torque"].variant(5).instance
    statement = inline("A tube ($D = [[D]]$) from $A$ to $B$.", instance, "en")
    html = preview_page("A tube", "en", statement, "", {}, "", [])
    kept = re.findall(r'<span class="nowrap">(.*?[).])</span>', html)
    assert [as_text(each) for each in kept] == ["(D = 108 mm)", "B."]


def test_each_of_several_cuts_is_named_over_its_equilibrium():
    html = Bank.builtin()["diagram-from-powers-cv"].variant(5).solution("en")
    text = as_text(re.sub(r"<figure.*?</figure>", "", html))
    named = re.findall(r"Cut through (\w\w):\n([^\n]*)", text)
    assert [cut for cut, _ in named] == ["AB", "BC", "CD"]
    assert all(f"T_{cut}" in equation for cut, equation in named)
