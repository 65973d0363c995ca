"""A student's pages, without JavaScript."""

from datetime import timedelta

import pytest

from grader.courses.accounts import throttle
from grader.courses.grading import grade_queue
from grader.courses.service import TaskNotifier
from grader.courses.submissions import submitting
from grader.store.database import DatabaseUnavailable
from tests.school import HOUR, START, polar, stress
from tests.web.tour import PASSWORD
from tests.web.visitor import sent


def test_an_exercise_is_reached_from_the_first_page_and_says_its_terms(homework):
    work = homework(max_attempts=3, tolerance="2%", due_at=START + 48 * HOUR)
    student = work.student.open("/").follow("Homework")
    assert "Worked solutions appear when the assignment closes." in student.text()
    student.follow("Plain bar")
    assert work.givens["d"] in student.text(".statement").replace("\xa0", " ")
    assert student.page.select_one(".drawing svg")
    assert "2 %" in student.text("#part-2") and "3 attempts left" in student.text("#part-2")


def test_a_slip_is_named_a_hint_follows_and_the_history_keeps_both_answers(school, homework):
    work = homework(max_attempts=3)
    student, halved = work.student, stress(work.givens, 1 / 8)  # τ = Td/(πd⁴/2)
    assert "Use the radius." not in student.html
    student.answer(stress=halved)
    assert "diameter as the radius" in student.text("#part-2-feedback")
    assert "2 attempts left" in student.text("#part-2")
    assert "Use the radius." in student.press("Take a hint").text("#part-2")
    student.answer(stress=stress(work.givens), polar=polar(work.givens))
    assert student.text("#score") == "10 / 10 points"
    assert halved in student.text("#history") and stress(work.givens) in student.text("#history")


def test_only_what_has_changed_is_sent_and_nothing_else_costs_an_attempt(school, homework):
    work = homework(max_attempts=2)
    student = work.student
    assert "Type an answer first" in student.answer().text("#outcome")
    assert "It cost no attempt." in student.answer(polar="12 kg").text("#part-1")
    student.answer(polar="1 mm^4")
    assert "no attempt was used" in student.answer().text("#outcome")
    student.answer(stress="1 MPa")
    assert sent(school, work) == [{"polar": "12 kg"}, {"polar": "1 mm^4"}, {"stress": "1 MPa"}]
    assert student.text().count("1 attempt left") == 2


def test_a_form_sent_twice_is_one_submission_and_an_old_copy_can_still_be_used(school, homework):
    work = homework("one-stress")
    school.service.notifier = TaskNotifier()  # so the first is not yet graded when the second comes
    button = work.student.page.select_one("#send")
    with pytest.MonkeyPatch.context() as patch:
        patch.setattr("grader.web.views.study.exercise._WAIT_SECONDS", 0)
        for typed in ("1 MPa", "1 MPa", stress(work.givens)):
            work.student.send(button, **{"answer.stress": typed})
    assert "saved and are being graded" in work.student.text("#outcome")
    assert sent(school, work) == [{"stress": "1 MPa"}, {"stress": stress(work.givens)}]
    grade_queue.grade_exercise(school.service, work.exercise.id)
    assert work.student.follow("Refresh").text("#score") == "10 / 10 points"


def test_the_reading_can_be_asked_for_and_sends_nothing(school, homework):
    work = homework(language="pt-BR")
    work.student.answer("Mostrar como será lido", stress="27,9 mpa", polar="muito")
    assert "27,9" in work.student.text("#part-2-reading") and work.student.text("#part-1-reading .unread")
    assert work.student.value("answer.stress") == "27,9 mpa" and sent(school, work) == []


def test_a_choice_is_made_once_and_stays_ticked(school, homework):
    work = homework("which-end")
    work.student.answer(end="B")
    assert school.points(work.exercise) == 10
    assert work.student.page.select_one('[value="B"][checked][disabled]')


def test_answers_outlast_an_expired_sign_in_and_a_mistyped_password(school, homework):
    work = homework("one-stress")
    school.now += timedelta(days=15)
    student = work.student.answer(stress=stress(work.givens))
    assert student.status == 401 and stress(work.givens) in student.text() and sent(school, work) == []
    student.press("Sign in", email=work.account.email, password="mistyped")
    student.press("Sign in", password=PASSWORD).press("Send it now")
    assert student.text("#score") == "10 / 10 points"


def test_answers_outlast_a_token_that_another_tab_has_replaced(homework):
    work = homework("one-stress")
    button = work.student.page.select_one("#send")
    student = work.student.press("Sign out").sign_in(work.account.email)
    assert student.send(button, **{"answer.stress": stress(work.givens)}).status == 400
    assert student.press("Send it now").text("#score") == "10 / 10 points"


@pytest.mark.parametrize(("failure", "status"), [(DatabaseUnavailable("down"), 503), (RuntimeError(), 500)])
def test_answers_outlast_a_failure_of_the_server(homework, monkeypatch, failure, status):
    def fail(*_):
        raise failure

    work = homework("one-stress")
    with monkeypatch.context() as patch:
        patch.setattr(submitting, "submit_for_id", fail)
        assert work.student.answer(stress=stress(work.givens)).status == status
    assert work.student.press("Send it now").text("#score") == "10 / 10 points"


def test_answers_outlast_being_told_to_slow_down(school, homework, monkeypatch):
    work = homework("one-stress")
    monkeypatch.setitem(throttle.REQUESTS_IN_A_MINUTE, "member", 0)
    assert work.student.answer(stress=stress(work.givens)).status == 429
    monkeypatch.undo()
    work.student.press("Send it now")
    assert school.points(work.exercise) == 10


def test_one_point_is_singular(homework):
    assert homework(problems=[{"problem": "plain-bar"}]).student.text("#score") == "0 / 1 point"


def test_an_answer_that_comes_after_closing_is_refused_and_left_in_its_field(school, homework):
    work = homework("one-stress", due_at=START + HOUR)
    school.now += 2 * HOUR
    student = work.student.answer(stress="12 MPa")
    assert student.status == 409 and "can grant an extension" in student.text("#outcome")
    assert student.value("answer.stress") == "12 MPa"


def test_numbers_change_only_on_request_and_give_no_attempts_back(school, homework):
    work = homework("one-stress", new_variants=2, max_attempts=3)
    student, first = work.student, work.student.text(".statement")
    old_form = student.answer(stress="1 MPa").page.select_one("#send")
    assert student.open(work.path).text(".statement") == first
    request = student.page.select_one('form[action$="/variant"] button')
    student.send(request).send(request)  # a double click
    assert student.text(".statement") != first and student.value("answer.stress") == ""
    assert "2 attempts left" in student.text() and "(1 left)" in student.text()
    student.send(old_form, **{"answer.stress": stress(work.givens)})
    assert student.status == 409 and len(sent(school, work)) == 1


def test_practice_draws_fresh_numbers_checks_them_and_grades_nothing(school, homework):
    work = homework("bar-in-kn-and-cm")
    student = work.student.follow("Practice")
    assert len({student.open("/practice").follow("Suggest a problem").path for _ in range(3)}) == 3
    assert student.open("/practice/bar-in-kn-and-cm/1").status == 404

    variant = school.service.bank["imposed-twist"].variant(5)
    part = next(iter(variant.key))
    student.open("/practice/imposed-twist/5").answer(**{part: variant.key[part]})
    assert student.text(".summary") == "(a) Correct" and not student.page.select("#solution")
    student.press("Show the solution")
    assert student.text("#solution") and student.value(f"answer.{part}") == variant.key[part]
    assert school.points(work.exercise) == 0


def test_an_assignments_address_works_for_whoever_it_is_sent_to(teacher, homework):
    work = homework()
    assert work.student.open(f"/assignments/{work.id}").path == f"/assignments/{work.id}/work"
    assert teacher.open(f"/assignments/{work.id}/work").path == f"/assignments/{work.id}"
