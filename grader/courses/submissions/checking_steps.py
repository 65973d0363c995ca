"""Checking a student's working. It costs no attempt and earns no score, so it must not be a way to guess."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from datetime import datetime

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.courses.access import INSTRUCTORS, STAFF, Actor
from grader.courses.refusals import Conflict, not_found, translate
from grader.courses.service import Service
from grader.courses.submissions.submitting import PartAnswer
from grader.courses.work import permissions
from grader.courses.work.admission import require_accepting, require_parts, require_variant
from grader.courses.work.history import History
from grader.courses.work.loading import StudentExercise
from grader.courses.work.showing import presenting, steps
from grader.courses.work.showing.presenting import Presenter
from grader.courses.work.showing.steps import PartSteps, StepReview, TypedSteps
from grader.courses.work.showing.views import Reading
from grader.library.bank import Variant
from grader.library.steps import Step, may_have_steps
from grader.marking.marks import Mark
from grader.render.part_names import part_letter
from grader.store.tables.work import StepCheck

TRIES = 10
"""For each part of each variant. Only a check that finds a new wrong value uses one."""
MOST_KEPT = 100
"""For each part of each variant. Beyond this, the oldest check that used no try makes room."""
_CHECKS = (
    select(StepCheck)
    .filter_by(exercise_id=bindparam("exercise"), draw=bindparam("draw"))
    .order_by(StepCheck.id)
)


@dataclass(frozen=True)
class _Tutor:
    """What one exercise lets its student check now."""

    work: StudentExercise
    history: History
    variant: Variant
    open_parts: frozenset[str]
    costly_parts: frozenset[str]
    """The open parts at which an attempt costs something: attempts are limited, or each has a penalty."""
    has_open_options: bool
    """Whether a choice of values is open. Each value could then be tried by working a step back from it."""
    checks: Sequence[StepCheck]
    """Those of the current variant, oldest first."""
    now: datetime

    @classmethod
    def of(cls, db: Session, actor: Actor, work: StudentExercise, now: datetime) -> "_Tutor":
        work.assigned.require_started(actor, now)
        return cls.having(db, work, work.history(db), work.variant(db), _checks(db, work), now)

    @classmethod
    def having(
        cls,
        db: Session,
        work: StudentExercise,
        history: History,
        variant: Variant,
        checks: Sequence[StepCheck],
        now: datetime,
    ) -> "_Tutor":
        parts = work.standing(db, history).parts
        open_parts = frozenset(part_id for part_id, part in parts.items() if not part.finished)
        choosing = any(variant.offers_values(p.id, p.rules) for p in work.parts(db) if p.id in open_parts)
        penalty = work.assigned.terms.policy.attempt_penalty
        costly = open_parts & {part.id for part in work.parts(db) if penalty or part.attempts is not None}
        return cls(work, history, variant, open_parts, costly, choosing, checks, now)

    def obstacle(self, part_id: str) -> Conflict | None:
        terms = self.work.assigned.terms
        if terms.policy.steps == "off":
            return Conflict("steps_off", "This assignment does not check working.")
        if terms.feedback(self.now) == "none":
            return Conflict("results_hidden", "Working is not checked while results are hidden.")
        if self.has_open_options:
            return Conflict(
                "choose_first", "Working is checked once you have finished the multiple-choice parts."
            )
        answers = (each.parts[part_id] for each in self.history.graded_submissions() if each.answers(part_id))
        if terms.policy.steps == "after_wrong" and all(answer.right for answer in answers):
            return Conflict("answer_first", "Working is checked after a wrong answer to this part.")
        return None

    def require_offered(self, db: Session, part_id: str) -> None:
        if part_id not in self.work.part_ids(db):
            raise not_found()
        if obstacle := self.obstacle(part_id):
            raise obstacle

    def waits_for(self, step: Step) -> tuple[str, ...]:
        """List the parts at which checking the step would be a free try.

        A step that is built on an answer confirms it. That gains nothing where attempts are free.
        """
        at_stake = (self.open_parts & {*step.reveals}) | (self.costly_parts & {*step.built_on})
        return tuple(part_id for part_id in self.variant.instance.problem.parts if part_id in at_stake)

    def wrong_answers(self) -> dict[str, Mark]:
        """Give, by part, the mark of the last answer for these numbers, if it was wrong."""
        last = {
            part_id: judged
            for each in self.history.graded_submissions()
            if each.draw == self.work.exercise.draw
            for part_id, judged in each.parts.items()
            if judged.stands
        }
        return {part_id: Mark.from_json(judged.mark) for part_id, judged in last.items() if not judged.right}

    def withheld(self, step: Step, locale: str) -> str | None:
        """Say why the step is not checked, if it could give away a part that can still be answered."""
        problem = self.variant.instance.problem
        letters = [part_letter(problem, part_id) for part_id in self.waits_for(step)]
        if not letters:
            return None
        return translate(
            "This step could give away an open part, so it is checked only once you have finished %(parts)s.",
            locale,
            parts=", ".join(letters),
        )

    def checks_of(self, part_id: str) -> list[StepCheck]:
        return [check for check in self.checks if check.part_id == part_id]

    def part(self, part_id: str, locale: str, listed: Sequence[Step] | None = None) -> PartSteps:
        checks = self.checks_of(part_id)
        found = self.variant.steps(part_id, locale) if listed is None else listed
        return PartSteps(
            part=part_id,
            steps=tuple(
                steps.step_view(step, self.withheld(step, locale), self.waits_for(step)) for step in found
            ),
            tries_left=_tries_left(checks),
            latest=self.review(checks[-1], _tries_left(checks), locale) if checks else None,
        )

    def review(self, check: StepCheck, tries_left: int, locale: str) -> StepReview:
        causes = self.work.assigned.terms.feedback(self.now) != "verdict"
        marks = steps.marks_of(check)
        results = steps.results(self.variant, check.part_id, check.typed, marks, locale, causes=causes)
        for step in self.variant.steps(check.part_id, locale):
            if step.id in results and step.id not in marks and (why := self.withheld(step, locale)):
                results[step.id] = results[step.id].model_copy(update={"message": why})
        return StepReview(first_wrong=check.first_wrong, steps=results, tries_left=tries_left)


def get_steps(service: Service, actor: Actor, exercise_id: int, part: str) -> PartSteps:
    """The intermediate values that the student may have checked. Refused while none are on offer."""
    with service.database.reading() as db:
        work = permissions.student_exercise(db, actor, exercise_id, STAFF)
        tutor = _Tutor.of(db, actor, work, service.now())
        tutor.require_offered(db, part)
    return tutor.part(part, work.assigned.locale(actor))


def offered_steps(service: Service, actor: Actor, exercise_id: int) -> dict[str, PartSteps]:
    """Give, by part, what `get_steps` would, for the parts that have steps on offer."""
    with service.database.reading() as db:
        work = permissions.student_exercise(db, actor, exercise_id, STAFF)
        tutor = _Tutor.of(db, actor, work, service.now())
        part_ids = [part_id for part_id in work.part_ids(db) if not tutor.obstacle(part_id)]
    parts = (tutor.part(part_id, work.assigned.locale(actor)) for part_id in part_ids)
    return {part.part: part for part in parts if part.steps}


def steps_on_offer(
    shown: Presenter, history: History, opened: Collection[str]
) -> dict[str, PartSteps | None]:
    """Give the parts whose working may be checked, for an exercise that is being shown.

    Steps take a while to derive, so a part has None unless it is in `opened` or has been checked before.
    It may then turn out to have no steps.
    """
    db, work = shown.db, shown.work
    offer = work.assigned.terms.policy.steps
    answers = (answer for each in history.graded_submissions() for answer in each.parts.values())
    if offer == "off" or (offer == "after_wrong" and all(answer.right for answer in answers)):
        return {}
    checks = _checks(db, work) if shown.has.step_checks else ()
    tutor = _Tutor.having(db, work, history, shown.posed.variant, checks, shown.now)
    offered: dict[str, PartSteps | None] = {}
    for part_id in work.part_ids(db):
        if tutor.obstacle(part_id):
            continue
        if part_id in opened or tutor.checks_of(part_id):
            offered[part_id] = tutor.part(part_id, shown.locale, shown.posed.steps(part_id))
        elif may_have_steps(tutor.variant.instance, part_id):
            offered[part_id] = None
    return offered


def read_step(service: Service, actor: Actor, exercise_id: int, answer: PartAnswer) -> Reading:
    with service.database.reading() as db:
        work = permissions.student_exercise(db, actor, exercise_id, STAFF)
        tutor = _Tutor.of(db, actor, work, service.now())
        require_parts(work.part_ids(db), {"part": answer.part})
        tutor.require_offered(db, answer.part)
    locale, course = answer.locale or work.assigned.locale(actor), work.assigned.course
    return presenting.reading(tutor.variant, answer.part, answer.typed, locale, course.language, answer.step)


def check_steps(service: Service, actor: Actor, exercise_id: int, part: str, typed: TypedSteps) -> StepReview:
    """Find the first wrong step. It costs no attempt and earns no score.

    A check that finds a new wrong value uses one of the part's tries. A step that could give away
    another open part gets no verdict, and has no effect on the verdicts of the others.
    """
    now = service.now()
    with service.database.reading() as db:
        tutor = _admitted(db, actor, exercise_id, part, typed.variant, now)
        work, [rules] = tutor.work, [each.rules for each in tutor.work.parts(db) if each.id == part]
    # Judging takes a while, so it comes before the lock that the student's answers wait for.
    locale, course_locale = typed.locale or work.assigned.locale(actor), work.assigned.course.language
    found = tutor.variant.steps(part, locale)
    texts = steps.in_order(found, typed)
    allowed = {
        step.id: texts[step.id] for step in found if step.id in texts and not tutor.withheld(step, locale)
    }
    marks = tutor.variant.judge_steps(
        part,
        allowed,
        locale=locale,
        course_locale=course_locale,
        rules=rules,
        wrong_answers=tutor.wrong_answers(),
    )
    check = StepCheck(
        exercise_id=exercise_id,
        draw=work.exercise.draw,
        part_id=part,
        sender_id=actor.id,
        typed=texts,
        marks={step_id: mark.to_json() for step_id, mark in marks.items()},
        first_wrong=steps.first_wrong(marks),
        locale=locale,
        received_at=now,
    )
    with service.database.writing() as db:
        locked = _admitted(db, actor, exercise_id, part, check.draw, now, for_update=True)
        tries_left = _store(db, check, marks, locked.checks_of(part))
    return tutor.review(check, tries_left, actor.locale or locale)


def _checks(db: Session, work: StudentExercise) -> Sequence[StepCheck]:
    return db.scalars(_CHECKS, {"exercise": work.exercise.id, "draw": work.exercise.draw}).all()


def _admitted(
    db: Session,
    actor: Actor,
    exercise_id: int,
    part_id: str,
    variant: int | None,
    now: datetime,
    *,
    for_update: bool = False,
) -> _Tutor:
    work = permissions.student_exercise(db, actor, exercise_id, INSTRUCTORS, for_update=for_update)
    tutor = _Tutor.of(db, actor, work, now)
    require_accepting(db, work, tutor.history, now)
    require_variant(work, variant)
    tutor.require_offered(db, part_id)
    return tutor


def _store(db: Session, check: StepCheck, marks: Mapping[str, Mark], earlier: Sequence[StepCheck]) -> int:
    """Store the check, unless it is blank or the same as the last. Return how many tries are then left."""
    left = _tries_left(earlier)
    if not check.typed or (earlier and _is_repeat(check, earlier[-1])):
        return left
    seen = {(step_id, mark["fingerprint"]) for old in earlier for step_id, mark in old.marks.items()}
    new = [mark for id_, mark in marks.items() if mark.fingerprint and (id_, mark.fingerprint) not in seen]
    # With no try left a right value is refused like a wrong one, or the refusal would be a verdict.
    if new and not left:
        raise Conflict("no_tries", "No tries are left for checking the working of this part.")
    check.counted = any(mark.verdict != "correct" for mark in new)
    db.add(check)
    if len(earlier) >= MOST_KEPT:
        db.delete(next(old for old in earlier if not old.counted))
    return _tries_left([*earlier, check])


def _is_repeat(check: StepCheck, last: StepCheck) -> bool:
    """The same text may be marked otherwise by now, as when a step is no longer withheld."""
    verdicts, before = ({id_: mark["verdict"] for id_, mark in each.marks.items()} for each in (check, last))
    return (check.typed, check.locale, verdicts) == (last.typed, last.locale, before)


def _tries_left(checks: Sequence[StepCheck]) -> int:
    return max(0, TRIES - sum(check.counted for check in checks))
