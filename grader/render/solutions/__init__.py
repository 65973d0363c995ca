"""Worked solutions: a variant's derivation, put into words and typeset.

`narration` puts a `document` together, which `html` sets. `sentences` and `wording` give each step its
words, `notation` and `latex` its symbols, `rounding` its printed numbers, and `lines` its line.
"""

import re
from collections.abc import Mapping
from dataclasses import replace

from grader.problems.variants.instance import Instance
from grader.render.solutions.document import Document
from grader.render.solutions.html import to_html
from grader.render.solutions.narration import solution_document, solution_or_answers

__all__ = ["Document", "solution_document", "solution_or_answers", "worked_solution"]


def worked_solution(instance: Instance, locale: str, letters: Mapping[str, str] | None = None) -> str:
    """The solution for a student, as HTML with MathML. `letters` has the right options, by part."""
    document = solution_or_answers(instance, locale)
    parts = (
        replace(part, answer=f"({letters[part.id]}) {re.sub('^-', '−', part.answer)}")
        if letters and part.id in letters
        else part
        for part in document.parts
    )
    return to_html(replace(document, parts=tuple(parts)), instance, locale)
