"""The slices of long jobs, and the sweep, which finds what a lost message or a dead process left undone."""

import logging
import threading
import time
from collections.abc import Callable
from itertools import compress
from typing import Any

from sqlalchemy import bindparam, delete, exists, select

from grader.courses import jobs
from grader.courses.grading import grade_queue, regrading
from grader.courses.service import Service
from grader.courses.submissions import collecting
from grader.lms.exports import jobs as exports
from grader.store.database import DatabaseUnavailable
from grader.store.tables.lms import Selection, SpentNonce
from grader.store.tables.mail import Mail
from grader.store.tables.people import Link, Throttle, Token
from grader.tasks import warming

log = logging.getLogger(__name__)

INTERVAL = 2.0
_REST_FOR_EACH_SECOND = 3
_LONGEST_REST = 7.5  # seconds, well short of those after which a job counts as stalled
_EXPIRING: list[Any] = [Token, Link, Throttle, SpentNonce, Selection, Mail]
_ANY_EXPIRED = select(*(exists().where(table.expires_at <= bindparam("now")) for table in _EXPIRING))


def continue_job(service: Service, job_id: int) -> None:
    """Do one slice and go to the back of the queue, behind whatever has arrived meanwhile.

    A slice holds up answers: it has a worker, or else the interpreter and SQLite's turn to write. So while
    students are answering, a regrade's slices are brief, and a job rests for three quarters of the time.
    """
    kind, is_busy = jobs.kind_of(service, job_id), jobs.students_are_answering(service)
    began = time.monotonic()
    if kind == "regrade":
        has_more = regrading.run_slice(service, job_id, briefly=is_busy)
    else:
        has_more = kind == "export" and exports.run_slice(service, job_id)
    if has_more and is_busy:
        rest = _REST_FOR_EACH_SECOND * (time.monotonic() - began)
        service.notifier.job_rests(job_id, min(rest, _LONGEST_REST))
    elif has_more:
        service.notifier.job_waits(job_id)


def tick(service: Service) -> None:
    """What a process that grades does every few seconds."""
    sweep(service)
    warming.warm_up(service, warming.WITH_A_SWEEP)


def sweep(service: Service) -> None:
    collecting.collect_overdue(service)
    if tried := grade_queue.grade_overdue(service):
        log.info("The sweep found %s exercises waiting", tried)
    exports.forget_expired(service)
    jobs.resume_stalled(service)
    now = service.now()
    [found] = service.database.rows(_ANY_EXPIRED, now=now)
    for table in compress(_EXPIRING, found):
        with service.database.writing() as db:
            db.execute(delete(table).where(table.expires_at <= now))
    if service.settings.heartbeat_file:
        service.settings.heartbeat_file.touch()


def survive(work: Callable[[], object]) -> None:
    """Run work that the next sweep will take up again if it fails."""
    try:
        work()
    except DatabaseUnavailable as error:
        log.warning("The database is unavailable: %s", error)
    except Exception:
        log.exception("Background work failed")


class Ticker(threading.Thread):
    """Does something every few seconds until it is stopped, whatever goes wrong."""

    def __init__(self, work: Callable[[], object]) -> None:
        super().__init__(name="ticker", daemon=True)
        self._work, self._stopping = work, threading.Event()

    def run(self) -> None:
        while not self._stopping.wait(INTERVAL):
            survive(self._work)

    def stop(self) -> None:
        self._stopping.set()
        if self.is_alive():
            self.join(timeout=10)
