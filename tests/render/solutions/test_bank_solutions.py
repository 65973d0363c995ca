"""Every problem of the bank, in the numbers of its first example."""

import html
import re
from functools import cache

import pytest

from grader import Bank
from grader.problems.variants.examples import example_instance
from grader.render.solutions.document import Figure, Line
from grader.render.solutions.html import to_html
from grader.web.assets.maths_font import common_ranges
from tests.render.solutions.calculator import lines_of
from tests.render.solutions.checks import checked, text_of

BANK = Bank.builtin()


@cache
def instance(problem_id):
    problem = BANK[problem_id].definition
    return example_instance(problem, problem.examples[0])


@cache
def solution(problem_id, locale="en"):
    return checked(instance(problem_id), locale)


def captions(problem_id):
    parts = solution(problem_id).parts
    return [
        b.caption
        for part in parts
        for b in (*part.blocks, *part.figures)
        if isinstance(b, Figure) and "<svg" in b.svg
    ]


@pytest.mark.parametrize("problem_id", BANK)
def test_every_line_can_be_redone_and_the_last_is_the_key(problem_id):
    english, portuguese = solution(problem_id), solution(problem_id, "pt-BR")
    assert not re.search(r"\d\.\d", " ".join(line.latex for line in lines_of(portuguese)))
    assert "{,}" not in text_of(english)
    assert not re.search("matri[xc]|numerically", text_of(english))
    for part, told in zip(instance(problem_id).problem.parts.values(), english.parts, strict=True):
        last = [block for block in told.blocks if isinstance(block, Line)][-1]
        if part.kind == "number":
            assert last.pieces[-1].role == "result", last.latex


@pytest.mark.parametrize("problem_id", BANK)
def test_its_formulas_need_only_the_common_part_of_the_maths_font(problem_id):
    shown = BANK[problem_id].variant_of(instance(problem_id)).statement("pt-BR")
    shown += to_html(solution(problem_id, "pt-BR"), instance(problem_id), "pt-BR")
    formulas = "".join(re.findall("<math.*?</math>", shown, re.DOTALL))
    used, common = set(html.unescape(re.sub("<[^>]*>", "", formulas))), common_ranges()
    assert {c for c in used if not any(first <= ord(c) <= last for first, last in common)} == set()


@pytest.mark.parametrize(
    "problem_id",
    [
        "stepped-both-ends-fixed",
        "fixed-ends-linear-load",
        "gap-at-a-stop",
        "spring-support",
    ],
)
def test_the_force_method_keeps_the_order_of_the_course(problem_id):
    headings = re.findall(r"\*\*(.+?)\.?\*\*", text_of(solution(problem_id)))
    assert headings[:9] == [
        "Signs",
        "Free-body diagram",
        "Degree of indeterminacy",
        "Equilibrium",
        "Released structure",
        "Internal torques",
        "Rotation of the released structure",
        "Compatibility",
        "Reactions",
    ]
    assert captions(problem_id)[0] == "Free-body diagram"


@pytest.mark.parametrize(
    ("problem_id", "words"),
    [
        ("bar-inside-tube", "springs in parallel"),
        ("stepped-bar-energy", r"\varphi_{C} = \frac{2 U}{T}"),
        ("tapered-bar-energy", r"\varphi_{B} = \frac{2 U}{T}"),
        ("distributed-torque-energy", "Castigliano"),
        ("prismatic-bar-energy", r"U = W = \frac{T\,\varphi}{2}"),
        ("stock-size", "round up"),
        ("equal-reactions", r"M_{B} = \frac{T}{2}"),
        ("copper-sleeve", r"G_2\,J_{\text{sleeve}} = n\,G_1\,J_{\text{core}}"),
        ("pinned-tubes-misfit", r"\varphi_{AC} + \varphi_{CB} = \beta"),
        ("largest-misfit", r"= T_{\text{pin}} \left(f_{AC} + f_{CB}\right)"),
        ("largest-power-cv", r"P_{\tau} = T_{\tau}\,\omega"),
        ("largest-power-cv", r"1\,\mathrm{cv} = 7500\,\mathrm{kgf{\cdot}cm/s}"),
    ],
)
def test_each_kind_of_problem_takes_its_own_route(problem_id, words):
    assert words in text_of(solution(problem_id))


@pytest.mark.parametrize(
    ("problem_id", "own"),
    [
        ("stepped-in-kgf", "kgf"),
        ("copper-sleeve", "kgf"),
        ("bar-in-us-units", "lbf"),
        ("equal-reactions", "kip"),
    ],
)
def test_the_working_stays_in_the_students_units(problem_id, own):
    units = " ".join(line.pieces[-1].latex for line in lines_of(solution(problem_id)))
    assert own in units
    assert not re.search(r"Pa\b|\bN\b|\bmm\b", units)


@pytest.mark.parametrize("problem_id", ["propeller-shaft", "solid-shaft-for-power", "two-materials"])
def test_a_shaft_with_one_torque_is_worked_without_signs(problem_id):
    assert not re.search(r"Signs|= -|\\left\|", text_of(solution(problem_id)))


def test_a_stepped_shaft_gets_its_three_diagrams():
    assert [
        caption.split()[0] for caption in captions("stepped-opposed-torques") if "Cut" not in caption
    ] == [
        "Internal",
        "Distribution",
        "Rotation",
    ]
