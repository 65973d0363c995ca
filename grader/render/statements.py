"""An author's Markdown as HTML, with a variant's givens filled in and its maths typeset."""

import re
from collections.abc import Sequence
from functools import cache, lru_cache
from html import escape
from typing import Any

from markdown_it import MarkdownIt
from markdown_it.token import Token
from mdit_py_plugins.dollarmath import dollarmath_plugin

from grader.problems.format.definition import PLACEHOLDER
from grader.problems.kinds import Part
from grader.problems.variants.instance import Instance
from grader.quantities import dimensions as dims
from grader.quantities.printing import number_latex, unit_latex
from grader.render.language import catalogue
from grader.render.maths import mathml
from grader.render.plain_text import as_text

_LATEX_SIGNS = re.compile(r"[\\{}$%&#^_~]")
_STATED = re.compile(rf"([^\[]+)=\s*{PLACEHOLDER.pattern}")
_LONGEST_KEPT = 2000

_NORMAL_STRESSES = {"axial_stress", "normal_stress", "sigma_1", "sigma_2"}


def statement(instance: Instance, locale: str) -> str:
    """The statement, followed by the sign convention if any part is signed."""
    html = block(instance.problem.statement(locale), instance, locale)
    if words := sign_convention(instance, instance.problem.signed_parts, locale):
        html += f'<p class="convention">{escape(words)}</p>\n'
    return html


def block(text: str, instance: Instance, locale: str) -> str:
    return _html(text, instance, locale, is_inline=False)


def inline(text: str, instance: Instance, locale: str) -> str:
    """A question, a hint or an option: Markdown without paragraphs."""
    return _html(text, instance, locale, is_inline=True)


def plain(text: str, instance: Instance, locale: str) -> str:
    """The same text for places that take no HTML."""
    return as_text(inline(text, instance, locale))


def sign_convention(instance: Instance, parts: Sequence[Part], locale: str) -> str:
    """What a sign means in these parts, as plain text. Empty if there are none, or no model."""
    physics = instance.problem.physics
    if not parts or physics.template is None or not physics.template.members:
        return ""
    _ = catalogue("problems", locale).gettext
    first = next(iter(physics.template.members.values()))
    formulas = [(node, part.field) for part in parts for node in part.expressions]
    asked = {call.name for node, _field in formulas for call in physics.results_in(node)}
    tension = [_("A normal stress is positive in tension.")] if asked & _NORMAL_STRESSES else []
    if tension and asked <= _NORMAL_STRESSES:
        return tension[0]
    residual = _("A residual stress is positive in the sense of the stress under the load.")
    if "residual_stress" in asked and asked <= {"residual_stress", "core_radius"}:
        return residual
    axis = _("Signs: the x axis points from {start} to {end}.")
    sentences = [axis.format(start=first.start, end=first.end)]
    if physics.template.meshes:
        sentences.append(_("It points the same way on every shaft."))
    if "torque" in asked:
        sentences.append(_("An internal torque is positive when its vector points out of the cut face."))
    if "twist" in asked:
        sentences.append(_("A segment's twist is the rotation of its right end minus that of its left end."))
    if "residual_stress" in asked:
        sentences.append(residual)
    if "reaction" in asked:
        sentences.append(_("A reaction is the torque that the support applies to the shaft."))
    angles = any(physics.dimension(node, field) == dims.ANGLE for node, field in formulas)
    if asked != {"torque"} or angles:
        sentences.append(_("Rotations and external torques are positive by the right-hand rule about x."))
    if not physics.template.skeleton.supports and "rotation" in asked:
        sentences.append(_("Rotations are measured from {node}.").format(node=first.start))
    return " ".join([*sentences, *tension])


def _html(text: str, instance: Instance, locale: str, *, is_inline: bool) -> str:
    if len(text) > _LONGEST_KEPT:
        return _rendered(_parsed.__wrapped__(text, is_inline), instance, locale)
    return _without_givens(text, is_inline) or _rendered(_parsed(text, is_inline), instance, locale)


@lru_cache(maxsize=2048)
def _without_givens(text: str, is_inline: bool) -> str | None:
    """Give the HTML if the text names no given, so that it is the same for all variants."""
    tokens = _parsed.__wrapped__(text, is_inline)
    inner = (each for token in tokens for each in (token, *(token.children or ())))
    return None if any("[[" in each.content for each in inner) else _rendered(tokens, None, "")


def _rendered(tokens: list[Token], instance: Instance | None, locale: str) -> str:
    parser, env = _markdown(), {"instance": instance, "locale": locale}
    return str(parser.renderer.render(tokens, parser.options, env))


@lru_cache(maxsize=256)
def _parsed(text: str, is_inline: bool) -> list[Token]:
    """A text is parsed before any given is filled in, so all variants share its tokens."""
    return _markdown().parseInline(text) if is_inline else _markdown().parse(text)


@cache
def _markdown() -> MarkdownIt:
    # No raw HTML and no images, so a problem can neither run a script nor call another host.
    # Links are off because [[d]](outer) would read as one; <https://…> still works.
    parser = MarkdownIt("commonmark", {"html": False}).enable("table").disable(["image", "link", "reference"])
    parser.use(dollarmath_plugin, allow_space=False, allow_labels=False, double_inline=True)
    parser.add_render_rule("text", _text)
    for kind in ("math_inline", "math_inline_double", "math_block"):
        parser.add_render_rule(kind, _maths)
    return parser


def _text(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: dict[str, Any]) -> str:
    def given(found: re.Match[str]) -> str:
        instance: Instance = env["instance"]
        if found[1] not in instance.values:
            return found[0]
        text = escape(instance.given_text(found[1], env["locale"]))
        return f'<span class="given">{text}</span>' if found[1] in instance.problem.units else text

    return PLACEHOLDER.sub(given, escape(tokens[index].content, quote=False))


def _maths(_renderer: Any, tokens: Sequence[Token], index: int, _options: Any, env: dict[str, Any]) -> str:
    instance: Instance = env["instance"]

    def given(found: re.Match[str]) -> str:
        if found[1] not in instance.values:
            return found[0]
        measure = instance.problem.units.get(found[1])
        if measure is None:
            return rf"\text{{{_LATEX_SIGNS.sub('', instance.given_text(found[1], env['locale']))}}}"
        magnitude = float(instance.values[found[1]][0]) / measure.factor
        return number_latex(magnitude, env["locale"], None) + unit_latex(measure)

    token = tokens[index]
    stated = _STATED.fullmatch(token.content) if token.type == "math_inline" else None
    if stated and stated[2] in instance.problem.units:
        # As text, the value can be searched for and copied, and a screen reader says its unit.
        value = escape(instance.given_text(stated[2], env["locale"]))
        return f'<span class="given">{mathml(stated[1].strip())} = {value}</span>'
    return mathml(PLACEHOLDER.sub(given, token.content.strip()), block=token.type != "math_inline")
