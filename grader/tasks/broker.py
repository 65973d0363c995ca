"""With a broker: Celery on Redis. A message only points to stored work, so none is retried or kept."""

import logging
import queue
import threading
import time
from typing import Any

from celery import Celery

from grader.courses.service import TaskNotifier
from grader.tasks import redis_tls
from grader.tasks.sweeping import INTERVAL

log = logging.getLogger(__name__)

_QUIET_SECONDS = 2.0
# In a rush one message announces all the answers of this long, and a worker grades them together.
_GATHERING = 0.03
_MOST_IN_A_MESSAGE = 100


def celery_app(url: str, **options: Any) -> Celery:
    """Make the app with the settings that senders and workers share, and the options of one of them."""
    address, tls = redis_tls.split(url)
    app = Celery("grader", broker=address, broker_use_ssl=tls, set_as_current=False)
    app.conf.update(task_default_queue="grader", task_ignore_result=True, accept_content=["json"], **options)
    return app


class BrokerNotifier(TaskNotifier):
    def __init__(self, url: str) -> None:
        impatient = {"max_retries": 0, "socket_timeout": 1, "socket_connect_timeout": 1}
        self._app = celery_app(url, broker_transport_options=impatient, task_publish_retry=False)
        self._quiet_until = 0.0
        self._arrivals = queue.SimpleQueue[int | None]()
        self._announcer: threading.Thread | None = None
        self._starting = threading.Lock()

    def answers_arrived(self, exercise_id: int) -> None:
        """Return at once, so that no answer waits for the broker."""
        self._arrivals.put(exercise_id)
        with self._starting:
            if self._announcer is None or not self._announcer.is_alive():  # a fork keeps no thread
                self._announcer = threading.Thread(target=self._announce, name="announcer", daemon=True)
                self._announcer.start()

    def job_waits(self, job_id: int) -> None:
        self._send("job", job_id)

    def job_rests(self, job_id: int, seconds: float) -> None:
        self._send("job", job_id, countdown=seconds)

    def sweep_is_due(self) -> None:
        self._send("sweep", expires=10 * INTERVAL)

    def close(self) -> None:
        if self._announcer:
            self._arrivals.put(None)
            self._announcer.join(timeout=3)
        self._app.close()

    def _announce(self) -> None:
        while True:
            arrived = [self._arrivals.get()]
            while len(arrived) < _MOST_IN_A_MESSAGE and not self._arrivals.empty():
                arrived.append(self._arrivals.get())
            if exercise_ids := [id_ for id_ in dict.fromkeys(arrived) if id_ is not None]:
                self._send("grade", *exercise_ids)
            if None in arrived:
                return
            time.sleep(_GATHERING)

    def _send(self, task: str, *args: int, **options: float) -> None:
        # While the broker is down, requests must not each wait to find that out.
        if time.monotonic() < self._quiet_until:
            return
        try:
            self._app.send_task(
                f"grader.{task}", args, ignore_result=True, retry=False, argsrepr="", kwargsrepr="", **options
            )
        except Exception as error:
            self._quiet_until = time.monotonic() + _QUIET_SECONDS
            # Not the error's own words, which may repeat the password.
            cause = redis_tls.certificate_fault(error) or type(error).__name__
            log.warning("The broker is unavailable (%s). The sweep will find the work.", cause)
