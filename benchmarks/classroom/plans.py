"""What each student will type. It is worked out here, so that the server has dealt no variant beforehand."""

import random
from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from itertools import islice

from sqlalchemy import select

from grader.courses.service import Service
from grader.courses.work import assign_variants, problem_snapshots
from grader.library.bank import Variant
from grader.store.tables.assignments import Item

LOCALE = "pt-BR"
RIGHT, SLIP, UNEXPLAINED = "a right answer", "a slip", "an unexplained answer"
STEPS, DRAFT = "checking steps", "a draft"
_SHARES = {RIGHT: 6, SLIP: 1.5, UNEXPLAINED: 1.5, DRAFT: 1}


@dataclass(frozen=True)
class Move:
    """A pause for thought, some typing, and then a button, unless it is left as a draft."""

    pause: float
    kind: str
    exercise: int
    """Its place in the quiz."""
    part: str
    typed: dict[str, str]
    """The texts, by the names of their fields."""


def make_plans(
    service: Service, assignment: int, students: Sequence[int], think: float, seconds: float
) -> dict[int, list[Move]]:
    """Plan `seconds` of work for each student, and one move more, so that nobody is without one."""
    variants = []
    with service.database.reading() as db:
        for item in db.scalars(
            select(Item).filter_by(assignment_id=assignment).order_by(Item.position)
        ).all():
            seeds = [assign_variants.seed_for(service, item.id, student) for student in students]
            variants.append(problem_snapshots.problem_at(db, item.digest).variants(seeds))
    plans: dict[int, list[Move]] = {}
    for student, *own in zip(students, *variants, strict=True):
        plans[student], elapsed = [], 0.0
        for move in _moves(own, random.Random(student), think):
            plans[student].append(move)
            if (elapsed := elapsed + move.pause) > seconds:
                break
    return plans


def _moves(variants: Sequence[Variant], chance: random.Random, think: float) -> Iterator[Move]:
    """Pauses are exponential, so a class sends answers at its steady rate from the first second.

    Students take the exercises and their parts in orders of their own, so that a short run reaches them all.
    """
    for place in chance.sample(range(len(variants)), len(variants)):
        variant = variants[place]
        parts = [name for name in variant.key if variant.instance.problem.number_part(name)]
        for part in chance.sample(parts, len(parts)):
            [kind] = chance.choices(list(_SHARES), list(_SHARES.values()))
            right = {f"answer.{part}": variant.key_text(part, LOCALE)}
            pause = chance.expovariate(1 / think)
            if kind in (SLIP, UNEXPLAINED):
                kind, text = _wrong(variant, part, kind, chance)
                yield Move(pause, kind, place, part, {f"answer.{part}": text})
                if chance.random() < 0.5 and (steps := _steps(variant, part)):
                    yield Move(chance.expovariate(10 / think), STEPS, place, part, steps)
                kind, pause = RIGHT, chance.expovariate(2 / think)
            yield Move(pause, kind, place, part, right)


def _wrong(variant: Variant, part_id: str, kind: str, chance: random.Random) -> tuple[str, str]:
    expected, unit = variant.instance.expected, variant.instance.problem.number_part(part_id).unit
    slips = [each.answers[part_id] for each in expected.predictions if part_id in each.answers]
    if kind == SLIP and slips:
        value = chance.choice(slips)
    else:
        kind, value = UNEXPLAINED, expected[part_id].value * chance.uniform(1.1, 1.9)
    return kind, f"{value / unit.factor:.4g} {unit.symbol}".replace(".", ",")


def _steps(variant: Variant, part: str) -> dict[str, str]:
    """Type two steps, of which the second is wrong."""
    key = islice(variant.step_key(part).items(), 2)
    return {
        f"step.{part}.{step}": f"{factor}{text.replace('.', ',')}"
        for (step, text), factor in zip(key, ("", "2*"), strict=False)
    }
