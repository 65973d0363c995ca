"""Turning stored work into views. Only this module and `cards` apply the feedback policy to them."""

from collections.abc import Collection, Sequence
from dataclasses import dataclass, field
from datetime import datetime
from typing import Any, NamedTuple

from sqlalchemy import bindparam, exists, select
from sqlalchemy.orm import Session

from grader.courses.refusals import translate
from grader.courses.work import saved_answers, scoring
from grader.courses.work.history import History, as_graded
from grader.courses.work.loading import StudentExercise
from grader.courses.work.policy import Feedback
from grader.courses.work.scoring import GradedSubmission, PartRule, Standing
from grader.courses.work.showing import cards, review_requests, steps
from grader.courses.work.showing.posing import Posed
from grader.courses.work.showing.steps import RecordedCheck
from grader.courses.work.showing.views import (
    AnswerView,
    ExerciseDetail,
    ExerciseSummary,
    ExerciseView,
    PartView,
    PromptView,
    Reading,
    SubmissionView,
    UncountedView,
)
from grader.lazy import cached_property
from grader.library.bank import Variant
from grader.library.variants import Detail
from grader.marking.marks import Mark
from grader.marking.rules import DEFAULT_RULES, Rules
from grader.store.rows import ResultRow, SubmissionRow
from grader.store.tables.work import ReviewRequest, SavedAnswer, StepCheck, UncountedSubmission

_ALL_HINTS_AFTER = 3
"""After this many attempts every hint is open, however many attempts are left."""
_DETAIL: dict[Feedback, Detail] = {
    "none": "reading",
    "verdict": "verdict",
    "diagnosis": "diagnosis",
    "solution": "diagnosis",
}
RARE_ROWS = tuple(
    exists().where(table.exercise_id == bindparam("exercise"))
    for table in (UncountedSubmission, ReviewRequest, StepCheck, SavedAnswer)
)
_RARE_ROWS = select(*RARE_ROWS)


class RareRows(NamedTuple):
    """Whether an exercise has any of the rows that most have none of."""

    uncounted: bool
    review_requests: bool
    step_checks: bool
    saved: bool


def key_texts(variant: Variant, parts: Sequence[PartRule], locale: str) -> dict[str, str]:
    return {part.id: variant.key_text(part.id, locale, part.rules) for part in parts}


def reading(
    variant: Variant,
    part_id: str,
    typed: str,
    locale: str,
    course_locale: str,
    step_id: str | None = None,
    rules: Rules = DEFAULT_RULES,
) -> Reading:
    if step_id is None:
        result = variant.preview(part_id, typed, locale, course_locale, rules)
    else:
        steps.require_steps(variant.steps(part_id, locale), {"step": step_id})
        result = variant.preview_step(part_id, step_id, typed, locale, course_locale)
    return Reading(
        readable=result.verdict != "invalid",
        read_as=result.read_as or None,
        read_as_html=result.read_as_html or None,
        message=result.message or None,
    )


def described(variant: Variant, part_id: str, mark: Mark, locale: str, feedback: Feedback) -> dict[str, Any]:
    """The fields of an `AnswerView` that come from the mark, as far as `feedback` allows."""
    result = variant.describe(part_id, mark, locale, detail=_DETAIL[feedback])
    return {
        "verdict": mark.verdict if feedback != "none" or mark.verdict == "invalid" else None,
        "read_as": result.read_as or None,
        "read_as_html": result.read_as_html or None,
        "message": result.message or None,
        "slips": tuple(result.slips) if _DETAIL[feedback] == "diagnosis" else None,
    }


@dataclass(frozen=True)
class Presenter:
    """Shows one exercise as its student may see it now. With `for_staff`, nothing is withheld."""

    db: Session
    work: StudentExercise
    now: datetime
    locale: str
    for_staff: bool = False
    hints: bool = True
    """False leaves the hints out, and so spares deriving them."""
    hinted: Collection[str] | None = None
    """If given, only these parts have hints, and a lost choice, whose feedback quotes its first."""
    known_rows: RareRows | None = None
    """What `RARE_ROWS` gives, if the caller has asked already."""
    _variants: dict[int, Variant] = field(default_factory=dict, init=False, repr=False, compare=False)

    @cached_property
    def _feedback(self) -> Feedback:
        return "solution" if self.for_staff else self._students_feedback

    @cached_property
    def _students_feedback(self) -> Feedback:
        return self.work.assigned.terms.feedback(self.now)

    @cached_property
    def _parts(self) -> list[PartRule]:
        return self.work.parts(self.db)

    @cached_property
    def posed(self) -> Posed:
        return Posed(self.work.problem(self.db), self.work.draw.record, self.locale)

    @cached_property
    def has(self) -> RareRows:
        bound = {"exercise": self.work.exercise.id}
        return self.known_rows or RareRows._make(self.db.connection().execute(_RARE_ROWS, bound).one())

    def _variant(self, number: int) -> Variant:
        if number == self.work.exercise.draw:
            return self.posed.variant
        if number not in self._variants:
            self._variants[number] = self.work.variant(self.db, number)
        return self._variants[number]

    def _shown(self, score: float) -> float | None:
        return None if self._feedback == "none" else score

    def summary(self) -> ExerciseSummary:
        title = self.work.problem(self.db).title(self.locale)
        return cards.summary(self.work.item, self.work.exercise, title, self._feedback != "none")

    def exercise(self, history: History) -> ExerciseView:
        return self._exercise(history, self.work.standing(self.db, history))

    def _exercise(self, history: History, standing: Standing) -> ExerciseView:
        work = self.work
        accepting = work.is_accepting(standing, self.now)
        spare = work.assigned.terms.policy.new_variants - (work.exercise.draw - 1)
        words = self.posed.words(self._parts)
        return ExerciseView(
            **vars(self.summary()),
            assignment_id=work.assigned.assignment.id,
            student_id=work.assigned.student.id,
            variant=work.exercise.draw,
            topic=work.problem(self.db).topic,
            statement=words.statement,
            figure=self.posed.figure() or None,
            givens=words.givens,
            parts=tuple(self._part(prompt, standing, history, accepting) for prompt in words.prompts),
            accepting=accepting,
            new_variants_left=max(0, spare) if accepting else 0,
            ends_at=work.assigned.terms.ends_at,
        )

    def detail(self, history: History) -> ExerciseDetail:
        standing = self.work.standing(self.db, history)
        view = self._exercise(history, standing)
        submissions = [self.submission(submission, result) for submission, result in history.entries]
        current = (submission for submission in submissions if submission.variant == view.variant)
        solved = self._feedback == "solution" or self.work.is_solved(standing)
        return ExerciseDetail(
            **vars(view),
            latest={id_: answer for s in current for id_, answer in s.parts.items() if answer.typed.strip()},
            saved=self._saved(history),
            history=tuple(reversed(submissions)),
            uncounted=self._uncounted() if self.has.uncounted else (),
            review_requests=self._review_requests() if self.has.review_requests else (),
            pending=any(submission.status == "queued" for submission in submissions),
            solution=self.posed.solution(self._parts) if solved else None,
            key=key_texts(self.posed.variant, self._parts, self.locale) if solved else None,
        )

    def submission(self, submission: SubmissionRow, result: ResultRow | None) -> SubmissionView:
        answers = {part_id: AnswerView(typed=typed) for part_id, typed in submission.answers.items()}
        score = None
        if result:
            graded = as_graded(submission, result)
            for part in self._parts:
                if part.id in graded.parts:
                    answers[part.id] = self._answer(submission.answers[part.id], graded, part)
            credits = {part_id: graded.credit(part_id) for part_id in graded.parts}
            score = self._shown(scoring.weighted(self._parts, credits))
        return SubmissionView(
            id=submission.id,
            exercise_id=submission.exercise_id,
            variant=submission.draw,
            status=submission.status,
            received_at=submission.received_at,
            locale=submission.locale,
            late=self.work.assigned.terms.is_late(submission.counts_from),
            score=score,
            exercise_score=self._shown(self.work.exercise.score),
            parts=answers,
        )

    def checked_working(self) -> tuple[RecordedCheck, ...]:
        """List every check of the student's working, newest first. Only staff may see all of this."""
        checks = self.db.scalars(steps.checks_in(self.work.exercise.id)).all()
        return tuple(steps.recorded(self._variant(each.draw), each, self.locale) for each in reversed(checks))

    def _saved(self, history: History) -> dict[str, str]:
        exercise = self.work.exercise
        saved = (
            saved_answers.saved_in(self.db, exercise.id)
            if self.work.assigned.sitting and self.has.saved
            else []
        )
        unsent = saved_answers.unsent(saved, history)
        return {answer.part_id: answer.typed for answer in unsent if answer.draw == exercise.draw}

    def _review_requests(self) -> tuple[review_requests.ReviewRequestView, ...]:
        return review_requests.made_in(self.db, self.work.exercise.id, with_score=self._feedback != "none")

    def _uncounted(self) -> tuple[UncountedView, ...]:
        query = select(UncountedSubmission).filter_by(exercise_id=self.work.exercise.id)
        newest_first = self.db.scalars(query.order_by(UncountedSubmission.id.desc()))
        return tuple(UncountedView(**vars(kept), variant=kept.draw) for kept in newest_first)

    def _hints(self, part_id: str, is_lost_choice: bool) -> list[str]:
        if not self.hints or not (self.for_staff or self.work.assigned.terms.policy.hints):
            return []
        is_wanted = self.hinted is None or part_id in self.hinted or is_lost_choice
        return self.posed.hints(part_id) if is_wanted else []

    def _part(self, prompt: PromptView, standing: Standing, history: History, accepting: bool) -> PartView:
        part = standing.parts[prompt.id]
        rule = next(rule for rule in self._parts if rule.id == prompt.id)
        blind = self._students_feedback == "none"
        is_wrong = not blind and part.used > 0 and part.score < 1
        is_closed = not accepting or rule.left(part.used, blind) == 0
        hints = self._hints(prompt.id, bool(prompt.options) and is_wrong and is_closed)
        # Hints follow attempts and not verdicts, which they would otherwise give away. All are open in
        # time to be of use for the last attempt.
        is_last_chance = part.used >= _ALL_HINTS_AFTER or rule.left(part.used, blind) in (0, 1)
        shown = hints[: None if self.for_staff or is_last_chance or not accepting else part.used + 1]
        return PartView(
            **{**vars(prompt), "hints": shown},
            hints_left=len(hints) - len(shown),
            max_attempts=rule.limit(blind),
            attempts_used=part.used,
            attempts_left=rule.left(part.used, blind),
            answered=part.graded is not None,
            score=self._shown(part.score),
            overridden=part.overridden and self._feedback != "none",
            override_reason=history.reasons_shown().get(prompt.id) if self._feedback != "none" else None,
        )

    def _answer(self, typed: str, graded: GradedSubmission, part: PartRule) -> AnswerView:
        judged = graded.parts[part.id]
        feedback = "none" if judged.outcome == "no_attempts" else self._feedback
        mark = Mark.from_json(judged.mark)
        fields = described(self._variant(graded.draw), part.id, mark, self.locale, feedback)
        if judged.outcome == "no_attempts":
            message = translate(
                "No attempts are left for this part, so this answer was not judged.", self.locale
            )
            fields |= {"verdict": "invalid", "message": message}
        elif judged.outcome == "repeat":
            note = translate("You gave this answer before, so it cost no attempt.", self.locale)
            fields["message"] = " ".join(filter(None, (fields["message"], note)))
        return AnswerView(
            **fields,
            typed=typed,
            outcome=judged.outcome,
            score=self._shown(graded.credit(part.id)),
            attempts_left=part.left(judged.used, graded.blind),
        )
