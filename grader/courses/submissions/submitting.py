"""Taking answers in. A submission is committed before anyone is told that it has arrived."""

from contextlib import suppress
from dataclasses import replace
from typing import Annotated

from pydantic import Field
from sqlalchemy import select
from sqlalchemy.orm import Session

from grader.courses.access import STAFF, Actor
from grader.courses.refusals import Conflict, Invalid
from grader.courses.schemas import Id, Input, Locale, PartId, Typed, is_storable
from grader.courses.service import Service
from grader.courses.submissions import polling, storing, uncounted
from grader.courses.work import history, permissions
from grader.courses.work.loading import StudentExercise
from grader.courses.work.showing.presenting import Presenter
from grader.courses.work.showing.views import SubmissionView
from grader.store.database import DatabaseUnavailable
from grader.store.rows import SubmissionRow
from grader.store.tables.work import Submission


class Answers(Input):
    answers: Annotated[dict[PartId, Typed | None], Field(min_length=1, max_length=100)]
    """By part, as typed. Parts may be left out, and a blank costs nothing."""
    locale: Locale | None = None
    """Decides the decimal mark. By default, the course's language."""
    variant: Id | None = None
    """The variant that the student was looking at. If it has since been replaced, nothing is stored."""


class PartAnswer(Input):
    part: PartId
    typed: Typed
    locale: Locale | None = None
    step: PartId | None = None
    """Set if the text is for one of the part's steps, and not its answer."""


def submit(
    service: Service,
    actor: Actor,
    exercise_id: int,
    answers: Answers,
    key: str | None = None,
    wait: float = 0,
) -> SubmissionView:
    """Store the answers, have them graded, and wait up to `wait` seconds for that.

    Sending the same answers again with the same `key` returns the first submission. Answers that
    arrive after closing are refused with the code `closed`, and kept among the exercise's `uncounted`.
    """
    receipt = _store(service, actor, exercise_id, answers, key)
    work, submission = receipt.work, receipt.submission
    if submission.status == "queued":
        # It is safely stored, and an error here would invite the client to send it twice.
        with suppress(DatabaseUnavailable):
            may_be_graded = wait or not service.settings.broker_url
            if may_be_graded and (view := _when_graded(service, actor, work, submission, wait)):
                return view
    with service.database.reading() as db:
        presenter = Presenter(db, work, service.now(), actor.locale or submission.locale)
        return presenter.submission(submission, receipt.result)


def submit_for_id(
    service: Service, actor: Actor, exercise_id: int, answers: Answers, key: str | None, wait: float
) -> int:
    """Do as `submit` does, but give only the submission's id. A page words the feedback for itself."""
    submission = _store(service, actor, exercise_id, answers, key).submission
    if submission.status == "queued":
        with suppress(DatabaseUnavailable):  # it is safely stored
            polling.when_settled(service.database, submission.id, wait, lambda _db, settled: settled)
    return submission.id


def _store(
    service: Service, actor: Actor, exercise_id: int, answers: Answers, key: str | None
) -> storing.Receipt:
    arrival = service.now()
    if key is not None and not (0 < len(key) <= 255 and is_storable(key)):
        raise Invalid("bad_key", "An idempotency key has from 1 to 255 characters.", field="Idempotency-Key")
    typed = {part_id: text or "" for part_id, text in answers.answers.items()}
    incoming = storing.IncomingAnswers(
        service, actor, exercise_id, typed, answers.locale, answers.variant, key, arrival
    )
    try:
        return storing.store(incoming)
    except Conflict as refusal:
        if refusal.code == "closed" and uncounted.keep(incoming):
            raise Conflict(
                "closed",
                "This assignment is closed, so these answers were not counted. They are kept, and an "
                "instructor can count them or can grant an extension.",
            ) from None
        raise


def sent_with_key(service: Service, actor: Actor, exercise_id: int, key: str) -> dict[str, str]:
    """Return the answers, by part, that were stored under this idempotency key."""
    with service.database.reading() as db:
        permissions.student_exercise(db, actor, exercise_id, STAFF)
        query = select(Submission.answers).filter_by(exercise_id=exercise_id, idempotency_key=key)
        return db.scalar(query) or {}


def get_submission(service: Service, actor: Actor, submission_id: int, wait: float = 0) -> SubmissionView:
    """As the student may see it, whoever asks. Its words are by default in the submission's own locale."""
    with service.database.reading() as db:
        submission, result = history.read_submission(db, submission_id)
        work = permissions.student_exercise(db, actor, submission.exercise_id, STAFF)
        work.assigned.require_visible(actor)
        presenter = Presenter(db, work, service.now(), actor.locale or submission.locale)
        view = presenter.submission(submission, result)
    if view.status == "queued" and wait:
        return _when_graded(service, actor, work, submission, wait) or view
    return view


def _when_graded(
    service: Service, actor: Actor, work: StudentExercise, submission: SubmissionRow, wait: float
) -> SubmissionView | None:
    """Wait for the submission to leave the queue. Return None if it has not after `wait` seconds."""

    def present(db: Session, settled: polling.Settled) -> SubmissionView:
        rescored = replace(work, exercise=work.exercise._replace(score=settled.exercise_score))
        presenter = Presenter(db, rescored, service.now(), actor.locale or submission.locale)
        return presenter.submission(submission._replace(status=settled.status), settled.result)

    return polling.when_settled(service.database, submission.id, wait, present)
