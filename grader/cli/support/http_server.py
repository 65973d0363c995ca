"""The HTTP server of `grader serve` and `grader demo`: waitress, which runs on every operating system."""

import signal
import socket
import sys
import threading
from typing import Any

import click
from flask import Flask
from waitress.server import create_server

from grader.cli.support.capacity import claim_capacity

# While a request's thread sends a reply, waitress's loop spins, which halves the throughput in a rush.
# A reply shorter than this is left for the loop to send. Waitress 3 deprecates the setting, but honours it.
_SEND_BYTES = 1024 * 1024
_LAST_REPLIES_SECONDS = 0.5


def listen(host: str, port: int) -> socket.socket:
    try:
        family = socket.AF_INET6 if ":" in host else socket.AF_INET
        return socket.create_server((host, port), family=family, backlog=2048)
    except (OSError, TypeError) as error:
        cause = str(getattr(error, "strerror", error)).partition(" (")[0]
        raise click.ClickException(
            f"Cannot listen on {host}, port {port}: {cause}. Change --port or --host."
        ) from None


def address_of(listener: socket.socket) -> str:
    host, port = listener.getsockname()[:2]
    host = {"0.0.0.0": "127.0.0.1", "::": "::1"}.get(host, host)
    return f"http://[{host}]:{port}" if ":" in host else f"http://{host}:{port}"


def run(app: Flask, listener: socket.socket) -> None:
    """Serve until Ctrl-C or SIGTERM, after which requests in progress get a few seconds to end."""
    signal.signal(signal.SIGTERM, lambda *_: sys.exit(0))
    server: Any = create_server(
        app,
        sockets=[listener.dup()],  # the caller closes its own while the loop may still be running
        send_bytes=_SEND_BYTES,
        asyncore_use_poll=True,
        max_request_body_size=32 * 1024 * 1024,
        clear_untrusted_proxy_headers=False,  # the application decides, by GRADER_TRUSTED_PROXIES
        ident="",
        **claim_capacity(),
    )
    server.run()
    # The loop stopped before the last requests ended. Run it again to send their replies: it serves no more.
    sender = threading.Thread(target=server.run, daemon=True)
    sender.start()
    sender.join(_LAST_REPLIES_SECONDS)
