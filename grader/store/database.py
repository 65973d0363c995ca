"""Transactions that mean the same on SQLite and on PostgreSQL."""

import threading
from collections.abc import Callable, Iterator, Mapping, Sequence
from contextlib import contextmanager
from pathlib import Path
from typing import Any

from sqlalchemy import ColumnElement, Connection, Executable, event, exc, select
from sqlalchemy.dialects import postgresql, sqlite
from sqlalchemy.orm import InstrumentedAttribute, Session, SessionTransaction

from grader.settings import SettingsError
from grader.store.batching import Batcher, Item, Outcome
from grader.store.engines import PATIENCE, postgresql_engine, sqlite_engine
from grader.store.tables.base import Base

_READ_ONLY = "25006"
"""PostgreSQL's SQLSTATE for a write on a standby, or on a database that was made read-only."""


class DatabaseUnavailable(Exception):
    """The database cannot be reached or written now. The same work may succeed later."""


class _SqliteSession(Session):
    pass


@event.listens_for(_SqliteSession, "after_begin")  # a listener on the engine would slow every statement
def _begin(_session: Session, transaction: SessionTransaction, connection: Connection) -> None:
    # A writer that began as a reader would fail, not wait, on meeting another writer.
    if not transaction.nested:
        connection.exec_driver_sql(
            "BEGIN IMMEDIATE" if connection.get_execution_options().get("writes") else "BEGIN"
        )


class Database:
    """The engine `fast_pool` is for work that finds its rows by key and never waits long for a lock.

    It has connections of its own, so that slow pages cannot take them all from the answers.
    """

    def __init__(self, url: str) -> None:
        self.is_sqlite = url.startswith("sqlite")
        self._watchdog = None
        try:
            if self.is_sqlite:
                self.engine = self.fast_pool = sqlite_engine(url)
            else:
                from grader.store.watchdog import Watchdog  # it loads the driver, which is slow to import

                self._watchdog = Watchdog()
                self.engine = postgresql_engine(url, self._watchdog)
                self.fast_pool = postgresql_engine(url, self._watchdog, by_key=True)
        except (exc.ArgumentError, ValueError) as error:
            raise SettingsError(
                "GRADER_DATABASE_URL cannot be read. Check the port, and percent-encode the password."
            ) from error
        self._writer = self.engine.execution_options(writes=True)
        self._fast_writer = self.fast_pool.execution_options(writes=True)
        if self.is_sqlite:
            self._reader, self._autocommit = self.engine, self.engine
        else:
            # PostgreSQL gives each statement its own view anyway, so a reader needs no transaction.
            self._reader = self.engine.execution_options(isolation_level="AUTOCOMMIT")
            self._autocommit = self.fast_pool.execution_options(isolation_level="AUTOCOMMIT")
        self._session = _SqliteSession if self.is_sqlite else Session
        self._write_lock = threading.Lock()
        self._batchers: dict[object, Batcher[Any, Any]] = {}

    @property
    def file(self) -> Path | None:
        """The file of an SQLite database, or None for PostgreSQL."""
        return Path(self.engine.url.database or "") if self.is_sqlite else None

    @contextmanager
    def reading(self) -> Iterator[Session]:
        with self._outages(), self._session(self._reader) as session:
            yield session

    @contextmanager
    def snapshot(self) -> Iterator[Connection]:
        """Everything that is read through this connection is from one instant."""
        with self._outages(), self.engine.connect() as connection:
            if self.is_sqlite:
                connection.exec_driver_sql("BEGIN")
            else:
                connection.execution_options(isolation_level="REPEATABLE READ")
            yield connection

    def rows(self, query: Executable, **bound: object) -> Sequence[Any]:
        """Run one query for plain columns on the fast pool, with no session and no transaction."""
        with self._outages(), self._autocommit.connect() as connection:
            return connection.execute(query, bound).all()

    def change(self, statement: Executable, **bound: object) -> None:
        """Run one statement on the fast pool, as a transaction of its own."""
        with self._queue(), self._outages(), self._autocommit.connect() as connection:
            connection.execute(statement, bound)

    @contextmanager
    def writing(self, *, fast_pool: bool = False) -> Iterator[Session]:
        """A transaction that is durable once the block ends, and undone if the block raises."""
        engine = self._fast_writer if fast_pool else self._writer
        with self._outages(), self._queue(), self._session(engine, expire_on_commit=False) as session:
            yield session
            session.commit()

    def in_batch(self, work: Callable[[Sequence[Item]], Sequence[Outcome]], item: Item) -> Outcome:
        """Have `work` done for the item, in one batch with those that other threads bring meanwhile."""
        batcher: Batcher[Item, Outcome] = self._batchers.setdefault(work, Batcher(work))
        return batcher.do(item)

    def close(self) -> None:
        self._drop_connections()
        if self._watchdog:
            self._watchdog.close()

    def _drop_connections(self) -> None:
        self.engine.dispose()
        self.fast_pool.dispose()

    @contextmanager
    def _outages(self) -> Iterator[None]:
        try:
            yield
        except (exc.OperationalError, exc.InterfaceError, exc.TimeoutError) as error:
            raise DatabaseUnavailable(_cause(error)) from error
        except exc.InternalError as error:
            if getattr(error.orig, "sqlstate", None) != _READ_ONLY:
                raise
            # An open connection may stay read-only after the database, or its address, has ceased to be.
            self._drop_connections()
            raise DatabaseUnavailable(_cause(error)) from error

    @contextmanager
    def _queue(self) -> Iterator[None]:
        """SQLite makes waiting writers poll, which starves some; this process's threads queue instead."""
        if self.is_sqlite and not self._write_lock.acquire(timeout=PATIENCE):
            raise DatabaseUnavailable("the database is too busy")
        try:
            yield
        finally:
            if self.is_sqlite:
                self._write_lock.release()


def lock(
    db: Session, key: InstrumentedAttribute[int], *conditions: ColumnElement[bool], **bound: object
) -> None:
    """Lock the matching rows until the writing transaction ends. Read what they guard only afterwards.

    To rule out deadlocks, lock a job first, then a course, then enrolments, then users.
    On SQLite a writing transaction already locks the whole database.
    """
    if db.get_bind().dialect.name != "sqlite":
        db.execute(select(key).where(*conditions).order_by(key).with_for_update(key_share=True), bound)


def is_writing(db: Session) -> bool:
    """Tell whether the session came from `Database.writing`."""
    return bool(db.get_bind().get_execution_options().get("writes"))


def insert_if_absent(db: Session, table: type[Base], row: Mapping[str, Any]) -> None:
    dialect = sqlite if db.get_bind().dialect.name == "sqlite" else postgresql
    db.execute(dialect.insert(table).values(row).on_conflict_do_nothing())


def _cause(error: exc.SQLAlchemyError) -> str:
    return str(getattr(error, "orig", error)).strip().partition("\n")[0]
