"""Students' pages take turns, a few at a time in each process, in their order of arrival.

Python runs one thread at a time. When a class presses Start together, dozens of threads would each work out
what the first is about to keep for them all, and the one that holds SQLite's lock would hardly get to run.

Answers and drafts are stamped and stored without a turn, since a wait could make them late.
"""

import threading
import time

from flask import Flask, current_app, g, request

_BLUEPRINTS = ("launches", "exercise", "quiz", "practice")
_STORING = ("exercise.answer", "quiz.save")
_AT_ONCE = 3
_LOOK_SECONDS, _LONGEST_TURN = 0.01, 1.0


class Turns:
    """A request that only waits, as for a worker, or that takes very long, goes on but no longer counts."""

    def __init__(self, at_once: int, longest: float) -> None:
        self._at_once, self._longest = at_once, longest
        self._queue, self._change = threading.Lock(), threading.Condition()
        self._began: dict[object, float] = {}

    def take(self) -> object:
        """Wait for a turn, and return it."""
        with self._queue, self._change:
            while len(self._began) >= self._at_once:
                oldest, began = next(iter(self._began.items()))
                used = time.process_time()
                if self._change.wait(_LOOK_SECONDS):
                    continue
                is_idle = time.process_time() - used < 0.1 * _LOOK_SECONDS
                if is_idle or time.monotonic() - began > self._longest:
                    self._began.pop(oldest, None)
            turn = object()
            self._began[turn] = time.monotonic()
            return turn

    def end(self, turn: object) -> None:
        with self._change:
            if self._began.pop(turn, None) is not None:
                self._change.notify()


def init_app(app: Flask) -> None:
    app.extensions["turns"] = {line: Turns(_AT_ONCE, _LONGEST_TURN) for line in ("pages", "replies")}

    @app.before_request
    def take_a_turn() -> None:
        if request.blueprint in _BLUEPRINTS and request.endpoint not in _STORING:
            _take("pages")

    @app.teardown_request
    def end_the_turn(_error: BaseException | None) -> None:
        if "turn" in g:
            turns, turn = g.pop("turn")
            turns.end(turn)


def wait_to_reply() -> None:
    """Take a turn once what was typed is stored. Such replies have their own line, apart from page views."""
    if "turn" not in g:
        _take("replies")


def _take(line: str) -> None:
    turns = current_app.extensions["turns"][line]
    g.turn = turns, turns.take()
