"""The order in which the embedded server takes up requests that have had to wait for a thread."""

from collections import deque
from typing import Any

# A start brings two pages and four files after it, and these must be served faster than they are brought.
_OTHERS_FOR_A_START = 7


class StartsLast:
    """A queue of waitress's connections, in which the Start of a timed quiz gives way to other requests.

    Waiting costs nothing to a student whose clock has not started. In their order of arrival, a whole class's
    clocks would start before anyone had been sent an exercise. Starts keep a share, so that a server that
    is always busy still lets everyone in.
    """

    def __init__(self) -> None:
        self._starts, self._others = deque[Any](), deque[Any]()
        self._since_a_start = 0

    def __len__(self) -> int:
        return len(self._starts) + len(self._others)

    def append(self, channel: Any) -> None:
        # A request that could not be parsed has no path.
        is_start = any(getattr(request, "path", "").endswith("/start") for request in channel.requests[:1])
        (self._starts if is_start else self._others).append(channel)

    def popleft(self) -> Any:
        if self._starts and (not self._others or self._since_a_start >= _OTHERS_FOR_A_START):
            self._since_a_start = 0
            return self._starts.popleft()
        self._since_a_start += 1
        return self._others.popleft()
