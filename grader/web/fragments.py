"""Pieces of pages that are the same for many students, rendered once.

`{{ fragment(macro, a, b, name=value) }}` gives what `macro(a, b, name=value)` does. The piece is found by the
macro, the language and the positional arguments, so the macro must use nothing else: not the visitor, the
request or the clock. Named arguments and the CSRF token are holes. They are filled in for each page, and
the macro may only print them.
"""

import re
from functools import lru_cache

from flask import current_app, g, request, session
from flask_wtf.csrf import generate_csrf
from jinja2.runtime import Macro
from markupsafe import Markup, escape
from pydantic_core import to_json

from grader.courses.work.showing.kept_texts import KeptTexts
from grader.web.forms import refused_form
from grader.web.visit import locale

KEPT = KeptTexts(16 * 1024 * 1024)

# Whatever a user or an author writes has its "<" escaped, so it cannot pass for a hole.
_HOLE = re.compile(r"<\?(\w+)>")


def fragment(macro: Macro, /, *arguments: object, **holes: object) -> Markup:
    if refused_form():  # the macro may show the refusal
        return Markup(macro(*arguments, **holes))

    def render() -> str:
        was_keeping, g.keeping = g.get("keeping"), True
        try:
            return str(macro(*arguments, **{name: Markup(f"<?{name}>") for name in holes}))
        finally:
            g.keeping = was_keeping

    content = to_json([macro.name, locale(), request.script_root, arguments])
    pieces = _HOLE.split(KEPT.get(content, render))
    pieces[1::2] = [csrf_token() if name == "csrf_token" else escape(holes[name]) for name in pieces[1::2]]
    return Markup("".join(pieces))


def csrf_token() -> str:
    if g.get("keeping"):
        return Markup("<?csrf_token>")
    secret = session.get("csrf_token")
    return _signed(current_app.secret_key, secret) if isinstance(secret, str) else str(generate_csrf())


@lru_cache(maxsize=4096)
def _signed(_key: object, _secret: str) -> str:
    """A token lasts as long as its cookie, so the session's secret is signed only once."""
    return str(generate_csrf())
