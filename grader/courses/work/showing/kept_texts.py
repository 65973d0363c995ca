"""The texts that were used last, up to a number of bytes."""

import hashlib
import threading
from collections import OrderedDict
from collections.abc import Callable

_OVERHEAD = 200  # the bytes of an entry's key and of its place in the table


class KeptTexts:
    def __init__(self, most_bytes: int) -> None:
        self.most_bytes, self.size = most_bytes, 0
        self._texts = OrderedDict[bytes, bytes]()
        self._lock = threading.Lock()

    def get(self, content: bytes, make: Callable[[], str]) -> str:
        """Recall the text, or make it. `content` must hold all that the text depends on."""
        key = hashlib.sha256(content).digest()
        with self._lock:
            if key in self._texts:
                self._texts.move_to_end(key)
                return self._texts[key].decode(errors="surrogatepass")
        text = make()
        encoded = text.encode(errors="surrogatepass")
        with self._lock:
            if key not in self._texts:
                self._texts[key] = encoded
                self.size += len(encoded) + _OVERHEAD
            while self.size > self.most_bytes:
                self.size -= len(self._texts.popitem(last=False)[1]) + _OVERHEAD
        return text
