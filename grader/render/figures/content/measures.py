"""Which sizes of a section are dimensioned: the ones that the author gave, where they can be told."""

import math
from collections.abc import Mapping
from typing import Literal

from grader.mechanics.errors import Place
from grader.mechanics.members import Member
from grader.quantities.tree import Name
from grader.render.figures.content.algebra import combined, sole_name
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.text import Label
from grader.render.figures.shapes.outlines import is_thickness
from grader.render.figures.shapes.table import outline_of

Face = Literal["outer", "mean", "inner"]
RoundSize = tuple[Literal["diameter", "radius", "wall"], Face]
_WALL: RoundSize = ("wall", "mean")
_OF_ROUND: Mapping[str, RoundSize] = {
    "d": ("diameter", "outer"),
    "d_outer": ("diameter", "outer"),
    "d_inner": ("diameter", "inner"),
    "d_mean": ("diameter", "mean"),
    "t": _WALL,
}
_SYMBOLS = {"d": "d", "t": "t", "d_mean": "d_m"}


def size_place(subject: Subject, member: Member, size: str, at_end: bool = False) -> Place:
    place = ("members", member.name, "section", size)
    return (*place, "to") if at_end and (*place, "to") in subject.slots else place


def round_sizes(subject: Subject, member: Member, at_end: bool = False) -> dict[RoundSize, Label]:
    """Label a round section. A bore `D - 2*t` is dimensioned by its wall t, and `2*r` by its radius."""
    if (member.name, at_end) not in subject.round_sizes:
        subject.round_sizes[member.name, at_end] = _round_sizes(subject, member, at_end)
    return dict(subject.round_sizes[member.name, at_end])


def _round_sizes(subject: Subject, member: Member, at_end: bool) -> dict[RoundSize, Label]:
    if member.section.shape.family == "given":
        return {}  # its J or its stiffness is in its tag
    places = {size: size_place(subject, member, size, at_end) for size in member.section.sizes}
    forms = {size: subject.form(place) for size, place in places.items()}
    if "d_mean" in forms:
        outer, inner = (combined((1, forms["d_mean"]), (side, forms["t"])) for side in (1, -1))
    else:
        outer, inner = forms.get("d") or forms.get("d_outer"), forms.get("d_inner")
    faces = {"outer": outer, "inner": inner, "mean": combined((0.5, outer), (0.5, inner))}
    meanings: dict[str | None, RoundSize] = {}
    face: Face
    for face in ("mean", "inner", "outer"):
        # Half of a diameter `2*d` is d, which was not meant as a radius: only the letter tells.
        if (radius := sole_name(combined((0.5, faces[face])))) and radius[0] in "rRc":
            meanings[radius] = ("radius", face)
        meanings[sole_name(faces[face])] = ("diameter", face)
    if (wall := sole_name(combined((0.5, outer), (-0.5, inner)))) and ("t" in forms or wall[0] in "te"):
        meanings.setdefault(wall, _WALL)

    direct = {sole_name(form) for form in forms.values()}
    labels: dict[RoundSize, Label | None] = {}
    for size, form in forms.items():
        names = list(form or ())
        if names and all(name in meanings for name in names) and not direct.issuperset(names):
            labels |= {meanings[name]: subject.label_of(Name(name)) for name in names}
        elif subject.value(places[size]):
            labels[_OF_ROUND[size]] = subject.label(places[size], _SYMBOLS.get(size, ""))
    return {size: label for size, label in labels.items() if label}


def flat_size(subject: Subject, member: Member, size: str, at_end: bool) -> tuple[Face, Label | None]:
    """Label one size, and name its face. A midline `B - t` shows the outer B, and `b + t` the inner b."""
    if size not in member.section.sizes:
        return "mean", _implied_size(subject, member, size)
    place = size_place(subject, member, size, at_end)
    form = subject.form(place) or {}
    if len(form) > 1 and (walls := _walls_past(member, size, at_end)):
        others = [size_place(subject, member, n, at_end) for n in member.section.sizes if is_thickness(n)]
        thicknesses = {name for other in others for name in subject.form(other) or ()}
        for given in (name for name, coefficient in form.items() if name and coefficient == 1):
            excess = float(subject.calculation.value(Name(given))[0]) - subject.value(place)
            less_walls = given not in thicknesses and thicknesses >= form.keys() - {given}
            if excess and (less_walls or math.isclose(abs(excess), walls)):
                return "outer" if excess > 0 else "inner", subject.label_of(Name(given))
    return "mean", subject.label(place, "t" if is_thickness(size) else {"r": "r"}.get(size, ""))


def _implied_size(subject: Subject, member: Member, size: str) -> Label | None:
    """Label a size that the section holds only within formulas, as a trapezoid's area holds its height."""
    drawn = outline_of(member, 0)
    assert drawn is not None
    span = next((span for span in drawn.spans if span.size == size), None)
    if span is None:
        return None
    length = abs((span.b[0] - span.a[0]) * span.side[1] - (span.b[1] - span.a[1]) * span.side[0])
    formulas = [subject.slots[size_place(subject, member, name)].expression for name in member.section.sizes]
    used = {use for formula in formulas for use in subject.physics.uses(formula)}.difference(formulas)
    for given in sorted(used, key=lambda use: use.name):
        if math.isclose(float(subject.calculation.value(given)[0]), length, rel_tol=1e-6):
            return subject.label_of(given)
    return None


def _walls_past(member: Member, size: str, at_end: bool) -> float:
    """Return how much larger a midline size is when it is measured over the walls."""
    drawn = outline_of(member, at_end)
    if drawn is None:
        return 0.0
    if drawn.radius and size == "r":
        return drawn.radius[1].t / 2
    return sum(sum(span.walls or ()) for span in drawn.spans if span.size == size)
