"""The side view of a whole model: its shafts in rows, joined by their gears, with the x axis."""

from collections.abc import Mapping, Sequence
from itertools import permutations

from grader.mechanics.members import Member
from grader.render.figures.content.layout import (
    Shaft,
    ShaftRow,
    drawn_heights,
    length_of,
    rows_of,
    shafts_of,
    spans,
)
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow
from grader.render.figures.drawing.geometry import Rect
from grader.render.figures.drawing.text import name_label, words
from grader.render.figures.fittings.surface import has_bare_ends
from grader.render.figures.shaft.bodies import Body, bodies_of
from grader.render.figures.shaft.gears import Gear, draw_gear, gears_of, label_gear, space_rows
from grader.render.figures.shaft.lengths import least_span, length_label
from grader.render.figures.shaft.machines import MACHINE_LENGTH
from grader.render.figures.shaft.rows import RowDrawing, arrow_label
from grader.render.figures.shaft.stations import GEAR_WIDTH, Hub, Station, plan_station
from grader.render.figures.shaft.upright import UprightDrawing

_WIDTH = 320.0  # the shafts' width, so that a figure with its labels suits a phone
_WIDEST = 490.0  # with its margins, the most at which a phone still shows labels ten pixels high
# From roomy to tight: the share that is given of the room that whole labels ask for, and how many times as
# long as the shortest member the longest may be drawn.
_LAYOUTS = ((1.0, 1.7), (1.0, 1.25), (0.85, 1.15), (0.75, 1.15), (0.6, 1.15), (0.0, 1.7))
_HEIGHT = 210.0  # of a shaft that stands upright

GearsByNode = Mapping[str, Sequence[Gear]]


def elevation(subject: Subject) -> tuple[Canvas, list[ShaftRow]]:
    """Draw the roomiest layout that suits a phone, so that few labels have to break."""
    for room, contrast in _LAYOUTS:
        canvas, rows = _drawn(subject, room, contrast)
        if canvas.bounds.width <= _WIDEST:
            break
    return canvas, rows


def _drawn(subject: Subject, room: float, contrast: float) -> tuple[Canvas, list[ShaftRow]]:
    model = subject.model
    gears, shafts = gears_of(subject), shafts_of(model)
    span = _spans(subject, shafts, gears, room, contrast)
    rows = _rows(shafts, span, gears)
    true_heights = {
        name: [drawn_heights(model, member, at) for at in (0, 1)] for name, member in model.members.items()
    }
    tallest = max(height for ends in true_heights.values() for height, _ in ends)
    # Diameters are exaggerated, as in any textbook, unless the shaft is stubby enough without that.
    to_scale = tallest * min(span[name] / length_of(member) for name, member in model.members.items())
    if not all(length_label(subject, member) for member in model.members.values()):
        to_scale = 0.0
    least = 26 if gears or subject.scene.bearings or subject.scene.buried else 38
    if any(kind == "fillets" for kind, _ in model.fittings):
        least = 52  # so that the shoulder shows
    if any(len(nest) > 1 for row in rows for nest in row.nests):
        least = 60
    scale = min(max(to_scale, least * subject.girth), 70) / tallest
    drawings = []
    for number, row in enumerate(rows):
        bodies = bodies_of(row, true_heights, scale)
        stations = {node: _station(subject, rows, number, node, gears) for node in row.nodes}
        for node, station in stations.items():
            if not station.hub and not station.wall and _has_clearance(row, bodies, node):
                stations[node] = _station(subject, rows, number, node, gears, "plate")
        if subject.scene.buried:
            return UprightDrawing(subject, row, bodies, stations).canvas, rows
        drawings.append(RowDrawing(subject, row, bodies, stations))
    return _assemble(subject, drawings, [gear for each in gears.values() for gear in each]), rows


def _has_clearance(row: ShaftRow, bodies: Sequence[Body], node: str) -> bool:
    """Whether a tube and the member inside it end at this node without touching, so need an end plate."""
    ending = [(body, body.member.nodes.index(node)) for body in bodies if node in body.member.nodes]
    return any(
        tube.cut_open and row.inside[tube.member.name][0] is core.member and tube.bore[i] > core.outer[j] + 1
        for (tube, i), (core, j) in permutations(ending, 2)
    )


def _has_end_forces(subject: Subject) -> bool:
    forces = (subject.sense(("members", name, "axial")) for name in subject.model.members)
    return has_bare_ends(subject) and any(forces)


def _spans(
    subject: Subject, shafts: Sequence[Shaft], gears: GearsByNode, room: float, contrast: float
) -> dict[str, float]:
    members = list(subject.model.members.values())
    starts, ends = {member.start for member in members}, {member.end for member in members}
    stations = {
        node: plan_station(subject, node, (node in ends) - (node in starts), "", gears.get(node, ()), True)
        for node in starts | ends
    }

    def overhang(node: str, side: int, stacked: bool) -> float:
        shift = 0.0 if stacked else side * stations[node].arrow_shift
        centred = [key for key, offset in stations[node].arrows.items() if not offset]
        labels = [arrow_label(subject, key, node) for key in centred]
        widths = ((label.stacked if stacked else label).width for label in labels if label)
        return max([name_label(node).width + 4, *(width / 2 + 5 + shift for width in widths)])

    def least(member: Member, stacked: bool) -> float:
        fittings = stations[member.start].reach(1) + stations[member.end].reach(-1)
        shaft = next(shaft.members for shaft in shafts if member.start in shaft.nodes)
        for_labels = overhang(member.start, 1, stacked) + overhang(member.end, -1, stacked)
        if subject.scene.buried:
            return fittings + (96 if member.distributed else 40)  # its labels stand beside it
        return max(least_span(subject, member, shaft, fittings, stacked=stacked), for_labels)

    true = _aligned(shafts, [shaft.positions(length_of) for shaft in shafts], gears, 0.0)
    every = [x for positions in true for x in positions.values()]
    stubs = sum((s.extent if s.has_stub else 0) + (40 if s.end_spring else 0) for s in stations.values())
    stubs += MACHINE_LENGTH * len(subject.scene.machines)
    # Geared shafts lie in several rows, where most stubs take no room of their own.
    spare = 0 if gears and subject.scene.bearings else min(stubs, 70)
    if _has_end_forces(subject):
        spare = 110
    width = _HEIGHT if subject.scene.buried else _WIDTH - spare
    needed = {m.name: least(m, False) for m in members}
    if room < 1:
        needed = {m.name: room * needed[m.name] + (1 - room) * least(m, True) for m in members}
    return spans(members, needed, max(every) - min(every), width, contrast)


def _aligned(
    shafts: Sequence[Shaft], positions: Sequence[Mapping[str, float]], gears: GearsByNode, pitch: float
) -> list[dict[str, float]]:
    """Slide each shaft along until its gear is in the plane of the gear above that it meshes with."""
    placed: list[dict[str, float]] = []
    for shaft, x in zip(shafts, positions, strict=True):
        above = placed[-1] if placed else {}
        shifts = (
            above[mate.node] + pitch * (gears[mate.node].index(mate) - index) - x[node]
            for node in shaft.nodes
            for index, gear in enumerate(gears.get(node, ()))
            for mate in gear.mates
            if mate.node in above
        )
        shift = next(shifts, min(above.values(), default=0.0))
        placed.append({node: at + shift for node, at in x.items()})
    return placed


def _rows(shafts: Sequence[Shaft], span: Mapping[str, float], gears: GearsByNode) -> list[ShaftRow]:
    own = [shaft.positions(lambda member: span[member.name]) for shaft in shafts]
    placed = _aligned(shafts, own, gears, GEAR_WIDTH)
    rows = [row for shaft, x in zip(shafts, placed, strict=True) for row in rows_of(shaft, x, nesting=True)]
    for node, own_gears in gears.items():
        for index, gear in enumerate(own_gears):
            gear.row = next(number for number, row in enumerate(rows) if node in row.nodes)
            gear.x = rows[gear.row].x[node] + GEAR_WIDTH * index
    joined: set[int] = set()
    for gear in (gear for each in gears.values() for gear in each):
        for mate in gear.mates:
            # A second mesh between two rows must fit the first one's spacing, which an idler cannot do.
            fits = gear.row not in joined or len(gear.mates) == len(mate.mates) == 1
            if mate.row == gear.row + 1 and abs(mate.x - gear.x) < 1 and fits:
                gear.touching.append(mate)
                mate.touching.append(gear)
                joined.add(gear.row)
    return rows


def _station(
    subject: Subject, rows: Sequence[ShaftRow], number: int, node: str, gears: GearsByNode, hub: Hub = ""
) -> Station:
    row = rows[number]
    sharing = [n for n, other in enumerate(rows) if node in other.nodes]
    home = sharing[0] == number
    outward = {row.nodes[0]: -1, row.nodes[-1]: 1}.get(node, 0)
    if len(sharing) > 1 and node not in subject.model.fixed:
        hub = "link"
    return plan_station(subject, node, outward, hub, gears.get(node, ()) if home else (), home)


def _assemble(subject: Subject, drawings: Sequence[RowDrawing], gears: Sequence[Gear]) -> Canvas:
    for gear in gears:
        gear.bore = drawings[gear.row].radius(gear.node)
        gear.radius = gear.bore + (19 if subject.scene.bearings else 11)
    y = space_rows([drawing.canvas.boxes for drawing in drawings], gears)
    canvas = Canvas()
    for drawing, level in zip(drawings, y, strict=True):
        canvas.paste(drawing.canvas, 0, level)
        for body in drawing.bodies:
            canvas.reserve(Rect.around(body.band(body.x, -1, 1)).moved(0, level))
    for gear in gears:
        draw_gear(canvas, gear, y[gear.row])
    for node in dict.fromkeys(n for d in drawings for n, s in d.stations.items() if s.hub == "link"):
        sharing = [(d, level) for d, level in zip(drawings, y, strict=True) if node in d.stations]
        (first, top), (last, bottom) = sharing[0], sharing[-1]
        x = first.row.x[node]
        top += next((w.radius for w in gears if w.node == node), -first.radius(node) - 6)
        for upper, lower in canvas.gaps(x, 4, top, bottom + last.radius(node) + 6):
            canvas.fill(Rect(x - 4, upper, x + 4, lower).corners, tint=0.35, pen=OUTLINE, part="link")
    # Right after the arrow of a force, that of the axis would read as a part of it.
    _draw_x_axis(canvas, drawings, y, 24 if _has_end_forces(subject) else 5)
    for gear in gears:
        label_gear(canvas, subject, gear, y[gear.row])
    _name_a_bearing(canvas, drawings, y)
    return canvas


def _name_a_bearing(canvas: Canvas, drawings: Sequence[RowDrawing], levels: Sequence[float]) -> None:
    """Name the last bearing that has room for it, so that none is taken for a fixed support."""
    name = words(drawings[0].subject.gettext("bearing"))
    places = [(x, y, reach) for d, y in zip(drawings, levels, strict=True) for x, reach in d.bearings]
    spots = [
        Spot(name, x, y + side * (reach + 2), across, (1 - side) / 2)
        for across in (0.5, 0.25, 0.75)
        for x, y, reach in reversed(places)
        for side in (1, -1)
    ]
    # Between two shafts, the name would seem to be that of the gears' mesh.
    canvas.write_first_free(sorted(spots, key=lambda spot: min(levels) < spot.y < max(levels)))


def _draw_x_axis(canvas: Canvas, drawings: Sequence[RowDrawing], levels: Sequence[float], gap: float) -> None:
    """Draw the x axis in line with the shaft that ends furthest to the right."""
    _, y = max(zip((d.row.x[d.row.nodes[-1]] for d in drawings), levels, strict=True))
    x = max(box.right for box in canvas.boxes if box.top < y + 11 and box.bottom > y - 11) + gap
    arrow(canvas, (x, y), (x + 22, y), part="axis")
    canvas.write(Spot(name_label("x"), x + 25, y - 1, 0))
