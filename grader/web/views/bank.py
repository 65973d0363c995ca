"""Browsing the bank, and previewing any variant with its key and solution."""

import secrets
from collections.abc import Iterable

from flask import Blueprint, Response, redirect, render_template, request
from flask.typing import ResponseReturnValue

from grader.courses.assignments import editing
from grader.courses.bank import catalogue
from grader.courses.bank.catalogue import ProblemSummary
from grader.courses.enrolment import classes
from grader.web.assets import asset
from grader.web.forms import Form
from grader.web.rendering import page
from grader.web.visit import actor, run
from grader.web.words import in_teaching_order, level_names, topic_names, unit_system_names

pages = Blueprint("bank", __name__, url_prefix="/bank")


def by_topic(problems: Iterable[ProblemSummary]) -> dict[str, list[ProblemSummary]]:
    """Group the problems by topic in teaching order, with the easiest first in each."""
    rank = {level: index for index, level in enumerate(level_names())}
    ordered = sorted(problems, key=lambda problem: (rank.get(problem.level, 0), problem.title))
    topics = in_teaching_order({problem.topic for problem in ordered})
    return {topic: [problem for problem in ordered if problem.topic == topic] for topic in topics}


def search_asked() -> dict[str, str]:
    return {name: request.values.get(name, "").strip() for name in ("q", "topic", "level", "units")}


def found_by(search: dict[str, str]) -> dict[str, list[ProblemSummary]]:
    units = next((system for system in unit_system_names() if system == search["units"]), None)
    topic, level = search["topic"] or None, search["level"] or None
    return by_topic(run(catalogue.list_problems, topic, level, units, search["q"], topic_names=topic_names()))


def seed_in(form: Form) -> int:
    """Read the form's seed. Anything unreadable becomes -1, which the use case refuses in its own words."""
    text = form.optional("seed") or "0"
    return int(text) if text.isascii() and text.isdigit() and len(text) <= 19 else -1


@pages.get("")
def show_all() -> ResponseReturnValue:
    run(catalogue.require_staff_somewhere)
    search, topics = search_asked(), list(by_topic(run(catalogue.list_problems)))
    return page("bank/problems.html", search=search, topics=topics, shown=found_by(search), writes=_writes())


@pages.get("/<problem_id>")
def show(problem_id: str) -> ResponseReturnValue:
    variant = None
    with Form("seed", request.args) as form:
        variant = run(catalogue.preview_problem, problem_id, seed_in(form))
    variant = variant or run(catalogue.preview_problem, problem_id)
    # The newest, since courses pile up term after term, and an administrator has everyone's.
    newest = reversed([course for course in taught_courses() if not course.archived][-6:])
    homes = [(course, run(editing.list_assignments, course.id)) for course in newest]
    another = secrets.randbelow(10**6)
    return page("bank/problem.html", variant=variant, another=another, homes=homes, writes=_writes())


@pages.get("/<problem_id>/glance")
def summary(problem_id: str) -> ResponseReturnValue:
    """Show one variant's statement, questions and key, as a fragment for the picker."""
    return render_template("bank/summary.html", variant=run(catalogue.preview_problem, problem_id))


@pages.get("/<problem_id>/figure.svg")
def figure(problem_id: str) -> ResponseReturnValue:
    svg = run(catalogue.problem_figure, problem_id)
    if svg is None:
        return redirect(asset("no-figure.svg"))
    return Response(svg, mimetype="image/svg+xml", headers={"Cache-Control": "private, max-age=300"})


def taught_courses() -> list[classes.CourseView]:
    return [course for course in run(classes.list_courses) if course.role == "instructor"]


def _writes() -> bool:
    """Tell whether the visitor may write problems. Assistants only browse the bank."""
    return actor().role != "member" or bool(taught_courses())
