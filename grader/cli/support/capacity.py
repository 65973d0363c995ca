"""How many connections and threads the embedded server can have on this machine."""

import logging
import select
import sys
from contextlib import suppress
from typing import Any

log = logging.getLogger(__name__)

_THREADS = 64  # answers that arrive together share a transaction, so more of them cost less each
_CONNECTIONS = 2000  # a browser opens up to six for its first page, and types over one or two
_CONNECTIONS_WITHOUT_POLL = 500  # Windows has only `select`, which fails past 512 sockets
_FEW_CONNECTIONS = 900  # with less room than this, a large class would have to wait
_FILES_WANTED = 4096
_FILES_PER_THREAD = 3  # SQLite's file and its log, and one that the request reads
_OTHER_FILES = 32
# Clients beyond the limit wait until a connection is closed, and every open one slows waitress's loop.
# A shorter time would cut off requests that only pause while a poor line sends a packet again.
_IDLE_SECONDS = 5


def claim_capacity() -> dict[str, Any]:
    """Raise the limit on open files as far as is allowed, and return waitress's settings that fit it.

    Connections must never take the descriptors that the database needs to store an answer.
    """
    files = _raise_file_limit()
    threads = max(1, min(_THREADS, files // 8))
    spare = max(4, files - threads * _FILES_PER_THREAD - _OTHER_FILES)
    if spare < _FEW_CONNECTIONS:
        log.warning("A limit of %s open files leaves room for %s connections: see `ulimit -n`.", files, spare)
    connections = min(spare, _CONNECTIONS if hasattr(select, "poll") else _CONNECTIONS_WITHOUT_POLL)
    return {
        "threads": threads,
        "connection_limit": connections,
        "channel_timeout": _IDLE_SECONDS,
        "cleanup_interval": 1,
    }


def _raise_file_limit() -> int:
    """Return how many files the process may then have open."""
    if sys.platform == "win32":  # its sockets count against no such limit
        return _FILES_WANTED
    import resource

    soft, hard = resource.getrlimit(resource.RLIMIT_NOFILE)
    if soft == resource.RLIM_INFINITY or soft >= _FILES_WANTED:
        return _FILES_WANTED
    allowed = _FILES_WANTED if hard == resource.RLIM_INFINITY else min(hard, _FILES_WANTED)
    with suppress(OSError, ValueError):
        resource.setrlimit(resource.RLIMIT_NOFILE, (allowed, hard))
    return resource.getrlimit(resource.RLIMIT_NOFILE)[0]
