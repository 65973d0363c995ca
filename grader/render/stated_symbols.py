"""The symbols that a problem's own words give its quantities, for its figure and its solution to share."""

import re
from collections import Counter
from collections.abc import Mapping
from functools import lru_cache

from grader.problems.format.definition import PLACEHOLDER, Definition

_STATED = re.compile(rf"(?<![^\s(])\$([^$=\[]+?)\s*=\s*{PLACEHOLDER.pattern}\$")
_ONE_SYMBOL = re.compile(r"(\\[A-Za-z]+|[A-Za-z])'*(_(\w|\\[A-Za-z]+|(\\[a-z]+)?\{.*\}))?")


@lru_cache(maxsize=256)
def stated_symbols(problem: Definition, locale: str) -> Mapping[str, str]:
    """Each given's LaTeX symbol, as in `$d_i = [[di]]$`. The statement prevails over a question.

    A symbol that the text gives to two givens, as it may G to two materials, is left to neither.
    """
    texts = (*(part.ask for part in problem.parts.values()), problem.statement)
    stated = (pair for text in texts for pair in _STATED.findall(text(locale)))
    found = {name: symbol for symbol, name in stated if _ONE_SYMBOL.fullmatch(symbol)}
    uses = Counter(map(as_read, found.values()))
    return {name: symbol for name, symbol in found.items() if uses[as_read(symbol)] == 1}


def as_read(latex: str) -> str:
    """A symbol without its markup, so that two spellings of it compare equal."""
    return re.sub(r"\\(text|mathrm)|[{}\\ ]", "", latex)
