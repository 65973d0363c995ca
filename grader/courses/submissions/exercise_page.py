"""All that an exercise's page shows, from one reading of its rows."""

from dataclasses import dataclass

from sqlalchemy import bindparam, exists, select
from sqlalchemy.orm import Session

from grader.courses.access import Actor
from grader.courses.service import Service
from grader.courses.submissions import checking_steps, exercises
from grader.courses.work import assign_variants, worksheet_rows
from grader.courses.work.loading import StudentAssignment
from grader.courses.work.showing.presenting import Presenter, worksheet
from grader.courses.work.showing.steps import PartSteps
from grader.courses.work.showing.views import ExerciseDetail, Worksheet
from grader.store.tables.people import Enrolment

_IS_STAFF = (Enrolment.role != "student") & (Enrolment.role != "trial")
_TEACHES = select(exists().where(Enrolment.user_id == bindparam("user"), _IS_STAFF))


@dataclass(frozen=True)
class OwnCourse:
    """What its student's pages show of a course."""

    id: int
    title: str
    archived: bool
    role: str = "student"


@dataclass(frozen=True)
class ExercisePage:
    exercise: ExerciseDetail
    worksheet: Worksheet
    working: dict[str, PartSteps]
    """By part, the steps that are on offer."""
    course: OwnCourse | None
    """It is None if the caller teaches any course, or may. Their page has more to say of it."""


def get_page(service: Service, actor: Actor, exercise_id: int, *, own_steps: bool = False) -> ExercisePage:
    """With `own_steps`, steps are derived for this very variant, as they are when they are checked."""
    now = service.now()
    with exercises.shown_exercise(service, actor, exercise_id, now) as (db, work):
        assigned, locale = work.assigned, work.assigned.locale(actor)
        history, presenter = work.history(db), Presenter(db, work, now, locale)
        exercise = presenter.detail(history)
        working = checking_steps.steps_on_offer(presenter, history, own_steps=own_steps)
        listed = worksheet_rows.read(db, assigned)
        course = _own_course(db, actor, assigned)
        if not assign_variants.is_owed_any(assigned, listed):
            return ExercisePage(exercise, worksheet(db, assigned, listed, now, locale), working, course)
    completed = exercises.get_worksheet(service, actor, assigned.assignment.id, assigned.student.id)
    return ExercisePage(exercise, completed, working, course)


def _own_course(db: Session, actor: Actor, assigned: StudentAssignment) -> OwnCourse | None:
    if actor.role != "member" or db.connection().scalar(_TEACHES, {"user": actor.id}):
        return None
    return OwnCourse(assigned.course.id, assigned.course.title, assigned.course.archived)
