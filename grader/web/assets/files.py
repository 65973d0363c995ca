"""The static files as they are served. Each is prepared at its first use, and then kept in memory."""

import gzip
import hashlib
import re
from functools import cache
from pathlib import Path, PurePosixPath

from grader.web.assets import maths_font

_STATIC = Path(__file__).parents[1] / "static"
# Every page has these style sheets, which travel as one file.
_SITE_STYLE = "site.css"
_SITE_STYLE_PARTS = (
    *("vendor/pico/pico.min.css", "theme.css", "layout.css", "components.css"),
    *("content.css", "exercise.css", "diagrams.css", "staff.css"),
)
_FONT = re.compile(r'url\("([^"]+\.woff2)"\)')
# Not `mimetypes`, which on Windows reads a registry that may call a script plain text.
_MEDIA_TYPES = {".css": "text/css", ".js": "text/javascript", ".svg": "image/svg+xml", ".woff2": "font/woff2"}


@cache
def names() -> frozenset[str]:
    stored = (path.relative_to(_STATIC).as_posix() for path in _STATIC.rglob("*") if path.is_file())
    return frozenset((*stored, _SITE_STYLE, maths_font.COMMON))


def media_type(name: str) -> str:
    return _MEDIA_TYPES.get(PurePosixPath(name).suffix, "text/plain")


def is_text(name: str) -> bool:
    return not media_type(name).startswith("font/")


@cache
def content(name: str) -> bytes:
    if name == maths_font.COMMON:
        return maths_font.common_part(_STATIC / maths_font.WHOLE)
    if name == _SITE_STYLE:
        parts = [(_STATIC / part).read_text(encoding="utf-8") for part in _SITE_STYLE_PARTS]
        style = "\n".join([*parts, maths_font.font_faces()])
        return _FONT.sub(lambda font: f'url("{font[1]}?v={version(font[1])}")', style).encode()
    return (_STATIC / name).read_bytes()


@cache
def packed(name: str) -> bytes:
    if name == _SITE_STYLE:  # the first browser has come, and will soon want the maths font
        maths_font.start_cutting(_STATIC / maths_font.WHOLE)
    return gzip.compress(content(name), mtime=0)


@cache
def version(name: str) -> str:
    if name == maths_font.COMMON:  # named by what it is made from, so that no page waits for its making
        source = content(maths_font.WHOLE) + maths_font.font_faces().encode()
    else:
        source = content(name)
    return hashlib.sha256(source).hexdigest()[:10]
