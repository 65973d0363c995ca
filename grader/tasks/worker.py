"""The Celery worker and its tasks.

The processes of its pool are forked on Linux, and spawned on macOS, where they inherit no objects. So each
finds the tasks by importing this module, and opens a service of its own from the environment.
"""

from functools import cache

from celery import shared_task, signals

from grader import gc_tuning, logs
from grader.courses.grading import grade_queue
from grader.courses.service import Service
from grader.settings import Settings
from grader.tasks import open_service
from grader.tasks.broker import BrokerNotifier, celery_app
from grader.tasks.courier import Courier
from grader.tasks.sweeping import Ticker, continue_job, survive, tick


def run_worker(url: str, concurrency: int | None) -> None:
    """Run until a signal stops it. Every worker asks for sweeps, so nothing is lost while one is alive."""
    app = celery_app(
        url,
        imports=[__name__],
        broker_connection_retry_on_startup=True,
        broker_connection_max_retries=None,
        # Or else each message is copied aside, and struck off, to be sent again if its worker dies.
        broker_transport_options={"ack_emulation": False},
        worker_prefetch_multiplier=1,
        worker_enable_remote_control=False,
        # A spawned process first imports everything, and by default it is killed after four seconds.
        worker_proc_alive_timeout=120,
        task_time_limit=120,
    )
    ticker = Ticker(BrokerNotifier(url).sweep_is_due)
    signals.worker_ready.connect(lambda **_: ticker.start(), weak=False)
    options = ["--without-gossip", "--without-mingle", "--without-heartbeat"]
    if concurrency:
        options.append(f"--concurrency={concurrency}")
    app.worker_main(["--quiet", "worker", *options])


@cache
def _service() -> Service:
    """This process's service. If the database is away when the process starts, the next task tries again."""
    service = open_service(Settings.from_environment())
    # Deliveries are not Celery tasks, so that a slow LMS never takes a grader's place.
    Courier(service).start()
    return service


def _start_process(**_: object) -> None:
    gc_tuning.relax()
    survive(_service)


def _set_up_logging(**_: object) -> None:
    """While its signal has a listener, Celery leaves the log to us."""
    logs.configure(Settings.from_environment().log_level)


def _grade(*exercise_ids: int) -> None:
    survive(lambda: grade_queue.grade_exercises(_service(), exercise_ids))


def _job(job_id: int) -> None:
    survive(lambda: continue_job(_service(), job_id))


def _sweep() -> None:
    survive(lambda: tick(_service()))


shared_task(name="grader.grade")(_grade)
shared_task(name="grader.job")(_job)
shared_task(name="grader.sweep")(_sweep)
signals.setup_logging.connect(_set_up_logging)
signals.worker_process_init.connect(_start_process)
