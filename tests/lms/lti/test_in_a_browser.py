"""The LMS is at localhost and the site at 127.0.0.1, which a browser takes for two sites."""

from urllib.parse import urlencode

import pytest

from grader.courses.assignments import editing
from grader.lms.lti import registration
from tests.chromium import chromium, watched
from tests.lms.platform import INSTRUCTOR
from tests.school import stress


@pytest.fixture(scope="module")
def browser():
    with chromium("--test-third-party-cookie-phaseout") as launched:
        yield launched


@pytest.fixture
def visit(browser, campus):
    """Opens a course page of the LMS, and gives the page and its frame."""
    opened = []

    def visit(lms, query, **options):
        opened.append(watched(browser, lms.front, campus.site, **options))
        page = opened[-1][0].new_page()
        page.goto(f"/course?{query}")
        return page, page.frame_locator("iframe")

    yield visit
    for context, complaints in opened:
        context.close()
        assert complaints == []


@pytest.fixture
def no_cookies_in_frames(campus, monkeypatch):
    """As in a browser that has no partitioned cookies."""
    serve = campus.app.wsgi_app

    def blocking(environ, start_response):
        if environ.get("HTTP_SEC_FETCH_DEST") == "iframe":
            environ.pop("HTTP_COOKIE", None)
        return serve(environ, start_response)

    monkeypatch.setattr(campus.app, "wsgi_app", blocking)


def test_from_registration_to_grade_inside_frames(campus, school, visit, monkeypatch):
    monkeypatch.setattr("grader.lms.outbound.resolve", lambda *_: ["127.0.0.1"])
    lms = campus.lms(registered=False, cross_site=True)
    invitation = campus.site + school.do(registration.invite_platform).path
    page, _ = visit(lms, urlencode({"frame": f"{invitation}&{lms.registration_query()}"}))
    page.wait_for_function("() => document.title === 'org.imsglobal.lti.close'")

    _, frame = visit(lms, lms.path(lms.enrol(INSTRUCTOR)))
    frame.get_by_label("Title of the assignment").fill("Lista 1")
    frame.locator("details:has([value=one-stress]) > summary").click()
    frame.get_by_label("Preview: One stress").click()
    frame.locator(".glance .statement").wait_for()
    frame.locator("[value=one-stress]").check()
    frame.get_by_role("button", name="Create it and use it").click()
    frame.get_by_text("Added 2 in iframe").wait_for()

    school.course, link = campus.courses()[0].id, lms.links["2"]
    user, exercise = campus.student(lms, link)
    page, frame = visit(lms, lms.path(user, link))
    frame.locator(f"a[href='/exercises/{exercise.id}']").first.click()
    frame.locator("[name='answer.stress']").fill(stress(exercise.givens))
    frame.locator("[name='answer.stress']").press("Enter")
    frame.get_by_text("Correct.").first.wait_for()
    campus.deliver()
    assert link.grades == {user.id: 1}
    [cookie] = (cookie for cookie in page.context.cookies() if cookie["name"].startswith("grader"))
    assert (cookie["name"], cookie["partitionKey"]) == ("grader_framed", "http://localhost")


@pytest.mark.usefixtures("no_cookies_in_frames")
def test_where_frames_get_no_cookies_a_new_window_takes_over(campus, visit):
    lms = campus.lms(cross_site=True)
    link, assignment = campus.homework(lms)
    page, frame = visit(lms, lms.path(lms.enrol(), link))
    with page.expect_popup() as window:
        frame.get_by_role("link", name="Open in a new window").click()
    window.value.wait_for_url(f"{campus.site}/assignments/{assignment}/work")
    second_press = page.context.new_page()  # Moodle has already spent this launch's hint
    second_press.goto(frame.locator("#new-window").get_attribute("href"))
    assert second_press.url == window.value.url

    page, frame = visit(lms, lms.path(lms.enrol(INSTRUCTOR)))
    with page.expect_popup() as window:
        frame.get_by_role("link", name="Open in a new window").click()
    window.value.get_by_role("button", name="Use this one").click(no_wait_after=True)
    frame.get_by_text("Added 3 in iframe").wait_for()


def test_where_moodle_names_no_time_zone_the_teachers_browser_does(campus, school, visit):
    lms = campus.lms(cross_site=True)
    _, frame = visit(lms, lms.path(lms.enrol(INSTRUCTOR)), timezone_id="America/Sao_Paulo")
    frame.get_by_text("This course's clock is now your browser's (São Paulo)").wait_for()
    frame.get_by_label("Title of the assignment").fill("Lista 1")
    frame.get_by_label("Due").fill("2027-03-05T23:59")
    frame.locator("details:has([value=one-stress]) > summary").click()
    frame.locator("[value=one-stress]").check()
    frame.get_by_role("button", name="Create it and use it").click()
    frame.get_by_text("Added 2 in iframe").wait_for()
    [assignment] = school.do(editing.list_assignments, campus.courses()[0].id)
    assert assignment.due_at.isoformat() == "2027-03-06T02:59:00+00:00"

    _, frame = visit(lms, lms.path(lms.enrol(INSTRUCTOR), lms.links["2"]), timezone_id="Europe/Lisbon")
    frame.get_by_text("23:59").first.wait_for()
    assert campus.courses()[0].time_zone == "America/Sao_Paulo"
