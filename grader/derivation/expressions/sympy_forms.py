"""The forms of a SymPy expression, each found with bounded effort. SymPy loads only when needed.

An expression holds numbered symbols and none of a variant's numbers, so its forms serve other variants too.
"""

import math
from collections.abc import Callable, Hashable, Sequence
from functools import lru_cache, wraps
from typing import Any, TypeVar

_MOST_TERMS = 80
# Cancelling and factoring take time that grows with the product of every symbol's degree plus one.
_MOST_TO_CANCEL = 3000
_MOST_TO_FACTOR = 300
_KEPT = 4096
Value = TypeVar("Value")


class TooHardError(Exception):
    """A formula that is not worth writing out, or not algebra at all."""


def kept(work_out: Callable[..., Value]) -> Callable[..., Value]:
    """Keep what a function of SymPy expressions gave for the latest ones, or that they were too hard."""

    @lru_cache(maxsize=_KEPT)
    def outcome(*args: Hashable) -> tuple[Value] | None:
        try:
            return (work_out(*args),)
        except TooHardError:
            return None

    @wraps(work_out)
    def recall(*args: Hashable) -> Value:
        if found := outcome(*args):
            return found[0]
        raise TooHardError

    return recall


@kept
def tidy(found: Any) -> Any:
    sympy = load_sympy()
    if not found.has(sympy.Add):
        return found
    above, below = sympy.fraction(cancelled(found))
    gathered = sympy.factor_terms(above, clear=True) / sympy.factor_terms(below, clear=True)
    kept_apart = sympy.factor_terms(sympy.together(found), clear=True)
    forms = [gathered, kept_apart]
    if 1 < max(_density(above), _density(below)) <= _MOST_TO_FACTOR:
        forms.append(sympy.factor(gathered))
    if not below.is_Add and (spread := sympy.expand(above / below)).as_coeff_Add()[0] == 1:
        forms.append(spread)  # a ratio that is near one reads as one and the rest
    if found.is_Add:
        # Terms over one denominator go together, and the others stay apart: f + (L − a)/GJ.
        groups: dict[Any, Any] = {}
        for term in found.args:
            top, bottom = sympy.fraction(sympy.together(term))
            groups[bottom] = groups.get(bottom, 0) + top
        forms.append(
            sympy.Add(*(sympy.factor_terms(sympy.expand(top)) / each for each, top in groups.items()))
        )
    return shortest(forms)


def cancelled(found: Any) -> Any:
    """The formula over one denominator, multiplied out and in lowest terms."""
    sympy = load_sympy()
    above, below = map(sympy.expand, sympy.fraction(sympy.together(bounded(found))))
    if not above.is_Add or not below.is_Add:
        above, below = sympy.fraction(
            sympy.factor_terms(above, clear=True) / sympy.factor_terms(below, clear=True)
        )
        return sympy.expand(above) / sympy.expand(below)
    if max(_density(each, deflated=True) for each in (above, below)) > _MOST_TO_CANCEL:
        raise TooHardError
    return sympy.cancel(above / below)


def _density(polynomial: Any, *, deflated: bool = False) -> int:
    """How many terms it could have with its degrees. `deflated` counts d⁴ as a symbol of degree one."""
    terms = [term.as_coeff_Mul()[1].as_powers_dict() for term in load_sympy().Add.make_args(polynomial)]
    density = 1
    for base in {base for term in terms for base in term if base != 1}:
        powers = [term.get(base, load_sympy().S.Zero) for term in terms]
        scale = math.lcm(*(power.q for power in powers))
        steps = [int((power - min(powers)) * scale) for power in powers]
        stride = max(math.gcd(*steps), 1) if deflated else 1
        density *= max(steps) // stride + 1
    return density


def bounded(found: Any) -> Any:
    """The formula itself, unless multiplying it out over one denominator would take long."""
    if sum(_terms(found)) > _MOST_TERMS:
        raise TooHardError
    return found


@kept
def _terms(found: Any) -> tuple[int, int]:
    """At most how many terms its numerator and its denominator would have."""
    inner = [_terms(arg) for arg in found.args]
    below = math.prod(each for _, each in inner)
    if found.is_Add:
        return sum(above * below // own for above, own in inner), below
    if found.is_Pow and found.exp.is_Rational:
        power = abs(found.exp.p)
        above, below = (math.comb(count + power - 1, power) for count in inner[0])
        return (above, below) if found.exp > 0 else (below, above)
    return math.prod(each for each, _ in inner), below


def spread_out(found: Any) -> Any:
    """A sum of simple fractions, where the denominator is a single product."""
    sympy = load_sympy()
    found = cancelled(found)
    return tidy(found) if sympy.denom(found).is_Add else sympy.expand(found)


def shortest(forms: Sequence[Any], *, split: bool = False) -> Any:
    """The form with the fewest symbols. With `split`, the first form wins a near tie."""
    lengths = [sum(each.is_Symbol for each in load_sympy().preorder_traversal(form)) for form in forms]
    lengths[0] -= split
    return forms[lengths.index(min(lengths))]


def load_sympy() -> Any:
    import sympy

    return sympy
