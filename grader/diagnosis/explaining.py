"""What a student is told of a wrong answer that no listed slip and no earlier answer explains."""

import logging
from collections.abc import Callable, Mapping
from dataclasses import replace

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.working.steps import TooLongError
from grader.derivation.working.workspace import Workspace
from grader.diagnosis.causes import search
from grader.diagnosis.causes.changes import Cause
from grader.diagnosis.causes.conventions import conventions_behind
from grader.diagnosis.causes.formula_search import explain_formula
from grader.diagnosis.causes.ranking import NEAR, Explanation
from grader.diagnosis.slip_naming import OtherValues
from grader.marking.marks import Mark, Note, NumberReading, verdict_for
from grader.marking.rules import Rules
from grader.problems.kinds import FormulaPart, NumberPart, ValuePart
from grader.problems.variants.instance import Instance

log = logging.getLogger(__name__)

_BY_CONVENTION = 0.002  # how far from a convention's answer rounding on the way may take a number


def with_cause(instance: Instance, part: ValuePart, answer: Mark, rules: Rules, others: OtherValues) -> Mark:
    """Add its cause to a wrong answer, or say that it is close. The score moves only if the rules say so."""
    found = _safely(instance, lambda: CAUSE_FINDERS[part.kind](instance, part, answer, rules, others()))
    answer = _with_explanation(answer, found)
    if found and rules.cause_credit and answer.score < rules.slip_credit:
        answer = replace(answer, verdict=verdict_for(rules.slip_credit), score=rules.slip_credit)
    expected = instance.expected[part.id].value
    if answer.value and expected and not part.stock and not answer.has_note("near"):
        ratio = answer.value / expected
        if abs((ratio if part.is_signed(rules) else abs(ratio)) - 1) <= NEAR:
            answer = replace(answer, notes=(*answer.notes, Note("close", {"explained": bool(found)})))
    return answer


def with_closer_cause(
    instance: Instance, part: ValuePart, answer: Mark, rules: Rules, others: OtherValues
) -> Mark:
    """Add a cause that gives the very digits which the listed slip misses. The slip keeps its credit."""
    found = _safely(instance, lambda: CAUSE_FINDERS[part.kind](instance, part, answer, rules, others()))
    if found is None or found.together:
        return answer
    cause = found.causes[0]
    note = Note("closer_cause", {"cause": cause.to_json()})
    return replace(answer, slips=(*answer.slips, cause.code), notes=(*answer.notes, note))


def step_with_cause(work: Workspace, step: Quantity, answer: Mark) -> Mark:
    """Add its cause to a wrong number that was typed for one step of the working."""
    return _with_explanation(answer, _safely(work.instance, lambda: search.explain_step(work, step, answer)))


def _of_a_number(
    instance: Instance, part: NumberPart, answer: Mark, rules: Rules, others: Mapping[str, float]
) -> Explanation | None:
    if not answer.value or not isinstance(answer.reading, NumberReading):
        return None
    key, typed = part.marking_key(instance.expected[part.id], rules), answer.value
    within = _BY_CONVENTION + answer.reading.precision

    def matches(value: float) -> bool:
        return abs((typed - value if key.signed else abs(typed) - abs(value)) / typed) <= within

    if codes := conventions_behind(instance, part, answer, matches):
        return Explanation(tuple(map(Cause, codes)), together=True)
    return search.explain_number(instance, part, key, answer, others)


def _of_a_formula(instance: Instance, part: FormulaPart, answer: Mark, *_: object) -> Explanation | None:
    return explain_formula(instance, part, answer)


CAUSE_FINDERS: dict[str, Callable[..., Explanation | None]] = {
    "number": _of_a_number,
    "formula": _of_a_formula,
}


def _safely(instance: Instance, find: Callable[[], Explanation | None]) -> Explanation | None:
    """A failure of the search never fails the grading."""
    try:
        return find()
    except TooLongError:
        return None
    except Exception:
        log.exception("the search for a cause failed in “%s”", instance.problem.title("en"))
        return None


def _with_explanation(answer: Mark, found: Explanation | None) -> Mark:
    if found is None:
        return answer
    note = Note("causes", {"causes": [each.to_json() for each in found.causes], "together": found.together})
    codes = tuple(dict.fromkeys(each.code for each in found.causes))
    return replace(answer, slips=codes, notes=(note, *answer.notes))
