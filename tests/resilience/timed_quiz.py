"""A timed quiz that a stream's students also sit, two at a time. Each outage ends one and starts one."""

import uuid
from collections import Counter
from dataclasses import dataclass, field
from datetime import UTC, datetime, timedelta
from itertools import count

import pytest
from sqlalchemy import select

from grader.courses.submissions import exercises
from grader.store.tables.assignments import Sitting
from grader.store.tables.work import SavedAnswer, Submission
from tests.school import polar, stress
from tests.servers import eventually

LIMIT = timedelta(minutes=60)
LAST_MOMENT = timedelta(seconds=0.5)


@dataclass
class Sitter:
    user: object
    student: int
    reloads: bool
    """Whether their page reloads when the time is up, which collects their draft. If not, the sweep must."""
    exercise: int = 0
    starts: list = field(default_factory=list)
    """The time in each acknowledgement of Start, which they press again and again."""
    moved_to: datetime | None = None
    drafts: list = field(default_factory=list)
    answers: list = field(default_factory=list)
    sitting: object = None


class TimedQuiz:
    def __init__(self, stream, campus, lms):
        self._stream, self._service = stream, stream.school.service
        self.link, self.assignment = campus.homework(lms, problem="plain-bar", time_limit_minutes=60)
        self._waiting, self._seated, self._done = [], [], []
        for number, (user, exercise) in enumerate(stream.students):
            campus.arrive(lms, user, self.link)
            self._waiting.append(Sitter(user, exercise.student_id, reloads=number % 2 == 1))
        self.replies = Counter()

    def seat_one(self):
        sitter = self._waiting.pop(0)
        sitter.sitting = self._stream.threads.submit(self._sit, sitter)
        self._seated.append(sitter)

    def _ask(self, method, path, body=None, **headers):
        """The reply's content, or None once the time is up."""
        reply = self._stream.insist(self.replies, method, path, body, **headers)
        assert reply.ok or reply.json()["code"] == "closed", reply.text
        return reply.json() if reply.ok else None

    def _sit(self, sitter):
        """Save right drafts of one part and send wrong answers to the other. No two texts are alike."""
        own = f"/assignments/{self.assignment}/students/{sitter.student}"
        self._press_start(sitter, own)
        [exercise] = self._ask("GET", f"{own}/exercises")["items"]
        sitter.exercise, path = exercise["id"], f"/exercises/{exercise['id']}"
        for number in count():
            draft = polar(exercise["givens"], 1 + number / 1e6)
            if not self._ask("PATCH", f"{path}/saved-answers", {"answers": {"polar": draft}}):
                break
            sitter.drafts.append(draft)
            answers, key = {"stress": stress(exercise["givens"], 20 + number)}, uuid.uuid4().hex
            sent = self._ask("POST", f"{path}/submissions", {"answers": answers}, **{"Idempotency-Key": key})
            if not sent:
                break
            sitter.answers.append(answers["stress"])
            self._press_start(sitter, own)
            self._stream.over.wait(0.3 + number / 20)
        if sitter.reloads:
            self._ask("GET", path)

    def _press_start(self, sitter, own):
        sitter.starts.append(datetime.fromisoformat(self._ask("POST", f"{own}/start", {})["started_at"]))

    def wait_for_work(self):
        """Wait until the one who has sat longest has had a draft and an answer acknowledged."""
        sitter = self._seated[0]
        eventually(lambda: sitter.answers or (sitter.sitting.done() and sitter.sitting.result()), 90)

    def bring_one_to_the_end(self):
        """Move their start back, as if they had worked for all but a moment. Returns when their time ends."""
        sitter = self._seated.pop(0)
        self._done.append(sitter)
        with self._service.database.writing() as db:
            sitting = db.scalars(select(Sitting).filter_by(student_id=sitter.student)).one()
            assert sitting.started_at == sitter.starts[0]
            sitting.started_at = sitter.moved_to = datetime.now(UTC) + LAST_MOMENT - LIMIT
        return sitter.moved_to + LIMIT

    def finish(self):
        while self._seated:
            self.wait_for_work()
            self.bring_one_to_the_end()
        for sitter in self._done:
            sitter.sitting.result(90)

    def verify(self):
        """Looking at the work would collect it, so first wait for the servers to have done that."""
        rows, queued = self._service.database.rows, select(Submission.id).filter_by(status="queued")
        eventually(lambda: not rows(select(SavedAnswer.part_id)) and not rows(queued), 120)
        eventually(lambda: self.link.grades == pytest.approx({each.user.id: 50 for each in self._done}), 120)
        assert self.replies.keys() <= {200, 201, 202, 409, 503}
        stored = dict(rows(select(Sitting.student_id, Sitting.started_at)))
        assert stored == {sitter.student: sitter.moved_to for sitter in self._done}
        for sitter in self._done:
            assert set(sitter.starts) <= {sitter.starts[0], sitter.moved_to}
            history = self._stream.school.do(exercises.get_exercise, sitter.exercise).history[::-1]
            typed = [(part, answer.typed) for each in history for part, answer in each.parts.items()]
            assert [text for part, text in typed if part == "stress"] == sitter.answers
            # A save that arrives in the last instant may be stored just after the one before is collected.
            assert [text for part, text in typed if part == "polar"] in (
                sitter.drafts[-1:],
                sitter.drafts[-2:],
            )
            assert {(s.status, a.outcome) for s in history for a in s.parts.values()} == {
                ("graded", "counted")
            }
