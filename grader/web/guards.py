"""What stands before and after every page: sign-in, the CSRF token, the cookie's flags and the headers."""

from collections.abc import Callable, Iterable
from typing import TypeVar

from flask import Blueprint, Flask, Request, Response, current_app, redirect, request, session, url_for
from flask.sessions import SecureCookieSession, SecureCookieSessionInterface, SessionMixin
from flask.typing import ResponseReturnValue
from flask_wtf.csrf import validate_csrf
from wtforms import ValidationError

from grader.courses.access import Actor
from grader.courses.accounts import sign_in_links
from grader.web import interruptions, visit

ViewFunction = TypeVar("ViewFunction", bound=Callable[..., ResponseReturnValue])

# Pico draws the marks of tick boxes and menus with data: images.
_CONTENT_POLICY = (
    "default-src 'none'; script-src 'self'; style-src 'self'; img-src 'self' data:; font-src 'self'; "
    "connect-src 'self'; form-action {forms}; base-uri 'none'; frame-ancestors {framers}"
)

_PUBLIC: set[object] = set()
_FROM_OTHER_SITES: set[object] = set()


def public(view: ViewFunction) -> ViewFunction:
    """Let strangers reach a view. All the others need a sign-in."""
    _PUBLIC.add(view)
    return view


def from_other_sites(view: ViewFunction) -> ViewFunction:
    """Mark a view that an LMS posts to. It has no CSRF token, so its visitor is always a stranger."""
    _FROM_OTHER_SITES.add(view)
    return view


def content_policy(*, forms: str = "'self'", framers: str | None = None) -> str:
    """Write the Content-Security-Policy. By default only the LMS that launched the visit may frame it."""
    framers = framers or " ".join(session.get("origins", ())) or "'none'"
    return _CONTENT_POLICY.format(forms=forms, framers=framers)


class _Cookies(SecureCookieSessionInterface):
    """A frame's cookie has a name of its own, since a browser may send it along with the ordinary one."""

    def get_cookie_name(self, app: Flask) -> str:
        return visit.FRAMED_COOKIE if visit.is_framed() else super().get_cookie_name(app)

    def get_cookie_secure(self, app: Flask) -> bool:
        return visit.is_framed() or visit.is_https()

    def get_cookie_samesite(self, app: Flask) -> str:
        return "None" if visit.is_framed() else "Lax"

    def get_cookie_partitioned(self, app: Flask) -> bool:
        return visit.is_framed()

    def open_session(self, app: Flask, request: Request) -> SecureCookieSession | None:
        """A program's request brings no cookie, and need not pay for reading one."""
        has_cookies = "HTTP_COOKIE" in request.environ
        return super().open_session(app, request) if has_cookies else self.session_class()

    def save_session(self, app: Flask, session: SessionMixin, response: Response) -> None:
        if visit.FRAMED_COOKIE in request.cookies and not visit.is_framed():
            response.delete_cookie(visit.FRAMED_COOKIE, secure=True, samesite="None", partitioned=True)
        super().save_session(app, session, response)


def init_app(app: Flask, blueprints: Iterable[Blueprint]) -> None:
    app.session_interface = _Cookies()
    # A token lasts as long as its cookie: an exercise may lie open all night.
    app.config.update(SESSION_COOKIE_NAME="grader_session", WTF_CSRF_TIME_LIMIT=None)
    guarded = {blueprint.name for blueprint in blueprints}
    app.before_request(lambda: _admit() if request.blueprint in guarded else None)
    app.after_request(_add_headers)


def _admit() -> ResponseReturnValue | None:
    view = current_app.view_functions[request.endpoint or ""]
    if view in _FROM_OTHER_SITES:
        visit.become(None)
        return None
    visit.identify()
    account = visit.visitor()
    if account is None and view not in _PUBLIC:
        return interruptions.ask_to_sign_in()
    if account and account.only_assignment and not _is_within_the_assignment(account):
        if view not in _PUBLIC:
            return _turn_back(account)
        visit.become(None)
    if request.method == "POST" and not _has_token():
        return interruptions.refuse_stale_form()
    return None


def _is_within_the_assignment(account: Actor) -> bool:
    """Tell whether a sign-in link opens this page. Only those named here are open, so a new one is closed."""
    named = request.view_args or {}
    if request.blueprint not in ("exercise", "quiz"):
        return False
    if "exercise_id" in named:
        return sign_in_links.covers_exercise(visit.service(), account, named["exercise_id"])
    if request.endpoint == "quiz.start":
        return bool(named["assignment_id"] == account.only_assignment)
    return named == {"assignment_id": account.only_assignment}


def _turn_back(account: Actor) -> ResponseReturnValue:
    if request.endpoint in ("home.show", "courses.show"):
        return redirect(url_for("exercise.worksheet", assignment_id=account.only_assignment))
    raise sign_in_links.beyond_the_link()


def _has_token() -> bool:
    try:
        validate_csrf(request.form.get("csrf_token"))
    except ValidationError:
        return False
    return True


def _add_headers(response: Response) -> Response:
    if response.mimetype in ("text/html", "image/svg+xml"):
        # A file that read the session would be fetched again whenever the cookie changed.
        framers = "'none'" if request.blueprint == "assets" else None
        response.headers.setdefault("Content-Security-Policy", content_policy(framers=framers))
        # Reset and invitation links hold their secret in the path.
        response.headers.setdefault("Referrer-Policy", "same-origin")
        response.headers.setdefault("Cache-Control", "no-store")
    return response
