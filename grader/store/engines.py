"""Connections to SQLite and to PostgreSQL, and their settings."""

import sqlite3
import time
from typing import TYPE_CHECKING, Any

from sqlalchemy import Engine, create_engine, event, exc, make_url
from sqlalchemy.pool import ConnectionPoolEntry

if TYPE_CHECKING:
    from grader.store.watchdog import Watchdog

PATIENCE = 15
"""Seconds that a transaction waits for its turn before the database is called unavailable."""

_TRUSTED_SECONDS = 5.0
# Left alone, PostgreSQL plans a join anew for each list of keys, which costs several times its running.
# So these plans are kept, tables are joined in the order written, and a look-up is known to be cheap.
_BY_KEY = {"plan_cache_mode": "force_generic_plan", "random_page_cost": "1.1", "join_collapse_limit": "1"}


def postgresql_engine(url: str, watchdog: "Watchdog", *, by_key: bool = False) -> Engine:
    """`by_key` is for statements that find a few rows through indexes."""
    # A server that has vanished must give a quick error, not a hung request.
    defaults = {"connect_timeout": "3", "tcp_user_timeout": "5000", "client_encoding": "utf8"}
    address = make_url(url)
    engine = create_engine(
        address.update_query_dict({k: v for k, v in defaults.items() if k not in address.query}),
        pool_size=4 if by_key else 8,
        max_overflow=0 if by_key else 8,
        pool_timeout=PATIENCE,
        pool_use_lifo=True,
        hide_parameters=True,
    )
    watchdog.watch(engine)
    settings = {"lock_timeout": f"'{PATIENCE}s'"} | (_BY_KEY if by_key else {})

    @event.listens_for(engine, "connect")
    def configure(connection: Any, entry: ConnectionPoolEntry) -> None:
        _tell(connection, "; ".join(f"SET {name} = {value}" for name, value in settings.items()))
        entry.info["checked_at"] = time.monotonic()

    @event.listens_for(engine, "checkout")
    def check(connection: Any, entry: ConnectionPoolEntry, _proxy: object) -> None:
        """A server that closed the connection has said so. One that fell silent is found by asking."""
        try:
            connection.pgconn.consume_input()  # reads the server's last message
            connection.pgconn.consume_input()  # and then the end of the stream
            if time.monotonic() - entry.info["checked_at"] > _TRUSTED_SECONDS:
                # A plan that suited a table when it was small must not outlive that.
                _tell(connection, "DISCARD PLANS" if by_key else "SELECT 1")
                entry.info["checked_at"] = time.monotonic()
        except engine.dialect.loaded_dbapi.Error as error:
            raise exc.InvalidatePoolError from error

    return engine


def _tell(connection: Any, command: str) -> None:
    connection.autocommit = True
    connection.execute(command, prepare=False)
    connection.autocommit = False


def sqlite_engine(url: str) -> Engine:
    """Its connections begin no transaction by themselves: `Database` says when."""
    engine = create_engine(
        url,
        connect_args={"timeout": PATIENCE, "isolation_level": None},
        pool_size=16,
        max_overflow=-1,
        hide_parameters=True,
    )

    @event.listens_for(engine, "connect")
    def configure(connection: sqlite3.Connection, _record: object) -> None:
        _use_write_ahead_log(connection)
        connection.execute("PRAGMA synchronous = FULL")
        connection.execute("PRAGMA foreign_keys = ON")

    return engine


def _use_write_ahead_log(connection: sqlite3.Connection) -> None:
    try:
        connection.execute("PRAGMA journal_mode = WAL")
    except sqlite3.OperationalError as error:
        # Processes that create the file together get "busy" without waiting. The one that won has
        # set the mode, which belongs to the file.
        if error.sqlite_errorcode != sqlite3.SQLITE_BUSY:
            raise
