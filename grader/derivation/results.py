"""For each result that a problem can ask of its model, the steps that lead to it.

A result that is not listed here is one step, made from the formula in its record in `mechanics.results`.
"""

from collections.abc import Callable, Mapping, Sequence

from grader.derivation.design.unknowns import bound, unknown
from grader.derivation.expressions.formulas import Expr
from grader.derivation.expressions.symbols import new_symbol
from grader.derivation.response import (
    coils,
    energy,
    fittings,
    peaks,
    principal,
    rotations,
    stresses,
    torques,
    twists,
    unloading,
)
from grader.derivation.response.node_stiffness import node_flexibility, node_stiffness
from grader.derivation.sections import members, yielding
from grader.derivation.sections.thin_walls import OneCell, SeveralCells
from grader.derivation.statics import equilibrium
from grader.derivation.working.givens import expression, translate
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import DerivationError, Reason, Stage
from grader.derivation.working.workspace import Workspace
from grader.mechanics.results import FORMS, LENGTHS, ResultFunction, find_form
from grader.problems.format.physics import BOUND, words_of
from grader.quantities.tree import Call, Name, Node, Number


def _enclosed_area(work: Workspace, member: str) -> Expr:
    cut = members.cut(work, member)
    assert isinstance(cut, OneCell | SeveralCells)
    return cut.enclosed


def _by_formula(work: Workspace, form: ResultFunction, args: Sequence[str | Expr]) -> Expr:
    """The record's formula, with each name and result in it replaced by its step."""
    if form.formula is None:
        raise DerivationError(f"the result {form} has neither a formula nor an entry in DERIVATIONS")
    named: dict[str | None, str | Expr] = dict(zip(form.takes, args, strict=True))
    member = str(named.get("member"))

    def leaf(node: Name | Call | Number) -> Expr:
        if isinstance(node, Number):
            return expression(work, node)
        if isinstance(node, Call):
            inner = [named[word] for word in words_of(node)]
            words = [each if isinstance(each, str) else None for each in inner]
            return _derive(work, find_form(work.model, node.name, words), inner)
        if isinstance(length := named.get(node.name), Expr):
            return length
        if node.name in ("G", "L"):
            return members.modulus(work, member) if node.name == "G" else members.length(work, member)
        return members.cut(work, member).size(node.name)

    return translate(form.formula, leaf)


def _formula_step(work: Workspace, form: ResultFunction, args: Sequence[str | Expr]) -> Expr:
    formula, (letter, *below) = _by_formula(work, form, args), form.symbol.split("_")
    names = [each for each in args if isinstance(each, str)]
    at = next((work.position(each) for each in args if isinstance(each, Expr)), None)
    if "member" in form.takes:
        symbol = work.member_symbol(letter, names[0], *below, *names[1:], at=at)
    else:
        symbol = new_symbol(letter, *below, *names)
    return work.define(symbol, formula, form.dimension, Reason(Stage.DERIVED, Because("by_definition")))


def _energy_density(work: Workspace, member: str) -> Expr:
    formula = _by_formula(work, FORMS["energy_density"][0], [member])
    reason = Reason(Stage.ENERGY, Because("energy_density"))
    return work.define(work.member_symbol("u", member, "max"), formula, work.units.energy_density, reason)


# The keys are the results' records as they print themselves.
DERIVATIONS: Mapping[str, Callable[..., Expr]] = {
    "torque(member)": torques.torque,
    "torque(member, x)": torques.torque_at,
    "torque_max(member)": peaks.largest_torque,
    "torque_max()": peaks.greatest_torque,
    "reaction(node)": torques.reaction,
    "applied(node)": equilibrium.applied,
    "mean_torque(node)": equilibrium.mean_torque,
    "gear_torque(node)": torques.gear_torque,
    "gear_force(node)": torques.gear_force,
    "speed(node)": equilibrium.speed,
    "power(member)": torques.power,
    "rotation(node)": rotations.rotation,
    "rotation(member, x)": rotations.rotation_at,
    "twist(member)": twists.twist,
    "twist_rate(member)": stresses.twist_rate,
    "flexibility(member)": members.flexibility,
    "flexibility(node)": node_flexibility,
    "stiffness(member)": members.stiffness,
    "stiffness(node)": node_stiffness,
    "J(member)": lambda work, member: members.cut(work, member).J,
    "J(member, x)": lambda work, member, x: members.cut(work, member, x).J,
    "shear_modulus(member)": members.modulus,
    "area(member)": lambda work, member: members.cut(work, member).area,
    "volume(member)": members.volume,
    "enclosed_area(member)": _enclosed_area,
    "tau_max(member)": stresses.tau_max,
    "tau_max()": stresses.greatest_stress,
    "tau_max(member, x)": stresses.tau_max_at,
    "tau_max_position(member)": stresses.tau_max_position,
    "tau(member, radius)": stresses.tau,
    "gamma_max(member)": stresses.gamma_max,
    "gamma(member, radius)": stresses.gamma,
    "wall_stress(member, wall)": stresses.wall_stress,
    "shear_flow(member, wall)": stresses.shear_flow,
    "shear_flow(member)": stresses.shear_flow,
    "bolt_force(node)": fittings.bolt_force,
    "bolt_force(node, ring)": fittings.bolt_force,
    "bolt_stress(node)": fittings.bolt_stress,
    "bolt_stress(node, ring)": fittings.bolt_stress,
    "concentration(node)": fittings.concentration,
    "tau_nominal(node)": fittings.tau_nominal,
    "axial_stress(member)": principal.axial_stress,
    "bending_stress(member)": principal.bending_stress,
    "normal_stress(member)": principal.normal_stress,
    "tau_in_plane(member)": principal.tau_in_plane,
    "sigma_1(member)": lambda work, member: principal.principal_stress(work, member, 1),
    "sigma_2(member)": lambda work, member: principal.principal_stress(work, member, 2),
    "von_mises(member)": principal.von_mises,
    "strain_45(member)": principal.strain_45,
    "energy(member)": energy.member_energy,
    "energy()": energy.total_energy,
    "complementary_energy(member)": energy.complementary_energy,
    "complementary_energy()": energy.complementary_energy,
    "energy_density(member)": _energy_density,
    **unloading.OF_YIELDING,
}
_BY_ENERGY: Mapping[str, Callable[..., Expr]] = {
    **DERIVATIONS,
    "rotation(node)": energy.rotation_by_energy,
    "twist(member)": energy.twist_by_energy,
}


def _end_or_inside(work: Workspace, member: str, x: Node) -> Expr:
    """A position that is written exactly like the member's length is the member's end."""
    at_end = x == work.template.slots["members", member, "length"].expression
    return members.length(work, member) if at_end else expression(work, x)


def resolve(work: Workspace, node: Name | Call) -> Expr:
    """A result of the model, an unknown of the design, or the bound that one limit sets on it."""
    problem = work.problem
    if isinstance(node, Name):
        return unknown(work, node.name)
    words = words_of(node)
    if node.name == BOUND:
        return bound(work, words[0] or "")
    form = problem.physics.form(node)
    args = [
        expression(work, arg) if kind in LENGTHS else str(word)
        for arg, word, kind in zip(node.args, words, form.takes, strict=True)
    ]
    if "x" in form.takes:
        args[1] = _end_or_inside(work, str(words[0]), node.args[1])
    return _derive(work, form, args)


def _derive(work: Workspace, form: ResultFunction, args: Sequence[str | Expr]) -> Expr:
    if form.fitting:
        return fittings.fitting_result(work, form, str(args[0]))
    if form.takes == ("coil",):
        return coils.coil_result(work, form.name, str(args[0]))
    if str(form) in ("tau_max()", "energy()") and work.model.coils:
        return coils.over_all(work, form.name, DERIVATIONS[str(form)](work) if work.model.members else None)
    if str(form) in unloading.ONCE_YIELDED and yielding.yields(work, str(args[0])):
        return unloading.ONCE_YIELDED[str(form)](work, *args)
    by_energy = work.problem.by_energy and not any(yielding.yields(work, name) for name in work.model.members)
    own = (_BY_ENERGY if by_energy else DERIVATIONS).get(str(form))
    return own(work, *args) if own else _formula_step(work, form, args)
