"""A worked solution as HTML with MathML. Each term is its own `<math>`, so that a line can wrap."""

import re
from html import escape

from grader.problems.variants.instance import Instance
from grader.render.maths import mathml
from grader.render.solutions.document import Block, Data, Document, Line, PartSolution, Sentence
from grader.render.statements import inline

_UNSEEN = re.compile(r"\\[a-z]+|\\,|[{}_^ ]")
_LOW_BRACKETS = re.compile(r"\\left\(((?:(?!\\(?:left|right|frac|sqrt|int)).)*)\\right\)")
_BEFORE_A_FACTOR = re.compile(r"(?<=[A-Za-z}])(?<!cdot) (?=\\left\()")
_PHONE = 24  # characters


def to_html(document: Document, instance: Instance, locale: str) -> str:
    def text(markdown: str) -> str:
        return inline(markdown, instance, locale)

    def block(item: Block) -> str:
        if isinstance(item, Sentence):
            return f"<p>{text(item.text)}</p>\n"
        if isinstance(item, Line):
            return f'<div class="solution-line">{_maths(item)}</div>\n'
        if isinstance(item, Data):
            lines = "".join(f"<li>{_maths(line)}</li>\n" for line in item.lines)
            return f'<ul class="solution-data">\n{lines}</ul>\n'
        caption = f"<figcaption>{text(item.caption)}</figcaption>"
        return f'<figure class="solution-figure">{item.svg}{caption}</figure>\n'

    def section(part: PartSolution) -> str:
        answer = f"{escape(document.answer_label)} <strong>{text(_with_minus(part.answer))}</strong>"
        return (
            f'<section class="solution-part">\n<h3>{escape(part.letter)} {text(part.ask)}</h3>\n'
            f'{"".join(map(block, part.blocks))}<p class="solution-answer">{answer}</p>\n'
            f"{''.join(map(block, part.figures))}</section>\n"
        )

    body = "".join([*map(block, document.opening), *map(section, document.parts)])
    return f'<div class="solution" lang="{escape(locale)}">\n{body}</div>\n'


def _with_minus(answer: str) -> str:
    return re.sub(r"^-(?=\d)", "−", answer)


def _is_wide(latex: str) -> bool:
    """A sum that fits a phone is kept whole, so that its line breaks at an equals sign."""
    return len(_UNSEEN.sub("", latex)) > _PHONE


def _maths(line: Line) -> str:
    """A later sum moves to the next line whole, and breaks only if it is wider than that line."""
    sides = []
    for number, piece in enumerate(line.pieces):
        first, *rest = piece.terms if _is_wide(piece.latex) else [piece.latex]
        terms = [_term(f"{piece.relation} {first}", goes_on=number > 0)]
        side = "<wbr>".join([*terms, *(_term(each, goes_on=True) for each in rest)])
        sides.append(f'<span class="solution-sum">{side}</span>' if rest and number > 1 else side)
    return "<wbr>".join(sides)


def _term(latex: str, *, goes_on: bool) -> str:
    # The empty group gives a leading = or + the spacing that it has in the middle of a line.
    return mathml(rf"\displaystyle {'{}' if goes_on else ''}{_with_plain_brackets(latex)}")


def _with_plain_brackets(latex: str) -> str:
    """Only brackets around something tall stretch, since a browser pads those that may."""
    latex = _BEFORE_A_FACTOR.sub(r"\\,", latex)  # so that T (L − a) does not read as a function
    count = 1
    while count:
        latex, count = _LOW_BRACKETS.subn(r"{(\1)}", latex)
    return latex
