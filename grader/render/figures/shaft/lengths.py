"""The dimensions under a row: each plain bar's diameter, and below those the members' lengths."""

from collections.abc import Mapping, Sequence
from itertools import product

from grader.mechanics.members import Member
from grader.quantities.tree import Name
from grader.render.figures.content.algebra import Linear, combined, sole_name
from grader.render.figures.content.layout import ShaftRow, length_of
from grader.render.figures.content.measures import round_sizes
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import FAINT, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow, arrowhead, callout, dimension_line, radiating
from grader.render.figures.drawing.geometry import DOWN, LEFT, RIGHT, Pair
from grader.render.figures.drawing.text import Label
from grader.render.figures.sections.cross_sections import needs_section
from grader.render.figures.shaft.bodies import Body
from grader.render.figures.shaft.curved_arrows import DISTRIBUTED_DEPTH
from grader.render.figures.shaft.stations import Station

_ARROWS = 24  # the least room for a dimension line on both sides of its label


def length_label(subject: Subject, member: Member) -> Label | None:
    return subject.label(("members", member.name, "length"))


def stretches(subject: Subject, members: Sequence[Member]) -> list[tuple[str, str, Label]]:
    """Return what is dimensioned: each member, and each run whose lengths add up to a name."""
    forms = {m.name: subject.form(("members", m.name, "length")) for m in members}
    named = {sole_name(form) for form in forms.values()}
    following = {member.start: member for member in members}
    overall = []
    for first in (member for member in members if any(forms[member.name] or ())):
        last, total = first, forms[first.name]
        while total and last.end in following:
            last = following[last.end]
            total = combined((1, total), (1, forms[last.name]))
            if (name := sole_name(total)) and name not in named and (label := subject.label_of(Name(name))):
                named.add(name)
                overall.append((first.start, last.end, label))

    def is_implied(form: Linear | None) -> bool:
        return bool(overall and form and min(form.values()) < 0 and named >= form.keys())

    own = [(m.start, m.end, length_label(subject, m)) for m in members if not is_implied(forms[m.name])]
    return [*((start, end, label) for start, end, label in own if label), *overall]


def size_under(subject: Subject, member: Member) -> tuple[str, Label | None]:
    """Return what the arrow across a lone member measures, if it has one, and the label under it."""
    tag = subject.tag(member)
    if not needs_section(subject, [member]):
        for (kind, _), label in round_sizes(subject, member).items():
            return kind, label.over(tag)
    return "", tag


def least_span(
    subject: Subject, member: Member, shaft: Sequence[Member], fittings: float, *, stacked: bool
) -> float:
    """Return the fewest pixels for a member, of which the fittings at its nodes take up `fittings`.

    With `stacked`, each value may go under its symbol.
    """
    length, (kind, under) = length_label(subject, member), size_under(subject, member)
    others = (size_under(subject, each) for each in shaft if each is not member)
    if kind and all(size == (kind, under) for size in others) and member is not max(shaft, key=length_of):
        under = None  # a shaft of one size is labelled once
    place = ("members", member.name, "distributed")
    intensities = [subject.label(each, "t") for each in (place, (*place, "to"))]
    for_load = max(90, sum(label.stacked.width + 8 for label in intensities if label))
    on_one_line = (
        0 if stacked else max(length.width + 8 if length else 0, under.width + 8 + fittings if under else 0)
    )
    return max(
        on_one_line,
        length.stacked.width + _ARROWS + min(fittings, 14) if length else 0,
        (under.stacked.width + 8 if under else 30) + fittings,
        for_load + fittings if member.distributed else 0,
    )


def draw_diameters(
    canvas: Canvas, subject: Subject, bodies: Sequence[tuple[Body, Pair]], *, whole: bool
) -> None:
    """Label each body on its stretch that is clear of fittings. A `whole` row of one size has one label.

    Without an arrow across the shaft, a label would seem to be about its own segment alone, so each has it.
    """
    labels = [size_under(subject, body.member) for body, _ in bodies]
    if whole and len(set(labels)) == 1 and labels[0][0]:
        bodies, labels = [max(bodies, key=lambda each: each[1][1] - each[1][0])], labels[:1]

    def spot_under(body: Body, x: float, kind: str, label: Label) -> Spot:
        lowest = max(body.radius(x + side * label.width / 2) for side in (-1, 1))
        drop = 13.0 if kind and body.radius(x) < 9.5 else 8.0
        if body.member.distributed:
            drop = DISTRIBUTED_DEPTH + 4
        return Spot(label, x, lowest + drop + 2, down=0)

    def whole_spot(body: Body, x: float, kind: str, label: Label) -> Spot | None:
        """Find room for the label on one line: under x or nearer the middle, and if need be lower down."""
        reach = label.width / 3
        towards_middle = x + min(max(sum(body.x) / 2 - x, -reach), reach)
        for lower, at in product((0, 12), (x, towards_middle)):
            spot = Spot(label, at, spot_under(body, at, kind, label).y + lower, down=0)
            if body.x[0] + 3 < spot.box.left and spot.box.right < body.x[1] - 3 and canvas.is_free(spot.box):
                return spot
        return None

    labelled = [(*at, kind, label) for at, (kind, label) in zip(bodies, labels, strict=True) if label]
    for body, clear, kind, label in labelled:
        x = sum(clear) / 2
        r = body.radius(x)
        spot = whole_spot(body, x, kind, label) or spot_under(body, x, kind, label.stacked)
        if kind == "diameter":
            dimension_line(canvas, (x, -r), (x, r))
        elif kind:
            arrow(canvas, (x, 0), (x, r), size=min(7, r))
        if canvas.is_free(spot.box):
            canvas.stroke([(x, r), (x, spot.y - 2)] if kind else [])
            canvas.write(spot)
        else:
            callout(canvas, label.stacked, [((x, r), DOWN), *radiating((x, r))], least=8)


def draw_lengths(
    canvas: Canvas,
    subject: Subject,
    row: ShaftRow,
    stations: Mapping[str, Station],
    lowest: Mapping[str, float],
) -> None:
    """Dimension a row's lengths. Each extension line starts at `lowest`, under its node's fittings."""
    lines: dict[tuple[str, str, Label], Pair] = {}
    shortest_first = sorted(stretches(subject, row.members), key=lambda s: row.x[s[1]] - row.x[s[0]])
    for first, last, label in shortest_first:
        start, end = stations[first], stations[last]
        a = row.x[first] + (start.faces[1] if start.hub in ("gear", "link") else 0)
        b = row.x[last] + (end.faces[0] if end.hub in ("gear", "link") else 0)
        lines[first, last, label] = (a, b)
    # Labels stand in a break of their line, or else over it, or else in a break again, on two lines each.
    spare = min((b - a - label.width for (_, _, label), (a, b) in lines.items()), default=0)
    narrow, raised = spare < 4, 4 <= spare < _ARROWS
    height = max((label.stacked.height if narrow else label.height for _, _, label in lines), default=0)
    height += 5 if raised else 0
    top = canvas.bounds.bottom + 5 + (height - 2 if raised else height / 2)
    levels: list[list[Pair]] = []
    placed: list[tuple[float, float, float, Label]] = []
    depths: dict[tuple[str, float], float] = {}
    for (first, last, label), (a, b) in lines.items():
        free = (n for n, level in enumerate(levels) if all(b <= c + 1 or d <= a + 1 for c, d in level))
        number = next(free, len(levels))
        if number == len(levels):
            levels.append([])
        levels[number].append((a, b))
        y = top + number * (height + 5)
        placed.append((a, b, y, label.stacked if narrow else label))
        depths |= {end: max(y, depths.get(end, y)) for end in ((first, a), (last, b))}
    for (node, x), y in depths.items():
        canvas.stroke(*([(x, a), (x, b)] for a, b in canvas.gaps(x, 0, lowest[node] + 3, y + 5)), pen=FAINT)
    for a, b, y, label in placed:
        room = (b - a - label.width - _ARROWS) / 2
        spots = (Spot(label, (a + b) / 2 + share * room, y) for share in (0, -0.5, 0.5, -1, 1))
        canvas.fill(arrowhead((a, y), LEFT))
        canvas.fill(arrowhead((b, y), RIGHT))
        if raised and canvas.write_first_free([Spot(label, (a + b) / 2, y - 4, down=1)]):
            canvas.stroke([(a, y), (b, y)], part="length")
        elif not raised and (box := canvas.write_first_free(spots)):
            canvas.stroke([(a, y), (box.left - 1, y)], [(box.right + 1, y), (b, y)], part="length")
        else:
            canvas.stroke([(a, y), (b, y)], part="length")
            callout(canvas, label, radiating(((a + b) / 2, y)), least=10)
