"""The results of a yielded member that build on its twist: its strains, and what unloading leaves."""

from collections.abc import Callable, Mapping

from grader.derivation.expressions.formulas import ZERO, Expr, exact, magnitude
from grader.derivation.expressions.symbols import Symbol
from grader.derivation.response import past_yield, rotations, stresses, torques, twists
from grader.derivation.sections import members, yielding
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension


def _named(work: Workspace, member: str, radius: Expr) -> Expr:
    """A radius that is written as half a diameter goes by the symbol that the working has for it."""
    if members.cut(work, member).diameter / 2 == radius:
        return yielding.outer_radius(work, member)
    inner = yielding.inner_radius(work, member)
    return inner if getattr(inner, "formula", None) == radius else radius


def _strain_at(work: Workspace, member: str, symbol: Symbol, radius: Expr) -> Expr:
    if torques.imposed_twist(work, member) is not None or work.has_worked(twists.twist, member):
        twist = torques.imposed_twist(work, member) or twists.twist(work, member)
        formula, why = radius * magnitude(twist) / members.length(work, member), Because("strain_past_yield")
    else:
        below = members.modulus(work, member) * past_yield.core_radius(work, member)
        formula, why = yielding.yield_stress(work, member) * radius / below, Because("strain_from_core")
    return work.define(symbol, formula, dims.ANGLE, Reason(Stage.TWIST, why))


def _gamma_max(work: Workspace, member: str) -> Expr:
    symbol = work.member_symbol("γ", member, "max")
    return _strain_at(work, member, symbol, yielding.outer_radius(work, member))


def _gamma(work: Workspace, member: str, radius: Expr) -> Expr:
    radius = _named(work, member, radius)
    return _strain_at(work, member, work.member_symbol("γ", member, at=work.position(radius)), radius)


def _twist_rate(work: Workspace, member: str) -> Expr:
    formula = magnitude(twists.twist(work, member)) / members.length(work, member)
    reason = Reason(Stage.TWIST, Because("by_definition"))
    return work.define(work.member_symbol("θ", member), formula, dims.TWIST_RATE, reason)


def _rotation_at(work: Workspace, member: str, x: Expr) -> Expr:
    start = rotations.rotation(work, work.model.members[member].start)
    formula = start + twists.twist(work, member) * x / members.length(work, member)
    symbol = work.member_symbol("φ", member, at=work.position(x))
    return work.define(symbol, formula, dims.ANGLE, Reason(Stage.ROTATION, Because("twist_spreads_evenly")))


@remembered
def springback(work: Workspace, member: str) -> Expr:
    formula = (
        torques.known_torque(work, member) * members.length(work, member) / members.rigidity(work, member)
    )
    reason = Reason(Stage.ENERGY, Because("springback"))
    return work.define(work.member_symbol("φ", member, "el"), formula, dims.ANGLE, reason)


def _nothing_left(work: Workspace, member: str, symbol: Symbol, dimension: Dimension) -> Expr:
    reason = Reason(Stage.DERIVED, Because("nothing_left"))
    return work.define(symbol, ZERO, dimension, reason, after=past_yield.yield_check(work, member))


@remembered
def permanent_twist(work: Workspace, member: str) -> Expr:
    symbol = work.member_symbol("φ", member, "perm")
    if not yielding.yields(work, member):
        return _nothing_left(work, member, symbol, dims.ANGLE)
    twist = torques.imposed_twist(work, member) or twists.twist(work, member)
    reason = Reason(Stage.DERIVED, Because("permanent_twist"))
    return work.define(symbol, twist - springback(work, member), dims.ANGLE, reason)


@remembered
def residual_stress(work: Workspace, member: str, radius: Expr) -> Expr:
    radius = _named(work, member, radius)
    at, unit = work.position(radius), work.units.stress
    symbol = work.member_symbol("τ", member, "res", at=at)
    if not yielding.yields(work, member):
        return _nothing_left(work, member, symbol, dims.STRESS)
    loading = past_yield.tau(work, member, radius)
    formula = magnitude(torques.known_torque(work, member)) * radius / members.cut(work, member).J
    reason = Reason(Stage.ENERGY, Because("unloading_stress"))
    unloading = work.define(
        work.member_symbol("τ", member, "el", at=at), formula, dims.STRESS, reason, also_in=unit
    )
    why = Because("residual_opposes") if exact(loading - unloading) < 0 else Because("residual_stress")
    return work.define(symbol, loading - unloading, dims.STRESS, Reason(Stage.DERIVED, why), also_in=unit)


# The results that only a member with a yield stress has.
OF_YIELDING: Mapping[str, Callable[..., Expr]] = {
    "yield_torque(member)": yielding.yield_torque,
    "plastic_torque(member)": yielding.plastic_torque,
    "core_radius(member)": past_yield.core_radius,
    "springback(member)": springback,
    "permanent_twist(member)": permanent_twist,
    "residual_stress(member, radius)": residual_stress,
}
# What takes the place of the elastic steps once the member has yielded.
ONCE_YIELDED: Mapping[str, Callable[..., Expr]] = {
    "tau(member, radius)": lambda work, member, r: past_yield.tau(work, member, _named(work, member, r)),
    "tau_max(member, x)": lambda work, member, _: stresses.tau_max(work, member),
    "gamma_max(member)": _gamma_max,
    "gamma(member, radius)": _gamma,
    "twist_rate(member)": _twist_rate,
    "rotation(member, x)": _rotation_at,
}
