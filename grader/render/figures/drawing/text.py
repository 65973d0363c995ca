"""Labels: short texts with italics and subscripts, whose size is known before they are drawn."""

import re
import textwrap
import unicodedata
from collections.abc import Callable
from dataclasses import dataclass, replace
from functools import lru_cache
from html import escape
from typing import NamedTuple

from grader.lazy import cached_property
from grader.render.language import catalogue

FONT_FAMILY = "'Times New Roman', 'Liberation Serif', Times, 'STIX Two Text', serif"
FONT_SIZE = 14.0
SMALL = 12.5
LONGEST_NAME = 32

_LINE = 1.22  # the height of a line, in font sizes
_SCRIPT = 0.74
_PLAIN_MARKS = {0: "", -1: "_", 1: "^"}
_SHIFTS = {0: 0.0, -1: 0.22, 1: -0.36}
# Advances in ems, a tenth above those of Times, so that a wider fallback font still fits.
_ADVANCES = {
    letter: advance
    for letters, advance in (
        (" .,:;'|·′", 0.29),
        ("ijltíI()/[]-fr⁰¹²³⁴⁵⁶⁷⁸⁹⁻", 0.37),
        ("°acesázãçéêJ", 0.5),
        ("0123456789bdghknopquvxyóõôúαβγδεζηθκλμµνξπρστχ_", 0.56),
        ("=+−×<>√FPSELTZφϕψω", 0.66),
        ("ABCDGHKNOQRUVXYw", 0.8),
        ("m", 0.86),
    )
    for letter in letters
}
_NOT_IN_XML = re.compile("[\x00-\x1f\x7f-\x9f\ud800-\udfff\ufffe\uffff]")


class Run(NamedTuple):
    text: str
    italic: bool = False
    level: int = 0  # −1 for a subscript, +1 for a superscript


Runs = tuple[Run, ...]
EQUALS = Run(" = ")


@dataclass(frozen=True)
class Label:
    lines: tuple[Runs, ...]
    size: float = FONT_SIZE

    @cached_property
    def width(self) -> float:
        return self.size * max(sum(map(_advance, line)) for line in self.lines)

    @cached_property
    def height(self) -> float:
        return self.size * _LINE * len(self.lines)

    @cached_property
    def stacked(self) -> "Label":
        """The same label made narrow: each value goes under its symbol."""
        lines: list[Runs] = []
        for line in self.lines:
            at = line.index(EQUALS) if EQUALS in line else 0
            lines += [(*line[:at], Run(" =")), line[at + 1 :]] if at else [line]
        return replace(self, lines=tuple(lines))

    @property
    def plain(self) -> str:
        """The label as alt text spells it: T_B = 900 N·m."""
        spelt = []
        for line in self.lines:
            text, level = "", 0
            for run in line:
                if run.level != level:
                    # A space ends a script where the next factor would read as part of it: T_A L.
                    text += _PLAIN_MARKS[run.level] or " " * run.text[:1].isalnum()
                text += run.text
                level = run.level
            spelt.append(text)
        return " ".join(spelt)

    def followed_by(self, word: str) -> "Label":
        """The label with a word after its last line, such as what a number counts."""
        return replace(self, lines=(*self.lines[:-1], (*self.lines[-1], Run(f" {word}"))))

    def over(self, other: "Label | None") -> "Label":
        return replace(self, lines=self.lines + other.lines) if other else self

    def svg(self, x: float, top: float, anchor: str) -> str:
        """Return the label as one `<text>`. Scripts are shifted by `dy`: Firefox has no `baseline-shift`."""
        spans = []
        for number, line in enumerate(self.lines):
            shift = 0.0
            for index, run in enumerate(line):
                baseline = top + self.size * (0.88 + _LINE * number)
                attributes = "" if index else f' x="{x:.1f}" y="{baseline:.1f}"'
                if (wanted := _SHIFTS[run.level] * self.size) != shift:
                    attributes += f' dy="{wanted - shift:.1f}"'
                    shift = wanted
                attributes += f' font-size="{self.size * _SCRIPT:.1f}"' if run.level else ""
                attributes += ' font-style="italic"' if run.italic else ""
                spans.append(f"<tspan{attributes}>{escaped(run.text)}</tspan>")
        size = "" if self.size == FONT_SIZE else f' font-size="{self.size:g}"'
        return f'<text text-anchor="{anchor}"{size}>{"".join(spans)}</text>'


def translator(locale: str) -> Callable[[str], str]:
    return catalogue("figures", locale).gettext


def escaped(text: str) -> str:
    return text if text.isalnum() else escape(_NOT_IN_XML.sub(" ", text))


@lru_cache(maxsize=512)
def words(text: str, size: float = SMALL, columns: int = 40) -> Label:
    """Wrap plain text on as few lines as `columns` allows, and make them about equally long."""
    lines = textwrap.wrap(text, columns) or [""]
    longest_word = max(map(len, text.split()), default=0)
    while 1 < len(lines) == len(textwrap.wrap(text, columns - 1)) and columns > longest_word:
        columns -= 1
        lines = textwrap.wrap(text, columns)
    return Label(tuple((Run(line),) for line in lines), size)


@lru_cache(maxsize=512)
def name_label(name: str) -> Label:
    """The name of a node or a member, in italics as a statement has it."""
    return Label(((Run(shortened(name), italic=True),),))


def shortened(name: str) -> str:
    return name if len(name) <= LONGEST_NAME else name[: LONGEST_NAME - 1] + "…"


def phrase(pattern: str, **names: str) -> Label:
    """Set small words whose `{fields}` are names in italics. A newline starts another line."""
    lines = []
    for line in pattern.split("\n"):
        pieces = [(n, text) for n, text in enumerate(re.split(r"\{(\w+)\}", line)) if text]
        runs = (Run(shortened(names[text]), italic=True) if n % 2 else Run(text) for n, text in pieces)
        lines.append(tuple(runs))
    return Label(tuple(lines), SMALL)


def equation(symbol: Runs, value: str) -> Label:
    return Label(((*symbol, EQUALS, Run(value)) if symbol else (Run(value),),))


@lru_cache(maxsize=4096)
def _advance(run: Run) -> float:
    ems = sum(_ADVANCES.get(letter, 0.0 if unicodedata.combining(letter) else 1.05) for letter in run.text)
    return ems * (_SCRIPT if run.level else 1)
