"""What every use case is handed: the settings, the database, the bank, a clock and a task notifier."""

import hashlib
import hmac
import time
from collections.abc import Callable
from datetime import UTC, datetime
from typing import TYPE_CHECKING, TypeVar

from grader.lazy import cached_property
from grader.settings import Settings
from grader.store import schema
from grader.store.database import Database

if TYPE_CHECKING:
    from grader.library.bank import Bank

LONGEST_WAIT = 30.0
T = TypeVar("T")


class TaskNotifier:
    """Tells whoever does background work that some is stored. This base class tells nobody.

    Notifying never raises: the work is in the database, where the sweep finds it if the message is lost.
    """

    grades_in_request = False
    """Whether answers are graded in the transaction that stores them."""

    def answers_arrived(self, exercise_id: int) -> None:
        pass

    def job_waits(self, job_id: int) -> None:
        pass

    def job_rests(self, job_id: int, seconds: float) -> None:
        """Like `job_waits`, but the job's next slice is to begin only after this long."""

    def close(self) -> None:
        pass


class Service:
    def __init__(self, settings: Settings) -> None:
        self.settings = settings
        self.database = Database(settings.database())
        self.notifier = TaskNotifier()
        self.now: Callable[[], datetime] = lambda: datetime.now(UTC)
        schema.prepare(self.database)

    @cached_property
    def bank(self) -> "Bank":
        from grader.library.bank import Bank

        return Bank.load(self.settings.bank_dirs)

    @cached_property
    def _secret(self) -> bytes:
        return self.settings.secret().encode(errors="replace")

    def derive(self, *purpose: object) -> bytes:
        """Return 32 bytes that depend on the purpose, and cannot be worked out without the secret."""
        return hmac.digest(self._secret, repr(purpose).encode(), hashlib.sha256)

    def close(self) -> None:
        self.notifier.close()
        self.database.close()


def poll(look: Callable[[], T], done: Callable[[T], bool], seconds: float) -> T:
    """Call `look` until `done` accepts its value or the time is up. No connection is kept in between."""
    deadline, pause = time.monotonic() + min(seconds, LONGEST_WAIT), 0.01
    while not done(seen := look()) and (left := deadline - time.monotonic()) > 0:
        time.sleep(min(pause, left))
        pause = min(pause * 1.5, 0.25)
    return seen
