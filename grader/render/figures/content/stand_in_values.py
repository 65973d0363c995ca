"""The stand-in values at which a problem is drawn, chosen so that measuring the figure tells nothing.

A given that the student is shown keeps its value. Every other name takes one that depends on the
problem's file and the shown givens alone, and the model is never solved.
"""

from collections.abc import Callable, Iterator
from functools import lru_cache
from itertools import permutations

import numpy as np

from grader.mechanics.arrays import ZERO, Array, array, total
from grader.mechanics.errors import Place
from grader.mechanics.fittings.base import Seat
from grader.mechanics.model import Model
from grader.problems.format.definition import Definition
from grader.problems.format.parameters import Computed, Drawn, MaterialChoice, Values
from grader.problems.solving.calculation import Calculation
from grader.problems.variants.sampling import compute
from grader.quantities.tree import Name
from grader.render.figures.content.algebra import linear
from grader.render.figures.shapes.outlines import is_thickness

_IMPOSSIBLE = 1e3


def stand_in_values(problem: Definition, actual: Values) -> Values:
    physics = problem.physics
    asked = {part.subject.name: part for part in problem.value_parts if isinstance(part.subject, Name)}
    # A polygon cannot be drawn without its true number of sides.
    counts = _used_by(problem, lambda place: place[-1] == "sides")
    typical = dict(_typical(problem))
    values = dict(typical)
    for name in problem.given_names:
        if name in problem.shown or (name in counts and name not in asked):
            values[name] = actual[name]
        elif name not in asked:
            # Only the figure can tell the sense of a load that has no printed value.
            values[name] = np.copysign(abs(typical[name]) if typical[name][0] else 1.0, actual[name])
    for name in physics.unknowns:
        values[name] = _middle(*_range(problem, name, values))
        typical[name] = _middle(*_range(problem, name, typical))
    for name in asked.keys() & physics.derived.keys():
        formula = physics.derived[name].formula
        # A sum such as B − t is no secret of the drawing: it is what the drawing's dimensions mean.
        if not physics.needs_solving(formula) and len(linear(formula, {}) or ()) < 2:
            values[name] = Calculation(physics, typical).value(formula)
    for name in asked.keys() & values.keys():
        if asked[name].signed and name not in physics.unknowns and name not in problem.shown:
            values[name] = abs(values[name])
    with np.errstate(all="ignore"):
        return _proportioned(problem, values)


@lru_cache(maxsize=256)
def size_names(problem: Definition) -> tuple[str, ...]:
    """Return the names that set a length, a section or a gear."""
    return tuple(_used_by(problem, lambda at: at[0] == "gears" or at[2:3] in (("length",), ("section",))))


def _used_by(problem: Definition, wanted: Callable[[Place], bool]) -> list[str]:
    physics = problem.physics
    expressions = {slot.expression for place, slot in physics.slots.items() if wanted(place)}
    return sorted({use.name for expression in expressions for use in physics.uses(expression)})


@lru_cache(maxsize=256)
def _typical(problem: Definition) -> Values:
    """Return the middle choice of every parameter, which is the same in all variants."""
    values: dict[str, Array] = {}
    for name, parameter in problem.parameters.items():
        if isinstance(parameter, Drawn | MaterialChoice):
            values |= parameter.values(np.array([parameter.count // 2]))
        elif isinstance(parameter, Computed):
            values[name] = np.nan_to_num(compute(parameter, values), nan=1.0, posinf=1.0, neginf=-1.0)
    return values


def _range(problem: Definition, unknown: str, values: Values) -> list[float]:
    calculation = Calculation(problem.physics, values)
    return sorted(float(calculation.value(end)[0]) for end in problem.physics.unknowns[unknown].between)


def _middle(low: float, high: float) -> Array:
    """Return a value in the middle of a range. An unknown that may have either sign is drawn positive."""
    if low * high > 0:
        return array(np.copysign(np.sqrt(low * high), high))
    return array(high / 2 if high > 0 else low / 2)


def _proportioned(problem: Definition, values: dict[str, Array]) -> Values:
    """Move the unknown sizes to where the shaft looks ordinary, and any other that makes it impossible."""
    physics = problem.physics
    secret = [name for name in size_names(problem) if name in values and name not in problem.shown]
    free = [name for name in secret if name in physics.unknowns]

    def settle(names: list[str]) -> None:
        rounds = min(len(names), 2)  # several sizes affect each other
        for name in names * rounds:
            trials = values[name] * np.geomspace(1 / 30, 30, 61)
            if name in physics.unknowns:
                low, high = _range(problem, name, values)
                trials = np.concatenate([trials, np.linspace(low, high, 21)[1:-1]])
                trials = trials[(trials >= low) & (trials <= high)]
            drift = 0.01 * np.nan_to_num(np.log(trials / values[name]) ** 2)
            oddness = _oddness(Calculation(physics, {**values, name: trials}).model) + drift
            # Rounding lets a tie fall the same way on every platform.
            values[name] = array(trials[np.argmin(oddness.round(6))])

    settle(free)
    if len(free) < len(secret) and _oddness(Calculation(physics, values).model)[0] >= _IMPOSSIBLE:
        settle(secret)
    return values


def _oddness(model: Model) -> Array:
    misses = total(np.nan_to_num(miss * miss, nan=50, posinf=50) for miss in _misses(model))
    return misses + _IMPOSSIBLE * total(array(f.variants) for m in model.members.values() for f in m.faults())


def _misses(model: Model) -> Iterator[Array]:
    """Yield how far each of the model's proportions is from an ordinary one."""
    members = list(model.members.values())
    widths: list[Array] = []
    for member in members:
        if member.section.shape.family == "given":
            continue
        for end in member.section.distinct_ends:
            sizes = member.section.sizes_at(end)
            own = [
                np.log(size) / (2 if name.startswith("areas.") else 1)
                for name, size in sizes.items()
                if not is_thickness(name) and name not in ("d_inner", "sides")
            ]
            widths += own
            yield from (np.log(t / 0.08) - own[0] for name, t in sizes.items() if is_thickness(name))
            yield 8 * (sizes["d_inner"] / sizes["d_outer"] - 0.65) if "d_inner" in sizes else ZERO
    for logarithms in (widths, [np.log(member.length) for member in members]):
        mean = total(logarithms) / max(len(logarithms), 1)
        yield from (each - mean for each in logarithms)
    for core, tube in permutations(members, 2):
        inside, around = core.section.sizes, tube.section.sizes
        if core.nodes == tube.nodes and "d" in inside and "d_inner" in around:
            too_wide = inside["d"] > around["d_inner"] * 1.001
            yield np.where(too_wide, 10, 4 * (inside["d"] / around["d_inner"] - 0.7))
    for seat in (Seat(model, node) for kind, node in model.fittings if kind == "fillets"):
        yield 3 * (np.log(seat.diameter(wider=True) / seat.diameter()) - 0.4)
    yield from (array(abs(np.log(mesh.sizes[0] / mesh.sizes[1])) - 0.4) for mesh in model.gears)
