"""The two servers of benchmarks.pages. Each tells its processor time to whoever connects to METER_PORT.

python -m benchmarks.metered grader|bare PORT METER_PORT
"""

import socket
import sqlite3
import sys
import threading
import time
from contextlib import closing

from flask import Flask, render_template
from jinja2 import DictLoader

from grader import gc_tuning
from grader.cli.support.http_server import listen, run

_PARAGRAPH = '<p id="line-N">{{ row.title }}: a line of the text that a page holds.</p>'
_TEMPLATE = "\n".join(
    [
        "<!doctype html>",
        "<html><head><title>{{ row.title }}</title></head>",
        "<body><h1>{{ row.id }}. {{ row.title }}</h1>",
        *(_PARAGRAPH.replace("N", str(n)) if n % 9 == 0 else "<p>A line of text.</p>" for n in range(46)),
        "</body></html>",
    ]
)


def bare_app() -> Flask:
    """The yardstick: a page that reads one SQLite row into a template of 50 lines."""
    with closing(sqlite3.connect("bare.sqlite3")) as db, db:
        db.execute("CREATE TABLE pages (id INTEGER PRIMARY KEY, title TEXT)")
        db.executemany("INSERT INTO pages VALUES (?, ?)", [(n, f"Page {n}") for n in range(1000)])
    app, own = Flask(__name__), threading.local()
    app.jinja_env.loader = DictLoader({"page.html": _TEMPLATE})

    @app.get("/pages/<int:page_id>")
    def page(page_id: int) -> str:
        if not hasattr(own, "db"):
            own.db = sqlite3.connect("bare.sqlite3")
            own.db.row_factory = sqlite3.Row
        row = own.db.execute("SELECT * FROM pages WHERE id = ?", [page_id]).fetchone()
        return render_template("page.html", row=row)

    return app


def _tell_the_time(listener: socket.socket) -> None:
    while True:
        with listener.accept()[0] as asker:
            asker.sendall(str(time.process_time()).encode())


def main() -> None:
    which, port, meter_port = sys.argv[1:]
    threading.Thread(target=_tell_the_time, args=[listen("127.0.0.1", int(meter_port))], daemon=True).start()
    if which == "bare":
        gc_tuning.relax()
        run(bare_app(), listen("127.0.0.1", int(port)))
    else:
        from grader.cli import main as grader

        sys.argv[1:] = ["serve", "--port", port]
        grader()


if __name__ == "__main__":
    main()
