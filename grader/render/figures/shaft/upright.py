"""A shaft that stands in soil. It is drawn lying down like any other, then stood up and labelled."""

from itertools import product

from grader.render.figures.drawing.canvas import FAINT, OUTLINE, Spot
from grader.render.figures.drawing.drafting import arrow, callout, dimension_line, radiating
from grader.render.figures.drawing.geometry import LEFT, RIGHT, Point, Rect
from grader.render.figures.drawing.text import FONT_SIZE, name_label, words
from grader.render.figures.shaft.curved_arrows import draw_vector
from grader.render.figures.shaft.lengths import size_under, stretches
from grader.render.figures.shaft.rows import RowDrawing


def _stood_up(point: Point) -> Point:
    """Turn a quarter clockwise, so that x points down. A turn, unlike a mirror, keeps every sense."""
    return -point[1], point[0]


class UprightDrawing(RowDrawing):
    mounted = False

    def _finish(self) -> None:
        for each in (each for each in self._arrows if each.has_vector):
            draw_vector(self.canvas, each.x, -each.reach - 11, each)
        canvas = self.canvas = self.canvas.mapped(_stood_up)
        level = self.row.x[self.subject.model.members[self.subject.scene.buried[0]].start]
        canvas.reserve(Rect(-1e4, level - 1, 1e4, level + 8))
        shaft = canvas.bounds
        self._draw_diameters()
        for each in self._arrows:
            if each.label:
                callout(canvas, each.label, [((each.reach + (18 if each.has_vector else 3), each.x), RIGHT)])
        for label, anchors in self._notes:
            callout(canvas, label, [(_stood_up(point), _stood_up(way)) for point, way in anchors])
        for label, top, approaches in self._leaders:
            ways = [(_stood_up(point), _stood_up(way)) for point, way in approaches]
            callout(canvas, label, ways or radiating(_stood_up(top)), least=14, head=bool(ways))
        self._draw_lengths(shaft.left - 26)
        for node in self.stations:
            y, name = self.row.x[node], name_label(node)
            places = product(range(4, 40, 4), (-1, 1), (1, 0))
            spots = (
                Spot(name, side * (self.radius(node) + gap), y + 3 - 6 * down, (1 - side) / 2, down)
                for gap, side, down in sorted(places, key=lambda place: place[1])
            )
            if not canvas.write_first_free(spots):
                callout(canvas, name, radiating((self.radius(node), y)), least=10)
        arrow(canvas, (0, shaft.bottom + 6), (0, shaft.bottom + 28), part="axis")
        canvas.write(Spot(name_label("x"), 6, shaft.bottom + 22, 0))
        self._draw_soil(level)

    def _draw_diameters(self) -> None:
        labelled = [(body, *size_under(self.subject, body.member)) for body in self.bodies]
        if len({label for _, _, label in labelled}) == 1:
            labelled = labelled[:1]
        for body, kind, label in labelled:
            y = sum(self._clear(body)) / 2 + (24 if body.member.distributed else 0)
            r = body.radius(y)
            if kind == "diameter":
                dimension_line(self.canvas, (-r, y), (r, y))
            elif kind:
                arrow(self.canvas, (0, y), (r, y), size=min(7, r))
            if label:
                callout(self.canvas, label, [((r, y), RIGHT)], least=14)

    def _draw_lengths(self, x: float) -> None:
        """Dimension the members on a line at `x`, and each run of them on a line further left."""
        canvas, row = self.canvas, self.row
        own = {member.nodes for member in row.members}
        for first, last, label in stretches(self.subject, row.members):
            at = x if (first, last) in own else canvas.bounds.left - 10
            for node in (first, last):
                canvas.stroke([(at - 4, row.x[node]), (-self.radius(node) - 3, row.x[node])], pen=FAINT)
            dimension_line(canvas, (at, row.x[first]), (at, row.x[last]))
            callout(canvas, label, [((at - 2, (row.x[first] + row.x[last]) / 2), LEFT)])

    def _draw_soil(self, level: float) -> None:
        """Draw the soil last, so that it is as wide as the labels and its grains keep clear of them."""
        canvas = self.canvas
        box = canvas.bounds.grown(8)._replace(top=level)
        name = words(self.subject.gettext("soil"), FONT_SIZE)
        canvas.write_first_free(Spot(name, x, box.bottom - 6, 1, 1) for x in (box.right - 8, -12))
        buried = [body for body in self.bodies if body.member.name in self.subject.scene.buried]
        holes = [[_stood_up(point) for point in body.band(body.x, -1, 1)] for body in buried]
        grains = []
        for row, column in product(range(int(box.height / 11)), range(int(box.width / 13))):
            # The remainders scatter the grains, the same way every time.
            x = box.left + 13 * column + (row * row * 5 + column * column * 3 + row * column) % 11 + 1
            y = level + 11 * row + (column * column * 7 + row * 3 + row * column) % 9 + 1
            if canvas.is_free(Rect(x - 1, y - 1, x + 2, y + 1)):
                grains.append([(x, y), (x + 1.3, y)])
        canvas.fill(box.corners, *holes, tint=0.07, solid=False, part="soil")
        canvas.stroke(*grains, pen='stroke-width="1.1" stroke-opacity=".45"')
        r = buried[0].radius(level)
        for left, right in ((box.left, -r), (r, box.right)):
            canvas.stroke([(left, level), (right, level)], pen=OUTLINE)
            ticks = range(round(left) + 6, round(right), 5)
            canvas.stroke(*([(x, level), (x - 6, level + 6)] for x in ticks), pen=FAINT)
