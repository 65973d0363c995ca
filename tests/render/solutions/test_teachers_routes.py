"""The short routes, on problems that are not in the bank. The expected values are closed forms."""

import math
import re

import pytest

from tests.render.solutions.calculator import amount, lines_of
from tests.render.solutions.checks import checked, instance_of, text_of
from tests.render.solutions.extremes import bar


def tube(outer, inner):
    return {"shape": "tube", "d_outer": outer, "d_inner": inner}


def polar(outer, inner=0.0):
    return math.pi * (outer**4 - inner**4) / 32


def sought(limits, **unknowns):
    return {"unknowns": unknowns, "limits": limits}


def values(document):
    """The SI value that is printed for each symbol, in the order in which they are found."""
    found = {}
    for line in lines_of(document):
        if line.pieces[-1].role == "result":
            value, _, unit = amount([each for each in line.pieces if each.tree is not None][-1].latex)
            symbol = re.sub(r"\\text|[{}\\]", "", line.pieces[0].latex)
            found.setdefault(symbol, float(f"{value * unit.factor:.14g}"))
    return found


def worked(parts, givens=None, **rest):
    instance = instance_of(parts, givens, **rest)
    checked(instance, "pt-BR")
    document = checked(instance)
    assert not re.search("Released structure|numerically", text_of(document))
    return document


def sleeved(d="40 mm", D="60 mm", length="1 m"):
    core = bar("A", "B", d, G="80 GPa", length="1 m")
    sleeve = bar("A", "B", section=tube(D, d), G="40 GPa", length=length)
    return {"members": {"core": core, "sleeve": sleeve}, "fixed": ["A"], "torques": {"B": "3 kN·m"}}


@pytest.mark.parametrize("length", [1, 0.5])
def test_members_side_by_side_take_their_shares_of_stiffness(length):
    document = worked([("torque(sleeve)", "N·m")], model=sleeved(length=f"{length} m"))
    core, sleeve = 80 * polar(0.04), 40 * polar(0.06, 0.04) / length
    assert values(document)["T_sleeve"] == pytest.approx(3000 * sleeve / (core + sleeve), rel=1e-3)
    assert (r"k_{\text{core}}" in text_of(document)) == (length != 1)


def test_a_set_ratio_of_reactions_gives_them_before_the_unknown():
    members = {"AC": bar("A", "C", "50 mm", length="1 m"), "CB": bar("C", "B", "d", length="2 m")}
    model = {"members": members, "fixed": ["A", "B"], "torques": {"C": "T"}}
    find = sought({"twice": "reaction(A) == 2 * reaction(B)"}, d={"between": ["10 mm", "200 mm"]})
    found = values(worked([("d", "mm"), ("tau_max(CB)", "MPa")], {"T": "900 N·m"}, model=model, find=find))
    # Half the torque over twice the length twists as much if the sections are equal.
    assert (found["T_CB"], found["d"]) == pytest.approx((-300, 0.05))
    assert list(found).index("T_CB") < list(found).index("J_CB") < list(found).index("d")


@pytest.mark.parametrize("condition", ["torque(sleeve) == 2 * torque(core)", "torque(core) == 1 kN·m"])
def test_a_set_share_of_the_torque_gives_j_and_then_the_size(condition):
    find = sought({"share": condition}, D={"between": ["41 mm", "200 mm"]})
    found = values(worked([("D", "mm"), ("tau_max(sleeve)", "MPa")], model=sleeved(D="D"), find=find))
    assert (found["J_sleeve"], found["D"]) == pytest.approx((4 * polar(0.04), 0.04 * 5**0.25), rel=1e-3)
    assert list(found).index("J_sleeve") < list(found).index("D")


def test_a_size_that_compatibility_gives_by_no_formula_is_checked_in_that_equation():
    members = {"AC": bar("A", "C", "50 mm"), "CB": bar("C", "B", section=tube("D", "D - 10 mm"))}
    model = {"members": members, "fixed": ["A", "B"], "torques": {"C": "900 N·m"}}
    find = sought({"equal": "reaction(A) == reaction(B)"}, D={"between": ["20 mm", "200 mm"]})
    document = checked(instance_of([("D", "mm")], model=model, find=find))
    assert re.findall("Compatibility|numerically|just met", text_of(document))[-2:] == [
        "numerically",
        "just met",
    ]
    D = values(document)["D"]
    assert polar(D, D - 0.01) == pytest.approx(polar(0.05), rel=1e-3)


@pytest.mark.parametrize("signed", [True, False])
@pytest.mark.parametrize("misfit", [2, -2])
@pytest.mark.parametrize(("nodes", "fixed"), [(("AC", "CB"), ["A", "B"]), (("AB", "AB"), ["A"])])
def test_twists_add_up_to_a_misfit(nodes, fixed, misfit, signed):
    first = bar(*nodes[0], "40 mm", G="80 GPa", length="1 m")
    second = bar(*nodes[1], section=tube("60 mm", "50 mm"), G="80 GPa", length="1 m", misfit=f"{misfit} deg")
    asked = [("torque(bar)", "N·m"), ("torque(tube)", "N·m"), ("twist(bar)", "deg"), ("reaction(A)", "N·m")]
    parts = [{"answer": answer, "unit": unit, "signed": signed} for answer, unit in asked]
    document = worked(parts, model={"members": {"bar": first, "tube": second}, "fixed": fixed})
    torque = math.radians(2) * 80e9 / (1 / polar(0.04) + 1 / polar(0.06, 0.05))
    assert values(document)["T"] == pytest.approx(torque, rel=1e-3)
    assert ("against the misfit" in text_of(document)) == signed


def test_a_misfit_with_a_load_takes_the_force_method():
    members = {"AC": bar("A", "C"), "CB": bar("C", "B", misfit="1 deg")}
    model = {"members": members, "fixed": ["A", "B"], "torques": {"C": "1 kN·m"}}
    assert "Released structure" in text_of(checked(instance_of([("reaction(B)", "N·m")], model=model)))


@pytest.mark.parametrize(
    ("name", "seek", "unit", "givens", "value"),
    [
        ("P", "largest", "kW", {"n": "600 rpm"}, 20 * math.pi * 2 * 60e6 * polar(0.04) / 0.04),
        ("n", "smallest", "rpm", {"P": "30 kW"}, 30e3 * 0.04 / (2 * 60e6 * polar(0.04))),
    ],
)
def test_a_power_or_a_speed_comes_from_the_allowable_torque(name, seek, unit, givens, value):
    members = {"AB": bar("A", "B", "50 mm"), "BC": bar("B", "C", "40 mm")}
    model = {"members": members, "speed": {"A": "n"}, "powers": {"A": "P", "C": "-P"}}
    unknown = {"seek": seek, "between": [f"1 {unit}", f"9000 {unit}"], "unit": unit}
    find = sought({"stress": "tau_max() <= 60 MPa"}, **{name: unknown})
    found = values(worked([(name, unit)], givens, model=model, find=find))
    allowable = pytest.approx(2 * 60e6 * polar(0.04) / 0.04, rel=1e-3)
    assert any(each == allowable for symbol, each in found.items() if symbol.startswith("T"))
    assert found[name] == pytest.approx(value, rel=1e-3)


def test_two_materials_at_their_limits_fix_the_ratio_of_the_diameters_first():
    limits = {"core": "tau_max(core) == 90 MPa", "sleeve": "tau_max(sleeve) == 60 MPa"}
    find = sought(limits, d={"between": ["5 mm", "200 mm"]}, D={"between": ["5 mm", "400 mm"]})
    found = values(worked([("d", "mm"), ("D", "mm")], model=sleeved("d", "D"), find=find))
    ratio = (60 / 40) / (90 / 80)  # the strain grows in proportion to the radius
    d = (16 * 3000 / (math.pi * (90e6 + 60e6 * (ratio**4 - 1) / ratio))) ** (1 / 3)
    assert (found["lambda"], found["d"], found["D"]) == pytest.approx((ratio, d, ratio * d), rel=1e-3)


def line_shaft(*torques):
    members = {name: bar(*name, "40 mm") for name in ("AB", "BC", "CD")}
    return {"members": members, "torques": dict(zip("ABCD", torques, strict=True))}


def test_a_shaft_with_no_support_is_cut_on_the_side_with_fewer_loads():
    givens = {"T_A": "100 N·m", "T_B": "700 N·m", "T_C": "200 N·m", "T_D": "400 N·m"}
    parts = [("torque(AB)", "N·m"), ("torque(CD)", "N·m")]
    document = worked(parts, givens, model=line_shaft("T_A", "-T_B", "T_C", "T_D"))
    assert (values(document)["T_AB"], values(document)["T_CD"]) == (-100, 400)
    assert not re.search("T_B|T_C", text_of(document))


def test_a_cut_does_not_rely_on_the_load_that_balances_the_others():
    givens = {"T_A": "100 N·m", "T_B": "700 N·m", "T_C": "200 N·m"}
    document = worked([("torque(CD)", "N·m")], givens, model=line_shaft("T_A", "-T_B", "T_C", "T_B-T_A-T_C"))
    assert "T_{CD} = -T_{A} + T_{B} - T_{C}" in text_of(document)


@pytest.mark.parametrize("torque", ["300 N·m", "-300 N·m"])
def test_a_ratio_of_twists_under_one_torque_needs_no_signs(torque):
    members = {"AB": bar("A", "B", "60 mm"), "BC": bar("B", "C", "30 mm")}
    model = {"members": members, "fixed": ["A"], "torques": {"C": torque}}
    document = worked([("twist(BC) / twist(AB)", "")], model=model)
    assert [*values(document).values()][-1] == pytest.approx(2**4, rel=1e-3)
    assert "Signs" not in text_of(document)


def test_a_gauge_gives_the_shear_strain_then_the_stress_and_then_the_torque():
    model = {"members": {"AB": bar("A", "B", "40 mm", G="80 GPa")}, "fixed": ["A"], "torques": {"B": "T"}}
    find = sought({"gauge": "strain_45(AB) == eps"}, T={"between": ["1 N·m", "9 kN·m"]})
    found = values(worked([("T", "N·m")], {"eps": "250 µε"}, model=model, find=find))
    expected = (500e-6, 40e6, 40e6 * polar(0.04) / 0.02)
    assert (found["gamma_max"], found["tau_max"], found["T"]) == pytest.approx(expected, rel=1e-3)
    assert list(found).index("gamma_max") < list(found).index("tau_max") < list(found).index("T")
