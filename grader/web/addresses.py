"""Addresses on this site."""

import re
from collections.abc import Mapping
from functools import lru_cache
from typing import Any
from urllib.parse import quote, unquote, urlsplit

from flask import current_app, g, request, url_for
from werkzeug.routing import RequestRedirect

from grader.web.visit import service

_LOCAL = re.compile(r"/(?![/\\])[!-\[\]-~]*")


def address_of(endpoint: str, /, **values: Any) -> str:
    """The templates' `url_for`. An address that is made of ids alone is built only once."""
    for value in values.values():
        if type(value) is not int and value is not None:
            return url_for(endpoint, **values)
    return _built(request.script_root, endpoint, **values)


@lru_cache(maxsize=8192)
def _built(_root: str, endpoint: str, /, **ids: Any) -> str:
    assert not endpoint.startswith("."), "a template names the blueprint too"
    return url_for(endpoint, **ids)


def own_path(target: str | None, method: str = "GET") -> str | None:
    """Return the target if it is a path, with any query, that one of our routes serves."""
    if not target or not _LOCAL.fullmatch(target) or not target.startswith(f"{request.script_root}/"):
        return None
    path = unquote(urlsplit(target).path.removeprefix(request.script_root))
    return target if current_app.url_map.bind("").test(path, method) else None


def ids_in(target: str) -> Mapping[str, Any]:
    """Give the values in the address of one of our pages, such as `exercise_id`."""
    if not own_path(target):
        return {}
    path = unquote(urlsplit(target).path.removeprefix(request.script_root))
    try:
        return current_app.url_map.bind("").match(path, "GET")[1]
    except RequestRedirect:
        return {}


def requested() -> str:
    query = quote(request.query_string, safe="%&=+")
    return quote(request.script_root + request.path) + (f"?{query}" if query else "")


def here() -> str:
    """Give the address to come back to: this page or, if it is only the reply to a form, the one before."""
    if "own_address" in g:
        return str(g.own_address)
    if request.method == "GET" and request.url_rule and _LOCAL.fullmatch(address := requested()):
        return address
    before = re.sub("^https?://[^/]*", "", request.referrer or "")
    return own_path(requested()) or own_path(before) or url_for("home.show")


def reply_as(address: str) -> None:
    """Say that the reply to this form is the page at `address`, which `here` then gives."""
    g.own_address = address


def absolute(path: str) -> str:
    """Make a whole address, for a link that someone else gets. `path` is from the application's root."""
    return (service().settings.base_url or request.root_url).rstrip("/") + path


def is_loopback() -> bool:
    """Whether the links that are handed out would work on the server's own computer only."""
    return urlsplit(absolute("/")).hostname in ("localhost", "127.0.0.1", "::1")
