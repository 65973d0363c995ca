"""What an outline of a section holds, and the pieces from which the shapes build theirs.

An outline is in the unit of its sizes, with y down, as seen from the positive end of the x axis.
"""

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from grader.lazy import cached_property
from grader.mechanics.members import Member
from grader.render.figures.drawing.geometry import DOWN, LEFT, Pair, Point, Polyline, Rect
from grader.render.figures.drawing.points import arc, circle, polar

Sizes = Mapping[str, float]


class Span(NamedTuple):
    """A size between two points, dimensioned on one `side`. The outer faces lie `walls` past them."""

    size: str
    a: Point
    b: Point
    side: Point
    walls: Pair | None = None


class WallPoint(NamedTuple):
    """A place on a wall's midline, the direction out of the section there, and the wall's thickness."""

    point: Point
    outward: Point
    t: float


@dataclass(frozen=True)
class Outline:
    loops: Sequence[Polyline]  # the outside, then any holes
    spans: Sequence[Span] = ()
    midlines: Sequence[Polyline] = ()  # a closed cell's runs anticlockwise
    thicknesses: Mapping[str, WallPoint] = field(default_factory=dict)  # by the size's name
    walls: Mapping[str, WallPoint] = field(default_factory=dict)  # by the wall's name
    radius: tuple[Point, WallPoint] | None = None  # the centre and the end of the size `r`

    @cached_property
    def box(self) -> Rect:
        return Rect.around(self.loops[0])


def is_thickness(size: str) -> bool:
    return size == "t" or size.startswith(("t_", "t.")) or (size.endswith(".t") and "areas." not in size)


def sizes_of(member: Member, at: float = 0.0) -> dict[str, float]:
    """Return the sizes at a fraction of the member's length. An impossible stand-in is made drawable."""
    sizes = {name: float(size[0]) for name, size in member.section.sizes_at(at).items()}
    return {n: abs(v) if math.isfinite(v) and (v or n == "d_inner") else 1e-3 for n, v in sizes.items()}


def visible_sizes(pixels: Sizes, thinnest: float, shortest: float = 16, thickest: float = 0) -> Sizes:
    """Return the sizes with walls thick enough and sides long enough to be seen."""
    sides = {name: max(size, shortest) for name, size in pixels.items() if not is_thickness(name)}
    walls = {name: t for name, t in pixels.items() if is_thickness(name)}
    thickest = thickest or 0.45 * min(sides.values())
    boost = max(1.0, thinnest / min(walls.values(), default=thinnest))
    return sides | {name: min(t * boost, max(t, 2 * thinnest), thickest) for name, t in walls.items()}


def rectangle_corners(left: float, right: float, h: float) -> list[Point]:
    """Return a rectangle's corners from the bottom left, so that its edges are bottom, right, top, left."""
    return [(left, h / 2), (right, h / 2), (right, -h / 2), (left, -h / 2)]


def width_and_height(
    corners: Polyline, b_walls: Pair | None = None, h_walls: Pair | None = None
) -> list[Span]:
    origin, right, _, top = corners
    return [Span("b", origin, right, DOWN, b_walls), Span("h", top, origin, LEFT, h_walls)]


def regular_corners(sides: int, radius: float) -> list[Point]:
    """Return a regular polygon's corners, `radius` from its centre. The first two are its bottom side."""
    return [polar(radius, 270 + 360 * (k - 0.5) / sides) for k in range(sides)]


def annulus(d_outer: float, d_inner: float, *, thin: bool = False, slit: bool = False) -> Outline:
    outer, inner = d_outer / 2, d_inner / 2
    mean = (outer + inner) / 2
    walls = {"wall": WallPoint(polar(mean, 45), polar(1, 45), outer - inner)}
    if slit:
        # The slit is on the side that faces the reader of the side view.
        loop = arc(outer, -177, 177) + arc(inner, 177, -177)
        return Outline([loop], (), [arc(mean, -177, 177)], walls=walls)
    loops = [circle(outer), circle(inner)] if inner else [circle(outer)]
    return Outline(loops, (), [arc(mean)] if thin else (), walls=walls)


def corner_edges(drawn: Outline) -> list[float]:
    """Return the heights of a polygon's corners. One of more than twelve sides looks round and has none."""
    box, corners = drawn.box, drawn.loops[0]
    if len(corners) > 12:
        return []
    return sorted({round(2 * (y - box.top) / box.height - 1, 3) for _, y in corners} - {-1.0, 1.0})
