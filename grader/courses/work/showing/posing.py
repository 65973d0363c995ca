"""How a variant is put to a student: its statement, figure, questions and hints, and its worked solution.

These are kept once they are made. They depend only on the problem's content, the variant's numbers, the
language and the rules for judging, which are their key. Nothing of a student or of an answer goes into them.
"""

import json
from collections.abc import Sequence
from dataclasses import dataclass

from grader.courses.work.scoring import PartRule
from grader.courses.work.showing.kept_texts import KeptTexts
from grader.courses.work.showing.views import AxesView, Option, PromptView
from grader.lazy import cached_property
from grader.library import common_help
from grader.library.bank import Problem, Variant
from grader.library.steps import Step
from grader.store.tables.base import Json

KEPT = KeptTexts(64 * 1024 * 1024)


def prompts(variant: Variant, parts: Sequence[PartRule], locale: str, *, hints: bool) -> list[PromptView]:
    """Hints are derived, which takes a while, so they are left out unless they are asked for."""
    views = []
    for prompt in variant.prompts(locale, {part.id: part.rules for part in parts}):
        fields = {name: getattr(prompt, name) for name in PromptView.model_fields}
        fields["options"] = [Option(id=id_, label=label) for id_, label in prompt.options]
        fields["axes"] = prompt.axes and AxesView.model_validate(prompt.axes, from_attributes=True)
        fields["hints"] = variant.hints(prompt.id, locale) if hints else ()
        views.append(PromptView.model_validate(fields | {"tolerance": prompt.tolerance or None}))
    return views


@dataclass(frozen=True)
class Posed:
    """A stored variant in one language."""

    problem: Problem
    record: Json
    locale: str

    @cached_property
    def variant(self) -> Variant:
        return self.problem.restore(self.record)

    def figure(self) -> str:
        return KEPT.get((self._content, "figure"), lambda: self.variant.figure(self.locale))

    def solution(self) -> str:
        return KEPT.get((self._content, "solution"), lambda: self.variant.solution(self.locale))

    def words(self, parts: Sequence[PartRule]) -> tuple[str, dict[str, str], list[PromptView]]:
        """Give the statement, the givens, and the questions without their hints."""

        def make() -> str:
            asked = [each.model_dump() for each in prompts(self.variant, parts, self.locale, hints=False)]
            return json.dumps([self.variant.situation(self.locale), self.variant.givens, asked])

        statement, givens, asked = json.loads(KEPT.get((self._content, [p.rules for p in parts]), make))
        return statement, givens, [PromptView.model_validate(each) for each in asked]

    def hints(self) -> dict[str, list[str]]:
        """Give every hint, by part. Which of them a student may see yet is for the caller to decide."""

        def make() -> str:
            ids = (part.id for part in self.problem.parts)
            return json.dumps(
                {id_: common_help.hints(self.problem, self.variant, id_, self.locale) for id_ in ids}
            )

        by_part: dict[str, list[str]] = json.loads(KEPT.get((self._content, "hints"), make))
        return by_part

    def steps(self, part_id: str) -> list[Step]:
        return common_help.listed_steps(self.problem, self.variant, part_id, self.locale)

    @cached_property
    def _content(self) -> str:
        return json.dumps([self.problem.digest, self.record, self.locale])
