"""More sample courses for the pinned database, which fill the tables and columns that 0.2.0 added."""

from datetime import timedelta

from sqlalchemy import update

from grader.courses.accounts import links
from grader.courses.enrolment import classes
from grader.courses.grading import disputes
from grader.courses.practice import practising
from grader.courses.reports import final_grades
from grader.courses.submissions import checking_steps, submitting, uncounted
from grader.courses.submissions.saving import Turn
from grader.courses.work.showing.steps import TypedSteps
from grader.lms import webhooks
from grader.lms.lti import new_term
from grader.store.tables.lms import Activity, Delivery, Webhook
from tests.mail_server import mail_server
from tests.quizzes import extend, save, set_quiz, sit
from tests.school import HOUR, START, polar, refused, stress


def add_sample_term(campus):
    """Add a course that is over (assignments 3 and 4), and one under way (5 to 7)."""
    _ended_in_an_lms(campus)
    with mail_server(campus.service):  # no courier runs, so email stays in the outbox
        _under_way(campus.school)


def _under_way(school):
    school.course = school.new_course(school.teacher, title="Sample: tutored")
    school.staff("assistant")
    student, account = school.student_with_account(name="Sample E")
    school.do(links.invite, school.course, school.student(name="Sample F", email="f@example.org"))

    disputed = _checked_and_disputed(school, student, account)
    closed = _sent_after_closing(school, student)
    _running_quiz(school, student)
    weights = [{"id": disputed, "weight": 3, "droppable": False}, {"id": closed, "weight": 1}]
    rule = final_grades.NewRule.parse({"assignments": weights})
    school.do(final_grades.set_final_grade_rule, school.course, rule)
    _practised(school, account)


def _practised(school, account):
    """Make a slip in one problem and read its solution, and solve another."""

    def check(problem, answers):
        school.do(practising.check_practice, problem, 1, submitting.Answers(answers=answers), by=account)

    bank = school.service.bank
    check("bar-in-kn-and-cm", {"polar": f"{bank['bar-in-kn-and-cm'].variant(1).key['polar']} / 2"})
    school.do(practising.practice_solution, "bar-in-kn-and-cm", 1, by=account)
    check("imposed-twist", bank["imposed-twist"].variant(1).key)


def _checked_and_disputed(school, student, account):
    exercise = school.exercise(school.assign(title="Sample: disputed"), student)
    school.stress(exercise, 2, by=account)
    [step] = school.do(checking_steps.get_steps, exercise.id, "stress").steps
    typed = TypedSteps(steps={step.id: polar(exercise.givens, 0.5)})
    school.do(checking_steps.check_steps, exercise.id, "stress", typed, by=account)
    new = disputes.NewReviewRequest(part="stress", message="Só errei o J.")
    request, _ = school.do(disputes.request_review, exercise.id, new, by=account)
    school.do(disputes.reply_to_review_request, request.id, disputes.Reply(reply="De acordo.", score=0.6))
    school.do(disputes.request_review, exercise.id, new, by=account)
    return exercise.assignment_id


def _sent_after_closing(school, student):
    exercise = school.exercise(school.assign(title="Sample: closed", due_at=START - HOUR), student)
    for factor in (1, 2):
        with refused("closed"):
            school.stress(exercise, factor)
    first = min(kept.id for kept in school.do(uncounted.list_uncounted, exercise.assignment_id))
    school.do(uncounted.grant_uncounted, first, uncounted.Grant(reason="Sample"))
    return exercise.assignment_id


def _running_quiz(school, student):
    quiz = set_quiz(school, title="Sample: quiz", feedback="none")
    extend(school, quiz, student, extra_minutes=10)
    exercise = sit(school, quiz, student)
    save(school, exercise, Turn(page="sample", sequence=1), stress=stress(exercise.givens))


def _ended_in_an_lms(campus):
    school, lms = campus.school, campus.lms("canvas")
    link, _ = campus.homework(lms, title="Sample: last term", due_at=START + HOUR)
    campus.student(lms, link, name="Sample G")
    ended = school.course
    school.course = school.do(new_term.start_new_term, ended, new_term.NewTerm(shift_days=182)).id
    school.do(classes.change_course, ended, classes.CourseChanges(archived=True))
    hook = school.do(webhooks.add_webhook, school.course, webhooks.NewWebhook(url=f"{lms.address}/events"))
    # These are otherwise written by the courier, from the replies of an LMS or a receiver.
    column = {"column_maximum": 10.0, "column_follows": {"maximum": 10.0, "due": None}}
    paused = {"paused_until": START + timedelta(days=1), "disabled_at": START}
    with school.service.database.writing() as db:
        db.execute(update(Activity).filter_by(id=2).values(**column))
        db.execute(update(Delivery).filter_by(id=1).values(in_doubt=True, announced=True))
        db.execute(update(Webhook).filter_by(id=hook.id).values(**paused))
