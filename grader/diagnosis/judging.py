"""One typed answer against one variant: its mark, its slips, and credit for following through."""

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass, replace
from functools import cache, partial

from grader.diagnosis import diagram_judging
from grader.diagnosis.causes.conventions import conventions_behind
from grader.diagnosis.design_review import review_design
from grader.diagnosis.earlier_answers import accepted_values, sources_of, wrong_values
from grader.diagnosis.follow_through import follows_from
from grader.diagnosis.part_dependencies import FindDependency
from grader.diagnosis.slip_naming import misses_the_digits, name_slips
from grader.marking import answers
from grader.marking.keys import NumberKey
from grader.marking.marks import Mark, Note, NumberReading, verdict_for
from grader.marking.numbers import PRECISION_FAULTS
from grader.marking.rules import Rules
from grader.marking.tolerance import Tolerance
from grader.problems.kinds import Part, ValuePart
from grader.problems.variants.instance import Instance
from grader.problems.variants.value_options import options_key, value_options
from grader.quantities.units import unit

_FROM_EARLIER = ("carried", "follow_through", "not_followed")


@dataclass(frozen=True)
class Judge:
    """Judges the answers of one submission. `Variant.judge` explains the fields."""

    instance: Instance
    dependency: FindDependency
    locale: str
    course_locale: str | None
    rules: Rules
    earlier: Mapping[str, Mark]
    alongside: Mapping[str, str]
    blind: bool

    def judge(self, part: Part, typed: str, before: Mark | None = None) -> Mark:
        if diagram := self.instance.problem.diagram_parts.get(part.id):
            drawn, sources = self._with_sources(part, self._mark(part, typed))
            return diagram_judging.with_method(self.instance, diagram, drawn, self.rules, sources)
        if not isinstance(part, ValuePart):
            return self._mark(part, typed)
        if before and isinstance(before.reading, NumberReading) and before.verdict != "invalid":
            chosen_value = next(
                (note.params["value"] for note in before.notes if note.code == "option"), None
            )
            if chosen_value is None or not self.instance.problem.number_part(part.id):
                return self._judge_value(part, typed)
            return self._judge_option(part, chosen_value, before.reading)
        if options := value_options(self.instance, part, self.rules):
            chosen = answers.mark(typed, options_key(options), locale=self.locale)
            if chosen.verdict == "invalid":
                return chosen
            [option] = (each for each in options if each.letter == chosen.fingerprint)
            printed = NumberReading(float(option.printed), part.widget.unit or "")
            return self._judge_option(part, option.exact, printed)
        return self._judge_value(part, typed)

    def _judge_option(self, part: ValuePart, exact: float, printed: NumberReading) -> Mark:
        """Judge the SI value behind an option as if it were typed, and keep it as the student saw it.

        No tolerance of the part or of the assignment applies, since a wide one would take in a second option.
        """
        key = part.marking_key(self.instance.expected[part.id], self.rules)
        assert isinstance(key, NumberKey)
        rules = replace(self.rules, tolerance=Tolerance())
        typed = f"{exact / key.unit.factor:.9e} {key.unit.symbol}".strip()
        judged = replace(self, rules=rules, locale="en", course_locale=None)._judge_value(part, typed)
        notes = (*(note for note in judged.notes if note.code != "close"), Note("option", {"value": exact}))
        value = printed.magnitude * unit(printed.unit).factor
        return replace(judged, value=value, reading=printed, notes=notes)

    def _judge_value(self, part: ValuePart, typed: str) -> Mark:
        judged = self._mark(part, typed, partial(self._with_method, part))
        if judged.verdict == "invalid" or judged.has_note(*_FROM_EARLIER, "convention"):
            return judged
        if judged.slips and not misses_the_digits(self.instance, part, judged):
            return judged
        if part.has_right_value(judged, self.instance.expected[part.id], self.rules):
            return judged
        from grader.diagnosis import explaining  # only a wrong answer loads the derivation

        explain = explaining.with_closer_cause if judged.slips else explaining.with_cause
        return explain(self.instance, part, judged, self.rules, partial(self._other_values, part))

    def _with_sources(self, part: Part, judged: Mark) -> tuple[Mark, dict[str, Mark]]:
        """Find the earlier answers that this one may rest on. With other ones it would be no repeat."""
        sources = sources_of(list(self.instance.problem.parts), part, self.earlier, self.dependency)
        if sources and judged.fingerprint:
            history = "".join(f"|{name}={source.fingerprint}" for name, source in sources.items())
            judged = replace(judged, fingerprint=judged.fingerprint + history)
        return judged, sources

    def _with_method(self, part: ValuePart, judged: Mark) -> Mark:
        """Add to the mark of one reading its slips and its credit for following through."""
        judged, sources = self._with_sources(part, judged)
        instance, expected = self.instance, self.instance.expected[part.id]
        if part.has_right_value(judged, expected, self.rules):
            return judged

        others = cache(partial(self._other_values, part))
        slips = name_slips(instance, part, judged, self.rules, others)
        value = part.typed_value(judged, instance.evaluate)
        is_right = part.would_be_right(judged, value, expected, self.rules)
        follows = partial(follows_from, instance, part, value, is_right)
        if self.rules.conventions and (codes := conventions_behind(instance, part, judged, is_right)):
            return self._as_right(part, judged, Note("convention", {"codes": list(codes)}))

        accepted, reach = accepted_values(instance, sources, has_slips=bool(slips))
        nearest = min(max(abs(value), abs(expected.value) * (1 - reach)), abs(expected.value) * (1 + reach))
        if accepted and is_right(math.copysign(nearest, expected.value)) and (used := follows(accepted)):
            return self._as_right(part, judged, Note("carried", {"parts": list(used)}))
        review = review_design(instance, part, {**others(), part.id: value}) if part.safe_side else None

        usable, worthless = wrong_values(instance, sources)
        notes = [note for note in judged.notes if note.code not in judged.slips]
        score = judged.score
        # A slip that explains this answer too was more likely made twice than carried by an unusual route.
        if used := follows(usable, roundabout=not slips):
            credit = self.rules.follow_through_credit
            notes.insert(0, Note("follow_through", {"parts": list(used), "credit": credit}))
            score = max(score, credit)
            # The earlier value explains the number, so a slip that it does not show matches by chance.
            slips = tuple(slip for slip in slips if any(slip in sources[name].slips for name in used))
        elif used := follows(worthless):
            notes.insert(0, Note("not_followed", {"parts": list(used)}))
        if slips:
            notes.append(Note("slips", {"codes": list(slips)}))
        if review:
            notes.append(review)
        score = max(score, self.rules.slip_credit if slips and judged.value != 0 else 0.0)
        return replace(judged, verdict=verdict_for(score), score=score, slips=slips, notes=tuple(notes))

    def _mark(self, part: Part, typed: str, credit: Callable[[Mark], Mark] = lambda judged: judged) -> Mark:
        key = part.marking_key(self.instance.expected[part.id], self.rules)
        mark = partial(answers.mark, locale=self.locale, course_locale=self.course_locale, blind=self.blind)
        return mark(typed, key, part.tolerance_under(self.rules), credit=credit)

    def _other_values(self, part: Part) -> dict[str, float]:
        """The SI numbers given for the other parts. One typed with this answer replaces an earlier one."""
        values: dict[str, float] = {}
        for other in self.instance.problem.number_parts:
            if other is not part:
                fresh = self._mark(other, self.alongside[other.id]) if other.id in self.alongside else None
                for answer in (self.earlier.get(other.id), fresh):
                    if answer and answer.value is not None:
                        values[other.id] = answer.value
        return values

    def _as_right(self, part: ValuePart, answer: Mark, why: Note) -> Mark:
        """Accept a number on these grounds. How it is written is still judged."""
        faults = tuple(note for note in answer.notes if note.code in PRECISION_FAULTS)
        score = part.tolerance_under(self.rules).precision_credit if faults else 1.0
        return replace(answer, verdict=verdict_for(score), score=score, notes=(why, *faults))
