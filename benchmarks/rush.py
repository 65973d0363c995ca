"""A deadline: every student submits each exercise and waits for the verdict, against real processes.

python -m benchmarks.rush [--students 2000] [--connections 64] [--only sqlite|postgresql]

It also gives the processor time of each side's own processes, which a busy machine disturbs less.
"""

import argparse
import asyncio
import json
import os
import re
import socket
import tempfile
import time
from contextlib import ExitStack, closing, suppress
from dataclasses import dataclass
from pathlib import Path

import yaml
from sqlalchemy import func, select, text

from benchmarks.installation import Answer, Class, opened, token_of
from grader.store.tables.work import Result
from tests.servers import Postgres, Process, Redis, Site, free_port

ROUNDS = 6
COMPOSE = yaml.safe_load((Path(__file__).parents[1] / "docker-compose.yml").read_text())["services"]


@dataclass
class Tally:
    seconds: float
    latencies: list[float]
    errors: int
    processor_seconds: float = 0.0

    def __add__(self, other: "Tally") -> "Tally":
        return Tally(
            self.seconds + other.seconds,
            self.latencies + other.latencies,
            self.errors + other.errors,
            self.processor_seconds + other.processor_seconds,
        )

    @property
    def rate(self) -> float:
        return len(self.latencies) / self.seconds

    def __str__(self) -> str:
        ordered = sorted(self.latencies)
        p50, p99 = (1000 * ordered[int(share * len(ordered))] for share in (0.5, 0.99))
        each = 1000 * self.processor_seconds / len(ordered)
        waits = f"p50 {p50:5.0f} ms  p99 {p99:5.0f} ms"
        return f"{self.rate:6.0f}/s  {waits}  errors {self.errors}  processor {each:.2f} ms each"


def request(path: str, answer: Answer) -> bytes:
    body = json.dumps({"answers": answer.answers}).encode()
    return (
        f"POST {path} HTTP/1.1\r\nHost: 127.0.0.1\r\nAuthorization: Bearer {token_of(answer.user_id)}\r\n"
        f"Prefer: wait=30\r\nContent-Type: application/json\r\nContent-Length: {len(body)}\r\n\r\n"
    ).encode() + body


async def send(port: int, requests: list[bytes], connections: int) -> Tally:
    """Send the requests as raw HTTP, so that the client takes little of the cores that the server needs."""
    waiting, tally = iter(requests), Tally(0, [], 0)

    async def client() -> None:
        reader, writer = await asyncio.open_connection("127.0.0.1", port)
        with closing(writer):
            for each in waiting:
                began = time.perf_counter()
                writer.write(each)
                head = await reader.readuntil(b"\r\n\r\n")
                length = re.search(rb"(?i)content-length: (\d+)", head)
                body = await reader.readexactly(int(length[1]) if length else 0)
                tally.latencies.append(time.perf_counter() - began)
                tally.errors += head[9:12] != b"201" or b'"status":"graded"' not in body

    began = time.perf_counter()
    await asyncio.gather(*(client() for _ in range(connections)))
    tally.seconds = time.perf_counter() - began
    return tally


def listening(port: int) -> bool:
    with suppress(OSError), socket.create_connection(("127.0.0.1", port)):
        return True
    return False


@dataclass(frozen=True)
class Side:
    """The service, or the bare route."""

    port: int
    processes: list[Process]

    def send(self, requests: list[bytes], connections: int) -> Tally:
        before = self._processor_seconds()
        tally = asyncio.run(send(self.port, requests, connections))
        tally.processor_seconds = self._processor_seconds() - before
        return tally

    def _processor_seconds(self) -> float:
        """Those of the processes and their children, so far. Zero where there is no /proc."""
        groups, ticks = {str(each.popen.pid) for each in self.processes}, 0
        for path in Path("/proc").glob("[0-9]*/stat"):
            with suppress(OSError):
                fields = path.read_text(errors="replace").rpartition(")")[2].split()
                ticks += int(fields[11]) + int(fields[12]) if fields[2] in groups else 0
        return ticks / os.sysconf("SC_CLK_TCK")


def start(site: Site, with_workers: bool) -> tuple[Side, Side]:
    """Start the service and the bare route, on the same server with the same options."""
    ours, bare, behind = free_port(), free_port(), list[Process]()
    if with_workers:
        options = COMPOSE["web"]["command"][4:]
        behind = [site.start(*COMPOSE["worker"]["command"][1:]), site.start("scheduler")]
        started = [
            site.start(app, "--bind", f"127.0.0.1:{port}", *options, module="gunicorn")
            for app, port in (("grader.app:create_app()", ours), ("benchmarks.bare:app", bare))
        ]
    else:
        started = [site.start("serve", "--port", ours), site.start(bare, module="benchmarks.bare")]
    for process in started:
        process.wait_until(lambda: listening(ours) and listening(bare))
    return Side(ours, [started[0], *behind]), Side(bare, [started[1]])


def measure(database: str, students: int, connections: int) -> None:
    with ExitStack() as stack:
        folder, settings = Path(stack.enter_context(tempfile.TemporaryDirectory())), {}
        if database == "postgresql":
            postgres, redis = stack.enter_context(Postgres(durable=True)), stack.enter_context(Redis())
            settings = {"database_url": postgres.new_database(), "broker_url": redis.url}
        site = stack.enter_context(Site(folder, **settings))
        site.environment["PYTHONPATH"] = str(Path(__file__).parents[1])
        service = stack.enter_context(opened(site.environment))
        class_ = Class(service, students)
        assignment = class_.publish()
        class_.open(assignment)
        answers = class_.answers(assignment)
        with service.database.writing() as db:
            key = "INTEGER" if service.database.is_sqlite else "BIGSERIAL"
            db.execute(text(f"CREATE TABLE bare (id {key} PRIMARY KEY, body TEXT)"))
            db.execute(text("ANALYZE"))  # as autovacuum would have, in the days before a deadline
        our_side, bare_side = start(site, bool(settings))

        def rush(some: list[Answer]) -> tuple[Tally, Tally]:
            submissions = [request(f"/api/v1/exercises/{a.exercise_id}/submissions", a) for a in some]
            return (
                our_side.send(submissions, connections),
                bare_side.send([request("/rows", a) for a in some], connections),
            )

        # The two take turns, so that whatever else the machine does falls on both alike.
        warm_up, rest = answers[: len(answers) // 20], answers[len(answers) // 20 :]
        ours, bare = (Tally(0, [], tally.errors) for tally in rush(warm_up))
        for turn in range(ROUNDS):
            more, more_bare = rush(rest[turn::ROUNDS])
            ours, bare = ours + more, bare + more_bare
        with service.database.reading() as db:
            results = db.scalar(select(func.count()).select_from(Result))
    print(f"{database}: {students} students, {len(answers)} answers, {results} results stored")
    print(f"  submitted and graded {ours}\n  bare insert          {bare}")
    print(f"  ratio {ours.rate / bare.rate:.2f} (the target is at least 0.3)")


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--students", type=int, default=2000)
    parser.add_argument("--connections", type=int, default=64)
    parser.add_argument("--only", choices=["sqlite", "postgresql"])
    options = parser.parse_args()
    for database in [options.only] if options.only else ["sqlite", "postgresql"]:
        measure(database, options.students, options.connections)


if __name__ == "__main__":
    main()
