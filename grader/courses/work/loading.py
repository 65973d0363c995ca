"""Loading a student's assignment or exercise, with the frozen rows that it depends on.

Nothing here checks who is asking. Use cases load through `permissions`, which does.
"""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field, replace
from datetime import datetime
from typing import Any

from sqlalchemy import ColumnElement, and_, exists, select
from sqlalchemy.orm import Session

from grader.courses.access import Actor
from grader.courses.refusals import Conflict, not_found
from grader.courses.work import class_finish, problem_snapshots, scoring
from grader.courses.work.history import History, read_histories
from grader.courses.work.policy import PartPolicy, Terms
from grader.courses.work.scoring import PartRule, Standing
from grader.lazy import cached_property
from grader.library.bank import Problem, Variant
from grader.store import rows
from grader.store.database import lock
from grader.store.in_list import in_list
from grader.store.tables.assignments import Assignment, Extension, Item, Sitting
from grader.store.tables.people import Course, Enrolment
from grader.store.tables.work import QUEUED, Draw, Exercise, Submission

_NO_PART_POLICY = PartPolicy()
_KnownRules = dict[tuple[int, str, int], list[PartRule]]


@dataclass(frozen=True)
class StudentAssignment:
    course: rows.CourseRow
    assignment: rows.AssignmentRow
    student: rows.StudentRow
    extension: rows.ExtensionRow | None
    sitting: rows.SittingRow | None
    last_finish: datetime | None
    """Of the whole class, in a timed quiz."""

    @cached_property
    def terms(self) -> Terms:
        return replace(self._own_terms(), archived=True) if self.course.archived else self._own_terms()

    def _own_terms(self) -> Terms:
        usual = Terms.usual(self.assignment.policy)
        started_at = self.sitting.started_at if self.sitting and usual.minutes else None
        if self.student.role == "trial":  # staff try an assignment as it will be while it is open
            return Terms(usual.policy.model_copy(update={"released": False}), started_at=started_at)
        terms = Terms.of(usual.policy, self.extension) if self.extension else usual
        return replace(terms, started_at=started_at, held_until=self.last_finish) if terms.minutes else terms

    def locale(self, actor: Actor) -> str:
        return actor.locale or self.course.language

    def require_visible(self, actor: Actor) -> None:
        if self.assignment.published or self.student.role == "trial":
            return
        if actor.id == self.student.user_id:
            raise not_found()
        raise Conflict("not_published", "This assignment is a draft. Publish it first.")

    def require_opened(self, actor: Actor, now: datetime) -> None:
        self.require_visible(actor)
        if self.terms.state(now) == "upcoming":
            raise Conflict("not_open", "This assignment has not opened yet.")

    def require_started(self, actor: Actor, now: datetime) -> None:
        """Refuse unless the student may see the problems."""
        self.require_opened(actor, now)
        if self.terms.awaits_start:
            raise Conflict("not_started", "This is a timed quiz. Its problems appear once it is started.")


@dataclass(frozen=True)
class StudentExercise:
    assigned: StudentAssignment
    item: rows.ItemRow
    exercise: rows.ExerciseRow
    draw: rows.DrawRow
    """The current variant."""
    _rules: _KnownRules = field(default_factory=dict, repr=False, compare=False)
    """A cache, which is shared by the exercises that were read together."""

    def problem(self, db: Session) -> Problem:
        return problem_snapshots.problem_at(db, self.draw.digest)

    def variant(self, db: Session, number: int | None = None) -> Variant:
        is_current = number in (None, self.exercise.draw)
        draw = self.draw if is_current else db.get_one(Draw, (self.exercise.id, number))
        return problem_snapshots.problem_at(db, draw.digest).restore(draw.record)

    def part_ids(self, db: Session) -> list[str]:
        return [part.id for part in self.problem(db).parts]

    def parts(self, db: Session) -> list[PartRule]:
        key = (self.item.id, self.draw.digest, self.assigned.terms.extra_attempts)
        if key not in self._rules:
            self._rules[key] = part_rules(self.problem(db), self.item.parts, self.assigned.terms)
        return self._rules[key]

    def history(self, db: Session) -> History:
        return read_histories(db, [self.exercise.id])[self.exercise.id]

    def standing(self, db: Session, history: History) -> Standing:
        return scoring.stand(self.parts(db), history.graded_submissions(), history.score_overrides())

    def is_solved(self, standing: Standing) -> bool:
        """Whether finishing the exercise has put its solution on show, which ends the answering."""
        is_finished = self.exercise.finished or standing.finished
        return is_finished and self.assigned.terms.policy.feedback == "solution"

    def is_accepting(self, standing: Standing, now: datetime) -> bool:
        has_ended = self.assigned.student.dropped_at or self.exercise.shelf or self.is_solved(standing)
        return self.assigned.terms.state(now) in ("open", "late") and not has_ended

    def require_not_shelved(self) -> None:
        if self.exercise.shelf:
            raise Conflict("shelved", "This work came from a merged record and does not count.")


WorkAndHistory = tuple[StudentExercise, History]


def part_rules(problem: Problem, exceptions: Mapping[str, Any], terms: Terms) -> list[PartRule]:
    """`exceptions` holds an item's stored `PartPolicy` for each part that has one."""
    rules = []
    for part in problem.parts:
        own = PartPolicy.model_validate(exceptions[part.id]) if part.id in exceptions else _NO_PART_POLICY
        judging = terms.policy.rules(own)
        is_choice = bool(part.widget.options) or part.offers_values(judging)
        attempts = terms.attempts(own, part.attempts or (1 if is_choice else None))
        # A choice has a limit of its own so that options cannot be ruled out by their verdicts.
        blind_attempts = terms.attempts(own, None) if is_choice else attempts
        rules.append(PartRule(part.id, part.weight, attempts, blind_attempts, judging))
    return rules


_CURRENT_DRAW = and_(Draw.exercise_id == Exercise.id, Draw.number == Exercise.draw)
_OWN_EXTENSION = and_(Extension.assignment_id == Assignment.id, Extension.student_id == Enrolment.id)
_OWN_SITTING = and_(Sitting.assignment_id == Assignment.id, Sitting.student_id == Enrolment.id)
_IS_STUDENT = Enrolment.role.in_(("student", "trial"))
_ASSIGNED_ROWS = (rows.CourseRow, rows.AssignmentRow, rows.StudentRow, rows.ExtensionRow, rows.SittingRow)
_ASSIGNED_WIDTH = len(rows.columns(*_ASSIGNED_ROWS))
_WORK_ROWS = (rows.ItemRow, rows.ExerciseRow, rows.DrawRow)
_ASSIGNMENTS = (
    select(*rows.columns(*_ASSIGNED_ROWS))
    .join_from(Course, Assignment, Assignment.course_id == Course.id)
    .join(Enrolment, Enrolment.course_id == Course.id)
    .outerjoin(Extension, _OWN_EXTENSION)
    .outerjoin(Sitting, _OWN_SITTING)
)
_EXERCISES = (
    select(*rows.columns(*_ASSIGNED_ROWS, *_WORK_ROWS))
    .join_from(Exercise, Draw, _CURRENT_DRAW)
    .join(Item, Item.id == Exercise.item_id)
    .join(Assignment, Assignment.id == Item.assignment_id)
    .join(Course, Course.id == Assignment.course_id)
    .join(Enrolment, Enrolment.id == Exercise.student_id)
    .outerjoin(Extension, _OWN_EXTENSION)
    .outerjoin(Sitting, _OWN_SITTING)
    .where(in_list(Exercise.id, "ids"))
)
_IS_OWNER = Enrolment.id.in_(select(Exercise.student_id).where(in_list(Exercise.id, "ids")))
_LOCK = (
    select(Exercise.id)
    .join(Enrolment, Enrolment.id == Exercise.student_id)
    .where(in_list(Exercise.id, "ids"))
    .with_for_update(of=Enrolment, key_share=True, skip_locked=True)
)
_LOCK_QUEUED = _LOCK.where(exists().where(Submission.exercise_id == Exercise.id, QUEUED))


def _as_assignments(db: Session, found: Sequence[Sequence[Any]]) -> list[StudentAssignment]:
    made, finishes = [], dict[int, datetime | None]()
    for cells in found:
        course, assignment, student, extension, sitting = rows.split(cells, *_ASSIGNED_ROWS)
        if assignment.id not in finishes:
            finishes[assignment.id] = class_finish.last_finish(db, assignment)
        made.append(
            StudentAssignment(course, assignment, student, extension, sitting, finishes[assignment.id])
        )
    return made


def _as_exercise(assigned: StudentAssignment, cells: Sequence[Any], rules: _KnownRules) -> StudentExercise:
    item, exercise, draw = rows.split(cells, *_WORK_ROWS)
    return StudentExercise(assigned, item, exercise, draw, rules)


def find_exercises(db: Session, exercise_ids: Collection[int]) -> list[StudentExercise]:
    """Read the exercises as they are stored. The session is not flushed first."""
    found = db.connection().execute(_EXERCISES, {"ids": list(exercise_ids)}).all() if exercise_ids else []
    rules: _KnownRules = {}
    pairs = zip(_as_assignments(db, found), found, strict=True)
    return [_as_exercise(assigned, cells[_ASSIGNED_WIDTH:], rules) for assigned, cells in pairs]


def find_exercise(db: Session, exercise_id: int, *, for_update: bool) -> StudentExercise | None:
    """`for_update` locks all the work of its student, waiting if another transaction has that lock."""
    if for_update:
        lock(db, Enrolment.id, _IS_OWNER, ids=[exercise_id])
    return next(iter(find_exercises(db, [exercise_id])), None)


def try_lock(
    db: Session, exercise_ids: Collection[int], *, only_queued: bool = False
) -> dict[int, WorkAndHistory]:
    """Lock and load the exercises without waiting, leaving out those whose student is locked already."""
    locked = db.connection().scalars(_LOCK_QUEUED if only_queued else _LOCK, {"ids": list(exercise_ids)})
    loaded = with_histories(db, find_exercises(db, locked.all()))
    return {work.exercise.id: (work, history) for work, history in loaded}


def with_histories(db: Session, exercises: Collection[StudentExercise]) -> list[WorkAndHistory]:
    histories = read_histories(db, [work.exercise.id for work in exercises]) if exercises else {}
    return [(work, histories[work.exercise.id]) for work in exercises]


def find_assignment(db: Session, assignment_id: int, whose: ColumnElement[bool]) -> StudentAssignment | None:
    """`whose` is a condition on `Enrolment` that picks one student."""
    cells = db.execute(_ASSIGNMENTS.where(Assignment.id == assignment_id, whose, _IS_STUDENT)).first()
    return _as_assignments(db, [cells])[0] if cells else None


def assignments_of(db: Session, actor: Actor) -> list[StudentAssignment]:
    """Load the published assignments of every course in which the caller is a student."""
    query = _ASSIGNMENTS.where(Enrolment.user_id == actor.id, _IS_STUDENT, Assignment.published)
    return _as_assignments(db, db.execute(query).all())


def student_assignments(
    db: Session, assignment_id: int, student_ids: Collection[int]
) -> list[StudentAssignment]:
    query = _ASSIGNMENTS.where(Assignment.id == assignment_id, Enrolment.id.in_(student_ids))
    return _as_assignments(db, db.execute(query).all())


def student_exercises(
    db: Session, assignments: Collection[StudentAssignment], *, shelved: bool = False
) -> list[StudentExercise]:
    """Load these students' exercises in one assignment, in the order in which students see them."""
    by_student = {assigned.student.id: assigned for assigned in assignments}
    query = (
        select(Exercise.student_id, *rows.columns(*_WORK_ROWS))
        .join_from(Item, Exercise, Exercise.item_id == Item.id)
        .join(Draw, _CURRENT_DRAW)
        .where(Item.assignment_id.in_({assigned.assignment.id for assigned in assignments}))
        .where(Exercise.student_id.in_(by_student))
        .order_by(Exercise.student_id, Exercise.shelf, Item.position, Item.id)
    )
    found = db.execute(query if shelved else query.where(Exercise.shelf == 0))
    rules: _KnownRules = {}
    return [_as_exercise(by_student[student_id], cells, rules) for student_id, *cells in found]
