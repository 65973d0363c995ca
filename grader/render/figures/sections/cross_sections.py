"""Dimensioned cross-sections, one for each different section that is not a plain round bar."""

import math
from collections.abc import Sequence
from dataclasses import replace
from itertools import cycle

from grader.mechanics.members import Member
from grader.render.figures.content.layout import is_hollow, name_by_nodes
from grader.render.figures.content.measures import Face, flat_size, round_sizes, size_place
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, FAINT, HIDDEN, OUTLINE, Canvas
from grader.render.figures.drawing.drafting import arrow, beyond, callout, dimension_line, radiating
from grader.render.figures.drawing.geometry import DOWN, LEFT, ORIGIN, RIGHT, UP, Point, Polyline, Rect
from grader.render.figures.drawing.points import along, arc, circle, heading, polar
from grader.render.figures.drawing.text import FONT_SIZE, Label, phrase, words
from grader.render.figures.sections import schematics
from grader.render.figures.shapes.outlines import Outline, Span, WallPoint
from grader.render.figures.shapes.table import heights, outline_of, record_of, visible_outline

_MIDLINE = 'stroke-width=".6" stroke-dasharray="4 2.5"'
_OUTWARDS = {"outer": 1, "mean": 0, "inner": -1}
_LARGEST, _SMALLEST = 100.0, 46.0

_View = tuple[tuple[Member, ...], bool]  # members from the outside in, and whether it is taken at their end
_Leader = tuple[tuple[Point, Point], Label]  # where a leader starts and its direction, and its label


def needs_section(subject: Subject, nest: Sequence[Member]) -> bool:
    return not _is_plain_bar(subject, nest) or _tapered(nest) or subject.scene.sections_only


def _is_plain_bar(subject: Subject, nest: Sequence[Member]) -> bool:
    shape = nest[0].section.shape
    is_plain = shape.name == "circle" or shape.family == "given"
    return len(nest) == 1 and is_plain and nest[0].name not in subject.scene.radii


def section_views(subject: Subject, nests: Sequence[tuple[Member, ...]]) -> list[Canvas]:
    """Draw one view of each different section. A nest is a member and those inside it, if any."""
    _ = subject.gettext
    cuts: dict[object, list[_View]] = {}
    cut_nests = [nest for nest in nests if needs_section(subject, nest)]
    for nest in cut_nests:
        cuts.setdefault(_identity(subject, nest, False), []).append((nest, False))
        if _tapered(nest):
            cuts.setdefault(_identity(subject, nest, True), []).append((nest, True))
    extents = _extents([same[0] for same in cuts.values()])
    largest, views = _LARGEST, []
    if subject.scene.sections_only:
        largest *= 1.3
    elif any("t.left" in nest[0].section.sizes for nest in cut_nests):
        largest *= 1.12  # two labels stand inside a box of four thicknesses
    elif any(nest[0].section.shape.name == "cells" for nest in cut_nests):
        largest *= 1.4  # and some may inside a trapezoid, which has less room
    elif all(_is_plain_bar(subject, nest) for nest in cut_nests):
        largest *= 0.6
    for same, extent in zip(cuts.values(), extents, strict=True):
        nest, at_end = same[0]
        if extent:
            drawn = max(largest * extent / max(extents), _SMALLEST * (largest / _LARGEST) * len(nest))
            if record_of(nest[0]).diameters:
                view = _round_view(subject, nest, at_end, drawn / extent)
            else:
                view = _flat_view(subject, nest[0], at_end, drawn / extent)
        else:
            view = schematics.section_view(subject, nest[0], at_end)
        where = ", ".join(dict.fromkeys(_where(subject, *cut) for cut in same))
        pattern = _("Section of segments {member}") if len(same) > 1 else _("Section of segment {member}")
        if _tapered(nest):
            pattern = _("Section at {node}")
        elif len(same) == len(nests):
            is_one_of_two = subject.compared and is_hollow(subject.model)
            pattern = _("Section of the hollow shaft") if is_one_of_two else _("Cross-section")
        caption = phrase(pattern, node=where, member=where)
        view.caption(caption if extent else caption.over(phrase(_("(schematic: the outline is not given)"))))
        views.append(view)
    return views


def _paint(canvas: Canvas, drawn: Outline, tint: float = 0.2) -> None:
    canvas.fill(*drawn.loops, tint=tint, pen=OUTLINE, solid=False, part="section")
    # Labels may stand in a hole or between flanges, but never on the material.
    if not drawn.midlines:
        canvas.reserve(drawn.box)


def member_title(subject: Subject, member: Member) -> str:
    """Name a member. A problem's own names are in one language, so there it is named by its nodes."""
    return member.name if subject.names_members else name_by_nodes(member)


def _tapered(nest: Sequence[Member]) -> bool:
    return any(member.section.tapered for member in nest)


def _where(subject: Subject, nest: Sequence[Member], at_end: bool) -> str:
    outer = nest[0]
    if _tapered(nest):
        node = outer.end if at_end else outer.start
        shared = sum(node in other.nodes for other in subject.model.members.values()) > len(nest)
        return f"{node} ({member_title(subject, outer)})" if shared else node
    return name_by_nodes(outer) if len(nest) > 1 else member_title(subject, outer)


def _identity(subject: Subject, nest: Sequence[Member], at_end: bool) -> object:
    """Return a key that is the same for views that would look the same."""
    key: list[object] = [_tapered(nest)]
    for member in nest:
        shape, tag = member.section.shape, subject.tag(member) if len(nest) > 1 else None
        places = {size: size_place(subject, member, size, at_end) for size in member.section.sizes}
        sizes = [(size, subject.slots[place].expression) for size, place in places.items()]
        marks = subject.scene.radii.get(member.name, ())
        key.append((shape.name, str(getattr(shape, "walls", "")), tag, *sizes, *marks))
    return tuple(key)


def _extents(cuts: Sequence[_View]) -> list[float]:
    """Return the size by which each view is scaled, or 0 if it has no outline. Width counts for less."""
    outlines = [outline_of(nest[0], at_end) for nest, at_end in cuts]
    # A box of several thicknesses needs more room, since some of its labels stand inside it.
    wide = 1.9 if any(each and each.spans and len(each.thicknesses) > 1 for each in outlines) else 1.2
    return [max(each.box.width / wide, each.box.height) if each else 0.0 for each in outlines]


def _flat_view(subject: Subject, member: Member, at_end: bool, scale: float) -> Canvas:
    canvas = Canvas()
    drawn = visible_outline(member, at_end, scale)
    _paint(canvas, drawn)
    spans, faces = [], set()
    for span in drawn.spans:
        face, label = flat_size(subject, member, span.size, at_end)
        if label:
            out, past = heading(span.a, span.b), [_OUTWARDS[face] * wall for wall in span.walls or (0, 0)]
            a, b = along(span.a, out, -past[0]), along(span.b, out, past[1])
            spans.append((span._replace(a=a, b=b), label))
            if span.walls is None or any(span.walls):
                faces.add(face)
    face, radius = flat_size(subject, member, "r", at_end) if drawn.radius else ("outer", None)
    if "mean" in (*faces, face):
        canvas.stroke(*drawn.midlines, pen=_MIDLINE)
    leaders, dimensioned = [], replace(drawn, spans=[span for span, _ in spans])
    if drawn.radius and radius:
        leaders.append((_radius(canvas, *drawn.radius, face), radius))
    thicknesses = {size: flat_size(subject, member, size, at_end)[1] for size in drawn.thicknesses}
    if member.section.shape.name == "cells" and len(set(thicknesses.values())) == 1:
        thicknesses = dict([next(iter(thicknesses.items()))])  # one label serves for all the walls
    for size, label in thicknesses.items():
        if label:
            crossing = drawn.thicknesses[size]
            leaders.append((_thickness(canvas, _roomier(canvas, crossing, label, dimensioned)), label))
    _dimension(canvas, drawn.loops[0], spans, leaders)
    return canvas


def _round_view(subject: Subject, nest: Sequence[Member], at_end: bool, scale: float) -> Canvas:
    canvas = Canvas()
    spans: list[tuple[Span, Label]] = []
    leaders: list[_Leader] = []
    tags: list[tuple[float, Label]] = []
    sides, angles = cycle((DOWN, UP, LEFT, RIGHT)), cycle((40, 140, 320, 220, 20, 160))
    room, bore, seen = math.inf, math.inf, set()
    for depth, member in enumerate(nest):
        true_outer, true_inner = heights(member, at_end)
        outer = room if math.isclose(true_outer, bore, rel_tol=1e-3) else min(true_outer * scale, room - 5)
        outer = max(outer, 8)
        inner = max(min(max(true_inner * scale, 6), outer - 7), outer / 8) if true_inner else 0.0
        room, bore = inner, true_inner
        thin = {"d_mean": (outer + inner) / 2, "t": (outer - inner) / 2}
        if outline := record_of(member).outline:
            pixels = {"d": outer, "d_outer": outer, "d_inner": inner, **thin}
            _paint(canvas, outline(pixels), 0.38 if depth % 2 else 0.2)
        radii = {"outer": outer / 2, "mean": (outer + inner) / 4, "inner": inner / 2}
        for (kind, face), label in round_sizes(subject, member, at_end).items():
            r = radii[face]
            if (identity := (kind, round(r, 1), label.lines[0][-1])) in seen:
                continue
            seen.add(identity)
            if face == "mean" and kind != "wall":
                canvas.stroke(arc(r, -176, 176), pen=_MIDLINE)
            if kind == "diameter":
                side = next(sides)
                across = (abs(side[1]), abs(side[0]))
                spans.append((Span("", along(ORIGIN, across, -r), along(ORIGIN, across, r), side), label))
                continue
            angle = next(angles)
            wall = WallPoint(polar(r, angle), polar(1, angle), thin["t"])
            anchor = _thickness(canvas, wall) if kind == "wall" else _radius(canvas, ORIGIN, wall, "mean")
            leaders.append((anchor, label))
        for mark in subject.scene.radii.get(member.name, ()):
            r = max(inner / 2 + mark.share * (outer - inner) / 2, 9)
            if mark.is_core:
                canvas.fill(circle(r), tint=0.25, part="core")
                tags.append((r * 0.7, words(subject.gettext("core"), FONT_SIZE)))
            canvas.stroke(circle(r), pen=HIDDEN, closed=True, part="radius")
            if mark.has_yielded_beyond:
                canvas.fill(circle(outer / 2), circle(r), tint=0.25, solid=False, part="layer")
                tags.append(((r + outer / 2) / 2, words(subject.gettext("plastic layer"), FONT_SIZE, 14)))
            if mark.label and mark.is_depth:
                angle = 180 - next(angles)
                layer = WallPoint(polar((r + outer / 2) / 2, angle), polar(1, angle), outer / 2 - r)
                leaders.append((_thickness(canvas, layer), mark.label))
            elif mark.label:
                angle = 180 - next(angles)
                beyond_it = WallPoint(
                    polar(r, angle), polar(1, angle), heights(nest[0], at_end)[0] * scale / 2 - r
                )
                leaders.append((_radius(canvas, ORIGIN, beyond_it, "mean"), mark.label))
        if member.section.shape.name == "slit_tube":
            canvas.stroke([(-outer / 2 - 2, 0), (-outer / 2 - 12, 0)])
            leaders.append((((-outer / 2 - 12, 0), LEFT), words(subject.gettext("slit"), FONT_SIZE)))
        if len(nest) > 1 and (tag := subject.tag(member)):
            tags.append((radii["mean"], tag))
    reach = heights(nest[0], at_end)[0] * scale / 2
    box = Rect(-reach, -reach, reach, reach)
    canvas.reserve(box.grown(-reach * 0.2))
    canvas.stroke([(-4, 0), (4, 0)], [(0, -4), (0, 4)], pen=CENTRE)
    _dimension(canvas, box.corners, spans, leaders)
    for (r, tag), sign in zip(tags, cycle((1, -1))):
        # By turns above and below the axis, so that two tags never read as one.
        ways = [polar(1, sign * angle) for angle in (22, 32, 158, 148)]
        callout(canvas, tag, [(along(ORIGIN, way, r), way) for way in ways], least=reach - r + 14, dot=True)
    return canvas


def _roomier(canvas: Canvas, wall: WallPoint, label: Label, drawn: Outline) -> WallPoint:
    """Label a wall from within if it has a dimension line outside it and there is room."""
    taken = len(drawn.loops) == 2 and any(span.side == wall.outward for span in drawn.spans)
    inward = (-wall.outward[0], -wall.outward[1])
    spot = beyond(label.stacked if inward[0] else label, along(wall.point, inward, wall.t / 2 + 12), inward)
    return wall._replace(outward=inward) if taken and canvas.is_free(spot.box) else wall


def _thickness(canvas: Canvas, wall: WallPoint) -> tuple[Point, Point]:
    """Draw arrows on both faces of a wall. Return where the label's leader starts, and its direction."""
    for side in (-1, 1):
        face = along(wall.point, wall.outward, side * wall.t / 2)
        arrow(canvas, along(face, wall.outward, side * 12), face)
    return along(wall.point, wall.outward, wall.t / 2 + 12), wall.outward


def _radius(canvas: Canvas, centre: Point, end: WallPoint, face: Face) -> tuple[Point, Point]:
    tip, outside = along(end.point, end.outward, _OUTWARDS[face] * end.t / 2), end.t + 6
    arrow(canvas, centre, tip)
    canvas.stroke([tip, along(end.point, end.outward, outside)])
    x, y = centre
    canvas.stroke([(x - 3, y), (x + 3, y)], [(x, y - 3), (x, y + 3)])
    return along(end.point, end.outward, outside), end.outward


def _dimension(
    canvas: Canvas,
    outline: Polyline,
    spans: Sequence[tuple[Span, Label]],
    leaders: list[_Leader],
) -> None:
    """Draw dimension lines clear of `outline`. All lines come before any label, so that none cuts one."""
    middles = []
    for number, (span, label) in enumerate(spans):
        side = span.side
        level = max(x * side[0] + y * side[1] for x, y in outline) + 16
        level += 14 * sum(other.side == side and not other.size for other, _ in spans[:number])
        a, b = (along(end, side, level - end[0] * side[0] - end[1] * side[1]) for end in (span.a, span.b))
        extensions = ([along(p, side, 2), along(q, side, 3)] for p, q in ((span.a, a), (span.b, b)))
        canvas.stroke(*extensions, pen=FAINT)
        dimension_line(canvas, a, b)
        middles.append((((a[0] + b[0]) / 2, (a[1] + b[1]) / 2), side, label, math.dist(a, b)))
    for middle, side, label, length in middles:
        crowded = sum(other[1] == side for other in middles) > 1
        if crowded and label.width > length:
            label = label.stacked
        spots = [beyond(label, along(middle, side, gap), side) for gap in (2, 4)]
        if side in (UP, DOWN):
            spots += [spots[1]._replace(across=across) for across in (0.8, 0.2, 1, 0)]
        if not canvas.write_first_free(spots):
            callout(canvas, label, [(middle, side), *radiating(middle)], least=10)
    for (point, outward), label in leaders:
        degrees = math.degrees(math.atan2(-outward[1], outward[0]))
        callout(canvas, label, radiating(point, [outward, polar(1, degrees + 45), polar(1, degrees - 45)]))
