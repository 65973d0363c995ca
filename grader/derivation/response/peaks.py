"""Where along a shaft the internal torque, or something in proportion to it, is largest or zero."""

from collections.abc import Callable
from dataclasses import dataclass

from grader.derivation.expressions.formulas import (
    ZERO,
    Expr,
    Procedure,
    Quantity,
    exact,
    extreme,
    magnitude,
    quantities,
)
from grader.derivation.expressions.symbols import new_symbol
from grader.derivation.response import torques
from grader.derivation.sections import members
from grader.derivation.sections.cuts import Cut
from grader.derivation.statics.equilibrium import applied, structure_of
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Stage, Step
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.arrays import Array
from grader.mechanics.sections import Profile
from grader.quantities import dimensions as dims


@dataclass(frozen=True)
class Critical:
    """The section at which something is largest, the torque's magnitude there, and the steps that say why."""

    x: Expr
    cut: Cut
    torque: Expr
    after: list[Step]


def critical(
    work: Workspace, member: str, per_torque: Callable[[Profile], Array], base: str = "τ"
) -> Critical:
    """Where |T| × `per_torque` peaks. `base` is that product's symbol."""
    own = work.model.members[member]
    s = float(own.peak(work.calculation.solution.torques[member], per_torque)[0][0])
    if not members.is_tapered(work, member):
        if s in (0, 1):
            x = ZERO if s == 0 else members.length(work, member)
        else:
            x = _turning_point(work, member)
        return Critical(x, members.cut(work, member), largest_torque(work, member), [])
    names = {"member": member, "symbol": base}
    after: list[Step] = [torques.torque_law(work, member)] if members.is_loaded(work, member) else []
    if 1e-6 < s < 1 - 1e-6:
        why = Because("peak_between_ends")
        position = s * float(own.length[0]) / work.units.of(dims.LENGTH).factor
        inputs = [torques.torque_function(work, member), members.torsion_constant_along(work, member)]
        found = Procedure(
            f"peak {position}", tuple(q for each in inputs for q in quantities(each)), lambda *_: position
        )
        symbol = work.member_symbol("x", member, base)
        x = work.define(symbol, found, dims.LENGTH, Reason(Stage.TORQUES, why.about(**names)), after=after)
    else:
        x = ZERO if s < 0.5 else members.length(work, member)
        why = Because("peak_at_end") if after else Because("peak_at_weakest")
        node = own.start if s < 0.5 else own.end
        after = [work.graph.remark(Reason(Stage.TORQUES, why.about(node=node, **names)), after=after)]
    return Critical(x, members.cut(work, member, x), magnitude(torques.torque_at(work, member, x)), after)


def _turning_point(work: Workspace, member: str) -> Expr:
    first, last = members.intensities(work, member)
    why = Because("turning_point")
    formula = members.length(work, member) * first / (first - last)
    return work.define(work.member_symbol("x", member, "0"), formula, dims.LENGTH, Reason(Stage.TORQUES, why))


def zero_crossings(work: Workspace, names: list[str]) -> list[Quantity]:
    """Where the straight, sloping torque diagram of each of these members crosses the axis."""
    found = []
    for name in names:
        first, last = members.intensities(work, name) if members.is_loaded(work, name) else (ZERO, ZERO)
        if first == ZERO or first != last:
            continue
        length = members.length(work, name)
        start, end = (torques.torque_at(work, name, x) for x in (ZERO, length))
        if exact(start) * exact(end) < 0:
            why = Because("zero_crossing").about(member=name, node=work.model.members[name].start)
            formula = length * magnitude(start) / (magnitude(start) + magnitude(end))
            symbol = work.member_symbol("x", name, "0")
            found.append(work.define(symbol, formula, dims.LENGTH, Reason(Stage.DERIVED, why)))
    return found


@remembered
def largest_torque(work: Workspace, member: str) -> Expr:
    distributed = work.model.members[member].distributed
    if not distributed or not members.is_loaded(work, member):
        return magnitude(torques.known_torque(work, member))
    places = [ZERO, members.length(work, member)]
    if distributed[0][0] * distributed[1][0] < 0:
        places.append(_turning_point(work, member))
        why = Because("torque_at_end_or_turn")
    else:
        why = Because("torque_at_end")
    sizes = [magnitude(torques.torque_at(work, member, x)) for x in places]
    formula = extreme("max", [each for each in sizes if each != ZERO])
    return work.define(
        work.member_symbol("T", member, "max"), formula, dims.TORQUE, Reason(Stage.TORQUES, why)
    )


def greatest_torque(work: Workspace) -> Expr:
    each = [largest_torque(work, name) for name in work.model.members]
    if len(each) == 1:
        return each[0]
    reason = Reason(Stage.TORQUES, Because("largest_torque"))
    return work.define(new_symbol("T", "max"), extreme("max", each), dims.TORQUE, reason)


def known_to_carry_most(work: Workspace) -> str | None:
    """The member at the support of a cantilever loaded in one sense, if an earlier part found its torque."""
    model = work.model
    if len(model.supports) != 1 or len(model.fixed) != 1 or model.gears or structure_of(work).redundants:
        return None
    at_support = [name for name, member in model.members.items() if set(member.nodes) & set(model.fixed)]
    senses = {exact(load) > 0 for node in model.nodes if exact(load := applied(work, node))}
    if len(at_support) != 1 or len(senses) != 1 or any(members.is_loaded(work, m) for m in model.members):
        return None
    is_found = all(each in work.graph.written for each in quantities(largest_torque(work, at_support[0])))
    return at_support[0] if is_found else None


def carries_most_before_a_load(work: Workspace) -> str | None:
    """Of two members in line, the unloaded one, if the other's distributed torque only lessens its torque."""
    model = work.model
    loaded = [name for name in model.members if members.is_loaded(work, name)]
    if len(model.members) != 2 or len(loaded) != 1 or len(model.nodes) != 3 or model.gears:
        return None
    (plain,) = model.members.keys() - loaded
    own = model.members[loaded[0]]
    (joint,) = set(own.nodes) & set(model.members[plain].nodes)
    first, last = map(exact, members.intensities(work, loaded[0]))
    if joint in model.loads or joint in model.supports or first * last < 0:
        return None
    start = work.calculation.solution.torques[own.name]
    ends = [float((start - own.load_up_to(at))[0]) for at in (0.0, 1.0)]
    near, far = ends if joint == own.start else ends[::-1]
    return plain if near and -1e-9 < far / near < 1 else None
