"""The search for the cause of a wrong formula. No cause tells a constant or an exponent of the key."""

import math
from dataclasses import replace

import numpy as np

from grader.diagnosis.causes.changes import Cause
from grader.diagnosis.causes.ranking import Explanation, Typed, explain
from grader.diagnosis.causes.search import candidates_by_part, listed_ratios, parts_to_derive, with_slips
from grader.marking.formulas import key_tree, shorthands_in
from grader.marking.marks import FormulaReading, Mark
from grader.mechanics.arrays import Array
from grader.mechanics.slips import SLIPS, Slip
from grader.problems.kinds import FormulaPart
from grader.problems.variants.instance import Instance
from grader.quantities.printing import formula_text
from grader.quantities.tree import Name, Node

_CONSTANTS = ("constant_dropped", "wrong_constant", "extra_factor")
_EXPONENTS = ("wrong_power", "power_forgotten", "wrong_root")
_LARGER = 1.01
_MOST_SYMBOLS = 3  # with more of them out of place, it is another formula altogether


def explain_formula(instance: Instance, part: FormulaPart, answer: Mark) -> Explanation | None:
    """Compare its value with those of the changes. Failing that, say how its form differs from the key's."""
    value, right = part.typed_value(answer, instance.evaluate), instance.expected[part.id].value
    if not value or not right:
        return None
    key = replace(answer, reading=FormulaReading(key_tree(part.key)), notes=())
    mine, theirs = _exponents(instance, part, answer), _exponents(instance, part, key)
    astray = [name for name in part.symbols if not math.isclose(mine[name], theirs[name], abs_tol=1e-7)]
    others = (instance.expected[each.id].value for each in instance.problem.formula_parts if each is not part)
    is_anothers = any(math.isclose(abs(value), abs(other)) for other in others)
    rows, candidates = candidates_by_part(instance, parts_to_derive(instance, part, value, ()))
    if part.id in rows:
        guesses = candidates.guesses(rows[part.id], candidates.weights, signed=False)
        possible = [_can_show(cause, part, answer, in_proportion=True) for cause in guesses.causes]
        guesses = guesses.only(np.array(possible, dtype=bool))
        # With a symbol astray, a constant alone cannot be the cause, but it can be one of two.
        alone = [_can_show(cause, part, answer, not astray) for cause in guesses.causes]
        guesses = replace(guesses, alone=np.array(alone, dtype=bool))
        guesses = with_slips(guesses, _possible_slips(instance, part, answer), None, signed=False)
        found = explain(Typed((abs(value / right),), 0.0), guesses)
        if found and is_anothers and "other_value" not in (cause.code for cause in found.causes):
            found = Explanation((Cause("other_part"), *(() if found.together else found.causes[:1])))
        if found:
            return replace(found, causes=tuple(dict.fromkeys(map(_without_numbers, found.causes))))
    if is_anothers:
        return Explanation((Cause("other_part"),))
    if not astray:
        return Explanation((Cause("wrong_coefficient"),))
    off_by = [mine[name] - theirs[name] for name in astray]
    if len(astray) > _MOST_SYMBOLS or any(abs(each - round(each)) > 1e-7 for each in off_by):
        return None
    symbols = ", ".join(formula_text(Name(name), "en") for name in astray)
    if all(math.isclose(mine[name], -theirs[name]) for name in astray):
        return Explanation((Cause("symbols_on_wrong_side", right=symbols),))
    return Explanation((Cause("symbol_to_wrong_power", right=symbols),)) if len(astray) == 1 else None


def _possible_slips(instance: Instance, part: FormulaPart, answer: Mark) -> list[tuple[str, float]]:
    in_j = shorthands_in(answer, part.key)
    return [
        each for each in listed_ratios(instance, part) if not (in_j and SLIPS.get(each[0], Slip()).inside_j)
    ]


def _exponents(instance: Instance, part: FormulaPart, answer: Mark) -> dict[str, float]:
    """The power of each symbol in a formula, as seen by making that symbol a little larger."""
    value, found = part.typed_value(answer, instance.evaluate), {}
    for name, larger in part.symbols.items():

        def evaluate(node: Node, larger: Node = larger) -> Array:
            return instance.evaluate(node) * (_LARGER if node == larger else 1.0)

        changed = part.typed_value(answer, evaluate)
        found[name] = math.log(abs(changed / value), _LARGER) if changed and value else 0.5
    return found


def _can_show(cause: Cause, part: FormulaPart, answer: Mark, in_proportion: bool) -> bool:
    """Whether this formula could come from the cause, and not merely have its value with these givens."""
    if "unit" in cause.code or cause.code.startswith(("handbook", "answer_", "rounded", "digits")):
        return False
    in_every_j = cause.step and cause.step.what in ("polar_moment", "torsion_constant") and not cause.step.of
    if in_every_j and shorthands_in(answer, part.key):
        return False  # a formula that is written in J cannot show a mistake inside J
    return in_proportion or cause.code not in _CONSTANTS


def _without_numbers(cause: Cause) -> Cause:
    return cause._replace(right="", wrong="") if cause.code in (*_CONSTANTS, *_EXPONENTS) else cause
