"""Whether an exercise takes answers now."""

from collections.abc import Mapping, Sequence
from datetime import datetime

from sqlalchemy.orm import Session

from grader.courses.desks import History, Sheet
from grader.courses.presenting import is_solved
from grader.courses.refusals import Conflict, Invalid


def require_accepting(db: Session, sheet: Sheet, history: History, now: datetime) -> None:
    terms = sheet.desk.terms
    if sheet.desk.student.dropped_at:
        raise Conflict("dropped", "This student has left the course. An instructor can undo that.")
    if terms.state(now) == "closed" or sheet.exercise.shelf:
        raise Conflict("closed", "This assignment is closed. An instructor can grant an extension.")
    if terms.policy.feedback == "solution" and is_solved(sheet, sheet.standing(db, history)):
        raise Conflict("solved", "This exercise is finished and its solution is on show.")


def require_parts(known: Sequence[str], named: Mapping[str, str]) -> None:
    """`named` gives, for each field of the input, the part that it names."""
    for field, part_id in named.items():
        if part_id not in known:
            raise Invalid(
                "unknown_part",
                "There is no such part. The parts are: %(parts)s.",
                field=field,
                parts=", ".join(known),
            )
