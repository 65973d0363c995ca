"""The pages' own words in the visitor's language, and the names of the service's codes."""

from functools import lru_cache
from gettext import NullTranslations
from pathlib import Path

from markupsafe import Markup, escape

from grader.courses.bank.searching import Units
from grader.render.language import catalogue
from grader.web.visit import locale

FOLDER = Path(__file__).parent / "locale"


def translations() -> NullTranslations:
    return catalogue("pages", locale(), FOLDER)


def _(message: str, /, **params: object) -> str:
    return translations().gettext(message) % params


def in_html(message: str, /, **params: object) -> Markup:
    """The templates' `_`. It does what Jinja's own does, in a fifth of the time."""
    words = _translated(message, locale())
    if "%" not in words:
        return words
    return Markup(str(words) % {name: escape(value) for name, value in params.items()})


@lru_cache(maxsize=4096)
def _translated(message: str, language: str) -> Markup:
    return Markup(catalogue("pages", language, FOLDER).gettext(message))


def topic_names() -> dict[str, str]:
    """Name the topics, in the order in which they are taught."""
    return {
        "basics": _("Shear basics"),
        "solid": _("Solid shafts"),
        "hollow": _("Hollow shafts"),
        "nonuniform": _("Non-uniform torsion"),
        "diagrams": _("Torque diagrams"),
        "design": _("Sizing shafts"),
        "power": _("Power transmission"),
        "gears": _("Geared shafts"),
        "indeterminate": _("Statically indeterminate shafts"),
        "energy": _("Strain energy"),
        "thin-walled": _("Thin-walled sections"),
        "couplings": _("Keys and couplings"),
        "fillets": _("Stress concentration"),
        "combined": _("Principal stresses and combined loads"),
        "noncircular": _("Non-circular sections"),
        "concepts": _("Conceptual questions"),
        "multiple-choice": _("Multiple choice"),
        "springs": _("Helical springs"),
        "plasticity": _("Shafts past yield"),
        "other": _("Other problems"),
    }


def topic_name(topic: str) -> str:
    """An instructor's own topic is shown as it was written."""
    return topic_names().get(topic, topic)


def in_teaching_order(topics: set[str]) -> list[str]:
    known = [topic for topic in topic_names() if topic in topics]
    return known + sorted(topics.difference(known))


def level_names() -> dict[str, str]:
    return {"introductory": _("Introductory"), "intermediate": _("Intermediate"), "advanced": _("Advanced")}


def unit_system_names() -> dict[Units, str]:
    return {"si": _("SI"), "kgf": _("Kilogram-force"), "us": _("US customary")}


def role_names() -> dict[str, str]:
    return {"instructor": _("Instructor"), "assistant": _("Assistant"), "student": _("Student")}


def site_role_names() -> dict[str, str]:
    return {"member": _("Member"), "instructor": _("Instructor"), "admin": _("Administrator")}


def feedback_names() -> dict[str, str]:
    return {
        "none": _("Nothing"),
        "verdict": _("Right or wrong"),
        "diagnosis": _("Right or wrong, and the likely slip"),
        "solution": _("Everything, with the worked solution"),
    }


def cause_names() -> dict[str, str]:
    return {
        "submission": _("Answer"),
        "override": _("Score set by hand"),
        "regrade": _("Regrade"),
        "extension": _("Extension"),
        "points": _("Points changed"),
        "merge": _("Records merged"),
    }
