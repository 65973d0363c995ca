"""Checking working, hints and the ways on from a wrong answer, without JavaScript."""

import pytest

from grader.courses.assignments import editing
from grader.courses.submissions import submitting
from grader.courses.work.showing.posing import Posed
from tests.school import HOUR, START, polar, stress
from tests.web.visitor import sent

CHECK, OPEN = "Check these steps", "Check my working"


def polar_field(visitor):
    """The name of the field of the step that asks for J."""
    return visitor.page.select_one('.working .entry:has([data-append="mm⁴"]) input')["name"]


def landing(visitor):
    """The id of what holds the one place that the page lands on."""
    [place] = visitor.page.select("#landing")
    assert visitor.page.select_one("#answers")["action"].endswith("#landing")
    return place.find_parent(id=True)["id"]


def test_a_wrong_answer_leads_to_the_step_that_went_wrong_and_staff_see_it(school, teacher, homework):
    work = homework("one-stress", max_attempts=3)
    student = work.student
    assert not student.page.select(".working")
    student.answer(stress=stress(work.givens, 2))
    assert landing(student) == "part-1-feedback"
    assert student.text(".ways button") == "Find the wrong step | Take a hint"
    assert landing(student.press("Find the wrong step")) == "part-1-steps"
    assert landing(student.press("Take a hint")) == "part-1-hint-1-text"
    assert student.text(".ways a") == "Find the wrong step | Take a hint"
    assert all(student.page.select(link["href"]) for link in student.page.select(".ways a"))
    assert "Type at least one" in student.press(CHECK).text("#landing")
    student.press(CHECK, {polar_field(student): polar(work.givens, 0.5)})
    assert "64" in student.text("#landing") and "first wrong step" in student.text("#landing")
    student.press(CHECK, {polar_field(student): polar(work.givens)})
    assert "All these steps are right" in student.text("#landing")
    assert "2 attempts left" in student.text() and "9 tries left" in student.text()
    assert student.open(work.path).value(polar_field(student)) == polar(work.givens)
    assert student.page.select(".working[open] .feedback.good")

    teacher.open(f"/assignments/{work.id}/students/{work.exercise.student_id}")
    assert f"{polar(work.givens, 0.5)} First wrong step" in teacher.text(".checked")
    assert "1 / 1" in teacher.open(f"/assignments/{work.id}/insight").text("#wrong-steps")


def test_neither_button_loses_or_sends_what_was_typed_for_the_other(school, homework):
    work = homework("one-stress", steps="always")
    student, field = work.student, polar_field(work.student.press(OPEN))
    student.press(CHECK, {field: "1 mm^4", "answer.stress": "2 MPa"})
    assert student.value("answer.stress") == "2 MPa" and sent(school, work) == []
    student.press("Show how it will be read", {field: "3 cm4"})
    assert "3 cm⁴" in student.text(".working .reading").replace("\xa0", " ")
    student.press("Check answers")
    assert student.value(field) == "3 cm4" and sent(school, work) == [{"stress": "2 MPa"}]
    assert "9 tries left" in student.text() and landing(student) == "part-1-feedback"


def test_enter_checks_the_steps_if_they_were_edited_and_otherwise_sends_the_answers(school, homework):
    work = homework("one-stress", steps="always")
    student = work.student.press(OPEN)
    student.send(
        student.page.select_one("#answers button"),
        **{polar_field(student): "1 mm^4", "answer.stress": "2 MPa"},
    )
    assert "first wrong step" in student.text("#landing") and sent(school, work) == []
    student.send(student.page.select_one("#answers button"))
    assert sent(school, work) == [{"stress": "2 MPa"}]


def test_a_refused_check_says_why_and_keeps_what_was_typed(school, homework):
    work = homework("one-stress", steps="always", due_at=START + HOUR)
    student, field = work.student, polar_field(work.student.press(OPEN))
    school.now += 2 * HOUR
    student.press(CHECK, {field: "1 mm^4", "answer.stress": "2 MPa"})
    assert student.status == 409 and "closed" in student.text("#landing")
    assert (student.value(field), student.value("answer.stress")) == ("1 mm^4", "2 MPa")


def test_a_step_that_is_an_open_part_has_no_field(homework):
    student = homework(steps="always").student
    student.send(student.page.select_one("#part-2 [name=steps]"))
    assert "once you have finished (a)" in student.text("#part-2-working")
    assert not student.page.select('#part-2-working [data-append="mm⁴"]')


@pytest.mark.parametrize(
    ("policy", "ways"),
    [
        ({"steps": "off"}, "Take a hint Practise this topic"),
        (
            {"steps": "off", "hints": False, "final_feedback": "verdict"},
            "Practise this topic If you are stuck",
        ),
        ({"max_attempts": 1}, "Find the wrong step Take a hint Back to the assignment Practise this topic"),
        (
            {"max_attempts": 1, "feedback": "solution"},
            "See the solution Back to the assignment Practise this topic",
        ),
    ],
)
def test_no_wrong_answer_is_a_dead_end(homework, policy, ways):
    student = homework("one-stress", **policy).student.answer(stress="1 MPa")
    assert student.text(".ways").startswith(ways)
    assert student.follow("Practise this topic").status == 200 and student.path.startswith("/practice")


def test_a_right_answer_shows_no_warning_about_attempts(homework):
    work = homework("one-stress", max_attempts=3, attempt_penalty=0.1)
    work.student.answer(stress="1 MPa").answer(stress=stress(work.givens))
    assert "Score: 90" in work.student.text("#answers") and "attempt" not in work.student.text("#answers")


def test_the_page_lands_on_the_first_answer_that_needs_more_work(homework):
    work = homework()
    assert landing(work.student.answer(polar=polar(work.givens), stress="1 MPa")) == "part-2-feedback"
    assert landing(work.student.answer()) == "outcome"
    for path in (work.path, "/practice/bar-in-kn-and-cm/1"):
        first, second = (
            field["name"] for field in work.student.open(path).page.select(".part > .entry input")[:2]
        )
        assert landing(work.student.press("Check answers", {first: "a lot"})) == "part-1-feedback"
        assert landing(work.student.press("Check answers", {second: "2 MPa"})) == "part-2-feedback"


def test_no_help_is_derived_until_it_is_asked_for(homework, monkeypatch):
    work, calls = homework(steps="always"), []

    def watch(owner, name):
        real = getattr(owner, name)
        monkeypatch.setattr(owner, name, lambda *given: calls.append(name) or real(*given))

    watch(submitting, "submit_for_id"), watch(Posed, "hints"), watch(Posed, "steps")
    work.student.answer(stress="1 MPa")
    assert calls == ["submit_for_id"]
    work.student.press("Take a hint")
    assert calls == ["submit_for_id", "hints"]


def test_practice_has_every_hint_and_checks_every_step(school, homework):
    variant = school.service.bank["bar-in-kn-and-cm"].variant(5)
    number, part = next((n, id_) for n, id_ in enumerate(variant.key, 1) if variant.steps(id_))
    student = homework().student.open("/practice/bar-in-kn-and-cm/5")
    assert len(student.page.select(f"#part-{number} .hint-text")) == len(variant.hints(part, "en"))
    student.press(CHECK, {f"step.{part}.{id_}": text for id_, text in variant.step_key(part).items()})
    assert "All these steps are right" in student.text("#landing")
    assert landing(student.press("Show the solution")) == "solution"
    assert student.page.select(".working .feedback.good")
    assert landing(student.answer(**{part: variant.key[part]})) == f"part-{number}-feedback"


def test_the_builder_offers_it_for_a_new_assignment_and_leaves_an_old_one_as_it_is(school, teacher):
    assert teacher.open(f"/courses/{school.course}/assignments/new").value("steps") == "after_wrong"
    old = school.assign(steps="off")
    teacher.open(f"/assignments/{old}/edit").press("Save", cause_credit="on", conventions="on")
    saved = school.do(editing.get_assignment, old)
    assert (saved.steps, saved.cause_credit, saved.conventions) == ("off", True, True)


def test_a_part_whose_steps_wait_for_an_earlier_one_leads_there(homework):
    work = homework()
    student = work.student.answer(stress="1 MPa").press("Find the wrong step")
    assert student.text(".ways a[href='#part-1']") == "Solve (a) first"
    assert "Worked solutions" not in student.text(".ways")  # there are hints still to open
    student.answer(polar=polar(work.givens))
    assert student.text(".ways").startswith("Find the wrong step")
