"""The pages. A view parses a form, calls a use case and shows the result; it decides nothing."""

from flask import Flask

from grader.web import assets, guards, rendering, turns
from grader.web.interruptions import show_error
from grader.web.views import BLUEPRINTS

__all__ = ["init_app", "show_error"]


def init_app(app: Flask) -> None:
    assets.init_app(app)
    rendering.init_app(app)
    guards.init_app(app, BLUEPRINTS)
    turns.init_app(app)  # after the guards, so that a stranger takes no turn
    for blueprint in BLUEPRINTS:
        app.register_blueprint(blueprint)
