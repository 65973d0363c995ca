"""The values that a student has at hand, and how easily each is taken for another."""

import math
from collections.abc import Iterator
from typing import NamedTuple

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.expressions.symbols import Given
from grader.derivation.meanings import Meaning, meaning
from grader.diagnosis.causes.changes import Working
from grader.mechanics.results import result
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension

# Quantities of one dimension are often confused within a family, and seldom across families.
_FAMILIES = {
    **dict.fromkeys(("length", "position", "lever_arm", "couple_distance"), "along the shaft"),
    **dict.fromkeys(("shear_modulus", "young_modulus"), "moduli"),
    **dict.fromkeys(("energy", "complementary_energy", "spring_energy", "energy_density"), "energies"),
    **dict.fromkeys(("shear_strain", "largest_strain"), "strains"),
    **dict.fromkeys(("thickness", "mean_thickness"), "thicknesses"),
    **{what: what for what in ("gear_radius", "midline_length", "teeth", "coefficient")},
}
_CONFUSED = ({"twist", "rotation"}, {"shear_stress", "largest_stress"}, {"yield_torque", "plastic_torque"})
_NEGLIGIBLE = 0.04  # a confusion with less weight than this could never be named
# The results that a student may have worked out for the wrong member or node, by what they mean.
_RESULTS = {
    "internal_torque": ("torque", dims.TORQUE),
    "polar_moment": ("J", dims.SECOND_MOMENT),
    "shear_stress": ("tau_max", dims.STRESS),
    "twist": ("twist", dims.ANGLE),
    "reaction": ("reaction", dims.TORQUE),
    "rotation": ("rotation", dims.ANGLE),
    "yield_torque": ("yield_torque", dims.TORQUE),
    "plastic_torque": ("plastic_torque", dims.TORQUE),
}


class Known(NamedTuple):
    """A value that a student has at hand."""

    meaning: Meaning
    size: float  # SI, and not negative
    quantity: Quantity | None = None


AtHand = dict[Dimension, list[Known]]


def values_at_hand(working: Working) -> AtHand:
    """By dimension: the steps, the givens that no step uses, and the results of other members and nodes."""
    work = working.work
    known = [
        (each.unit.dimension, Known(name, size_of(each), each)) for each, name in working.meanings.items()
    ]
    used = {each.symbol for each in working.meanings}
    for name in work.problem.shown:
        if name in work.problem.units and Given(name) not in used:
            unit = work.problem.units[name]
            given = Quantity(Given(name), unit, float(work.instance.values[name][0]) / unit.factor, 0)
            known.append((unit.dimension, Known(meaning(given, work), size_of(given))))
    if work.problem.physics.template:
        dimensions = {each.unit.dimension for each in working.meanings if each.formula}
        for what, (_, dimension) in _RESULTS.items():
            if dimension in dimensions:
                known += [(dimension, each) for each in _elsewhere(what, working)]
    thicknesses = {each.size for _, each in known if each.meaning.what == "thickness"}
    if len(thicknesses) > 1:
        known.append((dims.LENGTH, Known(Meaning("mean_thickness"), sum(thicknesses) / len(thicknesses))))
    found: AtHand = {}
    for dimension, each in known:
        if each.size:
            found.setdefault(dimension, []).append(each)
    return found


def _elsewhere(what: str, working: Working) -> Iterator[Known]:
    model, solution = working.work.model, working.work.calculation.solution
    name, _ = _RESULTS[what]
    places = {"reaction": list(model.supports), "rotation": list(model.nodes)}.get(name)
    if places is None:
        places = [
            each.name for each in model.members.values() if not (each.distributed or each.section.tapered)
        ]
    if what in ("yield_torque", "plastic_torque"):
        places = [each for each in places if model.members[each].yields_at is not None]
        if len(model.members) == len(places) == 1:
            yield Known(Meaning(what), float(result(solution, name, places[0])[0]))
    worked = {each.of for each in working.meanings.values() if each.what == what}
    for place in places if len(places) > 1 else []:
        if (place,) not in worked:
            yield Known(Meaning(what, (place,)), abs(float(result(solution, name, place)[0])))
    for member in model.members.values() if what == "shear_stress" else []:
        for wall in member.section.start.walls:
            stress = float(result(solution, "wall_stress", member.name, wall)[0])
            yield Known(Meaning(what, (member.name,) if len(model.members) > 1 else (), wall), stress)


def stand_ins(
    quantity: Quantity, name: Meaning, at_hand: AtHand, working: Working
) -> list[tuple[Known, float, float]]:
    """What may be taken for a quantity, with the factor that makes and its weight: one for each value."""
    best: dict[float, tuple[Known, float, float]] = {}
    for other in at_hand.get(quantity.unit.dimension, ()):
        factor = other.size / size_of(quantity)
        if is_taken_for_a_radius(other, name):
            factor, weight = 2 * factor, 0.2
        elif name.what == "gear_radius" and other.meaning.what.endswith("diameter"):
            factor, weight = factor / 2, 1.0
            other = other._replace(meaning=Meaning("shaft_radius"))
        else:
            weight = likeness(name, other.meaning, quantity.unit.dimension)
        if other.quantity and quantity in working.recalculation.behind[other.quantity]:
            weight /= 4  # it is worked out from this very quantity
        if other.quantity is None and not other.meaning.parameter:
            weight /= 2  # nothing in the problem leads a student to work it out
        if weight < _NEGLIGIBLE:
            continue
        rounded = round(math.log(factor), 8)
        if rounded and (rounded not in best or weight > best[rounded][2]):
            # A taper's formula is 0/0 with equal ends, and gives the uniform bar's value just beside them.
            best[rounded] = (other, factor * (1 + 1e-7), weight)
    return list(best.values())


def is_taken_for_a_radius(other: Known, name: Meaning) -> bool:
    """Whether, in place of this diameter, the other size would go into τ = Tr/J as the radius."""
    return name.what.endswith("diameter") and other.meaning.what in ("gear_radius", "length", "radius")


def likeness(first: Meaning, second: Meaning, dimension: Dimension) -> float:
    if first.what == second.what or {first.what, second.what} == {"inner_diameter", "outer_diameter"}:
        return 3.0
    if first.what in ("internal_torque", "largest_torque") and second.what in ("applied_torque", "resultant"):
        return 4.5
    if first.what in ("internal_torque", "applied_torque") and second.what in (
        "yield_torque",
        "plastic_torque",
    ):
        return 6.0
    if {first.what, second.what} in _CONFUSED:
        return 3.0
    if _FAMILIES.get(first.what) == _FAMILIES.get(second.what):
        return 0.3 if dimension == dims.NONE else 1.5
    return 0.5 if "dimension" in (first.what, second.what) else 0.05


def size_of(quantity: Quantity) -> float:
    return abs(quantity.exact * quantity.unit.factor)
