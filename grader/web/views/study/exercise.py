"""A student's assignment and its exercises."""

import secrets
from collections.abc import Mapping
from contextlib import suppress
from functools import partial

from flask import redirect, request, url_for
from flask.typing import ResponseReturnValue

from grader.courses.assignments import editing
from grader.courses.enrolment import classes
from grader.courses.grading import disputes
from grader.courses.refusals import Forbidden, Invalid, NotFound
from grader.courses.reports import dispute_queue
from grader.courses.submissions import checking_steps, exercise_page, exercises, saving, submitting
from grader.courses.submissions.exercise_page import FormPart, FormState
from grader.courses.work.showing.views import Reading
from grader.web import addresses, answering, turns
from grader.web.forms import Form, Pages
from grader.web.rendering import course_page, done, page
from grader.web.visit import actor, run, service
from grader.web.words import _

pages = Pages("exercise", __name__)

_WAIT_SECONDS = 3


@pages.get("/assignments/<int:assignment_id>/work")
@pages.get("/assignments/<int:assignment_id>/work/<int:student_id>")
def worksheet(assignment_id: int, student_id: int | None = None) -> ResponseReturnValue:
    try:
        found = run(exercises.get_worksheet, assignment_id, student_id)
    except NotFound:
        # Students send their instructor the address that they see themselves.
        with suppress(Forbidden):
            if student_id is None and run(editing.get_assignment, assignment_id):
                return redirect(url_for("assignments.show", assignment_id=assignment_id))
        raise
    disputed = run(dispute_queue.list_own_review_requests, assignment_id, found.student_id)
    return course_page("study/worksheet.html", found.course_id, disputed=disputed, worksheet=found)


@pages.get("/exercises/<int:exercise_id>")
def show(exercise_id: int) -> ResponseReturnValue:
    return _page(exercise_id, {}, request.args.get("sent", ""))


@pages.post("/exercises/<int:exercise_id>")
def answer(exercise_id: int) -> ResponseReturnValue:
    exercise = run(exercise_page.get_form_state, exercise_id)
    typed = _not_stale(exercise, answering.typed_answers(exercise.parts))
    if exercise.ends_at and "read_only" not in request.form and not _save(exercise):
        return _page(exercise_id, typed if exercise.accepting else {})
    if "save" in request.form:
        return _page(exercise_id, typed, "saved")
    if "read" in request.form:
        turns.wait_to_reply()
        read = partial(exercises.read_answer, service(), actor(), exercise_id)
        parts = run(exercises.get_exercise, exercise_id).parts
        return _page(exercise_id, typed, readings=answering.readings(read, parts))
    if part_id := request.form.get("hint"):
        return _page(exercise_id, typed, landing=f"hint.{part_id}")
    if part_id := request.form.get("steps"):
        return _page(exercise_id, typed, landing=f"steps.{part_id}")
    if part_id := answering.working_to_check():
        return _check_working(exercise_id, part_id, typed)
    unchanged = {part.id for part in exercise.parts if _shows_last_answer(exercise, part, typed)}
    new = {part_id: text for part_id, text in typed.items() if part_id not in unchanged}
    if "onward" in request.form:
        return _go_onward(exercise, typed, {} if exercise.ends_at else new)
    if not new:
        return _report(exercise, None)
    with Form.sent("answers") as form:
        return _report(exercise, _submit(exercise_id, answering.answers_input(new), form.optional("key")))
    return _page(exercise_id, typed)


@pages.post("/exercises/<int:exercise_id>/reading")
def read(exercise_id: int) -> ResponseReturnValue:
    return answering.reading_fragment(partial(exercises.read_answer, service(), actor(), exercise_id))


@pages.form("/exercises/<int:exercise_id>/variant", show)
def new_variant(form: Form, exercise_id: int) -> ResponseReturnValue:
    # A second click must not spend a second variant.
    if form.text("variant") == str(run(exercise_page.get_form_state, exercise_id).variant):
        run(exercises.new_variant, exercise_id)
    return done(_("Here are your new numbers."), ".show", exercise_id=exercise_id)


@pages.form("/exercises/<int:exercise_id>/disputes", show, "dispute")
def dispute(form: Form, exercise_id: int) -> ResponseReturnValue:
    new = disputes.NewReviewRequest.parse(form.texts("part", "message"))
    made, _is_new = run(disputes.request_review, exercise_id, new)
    return done(None, ".show", exercise_id=exercise_id, _anchor=f"dispute-{made.id}")


def _save(exercise: FormState) -> bool:
    """In a timed quiz, every button saves the fields that were edited. Return False if that is refused."""
    edited = {}
    for part in exercise.parts:
        served = request.form.get(f"saved.{part.id}", request.form.get(f"served.{part.id}", ""))
        if part.attempts_left != 0 and not _is_same_text(text := answering.typed_answer(part.id), served):
            edited[part.id] = text
    with Form.sent("answers"):
        if edited:
            run(saving.save_answers, exercise.id, answering.answers_input(edited))
        return True
    return False


def _check_working(exercise_id: int, part_id: str, typed: dict[str, str]) -> ResponseReturnValue:
    """Check the part's steps. The answers in the form are not sent, and stay in their fields."""
    turns.wait_to_reply()
    with Form.sent("working"):
        if steps := answering.typed_steps().get(part_id):
            run(checking_steps.check_steps, exercise_id, part_id, answering.steps_input(steps))
    return _page(exercise_id, typed, landing=f"working.{part_id}")


def _report(exercise: FormState, submission_id: int | None) -> ResponseReturnValue:
    sent = _outcome(exercise, submission_id)
    # A redirect would lose the steps. A script needs none, since reloading does not repeat its request.
    if answering.unchecked_steps() or "HX-Request" in request.headers:
        return _page(exercise.id, {}, str(sent))
    return done(None, ".show", exercise_id=exercise.id, sent=sent, _anchor="landing")


def _is_same_text(one: str, other: str) -> bool:
    """A browser drops line breaks from a field, and the spaces around an answer mean nothing."""
    return "".join(one.strip().splitlines()) == "".join(other.strip().splitlines())


def _not_stale(exercise: FormState, typed: dict[str, str]) -> dict[str, str]:
    """Leave out each field that was not touched on its page, if the part has had another answer since."""

    def is_stale(part_id: str, text: str) -> bool:
        untouched = _is_same_text(text, request.form.get(f"served.{part_id}", ""))
        last = exercise.latest.get(part_id)
        return untouched and last is not None and not _is_same_text(text, last.typed)

    return {part_id: text for part_id, text in typed.items() if not is_stale(part_id, text)}


def _outcome(exercise: FormState, submission_id: int | None) -> int | str:
    """Name what the page is to report: the submission, or why the form has made no new one."""
    typed = answering.typed_answers(exercise.parts)
    is_new = submission_id is not None and submission_id not in exercise.sent
    differs = any(
        not _is_same_text(typed.get(id_, last.typed), last.typed) for id_, last in exercise.latest.items()
    )
    if differs and not is_new:
        return "overtaken"
    return submission_id or _unreported(exercise, typed) or ("same" if typed else "blank")


def _unreported(exercise: FormState, typed: dict[str, str]) -> int | None:
    """Find the submission that holds what was typed, if the form's page is older: its reply was lost."""
    edited = {
        part_id
        for part_id, text in typed.items()
        if part_id in exercise.latest and not _is_same_text(text, request.form.get(f"served.{part_id}", ""))
    }
    return next((id_ for id_, parts in exercise.sent.items() if edited & parts), None)


def _shows_last_answer(exercise: FormState, part: FormPart, typed: dict[str, str]) -> bool:
    """Tell whether a field only shows the part's last answer, which is then not an answer given again."""
    last = exercise.latest.get(part.id)
    is_this_variant = request.form.get("variant") in (None, str(exercise.variant))
    if not (last and is_this_variant and _is_same_text(last.typed, typed.get(part.id, ""))):
        return False
    return last.outcome in ("counted", "repeat", "excused") or part.attempts_left == 0


def _go_onward(exercise: FormState, typed: dict[str, str], new: dict[str, str]) -> ResponseReturnValue:
    """Without JavaScript the way onward is a button, so that the server can warn of answers left unsent."""
    latest = {part_id: answer.typed for part_id, answer in exercise.latest.items()}
    if any(not _is_same_text(text, latest.get(part_id, "")) for part_id, text in new.items()):
        return _page(exercise.id, typed, landing="unsent")
    return redirect(addresses.own_path(request.form["onward"]) or request.path, 303)


def _submit(exercise_id: int, answers: submitting.Answers, key: str | None) -> int | None:
    """Return the id of the submission, or None if there was nothing new to send."""
    try:
        return run(submitting.submit_for_id, exercise_id, answers, key, _WAIT_SECONDS)
    except Invalid as refusal:
        if refusal.code != "key_reused":
            raise
    # This copy of the form has been sent before. What it sent then may have been corrected since.
    before = run(submitting.sent_with_key, exercise_id, key or "")
    new = {part_id: text for part_id, text in answers.answers.items() if text != before.get(part_id)}
    if not new:
        return None
    changed = answers.model_copy(update={"answers": new})
    return run(submitting.submit_for_id, exercise_id, changed, None, _WAIT_SECONDS)


def _page(
    exercise_id: int,
    typed: dict[str, str],
    sent: str = "",
    *,
    landing: str = "outcome",
    readings: Mapping[str, Reading | None] | None = None,
) -> ResponseReturnValue:
    """Show the exercise as it is now. `sent` comes from `_outcome`. `landing` is what to bring into view."""
    turns.wait_to_reply()
    hinted = {*request.form.getlist("hint"), *request.form.getlist("hinted")}
    found = run(exercise_page.get_page, exercise_id, hinted, answering.opened_working())
    exercise, its_worksheet, working = found.exercise, found.worksheet, found.working
    submission = next((s for s in exercise.history if str(s.id) == sent), None)
    if submission:
        shown = {id_: answer for id_, answer in exercise.latest.items() if id_ in submission.parts}
        earlier = (each for each in reversed(exercise.history) if each.id < submission.id)
        before = {id_: answer.typed for each in earlier for id_, answer in each.parts.items()}
        landing = answering.feedback_to_show(exercise.parts, shown, before)
    elif landing.startswith(("working.", "steps.")) and landing.partition(".")[2] not in working:
        landing = "outcome"
    return page(
        "study/exercise.html",
        course=found.course or run(classes.get_course, its_worksheet.course_id),
        teaches=False if found.course else None,
        exercise=exercise,
        worksheet=its_worksheet,
        working=working,
        offers_hints=found.offers_hints,
        next_open_part=answering.next_open_part,
        typed=exercise.saved | typed,
        typed_steps=answering.unchecked_steps(),
        readings=readings or {},
        key=secrets.token_urlsafe(16),
        sent=sent,
        submission=submission,
        landing=landing,
    )
