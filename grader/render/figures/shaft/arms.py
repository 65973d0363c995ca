"""The arms of levers and couples in the side view, each with its force.

An arm is level and square to the shaft, so it is drawn obliquely: the one that points at the reader runs
down the page, and the one that points away runs up it. A positive torque pushes the near arm down.
"""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from grader.render.figures.content.scene import Couple, DrawnDrive, Lever
from grader.render.figures.drawing.canvas import HEAVY, OUTLINE, Canvas
from grader.render.figures.drawing.drafting import arrow
from grader.render.figures.drawing.geometry import LEFT, RIGHT, Point
from grader.render.figures.drawing.points import circle
from grader.render.figures.drawing.text import Label

_HALF_WIDTH = 3.5
_OVERHANG = 25.0  # how far an arm reaches above or below the shaft
_SLANT = 0.7
_FORCE = 28.0


class Arm(NamedTuple):
    side: int  # 1 towards the reader, and −1 away
    sense: int
    force: Label | None


def arms_of(drives: Sequence[DrawnDrive]) -> list[Arm]:
    """The arms of one couple, or of one or two levers, on the sides that the end view gives them."""
    match drives:
        case [Couple() as couple]:
            return [Arm(side, couple.sense, couple.force) for side in (1, -1)]
        case [Lever() as lever]:
            return [Arm(lever.sense, lever.sense, lever.force)]
        case [Lever() as first, Lever() as second]:
            return [Arm(first.sense, first.sense, first.force), Arm(-first.sense, second.sense, second.force)]
    return []


def draw_arms(
    canvas: Canvas, arms: Sequence[Arm], x: float, radius: float, outward: int
) -> Iterator[tuple[Label, list[tuple[Point, Point]]]]:
    """Draw the arms on the shaft's end, at `x`, which faces `outward`. Yield each label, with its places."""
    # A far arm leans away from the shaft, which would hide it. A lone near one does, to clear a bearing.
    slant = -outward if any(arm.side < 0 for arm in arms) else outward
    canvas.fill(circle(_HALF_WIDTH + 2, (x, 0)), tint=0.75, pen=OUTLINE)
    for arm in arms:
        y = arm.side * (radius + _OVERHANG)
        tip = x + slant * _SLANT * y
        bar = [(x - _HALF_WIDTH, 0), (x + _HALF_WIDTH, 0), (tip + _HALF_WIDTH, y), (tip - _HALF_WIDTH, y)]
        canvas.fill(bar, tint=0.75, pen=OUTLINE, part="side-arm")
        way = arm.side * arm.sense
        start = y if way == arm.side else y - way * _FORCE
        arrow(canvas, (tip, start), (tip, start + way * _FORCE), HEAVY, 11, "side-force")
        if arm.force:
            middle = y + arm.side * _FORCE * 0.6
            sides = (RIGHT, LEFT) if slant * arm.side > 0 else (LEFT, RIGHT)
            yield arm.force, [((tip + 4 * each[0], middle), each) for each in sides]
