"""From an empty site to released solutions, as an instructor and a student."""

import re

import pytest
from playwright.sync_api import expect

from grader.courses.accounts import users
from grader.render.language import catalogue
from grader.web.words import FOLDER
from tests.browser.checks import DESKTOP, PHONE, overflow, serious_faults
from tests.school import polar, stress
from tests.web.tour import PASSWORD


class Person:
    """Finds things by their English names, put into the language of the page."""

    def __init__(self, page, language):
        self.page, self.words = page, catalogue("pages", language, FOLDER).gettext

    def _named(self, role, name):
        assert overflow(self.page) == 0, self.page.url
        return self.page.get_by_role(role, name=self.words(name), exact=True).first

    def follow(self, name):
        with self.page.expect_navigation():
            self._named("link", name).click()

    def press(self, name):
        with self.page.expect_navigation():
            self._named("button", name).click()

    def unfold(self, name):
        self.page.locator("summary", has_text=self.words(name)).click()

    def fill(self, label, text):
        self.page.get_by_label(self.words(label).replace("%%", "%"), exact=True).fill(text)

    def register(self, name):
        self.fill("Full name", name)
        self.fill("Email", f"{name}@example.org")
        self.fill("Choose a password", PASSWORD)

    def sees(self, text, within="main"):
        expect(self.page.locator(within)).to_contain_text(self.words(text))


@pytest.mark.parametrize(
    ("language", "viewport", "title", "slip"),
    [
        ("en", DESKTOP, "Plain bar", "diameter as the radius"),
        ("pt-BR", PHONE, "Barra simples", "no lugar do raio"),
    ],
    ids=["English on a desktop", "Portuguese on a phone"],
)
def test_the_whole_way(service, new_page, language, viewport, title, slip):
    options = {"locale": language, "viewport": viewport, "timezone_id": "America/Recife"}
    teacher, student = (Person(new_page(**options), language) for _ in range(2))

    def written(text):
        return text.replace(".", ",") if language == "pt-BR" else text

    teacher.page.goto("/")
    teacher.follow("Set it up")
    assert serious_faults(teacher.page) == []
    teacher.fill("Set-up code", users.setup_code(service))
    teacher.register("Marta")
    teacher.press("Create the account")
    teacher.fill("Course title", "Solids I")
    teacher.press("Create the course")
    invitation = teacher.page.input_value("#join-link")

    teacher.follow("Build the first assignment")
    teacher.fill("Title", "Week 1")
    teacher.fill("Due", "2099-03-09T23:59")
    teacher.page.locator(".picker details:has([value=plain-bar]) > summary").click()
    teacher.page.check("[value=plain-bar]")
    teacher.press("Add and set points")
    teacher.fill("Points", "10")
    teacher.page.locator(".fold > summary", has_text=teacher.words("Attempts")).click()
    teacher.fill("Attempts per part", "3")
    teacher.press("Publish")
    teacher.sees("The assignment is published.")

    student.page.goto(invitation)
    student.register("Davi")
    student.press("Join the course")
    student.sees("Recife")
    student.follow("Week 1")
    student.follow(title)
    page = student.page
    stated = page.locator(".statement .given").all_inner_texts()
    givens = {name: re.sub(r"[^\d,.]", "", stated[index]) for name, index in (("d", 0), ("T", 3))}
    page.evaluate("window.neverReloaded = true")
    page.fill("#part-2-field", written(stress(givens, 1 / 8)).removesuffix(" MPa"))
    page.click("#part-2 .unit")
    student.sees("MPa", "#part-2-reading .read")
    page.keyboard.press("Enter")
    student.sees(slip, "#part-2-feedback")
    student.sees(slip, "#announcer")
    expect(page.locator("#part-2-field")).to_be_focused()
    page.click("#part-2 .ways [name=hint]")
    page.click("#part-2-hint-2 summary")
    assert serious_faults(page) == []
    page.fill("#part-1-field", written(polar(givens, 1.03)))
    page.fill("#part-2-field", written(stress(givens)))
    page.click("#send")
    student.sees("5 / 10", "#score")
    expect(page.locator("#part-2-hint-2 div")).to_be_visible()
    assert page.evaluate("window.neverReloaded") and not page.locator("#solution").count()

    teacher.follow("Insight")
    teacher.sees(slip, ".slips")
    teacher.follow("Edit")
    teacher.unfold("Tolerance and partial credit")
    teacher.page.fill("[name=tolerance]", "5%")
    teacher.press("Save")
    teacher.follow("See what a regrade would change")
    teacher.press("Preview the changes")
    teacher.sees("5 → 10", "#job")
    teacher.press("Apply the regrade")
    teacher.sees("The regrade is applied", "#job")
    teacher.follow("Solids I")
    teacher.follow("Gradebook")
    teacher.follow("10")
    teacher.sees(written(polar(givens, 1.03)), ".history")
    teacher.unfold("Set a score by hand")
    teacher.fill("Score (%%)", written("92.5"))
    teacher.fill("Reason", "No working shown")
    teacher.press("Set the score")
    teacher.follow("Week 1")
    teacher.unfold("Release the results now")
    teacher.press("Release now")

    page.reload()
    student.sees(written("9.25 / 10"), "#score")
    expect(page.locator("#solution .solution-answer")).to_have_count(2)
    student.follow("Practice")
    student.follow("Solid shafts")
    student.follow("Suggest a problem")
    page.locator(".entry input").first.fill("1 kg")
    page.get_by_role("button", name=student.words("Show the solution")).click()
    expect(page.locator("#solution")).to_be_focused()
    expect(page.locator(".entry input").first).to_have_value("1 kg")
