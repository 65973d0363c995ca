"""A part that is closed says what to do next, and a page's help is that of its own variant."""

from grader.courses.work.showing.posing import Posed
from grader.library.bank import Bank
from tests.school import HOUR, polar, stress
from tests.web.visitor import Visitor, sent


def test_a_closed_part_leads_to_the_next_open_one_and_then_out_of_the_exercise(homework):
    work = homework(max_attempts=1)
    student = work.student.answer(stress="1 MPa")
    assert "Go on to (a)" in student.text("#part-2 .ways a[href='#part-1']")
    assert student.page.select("#part-2 .ways a[href='#dispute']") and student.page.select("#dispute")
    student.answer(polar=polar(work.givens))
    assert "Go on to" not in student.text(".ways")
    assert student.text(f".ways a[href='/assignments/{work.id}/work']") == "Back to the assignment"


def test_a_wrong_choice_is_told_its_principle_but_not_the_right_option(homework):
    student = homework("rectangular-bar").student.answer(where="corners")
    told = student.text("#part-1-feedback")
    assert "The section warps" in told and "Go on to (b)" in told and "Worked solutions appear" in told
    assert "middle" not in told


def test_with_hints_off_a_wrong_choice_is_told_none(homework):
    student = homework("rectangular-bar", hints=False).student.answer(where="corners")
    assert "warps" not in student.html and not student.page.select("[name=hint]")
    assert "Go on to (b)" in student.text(".ways")


def test_asking_for_a_hint_keeps_what_was_typed_and_sends_nothing(homework):
    student = homework("one-stress", max_attempts=3).student
    student.press("Hint", {"answer.stress": "2 MPa"})
    assert student.page.select("details[open] .hint-text #landing")
    assert student.value("answer.stress") == "2 MPa" and "3 attempts left" in student.text()
    assert student.press("Show how it will be read").page.select(".hint-text")


def test_asking_for_steps_keeps_what_was_typed_and_sends_nothing(school, homework):
    work = homework("one-stress")
    student = work.student.answer(stress="1 MPa").press("Find the wrong step", {"answer.stress": "2 MPa"})
    assert student.page.select(".working[open] #landing input")
    assert student.value("answer.stress") == "2 MPa" and sent(school, work) == [{"stress": "1 MPa"}]


def test_a_variant_with_no_steps_says_so_and_offers_the_hint(homework, monkeypatch):
    monkeypatch.setattr(Posed, "steps", lambda *_: [])
    student = homework("one-stress").student.answer(stress="1 MPa").press("Find the wrong step")
    assert "no steps" in student.text(".working[open] #landing") and not student.page.select("[name=steps]")
    assert student.send(student.page.select_one(".working [name=hint]")).page.select(".hint-text #landing")


def test_no_help_is_offered_where_it_is_of_no_use(homework):
    work = homework("one-stress", steps="always")
    assert not work.student.answer(stress=stress(work.givens)).page.select("[name=hint], [name=steps]")
    choosing = homework("rectangular-bar", steps="always").student
    assert choosing.page.select("#part-2 [name=steps]") and not choosing.page.select("#part-1 [name=steps]")


def test_a_hint_opens_after_a_timed_quiz_has_ended(app, school):
    quiz = school.assign("rectangular-bar", preset="quiz", hints=True)
    student = Visitor(app).enter(school.student_with_account()[1]).open(f"/assignments/{quiz}/work")
    path = student.press("Start the quiz").page.select_one('a[href^="/exercises/"]')["href"]
    student.open(path).answer("Send answers", where="corners")
    school.now += 5 * HOUR
    student.open(path).send(student.page.select_one("#part-2 [name=hint]"))
    assert student.status == 200 and student.page.select(".hint-text #landing")


def test_a_step_that_gives_an_answer_away_in_only_some_variants_is_marked_in_just_those():
    """The torque applied at B is sometimes equal in size to the torque in a segment of the diagram."""
    problem, found = Bank.builtin()["diagram-from-powers-cv"], set()
    for variant in problem.variants(range(1000, 1030)):
        shown = Posed(problem, variant.record(), "en").steps("diameter")
        assert shown == variant.steps("diameter", "en")
        found |= {step.reveals for step in shown if step.id == "applied_torque_B"}
    assert found == {(), ("diagram",)}
