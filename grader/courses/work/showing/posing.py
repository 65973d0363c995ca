"""How a variant is put to a student: its statement, figure, questions and hints, and its worked solution.

These are kept once they are made. They depend only on the problem's content, the variant's numbers, the
language and the rules for judging, which are their key. Nothing of a student or of an answer goes into them.
"""

import hashlib
import json
import marshal
from collections.abc import Callable, Sequence
from dataclasses import dataclass
from functools import lru_cache

from pydantic import TypeAdapter

from grader.courses.schemas import View
from grader.courses.work.scoring import PartRule
from grader.courses.work.showing.kept_texts import KeptTexts
from grader.courses.work.showing.views import AxesView, Option, PromptView
from grader.lazy import cached_property
from grader.library.bank import Problem, Variant
from grader.library.steps import Step
from grader.marking.rules import Rules
from grader.store.tables.base import Json

KEPT = KeptTexts(64 * 1024 * 1024)
_STEPS = TypeAdapter(list[Step])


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


class Words(View):
    statement: str
    givens: dict[str, str]
    prompts: list[PromptView]
    """Without their hints."""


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
        return self._kept("figure", lambda: self.variant.figure(self.locale))

    def solution(self, parts: Sequence[PartRule]) -> str:
        rules = {part.id: part.rules for part in parts}
        name = " ".join(["solution", *map(_spelt, rules.values())])
        return self._kept(name, lambda: self.variant.solution(self.locale, rules))

    def words(self, parts: Sequence[PartRule]) -> Words:
        def make() -> str:
            variant, locale = self.variant, self.locale
            asked = prompts(variant, parts, locale, hints=False)
            words = Words(statement=variant.situation(locale), givens=variant.givens, prompts=asked)
            return words.model_dump_json()

        return Words.model_validate_json(self._kept(" ".join(_spelt(part.rules) for part in parts), make))

    def hints(self, part_id: str) -> list[str]:
        """Give all the part's hints. Which of them a student may see yet is for the caller to decide."""
        kept = self._kept(f"hints {part_id}", lambda: json.dumps(self.variant.hints(part_id, self.locale)))
        return list(json.loads(kept))

    def steps(self, part_id: str) -> list[Step]:
        """Variants never share these, since the numbers decide which steps would give an answer away."""

        def make() -> str:
            return _STEPS.dump_json(self.variant.steps(part_id, self.locale)).decode()

        return _STEPS.validate_json(self._kept(f"steps {part_id}", make))

    def _kept(self, what: str, make: Callable[[], str]) -> str:
        return KEPT.get(self._content + what.encode(), make)

    @cached_property
    def _content(self) -> bytes:
        """Version 2 of `marshal` writes equal values alike, and numbers ten times as fast as JSON does."""
        return hashlib.sha256(marshal.dumps((self.problem.digest, self.record, self.locale), 2)).digest()


@lru_cache(maxsize=256)
def _spelt(rules: Rules) -> str:
    return repr(rules)
