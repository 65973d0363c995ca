"""An assignment's items, each with one student's exercise for it, in one statement."""

from collections.abc import Sequence
from typing import Any, NamedTuple

from sqlalchemy import and_, bindparam, select
from sqlalchemy.orm import Session

from grader.courses.work.loading import StudentAssignment
from grader.store import rows
from grader.store.tables.assignments import Item
from grader.store.tables.work import Draw, Exercise


class Listed(NamedTuple):
    """An item. Those of one `position` are a pool, of which a student gets `pick`."""

    id: int
    position: int
    pick: int
    points: float
    problem_id: str
    digest: str
    drawn_digest: str | None
    """Of the student's variant, which may be older than the item's."""
    exercise: rows.ExerciseRow | None


_ITEM = (Item.id, Item.position, Item.pick, Item.points, Item.problem_id, Item.digest, Draw.digest)
_OWN = and_(Exercise.item_id == Item.id, Exercise.student_id == bindparam("student"), Exercise.shelf == 0)
LISTED = (
    select(*_ITEM, *rows.columns(rows.ExerciseRow))
    .outerjoin_from(Item, Exercise, _OWN)
    .outerjoin(Draw, and_(Draw.exercise_id == Exercise.id, Draw.number == Exercise.draw))
    .where(Item.assignment_id == bindparam("assignment"))
    .order_by(Item.position, Item.id)
)


def read(db: Session, assigned: StudentAssignment) -> list[Listed]:
    """List the items in the order in which students see them. The session is not flushed first."""
    bound = {"assignment": assigned.assignment.id, "student": assigned.student.id}
    return [as_listed(cells) for cells in db.connection().execute(LISTED, bound)]


def as_listed(cells: Sequence[Any]) -> Listed:
    return Listed._make((*cells[: len(_ITEM)], *rows.split(cells[len(_ITEM) :], rows.ExerciseRow)))
