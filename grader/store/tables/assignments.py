"""What instructors set: problems, assignments and extensions, and when each student starts a quiz."""

from datetime import datetime

from sqlalchemy import BigInteger, ForeignKey, Index, true
from sqlalchemy.orm import Mapped, mapped_column

from grader.store.tables.base import NEVER_REUSE_IDS, Base, Json, Key, owned_by


class Content(Base):
    """The self-contained text of a problem, named by its hash and never changed."""

    __tablename__ = "contents"

    digest: Mapped[str] = mapped_column(primary_key=True)
    text: Mapped[str]


class OwnProblem(Base):
    """A problem written in the browser. `digest` is that of its latest version to pass the check."""

    __tablename__ = "own_problems"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Key]
    author_id: Mapped[int] = owned_by("users", index=True)
    copied_from: Mapped[str | None]
    version: Mapped[int]
    digest: Mapped[str | None] = mapped_column(ForeignKey("contents.digest"))


class OwnVersion(Base):
    __tablename__ = "own_versions"

    problem_id: Mapped[int] = owned_by("own_problems", primary_key=True)
    number: Mapped[int] = mapped_column(primary_key=True)
    text: Mapped[str]
    status: Mapped[str]
    report: Mapped[Json]
    created_at: Mapped[datetime]


class Assignment(Base):
    __tablename__ = "assignments"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Key]
    course_id: Mapped[int] = owned_by("courses", index=True)
    title: Mapped[str]
    instructions: Mapped[str]
    published: Mapped[bool]
    policy: Mapped[Json]
    needs_regrade: Mapped[bool] = mapped_column(default=False)
    chosen_for_lms: Mapped[bool] = mapped_column(default=False)
    """Set for good once it is chosen for an activity in an LMS, which may be before any launch of it."""
    successor_id: Mapped[int | None] = mapped_column(BigInteger)
    """Its copy in the next term of the same LMS course, whose activities still name this one."""
    weight: Mapped[float] = mapped_column(default=1.0, server_default="1")
    droppable: Mapped[bool] = mapped_column(default=True, server_default=true())
    """Both are for the course's final grade."""
    created_at: Mapped[datetime]


class Item(Base):
    """A problem in an assignment. Items of one `position` are a pool, of which a student gets `pick`."""

    __tablename__ = "items"
    __table_args__ = NEVER_REUSE_IDS

    id: Mapped[Key]
    assignment_id: Mapped[int] = owned_by("assignments", index=True)
    position: Mapped[int]
    pick: Mapped[int]
    points: Mapped[float]
    problem_id: Mapped[str]
    digest: Mapped[str] = mapped_column(ForeignKey("contents.digest"))
    parts: Mapped[Json]


class Extension(Base):
    __tablename__ = "extensions"

    assignment_id: Mapped[int] = owned_by("assignments", primary_key=True)
    student_id: Mapped[int] = owned_by("members", primary_key=True, index=True)
    due_at: Mapped[datetime | None]
    closes_at: Mapped[datetime | None]
    extra_attempts: Mapped[int]
    extra_minutes: Mapped[int] = mapped_column(server_default="0")
    reason: Mapped[str]


class Sitting(Base):
    """A student's start of a timed quiz. Its end follows from the policy and the extension."""

    __tablename__ = "sittings"
    __table_args__ = (Index("ix_sittings_latest", "assignment_id", "started_at"),)

    assignment_id: Mapped[int] = owned_by("assignments", primary_key=True)
    student_id: Mapped[int] = owned_by("members", primary_key=True, index=True)
    started_at: Mapped[datetime]
