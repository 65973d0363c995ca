"""Details of what a statement gives besides the model: a sheared element, a measured turn, a wrench."""

from grader.render.figures.content.scene import Angle
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import HIDDEN, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import angle_mark, callout
from grader.render.figures.drawing.geometry import ORIGIN, RIGHT, UP, Rect
from grader.render.figures.drawing.points import circle, polar
from grader.render.figures.drawing.text import phrase
from grader.render.figures.sections.drives import drive_views
from grader.render.figures.shapes.table import heights

_SIDE = 62.0
_STRAIN, _TURN = 17, 36  # in degrees, exaggerated


def detail_views(subject: Subject) -> list[Canvas]:
    scene = subject.scene
    return [
        *(_element(subject, strain) for strain in scene.strains.values() if strain.sense),
        *(_turn(subject, node, turn) for node, turn in scene.turns.items()),
        *drive_views(subject),
        *_peak_note(subject),
    ]


def _element(subject: Subject, strain: Angle) -> Canvas:
    """Draw a square of the near surface before and after. A positive torque moves its right edge down."""
    canvas, half = Canvas(), _SIDE / 2
    corner = (-half, -half) if strain.sense > 0 else (-half, half)
    slope = -strain.sense * _STRAIN
    run, rise = polar(1, slope)
    drop = _SIDE * rise / run
    sheared = [(-half, -half), (half, drop - half), (half, half + drop), (-half, half)]
    canvas.fill(sheared, tint=0.2, pen=OUTLINE, part="element-detail")
    canvas.stroke(Rect(-half, -half, half, half).corners, pen=HIDDEN, closed=True)
    canvas.stroke(*([polar(_SIDE + 6, a, corner), polar(_SIDE + 32, a, corner)] for a in (0, slope)))
    angle_mark(canvas, _SIDE + 26, 0, slope, corner)
    callout(canvas, strain.label, [(polar(_SIDE + 31, slope / 2, corner), RIGHT)])
    centred = Canvas()
    centred.paste(canvas, -20, 0)
    centred.caption(phrase(subject.gettext("Element of the surface, enlarged\n(dashed: before loading)")))
    return centred


def _turn(subject: Subject, node: str, turn: Angle) -> Canvas:
    canvas, last = Canvas(), 90 + turn.sense * _TURN
    hollow = all(heights(m, node == m.end)[1] for m in subject.model.members.values() if node in m.nodes)
    canvas.fill(circle(32), *([circle(20)] if hollow else []), tint=0.2, pen=OUTLINE)
    canvas.stroke([ORIGIN, polar(56, 90)], pen=HIDDEN)
    canvas.stroke([ORIGIN, polar(56, last)], pen=OUTLINE)
    angle_mark(canvas, 49, 90, last)
    callout(canvas, turn.label, [(polar(58, (90 + last) / 2), UP)])
    caption = subject.gettext("Rotation of {node},\nseen from +{x}")
    if turn.origin:
        caption = subject.gettext("Rotation of {node} relative to {origin},\nseen from +{x}")
    canvas.caption(phrase(caption, node=node, origin=turn.origin, x="x"))
    return canvas


def _peak_note(subject: Subject) -> list[Canvas]:
    if not (factor := subject.label(("peak_factor",))):
        return []
    canvas = Canvas()
    canvas.write(Spot(phrase(subject.gettext("Mean loads. Peak factor:")).over(factor), 0, 0))
    return [canvas]
