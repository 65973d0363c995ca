"""A process rehearses the problems that are set before students need them."""

import subprocess
import sys
from contextlib import closing

import pytest

from grader.tasks import open_service, warming


@pytest.fixture
def rehearsed(monkeypatch):
    problems = []
    monkeypatch.setattr(warming, "rehearse", lambda problem, _: problems.append(problem.id))
    return problems


def test_a_published_problem_is_rehearsed_once_and_a_draft_is_not(school, rehearsed):
    assignment = school.assign(published=False)
    warming.warm_up(school.service, 60)
    assert rehearsed == []
    school.change(assignment, published=True)
    school.assign()
    for _ in range(2):
        warming.warm_up(school.service, 60)
    assert len(rehearsed) == 1


def test_a_service_rehearses_as_it_opens(school, rehearsed):
    school.assign()
    with closing(open_service(school.service.settings)):
        assert len(rehearsed) == 1


def test_a_problem_that_fails_is_logged_and_not_tried_again(school, monkeypatch, caplog):
    monkeypatch.setattr(warming, "rehearse", lambda *_: 1 / 0)
    school.assign()
    for _ in range(2):
        warming.warm_up(school.service, 60)
    assert caplog.text.count("could not be rehearsed") == 1


def test_after_a_rehearsal_a_wrong_answer_to_a_design_imports_nothing():
    program = """
import sys
from grader import Bank
from grader.tasks.warming import rehearse

problem = next(each for each in Bank.builtin().values() if each.definition.physics.design)
rehearse(problem, "en")
loaded, variant = set(sys.modules), problem.variant(7)
grade = variant.grade({part.id: f"7.77 {part.unit.symbol}" for part in problem.definition.number_parts})
print(grade.score, "sympy" in loaded, sorted(set(sys.modules) - loaded))
"""
    ran = subprocess.run([sys.executable, "-c", program], capture_output=True, text=True, check=True)
    assert ran.stdout.strip() == "0.0 True []"
