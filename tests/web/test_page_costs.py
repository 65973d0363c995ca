"""A student's pages run few statements, and neither draw nor derive what they have had before."""

import pytest

from grader.courses.assignments import editing
from grader.diagnosis.steps.working import Working
from grader.library.variants import Variant
from tests.school import polar, stress
from tests.web.visitor import Visitor

FOUR = [{"problem": name, "points": 10} for name in ("plain-bar", "one-stress", "which-end", "imposed-twist")]


@pytest.fixture
def run(school):
    """Give the SQL statements that an action runs, without those that begin transactions."""

    def run(action, *arguments, **options):
        with school.queries() as seen:
            action(*arguments, **options)
        return [statement for statement in seen if not statement.startswith("BEGIN")]

    return run


def post(work, to, fields):
    form = {"csrf_token": work.token, **fields}
    reply = work.student.client.post(work.path + to, data=form, headers={"HX-Request": "true"})
    assert reply.status_code == 200
    return reply.text


@pytest.mark.parametrize("problems", [FOUR[:1], FOUR], ids=["one problem", "four"])
def test_statements_of_homework(homework, run, problems):
    work = homework(problems=problems)
    work.token = work.student.value("csrf_token")
    assert len(run(work.student.open, work.path)) == 3
    assert len(run(post, work, "/reading?part=stress", {"answer.stress": "2 MPa"})) == 2
    assert len(run(post, work, "", {"answer.stress": "2 MPa"})) <= 14
    right = {"answer.stress": stress(work.givens), "answer.polar": polar(work.givens)}
    assert len(run(post, work, "", right)) <= 16
    assert len(run(work.student.open, work.path)) == 4 and work.student.text("#score") == "10 / 10 points"
    assert len(run(work.student.open, f"/assignments/{work.id}/work")) <= 9


def test_statements_of_a_timed_quiz(app, school, run):
    assignment = school.assign(problems=FOUR, preset="quiz")
    student = Visitor(app).enter(school.student_with_account()[1]).open(f"/assignments/{assignment}/work")
    path = student.press("Start the quiz").page.select_one('a[href^="/exercises/"]')["href"]
    assert len(run(student.open, path)) <= 7
    form = {"csrf_token": student.value("csrf_token"), "changed": "stress", "page": "p"}
    for sequence in (1, 2):
        typed = form | {"answer.stress": f"{sequence} MPa", "sequence": sequence}
        assert len(run(student.client.post, f"{path}/saved", data=typed)) <= 6
    assert student.open(path).value("answer.stress") == "2 MPa"


def test_a_figure_is_drawn_once_and_help_is_derived_only_when_it_is_wanted(
    app, school, homework, monkeypatch
):
    work, calls = homework(tolerance="2%"), []
    for owner, name in ((Variant, "figure"), (Working, "__init__")):
        real = getattr(owner, name)
        monkeypatch.setattr(
            owner, name, lambda *given, real=real, name=name: calls.append(name) or real(*given)
        )
    work.student.open(work.path).answer(stress=stress(work.givens))
    assert calls == []
    other = Visitor(app).enter(school.student_with_account()[1]).open(f"/assignments/{work.id}/work")
    other.open(other.page.select_one('a[href^="/exercises/"]')["href"])
    assert other.answer(stress="1 MPa").page.select("[name=hint]") and "__init__" not in calls
    assert other.press("Find the wrong step").page.select(".working") and "__init__" in calls


def test_a_problem_that_was_added_since_is_listed_on_an_exercise_s_page(school, homework):
    work = homework()
    school.do(editing.change_assignment, work.id, editing.AssignmentChanges.parse({"problems": FOUR[:2]}))
    assert len(work.student.open(work.path).page.select("nav.steps a")) == 2
