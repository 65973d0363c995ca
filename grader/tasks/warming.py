"""Rehearsing the problems that are set, so that no student's answer is the first to need their code.

A wrong answer is explained inside the transaction that grades it. In a cold process that would mean loading
the tutor and SymPy, and doing the problem's algebra, while every other writer waits.
"""

import logging
import time
from weakref import WeakKeyDictionary

from sqlalchemy import select

from grader.courses.service import Service
from grader.courses.work import problem_snapshots
from grader.library.bank import Problem
from grader.store.database import DatabaseUnavailable
from grader.store.tables.assignments import Assignment, Item
from grader.store.tables.people import Course

log = logging.getLogger(__name__)

AT_START, WITH_A_SWEEP = 2.0, 0.1
"""The seconds after which no further problem is begun."""
_NEWEST = (
    select(Item.digest, Course.language)
    .join(Assignment, Assignment.id == Item.assignment_id)
    .join(Course, Course.id == Assignment.course_id)
    .where(Assignment.published, ~Course.archived)
    .order_by(Item.id.desc())
    .limit(60)
)
_rehearsed = WeakKeyDictionary[Service, set[str]]()


def warm_up(service: Service, seconds: float) -> None:
    """Rehearse the newest published problems that this process has not, for about this long."""
    deadline, newest = time.monotonic() + seconds, dict(service.database.rows(_NEWEST))
    done = _rehearsed[service] = _rehearsed.get(service, set()) & newest.keys()
    for digest, locale in newest.items():
        if digest in done:
            continue
        try:
            with service.database.reading() as db:
                problem = problem_snapshots.problem_at(db, digest)
            rehearse(problem, locale)
        except DatabaseUnavailable:
            raise
        except Exception:
            log.warning("The problem %s could not be rehearsed", digest, exc_info=True)
        done.add(digest)
        if time.monotonic() > deadline:
            return


def rehearse(problem: Problem, locale: str) -> None:
    """Show a variant that is nobody's, and answer it wrongly. Nothing is stored."""
    variant = problem.variant(0)
    variant.situation(locale)
    variant.figure(locale)
    for part in problem.parts:
        variant.hints(part.id, locale)
        variant.steps(part.id, locale)
    for number in problem.definition.number_parts:
        mark = variant.judge(number.id, f"1.2345 {number.unit.symbol}", locale="en")
        variant.describe(number.id, mark, locale)
