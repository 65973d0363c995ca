"""All that an exercise's page shows, from one reading of its rows, and the little that its form needs."""

from collections.abc import Collection
from dataclasses import dataclass
from datetime import datetime
from typing import NamedTuple

from sqlalchemy import bindparam, exists

from grader.courses.access import Actor
from grader.courses.refusals import or_not_found
from grader.courses.service import Service
from grader.courses.submissions import checking_steps, exercises
from grader.courses.work import assign_variants, worksheet_rows
from grader.courses.work.history import History, as_graded
from grader.courses.work.scoring import Outcome
from grader.courses.work.showing import cards
from grader.courses.work.showing.presenting import RARE_ROWS, Presenter, RareRows
from grader.courses.work.showing.steps import PartSteps
from grader.courses.work.showing.views import ExerciseDetail, Worksheet
from grader.store.tables.people import Enrolment
from grader.store.tables.work import Override, Submission

_IS_STAFF = (Enrolment.role != "student") & (Enrolment.role != "trial")
_TEACHES = exists().where(Enrolment.user_id == bindparam("user"), _IS_STAFF)
_IS_ANSWERED = exists().where(Submission.exercise_id == bindparam("exercise"))
_IS_OVERRIDDEN = exists().where(Override.exercise_id == bindparam("exercise"))
# A statement costs more than its rows, so the list of exercises also tells which others are worth running.
_FACTS = (_TEACHES, _IS_ANSWERED | _IS_OVERRIDDEN, *RARE_ROWS)
_LISTED_WITH_FACTS = worksheet_rows.LISTED.add_columns(*_FACTS)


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
    working: dict[str, PartSteps | None]
    """The parts whose working may be checked, each with its steps once they have been asked for."""
    offers_hints: bool
    course: OwnCourse | None
    """It is None if the caller teaches any course, or may. Their page has more to say of it."""


class FormPart(NamedTuple):
    id: str
    attempts_left: int | None


class LastAnswer(NamedTuple):
    typed: str
    outcome: Outcome | None


@dataclass(frozen=True)
class FormState:
    """What tells a new answer in a form from an old one. It holds no verdict."""

    id: int
    variant: int
    accepting: bool
    ends_at: datetime | None
    parts: tuple[FormPart, ...]
    latest: dict[str, LastAnswer]
    """By part, the last thing typed for this variant."""
    sent: dict[int, frozenset[str]]
    """The parts in each submission, by its id, newest first."""


def get_page(
    service: Service, actor: Actor, exercise_id: int, hinted: Collection[str], opened: Collection[str]
) -> ExercisePage:
    """Help takes a while to derive, so name the parts whose hints and whose steps have been asked for."""
    now = service.now()
    with exercises.shown_exercise(service, actor, exercise_id, now) as (db, work):
        assigned, locale = work.assigned, work.assigned.locale(actor)
        bound = {"assignment": assigned.assignment.id, "student": assigned.student.id}
        bound |= {"exercise": exercise_id, "user": actor.id}
        found = db.connection().execute(_LISTED_WITH_FACTS, bound).all()
        teaches, has_history, *rare = or_not_found(next(iter(found), None))[-len(_FACTS) :]
        history = work.history(db) if has_history else History()
        presenter = Presenter(db, work, now, locale, hinted=hinted, known_rows=RareRows(*rare))
        exercise = presenter.detail(history)
        working = checking_steps.steps_on_offer(presenter, history, opened)
        listed = [worksheet_rows.as_listed(cells) for cells in found]
        is_owed_any = assign_variants.is_owed_any(assigned, listed)
        sheet = None if is_owed_any else cards.worksheet(db, assigned, listed, now, locale, typing=False)
    sheet = sheet or exercises.get_worksheet(service, actor, assigned.assignment.id, assigned.student.id)
    course = OwnCourse(assigned.course.id, assigned.course.title, assigned.course.archived)
    own_course = None if teaches or actor.role != "member" else course
    return ExercisePage(exercise, sheet, working, assigned.terms.policy.hints, own_course)


def get_form_state(service: Service, actor: Actor, exercise_id: int) -> FormState:
    """Nothing is drawn or derived for this, since storing an answer waits for it."""
    now = service.now()
    with exercises.shown_exercise(service, actor, exercise_id, now) as (db, work):
        history, rules = work.history(db), work.parts(db)
        standing = work.standing(db, history)
    blind, latest = work.assigned.terms.feedback(now) == "none", {}
    for submission, result in history.entries:
        judged = as_graded(submission, result).parts if result else {}
        for part_id, typed in submission.answers.items():
            if typed.strip() and submission.draw == work.exercise.draw:
                latest[part_id] = LastAnswer(typed, judged[part_id].outcome if part_id in judged else None)
    return FormState(
        id=exercise_id,
        variant=work.exercise.draw,
        accepting=work.is_accepting(standing, now),
        ends_at=work.assigned.terms.ends_at,
        parts=tuple(FormPart(rule.id, rule.left(standing.parts[rule.id].used, blind)) for rule in rules),
        latest=latest,
        sent={submission.id: frozenset(submission.answers) for submission, _ in reversed(history.entries)},
    )
