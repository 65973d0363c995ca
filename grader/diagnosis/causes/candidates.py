"""The wrong answers that each change would give."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from itertools import chain, islice

import numpy as np

from grader.derivation.expressions.formulas import Expr, Quantity
from grader.derivation.working.workspace import Workspace
from grader.diagnosis.causes.changes import Cause, Change, Working, in_students_units, with_habits
from grader.diagnosis.causes.guesses import Guesses
from grader.diagnosis.causes.mistakes.answers import answer_changes, fraction_changes
from grader.diagnosis.causes.mistakes.at_hand import AtHand, values_at_hand
from grader.diagnosis.causes.mistakes.distributed import distributed_changes
from grader.diagnosis.causes.mistakes.formulas import formula_changes
from grader.diagnosis.causes.mistakes.gears import gear_changes
from grader.diagnosis.causes.mistakes.roots import root_changes
from grader.diagnosis.causes.mistakes.sections import section_changes
from grader.diagnosis.causes.mistakes.shaft import shaft_changes
from grader.diagnosis.causes.mistakes.units import answer_unit_changes, unit_changes
from grader.diagnosis.causes.mistakes.values import value_changes
from grader.diagnosis.causes.recalculation import Factors, Indices, Recalculation
from grader.mechanics.arrays import Array
from grader.quantities import dimensions as dims
from grader.quantities.units import Unit

MOST_CHANGES = 4000


@dataclass(frozen=True)
class Target:
    """A value that a student may get wrong."""

    formula: Expr
    worked_in: Unit
    asked_in: Unit


@dataclass(frozen=True)
class Candidates:
    """The outcome of each change. The tables have a row for each target and a column for each cause."""

    causes: Sequence[Cause]
    weights: Array
    right: Array  # each target's SI value with no change
    values: Array  # SI; NaN where the change leaves the target with no value
    factors: Sequence[Factors]  # each change, in the recalculation
    recalculation: Recalculation

    def joined(self, other: "Candidates") -> "Candidates":
        """Add the candidates of another, less usual route to the same targets."""
        with np.errstate(all="ignore"):
            values = other.values * (self.right / other.right)[:, None]
        known = set(self.causes)
        weights = other.weights * [0.3 if cause in known else 0.6 for cause in other.causes]
        causes, joined = [*self.causes, *other.causes], np.hstack([self.values, values])
        factors: list[Factors] = [*self.factors, *({} for _ in other.causes)]
        return replace(
            self, causes=causes, weights=np.append(self.weights, weights), values=joined, factors=factors
        )

    def guesses(self, row: int, weights: Array, signed: bool) -> Guesses:
        """The changes that alter one target, each with the ratio of its value to the right one."""
        target = self.recalculation.answers[row]

        def together(changes: Sequence[Factors], pairs: tuple[Indices, Indices]) -> Array:
            ratios: Array = self.recalculation.values_with([target], changes, pairs)[0] / target.value
            return ratios if signed else abs(ratios)

        ratios = self.values[row] / self.right[row]
        ratios = ratios if signed else abs(ratios)
        every = Guesses(
            self.causes, weights, ratios, np.ones(len(ratios), dtype=bool), self.factors, together
        )
        return every.only(np.isfinite(ratios) & (abs(ratios) > 1e-15) & (abs(ratios - 1) > 1e-3))


def candidates_for(work: Workspace, targets: Sequence[Target]) -> Candidates:
    recalculation = Recalculation(work.graph, (target.formula for target in targets))
    working = Working(work, recalculation)
    at_hand = values_at_hand(working)
    found = chain(
        shaft_changes(working),
        section_changes(working),
        unit_changes(working),
        distributed_changes(working),
        gear_changes(working),
        root_changes(working),
        _of_the_answers(working, targets, at_hand),
        formula_changes(working),
        value_changes(working, at_hand),
    )
    changes = list(in_students_units(with_habits(islice(found, MOST_CHANGES)), work))
    to_si = np.array([[target.worked_in.factor] for target in targets])
    factors = [change.factors for change in changes]
    outcomes = recalculation.values_with(recalculation.answers, [{}, *factors]) * to_si
    causes, weights = [change.cause for change in changes], np.array([change.weight for change in changes])
    return Candidates(causes, weights, outcomes[:, 0], outcomes[:, 1:], factors, recalculation)


def _of_the_answers(working: Working, targets: Sequence[Target], at_hand: AtHand) -> list[Change]:
    changes: list[Change] = []
    answers = list(zip(working.recalculation.answers, targets, strict=True))
    for site, target in answers:
        changes += answer_changes(site, working, at_hand)
        changes += answer_unit_changes(site, target.worked_in, target.asked_in)
        if target.worked_in.dimension == dims.NONE:
            changes += fraction_changes(site)
        if site.value and not isinstance(site.expr, Quantity):
            # One that has a name is confused with other quantities by `answer_changes`.
            alike = (each for each, other in answers if other.worked_in == target.worked_in)
            changes += (Change(Cause("other_part"), {site: each.value / site.value}, 3.0) for each in alike)
    return changes
