"""The derivations of the variants that were used last, so that each is worked out once."""

from collections.abc import Callable, Hashable
from dataclasses import dataclass, field
from functools import lru_cache, wraps
from typing import TypeVar

from grader.derivation.parts import Derivation, derive
from grader.problems.variants.instance import Instance

_KEPT = 32  # more would seldom be used again, and would slow the garbage collector
Value = TypeVar("Value")


@dataclass(frozen=True)
class _Variant:
    """Equal for two instances of one variant, as the service loads a new instance for every request."""

    identity: Hashable
    instance: Instance = field(compare=False)


def for_each_variant(work_out: Callable[..., Value]) -> Callable[..., Value]:
    """Keep what a function of an instance, and of any hashable arguments, gives for the latest variants."""

    @lru_cache(maxsize=_KEPT)
    def kept(variant: _Variant, *args: Hashable) -> Value:
        return work_out(variant.instance, *args)

    @wraps(work_out)
    def recall(instance: Instance, *args: Hashable) -> Value:
        givens = tuple((name, float(value[0])) for name, value in sorted(instance.values.items()))
        return kept(_Variant((instance.problem, givens, tuple(instance.expected.items())), instance), *args)

    return recall


@for_each_variant
def derivation_of(instance: Instance) -> Derivation:
    """The variant's derivation. Threads share it, so work nothing more out in it. Raises as `derive` does."""
    return derive(instance)
