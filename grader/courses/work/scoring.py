"""The one computation of a score. Pages, API and gradebook all show what `stand` and `total` return."""

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any, Literal, Protocol

from grader.marking.rules import Rules

Outcome = Literal["counted", "repeat", "excused", "unread", "no_attempts"]


@dataclass(frozen=True)
class PartRule:
    id: str
    weight: float
    attempts: int | None
    blind_attempts: int | None
    """The limit while verdicts are hidden."""
    rules: Rules

    def limit(self, blind: bool) -> int | None:
        return self.blind_attempts if blind else self.attempts

    def left(self, used: int, blind: bool) -> int | None:
        limit = self.limit(blind)
        return None if limit is None else max(0, limit - used)


@dataclass(frozen=True)
class Judged:
    """What became of one typed answer. Results are stored in this shape."""

    outcome: Outcome
    mark: dict[str, Any]
    used: int
    """Attempts used on the part, this answer included."""
    score: float = 0.0
    """The mark's score less the attempt penalty, before lateness."""
    attempt: int = 0
    """Which attempt this was; a repeat has its original's."""
    right: bool = False
    """Whether it is right in itself, and not only by following through."""

    @property
    def stands(self) -> bool:
        return self.outcome in ("counted", "repeat", "excused")


@dataclass(frozen=True)
class GradedSubmission:
    submission_id: int
    draw: int
    blind: bool
    late_factor: float
    parts: Mapping[str, Judged]
    granted: bool = False
    """Whether it came after closing, and staff chose to count it."""

    def answers(self, part_id: str) -> bool:
        """Whether it has an answer to the part that was read and judged."""
        return part_id in self.parts and self.parts[part_id].stands

    def credit(self, part_id: str) -> float:
        return self.parts[part_id].score * self.late_factor if part_id in self.parts else 0.0


@dataclass(frozen=True)
class ScoreOverride:
    """A score given by hand. It is as late as the submission that it names."""

    score: float
    submission_id: int | None


@dataclass(frozen=True)
class PartStanding:
    score: float
    used: int
    graded: GradedSubmission | None
    """The submission whose answer stands."""
    overridden: bool
    finished: bool


@dataclass(frozen=True)
class Standing:
    score: float
    parts: Mapping[str, PartStanding]

    @property
    def attempted(self) -> bool:
        return any(part.graded or part.overridden for part in self.parts.values())

    @property
    def finished(self) -> bool:
        return all(part.finished for part in self.parts.values())


def stand(
    parts: Sequence[PartRule],
    graded_submissions: Sequence[GradedSubmission],
    score_overrides: Mapping[str, ScoreOverride],
) -> Standing:
    """Work out an exercise's score, from 0 to 1, from its graded submissions in order of arrival."""
    standings = {
        part.id: _stand_part(part, graded_submissions, score_overrides.get(part.id)) for part in parts
    }
    return Standing(weighted(parts, {id_: part.score for id_, part in standings.items()}), standings)


def weighted(parts: Sequence[PartRule], scores: Mapping[str, float]) -> float:
    weight = math.fsum(part.weight for part in parts)
    return math.fsum(part.weight * scores.get(part.id, 0.0) for part in parts) / weight if weight else 0.0


def total(exercises: Iterable[tuple[float, float]]) -> float:
    """Add up points from (score, points) pairs. The rounding only removes floating-point error."""
    return round(math.fsum(score * points for score, points in exercises), 9)


class Pooled(Protocol):
    """An item. Those of one `position` are a pool, of which a student gets `pick`."""

    @property
    def position(self) -> int: ...
    @property
    def pick(self) -> int: ...
    @property
    def points(self) -> float: ...


def max_points(items: Iterable[Pooled]) -> float:
    return total({item.position: (item.pick, item.points) for item in items}.values())


def attempts_used(part_id: str, graded_submissions: Iterable[GradedSubmission]) -> int:
    return sum(
        part_id in graded.parts and graded.parts[part_id].outcome == "counted"
        for graded in graded_submissions
    )


def _stand_part(
    part: PartRule, graded_submissions: Sequence[GradedSubmission], override: ScoreOverride | None
) -> PartStanding:
    answered = [graded for graded in graded_submissions if graded.answers(part.id)]
    # Of answers given without seeing verdicts only the last can count, but a late one does
    # not displace one that was in time, and a granted one displaces none.
    last_blind = {graded.late_factor: graded for graded in answered if graded.blind and not graded.granted}
    candidates = [
        graded
        for graded in answered
        if not graded.blind or graded.granted or graded is last_blind[graded.late_factor]
    ]
    best = max(reversed(candidates), key=lambda graded: graded.credit(part.id), default=None)
    score = best.credit(part.id) if best else 0.0
    if override:
        late_factors: dict[int | None, float] = {g.submission_id: g.late_factor for g in graded_submissions}
        score = override.score * late_factors.get(override.submission_id, 1.0)
    used = attempts_used(part.id, graded_submissions)
    finished = part.left(used, blind=False) == 0 or any(graded.parts[part.id].right for graded in candidates)
    return PartStanding(score, used, best, override is not None, finished)
