"""A variant's derivation, told as a document."""

import logging
import re
from collections.abc import Iterator
from dataclasses import replace

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.parts import PartDerivation, derive
from grader.derivation.working.steps import Stage, Step, StepGraph
from grader.problems.format.definition import PLACEHOLDER
from grader.problems.variants.instance import Instance
from grader.render.language import catalogue
from grader.render.part_names import part_letter
from grader.render.solutions.completeness import missing_from_fitting, missing_from_shape
from grader.render.solutions.diagrams import diagrams
from grader.render.solutions.document import Block, Document, PartSolution, Sentence
from grader.render.solutions.lines import LineWriter
from grader.render.solutions.printed_answers import aims, with_printed_answer
from grader.render.solutions.rounding import Rounding
from grader.render.solutions.wording import Wording

log = logging.getLogger(__name__)


def solution_or_answers(instance: Instance, locale: str) -> Document:
    """The solution for a student, who is left with the answers whatever happens to the working."""
    try:
        return _narrated(instance, locale)
    except Exception:
        log.exception("the worked solution of “%s” failed", instance.problem.title("en"))
        return _answers_only(instance, locale)


def solution_document(instance: Instance, locale: str) -> Document:
    """Any failure to derive or to word the solution is raised, so that `grader bank check` reports it."""
    if template := instance.problem.physics.template:
        missing = [
            cause for each in template.members.values() for cause in missing_from_shape(each.shape.name)
        ]
        missing += [cause for kind, _ in template.skeleton.fittings for cause in missing_from_fitting(kind)]
        if missing:
            raise NotImplementedError("; ".join(dict.fromkeys(missing)))
    return _narrated(instance, locale)


def _narrated(instance: Instance, locale: str) -> Document:
    wording = Wording(instance.problem, locale)
    _, derivation = wording.gettext, derive(instance, wording.notation.authors_symbols())
    graph, parts = derivation.graph, list(derivation.parts.values())
    wanted = {
        result: aim
        for part_id, part in derivation.parts.items()
        for result, aim in aims(instance.problem.parts[part_id], part).items()
    }
    rounding = Rounding((step for step in graph.written if isinstance(step, Quantity)), wanted)
    also_in = {
        each: part.answer.unit
        for part in parts
        for each in (part.answer.result, *part.answer.plotted)
        if each and each in part.steps
    }
    writer = LineWriter(graph, rounding, wording, also_in)
    data = _data_in_the_order_given(graph, wording)
    first = next((part for part in parts if set(part.steps) & set(data)), None)
    opening = tuple(writer.blocks(data, parts[0].work)) if first is parts[0] else ()

    def blocks(part: PartDerivation) -> Iterator[Block]:
        steps = [step for step in part.steps if step not in data]
        own_data = data if part is first and not opening else []
        body = list(writer.blocks([*own_data, *steps], part.work))
        yield from body
        result = part.answer.result
        if result and result not in steps:
            text = _("This is given:")
            if result in graph.written and result not in data:
                letter = part_letter(instance.problem, graph.written[result])
                text = _("This was found in {part}:").format(part=letter)
            yield from (Sentence(text), writer.recalled(result, part.answer.unit))
        elif part.answer.targets and not body:
            yield Sentence(_("This follows from the working above."))

    drawn = list(diagrams([(part.work, part.steps) for part in parts], wording, rounding))
    document = _answers_only(instance, locale)
    told = list(document.parts)
    for number, part in enumerate(parts):
        if working := tuple(blocks(part)):
            if explanation := instance.problem.parts[told[number].id].explanation:
                working = (Sentence(" ".join(explanation(locale).split())), *working)
            own_diagrams = tuple(figure for after, figure in drawn if after == number)
            told[number] = replace(told[number], blocks=working, figures=own_diagrams, derived=True)
            told[number] = with_printed_answer(told[number], part, rounding, locale)
    return replace(document, opening=opening, parts=tuple(told))


def _answers_only(instance: Instance, locale: str) -> Document:
    problem, _ = instance.problem, catalogue("solutions", locale).gettext
    apology = Sentence(_("This result comes from solving the model numerically. Its working is not shown."))
    parts = (
        PartSolution(
            key,
            part_letter(problem, key),
            re.sub(r",\s*$", ":", part.ask(locale)),  # no options follow it here
            part.key_markdown(instance.expected[key], locale),
            (apology,),
        )
        for key, part in problem.parts.items()
    )
    return Document((), tuple(parts), _("Answer:"))


def _data_in_the_order_given(graph: StepGraph, wording: Wording) -> list[Step]:
    problem, notation = wording.problem, wording.notation
    names = PLACEHOLDER.findall(problem.statement(wording.locale))
    symbols = [notation.given(name) for name in names if name in problem.units]

    def place(step: Step) -> int:
        symbol = notation.latex(step.symbol) if isinstance(step, Quantity) else ""
        return symbols.index(symbol) if symbol in symbols else len(symbols)

    return sorted(
        (step for step in graph.written if graph.records[step].reason.stage == Stage.DATA), key=place
    )
