"""An assignment as it stands for one student. Scores are left out while the feedback policy hides them."""

from collections.abc import Sequence
from datetime import datetime

from sqlalchemy.orm import Session

from grader.courses.work import problem_snapshots, saved_answers, scoring
from grader.courses.work.loading import StudentAssignment
from grader.courses.work.showing.views import AssignmentCard, ExerciseSummary, Worksheet
from grader.courses.work.worksheet_rows import Listed
from grader.store.rows import ExerciseRow, ItemRow
from grader.store.tables.assignments import Item


def card(
    assigned: StudentAssignment,
    items: Sequence[Item | Listed],
    exercises: Sequence[ExerciseRow],
    now: datetime,
    for_staff: bool = False,
) -> AssignmentCard:
    terms, points = assigned.terms, {item.id: item.points for item in items}
    earned = scoring.total((exercise.score, points[exercise.item_id]) for exercise in exercises)
    end = terms.end_from(terms.started_at or now)
    return AssignmentCard(
        id=assigned.assignment.id,
        student_id=assigned.student.id,
        trial=assigned.student.role == "trial",
        course_id=assigned.course.id,
        course_title=assigned.course.title,
        time_zone=assigned.course.time_zone,
        title=assigned.assignment.title,
        state=terms.state(now),
        opens_at=terms.opens_at,
        due_at=terms.due_at,
        closes_at=terms.closes_at,
        extended=assigned.extension is not None,
        time_limit_minutes=terms.minutes,
        needs_access_code=bool(terms.policy.access_code),
        started_at=terms.started_at,
        ends_at=terms.ends_at,
        seconds_left=max(0.0, (end - now).total_seconds()) if end else None,
        grace_minutes=terms.policy.grace_minutes,
        late_credit=terms.policy.late_credit,
        attempt_penalty=terms.policy.attempt_penalty,
        feedback=terms.feedback(now),
        solution_time=terms.solution_time(),
        exercise_count=sum({item.position: item.pick for item in items}.values()),
        attempted_count=sum(exercise.attempted for exercise in exercises),
        points=earned if for_staff or terms.feedback(now) != "none" else None,
        max_points=scoring.max_points(items),
    )


def worksheet(
    db: Session,
    assigned: StudentAssignment,
    listed: Sequence[Listed],
    now: datetime,
    locale: str,
    *,
    typing: bool = True,
) -> Worksheet:
    """Without `typing`, `saved_in` is left empty, which spares a statement."""
    terms = assigned.terms
    started = terms.state(now) != "upcoming" and not terms.awaits_start
    own = [(item, item.exercise) for item in listed if item.exercise and started]
    exercises, shown = [exercise for _, exercise in own], terms.feedback(now) != "none"
    titles = (problem_snapshots.problem_at(db, item.drawn_digest or "").title(locale) for item, _ in own)
    return Worksheet(
        **vars(card(assigned, listed, exercises, now)),
        saved_in=saved_answers.with_typing(db, [each.id for each in exercises])
        if typing and assigned.sitting
        else (),
        instructions=assigned.assignment.instructions if started else "",
        exercises=tuple(summary(*pair, title, shown) for pair, title in zip(own, titles, strict=True)),
    )


def summary(item: ItemRow | Listed, exercise: ExerciseRow, title: str, with_score: bool) -> ExerciseSummary:
    return ExerciseSummary(
        id=exercise.id,
        problem=item.problem_id,
        title=title,
        attempted=exercise.attempted,
        score=exercise.score if with_score else None,
        points=scoring.total([(exercise.score, item.points)]) if with_score else None,
        max_points=item.points,
    )
