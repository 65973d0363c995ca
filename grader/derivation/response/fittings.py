"""The steps of a fitting's results: those that are read from a formula, and those of flanges and fillets."""

from grader.derivation.expressions.formulas import (
    ONE,
    PI,
    ZERO,
    Expr,
    Letter,
    Procedure,
    exact,
    extreme,
    magnitude,
    quantities,
    replaced,
    rests_on,
    total,
)
from grader.derivation.expressions.symbols import Symbol, new_symbol
from grader.derivation.response.torques import torque_at
from grader.derivation.sections import members
from grader.derivation.sections.cuts import Cut
from grader.derivation.statics.equilibrium import applied
from grader.derivation.working.givens import expression, has_slot, slot, translate
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Remark, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.fittings import FITTINGS
from grader.mechanics.fittings.base import Seat
from grader.mechanics.fittings.fillets import fitted_factor
from grader.mechanics.fittings.flanges import rings_of
from grader.mechanics.results import ResultFunction
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension
from grader.quantities.tree import Call, Name, Number, names_in


@remembered
def fitting_result(work: Workspace, form: ResultFunction, node: str) -> Expr:
    kind = form.fitting
    assert form.formula is not None
    torque, which = _torque(work, node) if "T" in names_in(form.formula) else (ZERO, ())

    def leaf(each: Name | Call | Number) -> Expr:
        if not isinstance(each, Name):
            return expression(work, each if isinstance(each, Number) else Call(each.name, (Name(node),)))
        if each.name == "T":
            return torque
        return _cuts(work, node)[0].diameter if each.name == "d" else _size(work, kind, node, each.name)

    why = (which, Because("fitting_result").about(fitting=kind, result=form.name))
    return _step(
        work, _symbol(work, kind, node, form.symbol), translate(form.formula, leaf), form.dimension, why
    )


def _step(work: Workspace, symbol: Symbol, formula: Expr, dimension: Dimension, why: Grounds) -> Expr:
    also_in = work.units.stress if dimension == dims.STRESS else None
    return work.define(symbol, formula, dimension, Reason(Stage.STRESS, why), also_in=also_in)


def _symbol(work: Workspace, kind: str, node: str, written: str, ring: str = "") -> Symbol:
    """The node is left out if it has the only fitting of this kind, and so is a flange's only ring."""
    several = sum(each == kind for each, _ in work.model.fittings) > 1
    ring = ring if has_slot(work, (kind, node, "2.d")) else ""
    return new_symbol(*written.split("_"), ring, node if several else "")


def _size(work: Workspace, kind: str, node: str, name: str, ring: str = "") -> Expr:
    symbol = _symbol(work, kind, node, FITTINGS[kind].size(name).symbol, ring)
    return slot(work, (kind, node, f"{ring}.{name}" if ring else name), symbol)


def _position(work: Workspace, member: str, end: int) -> Expr:
    """The x of a member's end. It is 0 where nothing varies along it, so that no length is asked for."""
    varies = members.is_tapered(work, member) or members.is_loaded(work, member)
    return members.length(work, member) if end and varies else ZERO


def _ends(work: Workspace, node: str) -> list[tuple[str, Expr]]:
    """The round members at a node, the narrower first, each with the x at which it meets the node."""
    seat = Seat(work.model, node)
    by_size = sorted(zip(seat.round_ends, seat.diameters, strict=True), key=lambda each: each[1][0])
    return [(name, _position(work, name, end)) for (name, end), _ in by_size]


def _cuts(work: Workspace, node: str) -> list[Cut]:
    return [members.cut(work, name, x) for name, x in _ends(work, node)]


def _torque(work: Workspace, node: str) -> tuple[Expr, Because]:
    """The size of the torque that a key or a flange passes on, and why it is that one."""
    seat = Seat(work.model, node)
    if seat.carries == "load":
        return magnitude(applied(work, node)), Because("fitting_carries_load").about(node=node)
    torques = (torque_at(work, name, _position(work, name, end)) for name, end in seat.ends)
    if seat.carries == "shaft":
        return magnitude(next(torques)), Because("fitting_carries_shaft").about(node=node)
    first, second = torques
    return magnitude(first - second), Because("fitting_carries_difference").about(node=node)


# Fillets


@remembered
def concentration(work: Workspace, node: str) -> Expr:
    if has_slot(work, ("fillets", node, "K")):
        return _size(work, "fillets", node, "K")
    d, wider = (cut.diameter for cut in _cuts(work, node))
    sizes = (wider, _size(work, "fillets", node, "radius"))
    ratios = tuple(_step(work, "", size / d, dims.NONE, Because("chart_ratios")) for size in sizes)
    read = Procedure("K", ratios, fitted_factor)
    why = Because("chart_reading")
    if not any(map(rests_on, ratios)):
        why = Because("chart_reading_about").about(value=round(exact(read), 2))
    return _step(work, _symbol(work, "fillets", node, "K"), read, dims.NONE, why)


@remembered
def tau_nominal(work: Workspace, node: str) -> Expr:
    member, x = _ends(work, node)[0]
    formula, _ = members.cut(work, member, x).peak_stress(magnitude(torque_at(work, member, x)))
    why = Because("nominal_stress").about(member=member)
    if len(Seat(work.model, node).ends) == 1:
        why = Because("nominal_stress_at_end")
    return _step(work, _symbol(work, "fillets", node, "τ_nom"), formula, dims.STRESS, why)


# Flanges


def _rings(work: Workspace, node: str) -> list[str]:
    return list(rings_of(Seat(work.model, node)))


def _alike(work: Workspace, node: str, name: str) -> bool:
    """Whether this size is written in the same way in every ring, or in none."""
    slots = (work.template.slots.get(("flanges", node, f"{ring}.{name}")) for ring in _rings(work, node))
    return len({each and each.expression for each in slots}) == 1


@remembered
def _radius(work: Workspace, node: str, ring: str) -> Expr:
    symbol, circle = _symbol(work, "flanges", node, "r_c", ring), _size(work, "flanges", node, "circle", ring)
    return work.define(symbol, circle / 2, dims.LENGTH, Reason(Stage.SECTIONS, Because("bolt_radius")))


@remembered
def _area(work: Workspace, node: str, ring: str) -> Expr:
    shared = _alike(work, node, "d")
    symbol = _symbol(work, "flanges", node, "A_s", "" if shared else ring)
    d = _size(work, "flanges", node, "d", "1" if shared else ring)
    return work.define(symbol, PI * d**2 / 4, dims.AREA, Reason(Stage.SECTIONS, Because("bolt_area")))


def _weight(work: Workspace, node: str, ring: str) -> Expr:
    """A ring's modulus over that of the first ring."""
    if ring == "1" or _alike(work, node, "G"):
        return ONE
    return _size(work, "flanges", node, "G", ring) / _size(work, "flanges", node, "G", "1")


@remembered
def _group_moment(work: Workspace, node: str) -> Expr:
    """Σ n A R², which is to the bolts what J is to a shaft."""
    terms = [
        _weight(work, node, ring)
        * _size(work, "flanges", node, "bolts", ring)
        * _area(work, node, ring)
        * _radius(work, node, ring) ** 2
        for ring in _rings(work, node)
    ]
    symbol, reason = _symbol(work, "flanges", node, "J_g"), Reason(Stage.SECTIONS, Because("bolt_group"))
    return work.define(symbol, total(terms), dims.SECOND_MOMENT, reason, after=[_rings_balance(work, node)])


def _rings_balance(work: Workspace, node: str) -> Remark:
    """The equations that share the torque between the rings: compatibility, and then equilibrium."""
    rings, is_one_material = _rings(work, node), _alike(work, node, "G")
    stresses = {ring: Letter(_symbol(work, "flanges", node, "τ_bolt", ring)) for ring in rings}

    def per_radius(ring: str) -> Expr:
        modulus = ONE if is_one_material else _size(work, "flanges", node, "G", ring)
        return stresses[ring] / (modulus * _radius(work, node, ring))

    def moment(ring: str) -> Expr:
        bolts = _size(work, "flanges", node, "bolts", ring)
        return bolts * stresses[ring] * _area(work, node, ring) * _radius(work, node, ring)

    moments = total(map(moment, rings))
    why = Because("bolts_strain_by_radius") if is_one_material else Because("bolts_strain_by_modulus")
    rows = [Relation(per_radius(rings[0]), "=", per_radius(ring)) for ring in rings[1:]]
    fit = work.graph.remark(Reason(Stage.SECTIONS, why), rows, quantities(moments))
    torque, which = _torque(work, node)
    # The torque stands as its symbol, so that the group's moment does not rest on its value.
    named = replaced(torque, lambda each: Letter(each.symbol) if each.symbol else each)
    reason = Reason(Stage.SECTIONS, (Because("equilibrium"), which, Because("bolts_balance")))
    return work.graph.remark(reason, [Relation(named, "=", moments)], [fit])


@remembered
def bolt_force(work: Workspace, node: str, ring: str = "") -> Expr:
    """The force on a bolt of one ring, or the largest on any."""
    rings, symbol = _rings(work, node), _symbol(work, "flanges", node, "V", ring)
    if not ring:
        if _alike(work, node, "G") and _alike(work, node, "d"):
            return bolt_force(work, node, _outermost(work, node))
        forces = [bolt_force(work, node, each) for each in rings]
        return _step(work, symbol, extreme("max", forces), dims.FORCE, Because("ring_governs"))
    if len(rings) > 1:
        formula = bolt_stress(work, node, ring) * _area(work, node, ring)
        return _step(work, symbol, formula, dims.FORCE, Because("bolt_force_from_stress"))
    torque, which = _torque(work, node)
    formula = torque / (_size(work, "flanges", node, "bolts", ring) * _radius(work, node, ring))
    return _step(work, symbol, formula, dims.FORCE, (which, Because("bolts_share")))


@remembered
def bolt_stress(work: Workspace, node: str, ring: str = "") -> Expr:
    """The stress in a bolt of one ring, or the largest in any."""
    rings, symbol = _rings(work, node), _symbol(work, "flanges", node, "τ_bolt", ring)
    if not ring:
        if _alike(work, node, "G"):
            return bolt_stress(work, node, _outermost(work, node))
        stresses = [bolt_stress(work, node, each) for each in rings]
        return _step(work, symbol, extreme("max", stresses), dims.STRESS, Because("ring_governs"))
    if len(rings) == 1:
        formula = bolt_force(work, node, ring) / _area(work, node, ring)
        return _step(work, symbol, formula, dims.STRESS, Because("bolt_shear"))
    torque, _ = _torque(work, node)
    formula = _weight(work, node, ring) * (torque * _radius(work, node, ring) / _group_moment(work, node))
    governs = _alike(work, node, "G") and ring == _outermost(work, node)
    why = Because("outer_bolts_govern") if governs else Because("bolt_stress_by_radius")
    radius = _symbol(work, "flanges", node, "r_c", ring)
    return _step(work, symbol, formula, dims.STRESS, why.about(symbol=radius))


def _outermost(work: Workspace, node: str) -> str:
    return max(_rings(work, node), key=lambda ring: exact(_size(work, "flanges", node, "circle", ring)))
