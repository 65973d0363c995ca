"""Students' pages take turns, and none that is stuck holds up the others."""

import time
from concurrent.futures import ThreadPoolExecutor
from itertools import count

import pytest

from grader.web.turns import Turns

NEVER, GIVE_UP = 3600, 60


@pytest.fixture
def busy(monkeypatch):
    """The process seems to use its processor all the time."""
    seconds = count()
    monkeypatch.setattr(time, "process_time", lambda: next(seconds))


def test_a_busy_process_works_on_only_a_few_at_once(busy):
    turns, inside = Turns(2, NEVER), set()

    def work(number):
        turn = turns.take()
        inside.add(number)
        time.sleep(0.02)
        company = len(inside)
        inside.remove(number)
        turns.end(turn)
        return company

    with ThreadPoolExecutor(10) as threads:
        assert max(threads.map(work, range(20), timeout=GIVE_UP)) <= 2


def test_one_that_only_waits_gives_way(monkeypatch):
    monkeypatch.setattr(time, "process_time", lambda: 0)
    turns = Turns(1, NEVER)
    assert len({turns.take() for _ in range(3)}) == 3


def test_one_that_takes_very_long_gives_way_and_may_still_end(busy):
    turns = Turns(1, 0.01)
    slow, following = turns.take(), turns.take()
    turns.end(slow)
    assert following is not slow
