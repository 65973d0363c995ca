"""Which of the answers that were saved in a timed quiz are still to count."""

from collections.abc import Sequence

from sqlalchemy import bindparam, select
from sqlalchemy.orm import Session

from grader.courses.work.history import History
from grader.store.in_list import in_list
from grader.store.rows import SubmissionRow
from grader.store.tables.work import SavedAnswer

_SAVED = (
    select(SavedAnswer)
    .filter_by(exercise_id=bindparam("exercise"))
    .order_by(SavedAnswer.saved_at, SavedAnswer.part_id)
)
_WITH_TYPING = select(SavedAnswer.exercise_id).where(
    in_list(SavedAnswer.exercise_id, "ids"), SavedAnswer.typed != ""
)


def saved_in(db: Session, exercise_id: int) -> Sequence[SavedAnswer]:
    return db.scalars(_SAVED, {"exercise": exercise_id}).all()


def with_typing(db: Session, exercise_ids: Sequence[int]) -> tuple[int, ...]:
    found = db.connection().scalars(_WITH_TYPING, {"ids": list(exercise_ids)}) if exercise_ids else ()
    return tuple(sorted(set(found)))


def unsent(saved: Sequence[SavedAnswer], history: History) -> list[SavedAnswer]:
    """Leave out what is blank, what has been sent as it is, and what a later submission has replaced."""

    def is_replaced(answer: SavedAnswer) -> bool:
        last = _last_sent(history, answer.part_id)
        return last is not None and last.received_at > answer.saved_at

    return [
        answer
        for answer in saved
        if is_news(history, answer.draw, answer.part_id, answer.typed) and not is_replaced(answer)
    ]


def is_news(history: History, draw: int, part_id: str, typed: str) -> bool:
    """Tell whether the text is an answer, and not the last one that was sent for the part."""
    last = _last_sent(history, part_id)
    is_same = last is not None and (last.draw, last.answers[part_id].strip()) == (draw, typed.strip())
    return bool(typed.strip()) and not is_same


def _last_sent(history: History, part_id: str) -> SubmissionRow | None:
    newest_first = (submission for submission, _ in reversed(history.entries))
    return next((each for each in newest_first if each.answers.get(part_id, "").strip()), None)
