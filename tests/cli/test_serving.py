"""The embedded set-up and the demonstration, as real processes."""

import json
import re
import resource
import socket
from collections import Counter
from contextlib import ExitStack, closing
from dataclasses import replace
from http.client import HTTPConnection

import pytest

from grader.courses.accounts import tokens, users
from grader.courses.assignments import editing
from grader.courses.demo.sample_class import create_sample
from grader.courses.enrolment import classes
from grader.courses.reports import copied_answers, gradebook, insight
from grader.courses.reports.student_work import student_work
from grader.courses.service import Service
from grader.settings import Settings
from tests.school import refused
from tests.servers import Site


def test_a_port_in_use_is_reported(tmp_path):
    with socket.create_server(("127.0.0.1", 0)) as taken:
        result = Site(tmp_path).run("serve", "--port", str(taken.getsockname()[1]))
    assert result.returncode == 1
    assert "--port" in result.stderr and "Traceback" not in result.stderr


def test_the_demo_has_a_graded_class_and_passwords_that_work_nowhere_else(tmp_path):
    with Site(tmp_path) as site:
        demo, _ = site.serve("demo")
        (email, password), student = re.findall(r"(\S+@\S+) +password: (\S+)", demo.output)
        assert demo.stop() == 0
    settings = Settings(tmp_path / "data")
    with closing(Service(replace(settings, demo=True))) as service, closing(Service(settings)) as real:
        assert users.sign_in(service, *student).actor.role == "member"
        signed_in = users.sign_in(service, email, password)
        with refused("wrong_password"):
            users.sign_in(real, email, password)
        assert tokens.authenticate(real, signed_in.session, "session") is None

        teacher = signed_in.actor
        again = create_sample(service)
        course, earlier = classes.list_courses(service, teacher)
        assert earlier.sample and earlier.archived
        assert course.sample and course.id == again.course_id and again.instructor.password != password
        past = editing.list_assignments(service, teacher, course.id)[0]
        seen = insight.assignment_insight(service, teacher, past.id)
        assert (
            past.state == "closed" and seen.answered == course.students and seen.slips and 0 < seen.mean < 10
        )
        assert copied_answers.list_lookalikes(service, teacher, past.id)
        sixth = gradebook.list_grades(service, teacher, past.id)[5]
        assert student_work(service, teacher, past.id, sixth.student_id).exercises[0].history[0].late


def test_the_demo_keeps_out_of_real_data(school):
    with refused("real_data"):
        create_sample(school.service)


LIKE_WINDOWS = """
import select
real_select = select.select
def capped(*arguments):
    if any(len(sockets) > 512 for sockets in arguments[:3]):
        raise ValueError("too many file descriptors in select()")
    return real_select(*arguments)
select.select = capped
del select.poll
"""
FEW_FILES = "import resource as r; r.setrlimit(r.RLIMIT_NOFILE, (256, {hard}))"


@pytest.fixture
def many_files():
    """The test's own process holds the clients' ends."""
    limits = soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    resource.setrlimit(resource.RLIMIT_NOFILE, (max(soft, 1024), hard))
    yield
    resource.setrlimit(resource.RLIMIT_NOFILE, limits)


@pytest.mark.parametrize(
    ("machine", "clients", "is_cramped"),
    [
        (LIKE_WINDOWS, 600, False),
        (FEW_FILES.format(hard=2048), 300, False),
        (FEW_FILES.format(hard=256), 300, True),
    ],
    ids=["select for 512 sockets", "a soft limit of 256 files", "a hard limit of 256 files"],
)
def test_a_crowd_that_keeps_its_connections_open_is_all_served(
    school, database_url, tmp_path, many_files, machine, clients, is_cramped
):
    """Every fifth client sends an answer, so the database needs its files while the crowd is there."""
    assignment = school.assign()
    exercises = [school.exercise(assignment) for _ in range(3)]
    token = school.do(tokens.create_token, tokens.NewToken()).token
    headers = {"Authorization": f"Bearer {token}", "Content-Type": "application/json"}
    with Site(tmp_path, database_url=database_url, secret_key="s" * 32) as site, ExitStack() as stack:
        site.prepend(machine)
        server, address = site.serve()
        crowd = [HTTPConnection(address.removeprefix("http://"), timeout=90) for _ in range(clients)]
        for client in crowd:
            stack.enter_context(closing(client)).connect()
        for number, client in enumerate(crowd):
            if number % 5:
                client.request("GET", "/readyz")
            else:
                body = json.dumps({"answers": {"stress": f"{1000 + number} MPa"}})
                client.request(
                    "POST", f"/api/v1/exercises/{exercises[number % 3].id}/submissions", body, headers
                )
        statuses = Counter(client.getresponse().status for client in crowd)
        assert statuses == {201: clients // 5, 200: clients - clients // 5}
        assert server.stop() == 0
    assert ("ulimit -n" in server.output) == is_cramped


def test_a_connection_that_lies_idle_or_stalls_within_a_request_is_closed(tmp_path):
    with Site(tmp_path) as site, ExitStack() as stack:
        address = site.serve()[1].removeprefix("http://")
        stalled, idle = (stack.enter_context(closing(HTTPConnection(address, timeout=90))) for _ in range(2))
        stalled.putrequest("GET", "/healthz")
        stalled.putheader("Content-Length", "2")
        stalled.endheaders(b"x")
        idle.request("GET", "/healthz")
        idle.getresponse().read()
        # Half a request gets no reply, so it was never served.
        assert (stalled.sock.recv(1), idle.sock.recv(1)) == (b"", b"")
