"""A model's springs with their loads and sizes. They are never to scale, so measuring them tells nothing."""

from collections.abc import Iterator

from grader.quantities.tree import Binary, Name, Number
from grader.render.figures.coils.helix import PITCH, WIRE, draw_hook, draw_in_section, draw_turns
from grader.render.figures.content import algebra
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.canvas import CENTRE, FAINT, HEAVY, HIDDEN, OUTLINE, Canvas, Spot
from grader.render.figures.drawing.drafting import arrow, dimension_line, ground
from grader.render.figures.drawing.geometry import Rect
from grader.render.figures.drawing.text import FONT_SIZE, Label, Run, name_label, words

_RADIUS = 34.0
_OUTER = 58.0  # the radius of a spring that has another inside it
_HOOK = 26.0
_ARROW = 36.0
_PLATE = 5.0
_FALL = 60.0


def spring_views(subject: Subject) -> list[Canvas]:
    names = list(subject.model.coils)
    if subject.options.coils == "nested":
        return [_nested(subject, *names)]
    if subject.options.coils == "series":
        return [_in_line(subject, names)]
    return [_in_line(subject, [name]) for name in names]


def _pushes(subject: Subject, name: str) -> bool:
    return bool(subject.options.drop) or subject.sense(("coils", name, "force")) < 0


def _in_line(subject: Subject, names: list[str]) -> Canvas:
    """Springs end to end. Stretched ones hang from a ceiling, and compressed ones stand on a floor."""
    canvas, pushes, turns = Canvas(), _pushes(subject, names[0]), 5 if len(names) == 1 else 3
    y = 0.0
    for name in names:
        top = y + (_PLATE + WIRE if pushes else _HOOK)
        last = draw_turns(canvas, _RADIUS, top, turns)
        if pushes:
            _plate(canvas, _RADIUS, y)
            y = last + WIRE
        else:
            draw_hook(canvas, (-_RADIUS, top), y)
            y = last + _HOOK
            draw_hook(canvas, (_RADIUS, last), y)
        _note(canvas, subject, name, (_RADIUS + WIRE, top + 1.5 * PITCH), _RADIUS + 24, len(names) > 1)
    if len(names) == 1:
        _dimension(
            canvas, subject, names[0], y + 22 if pushes else -22, top + (turns * PITCH if pushes else 0)
        )
    _support(canvas, _RADIUS, y, pushes)
    if drop := subject.options.drop:
        _falling_weight(canvas, *map(subject.label_of, drop))
    else:
        _force(canvas, subject.label(("coils", names[0], "force"), "F"), y, pushes)
    return canvas


def _nested(subject: Subject, first: str, second: str) -> Canvas:
    """Two springs between the same plates. The wider one is drawn in section."""
    canvas, pushes = Canvas(), _pushes(subject, first)
    inner, outer = sorted((first, second), key=lambda name: subject.value(("coils", name, "radius")))
    top = _PLATE + WIRE
    bottom = draw_turns(canvas, _RADIUS - 4, top, 5) + WIRE
    draw_in_section(canvas, _OUTER, top, 5)
    _plate(canvas, _OUTER, 0 if pushes else bottom)
    _note(canvas, subject, outer, (_OUTER + WIRE, top + 1.5 * PITCH), _OUTER + 24, named=True)
    _note(canvas, subject, inner, (4 - _RADIUS - WIRE, top + 2.5 * PITCH - 2), -_OUTER - 24, named=True)
    end = bottom if pushes else bottom + _PLATE
    _support(canvas, _OUTER, end, pushes)
    _force(canvas, _whole_load(subject), end, pushes)
    return canvas


def _plate(canvas: Canvas, radius: float, top: float) -> None:
    canvas.fill(Rect(-radius - 12, top, radius + 12, top + _PLATE).corners, tint=0.3, pen=OUTLINE)


def _support(canvas: Canvas, radius: float, bottom: float, pushes: bool) -> None:
    """Draw the support at one end of what lies between 0 and `bottom`."""
    reach, face = radius + 18, bottom if pushes else 0.0
    block = Rect(-reach, face, reach, face + 10) if pushes else Rect(-reach, -10, reach, 0)
    ground(canvas, block, [(-reach, face), (reach, face)])


def _force(canvas: Canvas, force: Label | None, bottom: float, pushes: bool) -> None:
    """Draw the force at the end that has no support."""
    tail = -_ARROW - 1 if pushes else bottom + 4
    arrow(canvas, (0, tail), (0, tail + _ARROW), HEAVY, 11, part="load")
    if force:
        canvas.write(Spot(force, 9, tail + _ARROW / 2, 0))


def _falling_weight(canvas: Canvas, weight: Label | None, height: Label | None) -> None:
    """Draw a block where its fall begins, above the plate at y = 0."""
    block, x = Rect(-22, -_FALL - 28, 22, -_FALL), -_RADIUS - 6
    canvas.fill(block.corners, tint=0.3, pen=OUTLINE, part="weight")
    arrow(canvas, (0, 5 - _FALL), (0, -_FALL / 2), HIDDEN, 9)
    canvas.stroke([(block.left - 2, -_FALL), (x - 4, -_FALL)], pen=FAINT)
    dimension_line(canvas, (x, -_FALL), (x, 0))
    if weight:
        canvas.write(Spot(weight, block.right + 6, -_FALL - 14, 0))
    if height:
        canvas.write(Spot(height, x - 6, -_FALL / 2, 1))


def _dimension(canvas: Canvas, subject: Subject, name: str, y: float, reached: float) -> None:
    """Dimension the mean diameter or the mean radius, whichever the author gave, at the height `y`."""
    label, is_diameter = _width(subject, name)
    if label is None:
        return
    way, end = (1 if y > reached else -1), _RADIUS if is_diameter else 0.0
    canvas.stroke(
        [(-_RADIUS, reached), (-_RADIUS, y + 4 * way)], [(end, reached), (end, y + 4 * way)], pen=CENTRE
    )
    dimension_line(canvas, (-_RADIUS, y), (end, y))
    canvas.write(Spot(label, (end - _RADIUS) / 2, y + 6 * way, down=float(way < 0)))


def _note(
    canvas: Canvas, subject: Subject, name: str, wire: tuple[float, float], x: float, named: bool
) -> None:
    """List a spring's sizes at `x`, with a leader to its wire. One that is drawn alone has its dimension."""
    labels = [
        label.followed_by(subject.gettext("turns")) if what == "turns" else label
        for what, label in _sizes(subject, name)
        if named or what not in ("radius", "diameter")
    ]
    if title := _title(subject, name):
        labels.insert(0, title)
    if labels:
        block = Label(tuple(line for label in labels for line in label.lines))
        canvas.stroke([wire, (x, wire[1])])
        side = float(x < 0)
        canvas.write(Spot(block, x + 3 - 6 * side, wire[1] - FONT_SIZE * 0.6, side, 0))


def _title(subject: Subject, name: str) -> Label | None:
    if label := subject.options.labels.get(name):
        return words(label(subject.locale), FONT_SIZE, 16)
    if len(subject.model.coils) == 1:
        return None
    number = (Run(name),) if name.isdigit() else name_label(name).lines[0]
    return Label(((Run(subject.gettext("Spring") + " "), *number),))


def _width(subject: Subject, name: str) -> tuple[Label | None, bool]:
    """The label of the coil's size, and whether that is its mean diameter, as a radius of D/2 shows."""
    place = ("coils", name, "radius")
    match subject.slots[place].expression:
        case Binary("/", Name() as diameter, Number(value=2)):
            return subject.label_of(diameter), True
    return subject.label(place, "R"), False


def _sizes(subject: Subject, name: str) -> Iterator[tuple[str, Label]]:
    width, is_diameter = _width(subject, name)
    labels = {
        "wire": subject.label(("coils", name, "d"), "d"),
        "diameter" if is_diameter else "radius": width,
        "turns": subject.label(("coils", name, "turns"), "n"),
        "modulus": subject.label(("coils", name, "G"), "G") if subject.names_members else None,
    }
    yield from ((what, label) for what, label in labels.items() if label)


def _whole_load(subject: Subject) -> Label | None:
    """The load that nested springs share, where their forces add up to one name."""
    forms = [subject.form(("coils", name, "force")) for name in subject.model.coils]
    names = (algebra.sole_name(algebra.combined(*((sign, form) for form in forms))) for sign in (1, -1))
    name = next(filter(None, names), None)
    return subject.label_of(Name(name)) if name else None


def describe_springs(subject: Subject) -> Iterator[str]:
    _ = subject.gettext
    nouns = {
        "wire": _("wire diameter"),
        "radius": _("mean radius"),
        "diameter": _("mean diameter"),
        "turns": _("turns"),
        "modulus": _("shear modulus"),
    }
    arrangement, names = subject.options.coils, list(subject.model.coils)
    for name in names:
        title = _title(subject, name)
        facts = [_("close-coiled, of round wire")]
        facts += [f"{nouns[what]} {label.plain}" for what, label in _sizes(subject, name)]
        yield f"{title.plain if title else _('Spring')}: {'; '.join(facts)}."
        if not arrangement:
            yield _load(subject, name, subject.label(("coils", name, "force"), "F"))
    if arrangement == "series":
        yield _("The springs are joined end to end.")
        yield _load(subject, names[0], subject.label(("coils", names[0], "force"), "F"))
    elif arrangement == "nested":
        yield _("One spring stands inside the other, between the same rigid plates.")
        yield _load(subject, names[0], _whole_load(subject))


def _load(subject: Subject, name: str, force: Label | None) -> str:
    _ = subject.gettext
    if drop := subject.options.drop:
        weight, height = (f" ({label.plain})" if label else "" for label in map(subject.label_of, drop))
        pattern = _("It stands on the floor, and a weight{weight} falls onto it from a height{height}.")
        return pattern.format(weight=weight, height=height)
    pattern = _("One end is held, and an axial force{size} pulls the other.")
    if _pushes(subject, name):
        pattern = _("One end is held, and an axial force{size} pushes the other.")
    return pattern.format(size=f" ({force.plain})" if force else "")
