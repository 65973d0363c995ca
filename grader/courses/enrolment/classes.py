"""Creating, listing and changing courses."""

import secrets
from functools import cache
from typing import Annotated, Any, Literal
from zoneinfo import available_timezones

from pydantic import AfterValidator
from sqlalchemy import Row, and_, bindparam, case, func, select
from sqlalchemy.orm import Session

from grader.courses.access import EVERYONE, INSTRUCTORS, Actor, Role, as_role, course_for
from grader.courses.refusals import Forbidden, Invalid
from grader.courses.schemas import Input, Locale, Title, View
from grader.courses.service import Service
from grader.store.database import lock
from grader.store.tables.people import Course, Enrolment

Joining = Literal["open", "class_list", "closed"]

# No letter here can be mistaken for another on a blackboard.
_CODE_LETTERS = "ABCDEFGHJKMNPQRSTUVWXYZ23456789"

_SIZE = (
    select(func.count())
    .where(Enrolment.course_id == Course.id, Enrolment.role == "student", Enrolment.dropped_at.is_(None))
    .correlate(Course)
    .scalar_subquery()
)
_SHOWN = (
    "id",
    "title",
    "language",
    "time_zone",
    "time_zone_guessed",
    "archived",
    "sample",
    "joining",
    "join_code",
)
_COLUMNS = (
    *(getattr(Course, name) for name in _SHOWN),
    *(Enrolment.role, Enrolment.id.label("student_id"), Enrolment.dropped_at),
)
_MINE = and_(Enrolment.course_id == Course.id, Enrolment.user_id == bindparam("user"))
# A student is not told the size of the class, and so does not wait for it to be counted.
_OWN_COURSES = (
    select(
        *_COLUMNS,
        case(((Enrolment.role != "student") & (Enrolment.role != "trial"), _SIZE)).label("students"),
    )
    .join_from(Enrolment, Course, _MINE)
    .order_by(Course.id)
)
_ALL_COURSES = (
    select(*_COLUMNS, _SIZE.label("students")).outerjoin_from(Course, Enrolment, _MINE).order_by(Course.id)
)


@cache
def time_zones() -> tuple[str, ...]:
    return tuple(sorted(available_timezones() - {"localtime", "Factory"}))


def _time_zone(name: str) -> str:
    if name not in time_zones():
        raise Invalid("bad_time_zone", "Name a time zone, such as America/Sao_Paulo.")
    return name


class CourseSettings(Input):
    title: Title = ""
    language: Locale = "en"
    """Also the default locale of the API."""
    time_zone: Annotated[str, AfterValidator(_time_zone)] = "UTC"
    joining: Joining = "open"
    """Who may use the join code: anyone, those on the class list, or nobody."""


class CourseChanges(CourseSettings):
    archived: bool = False
    """Makes the course read-only and puts it out of the way. Until this is undone, nothing else changes."""


class NewCourse(CourseSettings):
    title: Title


class CourseView(View):
    id: int
    title: str
    language: str
    time_zone: str
    time_zone_guessed: bool
    """The LMS that created the course named no time zone, and none has been set since."""
    archived: bool
    sample: bool
    """The demonstration's class, whose people and answers are generated."""
    role: Role
    """The caller's role in it."""
    student_id: int | None
    """The caller's own record, for a student."""
    dropped: bool
    joining: Joining | None
    join_code: str | None
    students: int | None


def require_creator(actor: Actor) -> None:
    if actor.role == "member":
        raise Forbidden("cannot_create_courses", "Ask an administrator for the right to create courses.")


def create_course(service: Service, actor: Actor, new: NewCourse) -> CourseView:
    require_creator(actor)
    now = service.now()
    with service.database.writing() as db:
        course = Course(**new.model_dump(), join_code=new_code(), created_at=now)
        db.add(course)
        db.flush()
        person = {"user_id": actor.id, "name": actor.name, "email": actor.email}
        db.add(Enrolment(course_id=course.id, role="instructor", created_at=now, **person))
        return _views(db, actor, course.id)[0]


def list_courses(service: Service, actor: Actor) -> list[CourseView]:
    if actor.role != "admin":  # every page of a student asks, so this takes no session
        return [_view(row, actor) for row in service.database.rows(_OWN_COURSES, user=actor.id)]
    with service.database.reading() as db:
        return _views(db, actor)


def get_course(service: Service, actor: Actor, course_id: int) -> CourseView:
    with service.database.reading() as db:
        course_for(db, actor, course_id, EVERYONE)
        return _views(db, actor, course_id)[0]


def change_course(service: Service, actor: Actor, course_id: int, changes: CourseChanges) -> CourseView:
    with service.database.writing() as db:
        given = changes.given()
        is_allowed_if_archived = given.keys() == {"archived"} or given.get("archived") is False
        course = course_for(db, actor, course_id, INSTRUCTORS, changing=not is_allowed_if_archived)
        if changes.archived:  # work that is being stored goes in first
            lock(db, Course.id, Course.id == course_id)
            lock(db, Enrolment.id, Enrolment.course_id == course_id)
        for name, value in given.items():
            setattr(course, name, value)
        if "time_zone" in given:
            course.time_zone_guessed = False
        return _views(db, actor, course_id)[0]


def renew_join_code(service: Service, actor: Actor, course_id: int) -> CourseView:
    with service.database.writing() as db:
        course_for(db, actor, course_id, INSTRUCTORS).join_code = new_code()
        return _views(db, actor, course_id)[0]


def new_code() -> str:
    return "".join(secrets.choice(_CODE_LETTERS) for _ in range(10))


def _views(db: Session, actor: Actor, course_id: int | None = None) -> list[CourseView]:
    query = _ALL_COURSES if actor.role == "admin" else _OWN_COURSES
    if course_id:
        query = query.where(Course.id == course_id)
    return [_view(row, actor) for row in db.execute(query, {"user": actor.id})]


def _view(row: Row[*tuple[Any, ...]], actor: Actor) -> CourseView:
    role = "instructor" if actor.role == "admin" else as_role(row.role)
    if role == "student":
        own = {"joining": None, "join_code": None, "students": None, "dropped": row.dropped_at is not None}
    else:
        own = {"student_id": None, "dropped": False}
    return CourseView.model_validate({**row._asdict(), **own, "role": role})
