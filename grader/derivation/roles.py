"""What a problem's own names stand for, read from the places that they fill in its model and its limits."""

from collections.abc import Iterator, Sequence
from functools import lru_cache
from typing import NamedTuple

from grader.mechanics.errors import Place
from grader.mechanics.fittings import FITTINGS
from grader.problems.format.definition import Definition
from grader.problems.format.physics import words_of
from grader.problems.kinds import without_sign
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension
from grader.quantities.tree import Binary, Call, Name, Node, Number

KINDS = {
    dims.NONE: "number",
    dims.LENGTH: "dimension",
    dims.AREA: "area",
    dims.VOLUME: "volume",
    dims.SECOND_MOMENT: "second_moment",
    dims.FORCE: "force",
    dims.TORQUE: "torque",
    dims.STRESS: "stress",
    dims.ANGLE: "angle",
    dims.POWER: "power",
    dims.SPEED: "speed",
    dims.STIFFNESS: "stiffness",
    dims.FLEXIBILITY: "flexibility",
    dims.TWIST_RATE: "twist_rate",
}
# By the model's key.
_SLOTS = {
    "length": "length",
    "G": "shear_modulus",
    "E": "young_modulus",
    "nu": "poisson_ratio",
    "misfit": "misfit",
    "axial": "axial_force",
    "bending": "bending_moment",
    "yields_at": "yield_stress",
    "distributed": "distributed_torque",
    "torques": "applied_torque",
    "powers": "applied_power",
    "speed": "speed",
    "springs": "spring_stiffness",
    "stops": "gap",
    "rotations": "rotation",
}
_OF_DRIVES = {
    "force": "lever_force",
    "arm": "lever_arm",
    "couple": "couple_force",
    "apart": "couple_distance",
    "tight": "tight_tension",
    "slack": "slack_tension",
    "radius": "pulley_radius",
    "torque": "applied_torque",
}
_OF_COILS = {
    "d": "coil_wire_diameter",
    "radius": "coil_radius",
    "turns": "coil_turns",
    "G": "coil_modulus",
    "force": "coil_force",
}
# By the name of a section's size, without the wall that it may belong to.
_SIZES = {
    "d": "diameter",
    "d_outer": "outer_diameter",
    "d_inner": "inner_diameter",
    "d_mean": "mean_diameter",
    "r": "radius",
    "t": "thickness",
    "b": "width",
    "h": "height",
    "side": "side",
    "major": "major_axis",
    "minor": "minor_axis",
    "length": "midline_length",
    "areas": "enclosed_area",
    "J": "torsion_constant",
    "k": "stiffness",
}
_RADII = {"d": "radius", "d_outer": "outer_radius", "d_inner": "inner_radius", "d_mean": "mean_radius"}
_ALLOWED = {dims.STRESS: "allowable_stress", dims.ANGLE: "allowable_twist", dims.TWIST_RATE: "allowable_rate"}
_PROPERTIES = {"G": "shear_modulus", "E": "young_modulus", "nu": "poisson_ratio", "tau_yield": "yield_stress"}
_RESULTS = {"J": "polar_moment", "area": "section_area", "torque": "internal_torque"} | {
    name: name
    for name in (
        "stiffness",
        "flexibility",
        "enclosed_area",
        "shear_modulus",
        "twist",
        "rotation",
        "reaction",
    )
}


class Role(NamedTuple):
    """The fields are those of `Meaning`."""

    what: str
    of: tuple[str, ...] = ()
    wall: str = ""
    at: str = ""
    needs_symbol: bool = False


def kind_of(dimension: Dimension) -> str:
    return KINDS.get(dimension, "quantity")


@lru_cache(maxsize=4096)
def role_of_given(problem: Definition, name: str) -> Role:
    """The role of a given, an unknown or a derived formula."""
    role, dimensions = _role(problem, name), problem.physics.dimensions
    others = (other for other in (*problem.shown, *problem.physics.unknowns) if other != name)
    is_shared = any(
        _role(problem, other) == role for other in others if dimensions.get(other) == dimensions[name]
    )
    return role._replace(needs_symbol=True) if is_shared else role


def role_of_result(problem: Definition, call: Call) -> Role | None:
    template, words = problem.physics.template, words_of(call)
    if call.name not in _RESULTS or template is None or len(words) != 1 or not words[0]:
        return None
    if words[0] in template.skeleton.coils:
        return None
    if call.name == "J" and not template.members[words[0]].shape.circular:
        return Role("torsion_constant", (words[0],))
    return Role(_RESULTS[call.name], (words[0],))


def role_of_size(
    problem: Definition, member: str, letter: str, below: Sequence[str], dimension: Dimension
) -> Role | None:
    """The role of the size of this member's section that has this symbol, if it has such a size."""
    template = problem.physics.template
    if template is None or member not in template.members or dimension != dims.LENGTH:
        return None
    outline = template.members[member]
    if outline.shape.name == "ellipse" and letter in ("a", "b"):
        return Role("semi_major_axis" if letter == "a" else "semi_minor_axis")
    symbols = dict(zip(outline.shape.sizes, outline.shape.symbols, strict=False))
    written = "_".join((letter, *below))
    for size in outline.sizes:
        # A size that is worked out on the midline is marked with an m.
        if symbols.get(size, size).replace(".", "_") in (written, written.removesuffix("_m")):
            return _of_size(size, outline.shape.name)
    return None


def _role(problem: Definition, name: str) -> Role:
    physics = problem.physics
    roles = list(_roles_in_the_model(problem, name))
    if roles:
        first = roles[0]
        same = [role for role in roles if role._replace(of=()) == first._replace(of=())]
        # The length of each of several segments is not the length of them all.
        is_unclear = len(same) < len(roles) or (first.what == "length" and len(same) > 1)
        of = tuple(dict.fromkeys(place for role in same for place in role.of))
        if len(of) > 1 and first.what in ("applied_power", "applied_torque"):
            of, is_unclear = (), True
        if first.what == "speed" and physics.template and not physics.template.meshes:
            of = ()
        wall = first.wall if all(role.wall == first.wall for role in roles) else ""
        return first._replace(of=of, wall=wall, needs_symbol=is_unclear or first.needs_symbol)
    dimension = physics.dimensions[name]
    for limit in physics.limits:
        bound = limit.condition.right if limit.condition.op[0] == "<" else limit.condition.left
        if bound == Name(name) and not limit.is_equation and dimension in _ALLOWED:
            return Role(_ALLOWED[dimension])
    if "." in name and (what := _PROPERTIES.get(name.rpartition(".")[2])):
        return Role(what)
    derived = physics.derived.get(name)
    subject = without_sign(derived.formula) if derived else None
    if isinstance(subject, Call) and (role := role_of_result(problem, subject)):
        return role
    shown_in = derived.unit if derived else problem.units.get(name)
    if shown_in and shown_in.symbol.endswith("J"):
        return Role("energy", needs_symbol=True)
    return Role(kind_of(shown_in.dimension if shown_in else dimension), needs_symbol=True)


def _roles_in_the_model(problem: Definition, name: str) -> Iterator[Role]:
    slots, given = problem.physics.slots, Name(name)
    for place, slot in slots.items():
        if without_sign(slot.expression) == given and (role := _of_place(problem, place)):
            yield role
        elif place[0] == "torques" and place[3:] == ("radius",):
            if _is_half(slot.expression, given):
                yield Role("pulley_diameter", (place[1],))
        elif place[0] == "coils" and place[2] == "radius" and _is_half(slot.expression, given):
            yield Role("coil_diameter", (place[1],))
        elif place[0] == "members" and place[2] == "section" and place[3] in _RADII:
            written = slot.expression
            # A diameter of 2d is twice another diameter, so only the name tells that 2r has a radius in it.
            if _is_twice(written, given) and name[0] in "rR":
                yield Role(_RADII[place[3]], (place[1],), needs_symbol=True)
            elif place[3] == "d_inner" and isinstance(written, Binary) and _is_twice(written.right, given):
                outer = slots.get((*place[:3], "d_outer", *place[4:]))
                if written.op == "-" and outer and outer.expression == written.left:
                    yield Role("thickness", (place[1],))


def _is_half(node: Node, given: Name) -> bool:
    match without_sign(node):
        case Binary("/", whole, Number(value=2)):
            return without_sign(whole) == given
    return False


def _is_twice(node: Node, given: Name) -> bool:
    if not isinstance(node, Binary) or node.op != "*" or node.right != given:
        return False
    return isinstance(node.left, Number) and node.left.value == 2


def _of_place(problem: Definition, place: Place) -> Role | None:
    template = problem.physics.template
    assert template is not None
    if place == ("peak_factor",):
        return Role("peak_factor")
    if place[0] == "torques" and len(place) > 2:
        return Role(_OF_DRIVES[place[3]], (place[1],))
    if place[0] == "torques" and ("peak_factor",) in template.slots:
        return Role("mean_torque", (place[1],))
    if place[0] in FITTINGS:
        several = sum(kind == place[0] for kind, _ in template.skeleton.fittings) > 1
        return Role(FITTINGS[place[0]].size(place[2]).what, (place[1],) if several else ())
    if place[0] == "gears":
        return Role("gear_radius" if int(place[1]) in template.by_radius else "teeth", (place[2],))
    if place[0] == "coils":
        return Role(_OF_COILS[place[2]], (place[1],))
    if place[0] != "members":
        return Role(_SLOTS[place[0]], (place[1],)) if place[0] in _SLOTS and len(place) == 2 else None
    member = template.members[place[1]]
    at = member.end if place[-1] == "to" else member.start if (*place, "to") in template.slots else ""
    if place[2] == "section":
        role = _of_size(place[3], member.shape.name)
    else:
        role = Role(_SLOTS[place[2]]) if place[2] in _SLOTS else None
    return role._replace(of=(place[1],), at=at) if role else None


def _of_size(size: str, shape: str) -> Role | None:
    """A size is named as in "d_outer", "t_web", "t.top", "walls.web.t" or "areas.I"."""
    base, wall = size, ""
    if size not in _SIZES:
        base, _, wall = size.replace(".", "_", 1).partition("_")
    if base in ("walls", "strips"):
        wall, _, base = wall.rpartition(".")
    if base not in _SIZES:
        return None
    if base == "b" and wall:  # the width of one of two cells
        return Role("width", needs_symbol=True)
    if shape == "stadium" and base == "b":  # the length of a straight side
        return None
    if shape in ("box", "two_cell_box") and base in ("b", "h"):
        return Role(f"midline_{_SIZES[base]}")
    return Role(_SIZES[base], wall=wall)
