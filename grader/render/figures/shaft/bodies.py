"""Members seen from the side, on the axis y = 0: shaded bars, dashed bores, and tubes cut open."""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from grader.mechanics.members import Member
from grader.render.figures.content.layout import ShaftRow
from grader.render.figures.drawing.canvas import HIDDEN, OUTLINE, Canvas
from grader.render.figures.drawing.drafting import hatch
from grader.render.figures.drawing.geometry import Pair, Point, Rect
from grader.render.figures.shapes.table import edges_of, record_of

_THINNEST = 4.5
# Nine nested strips along both edges, which add up to a cylinder lit from above.
_SHARES = [1 - math.cos(math.pi / 2 * (n + 1.5) / 10) for n in range(9)]
_SHADOWS = [(-1 + 0.62 * share, 1 - 1.36 * share) for share in _SHARES]


@dataclass(frozen=True)
class Body:
    """A member in pixels. `outer` and `bore` are half heights."""

    member: Member
    x: Pair
    outer: Pair
    bore: Pair
    cut_open: bool

    def radius(self, x: float) -> float:
        return self._between(self.outer, x)

    def band(self, ends: Pair, upper: float, lower: float) -> list[Point]:
        """Return the strip between two fractions of the half height, from −1 (top) to 1 (bottom)."""
        (a, b), (first, last) = ends, map(self.radius, ends)
        return [(a, upper * first), (b, upper * last), (b, lower * last), (a, lower * first)]

    def bore_line(self, ends: Pair, side: int) -> list[Point]:
        return [(x, side * self._between(self.bore, x)) for x in ends]

    def _between(self, values: Pair, x: float) -> float:
        if values[0] == values[1]:  # only a taper needs more
            return values[0]
        s = min(max((x - self.x[0]) / (self.x[1] - self.x[0]), 0), 1)
        return values[0] + (values[1] - values[0]) * s


def bodies_of(row: ShaftRow, true_heights: Mapping[str, Sequence[Pair]], scale: float) -> list[Body]:
    """Size a row's members at `scale` pixels a metre. Walls and clearances are widened to be seen."""
    bodies: dict[str, Body] = {}
    for name in row.inside:
        member = next(member for member in row.members if member.name == name)
        around = [bodies[other] for other in bodies if any(inner is member for inner in row.inside[other])]
        outer, bore = [], []
        for end, (height, hole) in enumerate(true_heights[name]):
            r = max(height * scale / 2, _THINNEST + 9 * len(row.inside[name]))
            for body in around:
                touching = height >= true_heights[body.member.name][end][1] * 0.999
                r = body.bore[end] if touching else min(r, body.bore[end] - 3)
            outer.append(max(r, 1.5))
            bore.append(max(min(r * hole / height, r - (4 if row.inside[name] else 2.5)), 0.0))
        span = (row.x[member.start], row.x[member.end])
        bodies[name] = Body(member, span, (outer[0], outer[1]), (bore[0], bore[1]), bool(row.inside[name]))
    return [bodies[member.name] for member in row.members]


def draw_body(canvas: Canvas, body: Body, ends: Pair, slope: int = 1, *, dark: bool = False) -> None:
    """Draw the stretch `ends` of a member, between its nodes' fittings. `dark` marks a second material."""
    record = record_of(body.member)
    whole = body.band(ends, -1, 1)
    if body.cut_open:
        for side in (-1, 1):
            wall = [*body.band(ends, side, side)[:2], *reversed(body.bore_line(ends, side))]
            canvas.fill(wall, tint=0.22, pen=OUTLINE, part="body")
            hatch(canvas, wall, slope, 4.5)
        canvas.stroke(whole, closed=True)
        canvas.reserve(Rect.around(whole))
        return
    tint = (0.04 if record.curved else 0.14) + (0.17 if dark else 0)
    canvas.fill(whole, tint=tint, pen=OUTLINE, solid=False, part="body")
    if record.curved:
        _shade(canvas, body, ends)
    else:
        canvas.reserve(Rect.around(whole))
    if any(body.bore):
        canvas.stroke(body.bore_line(ends, -1), body.bore_line(ends, 1), pen=HIDDEN, part="bore")
    canvas.stroke(*(body.band(ends, edge, edge)[:2] for edge in edges_of(body.member)), pen=record.edge_pen)


def draw_cylinder(canvas: Canvas, left: float, right: float, radius: float, tint: float = 0.04) -> None:
    """Draw a plain round piece: a stub past a gear, a pulley or an end plate."""
    box = Rect(left, -radius, right, radius)
    canvas.fill(box.corners, tint=tint, pen=OUTLINE)
    _draw_shadows(canvas, (left, right), (radius, radius), solid=True)


def _draw_shadows(canvas: Canvas, ends: Pair, radii: Pair, *, solid: bool) -> None:
    (a, b), (first, last) = ends, radii
    layers = [
        (
            [(a, -first), (b, -last), (b, top * last), (a, top * first)],
            [(a, bottom * first), (b, bottom * last), (b, last), (a, first)],
        )
        for top, bottom in _SHADOWS
    ]
    canvas.shade(layers, Rect.around([(a, -first), (b, -last), (b, last), (a, first)]), 0.035, solid=solid)


def _shade(canvas: Canvas, body: Body, ends: Pair) -> None:
    _draw_shadows(canvas, ends, (body.radius(ends[0]), body.radius(ends[1])), solid=False)
    # A taper's box holds free corners, where a label may well stand.
    steps = 6 if body.member.section.tapered else 1
    for n in range(steps):
        left, right = (ends[0] + (ends[1] - ends[0]) * k / steps for k in (n, n + 1))
        canvas.reserve(Rect.around(body.band((left, right), -1, 1)))
