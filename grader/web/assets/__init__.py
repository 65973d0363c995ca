"""What is sent besides the pages, and how little of it: style sheets, scripts, fonts and compression."""

from functools import lru_cache

from flask import Blueprint, Flask, Response, abort, redirect, request
from markupsafe import Markup

from grader.web.assets import compression, files

_YEAR, _HOUR = 365 * 24 * 3600, 3600

_blueprint = Blueprint("assets", "grader.web", template_folder="templates")


def init_app(app: Flask) -> None:
    app.register_blueprint(_blueprint)
    app.add_url_rule("/favicon.ico", "favicon", lambda: redirect(asset("logo.svg")))
    app.after_request(compression.compress_page)


def asset(name: str) -> str:
    """Give a static file's address, which changes whenever its content does."""
    return f"{request.script_root}/static/{name}?v={files.version(name)}"  # `url_for` is ten times slower


def icon(name: str) -> Markup:
    return _icon(asset("icons.svg"), name)


@lru_cache(maxsize=256)
def _icon(sheet: str, name: str) -> Markup:
    return Markup('<svg class="icon" aria-hidden="true"><use href="{}#{}"/></svg>').format(sheet, name)


@_blueprint.get("/static/<path:filename>")
def static(filename: str) -> Response:
    if filename not in files.names():
        abort(404)
    version = files.version(filename)
    packed = files.is_text(filename) and compression.takes_gzip()
    body = files.packed(filename) if packed else files.content(filename)
    response = Response(body, mimetype=files.media_type(filename))
    if packed:
        response.content_encoding = "gzip"
    # During an upgrade, a server may be asked for a version that it does not have.
    is_versioned = request.args.get("v") == version
    lifetime = f"{_YEAR}, immutable" if is_versioned else 0 if "v" in request.args else _HOUR
    response.headers["Cache-Control"] = f"public, max-age={lifetime}"
    response.headers["Vary"] = "Accept-Encoding"
    response.set_etag(version, weak=True)
    response.make_conditional(request)
    return response
