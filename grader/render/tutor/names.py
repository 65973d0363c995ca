"""The name of a quantity, as a tutor would say it."""

import re
from dataclasses import replace
from functools import cache

from grader.derivation.expressions.symbols import Textbook
from grader.derivation.meanings import Meaning
from grader.languages import LANGUAGES
from grader.problems.format.definition import Definition
from grader.render.language import catalogue
from grader.render.maths import mathml
from grader.render.part_names import limit_name
from grader.render.plain_text import as_text
from grader.render.solutions.notation import Notation
from grader.render.tutor.nouns import IN, MEMBERS, NOUNS, OF, WALLS

_LETTERED = re.compile(r"[A-Z]+\d*|\d+")
_CELL = re.compile(r"[IVX]+|\d+")


def quantity_name(meaning: Meaning, problem: Definition, locale: str, symbol: str | None = None) -> str:
    """A noun phrase with its article, as plain text: "the diameter of AB", "o momento polar de AB".

    It has the quantity's symbol only where words are not enough, unless `symbol` gives the text to use.
    """
    _ = catalogue("tutor", locale).gettext
    if meaning.limit and len(problem.physics.unknowns) == 1:
        meaning = _as_the_unknown(meaning)
    noun, joined = NOUNS.get(meaning.what, NOUNS["quantity"])
    if symbol is None:
        symbol = (
            _symbol(meaning, problem, locale) if meaning.needs_symbol or meaning.what not in NOUNS else ""
        )
    name = f"{_(noun)} {symbol}".strip()
    if meaning.wall:
        name = _(joined).format(name=name, place=_wall(meaning.wall, locale))
    if meaning.of:
        places, join = (
            [place_name(each, problem, locale) for each in meaning.of],
            _(OF if meaning.wall else joined),
        )
        if any(each in MEMBERS for each in meaning.of):  # each article needs a preposition of its own
            places[1:] = [join.format(name="", place=each).strip() for each in places[1:]]
        name = join.format(name=name, place=listed(places, locale))
    if meaning.at:
        name = _("{name} at end {place}").format(name=name, place=place_name(meaning.at, problem, locale))
    if meaning.limit:
        limit = limit_phrase(problem, meaning.limit, locale)
        if meaning.limit_in:
            limit = _(IN).format(name=limit, place=place_name(meaning.limit_in, problem, locale))
        name = _("{name} that just meets {limit}").format(name=name, limit=limit)
    return contracted(name, locale)


def _as_the_unknown(meaning: Meaning) -> Meaning:
    """A design's one unknown needs no place, and its limit tells its values apart."""
    if meaning.what == "internal_torque" and not meaning.limit_in:
        return meaning  # it is only on the way to the unknown, and may differ from member to member
    what = "torque" if meaning.what in ("applied_torque", "internal_torque") else meaning.what
    is_plain = bool(meaning.limit_in or meaning.parameter) and what not in ("number", "dimension", "quantity")
    return replace(meaning, what=what, of=(), needs_symbol=meaning.needs_symbol and not is_plain)


def contracted(text: str, locale: str) -> str:
    """Join each preposition to the article after it, where the language does: "em o eixo" is "no eixo"."""
    table = LANGUAGES[locale].contractions
    if not table:
        return text

    def joined(found: re.Match[str]) -> str:
        word = table[found[0].lower()]
        return word.capitalize() if found[0][0].isupper() else word

    return _contractible(locale).sub(joined, text)


def listed(items: list[str], locale: str) -> str:
    """Join the items as in "A, B and C"."""
    *first, last = items
    _ = catalogue("tutor", locale).gettext
    return _("{first} and {last}").format(first=", ".join(first), last=last) if first else last


def limit_phrase(problem: Definition, limit: str, locale: str) -> str:
    """A limit's name with an article. An author may name it by what it limits, such as "shear stress"."""
    name = limit_name(problem, limit, locale).strip()
    name = name[:1].lower() + name[1:]
    if "limit" in name:
        return name
    return catalogue("problems", locale).gettext("the limit on {what}").format(what=name)


@cache
def _contractible(locale: str) -> re.Pattern[str]:
    """An article comes before a word, which tells it from a symbol such as the side a.

    A capital that stands alone is a node unless it opens a sentence.
    """
    pairs = list(LANGUAGES[locale].contractions)
    opening = "|".join(pair.capitalize() for pair in pairs)
    return re.compile(
        rf"(?:(?<![^\s(])(?:{'|'.join(pairs)})|(?:^|(?<=[.!?] ))(?:{opening}))(?= [^\W\d_]{{3}})"
    )


def _symbol(meaning: Meaning, problem: Definition, locale: str) -> str:
    """The symbol as the statement and the solution print it: τ(ρ) for τ(rho), and τ_máx in Portuguese."""
    names = {*problem.units, *problem.physics.unknowns, *problem.physics.derived}
    notation = Notation(problem, locale, catalogue("solutions", locale).gettext)

    def given(name: str) -> str:
        return as_text(mathml(notation.given(name))).strip()

    if meaning.parameter in names:
        return given(meaning.parameter)
    head, bracket, place = meaning.symbol.partition("(")
    letter, line, below = head.partition("_")
    tags = [each for each in below.split(",") if each != meaning.limit]
    printed = (
        as_text(mathml(notation.latex(Textbook(letter, tuple(tags))))).strip() if line and tags else letter
    )
    return (
        printed
        + bracket
        + re.sub(r"\w+", lambda word: given(word[0]) if word[0] in names else word[0], place)
    )


def place_name(name: str, problem: Definition, locale: str) -> str:
    """A member whose name is a word is called as the figure labels it, which is what readers see."""
    label = problem.figure.labels.get(name)
    if label is None or _LETTERED.fullmatch(name):
        return _plain_name(name, locale)
    for noun in MEMBERS.values():
        words = catalogue("tutor", locale).gettext(noun)
        article, _, word = words.partition(" ")
        if label(locale).lower().split()[:1] == [word]:
            return f"{article} {word}{label(locale)[len(word) :]}"
    return f"“{label(locale)}”"


def _plain_name(name: str, locale: str) -> str:
    if name in MEMBERS:
        return catalogue("tutor", locale).gettext(MEMBERS[name])
    if _LETTERED.fullmatch(name):
        return name
    return f"“{catalogue('solutions', locale).gettext(name)}”"


def _wall(name: str, locale: str) -> str:
    _ = catalogue("tutor", locale).gettext
    if name in WALLS:
        return _(WALLS[name])
    return (_("cell {name}") if _CELL.fullmatch(name) else _("wall {name}")).format(
        name=_plain_name(name, locale)
    )
