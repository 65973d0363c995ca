"""Judging an assignment's answers again, in short slices, between which live answers are graded."""

import logging
import math
import time
from collections import defaultdict
from collections.abc import Sequence
from dataclasses import replace
from datetime import datetime
from typing import Literal

from sqlalchemy import ColumnElement, func, select
from sqlalchemy.orm import Session

from grader.courses.access import STAFF, Actor, assignment_for, course_for
from grader.courses.assignments import entries
from grader.courses.assignments.editing import locked_assignment
from grader.courses.bank import catalogue
from grader.courses.grading import attempts
from grader.courses.jobs import UNFINISHED, Status
from grader.courses.refusals import or_not_found
from grader.courses.schemas import Input, Prose, View
from grader.courses.service import Service, poll
from grader.courses.work import grades, loading, problem_snapshots
from grader.courses.work.history import History, as_graded
from grader.courses.work.loading import StudentExercise
from grader.courses.work.scoring import GradedSubmission
from grader.store.database import DatabaseUnavailable, lock
from grader.store.rows import DrawRow
from grader.store.tables.assignments import Assignment, Item
from grader.store.tables.people import Enrolment
from grader.store.tables.work import Draw, Exercise, Job, RegradeRow

log = logging.getLogger(__name__)

SLICE_STUDENTS = 50
SLICE_SECONDS = 0.25
_BRIEF = 5  # a brief slice has this many times fewer of both


class NewRegrade(Input):
    preview: bool = False
    """Work out who would gain and lose, and change nothing."""
    adopt_corrections: bool = True
    """Use the latest version of each problem. Students keep their givens."""
    reason: Prose = ""


class RegradeChange(View):
    student_id: int
    student_name: str | None
    before: float
    after: float
    skipped: int
    """Exercises left as they were: their givens do not fit the corrected problem, or judging failed."""


class JobSummary(View):
    id: int
    kind: Literal["regrade"]
    assignment_id: int
    preview: bool
    adopt_corrections: bool
    reason: str
    status: Status
    done: int
    total: int
    """`done` and `total` count students."""
    failure: str | None
    created_at: datetime


class JobView(JobSummary):
    gained: int
    lost: int
    changes: tuple[RegradeChange, ...]


def start_regrade(
    service: Service, actor: Actor, assignment_id: int, new: NewRegrade, wait: float = 0
) -> JobView:
    now = service.now()
    with service.database.writing() as db:
        assignment, course = locked_assignment(db, actor, assignment_id)
        digests = {}
        for item in entries.items_of(db, assignment_id):
            if new.adopt_corrections and (corrected := catalogue.correction(service, db, item)):
                digests[str(item.id)] = problem_snapshots.keep(db, corrected)
                if not new.preview:
                    item.digest = corrected.digest
                    item.parts = {p.id: item.parts[p.id] for p in corrected.parts if p.id in item.parts}
        assignment.needs_regrade &= new.preview
        job = Job(
            kind="regrade",
            course_id=course.id,
            assignment_id=assignment_id,
            author_id=actor.id,
            options={**dict(new), "digests": digests if new.preview else {}},
            total=db.scalar(select(func.count()).where(*_with_exercises(assignment_id))),
            created_at=now,
            touched_at=now,
        )
        db.add(job)
    service.notifier.job_waits(job.id)
    return get_job(service, actor, job.id, wait)


def get_job(service: Service, actor: Actor, job_id: int, wait: float = 0) -> JobView:
    def look() -> Job:
        with service.database.reading() as db:
            job = or_not_found(db.scalar(select(Job).filter_by(id=job_id, kind="regrade")))
            course_for(db, actor, job.course_id, STAFF)
            return job

    job = poll(look, lambda job: job.status in ("done", "failed"), wait)
    with service.database.reading() as db:
        query = select(RegradeRow, Enrolment).filter_by(job_id=job_id).join(Enrolment)
        changes = [
            RegradeChange(**vars(row), student_name=student.label)
            for row, student in db.execute(query.order_by(Enrolment.id))
        ]
    return JobView(
        **vars(job),
        **job.options,
        gained=sum(change.after > change.before for change in changes),
        lost=sum(change.after < change.before for change in changes),
        changes=tuple(changes),
    )


def list_regrades(service: Service, actor: Actor, assignment_id: int) -> list[JobSummary]:
    """The newest regrade comes first."""
    with service.database.reading() as db:
        assignment_for(db, actor, assignment_id, STAFF)
        query = select(Job).filter_by(assignment_id=assignment_id, kind="regrade").order_by(Job.id.desc())
        return [JobSummary(**vars(job), **job.options) for job in db.scalars(query)]


def run_slice(service: Service, job_id: int, *, briefly: bool = False) -> bool:
    """Do the next few students, all or nothing. Returns whether more remain."""
    try:
        with service.database.writing() as db:
            lock(db, Job.id, Job.id == job_id)
            job = db.scalar(select(Job).where(Job.id == job_id, UNFINISHED))
            return job is not None and _advance(db, job, service.now(), _BRIEF if briefly else 1)
    except DatabaseUnavailable:
        raise
    except Exception as error:
        log.exception("Job %s failed", job_id)
        with service.database.writing() as db:
            if job := db.get(Job, job_id):
                job.status, job.failure = "failed", ascii(error)[:500]
                db.get_one(Assignment, job.assignment_id).needs_regrade |= not job.options["preview"]
        return False


def _with_exercises(assignment_id: int | None) -> list[ColumnElement[bool]]:
    exercises = select(Exercise.id).join(Item, Item.id == Exercise.item_id)
    exercises = exercises.where(Item.assignment_id == assignment_id, Exercise.student_id == Enrolment.id)
    course_id = select(Assignment.course_id).where(Assignment.id == assignment_id).scalar_subquery()
    return [Enrolment.course_id == course_id, Enrolment.role == "student", exercises.exists()]


def _advance(db: Session, job: Job, now: datetime, divisor: int) -> bool:
    most, seconds = math.ceil(SLICE_STUDENTS / divisor), SLICE_SECONDS / divisor
    waiting = select(Enrolment.id).where(*_with_exercises(job.assignment_id), Enrolment.id > job.cursor)
    student_ids = db.scalars(waiting.order_by(Enrolment.id).limit(most)).all()
    job.touched_at = now
    if not student_ids:
        job.status, job.total = "done", job.done
        return False
    lock(db, Enrolment.id, Enrolment.id.in_(student_ids))
    # A preview is the real thing, undone: it cannot differ from what applying would do.
    with db.begin_nested() as savepoint:
        assignment = db.get_one(Assignment, job.assignment_id)
        why = grades.Why("regrade", now, job.author_id, job.options["reason"])
        with grades.changing_grades(db, assignment.id, student_ids, why) as changes:
            skipped = _regrade_students(db, assignment.id, student_ids, job.options["digests"], now, seconds)
        with_skips = [id_ for id_, count in skipped.items() if count]
        points = grades.points_by_student(db, assignment.id, with_skips)
        if job.options["preview"]:
            savepoint.rollback()
    reported = {id_: (same, same) for id_, same in points.items()} | changes
    for id_, (before, after) in reported.items():
        db.add(RegradeRow(job_id=job.id, student_id=id_, before=before, after=after, skipped=skipped[id_]))
    job.status, job.cursor, job.done = "running", max(skipped), job.done + len(skipped)
    job.total = max(job.total, job.done)
    return True


def _regrade_students(
    db: Session,
    assignment_id: int,
    student_ids: Sequence[int],
    digests: dict[str, str],
    now: datetime,
    seconds: float,
) -> dict[int, int]:
    """Regrade as many as there is time for. Return, for each of those, how many exercises were skipped."""
    all_work = loading.student_exercises(db, loading.student_assignments(db, assignment_id, student_ids))
    draws, by_student = defaultdict(list), defaultdict(list)
    for draw in db.scalars(select(Draw).where(Draw.exercise_id.in_([work.exercise.id for work in all_work]))):
        draws[draw.exercise_id].append(draw)
    for work, history in loading.with_histories(db, all_work):
        by_student[work.assigned.student.id].append((work, history))

    regraded, skipped, deadline = [], {}, time.monotonic() + seconds
    for student_id in student_ids:
        skipped[student_id] = 0
        for work, history in by_student[student_id]:
            digest = digests.get(str(work.item.id), work.item.digest)
            if rescored := _regrade(db, work, history, draws[work.exercise.id], digest, now):
                regraded.append((rescored, history))
            else:
                skipped[student_id] += 1
        if time.monotonic() > deadline:
            break
    grades.save(db, regraded)
    return skipped


def _regrade(
    db: Session, work: StudentExercise, history: History, draws: Sequence[Draw], digest: str, now: datetime
) -> StudentExercise | None:
    """Judge again by the problem at `digest`. Return the exercise with its new score, or None on failure."""
    problem, terms = problem_snapshots.problem_at(db, digest), work.assigned.terms
    parts, judged = loading.part_rules(problem, work.item.parts, terms), list[GradedSubmission]()
    try:
        variants = {d.number: problem.restore(d.record, rekey=d.digest != digest) for d in draws}
        records = {d.number: variants[d.number].record() for d in draws if d.digest != digest}
        for submission, result in history.entries:
            if result:
                old = as_graded(submission, result).parts
                judged.append(
                    attempts.judge(variants[submission.draw], parts, terms, submission, judged, old)
                )
    except Exception:
        log.exception("Exercise %s could not be regraded", work.exercise.id)
        return None
    for draw in draws:
        if draw.number in records:
            draw.digest, draw.record = digest, records[draw.number]
    for graded in judged:
        history.add_result(graded, digest, now)
    current = DrawRow(digest, records.get(work.exercise.draw, work.draw.record))
    return grades.rescored(db, replace(work, draw=current), history)
