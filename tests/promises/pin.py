"""Writes what later releases are held to. Add to it at each release, and never rewrite it.

python -m tests.promises.pin interfaces|seeds|variants|database
"""

import json
import sqlite3
import sys
import tempfile
import tomllib
from contextlib import closing, contextmanager
from pathlib import Path

from grader.app import create_app
from grader.courses.accounts import tokens, users
from grader.courses.assignments import extensions
from grader.courses.bank import authoring
from grader.courses.grading import overrides
from grader.courses.service import Service
from grader.courses.submissions import exercises
from grader.library.bank import Bank
from grader.lms import webhooks
from grader.problems.variants.instance import GENERATOR_VERSION
from grader.settings import Settings
from grader.tasks.embedded import EmbeddedNotifier
from tests.lms.campus import Campus
from tests.promises.interfaces import facts
from tests.promises.sample_term import add_sample_term
from tests.promises.seeds import digests
from tests.school import HOUR, PROBLEM_FILES, START, School

HERE = Path(__file__).parent
SECRET, PASSWORD = "s" * 32, "a sample password"
SEEDS = (0, 1, 2**62 + 12345)
KINDS = (
    *("stepped-in-kgf", "hollow-shaft-two-limits", "stock-size", "geared-shafts-both-fixed"),
    *("two-cell-box", "tapered-bar-energy", "gap-at-a-stop", "three-sections"),
)


@contextmanager
def new_service():
    with tempfile.TemporaryDirectory() as folder:
        settings = Settings(Path(folder), secret_key=SECRET, bank_dirs=(PROBLEM_FILES,))
        with closing(Service(settings)) as service:
            service.notifier = EmbeddedNotifier(service)
            yield service


def interfaces():
    path = HERE / "interfaces.txt"
    with new_service() as service:
        lines = facts(create_app(service)).union(
            path.read_text("utf-8").splitlines() if path.exists() else ()
        )
    path.write_text("".join(f"{line}\n" for line in sorted(lines)), "utf-8")


def seeds():
    """Add the bank's problems that are not pinned yet."""
    path = HERE / "seeds.jsonl"
    pinned = {json.loads(line)["problem"] for line in path.read_text("utf-8").splitlines()}
    with path.open("a", encoding="utf-8") as file:
        for problem in Bank.builtin().values():
            if problem.id not in pinned:
                print(json.dumps({"problem": problem.id, **digests(problem)}), file=file)


def variants():
    """With the problems' own texts, so that the bank is free to change."""
    pinned = [
        {
            "content": problem.content,
            "variants": [
                {"seed": s, "givens": (v := problem.variant(s)).givens, "key": v.key} for s in SEEDS
            ],
        }
        for problem in map(Bank.builtin().get, KINDS)
    ]
    with (HERE / f"variants-{GENERATOR_VERSION}.json").open("x", encoding="utf-8") as file:
        json.dump(pinned, file, ensure_ascii=False, indent=1)


def database():
    """A sample course with a row in every table that outlasts a day. test_database.py knows its grades."""
    with new_service() as service, Campus(school := School(service), create_app(service)) as campus:
        school.account("admin", email="sample@example.org", password=PASSWORD)
        lms = campus.lms()
        link, first = campus.homework(lms, title="Sample: late", due_at=START - HOUR, late_credit=0.5)
        school.do(webhooks.add_webhook, school.course, webhooks.NewWebhook(url=f"{lms.address}/events"))
        late, extended, overridden, wrong = (campus.student(lms, link, name=f"Sample {n}")[1] for n in "ABÇD")
        later = extensions.NewExtension(due_at=START + HOUR, reason="Sample")
        school.do(extensions.grant_extension, first, extended.student_id, later)
        for exercise, factors in ((late, (2, 1)), (extended, (1,)), (overridden, (1.37,)), (wrong, (1.03,))):
            for factor in factors:
                school.stress(exercise, factor)
        ruling = overrides.NewOverride(score=0.3, reason="Método", waive_late=True)
        school.do(overrides.override_score, overridden.id, ruling)
        school.change(first, tolerance="5%")
        school.regrade(first)

        text = (PROBLEM_FILES / "plain-bar.yaml").read_text("utf-8")
        own = school.do(authoring.create_problem, authoring.NewProblem(text=text)).id
        school.do(authoring.check_problem, own)
        second = school.assign(
            title="Sample: kinds", problems=[{"problem": p, "points": 1} for p in (own, *KINDS)]
        )
        for exercise in school.do(exercises.list_exercises, second, late.student_id):
            school.answer(exercise, **school.do(exercises.get_key, exercise.id).answers)
        admin = users.find_as_operator(service, "sample@example.org")
        token = school.do(tokens.create_token, tokens.NewToken(), by=admin).token
        assert campus.visitor().get("/lti/jwks").ok

        add_sample_term(campus)

        project = tomllib.loads((HERE.parents[1] / "pyproject.toml").read_text("utf-8"))["project"]
        path = HERE / f"database-{project['version']}.sql"
        with closing(sqlite3.connect(service.database.file)) as db, path.open("x", encoding="utf-8") as file:
            file.write(f"-- Sample data. Its administrator's token: {token}\n")
            file.writelines(f"{line}\n" for line in db.iterdump())


if __name__ == "__main__":
    {"interfaces": interfaces, "seeds": seeds, "variants": variants, "database": database}[sys.argv[1]]()
