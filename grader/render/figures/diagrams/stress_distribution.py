"""The diagram of the shear stress over a member's most stressed section."""

import math
from collections.abc import Mapping, Sequence
from functools import partial

from grader.mechanics.members import Member
from grader.mechanics.sections.closed import Cells
from grader.problems.solving.calculation import Calculation
from grader.quantities.printing import format_number
from grader.quantities.units import Unit
from grader.render.figures.content.layout import full_name, name_by_nodes, nest_of
from grader.render.figures.drawing.canvas import CENTRE, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import callout
from grader.render.figures.drawing.geometry import UP, Point, Rect
from grader.render.figures.drawing.points import between, circle
from grader.render.figures.drawing.readings import Printed, reading_with_unit
from grader.render.figures.drawing.symbols import symbol
from grader.render.figures.drawing.text import Label, equation, phrase, translator
from grader.render.figures.sections.schematics import draw_cells, draw_strips, entry, wall_title
from grader.render.figures.shapes.stresses import PEAK_ARROW, StressedCut, draw_fans, draw_wall_detail
from grader.render.figures.shapes.table import outline_of, record_of, visible_outline

_EXTENT = 130.0


def stress_distribution(
    calculation: Calculation,
    member_name: str,
    unit: Unit,
    locale: str,
    printed: Printed = (),
    symbols: Mapping[str, str] | None = None,
) -> str:
    """Draw the cut where the member's stress is largest. Concentric round members are shown together.

    `symbols` has the LaTeX for the largest stress in each of those.
    """
    _ = translator(locale)
    model, torques = calculation.solution.model, calculation.solution.torques
    member = model.members[member_name]
    at = float(member.peak(torques[member_name], lambda profile: 1 / profile.modulus)[0][0])

    def cut_of(each: Member) -> StressedCut:
        torque = float((torques[each.name] - each.load_up_to(at))[0])
        return StressedCut(each, at, each.section.at(at), torque, unit, locale, _, printed)

    cut, nest = cut_of(member), [cut_of(each) for each in nest_of(model, member)]
    record, true = record_of(member), outline_of(member, at)
    name, kind = full_name(model, member, _), _(record.description)
    if true is None:
        canvas, described = _listed(cut)
    elif len(nest) > 1 and all(each.torque and each.member.section.shape.family == "round" for each in nest):
        cut = max(nest, key=lambda each: each.peak)
        canvas, name, kind = Canvas(), name_by_nodes(member), _("concentric round parts")
        described = _concentric(canvas, nest, cut, symbols or {})
    else:
        scale = _EXTENT / max(true.box.width / (2 if len(true.loops) > 2 else 1.5), true.box.height)
        canvas, drawn = Canvas(), visible_outline(member, at, scale, thinnest=8)
        canvas.fill(*drawn.loops, tint=0.13, pen=OUTLINE, solid=False, part="section")
        if cut.torque:
            described = record.draw_stresses(canvas, cut, drawn)
        else:
            canvas.write(Spot(cut.label(0.0), 0, drawn.box.top - 4, down=1))
            described = _("It carries no torque.")
    note = _("(seen from +{x})") if true else _("(schematic: the outline is not given)")
    where = _place(cut, member, name, is_whole=len(model.nodes) == 2).over(phrase(note, x="x"))
    canvas.caption(where)
    peak = cut.label(cut.peak).plain
    summary = _("{section}: {shape}, with {peak}.").format(section=where.plain, shape=kind, peak=peak)
    return canvas.svg(_("Shear stress distribution"), f"{summary} {described}", locale)


def _place(cut: StressedCut, member: Member, name: str, *, is_whole: bool) -> Label:
    """`is_whole` if the shaft has only one segment."""
    _ = cut.gettext
    if not member.section.tapered and member.distributed is None:
        if is_whole and name == name_by_nodes(member):
            return phrase(_("Cross-section"))
        return phrase(_("Section of segment {member}"), member=name)
    if cut.at < 1e-4 or cut.at > 1 - 1e-4:
        pattern = (
            _("Section at {node}")
            if is_whole and name == name_by_nodes(member)
            else _("Section of {member} at {node}")
        )
        return phrase(pattern, member=name, node=member.nodes[round(cut.at)])
    pattern = _("Section of {member}\nat {share} % of the length from {node}")
    share = format_number(100 * cut.at, cut.locale, 3)
    return phrase(pattern.replace("{share}", share), member=name, node=member.start)


def _concentric(
    canvas: Canvas, cuts: Sequence[StressedCut], worst: StressedCut, symbols: Mapping[str, str]
) -> str:
    """Draw all the parts to one scale of stress, so that the jump between materials shows."""
    _ = worst.gettext
    outer = reach = _EXTENT / 2 + 10
    scale, bore = reach / float(cuts[0].profile.outer_radius[0]), math.inf
    canvas.stroke([(-reach - 6, 0), (reach + 6, 0)], [(0, -reach - 6), (0, reach + 6)], pen=CENTRE)
    canvas.reserve(Rect(-reach, -reach, reach, reach).grown(-reach * 0.25))
    marks: list[tuple[Label, Point]] = []
    described = []
    for depth, cut in enumerate(cuts):
        true_outer, true_inner = float(cut.profile.outer_radius[0]), float(cut.profile.inner_radius[0])
        if depth and not math.isclose(true_outer, bore, rel_tol=1e-3):
            outer = max(min(true_outer * scale, outer - 4), outer / 8)
        inner = max(min(true_inner * scale, outer - 9), outer / 8) if true_inner else 0.0
        loops = [circle(r) for r in (outer, inner) if r]
        canvas.fill(*loops, tint=0.24 if depth % 2 else 0.1, pen=OUTLINE, solid=False, part="section")
        least = cut.peak * true_inner / true_outer
        lengths = PEAK_ARROW * least / worst.peak, PEAK_ARROW * cut.peak / worst.peak
        length = partial(between, (inner, outer), lengths)
        tip = draw_fans(canvas, cut, UP, (inner, outer), length)
        labels = worst.label(least), worst.label(cut.peak)
        if latex := symbols.get(cut.member.name):
            peak = reading_with_unit(cut.peak, cut.unit, cut.locale, cut.printed)
            labels = labels[0], equation(symbol("tau", latex), peak)
        marks.append((labels[1], tip))
        if inner:
            marks.append((labels[0], (cut.sense * length(inner), inner)))
        described.append(_("from {least} to {most}").format(least=labels[0].plain, most=labels[1].plain))
        outer, bore = inner, true_inner
    (label, tip), *others = marks
    callout(canvas, label, [((tip[0] / 2, tip[1] - 2), UP)])
    for label, point in others:
        way = (math.copysign(0.94, point[0]), math.copysign(0.34, point[1]) if point[1] > 0 else 0.0)
        callout(canvas, label, [(point, way)], least=reach - abs(point[0]))
    pattern = _("It grows linearly with the radius in each part, from the innermost: {ranges}.")
    return pattern.format(ranges="; ".join(reversed(described)))


def _listed(cut: StressedCut) -> tuple[Canvas, str]:
    shape = cut.member.section.shape
    labels = {name: cut.label(cut.wall(name)) for name in cut.profile.walls}
    described = "; ".join(f"{name}: {label.plain}" for name, label in labels.items()) + "."
    if isinstance(shape, Cells):
        notes = [entry(wall_title(shape, name), label.lines[0]) for name, label in labels.items()]
        return draw_cells(shape, notes), described
    canvas = draw_strips(cut.member, cut.at, [label.lines[0] for label in labels.values()])
    box = canvas.bounds
    if cut.torque:
        draw_wall_detail(canvas, cut, box.right + 44, (box.top + box.bottom) / 2)
    return canvas, described
