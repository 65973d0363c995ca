"""The grounds of a step, put into the words of one language."""

import re
from typing import Any

from grader.derivation.working.reasons import Grounds, facts
from grader.derivation.working.units import working_units
from grader.problems.format.definition import Definition
from grader.quantities.printing import unit_latex
from grader.render.figures.drawing.text import translator
from grader.render.figures.shapes.table import SHAPE_RECORDS
from grader.render.fittings import FITTING_RECORDS
from grader.render.language import catalogue
from grader.render.part_names import limit_name, part_letter
from grader.render.solutions.latex import number
from grader.render.solutions.notation import Notation
from grader.render.solutions.sentences import SENTENCES

_MATHS = re.compile(r"\$[^$]+\$")
# In these sentences x is the coordinate of a cut, not the axis, and u and M are the solution's own too.
_WITH_OWN_LETTERS = frozenset(
    "torque_law load_law twist_integral distributed_twist solid_cone thin_cone change_of_variable "  # noqa: SIM905
    "change_of_variable_and_limits taper_volume peak_between_ends peak_at_end dummy_torque "
    "castigliano slices_of_a_taper".split()
)


class Wording:
    def __init__(self, problem: Definition, locale: str) -> None:
        self.problem, self.locale = problem, locale
        self.gettext = catalogue("solutions", locale).gettext
        self.notation = Notation(problem, locale, self.gettext)
        self._units = working_units(problem)

    def sentence(self, grounds: Grounds) -> str:
        """The sentences that lead a step, in Markdown."""
        text = ""
        for fact in facts(grounds):
            text = f"{text} {self._fact(fact.code, dict(fact.details))}".strip()
        return text

    def _fact(self, code: str, details: dict[str, Any]) -> str:
        problem, locale = self.problem, self.locale
        match code:
            case "limit_title":
                return f"**{_capitalised(self._limit(details['limit']))}.**"
            case "authors_hints":
                return " ".join(hint(locale).strip() for hint in problem.parts[details["hints_of"]].hints)
            case "authors_definition":
                own = problem.physics.derived[details["derived"]].words
                words = own(locale).strip().rstrip(".:") if own else ""
                return f"{_capitalised(words)}:" if words else self._fact("by_definition", {})
            case "shape_j" | "shape_stress":
                record = SHAPE_RECORDS[details["shape"]]
                return translator(locale)(record.j_sentence if code == "shape_j" else record.stress_sentence)
            case "fitting_result":
                sentence = FITTING_RECORDS[details["fitting"]].sentences[details["result"]]
                return translator(locale)(sentence)
            case "data":
                return self.gettext(SENTENCES[code]).format(
                    force=self._units.force, length=self._units.length
                )
            case "sum":
                twists = all(self.notation.latex(each).startswith(r"\varphi") for each in details["terms"])
                return self.gettext(SENTENCES[code if twists else "therefore"])
        text = self.gettext(SENTENCES[code])
        if code in _WITH_OWN_LETTERS:
            text = _MATHS.sub(lambda maths: self.notation.with_free_letters(maths[0]), text)
        return (
            text.format(**{key: self._detail(key, each) for key, each in details.items()})
            if details
            else text
        )

    def _limit(self, name: str) -> str:
        """The author's words for a limit. In words that are made for it, its place is named as elsewhere."""
        physics, words = self.problem.physics, limit_name(self.problem, name, self.locale).strip()
        assert physics.design is not None
        start, _, place = words.rpartition(" ")
        if physics.design.limits[name].words or not physics.template:
            return words
        if place not in physics.template.members and place not in physics.template.skeleton.nodes:
            return words
        mention = self.notation.mention(place)
        if mention.startswith("$"):
            return f"{start} {mention}"
        # A word would need an article after the preposition, so it is set apart.
        return f"{limit_name(self.problem, name, self.locale, placed=False)} ({mention.strip('“”')})"

    def _detail(self, key: str, value: Any) -> str:
        """Word one parameter. Its key says what it is; any key not listed holds names, such as a node's."""
        match key:
            case "part":
                return part_letter(self.problem, value)
            case "limit":
                words = self._limit(value)
                return words[:1].lower() + words[1:]
            case "where":
                return self.sentence(value)
            case "count" | "equations" | "degree" | "value":
                return number(value, self.locale)
            case "unit":
                return unit_latex(value).removeprefix(r"\,")
            case "symbol" | "diameter" | "factor":
                return self.notation.latex(value)
            case "list" | "unknown" | "known" | "redundant" | "step":
                return self.notation.listed(value if isinstance(value, tuple) else [value])
        return self.notation.mention(*value) if isinstance(value, tuple) else self.notation.mention(value)


def _capitalised(words: str) -> str:
    return words[:1].upper() + words[1:]
