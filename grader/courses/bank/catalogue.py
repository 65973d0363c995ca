"""Browsing the problems that can be set: the bank, and those written in the browser."""

import logging
import re
from collections.abc import Iterator, Mapping
from contextlib import contextmanager
from functools import lru_cache

from sqlalchemy import ColumnElement, Select, exists, select, true
from sqlalchemy.orm import Session, aliased

from grader.courses.access import STAFF, Actor
from grader.courses.bank.searching import Units, mentions, units_of
from grader.courses.refusals import Forbidden, Invalid, or_not_found
from grader.courses.schemas import View
from grader.courses.service import Service
from grader.courses.work import loading, problem_snapshots
from grader.courses.work.scoring import PartRule
from grader.courses.work.showing import posing, presenting
from grader.courses.work.showing.views import PromptView
from grader.library.bank import Bank, Problem, Variant
from grader.marking.rules import Rules
from grader.messages import message_of
from grader.problems.errors import ProblemError
from grader.render.maths import MathsError
from grader.render.part_names import part_letter
from grader.store.tables.assignments import Item, OwnProblem
from grader.store.tables.people import Enrolment

log = logging.getLogger(__name__)

_OWN_ID = re.compile(r"own-([1-9][0-9]{0,17})")


class PartSummary(View):
    id: str
    letter: str
    kind: str


class ProblemSummary(View):
    id: str
    title: str
    topic: str
    level: str
    units: Units
    """The system of its givens: SI, kilogram-force, or US customary."""
    own: bool
    """Written in the browser, by the caller or by a fellow instructor."""
    parts: tuple[PartSummary, ...]


class VariantView(ProblemSummary):
    seed: int
    statement: str
    """HTML."""
    figure: str | None
    """SVG."""
    givens: dict[str, str]
    prompts: tuple[PromptView, ...]


class ProblemPreview(VariantView):
    key: dict[str, str]
    solution: str
    """HTML."""


def list_problems(
    service: Service,
    actor: Actor,
    topic: str | None = None,
    level: str | None = None,
    units: Units | None = None,
    q: str | None = None,
    *,
    topic_names: Mapping[str, str] | None = None,
) -> list[ProblemSummary]:
    """`q` holds words to find in the title, the topic or the statement.

    One who teaches nowhere is told only of the built-in bank: the others may be meant for an exam.
    """
    locale, names = actor.locale or "en", topic_names or {}

    def words(id_: str, problem: Problem) -> str:
        topic = names.get(problem.topic, problem.topic)
        return f"{id_} {problem.title(locale)} {topic} {problem.definition.statement(locale)}"

    with service.database.reading() as db:
        if _is_staff_somewhere(db, actor):
            problems = {id_: problem for id_ in service.bank if (problem := _from_bank(service, id_))}
            for row in db.scalars(own_problems(actor)).all():
                if row.digest:
                    problems[own_id(row.id)] = problem_snapshots.problem_at(db, row.digest)
        else:
            problems = dict(Bank.builtin())
    return [
        summary(problem_id, problem, locale)
        for problem_id, problem in problems.items()
        if topic in (None, problem.topic)
        and level in (None, problem.level)
        and units in (None, units_of(problem))
        and (not q or mentions(words(problem_id, problem), q))
    ]


def preview_problem(service: Service, actor: Actor, problem_id: str, seed: int = 0) -> ProblemPreview:
    """Any variant, with its key and solution."""
    return preview(problem_id, readable_problem(service, actor, problem_id), seed, actor.locale or "en")


def problem_figure(service: Service, actor: Actor, problem_id: str) -> str | None:
    """Return only the figure, as SVG, for lists of problems."""
    return _figure(readable_problem(service, actor, problem_id), actor.locale or "en")


@lru_cache(maxsize=512)
def _figure(problem: Problem, locale: str) -> str | None:
    return variant_of(problem, 0).figure(locale) or None


def readable_problem(service: Service, actor: Actor, problem_id: str) -> Problem:
    """Find a problem for staff. One who is also a student does not get the keys to their own homework."""
    require_staff_somewhere(service, actor)
    with service.database.reading() as db:
        problem = or_not_found(find(service, db, problem_id, actor))
        if actor.role == "member" and problem_id in withheld(service, db, actor):
            raise Forbidden("assigned_to_you", "This problem is in one of your own assignments.")
        return problem


def require_staff_somewhere(service: Service, actor: Actor, roles: tuple[str, ...] = STAFF) -> None:
    with service.database.reading() as db:
        if not _is_staff_somewhere(db, actor, roles):
            raise Forbidden("teachers_only", "This is for those who teach a course.")


def _is_staff_somewhere(db: Session, actor: Actor, roles: tuple[str, ...] = STAFF) -> bool:
    teaches = exists().where(Enrolment.user_id == actor.id, Enrolment.role.in_(roles))
    return actor.role != "member" or bool(db.scalar(select(teaches)))


def find(service: Service, db: Session, problem_id: str, actor: Actor | None = None) -> Problem | None:
    """Find the problem's latest usable version. With an actor, find it only if they may see it."""
    number = own_number(problem_id)
    if number is None:
        return _from_bank(service, problem_id)
    row = db.scalar((own_problems(actor) if actor else select(OwnProblem)).where(OwnProblem.id == number))
    return problem_snapshots.problem_at(db, row.digest) if row and row.digest else None


def _from_bank(service: Service, problem_id: str) -> Problem | None:
    """One faulty file in an instructor's folder must not take the rest of the bank with it."""
    try:
        return service.bank.get(problem_id)
    except ProblemError as error:
        log.warning("A problem is left out of the bank: %s", error)
        return None


def correction(service: Service, db: Session, item: Item) -> Problem | None:
    """Return the problem's latest version, if that is not the one that was set."""
    latest = find(service, db, item.problem_id)
    return latest if latest and latest.digest != item.digest else None


def withheld(service: Service, db: Session, actor: Actor) -> set[str]:
    """List the problems, with their originals, of the caller's assignments whose solutions are not out.

    Those of a timed quiz are listed only once the caller has started it. Before that, a problem that
    went missing from practice would tell them what the quiz asks.
    """
    now = service.now()
    mine = [each for each in loading.assignments_of(db, actor) if not each.course.archived]
    mine = [each for each in mine if not each.terms.awaits_start]
    unreleased = [each.assignment.id for each in mine if each.terms.feedback(now) != "solution"]
    ids = set(db.scalars(select(Item.problem_id).where(Item.assignment_id.in_(unreleased))))
    copies = select(OwnProblem.copied_from).where(OwnProblem.id.in_(list(filter(None, map(own_number, ids)))))
    return ids | set(filter(None, db.scalars(copies)))


def own_problems(actor: Actor) -> Select[OwnProblem]:
    """Select the problems written by the caller, or by an instructor of one of the caller's courses."""
    me = aliased(Enrolment)
    fellows = (
        select(Enrolment.user_id)
        .join(me, me.course_id == Enrolment.course_id)
        .where(me.user_id == actor.id, me.role.in_(STAFF), Enrolment.role == "instructor")
    )
    shared: ColumnElement[bool] = (OwnProblem.author_id == actor.id) | OwnProblem.author_id.in_(fellows)
    return select(OwnProblem).where(true() if actor.role == "admin" else shared).order_by(OwnProblem.id)


def own_id(number: int) -> str:
    return f"own-{number}"


def own_number(problem_id: str) -> int | None:
    match = _OWN_ID.fullmatch(problem_id)
    return int(match[1]) if match else None


def summary(problem_id: str, problem: Problem, locale: str) -> ProblemSummary:
    return ProblemSummary(
        id=problem_id,
        title=problem.title(locale),
        topic=problem.topic,
        level=problem.level,
        units=units_of(problem),
        own=own_number(problem_id) is not None,
        parts=tuple(
            PartSummary(id=part.id, letter=part_letter(problem.definition, part.id), kind=part.kind)
            for part in problem.parts
        ),
    )


@lru_cache(maxsize=1024)  # practice asks for the same one at every keystroke
def variant_of(problem: Problem, seed: int) -> Variant:
    if not 0 <= seed < 2**63:
        raise Invalid("bad_seed", "A seed is a whole number of up to 18 digits.", field="seed")
    with faults_as_refusals():
        return problem.variant(seed)


@contextmanager
def faults_as_refusals(field: str | None = None) -> Iterator[None]:
    """Turn a problem's fault into a refusal: a file in an instructor's folder may never have been checked."""
    try:
        yield
    except (ProblemError, MathsError) as error:
        raise Invalid(
            "faulty_problem", "The problem has a fault: %(cause)s", field=field, cause=message_of(error)
        ) from error


def plain_rules(problem: Problem) -> list[PartRule]:
    return [PartRule(part.id, part.weight, None, None, Rules()) for part in problem.parts]


def variant_view(problem_id: str, problem: Problem, seed: int, locale: str) -> VariantView:
    variant = variant_of(problem, seed)
    return VariantView(
        **dict(summary(problem_id, problem, locale)),
        seed=seed,
        statement=variant.situation(locale),
        figure=variant.figure(locale) or None,
        givens=dict(variant.givens),
        prompts=tuple(posing.prompts(variant, plain_rules(problem), locale, hints=True)),
    )


@faults_as_refusals()
def preview(problem_id: str, problem: Problem, seed: int, locale: str) -> ProblemPreview:
    variant = variant_of(problem, seed)
    return ProblemPreview(
        **dict(variant_view(problem_id, problem, seed, locale)),
        key=presenting.key_texts(variant, plain_rules(problem), locale),
        solution=variant.solution(locale),
    )
