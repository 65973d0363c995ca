"""What judging an answer gives. A Mark holds no words, so it can be shown in any language later."""

import math
from collections.abc import Mapping
from dataclasses import dataclass, field
from decimal import Decimal
from typing import Any, Literal

from grader.quantities.tree import Node, from_lists, to_lists

Verdict = Literal["correct", "partial", "incorrect", "invalid"]


@dataclass(frozen=True, slots=True)
class Note:
    """One thing to tell the student: a code, and parameters that JSON can hold."""

    code: str
    params: Mapping[str, Any] = field(default_factory=dict)


@dataclass(frozen=True, slots=True)
class NumberReading:
    """`magnitude` is in the unit whose printed symbol is `unit`."""

    magnitude: float
    unit: str

    @property
    def precision(self) -> float:
        """Half a unit in the last place, as a share of the number. Its last zeros may not have been typed."""
        size = abs(self.magnitude)
        digits = Decimal(repr(size)).normalize().as_tuple().digits
        figures = 2 if len(digits) == 2 and size < 100 else max(len(digits), 3)
        return 0.5 * 10.0 ** (math.floor(math.log10(size)) + 1 - figures) / size


@dataclass(frozen=True, slots=True)
class FormulaReading:
    tree: Node


@dataclass(frozen=True, slots=True)
class ChoiceReading:
    option: str
    label: str


@dataclass(frozen=True, slots=True)
class DiagramReading:
    """Each segment's name, with one, two or three values along it, in the unit whose symbol is `unit`."""

    segments: tuple[tuple[str, tuple[float, ...]], ...]
    unit: str


Reading = NumberReading | FormulaReading | ChoiceReading | DiagramReading


@dataclass(frozen=True, slots=True)
class Mark:
    """The result of marking one answer. For a number, `value` is what was typed, in SI and with its sign.

    `fingerprint` is the same for one answer typed in two ways, and empty for an invalid one.
    """

    verdict: Verdict
    score: float
    value: float | None = None
    fingerprint: str = ""
    reading: Reading | None = None
    notes: tuple[Note, ...] = ()
    slips: tuple[str, ...] = ()

    def has_note(self, *codes: str) -> bool:
        return any(note.code in codes for note in self.notes)

    def to_json(self) -> dict[str, Any]:
        return {
            "verdict": self.verdict,
            "score": self.score,
            "value": self.value,
            "fingerprint": self.fingerprint,
            "reading": reading_to_json(self.reading),
            "notes": [{"code": note.code, "params": dict(note.params)} for note in self.notes],
            "slips": list(self.slips),
        }

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Mark":
        return cls(
            stored["verdict"],
            stored["score"],
            stored["value"],
            stored["fingerprint"],
            reading_from_json(stored["reading"]),
            tuple(Note(note["code"], note["params"]) for note in stored["notes"]),
            tuple(stored["slips"]),
        )


def verdict_for(score: float) -> Verdict:
    if score >= 1:
        return "correct"
    return "partial" if score > 0 else "incorrect"


def reading_to_json(reading: Reading | None) -> dict[str, Any] | None:
    match reading:
        case NumberReading():
            return {"magnitude": reading.magnitude, "unit": reading.unit}
        case FormulaReading():
            return {"formula": to_lists(reading.tree)}
        case ChoiceReading():
            return {"option": reading.option, "label": reading.label}
        case DiagramReading():
            return {"segments": [[name, *values] for name, values in reading.segments], "unit": reading.unit}
    assert reading is None, f"{type(reading).__name__} cannot be stored yet"
    return None


def reading_from_json(stored: Mapping[str, Any] | None) -> Reading | None:
    if stored is None:
        return None
    if "segments" in stored:
        segments = tuple((name, tuple(values)) for name, *values in stored["segments"])
        return DiagramReading(segments, stored["unit"])
    if "formula" in stored:
        return FormulaReading(from_lists(stored["formula"]))
    return ChoiceReading(**stored) if "option" in stored else NumberReading(**stored)
