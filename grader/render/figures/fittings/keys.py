"""A key between its shaft and its hub, from the side and in a section."""

import math

from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, FAINT, HIDDEN, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import callout, dimension_line
from grader.render.figures.drawing.geometry import LEFT, Point, Rect
from grader.render.figures.drawing.points import arc, circle, polar
from grader.render.figures.drawing.text import phrase, words
from grader.render.figures.fittings.seats import DrawnSeat, size_labels
from grader.render.figures.shapes.table import heights

HALF_HUB = 15.0  # half its length, on the side view
_WALL, _UNDER_BOLTS = 7.0, 5.0  # the wall of a hub, and of a flange's
_HALF_LENGTH, _HALF_HEIGHT = 11.0, 3.0
_SHAFT, _HUB, _HALF = 26.0, 44.0, 8.0  # the radii in the section, and half the side of the key


def side_view(canvas: Canvas, seat: DrawnSeat) -> Point:
    """The key shows through a pulley. The hub of a gear or a flange stands out to one side, cut open."""
    x, r = seat.x, seat.radius
    if seat.hub == "pulley":
        r = min(each for each in seat.radii if each) if any(seat.radii) else r
        canvas.stroke(*([(face, y) for face in seat.faces] for y in (-r, r)), pen=HIDDEN)
    else:
        r = seat.radii[0] or seat.radii[1]
        x = seat.faces[0] - HALF_HUB if seat.radii[0] else seat.faces[1] + HALF_HUB
        outer = r + (_UNDER_BOLTS if seat.hub == "flange" else _WALL)
        for way in (1, -1):
            wall = Rect.around([(x - HALF_HUB, way * r), (x + HALF_HUB, way * outer)])
            canvas.fill(wall.corners, tint=0.16, pen=OUTLINE, part="hub")
    key = Rect(x - _HALF_LENGTH, -r - _HALF_HEIGHT, x + _HALF_LENGTH, -r + _HALF_HEIGHT)
    canvas.fill(key.corners, tint=0.85, pen=OUTLINE, part="fitting")
    return x, -r


def section(subject: Subject, node: str) -> Canvas:
    """The key is drawn enlarged, and square unless the reader knows both of its sides."""
    canvas, labels = Canvas(), size_labels(subject, "keys", node)
    turn = math.degrees(math.asin(_HALF / _SHAFT))
    rim, middle = arc(_SHAFT, 90 + turn, 450 - turn), -math.sqrt(_SHAFT**2 - _HALF**2)
    sides, depth = [("keys", node, size) for size in ("height", "width")], _HALF
    if all(side in subject.slots and subject.tells(side) for side in sides):
        depth *= min(max(subject.value(sides[0]) / subject.value(sides[1]), 0.6), 1.3)
    key = Rect(-_HALF, middle - depth, _HALF, middle + depth)
    hollow = all(heights(m, node == m.end)[1] for m in subject.model.members.values() if node in m.nodes)
    shaft = [*rim, (_HALF, key.bottom), (-_HALF, key.bottom)]
    canvas.fill(circle(_HUB), [*rim, (_HALF, key.top), (-_HALF, key.top)], tint=0.08, pen=OUTLINE)
    canvas.fill(shaft, *([circle(12)] if hollow else []), tint=0.22, pen=OUTLINE, part="section")
    canvas.fill(key.corners, tint=0.6, pen=OUTLINE, part="fitting-detail")
    canvas.stroke([(-_HUB - 5, 0), (_HUB + 5, 0)], [(0, key.bottom), (0, _HUB + 5)], pen=CENTRE)
    if width := labels.get("width"):
        canvas.stroke(*([(x, key.top - 2), (x, -_HUB - 11)] for x in (-_HALF, _HALF)), pen=FAINT)
        dimension_line(canvas, (-_HALF, -_HUB - 8), (_HALF, -_HUB - 8))
        canvas.write(Spot(width, 0, -_HUB - 13, down=1))
    if height := labels.get("height"):
        canvas.stroke(*([(_HALF + 2, y), (_HUB + 11, y)] for y in (key.top, key.bottom)), pen=FAINT)
        dimension_line(canvas, (_HUB + 8, key.top), (_HUB + 8, key.bottom))
        canvas.write(Spot(height, _HUB + 14, middle, 0))
    if length := labels.get("length"):
        x, y = _HUB + 50, 12.0
        # Its ends are square, since the whole of its length is taken to bear.
        plan = Rect(x - 30, y - _HALF, x + 30, y + _HALF)
        canvas.fill(plan.corners, tint=0.6, pen=OUTLINE, part="key-plan")
        canvas.stroke(*([(end, plan.bottom + 2), (end, y + 21)] for end in (x - 30, x + 30)), pen=FAINT)
        dimension_line(canvas, (x - 30, y + 18), (x + 30, y + 18))
        canvas.write(Spot(length, x, y + 22, down=0))
    callout(canvas, words(subject.gettext("hub")), [(polar(_HUB - 8, 205), LEFT)], least=18, dot=True)
    canvas.caption(phrase(subject.gettext("Key at {node}"), node=node))
    return canvas
