"""Storing what answers have earned: their results, the scores, the audit trail and the outbox, together."""

from collections import defaultdict
from collections.abc import Sequence
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy.orm import Session

from grader.courses import grades, outbox
from grader.courses.desks import Sheet
from grader.courses.scoring import Standing
from grader.store import bulk
from grader.store.work import Exercise, GradeChange, Result, Submission

_OF_RESULT = Result.__table__.columns.keys()
_OF_EXERCISE = ("id", "score", "attempted", "finished")


class Graded(NamedTuple):
    """An exercise that `holding` has read, and whose queued answers have just been judged."""

    sheet: Sheet
    standing: Standing
    results: Sequence[Result]
    sender_id: int | None
    """Of the last of them."""


def store(db: Session, graded: Sequence[Graded], now: datetime) -> None:
    by_assignment, changes = defaultdict(list), []
    for each in graded:
        by_assignment[each.sheet.item.assignment_id].append(each)
    for assignment_id, some in by_assignment.items():
        changes += _changes(db, assignment_id, some, now)
        students = {result.submission_id: each.sheet.desk.student for each in some for result in each.results}
        outbox.submissions_graded(db, some[0].sheet.desk.course, assignment_id, students, now)
    for each in graded:
        grades.settle(each.sheet, each.standing)
    results = [
        {name: vars(result)[name] for name in _OF_RESULT} for each in graded for result in each.results
    ]
    submissions = [{"id": r["submission_id"], "status": "graded", "revision": r["revision"]} for r in results]
    exercises = [{name: vars(each.sheet.exercise)[name] for name in _OF_EXERCISE} for each in graded]
    bulk.write(
        db,
        new={Result: results, GradeChange: changes},
        changed={Submission: submissions, Exercise: exercises},
    )


def _changes(
    db: Session, assignment_id: int, graded: Sequence[Graded], now: datetime
) -> list[dict[str, Any]]:
    moved = [each for each in graded if each.standing.score != each.sheet.exercise.score]
    senders = {each.sheet.exercise.student_id: each.sender_id for each in moved}
    earned = grades.earnings(db, assignment_id, senders)
    after = grades.points_of(earned, {each.sheet.exercise.id: each.standing.score for each in moved})
    why = grades.Why("submission", now, authors=senders)
    return grades.trail(assignment_id, grades.points_of(earned, {}), after, why)
