"""The marks of technical drawing: arrows, hatching, dimension lines and callouts."""

import math
from collections.abc import Sequence
from itertools import count, pairwise

from grader.render.figures.drawing.canvas import FAINT, OUTLINE, THIN, Canvas, Spot
from grader.render.figures.drawing.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Point, Polyline, Rect
from grader.render.figures.drawing.points import along, arc, heading
from grader.render.figures.drawing.text import Label

# The directions in which a label is tried, the best first.
_AROUND = ((0.7, -0.7), (-0.7, -0.7), UP, (0.7, 0.7), (-0.7, 0.7), RIGHT, LEFT, DOWN)


def arrowhead(tip: Point, direction: Point, length: float = 7, width: float = 2.1) -> list[Point]:
    """Return the corners of an arrowhead: one barb, the tip, and the other barb."""
    base, across = along(tip, direction, -length), (-direction[1], direction[0])
    return [along(base, across, width), tip, along(base, across, -width)]


def arrow(canvas: Canvas, tail: Point, tip: Point, pen: str = THIN, size: float = 7, part: str = "") -> None:
    direction = heading(tail, tip)
    canvas.stroke([tail, along(tip, direction, -size / 2)], pen=pen)
    canvas.fill(arrowhead(tip, direction, size, size * 0.32), part=part)


def hatch(canvas: Canvas, loop: Polyline, slope: int = 1, step: float = 6) -> None:
    """Draw lines at 45° across a convex outline."""
    # An edge is its two x, its two y, and the levels of the hatching lines through its ends.
    sides = pairwise([*loop, loop[0]])
    edges = [((x, u), (y, v), (x + slope * y, u + slope * v)) for (x, y), (u, v) in sides]
    levels = [at[0] for _, _, at in edges]
    lines = []
    for n in range(math.ceil(min(levels) / step), math.floor(max(levels) / step) + 1):
        level = n * step
        line = []
        for (x, u), (y, v), (a, b) in edges:
            if (a <= level) != (b <= level):
                line.append((x + (u - x) * (level - a) / (b - a), y + (v - y) * (level - a) / (b - a)))
        lines.append(line)
    canvas.stroke(*lines, pen=FAINT)


def ground(canvas: Canvas, box: Rect, face: Polyline) -> None:
    """Draw something that cannot move: a hatched block, outlined on the `face` that holds the shaft."""
    canvas.fill(box.corners, tint=0.08, part="ground")
    hatch(canvas, box.corners)
    canvas.stroke(face, pen=OUTLINE)


def dimension_line(canvas: Canvas, a: Point, b: Point) -> None:
    """Draw a dimension line. Its arrows point in from outside if there is no room between its ends."""
    out = heading(a, b)
    back = (-out[0], -out[1])
    if math.dist(a, b) >= 19:
        canvas.stroke([a, b])
        canvas.fill(arrowhead(a, back))
        canvas.fill(arrowhead(b, out))
    else:
        canvas.stroke([along(a, back, 11), along(b, out, 11)])
        canvas.fill(arrowhead(a, out))
        canvas.fill(arrowhead(b, back))


def angle_mark(canvas: Canvas, radius: float, first: float, last: float, centre: Point = ORIGIN) -> None:
    """Draw an arc with an arrowhead at its `last` angle, in degrees."""
    path = arc(radius, first, last, centre)
    canvas.stroke(path, part="angle")
    canvas.fill(arrowhead(path[-1], heading(path[-3], path[-1])))


def beyond(label: Label, point: Point, direction: Point) -> Spot:
    """Place the label just past a point, for a line that arrives there in `direction`."""
    across, down = (0.5 if abs(step) < 0.35 else float(step < 0) for step in direction)
    return Spot(label, *along(point, direction, 3), across, down)


def callout(
    canvas: Canvas,
    label: Label,
    anchors: Sequence[tuple[Point, Point]],
    *,
    least: float = 0,
    dot: bool = False,
    head: bool = False,
) -> None:
    """Put a label at the nearest free place out from one of the `anchors`, each a point and a direction.

    A leader joins it to that point unless it stands right beside it. It ends in an arrow if `head`.
    """
    for more in (0, 10, 20, 32, 46, 64, 86, 112, 145, 185, 240, 320):
        distance = least + more
        # A slightly longer leader is better than a value under its symbol.
        for variant in dict.fromkeys((label, label.stacked if more > 20 else label)):
            for point, direction in anchors:
                end = along(point, direction, distance)
                spot = beyond(variant, end, direction)
                if canvas.is_free(spot.box) and not (distance and canvas.crosses_text(point, end)):
                    if distance and head:
                        arrow(canvas, end, point, part="leader")
                    elif distance:
                        canvas.stroke([point, end])
                    if dot:
                        canvas.fill(arc(1.5, 0, 354, point))
                    canvas.write(spot)
                    return
    if len(anchors) < len(_AROUND):
        callout(canvas, label, [*anchors, *radiating(anchors[0][0])], least=least, dot=dot, head=head)
        return
    x, top = anchors[0][0][0], canvas.bounds.top - 4
    canvas.write_first_free(Spot(label, x + shift, top, down=1) for shift in count(0, 20))


def radiating(point: Point, directions: Sequence[Point] = _AROUND) -> list[tuple[Point, Point]]:
    return [(point, direction) for direction in directions]
