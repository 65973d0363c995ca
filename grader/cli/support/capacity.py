"""How many connections and threads the embedded server can have on this machine."""

import logging
import select
import sys
from contextlib import suppress
from typing import Any

log = logging.getLogger(__name__)

_THREADS = 64  # answers that arrive together share a transaction, so more of them cost less each
_CONNECTIONS = 900
_CONNECTIONS_WITHOUT_POLL = 500  # Windows has only `select`, which fails past 512 sockets
_FILES_WANTED = 4096
_FILES_PER_THREAD = 3  # SQLite's file and its log, and one that the request reads
_OTHER_FILES = 32
_CROWD, _IDLE_SECONDS_IN_A_CROWD = 100, 2


def claim_capacity() -> dict[str, Any]:
    """Raise the limit on open files as far as is allowed, and return waitress's settings that fit it.

    Connections must never take the descriptors that the database needs to store an answer.
    """
    files = _raise_file_limit()
    threads = max(1, min(_THREADS, files // 8))
    spare = max(4, files - threads * _FILES_PER_THREAD - _OTHER_FILES)
    if spare < _CONNECTIONS:
        log.warning("A limit of %s open files leaves room for %s connections: see `ulimit -n`.", files, spare)
    connections = min(spare, _CONNECTIONS if hasattr(select, "poll") else _CONNECTIONS_WITHOUT_POLL)
    # Clients beyond the limit wait in the listening socket's queue, so a low limit closes idle ones sooner.
    idle_seconds = 30 if connections == _CONNECTIONS else 5
    return {"threads": threads, "connection_limit": connections, "channel_timeout": idle_seconds}


def make_room(server: Any) -> None:
    """In a crowd, have waitress close connections that lie idle between requests. A browser opens them again.

    Each browser holds up to six, so 150 students would use them all. A short `channel_timeout` would also
    cut off a request or a download that stalls on a poor line.
    """
    usual = server.maintenance

    def maintenance(now: float) -> None:
        usual(now)
        if len(server.active_channels) > _CROWD:
            for channel in server.active_channels.values():
                is_at_work = channel.request or channel.requests or channel.total_outbufs_len
                was_used = channel.last_activity > channel.creation_time
                if was_used and not is_at_work and now - channel.last_activity > _IDLE_SECONDS_IN_A_CROWD:
                    channel.will_close = True

    server.maintenance = maintenance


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
