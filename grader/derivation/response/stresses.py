"""Stresses and strains, at the section where each is largest."""

import math

from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Quantity,
    exact,
    extreme,
    magnitude,
    quantities,
    rests_on,
    slash,
)
from grader.derivation.expressions.symbols import Symbol, new_symbol
from grader.derivation.response import past_yield, torques
from grader.derivation.response.peaks import (
    Critical,
    carries_most_before_a_load,
    critical,
    greatest_torque,
    known_to_carry_most,
    largest_torque,
)
from grader.derivation.sections import members, yielding
from grader.derivation.sections.cuts import RoundCut, TubeCut
from grader.derivation.sections.thin_walls import SeveralCells, Walled
from grader.derivation.statics.equilibrium import structure_of
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.givens import alike
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Stage, Step
from grader.derivation.working.stress_limits import stated_stress, stress_at_its_limit
from grader.derivation.working.workspace import Workspace, is_nil, remembered
from grader.quantities import dimensions as dims


def _stress(work: Workspace, symbol: Symbol, formula: Expr, why: Grounds, after: list[Step]) -> Quantity:
    reason = Reason(Stage.STRESS, why, None if why == Because("hookes_law") else Because("stress_again"))
    return work.define(symbol, formula, dims.STRESS, reason, after=after, also_in=work.units.stress)


def _stress_symbol(work: Workspace, member: str) -> Symbol:
    below = ["max"] if len(work.model.members) == 1 else []
    if below and work.model.members[member].is_combined:
        below = ["T"]  # the torque's stress is then not the largest
    return work.member_symbol("τ", member, *below)


def _peak(work: Workspace, member: str) -> Critical:
    return critical(work, member, lambda cut: 1 / cut.modulus)


def _strain_from_twist(work: Workspace, member: str) -> Expr | None:
    """In a round, prismatic bar an imposed twist gives the strain by geometry alone."""
    twist, cut = torques.imposed_twist(work, member), members.cut(work, member)
    if twist is None or twist == ZERO or not isinstance(cut, RoundCut) or members.is_tapered(work, member):
        return None
    return slash(cut.diameter, 2) * magnitude(twist) / members.length(work, member)


@reusing_formula
def tau_max(work: Workspace, member: str) -> Expr:
    symbol = _stress_symbol(work, member)
    if yielding.yields(work, member):
        return past_yield.surface_stress(work, member, symbol)
    stated = None if members.is_tapered(work, member) else stated_stress(work, member)
    if stated and isinstance(cut := members.cut(work, member), RoundCut):
        radius, stress = stated
        outer = slash(cut.diameter, 2)
        formula = stress if math.isclose(exact(outer), exact(radius)) else stress * (outer / radius)
        return _stress(work, symbol, formula, Because("stress_at_radius"), [])
    if _strain_from_twist(work, member):
        formula = members.modulus(work, member) * gamma_max(work, member)
        return _stress(work, symbol, formula, Because("hookes_law"), [])
    if not members.is_loaded(work, member) and is_nil(torque := torques.known_torque(work, member)):
        return _stress(work, symbol, ZERO, Because("no_torque_no_stress"), [*quantities(torque)])
    peak = _peak(work, member)
    return _stress(
        work, symbol, *peak.cut.peak_stress(peak.torque), [*peak.after, *past_yield.yield_check(work, member)]
    )


@reusing_formula
def greatest_stress(work: Workspace) -> Expr:
    if _only_torques_differ(work):
        if member := known_to_carry_most(work):
            torque, why = largest_torque(work, member), Because("torques_pile_up").about(member=member)
        elif member := carries_most_before_a_load(work):
            torque, why = largest_torque(work, member), Because("torque_falls_away").about(member=member)
        else:
            torque, why = greatest_torque(work), Because("same_sections")
        formula, _ = members.cut(work, next(iter(work.model.members))).peak_stress(torque)
        return _stress(work, new_symbol("τ", "max"), formula, why, [])
    each = [tau_max(work, name) for name in work.model.members]
    if len(each) == 1:
        return each[0]
    return _stress(work, new_symbol("τ", "max"), extreme("max", each), Because("segment_governs"), [])


def _only_torques_differ(work: Workspace) -> bool:
    names = list(work.model.members)
    if len(names) == 1 or alike(work, names[0]) != names or any(yielding.may_yield(work, n) for n in names):
        return False
    if isinstance(members.cut(work, names[0]), SeveralCells) or any(
        work.has_worked(tau_max, n) for n in names
    ):
        return False
    return not any(rests_on(largest_torque(work, name)) for name in names)


def tau_max_at(work: Workspace, member: str, x: Expr) -> Expr:
    if not members.is_loaded(work, member) and not members.is_tapered(work, member):
        return tau_max(work, member)
    formula, why = members.cut(work, member, x).peak_stress(magnitude(torques.torque_at(work, member, x)))
    symbol = work.member_symbol("τ", member, at=work.position(x))
    return _stress(work, symbol, formula, why, [])


def tau_max_position(work: Workspace, member: str) -> Expr:
    peak = _peak(work, member)
    if peak.x not in (ZERO, members.length(work, member)) and members.is_tapered(work, member):
        return peak.x
    why = Because("peak_position").about(node=work.model.members[member].start)
    after = [*peak.after, *quantities(peak.torque)]
    return work.define(
        work.member_symbol("x", member, "τ"), peak.x, dims.LENGTH, Reason(Stage.STRESS, why), after=after
    )


def _is_the_bore(work: Workspace, member: str, radius: Expr) -> bool:
    cut = members.cut(work, member)
    if not isinstance(cut, TubeCut) or members.is_tapered(work, member):
        return False
    bore = cut.size("d_inner")
    return rests_on(bore) == rests_on(radius) and math.isclose(exact(bore), 2 * exact(radius))


def _at_radius(work: Workspace, letter: str, member: str, radius: Expr) -> Symbol:
    if _is_the_bore(work, member, radius):
        return work.member_symbol(letter, member, "min")
    return work.member_symbol(letter, member, at=work.position(radius))


@remembered
def tau(work: Workspace, member: str, radius: Expr) -> Expr:
    if not isinstance(members.cut(work, member), RoundCut):
        return tau_max(work, member)
    symbol = _at_radius(work, "τ", member, radius)
    why = Because("stress_at_bore") if _is_the_bore(work, member, radius) else Because("stress_at_radius")
    if not work.has_worked(tau_max, member) and _strain_from_twist(work, member):
        formula = members.modulus(work, member) * gamma(work, member, radius)
        return _stress(work, symbol, formula, Because("hookes_law"), [])
    if work.has_worked(tau_max, member):
        cut = _peak(work, member).cut if members.is_tapered(work, member) else members.cut(work, member)
        assert isinstance(cut, RoundCut)
        return _stress(work, symbol, tau_max(work, member) * (radius / slash(cut.diameter, 2)), why, [])
    allowed = None if yielding.may_yield(work, member) else stress_at_its_limit(work, member)
    if allowed is not None and not members.is_tapered(work, member):
        formula = allowed * (radius / slash(members.cut(work, member).diameter, 2))
        reason = Reason(Stage.STRESS, (Because("surface_at_allowable"), why))
        return work.define(symbol, formula, dims.STRESS, reason, also_in=work.units.stress)
    peak = _peak(work, member)
    return _stress(work, symbol, peak.torque * radius / peak.cut.J, why, peak.after)


@remembered
def gamma_max(work: Workspace, member: str) -> Expr:
    formula = _strain_from_twist(work, member)
    why = Because("strain_from_twist")
    if formula is None:
        formula, why = tau_max(work, member) / members.modulus(work, member), Because("hookes_law")
    return work.define(work.member_symbol("γ", member, "max"), formula, dims.ANGLE, Reason(Stage.STRESS, why))


def gamma(work: Workspace, member: str, radius: Expr) -> Expr:
    symbol = _at_radius(work, "γ", member, radius)
    if _strain_from_twist(work, member) and (twist := torques.imposed_twist(work, member)):
        formula = radius * magnitude(twist) / members.length(work, member)
        return work.define(symbol, formula, dims.ANGLE, Reason(Stage.STRESS, Because("strain_at_radius")))
    formula = tau(work, member, radius) / members.modulus(work, member)
    return work.define(symbol, formula, dims.ANGLE, Reason(Stage.STRESS, Because("hookes_law")))


@remembered
def wall_stress(work: Workspace, member: str, wall: str) -> Expr:
    peak = critical(work, member, lambda cut: cut.walls[wall].stress)
    assert isinstance(peak.cut, Walled)
    if len(peak.cut.walls) == 1:
        return tau_max(work, member)
    symbol = peak.cut.symbol("τ", wall)
    return _stress(work, symbol, *peak.cut.wall_stress(peak.torque, wall), peak.after)


def shear_flow(work: Workspace, member: str, wall: str = "") -> Expr:
    wall = wall or next(iter(work.model.members[member].section.start.walls))
    peak = critical(work, member, lambda cut: cut.walls[wall].stress * cut.walls[wall].t, "q")
    assert isinstance(peak.cut, Walled)
    flow = peak.cut.flow(peak.torque, wall)
    if isinstance(flow, Quantity) and flow in work.graph.records:
        work.graph.records[flow].needs += peak.after
    return flow


def twists_by_flows(work: Workspace, member: str) -> bool:
    """Whether it has two cells, whose flows give its twist, and its J is not needed for anything else."""
    cut = members.cut(work, member)
    if not isinstance(cut, SeveralCells) or len(cut.areas) != 2 or structure_of(work).redundants:
        return False
    if members.is_loaded(work, member) or members.is_tapered(work, member) or work.symbolic or work.sought:
        return False
    if any(use.name in ("J", "stiffness", "flexibility") for use in work.problem.answer_uses):
        return False
    torque = torques.known_torque(work, member)
    return not rests_on(torque) and not is_nil(torque)


@remembered
def twist_rate(work: Workspace, member: str) -> Expr:
    peak, modulus = critical(work, member, lambda cut: 1 / cut.J, "θ"), members.modulus(work, member)
    if isinstance(peak.cut, SeveralCells) and twists_by_flows(work, member):
        formula, why = peak.cut.twist_rate(peak.torque, modulus), Because("rate_from_flows")
    else:
        formula, why = peak.torque / (modulus * peak.cut.J), Because("twist_rate")
    reason = Reason(Stage.TWIST, why)
    return work.define(work.member_symbol("θ", member), formula, dims.TWIST_RATE, reason, after=peak.after)
