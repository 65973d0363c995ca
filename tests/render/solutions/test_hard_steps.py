"""The steps that a student finds hardest are shown, and the notation holds together."""

import math
import re
from dataclasses import replace

import pytest

from grader import Bank
from grader.problems.errors import ProblemError
from grader.render.solutions import solution_document
from grader.render.solutions.document import Line, Piece
from tests.render.figures.reading import Picture
from tests.render.solutions.calculator import lines_of
from tests.render.solutions.checks import checked, instance_of, text_of
from tests.render.solutions.extremes import bar
from tests.render.solutions.notation_checks import one_value_has_one_printed_form


def cantilever(section):
    return {"members": {"AB": bar("A", "B", section=section)}, "fixed": ["A"], "torques": {"B": "2 kN·m"}}


def number_in(part):
    return float(part.answer.split()[0])


@pytest.mark.parametrize(("first", "last"), [(40, 60), (60, 40), (50, 50)])
@pytest.mark.parametrize("thin", [False, True])
def test_a_taper_is_integrated_by_a_change_of_variable(first, last, thin):
    sizes, a, b = ["d1", "d2"], first / 1000, last / 1000
    section = (
        {"shape": "thin_tube", "d_mean": sizes, "t": "3 mm"} if thin else {"shape": "circle", "d": sizes}
    )
    givens = {"d1": f"{first} mm", "d2": f"{last} mm"}
    document = checked(instance_of([("twist(AB)", "rad")], givens, model=cantilever(section)))
    solid = 32 * (a * a + a * b + b * b) / (3 * math.pi * a**3 * b**3)
    per_torque = 2 * (a + b) / (math.pi * 0.003 * a**2 * b**2) if thin else solid
    assert number_in(document.parts[0]) == pytest.approx(2000 * per_torque / 80e9, rel=1e-3)
    small, large = (1, 2) if first < last else (2, 1)
    substituted = rf"\int_{{d_{{{small}}}}}^{{d_{{{large}}}}} \frac{{du}}{{u^{{{3 if thin else 4}}}}}"
    assert (substituted in text_of(document)) == (first != last)


def test_the_j_of_a_tube_given_by_its_wall_is_factored():
    section = {"shape": "tube", "d_outer": "d + t", "d_inner": "d - t"}
    part = {"answer": "J(AB)", "formula": "pi*d*t*(d^2 + t^2)/4", "symbols": ["d", "t"]}
    text = text_of(checked(instance_of([part], {"d": "60 mm", "t": "5 mm"}, model=cantilever(section))))
    assert r"d_{\text{outer}} + d_{\text{inner}} = 2 d" in text
    assert r"d_{\text{outer}} - d_{\text{inner}} = 2 t" in text


def test_a_rectangle_is_worked_with_the_interpolated_coefficient_and_says_how_the_key_differs():
    section = {"shape": "rectangle", "b": "140 mm", "h": "20 mm"}
    instance = instance_of([("tau_max()", "MPa")], model=cantilever(section))
    document = checked(instance)
    c1 = 0.291 + (0.312 - 0.291) * 2 / 5
    assert number_in(document.parts[0]) == pytest.approx(2000e3 / (c1 * 140 * 20**2), abs=0.05)
    assert f"the result would be {instance.expected['p0'].value / 1e6:.4g} MPa" in text_of(document)


def test_a_design_with_a_rectangle_uses_the_table_too():
    section = {"shape": "rectangle", "b": "2 * a", "h": "a"}
    unknown = {"seek": "smallest", "between": ["5 mm", "200 mm"]}
    find = {"unknowns": {"a": unknown}, "limits": {"stress": "tau_max() <= 60 MPa"}}
    document = checked(instance_of([("a", "mm")], model=cantilever(section), find=find))
    assert number_in(document.parts[0]) == pytest.approx((2000e3 / (0.246 * 2 * 60)) ** (1 / 3), abs=0.005)
    assert "numerically" not in text_of(document)


@pytest.mark.parametrize(
    ("names", "symbols"),
    [(("G_b", "G_s"), {"G_{b}", "G_{s}"}), (("G1", "G_1"), {"G_{1}", "G'_{1}"})],
)
def test_two_givens_that_the_statement_calls_alike_are_told_apart(names, symbols):
    members = {"AB": bar("A", "B", G=names[0]), "BC": bar("B", "C", G=names[1])}
    instance = instance_of(
        [("rotation(C)", "deg")],
        dict(zip(names, ("40 GPa", "80 GPa"), strict=True)),
        model={"members": members, "fixed": ["A"], "torques": {"C": "2 kN·m"}},
        statement=f"Brass ($G = [[{names[0]}]]$) and steel ($G = [[{names[1]}]]$).",
    )
    assert symbols <= {line.pieces[0].latex for line in lines_of(checked(instance))}


def test_the_check_catches_a_value_that_is_printed_in_two_ways():
    document = checked(instance_of([("J(AB)", "m^4")], model=cantilever({"shape": "circle", "d": "1 m"})))
    result = [*lines_of(document)][-1].pieces[-1]
    again = Line((Piece("=", (r"0.098175\,\mathrm{m^{4}}",), "result", result.tree),))
    with pytest.raises(AssertionError):
        one_value_has_one_printed_form(replace(document, opening=(*document.opening, again)))


@pytest.mark.parametrize("answer", ["twist(BC) + twist(CD)", "rotation(D) - rotation(B)"])
def test_the_twist_between_two_nodes_has_a_symbol(answer):
    members = {a + b: bar(a, b) for a, b in ("AB", "BC", "CD")}
    model = {"members": members, "fixed": ["A"], "torques": {"D": "-2 kN·m"}}
    document = checked(instance_of([{"answer": answer, "unit": "rad"}], model=model))
    assert r"\varphi_{BD} = " in text_of(document)
    assert number_in(document.parts[0]) == pytest.approx(32 * 4000 / (80e9 * math.pi * 0.05**4), rel=1e-3)


def test_an_answer_that_lies_halfway_between_two_roundings_goes_the_way_of_its_key():
    (part,) = checked(instance_of([("3 * F / 8", "kN")], {"F": "243 kN"})).parts
    assert part.answer == "91.12 kN"


def test_a_narrowing_taper_has_no_negative_factor():
    section = {"shape": "circle", "d": ["d1", "d2"]}
    instance = instance_of([("twist(AB)", "rad")], {"d1": "60 mm", "d2": "40 mm"}, model=cantilever(section))
    text = text_of(checked(instance))
    assert "0.06 - 0.04" in text
    assert "0.04 - 0.06" not in text


def test_the_coordinate_and_the_variable_give_way_to_an_author_s_x_and_u():
    model = cantilever({"shape": "circle", "d": ["u", "60 mm"]})
    model["members"]["AB"]["length"] = "x"
    text = text_of(checked(instance_of([("twist(AB)", "rad")], {"x": "2 m", "u": "40 mm"}, model=model)))
    assert r"$v = d(\xi)$" in text
    assert not re.search(r"dx|du|\(x\)", text)


def test_the_dummy_torque_gives_way_to_an_author_s_m():
    model = {"members": {"AB": bar("A", "B"), "BC": bar("B", "C")}, "fixed": ["A"], "torques": {"B": "M"}}
    instance = instance_of([("rotation(C)", "rad")], {"M": "2 kN·m"}, model=model, route="energy")
    assert set(re.findall(r"\\partial M(\^\*)?", text_of(checked(instance)))) == {"^*"}


def test_two_cells_take_the_ratio_of_their_flows_and_then_equilibrium():
    sizes = {"b_left": "160 mm", "b_right": "60 mm", "h": "100 mm", "t": "2 mm", "t_web": "4 mm"}
    parts = [("shear_flow(AB, left)", "N/mm"), ("shear_flow(AB, right)", "N/mm"), ("J(AB)", "mm^4")]
    document = checked(instance_of(parts, model=cantilever({"shape": "two_cell_box", **sizes})))
    # Equal rates of twist, (235 q₁ − 25 q₂)/16000 = (135 q₂ − 25 q₁)/6000, give q₂/q₁ = 181/231.
    left = 2e6 / (2 * (16000 + 6000 * 181 / 231))
    assert [number_in(part) for part in document.parts[:2]] == pytest.approx(
        [left, left * 181 / 231], rel=1e-3
    )
    assert re.findall(r"\*\*(\w+)", text_of(document)) == ["Compatibility", "Equilibrium"]


def test_the_stress_at_a_bore_is_called_the_least():
    model = cantilever({"shape": "tube", "d_outer": "60 mm", "d_inner": "d"})
    text = text_of(
        checked(
            instance_of([("tau(AB, d/2)", "MPa"), ("tau(AB, 0.6*d)", "MPa")], {"d": "40 mm"}, model=model)
        )
    )
    assert text.count(r"\tau_{\text{min}} =") == text.count("inner surface") == 1


def test_a_diagram_prints_a_value_with_the_digits_of_its_line():
    (_, stress, _) = solution_document(
        Bank.builtin()["two-wrenches-on-a-pipe"].variant(0).instance, "en"
    ).parts
    # The torque of (a) is 185.25 N·m. Without its guard figure, the line would give 34.92 MPa.
    assert stress.answer == "34.93 MPa"
    assert any(label.endswith(stress.answer) for label in Picture(stress.figures[0].svg).labels)


def test_an_explanation_opens_its_part_and_takes_the_place_of_the_hints():
    options = {"a": {"text": "A", "when": "a > b"}, "b": {"text": "B", "when": "b > a"}}
    part = {"options": options, "hints": ["Think."], "explanation": "The longer one wins."}
    (told,) = checked(instance_of([part], {"a": "2 m", "b": "1 m"})).parts
    assert told.blocks[0].text == "The longer one wins."
    assert not any("Think" in getattr(block, "text", "") for block in told.blocks)


def test_an_explanation_may_print_only_the_problem_s_givens():
    part = {"answer": "2 * a", "unit": "m", "explanation": "Twice [[nothing]]."}
    with pytest.raises(ProblemError, match="nothing"):
        instance_of([part], {"a": "2 m"})
