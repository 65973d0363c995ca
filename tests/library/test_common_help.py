import pytest

from grader.library import common_help, steps
from grader.library.bank import Bank, Problem
from tests.school import PROBLEM_FILES

TEXT = (PROBLEM_FILES / "plain-bar.yaml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    "name", ["stepped-opposed-torques", "allowable-torque-two-limits", "bar-inside-tube"]
)
def test_it_is_what_a_variant_would_derive_for_itself(name):
    problem = Bank.load()[name]
    for variant, locale in zip(problem.variants([1001, 1002]), ("en", "pt-BR"), strict=True):
        for part in variant.key:
            assert common_help.hints(problem, variant, part, locale) == variant.hints(part, locale)
            assert common_help.listed_steps(problem, variant, part, locale) == variant.steps(part, locale)


def test_an_author_s_hint_has_each_variant_s_own_givens():
    problem = Problem.from_text(TEXT.replace("Use the radius.", '"Halve [[d]]."'), "bar")
    for variant in problem.variants(range(100, 104)):
        assert variant.givens["d"] in common_help.hints(problem, variant, "stress", "en")[1]


def test_hints_that_vary_are_not_shared(monkeypatch):
    monkeypatch.setattr(steps, "derived_hints", lambda working, _: [working.instance.given_text("L", "en")])
    problem = Problem.from_text(TEXT, "bar")
    for variant in problem.variants(range(100, 104)):
        assert common_help.hints(problem, variant, "polar", "en") == (variant.givens["L"],)


def test_a_variant_shares_only_with_those_whose_givens_have_its_signs(monkeypatch):
    def by_sign(working, _locale):
        return ["Left" if working.instance.values["T"][0] < 0 else "Right"]

    monkeypatch.setattr(steps, "derived_hints", by_sign)
    torques = "[-900 N·m, " + ", ".join(f"{n} N·m" for n in range(300, 1500, 100)) + "]"
    problem = Problem.from_text(TEXT.replace("{from: 300 N·m, to: 1500 N·m, step: 10 N·m}", torques), "bar")
    found = {
        (variant.givens["T"] == "-900 N·m", common_help.hints(problem, variant, "polar", "en"))
        for variant in problem.variants(range(100, 160))
    }
    assert found == {(True, ("Left",)), (False, ("Right",))}
