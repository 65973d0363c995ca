"""Symbols in LaTeX: the statement's own for its givens, and textbook ones for the rest."""

import re
from collections import Counter
from collections.abc import Callable, Iterable, Mapping

from grader.derivation.expressions.formulas import Expr
from grader.derivation.expressions.symbols import (
    Altered,
    Chosen,
    Displayed,
    Given,
    Integral,
    Integrand,
    Lead,
    LimitTag,
    PlaceTag,
    PowerIntegral,
    Stated,
    Subscript,
    Subscripted,
    Symbol,
    Textbook,
)
from grader.derivation.working.authors_symbols import AuthorsSymbols, formula_symbols, result_names
from grader.problems.format.definition import Definition
from grader.problems.format.physics import BOUND, words_of
from grader.quantities import dimensions as dims
from grader.quantities.printing import GREEK, symbol_latex, unit_latex
from grader.quantities.tree import Call, Name
from grader.render.maths import MathsError, mathml
from grader.render.solutions.latex import Typesetter, number
from grader.render.solutions.rounding import rounded
from grader.render.stated_symbols import as_read, stated_symbols

_LETTERS = {letter: symbol_latex(letter) for letter in GREEK.values()} | {"U*": "U^*", "q̄": r"\bar{q}"}
_NUMERALS = ("I", "II", "III", "IV", "V", "VI", "VII", "VIII")
_LIMIT_LETTERS = {dims.STRESS: r"\tau", dims.ANGLE: r"\varphi", dims.TWIST_RATE: r"\theta"}
# J stands for J(x) in a tapered member.
INTEGRANDS: Mapping[Integrand, str] = {
    "flexibility": r"\frac{dx}{G\,J}",
    "twist": r"\frac{T(x)}{G\,J}\,dx",
    "taper twist": r"\frac{T}{G\,J}\,dx",
    "distributed twist": r"\frac{T_t(x)}{G\,J}\,dx",
    "energy": r"\frac{T(x)^2}{2\,G\,J}\,dx",
    "taper energy": r"\frac{T^2}{2\,G\,J}\,dx",
    "castigliano": r"\frac{T}{G\,J}\,\frac{\partial T}{\partial M}\,dx",
}
# The coordinate, the variable of a taper's integral and the dummy torque, if the author has these letters.
_STAND_INS = {"x": (r"\xi", r"\zeta"), "u": ("v", "w"), "M": ("M^*", "X")}
_OWN_LETTER = re.compile(r"(?<![A-Za-z\\])(d?)([xuM])(?![A-Za-z])")
# Names of members, walls and limits that are words, and so have a translation.
WORDS = (
    "bar tube core ring shaft sleeve solid hollow inner outer open closed square rectangle circle steel "  # noqa: SIM905
    "brass copper aluminium top bottom left right web flange arc flat wall allow yield pin max min stock "
    "tubes bearing casing bronze duralumin sides key bolt fillet plane mean peak".split()
)


class Notation:
    def __init__(self, problem: Definition, locale: str, gettext: Callable[[str], str]) -> None:
        self._words = {word: gettext(word) for word in WORDS}
        self._problem, self._locale, self._and = problem, locale, gettext("and")
        physics = problem.physics
        named = result_names(problem)
        self._results = {call: symbol_latex(name) for call, name in named.items()}
        # Where the author writes J1 for J(core), the core is called 1 throughout.
        self._labels = {
            call[1]: name[-1] for call, name in named.items() if call[0] == "J" and name[-1].isdigit()
        }
        chosen = {name: each.symbol for name, each in problem.parameters.items()}
        for name, node in formula_symbols(problem):
            if isinstance(node, Name):
                chosen[node.name] = chosen.get(node.name) or symbol_latex(name)
        chosen |= {name: each.symbol for name, each in physics.unknowns.items()}
        chosen |= {name: each.symbol for name, each in physics.derived.items()}
        texts = (*(part.ask for part in problem.parts.values()), problem.statement)
        self._printed = as_read("$".join(maths for text in texts for maths in text(locale).split("$")[1::2]))
        chosen |= stated_symbols(problem, locale)
        names = [*problem.units, *physics.unknowns, *physics.derived]
        self._symbols = {name: _if_valid(chosen.get(name)) or self._from_name(name) for name in names}
        slots = physics.slots.values()
        uses = [*problem.answer_uses, *(use for slot in slots for use in physics.uses(slot.expression))]
        in_sight = {*problem.shown, *(use.name for use in uses)} & self._symbols.keys()
        self._tell_apart([name for name in names if name in in_sight or name in physics.derived])
        self._taken = {as_read(symbol) for symbol in (*map(self.given, in_sight), *self._results.values())}

    def _tell_apart(self, names: list[str]) -> None:
        """Of those that share a symbol, a property takes its material's name, and any other its own name."""
        uses = Counter(as_read(self.given(name)) for name in names)
        shared = [name for name in names if uses[as_read(self.given(name))] > 1]
        taken = {as_read(self.given(name)) for name in names if name not in shared}
        for name in shared:
            material, dot, _ = name.partition(".")
            symbol = _subscripted(self.given(name), self.label(material)) if dot else self._from_name(name)
            while as_read(symbol) in taken:
                base, line, below = symbol.partition("_")
                symbol = f"{base}'{line}{below}"
            self._symbols[name] = symbol
            taken.add(as_read(symbol))

    def given(self, name: str) -> str:
        """The symbol of a given, an unknown or a derived formula."""
        return self._symbols[name]

    def authors_symbols(self) -> AuthorsSymbols:
        derived = self._problem.physics.derived
        mentioned = frozenset(name for name in derived if as_read(self.given(name)) in self._printed)
        return AuthorsSymbols(mentioned, frozenset(c for c in "GEν" if as_read(self.latex(c)) in self._taken))

    def with_free_letters(self, latex: str) -> str:
        """The solution's own LaTeX, with another letter for each x, u or M that the problem has taken.

        The diameter of a taper is not called d(x) where d is the diameter of one of its ends.
        """
        diameter = next((each for each in ("d", "D") if as_read(each) not in self._taken), "d_x")
        latex = latex.replace("d(x)", f"{diameter}(x)" if len(diameter) == 1 else diameter)

        def free(found: re.Match[str]) -> str:
            choices = (found[2], *_STAND_INS[found[2]])
            return found[1] + next(
                (each for each in choices if as_read(each) not in self._taken), choices[-1]
            )

        return _OWN_LETTER.sub(free, latex)

    def latex(self, item: Symbol | Lead | Expr) -> str:
        """A symbol, or a formula in symbols on one line."""
        match item:
            case "x" | "d(x)" | "J(x)":
                return self.with_free_letters(str(item))
            case str():
                letter, _, index = item.partition("_")
                return _LETTERS.get(letter, letter) + (f"_{{{index}}}" if index else "")
            case Given():
                return self.given(item.name)
            case Chosen():
                return symbol_latex(item.name)
            case Textbook():
                return self._textbook(item)
            case Subscripted():
                below = self._subscript(item.below)
                return _subscripted(self.latex(item.symbol), below) if item.symbol else below
            case Altered():
                return self._altered(item)
            case Stated():
                return number(item.value, self._locale) + unit_latex(item.unit)
            case Integral():
                sign = rf"\int_{{0}}^{{{self.latex(item.up_to)}}}" if item.up_to else r"\sum \int"
                integrand = INTEGRANDS[item.integrand].replace("J", "J(x)" if item.tapered else "J")
                return f"{sign} {self.with_free_letters(integrand)}"
            case PowerIntegral():
                variable, limits = self.latex(item.variable), map(self.latex, (item.start, item.end))
                below = rf"{variable}^{{{item.power}}}"
                integrand = self.with_free_letters(rf"\frac{{d{item.over}}}{{{below}}}")
                return r"\int_{{{}}}^{{{}}} ".format(*limits) + integrand
            case Displayed():
                return self._formula(item.formula, in_fraction=False)
        return self._formula(item, in_fraction=True)

    def _formula(self, formula: Expr, *, in_fraction: bool) -> str:
        setter = Typesetter(self._locale, self.latex, lambda each: rounded(each.exact, 6), False, in_fraction)
        return " ".join(setter.terms(formula))

    def label(self, name: str) -> str:
        """The name of a node, member, cell or wall, in LaTeX."""
        word = self._labels.get(name) or self._words.get(name) or re.sub(r"[\W_]+", " ", name).strip()
        return word if re.fullmatch(r"[A-Z]+\d*|\d+|[a-z]", word) else rf"\text{{{word}}}"

    def mention(self, *names: str) -> str:
        """Put names into a sentence. A word is quoted, since it has no article to agree with."""
        labels = map(self.label, names)
        return self._joined(
            f"“{each[6:-1]}”" if each.startswith(r"\text") else f"${each}$" for each in labels
        )

    def listed(self, symbols: Iterable[Symbol]) -> str:
        return self._joined(f"${self.latex(symbol)}$" for symbol in symbols)

    def _joined(self, items: Iterable[str]) -> str:
        *first, last = items
        return f"{', '.join(first)} {self._and} {last}" if first else last

    def _textbook(self, symbol: Textbook) -> str:
        below = [self._subscript(each) for each in symbol.below]
        at = self.latex(symbol.at) if symbol.at else ""
        member = symbol.owner or (symbol.below[-1] if symbol.below else "")
        if symbol.letter == "J" and ("J", member, at) in self._results:
            return self._results["J", member, at]
        text = self._unique(self.latex(symbol.letter), below, at)
        if symbol.owner and "'" in text:
            return self._unique(self.latex(symbol.letter), [*below, self.label(symbol.owner)], at)
        return text

    def _unique(self, base: str, below: Iterable[str] = (), at: str = "") -> str:
        """A symbol from its parts in LaTeX, primed if the problem uses it for something else."""
        subscript = ",".join(part for part in below if part)
        tail = (f"_{{{subscript}}}" if subscript else "") + (f"({at})" if at else "")
        return base + "'" + tail if as_read(base + tail) in self._taken else base + tail

    def _subscript(self, below: Subscript) -> str:
        match below:
            case tuple():
                return "".join(map(self.label, below))
            case LimitTag():
                return self._limit_tag(below.limit)
            case PlaceTag():
                place = self.latex(below.limited).partition("_")[2]
                return place[1:-1] if _is_braced(place) else str(below.number)
        return _LETTERS.get(below) or self.label(below)

    def _limit_tag(self, name: str) -> str:
        """τ or φ where that tells the limits apart, or else a word or a numeral."""
        physics = self._problem.physics
        assert physics.design is not None
        letters = {
            key: _LIMIT_LETTERS.get(physics.dimension(limit.condition.left, limit.field))
            for key, limit in physics.design.limits.items()
        }
        own = {key: each for key, each in letters.items() if list(letters.values()).count(each) == 1}
        if letter := own.get(name):
            return letter
        if all(key in self._words for key in letters):
            return self.label(name)
        # They are numbered as they are met, so those that a part asks about come first.
        answers = (part.subject for part in self._problem.value_parts)
        asked = [words_of(each)[-1] for each in answers if isinstance(each, Call) and each.name == BOUND]
        order = [key for key in dict.fromkeys([*asked, *letters]) if key in letters and not own.get(key)]
        return rf"\text{{{_NUMERALS[order.index(name)]}}}"

    def _altered(self, symbol: Altered) -> str:
        text = self.latex(symbol.symbol)
        match symbol.into:
            case "magnitude":
                return rf"\left|{text}\right|"
            case "rate":
                return rf"\frac{{\partial {text}}}{{\partial {self.with_free_letters('M')}}}"
            case "rpm" | "Hz":
                return text.replace(r"\omega", " n" if symbol.into == "rpm" else " f").strip()
            case "unknown speed":
                return text if text == r"\omega" else self._unique(r"\omega")
            case "angular speed":
                return self._unique(r"\omega", [_subscript_of(text)])

    def _from_name(self, name: str) -> str:
        symbol = re.sub(
            r"\\mathrm\{(\w+)\}",
            lambda word: rf"\text{{{self._words.get(word[1], word[1])}}}",
            symbol_latex(name),
        )
        return _if_valid(symbol) or self.label(name)


def _is_braced(latex: str) -> bool:
    return latex.startswith("{") and latex.endswith("}")


def _subscript_of(symbol: str) -> str:
    below = symbol.partition("_")[2]
    return below[1:-1] if _is_braced(below) else below


def _subscripted(symbol: str, below: str) -> str:
    """`d_1` and τ make `d_{1,τ}`."""
    base, old = symbol.partition("_")[0], _subscript_of(symbol)
    return _if_valid(f"{base}_{{{old + ',' if old else ''}{below}}}") or f"{{{symbol}}}_{{{below}}}"


def _if_valid(latex: str | None) -> str | None:
    if not latex or len(latex) > 80:
        return None
    try:
        mathml(latex := latex.strip("$ "))
    except MathsError:
        return None
    return latex
