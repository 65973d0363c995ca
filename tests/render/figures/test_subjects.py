"""A figure shows what its problem is about, and prints no step of the work."""

import math

import numpy as np
import pytest

from grader import Bank
from grader.quantities.units import unit
from grader.render.figures import stress_distribution
from tests.render.figures.models import calculation, cantilever, member, section
from tests.render.figures.reading import Picture, drawn_model, drawn_problem

TRAPEZOID = {
    "shape": "cells",
    "areas": {"I": "(a + b)*h/2"},
    "walls": {
        "bottom": {"length": "b", "t": "t"},
        "sides": {"length": "2*sqrt(h^2 + (a - b)^2/4)", "t": "t"},
        "top": {"length": "a", "t": "t"},
    },
}


def width(box):
    return box[2] - box[0]


def one_cell(area, **lengths):
    walls = {name: {"length": f"{length} mm", "t": "2 mm"} for name, length in lengths.items()}
    return {"shape": "cells", "areas": {"I": f"{area} mm^2"}, "walls": walls}


def midline(picture):
    """Halfway between the section's two faces."""
    outside, inside = picture.paths("section")
    return (np.array(outside) + np.array(inside)) / 2


def sides(corners):
    return [math.dist(a, b) for a, b in zip(corners, np.roll(corners, -1, axis=0), strict=True)]


def equation(holds):
    return {"unknowns": {"u": {"between": ["1 N·m", "1e6 N·m"]}}, "limits": {"measured": holds}}


def test_a_radius_at_which_a_stress_is_asked_is_drawn_in_proportion():
    picture = drawn_problem(cantilever(section(d="d")), {"d": "80 mm", "r": "25 mm"}, answer="tau(AB, r)")
    assert width(picture.boxes("radius")[0]) / width(picture.boxes("section")[0]) == pytest.approx(
        50 / 80, 0.01
    )
    assert "r = 25 mm" in picture.labels
    assert "a dashed circle (radius r = 25 mm)" in picture.alt
    assert not picture.paths("core")


def test_a_radius_on_a_surface_is_not_drawn_again():
    tube = cantilever(section("tube", d_inner="d"))
    assert not drawn_problem(tube, {"d": "40 mm"}, answer="tau(AB, d/2)").paths("radius")


def test_a_core_is_shaded_and_one_whose_radius_is_asked_cannot_be_measured():
    more = {"derived": {"r": "20 mm * k^0.25"}, "answer": "r", "unit": "mm", "figure": {"cores": {"AB": "r"}}}
    small, large = (
        drawn_problem(cantilever(), {"k": {"values": [0.1, 0.8]}}, givens={"k": k}, **more)
        for k in (0.1, 0.8)
    )
    assert small.svg == large.svg
    assert small.paths("core")
    assert {"core", "r"} <= set(small.labels)


@pytest.mark.parametrize("holds", ["gamma_max(AB) == gamma", "tau_max(AB) == G*gamma"])
@pytest.mark.parametrize(("fixed", "loaded", "sign"), [("A", "B", 1), ("A", "B", -1), ("B", "A", 1)])
def test_a_measured_strain_shears_an_element_the_way_the_shaft_twists(holds, fixed, loaded, sign):
    model = {"members": {"AB": member("AB", G="G")}, "fixed": [fixed], "torques": {loaded: f"{sign}*u"}}
    picture = drawn_problem(model, {"G": "80 GPa", "gamma": "0.0005"}, find=equation(holds))
    [(top_left, top_right, *_)] = picture.paths("element-detail")
    # A positive torque drags its own end of the near side down.
    loaded_side, other = (top_right, top_left) if loaded == "B" else (top_left, top_right)
    assert np.sign(loaded_side[1] - other[1]) == sign
    assert picture.paths("element")
    assert "γ = 0.0005" in picture.labels


def test_another_factor_on_the_modulus_is_no_strain():
    model = cantilever(G="G")
    assert not drawn_problem(model, {"G": "80 GPa", "k": "0.001"}, answer="k*G").paths("element")


def test_a_measured_twist_is_shown_from_the_end():
    picture = drawn_problem(cantilever(torque="u"), {"phi": "2 deg"}, find=equation("twist(AB) == phi"))
    assert {"φ = 2°", "Rotation of B, seen from +x"} <= set(picture.labels)
    [path] = picture.paths("angle")
    assert path[-1][0] < path[0][0], "anticlockwise over the top"


def test_a_solid_shaft_for_comparison_has_the_same_loads_and_keeps_its_diameter_secret():
    model, params = cantilever(section("tube"), "T"), {"T": "1 kN·m", "k": {"values": [0.5, 0.9]}}
    more = {"derived": {"d_0": "tau_max() * k * 1 mm / (1 MPa)"}, "figure": {"compare_solid": "d_0"}}
    thin, thick = (drawn_problem(model, params, givens={"k": k}, **more) for k in (0.5, 0.9))
    assert thin.svg == thick.svg
    assert (len(thin.boxes("body")), len(thin.paths("bore")), thin.labels.count("T = 1 kN·m")) == (2, 2, 2)
    assert {"Solid shaft", "Hollow shaft", "d0", "Not to scale"} <= set(thin.labels)
    assert "solid circular section; diameter d_0" in thin.alt


def test_a_solid_shaft_of_a_given_diameter_is_in_proportion():
    picture = drawn_problem(cantilever(section("tube")), {"d": "45.75 mm"}, figure={"compare_solid": "d"})
    solid, hollow = (box[3] - box[1] for box in picture.boxes("body"))
    assert solid / hollow == pytest.approx(45.75 / 61, 0.01)


@pytest.mark.parametrize(("length", "has_side_view"), [("1 m", False), ("L", True)])
def test_a_problem_about_a_section_alone_has_no_side_view(length, has_side_view):
    model = {"members": {"AB": member("AB", section(d="d"), length)}, "fixed": ["A"]}
    picture = drawn_problem(model, {"d": "40 mm", "L": "2 m"}, answer="J(AB)", unit="mm^4")
    assert bool(picture.paths("ground")) == ("fixed" in picture.alt) == has_side_view
    assert "d = 40 mm" in picture.labels
    assert "d = 40 mm" in picture.alt


def test_a_load_that_the_student_must_work_out_has_a_symbol_in_place_of_its_formula():
    model = {"members": {"AB": member("AB", length="L", distributed="-F*a/L")}, "torques": {"A": "F*a"}}
    picture = drawn_problem(model, {"F": "90 N", "a": "0.3 m", "L": "2 m"})
    assert set(picture.labels) == {"A", "B", "x", "L = 2 m", "T", "t"}
    assert "Fa" not in picture.alt


def test_the_torque_that_balances_a_shaft_is_not_printed_and_takes_no_given_s_symbol():
    model = {
        "members": {"AB": member("AB"), "BC": member("BC")},
        "torques": {"A": "T", "B": "S", "C": "-T - S"},
    }
    picture = drawn_problem(model, {"T": "90 N·m", "S": "40 N·m"})
    assert "TC" in picture.labels
    assert "+ S" not in picture.svg


def test_a_formula_that_the_statement_prints_is_printed_and_its_factors_stay_apart_in_the_alt_text():
    params, statement = {"t_A": "90 N·m/m", "L": "2 m"}, r"A torque $t_A \cdot L$ acts: [[t_A]], [[L]]."
    assert "(t_A L)" in drawn_problem(cantilever(torque="t_A*L"), params, statement=statement).alt


@pytest.mark.parametrize(
    ("bore", "label"), [("k*D", "kD"), ("D*sqrt(1 - k)", None), ("secret*D", None), ("D/2", "D/2")]
)
def test_a_size_is_printed_only_as_a_plain_proportion(bore, label):
    params = {"D": "80 mm", "k": "0.6", "secret": {"values": [0.5], "hidden": True}}
    picture = drawn_problem(cantilever(section("tube", d_outer="D", d_inner=bore)), params, shown=["D", "k"])
    assert set(picture.labels) - {"A", "B", "x", "Cross-section", "D = 80 mm"} == (
        {label} if label else set()
    )


@pytest.mark.parametrize("sign", [1, -1])
def test_two_opposite_forces_are_drawn_on_their_bar_in_the_torque_s_sense(sign):
    picture = drawn_problem(cantilever(torque=f"{sign}*2*F*a"), {"F": "90 N", "a": "0.3 m"})
    forces = picture.heads("force")
    centre = np.mean([tip for tip, _ in forces], axis=0)
    assert [np.sign(-(x - centre[0]) * dy) for (x, _), (_, dy) in forces] == [sign, sign]
    assert (picture.labels.count("F = 90 N"), picture.labels.count("a = 0.3 m")) == (4, 2)  # F in both views


@pytest.mark.parametrize(("a", "b"), [(100, 40), (40, 100)])
def test_a_cell_whose_area_and_walls_make_a_trapezoid_is_drawn_as_one(a, b):
    params = {"a": f"{a} mm", "b": f"{b} mm", "h": "40 mm", "t": "2 mm"}
    picture = drawn_problem(cantilever(TRAPEZOID), params)
    bottom, right, top, left = sides(midline(picture))
    assert np.array([right, top, left]) * b / bottom == pytest.approx([50, a, 50], rel=0.01)
    expected = {f"a = {a} mm", f"b = {b} mm", "h = 40 mm", "t = 2 mm", "Cross-section"}
    assert set(picture.labels) - {"A", "B", "x"} == expected
    assert "trapezoidal" in picture.alt
    assert "√" not in picture.alt


@pytest.mark.parametrize(
    ("cell", "lengths"),
    [
        (one_cell(600, base=40, up=30, slope=50), [30, 40, 50]),
        (one_cell(1200, base=60, sides=100), [50, 50, 60]),
        (one_cell(1800, top=30, base=60, up=40, slope=50), [30, 40, 50, 60]),
    ],
)
def test_triangles_and_lopsided_trapezoids_are_drawn_too_with_their_stresses(cell, lengths):
    solved = calculation(cantilever(cell))
    for picture in (
        drawn_model(cantilever(cell)),
        Picture(stress_distribution(solved, "AB", unit("MPa"), "en")),
    ):
        drawn = np.sort(sides(midline(picture)))
        assert drawn * lengths[0] / drawn[0] == pytest.approx(lengths, rel=0.01)


def test_no_outline_is_invented_for_an_area_that_fits_none():
    picture = drawn_model(cantilever(one_cell(500, base=40, up=30, slope=50)))
    assert not picture.paths("section")
    assert "schematic" in " ".join(picture.labels)


def test_a_twist_measured_on_a_running_shaft_is_drawn_with_the_driven_end_lagging():
    svg = Bank.builtin()["torsion-meter"].variant(8).figure()
    picture = Picture(svg)
    assert "φ = 1.8°" in picture.labels
    # The shaft spins anticlockwise, so the propeller lags clockwise: over the top, that is to the right.
    [arc] = picture.paths("angle")
    assert arc[-1][0] > arc[0][0]
