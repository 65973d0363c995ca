"""A student's assignments and exercises. Staff who call these get exactly what the student would."""

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from datetime import datetime

from sqlalchemy import and_, delete, select, update
from sqlalchemy.orm import Session

from grader.courses.access import STAFF, Actor, assignment_for
from grader.courses.assignments import entries
from grader.courses.refusals import Conflict
from grader.courses.schemas import View
from grader.courses.service import Service
from grader.courses.submissions import checking_steps, collecting
from grader.courses.submissions.submitting import PartAnswer
from grader.courses.work import assign_variants, launches, loading, permissions, worksheet_rows
from grader.courses.work.admission import require_accepting, require_parts
from grader.courses.work.loading import StudentAssignment, StudentExercise
from grader.courses.work.showing import cards, presenting
from grader.courses.work.showing.presenting import Presenter
from grader.courses.work.showing.views import AssignmentCard, ExerciseDetail, ExerciseView, Reading, Worksheet
from grader.store.database import insert_if_absent, lock
from grader.store.rows import ExerciseRow, columns, split
from grader.store.tables.assignments import Item, Sitting
from grader.store.tables.people import Enrolment
from grader.store.tables.work import Draw, Exercise


class KeyView(View):
    answers: dict[str, str]
    """The key of each part. Each is right when typed back in this locale."""
    locale: str


def my_assignments(service: Service, actor: Actor, course_id: int | None = None) -> list[AssignmentCard]:
    """The caller's published assignments as a student, the soonest due first.

    Those of an archived course are listed only if `course_id` names it.
    """
    now = service.now()
    with service.database.reading() as db:
        mine = [each for each in loading.assignments_of(db, actor) if course_id in (None, each.course.id)]
        mine = [each for each in mine if course_id or not each.course.archived]
        hidden = launches.hidden_among(db, actor, [each.assignment for each in mine])
        visible = {each.assignment.id: each for each in mine if each.assignment.id not in hidden}
        items, exercises = defaultdict[int, list[Item]](list), defaultdict[int, list[ExerciseRow]](list)
        is_mine = Exercise.student_id.in_({each.student.id for each in mine})
        counted = and_(Exercise.item_id == Item.id, Exercise.shelf == 0, is_mine)
        query = select(Item, *columns(ExerciseRow)).outerjoin_from(Item, Exercise, counted)
        for item, *cells in db.execute(query.where(Item.assignment_id.in_(visible))):
            items[item.assignment_id].append(item)
            [exercise] = split(cells, ExerciseRow)
            if exercise:
                exercises[item.assignment_id].append(exercise)
        found = [cards.card(each, items[id_], exercises[id_], now) for id_, each in visible.items()]
    return sorted(found, key=lambda card: (card.due_at is None, card.due_at or now, card.id))


def get_worksheet(
    service: Service, actor: Actor, assignment_id: int, student_id: int | None = None
) -> Worksheet:
    """With no `student_id`, the worksheet is the caller's own."""
    now = service.now()
    with service.database.reading() as db:
        assigned = permissions.student_assignment(db, actor, assignment_id, student_id)
    assigned.require_visible(actor)
    collecting.collect_from(service, assigned)
    started = assigned.terms.state(now) != "upcoming" and not assigned.terms.awaits_start
    if started and not assigned.student.dropped_at:
        assign_variants.assign(service, assigned)
    with service.database.reading() as db:
        listed = worksheet_rows.read(db, assigned)
        return cards.worksheet(db, assigned, listed, now, assigned.locale(actor))


def card_of(
    db: Session, assigned: StudentAssignment, all_work: list[StudentExercise], now: datetime, for_staff: bool
) -> AssignmentCard:
    items = {item.id: item for item in entries.items_of(db, assigned.assignment.id)}
    counted = [work.exercise for work in all_work if not work.exercise.shelf and work.item.id in items]
    return cards.card(assigned, list(items.values()), counted, now, for_staff)


def list_exercises(service: Service, actor: Actor, assignment_id: int, student_id: int) -> list[ExerciseView]:
    now = service.now()
    with service.database.reading() as db:
        assigned = permissions.student_assignment(db, actor, assignment_id, student_id)
    assigned.require_started(actor, now)
    collecting.collect_from(service, assigned)
    if not assigned.student.dropped_at:
        assign_variants.assign(service, assigned)
    with service.database.reading() as db:
        loaded = loading.with_histories(db, loading.student_exercises(db, [assigned]))
        return [
            Presenter(db, work, now, assigned.locale(actor)).exercise(history) for work, history in loaded
        ]


def get_exercise(service: Service, actor: Actor, exercise_id: int) -> ExerciseDetail:
    now = service.now()
    with shown_exercise(service, actor, exercise_id, now) as (db, work):
        return Presenter(db, work, now, work.assigned.locale(actor)).detail(work.history(db))


@contextmanager
def shown_exercise(
    service: Service, actor: Actor, exercise_id: int, now: datetime
) -> Iterator[tuple[Session, StudentExercise]]:
    """Read an exercise that the caller may see. If its quiz is over, what was saved is first handed in."""
    with service.database.reading() as db:
        work = permissions.student_exercise(db, actor, exercise_id, STAFF)
        work.assigned.require_started(actor, now)
        if work.assigned.sitting is None or work.assigned.terms.state(now) != "closed":
            yield db, work
            return
    collecting.collect_from(service, work.assigned)
    with service.database.reading() as db:
        yield db, permissions.student_exercise(db, actor, exercise_id, STAFF)


def get_key(service: Service, actor: Actor, exercise_id: int) -> KeyView:
    with service.database.reading() as db:
        work = permissions.student_exercise_for_staff(db, actor, exercise_id)
        locale = work.assigned.locale(actor)
        return KeyView(answers=presenting.key_texts(work.variant(db), work.parts(db), locale), locale=locale)


def read_answer(service: Service, actor: Actor, exercise_id: int, answer: PartAnswer) -> Reading:
    """Show how an answer would be read, without judging or storing it."""
    if answer.step is not None:
        return checking_steps.read_step(service, actor, exercise_id, answer)
    with service.database.reading() as db:
        work = permissions.student_exercise(db, actor, exercise_id, STAFF)
        work.assigned.require_started(actor, service.now())
        require_parts(work.part_ids(db), {"part": answer.part})
        locale, course = answer.locale or work.assigned.locale(actor), work.assigned.course
        [rules] = (part.rules for part in work.parts(db) if part.id == answer.part)
        variant = work.variant(db)
        return presenting.reading(variant, answer.part, answer.typed, locale, course.language, rules=rules)


def new_variant(service: Service, actor: Actor, exercise_id: int) -> ExerciseDetail:
    """Give other numbers for the same problem. Attempts used and scores earned stay as they are.

    A student may ask as often as the assignment allows; staff may always ask.
    """
    now = service.now()
    with service.database.writing() as db:
        work = permissions.student_exercise(db, actor, exercise_id, STAFF, for_update=True)
        exercise, student = work.exercise, work.assigned.student
        work.assigned.require_started(actor, now)
        if actor.id in (student.user_id, student.trial_user_id):
            require_accepting(db, work, work.history(db), now)
            if exercise.draw > work.assigned.terms.policy.new_variants:
                raise Conflict("no_new_variants", "This exercise allows no more new variants.")
        number, digest = exercise.draw + 1, work.draw.digest
        record = assign_variants.draw_record(service, work.problem(db), exercise.item_id, student.id, number)
        db.execute(update(Exercise).filter_by(id=exercise_id).values(draw=number, finished=False))
        db.add(Draw(exercise_id=exercise_id, number=number, digest=digest, record=record, created_at=now))
    return get_exercise(service, actor, exercise_id)


def start_trial(service: Service, actor: Actor, assignment_id: int) -> Worksheet:
    """See an assignment, draft or not, as a student does: afresh each time, with no grade and no dates."""
    with service.database.writing() as db:
        _, course = assignment_for(db, actor, assignment_id, STAFF)
        mine = {"course_id": course.id, "trial_user_id": actor.id}
        trial = {**mine, "role": "trial", "name": actor.name, "created_at": service.now()}
        insert_if_absent(db, Enrolment, trial)
        student_id = db.scalars(select(Enrolment.id).filter_by(**mine)).one()
        lock(db, Enrolment.id, Enrolment.id == student_id)
        items = select(Item.id).where(Item.assignment_id == assignment_id)
        db.execute(delete(Exercise).where(Exercise.student_id == student_id, Exercise.item_id.in_(items)))
        db.execute(delete(Sitting).filter_by(assignment_id=assignment_id, student_id=student_id))
    return get_worksheet(service, actor, assignment_id, student_id)
