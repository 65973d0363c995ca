"""The maths font in two parts. Its 4,600 characters weigh 403 kB, and a course uses a few hundred of them.

A browser fetches the common part, and the whole font only for a page with some other character in a formula.
"""

import logging
import subprocess
import sys
import tempfile
import threading
from functools import cache
from pathlib import Path

log = logging.getLogger(__name__)

WHOLE = "vendor/stix-two-math/stix-two-math-latin-400-normal.woff2"
COMMON = "maths-common.woff2"

# Code points in hexadecimal. Chromium stretches only characters of the part that has the space.
_COMMON_RANGES = {
    "Latin letters, digits and signs": "20-7E A0-FF 131 237",
    "accents": "2C6-2DC 300-30C 330 332 203E 20D0-20D1 20D6-20D7 20DB-20DC 20E1",
    "Greek": "391-3C9 3D1 3D5-3D6 3F1 3F5",
    "italic letters, as which single letters are drawn": "210E 1D434-1D467 1D6A4-1D6A5 1D6E2-1D71B",
    "spaces, punctuation and invisible operators": "2000-2026 2030 2032-2034 2044 205F-2064",
    "raised digits and letter-like signs": "2070 2074-207B 2113 2126",
    "arrows": "2190-2195 21A6 21BA-21BB 21D0-21D5 27F5-27FA",
    "operators": "2202 2205-2208 220F-2220 2223 2225 222B-2230 2234 22A5 22C0-22C5 22EF",
    "relations": "223C 2243 2245 2248 2260-2261 2264-2265 226A-226B 2A7D-2A7E",
    "brackets and braces": "2308-230B 23B0-23B1 23B4-23B5 23DC-23DF 27E6-27EB",
}
_PATIENCE = 120
_cutting = threading.Lock()


def common_ranges() -> list[tuple[int, int]]:
    spans = (span.split("-") for group in _COMMON_RANGES.values() for span in group.split())
    return sorted((int(span[0], 16), int(span[-1], 16)) for span in spans)


def font_faces() -> str:
    """Write the CSS of the two parts. Their ranges do not overlap, or a browser might fetch both."""
    common = common_ranges()
    starts = [0, *(last + 1 for _, last in common)]
    ends = [*(first - 1 for first, _ in common), sys.maxunicode]
    others = [(first, last) for first, last in zip(starts, ends, strict=True) if first <= last]
    return _font_face(WHOLE, others) + _font_face(COMMON, common)


def _font_face(file: str, ranges: list[tuple[int, int]]) -> str:
    listed = ",".join(f"U+{first:X}-{last:X}" for first, last in ranges)
    return (
        '@font-face { font-family: "STIX Two Math"; font-display: swap; '
        f'src: local("STIX Two Math"), url("{file}") format("woff2"); unicode-range: {listed}; }}\n'
    )


def start_cutting(whole: Path) -> None:
    """Begin on the common part, so that it is ready before a class reaches its first formula."""
    threading.Thread(target=common_part, args=[whole], name="font", daemon=True).start()


def common_part(whole: Path) -> bytes:
    with _cutting:
        return _cut(whole)


@cache
def _cut(whole: Path) -> bytes:
    """Run fontTools in a process of its own: in this one, its two seconds would hold up every page."""
    listed = ",".join(f"{first:X}-{last:X}" for first, last in common_ranges())
    # The larger sizes and the pieces of brackets and roots come along, as do the legal notices.
    options = [f"--unicodes={listed}", "--name-IDs=*", "--layout-features=*", "--notdef-outline"]
    try:
        with tempfile.TemporaryDirectory() as folder:
            cut = Path(folder) / COMMON
            command = [sys.executable, "-P", "-m", "fontTools.subset", str(whole), f"--output-file={cut}"]
            # Its output is held back, since it complains of the lost folder if this process exits first.
            subprocess.run(
                [*command, *options, "--flavor=woff2"], check=True, timeout=_PATIENCE, capture_output=True
            )
            return cut.read_bytes()
    except (OSError, subprocess.SubprocessError) as error:
        log.warning("The maths font could not be cut, and is served whole: %s", error)
        return whole.read_bytes()
