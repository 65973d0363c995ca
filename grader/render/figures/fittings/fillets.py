"""A fillet on the side view and enlarged, and the chart of its stress concentration factor."""

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Self

import numpy as np

from grader.mechanics.fittings.base import Seat
from grader.mechanics.fittings.fillets import FIT_RANGE, charted_fillets, fitted_factor
from grader.mechanics.model import Model
from grader.quantities.printing import format_number
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import HIDDEN, OUTLINE, THIN, Canvas, Spot
from grader.render.figures.drawing.drafting import callout
from grader.render.figures.drawing.geometry import Pair, Point, Rect
from grader.render.figures.drawing.points import arc, circle
from grader.render.figures.drawing.text import Label, Run, phrase, translator, words
from grader.render.figures.fittings.seats import DrawnSeat, size_labels
from grader.render.figures.shapes.table import heights

_WIDTH, _HEIGHT = 300.0, 210.0
_GRID = 'stroke-width=".5" stroke-opacity=".22"'
_MAIN_GRID = 'stroke-width=".5" stroke-opacity=".5"'
_USUAL = (1.1, 2.0)  # the curves between these values of D/d are always drawn
_STEPS = (1.02, 1.05, 1.1, 1.2, 1.33, 1.5, 2.0, 2.5, 3.0, 4.0, 6.0)


def side_view(canvas: Canvas, seat: DrawnSeat) -> Point:
    """Fill the corners between the narrower shaft and the shoulder, the hub or the wall beside it."""
    narrow = min(r for r in seat.radii if r)
    side = seat.radii.index(narrow)
    x, way = seat.faces[side], 2 * side - 1
    size = min(max(seat.radius - narrow, 3.0), 7.0) if all(seat.radii) else 7.0
    curve = arc(size, 270, 270 - way * 90, (x + way * size, -narrow - size))
    corners = [[(u, flip * v) for u, v in [(x, -narrow), *curve]] for flip in (1, -1)]
    canvas.fill(*corners, tint=0.55, pen=THIN, part="fitting")
    return curve[len(curve) // 2]


def approaches(seat: DrawnSeat, point: Point) -> list[tuple[Point, Point]]:
    """The ways out of the upper corner and of the lower one, on the side that the shoulder leaves free."""
    way, (x, y) = 2 * seat.radii.index(min(r for r in seat.radii if r)) - 1, point
    slopes = ((0.7, 0.7), (0.87, 0.5), (0.4, 0.92))
    return [((x, flip * y), (way * run, -flip * rise)) for flip in (1, -1) for run, rise in slopes]


def enlarged(subject: Subject, node: str) -> Canvas | None:
    """The upper corner with its radius, which is only a few pixels on the side view. It is not to scale."""
    if not (radius := size_labels(subject, "fillets", node).get("radius")):
        return None
    canvas, members = Canvas(), (m for m in subject.model.members.values() if node in m.nodes)
    narrow = min(members, key=lambda m: heights(m, node == m.end)[0])
    way, size = 1 if node == narrow.start else -1, 22.0
    centre = (way * (size - 14), -size)
    face = [(-way * 14, -38.0), *arc(size, 270 - way * 90, 270, centre), (way * 44, 0.0)]
    behind = [(way * 44, 16.0), (-way * 44, 16.0), (-way * 44, -38.0)]
    canvas.fill([*face, *behind], tint=0.16, solid=False)
    canvas.stroke(face, pen=OUTLINE, part="fillet-detail")
    callout(canvas, radius, [(face[len(face) // 2], (way * 0.7, -0.7))], least=size + 6, head=True)
    canvas.caption(phrase(subject.gettext("Fillet at {node}, enlarged"), node=node))
    return canvas


def proportions(model: Model, node: str) -> Pair:
    """D/d and r/d at a fillet."""
    seat = Seat(model, node)
    d = seat.diameter()
    return float((seat.diameter(wider=True) / d)[0]), float((seat.sizes("fillets")["radius"] / d)[0])


@dataclass(frozen=True)
class Chart:
    """K against r/d. Each curve ends where the fit does."""

    steps: tuple[float, ...]
    reach: float  # the largest r/d
    top: float  # the largest K
    locale: str

    @classmethod
    def of(cls, model: Model, locale: str) -> Self:
        """The usual chart, with more curves or a longer axis if the model's fillets lie outside it."""
        steps, ratios = zip(*(proportions(model, node) for node in charted_fillets(model)), strict=True)
        least = max((each for each in _STEPS if each <= min(_USUAL[0], *steps) * 1.001), default=_STEPS[0])
        most = min((each for each in _STEPS if each >= max(_USUAL[1], *steps) * 0.999), default=_STEPS[-1])
        needed = max(0.3, *ratios, *([(most - 1) / 6] if most > 3 else []))
        reach = next((each for each in (0.3, 0.6, 1.2) if each >= needed * 0.999), 3.0)
        return cls(
            tuple(each for each in _STEPS if least <= each <= most),
            reach,
            2.3 if least < _USUAL[0] else 2.1,
            locale,
        )

    def point(self, ratio: float, factor: float) -> Point:
        return _WIDTH * (ratio / self.reach - 0.5), -_HEIGHT * (factor - 1) / (self.top - 1)

    def span(self, step: float) -> Pair:
        """The least and the greatest r/d of a curve."""
        return (step - 1) / (2 * FIT_RANGE[1]), min((step - 1) / (2 * FIT_RANGE[0]), self.reach)

    def drawn(self, marked: Sequence[Pair] = ()) -> Canvas:
        """`marked` holds the r/d and the K of each point that is read."""
        _, canvas = translator(self.locale), Canvas()
        legend = phrase(_("Each curve is marked with its {D}/{d}"), D="D", d="d")
        labels = [canvas.write(Spot(legend, _WIDTH / 2 - 6, 6 - _HEIGHT, 1, 0))]
        for step in self.steps:
            ratios = np.geomspace(*self.span(step), 40)
            curve = [self.point(*each) for each in zip(ratios, fitted_factor(step, ratios), strict=True)]
            canvas.stroke(curve, pen=OUTLINE, part="chart-curve")
            name = words(self._number(step))
            if step < _USUAL[0]:  # these start too close together to be named there
                labels.append(canvas.write(Spot(name, curve[-1][0] - 2, curve[-1][1] + 1, 0, 0)))
            else:
                labels.append(canvas.write(Spot(name, curve[0][0] + 1, curve[0][1] - 1, 0, 1)))
        self._draw_axes(canvas, labels)
        for x, y in (self.point(*each) for each in marked):
            for line in (((x, y), (x, 0)), ((-_WIDTH / 2, y), (x, y))):
                canvas.stroke(*_clear_of(labels, *line), pen=HIDDEN, part="angle")
            canvas.fill(circle(2.6, (x, y)), part="stress")
        canvas.caption(phrase(_("Stress concentration in a fillet, under torsion")))
        return canvas

    def described(self) -> str:
        """The chart as a table, so that it can be used without being seen."""
        _ = translator(self.locale)
        sentences = [_("A chart gives K against r/d, with a curve for each D/d.")]
        for step in self.steps:
            least, most = self.span(step)
            ratios = [float(f"{each:.2g}") for each in np.geomspace(least * 1.04, most, 5)]
            points = "; ".join(self.reading(each, float(fitted_factor(step, each))) for each in ratios)
            sentences.append(
                _("Where D/d is {step}: {points}.").format(step=self._number(step), points=points)
            )
        return " ".join(sentences)

    def reading(self, ratio: float, factor: float) -> str:
        _ = translator(self.locale)
        return _("K is {factor} at r/d of {ratio}").format(
            factor=self._number(factor), ratio=self._number(ratio)
        )

    def _number(self, value: float) -> str:
        return format_number(float(f"{value:.3g}"), self.locale, None)

    def _draw_axes(self, canvas: Canvas, labels: Sequence[Rect]) -> None:
        frame = Rect(-_WIDTH / 2, -_HEIGHT, _WIDTH / 2, 0)
        for n in range(31):
            x, _ = self.point(self.reach * n / 30, 1)
            canvas.stroke(*_clear_of(labels, (x, frame.top), (x, 0)), pen=_GRID if n % 5 else _MAIN_GRID)
            if not n % 5:
                canvas.write(Spot(words(self._number(self.reach * n / 30)), x, 3, down=0))
        for n in range(round((self.top - 1) / 0.05) + 1):
            _, y = self.point(0, 1 + 0.05 * n)
            canvas.stroke(
                *_clear_of(labels, (frame.left, y), (frame.right, y)), pen=_GRID if n % 2 else _MAIN_GRID
            )
            if not n % 2:
                canvas.write(Spot(words(format_number(1 + 0.05 * n, self.locale, 2)), frame.left - 4, y, 1))
        canvas.stroke(frame.corners, closed=True, part="chart")
        canvas.write(Spot(Label(((Run("K", True),),)), frame.left - 28, -_HEIGHT / 2, 1))
        canvas.write(Spot(Label(((Run("r", True), Run("/"), Run("d", True)),)), 0, 19, down=0))


def _clear_of(labels: Sequence[Rect], start: Point, end: Point) -> list[list[Point]]:
    """The stretches of a level or an upright line, drawn to the right or down, that cross no label."""
    crossed = [box for label in labels if (box := label.grown(2)).is_crossed(start, end)]
    stretches = []
    for box in sorted(crossed, key=lambda each: each.top if start[0] == end[0] else each.left):
        if start[0] == end[0]:
            before, after = (start[0], box.top), (start[0], box.bottom)
        else:
            before, after = (box.left, start[1]), (box.right, start[1])
        stretches.append([start, before])
        start = max(start, after)
    return [each for each in (*stretches, [start, end]) if each[0] < each[1]]


def chart_reading(model: Model, locale: str) -> str:
    """The chart of a worked solution, with the point at which each fillet's K is read."""
    _, chart = translator(locale), Chart.of(model, locale)
    entered = (proportions(model, node) for node in charted_fillets(model))
    marked = [(ratio, float(fitted_factor(step, ratio))) for step, ratio in entered]
    sentences = [_("A chart gives K against r/d, with a curve for each D/d.")]
    sentences += (_("On it, {reading}.").format(reading=chart.reading(*each)) for each in marked)
    return chart.drawn(marked).svg(_("Stress concentration"), " ".join(sentences), locale)
