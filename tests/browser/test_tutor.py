"""Feedback comes into view, and checking working loses nothing, with and without scripts."""

from datetime import timedelta

import pytest
from playwright.sync_api import expect

from grader.courses.submissions import exercises
from tests.browser.checks import DESKTOP, PHONE, overflow, serious_faults, sign_in
from tests.school import polar
from tests.web.tour import PASSWORD

POLAR = '.working .entry:has([data-append="mm⁴"]) input'


@pytest.fixture
def opened(school, new_page):
    def opened(problem, path=None, policy=(), **options):
        student_id, account = school.student_with_account(password=PASSWORD)
        exercise = school.exercise(school.assign(problem, **dict(policy)), student_id)
        page = new_page(**options)
        page.goto(path or f"/exercises/{exercise.id}")
        sign_in(page, account.email, PASSWORD)
        return page, exercise, account

    return opened


@pytest.mark.parametrize("scripts", [True, False], ids=["scripts", "no scripts"])
@pytest.mark.parametrize("viewport", [PHONE, DESKTOP], ids=["phone", "laptop"])
def test_feedback_and_the_solution_come_into_view(opened, viewport, scripts):
    page, *_ = opened("three-segments-one-hollow", viewport=viewport, java_script_enabled=scripts)
    for path in (page.url, "/practice/stepped-opposed-torques/1"):
        page.goto(path)
        page.fill("#part-1-field", "1 " + page.get_attribute("#part-1 .unit", "data-append"))
        page.click("#send")
        expect(page.locator("#part-1-feedback")).to_be_in_viewport(ratio=0.99)
        expect(page.locator("#part-1-field")).to_be_in_viewport()
        expect(page.locator("#part-1-feedback #landing")).to_be_focused()
        page.locator(".ways").get_by_text("Take a hint").press("Enter")
        expect(page.locator("#part-1-hint-1-text")).to_be_in_viewport()
        expect(page.locator("#part-1-hint-1-text:focus-within")).to_be_visible()
    page.get_by_role("button", name="Show the solution").click()
    expect(page.locator("#solution > h2")).to_be_in_viewport()
    assert page.locator("#solution").bounding_box()["y"] < 60


def test_working_is_checked_by_keyboard_and_nothing_typed_is_lost_or_sent_by_mistake(school, opened):
    page, exercise, account = opened("one-stress", viewport=PHONE, locale="pt-BR")
    page.fill("#part-1-field", "1 MPa")
    page.keyboard.press("Enter")
    page.get_by_role("button", name="Achar a etapa errada").press("Enter")
    expect(page.locator(".working #landing")).to_be_focused()
    page.keyboard.press("Tab")
    expect(page.locator(".working .entry input").first).to_be_focused()
    page.fill("#part-1-field", "2 MPa")
    page.fill(POLAR, polar(exercise.givens, 0.5).replace(".", ","))
    expect(page.locator(".working .reading .read")).to_contain_text("mm⁴")
    page.keyboard.press("Enter")
    expect(page.locator(".working .feedback.bad")).to_be_in_viewport(ratio=0.99)
    assert not serious_faults(page) and not overflow(page)

    page.fill(POLAR, "5 cm4")
    page.on("dialog", lambda dialog: dialog.accept())
    page.reload()
    expect(page.locator("#part-1-field")).to_have_value("2 MPa")
    expect(page.locator(POLAR)).to_have_value("5 cm4")

    school.now += timedelta(days=15)
    page.click("#part-1-check")
    expect(page.locator("[name=password]")).to_be_visible()
    sign_in(page, account.email, PASSWORD)
    page.get_by_role("button", name="Enviar agora").click()
    expect(page.locator(".working")).to_contain_text("Restam 8")
    assert len(school.do(exercises.get_exercise, exercise.id).history) == 1

    page.fill(POLAR, "6 cm4")
    page.press("#part-1-field", "Enter")
    expect(page.locator("#history")).to_contain_text("2 MPa")
    expect(page.locator(POLAR)).to_have_value("6 cm4")
