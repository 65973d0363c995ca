"""A change to a derivation, the mistake that it stands for, and how common that mistake is."""

from collections.abc import Iterable, Iterator
from dataclasses import replace
from functools import lru_cache
from typing import Any, NamedTuple

from grader.derivation.expressions.formulas import Quantity
from grader.derivation.meanings import Meaning, meaning
from grader.derivation.working.workspace import Workspace
from grader.diagnosis.causes.recalculation import Factors, Recalculation, Site

# A mistake of habit is usually made at every step of its kind, and this much less often at only some.
_ONLY_SOME = 0.3
_NAMED = ("step", "quantity", "other")


class Cause(NamedTuple):
    """What a student may have done. It has no words, and no value but a formula's own constants."""

    code: str
    step: Meaning | None = None  # the step in which it was done; None for everywhere, or for the last line
    quantity: Meaning | None = None  # what it was done to
    other: Meaning | None = None  # what was used instead
    right: str = ""  # a constant, an exponent or a unit, as it should be
    wrong: str = ""  # the same, as it was used
    twin: str = ""  # the code of a listed slip that gives the same number as this listed one

    def to_json(self) -> dict[str, Any]:
        fields = {name: value for name, value in self._asdict().items() if value}
        return {name: value.to_json() if name in _NAMED else value for name, value in fields.items()}

    @classmethod
    def from_json(cls, stored: dict[str, Any]) -> "Cause":
        named = {name: Meaning.from_json(stored[name]) for name in _NAMED if name in stored}
        return cls(**{**stored, **named})


class Change(NamedTuple):
    """`weight` says how common the mistake is, from 10 for the commonest down to about 0.01."""

    cause: Cause
    factors: Factors
    weight: float
    is_habit: bool = False  # the student would do the same at every step of this kind
    length_shift: float = 0.0  # by how much it changes the power of length in its site's dimension

    def varied(self, share: float, factors: Factors | None = None, cause: Cause | None = None) -> "Change":
        """Another way of making the mistake, which is `share` times as common."""
        return Change(
            cause or self.cause, factors or self.factors, self.weight * share, False, self.length_shift
        )


class Working:
    """A derivation's arithmetic, with what each of its quantities means."""

    def __init__(self, work: Workspace, recalculation: Recalculation) -> None:
        self.work, self.recalculation = work, recalculation
        self.meanings = {each: meaning(each, work) for each in recalculation.definitions if each.symbol}

    def meaning(self, quantity: Quantity | None) -> Meaning | None:
        return self.meanings.get(quantity) if quantity else None

    def what(self, quantity: Quantity | None) -> str:
        found = self.meaning(quantity)
        return found.what if found else ""

    def first_for(self, member: str, *whats: str) -> list[Site]:
        """Where these kinds of quantity are first worked out for a member, before any that builds on them."""
        is_alone = len(self.work.model.members) == 1
        own = [
            each
            for each, name in self.meanings.items()
            if name.what in whats and (is_alone or name.of in ((), (member,)))
        ]
        behind, definitions = self.recalculation.behind, self.recalculation.definitions
        return [definitions[each] for each in own if behind[each].isdisjoint(own)]


def with_habits(changes: Iterable[Change]) -> Iterator[Change]:
    """Add, for each habit, the change that makes it throughout one step, and the one that makes it in all."""
    habits: dict[Cause, list[Change]] = {}
    for change in changes:
        if change.is_habit:
            habits.setdefault(_as_a_habit(change.cause), []).append(change)
        else:
            yield change
    for general, alike in habits.items():
        if len(alike) == 1:
            yield alike[0]
            continue
        by_step: dict[Meaning | None, list[Change]] = {}
        for change in alike:
            by_step.setdefault(change.cause.step, []).append(change)
        if len(by_step) > 1:
            yield _together(general, alike, 1.0)
        for step, group in by_step.items():
            share = _ONLY_SOME if len(by_step) > 1 else 1.0
            if len(group) > 1:
                yield _together(general._replace(step=step), group, share)
                share *= _ONLY_SOME
            yield from [each.varied(share) for each in group]


def in_students_units(changes: Iterable[Change], work: Workspace) -> Iterator[Change]:
    """A formula with the wrong dimension gives one number in metres and another in millimetres."""
    metres = {"m": 1.0, "cm": 0.01, "mm": 0.001, "in": 0.0254, "ft": 0.3048}
    own = work.units.length
    # A typed formula is worked out in metres, whatever the problem's units are.
    others = {"mm": 0.6} if own == "m" else {"m": 0.3 if own == "mm" else 0.05}
    for change in changes:
        yield change
        if change.length_shift and own in metres:
            for length, share in others.items():
                scale = (metres[own] / metres[length]) ** change.length_shift
                factors = {site: factor * scale for site, factor in change.factors.items()}
                yield change.varied(share, factors)


def _together(cause: Cause, changes: list[Change], share: float) -> Change:
    factors = {site: factor for change in changes for site, factor in change.factors.items()}
    return changes[0].varied(share, factors, cause)


@lru_cache(maxsize=8192)
def _as_a_habit(cause: Cause) -> Cause:
    return cause._replace(step=_in_general(cause.step), quantity=_in_general(cause.quantity))


def _in_general(one: Meaning | None) -> Meaning | None:
    """The kind of quantity, without its place: "the diameter" for "the outer diameter of AB"."""
    if one is None or one.needs_symbol:
        return one and replace(one, of=(), at="")
    return Meaning("diameter" if one.what.endswith("_diameter") else one.what)
