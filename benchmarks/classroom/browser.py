"""What a browser does on the wire, in raw HTTP, to take little of the cores that the server needs."""

import asyncio
import gzip
import html
import re
import time
from collections import Counter, defaultdict
from collections.abc import Iterable
from dataclasses import dataclass
from functools import lru_cache
from urllib.parse import urlencode, urlsplit

Fields = Iterable[tuple[str, str]]
Row = tuple[str, str]

_CONNECTIONS = 6
_HEADERS = "Accept-Encoding: gzip, deflate\r\nAccept-Language: pt-BR,pt;q=0.9\r\n"
_LENGTH = re.compile(rb"(?i)\r\ncontent-length: (\d+)")
_COOKIE = re.compile(r"(?i)\r\nset-cookie: ([^=]+)=([^;\r]*)")
_LOCATION = re.compile(r"(?i)\r\nlocation: ([^\r#]*)")
_STATIC = re.compile(r'[" ](/static/[^"# ]+)')
_FONT = re.compile(r'url\("([^"]+woff2[^"]*)"')
_INPUT = re.compile(r'<input type="(?:hidden|text)"[^>]*? name="([^"]+)" value="([^"]*)"')


class Failed(Exception):
    """A request got no reply, or not the one that its page expects. It has been counted."""


class Tally:
    """A request is listed under its kind, and under the phase of the run in which it was made."""

    def __init__(self) -> None:
        self.phase = ""
        self.seconds = defaultdict[Row, list[float]](list)
        self.errors = defaultdict[Row, Counter[str]](Counter)
        self.unanswered = Counter[Row]()
        """The requests that were still waiting when the run stopped."""

    def fail(self, row: Row, why: str) -> Failed:
        self.errors[row][why] += 1
        return Failed(*row, why)


@dataclass(frozen=True)
class Reply:
    status: int
    head: str
    body: bytes

    @property
    def location(self) -> str:
        return _LOCATION.search(self.head)[1]

    def text(self) -> str:
        return (gzip.decompress(self.body) if self.body.startswith(b"\x1f\x8b") else self.body).decode()


class _Connection(asyncio.Protocol):
    def __init__(self) -> None:
        self._received, self._reply = bytearray(), None

    def connection_made(self, transport: asyncio.Transport) -> None:
        self.transport = transport

    def ask(self, request: bytes) -> asyncio.Future[Reply]:
        self._reply = asyncio.get_running_loop().create_future()
        self.transport.write(request)
        return self._reply

    def data_received(self, data: bytes) -> None:
        self._received += data
        start = self._received.find(b"\r\n\r\n") + 4
        if start < 4 or len(self._received) < start + int(_LENGTH.search(self._received, 0, start)[1]):
            return
        head, body, self._received = self._received[:start].decode(), self._received[start:], bytearray()
        if "connection: close" in head.lower():
            self.transport.close()
        if not self._reply.done():
            self._reply.set_result(Reply(int(head[9:12]), head, bytes(body)))

    def connection_lost(self, error: Exception | None) -> None:
        if self._reply and not self._reply.done():
            self._reply.set_exception(ConnectionResetError())


class Browser:
    """It keeps cookies, files, and up to six connections for as long as the server leaves them open."""

    def __init__(self, port: int, tally: Tally) -> None:
        self._port, self._tally = port, tally
        self._cookies: dict[str, str] = {}
        self._idle: list[_Connection] = []
        self._room = asyncio.Semaphore(_CONNECTIONS)
        self._files: set[str] = set()
        self._fonts: tuple[str, ...] = ()

    def close(self) -> None:
        for connection in self._idle:
            connection.transport.close()

    async def ask(
        self,
        kind: str,
        address: str,
        form: Fields | None = None,
        patience: float = 300,
        also: int = 0,
        by_htmx: bool = False,
    ) -> Reply:
        """Time one request. `also` is a refusal's status that is no error. Chromium waits five minutes."""
        began, row = time.perf_counter(), (self._tally.phase, kind)
        try:
            async with asyncio.timeout(patience), self._room:
                reply = await self._exchange(self._request(address, form, by_htmx))
        except OSError as error:  # a timeout is one too
            self._tally.seconds[row].append(time.perf_counter() - began)
            raise self._tally.fail(row, type(error).__name__) from None
        except asyncio.CancelledError:
            self._tally.unanswered[row] += 1
            raise
        self._tally.seconds[row].append(time.perf_counter() - began)
        for name, value in _COOKIE.findall(reply.head):
            self._cookies[name] = value
        if reply.status >= 400 and reply.status != also:
            raise self._tally.fail(row, f"status {reply.status}")
        return reply

    async def load_files(self, page: str) -> None:
        """Fetch what the page links to, and then the fonts that its text needs. A start page takes all."""
        for address, reply in (await self._fetch(_STATIC.findall(page))).items():
            if "/site.css" in address:
                self._fonts = _fonts_in(reply.body)
        takes_all = "<math" in page or 'id="start-scripts"' in page
        needed = ("inter-latin", "inter-greek", "maths-common") if takes_all else ("inter-latin",)
        await self._fetch(font for font in self._fonts if any(name in font for name in needed))

    async def _fetch(self, addresses: Iterable[str]) -> dict[str, Reply]:
        new = list(set(addresses) - self._files)
        self._files.update(new)
        replies = await asyncio.gather(*(self.ask("a static file", each) for each in new))
        return dict(zip(new, replies, strict=True))

    def _request(self, address: str, form: Fields | None, by_htmx: bool) -> bytes:
        parts = urlsplit(address)
        target = f"{parts.path}?{parts.query}" if parts.query else parts.path
        cookies = "; ".join(f"{name}={value}" for name, value in self._cookies.items() if value)
        head = f"{target} HTTP/1.1\r\nHost: 127.0.0.1:{self._port}\r\n{_HEADERS}Cookie: {cookies}\r\n"
        if by_htmx:
            head += "HX-Request: true\r\n"
        if form is None:
            return f"GET {head}\r\n".encode()
        body, kind = urlencode(list(form)), "application/x-www-form-urlencoded"
        return f"POST {head}Content-Type: {kind}\r\nContent-Length: {len(body)}\r\n\r\n{body}".encode()

    async def _exchange(self, request: bytes) -> Reply:
        """Like a browser, send the request again if a connection that had been idle closes under it."""
        while True:
            self._idle = [each for each in self._idle if not each.transport.is_closing()]
            if was_idle := bool(self._idle):
                connection = self._idle.pop()
            else:
                loop = asyncio.get_running_loop()
                _, connection = await loop.create_connection(_Connection, "127.0.0.1", self._port)
            try:
                reply = await connection.ask(request)
            except ConnectionResetError:
                if was_idle:
                    continue
                raise
            except asyncio.CancelledError:
                connection.transport.close()
                raise
            self._idle.append(connection)
            return reply


@lru_cache(maxsize=1)
def _fonts_in(style: bytes) -> tuple[str, ...]:
    return tuple(f"/static/{font}" for font in _FONT.findall(gzip.decompress(style).decode()))


def form_in(page: str, mark: str) -> tuple[str, dict[str, str]]:
    """Give the action and the fields of the form whose opening tag has `mark` in it."""
    form = next(each for each in page.split("<form ")[1:] if mark in each[: each.index(">")])
    action = html.unescape(re.search('action="([^"#]*)', form)[1])
    return action, {name: html.unescape(text) for name, text in _INPUT.findall(form.partition("</form>")[0])}
