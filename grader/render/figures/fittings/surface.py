"""What acts on a member besides its torque, and a strain gauge on its surface."""

from collections.abc import Iterator

from grader.mechanics.members import Member
from grader.render.figures.content.layout import full_name
from grader.render.figures.content.scene import Gauge
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, HEAVY, HIDDEN, OUTLINE, THIN, Canvas, Spot
from grader.render.figures.drawing.drafting import angle_mark, arrow, arrowhead, callout
from grader.render.figures.drawing.geometry import DOWN, ORIGIN, RIGHT, Pair, Point, Rect
from grader.render.figures.drawing.points import along, arc, heading, polar
from grader.render.figures.drawing.text import Label, name_label, phrase, words
from grader.render.figures.sections.cross_sections import member_title
from grader.render.figures.shapes.table import heights

_HALF, _RADIUS = 34.0, 17.0  # of the piece of shaft that the loads are drawn on


def views(subject: Subject) -> Iterator[Canvas]:
    for member in subject.model.members.values():
        is_loaded = any(subject.sense(("members", member.name, key)) for key in ("axial", "bending"))
        if is_loaded and not has_bare_ends(subject):
            yield _loads(subject, member)
    for gauge in subject.scene.gauges.values():
        yield _gauge_detail(subject, gauge)


def described(subject: Subject) -> Iterator[str]:
    _ = subject.gettext

    def aside(label: Label | None) -> str:
        return f" ({label.plain})" if label else ""

    for member in subject.model.members.values():
        here, name = ("members", member.name), full_name(subject.model, member, _)
        if sense := subject.sense((*here, "axial")):
            pulled, pushed = (
                _("{name} is pulled by an axial force{size}."),
                _("{name} is pushed by an axial force{size}."),
            )
            yield (pulled if sense > 0 else pushed).format(
                name=name, size=aside(subject.label((*here, "axial"), "N"))
            )
        if subject.sense((*here, "bending")):
            size = aside(subject.label((*here, "bending"), "M"))
            yield _("{name} carries a bending moment{size}.").format(name=name, size=size)
        if gauge := subject.scene.gauges.get(member.name):
            pattern = _("A strain gauge{size} lies on the surface of {name}, at 45° to the axis.")
            yield pattern.format(name=name, size=aside(gauge.reading))


def has_bare_ends(subject: Subject) -> bool:
    """Whether the shaft is one member with only torques at its ends, so that its other loads fit there."""
    model, scene = subject.model, subject.scene
    held = model.supports or model.gears or model.fittings or model.speed or model.powers
    return len(model.members) == 1 and not (held or scene.bearings or scene.machines or scene.buried)


def draw_end_loads(canvas: Canvas, subject: Subject, member: Member, ends: Pair) -> None:
    """Draw the axial force and the bending moment on both ends of the side view, which lie at `ends`."""
    here = ("members", member.name)
    pull, bend = subject.sense((*here, "axial")), subject.sense((*here, "bending"))
    force, moment = subject.label((*here, "axial"), "N"), subject.label((*here, "bending"), "M")
    for side, x in zip((-1, 1), ends, strict=True):
        _draw_resultants(canvas, x, side, pull, bend)
        if bend and moment:
            callout(canvas, moment, [((x + 16 * side, 32), DOWN)])
        if pull and force:
            callout(
                canvas,
                force,
                [
                    (
                        (x + (24 if bend else 6) * side, -10 if bend else 10),
                        (0.7 * side, -0.7 if bend else 0.7),
                    )
                ],
            )


def _draw_resultants(canvas: Canvas, x: float, side: int, pull: int, bend: int) -> None:
    """Draw what acts on the face at `x` that looks towards `side`."""
    if pull:
        near, far = (x + side * 2, 0), (x + side * 50, 0)
        arrow(canvas, *((near, far) if pull > 0 else (far, near)), HEAVY, 11, "force")
    if bend:  # a positive moment sags the piece
        path = [(x + side * dx, y) for dx, y in arc(32, -bend * 58, bend * 58, (-10, 0))]
        canvas.stroke(path[:-2], pen=HEAVY, part="turn")
        canvas.fill(arrowhead(path[-1], heading(path[-4], path[-1]), 11, 4), part="turn")


def _loads(subject: Subject, member: Member) -> Canvas:
    """Draw a piece of the member, with the axial force and the bending moment on both of its cuts."""
    canvas, here = Canvas(), ("members", member.name)
    canvas.fill(Rect(-_HALF, -_RADIUS, _HALF, _RADIUS).corners, tint=0.14, pen=OUTLINE)
    canvas.stroke([(-_HALF, 0), (_HALF, 0)], pen=CENTRE)
    if heights(member, 0)[1]:
        canvas.stroke(*([(-_HALF, y), (_HALF, y)] for y in (-11, 11)), pen=HIDDEN)
    pull, bend = subject.sense((*here, "axial")), subject.sense((*here, "bending"))
    for side in (-1, 1):
        _draw_resultants(canvas, side * _HALF, side, pull, bend)
    if pull and (force := subject.label((*here, "axial"), "N")):
        canvas.write(Spot(force, _HALF + 54, 0, 0))
    if bend and (moment := subject.label((*here, "bending"), "M")):
        canvas.write(Spot(moment, _HALF + 8, -32, 0, 1))
    _ = subject.gettext
    caption = _("Axial force in {member}") if pull else _("Bending moment in {member}")
    if pull and bend:
        caption = _("Axial force and bending moment in {member}")
    canvas.caption(phrase(caption, member=member_title(subject, member)))
    return canvas


def _angles(gauge: Gauge) -> list[float]:
    """A positive torque stretches the diagonal that falls to the right. With no sense, both are drawn."""
    return [-45.0 * gauge.sense] if gauge.sense else [45.0, -45.0]


def _on_gauge(centre: Point, angle: float, lengthwise: float, across: float) -> Point:
    return along(polar(lengthwise, angle, centre), polar(1, angle + 90), across)


def draw_gauge(canvas: Canvas, gauge: Gauge, x: float, half: float) -> None:
    """Draw a gauge on the axis y = 0, `half` long each way."""
    corners = Rect(-half, -0.36 * half, half, 0.36 * half).corners
    for angle in _angles(gauge):
        outline = [_on_gauge((x, 0), angle, *corner) for corner in corners]
        canvas.fill(outline, tint=0.55 if half < 15 else 0.14, pen=OUTLINE, part="gauge")


def _gauge_detail(subject: Subject, gauge: Gauge) -> Canvas:
    canvas, angle = Canvas(), _angles(gauge)[0]
    canvas.stroke([(-50, 0), (66, 0)], [polar(-40, angle), polar(62, angle)], pen=CENTRE)
    canvas.write(Spot(name_label("x"), 69, -1, 0))
    draw_gauge(canvas, gauge, 0, 28)
    ends = [(21, -21) if n % 2 else (-21, 21) for n in range(6)]
    grid = [_on_gauge(ORIGIN, angle, end, 2.6 * (n - 2.5)) for n, pair in enumerate(ends) for end in pair]
    canvas.stroke(grid, pen=THIN)
    angle_mark(canvas, 48, 0, angle)
    callout(canvas, words("45°"), [(polar(51, angle / 2), RIGHT)])
    if gauge.reading:
        callout(canvas, gauge.reading, [(_on_gauge(ORIGIN, angle, -29, 0), polar(-1, angle))], least=12)
    canvas.caption(phrase(subject.gettext("Gauge on the surface, enlarged")))
    return canvas
