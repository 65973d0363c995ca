"""What a quantity is, as a record with no words in it. `render.tutor.names` words it."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from functools import lru_cache
from typing import Any

from grader.derivation.expressions.formulas import ZERO, Constant, Letter, Operation, Quantity
from grader.derivation.expressions.symbols import (
    Altered,
    Chosen,
    Given,
    LimitTag,
    PlaceTag,
    Subscripted,
    Symbol,
    Textbook,
)
from grader.derivation.roles import Role, kind_of, role_of_given, role_of_result, role_of_size
from grader.derivation.surface_meanings import surface_role
from grader.derivation.working.authors_symbols import formula_symbols
from grader.derivation.working.steps import Stage
from grader.derivation.working.workspace import Workspace
from grader.quantities import dimensions as dims
from grader.quantities.tree import Call, Name

# By a textbook symbol's letter and its dimension: what it is when it belongs to a member, or to no place.
_OF_MEMBERS = {
    ("T", dims.TORQUE): "internal_torque",
    ("U", dims.ENERGY): "energy",
    ("U*", dims.ENERGY): "complementary_energy",
    ("u", dims.STRESS): "energy_density",
    ("τ", dims.STRESS): "shear_stress",
    ("G", dims.STRESS): "shear_modulus",
    ("E", dims.STRESS): "young_modulus",
    ("ν", dims.NONE): "poisson_ratio",
    ("γ", dims.ANGLE): "shear_strain",
    ("φ", dims.ANGLE): "twist",
    ("β", dims.ANGLE): "misfit",
    ("θ", dims.TWIST_RATE): "twist_rate",
    ("J", dims.SECOND_MOMENT): "polar_moment",
    ("k", dims.STIFFNESS): "stiffness",
    ("f", dims.FLEXIBILITY): "flexibility",
    ("q", dims.SHEAR_FLOW): "shear_flow",
    ("q̄", dims.AREA): "unit_flow",
    ("η", dims.NONE): "flow_ratio",
    ("A", dims.AREA): "section_area",
    ("V", dims.VOLUME): "material_volume",
    ("L", dims.LENGTH): "length",
    ("x", dims.LENGTH): "position",
    ("P", dims.POWER): "transmitted_power",
    ("F", dims.FORCE): "tooth_force",
    ("t", dims.TORQUE_PER_LENGTH): "distributed_torque",
    ("m", dims.TORQUE_PER_LENGTH): "distributed_torque",
    ("S", dims.NONE): "length_over_thickness",
    ("c", dims.NONE): "coefficient",
    ("c", dims.LENGTH): "outer_radius",
    ("ρ", dims.LENGTH): "radius",
}
_OF_NODES = {
    ("φ", dims.ANGLE): "rotation",
    ("δ", dims.ANGLE): "gap",
    ("ω", dims.SPEED): "angular_speed",
    ("P", dims.POWER): "applied_power",
    ("F", dims.FORCE): "tooth_force",
    ("k", dims.STIFFNESS): "spring_stiffness",
    ("U", dims.ENERGY): "spring_energy",
    ("r", dims.LENGTH): "gear_radius",
    ("N", dims.NONE): "teeth",
}
# By the letter of a spring's symbol, with the subscript that tells its stresses apart.
_OF_COILS = {
    **{"d": "coil_wire_diameter", "R": "coil_radius", "n": "coil_turns", "G": "coil_modulus"},
    **{"F": "coil_force", "T": "coil_torque", "J": "coil_polar_moment", "L": "coil_wire_length"},
    **{"C": "coil_index", "K": "coil_wahl_factor", "φ": "coil_twist", "δ": "coil_deflection"},
    **{"τ": "coil_stress", "τV": "coil_direct_stress", "τW": "coil_wahl_stress"},
    **{"k": "coil_rate", "U": "coil_energy"},
}
# What a subscript that is not a place makes of a symbol.
_MARKED = {
    ("internal_torque", "max"): "largest_torque",
    ("applied_torque", "mean"): "mean_torque",
    ("applied_torque", "peak"): "peak_torque",
    ("internal_torque", "0"): "released_torque",
    ("applied_torque", "res"): "resultant",
    ("shear_stress", "max"): "largest_stress",
    ("shear_strain", "max"): "largest_strain",
    ("energy_density", "max"): "energy_density",
    ("twist", "t"): "distributed_twist",
    ("section_area", "m"): "enclosed_area",
    ("length", "m"): "midline_length",
    ("stiffness", "eq"): "equivalent_stiffness",
    ("flexibility", "eq"): "equivalent_flexibility",
    ("outer_radius", "i"): "inner_radius",
    ("radius", "yield"): "core_radius",
    ("shear_stress", "yield"): "yield_stress",
    ("shear_stress", "el"): "unloading_stress",
    ("shear_stress", "res"): "residual_stress",
    ("internal_torque", "yield"): "yield_torque",
    ("internal_torque", "pl"): "plastic_torque",
    ("internal_torque", "ep"): "elastoplastic_torque",
    ("twist", "yield"): "yield_twist",
    ("twist", "el"): "springback",
    ("twist", "perm"): "permanent_twist",
}


@dataclass(frozen=True)
class Meaning:
    """What a quantity is. It holds no value, and can be stored as JSON and worded later."""

    what: str  # such as "diameter"; where no more is known, a kind of quantity, such as "stress"
    of: tuple[str, ...] = ()  # its members or nodes; none if it is the same in every member
    wall: str = ""  # the wall or the cell of a thin-walled section
    at: str = ""  # the node at whose end of the member it is taken
    limit: str = ""  # the one limit of a design under which it is found
    parameter: str = ""  # the author's name for it, if it is a given, an unknown or a derived formula
    symbol: str = ""  # as plain text, such as "T_AB"
    needs_symbol: bool = False  # the fields above do not tell it from every other quantity
    limit_in: str = ""  # the one member in which that limit is applied

    def __hash__(self) -> int:
        return hash((self.what, self.symbol))  # the search for a cause hashes thousands

    def to_json(self) -> dict[str, Any]:
        return {name: list(each) if name == "of" else each for name, each in asdict(self).items() if each}

    @classmethod
    def from_json(cls, stored: Mapping[str, Any]) -> "Meaning":
        return cls(**{**stored, "of": tuple(stored.get("of", ()))})


def meaning(quantity: Quantity, work: Workspace) -> Meaning:
    """What the quantity is in its problem. Any workspace of the derivation will do, and none is changed."""
    found = _of_symbol(quantity.symbol, quantity, work)
    if found is None:
        found = Meaning(kind_of(quantity.unit.dimension), needs_symbol=bool(quantity.symbol))
    template = work.problem.physics.template
    is_of_all = bool(template and set(found.of) == {*template.members, *template.skeleton.coils})
    return _with_symbol(found, symbol_text(quantity.symbol), is_of_all)


@lru_cache(maxsize=4096)
def _with_symbol(found: Meaning, symbol: str, is_of_all: bool) -> Meaning:
    """Variants share these objects, which makes them quick to look up and to compare."""
    return replace(found, symbol=symbol, of=() if is_of_all else found.of)


def symbol_text(item: object) -> str:
    """A symbol as plain text that is the same in every language, such as "T_AB(L/2)"."""
    match item:
        case str():
            return item
        case Given() | Chosen():
            return item.name
        case Textbook():
            below = ",".join(map(symbol_text, item.below))
            place = f"({symbol_text(item.at)})" if item.at else ""
            return item.letter + (f"_{below}" if below else "") + place
        case Subscripted():
            base = symbol_text(item.symbol)
            return base + ("," if "_" in base else "_") + symbol_text(item.below)
        case Altered() if item.into in ("angular speed", "unknown speed"):
            return "ω"
        case Altered() | Letter() | Quantity():
            return symbol_text(item.symbol)
        case LimitTag():
            return item.limit
        case PlaceTag():
            return symbol_text(item.limited).partition("_")[2] or str(item.number)
        case tuple():
            return "".join(item)
        case Constant():
            return str(item.value)
        case Operation() if item.name in ("/", "slash", "*"):
            sums = ((arg, getattr(arg, "name", "") == "+") for arg in item.args)
            args = (f"({symbol_text(arg)})" if is_sum else symbol_text(arg) for arg, is_sum in sums)
            return ("·" if item.name == "*" else "/").join(args)
        case Operation() if item.name == "+":
            return "+".join(map(symbol_text, item.args)).replace("+−", "−")
        case Operation() if item.name == "neg":
            return "−" + symbol_text(item.args[0])
    return "…"


def _of_symbol(symbol: Symbol, quantity: Quantity, work: Workspace) -> Meaning | None:
    match symbol:
        case Given():
            return _of_role(role_of_given(work.problem, symbol.name), symbol.name)
        case Chosen():
            node = dict(formula_symbols(work.problem)).get(symbol.name)
            if isinstance(node, Name):
                return _of_role(role_of_given(work.problem, node.name), node.name)
            role = role_of_result(work.problem, node) if isinstance(node, Call) else None
            return _of_role(role) if role else None
        case Altered() if symbol.into in ("angular speed", "unknown speed"):
            inner = _of_symbol(symbol.symbol, quantity, work)
            return Meaning("angular_speed", inner.of if inner else ())
        case Altered() if symbol.into != "rate":
            return _of_symbol(symbol.symbol, quantity, work)
        case Subscripted():
            inner = _of_symbol(symbol.symbol, quantity, work)
            if inner and isinstance(symbol.below, LimitTag):
                return replace(inner, limit=symbol.below.limit)
            member = _limited_member(symbol.below, work) if inner and inner.limit else ""
            return inner and replace(inner, needs_symbol=True, parameter="", limit_in=member)
        case Textbook() if work.problem.physics.template:
            return _of_textbook(symbol, quantity, work)
        case "U*":
            return Meaning("complementary_energy")
    return None


def _limited_member(tag: object, work: Workspace) -> str:
    template, place = work.problem.physics.template, symbol_text(tag)
    return place if isinstance(tag, PlaceTag) and template and place in template.members else ""


@lru_cache(maxsize=4096)
def _of_role(role: Role, parameter: str = "") -> Meaning:
    return Meaning(role.what, role.of, role.wall, role.at, "", parameter, "", role.needs_symbol)


def _of_textbook(symbol: Textbook, quantity: Quantity, work: Workspace) -> Meaning | None:
    model, dimension = work.template.skeleton, quantity.unit.dimension
    if role := surface_role(symbol, dimension, model):
        return _of_role(role)
    record = work.graph.records.get(quantity)
    stage = record.reason.stage if record else Stage.DATA
    words = [word for each in symbol.below for word in (each if isinstance(each, tuple) else [each])]
    names = [word for word in words if isinstance(word, str)]
    if (coil := symbol.owner or "".join(names[-1:])) in model.coils:
        mark = "".join(names if symbol.owner else names[:-1])
        return Meaning(_OF_COILS.get(symbol.letter + mark) or _OF_COILS[symbol.letter], (coil,))
    if not model.members:
        return None
    member = next((name for name in reversed(names) if name in model.members), "")
    if not member and not symbol.owner and (nodes := [name for name in names if name in model.nodes]):
        if stage == Stage.RELEASED:
            return _of_released_structure(dimension, nodes, names)
        if ("applied_torque", names[-1]) in _MARKED:
            return Meaning(_MARKED["applied_torque", names[-1]], (nodes[0],))
        if "eq" not in names:
            return _of_node(symbol.letter, dimension, nodes, stage, work)
    marks = [name for name in names if name != member]
    at = next((name for name in marks if name in model.nodes), "") or _end_of(symbol, member, work)
    marks = [name for name in marks if name != at]
    # Members with the same section share one line, which names the others before its formula.
    sharing = (
        [each.below[-1] for each in record.lead if isinstance(each, Textbook) and each.below]
        if record
        else []
    )
    of = tuple(name for name in model.members if name in (member, *sharing))
    if size := role_of_size(work.problem, member or symbol.owner, symbol.letter, marks, dimension):
        return Meaning(size.what, of, size.wall, at, needs_symbol=size.needs_symbol or _is_inside(symbol, at))
    what = _OF_MEMBERS.get((symbol.letter, dimension))
    if what is None or (stage == Stage.RELEASED and not member and not symbol.owner):
        return None
    if what == "internal_torque" and stage == Stage.LOADS:
        what = "applied_torque"
    if what == "polar_moment" and not model.members[member or symbol.owner].section.shape.circular:
        what = "torsion_constant"
    for mark in marks:
        if (what, mark) in _MARKED:
            what, marks = _MARKED[what, mark], [each for each in marks if each != mark]
    wall = ""
    if (
        len(marks) == 1
        and marks != ["min"]
        and what
        in (
            "shear_stress",
            "shear_flow",
            "section_area",
            "length_over_thickness",
            "unit_flow",
        )
    ):
        what, wall = "enclosed_area" if what == "section_area" else what, marks.pop()
    return Meaning(what, of, wall, at, needs_symbol=bool(marks) or _is_inside(symbol, at))


def _of_node(
    letter: str, dimension: dims.Dimension, nodes: list[str], stage: Stage, work: Workspace
) -> Meaning | None:
    model, node = work.template.skeleton, nodes[0]
    what = _OF_NODES.get((letter, dimension))
    if dimension == dims.TORQUE and what is None:
        is_gear = any(node in mesh.nodes for mesh in model.gears)
        if stage <= Stage.LOADS or (stage == Stage.DESIGN and node in model.drives):
            what = "applied_torque"
        elif node in model.supports and not (is_gear and stage == Stage.TORQUES):
            what = "reaction"
        elif is_gear:
            what = "gear_torque"
    if what is None:
        return None
    twice = what == "reaction" and node in model.springs and (node in model.held or node in model.stops)
    return Meaning(what, (node,), needs_symbol=len(nodes) > 1 or twice)


def _of_released_structure(dimension: dims.Dimension, nodes: list[str], names: list[str]) -> Meaning | None:
    if dimension == dims.ANGLE:
        return Meaning("released_rotation", (nodes[0],))
    if dimension == dims.FLEXIBILITY and len(set(names)) == 1:
        return Meaning("released_flexibility", (nodes[0],))
    return None


def _end_of(symbol: Textbook, member: str, work: Workspace) -> str:
    """The node at the position that the symbol has in brackets, if that is an end of its member."""
    name = member or symbol.owner
    if symbol.at is None or not name or symbol.letter in ("τ", "γ"):  # those two may be at a radius
        return ""
    own, length = work.template.members[name], work.template.slots["members", name, "length"].expression
    if symbol.at == ZERO:
        return own.start
    ends = [work.member_symbol("L", name), *([Given(length.name)] if isinstance(length, Name) else [])]
    return own.end if symbol.at in [Letter(each) for each in ends] else ""


def _is_inside(symbol: Textbook, at: str) -> bool:
    return symbol.at is not None and not at
