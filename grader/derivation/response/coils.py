"""The steps of a helical spring: the wire is cut, and is then worked as a round bar in torsion."""

from grader.derivation.expressions.formulas import (
    PI,
    ZERO,
    Constant,
    Expr,
    Letter,
    Quantity,
    exact,
    extreme,
    signed,
    slash,
    total,
)
from grader.derivation.expressions.symbols import Symbol, Textbook, new_symbol
from grader.derivation.statics.senses import positive_first
from grader.derivation.working.bodies import CutWire
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.givens import expression, slot, translate
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.coils import COIL_FIELDS
from grader.mechanics.results.coils import COIL_RESULTS
from grader.quantities import dimensions as dims
from grader.quantities.files import parse
from grader.quantities.tree import Call, Name, Number

_LETTERS = {"d": "d", "radius": "R", "turns": "n", "G": "G", "force": "F"}
_REASONS = {
    "torque": Reason(Stage.TORQUES, Because("cut_the_wire"), Because("cut_another_wire")),
    "J": Reason(Stage.SECTIONS, Because("wire_polar_moment")),
    "wire_length": Reason(Stage.SECTIONS, Because("wire_length")),
    "spring_index": Reason(Stage.STRESS, Because("spring_index")),
    "wahl_factor": Reason(Stage.STRESS, Because("wahl_factor")),
    "tau_max": Reason(Stage.STRESS, Because("wire_stress")),
    "tau_direct": Reason(Stage.STRESS, Because("direct_shear")),
    "tau_wahl": Reason(Stage.STRESS, Because("wahl_stress")),
    "twist": Reason(Stage.TWIST, Because("wire_twist")),
    "deflection": Reason(Stage.ROTATION, Because("coil_deflection")),
    "coil_rate": Reason(Stage.FLEXIBILITY, Because("coil_rate")),
    "energy": Reason(Stage.ENERGY, Because("coil_energy")),
}


def _symbol(work: Workspace, coil: str, letter: str, *below: str) -> Symbol:
    """The spring's name is left out if the model has nothing else."""
    if len(work.model.coils) == 1 and not work.model.members:
        return Textbook(letter, below, owner=coil)
    return Textbook(letter, (*(each for each in below if each != "max"), coil))


@remembered
def _field(work: Workspace, coil: str, name: str) -> Expr:
    symbol = _symbol(work, coil, _LETTERS[name])
    found = slot(work, ("coils", coil, name), symbol)
    if exact(found) < 0:  # the force on a compressed spring
        found = positive_first(total([-found]))
    if isinstance(signed(found)[1], Quantity | Constant):
        return found
    why = Because("coil_radius") if name == "radius" else Because("from_statement")
    stage = Stage.LOADS if name == "force" else Stage.SETUP
    return work.define(symbol, found, COIL_FIELDS[name], Reason(stage, why))


@reusing_formula
def coil_result(work: Workspace, name: str, coil: str) -> Expr:
    letters, dimension, _ = COIL_RESULTS[name]
    uses = (use for use in work.problem.answer_uses if isinstance(use, Call))
    if name == "tau_max" and any(use.name == "tau_wahl" for use in uses):
        letters = "τ_T"  # it is not the largest stress, once Wahl's is worked out too
    symbol = work.named_by_author(name, coil) or _symbol(work, coil, *letters.split("_"))
    formula, reason = _route(work, name, coil)
    after = [_cut(work, coil)] if name == "torque" else []
    unit = work.units.energy if name == "energy" else work.units.of(dimension)
    also_in = work.units.stress if dimension == dims.STRESS else None
    return work.define(symbol, formula, unit, reason, after=after, also_in=also_in)


def _route(work: Workspace, name: str, coil: str) -> tuple[Expr, Reason]:
    """Take the shortest way from what is known already, and else the result's own formula."""

    def field(key: str) -> Expr:
        return _field(work, coil, key)

    def leaf(node: Name | Call | Number) -> Expr:
        if isinstance(node, Number):
            return expression(work, node)
        return coil_result(work, node.name, coil) if isinstance(node, Call) else field(node.name)

    def is_known(other: str) -> bool:
        return work.has_worked(coil_result, other, coil)

    physics = work.problem.physics
    sought = [
        key for key in COIL_FIELDS if physics.needs_solving(physics.slots["coils", coil, key].expression)
    ]
    if name == "deflection" and (is_known("coil_rate") or sought == ["force"]):
        reason = Reason(Stage.ROTATION, Because("deflection_from_rate"), Because("deflection_again"))
        return field("force") / coil_result(work, "coil_rate", coil), reason
    if name == "coil_rate" and is_known("deflection") and field("force") != ZERO and not sought:
        reason = Reason(Stage.ROTATION, Because("rate_from_deflection"))
        return field("force") / coil_result(work, "deflection", coil), reason
    if name == "coil_rate":
        return field("G") * field("d") ** 4 / (64 * field("radius") ** 3 * field("turns")), _REASONS[name]
    if name == "deflection" and sought:  # a design is solved from the formula in one piece
        formula = 64 * field("force") * field("radius") ** 3 * field("turns") / (field("G") * field("d") ** 4)
        return formula, Reason(Stage.ROTATION, Because("coil_deflection_at_once"))
    if name == "tau_direct":
        return field("force") / slash(PI * field("d") ** 2, 4), _REASONS[name]
    if name == "tau_max":
        return 16 * coil_result(work, "torque", coil) / (PI * field("d") ** 3), _REASONS[name]
    return translate(parse(COIL_RESULTS[name][2]), leaf), _REASONS[name]


def _cut(work: Workspace, coil: str) -> Remark:
    force, radius = _field(work, coil, "force"), _field(work, coil, "radius")
    torque, shear = (Letter(_symbol(work, coil, letter)) for letter in "TV")
    body = CutWire(coil, force, radius, torque, shear, bool(work.model.coils[coil].force[0] >= 0))
    return work.graph.remark(_REASONS["torque"], [Relation(shear, "=", force)], bodies=[body])


def over_all(work: Workspace, name: str, of_members: Expr | None) -> Expr:
    """The largest stress or the whole energy of a model that has springs."""
    each = [*filter(None, [of_members]), *(coil_result(work, name, coil) for coil in work.model.coils)]
    if len(each) == 1:
        return each[0]
    if name == "energy":
        reason = Reason(Stage.ENERGY, Because("energies_of_coils"))
        return work.define(new_symbol("U", "total"), total(each), work.units.energy, reason)
    reason = Reason(Stage.STRESS, Because("coil_governs"))
    symbol = new_symbol("τ", "max", "total" if of_members else "")
    return work.define(symbol, extreme("max", each), dims.STRESS, reason, also_in=work.units.stress)
