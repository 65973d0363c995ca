import re

import numpy as np
import pytest

from grader.quantities.units import unit
from grader.render.figures import rotation_diagram, stress_distribution, torque_diagram
from grader.render.figures.shapes.solid import rectangle_stress
from tests.render.figures.models import calculation, cantilever, member, section
from tests.render.figures.reading import Picture

BOTH_ENDS_FIXED = {
    "members": {"AB": member("AB", section(d="40 mm"), "2 m", distributed=["0 N·m/m", "600 N·m/m"])},
    "fixed": ["A", "B"],
}


def shape(picture):
    """The one curve as fractions of its length, and its rise from its first point, in pixels."""
    [curve] = picture.paths("curve")
    x, y = np.transpose(curve)
    return (x - x[0]) / (x[-1] - x[0]), y[0] - y


def stresses(model, locale="en"):
    return Picture(stress_distribution(calculation(model), "AB", unit("MPa"), locale))


def test_a_stepped_shaft_s_torque_diagram_steps_up_at_the_torque():
    model = {"members": {"AB": member("AB"), "BC": member("BC")}, "fixed": ["A"]}
    solved = calculation(model | {"torques": {"B": "-2300 N·m", "C": "900 N·m"}})
    picture = Picture(torque_diagram(solved, unit("kN·m"), "pt-BR"))
    assert {"−1,4", "0,9", "T (kN·m)"} <= set(picture.labels)
    first, second = picture.paths("curve")
    assert first[0][1] == first[1][1] > second[0][1] == second[1][1]
    assert "BC: 0,9 kN·m em todo o trecho" in picture.alt


def test_a_diagram_has_an_upright_only_where_it_jumps():
    model = {"members": {ends: member(ends) for ends in ("AB", "BC", "CD")}, "fixed": ["A"]}
    solved = calculation(model | {"torques": {"C": "300 N·m", "D": "100 N·m"}})
    jumps = [box[3] - box[1] for box in Picture(torque_diagram(solved, unit("N·m"), "en")).boxes("jump")]
    assert [400 * jump / jumps[0] for jump in jumps] == pytest.approx([400, 300, 100], abs=1)


def test_a_linear_load_gives_a_parabola_of_torque():
    picture = Picture(torque_diagram(calculation(BOTH_ENDS_FIXED), unit("N·m"), "en"))
    s, rise = shape(picture)
    # T = t₀L/6 − t₀x²/2L
    assert rise == pytest.approx(-abs(rise[-1]) * s**2, abs=0.3)
    assert {"200", "−400"} <= set(picture.labels)


def test_the_largest_rotation_inside_a_member_is_labelled_with_its_true_value():
    picture = Picture(rotation_diagram(calculation(BOTH_ENDS_FIXED), unit("mrad"), "en"))
    peak = 600 * 2**2 / (9 * 3**0.5 * 80e9 * np.pi * 0.04**4 / 32)  # t₀L²/(9√3 GJ), at x = L/√3
    assert f"{peak * 1e3:.4g}" in picture.labels
    s, rise = shape(picture)
    assert s[np.argmax(rise)] == pytest.approx(3**-0.5, abs=0.02)


@pytest.mark.parametrize("draw", [torque_diagram, rotation_diagram])
def test_the_place_of_zero_torque_and_of_the_largest_rotation_is_marked(draw):
    shown_in = unit("N·m" if draw is torque_diagram else "mrad")
    picture = Picture(draw(calculation(BOTH_ENDS_FIXED), shown_in, "en"))
    assert f"{2 / 3**0.5:.4g} m from A" in picture.labels
    assert len(picture.paths("point")) == 1


def test_a_taper_s_rotation_is_curved():
    solved = calculation(cantilever(section(d=["80 mm", "40 mm"])))
    s, rise = shape(Picture(rotation_diagram(solved, unit("deg"), "en")))
    assert rise == pytest.approx(abs(rise[-1]) * ((1 - s / 2) ** -3 - 1) / 7, abs=0.3)


def test_parallel_members_have_a_torque_plot_each_and_share_their_rotation():
    members = {
        "core": member("AB", section(d="30 mm")),
        "ring": member("AB", section("tube", d_outer="60 mm", d_inner="30 mm")),
    }
    solved = calculation({"members": members, "fixed": ["A"], "torques": {"B": "1600 N·m"}})
    labels = Picture(torque_diagram(solved, unit("N·m"), "en")).labels
    assert {"100", "1500", "T (N·m): inner part", "T (N·m): outer part"} <= set(labels)
    assert len(Picture(rotation_diagram(solved, unit("deg"), "en")).paths("curve")) == 1


def test_geared_shafts_have_a_plot_each():
    model = {
        "members": {"DA": member("DA"), "BE": member("BE")},
        "fixed": ["D"],
        "gears": [{"A": 40, "B": 20}],
    }
    picture = Picture(torque_diagram(calculation(model | {"torques": {"E": "200 N·m"}}), unit("N·m"), "en"))
    assert {"−400", "200"} <= set(picture.labels)
    assert picture.labels.count("x") == 2


def test_a_tube_shows_its_stress_at_the_surface_and_at_the_bore():
    # J = π(60⁴ − 40⁴)/32 = 1.021×10⁶ mm⁴
    picture = stresses(cantilever(section("tube", d_outer="60 mm", d_inner="40 mm"), "4084 N·m"), "pt-BR")
    assert {"τmáx = 120 MPa", "τmín = 80 MPa"} <= set(picture.labels)


@pytest.mark.parametrize("asked", ["core", "sleeve"])
def test_a_sleeved_shaft_shows_both_parts_and_the_jump_between_their_materials(asked):
    members = {
        "core": member("AB", section(d="40 mm")),
        "sleeve": member("AB", section("tube", d_outer="60 mm", d_inner="40 mm"), G="30 GPa"),
    }
    # Twisted by 0.05 rad/m, so τ = 0.05 G r.
    solved = calculation({"members": members, "fixed": ["A"], "rotations": {"B": "0.05 rad"}})
    picture = Picture(stress_distribution(solved, asked, unit("MPa"), "pt-BR"))
    assert set(picture.labels) == {
        "τmáx = 80 MPa",
        "τ = 30 MPa",
        "τ = 45 MPa",
        "Seção transversal (vista de +x)",
    }
    assert not re.search("core|sleeve", picture.svg)
    centre = np.mean(picture.paths("section")[0], axis=0)
    offsets = [tip - centre for tip, _ in picture.heads("stress")]
    outermost, longest = (max(offsets, key=lambda offset: abs(offset[axis])) for axis in (1, 0))
    assert np.abs(outermost / longest) == pytest.approx([45 / 80, 60 / 40], rel=0.01)


def test_a_box_shows_the_stress_of_each_wall():
    # The flow T/2A is 300 N/mm.
    cut = section("box", b="100 mm", h="50 mm")
    labels = stresses(cantilever(cut, "3 kN·m")).labels
    assert {"τmax = 150 MPa", "τ = 100 MPa", "τ = 75 MPa", "τ = 60 MPa"} <= set(labels)


def test_a_taper_is_cut_where_its_stress_is_largest():
    picture = stresses(cantilever(section(d=["80 mm", "40 mm"]), "1 kN·m"))
    assert "τmax = 79.58 MPa" in picture.labels  # 16T/πd³ at the small end
    assert picture.labels[-1].startswith("Section at B")


@pytest.mark.parametrize(("aspect", "long_side", "share"), [(1, 0.675, 1), (2, 0.930, 0.795), (10, 1, 0.742)])
def test_a_rectangle_s_stresses_at_the_middles_of_its_sides_are_saint_venant_s(aspect, long_side, share):
    largest = rectangle_stress(aspect, 1, across=True)
    assert largest == pytest.approx(long_side, abs=1e-3)
    assert rectangle_stress(aspect, 1, across=False) / largest == pytest.approx(share, abs=1e-3)


def test_an_unloaded_member_has_no_arrows():
    picture = stresses(cantilever(torque="0 N·m"))
    assert "τ = 0" in picture.labels
    assert not picture.paths("stress")


@pytest.mark.parametrize(
    ("fixed", "middle", "is_labelled"), [(["A", "B"], "50", False), (["A"], "450", True)]
)
def test_a_parabola_is_labelled_half_way_unless_its_zero_is_beside_that(fixed, middle, is_labelled):
    # T = T(0) − t₀x²/2L, where T(0) is t₀L/6 with both ends fixed and t₀L/2 with one.
    picture = Picture(torque_diagram(calculation(BOTH_ENDS_FIXED | {"fixed": fixed}), unit("N·m"), "en"))
    assert (middle in picture.labels) == is_labelled
