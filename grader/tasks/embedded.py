"""With no broker: answers are graded in the request that brings them, and jobs in a thread."""

import queue
import threading
from functools import partial

from grader.courses.grading import grade_queue
from grader.courses.service import Service, TaskNotifier
from grader.tasks.courier import Courier
from grader.tasks.sweeping import Ticker, continue_job, survive, tick

# Long enough for the writers that waited behind a slice to take their turn.
_PAUSE = 0.01


class EmbeddedNotifier(TaskNotifier):
    grades_in_request = True

    def __init__(self, service: Service) -> None:
        self._service = service
        self._jobs = queue.SimpleQueue[int]()
        self._pause = _PAUSE
        self._closing = threading.Event()
        self._runner = threading.Thread(target=self._run_jobs, name="jobs", daemon=True)
        self._runner.start()
        self.sweeper = Ticker(lambda: tick(service))
        self.courier = Courier(service)

    def answers_arrived(self, exercise_id: int) -> None:
        survive(lambda: grade_queue.grade_exercise(self._service, exercise_id))

    def job_waits(self, job_id: int) -> None:
        self._jobs.put(job_id)

    def job_rests(self, job_id: int, seconds: float) -> None:
        """All jobs share one thread, so they all rest: another would hold up the answers just as much."""
        self._pause = max(seconds, _PAUSE)
        self._jobs.put(job_id)

    def close(self) -> None:
        self._closing.set()
        self._jobs.put(0)
        self.sweeper.stop()
        self.courier.stop()
        self._runner.join(timeout=10)

    def _run_jobs(self) -> None:
        while (job_id := self._jobs.get()) and not self._closing.wait(self._pause):
            self._pause = _PAUSE
            survive(partial(continue_job, self._service, job_id))
