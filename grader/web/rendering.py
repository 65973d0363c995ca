"""The templates' environment, and the two ways in which a view ends."""

from collections.abc import MutableMapping
from datetime import datetime
from typing import Any

from flask import Flask, flash, redirect, render_template, session, url_for
from flask.templating import Environment
from flask.typing import ResponseReturnValue
from jinja2 import StrictUndefined

from grader.courses.enrolment import classes
from grader.courses.enrolment.classes import CourseView
from grader.languages import LANGUAGES
from grader.web import (
    addresses,
    assets,
    diagram_fields,
    drafts,
    formats,
    forms,
    fragments,
    listing,
    visit,
    words,
)


class _Templates(Environment):
    def make_globals(self, d: MutableMapping[str, Any] | None) -> MutableMapping[str, Any]:
        """Every import in a template goes through its globals, which in Jinja's own `ChainMap` is slow."""
        return {**self.globals, **(d or {})}


def init_app(app: Flask) -> None:
    app.jinja_environment = _Templates
    jinja: Any = app.jinja_env
    jinja.undefined, jinja.trim_blocks, jinja.lstrip_blocks = StrictUndefined, True, True
    jinja.add_extension("jinja2.ext.i18n")
    jinja.install_gettext_callables(
        lambda message: words.translations().gettext(message),
        lambda one, many, count: words.translations().ngettext(one, many, count),
        newstyle=True,
        pgettext=lambda context, message: words.translations().pgettext(context, message),
    )
    filters = (
        *(formats.number, formats.change, formats.percent, formats.when, formats.from_now),
        *(formats.day, formats.fixed, formats.deadline, formats.time_left, formats.time_of_day),
        *(formats.clock_field, formats.city, formats.correlation, formats.trusted),
        *(drafts.tolerance_text, listing.label, listing.unnamed, words.topic_name),
    )
    jinja.filters |= {function.__name__: function for function in filters}
    jinja.globals |= {
        "_": words.in_html,
        "absolute": addresses.absolute,
        "asset": assets.asset,
        "csrf_token": fragments.csrf_token,
        "diagram_fields": diagram_fields.diagram_fields,
        "diagram_picture": diagram_fields.diagram_picture,
        "form_named": forms.form_named,
        "fragment": fragments.fragment,
        "here": addresses.here,
        "icon_named": assets.icon,
        "is_demo": lambda: visit.service().settings.demo,
        "is_framed": visit.is_framed,
        "is_loopback": addresses.is_loopback,
        "languages": {locale: language.name for locale, language in LANGUAGES.items()},
        "likely_time_zone": lambda: LANGUAGES[visit.locale()].time_zone,
        "locale": visit.locale,
        "refused_form": forms.refused_form,
        "sends_email": lambda: visit.service().settings.mail is not None,
        "take_handout": lambda: session.pop("handout", None),
        "url_for": addresses.address_of,
        "visitor": visit.visitor,
        "words": words,
    }


def page(template: str, /, *, teaches: bool | None = None, **context: object) -> ResponseReturnValue:
    """Render a page. It gets the status of the refusal, if a form was refused on the way here."""
    refused = forms.refused_form()
    teaches = _teaches(_courses_of_a_member()) if teaches is None else teaches
    return render_template(template, teaches=teaches, **context), refused.status if refused else 200


def course_page(template: str, course_id: int, /, **context: object) -> ResponseReturnValue:
    courses = _courses_of_a_member()
    course = next((each for each in courses if each.id == course_id), None)
    course = course or visit.run(classes.get_course, course_id)
    return page(template, teaches=_teaches(courses), course=course, **context)


def done(message: str | None, endpoint: str, /, **values: Any) -> ResponseReturnValue:
    """End a form that has had its effect, by redirecting to a page that is safe to reload."""
    if message:
        flash(message)
    return redirect(url_for(endpoint, **values), 303)


def hand_out(title: str, secret: str, expires_at: datetime | None = None) -> None:
    """Have the next page show a link or a token, this once."""
    session["handout"] = {"title": title, "secret": secret, "expires_at": expires_at}


def _teaches(courses: list[CourseView]) -> bool:
    account = visit.visitor()
    return account is not None and (account.role != "member" or any(c.role != "student" for c in courses))


def _courses_of_a_member() -> list[CourseView]:
    """Only their courses tell whether a plain member teaches."""
    account = visit.visitor()
    return visit.run(classes.list_courses) if account and account.role == "member" else []
