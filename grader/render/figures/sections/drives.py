"""End views of what applies a torque: a lever, two opposite forces on a bar, or a belt on its pulley.

`turn` is 1 where the torque is anticlockwise on the page. Forces point up or down it.
"""

from collections.abc import Iterator, Sequence

from grader.render.figures.content.scene import Belt, Couple, Lever, Moment
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, FAINT, HEAVY, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import angle_mark, arrow, callout, dimension_line
from grader.render.figures.drawing.geometry import ORIGIN, UP, Rect
from grader.render.figures.drawing.points import arc, circle, polar
from grader.render.figures.drawing.text import Label, phrase
from grader.render.figures.shapes.table import heights

_SHAFT, _BORE, _ARM, _PULLEY = 13.0, 9.0, 62.0, 34.0


def drive_views(subject: Subject) -> Iterator[Canvas]:
    """Draw each drive as seen from +x. A shaft in soil is seen from above, which is from −x."""
    _ = subject.gettext
    upright = bool(subject.scene.buried)
    seen = -1 if upright else 1
    forces = _("Forces at {node}, seen from above") if upright else _("Forces at {node}, seen from +{x}")
    force = _("Force at {node}, seen from above") if upright else _("Force at {node}, seen from +{x}")
    pulley = _("Pulley {node}, seen from above") if upright else _("Pulley {node}, seen from +{x}")
    torque = _("Torque at {node}, seen from above") if upright else _("Torque at {node}, seen from +{x}")
    for node, drives in subject.scene.drives.items():
        ending = [member for member in subject.model.members.values() if node in member.nodes]
        hollow = bool(ending) and all(heights(member, node == member.end)[1] for member in ending)
        levers = [drive for drive in drives if isinstance(drive, Lever)]
        pairs = [levers[n : n + 2] for n in range(0, len(levers), 2)]
        views = [(_levers(pair, seen, hollow), forces if len(pair) > 1 else force) for pair in pairs]
        for drive in drives:
            if isinstance(drive, Couple):
                views.append((_couple(drive, drive.sense * seen, hollow), forces))
            elif isinstance(drive, Belt):
                views.append((_belt(drive, drive.sense * seen), pulley))
            elif isinstance(drive, Moment):
                views.append((_moment(drive, drive.sense * seen, hollow), torque))
        for view, caption in views:
            view.caption(phrase(caption, node=node, x="x"))
            yield view


def _shaft(hollow: bool) -> Canvas:
    canvas = Canvas()
    canvas.fill(circle(_SHAFT), *([circle(_BORE)] if hollow else []), tint=0.2, pen=OUTLINE, part="shaft-end")
    return canvas


def _write(canvas: Canvas, label: Label | None, x: float, y: float, across: float, down: float) -> None:
    if label:
        canvas.write(Spot(label, x, y, across, down))


def _arm(canvas: Canvas, x: float, turn: int, force: Label | None) -> int:
    """Draw a bar out to `x`, with a force at its end. Return 1 if the force points down the page, else −1."""
    side = 1 if x > 0 else -1
    way = -side * turn
    bar = Rect.around([(side * (_SHAFT - 0.5), -3.5), (x + side * 4, 3.5)])
    canvas.fill(bar.corners, tint=0.35, pen=OUTLINE, part="arm")
    arrow(canvas, (x, way * 3.5), (x, way * 38), HEAVY, 11, "force")
    _write(canvas, force, x, way * 41, 0.5 + side * 0.25, float(way < 0))
    return way


def _from_axis(canvas: Canvas, x: float, way: int, label: Label | None) -> None:
    """Dimension an arm on the side that its force leaves free."""
    if label:
        canvas.stroke(*([(at, -way * y), (at, -way * 27)] for at, y in ((0, 0), (x, 6))), pen=FAINT)
        dimension_line(canvas, (0, -way * 23), (x, -way * 23))
        middle = max(abs(x), label.width + 8) / 2
        _write(canvas, label, middle if x > 0 else -middle, -way * 28, 0.5, float(way > 0))


def _levers(levers: Sequence[Lever], seen: int, hollow: bool) -> Canvas:
    """Draw one lever, pushed down, or two on opposite sides of the shaft."""
    canvas, longest = _shaft(hollow), max(lever.length for lever in levers) or 1.0
    side = -levers[0].sense * seen
    for lever in levers:
        x = side * (96 if len(levers) == 1 else max(_ARM, 88 * lever.length / longest))
        _from_axis(canvas, x, _arm(canvas, x, lever.sense * seen, lever.force), lever.arm)
        side = -side
    if len(levers) > 1:
        return canvas
    centred = Canvas()
    centred.paste(canvas, side * 42, 0)
    return centred


def _couple(couple: Couple, turn: int, hollow: bool) -> Canvas:
    canvas = _shaft(hollow)
    for x in (-_ARM, _ARM):
        if couple.from_axis:
            _from_axis(canvas, x, _arm(canvas, x, turn, couple.force), couple.distance)
            continue
        way = _arm(canvas, x, turn, None)
        _write(canvas, couple.force, x + (5 if x > 0 else -5), way * 28, float(x < 0), 0.5)
        if couple.distance:
            canvas.stroke([(x, 41 if way > 0 else 6), (x, 52)], pen=FAINT)
    if couple.distance and not couple.from_axis:
        dimension_line(canvas, (-_ARM, 48), (_ARM, 48))
        _write(canvas, couple.distance, 0, 45, 0.5, 1)
    return canvas


def _belt(belt: Belt, turn: int) -> Canvas:
    """Draw the pulley with both sides of its belt hanging down. The tight side has the longer arrow."""
    canvas, r = Canvas(), _PULLEY
    canvas.fill(circle(r - 1.5), circle(9), tint=0.1, pen=OUTLINE, solid=False, part="pulley")
    canvas.fill(circle(9), tint=0.35)
    canvas.stroke([(-4, 0), (4, 0)], [(0, -4), (0, 4)], pen=CENTRE)
    canvas.stroke([(r, 40), *arc(r, 0, 180), (-r, 40)], pen='stroke-width="3"', part="belt")
    for side, length, label in ((-turn, 42, belt.tight), (turn, 26, belt.slack)):
        arrow(canvas, (side * r, 43), (side * r, 43 + length), HEAVY, 11, "force")
        _write(canvas, label, side * (r + 7), 56, float(side < 0), 0.5)
    if belt.size and belt.by_diameter:
        canvas.stroke(*([(x, -12), (x, -r - 14)] for x in (-r, r)), pen=FAINT)
        dimension_line(canvas, (-r, -r - 10), (r, -r - 10))
        _write(canvas, belt.size, 0, -r - 15, 0.5, 1)
    elif belt.size:
        arrow(canvas, ORIGIN, polar(r - 1.5, 50))
        callout(canvas, belt.size, [(polar(r, 50), polar(1, 50))], least=8)
    return canvas


def _moment(moment: Moment, turn: int, hollow: bool) -> Canvas:
    canvas = _shaft(hollow)
    angle_mark(canvas, 25, 90 - turn * 110, 90 + turn * 110)
    if moment.torque:
        callout(canvas, moment.torque, [((0, -27), UP)])
    return canvas
