"""When the last student finishes a timed quiz. Nobody's results are released before that."""

from dataclasses import replace
from datetime import datetime

from sqlalchemy import and_, bindparam, exists, select
from sqlalchemy.orm import Session

from grader.courses.work.policy import Terms, last_moment
from grader.store.rows import AssignmentRow, ExtensionRow, columns
from grader.store.tables.assignments import Extension, Sitting
from grader.store.tables.people import Enrolment

_IN_THE_CLASS = and_(Enrolment.role == "student", Enrolment.dropped_at.is_(None))
_LAST_START = (
    select(Sitting.started_at)
    .join(Enrolment, Enrolment.id == Sitting.student_id)
    .where(Sitting.assignment_id == bindparam("assignment"), _IN_THE_CLASS)
    .order_by(Sitting.started_at.desc())
    .limit(1)
)
_SAME_WORK = and_(
    Sitting.assignment_id == Extension.assignment_id, Sitting.student_id == Extension.student_id
)
_EXTENDED = (
    select(Sitting.started_at, *columns(ExtensionRow))
    .join_from(Extension, Enrolment, Enrolment.id == Extension.student_id)
    .outerjoin(Sitting, _SAME_WORK)
    .where(Extension.assignment_id == bindparam("assignment"), _IN_THE_CLASS)
)
_HAS_EXTENSIONS = exists().where(Extension.assignment_id == bindparam("assignment"))
_SUMMARY = select(_LAST_START.scalar_subquery(), _HAS_EXTENSIONS)


def last_finish(db: Session, assignment: AssignmentRow) -> datetime | None:
    """Return the last moment at which a clock runs, or at which an extension still lets one be started."""
    if not assignment.policy.get("time_limit_minutes"):
        return None
    usual = Terms.usual(assignment.policy)
    connection, bound = db.connection(), {"assignment": assignment.id}
    latest_start, has_extensions = connection.execute(_SUMMARY, bound).one()
    ends = [replace(usual, started_at=latest_start).ends_at]
    extended = connection.execute(_EXTENDED, bound).all() if has_extensions else []
    for started_at, *cells in extended:
        terms = replace(Terms.of(usual.policy, ExtensionRow(*cells)), started_at=started_at)
        last_start = terms.extended_until if usual.policy.released else terms.closes_at
        ends.append(terms.ends_at or (last_start and last_moment(last_start)))
    return max(filter(None, ends), default=None)
