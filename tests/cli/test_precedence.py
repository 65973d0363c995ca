"""Those whose clocks are running are served before those who wait to start."""

import socket
import threading
from contextlib import ExitStack

from waitress.server import create_server

from grader.cli.support.precedence import StartsLast
from tests.servers import eventually


def test_a_start_waits_behind_requests_that_came_later_but_not_for_ever():
    pages = [f"/page/{number}" for number in range(9)]
    served, go_on = [], threading.Event()

    def app(environ, start_response):
        served.append(environ["PATH_INFO"])
        go_on.wait(60)
        start_response("204 No Content", [])
        return []

    server = create_server(app, host="127.0.0.1", port=0, threads=1, asyncore_loop_timeout=0.05)
    waiting = server.task_dispatcher.queue = StartsLast()
    threading.Thread(target=server.run, daemon=True).start()
    with ExitStack() as stack:
        stack.callback(server.trigger.pull_trigger, server.close)
        stack.callback(server.task_dispatcher.shutdown)
        for place, path in enumerate([pages[0], "/1/start", "/2/start", *pages[1:]]):
            client = stack.enter_context(socket.create_connection(("127.0.0.1", server.effective_port)))
            client.sendall(f"POST {path} HTTP/1.1\r\nHost: here\r\n\r\n".encode())
            eventually(lambda place=place: served and len(waiting) == place)
        go_on.set()
        eventually(lambda: len(served) == 11)
    assert served == [*pages[:7], "/1/start", *pages[7:], "/2/start"]
