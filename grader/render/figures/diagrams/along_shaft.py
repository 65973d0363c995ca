"""Diagrams of internal torque and of rotation along the shafts of a solved model."""

import math
from collections.abc import Callable, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count, product

import numpy as np

from grader.mechanics.arrays import Array
from grader.mechanics.members import Member
from grader.mechanics.results import result
from grader.problems.solving.calculation import Calculation
from grader.quantities import units
from grader.quantities.printing import format_quantity
from grader.quantities.units import Unit
from grader.render.figures.content import layout
from grader.render.figures.drawing.canvas import DOTTED, FAINT, HEAVY, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow, callout, radiating
from grader.render.figures.drawing.geometry import Point
from grader.render.figures.drawing.points import circle
from grader.render.figures.drawing.readings import Printed, reading, reading_with_unit
from grader.render.figures.drawing.symbols import symbol
from grader.render.figures.drawing.text import (
    FONT_SIZE,
    Label,
    Run,
    name_label,
    phrase,
    shortened,
    translator,
    words,
)

_WIDTH = 330.0
_STEPS = 40
_METRE = units.unit("m")


@dataclass(frozen=True)
class _Curve:
    """One member's values in SI, at the fractions `s` of its length. Those at `marked` get a label."""

    member: Member
    s: Sequence[float]
    values: Sequence[float]
    marked: Sequence[int]
    located: Sequence[float] = ()  # the fractions inside it whose distance from its start is written
    halfway: bool = False  # the value that is marked between its ends is at the middle, and is no peak

    @property
    def constant(self) -> bool:
        return math.isclose(min(self.values), max(self.values), rel_tol=1e-9)


@dataclass(frozen=True)
class _Numbers:
    """How a diagram writes its values, and the places at which they are found."""

    unit: Unit
    lengths: Unit
    locale: str
    printed: Printed

    def label(self, value: float) -> Label:
        return words(reading(value, self.unit, self.locale, self.printed).replace("-", "−"), FONT_SIZE)

    def text(self, value: float) -> str:
        return reading_with_unit(value, self.unit, self.locale, self.printed)

    def place(self, member: Member, s: float) -> Label:
        _ = translator(self.locale)
        distance = format_quantity(s * float(member.length[0]), self.lengths, self.locale)
        return phrase(_("{distance} from {node}").replace("{distance}", distance), node=member.start)


def torque_diagram(
    calculation: Calculation,
    unit: Unit,
    locale: str,
    printed: Printed = (),
    lengths: Unit = _METRE,
    sense: int = 1,
) -> str:
    """Plot the internal torque, positive when its vector leaves the cut. Parallel members get a plot each.

    Where it passes through zero, the distance is given in `lengths`. A `sense` of −1 turns the signs round.
    """
    _ = translator(locale)
    solution = calculation.solution

    def torque(member: Member, s: Array) -> Array:
        return sense * (solution.torques[member.name] - member.load_up_to(s))

    curves = {n: _sample(m, torque, m.distributed is not None) for n, m in solution.model.members.items()}
    curves = {name: _with_middle(replace(curve, located=_zeros(curve))) for name, curve in curves.items()}
    return _diagram(calculation, curves, "T", _("Torque diagram"), _Numbers(unit, lengths, locale, printed))


def rotation_diagram(
    calculation: Calculation,
    unit: Unit,
    locale: str,
    printed: Printed = (),
    lengths: Unit = _METRE,
    sense: int = 1,
) -> str:
    """Plot the rotation, by the right-hand rule about `sense` × x. Members that turn alike share a plot."""
    _ = translator(locale)
    solution = calculation.solution

    def rotation(member: Member, s: Array) -> Array:
        if member.yields_at is not None:
            twist = result(solution, "twist", member.name) * s
        else:
            twist = member.twist_up_to(solution.torques[member.name], s)
        return sense * (solution.rotations[member.start] + twist)

    curves: dict[object, _Curve] = {}
    for name, member in solution.model.members.items():
        curved = member.distributed is not None or member.section.tapered
        curves.setdefault(name if curved else member.nodes, _sample(member, rotation, curved))
    named = {
        curve.member.name: replace(curve, located=[curve.s[n] for n in curve.marked[1:-1]])
        for curve in curves.values()
    }
    return _diagram(
        calculation, named, "phi", _("Rotation diagram"), _Numbers(unit, lengths, locale, printed)
    )


def _with_middle(curve: _Curve) -> _Curve:
    """A parabola with no peak is labelled half way too, since its ends do not fix it.

    A zero near the middle fixes it instead, and a label there would be read as the value at the zero.
    """
    if any(abs(s - 0.5) < 0.15 for s in curve.located):
        return curve
    middle = len(curve.s) // 2
    bulge = curve.values[middle] - (curve.values[0] + curve.values[-1]) / 2
    if len(curve.s) == 2 or len(curve.marked) > 2 or abs(bulge) <= 1e-6 * max(map(abs, curve.values)):
        return curve
    located = [*curve.located, curve.s[middle]]
    return replace(curve, marked=[0, middle, curve.marked[-1]], located=located, halfway=True)


def _zeros(curve: _Curve) -> list[float]:
    """Where a torque changes sign inside its member. Its curve is a line or a parabola."""
    if curve.constant:
        return []
    fitted = np.polynomial.Polynomial.fit(curve.s, curve.values, 2, domain=(-1, 1))
    roots = fitted.trim(1e-9 * max(map(abs, curve.values))).roots().astype(complex).tolist()
    return [each.real for each in roots if not each.imag and 1e-4 < each.real < 1 - 1e-4]


def _sample(member: Member, value: Callable[[Member, Array], Array], curved: bool) -> _Curve:
    def at(s: Array) -> Array:
        return np.broadcast_to(value(member, s), s.shape)

    s = np.linspace(0, 1, _STEPS + 1 if curved else 2)
    values = at(s)
    slopes = np.diff(values)
    peaks = [int(n) + 1 for n in np.flatnonzero(slopes[:-1] * slopes[1:] <= 0) if slopes[n]]
    for n in peaks:
        # A peak lies between the samples, and its label must be the true value.
        before, after = s[n - 1], s[n + 1]
        for _round in range(3):
            near = np.linspace(before, after, 101)
            best = int(np.argmax(at(near) * np.sign(slopes[n - 1])))
            s[n], before, after = near[best], near[max(best - 1, 0)], near[min(best + 1, 100)]
    values = at(s)
    values = np.where(abs(values) < 1e-9 * abs(values).max(), 0.0, values)
    return _Curve(member, s.tolist(), values.tolist(), [0, *peaks, len(s) - 1])


def _diagram(
    calculation: Calculation, curves: Mapping[str, _Curve], letter: str, title: str, numbers: _Numbers
) -> str:
    _, number = translator(numbers.locale), numbers.label

    def least(member: Member) -> float:
        ends = [name_label(member.start).width, name_label(member.end).width]
        if (curve := curves.get(member.name)) is None:
            return sum(ends)
        marks = [number(curve.values[n]).width for n in curve.marked]
        return max(sum(ends) / 2 + 10, 40, max(marks) + 14, 0 if curve.constant else sum(marks) * 0.7)

    model = calculation.solution.model
    members, shafts = (
        list(model.members.values()),
        [shaft for shaft in layout.shafts_of(model) if shaft.members],
    )
    longest = max(max(shaft.positions(layout.length_of).values()) for shaft in shafts)
    span = layout.spans(members, {member.name: least(member) for member in members}, longest, _WIDTH)
    rows = [
        layout.ShaftRow(drawn, row.x)
        for shaft in shafts
        for row in layout.rows_of(shaft, shaft.positions(lambda member: span[member.name]), nesting=False)
        if (drawn := tuple(member for member in row.members if member.name in curves))
    ]
    every = [0.0, *(value for curve in curves.values() for value in curve.values)]
    scale = (100 if len(rows) == 1 else 84) / (max(every) - min(every) or 1.0)
    ends = [curve.member.nodes for curve in curves.values()]
    canvas = Canvas()
    for row in rows:
        heading = [*symbol(letter), Run(f" ({numbers.unit.symbol})")]
        if parallel := [layout.parallel_name(model, m, _) for m in row.members if ends.count(m.nodes) > 1]:
            heading.append(Run(": " + shortened(", ".join(parallel))))
        own = [curves[member.name] for member in row.members]
        # A shaft that carries far less than the others takes a scale of its own, or its shape would be lost.
        largest = max(abs(value) for curve in own for value in curve.values)
        plot = _plot(row, own, max(scale, 18 / largest if largest else 0), Label((tuple(heading),)), numbers)
        canvas.paste(plot, 0, canvas.bounds.bottom + 12 - plot.bounds.top if canvas.boxes else 0)
    described = []
    for curve in curves.values():
        shared = ends.count(curve.member.nodes) > 1
        name = layout.full_name(model, curve.member, _) if shared else layout.name_by_nodes(curve.member)
        described.append(_in_words(curve, name, numbers))
    return canvas.svg(title, " ".join(described), numbers.locale)


def _plot(
    row: layout.ShaftRow,
    curves: Sequence[_Curve],
    scale: float,
    heading: Label,
    numbers: _Numbers,
) -> Canvas:
    canvas, number = Canvas(), numbers.label
    left, right = row.x[row.nodes[0]], row.x[row.nodes[-1]]
    marks: list[tuple[Point, float, int]] = []
    heights: dict[str, list[float]] = {}
    level = {(n, number(c.values[0])) for c in curves if c.constant for n in c.member.nodes}
    for curve in curves:
        a, b = row.x[curve.member.start], row.x[curve.member.end]
        points = [(a + (b - a) * s, -scale * value) for s, value in zip(curve.s, curve.values, strict=True)]
        canvas.fill([(a, 0), *points, (b, 0)], tint=0.13, solid=False)
        xs = np.linspace(a, b, max(2, round((b - a) / 8)) + 1)
        ordinates = np.interp(xs, [x for x, _ in points], [y for _, y in points])
        canvas.stroke(*([(x, 0), (x, y)] for x, y in np.column_stack([xs, ordinates]).tolist()), pen=FAINT)
        heights.setdefault(curve.member.start, []).append(points[0][1])
        heights.setdefault(curve.member.end, []).append(points[-1][1])
        canvas.stroke(points, pen=HEAVY, part="curve")
        if curve.constant:
            marks.append((((a + b) / 2, points[0][1]), curve.values[0], 0))
        else:
            sides = {0: 1, len(points) - 1: -1}
            # A level neighbour already tells the value at the node that it shares.
            ends = {0: curve.member.start, len(points) - 1: curve.member.end}
            new = (n for n in curve.marked if (ends.get(n), number(curve.values[n])) not in level)
            marks += [(points[n], curve.values[n], sides.get(n, 0)) for n in new if curve.values[n]]
    for node, ys in heights.items():
        # Only a jump is outlined, since each one stands for a torque that acts there.
        first, last = (*ys, 0.0)[:2]
        if abs(first - last) > 0.05:
            canvas.stroke([(row.x[node], first), (row.x[node], last)], pen=OUTLINE, part="jump")
    plotted = canvas.bounds
    arrow(canvas, (left - 8, 0), (right + 26, 0), OUTLINE)
    canvas.write(Spot(name_label("x"), right + 29, -1, 0))
    # Where two members meet at the same value, they share one label.
    merged: dict[tuple[int, Label], tuple[Point, float, int]] = {}
    for point, value, inward in marks:
        key = round(point[0]), number(value)
        merged[key] = point, value, 0 if key in merged else inward
    for point, value, inward in merged.values():
        if not canvas.write_first_free(_spots(number(value), point, -1 if value >= 0 else 1, inward)):
            callout(canvas, number(value), radiating(point), least=10)
    whole = canvas.bounds
    floor = max(whole.bottom, plotted.bottom) + 6
    for node in row.nodes:
        x = row.x[node]
        canvas.stroke(*([(x, top), (x, bottom)] for top, bottom in canvas.gaps(x, 0, 0, floor)), pen=DOTTED)
    for node in row.nodes:
        levels = (floor + 2 + 19 * n for n in range(len(row.nodes)))
        canvas.write_first_free(Spot(name_label(node), row.x[node], y, down=0) for y in levels)
    for curve in curves:
        a, b = row.x[curve.member.start], row.x[curve.member.end]
        for s in curve.located:
            point = (a + (b - a) * s, -scale * float(np.interp(s, curve.s, curve.values)))
            _locate(canvas, numbers.place(curve.member, s), point, floor)
    canvas.write(Spot(heading, min(left - 8, whole.left), whole.top - 4, 0, 1))
    return canvas


def _locate(canvas: Canvas, place: Label, point: Point, floor: float) -> None:
    """Mark a point of the curve, and write where it is among the names of the nodes or under them."""
    x, y = point
    canvas.fill([(x + dx, y + dy) for dx, dy in circle(2.6)], part="point")
    box = canvas.write_first_free(Spot(place, x, floor + 3 + 17 * n, down=0) for n in count())
    assert box is not None
    stretches = canvas.gaps(x, 0, min(y, 0), box.top - 2)
    canvas.stroke(*([(x, top), (x, bottom)] for top, bottom in stretches), pen=DOTTED)


def _spots(label: Label, point: Point, outward: int, inward: int) -> Iterator[Spot]:
    """Yield places beside the curve, away from the axis first. `inward` is its member's side of a step."""
    shifts = (inward, 0, -inward) if inward else (0, -1, 1)
    for side, gap, shift in product((outward, -outward), (3, 7, 12), shifts):
        yield Spot(label, point[0] + 3 * shift, point[1] + side * gap, (1 - shift) / 2, (1 - side) / 2)


def _in_words(curve: _Curve, name: str, numbers: _Numbers) -> str:
    _ = translator(numbers.locale)
    first, *peaks, last = (numbers.text(curve.values[n]) for n in curve.marked)
    member = curve.member
    if curve.constant:
        return _("{name}: {value} throughout.").format(name=name, value=first)
    pattern = _("{name}: from {first} at {start} to {last} at {end}.")
    text = pattern.format(name=name, first=first, start=member.start, last=last, end=member.end)
    between = _("Half way it is {value}.") if curve.halfway else _("In between it turns at {value}.")
    turns = (between.format(value=peak) for peak in peaks)
    places = (
        _("A point is marked {place}.").format(place=numbers.place(member, s).plain) for s in curve.located
    )
    return " ".join([text, *turns, *places])
