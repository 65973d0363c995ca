"""A timed quiz counts down and saves as it goes, and loses nothing to a dead phone or a lost connection."""

import pytest
from playwright.sync_api import expect

from tests.browser.checks import PHONE, overflow, serious_faults, sign_in
from tests.quizzes import MINUTE, SECOND, detail, handed_in, save, set_quiz, sit
from tests.school import HOUR, START
from tests.web.tour import PASSWORD


@pytest.fixture
def sitting(school, new_page):
    student_id, account = school.student_with_account(password=PASSWORD)
    quiz = set_quiz(school, "plain-bar", access_code="room 5")
    page = new_page(viewport=PHONE)
    page.clock.install()
    page.goto(f"/assignments/{quiz}/work")
    sign_in(page, account.email, PASSWORD)
    for code in ("room 6", "room 5"):
        page.fill("[name=access_code]", code)
        with page.expect_event("load"):
            page.get_by_role("button", name="Start the quiz").click()
    page.wait_for_url("**/exercises/*")
    return page, school.exercise(quiz, student_id)


def test_start_ends_on_the_exercise_and_neither_reload_nor_back_starts_again(school, sitting):
    page, exercise = sitting
    methods = []
    page.on("request", lambda request: methods.append(request.method))
    school.now += 10 * MINUTE
    page.reload()
    assert page.url.endswith(f"/exercises/{exercise.id}")
    expect(page.locator("#clock")).to_have_attribute("data-left", "1200.0")
    page.go_back()
    expect(page.get_by_role("link", name="Plain bar")).to_be_visible()
    page.go_forward()
    expect(page.locator("#answers")).to_be_visible()
    assert set(methods) == {"GET"}


def test_an_answer_that_is_cut_off_stays_in_its_field_and_can_be_sent_again(school, sitting):
    page, exercise = sitting
    page.route("**/exercises/**", lambda route: route.abort("connectionreset"))
    page.fill("[name='answer.stress']", "12 MPa")
    page.click("#send")
    expect(page.locator("#failure")).not_to_be_empty()
    expect(page.locator("#save-state")).to_contain_text("Not saved")
    page.unroute("**/exercises/**")
    expect(page.locator("#save-state")).to_have_text("Saved")
    page.click("#send")
    expect(page.locator("#history")).to_be_visible()
    assert handed_in(school, exercise) == [{"stress": "12 MPa"}]


def test_the_last_draft_does_not_wait_for_a_save_that_is_stuck(school, sitting):
    page, exercise = sitting
    page.clock.fast_forward("29:40")
    page.evaluate("() => { const real = fetch; fetch = () => ((fetch = real), new Promise(() => {})); }")
    page.fill("[name='answer.stress']", "12 MPa")
    page.clock.run_for(1000)
    page.clock.fast_forward(15_000)
    expect(page.locator("#save-state")).to_have_text("Saved")
    school.now += HOUR
    assert handed_in(school, exercise) == [{"stress": "12 MPa"}]


def test_typing_is_saved_as_it_goes_and_counts_though_the_phone_dies(school, sitting):
    page, exercise = sitting
    page.fill("[name='answer.polar']", "3 mm^4")
    page.get_by_role("link", name="Back to the assignment").click()  # before the pause after typing is over
    page.get_by_role("link", name="Plain bar").click()
    page.wait_for_load_state()
    page.fill("[name='answer.stress']", "12 MPa")
    expect(page.locator("#save-state")).to_have_text("Saved")
    expect(page.locator("#clock")).to_be_in_viewport()
    assert (serious_faults(page), overflow(page)) == ([], 0)
    page.close()
    school.now += HOUR
    assert handed_in(school, exercise) == [{"polar": "3 mm^4", "stress": "12 MPa"}]


def test_a_phone_that_comes_back_does_not_undo_what_was_typed_elsewhere(school, sitting):
    page, exercise = sitting
    page.fill("[name='answer.stress']", "12 MPa")
    expect(page.locator("#save-state")).to_have_text("Saved")
    save(school, exercise, stress="13 MPa")
    page.reload()
    assert page.input_value("[name='answer.stress']") == "13 MPa"


def test_what_could_not_be_saved_in_time_stays_on_the_page_until_it_is_kept(school, sitting):
    page, exercise = sitting
    page.fill("[name='answer.polar']", "3 mm^4")
    expect(page.locator("#save-state")).to_have_text("Saved")
    page.route("**/saved", lambda route: route.abort())
    page.fill("[name='answer.stress']", "12 MPa")
    expect(page.locator("#save-state")).to_contain_text("Not saved")
    school.now = START + 30 * MINUTE + 5 * SECOND
    page.clock.fast_forward("30:15")
    expect(page.locator("#time-left")).to_have_text("0:00")
    page.unroute("**/saved")
    expect(page.locator("main")).to_contain_text("Your time is up")
    assert handed_in(school, exercise) == [{"polar": "3 mm^4"}]
    assert [kept.answers for kept in detail(school, exercise).uncounted] == [{"stress": "12 MPa"}]


def test_a_diagram_is_saved_from_its_fields_over_the_one_that_was_sent(school, new_page):
    student_id, account = school.student_with_account(password=PASSWORD)
    exercise = sit(school, set_quiz(school, "diagram-that-crosses-zero", feedback="none"), student_id)
    t, length, end = (float(exercise.givens[name].split()[0]) for name in ("t", "L1", "T_C"))
    page = new_page(viewport=PHONE)
    page.goto(f"/exercises/{exercise.id}")
    sign_in(page, account.email, PASSWORD)
    fields = [page.get_by_label(f"Torque in {name} (lbf·ft)") for name in ("AB at A", "AB at B", "BC")]
    for field, value in zip(fields, (t * length - end, -end, 7), strict=True):
        field.fill(f"{value:g}")
    page.click("#send")
    expect(page.locator("#part-1-feedback")).to_contain_text("Answer received")
    expect(page.locator("#save-state")).to_have_text("Saved")
    school.now += SECOND
    fields[2].fill(f"{-end:g}")
    expect(page.locator("#save-state")).to_have_text("Saved")
    page.reload()
    expect(fields[2]).to_have_value(f"{-end:g}")
    page.close()
    school.now += 3 * HOUR
    assert detail(school, exercise).parts[0].score == 1
