"""One student's variant of a problem: what they are shown, and how their answers are judged."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from html import escape
from typing import TYPE_CHECKING, Any, Literal

from grader.diagnosis.judging import Judge
from grader.diagnosis.part_dependencies import FindDependency
from grader.languages import known_locale
from grader.lazy import cached_property
from grader.library.axes import Axes, axes_of
from grader.library.checks import Result
from grader.marking.answers import read
from grader.marking.marks import ChoiceReading, Mark, NumberReading, Reading
from grader.marking.rules import DEFAULT_RULES, Rules, rules_for
from grader.mechanics.errors import suggestion
from grader.problems.format.fields import Text
from grader.problems.kinds import Part, ValuePart
from grader.problems.kinds.part import Kind
from grader.problems.variants.instance import Instance
from grader.problems.variants.value_options import options_key, value_options
from grader.render import statements
from grader.render.feedback import word_reading, word_tolerance, word_verdict
from grader.render.part_feedback import DIAGNOSES, word_part_note
from grader.render.part_names import part_letter
from grader.render.plain_text import as_text

if TYPE_CHECKING:
    from grader.library.steps import PartSteps, Review, Step

Detail = Literal["reading", "verdict", "diagnosis"]


@dataclass(frozen=True)
class Prompt:
    """How a part is put to a student. It holds nothing of the key."""

    id: str
    letter: str  # "(a)", as feedback and solutions refer to it
    kind: Kind
    ask: str  # HTML
    unit: str | None  # a suggestion: any unit of its kind is accepted
    bare: bool  # a number alone is taken to be in `unit`
    options: tuple[tuple[str, str], ...]  # id and HTML
    symbols: tuple[str, ...]
    tolerance: str  # in words
    hints: tuple[str, ...]  # HTML
    weight: float
    axes: Axes | None = None  # for a diagram


@dataclass(frozen=True)
class Grade:
    """The result for a variant. `score` (0 to 1) is the weighted mean of `parts`, blank ones included."""

    score: float
    parts: Mapping[str, Result]


class Variant:
    """One variant. Its public members are `seed`, and those from `givens` to `check_steps`."""

    def __init__(self, seed: int | None, load: Callable[[], Instance], dependency: FindDependency) -> None:
        self.seed = seed
        self._load = load
        self._dependency = dependency

    @cached_property
    def instance(self) -> Instance:
        return self._load()

    @property
    def givens(self) -> dict[str, str]:
        """Name -> text, such as "58 mm", of each given that the student is shown."""
        instance = self._temporary().instance
        return {name: instance.given_text(name, "en") for name in instance.problem.shown}

    @property
    def key(self) -> dict[str, str]:
        """Part id -> text. Typed back in English, each is correct."""
        variant = self._temporary()
        return {part: variant.key_text(part, "en") for part in variant.instance.problem.parts}

    def statement(self, locale: str = "en") -> str:
        """The statement as HTML, followed by the questions as a lettered list."""
        locale = known_locale(locale)
        asks = "".join(f"<li>{self._with_values(prompt)}</li>\n" for prompt in self.prompts(locale))
        return f'{self.situation(locale)}<ol class="questions" type="a">\n{asks}</ol>\n'

    def figure(self, locale: str = "en") -> str:
        """The figure as SVG. It is empty for a problem without a model."""
        from grader.render.figures import problem_figure

        return problem_figure(self.instance, known_locale(locale))

    def solution(self, locale: str = "en", rules: Rules | Mapping[str, Rules] = DEFAULT_RULES) -> str:
        """The worked solution, as HTML. Where `rules` offer values, the answer is the right option."""
        from grader.render.solutions import worked_solution

        options = {
            part: self.right_option(part, known_locale(locale), own)
            for part in self.instance.problem.parts
            if self.offers_values(part, own := rules_for(part, rules))
        }
        return worked_solution(self.instance, known_locale(locale), options)

    def grade(self, answers: Mapping[str, str], locale: str = "en") -> Grade:
        """Judge answers by part id, with diagnosis, and half credit for following through."""
        locale = known_locale(locale)
        for name, typed in answers.items():
            self._part(name)
            if not isinstance(typed, str):
                raise ValueError(f"answers[{name!r}]: give the answer as text, not as {type(typed).__name__}")
        parts = self.instance.problem.parts
        marks: dict[str, Mark] = {}
        for name in parts:
            typed = answers.get(name, "")
            marks[name] = self.judge(name, typed, locale=locale, earlier=marks, alongside=answers)
        score = sum(part.weight * marks[name].score for name, part in parts.items())
        results = {name: self.describe(name, mark, locale) for name, mark in marks.items()}
        return Grade(score / sum(part.weight for part in parts.values()), results)

    def steps(self, part: str, locale: str = "en") -> "list[Step]":
        """The intermediate values of a part that can be checked, in order. Its own answer is never one."""
        return self._steps(part).listed(known_locale(locale))

    def step_key(self, part: str) -> dict[str, str]:
        """Step id -> text. Typed back, each is correct."""
        return self._steps(part).key()

    def check_steps(self, part: str, steps: Mapping[str, str], locale: str = "en") -> "Review":
        """Judge any of a part's steps by id, and find the first that is wrong. Blank ones are skipped."""
        locale, offered = known_locale(locale), self._steps(part)
        return offered.review(offered.judge(steps, locale, None, DEFAULT_RULES, {}), locale)

    # What follows serves the grading service, and may change between releases.

    def situation(self, locale: str) -> str:
        """The statement without its questions, for a page that shows each beside its field."""
        return statements.statement(self.instance, locale)

    def record(self) -> dict[str, Any]:
        """The givens and the keys as JSON, which `Problem.restore` takes back."""
        return self.instance.record()

    def key_text(self, part_id: str, locale: str = "en", rules: Rules = DEFAULT_RULES) -> str:
        part = self._part(part_id)
        if options := value_options(self.instance, part, rules):
            return options_key(options).correct
        return part.key_text(self.instance.expected[part_id], rules, locale)

    def right_option(self, part_id: str, locale: str, rules: Rules = DEFAULT_RULES) -> str:
        """The right one of the values that a part offers, as it is listed, such as "(C) 180 cm"."""
        part = self._part(part_id)
        right = next(each for each in value_options(self.instance, part, rules) if each.is_right)
        return f"({right.letter}) {right.text(part.widget.unit or '', locale)}"

    def offers_values(self, part_id: str, rules: Rules = DEFAULT_RULES) -> bool:
        """Whether a numeric part is answered by choosing one of five values."""
        return self._part(part_id).offers_values(rules)

    def prompts(self, locale: str, rules: Rules | Mapping[str, Rules] = DEFAULT_RULES) -> list[Prompt]:
        """Return how each part is asked. `rules` holds for every part, or is given by part id."""
        parts = self.instance.problem.parts.values()
        return [self._prompt(part, locale, rules_for(part.id, rules)) for part in parts]

    def preview(
        self,
        part_id: str,
        typed: str,
        locale: str,
        course_locale: str | None = None,
        rules: Rules = DEFAULT_RULES,
    ) -> Result:
        """How an answer would be read. The verdict is `invalid` or None."""
        part = self._part(part_id)
        key = part.marking_key(self.instance.expected[part_id], DEFAULT_RULES)
        options = value_options(self.instance, part, rules)
        reading = read(
            typed, options_key(options) if options else key, locale=locale, course_locale=course_locale
        )
        if options and isinstance(reading, ChoiceReading):
            [chosen] = (each for each in options if each.letter == reading.option)
            reading = NumberReading(float(chosen.printed), part.widget.unit or "")
        if isinstance(reading, Mark):
            return self.describe(part_id, reading, locale)
        return Result(None, None, *self._read_as(part_id, reading, locale), "")

    def judge(
        self,
        part_id: str,
        typed: str,
        *,
        locale: str,
        course_locale: str | None = None,
        rules: Rules = DEFAULT_RULES,
        earlier: Mapping[str, Mark] | None = None,
        alongside: Mapping[str, str] | None = None,
        blind: bool = False,
        before: Mark | None = None,
    ) -> Mark:
        """Mark one answer. `earlier` holds each other part's right mark, or else its last counted one.

        `alongside` is all that was typed in the same submission, which helps to tell slips apart. `blind`
        says that verdicts are hidden, so whether the answer is `invalid` must not betray one.

        A regrade passes the answer's mark from `before`. An option is then judged by the value that it had,
        and a typed number stays one, even if the part has other options now, or none.
        """
        earlier, alongside = earlier or {}, alongside or {}
        judge = Judge(
            self.instance, self._dependency, locale, course_locale, rules, earlier, alongside, blind
        )
        return judge.judge(self._part(part_id), typed, before)

    def describe(self, part_id: str, mark: Mark, locale: str, detail: Detail = "diagnosis") -> Result:
        """A mark in words, with no more than `detail` allows. Why an answer is invalid is always told."""
        read_as = self._read_as(part_id, mark.reading, locale)
        if mark.verdict != "invalid" and detail == "reading":
            return Result(None, None, *read_as, "")
        notes = [note for note in mark.notes if detail == "diagnosis" or note.code not in DIAGNOSES]
        words = [word_part_note(note, self.instance.problem, locale) for note in notes]
        if mark.verdict != "invalid":
            words.insert(0, word_verdict(mark.verdict, locale))
        slips = mark.slips if detail == "diagnosis" else ()
        return Result(mark.verdict, mark.score, *read_as, " ".join(filter(None, words)), slips)

    def hints(self, part_id: str, locale: str) -> tuple[str, ...]:
        """The author's hints and then the derived ones, as HTML. `Prompt.hints` has only the author's."""
        from grader.library.steps import hints

        return hints(self.instance, self._part(part_id).id, locale)

    def judge_steps(
        self,
        part_id: str,
        typed: Mapping[str, str],
        *,
        locale: str,
        course_locale: str | None = None,
        rules: Rules = DEFAULT_RULES,
        wrong_answers: Mapping[str, Mark] | None = None,
    ) -> dict[str, Mark]:
        """Mark the steps that are not blank, in order. An unknown id raises ValueError.

        A step may follow from one of `wrong_answers`, which are the student's to other parts.
        """
        return self._steps(part_id).judge(typed, locale, course_locale, rules, wrong_answers or {})

    def describe_steps(self, part_id: str, marks: Mapping[str, Mark], locale: str) -> "Review":
        return self._steps(part_id).review(marks, locale)

    def preview_step(
        self, part_id: str, step_id: str, typed: str, locale: str, course_locale: str | None = None
    ) -> Result:
        """How a step would be read. The verdict is `invalid` or None."""
        return self._steps(part_id).preview(step_id, typed, locale, course_locale)

    def _steps(self, part_id: str) -> "PartSteps":
        from grader.library.steps import part_steps

        found: PartSteps = part_steps(self.instance, self._part(part_id).id)
        return found

    def _temporary(self) -> "Variant":
        """Return a copy to read and drop, so that listing 100,000 variants' keys keeps none in memory."""
        return self if "instance" in vars(self) else Variant(self.seed, self._load, self._dependency)

    def _part(self, part_id: str) -> Part:
        parts = self.instance.problem.parts
        if part_id not in parts:
            raise ValueError(f"there is no part {part_id!r}; {suggestion(str(part_id), parts)}")
        return parts[part_id]

    def _read_as(self, part_id: str, reading: Reading | None, locale: str) -> tuple[str, str]:
        part = self.instance.problem.parts.get(part_id)
        if part and isinstance(reading, ChoiceReading) and reading.option in part.widget.options:
            html = statements.inline(part.widget.options[reading.option](locale), self.instance, locale)
            return as_text(html), html
        return word_reading(reading, locale)

    def _with_values(self, prompt: Prompt) -> str:
        """The question, with any options that are answered by letter."""
        if not self.offers_values(prompt.id):
            return prompt.ask
        return f"{prompt.ask}<br>" + " &emsp;".join(f"({name})&nbsp;{html}" for name, html in prompt.options)

    def _prompt(self, part: Part, locale: str, rules: Rules) -> Prompt:
        instance, widget = self.instance, part.widget

        def html(text: Text) -> str:
            return statements.inline(text(locale), instance, locale)

        key = part.marking_key(instance.expected[part.id], rules)
        tolerance = word_tolerance(part.tolerance_under(rules), key, locale)
        options = tuple((name, html(text)) for name, text in widget.options.items())
        if values := value_options(instance, part, rules):
            options = tuple((each.letter, escape(each.text(widget.unit or "", locale))) for each in values)
            tolerance = ""
        if isinstance(part, ValuePart) and part.is_signed(rules) and not part.signed:
            tolerance += " " + statements.sign_convention(instance, [part], locale)
        return Prompt(
            part.id,
            part_letter(instance.problem, part.id),
            "choice" if values else part.kind,
            html(part.ask),
            widget.unit,
            widget.bare,
            options,
            widget.symbols,
            tolerance.strip(),
            tuple(map(html, part.hints)),
            part.weight,
            axes_of(instance, part, locale),
        )
