"""Mistakes about a cross-section: another of its properties is used, or it is measured elsewhere."""

import math
from collections.abc import Iterator

import numpy as np

from grader.derivation.expressions.formulas import Quantity, quantities
from grader.derivation.meanings import Meaning
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.mechanics.members import Member
from grader.mechanics.sections import Section
from grader.mechanics.sections.solid import RECTANGLE_TABLE
from grader.quantities import dimensions as dims

_ON_THE_MIDLINE = ("midline_width", "midline_height", "mean_diameter", "side", "radius", "mean_radius")
_STRESSES = ("shear_stress", "largest_stress")
_ALONG_A_MEMBER = ("flexibility", "twist", "rotation", "energy")


def section_changes(working: Working) -> Iterator[Change]:
    if working.work.problem.physics.template is None:
        return
    members = working.work.model.members
    for quantity, name in working.meanings.items():
        if name.what in ("polar_moment", "torsion_constant") and quantity.exact:
            yield from _for_j(quantity, name, _section_of(name, working), working)
        elif name.what == "coefficient" and quantity.exact:
            yield from _misread_table(quantity, name, working)
        elif name.what in _STRESSES and quantity.formula and quantity.exact:
            yield from _in_a_stress(quantity, name, working)
        elif name.what == "outer_diameter":
            yield from _of_a_tube(quantity, name, working)
        elif name.what == "core_radius" and quantity.exact:
            yield from _depth_for_core(quantity, name, working)
        elif name.what == "enclosed_area":
            yield from _one_triangle(quantity, name, working)
    for member in members.values():
        yield from _inside_the_walls(member.name, member.section, working)
        yield from _taper_averaged(member, working)
    yield from _scaled_wrongly(working)


def _section_of(name: Meaning, working: Working) -> Section:
    members = working.work.model.members
    return members[name.of[0] if name.of else next(iter(members))].section


def _depth_for_core(core: Quantity, name: Meaning, working: Working) -> Iterator[Change]:
    outer = float(_section_of(name, working).start.outer_radius[0]) / core.unit.factor
    yield Change(
        Cause("depth_for_core"), {working.recalculation.definitions[core]: outer / core.exact - 1}, 4.0
    )


def _one_triangle(area: Quantity, name: Meaning, working: Working) -> Iterator[Change]:
    """A regular polygon is made of one triangle for each side."""
    if "sides" in (sizes := _section_of(name, working).sizes):
        yield Change(
            Cause("one_triangle_only"),
            {working.recalculation.definitions[area]: 1 / float(sizes["sides"][0])},
            5.0,
        )


def _for_j(J: Quantity, name: Meaning, section: Section, working: Working) -> Iterator[Change]:
    site, cut = working.recalculation.definitions[J], section.start
    length = J.unit.factor ** (1 / 4)
    for what, value, power, weight in (
        ("section_modulus", cut.modulus, 3, 1.0),
        ("section_area", cut.area, 2, 0.7),
    ):
        factor = float(value[0] / cut.J[0]) * length ** (4 - power)
        yield Change(Cause(f"{what}_for_j", None, name), {site: factor}, weight, True, power - 4)
    if section.shape.family == "open" and "h" in section.sizes:
        for use in working.recalculation.uses[J]:
            if working.what(use.step) in _STRESSES:
                thickest = max(float(wall.t[0]) for wall in cut.walls.values())
                factor = 2 * thickest / float(section.sizes["h"][0])
                yield Change(Cause("depth_for_thickness", working.meaning(use.step)), {use: factor}, 3.0)
    if section.shape.family == "round":
        yield Change(Cause("rounded_polar_moment", None, name), {site: 0.1 * 32 / math.pi}, 1.0, True)


def _of_a_tube(outer: Quantity, name: Meaning, working: Working) -> Iterator[Change]:
    """The mean diameter is used for the outer one, or the wall for the bore, or the tube is taken as thin."""
    uses = working.recalculation.uses
    for bore, own in working.meanings.items():
        if (own.what, own.of) != ("inner_diameter", name.of) or not bore.exact:
            continue
        mean, wall = (outer.exact + bore.exact) / 2, (outer.exact - bore.exact) / 2
        in_j = [use for use in uses[outer] if use.step and bore in quantities(use.step.formula)]
        others = [use for use in uses[outer] if use.step and use not in in_j and use.step is not bore]
        at_the_mean = dict.fromkeys(others, mean / outer.exact)
        for use in others:
            cause = Cause(
                "wrong_quantity", working.meaning(use.step), name, Meaning("mean_diameter", name.of)
            )
            yield Change(cause, {use: mean / outer.exact}, 1.5)
            cause = cause._replace(
                quantity=Meaning("outer_radius", name.of), other=Meaning("thickness", name.of)
            )
            yield Change(cause, {use: 2 * wall / outer.exact}, 2.0)
        for J in (use.step for use in in_j if use.step and working.what(use.step) == "polar_moment"):
            thin = {working.recalculation.definitions[J]: math.pi * mean**3 * wall / 4 / J.exact}
            yield Change(Cause("thick_tube_as_thin"), thin | at_the_mean, 2.0)
        if not working.recalculation.is_given(outer) and not working.recalculation.is_given(bore):
            for code, shift in (("midline_as_outside", -wall), ("midline_as_inside", wall)):
                sites = (working.recalculation.definitions[each] for each in (outer, bore))
                yield Change(Cause(code), {site: 1 + shift / site.value for site in sites}, 3.0)
        for use in uses[bore]:
            cause = Cause("wrong_quantity", working.meaning(use.step), own, Meaning("thickness", name.of))
            yield Change(cause, {use: wall / bore.exact}, 1.5)
            if working.what(use.step) in _STRESSES:
                as_a_radius = cause._replace(quantity=Meaning("inner_radius", name.of))
                yield Change(as_a_radius, {use: 2 * wall / bore.exact}, 2.5)
            yield Change(
                cause._replace(other=Meaning("mean_diameter", name.of)), {use: mean / bore.exact}, 0.8
            )


def _in_a_stress(stress: Quantity, name: Meaning, working: Working) -> Iterator[Change]:
    """The torque is divided by the area, or the stress is scaled wrongly between a tube's two surfaces."""
    members, site = working.work.model.members, working.recalculation.definitions[stress]
    if not name.of and len(members) > 1:
        return
    cut = _section_of(name, working).start
    length = working.work.units.of(dims.LENGTH).factor
    yield Change(
        Cause("torque_over_area", name), {site: float(cut.modulus[0] / cut.area[0]) / length}, 0.8, True, 1
    )
    radii = [each for each in quantities(stress.formula) if working.what(each) in ("dimension", "radius")]
    if len(radii) == 1 and name.needs_symbol and cut.outer_radius[0]:
        ratio = radii[0].exact * length / float(cut.outer_radius[0])
        yield Change(Cause("radius_from_the_surface", name), {site: (1 - ratio) / ratio}, 2.0)
        yield Change(Cause("j_of_the_core", name), {site: ratio**-4}, 2.5)
    if cut.inner_radius[0] and not cut.walls:
        ratio = float(cut.outer_radius[0] / cut.inner_radius[0])
        if name.needs_symbol or "min" in name.symbol:  # it is at a radius of its own
            yield Change(Cause("ratio_upside_down", name), {site: ratio**2}, 3.0)
            yield Change(Cause("stress_not_linear", name), {site: 1 / ratio}, 1.5)
        elif not any(working.what(each) == "polar_moment" for each in working.recalculation.behind[stress]):
            yield Change(Cause("stress_not_linear", name), {site: ratio}, 1.5)


def _taper_averaged(member: Member, working: Working) -> Iterator[Change]:
    """A taper's flexibility is taken from the mean of its two ends' J, or of their flexibilities."""
    if not member.section.tapered:
        return
    first, last = (float(member.section.at(end).J[0]) for end in (0.0, 1.0))
    over_j = float(member.length[0] / member.G[0] / member.flexibility[0])
    sites = working.first_for(member.name, *_ALONG_A_MEMBER)
    for J in (first + last) / 2, 2 / (1 / first + 1 / last):
        yield Change(Cause("taper_averaged"), dict.fromkeys(sites, over_j / J), 5.0)


def _misread_table(coefficient: Quantity, name: Meaning, working: Working) -> Iterator[Change]:
    """A rectangle's coefficient is taken for another ratio of its sides: a near one, a square or a strip."""
    is_for_j = "2" in name.symbol
    column = [row[2 if is_for_j else 1] for row in RECTANGLE_TABLE]
    nearest = sorted(column, key=lambda value: abs(value - coefficient.exact))[:2]
    for value in [*column, 1 / 3]:
        weight = 2.5 if value in (*nearest, column[0], 1 / 3) else 0.4
        factors = {working.recalculation.definitions[coefficient]: value / coefficient.exact}
        yield Change(Cause("table_misread", None, name), factors, weight)
    other = float(
        np.interp(coefficient.exact, column, [row[1 if is_for_j else 2] for row in RECTANGLE_TABLE])
    )
    factors = {working.recalculation.definitions[coefficient]: other / coefficient.exact}
    yield Change(Cause("other_column_read", None, name), factors, 5.0)


def _inside_the_walls(member: str, section: Section, working: Working) -> Iterator[Change]:
    outside = section.shape.outside(section.sizes) or {}
    inside = {}
    for quantity, name in working.meanings.items():
        if name.what in _ON_THE_MIDLINE and (member in name.of or not name.of):
            for size, over in outside.items():
                midline = float(section.sizes[size][0])
                if over[0] != midline and math.isclose(midline, quantity.exact * quantity.unit.factor):
                    inside[working.recalculation.definitions[quantity]] = 2 - float(over[0]) / midline
    if inside:
        # The wall is taken off sizes that are given on the midline, or twice off those that are not.
        is_given = not any(site.children for site in inside)
        yield Change(Cause("midline_as_outside" if is_given else "inner_for_midline"), inside, 4.0)
        if is_given:
            outside_the_walls = {site: 2 - factor for site, factor in inside.items()}
            yield Change(Cause("midline_as_inside"), outside_the_walls, 2.0)


def _scaled_wrongly(working: Working) -> Iterator[Change]:
    """One diameter is a multiple of another, and J is taken to grow with a lower power of it."""
    moments = [each for each, name in working.meanings.items() if name.what == "polar_moment" and each.exact]
    least = min((each.exact for each in moments), default=0.0)
    for J in moments:
        times = (J.exact / least) ** (1 / 4)
        if times > 1 and not all(map(working.recalculation.is_given, quantities(J.formula))):
            for power in (1, 2, 3):
                cause = Cause("j_scaled_wrongly", None, working.meanings[J])
                yield Change(cause, {working.recalculation.definitions[J]: times ** (power - 4)}, 2.5)
