"""One student in a timed quiz. The requests and their timing are those of htmx, answers.js and quiz.js."""

import asyncio
import html
import random
import re
from collections.abc import Coroutine
from contextlib import suppress
from datetime import UTC, datetime
from typing import Any, NamedTuple

from benchmarks.classroom.browser import Browser, Failed, Tally, form_in
from benchmarks.classroom.plans import DRAFT, STEPS, Move

ACCESS_CODE = "room 5"
CLOCK_LOST = "(clock lost in waiting)"
_READING_DELAY, _SAVING_DELAY, _SAVING_RETRY, _POLLING = 0.25, 0.7, 2, 2
_HTMX_PATIENCE, _SAVING_PATIENCE = 30, 8
_TRYING_AGAIN = 3
_RELOAD_DELAY = (2, 10)
_CLOSED = 409


class Acknowledged(NamedTuple):
    exercise: int
    part: str
    text: str
    kind: str


class Student:
    def __init__(self, id_: int, plan: list[Move], port: int, tally: Tally) -> None:
        self.id, self.browser = id_, Browser(port, tally)
        self.answers: list[Acknowledged] = []
        self.drafts: dict[tuple[int, str], set[str]] = {}
        """By exercise and part, the last text that was acknowledged as saved, and any sent after it."""
        self.has_begun, self.saw_a_solution = asyncio.Event(), False
        self.first_read_at: datetime | None = None
        self._plan, self._tally, self._chance = plan, tally, random.Random(id_)
        self._exercises: list[int] = []
        self._at, self._page, self._form = 0, "", {}
        self._edited: set[str] = set()
        self._sequence = 0
        self._saver: asyncio.Task[None] | None = None
        self._background: set[asyncio.Task[None]] = set()
        self._closed = asyncio.Event()

    async def take_a_seat(self, address: str) -> None:
        """Open the page that has the Start button."""
        self._page = (await self.browser.ask("the start page", address)).text()
        await self.browser.load_files(self._page)

    async def sit(self, within: float, closed: asyncio.Event) -> None:
        """Work until the quiz is closed. Some seconds later the page reloads itself, with its solution."""
        self._closed = closed
        pause = self._chance.uniform(0, within)
        while not self._at and await self._think(pause):
            with suppress(Failed):
                await self._start()
            pause = _TRYING_AGAIN
        self.has_begun.set()
        for move in self._plan:
            if await self._think(move.pause):
                with suppress(Failed):
                    await self._make(move)
        await closed.wait()
        await asyncio.sleep(self._chance.uniform(*_RELOAD_DELAY))
        await asyncio.gather(*self._background)
        if self._at:
            with suppress(Failed):
                await self._open_solution()

    def leave(self) -> None:
        for task in self._background:
            task.cancel()
        self.browser.close()

    def _is_open(self) -> bool:
        return not self._closed.is_set()

    async def _think(self, seconds: float) -> bool:
        """Let time pass, and tell whether the quiz is still open."""
        with suppress(TimeoutError):
            await asyncio.wait_for(self._closed.wait(), seconds)
        return self._is_open()

    async def _start(self) -> None:
        action, form = form_in(self._page, "/start")
        form |= {"access_code": ACCESS_CODE, "scripts": "1"}
        started = await self.browser.ask("pressing Start", action, form.items(), also=_CLOSED)
        if started.status == _CLOSED:
            return
        page = started.text()
        await self.browser.load_files(page)
        self.first_read_at = datetime.now(UTC)
        self._exercises = [int(id_) for id_ in re.findall(r'class="step [^>]*/exercises/(\d+)"', page)]
        self._at = self._exercises[0]
        self._show(page)

    async def _open(self, kind: str, exercise: int) -> None:
        page = (await self.browser.ask(kind, f"/exercises/{exercise}")).text()
        self._at = exercise
        self._show(page)
        await self.browser.load_files(page)

    def _show(self, page: str) -> None:
        self._page, self._form = page, form_in(page, 'id="answers"')[1]

    async def _open_solution(self) -> None:
        await self._open("a solution", self._at)
        self.saw_a_solution = 'id="solution"' in self._page
        if not self.saw_a_solution:
            raise self._tally.fail((self._tally.phase, "a solution"), "not on the page")

    async def _make(self, move: Move) -> None:
        if self._exercises[move.exercise] != self._at:
            await asyncio.gather(*self._background)  # a link waits for the save
            await self._open("an exercise", self._exercises[move.exercise])
        if move.kind == STEPS and self._is_open():
            await self._open_steps(move.part)
        # A step that would give an answer away has no field.
        typed = {name: text for name, text in move.typed.items() if name in self._form}
        for name, text in typed.items():
            await self._type(move.part, name, text)
        await asyncio.sleep(self._chance.uniform(0.5, 2))
        if typed and move.kind != DRAFT and self._is_open():
            await self._send(move)

    async def _open_steps(self, part: str) -> None:
        """Press "Find the wrong step", if the page has yet to fetch the part's steps."""
        if f'name="steps" value="{part}"' not in self._page:
            return
        form, address = self._form | {"steps": part}, f"/exercises/{self._at}"
        reply = await self.browser.ask(
            "opening the steps", address, form.items(), _HTMX_PATIENCE, _CLOSED, by_htmx=True
        )
        await asyncio.gather(*self._background)
        self._show(reply.text())

    async def _type(self, part: str, name: str, text: str) -> None:
        """Type four keys a second. A pause brings a reading, and an answer is saved as it goes."""
        step = name.removeprefix(f"step.{part}.") if name.startswith("step.") else None
        address = f"/exercises/{self._at}/reading?part={part}" + (f"&step={step}" if step else "")
        for length in range(1, len(text) + 1):
            if not self._is_open():
                return
            self._form[name] = text[:length]
            if not step:
                self._edited.add(part)
                if self._saver is None or self._saver.done():
                    self._saver = self._meanwhile(self._save())
            pause = 0.1 + self._chance.expovariate(1 / 0.15)
            if pause > _READING_DELAY or length == len(text):
                self._meanwhile(self._read(address, dict(self._form)))
            await asyncio.sleep(pause)

    def _meanwhile(self, work: Coroutine[Any, Any, None]) -> asyncio.Task[None]:
        task = asyncio.create_task(work)
        self._background.add(task)
        task.add_done_callback(self._background.discard)
        return task

    async def _read(self, address: str, form: dict[str, str]) -> None:
        """htmx would drop a reading that a newer one overtakes. Here it is awaited, so that it is timed."""
        await asyncio.sleep(_READING_DELAY)
        with suppress(Failed):
            await self.browser.ask("a live reading", address, form.items(), _HTMX_PATIENCE)

    async def _save(self) -> None:
        delay = _SAVING_DELAY
        while self._edited:
            await asyncio.sleep(delay)
            parts, self._edited, self._sequence = self._edited, set(), self._sequence + 1
            texts = {(self._at, part): self._form[f"answer.{part}"] for part in parts}
            form = [*self._form.items(), *(("changed", part) for part in parts)]
            form += [("page", str(self.id)), ("sequence", str(self._sequence))]
            for where in texts.keys() & self.drafts.keys():
                self.drafts[where].add(texts[where])
            try:
                address = f"/exercises/{self._at}/saved"
                reply = await self.browser.ask("saving a draft", address, form, _SAVING_PATIENCE, _CLOSED)
            except Failed:
                self._edited, delay = self._edited | parts, _SAVING_RETRY
                continue
            delay = _SAVING_DELAY
            if reply.status == 200:
                self.drafts |= {where: {text} for where, text in texts.items()}

    async def _send(self, move: Move) -> None:
        form = self._form | ({"working": move.part} if move.kind == STEPS else {})
        text, address = form[f"answer.{move.part}"], f"/exercises/{self._at}"
        self.drafts.get((self._at, move.part), set()).add(text)
        reply = await self.browser.ask(
            move.kind, address, form.items(), _HTMX_PATIENCE, _CLOSED, by_htmx=True
        )
        if reply.status != _CLOSED and move.kind != STEPS:
            self.answers.append(Acknowledged(self._at, move.part, text, move.kind))
        page = reply.text()
        while pending := re.search('id="pending" hx-get="([^"]+)"', page):
            await asyncio.sleep(_POLLING)
            page = (await self.browser.ask("waiting for a verdict", html.unescape(pending[1]))).text()
        await asyncio.gather(*self._background)
        self._show(page)
