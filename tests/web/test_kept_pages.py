"""What is kept between pages never shows: each page is the one that would be made with nothing kept."""

import re
from pathlib import Path

import pytest

from grader.courses.grading import overrides
from grader.courses.submissions import exercises
from grader.courses.work.showing import posing
from grader.courses.work.showing.kept_texts import KeptTexts
from grader.web import fragments
from tests.courses.grading.test_regrading import TEXT, write
from tests.school import on_both_databases, stress
from tests.web.visitor import Visitor


def seen(visitor, path):
    """Open the page, and check it against one that is made afresh."""
    with pytest.MonkeyPatch.context() as patch:
        for module in (posing, fragments):
            patch.setattr(module, "KEPT", KeptTexts(0))
        afresh = visitor.open(path).html
    for _ in range(2):
        assert _without_key(visitor.open(path).html) == _without_key(afresh)
    assert "<?" not in visitor.html
    return visitor


def _without_key(html):
    return re.sub(r'name="key" value="[^"]*"', "", html)


@pytest.fixture
def classmate(app, school):
    def classmate(assignment, name, language="en"):
        student_id, account = school.student_with_account(name=name)
        exercise = school.exercise(assignment, student_id)
        return Visitor(app, language).enter(account), exercise, f"/exercises/{exercise.id}"

    return classmate


@on_both_databases
def test_two_students_each_see_their_own_numbers_answers_name_and_token(school, classmate):
    assignment = school.assign("plain-bar")
    ana, hers, her_path = classmate(assignment, "Ana Alves")
    rui, his, his_path = classmate(assignment, "Rui Reis")
    for visitor, own, path in ((ana, hers, her_path), (rui, his, his_path)):
        seen(visitor, path)
        for place in (".statement", ".drawing"):
            assert own.givens["T"] in visitor.text(place) and own.givens["d"] in visitor.text(place)
        assert set(re.findall(r"/exercises/\d+", visitor.html)) == {path}
    assert "Ana Alves" not in rui.html and "Rui Reis" in rui.text(".menu")
    assert ana.value("csrf_token") not in rui.html

    ana.answer(stress="1.234 MPa")
    assert "1.234 MPa" not in seen(rui, his_path).html and not rui.page.select(".feedback, .working")
    rui.answer(stress="1.234 MPa")  # his feedback, steps and dispute form are now just like hers
    assert set(re.findall(r"/exercises/\d+", seen(rui, his_path).html)) == {his_path}
    rui.answer(stress=stress(his.givens))
    assert seen(rui, his_path).text("#score") == "5 / 10 points"
    assert seen(ana, her_path).text("#score") == "0 / 10 points"
    assert rui.open(her_path).status == 404


def test_one_variant_is_shown_in_each_language_and_to_staff_as_theirs(app, school, homework, teacher):
    work = homework(steps="always")
    english, portuguese = work.student, Visitor(app, "pt-BR").enter(work.account)
    assert "Uma barra maciça" in seen(portuguese, work.path).text() and "Dica" in portuguese.text()
    assert not re.search("Hint|solid bar|Sign out|Check", portuguese.text("body"))
    assert "A solid bar" in seen(english, work.path).text() and "Dica" not in english.text()
    assert portuguese.page.select_one(".drawing svg")["lang"] == "pt-BR"
    assert not seen(teacher, work.path).page.select("#send, .entry input:not([readonly])")
    assert "Problems" in teacher.text(".masthead") and "Problems" not in english.text(".masthead")


def test_new_numbers_replace_the_statement_the_figure_and_the_feedback(school, homework):
    work = homework(new_variants=1)
    seen(work.student.answer(stress="1 MPa"), work.path).press("Give me new numbers")
    givens = school.do(exercises.get_exercise, work.exercise.id).givens
    assert givens != work.givens
    seen(work.student, work.path)
    assert all(
        givens[name] in work.student.text(place) for name in "TdL" for place in (".statement", ".drawing")
    )
    assert not work.student.page.select(".feedback")


def test_an_edited_problem_shows_its_new_words_once_it_is_regraded(school, homework):
    problem = write(school, TEXT)
    work = homework(problem)
    assert "A solid bar" in seen(work.student, work.path).text(".statement")
    write(school, TEXT.replace("A solid bar", "A round rod").replace("Find the", "Work out the"), problem)
    school.regrade(work.id)
    assert "A round rod" in seen(work.student, work.path).text(".statement")
    assert work.student.text(".part > .ask") == "Work out the largest shear stress."


def test_a_change_of_rules_a_regrade_and_an_override_show_at_once(school, homework):
    work = homework("one-stress")
    student = work.student.answer(stress=stress(work.givens, 1.03))
    assert seen(student, work.path).text("#score") == "0 / 10 points"
    school.change(work.id, tolerance="5%")
    assert "5" in seen(student, work.path).text(".tolerance")
    school.regrade(work.id)
    assert seen(student, work.path).text("#score") == "10 / 10 points" and student.page.select(
        ".feedback.good"
    )
    by_hand = overrides.NewOverride(score=0.3, reason="Copied from the board")
    school.do(overrides.override_score, work.exercise.id, by_hand)
    assert seen(student, work.path).text("#score") == "3 / 10 points"
    assert "Score set by staff: 30" in student.text() and "Copied from the board" in student.text()


def test_an_override_shows_where_nothing_was_answered(school, homework):
    work = homework("one-stress")
    school.do(overrides.override_score, work.exercise.id, overrides.NewOverride(score=1, reason="On paper"))
    assert "Score set by staff: 100" in seen(work.student, work.path).text()


def test_what_staff_have_seen_is_still_withheld_from_the_student(school, homework, teacher):
    work = homework(feedback="none", hints=False)
    work.student.answer("Send answers", stress=stress(work.givens))
    teacher.open(f"/assignments/{work.id}/students/{work.exercise.student_id}")
    assert teacher.page.select(".solution-line")
    assert not seen(work.student, work.path).page.select(".solution-line, .hint-text, .feedback.good")


def test_typed_text_cannot_pass_for_a_hole(homework):
    work = homework()
    work.student.answer(stress="<?csrf_token>", polar="<?reading_address>")
    assert seen(work.student, work.path).value("answer.stress") == "<?csrf_token>"


def test_no_two_macros_that_are_fragments_share_a_name():
    templates = "".join(path.read_text("utf-8") for path in Path(fragments.__file__).parent.rglob("*.html"))
    names = set(re.findall(r"fragment\(\s*(?:\w+\.)?(\w+)", templates))
    assert len(names) > 5
    assert {name: templates.count(f"macro {name}(") for name in names} == dict.fromkeys(names, 1)


def test_texts_are_kept_up_to_their_bytes_and_the_least_recent_goes_first():
    kept, made = KeptTexts(3000), []

    def get(name, length=500):
        return kept.get(name.encode(), lambda: made.append(name) or name * length)

    assert [get(name) for name in "τστφτσ"] == [name * 500 for name in "τστφτσ"]
    assert made == list("τσφσ") and 2000 < kept.size <= 3000
    assert get("x", 5000) == "x" * 5000 and kept.size <= 3000
