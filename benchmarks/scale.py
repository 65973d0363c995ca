"""What staff do with a whole class, for 500 students and for 5,000.

python -m benchmarks.scale [--students 500] [--database sqlite|postgresql] [--only-answers]

On PostgreSQL, the answers that are timed during a regrade go to workers. The exit status is 1 if they take
more than three times as long as on the idle site.
"""

import argparse
import random
import re
import sys
import tempfile
import time
from collections.abc import Callable
from concurrent.futures import Executor, ProcessPoolExecutor, ThreadPoolExecutor
from contextlib import ExitStack
from functools import partial
from itertools import count, cycle
from multiprocessing import get_context
from pathlib import Path
from statistics import fmean, median, quantiles
from typing import Any, ClassVar

from sqlalchemy import event, text

from benchmarks.installation import PROBLEMS, Answer, Class, opened, student
from benchmarks.rush import COMPOSE
from grader import gc_tuning
from grader.app import create_app
from grader.courses.accounts import tokens
from grader.courses.service import Service
from grader.courses.submissions import submitting
from grader.settings import Settings
from grader.tasks.broker import BrokerNotifier
from grader.tasks.embedded import EmbeddedNotifier
from tests.servers import Postgres, Redis, Site

MOST_SLOWING = 3


def fill(environment: dict[str, str], size: int) -> tuple[str, int, int]:
    """Make a class that has answered. Return the instructor's token, the course and the assignment."""
    with opened(environment) as service:
        service.notifier = EmbeddedNotifier(service)
        class_ = Class(service, size)
        assignment = class_.publish()
        class_.open(assignment)

        def submit(answer: Answer) -> None:
            typed = submitting.Answers.parse({"answers": answer.answers})
            submitting.submit(service, student(answer.user_id), answer.exercise_id, typed)

        with ThreadPoolExecutor(32) as pool:
            list(pool.map(submit, class_.answers(assignment)))
        with service.database.writing() as db:
            db.execute(text("ANALYZE"))
        token = tokens.create_token(service, class_.teacher, tokens.NewToken()).token
    return token, class_.course, assignment


class Staff:
    """An instructor at work through the API, in a process whose peak memory is that of this work alone."""

    here: ClassVar["Staff"]

    def __init__(self, environment: dict[str, str], token: str, course: int, assignment: int) -> None:
        gc_tuning.relax()
        service = Service(Settings.from_environment(environment))
        broker = service.settings.broker_url
        service.notifier = BrokerNotifier(broker) if broker else EmbeddedNotifier(service)
        self.client, self.token, self.statements = create_app(service).test_client(), token, list[str]()
        self.course, self.assignment = course, assignment
        self.tolerances = cycle(("40%", "1%"))
        for engine in {service.database.engine, service.database.fast_pool}:
            event.listen(engine, "before_cursor_execute", lambda *_: self.statements.append(""))
        Staff.here = self

    def call(self, method: str, path: str, body: object = None, wait: int = 30) -> Any:
        headers = {"Authorization": f"Bearer {self.token}", "Prefer": f"wait={wait}"}
        reply = self.client.open(f"/api/v1{path}", method=method, json=body, headers=headers)
        assert reply.status_code < 300, reply.text
        return reply.json

    def publish(self) -> None:
        draft = {"title": "Next", "problems": [{"problem": p} for p in PROBLEMS], "published": False}
        new = self.call("POST", f"/courses/{self.course}/assignments", draft)
        self.call("PATCH", f"/assignments/{new['id']}", {"published": True})

    def regrade(self) -> None:
        self.call("PATCH", f"/assignments/{self.assignment}", {"tolerance": next(self.tolerances)})
        job = self.call("POST", f"/assignments/{self.assignment}/regrades", {})
        while job["status"] != "done":
            assert job["status"] != "failed", job
            job = self.call("GET", f"/jobs/{job['id']}")
        assert job["gained"] or job["lost"]


# Publishing comes last, since each assignment is a column of the gradebook.
JOBS: dict[str, Callable[[Staff], object]] = {
    "gradebook": lambda staff: staff.call("GET", f"/courses/{staff.course}/gradebook"),
    "insight": lambda staff: staff.call("GET", f"/assignments/{staff.assignment}/insight"),
    "look-alikes": lambda staff: staff.call("GET", f"/assignments/{staff.assignment}/lookalikes"),
    "export, csv": lambda staff: staff.call("GET", f"/assignments/{staff.assignment}/export?format=csv"),
    "export, xlsx": lambda staff: staff.call("GET", f"/courses/{staff.course}/export?format=xlsx"),
    "regrade": Staff.regrade,
    "publishing": Staff.publish,
}


def timed(name: str) -> tuple[float, int]:
    """Run a job, and return its seconds and its number of SQL statements."""
    Staff.here.statements.clear()
    began = time.perf_counter()
    JOBS[name](Staff.here)
    return time.perf_counter() - began, len(Staff.here.statements)


def compare(name: str, small: Executor, large: Executor) -> str:
    """The classes take turns, so that whatever else the machine does falls on both alike."""
    if name != "regrade":
        for each in (small, large):
            each.submit(timed, name).result()  # the first run imports and parses
    runs: dict[Executor, list[tuple[float, int]]] = {small: [], large: []}
    while len(runs[large]) < 2 or (sum(seconds for seconds, _ in runs[large]) < 10 and len(runs[large]) < 20):
        for each in (small, small, large, small, small):
            runs[each].append(each.submit(timed, name).result())
    (few, few_statements), (many, many_statements) = (
        [fmean(column) for column in zip(*found, strict=True)] for found in runs.values()
    )
    times = f"{few:7.3f} s {many:7.3f} s  ratio {many / few:4.1f}"
    return f"{name:13} {times}  statements {few_statements:5.0f} {many_statements:5.0f}"


def peak_megabytes() -> int:
    peak = re.search(r"VmHWM:\s*(\d+)", Path("/proc/self/status").read_text())
    return int(peak[1]) // 1024 if peak else 0


def live_grading() -> tuple[list[float], list[float]]:
    """The milliseconds that answers take on an idle site, and while a regrade and a large export run."""
    call, assignment, chance = Staff.here.call, Staff.here.assignment, random.Random(0)

    def answer() -> float:
        time.sleep(chance.uniform(0, 0.2))  # so that answers do not fall into step with the slices
        path, began = f"/exercises/{next(first_problem)}/submissions", time.perf_counter()
        assert call("POST", path, {"answers": {"stress": "1 MPa"}})["status"] == "graded"
        return 1000 * (time.perf_counter() - began)

    first_problem = count(1, len(PROBLEMS))
    idle = [answer() for _ in range(50)][10:]
    regrade = call("POST", f"/assignments/{assignment}/regrades", {}, wait=0)
    call("GET", f"/assignments/{assignment}/export?format=moodle-xml&variants=100", wait=0)
    busy: list[float] = []
    while len(busy) < 100 and call("GET", f"/jobs/{regrade['id']}", wait=0)["status"] != "done":
        busy.append(answer())
    return idle, busy


def answers_keep_pace(staff: Executor) -> bool:
    idle, busy = staff.submit(live_grading).result()
    ratio = median(busy) / median(idle)
    during = f"{median(busy):.0f} ms, p90 {quantiles(busy, n=10)[-1]:.0f} ms, at most {max(busy):.0f} ms"
    print(f"  an answer takes {median(idle):.0f} ms when idle; during a regrade and an export, {during}")
    print(f"  ratio of the medians {ratio:.1f} (the target is at most {MOST_SLOWING})")
    return ratio <= MOST_SLOWING


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument(
        "--students", type=int, default=500, help="the small class; the large is ten times it"
    )
    parser.add_argument("--database", choices=["sqlite", "postgresql"], default="sqlite")
    parser.add_argument("--only-answers", action="store_true", help="time only answers during a regrade")
    options = parser.parse_args()
    print(f"{options.database}: {options.students} and {10 * options.students} students")
    with ExitStack() as stack:
        postgres = stack.enter_context(Postgres(durable=True)) if options.database == "postgresql" else None

        def installed(size: int) -> tuple[Site, tuple[str, int, int]]:
            folder = Path(stack.enter_context(tempfile.TemporaryDirectory()))
            settings = {"database_url": postgres.new_database()} if postgres else {}
            site = stack.enter_context(Site(folder, **settings))
            return site, fill(site.environment, size)

        def staff(site: Site, filled: tuple[str, int, int]) -> Executor:
            start = partial(Staff, dict(site.environment), *filled)
            return stack.enter_context(ProcessPoolExecutor(1, get_context("spawn"), start))

        site, filled = installed(10 * options.students)
        if not options.only_answers:
            with staff(*installed(options.students)) as small, staff(site, filled) as large:
                for name in JOBS:
                    print(f"  {compare(name, small, large)}", flush=True)
                few, many = (each.submit(peak_megabytes).result() for each in (small, large))
            print(f"  peak memory {few} MB and {many} MB (the targets: ratios to 12, and 500 MB)")
        if postgres:
            site.environment["GRADER_BROKER_URL"] = stack.enter_context(Redis()).url
            site.environment["PYTHONPATH"] = str(Path(__file__).parents[1])
            site.start(*COMPOSE["worker"]["command"][1:])
        return 0 if answers_keep_pace(staff(site, filled)) else 1


if __name__ == "__main__":
    sys.exit(main())
