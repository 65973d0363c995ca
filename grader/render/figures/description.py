"""A figure's alt text: all that the drawing shows, from the same labels, and nothing more."""

from collections.abc import Iterator, Sequence

from grader.mechanics.members import Member
from grader.render.figures.content.layout import ShaftRow, full_name
from grader.render.figures.content.measures import flat_size, round_sizes, size_place
from grader.render.figures.content.scene import Belt, Couple, DrawnDrive, Lever
from grader.render.figures.content.subject import Subject
from grader.render.figures.drawing.text import Label, words
from grader.render.figures.fittings import describe_fittings
from grader.render.figures.shaft.gears import gears_of, size_label
from grader.render.figures.shaft.machines import MACHINE_NAMES
from grader.render.figures.shapes.outlines import is_thickness
from grader.render.figures.shapes.table import record_of
from grader.render.figures.shapes.trapezoids import HEIGHT, SLOPE


def describe(subject: Subject, rows: Sequence[ShaftRow]) -> str:
    _ = subject.gettext
    model = subject.model
    if subject.scene.sections_only:
        facts = dict.fromkeys("; ".join(_section(subject, member)) for member in model.members.values())
        return " ".join(f"{each[0].upper()}{each[1:]}." for each in facts)
    start, *_between, end = next(row for row in rows if row.members).nodes
    axis = _("The x axis points to the right, from {start} to {end}.")
    if subject.scene.buried:
        axis = _("The shaft is upright, and the x axis points down, from {start} to {end}.")
    sentences = [axis.format(start=start, end=end)]
    sentences += [_member(subject, member) for member in model.members.values()]
    if solid := subject.compared:
        facts_of_solid = "; ".join(_section(solid, next(iter(solid.model.members.values()))))
        other = _("A second shaft, for comparison, is held and loaded in the same way: {facts}.")
        sentences.append(other.format(facts=facts_of_solid))
    if material := subject.common_material:
        sentences.append(_("Throughout, {material}.").format(material=material.plain))
    sentences += [
        *_parallel(subject, rows),
        *_gears(subject),
        *_supports(subject),
        *describe_fittings(subject),
    ]
    sentences += [*_surroundings(subject), *_details(subject)]
    if loads := list(_loads(subject)):
        sentences += [*loads, _("Senses follow the right-hand rule.")]
    return " ".join(sentences)


def _sizes(subject: Subject, member: Member, at_end: bool) -> Iterator[str]:
    _ = subject.gettext
    shape, record = member.section.shape, record_of(member)
    if record.diameters:
        for (kind, face), dimension in round_sizes(subject, member, at_end).items():
            yield f"{_(record.size_names[f'{face} {kind}'])} {dimension.plain}"
        return
    faces = {"outer": _("outside"), "mean": _("on the midline"), "inner": _("inside")}
    implied = [size for size in (HEIGHT, SLOPE) if size in record.size_names]
    for size in dict.fromkeys((*member.section.sizes, *implied)):
        key, owner = (size, "") if record.outline else _listed_size(size)
        if key not in record.size_names:
            continue  # a trapezoid's area
        name = _(record.size_names[key])
        if size in shape.counts:
            yield name.format(count=round(subject.value(size_place(subject, member, size))))
            continue
        face, label = flat_size(subject, member, size, at_end)
        if label:
            measured = shape.family != "solid" and not is_thickness(size)
            yield f"{name.format(name=owner)} {label.plain}" + (f" ({faces[face]})" if measured else "")


def _listed_size(size: str) -> tuple[str, str]:
    """Split a size such as `areas.I` or `walls.nose.t` into what it measures and its cell or wall."""
    kind, *rest = size.split(".")
    return (kind, ".".join(rest)) if kind == "areas" else (rest[-1], ".".join(rest[:-1]))


def _section(subject: Subject, member: Member) -> list[str]:
    _ = subject.gettext
    facts = [_(record_of(member).description)]
    if member.section.tapered:
        facts.append(_("tapering linearly"))
        for node, at_end in ((member.start, False), (member.end, True)):
            if sizes := ", ".join(_sizes(subject, member, at_end)):
                facts.append(_("at {node}, {sizes}").format(node=node, sizes=sizes))
    else:
        facts += _sizes(subject, member, False)
    for mark in subject.scene.radii.get(member.name, ()):
        pattern = _("a shaded core{size}") if mark.is_core else _("a dashed circle{size}")
        if mark.has_yielded_beyond:
            pattern = _("a plastic layer, shaded{size}")
        measure = _("depth") if mark.is_depth else _("radius")
        facts.append(pattern.format(size=f" ({measure} {mark.label.plain})" if mark.label else ""))
    return facts


def _member(subject: Subject, member: Member) -> str:
    _ = subject.gettext
    facts = _section(subject, member)
    if length := subject.label(("members", member.name, "length")):
        facts.append(f"{_('length')} {length.plain}")
    if tag := subject.tag(member):
        facts.append(tag.plain)
    name = full_name(subject.model, member, _)
    return _("Segment {name}: {facts}.").format(name=name, facts="; ".join(facts))


def _parallel(subject: Subject, rows: Sequence[ShaftRow]) -> Iterator[str]:
    _ = subject.gettext
    for outer, *inside in (nest for row in rows for nest in row.nests):
        if inside:
            concentric = _("From {start} to {end} the parts are concentric, one inside the other.")
            yield concentric.format(start=outer.start, end=outer.end)
    ends = [member.nodes for member in subject.model.members.values()]
    for start, end in dict.fromkeys(pair for pair in ends if ends.count(pair) > 1):
        joined = _("The parts between {start} and {end} are joined at both ends and turn together.")
        yield joined.format(start=start, end=end)


def _gears(subject: Subject) -> Iterator[str]:
    _ = subject.gettext
    gears = [gear for each in gears_of(subject).values() for gear in each]
    for number, gear in enumerate(gears):
        for mate in gear.mates:
            if gears.index(mate) > number:
                first, second = (each.node + _aside(size_label(subject, each)) for each in (gear, mate))
                yield _("Gear {first} meshes with gear {second}.").format(first=first, second=second)


def _supports(subject: Subject) -> Iterator[str]:
    _ = subject.gettext
    model = subject.model
    fixed = [node for node in model.held if not subject.sense(("rotations", node))]
    fixed = [node for node in fixed if node not in subject.scene.machines]
    if len(fixed) > 1:
        nodes = ", ".join(fixed[:-1])
        yield _("There are fixed supports at {nodes} and {last}.").format(nodes=nodes, last=fixed[-1])
    elif fixed:
        yield _("The shaft is fixed at {node}.").format(node=fixed[0])
    for node in model.springs:
        size = _aside(subject.label(("springs", node)))
        yield _("A torsion spring{size} holds {node}.").format(node=node, size=size)
    for node, diameter in subject.options.pins.items():
        size = _aside(subject.label_of(diameter))
        yield _("A cross pin{size} passes through {node}.").format(node=node, size=size)


def _surroundings(subject: Subject) -> Iterator[str]:
    _ = subject.gettext
    model, scene = subject.model, subject.scene
    if bearings := [node for node in model.nodes if node in scene.bearings]:
        yield _("There are bearings, which take no torque, near {nodes}.").format(nodes=", ".join(bearings))
    for node, kind in scene.machines.items():
        yield _("At {node}: {machine}.").format(node=node, machine=_(MACHINE_NAMES[kind]))
    if scene.buried:
        yield _("Below {node} the shaft is in soil.").format(node=model.members[scene.buried[0]].start)


def _details(subject: Subject) -> Iterator[str]:
    _ = subject.gettext
    for name, strain in subject.scene.strains.items():
        sheared = _("A square element on the surface of {name} is sheared through {angle}.")
        yield sheared.format(
            name=full_name(subject.model, subject.model.members[name], _), angle=strain.label.plain
        )
    for node, turn in subject.scene.turns.items():
        turned = _("An end view shows {node} turned through {angle}.")
        yield turned.format(node=node, angle=turn.label.plain)
    for node, drives in subject.scene.drives.items():
        yield from (_drive(subject, node, drive) for drive in drives)
    if factor := subject.label(("peak_factor",)):
        yield _("The loads are means, with a peak factor{size}.").format(size=_aside(factor))


def _drive(subject: Subject, node: str, drive: DrawnDrive) -> str:
    _ = subject.gettext
    if isinstance(drive, Lever):
        pattern = _("A force{force} on an arm{arm} turns {node} about {sense}.")
        labels = {"force": drive.force, "arm": drive.arm}
    elif isinstance(drive, Couple):
        pattern = _("Two opposite forces{force}, a distance{arm} apart, turn {node} about {sense}.")
        if drive.from_axis:
            pattern = _(
                "Two opposite forces{force}, each a distance{arm} from the axis, turn {node} about {sense}."
            )
        labels = {"force": drive.force, "arm": drive.distance}
    elif isinstance(drive, Belt):
        pattern = _(
            "A belt runs on pulley {node}{size}. Its tight side{tight} turns it about {sense}, against its "
            "slack side{slack}."
        )
        measure = _("diameter") if drive.by_diameter else _("radius")
        labels = {
            "tight": drive.tight,
            "slack": drive.slack,
            "size": drive.size and words(measure).over(drive.size),
        }
    else:
        pattern, labels = _("A torque{size} acts at {node}, about {sense}."), {"size": drive.torque}
    asides = {name: _aside(label) for name, label in labels.items()}
    return pattern.format(node=node, sense="+x" if drive.sense > 0 else "−x", **asides)


def _loads(subject: Subject) -> Iterator[str]:
    _ = subject.gettext

    def described(pattern: str, *place: str, **names: str) -> Iterator[str]:
        if sense := subject.sense(place):
            size = _aside(subject.label(place))
            yield pattern.format(size=size, sense="+x" if sense > 0 else "−x", **names)

    for node in subject.model.nodes:
        entering = subject.sense(("powers", node)) > 0
        power = _("Power{size} goes in at {node}.") if entering else _("Power{size} is taken off at {node}.")
        patterns = {
            "torques": _("A torque{size} acts at {node}, about {sense}."),
            "powers": power,
            "speed": _("At {node} the shaft spins{size} about {sense}."),
            "rotations": _("{node} is turned by a set angle{size} about {sense}."),
            "stops": _("{node} meets a stop once it has turned through a gap{size} about {sense}."),
        }
        for key, pattern in patterns.items():
            yield from described(pattern, key, node, node=node)
    for member in subject.model.members.values():
        here, name = ("members", member.name), full_name(subject.model, member, _)
        misfit = _("Unloaded, {name} is twisted by a misfit{size} about {sense}.")
        yield from described(misfit, *here, "misfit", name=name)
        load = (*here, "distributed")
        if (*load, "to") not in subject.slots:
            uniform = _("A uniform distributed torque{size} acts along {name}, about {sense}.")
            yield from described(uniform, *load, name=name)
            continue
        yield _("A distributed torque varies linearly along {name}.").format(name=name)
        for node, place in ((member.start, load), (member.end, (*load, "to"))):
            yield from described(_("At {node} its intensity{size} acts about {sense}."), *place, node=node)
            if not subject.sense(place):
                yield _("At {node} it is zero.").format(node=node)


def _aside(label: Label | None) -> str:
    return f" ({label.plain})" if label else ""
