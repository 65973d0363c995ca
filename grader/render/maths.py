"""LaTeX as MathML, which browsers typeset with no script."""

import re
from functools import cache, lru_cache
from typing import TYPE_CHECKING

from grader.messages import Message

if TYPE_CHECKING:
    from math_core import LatexToMathML

MAX_LENGTH = 10_000
# Browsers break a line on either side of a formula, even between it and a bracket or a comma.
_PUNCTUATED_MATHS = re.compile(
    r'(?=[(“<])([(“]?)((?:<span class="given">)?<math>.*?</math>(?: = [^<>]*</span>)?)([,.;:?)”]*)', re.S
)


class MathsError(ValueError):
    """LaTeX that cannot be typeset. The message quotes it and names the cause."""


@lru_cache(maxsize=2048)
def mathml(latex: str, block: bool = False) -> str:
    """One `<math>` element, inline or as a `block` of its own. Any text inside it is escaped."""
    from math_core import LatexError

    quoted = latex if len(latex) <= 80 else latex[:79] + "…"
    if len(latex) > MAX_LENGTH:
        raise MathsError(
            Message(
                "cannot typeset ${quoted}$: it is longer than {most} characters",
                quoted=quoted,
                most=MAX_LENGTH,
            )
        )
    try:
        return _converter().convert_with_local_state(latex, displaystyle=block)
    except LatexError as error:
        raise MathsError(
            Message("cannot typeset ${quoted}$: {reason}", quoted=quoted, reason=_explained(str(error)))
        ) from None
    except UnicodeEncodeError:
        raise MathsError(
            Message("cannot typeset ${quoted}$: it has a broken character", quoted=ascii(quoted))
        ) from None


def with_punctuation_kept(html: str) -> str:
    """Put each formula and the punctuation beside it in a span of class `nowrap`."""
    return _PUNCTUATED_MATHS.sub(_unbroken, html) if "<math>" in html else html


def _unbroken(found: re.Match[str]) -> str:
    whole = found[2].count("<span") == found[2].count("</span>")
    return f'<span class="nowrap">{found[0]}</span>' if whole and (found[1] or found[3]) else found[0]


@cache
def _converter() -> "LatexToMathML":
    from math_core import LatexToMathML

    return LatexToMathML(fancy_error=False, macros={"sen": r"\operatorname{sen}"})


def _explained(fault: str) -> Message:
    """Put the converter's English, such as `0: Unknown command "\\foo".`, into words of our own."""
    if unknown := re.search(r'Unknown (?:command|environment) "(.*)"', fault):
        return Message("Unknown command {command}", command=unknown[1])
    if unclosed := re.search(r'Expected closing token "(.*?)"', fault):
        return Message("a {sign} is missing", sign=unclosed[1])
    if stray := re.search(r'(?:Unmatched closing token:|Found) "(.*?)"', fault):
        return Message("{sign} is not expected here", sign=stray[1])
    if "Expected argument" in fault:
        return Message("a command, a ^ or a _ lacks the {…} that must follow it")
    if "Duplicate subscript" in fault:
        return Message("a symbol has two subscripts or two exponents: group them, as in x_{a,b}")
    return Message("this is not valid LaTeX ({fault})", fault=fault)
