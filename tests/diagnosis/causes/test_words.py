"""Every cause has its words in every language, and whatever the search can find in the bank can be told."""

import re
from pathlib import Path

import pytest
from babel.messages.pofile import read_po

from grader import Bank
from grader.derivation.in_numbers import derive_in_numbers
from grader.diagnosis import causes
from grader.diagnosis.causes.candidates import Target, candidates_for
from grader.languages import LANGUAGES
from grader.mechanics.slips import SLIPS
from grader.render import tutor
from grader.render.slip_words import slip_name, untranslated
from grader.render.tutor.cause_words import CAUSE_WORDS, ROOTS
from grader.render.tutor.causes import word_causes

BANK = Bank.builtin()


def test_every_code_in_the_search_has_words_and_none_is_a_listed_slip():
    source = "".join(path.read_text("utf-8") for path in Path(causes.__file__).parent.rglob("*.py"))
    assert set(re.findall(r'Cause\(\s*"(\w+)"', source)) <= set(CAUSE_WORDS), "add it to CAUSE_WORDS"
    assert not set(CAUSE_WORDS) & set(SLIPS)
    assert slip_name("gap_ignored", "pt-BR") == "Ignorar uma folga"


def test_every_message_is_translated_with_its_fields():
    messages = {*ROOTS.values(), *(text for words in CAUSE_WORDS.values() for text in words)}
    assert not list(untranslated("a cause", "causes", messages))
    with (Path(tutor.__file__).parents[1] / "locale/pt_BR/causes.po").open("rb") as file:
        for message in filter(lambda each: each.id, read_po(file)):
            assert set(re.findall(r"\{\w+\}", message.id)) == set(re.findall(r"\{\w+\}", message.string))


@pytest.mark.parametrize("name", [name for name in BANK if BANK[name].definition.value_parts])
def test_every_change_of_a_problem_is_told_without_the_value_of_an_answer(name):
    variant = BANK[name].variant(1)
    parts = [part.id for part in variant.instance.problem.value_parts]
    work, answers = derive_in_numbers(variant.instance, parts)
    assert list(answers) == parts
    found = candidates_for(work, [Target(formula, unit, unit) for formula, unit in answers.values()])
    keys = [variant.key[part.id] for part in variant.instance.problem.number_parts]
    for cause in set(found.causes):
        assert cause.code in CAUSE_WORDS
        for locale in LANGUAGES:
            words = word_causes(
                {"causes": [cause.to_json()], "together": False}, variant.instance.problem, locale
            )
            assert not re.search(r"[{}\\]|  | \.", words), words
            assert not any(key in words for key in keys if " " in key), words


def test_a_shaft_that_statics_solves_is_never_told_to_write_compatibility():
    instance = BANK["stepped-shaft-partly-yielded"].variant(3).instance
    work, answers = derive_in_numbers(instance, ["thick", "thin", "end"])
    found = candidates_for(work, [Target(formula, unit, unit) for formula, unit in answers.values()])
    assert not any("Statics alone" in CAUSE_WORDS[cause.code].lesson for cause in found.causes)
