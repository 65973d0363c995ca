"""A timed quiz: starting its clock, and saving what is typed as it goes."""

from flask import request, url_for
from flask.typing import ResponseReturnValue

from grader.courses.refusals import Conflict
from grader.courses.submissions import exercises, saving, starting
from grader.web import addresses, answering
from grader.web.forms import Form, Pages
from grader.web.rendering import done
from grader.web.views.study.exercise import show, worksheet
from grader.web.visit import locale, run

pages = Pages("quiz", __name__)


@pages.form("/assignments/<int:assignment_id>/work/<int:student_id>/start", worksheet, "start")
def start(form: Form, assignment_id: int, student_id: int) -> ResponseReturnValue:
    """A page with scripts gets the first exercise at once: after a redirect it would wait on the clock."""
    run(starting.start_quiz, assignment_id, student_id, starting.Start.parse(form.texts("access_code")))
    if form.ticked("scripts"):
        started = run(exercises.get_worksheet, assignment_id, student_id)
        if started.exercises and started.state != "closed":
            first = started.exercises[0].id
            addresses.reply_as(url_for("exercise.show", exercise_id=first))
            return show(first)
    whose = None if form.ticked("own") else student_id
    return done(None, "exercise.worksheet", assignment_id=assignment_id, student_id=whose)


@pages.post("/exercises/<int:exercise_id>/saved")
def save(exercise_id: int) -> ResponseReturnValue:
    """quiz.js sends the answer form, and names in `changed` the parts that were edited on its page."""
    typed = {part_id: answering.typed_answer(part_id) for part_id in request.form.getlist("changed")}
    turn = saving.Turn.parse({name: request.form.get(name) for name in ("page", "sequence")})
    try:
        saved = run(saving.save_answers, exercise_id, answering.answers_input(typed), turn=turn)
    except Conflict as refusal:
        return {"code": refusal.code, "message": refusal.words(locale())}, refusal.status
    return {"seconds_left": saved.seconds_left}
