"""The hints and the steps that a problem's variants have in common, so that a page need not derive its own.

Neither holds a value, and neither may betray what governs, so in most problems they never vary. That is
not taken on trust: they are shared only if several specimens agree, and only among variants whose givens
have the same signs. Any other variant derives its own. Steps are always judged by the variant's own working.
"""

import threading
from collections import defaultdict
from collections.abc import Callable, Hashable
from contextlib import suppress
from functools import lru_cache
from typing import Any, TypeVar

from grader.library import steps
from grader.library.problem import Problem
from grader.library.steps import Step
from grader.library.variants import Variant
from grader.problems.errors import ProblemError
from grader.problems.variants.instance import Instance

Found = TypeVar("Found", bound=Hashable)
Signs = tuple[int, ...]

_SEEDS, _MUST_AGREE = 64, 4
_PROBLEMS_KEPT = 128


def hints(problem: Problem, variant: Variant, part_id: str, locale: str) -> tuple[str, ...]:
    """Give what `Variant.hints` does."""
    derived = _specimens(problem).find(steps.hints_in_markdown, variant.instance, part_id, locale)
    return steps.hints(variant.instance, part_id, locale, derived)


def listed_steps(problem: Problem, variant: Variant, part_id: str, locale: str) -> list[Step]:
    """Give what `Variant.steps` does."""
    found = _specimens(problem).find(steps.steps_in_markdown, variant.instance, part_id, locale)
    return steps.in_html(found, variant.instance, locale)


class _Specimens:
    def __init__(self, problem: Problem) -> None:
        self._problem = problem
        self._lock = threading.Lock()  # a class that arrives together waits for one derivation of them
        self._by_signs: dict[Signs, list[Instance]] | None = None
        self._agreed: dict[Hashable, Any] = {}

    def find(
        self, derive: Callable[[Instance, str, str], Found], instance: Instance, part_id: str, locale: str
    ) -> Found:
        key, common = (derive, signs := _signs(instance), part_id, locale), None
        with self._lock:
            if specimens := self._with_signs(signs):
                if key not in self._agreed:
                    found = {derive(each, part_id, locale) for each in specimens}
                    self._agreed[key] = found.pop() if len(found) == 1 else None
                common = self._agreed[key]
        return derive(instance, part_id, locale) if common is None else common

    def _with_signs(self, signs: Signs) -> list[Instance]:
        if self._by_signs is None:
            alike = defaultdict[Signs, list[Instance]](list)
            with suppress(ProblemError):
                for variant in self._problem.variants(range(_SEEDS)):
                    alike[_signs(variant.instance)].append(variant.instance)
            self._by_signs = {
                key: all_[:_MUST_AGREE] for key, all_ in alike.items() if len(all_) >= _MUST_AGREE
            }
        return self._by_signs.get(signs, [])


@lru_cache(maxsize=_PROBLEMS_KEPT)
def _specimens(problem: Problem) -> _Specimens:
    return _Specimens(problem)


def _signs(instance: Instance) -> Signs:
    """A material has no unit, and no sign: its value is only its place in a list."""
    values = (
        instance.values[name].item()
        for name in instance.problem.given_names
        if name in instance.problem.units
    )
    return tuple((value > 0) - (value < 0) for value in values)
