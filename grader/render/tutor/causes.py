"""The causes that the search found, told as a tutor would tell them."""

import re
from collections.abc import Mapping
from typing import Any

from grader.derivation.meanings import Meaning
from grader.diagnosis.causes.changes import Cause
from grader.languages import LANGUAGES
from grader.problems.format.definition import Definition
from grader.render.language import catalogue
from grader.render.slip_words import slip_words, word_explanations
from grader.render.tutor.cause_words import CAUSE_WORDS, ROOTS
from grader.render.tutor.names import contracted, place_name, quantity_name


def word_causes(params: Mapping[str, Any], problem: Definition, locale: str) -> str:
    _ = catalogue("causes", locale).gettext
    causes = [Cause.from_json(each) for each in params["causes"]]
    deeds = [_deed(cause, problem, locale) for cause in causes]
    if params["together"] and len(deeds) == 2:
        deeds = [_("{first}, and also by {second}").format(first=deeds[0], second=deeds[1])]
    lessons = [slip_words(cause.code, locale, problem).lesson for cause in causes]
    return word_explanations(deeds, lessons, locale)


def word_closer_cause(params: Mapping[str, Any], problem: Definition, locale: str) -> str:
    _ = catalogue("causes", locale).gettext
    cause = Cause.from_json(params["cause"])
    words = _("Your figures fit another mistake even better: {deed}. {lesson}")
    return words.format(
        deed=_deed(cause, problem, locale), lesson=slip_words(cause.code, locale, problem).lesson
    )


def _deed(cause: Cause, problem: Definition, locale: str) -> str:
    _ = catalogue("causes", locale).gettext
    if cause.twin:
        deed, twin = (slip_words(code, locale, problem).done for code in (cause.code, cause.twin))
        return _("{deed} (or {twin}, which gives the same)").format(deed=deed, twin=twin)
    if cause.code not in CAUSE_WORDS:
        return slip_words(cause.code, locale, problem).done

    def name(meaning: Meaning | None) -> str:
        return quantity_name(meaning, problem, locale) if meaning else _("a number")

    words = CAUSE_WORDS[cause.code]
    lacks_numbers = not (cause.right or cause.wrong) and re.search(r"\{(right|wrong|root)", words.done)
    lacks_a_subject = cause.quantity is None and "{quantity}" in words.done
    done = _(words.name if lacks_numbers or lacks_a_subject else words.done).format(
        quantity=name(cause.quantity),
        other=name(cause.other),
        place=place_name(cause.quantity.of[0], problem, locale)
        if cause.quantity and cause.quantity.of
        else "",
        right=LANGUAGES[locale].decimal(cause.right),
        wrong=cause.wrong,
        right_root=_(ROOTS.get(cause.right, "a root")),
        root=_(ROOTS.get(cause.wrong, "a root")),
    )
    if cause.step:
        done = _("{done} when finding {step}").format(done=done, step=name(cause.step))
    return contracted(done, locale)
