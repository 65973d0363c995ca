"""Numbers and times as the visitor writes them, and the core's HTML made fit for the page."""

import re
from datetime import date, datetime
from decimal import ROUND_HALF_UP, Decimal
from functools import lru_cache
from zoneinfo import ZoneInfo

from babel import dates
from markupsafe import Markup

from grader.courses.work.policy import last_moment
from grader.languages import LANGUAGES
from grader.render.maths import with_punctuation_kept
from grader.web.visit import locale, service
from grader.web.words import _

_LONGEST_KEPT = 2000
_STYLE_IN_MATHS = re.compile(r'(<m[a-z]+\b[^<>]*?\s)style="')


def number(value: float, decimals: int = 2) -> str:
    """Write a number, rounding halves up. It is never grouped: that mark is another language's decimal."""
    rounded = Decimal(f"{value:.12f}").quantize(Decimal(10) ** -decimals, ROUND_HALF_UP)
    return LANGUAGES[locale()].decimal(f"{rounded.normalize() + 0:f}")


def correlation(value: float) -> str:
    """Write a correlation, always with two decimals so that a column of them lines up."""
    text = f"{round(value, 2) + 0:.2f}".replace("-", "−")
    return LANGUAGES[locale()].decimal(text)


def change(value: float) -> str:
    text = number(abs(value))
    return text if text == "0" else f"{'+' if value > 0 else '−'}{text}"


def percent(share: float, decimals: int = 1) -> str:
    return f"{number(100 * share, decimals)}\u00a0%"


def when(moment: datetime, time_zone: str, seconds: bool = False) -> Markup:
    """Write a moment on the course's clock, with the year unless it is this one."""
    local = moment.astimezone(ZoneInfo(time_zone))
    day = LANGUAGES[locale()].day_pattern
    if local.year != service().now().astimezone(local.tzinfo).year:
        day += LANGUAGES[locale()].year_pattern
    clock = "HH:mm:ss" if seconds else "HH:mm"
    return _time(local.isoformat(timespec="seconds"), f"{day}, {clock}", _babel_locale())


@lru_cache(maxsize=1024)
def _time(moment: str, pattern: str, language: str) -> Markup:
    text = dates.format_datetime(datetime.fromisoformat(moment), pattern, locale=language)
    return Markup('<time datetime="{}">{}</time>').format(moment, text)


def day(value: date) -> str:
    language = LANGUAGES[locale()]
    return dates.format_date(value, language.day_pattern + language.year_pattern, locale=_babel_locale())


def fixed(value: float, decimals: int) -> str:
    """Write a number that is already rounded, with all its decimals so that a column of them lines up."""
    return LANGUAGES[locale()].decimal(f"{value:.{decimals}f}")


def deadline(moment: datetime, time_zone: str) -> Markup:
    """A deadline shows its seconds if it has any, because it does not then last until the minute ends."""
    return when(moment, time_zone, seconds=moment.second > 0)


def time_of_day(moment: datetime, time_zone: str) -> Markup:
    """Write the end of a quiz to the second, with its date only if that is not today."""
    local = moment.astimezone(ZoneInfo(time_zone))
    if local.date() != service().now().astimezone(local.tzinfo).date():
        return when(moment, time_zone, seconds=True)
    return Markup('<time datetime="{}">{}</time>').format(
        local.isoformat(timespec="seconds"), f"{local:%H:%M:%S}"
    )


def time_left(due_at: datetime) -> Markup:
    """The page's script counts down from these seconds, so a device's wrong clock does no harm."""
    end = last_moment(due_at)
    return Markup('<span data-seconds-left="{:.0f}" data-over="{}">{}</span>').format(
        (end - service().now()).total_seconds(), _("the time is up"), from_now(end)
    )


def from_now(moment: datetime) -> str:
    seconds = int((moment - service().now()).total_seconds())
    # Two hours away it is told in hours or more, so whole minutes will do, and they are soon asked for again.
    return _relative(seconds if abs(seconds) < 7200 else seconds // 60 * 60, _babel_locale())


@lru_cache(maxsize=256)
def _relative(seconds: int, language: str) -> str:
    return dates.format_timedelta(seconds, threshold=1.5, add_direction=True, locale=language)


def clock_field(moment: datetime | None, time_zone: str) -> str:
    """Write a moment as the value of a datetime-local field."""
    return moment.astimezone(ZoneInfo(time_zone)).strftime("%Y-%m-%dT%H:%M") if moment else ""


def city(time_zone: str) -> str:
    if "/" not in time_zone or time_zone.startswith("Etc/"):
        return time_zone
    return dates.get_timezone_location(ZoneInfo(time_zone), locale=_babel_locale(), return_city=True)


def trusted(html: str) -> Markup:
    """Mark as safe a text that a use case documents as HTML or SVG.

    The content security policy forbids the style attributes that align MathML tables. They are renamed,
    and content.css honours them by selector.
    """
    return _fit_and_kept(html) if len(html) <= _LONGEST_KEPT else _fit(html)


def _fit(html: str) -> Markup:
    if 'style="' in html and "<m" in html:
        html = _STYLE_IN_MATHS.sub(r'\1data-style="', html)
    return Markup(with_punctuation_kept(html))


_fit_and_kept = lru_cache(maxsize=1024)(
    _fit
)  # hints, steps and most questions are the same for a whole class


def _babel_locale() -> str:
    return locale().replace("-", "_")
