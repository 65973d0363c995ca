"""One row of the side view, drawn on the axis y = 0: its members, fittings, loads and labels."""

import math
from collections.abc import Iterator, Mapping, Sequence
from itertools import pairwise

from grader.quantities.tree import Node
from grader.render.figures.content.layout import ShaftRow
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, HEAVY, HIDDEN, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import callout, radiating
from grader.render.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, Pair, Point, Rect
from grader.render.figures.drawing.points import along
from grader.render.figures.drawing.text import FONT_SIZE, Label, name_label, words
from grader.render.figures.fittings import Leader, draw_fittings
from grader.render.figures.fittings.flanges import RIM
from grader.render.figures.fittings.seats import DrawnSeat
from grader.render.figures.fittings.surface import draw_end_loads, draw_gauge, has_bare_ends
from grader.render.figures.shaft import supports
from grader.render.figures.shaft.arms import arms_of, draw_arms
from grader.render.figures.shaft.bodies import Body, draw_body, draw_cylinder
from grader.render.figures.shaft.curved_arrows import (
    CurvedArrow,
    annotate,
    draw_curved_arrow,
    draw_distributed,
)
from grader.render.figures.shaft.lengths import draw_diameters, draw_lengths
from grader.render.figures.shaft.machines import MACHINE_NAMES, draw_machine
from grader.render.figures.shaft.stations import Station

_SLANTED = [(-0.7, -0.7), (0.7, -0.7), (-0.9, -0.44), (0.9, -0.44), (-0.7, 0.7), (0.7, 0.7)]
_CLEARANCE = 13.0  # between the shaft and a curved arrow
_AXLE = 6.0  # the radius drawn for a gear that has no shaft
_SOCKET = 12.0  # how far pinned members overlap on each side of the pin
_ROLES = {"torques": "T", "powers": "P", "rotations": "phi", "speed": "n"}


def arrow_label(subject: Subject, key: str, node: str) -> Label | None:
    _ = subject.gettext
    label = subject.label((key, node), _ROLES[key])
    if key != "powers":
        return label
    flow = words(_("(input)") if subject.sense((key, node)) > 0 else _("(output)"))
    return label.over(flow) if label else flow


class RowDrawing:
    """Draws one row. Gears and the links between rows span several rows, so it only keeps their places."""

    mounted = True  # whether a machine stands on a floor

    def __init__(
        self, subject: Subject, row: ShaftRow, bodies: Sequence[Body], stations: Mapping[str, Station]
    ) -> None:
        self.subject, self.row, self.bodies, self.stations = subject, row, bodies, stations
        self.canvas = Canvas()
        self.bearings: list[Pair] = []  # the x of each, and how far it reaches from the axis
        self._arrows: list[CurvedArrow] = []
        self._notes: list[tuple[Label, list[tuple[Point, Point]]]] = []
        self._leaders: list[Leader] = []
        self._lowest = {node: self.radius(node) for node in stations}
        self._highest = dict(self._lowest)
        self._draw_members()
        for station in stations.values():
            self._draw_station(station)
            self._draw_surroundings(station)
            self._draw_fittings(station)
            self._draw_arrows(station)
        self._draw_axis()
        self._draw_elements()
        if has_bare_ends(subject):
            draw_end_loads(self.canvas, subject, bodies[0].member, bodies[0].x)
        self._finish()

    def _finish(self) -> None:
        """Add the dimensions and all the labels."""
        subject, row, bodies = self.subject, self.row, self.bodies
        alone = [nest[0] for nest in row.nests if len(nest) == 1]
        clear = [(body, self._clear(body)) for body in bodies if any(body.member is m for m in alone)]
        draw_diameters(self.canvas, subject, clear, whole=len(clear) == len(bodies))
        for label, anchors in self._notes:
            callout(self.canvas, label, anchors)
        draw_lengths(self.canvas, subject, row, self.stations, self._lowest)
        self._label()

    def radius(self, node: str) -> float:
        ends = (b.radius(self.row.x[node]) for b in self.bodies if node in b.member.nodes)
        return max(ends, default=_AXLE)

    def _radius_at(self, x: float, otherwise: float) -> float:
        return max((b.radius(x) for b in self.bodies if b.x[0] <= x <= b.x[1]), default=otherwise)

    def _clear(self, body: Body) -> Pair:
        start, end = self.stations[body.member.start], self.stations[body.member.end]
        return body.x[0] + start.reach(1), body.x[1] - end.reach(-1)

    def _draw_members(self) -> None:
        sockets = {node: self._socket(station) for node, station in self.stations.items()}
        first_modulus = next((self._modulus(body) for body in self.bodies if not body.cut_open), None)
        for body in self.bodies:
            member = body.member
            left = body.x[0] + sockets[member.start]
            right = body.x[1] + sockets[member.end]
            ends = (left + self.stations[member.start].faces[1], right + self.stations[member.end].faces[0])
            slope = 1 if len(self.row.inside[member.name]) % 2 else -1
            draw_body(self.canvas, body, ends, slope, dark=self._modulus(body) != first_modulus)
            if sockets[member.start] > 0 or sockets[member.end] < 0:
                x = body.x[0] if sockets[member.start] > 0 else body.x[1]
                # This end goes on inside the wider member.
                self.canvas.stroke(body.band((x - _SOCKET, x + _SOCKET), -1, 1), pen=HIDDEN, closed=True)
            if member.distributed is not None:
                self._arrows += draw_distributed(self.canvas, self.subject, body, self._clear(body))

    def _modulus(self, body: Body) -> Node:
        slots, here = self.subject.slots, ("members", body.member.name)
        return (slots.get((*here, "G")) or slots[(*here, "E")]).expression

    def _draw_elements(self) -> None:
        """Mark the gauges, and the square of the surface whose strain is given."""
        for body in self.bodies:
            if gauge := self.subject.scene.gauges.get(body.member.name):
                left, right = self._clear(body)
                x = left + 0.73 * (right - left)
                draw_gauge(self.canvas, gauge, x, min(9.0, 0.75 * body.radius(x)))
                self._leaders.append(Leader(words(self.subject.gettext("gauge"), FONT_SIZE), (x, 0)))
            if strain := self.subject.scene.strains.get(body.member.name):
                left, right = self._clear(body)
                x = left + 0.27 * (right - left)
                half = min(7.0, 0.6 * body.radius(x))
                square = Rect(x - half, -half, x + half, half)
                self.canvas.fill(square.corners, tint=0.3, pen=OUTLINE, part="element")
                name = words(self.subject.gettext("element"), FONT_SIZE)
                self._leaders.append(Leader(name if strain.sense else strain.label, (x, -half)))

    def _draw_surroundings(self, station: Station) -> None:
        """Draw a node's bearing and its machine."""
        subject, node = self.subject, station.node
        x, r = self.row.x[node], self.radius(node)
        if station.bearing is not None:
            at = x + station.bearing
            self.bearings.append((at, supports.draw_bearing(self.canvas, at, self._radius_at(at, r))))
        if station.machine:
            box = draw_machine(self.canvas, station.machine, x, station.outward, r, mounted=self.mounted)
            name = words(subject.gettext(MACHINE_NAMES[station.machine]), FONT_SIZE)
            label = name.over(subject.label(("powers", node), "P"))
            top = min(box.top - 1, -r - 21)  # which leaves room under the label for the node's name
            middle = (box.left + box.right) / 2
            self._notes.append((label, [((middle, top), UP), ((middle, box.bottom + 12), DOWN)]))
            self._lowest[node] = self._highest[node] = r + 4
        if station.hub == "plate" and not subject.names_members:
            self._notes.append((words(subject.gettext("rigid plate"), FONT_SIZE), [((x + 4, r), (0.7, 0.7))]))

    def _socket(self, station: Station) -> float:
        """Return how far past a pinned node the wider member goes on, around the narrower one."""
        x = self.row.x[station.node]
        before = [body for body in self.bodies if body.member.end == station.node]
        after = [body for body in self.bodies if body.member.start == station.node]
        if station.pin != 0 or len(before) != 1 or len(after) != 1:
            return 0.0
        step = before[0].radius(x) - after[0].radius(x)
        return 0.0 if abs(step) < 0.5 else math.copysign(_SOCKET, step)

    def _draw_station(self, station: Station) -> None:
        canvas, subject, node = self.canvas, self.subject, station.node
        _ = subject.gettext
        x, r = self.row.x[node], self.radius(node)
        left, right = x + station.faces[0], x + station.faces[1]
        if station.hub in ("gear", "link"):
            canvas.reserve(Rect(left, -1e4, right, 1e4))
        elif station.hub == "flange":
            self._lowest[node] = self._highest[node] = r + RIM
        elif station.hub:
            self._lowest[node] = self._highest[node] = r + (7 if station.hub == "pulley" else 3)
            draw_cylinder(canvas, left, right, self._lowest[node], 0.16)
        face = right if station.side > 0 else left
        if station.has_stub or not self.bodies:
            end = x + station.side * max(station.extent, station.faces[1] + 8)
            draw_cylinder(canvas, min(face, end), max(face, end), r)
            bores = (b.bore[b.member.nodes.index(node)] for b in self.bodies if node in b.member.nodes)
            if bore := min(bores, default=0.0):
                canvas.stroke(*([(face, y), (end, y)] for y in (-bore, bore)), pen=HIDDEN)
        if not self.bodies:
            draw_cylinder(canvas, left - 8, left, r)
        if station.wall:
            supports.draw_wall(canvas, x, station.outward, r)
            self._lowest[node] = self._highest[node] = r + 20
        if station.clamp is not None:
            depth = supports.draw_clamp(canvas, x + station.clamp, self._radius_at(x + station.clamp, r))
            if not station.clamp:
                self._lowest[node] = self._highest[node] = depth
        if station.pin is not None:
            top = supports.draw_pin(canvas, x + station.pin, r)
            self._lowest[node] = max(self._lowest[node], r + 7)
            self._leaders.append(Leader(words(_("pin"), FONT_SIZE), top))
        stiffness = subject.label(("springs", node), "k")
        if station.end_spring:
            end = face if self.bodies else right + 8
            if station.has_stub:
                end = x + station.side * station.extent
            supports.draw_spring(canvas, (end, 0), (station.outward, 0))
            if stiffness:
                anchor = (end + station.outward * 2, 18), (station.outward * 0.7, 0.7)
                self._notes.append((stiffness, [anchor]))
        for key, offset in station.hanging.items():
            surface = self._radius_at(x + offset, r)
            label: Label | None
            if key == "stops":
                centre, label = supports.draw_stop(canvas, x + offset, surface), words(_("stop"))
            else:
                centre, label = supports.draw_spring(canvas, (x + offset, surface), DOWN), stiffness
            bottom = surface + (42 if key == "stops" else 51)
            beside = [(along(centre, way, 17), way) for way in (RIGHT, LEFT)]
            if label:
                self._notes.append((label, [*beside, ((x + offset, bottom), DOWN)]))
            if not offset:
                self._lowest[node] = bottom

    def _draw_fittings(self, station: Station) -> None:
        node, x = station.node, self.row.x[station.node]
        left, right = (
            max((body.radius(x) for body in self.bodies if body.member.nodes[end] == node), default=0.0)
            for end in (1, 0)
        )
        seat = DrawnSeat(x, (x + station.faces[0], x + station.faces[1]), (left, right), station.hub)
        self._leaders += draw_fittings(self.canvas, self.subject, node, seat)

    def _draw_arrows(self, station: Station) -> None:
        subject, node = self.subject, station.node
        r = self.radius(node)
        for key, offset in station.arrows.items():
            x = self.row.x[node] + offset
            given_at = subject.speed_marks[node] if key == "speed" else node
            sense = subject.sense((key, given_at))
            if key == "powers" and subject.model.speeds[node][0] < 0:
                sense = -sense
            if key == "torques" and not offset and self._draw_arms(station):
                continue
            if offset:
                x += 4
                hidden = self._radius_at(x, r + 4 if station.machine else r)
                reach = hidden + _CLEARANCE
            else:
                x += station.arrow_shift
                hidden = self._radius_at(x + 7, r)
                reach = self._highest[node] + _CLEARANCE
                self._lowest[node] = max(self._lowest[node], reach - 2)
            is_load = key not in ("rotations", "speed")
            pen, size = (HEAVY, 11) if is_load else (HIDDEN, 9)
            bulge = 17 if station.hub and not offset else 0
            if bulge and station.hub == "pulley":
                bulge = max(bulge, round(station.faces[1]) + 8)
            draw_curved_arrow(self.canvas, x, reach, hidden, sense, pen, size, bulge)
            label, may_hang = arrow_label(subject, key, given_at), bool(offset) and station.has_stub
            has_vector = key not in ("powers", "speed") or subject.scene.power_vectors
            self._arrows.append(CurvedArrow(x, reach, sense, label, is_load, may_hang, has_vector=has_vector))

    def _draw_arms(self, station: Station) -> bool:
        """Draw a node's levers or its couple in place of their torque, if they can be drawn."""
        arms = arms_of(self.subject.scene.drives.get(station.node, ()))
        if not arms or station.hub or not station.outward or self.subject.scene.buried:
            return False
        x, r = self.row.x[station.node], self.radius(station.node)
        self._notes += draw_arms(self.canvas, arms, x, r, station.outward)
        return True

    def _draw_axis(self) -> None:
        ends = []
        for node, side in ((self.row.nodes[0], -1), (self.row.nodes[-1], 1)):
            station = self.stations[node]
            overhang = 0 if station.is_closed else max(station.reach(side), 7)
            ends.append((self.row.x[node] + side * overhang, 0))
        self.canvas.stroke(ends, pen=CENTRE)

    def _label(self) -> None:
        canvas = self.canvas
        for node in self.stations:
            name = name_label(node)
            if not canvas.write_first_free(self._name_spots(node, name)):
                callout(canvas, name, radiating((self.row.x[node], -self.radius(node))), least=10)
        arrows = sorted(self._arrows, key=lambda arrow: arrow.x)
        loads = [(arrow.x, arrow.label.width) for arrow in arrows if arrow.label and not arrow.may_hang]
        narrow = any(b - a < (u + v) / 2 + 8 for (a, u), (b, v) in pairwise(loads))
        for arrow in sorted(arrows, key=lambda arrow: (arrow.may_hang, arrow.spread)):
            annotate(canvas, arrow, narrow=narrow and not arrow.may_hang)
        for label, top, approaches in self._leaders:
            if approaches:
                callout(canvas, label, approaches, least=24, head=True)
                continue
            # A level leader would be lost in the shaft's own lines.
            is_on_shaft = abs(top[1]) <= max(map(self.radius, self.stations))
            callout(canvas, label, radiating(top, _SLANTED) if is_on_shaft else radiating(top), least=14)

    def _name_spots(self, node: str, name: Label) -> Iterator[Spot]:
        station, x, r = self.stations[node], self.row.x[node], self.radius(node)
        sides = (-station.outward,) if station.wall or station.machine else (-1, 1)
        if 0 not in station.arrows.values() and not station.wall and not station.machine:
            yield Spot(name, x, -self._highest[node] - 2, down=1)
        if station.outward and not station.is_closed and not station.has_stub:
            distance = station.reach(1) + 2 if station.outward > 0 else 4 - station.faces[0]
            yield Spot(name, x + station.outward * distance, -3, (1 - station.outward) / 2, 1)
        for side in sides:
            for gap in range(3, 25, 3):
                edge = x + side * gap
                surface = max(self._radius_at(edge + side * step, r) for step in (-2, name.width + 2))
                yield from (Spot(name, edge, -surface - rise, (1 - side) / 2, 1) for rise in (2, 4))
        middle = x + station.outward * 7 if station.wall else x
        yield from (Spot(name, middle, -self._highest[node] - rise, down=1) for rise in (2, 8, 14, 22))
        for gap in (3, 9, 16):
            yield from (Spot(name, x + side * gap, r + 3, (1 - side) / 2, 0) for side in sides)
