"""The answer form that exercises and practice share.

A part's field is `answer.PART`, and a step's is `step.PART.STEP`. Both kinds are in one form, so that
whichever button is pressed, the page that comes back still has all that was typed.
"""

from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping

from flask import render_template, request

from grader.courses.refusals import Conflict, Invalid
from grader.courses.submissions.exercise_page import FormPart
from grader.courses.submissions.submitting import Answers, PartAnswer
from grader.courses.work.showing.steps import TypedSteps
from grader.courses.work.showing.views import AnswerView, ExerciseDetail, PromptView, Reading
from grader.web import diagram_fields
from grader.web.visit import locale

Reader = Callable[[PartAnswer], Reading]


def typed_answers(parts: Iterable[PromptView | FormPart]) -> dict[str, str]:
    """Give the form's answers by part id, without the blank ones."""
    typed = {part.id: typed_answer(part.id) for part in parts}
    return {part_id: text for part_id, text in typed.items() if text.strip()}


def typed_answer(part_id: str) -> str:
    return request.form.get(f"answer.{part_id}") or diagram_fields.joined(request.form, part_id)


def typed_steps(kind: str = "step") -> dict[str, dict[str, str]]:
    """Give the form's steps by part and step id, without the blank ones."""
    typed = defaultdict[str, dict[str, str]](dict)
    for name, text in request.form.items():
        if name.startswith(f"{kind}.") and text.strip():
            part_id, _, step_id = name.removeprefix(f"{kind}.").rpartition(".")
            typed[part_id][step_id] = text
    return dict(typed)


def unchecked_steps() -> dict[str, dict[str, str]]:
    """Give the steps of each part in which they differ from those that the page showed as checked."""
    if request.method != "POST":
        return {}
    typed, checked = typed_steps(), typed_steps("checked")
    return {
        part_id: typed.get(part_id, {})
        for part_id in typed | checked
        if typed.get(part_id) != checked.get(part_id)
    }


def opened_working() -> set[str]:
    """Name the parts whose steps the form asks for, or has on show already."""
    named = (part_id for name in ("steps", "opened", "working") for part_id in request.form.getlist(name))
    return {*named, *typed_steps()}


def working_to_check() -> str | None:
    """Name the part whose working the form asks to have checked, if it does.

    Without JavaScript nothing tells in which field Enter was pressed. If steps have been edited, it is then
    taken to mean them, since checking those costs no attempt.
    """
    if "enter" in request.form:
        return next((part_id for part_id, steps in unchecked_steps().items() if steps), None)
    return request.form.get("working")


def answers_input(typed: Mapping[str, str]) -> Answers:
    variant = request.form.get("variant", "").strip() or None
    return Answers.parse({"answers": typed, "locale": typing_locale(), "variant": variant})


def steps_input(typed: Mapping[str, str]) -> TypedSteps:
    variant = request.form.get("variant") or None
    return TypedSteps.parse({"steps": typed, "locale": typing_locale(), "variant": variant})


def feedback_to_show(
    parts: Iterable[PromptView], answers: Mapping[str, AnswerView], before: Mapping[str, str]
) -> str:
    """Name where the page is to land: on the first new answer that needs more work, or else on the last.

    `before` has, by part, the text that had feedback already.
    """
    judged = [part.id for part in parts if part.id in answers and answers[part.id].verdict]
    new = [part_id for part_id in judged if answers[part_id].typed != before.get(part_id)] or judged
    wanting = [part_id for part_id in new if answers[part_id].verdict != "correct"]
    return f"answer.{wanting[0] if wanting else new[-1]}" if new else "outcome"


def next_open_part(exercise: ExerciseDetail, after: str) -> tuple[int, str] | None:
    """Give the number and the letter of the next part still to be solved, going round to the first."""
    numbered = list(enumerate(exercise.parts, 1))
    at = next(number for number, part in numbered if part.id == after)
    for number, part in numbered[at:] + numbered[: at - 1]:
        last = exercise.latest.get(part.id)
        if part.attempts_left != 0 and (part.score or 0) < 1 and not (last and last.verdict == "correct"):
            return number, part.letter
    return None


def typing_locale() -> str:
    """Give the language of the page on which the answer was typed. Another tab may have changed it since."""
    return request.form.get("locale") or locale()


def reading(read: Reader, part_id: str, step_id: str | None = None) -> Reading | None:
    typed = request.form.get(f"step.{part_id}.{step_id}", "") if step_id else typed_answer(part_id)
    if not typed.strip():
        return None
    try:
        fields = {"part": part_id, "step": step_id, "typed": typed, "locale": typing_locale()}
        return read(PartAnswer.parse(fields))
    except (Invalid, Conflict) as refusal:
        return Reading(readable=False, read_as=None, read_as_html=None, message=refusal.words(locale()))


def readings(read: Reader, parts: Iterable[PromptView]) -> dict[str, Reading | None]:
    """Read every field, by its name, for a browser without JavaScript, which asks for all with a button."""
    found = {f"answer.{part.id}": reading(read, part.id) for part in parts if not part.options}
    for part_id, steps in unchecked_steps().items():
        found |= {f"step.{part_id}.{id_}": reading(read, part_id, id_) for id_ in steps}
    return found


def reading_fragment(read: Reader) -> str:
    part_id, step_id = request.args.get("part", ""), request.args.get("step")
    is_too_soon = not step_id and diagram_fields.is_unfinished(request.form, part_id)
    found = None if is_too_soon else reading(read, part_id, step_id)
    return render_template("study/reading.html", reading=found)
