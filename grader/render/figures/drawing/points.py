"""Points that are found from other points: along a direction, on an arc, or between two values."""

import math
from functools import lru_cache

from grader.render.figures.drawing.geometry import ORIGIN, Pair, Point


def along(point: Point, direction: Point, distance: float) -> Point:
    return point[0] + direction[0] * distance, point[1] + direction[1] * distance


def heading(a: Point, b: Point) -> Point:
    length = math.dist(a, b) or 1.0
    return (b[0] - a[0]) / length, (b[1] - a[1]) / length


def polar(radius: float, degrees: float, centre: Point = ORIGIN) -> Point:
    """Angles run anticlockwise on the page, from the right."""
    angle = math.radians(degrees)
    return centre[0] + radius * math.cos(angle), centre[1] - radius * math.sin(angle)


def arc(radius: float, first: float = 0, last: float = 360, centre: Point = ORIGIN) -> list[Point]:
    x, y = centre
    return [(x + radius * across, y + radius * down) for across, down in _unit_arc(first, last)]


@lru_cache(maxsize=128)
def _unit_arc(first: float, last: float) -> tuple[Point, ...]:
    steps = max(2, math.ceil(abs(last - first) / 6))
    return tuple(polar(1, first + (last - first) * n / steps) for n in range(steps + 1))


def circle(radius: float, centre: Point = ORIGIN) -> list[Point]:
    return arc(radius, centre=centre)[:-1]


def dot(radius: float, centre: Point) -> list[Point]:
    """Return a circle of a few pixels, which looks round with a third of the points."""
    return circle(radius, centre)[::3]


def between(xs: Pair, values: Pair, x: float) -> float:
    """Interpolate linearly between two values, which stand at `xs`."""
    return values[0] + (values[1] - values[0]) * (x - xs[0]) / (xs[1] - xs[0])
