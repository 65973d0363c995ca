"""Gears seen edge on, and the spacing of rows that lets them mesh without running into anything."""

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from itertools import permutations, product

from grader.mechanics.errors import Place
from grader.quantities.tree import Name
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import FAINT, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import callout, dimension_line, radiating
from grader.render.figures.drawing.geometry import DOWN, LEFT, RIGHT, UP, Rect
from grader.render.figures.drawing.symbols import subscripted
from grader.render.figures.drawing.text import EQUALS, Label, Run, phrase
from grader.render.figures.shaft.stations import GEAR_WIDTH

_SMALLEST_SHARE = 0.3  # no gear is drawn smaller than this share of the largest in its train
_ROW_GAP = 14.0


@dataclass(eq=False)
class Gear:
    """One gear. A node that has different sizes in two meshes carries two, side by side."""

    node: str
    place: Place
    size: float
    by_radius: bool
    mates: list["Gear"] = field(default_factory=list)
    touching: list["Gear"] = field(default_factory=list)  # the mates that are drawn in contact
    row: int = 0
    x: float = 0.0
    radius: float = 0.0
    bore: float = 0.0  # the radius of its shaft

    def box(self, y: float = 0.0) -> Rect:
        return Rect(self.x - GEAR_WIDTH / 2, y - self.radius, self.x + GEAR_WIDTH / 2, y + self.radius)


def gears_of(subject: Subject) -> dict[str, list[Gear]]:
    gears: dict[str, list[Gear]] = {}
    for number, mesh in enumerate(subject.model.gears, 1):
        pair = []
        for node in mesh.nodes:
            place, known = ("gears", str(number), node), gears.setdefault(node, [])
            same = (w for w in known if subject.slots[w.place].expression == subject.slots[place].expression)
            gear, size = next(same, None), abs(subject.value(place))
            if gear is None:
                gear = Gear(node, place, size if 0 < size < math.inf else 1.0, mesh.by_radius)
                known.append(gear)
            pair.append(gear)
        pair[0].mates.append(pair[1])
        pair[1].mates.append(pair[0])
    return gears


def size_label(subject: Subject, gear: Gear) -> Label | None:
    label = subject.label(gear.place, "r" if gear.by_radius else "")
    if label is None:
        return None
    if not gear.by_radius:
        return Label(((*label.lines[0], Run(" " + subject.gettext("teeth"))),))
    if EQUALS in label.lines[0] or isinstance(subject.slots[gear.place].expression, Name):
        return label
    return Label(((*subscripted("r", gear.node), EQUALS, *label.lines[0]),))


def space_rows(boxes: Sequence[Sequence[Rect]], gears: Sequence[Gear]) -> list[float]:
    """Return each row's y. The gears grow until the rows that they join are clear of each other."""
    trains = _trains(gears)
    rows = range(len(boxes))
    pairs = [(upper, lower) for lower in rows for upper in range(max(0, lower - 4), lower)]
    apart = {(upper, lower): _distance(boxes[upper], boxes[lower]) for upper, lower in pairs}
    in_row = [[gear for gear in gears if gear.row == row] for row in rows]
    for train in trains:
        largest = max(gear.size for gear in train)
        shares = [max(gear.size / largest, _SMALLEST_SHARE) for gear in train]
        scale = max(46.0, *(gear.radius / share for gear, share in zip(train, shares, strict=True)))
        for gear, share in zip(train, shares, strict=True):
            gear.radius = scale * share if len(train) > 1 else gear.radius + 8
    y = [0.0 for _ in rows]
    for _ in range(30):
        grown = False
        for lower in rows[1:]:
            meshes = [(mate, w) for w in in_row[lower] for mate in w.touching if mate.row < lower]
            needs = [y[lower - 1] + 30, *(y[mate.row] + mate.radius + w.radius for mate, w in meshes)]
            for upper in range(max(0, lower - 4), lower):
                highs, lows = in_row[upper], in_row[lower]
                gaps = [apart[upper, lower]]
                gaps += [_distance([w.box()], boxes[lower]) for w in highs if not _meets(w, lower)]
                gaps += [_distance(boxes[upper], [w.box()]) for w in lows if not _meets(w, upper)]
                for high, low in product(highs, lows):
                    if not any(high in train and low in train for train in trains):
                        gaps.append(_distance([high.box().grown(-1)], [low.box()]))
                needs.append(y[upper] + max(gaps))
            y[lower] = max(needs)
            for mate, gear in meshes:
                factor = (y[lower] - y[lower - 1]) / (mate.radius + gear.radius)
                if factor > 1.001:
                    grown = True
                    for each in next(train for train in trains if gear in train):
                        each.radius *= factor
        if not _match(trains) and not grown:
            break
    return y


def draw_gear(canvas: Canvas, gear: Gear, y: float) -> None:
    """Draw a gear edge on, so that its teeth crowd together towards the top and the bottom."""
    box = gear.box(y)
    _, top, right, bottom = box
    side = [(right - 2.5, top), (right, top + 3), (right, bottom - 3), (right - 2.5, bottom)]
    rim = side + [(2 * gear.x - x, level) for x, level in reversed(side)]
    canvas.fill(rim, tint=0.16, pen=OUTLINE, part="gear")
    count = min(max(8, round(gear.radius / 2.2)), 60)
    levels = [y + (gear.radius - 3) * math.cos(math.pi * (n + 0.5) / count) for n in range(count)]
    canvas.stroke(*([(box.left, level), (box.right, level)] for level in levels), pen=FAINT)


def label_gear(canvas: Canvas, subject: Subject, gear: Gear, y: float) -> None:
    """Label a gear's size. A mesh that cannot be drawn in contact is named in words."""
    label = size_label(subject, gear)
    if remote := [mate.node for mate in gear.mates if mate not in gear.touching]:
        note = phrase(subject.gettext("meshes with {node}"), node=", ".join(remote))
        label = label.over(note) if label else note
    if label is None:
        return
    box = gear.box(y)
    taken = {mate.row - gear.row for mate in gear.touching}
    rims = [((gear.x, rim), way) for rim, way in ((box.top, UP), (box.bottom, DOWN)) if way[1] not in taken]
    away = 1 if -1 in taken and 1 not in taken else -1
    if gear.by_radius and not remote and _dimension_radius(canvas, gear, y, away, label):
        return
    levels = [y + share * away * max(gear.radius - 10, 0) for share in (0.6, 1, 0, -0.5)]
    sides = ((box.right + 1, RIGHT), (box.left - 1, LEFT))
    faces = [((x, level), way) for level in levels for x, way in sides]
    callout(canvas, label, [*rims, *faces, *radiating((gear.x, levels[0]))])


def _dimension_radius(canvas: Canvas, gear: Gear, y: float, away: int, label: Label) -> bool:
    """Dimension a gear from its axis to its rim, on the side `away`. Return whether there was room."""
    rim, surface = y + away * gear.radius, y + away * (gear.bore + 3)
    for gap, side in product(range(14, 80, 5), (1, -1)):
        face = gear.x + side * (GEAR_WIDTH / 2 + 2)
        x = face + side * gap
        spot = Spot(label, x + side * 5, (rim + surface) / 2, (1 - side) / 2)
        lines = (Rect.around([(x - 7, surface), (x + 7, rim)]), Rect.around([(face, rim), (x, rim)]))
        if all(map(canvas.is_free, (*lines, spot.box))):
            canvas.stroke([(face, rim), (x + side * 4, rim)], pen=FAINT)
            if canvas.is_free(Rect(x - 1, y + away * 4, x + 1, y + away * 4)):  # past the end of the shaft
                canvas.stroke([(x - side * 12, y), (x + side * 4, y)], pen=FAINT)
            dimension_line(canvas, (x, y), (x, rim))
            canvas.write(spot)
            return True
    return False


def _meets(gear: Gear, row: int) -> bool:
    """Whether the gear's train passes through a row, whose drawing then keeps the gears' plane free."""
    return any(mate.row == row or any(far.row == row for far in mate.touching) for mate in gear.touching)


def _trains(gears: Sequence[Gear]) -> list[list[Gear]]:
    trains: list[list[Gear]] = []
    for first in gears:
        if not any(first in train for train in trains):
            train = [first]
            trains.append(train)
            for gear in train:
                train += [mate for mate in gear.touching if mate not in train]
    return trains


def _match(trains: Sequence[Sequence[Gear]]) -> bool:
    """Draw all pairs of the same two sizes as large as the largest. Return whether any grew."""
    grown = False
    pairs = [sorted(train, key=lambda gear: gear.size) for train in trains if len(train) == 2]
    for first, second in permutations(pairs, 2):
        if all(a.size == b.size and a.radius > 1.001 * b.radius for a, b in zip(first, second, strict=True)):
            second[0].radius, second[1].radius, grown = first[0].radius, first[1].radius, True
    return grown


def _distance(upper: Sequence[Rect], lower: Sequence[Rect]) -> float:
    """Return how far apart two axes must be for the boxes on one to clear those on the other."""
    hanging, standing = {box for box in upper if box.bottom > 0}, {box for box in lower if box.top < 0}
    depths = (a.bottom - b.top for a in hanging for b in standing if a.left < b.right and b.left < a.right)
    return max(depths, default=-_ROW_GAP) + _ROW_GAP
