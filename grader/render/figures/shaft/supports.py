"""Walls, clamps, bearings, springs, stops and cross pins, on the axis y = 0."""

import math

from grader.render.figures.drawing.canvas import OUTLINE, THIN, Canvas
from grader.render.figures.drawing.drafting import ground, hatch
from grader.render.figures.drawing.geometry import Point, Rect
from grader.render.figures.drawing.points import along, dot

_SPRING_LENGTH = 42.0


def draw_wall(canvas: Canvas, x: float, outward: int, radius: float) -> None:
    half = radius + 20
    ground(canvas, Rect.around([(x, -half), (x + outward * 14, half)]), [(x, -half), (x, half)])


def draw_clamp(canvas: Canvas, x: float, radius: float) -> float:
    """Draw a support that grips the shaft from both sides. Return how far down it reaches."""
    for side in (-1, 1):
        near, far = side * radius, side * (radius + 18)
        face = [(x - 9, far), (x - 9, near), (x + 9, near), (x + 9, far)]
        ground(canvas, Rect.around(face), face)
    return radius + 18


def draw_bearing(canvas: Canvas, x: float, radius: float) -> float:
    """Draw a ball bearing, cut open, on both sides of the shaft. Return how far down it reaches."""
    for side in (-1, 1):
        near, far = side * radius, side * (radius + 9)
        canvas.fill(
            Rect.around([(x - 5.5, near), (x + 5.5, far)]).corners, tint=0.04, pen=THIN, part="bearing"
        )
        canvas.fill(dot(3.3, (x, (near + far) / 2)), tint=0.45, pen=THIN)
        seat = Rect.around([(x - 9, far), (x + 9, far + side * 5)])
        hatch(canvas, seat.corners, step=4)
        canvas.stroke([(x - 9, far), (x + 9, far)], pen=OUTLINE)
        canvas.reserve(seat)
    return radius + 14


def draw_spring(canvas: Canvas, start: Point, direction: Point) -> Point:
    """Draw a spiral from the shaft to the ground, and return its centre."""
    across = (-direction[1], direction[0])
    centre = along(start, direction, 20)
    turns, steps = 2.5, 70
    spiral = []
    for n in range(steps + 1):
        angle, radius = 2 * math.pi * turns * n / steps, 2 + 13 * n / steps
        on_axis = along(centre, direction, -radius * math.cos(angle))
        spiral.append(along(on_axis, across, radius * math.sin(angle)))
    anchor = along(start, direction, _SPRING_LENGTH)
    canvas.stroke([start, *spiral, anchor], pen=OUTLINE, part="spring")
    face = [along(anchor, across, -17), along(anchor, across, 17)]
    ground(canvas, Rect.around([*face, along(face[0], direction, 9)]), face)
    return centre


def draw_stop(canvas: Canvas, x: float, radius: float) -> Point:
    """Draw an arm under the shaft, whose tip swings towards a fixed block. Return the block's centre."""
    top = radius + 22
    canvas.fill(Rect(x - 3, radius, x + 3, top + 9).corners, tint=0.35, pen=OUTLINE, part="stop")
    face = [(x - 11, top), (x - 6, top), (x - 6, top + 12), (x + 6, top + 12), (x + 6, top), (x + 11, top)]
    for block in (Rect(x - 14, top, x - 6, top + 20), Rect(x + 6, top, x + 14, top + 20)):
        ground(canvas, block, [])
    ground(canvas, Rect(x - 6, top + 12, x + 6, top + 20), face)
    return x, top + 10


def draw_pin(canvas: Canvas, x: float, radius: float) -> Point:
    """Draw a cross pin, and return its top."""
    canvas.fill(Rect(x - 3, -radius - 7, x + 3, radius + 7).corners, tint=0.55, pen=OUTLINE, part="pin")
    return x, -radius - 7
