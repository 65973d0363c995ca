"""All that an exercise's page shows, from one reading of its rows."""

from dataclasses import dataclass

from grader.courses.access import Actor
from grader.courses.service import Service
from grader.courses.submissions import checking_steps, exercises
from grader.courses.work import assign_variants, worksheet_rows
from grader.courses.work.showing.presenting import Presenter, worksheet
from grader.courses.work.showing.steps import PartSteps
from grader.courses.work.showing.views import ExerciseDetail, Worksheet


@dataclass(frozen=True)
class ExercisePage:
    exercise: ExerciseDetail
    worksheet: Worksheet
    working: dict[str, PartSteps]
    """By part, the steps that are on offer."""


def get_page(service: Service, actor: Actor, exercise_id: int, *, own_steps: bool = False) -> ExercisePage:
    """With `own_steps`, steps are derived for this very variant, as they are when they are checked."""
    now = service.now()
    with exercises.shown_exercise(service, actor, exercise_id, now) as (db, work):
        assigned, locale = work.assigned, work.assigned.locale(actor)
        history, presenter = work.history(db), Presenter(db, work, now, locale)
        exercise = presenter.detail(history)
        working = checking_steps.steps_on_offer(presenter, history, own_steps=own_steps)
        listed = worksheet_rows.read(db, assigned)
        if not assign_variants.is_owed_any(assigned, listed):
            return ExercisePage(exercise, worksheet(db, assigned, listed, now, locale), working)
    completed = exercises.get_worksheet(service, actor, assigned.assignment.id, assigned.student.id)
    return ExercisePage(exercise, completed, working)
