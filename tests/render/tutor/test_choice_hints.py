"""A choice has one attempt, so its hints must teach something, and be the same whichever option is right."""

import pytest

from grader.library.bank import Bank
from grader.render.plain_text import as_text


@pytest.mark.parametrize(
    ("name", "part", "principle"),
    [
        ("what-the-material-changes", "strain", "Hooke's law"),
        ("allowable-torque-two-limits", "governs", "the most restrictive value governs"),
        ("shoulder-with-stated-factor", "critical", "A sudden change of section"),
    ],
)
def test_the_first_hint_is_the_principle_of_what_is_compared(name, part, principle):
    by_key = {variant.key[part]: variant for variant in Bank.builtin()[name].variants(range(12))}
    [hints] = {variant.hints(part, "en") for variant in by_key.values()}
    assert principle in as_text(hints[0])


def test_a_choice_with_nothing_to_derive_builds_on_the_author_s_hints():
    hints = Bank.builtin()["which-wall-takes-more"].variant(1).hints("wall", "en")
    assert len(hints) == 3 and "rule out" in hints[-1]


def test_a_member_is_called_as_its_figure_labels_it():
    variant = Bank.builtin()["bar-inside-tube"].variant(1)
    for locale, label, own_name in (("en", "of the bar (1)", "core"), ("pt-BR", "da barra (1)", "núcleo")):
        asks = " ".join(step.ask for step in variant.steps("rotation", locale))
        assert label in asks and own_name not in asks + " ".join(variant.hints("share", locale))
