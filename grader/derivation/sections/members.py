"""What belongs to one member whatever torque it carries: its sizes, its own load, its flexibility."""

from functools import partial
from typing import Any

import numpy as np

from grader.derivation.expressions.formulas import ONE, ZERO, Expr, Procedure, X, integral, signed
from grader.derivation.expressions.symbols import Integral, Integrand, Lead, Position, Symbol, new_symbol
from grader.derivation.sections import cones
from grader.derivation.sections.cuts import Cut
from grader.derivation.sections.shapes import cut_for
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.givens import alike, has_slot, slot
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Stage, Step
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.sections.given import Stiffness
from grader.quantities import dimensions as dims


def length(work: Workspace, member: str) -> Expr:
    return slot(work, ("members", member, "length"), work.member_symbol("L", member))


@remembered
def modulus(work: Workspace, member: str) -> Expr:
    here, group = ("members", member), alike(work, member, ("G", "E", "nu"))
    shared = len(group) == len(work.model.members)

    def named(letter: str) -> Symbol:
        is_common = shared and letter not in work.authors_symbols.taken
        return work.member_symbol(letter, group[0] if is_common else member, shared=is_common)

    if has_slot(work, (*here, "G")):
        return slot(work, (*here, "G"), named("G"))
    E, nu = slot(work, (*here, "E"), named("E")), slot(work, (*here, "nu"), named("ν"))
    reason = Reason(Stage.SIZES, Because("shear_modulus"))
    return work.define(named("G"), E / (2 * (ONE + nu)), dims.STRESS, reason, also_in=work.units.modulus)


def misfit(work: Workspace, member: str) -> Expr:
    place = ("members", member, "misfit")
    return slot(work, place, work.member_symbol("β", member)) if has_slot(work, place) else ZERO


def is_given_by_stiffness(work: Workspace, member: str) -> bool:
    """Such a member has unit length and modulus, so the formulas in GJ/L come out in its k."""
    return isinstance(work.model.members[member].section.shape, Stiffness)


def peak_factor(work: Workspace) -> Expr:
    place = ("peak_factor",)
    return slot(work, place, new_symbol("K", "peak")) if has_slot(work, place) else ONE


def intensities(work: Workspace, member: str) -> tuple[Expr, Expr]:
    """The distributed torque at the start and at the end, at its peak."""
    first, last = _mean_intensities(work, member)
    return peak_factor(work) * first, peak_factor(work) * last


def _mean_intensities(work: Workspace, member: str) -> tuple[Expr, Expr]:
    place, own = ("members", member, "distributed"), work.model.members[member]
    if not has_slot(work, place):
        return ZERO, ZERO
    base = "m" if "t" in own.section.sizes else "t"  # a wall's thickness has the first claim to t
    if not has_slot(work, (*place, "to")):
        is_only = sum(bool(each.distributed) for each in work.model.members.values()) == 1
        return (slot(work, place, work.member_symbol(base, member, shared=is_only)),) * 2
    first, last = (work.member_symbol(base, member, node) for node in (own.start, own.end))
    return slot(work, place, first), slot(work, (*place, "to"), last)


def is_loaded(work: Workspace, member: str) -> bool:
    is_written = has_slot(work, ("members", member, "distributed"))
    return is_written and intensities(work, member) != (ZERO, ZERO)


def is_tapered(work: Workspace, member: str) -> bool:
    return work.model.members[member].section.tapered


@remembered
def resultant(work: Workspace, member: str) -> Expr:
    """The whole of the distributed torque."""
    if not is_loaded(work, member):
        return ZERO
    negative, formula = signed(load_up_to(work, member, length(work, member)))
    reason = Reason(Stage.LOADS, Because("resultant"))
    size = work.define(resultant_symbol(work, member), formula, dims.TORQUE, reason)
    return -size if negative else size


def resultant_symbol(work: Workspace, member: str, at: Position | None = None) -> Symbol:
    """Q, V and R would read as forces."""
    return work.member_symbol("T", member, "res", at=at)


def load_up_to(work: Workspace, member: str, x: Expr) -> Expr:
    """The distributed torque between the start and x."""
    (first, last), L = intensities(work, member), length(work, member)
    if first == last:
        return first * x
    return (first + last) * L / 2 if x == L else first * x + (last - first) * x**2 / (2 * L)


def load_beyond(work: Workspace, member: str, x: Expr) -> Expr:
    """The distributed torque between x and the end."""
    (first, last), L = intensities(work, member), length(work, member)
    if first == last:
        return first * (L - x)
    if last == ZERO:
        return first * (L - x) ** 2 / (2 * L)
    return first * (L - x) + (last - first) * (L**2 - x**2) / (2 * L)


def over_length(work: Workspace, member: str, integrand: Integrand) -> list[Lead]:
    """The integral along the member, as a textbook has it, to stand before a formula."""
    return [Integral(integrand, work.position(length(work, member)), is_tapered(work, member))]


def size(work: Workspace, member: str, x: Expr, name: str) -> Expr:
    """One size of the section at x, which may be the coordinate X itself."""
    own = work.model.members[member]
    place = ("members", member, "section", name)
    symbols = dict(zip(own.section.shape.sizes, own.section.shape.symbols, strict=False))
    words = symbols.get(name, name).replace("_", ".", 1).split(".")
    if words[0] in ("walls", "strips", "areas"):
        kind, which, *measure = name.split(".")
        words = ["A" if kind == "areas" else measure[-1].replace("length", "s"), which]
        if kind == "areas" and len(own.section.start.cells) == 1:
            words = ["A", "m"]
    base, *below = words
    if not has_slot(work, (*place, "to")):
        shared = len(alike(work, member)) == len(work.model.members)
        return slot(work, place, work.member_symbol(base, member, *below, shared=shared))
    first, last = (
        partial(slot, work, at, work.member_symbol(base, member, *below, node))
        for at, node in ((place, own.start), ((*place, "to"), own.end))
    )
    if x in (ZERO, length(work, member)):
        return first() if x == ZERO else last()
    formula = first() + (last() - first()) * x / length(work, member)
    if x == X:
        return formula
    symbol = work.member_symbol(base, member, *below, at=work.position(x))
    reason = Reason(Stage.SECTIONS, Because("linear_taper"))
    return work.define(symbol, formula, dims.AREA if base == "A" else dims.LENGTH, reason)


def cut(work: Workspace, member: str, x: Expr = ZERO) -> Cut:
    return _cut(work, member, x if is_tapered(work, member) else ZERO)


@remembered
def _cut(work: Workspace, member: str, x: Expr) -> Cut:
    section = work.model.members[member].section
    at = work.position(x) if section.tapered else None
    sizes = partial(size, work, alike(work, member)[0], x)
    return cut_for(section.shape)(work, member, section.shape, sizes, at, inline=x == X)


def torsion_constant_along(work: Workspace, member: str) -> Expr:
    """J(x). Where it takes a series or a system of equations at every x, it stands as just that symbol."""
    section, along = work.model.members[member].section, cut(work, member, X)
    if not section.tapered or along.has_formula_for_J:
        return along.J

    def compute(*sizes: Any) -> Any:
        return section.shape.profile(dict(zip(section.sizes, map(np.atleast_1d, sizes), strict=True))).J

    return Procedure(f"J {member}", tuple(map(along.size, section.sizes)), compute, "J(x)")


def rigidity(work: Workspace, member: str) -> Expr:
    """GJ, which is a formula in x where the member is tapered."""
    return modulus(work, member) * torsion_constant_along(work, member)


def taper_compliance(work: Workspace, member: str, x: Expr, torque: Expr = ONE) -> Expr | None:
    """∫T dx/GJ from the start to x under a constant torque, for the tapers that have a closed form."""
    if (cone := cut(work, member).cone) is None:
        return None
    first, last = (cut(work, member, at).size(cone.diameter) for at in (ZERO, x))
    return cones.twist(cone, first, last, x, torque, modulus(work, member))


def taper_working(work: Workspace, member: str) -> list[Step]:
    """The working of that integral, which is nothing for a member that has no closed form or no taper."""
    if not is_tapered(work, member) or (cone := cut(work, member).cone) is None:
        return []
    L = length(work, member)
    first, last = (cut(work, member, at).size(cone.diameter) for at in (ZERO, L))
    return [cones.working(work, member, cone, (first, last), L, modulus(work, member))]


def taper_grounds(work: Workspace, member: str) -> Grounds:
    """Why a taper's twist is an integral, and how that is found."""
    return Because("with_cone_integral") if cut(work, member).cone else Because("numerical_integral")


@reusing_formula
def flexibility(work: Workspace, member: str) -> Expr:
    L, G = length(work, member), modulus(work, member)
    symbol = work.named_by_author("flexibility", member) or work.member_symbol("f", member)
    if not is_tapered(work, member):
        reason = Reason(Stage.FLEXIBILITY, Because("flexibility"))
        return work.define(symbol, L / (G * cut(work, member).J), dims.FLEXIBILITY, reason)
    formula = taper_compliance(work, member, L) or integral(1 / (G * torsion_constant_along(work, member)), L)
    reason = Reason(Stage.FLEXIBILITY, (Because("taper_flexibility"), taper_grounds(work, member)))
    lead = over_length(work, member, "flexibility")
    return work.define(
        symbol, formula, dims.FLEXIBILITY, reason, lead=lead, after=taper_working(work, member)
    )


@remembered
def stiffness(work: Workspace, member: str) -> Expr:
    if is_given_by_stiffness(work, member):
        return cut(work, member).J
    if is_tapered(work, member) or work.has_worked(flexibility, member):
        formula = 1 / flexibility(work, member)
    else:
        formula = rigidity(work, member) / length(work, member)
    symbol = work.named_by_author("stiffness", member) or work.member_symbol("k", member)
    reason = Reason(Stage.FLEXIBILITY, Because("stiffness"))
    return work.define(symbol, formula, dims.STIFFNESS, reason)


def volume(work: Workspace, member: str) -> Expr:
    L = length(work, member)
    if not is_tapered(work, member):
        formula, why = cut(work, member).area * L, Because("volume")
    else:
        first, middle, last = (cut(work, member, x).area for x in (ZERO, L / 2, L))
        formula = L * (first + 4 * middle + last) / 6
        why = Because("taper_volume")
    return work.define(work.member_symbol("V", member), formula, dims.VOLUME, Reason(Stage.FLEXIBILITY, why))
