"""Giving each student their problems and variants, the first time that they are needed."""

from collections import Counter, defaultdict
from collections.abc import Sequence
from contextlib import suppress
from functools import cache, lru_cache

from sqlalchemy.orm import Session

from grader.courses.refusals import Conflict
from grader.courses.service import Service
from grader.courses.work import problem_snapshots, worksheet_rows
from grader.courses.work.loading import StudentAssignment
from grader.courses.work.worksheet_rows import Listed
from grader.library.bank import Problem, Variant
from grader.problems.errors import ProblemError
from grader.store.database import lock
from grader.store.tables.base import Json
from grader.store.tables.people import Enrolment
from grader.store.tables.work import Draw, Exercise

_BATCH = 64


def assign(service: Service, assigned: StudentAssignment) -> None:
    """Give the student the exercises that they lack. Simultaneous calls make each one once."""
    if assigned.course.archived:
        return
    student_id = assigned.student.id

    @cache
    def record(item_id: int, digest: str) -> Json:
        return draw_record(service, problem_snapshots.problem_at(db, digest), item_id, student_id, 1)

    with service.database.reading() as db:
        # Generating before taking the lock keeps the lock short.
        if not [record(item.id, item.digest) for item in _lacking(service, db, assigned)]:
            return
    with service.database.writing() as db:
        lock(db, Enrolment.id, Enrolment.id == student_id)
        items = _lacking(service, db, assigned) if db.get(Enrolment, student_id) else []
        exercises = [Exercise(student_id=student_id, item_id=item.id) for item in items]
        db.add_all(exercises)
        db.flush()
        for item, exercise in zip(items, exercises, strict=True):
            variant = {"digest": item.digest, "record": record(item.id, item.digest)}
            db.add(Draw(exercise_id=exercise.id, number=1, created_at=service.now(), **variant))


def is_owed_any(assigned: StudentAssignment, listed: Sequence[Listed]) -> bool:
    """Tell whether a student who may see the problems has still to be given one of them."""
    if assigned.course.archived or assigned.student.dropped_at:
        return False
    given = Counter(item.position for item in listed if item.exercise)
    return any(not item.exercise and given[item.position] < item.pick for item in listed)


def seed_for(service: Service, item_id: int, student_id: int, number: int = 1) -> int:
    """Return the seed of a student's first variant of an item, or of a later one."""
    return as_seed(service.derive("seed", item_id, student_id, number))


def as_seed(digest: bytes) -> int:
    return int.from_bytes(digest[:8]) >> 1


def pool_rank(service: Service, item_id: int, student_id: int) -> bytes:
    """From a pool, a student gets the items that have the lowest ranks."""
    return service.derive("pool", item_id, student_id)


def draw_record(service: Service, problem: Problem, item_id: int, student_id: int, number: int) -> Json:
    # A batch costs little more than one variant, and classmates have neighbouring ids. A variant does
    # not depend on its batch, so this changes only how long a class waits when an assignment opens.
    first = student_id - student_id % _BATCH
    with suppress(ProblemError):
        if number == 1:
            seeds = tuple(seed_for(service, item_id, id_) for id_ in range(first, first + _BATCH))
            return _batch(problem, seeds)[student_id - first].record()
    try:
        return problem.variant(seed_for(service, item_id, student_id, number)).record()
    except ProblemError as error:
        raise Conflict(
            "no_variant", "No variant of this problem could be made. Tell your instructor."
        ) from error


@lru_cache(maxsize=256)
def _batch(problem: Problem, seeds: tuple[int, ...]) -> list[Variant]:
    return problem.variants(seeds)


def _lacking(service: Service, db: Session, assigned: StudentAssignment) -> list[Listed]:
    unused, given = defaultdict[int, list[Listed]](list), defaultdict[int, int](int)
    for item in worksheet_rows.read(db, assigned):
        if item.exercise:
            given[item.position] += 1
        else:
            unused[item.position].append(item)
    lacking = []
    for position, pool in unused.items():
        pool.sort(key=lambda item: pool_rank(service, item.id, assigned.student.id))
        lacking += pool[: max(0, pool[0].pick - given[position])]
    return lacking
