"""A timed quiz on the pages, with no JavaScript."""

import pytest

from grader.courses.accounts import sign_in_links
from grader.courses.assignments import editing
from grader.web.turns import Turns
from tests.quizzes import MINUTE, SECOND, detail, handed_in, set_quiz
from tests.school import HOUR, START
from tests.web.visitor import Visitor


@pytest.fixture
def started(app, school):
    student_id, account = school.student_with_account()
    quiz = set_quiz(school, "plain-bar")
    student = Visitor(app).enter(account).open(f"/assignments/{quiz}/work").press("Start the quiz")
    return student.follow("Plain bar"), school.exercise(quiz, student_id)


def test_an_instructor_sets_a_quiz_tries_it_and_gives_extra_time(school, teacher):
    homework, student = school.assign(), school.student()
    teacher.open(f"/assignments/{homework}/edit")
    assert not teacher.page.select_one("[name=time_limit_minutes]").find_parent("details").has_attr("open")
    assert "needs a time limit" in teacher.press("Save", access_code="room 5").text("details[open] .error")
    teacher.press("Save", time_limit_minutes="25")
    assert "Timed: 25 min" in teacher.text() and "room 5" in teacher.text()
    teacher.follow("Extensions").press("Grant the extension", student=str(student), extra_minutes="10")
    assert "10 extra minutes" in teacher.text()
    teacher.press("See as a student").press("Start the quiz", access_code="room 5")
    assert teacher.page.select_one("#clock")["data-left"] == "1500.0"
    teacher.open(f"/assignments/{homework}/edit").press("Save", time_limit_minutes="", access_code="")
    assert school.do(editing.get_assignment, homework).time_limit_minutes is None


def test_the_code_opens_the_problems_in_portuguese(app, school):
    _, account = school.student_with_account()
    quiz = set_quiz(school, "plain-bar", access_code="sala 5")
    student = Visitor(app, "pt-BR").enter(account).open(f"/assignments/{quiz}/work")
    assert "Você tem 30 minutos" in student.text()
    student.press("Começar o teste", access_code="sala 6")
    assert student.status == 422 and "não é o código" in student.text()
    assert "Barra simples" not in student.html and "sala 5" not in student.html
    assert "Barra simples" in student.press("Começar o teste", access_code="Sala5").text()
    assert "12:30:00" in student.text("#clock")


def test_with_scripts_the_reply_to_start_is_the_first_exercise_with_the_instructions(app, school):
    student_id = school.student()
    quiz = set_quiz(school, "plain-bar", access_code="room 5", instructions="No calculators.")
    student = Visitor(app).open(school.do(sign_in_links.create_sign_in_link, quiz, student_id).path)
    address = f"/assignments/{quiz}/work/{student_id}/start"
    form = {"csrf_token": student.value("csrf_token"), "own": "1", "scripts": "1", "access_code": "room 5"}
    student.open(address, "POST", form | {"access_code": "room 6"})
    assert student.status == 422 and "Plain bar" not in student.html and "calculators" not in student.html
    for left in ("1800.0", "1740.0"):
        clock = student.open(address, "POST", form).page.select_one("#clock")
        assert student.path == address and student.text(".instructions") == "No calculators."
        assert clock["data-page"] == f"/exercises/{school.exercise(quiz, student_id).id}"
        assert clock["data-left"] == left
        school.now += MINUTE
    school.now += HOUR
    assert student.open(address, "POST", form).path == f"/assignments/{quiz}/work"


def test_answers_and_drafts_count_however_long_the_wait_for_a_turn(school, started, monkeypatch):
    student, exercise = started

    def take_an_hour(_turns):
        school.now += HOUR

    monkeypatch.setattr(Turns, "take", take_an_hour)
    draft = {"changed": "polar", "answer.polar": "3 mm^4", "page": "1", "sequence": "1"}
    student.client.post(f"{student.path}/saved", data=draft | {"csrf_token": student.value("csrf_token")})
    student.answer(stress="12 MPa")
    assert handed_in(school, exercise) == [{"stress": "12 MPa"}, {"polar": "3 mm^4"}]


def test_a_sign_in_link_starts_and_saves_its_own_quiz_only(app, school):
    student_id, quiz, other = school.student(), set_quiz(school, "plain-bar"), set_quiz(school)
    student = Visitor(app).open(school.do(sign_in_links.create_sign_in_link, quiz, student_id).path)
    token = {"csrf_token": student.value("csrf_token")}
    student.press("Start the quiz").follow("Plain bar")
    typing = {"changed": "stress", "answer.stress": "1", "page": "1", "sequence": "1"}
    assert student.open(f"{student.path}/saved", "POST", token | typing).response.json == {
        "seconds_left": 1800
    }
    assert student.open(f"/assignments/{other}/work/{student_id}/start", "POST", token).status == 403


@pytest.mark.parametrize(
    "button", ["Save without sending", "Show how it will be read", "Back to the assignment"]
)
def test_every_button_saves_what_was_typed(school, started, button):
    student, exercise = started
    student.answer(button, stress="12 MPa")
    assert student.open(f"/assignments/{exercise.assignment_id}/work").text(".rows .chip") == "Saved"
    assert student.open(f"/exercises/{exercise.id}").value("answer.stress") == "12 MPa"
    assert handed_in(school, exercise) == []
    school.now += HOUR
    assert "Your time is up" in student.open(student.path).text()
    assert handed_in(school, exercise) == [{"stress": "12 MPa"}]


def test_a_field_that_is_emptied_is_not_handed_in(school, started):
    student, exercise = started
    student.answer("Save without sending", stress="12 MPa", polar="3 mm^4")
    school.now += SECOND
    student.answer(stress="")
    school.now += HOUR
    assert handed_in(school, exercise) == [{"polar": "3 mm^4"}]


@pytest.mark.parametrize("button", ["Save without sending", "Check answers"])
def test_a_form_that_arrives_late_keeps_only_what_is_new(school, started, button):
    student, exercise = started
    student.answer("Save without sending", stress="12 MPa")
    school.now = START + 30 * MINUTE + SECOND
    student.answer(button, polar="3 mm^4")
    assert student.status == 409 and "They are kept" in student.text()
    assert handed_in(school, exercise) == [{"stress": "12 MPa"}]
    assert [kept.answers for kept in detail(school, exercise).uncounted] == [{"polar": "3 mm^4"}]
