"""What a teacher looks for in a figure: the problem's subject, under the symbols of its solution."""

import re

import pytest

from grader import Bank
from tests.render.figures.models import cantilever, member
from tests.render.figures.reading import SVG, Picture, drawn_problem

TUBE = {"shape": "tube", "d_outer": "D", "d_inner": "d"}
YIELDING = {"D": "80 mm", "d": "40 mm", "a": "10 mm", "r": "30 mm"}


def solution_symbols(name):
    """The symbols that have values in the last figure of a solution."""
    svg = re.findall(r"<svg.*?</svg>", Bank.builtin()[name].variant(5).solution("en"))[-1]
    return {label.partition(" = ")[0] for label in Picture(svg).labels if " = " in label}


@pytest.mark.parametrize(
    ("radius", "told"), [("D/2 - a", "a = 10 mm"), ("r", "r = 30 mm")], ids=["depth", "radius"]
)
def test_a_plastic_layer_is_drawn_with_the_size_that_is_given(radius, told):
    find = {
        "unknowns": {"T": {"between": ["1 kN·m", "50 kN·m"], "unit": "kN·m"}},
        "limits": {"layer": f"core_radius(AB) == {radius}"},
    }
    model = cantilever(TUBE, "T", yields_at="150 MPa")
    picture = drawn_problem(model, YIELDING, answer="T", unit="kN·m", find=find)
    assert {"plastic layer", told} <= set(picture.labels)


@pytest.mark.parametrize(("held", "times"), [(False, 2), (True, 1)])
def test_a_force_and_a_moment_stand_on_the_ends_of_a_free_shaft(held, times):
    ends = {"fixed": ["A"], "torques": {"B": "T"}} if held else {"torques": {"A": "-T", "B": "T"}}
    model = {"members": {"AB": member("AB", axial="F", bending="M")}, **ends}
    labels = drawn_problem(model, {"T": "500 N·m", "F": "20 kN", "M": "300 N·m"}).labels
    assert labels.count("F = 20 kN") == labels.count("M = 300 N·m") == times
    assert ("Axial force and bending moment in AB" in labels) == held


def test_mohrs_circle_has_the_symbols_of_the_working():
    assert solution_symbols("torque-left-by-bending-us") == {"σM", "τT", "σ1", "σ2", "τplane"}


@pytest.mark.parametrize("name", ["propeller-shaft-with-thrust", "power-from-a-gauge"])
def test_the_largest_shear_is_marked_at_the_top_of_mohrs_circle(name):
    picture = Picture(re.findall(r"<svg.*?</svg>", Bank.builtin()[name].variant(12).solution("en"))[-1])
    [(left, top, right, _)], [(x, y, u, v)] = picture.boxes("mohr-circle"), picture.boxes("largest-shear")
    assert ((x + u) / 2, (y + v) / 2) == pytest.approx(((left + right) / 2, top), abs=0.3)


def test_a_key_has_square_ends():
    [plan] = Picture(Bank.builtin()["key-in-a-pulley"].variant(12).figure("en")).paths("key-plan")
    assert (len(plan), len({x for x, _ in plan}), len({y for _, y in plan})) == (4, 2, 2)


@pytest.mark.parametrize(("first", "second", "free_side"), [("D", "d", 1), ("d", "D", -1)])
def test_arrows_reach_a_fillet_and_its_detail_from_the_free_side(first, second, free_side):
    members = {
        name: member(name) | {"section": {"shape": "circle", "d": size}}
        for name, size in (("AB", first), ("BC", second))
    }
    model = {"members": members, "fixed": ["A"], "torques": {"C": "T"}, "fillets": {"B": {"radius": "r"}}}
    picture = drawn_problem(model, {"D": "48 mm", "d": "40 mm", "r": "3 mm", "T": "500 N·m"})
    assert [dx * free_side < 0 for _, (dx, _) in picture.heads("leader")] == [True, True]
    assert "Fillet at B, enlarged" in picture.labels


@pytest.mark.parametrize(("name", "circles"), [("two-wrenches-on-a-pipe", 2), ("t-wrench-force", 1)])
def test_the_end_view_of_the_forces_shows_the_bore_of_a_pipe(name, circles):
    assert len(Picture(Bank.builtin()[name].variant(12).figure("en")).paths("shaft-end")) == circles


def test_a_bearing_is_not_named_between_geared_shafts():
    picture = Picture(Bank.builtin()["gear-pair-rotation"].variant(12).figure("en"))
    levels = [top for _, top, _, _ in picture.boxes("bearing")]
    [name] = [text for text in picture.root.iter(f"{SVG}text") if "".join(text.itertext()) == "bearing"]
    assert not min(levels) < float(name.get("y") or name[0].get("y")) < max(levels)


def test_von_mises_alone_gets_the_element_without_the_circle():
    assert solution_symbols("diameter-by-von-mises") == {"σM", "τT"}


def test_members_that_share_a_torque_have_their_stresses_named():
    assert {"τ1", "τ2"} <= solution_symbols("bar-inside-tube")


@pytest.mark.parametrize(("words", "is_named"), [("a torque $T$", True), ("a torque", False)])
def test_a_torque_with_no_name_in_the_model_takes_the_statements_symbol(words, is_named):
    statement = f"A tube of [[D]] by [[d]] takes {words}."
    picture = drawn_problem(cantilever(TUBE), {"D": "80 mm", "d": "40 mm"}, statement=statement)
    assert ("T" in picture.labels) == is_named
