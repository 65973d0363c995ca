"""An element of a member's surface, the same element on its principal planes, and Mohr's circle.

The element is seen from outside, with x to the right. A positive torque then shears its right face downwards.
"""

import math
from typing import NamedTuple

from grader.mechanics.results import result
from grader.problems.solving.calculation import Calculation
from grader.quantities.printing import format_number
from grader.quantities.units import Unit
from grader.render.figures.drawing.canvas import CENTRE, DOTTED, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import angle_mark, arrow, beyond, callout, radiating
from grader.render.figures.drawing.geometry import Point
from grader.render.figures.drawing.points import along, circle, polar
from grader.render.figures.drawing.readings import Printed, reading_with_unit
from grader.render.figures.drawing.symbols import symbol
from grader.render.figures.drawing.text import Label, equation, name_label, phrase, translator, words

_HALF, _ARROW, _RADIUS = 24.0, 26.0, 72.0


class StressSymbols(NamedTuple):
    """The LaTeX for the element's two stresses and for the circle's radius."""

    normal: str = r"\sigma_x"
    shear: str = r"\tau"
    radius: str = "R"


_USUAL = StressSymbols()


def mohr_diagram(
    calculation: Calculation,
    member_name: str,
    unit: Unit,
    locale: str,
    printed: Printed = (),
    symbols: StressSymbols = _USUAL,
    *,
    element_only: bool = False,
) -> str:
    _, solution = translator(locale), calculation.solution
    sigma, tau, first, second, radius = (
        float(result(solution, name, member_name)[0])
        for name in ("normal_stress", "tau_max", "sigma_1", "sigma_2", "tau_in_plane")
    )
    at = result(solution, "tau_max_position", member_name)
    sense = -1 if result(solution, "torque", member_name, at)[0] < 0 else 1
    angle = -sense * math.degrees(math.atan2(2 * tau, sigma)) / 2  # from x to σ₁, anticlockwise

    def label(latex: str, value: float) -> Label:
        return equation(symbol("?", latex), reading_with_unit(value, unit, locale, printed).replace("-", "−"))

    normal, shear = label(symbols.normal, sigma), label(symbols.shear, tau)
    most, least, turn = (
        label(r"\sigma_1", first),
        label(r"\sigma_2", second),
        format_number(abs(angle), locale, 3) + "°",
    )
    element = _element(sigma, sense, normal, shear)
    if element_only:
        summary = _("An element of the surface has {sigma} along the axis and {tau}.")
        summary = summary.format(sigma=normal.plain, tau=shear.plain)
        return element.svg(_("Element of the surface"), summary, locale)
    principal = _principal(angle, most, least, turn)
    mohr = _circle(sigma / radius, sense * tau / radius, (most, least, label(symbols.radius, radius)))
    element.caption(phrase(_("Element of the surface")))
    principal.caption(phrase(_("Principal stresses")))
    mohr.caption(
        phrase(_("Mohr's circle")).over(phrase(_("(shear is plotted upwards where it is clockwise)")))
    )
    canvas = Canvas()
    canvas.add_below([element, principal], math.inf)
    canvas.add_below([mohr], math.inf)
    summary = _(
        "An element of the surface has {sigma} along the axis and {tau}. Mohr's circle runs from {least} to "
        "{most}, and its radius is {radius}. The larger principal stress acts at {angle} to the axis."
    ).format(
        sigma=normal.plain,
        tau=shear.plain,
        least=least.plain,
        most=most.plain,
        radius=reading_with_unit(radius, unit, locale, printed),
        angle=turn,
    )
    return canvas.svg(_("Stress element and Mohr's circle"), summary, locale)


def _square(canvas: Canvas, angle: float) -> None:
    corners = [polar(_HALF * math.sqrt(2), angle + 45 + 90 * n) for n in range(4)]
    canvas.fill(corners, tint=0.14, pen=OUTLINE, part="element-detail")


def _pair(canvas: Canvas, angle: float, gap: float, *, pulls: bool) -> None:
    """Draw a normal stress on the two faces whose normals lie at this angle."""
    for side in (-1, 1):
        near, far = (polar(side * (_HALF + gap + reach), angle) for reach in (0, _ARROW))
        arrow(canvas, *((near, far) if pulls else (far, near)), OUTLINE, 8, "stress")


def _element(sigma: float, sense: int, normal: Label, shear: Label) -> Canvas:
    canvas = Canvas()
    _square(canvas, 0)
    for face in (0, 90, 180, 270):
        clockwise = sense if face in (0, 180) else -sense
        middle, way = polar(_HALF + 5, face), polar(1, face - 90 * clockwise)
        arrow(canvas, along(middle, way, -18), along(middle, way, 18), OUTLINE, 8, "stress")
    canvas.write(Spot(shear, 0, -_HALF - 11, down=1))
    if sigma:
        _pair(canvas, 0, 10, pulls=sigma > 0)
        canvas.write(Spot(normal, _HALF + 14, 7, 0, 0))
    return canvas


def _principal(angle: float, most: Label, least: Label, turn: str) -> Canvas:
    canvas = Canvas()
    _square(canvas, angle)
    _pair(canvas, angle, 2, pulls=True)
    _pair(canvas, angle + 90, 2, pulls=False)
    canvas.stroke(
        [(0, 0), (84, 0)], [(0, 0), polar(_HALF, angle)], [polar(54, angle), polar(70, angle)], pen=CENTRE
    )
    canvas.write(Spot(name_label("x"), 87, -1, 0))
    if abs(angle) > 10:
        angle_mark(canvas, 64, 0, angle)
    callout(
        canvas,
        words(turn),
        [
            (
                polar(67, angle / 2 if abs(angle) > 20 else angle * 1.2),
                polar(1, math.copysign(max(abs(angle) / 2, 25), angle)),
            )
        ],
    )
    across = angle + math.copysign(90, -angle)
    for label, direction in ((most, angle + 180), (least, across + 180)):
        tip = polar(_HALF + _ARROW + 3, direction)
        callout(canvas, label, [(tip, polar(1, direction))])
    return canvas


def _circle(sigma: float, tau: float, labels: tuple[Label, Label, Label]) -> Canvas:
    """`sigma` and `tau` are the stresses on the face x, as shares of the radius. The centre is at (0, 0)."""
    canvas, (most, least, radius) = Canvas(), labels
    origin = -_RADIUS * sigma / 2
    face: Point = (-origin, -_RADIUS * tau)
    other: Point = (origin, _RADIUS * tau)
    canvas.fill(circle(_RADIUS), tint=0.06, pen=OUTLINE, solid=False, part="mohr-circle")
    arrow(canvas, (-_RADIUS - 16, 0), (_RADIUS + 30, 0))
    arrow(canvas, (origin, _RADIUS + 8), (origin, -_RADIUS - 26))
    canvas.write(Spot(name_label("σ"), _RADIUS + 33, -1, 0))
    canvas.write(Spot(name_label("τ"), origin, -_RADIUS - 28, down=1))
    canvas.stroke([face, other], pen=OUTLINE)
    canvas.stroke([face, (face[0], 0)], pen=DOTTED)
    marked = [face, other, (0, 0), (_RADIUS, 0), (-_RADIUS, 0)]
    canvas.fill(*(circle(2.6, point) for point in marked), solid=False, part="stress")
    canvas.write(beyond(most, (_RADIUS + 1, 3), (1, 1)))
    canvas.write(beyond(least, (-_RADIUS - 1, 3), (-1, 1)))
    # The radius is drawn upright: only at the top of the circle is it also the ordinate.
    top, away = (0.0, -_RADIUS), -1 if origin > 0 else 1
    arrow(canvas, (0, 0), (0, 2 - _RADIUS))
    canvas.fill(circle(2.6, top), solid=False, part="largest-shear")
    callout(canvas, radius, [(top, (away * 0.5, -0.87))], least=22)
    for name, (x, y) in (("X", face), ("Y", other)):
        outwards = (math.copysign(0.7, x or -1), math.copysign(0.7, y))
        callout(canvas, name_label(name), [((x, y), outwards), *radiating((x, y))])
    callout(canvas, name_label("C"), radiating((0, 0), ((0.7, 0.7), (-0.7, 0.7), (-0.7, -0.7), (0.7, -0.7))))
    return canvas
