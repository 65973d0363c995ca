"""A piece of a shaft as a free body: its cut faces, and each torque on it under its symbol."""

from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from itertools import count

from grader.derivation.expressions.formulas import Expr, signed
from grader.derivation.working.bodies import Face, ShaftPiece, Spread
from grader.mechanics.members import Member
from grader.mechanics.model import Model
from grader.render.figures.content.layout import Shaft, drawn_heights, nest_of
from grader.render.figures.drawing.canvas import CENTRE, HEAVY, HIDDEN, OUTLINE, THIN, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow, callout, dimension_line, radiating
from grader.render.figures.drawing.geometry import LEFT, RIGHT, UP, Pair, Rect
from grader.render.figures.drawing.points import between
from grader.render.figures.drawing.text import Label, name_label
from grader.render.figures.shaft.bodies import Body, draw_body, draw_cylinder
from grader.render.figures.shaft.curved_arrows import CurvedArrow, annotate, draw_curved_arrow
from grader.render.figures.shaft.supports import draw_clamp, draw_wall

_RADIUS, _NESTED_RADIUS, _THINNEST = 12.0, 17.0, 6.0
_SPAN, _STUB, _LOADED_SPAN = 56.0, 46.0, 112.0
_PITCH = 42.0  # between two torques at one node, and between the faces of members inside each other
_CLEARANCE = 10.0  # between the shaft and a curved arrow
_HUB = 13.0  # how far a gear stands out from its shaft
_FLANGE = 7.0  # and a flange
_KEPT = 0.6  # the share of a loaded member that a cut at x keeps

Labeller = Callable[[Expr], Label]


@dataclass(frozen=True)
class _Stretch:
    """What is drawn of one member: the fractions `s` of its length, between the pixels `x`."""

    body: Body
    s: Pair
    face: Face | None
    spread: Spread | None
    hidden_to: float | None  # where it comes out of the member around it


def draw_piece(model: Model, piece: ShaftPiece, label: Labeller) -> Canvas:
    """Members that cannot lie inside each other take a row each, and bars join the rows at their nodes."""
    layout = _Layout(model, piece, label)
    canvas, levels = Canvas(), {node: list[float]() for node in piece.nodes}
    for number, row in enumerate(layout.rows):
        drawn = layout.draw_row(row, number)
        y = canvas.bounds.bottom + 6 - drawn.bounds.top if number else 0.0
        canvas.paste(drawn, 0, y)
        for node in layout.nodes_of(row):
            levels[node].append(y)
    for node, ys in levels.items():
        x = layout.x[node]
        for top, bottom in canvas.gaps(x, 3, ys[0] - 15, ys[-1] + 15) if len(ys) > 1 else ():
            canvas.fill(Rect(x - 3, top, x + 3, bottom).corners, tint=0.35, pen=OUTLINE, part="link")
    x = max(box.right for box in canvas.boxes if box.top < 11 and box.bottom > -11) + 7
    arrow(canvas, (x, 0), (x + 20, 0), part="axis")
    canvas.write(Spot(name_label("x"), x + 23, -1, 0))
    return canvas


class _Layout:
    def __init__(self, model: Model, piece: ShaftPiece, label: Labeller) -> None:
        self.model, self.piece, self.label = model, piece, label
        self.torques = {node: [each for at, each in piece.torques if at == node] for node in piece.nodes}
        self.spreads = {each.member: each for each in piece.spreads}
        self.faces = {face.member: face for face in piece.faces}
        whole = [m for m in model.members.values() if m.start in piece.nodes and m.end in piece.nodes]
        self.members = [*whole, *(model.members[name] for name in self.faces)]
        self.x = Shaft(piece.nodes, tuple(whole)).positions(self._span)
        self.rows: list[list[_Stretch]] = [[]]
        for nest in self._nests():
            stretches = list(self._stretches(nest))
            left, right = stretches[-1].body.x
            free = (r for r in self.rows if all(e.body.x[1] <= left or e.body.x[0] >= right for e in r))
            if (row := next(free, None)) is None:
                self.rows.append(row := [])
            row += stretches

    def _nests(self) -> Iterator[Sequence[Member]]:
        """Of whole members inside each other only the outermost shows. Cut ones are drawn in steps."""
        for member in self.members:
            nest = nest_of(self.model, member)
            if any(each.name in self.spreads for each in nest) and member.name in self.faces:
                yield [member]
            elif nest[0] is member or not any(each is nest[0] for each in self.members):
                yield [each for each in nest if each.name in self.faces] or [member]

    def _side(self, node: str) -> int:
        """The side of a node on which its further torques stand: on a stub, if the piece ends there."""
        return 1 if any(member.end == node for member in self.members) else -1

    def _is_end(self, node: str) -> bool:
        return not {node} <= {m.start for m in self.members} & {m.end for m in self.members}

    def _room(self, node: str, side: int) -> float:
        further = max(len(self.torques[node]) - 1, 0) if side == self._side(node) else 0
        return _PITCH * further + (14 if self.torques[node] else 0)

    def _span(self, member: Member) -> float:
        least = _LOADED_SPAN if member.name in self.spreads else _SPAN
        return least + self._room(member.start, 1) + self._room(member.end, -1)

    def _stretches(self, nest: Sequence[Member]) -> Iterator[_Stretch]:
        everywhere = [
            drawn_heights(self.model, each, at)[0] for each in self.model.members.values() for at in (0, 1)
        ]
        nested = any(len(nest_of(self.model, each)) > 1 for each in self.members)
        scale = (_NESTED_RADIUS if nested else _RADIUS) / max(everywhere)
        hidden_to, widest = None, 99.0
        for depth, member in enumerate(nest):
            face, spread = self.faces.get(member.name), self.spreads.get(member.name)
            s = (0.0, 1.0)
            if face is None:
                x = (self.x[member.start], self.x[member.end])
            else:
                side, at = 1 if face.node == member.start else -1, self.x[face.node]
                length = (_LOADED_SPAN if spread else _STUB) + self._room(face.node, side)
                cut = at + side * (length + _PITCH * depth)
                x, s = ((at, cut), (0.0, _KEPT)) if side > 0 else ((cut, at), (1 - _KEPT, 1.0))
            sizes = [drawn_heights(self.model, member, at) for at in s]
            first, last = (
                min(max(outer * scale, _THINNEST + 4 * (len(nest) - depth - 1)), widest) for outer, _ in sizes
            )
            bores = [
                min(r * hole / outer, r - 2.5) for r, (outer, hole) in zip((first, last), sizes, strict=True)
            ]
            yield _Stretch(
                Body(member, x, (first, last), (bores[0], bores[1]), False), s, face, spread, hidden_to
            )
            hidden_to, widest = x[1] if x[0] == self.x.get(member.start) else x[0], min(first, last) - 4

    def nodes_of(self, row: Sequence[_Stretch]) -> list[str]:
        ends = {node for each in row for node in each.body.member.nodes}
        return [node for node in self.piece.nodes if node in ends or not row]

    def draw_row(self, row: Sequence[_Stretch], number: int) -> Canvas:
        canvas = Canvas()
        arrows: list[CurvedArrow] = []
        nodes = self.nodes_of(row)
        own = [node for node in nodes if not any(node in self.nodes_of(r) for r in self.rows[:number])]
        for each in row:
            left, right = each.body.x
            if each.hidden_to is not None and each.face:
                keeps_start = each.face.node == each.body.member.start
                left, right = (each.hidden_to, right) if keeps_start else (left, each.hidden_to)
            gears = {self.x.get(node) for mesh in self.model.gears for node in mesh.nodes}
            draw_body(canvas, each.body, (left + 4 * (left in gears), right - 4 * (right in gears)))
        if row:
            ends = [x for each in row for x in each.body.x]
            canvas.stroke([(min(ends) - 5, 0), (max(ends) + 5, 0)], pen=CENTRE)
        for node in nodes:
            if sum(node in self.nodes_of(each) for each in self.rows) > 1:
                canvas.reserve(Rect(self.x[node] - 3, -1e4 if node not in own else 0, self.x[node] + 3, 1e4))
        for node in own:
            arrows += self._draw_node(canvas, node, row)
        for each in row:
            if each.face:
                arrows.append(self._draw_face(canvas, each, each.face, row))
        spreads = [(each, each.spread) for each in row if each.spread]
        taken = [each.x for each in arrows]
        reaches = [_draw_spread(canvas, each, taken) for each, _ in spreads]
        for curved in sorted(arrows, key=lambda each: each.x):
            annotate(canvas, curved, narrow=False)
        for (each, spread), reach in zip(spreads, reaches, strict=True):
            self._label_spread(canvas, each, spread, reach)
        for node in own:
            below, width = _radius_at(row, self.x[node]) + 2, name_label(node).width / 2 + 6
            spots = (
                Spot(name_label(node), self.x[node] + dx, below + 4 * n, down=0)
                for n in count()
                for dx in (0, width, -width)
            )
            canvas.write_first_free(spots)
        for each, spread in spreads:
            if spread.length:
                _dimension(canvas, each.body, self.label(spread.length))
        return canvas

    def _draw_node(self, canvas: Canvas, node: str, row: Sequence[_Stretch]) -> Iterator[CurvedArrow]:
        x, side = self.x[node], self._side(node)
        is_gear = any(node in mesh.nodes for mesh in self.model.gears)
        is_shared = sum(node in self.nodes_of(each) for each in self.rows) > 1
        if is_gear:
            draw_cylinder(canvas, x - 4, x + 4, _radius_at(row, x) + _HUB, 0.3)
        elif ("flanges", node) in self.model.fittings and not self._is_end(node):
            for left in (x - 4, x):
                draw_cylinder(canvas, left, left + 4, _radius_at(row, x) + _FLANGE, 0.3)
        has_stub = self._is_end(node) and len(self.torques[node]) > 1
        radius = _radius_at(row, x)
        if has_stub:
            ends = (x + side * 4 * is_gear, x + side * (self._room(node, side) - 2))
            draw_cylinder(canvas, min(ends), max(ends), radius)
        if node in self.piece.held and self._is_end(node) and not has_stub:
            draw_wall(canvas, x, side, radius - 8)
        elif node in self.piece.held:
            draw_clamp(canvas, x, radius)
        for n, torque in enumerate(self.torques[node]):
            on_hub = is_gear and not n
            at = x + side * _PITCH * n
            if not (is_gear or has_stub) and (self._is_end(node) or is_shared):
                at += 15 if side < 0 else -12
            hidden = radius if has_stub else _radius_at(row, at)
            reach = hidden + _CLEARANCE + (_HUB if on_hub else 0)
            yield self._draw_torque(canvas, torque, at, reach, hidden, 15 if on_hub else 0)

    def _draw_face(
        self, canvas: Canvas, stretch: _Stretch, face: Face, row: Sequence[_Stretch]
    ) -> CurvedArrow:
        side = 1 if face.node == stretch.body.member.start else -1
        x = stretch.body.x[side > 0]
        r = stretch.body.radius(x)
        canvas.fill(Rect.around([(x, -r), (x - 3 * side, r)]).corners, tint=0.7, part="cut")
        canvas.stroke([(x, -r - 8), (x, r + 8)], pen=HIDDEN)
        at = x + side * 17
        inside = [each.body.radius(at) for each in row if each.body.x[0] <= at <= each.body.x[1]]
        return self._draw_torque(canvas, face.torque, at, r + _CLEARANCE, max(inside, default=r / 2))

    def _draw_torque(
        self, canvas: Canvas, torque: Expr, x: float, reach: float, hidden: float, bulge: float = 0
    ) -> CurvedArrow:
        negative, size = signed(torque)
        sense = -1 if negative else 1
        draw_curved_arrow(canvas, x, reach, hidden, sense, HEAVY, 9, bulge)
        return CurvedArrow(x, reach, sense, self.label(size))

    def _label_spread(self, canvas: Canvas, stretch: _Stretch, spread: Spread, reaches: Pair) -> None:
        body, (negative, size) = stretch.body, signed(spread.resultant)
        first, last = reaches
        middle, reach = sum(body.x) / 2, max(first, last)
        if spread.at_cut and stretch.face:
            at_end = stretch.face.node == body.member.start
            top = (body.x[at_end], -(last if at_end else first))
            inward = LEFT if at_end else RIGHT
            callout(canvas, self.label(spread.at_cut), radiating(top, [(inward[0] * 0.7, -0.7), UP]), least=6)
        sense = -1 if negative else 1
        # A vector against the small arrows would mislead, so a resultant that is negative in value has none.
        if sense * sum(_intensities(stretch)) > 0:
            annotate(canvas, CurvedArrow(middle, reach - 3, sense, self.label(size)), narrow=False)
        else:
            callout(canvas, self.label(spread.resultant), [((middle, -reach), UP)], least=2)


def _radius_at(row: Sequence[_Stretch], x: float) -> float:
    touching = (each.body for each in row if each.body.x[0] <= x <= each.body.x[1])
    return max((body.radius(x) for body in touching), default=_THINNEST)


def _intensities(stretch: _Stretch) -> Pair:
    """The distributed torque at the two ends of a stretch, as shares of the member's largest."""
    assert stretch.body.member.distributed is not None
    first, last = (float(each[0]) for each in stretch.body.member.distributed)
    largest = max(abs(first), abs(last)) or 1.0
    a, b = (between((0, 1), (first, last), s) / largest for s in stretch.s)
    return a, b


def _draw_spread(canvas: Canvas, stretch: _Stretch, taken: Sequence[float]) -> Pair:
    """Draw small arrows under a line that follows the intensity. Return its height at the two ends."""
    body, (first, last) = stretch.body, _intensities(stretch)
    left, right = body.x

    def intensity(x: float) -> float:
        return between(body.x, (first, last), x)

    def reach(x: float) -> float:
        return body.radius(x) + (9 if first == last else 15) * abs(intensity(x))

    ends = (left + 12, right - 8)
    steps = max(2, round((ends[1] - ends[0]) / 19))
    for x in (between((0, steps), ends, n) for n in range(steps + 1)):
        if abs(intensity(x)) > 0.04 and all(abs(x - other) > 13 for other in taken):
            sense = 1 if intensity(x) > 0 else -1
            draw_curved_arrow(canvas, x, reach(x) + 0.5, body.radius(x), sense, THIN, 6)
    turning = [left + (right - left) * first / (first - last)] if first * last < 0 else []
    canvas.stroke([(x, -reach(x)) for x in (left, *turning, right)], pen=THIN, part="intensity")
    for x in body.x:
        canvas.stroke([(x, -body.radius(x)), (x, -reach(x))])
    return reach(left), reach(right)


def _dimension(canvas: Canvas, body: Body, label: Label) -> None:
    (left, right), y = body.x, canvas.bounds.bottom + 8
    dimension_line(canvas, (left, y), (right, y))
    canvas.stroke(*([(x, y - 6), (x, y + 4)] for x in body.x))
    canvas.write(Spot(label, (left + right) / 2, y + 2, down=0))
