"""The consistent set of units in which a solution is worked, chosen from those of its problem."""

import math
import re
from collections.abc import Iterable
from dataclasses import dataclass, replace
from functools import lru_cache

from grader.derivation.expressions.formulas import ONE, PI, Expr, constant
from grader.problems.format.definition import Definition
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension, Exponent
from grader.quantities.tree import Number, walk
from grader.quantities.units import SUPERSCRIPTS, Unit, unit

_NAMED = {"N/m²": "Pa", "N/mm²": "MPa", "lbf/in²": "psi", "kip/in²": "ksi", "N·m/s": "W"}
_WITH_RADIANS = (dims.ANGLE, dims.SPEED, dims.STIFFNESS, dims.FLEXIBILITY, dims.TWIST_RATE)
_OF_STRESS = {"psi": ("lbf", "in"), "Msi": ("lbf", "in"), "ksi": ("kip", "in")}


@dataclass(frozen=True)
class WorkingUnits:
    """A consistent set of units. Times are in seconds and angles in radians."""

    force: str
    length: str
    used: tuple[Unit, ...]  # by the problem, those of its answers first

    def of(self, dimension: Dimension) -> Unit:
        return _consistent_unit(self.force, self.length, dimension)

    def like(self, given: Unit) -> Unit:
        """The working unit for a value in `given`, which tells an energy from a torque."""
        if given.dimension == dims.TORQUE_PER_LENGTH and "/" in given.symbol:
            return self.distributed
        return self.energy if given.symbol.endswith("J") else self.of(given.dimension)

    @property
    def energy(self) -> Unit:
        return unit("J") if (self.force, self.length) == ("N", "m") else self.of(dims.ENERGY)

    @property
    def energy_density(self) -> Unit:
        return replace(self.of(dims.STRESS), symbol=f"{self.energy.symbol}/{self.length}³")

    @property
    def distributed(self) -> Unit:
        return replace(self.of(dims.FORCE), symbol=f"{self.force}·{self.length}/{self.length}")

    def customary(self, dimension: Dimension) -> Unit | None:
        """The unit in which this problem speaks of such values."""
        return next((each for each in self.used if each.dimension == dimension), None)

    @property
    def modulus(self) -> Unit:
        return next((each for each in self.used if each.symbol in ("GPa", "Msi")), self.stress)

    @property
    def stress(self) -> Unit:
        """The unit in which stresses are shown, which is never one that is used for moduli."""
        for each in self.used:
            if (
                each.dimension == dims.STRESS
                and not each.symbol.endswith("³")
                and each.symbol not in ("GPa", "Msi")
            ):
                return each
        return unit("MPa") if self.force == "N" and self.length == "m" else self.of(dims.STRESS)


@lru_cache(maxsize=1024)
def _consistent_unit(force: str, length: str, dimension: Dimension) -> Unit:
    if dimension not in _WITH_RADIANS:
        dimension = replace(dimension, angle=0)
    bases = (
        (force, dimension.force),
        (length, dimension.length),
        ("rad", dimension.angle),
        ("s", dimension.time),
    )
    sides = [[base + _raised(power * side) for base, power in bases if power * side > 0] for side in (1, -1)]
    symbol = "·".join(sides[0])
    if sides[1]:
        symbol = f"{symbol or 1}/" + (sides[1][0] if len(sides[1]) == 1 else f"({'·'.join(sides[1])})")
    factor = math.prod(unit(base).factor ** float(power) for base, power in bases)
    return Unit(_NAMED.get(symbol, symbol), factor, dimension)


@lru_cache(maxsize=512)
def working_units(problem: Definition) -> WorkingUnits:
    """The units of a stress written as force over area, or else those of the torques."""
    literals = [node for slot in problem.physics.slots.values() for node in walk(slot.expression)]
    asked = [part.unit for part in problem.number_parts] + [
        part.unit for part in problem.diagram_parts.values()
    ]
    given = [problem.units[name] for name in problem.shown if name in problem.units]
    written = [node.unit for node in literals if isinstance(node, Number) and node.unit]
    # Beside givens, the model's own numbers are mostly unused, so their units say nothing.
    telling = [*(given or written), *asked]
    used = (*asked, *given, *problem.units.values(), *written)
    stresses = [each.symbol for each in telling if each.dimension == dims.STRESS and "J" not in each.symbol]
    torques = [each.symbol for each in telling if each.dimension in (dims.TORQUE, dims.STIFFNESS)]
    force, length = _first(torques, dims.FORCE), _first(torques, dims.LENGTH)
    if stresses and stresses[0] in _OF_STRESS:
        by_stress = _OF_STRESS[stresses[0]]
        force = force or _first((each.symbol for each in telling), dims.FORCE)
        return WorkingUnits(force if force in ("lbf", "kip") else by_stress[0], "in", used)
    if _first(stresses[:1], dims.FORCE):
        return WorkingUnits(_first(stresses[:1], dims.FORCE), _first(stresses[:1], dims.LENGTH) or "m", used)
    everything = [each.symbol for each in telling]
    force = force or _first(everything, dims.FORCE)
    if force in ("lbf", "kip") or (not force and _first(everything, dims.LENGTH) in ("in", "ft")):
        return WorkingUnits(force or "lbf", "in", used)
    if force in ("kgf", "tf") or length == "cm":
        return WorkingUnits(force or "N", length or "cm", used)
    if problem.physics.template and not problem.physics.template.members:
        return WorkingUnits("N", "mm", used)  # as springs are worked
    in_metres = any(each.dimension.time or each.dimension in (dims.TORQUE, dims.STIFFNESS) for each in used)
    return WorkingUnits(
        "N", "mm" if length == "mm" or not (in_metres or problem.physics.template) else "m", used
    )


def is_decimal(first: Unit, second: Unit) -> bool:
    """Whether the two differ by a power of ten only, so that converting needs no working."""
    power = math.log10(first.factor / second.factor)
    return abs(power - round(power)) < 1e-9


def converted(value: Expr, source: Unit, target: Unit) -> Expr:
    """The value times the factor between two units, as it is usually written: π/180, 2π/60, 12."""
    ratio = source.factor / target.factor
    for above, below in ((PI, constant(180)), (2 * PI, constant(60)), (2 * PI, ONE)):
        turn = math.pi * (1 if above == PI else 2) / float(getattr(below, "value", 1))
        for scale in (1, 10, 12, 100, 1000):
            if math.isclose(ratio, turn / scale):
                return value * (above / (below * scale))
            if math.isclose(ratio, scale / turn):
                return value * (below * scale / above)
    if len(f"{1 / ratio:.10g}".strip("0.")) < len(f"{ratio:.10g}".strip("0.")):
        return value / constant(float(f"{1 / ratio:.8g}"))
    return value * constant(float(f"{ratio:.8g}"))


def _first(symbols: Iterable[str], dimension: Dimension) -> str:
    words = (word for symbol in symbols for word in re.findall("[A-Za-z]+", symbol))
    return next((word for word in words if unit(word).dimension == dimension), "")


def _raised(power: Exponent) -> str:
    return (
        "" if power == 1 else str(power).translate(SUPERSCRIPTS) if power == int(power) else f"^{{{power}}}"
    )
