"""Moodle XML: a category for each problem, and in it a cloze question for each variant."""

import base64
import math
from collections.abc import Iterable, Sequence
from fractions import Fraction
from html import escape
from typing import IO

from grader.courses.refusals import translate
from grader.lms.questions.cards import FILES, Card, Gap, Html, notes_comment, portable, xml_text
from grader.lms.questions.numbers import Window, number_text
from grader.lms.questions.quiz import Quiz
from grader.marking.rules import Rules
from grader.problems.format.definition import Definition
from grader.render.slip_words import word_slips

# Inside a gap these end an answer or its feedback. Moodle decodes the entities of HTML 4 once, and leaves
# these names of HTML 5 for the browser. The tilde has none, so a look-alike stands for it.
_IN_A_GAP = str.maketrans(
    {"&": "&amp;", "{": "&lbrace;", "}": "&rbrace;", "#": "&num;", "\\": "&bsol;", "~": "∼", "\n": " "}
)
_LONGEST_NAME = 200
_UNLETTERED = Rules(multiple_choice=False)  # Moodle shows no letters of ours


def piece(quiz: Quiz, place: int, cards: Sequence[Card]) -> bytes:
    opening = _category(quiz, place) if cards[0].number == 1 else ""
    return (opening + "".join(_question(quiz, place, card) for card in cards)).encode()


def join(quiz: Quiz, pieces: Iterable[bytes], out: IO[bytes]) -> None:
    out.write(f'<?xml version="1.0" encoding="UTF-8"?>\n{notes_comment(quiz)}<quiz>\n'.encode())
    out.writelines(pieces)
    out.write(b"</quiz>\n")


def _category(quiz: Quiz, place: int) -> str:
    # A slash inside a name is doubled, and the spaces keep it from joining the one that parts the names.
    names = (name[:_LONGEST_NAME].replace("/", "//").strip("/ ") for name in (quiz.title, quiz.label(place)))
    path = "/".join(["$course$", "top", *(escape(name, quote=False) for name in names if name)])
    problem_id = quiz.settings[place].problem.id
    info = "".join(f"<p>{escape(note.message)}</p>" for note in quiz.notes if note.problem == problem_id)
    return (
        f'<question type="category">\n<category><text>{xml_text(path)}</text></category>\n'
        f'<info format="html"><text>{xml_text(info)}</text></info>\n</question>\n'
    )


def _question(quiz: Quiz, place: int, card: Card) -> str:
    marked = [gap for gap in card.gaps if gap.is_marked]
    weights = dict(zip((g.prompt.id for g in marked), _whole([g.prompt.weight for g in marked]), strict=True))
    text = _outside_gaps(card.situation.text)
    problem = card.variant.instance.problem
    text += "".join(_part(gap, weights.get(gap.prompt.id, 0), quiz.locale, problem) for gap in card.gaps)
    if any(gap.windows for gap in card.gaps):
        advice = translate(
            "Type numbers only, in the units shown, with no thousands separator "
            "and with the decimal mark of the language that Moodle is in.",
            quiz.locale,
        )
        text += f"<p><small>{escape(advice)}</small></p>\n"
    title = quiz.settings[place].problem.title(quiz.locale)[:_LONGEST_NAME]
    name = f"{title} ({card.number:0{len(str(quiz.variants))}})"
    return (
        f'<question type="cloze">\n<name><text>{xml_text(escape(name, quote=False))}</text></name>\n'
        f"{_field('questiontext', Html(text, card.situation.files))}"
        f"{_field('generalfeedback', portable(card.variant.solution(quiz.locale, _UNLETTERED)))}"
        "<penalty>0</penalty>\n<hidden>0</hidden>\n</question>\n"
    )


def _field(tag: str, html: Html) -> str:
    files = "".join(
        f'<file name="{name}" path="/" encoding="base64">{base64.b64encode(data).decode()}</file>\n'
        for name, data in html.files.items()
    )
    text = xml_text(html.text.replace(FILES, "@@PLUGINFILE@@"))
    return f'<{tag} format="html">\n<text>{text}</text>\n{files}</{tag}>\n'


def _part(gap: Gap, weight: int, locale: str, problem: Definition) -> str:
    ask, prompt = _outside_gaps(gap.ask), gap.prompt
    if gap.windows:
        answers = "~".join(_answer(window, locale, problem) for window in gap.windows)
        after = _outside_gaps(f"{escape(prompt.unit or '')} &ensp;<small>{escape(prompt.tolerance)}</small>")
        return f"<p>{ask}<br>\n{{{weight}:NUMERICAL:{answers}}} {after}</p>\n"
    if gap.right_option:
        options = "~".join(
            ("=" if name == gap.right_option else "%0%")
            + _inside_gap(html)
            + _feedback(gap.slips.get(name, ()), locale, problem)
            for name, html in prompt.options
        )
        # Not a drop-down list, which could not show maths.
        return f"<div>{ask}\n{{{weight}:MULTICHOICE_V:{options}}}</div>\n"
    return f"<p>{ask}</p>\n"


def _answer(window: Window, locale: str, problem: Definition) -> str:
    share = "=" if window.credit == 1 else f"%{min(round(100 * window.credit), 99)}%"
    feedback = _feedback(window.slips, locale, problem)
    return f"{share}{number_text(window.value)}:{number_text(window.margin)}{feedback}"


def _feedback(slips: Sequence[str], locale: str, problem: Definition) -> str:
    return f"#{_inside_gap(escape(word_slips(slips, locale, problem), quote=False))}" if slips else ""


def _inside_gap(html: str) -> str:
    return html.replace("&#x27;", "'").translate(_IN_A_GAP)


def _outside_gaps(html: str) -> str:
    """Escape braces, since one that an author wrote must not open a gap."""
    return html.replace("{", "&#123;")


def _whole(weights: Sequence[float]) -> list[int]:
    """Give the least whole numbers in the same proportions, since a gap's weight must be whole."""
    largest = max(weights, default=0)
    shares = [Fraction(weight / largest if largest else 1).limit_denominator(20) for weight in weights]
    common = math.lcm(*(share.denominator for share in shares))
    return [max(1, int(share * common)) for share in shares]
