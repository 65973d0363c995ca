"""Keys, flanges and fillets: how each sits on the side view, and the detail that goes under it."""

from collections.abc import Callable, Iterator, Sequence
from functools import reduce
from typing import NamedTuple

from grader.mechanics.fittings.fillets import charted_fillets
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import Canvas
from grader.render.figures.drawing.geometry import Point
from grader.render.figures.drawing.text import FONT_SIZE, Label, words
from grader.render.figures.fittings import fillets, flanges, keys, surface
from grader.render.figures.fittings.seats import DrawnSeat, size_labels
from grader.render.fittings import fitting_record


class Leader(NamedTuple):
    """A label and the point that it names. One with `approaches` comes by one of them, and has an arrow."""

    label: Label
    point: Point
    approaches: Sequence[tuple[Point, Point]] = ()


class _Drawing(NamedTuple):
    side: Callable[[Canvas, DrawnSeat], Point]  # draws it, and returns the point for its leader
    detail: Callable[[Subject, str], Canvas | None]
    beside: tuple[str, ...]  # the sizes that are written on its leader
    approaches: Callable[[DrawnSeat, Point], Sequence[tuple[Point, Point]]] | None = None


_DRAWINGS = {
    "keys": _Drawing(keys.side_view, keys.section, ()),
    "flanges": _Drawing(flanges.side_view, flanges.face, ()),
    "fillets": _Drawing(fillets.side_view, fillets.enlarged, ("radius", "K"), fillets.approaches),
}


def draw_fittings(canvas: Canvas, subject: Subject, node: str, seat: DrawnSeat) -> list[Leader]:
    """Draw a node's fittings on the side view. Return the label of each, with the point that it leads to."""
    leaders = []
    for kind in (kind for kind, at in subject.model.fittings if at == node):
        drawing, labels = _DRAWINGS[kind], size_labels(subject, kind, node)
        name = words(subject.gettext(fitting_record(kind).name), FONT_SIZE)
        label = reduce(Label.over, map(labels.get, drawing.beside), name)
        point = drawing.side(canvas, seat)
        leaders.append(Leader(label, point, drawing.approaches(seat, point) if drawing.approaches else ()))
    return leaders


def fitting_views(subject: Subject) -> list[Canvas]:
    """The details of the fittings, of the gauges and of the loads other than torques, and the chart of K."""
    details = (_DRAWINGS[kind].detail(subject, node) for kind, node in subject.model.fittings)
    views = [*filter(None, details), *surface.views(subject)]
    if charted_fillets(subject.model):
        views.append(fillets.Chart.of(subject.model, subject.locale).drawn())
    return views


def describe_fittings(subject: Subject) -> Iterator[str]:
    _ = subject.gettext
    for kind, node in subject.model.fittings:
        record, labels = fitting_record(kind), size_labels(subject, kind, node)
        named = (
            f"{_(record.size_names[name.rpartition('.')[2]])} {each.plain}" for name, each in labels.items()
        )
        sizes = ", ".join(named)
        yield _(record.description).format(node=node, sizes=f" ({sizes})" if sizes else "")
    yield from surface.described(subject)
    if charted_fillets(subject.model):
        yield fillets.Chart.of(subject.model, subject.locale).described()
