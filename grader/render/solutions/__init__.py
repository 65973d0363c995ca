"""Worked solutions: a variant's derivation, put into words and typeset.

`narration` puts a `document` together, which `html` sets. `sentences` and `wording` give each step its
words, `notation` and `latex` its symbols, `rounding` its printed numbers, and `lines` its line.
"""

from collections.abc import Mapping
from dataclasses import replace

from grader.problems.variants.instance import Instance
from grader.render.solutions.document import Document
from grader.render.solutions.html import to_html
from grader.render.solutions.narration import solution_document, solution_or_answers

__all__ = ["Document", "solution_document", "solution_or_answers", "worked_solution"]


def worked_solution(instance: Instance, locale: str, options: Mapping[str, str] | None = None) -> str:
    """The solution for a student, as HTML with MathML. `options` has the right options, by part."""
    document = solution_or_answers(instance, locale)
    parts = (replace(part, answer=(options or {}).get(part.id, part.answer)) for part in document.parts)
    return to_html(replace(document, parts=tuple(parts)), instance, locale)
