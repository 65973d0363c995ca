"""A drawing that knows where its ink is, so that labels can be put where there is none.

All ink is `currentColor` and nothing is painted over, so a figure needs no background or style sheet.
"""

import re
from collections.abc import Callable, Iterable, Sequence
from html import unescape
from itertools import chain, pairwise
from typing import NamedTuple

from grader.render.figures.drawing.geometry import Point, Polyline, Rect
from grader.render.figures.drawing.text import FONT_FAMILY, FONT_SIZE, Label, escaped

OUTLINE = 'stroke-width="1.2"'
HEAVY = 'stroke-width="2"'
THIN = 'stroke-width=".7"'
FAINT = 'stroke-width=".6" stroke-opacity=".6"'
HIDDEN = 'stroke-width=".9" stroke-dasharray="5 3"'
CENTRE = 'stroke-width=".6" stroke-opacity=".7" stroke-dasharray="11 3 2 3"'
DOTTED = 'stroke-width=".7" stroke-opacity=".7" stroke-dasharray="2 2.5"'

_MARGIN = 6
_CLEARANCE = 1.5
_ZOOM = 1.2  # the size at which a page with room shows a figure


class Spot(NamedTuple):
    """A label at a point. `across` and `down` say which fraction of the label lies before that point."""

    label: Label
    x: float
    y: float
    across: float = 0.5
    down: float = 0.5

    @property
    def box(self) -> Rect:
        width, height = self.label.width, self.label.height
        left, top = self.x - self.across * width, self.y - self.down * height
        return Rect(left, top, left + width, top + height)


class _Ink(NamedTuple):
    paths: Sequence[Polyline]
    closed: bool
    attributes: str
    box: Rect
    solid: bool  # labels keep out of its whole box, and not only off its lines
    dx: float = 0.0  # how far the paths have been moved since they were drawn; `box` has moved already
    dy: float = 0.0

    @property
    def placed(self) -> list[list[Point]]:
        dx, dy = self.dx, self.dy
        return [[(x + dx, y + dy) for x, y in path] for path in self.paths]


class Canvas:
    def __init__(self) -> None:
        self._ink: list[_Ink] = []
        self._spots: list[Spot] = []
        self._texts: list[Rect] = []
        self._reserved: list[Rect] = []

    def stroke(self, *paths: Polyline, pen: str = THIN, closed: bool = False, part: str = "") -> None:
        """Draw lines. `part` becomes the class `figure-<part>`, by which a page may colour them."""
        self._add(paths, closed, f'fill="none" stroke="currentColor" {pen}', part, solid=False)

    def fill(
        self, *loops: Polyline, tint: float = 1.0, pen: str = "", solid: bool = True, part: str = ""
    ) -> None:
        attributes = f'fill-opacity="{tint:g}"' if tint < 1 else ""
        attributes += f' stroke="currentColor" {pen}' if pen else ""
        self._add(loops, True, attributes.strip(), part, solid=solid)

    def shade(self, layers: Iterable[Sequence[Polyline]], box: Rect, tint: float, *, solid: bool) -> None:
        """Fill each layer's loops, so that their tints add up. `box` is the one around each layer."""
        attributes = f'fill-opacity="{tint:g}"'
        self._ink += [_Ink(loops, True, attributes, box, solid) for loops in layers]

    def reserve(self, box: Rect) -> None:
        """Keep labels out of a place. It does not count towards the drawing's size."""
        self._reserved.append(box)

    def write(self, spot: Spot) -> Rect:
        self._spots.append(spot)
        self._texts.append(spot.box)
        return self._texts[-1]

    def write_first_free(self, spots: Iterable[Spot]) -> Rect | None:
        spot = next((spot for spot in spots if self.is_free(spot.box)), None)
        return self.write(spot) if spot else None

    def is_free(self, box: Rect) -> bool:
        left, top, right, bottom = box = box.grown(_CLEARANCE)
        # `Rect.meets` is written out here, since a figure makes this test a thousand times.
        for west, north, east, south in chain(self._texts, self._reserved):
            if left < east and west < right and top < south and north < bottom:
                return False
        for ink in self._ink:
            west, north, east, south = ink.box
            if left < east and west < right and top < south and north < bottom:
                lines = (pairwise([*path, path[0]] if ink.closed else path) for path in ink.paths)
                there = box.moved(-ink.dx, -ink.dy)
                if ink.solid or any(there.is_crossed(a, b) for line in lines for a, b in line):
                    return False
        return True

    def crosses_text(self, a: Point, b: Point) -> bool:
        return any(text.grown(1).is_crossed(a, b) for text in self._texts)

    def gaps(self, x: float, half_width: float, top: float, bottom: float) -> list[tuple[float, float]]:
        """Return the stretches of an upright strip that no label stands in."""
        strip = Rect(x - half_width, top, x + half_width, bottom)
        stretches = []
        for text in sorted((text for text in self._texts if text.grown(1).meets(strip)), key=lambda t: t.top):
            stretches.append((top, text.top - 2))
            top = max(top, text.bottom + 2)
        return [(upper, lower) for upper, lower in (*stretches, (top, bottom)) if lower > upper]

    @property
    def boxes(self) -> list[Rect]:
        return [ink.box for ink in self._ink] + self._texts

    @property
    def bounds(self) -> Rect:
        left, top, right, bottom = zip(*(self.boxes or [Rect(0, 0, 0, 0)]), strict=True)
        return Rect(min(left), min(top), max(right), max(bottom))

    def paste(self, other: "Canvas", dx: float, dy: float) -> None:
        self._ink += [
            _Ink(paths, closed, attributes, box.moved(dx, dy), solid, x + dx, y + dy)
            for paths, closed, attributes, box, solid, x, y in other._ink
        ]
        for spot in other._spots:
            self.write(spot._replace(x=spot.x + dx, y=spot.y + dy))

    def mapped(self, move: Callable[[Point], Point]) -> "Canvas":
        """Return the drawing mirrored or turned by quarters. It must have no labels yet."""
        assert not self._spots
        moved = Canvas()
        for ink in self._ink:
            paths = [list(map(move, path)) for path in ink.placed]
            box = Rect.around(map(move, ink.box.corners))
            moved._ink.append(_Ink(paths, ink.closed, ink.attributes, box, ink.solid))
        moved._reserved = [Rect.around(map(move, box.corners)) for box in self._reserved]
        return moved

    def stood_up(self) -> "Canvas":
        """Return the drawing turned a quarter clockwise. Its labels stay level, and grow away from y = 0."""
        bare = Canvas()
        bare._ink = self._ink
        turned = bare.mapped(lambda point: (-point[1], point[0]))
        for spot, box in zip(self._spots, self._texts, strict=True):
            middle = (box.left + box.right) / 2
            if box.bottom < 0:
                turned.write(Spot(spot.label, 3 - box.bottom, middle, 0))
            elif box.top > 0:
                turned.write(Spot(spot.label, -3 - box.top, middle, 1))
            else:
                turned.write(Spot(spot.label, 0, box.left, down=0))
        return turned

    def caption(self, label: Label) -> None:
        """Write a label under everything else, centred on x = 0."""
        self.write(Spot(label, 0, self.bounds.bottom + 6, down=0))

    def add_below(self, panels: Sequence["Canvas"], width: float) -> None:
        """Set panels in centred rows at most `width` wide, with their captions in line."""
        gap = 22
        rows: list[list[tuple[Canvas, Rect]]] = []
        for panel in panels:
            box = panel.bounds
            if not rows or sum(other.width + gap for _, other in rows[-1]) + box.width > width:
                rows.append([])
            rows[-1].append((panel, box))
        for row in rows:
            above = self.bounds
            x = (above.left + above.right + gap - sum(box.width + gap for _, box in row)) / 2
            floor = above.bottom + 18 + max(box.height for _, box in row)
            for panel, box in row:
                self.paste(panel, x - box.left, floor - box.bottom)
                x += box.width + gap

    def add_beside(self, panels: Sequence["Canvas"]) -> None:
        """Set panels in a column on the right, centred on the height of what is there."""
        gap, drawn = 18, self.bounds
        boxes = [panel.bounds for panel in panels]
        middle = drawn.right + gap + max((box.width for box in boxes), default=0) / 2
        y = (drawn.top + drawn.bottom + gap - sum(box.height + gap for box in boxes)) / 2
        for panel, box in zip(panels, boxes, strict=True):
            self.paste(panel, middle - (box.left + box.right) / 2, y - box.top)
            y += box.height + gap

    def svg(self, title: str, description: str, locale: str) -> str:
        view = self.bounds.grown(_MARGIN)
        dx, dy = -view.left, -view.top
        width, height = round(view.width), round(view.height)
        parts = [
            f'<svg xmlns="http://www.w3.org/2000/svg" viewBox="0 0 {width} {height}" '
            f'width="{width * _ZOOM:.0f}" height="{height * _ZOOM:.0f}" role="img" lang="{escaped(locale)}" '
            f'aria-label="{escaped(f"{title}. {description}")}" fill="currentColor" fill-rule="evenodd" '
            f'stroke-linejoin="round" font-family="{FONT_FAMILY}" font-size="{FONT_SIZE:g}">'
            f"<title>{escaped(title)}</title>"
        ]
        parts += [_path(ink, dx + ink.dx, dy + ink.dy) for ink in self._ink]
        for spot, box in zip(self._spots, self._texts, strict=True):
            side = round(spot.across * 2)
            x = box.left + box.width * side / 2 + dx
            parts.append(spot.label.svg(x, box.top + dy, ("start", "middle", "end")[side]))
        return "".join(parts) + "</svg>"

    def _add(
        self, paths: Sequence[Polyline], closed: bool, attributes: str, part: str, *, solid: bool
    ) -> None:
        if paths := [path for path in paths if len(path) > 1]:
            box = Rect.around(chain.from_iterable(paths))
            named = f'{attributes} class="figure-{part}"' if part else attributes
            self._ink.append(_Ink(paths, closed, named, box, solid))


def _path(ink: _Ink, dx: float, dy: float) -> str:
    """Write the ink's element. Its numbers are formatted all at once, which is twice as quick."""
    end, pattern, numbers = "Z" if ink.closed else "", "", []
    for path in ink.paths:
        pattern += f"M%.1f,%.1f{' %.1f,%.1f' * (len(path) - 1)}{end}"
        for x, y in path:
            numbers += [x + dx, y + dy]
    return f'<path d="{pattern % tuple(numbers)}" {ink.attributes}/>'


def standalone(svg: str) -> str:
    """Make a figure black on white. An image cannot inherit its page's ink, and is lost on a dark theme."""
    with_paper = svg.replace("</title>", '</title><rect width="100%" height="100%" fill="#fff"/>', 1)
    return with_paper.replace("<svg ", '<svg color="#000" ', 1)


def alt_text(svg: str) -> str:
    """Return the plain text for the `alt` of an `<img>` or a PDF's picture, which do not read the file's."""
    found = re.search(r' aria-label="([^"]*)"', svg)
    return unescape(found[1]) if found else ""
