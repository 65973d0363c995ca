"""The processor time and the memory of the servers, with their children."""

import threading
import time
from collections import Counter
from collections.abc import Iterator, Mapping
from contextlib import suppress

import psutil


class Meter(threading.Thread):
    """`servers` maps a name to the id of a process. Memory is sampled every second."""

    def __init__(self, servers: Mapping[str, int]) -> None:
        super().__init__(daemon=True)
        self._servers, self._closing = servers, threading.Event()
        self.peak_bytes = Counter[str]()
        self.start()

    def close(self) -> None:
        self._closing.set()
        self.join()

    def run(self) -> None:
        while not self._closing.wait(1):
            resident = Counter[str]()
            for name, process in self._processes():
                with suppress(psutil.NoSuchProcess):
                    resident[name] += process.memory_info().rss
            self.peak_bytes |= resident

    def seconds(self) -> Counter[str]:
        used = Counter[str]()
        for name, process in self._processes():
            with suppress(psutil.NoSuchProcess):
                used[name] += sum(process.cpu_times()[:4])  # its own, and that of children that have ended
        return used

    def wait_for_quiet(self) -> None:
        """Wait until the servers have all but stopped using the processor, or for a minute."""
        for _ in range(60):
            before = self.seconds().total()
            time.sleep(1)
            if self.seconds().total() - before < 0.08:
                return

    def _processes(self) -> Iterator[tuple[str, psutil.Process]]:
        for name, pid in self._servers.items():
            parent = psutil.Process(pid)
            yield from ((name, process) for process in (parent, *parent.children(recursive=True)))
