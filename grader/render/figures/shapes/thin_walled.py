"""The thin-walled shapes: their outlines, their stresses, and last their records."""

import math
from collections.abc import Sequence
from functools import partial

from grader.render.figures.drawing.canvas import HIDDEN, Canvas
from grader.render.figures.drawing.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Point, Polyline
from grader.render.figures.drawing.points import along, arc, heading, polar
from grader.render.figures.drawing.text import words
from grader.render.figures.shapes import outlines, stresses
from grader.render.figures.shapes.outlines import Outline, Sizes, Span, WallPoint, annulus
from grader.render.figures.shapes.record import HOLLOW_ROUND, N_, WIDTH_AND_HEIGHT, ShapeRecord
from grader.render.figures.shapes.stresses import StressedCut

_MOST_SIDES = 48


def thin_diameters(size: Sizes) -> tuple[float, float]:
    return size["d_mean"] + size["t"], max(size["d_mean"] - size["t"], 0.0)


def _offset(midline: Polyline, distances: Sequence[float]) -> list[Point]:
    """Move each edge of an anticlockwise loop outwards by its distance."""
    normals = [(-dy, dx) for dx, dy in map(heading, midline, [*midline[1:], midline[0]])]
    moved = []
    for n, (x, y) in enumerate(midline):
        (ax, ay), (bx, by), u, v = normals[n - 1], normals[n], distances[n - 1], distances[n]
        turn = ax * by - ay * bx
        shift = ((u * by - v * ay) / turn, (v * ax - u * bx) / turn) if abs(turn) > 1e-6 else (bx * v, by * v)
        moved.append((x + shift[0], y + shift[1]))
    return moved


def walled(midline: Polyline, thicknesses: Sequence[float]) -> list[Polyline]:
    return [_offset(midline, [side * t / 2 for t in thicknesses]) for side in (1, -1)]


def box(size: Sizes) -> Outline:
    b, h = size["b"], size["h"]
    t = {side: size.get("t") or size[f"t.{side}"] for side in ("bottom", "right", "top", "left")}
    corners = outlines.rectangle_corners(-b / 2, b / 2, h)
    walls = {
        "top": WallPoint((-b * 0.05, -h / 2), UP, t["top"]),
        "right": WallPoint((b / 2, 0), RIGHT, t["right"]),
        "bottom": WallPoint((b * 0.08, h / 2), DOWN, t["bottom"]),
        "left": WallPoint((-b / 2, -h * 0.14), LEFT, t["left"]),
    }
    spans = outlines.width_and_height(
        corners, (t["left"] / 2, t["right"] / 2), (t["top"] / 2, t["bottom"] / 2)
    )
    thicknesses = {"t": walls["top"]} if "t" in size else {f"t.{side}": wall for side, wall in walls.items()}
    return Outline(walled(corners, list(t.values())), spans, [[*corners, corners[0]]], thicknesses, walls)


def polygon(size: Sizes) -> Outline:
    n, t = max(3, round(size["sides"])), size["t"]
    radius = size["side"] / 2 / math.sin(math.pi / n)
    n = min(n, _MOST_SIDES)
    corners = outlines.regular_corners(n, radius)
    outward = polar(1, 270 + 360 * max(1, round(n / 3)) / n)
    wall = WallPoint(along(ORIGIN, outward, radius * math.cos(math.pi / n)), outward, t)
    past = t / 2 * math.tan(math.pi / n)
    spans = [Span("side", corners[0], corners[1], DOWN, (past, past))]
    return Outline(walled(corners, [t] * n), spans, [[*corners, corners[0]]], {"t": wall}, {"wall": wall})


def stadium(size: Sizes) -> Outline:
    half, r, t = size["b"] / 2, size["r"], size["t"]
    midline = arc(r, -90, 90, (half, 0)) + arc(r, 90, 270, (-half, 0))
    wall = WallPoint((-half / 2, -r), UP, t)
    loops, spans = walled(midline, [t] * len(midline)), [Span("b", (-half, r), (half, r), DOWN)]
    radius = (half, 0), WallPoint(polar(r, 35, (half, 0)), polar(1, 35), t)
    return Outline(loops, spans, [[*midline, midline[0]]], {"t": wall}, {"wall": wall}, radius)


def half_round(size: Sizes) -> Outline:
    r, curved, flat = size["r"], size["t_arc"], size["t_flat"]
    centre = (0.0, r / 2)
    inner = max(r - curved / 2, flat * 0.6)
    rise = math.degrees(math.asin(flat / 2 / inner))
    drop = math.degrees(math.asin(min(1.0, flat / (2 * r + curved))))
    midline = arc(r, 0, 180, centre)
    walls = {
        "arc": WallPoint(polar(r, 130, centre), polar(1, 130), curved),
        "flat": WallPoint((-r * 0.3, r / 2), DOWN, flat),
    }
    loops = [arc(r + curved / 2, -drop, 180 + drop, centre), arc(inner, rise, 180 - rise, centre)]
    thicknesses = {"t_arc": walls["arc"], "t_flat": walls["flat"]}
    radius = centre, WallPoint(polar(r, 50, centre), polar(1, 50), curved)
    return Outline(loops, (), [[*midline, midline[0]]], thicknesses, walls, radius)


def two_cell_box(size: Sizes) -> Outline:
    h, t, web = size["h"], size["t"], size["t_web"]
    right = (size["b_left"] + size["b_right"]) / 2
    left, middle = -right, size["b_left"] - right
    whole = outlines.rectangle_corners(left, right, h)
    walls = {
        "left": WallPoint(((left + middle) / 2, -h / 2), UP, t),
        "right": WallPoint((right, 0), RIGHT, t),
        "web": WallPoint((middle, -h * 0.3), RIGHT, web),
    }
    outside = walled(whole, [t] * 4)[0]
    left_hole = walled(outlines.rectangle_corners(left, middle, h), [t, web, t, t])[1]
    right_hole = walled(outlines.rectangle_corners(middle, right, h), [t, t, t, web])[1]
    spans = [
        Span("b_left", whole[0], (middle, h / 2), DOWN),
        Span("b_right", (middle, h / 2), whole[1], DOWN),
        Span("h", whole[3], whole[0], LEFT, (t / 2, t / 2)),
    ]
    midlines = [[*whole, whole[0]], [(middle, h / 2), (middle, -h / 2)]]
    thicknesses = {"t": walls["left"], "t_web": walls["web"]}
    return Outline([outside, left_hole, right_hole], spans, midlines, thicknesses, walls)


def flanged(size: Sizes, *, centred: bool = False) -> Outline:
    b, h, flange, web = size["b"] / 2, size["h"] / 2, size["t_flange"] / 2, size["t_web"] / 2
    x = 0.0 if centred else -b
    side = [(b, -h - flange), (b, flange - h), (x + web, flange - h)]
    side += [(px, -py) for px, py in reversed(side)]
    back = [(-px, -py) for px, py in side] if centred else [(x - web, h + flange), (x - web, -h - flange)]
    walls = {"flange": WallPoint((b * 0.6, -h), UP, 2 * flange), "web": WallPoint((x, 0), RIGHT, 2 * web)}
    spans = outlines.width_and_height(
        outlines.rectangle_corners(-b, b, size["h"]), (0.0 if centred else web, 0.0), (flange, flange)
    )
    midlines = [[(-b, -h), (b, -h)], [(x, -h), (x, h)], [(-b, h), (b, h)]]
    return Outline([side + back], spans, midlines, {f"t_{n}": wall for n, wall in walls.items()}, walls)


def angle(size: Sizes) -> Outline:
    b, h, t = size["b"] / 2, size["h"] / 2, size["t"] / 2
    wall = WallPoint((-b, -h * 0.4), RIGHT, 2 * t)
    loop = [(-b - t, -h), (t - b, -h), (t - b, h - t), (b, h - t), (b, h + t), (-b - t, h + t)]
    spans = outlines.width_and_height(outlines.rectangle_corners(-b, b, size["h"]), (t, 0.0), (0.0, t))
    return Outline([loop], spans, [[(-b, -h), (-b, h), (b, h)]], {"t": wall}, {"wall": wall})


def flange_edges(size: Sizes) -> list[float]:
    inner = min(1 - 2 * size["t_flange"] / (size["h"] + size["t_flange"]), 0.86)
    return [-inner, inner]


def _label_walls(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    labels = {name: cut.label(cut.wall(name)) for name in drawn.walls}
    for name, wall in drawn.walls.items():
        label = labels[name]
        if name == "web" and len(drawn.loops) > 2:  # its leader crosses another wall
            label = words(cut.gettext("web")).over(label)
        stresses.label_outside(canvas, label, along(wall.point, wall.outward, wall.t / 2), wall.outward)
        if len(set(labels.values())) == 1:
            return ""  # one label serves for all the walls
    return " " + "; ".join(label.plain for label in labels.values()) + "."


def closed_walls(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    _ = cut.gettext
    stresses.draw_flow(canvas, drawn.midlines[0], cut.sense)
    if len(drawn.midlines) > 1:
        left, right = (cut.wall(name) for name in ("left", "right"))
        if not math.isclose(left, right, rel_tol=1e-9):
            # The web carries the difference, in the sense of the cell with the larger flow.
            stresses.draw_flow(canvas, drawn.midlines[1], cut.sense * (1 if left > right else -1))
    return _("It runs around the walls, and is uniform across each.") + _label_walls(canvas, cut, drawn)


def open_walls(canvas: Canvas, cut: StressedCut, drawn: Outline) -> str:
    _ = cut.gettext
    walls = _label_walls(canvas, cut, drawn)
    stresses.draw_wall_detail(canvas, cut, max(box.right for box in canvas.boxes if box.bottom > -45) + 46, 0)
    return _("It reverses linearly across each wall, and is largest at the faces of the thickest.") + walls


_WALL = {"t": N_("wall thickness")}
_FLANGED = {**WIDTH_AND_HEIGHT, "t_flange": N_("flange thickness"), "t_web": N_("web thickness")}
_BOX_WALLS = {
    "t.top": N_("top wall thickness"),
    "t.bottom": N_("bottom wall thickness"),
    "t.left": N_("left wall thickness"),
    "t.right": N_("right wall thickness"),
}
_TWO_CELLS = {"b_left": N_("width of the left cell"), "b_right": N_("width of the right cell")}
_LISTED_WALLS = {"length": N_("length of wall {name}"), "t": N_("thickness of wall {name}")}

RECORDS = {
    "thin_tube": ShapeRecord(
        N_("thin-walled circular section"),
        HOLLOW_ROUND,
        lambda size: annulus(*thin_diameters(size), thin=True),
        closed_walls,
        diameters=thin_diameters,
        curved=True,
    ),
    "slit_tube": ShapeRecord(
        N_("thin-walled circular section, slit along its length"),
        HOLLOW_ROUND,
        lambda size: annulus(*thin_diameters(size), slit=True),
        open_walls,
        diameters=thin_diameters,
        curved=True,
        edges=lambda size: [-0.05, 0.05],
    ),
    "box": ShapeRecord(
        N_("thin-walled rectangular box section"),
        {**WIDTH_AND_HEIGHT, **_WALL, **_BOX_WALLS},
        box,
        closed_walls,
    ),
    "polygon": ShapeRecord(
        N_("thin-walled regular polygonal section"),
        {"sides": N_("{count} sides"), "side": N_("side"), **_WALL},
        polygon,
        closed_walls,
        visible_sizes=partial(outlines.visible_sizes, shortest=2, thickest=30),
    ),
    "stadium": ShapeRecord(
        N_("thin-walled section of two flats joined by semicircles"),
        {"b": N_("width"), "r": N_("radius"), **_WALL},
        stadium,
        closed_walls,
        curved=True,
    ),
    "half_round": ShapeRecord(
        N_("thin-walled semicircular section, closed by a flat"),
        {"r": N_("radius"), "t_arc": N_("arc thickness"), "t_flat": N_("flat thickness")},
        half_round,
        closed_walls,
        curved=True,
    ),
    "two_cell_box": ShapeRecord(
        N_("thin-walled box section of two cells"),
        {**_TWO_CELLS, "h": N_("height"), **_WALL, "t_web": N_("web thickness")},
        two_cell_box,
        closed_walls,
    ),
    "channel": ShapeRecord(
        N_("channel section"),
        _FLANGED,
        flanged,
        open_walls,
        edges=flange_edges,
        edge_pen=HIDDEN,
    ),
    "i_beam": ShapeRecord(
        N_("I section"),
        _FLANGED,
        partial(flanged, centred=True),
        open_walls,
        edges=flange_edges,
    ),
    "angle": ShapeRecord(
        N_("angle section"),
        {**WIDTH_AND_HEIGHT, **_WALL},
        angle,
        open_walls,
        edges=lambda size: [min(1 - 2 * size["t"] / size["h"], 0.86)],
        edge_pen=HIDDEN,
    ),
    "cells": ShapeRecord(
        N_("thin-walled closed section"), {"areas": N_("area of cell {name}"), **_LISTED_WALLS}
    ),
    "open": ShapeRecord(N_("thin-walled open section"), _LISTED_WALLS),
}
