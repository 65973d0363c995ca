"""The database that each release wrote opens whole, on SQLite and on PostgreSQL."""

import sqlite3
from contextlib import closing, contextmanager
from dataclasses import replace

import pytest

from grader.courses.accounts import tokens, users
from grader.courses.grading import regrading
from grader.courses.reports import dispute_queue, gradebook
from grader.courses.reports.student_work import student_work
from grader.courses.service import Service
from grader.courses.submissions import exercises, submitting, uncounted
from grader.lms.lti import keys
from grader.settings import Settings
from grader.store import backup, schema
from grader.store.database import Database
from grader.tasks.embedded import EmbeddedNotifier
from grader.tasks.sweeping import sweep
from tests.promises.pin import HERE, PASSWORD, SECRET
from tests.school import HOUR, START, stress

DUMPS = sorted(HERE.glob("database-*.sql"))
on_both = pytest.mark.parametrize("target", ["sqlite", "postgresql"])


def for_each(dumps):
    return pytest.mark.parametrize("dump", dumps, ids=lambda path: path.stem)


def load(dump, path):
    with closing(sqlite3.connect(path)) as db:
        db.executescript(dump.read_text(encoding="utf-8"))
    return path


@for_each(DUMPS)
def test_the_migrations_keep_every_value(dump, tmp_path):
    """A migration that moves or recodes a column must add here where its values went."""
    old, new = load(dump, tmp_path / "old.db"), load(dump, tmp_path / "new.db")
    with closing(Database(f"sqlite:///{new}")) as database:
        schema.upgrade(database)
    with closing(sqlite3.connect(old)) as before, closing(sqlite3.connect(new)) as after:
        tables = "SELECT name FROM sqlite_master WHERE type = 'table' AND name <> 'alembic_version'"
        for (table,) in before.execute(tables).fetchall():
            rows = before.execute(f"SELECT * FROM {table}")
            columns = ", ".join(f'"{column[0]}"' for column in rows.description)
            assert set(rows) <= set(after.execute(f"SELECT {columns} FROM {table}")), table
        assert after.execute("PRAGMA foreign_key_check").fetchall() == []


@contextmanager
def opened(dump, target, tmp_path, request):
    """The service on that database, and its administrator."""
    path, settings = load(dump, tmp_path / "grader.sqlite3"), Settings(tmp_path, secret_key=SECRET)
    if target == "postgresql":
        url = request.getfixturevalue("postgres").new_database().replace("ql:", "ql+psycopg:")
        settings = replace(settings, database_url=url)
        with closing(Database(url)) as database:
            backup.restore(database, path)
    with closing(Service(settings)) as service:
        service.notifier, service.now = EmbeddedNotifier(service), lambda: START
        token = dump.read_text(encoding="utf-8").partition("\n")[0].split()[-1]
        yield service, tokens.authenticate(service, token, "api")


@on_both
@for_each(DUMPS)
def test_the_course_goes_on(dump, target, tmp_path, request):
    with opened(dump, target, tmp_path, request) as (service, admin):
        assert users.sign_in(service, "sample@example.org", PASSWORD).actor == admin
        assert keys.sign(service, {"sub": "1"})

        grades = gradebook.list_grades(service, admin, 1)
        assert [(grade.name, grade.points) for grade in grades] == [
            ("Sample A", 5),  # right, and late
            ("Sample B", 10),  # right, with an extension
            ("Sample Ç", 3),  # overridden
            ("Sample D", 5),  # 3 % off and late, regraded at 5 %
        ]
        assert gradebook.list_grades(service, admin, 2)[0].points == 9
        for assignment in (1, 2):
            work = student_work(service, admin, assignment, grades[0].student_id)
            assert all(each.history and each.solution for each in work.exercises)
            job = regrading.start_regrade(
                service, admin, assignment, regrading.NewRegrade(adopt_corrections=False), 30
            )
            assert (job.status, job.changes) == ("done", ())

        [exercise] = exercises.list_exercises(service, admin, 1, grades[2].student_id)
        answers = submitting.Answers(answers={"stress": stress(exercise.givens)})
        assert submitting.submit(service, admin, exercise.id, answers).parts["stress"].verdict == "correct"
        assert gradebook.list_grades(service, admin, 1)[2].points == 3


@on_both
@for_each([dump for dump in DUMPS if dump.stem != "database-0.1.0"])
def test_the_tutored_course_goes_on(dump, target, tmp_path, request):
    """sample_term.py wrote this course."""
    course, disputed, closed, quiz = 5, 5, 6, 7
    with opened(dump, target, tmp_path, request) as (service, admin):

        def grade(assignment):
            return next(g for g in gradebook.list_grades(service, admin, assignment) if g.name == "Sample E")

        assert (grade(disputed).points, grade(closed).points) == (6, 10)
        [work] = student_work(service, admin, disputed, grade(disputed).student_id).exercises
        assert [check.first_wrong for check in work.working] == ["polar_moment"]
        assert {asked.reply for asked in work.review_requests} == {"De acordo.", None}
        assert len(dispute_queue.list_review_requests(service, admin, course)) == 1
        assert len(uncounted.list_uncounted(service, admin, closed)) == 1  # the other was granted

        assert not grade(quiz).points
        service.now = lambda: START + HOUR
        sweep(service)
        assert grade(quiz).points == 10  # saved, and never sent
        rows = gradebook.course_gradebook(service, admin, course).rows
        [row] = (row for row in rows if row.student.name == "Sample E")
        assert row.final_grade == (3 * 6 + 10 + 10) / 5
