"""The chart of K with its reading, and Mohr's circle. Each follows the last part that needs it."""

from collections.abc import Collection, Iterator, Sequence
from contextlib import suppress
from dataclasses import replace

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.response import principal, stresses
from grader.derivation.working.steps import Step, StepGraph, TooLongError
from grader.derivation.working.workspace import Workspace
from grader.mechanics.fittings.fillets import charted_fillets
from grader.mechanics.results import result
from grader.mechanics.results.principal import OF_PURE_SHEAR
from grader.problems.format.physics import words_of
from grader.problems.kinds.charts import READ_FROM_A_CHART
from grader.quantities.tree import Call
from grader.render import figures
from grader.render.figures.drawing.readings import Printed
from grader.render.solutions.document import Figure
from grader.render.solutions.wording import Wording

Parts = Sequence[tuple[Workspace, Sequence[Step]]]


def chart_diagram(parts: Parts, wording: Wording) -> tuple[int, Figure] | None:
    work, _ = parts[0][0], wording.gettext
    numbers = [
        number for number, node in _using(parts, READ_FROM_A_CHART) if node in charted_fillets(work.model)
    ]
    if not numbers:
        return None
    return numbers[-1], Figure(figures.chart_reading(work.model, wording.locale), _("Reading the chart"))


def mohr_diagram(parts: Parts, wording: Wording, printed: Printed) -> tuple[int, Figure] | None:
    work, _ = parts[0][0], wording.gettext
    found = list(_using(parts, OF_PURE_SHEAR))
    radii = {member: result(work.solved.solution, "tau_in_plane", member)[0] for _number, member in found}
    if not any(radii.values()):
        return None
    member = max(radii, key=radii.__getitem__)
    caption = _("Stresses at the critical point, and Mohr's circle")
    if len(work.model.members) > 1:
        caption = _("Stresses at the critical point of {member}, and Mohr's circle")
    element_only = not any(_using(parts, set(OF_PURE_SHEAR) - {"von_mises"}))
    if element_only:
        caption = _("Stresses at the critical point")
        if len(work.model.members) > 1:
            caption = _("Stresses at the critical point of {member}")
    symbols = _symbols(work, wording, member)
    svg = figures.mohr_diagram(
        work.solved, member, work.units.stress, wording.locale, printed, symbols, element_only=element_only
    )
    return found[-1][0], Figure(svg, caption.format(member=wording.notation.mention(member)))


def _symbols(work: Workspace, wording: Wording, member: str) -> figures.StressSymbols:
    """The symbols that the working has for these stresses, so that the figure brings in no others."""
    results = {"normal": principal.normal_stress, "shear": stresses.tau_max, "radius": principal.tau_in_plane}
    # A design works these out in workspaces of its own, so they are worked again here, off the record.
    scratch = replace(work, graph=StepGraph(), memo={}, with_formulas=[], origins={})
    found: dict[str, str] = {}
    with suppress(TooLongError):
        for role, worked in results.items():
            if isinstance(value := worked(scratch, member), Quantity) and value.symbol:
                found[role] = wording.notation.latex(value.symbol)
    return figures.StressSymbols(**found)


def _using(parts: Parts, results: Collection[str]) -> Iterator[tuple[int, str]]:
    """Yield the number of each part that is worked in numbers from one of these results, and its place."""
    problem = parts[0][0].problem
    physics = problem.physics
    for number, (part, (_work, steps)) in enumerate(zip(problem.parts.values(), parts, strict=True)):
        if not steps or not problem.number_part(part.id):
            continue
        uses = {use for node in part.expressions for use in physics.uses(node)}
        if any(use.name in physics.unknowns for use in uses):
            uses |= {use for limit in physics.limits for use in physics.uses(limit.condition)}
        calls = (use for use in uses if isinstance(use, Call) and use.name in results)
        yield from sorted((number, words_of(call)[0] or "") for call in calls)
