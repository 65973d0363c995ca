"""What a student's pages cost `grader serve` on SQLite, in its processor time, against a bare Flask page.

python -m benchmarks.pages [MIX ...] [--rounds 6]

The exit status is 1 if a target is missed.
"""

import argparse
import gzip
import html
import random
import re
import socket
import sys
import tempfile
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import ExitStack, closing, contextmanager
from dataclasses import dataclass, field
from http.client import HTTPConnection
from pathlib import Path
from typing import Any
from urllib.parse import urlencode

from flask import Flask
from flask.sessions import SecureCookieSessionInterface

from benchmarks.installation import Class, opened, student
from benchmarks.rush import listening
from grader.courses.accounts import tokens
from grader.courses.assignments import editing
from grader.courses.submissions import exercises, starting
from grader.courses.work import loading
from grader.library.bank import Variant
from grader.store.tables.people import User
from tests.servers import Site, free_port

FIRST, AGAIN, RIGHT, WRONG = "first view", "the same again", "right answers", "a wrong answer"
READING, SAVING = "a live reading", "a saved draft"
TARGETS = {FIRST: 20, AGAIN: 10, RIGHT: 25, WRONG: 35}
STUDENTS_IN_A_ROUND, WARMING_ROUNDS, BARE_PAGES = 8, 2, 60
_HIDDEN = re.compile(r'<input type="hidden" name="([^"]+)" value="([^"]*)">')


@dataclass(frozen=True)
class Mix:
    problems: str
    locale: str = "en"
    options: dict[str, Any] = field(default_factory=dict)


_TYPICAL = "stepped-opposed-torques solid-shaft-for-power gear-pair-rotation stepped-both-ends-fixed"
MIXES = {
    "typical": Mix(_TYPICAL),
    "portuguese": Mix("stepped-in-kgf three-segments-one-hollow propeller-shaft bar-inside-tube", "pt-BR"),
    "sections": Mix("box-shear-flow key-in-a-pulley spring-under-axial-load shaft-past-yield"),
    "hard": Mix("torque-diagram hollow-shaft-two-limits two-stage-train tapered-bar-energy"),
    "quiz": Mix(_TYPICAL, "pt-BR", {"preset": "quiz"}),
}


class Server:
    def __init__(self, site: Site, which: str) -> None:
        self.port, self._meter_port = free_port(), free_port()
        process = site.start(which, self.port, self._meter_port, module="benchmarks.metered")
        process.wait_until(lambda: listening(self.port))
        self.connection = HTTPConnection("127.0.0.1", self.port)

    def close(self) -> None:
        self.connection.close()

    def seconds(self) -> float:
        with socket.create_connection(("127.0.0.1", self._meter_port)) as meter:
            return float(meter.recv(100))


class Browser:
    """It sends the headers that a browser would, keeps its cookie and follows a redirect."""

    def __init__(self, server: Server, cookie: str = "", locale: str = "en") -> None:
        self._connection = server.connection
        self._headers = {"Accept-Encoding": "gzip, deflate, br", "Accept-Language": f"{locale},en;q=0.8"}
        self._headers |= {"Accept": "text/html,*/*;q=0.8", "Cookie": cookie}

    def open(self, path: str, form: dict[str, str] | None = None) -> str:
        if form is None:
            self._connection.request("GET", path, headers=self._headers)
        else:
            kind = {"Content-Type": "application/x-www-form-urlencoded", "HX-Request": "true"}
            self._connection.request("POST", path, urlencode(form), self._headers | kind)
        reply = self._connection.getresponse()
        body = reply.read()
        if cookie := reply.getheader("Set-Cookie"):
            self._headers["Cookie"] = cookie.partition(";")[0]
        if reply.status == 303:
            return self.open(reply.headers["Location"].partition("#")[0])
        if reply.status != 200:
            raise RuntimeError(f"{path} gave {reply.status}")
        return (gzip.decompress(body) if reply.getheader("Content-Encoding") == "gzip" else body).decode()


@dataclass
class Visit:
    """One student at one exercise."""

    browser: Browser
    path: str
    variant: Variant
    locale: str
    page: str = ""

    def view(self) -> None:
        self.page = self.browser.open(self.path)

    def post(self, answers: dict[str, str], to: str = "", **more: str) -> str:
        hidden = {name: html.unescape(value) for name, value in _HIDDEN.findall(self.page)}
        fields = {f"answer.{part}": text for part, text in answers.items()}
        return self.browser.open(self.path + to, hidden | fields | more)

    def key(self) -> dict[str, str]:
        return {part: self.variant.key_text(part, self.locale) for part in self.variant.key}

    def wrong_answer(self, chance: random.Random) -> dict[str, str]:
        """Half of the answers come from a listed slip, and half are numbers that nothing explains."""
        problem, expected = self.variant.instance.problem, self.variant.instance.expected
        part = chance.choice([part for name in problem.parts if (part := problem.number_part(name))])
        right = expected[part.id].value
        slips = [each.answers[part.id] for each in expected.predictions if part.id in each.answers]
        value = chance.choice(slips) if slips and chance.random() < 0.5 else right * chance.uniform(1.1, 1.9)
        number = f"{value / part.unit.factor:.4e}".replace(".", "." if self.locale == "en" else ",")
        return {part.id: f"{number} {part.unit.symbol}"}


class Scales:
    """Adds up the processor time of each kind of work. Bare pages are served after each lot of it."""

    def __init__(self, ours: Server, bare: Server) -> None:
        self._ours, self._bare = ours, bare
        self.seconds: dict[str, float] = {}
        self.counts = Counter[str]()

    @contextmanager
    def weighing(self, work: str, count: int) -> Iterator[None]:
        with self._adding(self._ours, work, count):
            yield
        with self._adding(self._bare, "bare", BARE_PAGES):
            for number in range(BARE_PAGES):
                Browser(self._bare).open(f"/pages/{number}")

    def milliseconds(self, work: str) -> float:
        return 1000 * self.seconds[work] / self.counts[work]

    @contextmanager
    def _adding(self, server: Server, work: str, count: int) -> Iterator[None]:
        server.connection.close()  # the server may have closed its end
        before = server.seconds()
        yield
        self.seconds[work] = self.seconds.get(work, 0) + server.seconds() - before
        self.counts[work] += count


def visits_of(class_: Class, mix: Mix, assignment: int, user_id: int, server: Server) -> list[Visit]:
    """Sign a student in and open their assignment, which gives them variants but shows none."""
    service, signer = class_.service, Flask(__name__)
    signer.secret_key = service.derive("cookies")
    with service.database.writing() as db:
        secret = tokens.open_session(service, db, db.get_one(User, user_id), tokens.SESSION_LIFE).session
    serializer = SecureCookieSessionInterface().get_signing_serializer(signer)
    browser = Browser(server, f"grader_session={serializer.dumps({'secret': secret})}", mix.locale)
    worksheet = exercises.get_worksheet(service, student(user_id), assignment)
    if worksheet.time_limit_minutes:
        starting.start_quiz(service, student(user_id), assignment, worksheet.student_id, starting.Start())
    server.connection.close()
    browser.open(f"/assignments/{assignment}/work")
    ids = [each.id for each in exercises.get_worksheet(service, student(user_id), assignment).exercises]
    with service.database.reading() as db:
        found = loading.find_exercises(db, ids)
        return [Visit(browser, f"/exercises/{w.exercise.id}", w.variant(db), mix.locale) for w in found]


def one_round(visits: Sequence[Visit], scales: Scales, chance: random.Random, is_quiz: bool) -> None:
    """Everyone looks twice and types. Half of the students are then right, and half are wrong in one part."""
    half = len(visits) // 2
    for work in (FIRST, AGAIN):
        with scales.weighing(work, len(visits)):
            for visit in visits:
                visit.view()
    typed = [visit.wrong_answer(chance) for visit in visits]
    with scales.weighing(READING, len(visits)):
        for visit, answer in zip(visits, typed, strict=True):
            assert 'class="read"' in visit.post(answer, f"/reading?part={next(iter(answer))}"), answer
    if is_quiz:
        with scales.weighing(SAVING, len(visits)):
            for visit, answer in zip(visits, typed, strict=True):
                visit.post(answer, "/saved", changed=next(iter(answer)), page="benchmark", sequence="1")
    with scales.weighing(RIGHT, half):
        for visit in visits[:half]:
            shown = visit.post(visit.key())
            assert shown.count(f'class="feedback {"info" if is_quiz else "good"}"') == len(visit.key())
    with scales.weighing(WRONG, len(visits) - half):
        for visit, answer in zip(visits[half:], typed[half:], strict=True):
            assert 'class="feedback ' in visit.post(answer)


def measure(mix: Mix, rounds: int) -> Scales:
    with ExitStack() as stack:
        site = stack.enter_context(Site(Path(stack.enter_context(tempfile.TemporaryDirectory()))))
        site.environment["PYTHONPATH"] = str(Path(__file__).parents[1])
        service = stack.enter_context(opened(site.environment))
        class_ = Class(service, STUDENTS_IN_A_ROUND * (WARMING_ROUNDS + rounds))
        entries = [{"problem": problem, "points": 10} for problem in mix.problems.split()]
        fields = {"title": "Homework", "problems": entries, "published": True, "due_at": "2099-01-01T23:59"}
        new = editing.NewAssignment.parse(fields | mix.options)
        assignment = editing.create_assignment(service, class_.teacher, class_.course, new)
        ours, bare = (stack.enter_context(closing(Server(site, which))) for which in ("grader", "bare"))
        scales, chance = Scales(ours, bare), random.Random(0)
        for turn in range(WARMING_ROUNDS + rounds):
            users = (1000 + turn * STUDENTS_IN_A_ROUND + n for n in range(STUDENTS_IN_A_ROUND))
            visits = [each for user in users for each in visits_of(class_, mix, assignment.id, user, ours)]
            counted = scales if turn >= WARMING_ROUNDS else Scales(ours, bare)
            one_round(visits, counted, chance, bool(assignment.time_limit_minutes))
        return scales


def report(name: str, scales: Scales) -> bool:
    """Print the table, and tell whether every target is met."""
    bare, missed = scales.milliseconds("bare"), False
    print(f"{name}: a bare page takes {bare:.2f} ms")
    for work in (each for each in (*TARGETS, READING, SAVING) if each in scales.counts):
        cost, target = scales.milliseconds(work), TARGETS.get(work)
        is_over = target is not None and cost / bare > target
        verdict = f"(target {target}{', MISSED' if is_over else ''})" if target else ""
        print(f"  {work:15} {cost:6.1f} ms {cost / bare:6.1f} bare pages  {verdict}", flush=True)
        missed |= is_over
    return not missed


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("mixes", nargs="*", metavar="MIX", help=f"of {', '.join(MIXES)}; by default all")
    parser.add_argument("--rounds", type=int, default=6)
    options = parser.parse_args()
    if unknown := set(options.mixes) - set(MIXES):
        parser.error(f"there is no mix {unknown.pop()}")
    met = [report(name, measure(MIXES[name], options.rounds)) for name in options.mixes or MIXES]
    sys.exit(0 if all(met) else 1)


if __name__ == "__main__":
    main()
