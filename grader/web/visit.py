"""Who is visiting, in which language, and how a view calls a use case for them."""

from collections.abc import Callable, Sequence
from functools import lru_cache
from typing import Concatenate, ParamSpec, TypeVar, cast

from flask import current_app, g, request, session
from werkzeug.datastructures import LanguageAccept
from werkzeug.http import parse_accept_header

from grader.courses.access import Actor
from grader.courses.accounts import tokens
from grader.courses.accounts.tokens import SignedIn
from grader.courses.service import Service
from grader.languages import LANGUAGES, find_locale

P = ParamSpec("P")
T = TypeVar("T")

LANGUAGE_COOKIE = "grader_language"
FRAMED_COOKIE = "grader_framed"
_LONGEST_HEADER = 500


def service() -> Service:
    return cast(Service, current_app.extensions["grader"])


def identify() -> None:
    """Look the cookie's session up. Until this is called, the visitor is a stranger."""
    secret = session.get("secret")
    become(tokens.authenticate(service(), secret, "session") if secret else None)


def become(account: Actor | None) -> None:
    """Make the rest of the request this account's, or a stranger's."""
    g.visitor = account
    g.pop("locale", None)


def visitor() -> Actor | None:
    return cast(Actor | None, g.get("visitor"))


def actor() -> Actor:
    """Give the signed-in visitor. Only a view that is not `public` can rely on there being one."""
    return cast(Actor, g.visitor).speaking(locale())


def run(use_case: Callable[Concatenate[Service, Actor, P], T], *args: P.args, **kwargs: P.kwargs) -> T:
    return use_case(service(), actor(), *args, **kwargs)


def locale() -> str:
    """Choose the language: the account's, else this browser's choice, else the LMS's, else the browser's."""
    chosen: str
    try:
        chosen = g.locale  # a page asks a hundred times
    except AttributeError:
        chosen = g.locale = _chosen_locale()
    return chosen


def _chosen_locale() -> str:
    account = visitor()
    of_account = account.language if account else None
    for choice in (of_account, request.cookies.get(LANGUAGE_COOKIE), session.get("language")):
        if choice in LANGUAGES:
            return str(choice)
    return _browsers_choice(request.headers.get("Accept-Language", "")[:_LONGEST_HEADER])


@lru_cache(maxsize=256)
def _browsers_choice(header: str) -> str:
    wanted = (find_locale(tag) for tag, quality in parse_accept_header(header, LanguageAccept) if quality)
    return next(filter(None, wanted), "en")


def enter(signed_in: SignedIn) -> None:
    """Sign in with a fresh session, so that nothing planted in the cookie beforehand outlives it."""
    leave()
    session.clear()
    session["secret"] = signed_in.session
    become(signed_in.actor)
    g.framed = False


def enter_from_elsewhere(
    signed_in: SignedIn, origins: Sequence[str] = (), language: str | None = None, *, framed: bool = False
) -> None:
    """Sign in from an LMS or by a sign-in link. Pages at `origins` may frame this visit."""
    # Opening a second activity must not spoil the form that is open in another tab.
    token = session.get("csrf_token") if session.get("guest") == signed_in.actor.id else None
    enter(signed_in)
    session.update(guest=signed_in.actor.id, origins=list(origins), language=language)
    if token:
        session["csrf_token"] = token
    g.framed = framed


def came_from_elsewhere() -> bool:
    """Tell whether the visitor came from an LMS or by a link, and so has no password to sign in with."""
    return "guest" in session


def is_framed() -> bool:
    """Whether the session lives in the cookie that works inside another site's frame."""
    return bool(g.get("framed", FRAMED_COOKIE in request.cookies))


def leave() -> None:
    if secret := session.get("secret"):
        tokens.sign_out(service(), secret)
    # The page that says so has to appear in the same frame.
    for name in session.keys() - {"origins"}:
        del session[name]
    g.pop("csrf_token", None)
    become(None)


def is_https() -> bool:
    return request.is_secure or (service().settings.base_url or "").startswith("https:")
