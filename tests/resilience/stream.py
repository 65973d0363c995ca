"""Students of an LMS who keep answering homework and sit a timed quiz, whatever happens to the service."""

import threading
import time
import uuid
from collections import Counter
from concurrent.futures import ThreadPoolExecutor
from contextlib import ExitStack, contextmanager, suppress
from datetime import UTC, datetime

import pytest
import requests

from grader.courses.accounts import tokens
from grader.courses.reports import gradebook
from grader.courses.submissions import exercises
from tests.api.client import Program
from tests.lms.campus import Campus
from tests.resilience.timed_quiz import TimedQuiz
from tests.school import stress
from tests.servers import eventually

PENALTY = 0.001


class Stream(ExitStack):
    """The test's own service only sets the scene and looks: it has no sweep and no courier."""

    def __init__(self, school, app, address, students):
        super().__init__()
        self.school = school
        school.service.now = lambda: datetime.now(UTC)
        campus = self.enter_context(Campus(school, app))
        lms = campus.lms()
        self.link, self.assignment = campus.homework(lms, attempt_penalty=PENALTY)
        self.students = [campus.student(lms, self.link) for _ in range(students)]
        self.program = Program(address, school.do(tokens.create_token, tokens.NewToken()).token)
        self.acknowledged = {exercise.id: [] for _, exercise in self.students}
        self.replies, self._finishing = Counter(), set()
        self.quiz = TimedQuiz(self, campus, lms)
        self.over = threading.Event()

    def start(self):
        self.threads = self.enter_context(ThreadPoolExecutor(2 * len(self.students)))
        self.callback(self.over.set)
        self._answering = [self.threads.submit(self._answer, exercise) for _, exercise in self.students]
        self.quiz.seat_one()
        self.quiz.seat_one()

    def _answer(self, exercise):
        """Wrong answers that all differ and then, when told to, the right one."""
        for number in range(900):
            last = exercise.id in self._finishing or number == 899
            self._send(exercise, stress(exercise.givens, 1 if last else 20 + number))
            if last or self.over.wait(0.2 + number / 50):
                return

    def _send(self, exercise, typed):
        key, path = {"Idempotency-Key": uuid.uuid4().hex}, f"/exercises/{exercise.id}/submissions"
        reply = self.insist(self.replies, "POST", path, {"answers": {"stress": typed}}, **key)
        assert reply.ok, reply.text
        self.acknowledged[exercise.id].append((reply.json()["id"], typed))

    def insist(self, statuses, *request, **headers):
        """Send a request until the service is there to answer it. Every reply is counted in `statuses`."""
        while not self.over.is_set():
            with suppress(requests.ConnectionError, requests.exceptions.ChunkedEncodingError):
                reply = self.program.send(*request, **headers)
                if reply.content:  # or else the server died between the headers and the body
                    statuses[reply.status_code] += 1
                    if reply.status_code != 503:
                        return reply
            time.sleep(0.1)
        raise AssertionError("the stream is over")

    def flow(self):
        """Wait for ten more acknowledgements."""
        goal = self.replies[201] + self.replies[202] + 10
        eventually(lambda: self.replies[201] + self.replies[202] >= goal, 90)

    def finish_one(self):
        """Returns as a right answer is acknowledged, so that its grade is on its way."""
        index = len(self._finishing)
        self._finishing.add(self.students[index][1].id)
        self._answering[index].result(90)

    @contextmanager
    def outage(self):
        """Kill something in here. A grade is on its way, one quiz starts, and another's time runs out."""
        self.quiz.wait_for_work()
        self.finish_one()
        ends_at = self.quiz.bring_one_to_the_end()
        self.quiz.seat_one()
        yield
        eventually(lambda: datetime.now(UTC) > ends_at)

    def verify(self):
        """End the quiz too, which has a `verify` of its own for when a sweep is running."""
        self.quiz.finish()
        while len(self._finishing) < len(self.students):
            self.finish_one()
        assert self.replies.keys() <= {201, 202, 503}
        earned = {user.id: 1 - PENALTY * (len(self.acknowledged[e.id]) - 1) for user, e in self.students}
        in_lms = pytest.approx({user: 100 * score for user, score in earned.items()})
        eventually(lambda: self.link.grades == in_lms, 120)
        points = [grade.points for grade in self.school.do(gradebook.list_grades, self.assignment)]
        assert points == pytest.approx([10 * score for score in earned.values()])
        for exercise_id, sent in self.acknowledged.items():
            history = self.school.do(exercises.get_exercise, exercise_id).history[::-1]
            assert [(s.id, s.parts["stress"].typed) for s in history] == sent
            assert {(s.status, s.parts["stress"].outcome) for s in history} == {("graded", "counted")}
