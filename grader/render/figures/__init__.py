"""Figures drawn from the model, each one self-contained SVG with its alt text.

The ink is `currentColor`, and there are no styles, scripts, ids or references, so a figure works inline
under a strict content security policy, on a light or a dark page, any number of times.
"""

from collections.abc import Sequence

from grader.marking.keys import Segment
from grader.problems.solving.calculation import Calculation
from grader.problems.variants.instance import Instance
from grader.render.figures.coils.springs import describe_springs, spring_views
from grader.render.figures.content.posed import BareModel, PosedProblem
from grader.render.figures.content.subject import Subject
from grader.render.figures.description import describe
from grader.render.figures.diagrams.along_shaft import rotation_diagram, torque_diagram
from grader.render.figures.diagrams.answer_axes import blank_axes, drawn_diagram
from grader.render.figures.diagrams.mohr import StressSymbols, mohr_diagram
from grader.render.figures.diagrams.past_yield import stresses_at_the_limits, stresses_past_yield
from grader.render.figures.diagrams.stress_distribution import stress_distribution
from grader.render.figures.drawing.canvas import Canvas, Spot, alt_text, standalone
from grader.render.figures.drawing.text import words
from grader.render.figures.fittings.fillets import chart_reading
from grader.render.figures.shaft.elevation import elevation
from grader.render.figures.shaft.free_bodies import free_bodies
from grader.render.figures.shaft.sheet import sheet

__all__ = [
    "StressSymbols",
    "alt_text",
    "chart_reading",
    "diagram_axes",
    "drawn_diagram",
    "free_bodies",
    "model_figure",
    "mohr_diagram",
    "problem_figure",
    "rotation_diagram",
    "standalone",
    "stress_distribution",
    "stresses_at_the_limits",
    "stresses_past_yield",
    "torque_diagram",
]


def problem_figure(instance: Instance, locale: str) -> str:
    """Draw the shaft and its sections as a student may see them. A problem with no model gets ""."""
    return _figure(PosedProblem(instance, locale)) if instance.problem.physics.template else ""


def diagram_axes(instance: Instance, segments: Sequence[Segment], unit: str, locale: str) -> str:
    """Draw blank axes under the shaft, which is a plain bar unless it lies level and by itself."""
    subject = PosedProblem(instance, locale)
    canvas, rows = elevation(subject)
    is_level = len(rows) == 1 and not subject.scene.buried
    return blank_axes((canvas, rows[0]) if is_level else None, segments, unit, locale)


def model_figure(calculation: Calculation, locale: str) -> str:
    """Draw a bare model with every value labelled, its unknowns too, ready to be saved as a file."""
    return standalone(_figure(BareModel(calculation, locale)))


def _figure(subject: Subject) -> str:
    _ = subject.gettext
    if subject.model.coils:
        return _with_springs(subject)
    canvas, rows = sheet(subject)
    title = _("Geared shafts") if subject.model.gears else _("Shaft in torsion")
    if subject.scene.sections_only:
        title = _("Cross-section")
    return canvas.svg(title, describe(subject, rows), subject.locale)


def _with_springs(subject: Subject) -> str:
    """Draw the springs, under the shaft if the model has one."""
    _ = subject.gettext
    canvas, rows = sheet(subject) if subject.model.members else (Canvas(), [])
    springs = Canvas()
    for view in spring_views(subject):
        springs.paste(view, springs.bounds.right + 26 - view.bounds.left if springs.boxes else 0, 0)
    springs.write(Spot(words(_("Not to scale")), springs.bounds.right, springs.bounds.bottom + 4, 1, 0))
    if rows:
        canvas.add_below([springs], springs.bounds.width)
    title = _("Helical spring") if len(subject.model.coils) == 1 else _("Helical springs")
    sentences = [describe(subject, rows)] if rows else []
    return (canvas if rows else springs).svg(
        title, " ".join([*sentences, *describe_springs(subject)]), subject.locale
    )
