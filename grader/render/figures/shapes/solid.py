"""The round and solid shapes: their outlines, their stresses, and last their records."""

import math
from collections.abc import Callable

from grader.render.figures.drawing.canvas import CENTRE, Canvas
from grader.render.figures.drawing.drafting import callout
from grader.render.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, Point, Rect
from grader.render.figures.drawing.points import along, circle, polar
from grader.render.figures.drawing.text import Label
from grader.render.figures.shapes import outlines, stresses
from grader.render.figures.shapes.outlines import Outline, Sizes, Span, annulus, sizes_of
from grader.render.figures.shapes.record import HOLLOW_ROUND, N_, WIDTH_AND_HEIGHT, ShapeRecord
from grader.render.figures.shapes.stresses import PEAK_ARROW, StressedCut


def tube_diameters(size: Sizes) -> tuple[float, float]:
    return size["d_outer"], min(size["d_inner"], size["d_outer"])


def _plain_bar(size: Sizes) -> tuple[float, float]:
    """A given J is drawn as the round bar that has it. A given stiffness says nothing of the width."""
    return (32 * abs(size["J"]) / math.pi) ** 0.25 if "J" in size else 0.04, 0.0


def visible_tube(pixels: Sizes, _thinnest: float) -> Sizes:
    outer, bore = max(pixels["d_outer"], 16), pixels["d_inner"]
    return {"d_outer": outer, "d_inner": min(max(bore, 6), outer - 7) if bore else 0.0}


def rectangle(size: Sizes) -> Outline:
    corners = outlines.rectangle_corners(-size["b"] / 2, size["b"] / 2, size["h"])
    return Outline([corners], outlines.width_and_height(corners))


def ellipse(size: Sizes) -> Outline:
    a, b = size["major"] / 2, size["minor"] / 2
    spans = [Span("major", (-a, 0), (a, 0), DOWN), Span("minor", (0, -b), (0, b), LEFT)]
    return Outline([[(a * x, b * y) for x, y in circle(1)]], spans)


def triangle(size: Sizes) -> Outline:
    corners = [polar(size["side"] / math.sqrt(3), angle) for angle in (210, 330, 90)]
    return Outline([corners], [Span("side", corners[0], corners[1], DOWN)])


def hexagon(size: Sizes) -> Outline:
    corners = [polar(size["side"], angle) for angle in (240, 300, 0, 60, 120, 180)]
    return Outline([corners], [Span("side", corners[0], corners[1], DOWN)])


def radial(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    _ = cut.gettext
    outer = drawn.box.right
    inner = Rect.around(drawn.loops[1]).right if len(drawn.loops) > 1 else 0.0
    canvas.stroke([(-outer - 6, 0), (outer + 6, 0)], [(0, -outer - 6), (0, outer + 6)], pen=CENTRE)
    canvas.reserve(drawn.box.grown(-outer * 0.25))
    tip = stresses.draw_fans(canvas, cut, UP, (inner, outer), lambda r: PEAK_ARROW * r / outer)
    callout(canvas, cut.label(cut.peak), [((tip[0] / 2, tip[1] - 2), UP)])
    if not inner:
        return _("It grows linearly from zero at the centre to the surface.")
    share = float(cut.profile.inner_radius[0] / cut.profile.outer_radius[0])
    least = cut.label(cut.peak * share, is_least=True)
    bore = (cut.sense * PEAK_ARROW * inner / outer, inner)
    callout(canvas, least, [(bore, (cut.sense * 0.94, 0.34))], least=outer - abs(bore[0]))
    return _("It grows linearly from {least} at the bore to the outer surface.").format(least=least.plain)


def _triangle_stresses(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    """At u inradii from the centroid towards a side, τ ∝ u(2 + u). The corner is at u = −2."""
    canvas.reserve(drawn.box.grown(-8))
    r = drawn.box.bottom
    tip = stresses.draw_fan(canvas, cut, DOWN, (0, r), lambda y: PEAK_ARROW * y / r * (2 + y / r) / 3)
    stresses.draw_fan(canvas, cut, UP, (0, 2 * r), lambda y: PEAK_ARROW * y / r * (2 - y / r) / 3)
    callout(canvas, cut.label(cut.peak), [((tip[0] / 2, tip[1] + 2), DOWN)])
    stresses.label_outside(canvas, cut.label(0.0), (0, drawn.box.top), (0.7, -0.7))
    return cut.gettext("It is largest at the middle of each side, and zero at the corners and the centre.")


def _ellipse_stresses(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    _on_both_axes(canvas, cut, drawn, lambda aspect, u, across: u if across else u / aspect)
    return cut.gettext("It is largest at the ends of the minor axis, and zero at the centre.")


def _rectangle_stresses(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    _ = cut.gettext

    def share(aspect: float, u: float, across: bool) -> float:
        return rectangle_stress(aspect, u, across=across) / rectangle_stress(aspect, 1, across=True)

    _on_both_axes(canvas, cut, drawn, share)
    corner = (-cut.sense * drawn.box.right, drawn.box.bottom)
    stresses.label_outside(canvas, cut.label(0.0), corner, (-0.7 * cut.sense, 0.7))
    return _("It is largest at the middle of the long sides, and zero at the corners and the centre.")


def _on_both_axes(
    canvas: Canvas, cut: StressedCut, drawn: Outline, share: Callable[[float, float, bool], float]
) -> None:
    """Draw the stresses along both axes of symmetry. The outline's two spans are its width and height.

    `share` takes the arguments of `rectangle_stress`, and gives a fraction of the largest stress.
    """
    box, size = drawn.box, sizes_of(cut.member, cut.at)
    canvas.reserve(box.grown(-8))
    wide, high = (size[span.size] for span in drawn.spans)
    aspect = max(wide, high) / min(wide, high)
    peak = min(PEAK_ARROW, max(18, 0.75 * min(box.right, box.bottom)))

    def draw(axis: Point, half: float, across: bool) -> tuple[Label, Point]:
        tip = stresses.draw_fans(
            canvas, cut, axis, (0, half), lambda r: peak * share(aspect, r / half, across)
        )
        tip, at_edge = along(tip, axis, 2), share(aspect, 1.0, across)
        middle = ((tip[0] + axis[0] * (half + 2)) / 2, (tip[1] + axis[1] * (half + 2)) / 2)
        return cut.label(cut.peak * (1.0 if at_edge > 0.999 else at_edge)), middle

    (upper, above), (right, beside) = draw(UP, box.bottom, wide >= high), draw(RIGHT, box.right, wide < high)
    callout(canvas, upper, [(above, UP)])
    callout(canvas, right, [(beside, RIGHT)])


def rectangle_stress(aspect: float, u: float, *, across: bool) -> float:
    """Return τ/(Gθb) at the fraction `u` from the centre, `across` the short side b or along the long one."""
    total = 0.0
    for n in range(1, 400 if u == 1 and not across else 30, 2):
        k = n * math.pi * aspect / 2
        sign, decay = (-1) ** (n // 2), math.exp(-2 * k)
        if across:
            total -= sign * 2 * math.exp(-k) / (1 + decay) * math.sin(n * math.pi * u / 2) / n**2
        else:
            total += sign * (math.exp(k * (u - 1)) - math.exp(-k * (u + 1))) / (1 + decay) / n**2
    return 8 / math.pi**2 * total + (u if across else 0)


RECORDS = {
    "circle": ShapeRecord(
        N_("solid circular section"),
        {"outer diameter": N_("diameter"), "outer radius": N_("radius")},
        lambda size: annulus(size["d"], 0.0),
        radial,
        diameters=lambda size: (size["d"], 0.0),
        curved=True,
    ),
    "tube": ShapeRecord(
        N_("hollow circular section"),
        HOLLOW_ROUND,
        lambda size: annulus(*tube_diameters(size)),
        radial,
        diameters=tube_diameters,
        curved=True,
        visible_sizes=visible_tube,
    ),
    "given": ShapeRecord(N_("section not stated"), {}, diameters=_plain_bar, curved=True),
    "rectangle": ShapeRecord(
        N_("solid rectangular section"), WIDTH_AND_HEIGHT, rectangle, _rectangle_stresses
    ),
    "ellipse": ShapeRecord(
        N_("solid elliptical section"),
        {"major": N_("major axis"), "minor": N_("minor axis")},
        ellipse,
        _ellipse_stresses,
        curved=True,
    ),
    "triangle": ShapeRecord(
        N_("solid equilateral triangular section"),
        {"side": N_("side")},
        triangle,
        _triangle_stresses,
        j_sentence=N_("Torsion constant of the equilateral triangle:"),
        stress_sentence=N_("In an equilateral triangle the stress is largest at the middle of each side:"),
    ),
    "hexagon": ShapeRecord(
        N_("solid regular hexagonal section"),
        {"side": N_("side")},
        hexagon,
        j_sentence=N_("Torsion constant of the regular hexagon:"),
        stress_sentence=N_("In a regular hexagon the stress is largest at the middle of each side:"),
    ),
}
