"""The tables that a run prints."""

import time
from collections import Counter
from collections.abc import Iterator, Sequence
from contextlib import contextmanager

from benchmarks.classroom.browser import Tally
from benchmarks.classroom.meter import Meter
from benchmarks.classroom.student import CLOCK_LOST, Student


class Phases:
    """Prints how long each phase takes, and what it costs the servers. `bare` is a bare page's seconds."""

    def __init__(self, meter: Meter, tally: Tally, students: int, bare: float) -> None:
        self._meter, self._tally, self._students, self._bare = meter, tally, students, bare

    @contextmanager
    def of(self, name: str) -> Iterator[None]:
        self._tally.phase = name
        began, used, own = time.monotonic(), self._meter.seconds(), time.process_time()
        yield
        each = {
            server: seconds / self._students for server, seconds in (self._meter.seconds() - used).items()
        }
        listed = ", ".join(f"{server} {1000 * seconds:.1f} ms" for server, seconds in each.items())
        print(
            f"{name:9}{time.monotonic() - began:4.0f} s; the client used {time.process_time() - own:.1f} s;"
            f" for each student {sum(each.values()) / self._bare:.0f} bare pages ({listed})",
            flush=True,
        )


def report(tally: Tally, students: Sequence[Student]) -> None:
    rows = list({**tally.seconds, **tally.unanswered, **tally.errors})
    phases = [phase for phase, _ in rows]
    print(f"\n{'':34}{'count':>7}{'p50 ms':>9}{'p99 ms':>9}{'unanswered':>12}  errors")
    for row in sorted(rows, key=lambda row: phases.index(row[0])):
        seconds = sorted(tally.seconds[row])
        times = "".join(f"{1000 * seconds[int(p * len(seconds))]:9.0f}" for p in (0.5, 0.99) if seconds)
        errors = ", ".join(f"{count} × {why}" for why, count in tally.errors.get(row, Counter()).items())
        print(f"{row[0]:9}{row[1]:25}{len(seconds):7}{times:18}{tally.unanswered[row]:12}  {errors or 0}")
    began = sum(len(seconds) for (_, kind), seconds in tally.seconds.items() if kind == CLOCK_LOST)
    print(
        f"\nOf {len(students)} students, {began} saw an exercise"
        f" and {sum(each.saw_a_solution for each in students)} a solution."
        f" {sum(len(each.answers) for each in students)} answers"
        f" and {sum(len(each.drafts) for each in students)} drafts were acknowledged."
    )
