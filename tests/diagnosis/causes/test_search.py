"""Mistakes that are on no list, made by hand. Numbers are in N and mm, and none comes from the solver."""

import json
import math
import random
import re
from math import degrees, pi, radians

import pytest

from grader import Bank
from grader.marking.marks import Mark
from grader.marking.rules import Rules
from grader.quantities.printing import format_quantity
from tests.depth import THOROUGH
from tests.shafts import cantilever, fixed_variant, member, shaft

BANK = Bank.builtin()
G, T = 77e3, 530e3
J43, J31 = pi * 43**4 / 32, pi * 31**4 / 32
TUBE_J = pi * (43**4 - 31**4) / 32
STRESS, END = ("tau_max()", "MPa"), ("rotation(C)", "deg")


def segments(**rest):
    return shaft(member("AB", "43 mm", "1.3 m", "77 GPa"), member("BC", "31 mm", "0.7 m", "77 GPa"), **rest)


BAR = cantilever("43 mm", "530 N·m", length="1.3 m", G="77 GPa")
TUBE = cantilever(("43 mm", "31 mm"), "530 N·m")
BOX = cantilever({"shape": "box", "b": "83 mm", "h": "47 mm", "t": "3 mm"}, "530 N·m")
HEXAGON = cantilever({"shape": "polygon", "sides": 6, "side": "37 mm", "t": "3 mm"}, "530 N·m")
STEPPED = segments(fixed=["A"], torques={"B": "-1190 N·m", "C": "230 N·m"})
TWIST_AB, TWIST_BC = -960e3 * 1300 / (G * J43), 230e3 * 700 / (G * J31)
F_AB, F_BC = 1300 / (G * J43), 700 / (G * J31)
SPRUNG = segments(fixed=["A"], springs={"C": "19 kN·m/rad"}, torques={"B": "530 N·m"})
GAP = segments(fixed=["A"], stops={"C": "0.4 deg"}, torques={"B": "530 N·m"})
HELD = segments(fixed=["A", "C"], torques={"B": "530 N·m"})
SPREAD = shaft(member("AB", "43 mm", "1.3 m", "77 GPa") | {"distributed": "410 N·m/m"}, fixed=["A"])
RECTANGLE = cantilever({"shape": "rectangle", "b": "62 mm", "h": "31 mm"}, "530 N·m")
SIZED = cantilever("d", "530 N·m")
SIZING = {
    "unknowns": {"d": {"seek": "smallest", "between": ["1 mm", "1 m"]}},
    "limits": {"stress": "tau_max() <= 47 MPa"},
}

CASES = [
    ("constant_dropped", BOX, ("shear_flow(AB)", "N/mm"), T / (83 * 47)),
    ("constant_dropped", BAR, STRESS, 16 * T / 43**3),
    ("wrong_power", BAR, ("J(AB)", "mm^4"), pi * 43**2 / 32),
    ("cubes_subtracted", TUBE, STRESS, 16 * T / (pi * (43**3 - 31**3))),
    ("factor_left_out", BAR, ("rotation(B)", "deg"), degrees(T * 1000 / (G * J43))),
    ("handbook_young_modulus", BAR, ("rotation(B)", "deg"), degrees(T * 1300 / (210e3 * J43))),
    ("wrong_quantity", TUBE, STRESS, T * 15.5 / TUBE_J),
    ("wrong_quantity", STEPPED, ("tau_max(BC)", "MPa"), 230e3 * 15.5 / J43),
    ("thick_tube_as_thin", TUBE, STRESS, T / (2 * pi * 18.5**2 * 6)),
    ("midline_as_outside", BOX, STRESS, T / (2 * 80 * 44 * 3)),
    ("one_triangle_only", HEXAGON, STRESS, T / (2 * 3**0.5 / 4 * 37**2 * 3)),
    ("excess_to_the_stop", GAP, ("reaction(C)", "N·m"), 530 - radians(0.4) / F_AB / 1000),
    ("uniform_as_triangle", SPREAD, ("reaction(A)", "N·m"), 410 * 1.3 / 2),
    ("torque_over_area", BAR, STRESS, T / (pi * 43**2 / 4)),
    ("term_left_out", STEPPED, END, degrees(TWIST_BC)),
    ("one_segment_throughout", STEPPED, END, degrees(TWIST_AB * 2000 / 1300)),
    ("signs_ignored", STEPPED, ("torque(AB)", "N·m"), 1190 + 230),
    ("other_value", STEPPED, ("twist(BC)", "deg"), degrees(TWIST_AB + TWIST_BC)),
    ("spring_as_rigid", SPRUNG, ("reaction(C)", "N·m"), 530 * F_AB / (F_AB + F_BC)),
    ("gap_ignored", GAP, ("reaction(C)", "N·m"), 530 * F_AB / (F_AB + F_BC)),
    ("shares_swapped", HELD, ("reaction(C)", "N·m"), 530 * F_BC / (F_AB + F_BC)),
    ("series_and_parallel", HELD, ("rotation(B)", "deg"), degrees(T * (F_AB + F_BC))),
    ("mean_torque_throughout", SPREAD, ("energy()", "N·mm"), (410 * 1300 / 2) ** 2 * F_AB / 2),
    ("work_of_the_resultant", SPREAD, ("energy()", "N·mm"), (410 * 1300) ** 2 * F_AB / 4),
    # For sides in the ratio 2, the table has 0.246 for the stress and 0.229 for J.
    ("other_column_read", RECTANGLE, ("J(AB)", "mm^4"), 0.246 * 62 * 31**3),
]


def graded(model, asked, value, figures=4, **more):
    variant = fixed_variant(model, parts={"x": asked}, **more)
    return variant.grade({"x": f"{value:.{figures}g} {asked[1]}"}).parts["x"]


@pytest.mark.parametrize("figures", [3, 4])
@pytest.mark.parametrize(("code", "model", "asked", "value"), CASES)
def test_one_change_is_named_and_earns_nothing(code, model, asked, value, figures):
    result = graded(model, asked, value, figures)
    assert code in result.slips and len(result.slips) <= 2
    assert (result.verdict, result.score) == ("incorrect", 0)


@pytest.mark.parametrize("millimetres", [1000 * (16 * 530 / (pi * 47e6)) ** 0.5, (16 * T / (pi * 47)) ** 0.5])
def test_a_wrong_root_is_named_whether_it_was_taken_in_metres_or_in_millimetres(millimetres):
    result = graded(SIZED, ("d", "mm"), millimetres, find=SIZING)
    assert result.slips[0] == "wrong_root"
    assert "taking the square root in place of the cube root when finding the diameter" in result.message


BORED = cantilever(("43 mm", "d"), "530 N·m")
BORING = {**SIZING, "unknowns": {"d": {"seek": "largest", "between": ["1 mm", "42 mm"]}}}
NEEDED = 16 * T / (pi * 47)  # the cube of the solid shaft's diameter


def test_a_bore_that_is_found_from_cubes_is_named():
    assert "cubes_subtracted" in graded(BORED, ("d", "mm"), (43**3 - NEEDED) ** (1 / 3), find=BORING).slips


def test_a_root_that_is_taken_term_by_term_is_named():
    model = shaft(member("AB", "43 mm") | {"bending": "310 N·m"}, fixed=["A"], torques={"B": "530 N·m"})
    sigma, tau = 32 * 310e3 / (pi * 43**3), 16 * T / (pi * 43**3)
    assert "root_of_each_term" in graded(model, ("von_mises(AB)", "MPa"), sigma + 3**0.5 * tau).slips


def test_the_inside_of_a_box_that_is_given_by_its_outside_is_named():
    box = cantilever({"shape": "box", "b": "B - t", "h": "H - t", "t": "t"}, "530 N·m")
    variant = fixed_variant(box, {"B": "83 mm", "H": "47 mm", "t": "3 mm"}, parts={"x": STRESS})
    assert "inner_for_midline" in variant.grade({"x": f"{T / (2 * 77 * 41 * 3):.3g} MPa"}).parts["x"].slips


def given(variant, name):
    return float(variant.givens[name].split()[0])


def test_two_gear_ratios_that_are_added_are_named():
    variant = BANK["two-stage-train"].variant(41)
    ratio = given(variant, "z2") / given(variant, "z1")
    assert ratio != 2  # where the sum and the product are the same
    typed = f"{given(variant, 'T') * 2 * ratio:.4g} N·m"
    assert "gear_ratios_added" in variant.grade({"torque": typed}).parts["torque"].slips


def test_the_direct_shear_is_not_wahls_factor():
    variant = BANK["wahl-factor-kgf"].variant(3)
    force, radius, wire = (given(variant, name) for name in "FRd")
    added = 16 * force * radius / (pi * wire**3) + 4 * force / (pi * wire**2)
    assert (
        "direct_shear_for_wahl"
        in variant.grade({"corrected": f"{added:.5g} kgf/cm²"}).parts["corrected"].slips
    )


def test_a_rare_mistake_is_named_only_when_enough_digits_show_it():
    mixed = TWIST_AB + degrees(TWIST_BC)
    assert graded(STEPPED, END, mixed, 5).slips == ("radians_added_to_degrees",)
    assert not graded(STEPPED, END, mixed, 3).slips


def test_a_factor_of_safety_that_is_applied_to_the_diameter_is_named():
    find = {**SIZING, "limits": {"stress": "tau_max() <= strength / n"}}
    givens = {"strength": "47 MPa", "n": "1.7"}
    variant = fixed_variant(SIZED, givens, parts={"x": ("d", "mm")}, find=find)
    result = variant.grade({"x": f"{1.7 * NEEDED ** (1 / 3):.4g} mm"}).parts["x"]
    assert "to the result, outside the root" in result.message


def test_the_message_names_the_step_and_the_quantity_in_both_languages():
    variant = fixed_variant(STEPPED, parts={"x": ("tau_max(BC)", "MPa")})
    answer = {"x": f"{230e3 * 15.5 / J43:.4g} MPa"}
    english, portuguese = (variant.grade(answer, locale).parts["x"].message for locale in ("en", "pt-BR"))
    assert (
        "the polar moment of AB in place of the polar moment of BC when finding the shear stress in BC"
        in english
    )
    assert "o momento polar de AB no lugar do momento polar de BC, no cálculo da tensão" in portuguese


def test_givens_in_several_units_that_are_all_left_as_printed_are_named():
    model = cantilever("2 in", "T", length="L", G="11000 ksi")
    variant = fixed_variant(model, {"T": "700 lbf·ft", "L": "5 ft"}, parts={"x": ("rotation(B)", "deg")})
    result = variant.grade({"x": f"{degrees(700 * 5 / (11e6 * pi / 2)):.3g} deg"}).parts["x"]
    assert "units_not_converted" in result.slips


def test_a_miscopied_given_is_named():
    variant = fixed_variant(cantilever("d", "530 N·m"), {"d": "43 mm"}, parts={"x": STRESS})
    result = variant.grade({"x": f"{16 * T / (pi * 34**3):.3g} MPa"}).parts["x"]
    assert "swapping two digits of the diameter" in result.message


def test_two_common_slips_together_are_named():
    in_radians_with_64 = T * 1300 / (G * J43 / 2)
    result = graded(BAR, ("rotation(B)", "deg"), in_radians_with_64)
    assert set(result.slips) == {"degrees_radians", "bending_moment_of_area"}
    assert "and also by" in result.message


def test_two_mistakes_that_act_on_each_other_are_worked_out_together():
    """πd⁴/64 doubles the shaft's flexibility and not the spring's, so the two ratios do not multiply."""
    spring = 1 / 19e6
    result = graded(SPRUNG, ("reaction(C)", "N·m"), 530 * 2 * F_AB / (2 * F_AB + spring))
    assert set(result.slips) == {"bending_moment_of_area", "term_left_out"}


def test_neither_of_two_slips_that_double_a_stress_is_blamed_without_the_other():
    result = graded(STEPPED, ("tau_max(AB)", "MPa"), (1190e3 + 230e3) * 43 / J43)
    assert len(result.slips) == 2 and "adding terms that should be subtracted" in result.message
    assert "πd⁴/64" in result.message and "τ = Tr/J" in result.message


def test_two_mistakes_in_a_formula_are_named():
    variant = BANK["stepped-bar-energy"].variant(0)
    result = variant.grade({"energy": "5*T^2*L/(6*G*J)"}).parts["energy"]  # (1/3)/2 + 2/3, with no ½
    assert set(result.slips) == {"half_lost_from_energy", "j_scaled_wrongly"}


def test_a_slip_that_only_comes_near_keeps_its_credit_and_the_cause_that_fits_is_added():
    """With this bore, the stress of a solid bar is 0.5 % above the tube's stress at its inner surface."""
    variant = fixed_variant(cantilever(("100 mm", "72.3 mm"), "530 N·m"), parts={"x": STRESS})
    solid, tube = pi * 100**4 / 32, pi * (100**4 - 72.3**4) / 32
    rules = Rules(slip_credit=0.3)
    near = variant.judge("x", f"{T * 36.15 / tube:.4g} MPa", locale="en", rules=rules)
    assert (near.slips, near.score) == (("bore_ignored", "wrong_quantity"), 0.3)
    assert "even better: using the inner diameter" in variant.describe("x", near, "en").message
    assert variant.describe("x", near, "en", "verdict").slips == ()
    assert variant.judge("x", f"{T * 50 / solid:.4g} MPa", locale="en").slips == ("bore_ignored",)


def test_a_number_that_misses_a_cause_by_more_than_its_rounding_is_not_named():
    at_the_bore = T * 15.5 / TUBE_J
    assert graded(TUBE, STRESS, at_the_bore, 5).slips
    assert not graded(TUBE, STRESS, 0.985 * at_the_bore, 5).slips


def test_another_answer_tells_two_causes_apart():
    """A twelfth of the rate of twist comes from a torque left in lbf·ft, or from a rate per inch."""
    model = cantilever("2 in", "T", G="11000 ksi")
    parts = {"stress": ("tau_max()", "psi"), "rate": ("twist_rate(AB)", "deg/ft")}
    variant = fixed_variant(model, {"T": "700 lbf·ft"}, parts=parts)
    stress, rate = 16 * 8400 / (pi * 2**3), 12 * degrees(8400 / (11e6 * pi / 2))

    def causes(typed_stress):
        alongside = {"stress": f"{typed_stress:.4g} psi"}
        return variant.judge("rate", f"{rate / 12:.4g} deg/ft", locale="en", alongside=alongside).slips

    assert causes(stress)[0] == "answer_converted_wrongly"
    assert causes(stress / 12) == ("unit_not_converted",)


@pytest.mark.parametrize("factor", [0.97, 0.985, 1.012, 1.035])
def test_a_near_miss_is_told_that_it_is_close(factor):
    result = graded(BAR, STRESS, factor * 16 * T / (pi * 43**3))
    assert result.score == 0 and "close" in result.message and "more figures" in result.message


def test_a_far_miss_is_not():
    assert graded(BAR, STRESS, 1.37 * 16 * T / (pi * 43**3)).message == "Not correct."


def test_a_formula_is_diagnosed_without_its_constants_being_told():
    variant = BANK["stepped-bar-energy"].variant(0)
    swapped = variant.grade({"rotation": "3*T*L/(8*G*J)"}).parts["rotation"]  # (2/3)/16 + 1/3
    assert swapped.slips == ("quantities_swapped",)
    any_factor = variant.grade({"rotation": "13*T*L/(17*G*J)"}).parts["rotation"]
    assert any_factor.slips == ("wrong_coefficient",)
    assert not re.search(r"\d", swapped.message + any_factor.message)


def test_a_cause_earns_credit_only_where_the_rules_opt_in():
    variant, typed = fixed_variant(TUBE, parts={"x": STRESS}), f"{T * 15.5 / TUBE_J:.4g} MPa"
    assert variant.judge("x", typed, locale="en", rules=Rules(slip_credit=0.3)).score == 0
    opted = variant.judge("x", typed, locale="en", rules=Rules(slip_credit=0.3, cause_credit=True))
    assert (opted.verdict, opted.score) == ("partial", 0.3)


def test_a_cause_does_not_make_an_absurd_answer_worth_following():
    variant = fixed_variant(BAR, parts={"J": ("J(AB)", "mm^4"), "x": STRESS})
    cubed = pi * 43**3 / 32  # 43 times too small
    grade = variant.grade({"J": f"{cubed:.4g} mm^4", "x": f"{T * 21.5 / cubed:.4g} MPa"})
    assert grade.parts["J"].slips and grade.score == 0


def test_a_cause_is_stored_as_codes_and_hidden_with_the_diagnosis():
    variant = fixed_variant(TUBE, parts={"x": STRESS})
    mark = variant.judge("x", f"{T * 15.5 / TUBE_J:.4g} MPa", locale="en")
    stored = Mark.from_json(json.loads(json.dumps(mark.to_json())))
    assert "the inner diameter" in variant.describe("x", stored, "en").message
    verdict_only = variant.describe("x", stored, "en", "verdict")
    assert (verdict_only.message, verdict_only.slips) == ("Not correct.", ())


def test_a_failure_of_the_search_leaves_the_answer_marked(monkeypatch, caplog):
    monkeypatch.setattr("grader.diagnosis.causes.search.candidates_for", lambda *_: 1 / 0)
    result = graded(TUBE, STRESS, T * 15.5 / TUBE_J)
    assert (result.verdict, result.slips) == ("incorrect", ())
    assert "the search for a cause failed" in caplog.text


def test_the_search_is_not_run_for_a_right_answer_or_a_listed_slip(monkeypatch, caplog):
    monkeypatch.setattr("grader.diagnosis.causes.search.candidates_for", lambda *_: 1 / 0)
    assert graded(TUBE, STRESS, T * 21.5 / TUBE_J).verdict == "correct"
    assert graded(TUBE, STRESS, T * 21.5 / J43).slips == ("bore_ignored",)
    assert not caplog.text


def test_few_random_numbers_are_named_and_no_search_of_the_bank_fails(caplog):
    chance, named = random.Random(7), []
    for problem in BANK.values():
        variant = problem.variant(4)
        for part in variant.instance.problem.number_parts:
            for figures in (3, 4) * (6 if THOROUGH else 2):
                factor = math.exp(chance.choice([-1, 1]) * chance.uniform(0.05, math.log(5)))
                typed = format_quantity(
                    factor * variant.instance.expected[part.id].value, part.unit, "en", figures
                )
                named.append(bool(variant.grade({part.id: typed}, "pt-BR").parts[part.id].slips))
    assert not caplog.text
    assert sum(named) <= 0.08 * len(named)


@pytest.mark.parametrize(
    ("typed", "words"),
    [("t*L^3/(6*G*J)", "giving t the wrong power"), ("t^2*L^3*G*J/6", "putting G, J on the wrong side")],
)
def test_a_symbol_out_of_place_in_a_formula_is_named(typed, words):
    variant = BANK["distributed-torque-energy"].variant(0)
    assert words in variant.grade({"formula": typed}).parts["formula"].message
