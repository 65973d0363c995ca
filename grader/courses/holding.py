"""Reading many exercises at once with their histories, and holding their students.

What is read here is loose: a change to it reaches the database only through `store.bulk`.
"""

from collections.abc import Collection

from sqlalchemy import exists, select
from sqlalchemy.orm import Session

from grader.courses import desks
from grader.courses.desks import History, Sheet
from grader.store.among import among
from grader.store.people import Member
from grader.store.prepared import Prepared
from grader.store.work import QUEUED, Exercise, Submission

Work = tuple[Sheet, History]

# Of the exercises asked for, those whose students nobody else holds.
_FREE = (
    select(Exercise.id)
    .join(Member, Member.id == Exercise.student_id)
    .where(among(Exercise.id, "ids"))
    .with_for_update(of=Member, key_share=True, skip_locked=True)
)
_ALL_FREE = Prepared(_FREE)
_FREE_AND_QUEUED = Prepared(_FREE.where(exists().where(Submission.exercise_id == Exercise.id, QUEUED)))
_SHEETS, _ENTRIES = Prepared(desks.SHEETS), Prepared(desks.ENTRIES)


def hold_free(db: Session, exercise_ids: Collection[int]) -> dict[int, Work]:
    """By id, those of the exercises whose students nobody else holds."""
    return read(db, [id_ for (id_,) in _ALL_FREE.run(db.connection(), ids=list(exercise_ids))])


def hold_queued(db: Session, exercise_ids: Collection[int]) -> dict[int, Work]:
    """Only those with an answer to grade: after an outage most messages are about work that is done."""
    return read(db, [id_ for (id_,) in _FREE_AND_QUEUED.run(db.connection(), ids=list(exercise_ids))])


def hold(db: Session, exercise_id: int) -> Work | None:
    """Waits for its student."""
    desks.hold_owner(db, exercise_id)
    return read(db, [exercise_id]).get(exercise_id)


def read(db: Session, exercise_ids: Collection[int]) -> dict[int, Work]:
    """By id. It holds nobody."""
    if not exercise_ids:
        return {}
    connection = db.connection()
    sheets = desks.as_sheets(_SHEETS.run(connection, ids=list(exercise_ids)))
    histories = desks.as_histories(db, _ENTRIES.run(connection, ids=list(sheets)))
    return {id_: (sheet, histories[id_]) for id_, sheet in sheets.items()}
