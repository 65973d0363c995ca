"""Saving what is typed in a timed quiz. It is not judged until `collecting` makes a submission of it."""

from datetime import datetime
from typing import Annotated, Any

from pydantic import Field
from sqlalchemy import Row, bindparam, insert, select, update
from sqlalchemy.orm import Session

from grader.courses.access import INSTRUCTORS, Actor
from grader.courses.refusals import Conflict
from grader.courses.schemas import Input, Title, View
from grader.courses.service import Service
from grader.courses.submissions import uncounted
from grader.courses.submissions.storing import IncomingAnswers
from grader.courses.submissions.submitting import Answers
from grader.courses.work import permissions, saved_answers
from grader.courses.work.admission import require_open, require_parts, require_timed, require_variant
from grader.courses.work.history import History
from grader.courses.work.loading import StudentExercise
from grader.store.tables.work import SavedAnswer

# Every pause in a student's typing runs these, so they are built once and bypass the ORM.
_TABLE = SavedAnswer.metadata.tables[SavedAnswer.__tablename__]
_EARLIER = select(_TABLE).filter_by(exercise_id=bindparam("exercise"))
_ADD = insert(_TABLE)
_CHANGE = update(_TABLE).filter_by(exercise_id=bindparam("exercise"), part_id=bindparam("part"))


class Turn(Input):
    """A page numbers its saves, so that one which the network has delayed cannot undo a later one."""

    page: Title
    sequence: Annotated[int, Field(ge=0, lt=2**31)]


class Saved(View):
    ends_at: datetime
    seconds_left: float
    """By the server's clock."""


def save_answers(
    service: Service, actor: Actor, exercise_id: int, answers: Answers, *, turn: Turn | None = None
) -> Saved:
    """Keep what is typed in a timed quiz, at no attempt. It is submitted by itself when the time runs out.

    A part that is left out stays as it was saved, and a blank clears it. Text that arrives too late is
    refused with the code `closed`, and kept among the exercise's `uncounted`.
    """
    arrival = service.now()
    typed = {part_id: text or "" for part_id, text in answers.answers.items()}
    with service.database.writing() as db:
        work = permissions.student_exercise(db, actor, exercise_id, INSTRUCTORS, for_update=True)
        assigned, ends_at = work.assigned, work.assigned.terms.ends_at
        assigned.require_started(actor, arrival)
        require_timed(assigned)
        assert ends_at is not None
        require_parts(work.part_ids(db), {f"answers.{part_id}": part_id for part_id in typed})
        locale, late = answers.locale or assigned.locale(actor), {}
        if assigned.terms.state(arrival) == "closed":
            late = _not_had(db, work, work.history(db), answers.variant or work.exercise.draw, typed)
        else:
            require_open(assigned, arrival)
            work.require_not_shelved()
            require_variant(work, answers.variant)
            _store(db, work, actor, typed, locale, arrival, turn)
    if late:
        incoming = IncomingAnswers(service, actor, exercise_id, late, locale, answers.variant, None, arrival)
        if uncounted.keep(incoming):
            raise Conflict(
                "closed",
                "The time was up when your last changes arrived, so they were not counted. They are kept, "
                "and an instructor can count them.",
            )
        require_open(assigned, arrival)
    return Saved(ends_at=ends_at, seconds_left=max(0.0, (ends_at - service.now()).total_seconds()))


def _store(
    db: Session,
    work: StudentExercise,
    actor: Actor,
    typed: dict[str, str],
    locale: str,
    arrival: datetime,
    turn: Turn | None,
) -> None:
    connection, exercise, added = db.connection(), work.exercise, []
    earlier = {answer.part_id: answer for answer in connection.execute(_EARLIER, {"exercise": exercise.id})}
    for part_id, text in typed.items():
        old = earlier.get(part_id)
        if old and _is_newer(old, arrival, turn):
            continue
        # A page with new numbers starts blank, which must not wipe out an answer to the earlier ones.
        if old and old.draw != exercise.draw and not text.strip():
            continue
        # Text that is saved again in another language still has the decimal mark that it was typed with.
        typed_in = old.locale if old and (old.draw, old.typed) == (exercise.draw, text) else locale
        answer = {
            "draw": exercise.draw,
            "typed": text,
            "locale": typed_in,
            "page": turn.page if turn else None,
            "sequence": turn.sequence if turn else 0,
            "sender_id": actor.id,
            "saved_at": arrival,
            "blind": work.assigned.terms.feedback(arrival) == "none",
        }
        if old:
            connection.execute(_CHANGE, {"exercise": exercise.id, "part": part_id, **answer})
        else:
            added.append({"exercise_id": exercise.id, "part_id": part_id, **answer})
    if added:
        connection.execute(_ADD, added)


def _is_newer(old: Row[*tuple[Any, ...]], arrival: datetime, turn: Turn | None) -> bool:
    if turn and turn.page == old.page:
        return bool(old.sequence >= turn.sequence)
    return bool(old.saved_at > arrival)


def _not_had(
    db: Session, work: StudentExercise, history: History, draw: int, typed: dict[str, str]
) -> dict[str, str]:
    """Pick out the texts that were neither sent nor saved in time."""
    saved = saved_answers.unsent(saved_answers.saved_in(db, work.exercise.id), history)
    waiting = {(answer.draw, answer.part_id, answer.typed) for answer in saved}
    return {
        part_id: text
        for part_id, text in typed.items()
        if saved_answers.is_news(history, draw, part_id, text) and (draw, part_id, text) not in waiting
    }
