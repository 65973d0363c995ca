"""A bolted flange: its two discs from the side, and its face with the bolt circles."""

import math
from collections.abc import Sequence
from functools import reduce

from grader.mechanics.fittings.base import Seat
from grader.mechanics.fittings.flanges import Ring, rings_of
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, FAINT, OUTLINE, THIN, Canvas, Spot
from grader.render.figures.drawing.drafting import callout, dimension_line
from grader.render.figures.drawing.geometry import Point, Rect
from grader.render.figures.drawing.points import circle, polar
from grader.render.figures.drawing.text import Label, phrase
from grader.render.figures.fittings.seats import DrawnSeat, size_labels
from grader.render.figures.shapes.table import heights

DISC = 7.0  # the thickness of each disc on the side view
RIM = 17.0  # how far it stands out of the shaft
_SHAFT, _OUTERMOST, _FACE = 15.0, 48.0, 60.0  # radii on the face
_MOST_DRAWN = 36
_UNTOLD = 6  # the bolts that are drawn, in dashes, where their number is to be found


def side_view(canvas: Canvas, seat: DrawnSeat) -> Point:
    """At a wall there is one disc. On a gear there is none, and only the bolts' heads show."""
    left, right = seat.faces
    outer, level = seat.radius + RIM, seat.radius + RIM / 2
    if seat.hub == "flange":
        for edge in (edge for edge in seat.faces if edge != seat.x):
            disc = Rect.around([(seat.x, -outer), (edge, outer)])
            canvas.fill(disc.corners, tint=0.2, pen=OUTLINE, part="fitting")
    else:
        level = seat.radius + 5
    heads = [(left, -1)] * (left != seat.x) + [(right, 1)] * (right != seat.x)
    for edge, way in heads:
        for y in (-level, level):
            head = Rect.around([(edge, y - 3.5), (edge + way * 4, y + 3.5)])
            canvas.fill(head.corners, tint=0.6, pen=THIN, part="bolt")
    return (left + right) / 2, -outer if seat.hub == "flange" else -level


def face(subject: Subject, node: str) -> Canvas:
    """The circles are evenly spaced, in their true order, so that no size can be measured."""
    canvas, labels = Canvas(), size_labels(subject, "flanges", node)
    rings = rings_of(Seat(subject.model, node))
    order = sorted(rings, key=lambda number: rings[number].circle[0])
    hollow = all(heights(m, node == m.end)[1] for m in subject.model.members.values() if node in m.nodes)
    canvas.fill(circle(_FACE), circle(_SHAFT), tint=0.08, pen=OUTLINE, part="fitting-detail")
    canvas.fill(circle(_SHAFT), *([circle(9)] if hollow else []), tint=0.3, pen=OUTLINE)
    pitch = min(17.0, (_OUTERMOST - _SHAFT) / len(rings))
    floor, leaders = _FACE + 2, []
    for place, number in enumerate(order):
        radius = _OUTERMOST - pitch * (len(order) - 1 - place)
        is_told = subject.tells(("flanges", node, f"{number}.bolts"))
        bolts = _draw_ring(
            canvas, rings[number], radius, min(4.5, pitch / 2.5), is_told=is_told, turned=place % 2
        )
        if across := labels.get(f"{number}.circle"):
            floor += 23
            canvas.stroke(*([(x, 6), (x, floor + 3)] for x in (-radius, radius)), pen=FAINT)
            dimension_line(canvas, (-radius, floor), (radius, floor))
            leaders.append((across, floor, radius))
        if count := labels.get(f"{number}.bolts"):
            labels[f"{number}.bolts"] = count.followed_by(subject.gettext("bolts"))
        if own := [labels[key] for name in ("bolts", "d", "G") if (key := f"{number}.{name}") in labels]:
            _name_bolts(canvas, reduce(Label.over, own), bolts, len(order) - 1 - place)
    for label, y, radius in leaders:
        if label.width < 2 * radius - 2:
            canvas.write(Spot(label, 0, y - 1, down=1))
        else:
            canvas.stroke([(radius, y), (_OUTERMOST + 8, y)])
            canvas.write(Spot(label, _OUTERMOST + 11, y, 0))
    canvas.caption(phrase(subject.gettext("Bolts at {node}"), node=node))
    return canvas


def _draw_ring(
    canvas: Canvas, ring: Ring, radius: float, size: float, *, is_told: bool, turned: int
) -> list[Point]:
    """Return the centres of the bolts. A `turned` ring has its bolts between those of the next."""
    count = min(max(round(float(ring.bolts[0])), 1), _MOST_DRAWN) if is_told else _UNTOLD
    centres = [polar(radius, 90 + 360 * (n + turned / 2) / count) for n in range(count)]
    size = min(size, 0.38 * 2 * math.pi * radius / count)
    canvas.stroke(circle(radius), pen=CENTRE, closed=True, part="bolt-circle")
    holes = [circle(size, centre) for centre in centres]
    if is_told:
        canvas.fill(*holes, tint=0.6, pen=THIN, part="bolts")
    else:
        canvas.stroke(*holes, pen='stroke-width=".9" stroke-dasharray="2 1.5"', closed=True, part="bolts")
    return centres


def _name_bolts(canvas: Canvas, label: Label, bolts: Sequence[Point], depth: int) -> None:
    """Label a ring at one of its bolts: the outermost ring on the right, the next on the left, and so on."""
    wanted = polar(1, (25, 155, -15, 195)[depth])
    bolt = max(bolts, key=lambda centre: centre[0] * wanted[0] + centre[1] * wanted[1])
    way = (math.copysign(0.96, wanted[0]), math.copysign(0.28, wanted[1]))
    callout(canvas, label, [(bolt, way)], least=_FACE + 8 - abs(bolt[0]))
