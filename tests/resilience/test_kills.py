"""kill -9 of each part in turn, during homework and a timed quiz. It is only ever started again."""

import pytest

from tests.deployment import DOT_ENV, Deployment
from tests.resilience.stream import Stream
from tests.school import PROBLEM_FILES
from tests.servers import Redis, Site, eventually, free_port


class TestWithWorkers:
    @pytest.fixture
    def database_url(self, own_postgres):
        return own_postgres.new_database()

    def test_nothing_is_lost(self, school, app, own_postgres, database_url, tmp_path):
        with Redis() as redis, Site(tmp_path, bank_dirs=PROBLEM_FILES) as site:
            deployment = Deployment(site, redis, database_url)
            migration, web, worker = (deployment.up(name) for name in ("migrate", "web", "worker"))
            assert migration.popen.wait(60) == 0, migration.output
            with Stream(school, app, f"http://127.0.0.1:{deployment.port}", students=7) as stream:
                program = stream.program
                assignment, _, second = program.whole_flow()
                program.call("PATCH", f"/assignments/{assignment}", {"tolerance": "40%"})
                regrade = program.call("POST", f"/assignments/{assignment}/regrades", {}, Prefer="wait=30")
                assert regrade["gained"] == 1
                stream.start()
                stream.flow()

                with stream.outage():
                    web.kill()
                web = deployment.up("web")
                stream.flow()

                with stream.outage():
                    worker.kill()
                stream.flow()
                worker = deployment.up("worker")

                with stream.outage():
                    redis.stop()
                stream.flow()
                stream.finish_one()
                assert not stream.replies[503] + stream.quiz.replies[503]
                redis.start()

                with stream.outage():
                    own_postgres.kill()
                eventually(lambda: stream.replies[503])
                refused = stream.program.send("GET", "/courses")
                assert (refused.status_code, refused.headers["Retry-After"]) == (503, "5")
                assert not deployment.is_healthy("web")
                own_postgres.start()
                stream.flow()

                stream.verify()

                # With both the worker and Redis gone, the scheduler grades.
                assert worker.stop() == 0
                redis.stop()
                queued = program.answer(second, wait=0)
                scheduler = deployment.up("scheduler")
                graded = program.call("GET", f"/submissions/{queued['id']}", Prefer="wait=30")
                assert (queued["status"], graded["score"]) == ("queued", 1)
                stream.quiz.verify()
                assert (scheduler.stop(), web.stop()) == (0, 0)

        assert '"status": 503' in web.output and "Traceback" not in web.output + scheduler.output
        for secret in (program.headers["Authorization"][7:], DOT_ENV["GRADER_SECRET_KEY"]):
            assert secret not in web.output + worker.output + scheduler.output
        assert list(tmp_path.rglob("secret")) == []  # every service was given it, and none made one up


def test_nothing_is_lost_by_the_embedded_server(school, app, database_url, tmp_path):
    settings = {name.removeprefix("GRADER_"): value for name, value in DOT_ENV.items()}
    port = free_port()
    with (
        Site(tmp_path, database_url=database_url, **settings) as site,
        Stream(school, app, f"http://127.0.0.1:{port}", students=5) as stream,
    ):
        server = site.start("serve", "--port", port)
        stream.start()
        for _ in range(2):
            stream.flow()
            with stream.outage():
                server.kill()
            server = site.start("serve", "--port", port)
        stream.verify()
        stream.quiz.verify()
        assert server.stop() == 0
