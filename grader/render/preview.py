"""A variant as one HTML file, for its author to open in a browser. It needs no other file."""

import base64
import re
from collections.abc import Iterable, Mapping
from html import escape
from pathlib import Path

from grader.render.language import catalogue
from grader.render.maths import with_punctuation_kept

_LAYOUT = """
:root { color-scheme: light dark; font: 16px/1.55 Inter, system-ui, sans-serif; }
body { max-width: 50rem; margin: 2rem auto; padding: 0 1rem; background: var(--surface); color: var(--text); }
hr { margin-block: 1.5rem; border: 0; border-top: 1px solid var(--line); }
.solution > .solution-part:first-child { padding-top: 0; border: 0; }
h2 { margin: 0; font-size: 1.2rem; }
th, td { padding: .25em .6em; }
.nowrap { white-space: nowrap; }
.drawing svg { max-height: none; }
.questions > li::marker { content: "(" counter(list-item, lower-alpha) ") "; }
"""
_FONT = re.compile(r'url\("([^"]+\.woff2)"\)')


def preview_page(
    title: str,
    locale: str,
    statement: str,
    figure: str,
    key: Mapping[str, str],
    solution: str,
    stylesheets: Iterable[Path],
) -> str:
    """The title and the parts' letters are text, and the rest is markup. The stylesheets are copied in."""
    _ = catalogue("paper", locale).gettext
    key_title, solution_title = _("Answer key"), _("Worked solutions")
    style = "".join(map(_with_fonts, stylesheets)) + _LAYOUT
    rows = "".join(f"<tr><th>{escape(part)}</th><td>{html}</td></tr>" for part, html in key.items())
    return with_punctuation_kept(
        f'<!doctype html><html lang="{locale}"><meta charset="utf-8"><title>{escape(title)}</title>'
        f'<meta name="viewport" content="width=device-width"><style>{style}</style>'
        f'<h1>{escape(title)}</h1><div class="statement">{statement}</div><div class="drawing">{figure}</div>'
        f"<hr><h2>{key_title}</h2><table>{rows}</table><hr><h2>{solution_title}</h2>{solution}</html>\n"
    )


def _with_fonts(stylesheet: Path) -> str:
    def embedded(font: re.Match[str]) -> str:
        data = base64.b64encode((stylesheet.parent / font[1]).read_bytes()).decode()
        return f'url("data:font/woff2;base64,{data}")'

    return _FONT.sub(embedded, stylesheet.read_text(encoding="utf-8"))
