"""Ratios, iteration, and results that are already at hand. The expected values are closed forms."""

import math

import pytest

from tests.render.figures.reading import Picture
from tests.render.solutions.checks import checked, instance_of, text_of
from tests.render.solutions.extremes import bar
from tests.render.solutions.test_teachers_routes import polar, sleeved, sought, values, worked


def cantilever(torques, first="d", second="d"):
    members = {"AB": bar("A", "B", first), "BC": bar("B", "C", second)}
    return {"members": members, "fixed": ["A"], "torques": torques}


@pytest.mark.parametrize(("at_B", "largest"), [(500, 1300), (-500, 800)])
def test_a_second_cut_is_spared_only_where_the_torques_have_one_sense(at_B, largest):
    model = cantilever({"B": f"{at_B} N·m", "C": "800 N·m"})
    find = sought({"stress": "tau_max() <= 60 MPa"}, d={"seek": "smallest", "between": ["2 mm", "1 m"]})
    found = values(worked([("torque(AB)", "N·m"), ("d", "mm")], model=model, find=find))
    assert found["d"] == pytest.approx((16 * largest / (math.pi * 60e6)) ** (1 / 3), rel=5e-4)
    assert ("T_BC" in found) == (at_B < 0)


@pytest.mark.parametrize("sign", [1, -1])
def test_two_cells_twist_by_their_flows(sign):
    sizes = {"b_left": "100 mm", "b_right": "100 mm", "h": "80 mm", "t": "2 mm", "t_web": "3 mm"}
    members = {"AB": bar("A", "B", section={"shape": "two_cell_box", **sizes})}
    model = {"members": members, "fixed": ["A"], "torques": {"B": f"{sign * 3} kN·m"}}
    found = values(worked([("twist(AB)", "rad")], model=model))
    # The web between equal cells carries nothing, so Bredt's formula holds for the outer wall.
    rate = 3000 * (0.56 / 0.002) / (4 * 0.016**2 * 80e9)
    assert (found["theta"], found["varphi"]) == pytest.approx((rate, sign * rate), rel=5e-4)
    assert "J" not in found


def test_a_ratio_under_an_ungiven_torque_is_worked_with_no_value_of_j():
    givens = {"a": "60 mm", "b": "40 mm", "T": "300 N·m"}
    model = cantilever({"C": "T"}, "a", "b")
    document = worked([("tau_max(BC) / tau_max(AB)", "")], givens, model=model, statement="[[a]] [[b]] $T$")
    assert document.parts[0].answer == "3.375"
    assert r"\left(\frac{a}{b}\right)^{3}" in text_of(document)
    assert not any(symbol.startswith("J") for symbol in values(document))


def test_the_ratio_of_two_roots_is_simplified_before_it_is_squared():
    derived = {name: {"formula": f"cbrt({top} / tau)", "unit": "m"} for name, top in ("dT", ("D", "n * T"))}
    part = {"answer": "3 * D^2 / d^2", "formula": "3 * n^(2/3)", "symbols": ["n"]}
    document = worked([part], {"T": "2 kN·m", "tau": "50 MPa", "n": 1.5}, derived=derived)
    *_, ratio, _, last = text_of(document).splitlines()
    assert ratio == r"\frac{D}{d} = \sqrt[3]{n}"
    assert r"\left(\frac{D}{d}\right)^{2}" in last and r"\sqrt" not in last


def test_a_sleeve_is_called_indeterminate_before_compatibility_is_used():
    find = sought({"share": "torque(sleeve) == 2 * torque(core)"}, D={"between": ["41 mm", "200 mm"]})
    text = text_of(worked([("D", "mm")], model=sleeved(D="D"), find=find))
    assert text.index("statically indeterminate") < text.index("Compatibility")


def wahl(radius, d):
    index = 2 * radius / d
    return (4 * index - 1) / (4 * index - 4) + 0.615 / index


def wire(radius, **limits):
    coil = {"d": "d", "radius": radius, "turns": 10, "G": "80 GPa", "force": "1500 N"}
    limits["wire"] = "tau_wahl(S) <= 400 MPa"
    find = sought(limits, d={"seek": "smallest", "between": ["2 mm", "25 mm"]})
    return values(worked([("d", "mm")], model={"coils": {"S": coil}}, find=find))


def test_a_wire_is_sized_by_iterating_wahls_factor():
    found, plain = wire("40 mm"), (16 * 1500 * 0.04 / (math.pi * 400e6)) ** (1 / 3)
    rounds = plain, wahl(0.04, plain), plain * wahl(0.04, plain) ** (1 / 3)
    assert (found["d_1"], found["K_1"], found["d_2"]) == pytest.approx(rounds, rel=1e-3)
    assert found["d"] == pytest.approx(plain * wahl(0.04, found["d"]) ** (1 / 3), rel=5e-4)
    assert wire("40 mm", sag="deflection(S) <= 30 mm")["K_1"] == pytest.approx(rounds[1], rel=1e-3)


def test_a_wire_in_a_given_outer_diameter_is_tried_step_by_step():
    found = wire("(80 mm - d) / 2")
    for number in "12":
        d = found[f"d_{number}"]
        assert found[f"K_{number}"] == pytest.approx(wahl((0.08 - d) / 2, d), rel=1e-3)
    assert found["d_1"] < found["d"] < found["d_2"]


def test_the_diagrams_of_a_working_in_magnitudes_are_positive():
    members = {"AB": bar("A", "B"), "BC": bar("B", "C", distributed="-t")}
    parts = [{"answer": "tau_max()", "unit": "MPa"}, {"answer": "rotation(A) - rotation(C)", "unit": "rad"}]
    model = {"members": members, "torques": {"A": "t * 1 m"}}
    document = checked(instance_of(parts, {"t": "300 N·m/m"}, model=model))
    torques, turns = (Picture(part.figures[0].svg).labels for part in document.parts)
    assert "300" in torques and f"{450 / (80e9 * polar(0.05)):.4g}" in turns
    assert not any("−" in label for label in (*torques, *turns))
