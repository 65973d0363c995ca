"""Mistakes about the shaft itself: a load, a support, a spring or a gap ignored, and its like."""

from collections.abc import Iterator

from grader.derivation.expressions.formulas import Quantity, quantities
from grader.derivation.meanings import Meaning
from grader.derivation.working.steps import Stage
from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.diagnosis.causes.recalculation import Site

_LOADS = ("applied_torque", "applied_power", "distributed_torque")
_DISPLACEMENTS = ("rotation", "twist", "coil_deflection")
_RIGID = 1e12
# By a metal's range of shear moduli: the values of E, and then of G, that handbooks print for it, in Pa.
_HANDBOOK = {
    (73e9, 83e9): ((200e9, 210e9, 205e9, 207e9, 2.1e6 * 98066.5, 30e6 * 6894.757), (80e9, 77e9, 75e9)),
    (25e9, 29e9): ((70e9,), (80e9,)),
}


def shaft_changes(working: Working) -> Iterator[Change]:
    recalculation = working.recalculation
    for quantity, name in working.meanings.items():
        site, is_given = recalculation.definitions[quantity], recalculation.is_given(quantity)
        if not quantity.exact:
            continue
        if name.what in _LOADS and is_given:
            yield Change(Cause("load_left_out", None, name), {site: 0.0}, 4.5)
            yield Change(Cause("load_reversed", None, name), {site: -1.0}, 2.5)
        elif name.what == "coil_force" and is_given and len(working.work.model.coils) > 1:
            yield Change(Cause("split_equally", None, name), {site: 0.5}, 6.0)
        elif name.what in ("gap", "misfit") and is_given:
            yield Change(Cause("gap_ignored", None, name), {site: 0.0}, 6.0)
        elif name.what == "spring_stiffness":
            yield Change(Cause("spring_as_rigid", None, name), {site: _RIGID}, 6.0)
            yield Change(Cause("spring_ignored", None, name), {site: 1 / _RIGID}, 5.0)
        elif name.what == "shear_modulus":
            yield from _moduli(quantity, name, working)
        elif name.what == "coil_wahl_factor":
            yield from _direct_shear(site, working)
        if name.what == "reaction" and recalculation.stage(quantity) == Stage.COMPATIBILITY:
            yield Change(Cause("support_ignored", None, name), {site: 0.0}, 5.0)
    yield from _whole_length(working)
    yield from _shares(working)
    yield from _taken_as_equal(working)
    if _shared(working) or working.work.problem.physics.unknowns:
        yield from _in_series(working)


def _moduli(modulus: Quantity, name: Meaning, working: Working) -> Iterator[Change]:
    site, value = working.recalculation.definitions[modulus], modulus.exact * modulus.unit.factor
    for (least, most), (young, shear) in _HANDBOOK.items():
        if least <= value <= most:
            for rank, other in enumerate(young):
                yield Change(
                    Cause("handbook_young_modulus", None, name), {site: other / value}, 1 / (1 + rank)
                )
            for rank, other in enumerate(shear):
                yield Change(
                    Cause("handbook_shear_modulus", None, name), {site: other / value}, 0.3 / (1 + rank)
                )


def _direct_shear(wahl_factor: Site, working: Working) -> Iterator[Change]:
    """The direct shear, which adds 1/2C to the stress of torsion, replaces Wahl's factor or comes on top."""
    for quantity in quantities(wahl_factor.children[0].expr if wahl_factor.children else None):
        if working.what(quantity) == "coil_index":
            direct = 1 + 0.5 / quantity.exact
            yield Change(Cause("direct_shear_for_wahl"), {wahl_factor: direct / wahl_factor.value}, 5.0)
            yield Change(Cause("direct_shear_twice"), {wahl_factor: direct}, 3.0)


def _shares(working: Working) -> Iterator[Change]:
    """In an indeterminate shaft, a member is taken as rigid or as carrying nothing, or a load is halved."""
    recalculation = working.recalculation
    if not _shared(working):
        return
    loads = [each for each, name in working.meanings.items() if name.what in ("applied_torque", "misfit")]
    released = [each for each, name in working.meanings.items() if name.what == "released_rotation"]
    yield from _shares_swapped(working)
    for quantity, name in working.meanings.items():
        site = recalculation.definitions[quantity]
        if name.what in ("stiffness", "flexibility") and len(name.of) == 1:
            rigid = _RIGID if name.what == "stiffness" else 1 / _RIGID
            yield Change(Cause("member_as_rigid", None, name), {site: rigid}, 4.5)
            yield Change(Cause("share_ignored", None, name), {site: 1 / rigid}, 4.5)
            if working.work.model.stops and not any(
                quantity in recalculation.behind[each] for each in released
            ):
                yield Change(Cause("excess_to_the_stop"), {site: rigid}, 8.0)
        elif name.what in ("internal_torque", "reaction", "twist") and quantity.exact:
            for load in (each for each in loads if each.unit == quantity.unit):
                half = abs(load.exact / quantity.exact) / 2
                yield Change(Cause("split_equally", None, working.meanings[load]), {site: half}, 3.0)


def _shares_swapped(working: Working) -> Iterator[Change]:
    """The more flexible of two paths is given the larger share."""
    recalculation = working.recalculation
    for what in ("flexibility", "stiffness"):
        pair = [each for each, name in working.meanings.items() if name.what == what and len(name.of) == 1]
        if len(pair) == 2 and all(each.exact for each in pair):
            ratio = pair[0].exact / pair[1].exact
            swapped = dict(
                zip(map(recalculation.definitions.__getitem__, pair), (1 / ratio, ratio), strict=True)
            )
            yield Change(Cause("shares_swapped"), recalculation.as_seen_in(_shared(working), swapped), 6.0)


def _shared(working: Working) -> list[Quantity]:
    """The steps in which compatibility shares a load out."""
    stage, template = working.recalculation.stage, working.work.problem.physics.template
    if template and any(member.yields_at is not None for member in working.work.model.members.values()):
        return []  # statics solves such a shaft, and that stage only follows its yielding
    return [each for each in working.meanings if each.exact and stage(each) == Stage.COMPATIBILITY]


def _in_series(working: Working) -> Iterator[Change]:
    """Two paths that share a load are taken to carry all of it, one after the other."""
    for what in ("flexibility", "stiffness", "coil_rate"):
        pair = [
            each.exact for each, name in working.meanings.items() if name.what == what and len(name.of) == 1
        ]
        if len(pair) == 2 and all(pair):
            for site in working.recalculation.answers:
                if isinstance(site.expr, Quantity) and working.what(site.expr) in _DISPLACEMENTS:
                    yield Change(
                        Cause("series_and_parallel"), {site: sum(pair) ** 2 / (pair[0] * pair[1])}, 3.0
                    )


def _whole_length(working: Working) -> Iterator[Change]:
    """The whole shaft's length is used for one segment's, in one step or in place of a sum of twists."""
    work = working.work
    if not work.problem.physics.template or len(work.model.members) < 2 or work.model.gears:
        return
    lengths = {name: float(member.length[0]) for name, member in work.model.members.items()}
    if len(work.model.nodes) <= len(lengths):
        return  # some lie side by side
    whole = sum(lengths.values())
    for quantity, name in working.meanings.items():
        uses = working.recalculation.uses[quantity]
        if name.what == "length" and quantity.exact:
            factor = whole / (quantity.exact * quantity.unit.factor)
            for step in dict.fromkeys(use.step for use in uses):
                own = {use: factor for use in uses if use.step is step}
                yield Change(Cause("whole_length", working.meaning(step), name), own, 4.0, is_habit=True)
        elif name.what in ("position", "dimension") and quantity.exact and uses[-1].step is None:
            from_the_end = whole / (quantity.exact * quantity.unit.factor) - 1
            yield Change(Cause("from_the_other_end", None, name), {uses[-1]: from_the_end}, 3.0)
        elif name.what == "twist" and len(name.of) == 1 and name.of[0] in lengths:
            for use in uses:
                term = use.parent if use.parent and use.parent.operation == "neg" else use
                if (sum_ := term.parent) and sum_.operation == "+" and sum_.value:
                    cause = Cause(
                        "one_segment_throughout", working.meaning(use.step), Meaning("twist", name.of)
                    )
                    yield Change(cause, {sum_: term.value * whole / lengths[name.of[0]] / sum_.value}, 2.5)


def _taken_as_equal(working: Working) -> Iterator[Change]:
    """Members share a torque as if they had one material, one length or one section."""
    for what, code in (
        ("shear_modulus", "moduli_taken_as_equal"),
        ("length", "lengths_taken_as_equal"),
        ("polar_moment", "sections_taken_as_equal"),
    ):
        alike = [each for each, name in working.meanings.items() if name.what == what and each.exact]
        shares = _shared(working)
        # Only the shares are changed. The stresses and the twists are then worked out rightly from them.
        equal = {working.recalculation.definitions[each]: alike[0].exact / each.exact for each in alike}
        if len(alike) > 1 and shares:
            yield Change(Cause(code), working.recalculation.as_seen_in(shares, equal), 6.0)
