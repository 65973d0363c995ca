"""A class sits a timed quiz through the pages, against real processes that have only just started.

python -m benchmarks.quiz [--database sqlite|postgresql] [--lms] [--students 500]

The exit status is 1 if a request failed, or if something that was acknowledged was not graded.
"""

import argparse
import asyncio
import resource
import sys
import tempfile
import time
from collections.abc import Callable, Iterable, Sequence
from contextlib import ExitStack, closing, suppress
from datetime import timedelta
from functools import partial
from pathlib import Path

from sqlalchemy import select, update

from benchmarks import pages
from benchmarks.classroom import checks
from benchmarks.classroom.browser import Failed, Tally
from benchmarks.classroom.entrances import Launches, SignInLinks
from benchmarks.classroom.meter import Meter
from benchmarks.classroom.plans import LOCALE, make_plans
from benchmarks.classroom.reporting import Phases, report
from benchmarks.classroom.student import ACCESS_CODE, CLOCK_LOST, Student
from benchmarks.installation import Class, opened
from benchmarks.rush import COMPOSE, listening
from grader import gc_tuning
from grader.courses.assignments import editing
from grader.store.tables.assignments import Sitting
from grader.store.tables.people import Course, Enrolment
from tests.chromium import served
from tests.lms.platform import Lms
from tests.servers import Postgres, Process, Redis, Site, free_port

AT_THE_DOOR, BARE_PAGES, PATIENCE = 16, 500, 30


def publish(class_: Class) -> int:
    with class_.service.database.writing() as db:
        db.execute(update(Course).filter_by(id=class_.course).values(language=LOCALE))
    entries = [{"problem": problem, "points": 10} for problem in pages.MIXES["typical"].problems.split()]
    rules = {"time_limit_minutes": 50, "access_code": ACCESS_CODE, "feedback": "diagnosis"}
    new = editing.NewAssignment.parse({"title": "Quiz", "problems": entries, "published": True, **rules})
    return editing.create_assignment(class_.service, class_.teacher, class_.course, new).id


def close(class_: Class, quiz: int) -> None:
    """Make the quiz due, and return when it is. A deadline on the minute would last a minute more."""
    due = class_.service.now() + timedelta(seconds=1)
    due += timedelta(seconds=1 if due.second == 0 else 0)
    changes = editing.AssignmentChanges.parse({"due_at": due})
    editing.change_assignment(class_.service, class_.teacher, quiz, changes)
    time.sleep(max(0, (due - class_.service.now()).total_seconds()))


def start(site: Site, port: int, with_workers: bool) -> dict[str, Process]:
    if not with_workers:
        return {"web": site.start("serve", "--port", port)}
    _, app, _, _, *options = COMPOSE["web"]["command"]
    return {
        "web": site.start(app, "--bind", f"127.0.0.1:{port}", *options, module="gunicorn"),
        "worker": site.start(*COMPOSE["worker"]["command"][1:]),
        "scheduler": site.start("scheduler"),
    }


def bare_page_seconds(server: pages.Server) -> float:
    server.connection.close()  # the server may have closed its end
    before = server.seconds()
    for number in range(BARE_PAGES):
        pages.Browser(server).open(f"/pages/{number}")
    return (server.seconds() - before) / BARE_PAGES


async def seat(students: Sequence[Student], entrance: SignInLinks | Launches) -> list[Student]:
    """Bring the class in, a few at a time. Return those who reach the Start button."""
    queue, seated = iter(students), []

    async def door() -> None:
        for student in queue:
            with suppress(Failed):
                await student.take_a_seat(await entrance.enter(student))
                seated.append(student)

    await asyncio.gather(*(door() for _ in range(AT_THE_DOOR)))
    return seated


async def sit(
    students: Sequence[Student], close: Callable[[], None], phases: Phases, options: argparse.Namespace
) -> None:
    """The phases begin and end for the whole class, and each has a limit, so that a run ends in time."""
    closed = asyncio.Event()
    with phases.of("starting"):
        sitting = [asyncio.create_task(student.sit(options.start_within, closed)) for student in students]
        with suppress(TimeoutError):
            begun = asyncio.gather(*(student.has_begun.wait() for student in students))
            await asyncio.wait_for(begun, options.starting)
    with phases.of("working"):
        await asyncio.sleep(options.working)
        await asyncio.to_thread(close)
    with phases.of("closing"):
        closed.set()
        ended, unfinished = await asyncio.wait(sitting, timeout=options.closing)
    for task in unfinished:
        task.cancel()
    for student in students:
        student.leave()
    await asyncio.gather(*unfinished, return_exceptions=True)
    for task in ended:
        task.result()


def settled(look: Callable[[], Iterable[str]]) -> list[str]:
    """Let the sweep and the courier work for as long as they make progress. Return what is still amiss."""
    faults, progressed = list(look()), time.monotonic()
    while faults and time.monotonic() < progressed + PATIENCE:
        time.sleep(1)
        before, faults = faults, list(look())
        if faults != before:
            progressed = time.monotonic()
    return faults


def measure(stack: ExitStack, options: argparse.Namespace) -> bool:
    """Run the quiz and print its figures. Tell whether it went without a fault."""
    folder, port, pids = Path(stack.enter_context(tempfile.TemporaryDirectory())), free_port(), {}
    settings = {"allowed_private_hosts": "127.0.0.1", "secret_key": "s" * 32}
    if with_workers := options.database == "postgresql":
        postgres, redis = stack.enter_context(Postgres(durable=True)), stack.enter_context(Redis())
        settings |= {"database_url": postgres.new_database(), "broker_url": redis.url}
        pids = {"PostgreSQL": postgres.process.popen.pid, "Redis": redis.process.popen.pid}
    site = stack.enter_context(Site(folder, **settings))
    site.environment["PYTHONPATH"] = str(Path(__file__).parents[1])
    service = stack.enter_context(opened(site.environment))
    servers = start(site, port, with_workers)

    class_ = Class(service, options.students)
    quiz, tally = publish(class_), Tally()
    users = dict(service.database.rows(select(Enrolment.id, Enrolment.user_id).filter_by(role="student")))
    plans = make_plans(service, quiz, list(users), options.think, options.starting + options.working)
    students = [Student(id_, plan, port, tally) for id_, plan in plans.items()]
    entrance: SignInLinks | Launches = SignInLinks(class_, quiz)
    if options.lms:
        lms = Lms("moodle", service.now, f"http://127.0.0.1:{port}")
        lms.address = lms.front = stack.enter_context(served(lms.app))
        entrance = Launches(class_, quiz, users, lms)
    yardstick = stack.enter_context(closing(pages.Server(site, "bare")))
    servers["web"].wait_until(lambda: listening(port))
    meter = stack.enter_context(closing(Meter({n: each.popen.pid for n, each in servers.items()} | pids)))
    meter.wait_for_quiet()  # gunicorn listens before its processes have loaded
    bare = bare_page_seconds(yardstick)

    phases = Phases(meter, tally, options.students, bare)
    with asyncio.Runner() as runner:
        with phases.of("seating"):
            seated = runner.run(seat(students, entrance))
        runner.run(sit(seated, partial(close, class_, quiz), phases, options))
    with phases.of("settling"):
        faults = settled(lambda: checks.unfinished(service))
        if isinstance(entrance, Launches):
            faults += settled(lambda: checks.undelivered(service, entrance))

    faults += checks.misgraded(service, students)
    started_at = dict(service.database.rows(select(Sitting.student_id, Sitting.started_at)))
    tally.seconds["starting", CLOCK_LOST] = [
        (each.first_read_at - started_at[each.id]).total_seconds() for each in students if each.first_read_at
    ]
    report(tally, students)
    print("Peak memory:", ", ".join(f"{name} {meter.peak_bytes[name] / 1e6:.0f} MB" for name in servers))
    print(
        f"A bare page took {1000 * bare:.2f} ms before, and {1000 * bare_page_seconds(yardstick):.2f} after."
    )
    faults += [f"{name} logged a traceback" for name, each in servers.items() if "Traceback" in each.output]
    if faults:
        print(f"FAULTS: {len(faults)}, such as", *faults[:10], sep="\n  ")
    else:
        print(f"All that was acknowledged was graded once{', and is in the LMS' if options.lms else ''}.")
    if options.logs:
        options.logs.write_text("".join(each.output for each in servers.values()))
    return not faults and not tally.errors


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--database", choices=["sqlite", "postgresql"], default="sqlite")
    parser.add_argument("--lms", action="store_true", help="enter by LTI, and send the grades back")
    parser.add_argument("--students", type=int, default=500)
    parser.add_argument("--start-within", type=float, default=10, help="seconds in which all press Start")
    parser.add_argument("--starting", type=float, default=90, help="most seconds for all to see an exercise")
    parser.add_argument("--working", type=float, default=20, help="seconds from then until the quiz closes")
    parser.add_argument("--closing", type=float, default=40, help="most seconds for all to see a solution")
    parser.add_argument("--think", type=float, default=60, help="mean seconds of thought for a part")
    parser.add_argument("--logs", type=Path, help="a file for the servers' logs")
    options = parser.parse_args()
    gc_tuning.relax()
    most_files = min(resource.getrlimit(resource.RLIMIT_NOFILE)[1], 65_536)
    resource.setrlimit(resource.RLIMIT_NOFILE, (most_files, most_files))
    print(*(f"{name}={value}" for name, value in vars(options).items() if value), flush=True)
    with ExitStack() as stack:
        is_faultless = measure(stack, options)
    sys.exit(0 if is_faultless else 1)


if __name__ == "__main__":
    main()
