"""The shear stress along a radius of a member that yields: under its load, on unloading, and afterwards."""

import re
from collections.abc import Sequence
from itertools import pairwise
from typing import NamedTuple

from grader.mechanics.arrays import array
from grader.mechanics.members import Member
from grader.mechanics.plasticity import yield_stress
from grader.mechanics.results import result
from grader.mechanics.solver import Solution
from grader.quantities.units import Unit
from grader.render.figures.drawing.canvas import CENTRE, DOTTED, HIDDEN, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow
from grader.render.figures.drawing.points import between, circle
from grader.render.figures.drawing.readings import Printed, reading_with_unit
from grader.render.figures.drawing.text import SMALL, Label, Run, translator, words

_RADIUS = 50.0
_AT_YIELD = 46.0  # the length of the yield stress's arrow


class _Plot(NamedTuple):
    """A stress that is linear between its `corners`: each a share of the outer radius and a stress in SI."""

    title: str
    corners: Sequence[tuple[float, float]]
    core: float | None = None  # the share of the radius beyond which the section is shaded as plastic
    enlarged: bool = False  # it has a scale of its own, since its stresses may be small


def stresses_past_yield(
    solution: Solution, name: str, units: tuple[Unit, Unit], locale: str, printed: Printed, *, unloaded: bool
) -> str:
    """Draw the elastic core with the stress under the load. `units` are those of stresses and of lengths."""
    _ = translator(locale)
    member = solution.model.members[name]
    outer, bore = float(member.section.start.outer_radius[0]), _bore(member)
    core = float(result(solution, "core_radius", name)[0])
    shares = sorted({bore, max(core / outer, bore), 1.0})

    def along_radius(kind: str) -> list[tuple[float, float]]:
        return [(s, float(result(solution, kind, name, array(s * outer))[0])) for s in shares]

    loaded = along_radius("tau")
    plots = [_Plot(_("Under the load"), loaded, core / outer)]
    if unloaded:
        left = along_radius("residual_stress")
        change = [(s, after - before) for (s, before), (_s, after) in zip(loaded, left, strict=True)]
        plots += [
            _Plot(_("Elastic unloading"), [change[0], change[-1]]),
            _Plot(_("Residual stress (own scale)"), left, enlarged=True),
        ]
    note = _("The whole section has yielded.")
    if core / outer > bore * (1 + 1e-9):
        note = _("The shaded ring has yielded. The elastic core has a radius of {radius}.")
    return _figure(
        member,
        plots,
        note.format(radius=reading_with_unit(core, units[1], locale, printed)),
        units[0],
        locale,
        printed,
    )


def stresses_at_the_limits(member: Member, unit: Unit, locale: str) -> str:
    """Draw the stress under the yield torque and under the plastic torque."""
    _ = translator(locale)
    bore, stress = _bore(member), float(yield_stress(member)[0])
    plots = [
        _Plot(_("At first yield"), [(bore, bore * stress), (1.0, stress)]),
        _Plot(_("Fully plastic"), [(bore, stress), (1.0, stress)], bore),
    ]
    return _figure(member, plots, "", unit, locale)


def _bore(member: Member) -> float:
    return float((member.section.start.inner_radius / member.section.start.outer_radius)[0])


def _figure(
    member: Member, plots: Sequence[_Plot], note: str, unit: Unit, locale: str, printed: Printed = ()
) -> str:
    _ = translator(locale)
    zoom = 1.5 if len(plots) == 1 else 1.0  # a lone plot has the room of three
    scale, bore = zoom * _AT_YIELD / float(yield_stress(member)[0]), _bore(member)
    canvas, described = Canvas(), []
    reach = max(_RADIUS, *(-stress * scale for plot in plots for _share, stress in plot.corners))
    for plot in plots:
        texts = [
            reading_with_unit(stress, unit, locale, printed) if stress else "0"
            for _share, stress in plot.corners
        ]
        own = (
            0.8 * _AT_YIELD / max(abs(stress) for _share, stress in plot.corners) if plot.enlarged else scale
        )
        panel = _panel(plot, [text.replace("-", "−") for text in texts], bore, own, zoom * _RADIUS)
        if len(plots) > 1:
            panel.write(Spot(words(plot.title), 0, reach + 12, down=0))
        canvas.paste(panel, canvas.bounds.right + 16 - panel.bounds.left if canvas.boxes else 0, 0)
        pattern = _("{title}, from the inside outwards: {stresses}.")
        described.append(pattern.format(title=plot.title, stresses="; ".join(texts)))
    if note:
        box = canvas.bounds
        sentences = Label(tuple((Run(each),) for each in re.split(r"(?<=\.) ", note)), SMALL)
        middle = (box.left + box.right) / 2 if len(plots) > 1 else 0
        canvas.write(Spot(sentences, middle, box.bottom + 6, down=0))
    return canvas.svg(_("Shear stress distribution"), " ".join([*described, note]).strip(), locale)


def _panel(plot: _Plot, texts: Sequence[str], bore: float, scale: float, radius: float) -> Canvas:
    """The stress is drawn on the radius that points right, and upwards in the sense of the load's."""
    canvas = Canvas()
    rims = [circle(share * radius) for share in (1, bore) if share]
    canvas.fill(*rims, tint=0.06, pen=OUTLINE, solid=False, part="section")
    if plot.core is not None:
        edge = [circle(plot.core * radius)] if plot.core else []
        canvas.fill(rims[0], *edge, tint=0.22, solid=False, part="section")
        canvas.stroke(*edge, pen=HIDDEN, closed=True)
    canvas.stroke([(-radius - 5, 0), (radius + 5, 0)], [(0, -radius - 5), (0, radius + 5)], pen=CENTRE)
    tips = [(share * radius, -stress * scale) for share, stress in plot.corners]
    canvas.stroke([(tips[0][0], 0), *tips, (radius, 0)], pen=OUTLINE, part="stress")
    for (x, y), (next_x, next_y) in pairwise(tips):
        count = max(1, round((next_x - x) / 8))
        for at in (x + (next_x - x) * n / count for n in range(count + 1)):
            if next_x > x and abs(height := between((x, next_x), (y, next_y), at)) > 6:
                arrow(canvas, (at, 0), (at, height), size=5, part="stress")
    shown = {text: tip for text, tip in zip(texts, tips, strict=True) if text != "0"}
    level = None
    for text, (x, y) in sorted(shown.items(), key=lambda each: each[1][1]):
        level = y if level is None else max(y, level + 15)
        canvas.stroke([(x, y), (radius + 8, level)], pen=DOTTED)
        canvas.write(Spot(words(text), radius + 10, level, 0))
    return canvas
