"""The pieces from which the shapes draw their shear stresses. Each whole drawing returns its alt text.

The section is seen from the positive end of the x axis, so a positive torque's stresses run anticlockwise.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from itertools import pairwise

from grader.languages import LANGUAGES
from grader.mechanics.members import Member
from grader.mechanics.sections import Profile
from grader.quantities.units import Unit
from grader.render.figures.drawing.canvas import CENTRE, OUTLINE, THIN, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow, callout, radiating
from grader.render.figures.drawing.geometry import LEFT, Point, Polyline, Rect
from grader.render.figures.drawing.points import along, heading
from grader.render.figures.drawing.readings import Printed, reading_with_unit
from grader.render.figures.drawing.symbols import symbol
from grader.render.figures.drawing.text import Label, equation, phrase
from grader.render.figures.shapes.outlines import Outline

PEAK_ARROW = 44.0  # the length of the largest stress's arrow


@dataclass(frozen=True)
class StressedCut:
    """The cut at the fraction `at` of a member's length, with the unit and language of its labels."""

    member: Member
    at: float
    profile: Profile
    torque: float
    unit: Unit
    locale: str
    gettext: Callable[[str], str]
    printed: Printed = ()

    @property
    def sense(self) -> int:
        return -1 if self.torque < 0 else 1

    @property
    def peak(self) -> float:
        return abs(self.torque) / float(self.profile.modulus[0])

    def wall(self, name: str) -> float:
        return abs(self.torque) * float(self.profile.walls[name].stress[0])

    def label(self, stress: float, *, is_least: bool = False) -> Label:
        if not stress:
            return equation(symbol("tau"), "0")
        is_peak = math.isclose(stress, self.peak, rel_tol=1e-6)
        extreme = "min" if is_least else "max"
        subscript = LANGUAGES[self.locale].maths_names.get(extreme, extreme)
        tau = symbol("tau", rf"\tau_\text{{{subscript}}}" if is_peak or is_least else None)
        return equation(tau, reading_with_unit(stress, self.unit, self.locale, self.printed))


def draw_fan(
    canvas: Canvas,
    cut: StressedCut,
    axis: Point,
    radii: tuple[float, float],
    length: Callable[[float], float],
) -> Point:
    """Draw arrows square to a line from the centre, and a curve through their tips. Return the last tip."""
    flow = (axis[1] * cut.sense, -axis[0] * cut.sense)
    first, last = radii

    def tip(r: float) -> Point:
        return along((axis[0] * r, axis[1] * r), flow, length(r))

    count = max(1, round((last - first) / 11))
    for r in (first + (last - first) * n / count for n in range(count + 1)):
        if length(r) > 6:
            arrow(canvas, (axis[0] * r, axis[1] * r), tip(r), THIN, 6, "stress")
    curve = [tip(first + (last - first) * n / 16) for n in range(17)]
    loop = [(axis[0] * first, axis[1] * first), *curve, (axis[0] * last, axis[1] * last)]
    canvas.fill(loop, tint=0.12, pen=THIN, solid=False)
    return curve[-1]


def draw_fans(
    canvas: Canvas,
    cut: StressedCut,
    axis: Point,
    radii: tuple[float, float],
    length: Callable[[float], float],
) -> Point:
    """Draw `draw_fan` on both sides of the centre, and return the last tip on the side of `axis`."""
    tip = draw_fan(canvas, cut, axis, radii, length)
    draw_fan(canvas, cut, (-axis[0], -axis[1]), radii, length)
    return tip


def label_outside(canvas: Canvas, label: Label, point: Point, outward: Point) -> None:
    callout(canvas, label, [(point, outward), *radiating(point)], least=8)


def draw_flow(canvas: Canvas, path: Polyline, sense: int) -> None:
    points = list(path)[::sense]
    length = sum(math.dist(a, b) for a, b in pairwise(points))
    step = length / max(1, round(length / 32))
    ahead = step / 2
    for a, b in pairwise(points):
        while ahead <= math.dist(a, b):
            way = heading(a, b)
            if min(ahead, math.dist(a, b) - ahead) > 6 or math.dist(a, b) < 12:
                middle = along(a, way, ahead)
                arrow(canvas, along(middle, way, -8), along(middle, way, 8), size=7.5, part="stress")
            ahead += step
        ahead -= math.dist(a, b)


def around_the_surface(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    """Draw what holds for any solid section: the sense of the stress, and its largest value."""
    loop = [(0.8 * x, 0.8 * y) for x, y in (*drawn.loops[0], drawn.loops[0][0])]
    clockwise = sum(a[0] * b[1] - a[1] * b[0] for a, b in pairwise(loop)) > 0
    # A polygon gets the same arrows on each side. An outline of many corners is a curve.
    paths: list[Polyline] = [*pairwise(loop)] if len(loop) <= 13 else [loop]
    for path in paths:
        draw_flow(canvas, path, -cut.sense if clockwise else cut.sense)
    canvas.write(Spot(cut.label(cut.peak), 0, drawn.box.top - 4, down=1))
    return cut.gettext("It runs around the section, and is largest at the surface.")


def draw_wall_detail(canvas: Canvas, cut: StressedCut, x: float, y: float) -> None:
    """Draw an enlarged piece of an open section's wall, with the stress that reverses across it."""
    inset = Canvas()
    inset.fill(Rect(-22, -38, 22, 38).corners, tint=0.13)
    inset.stroke([(-22, -38), (-22, 38)], [(22, -38), (22, 38)], pen=OUTLINE)
    inset.stroke([(0, -38), (0, 38)], pen=CENTRE)
    draw_fans(inset, cut, LEFT, (0, 22), lambda r: 30 * r / 22)
    inset.caption(phrase(cut.gettext("across\na wall")))
    canvas.paste(inset, x, y)
