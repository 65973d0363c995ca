"""The steps to the principal stresses at a member's surface, and to the strain on a diagonal."""

from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Operation,
    Quantity,
    constant,
    exact,
    magnitude,
    slash,
)
from grader.derivation.response import stresses
from grader.derivation.response.peaks import critical
from grader.derivation.sections import members
from grader.derivation.sections.cuts import Cut
from grader.derivation.working.givens import has_slot, slot
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities import dimensions as dims


def _stress(work: Workspace, member: str, written: str, formula: Expr, why: Grounds) -> Expr:
    letter, *below = written.split("_")
    symbol, reason = work.member_symbol(letter, member, *below), Reason(Stage.STRESS, why)
    return work.define(symbol, formula, dims.STRESS, reason, also_in=work.units.stress)


def _root(formula: Expr) -> Expr:
    return Operation("sqrt", (formula,))


def _resultant(work: Workspace, member: str, key: str) -> Expr:
    place = ("members", member, key)
    symbol = work.member_symbol("N", member) if key == "axial" else work.member_symbol("M", member, "z")
    return slot(work, place, symbol) if has_slot(work, place) else ZERO


def _cut(work: Workspace, member: str) -> Cut:
    if not members.is_tapered(work, member):
        return members.cut(work, member)
    return critical(work, member, lambda cut: 1 / cut.modulus).cut


@remembered
def axial_stress(work: Workspace, member: str) -> Expr:
    if (force := _resultant(work, member, "axial")) == ZERO:
        return ZERO
    return _stress(work, member, "σ_N", force / _cut(work, member).area, Because("axial_stress"))


@remembered
def bending_stress(work: Workspace, member: str) -> Expr:
    if (moment := _resultant(work, member, "bending")) == ZERO:
        return ZERO
    cut = _cut(work, member)
    # Thin-wall theory takes every stress on the midline.
    diameter = cut.size("d_mean") if "d_mean" in cut.section.sizes else cut.diameter
    inertia = cut.named(cut.property_symbol("I"), cut.J / 2, dims.SECOND_MOMENT, Because("bending_inertia"))
    formula = magnitude(moment) * slash(diameter, 2) / inertia
    return _stress(work, member, "σ_M", formula, Because("bending_stress"))


@remembered
def normal_stress(work: Workspace, member: str) -> Expr:
    axial, bending = axial_stress(work, member), bending_stress(work, member)
    if ZERO in (axial, bending):
        return axial + bending
    if exact(axial) < 0:
        return _stress(work, member, "σ_x", axial - bending, Because("compressed_fibre"))
    return _stress(work, member, "σ_x", axial + bending, Because("stretched_fibre"))


@remembered
def tau_in_plane(work: Workspace, member: str) -> Expr:
    sigma, tau = normal_stress(work, member), stresses.tau_max(work, member)
    if sigma == ZERO:
        return tau
    why = Because("mohr_radius").about(symbol=tau.symbol if isinstance(tau, Quantity) else "τ")
    where = () if bending_stress(work, member) == ZERO else (Because("critical_fibre"),)
    return _stress(work, member, "τ_plane", _root((sigma / 2) ** 2 + tau**2), (*where, why))


@remembered
def principal_stress(work: Workspace, member: str, number: int) -> Expr:
    """σ₁ or σ₂, by its number."""
    sigma, radius = normal_stress(work, member), tau_in_plane(work, member)
    formula = sigma / 2 + radius if number == 1 else sigma / 2 - radius
    why = Because("major_stress") if number == 1 else Because("minor_stress")
    why = Because("pure_shear") if sigma == ZERO else why
    return _stress(work, member, f"σ_{number}", formula, why)


@remembered
def von_mises(work: Workspace, member: str) -> Expr:
    sigma, tau = normal_stress(work, member), stresses.tau_max(work, member)
    if sigma == ZERO:
        return _stress(work, member, "σ_VM", _root(constant(3)) * tau, Because("von_mises_in_shear"))
    return _stress(work, member, "σ_VM", _root(sigma**2 + 3 * tau**2), Because("von_mises"))


@remembered
def strain_45(work: Workspace, member: str) -> Expr:
    symbol, reason = work.member_symbol("ε", member, "45"), Reason(Stage.STRESS, Because("diagonal_strain"))
    return work.define(symbol, stresses.gamma_max(work, member) / 2, dims.NONE, reason)
