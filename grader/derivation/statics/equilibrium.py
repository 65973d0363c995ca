"""Loads, and the equilibrium of the released structure under any set of them."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field, replace

from grader.derivation.expressions.formulas import ZERO, Expr, X, integral, operands, total
from grader.derivation.expressions.symbols import Symbol, new_symbol
from grader.derivation.sections import members
from grader.derivation.statics.loads import from_drives
from grader.derivation.statics.released_structure import Branch, Redundant, ReleasedStructure, Support
from grader.derivation.statics.senses import in_sense, sense_of, signed_results
from grader.derivation.working.givens import has_slot, slot
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.arrays import Array
from grader.quantities import dimensions as dims
from grader.quantities.tree import Negate, Node, walk


@remembered
def structure_of(work: Workspace) -> ReleasedStructure:
    model = work.model
    supports = [Support(node, "held") for node in model.held]
    supports += [Support(node, "spring") for node in model.springs]
    for node, gap in model.stops.items():
        solution = work.calculation.solution
        spring = -float(model.springs[node][0] * gap[0]) if node in model.springs else 0.0
        pushes = abs(float(solution.reactions[node][0]) - spring) > 1e-9 * abs(spring)
        if pushes and abs(float(solution.rotations[node][0] / gap[0]) - 1) < 1e-9:
            supports.append(Support(node, "stop"))
    # With no support, the load that an author worked out to balance the others is the one not to rely on.
    origins = sorted(model.nodes, key=lambda node: _intricacy(work, node))[::-1]
    return ReleasedStructure(model, supports, origins)


@remembered
def structure_for_cut(work: Workspace, member: str) -> ReleasedStructure:
    """The structure, rooted so that a cut through a shaft with no support keeps the side with fewer loads."""
    model, structure = work.model, structure_of(work)
    branch = structure.branch_of(member)
    if branch is None or model.gears or structure.redundants:
        return structure
    if _spares_a_resultant(work, branch):
        return replace(structure, origins=[branch.far])
    if not _either_side_serves(work):
        return structure
    beyond = [node for node in model.loads if branch in structure.back_from(node)]
    if 2 * len(beyond) <= len(model.loads):
        return structure
    return replace(structure, origins=[branch.far])


def _spares_a_resultant(work: Workspace, cut: Branch) -> bool:
    """Whether a free shaft has all its distributed torque beyond this cut, and only data on the near side."""
    model, structure = work.model, structure_of(work)
    if model.supports or len(model.machines) > 1 or work.problem.physics.unknowns or _has_formula_part(work):
        return False
    near = {node for node in model.nodes if cut not in structure.back_from(node)}
    loaded = [member for name, member in model.members.items() if members.is_loaded(work, name)]
    is_beyond = bool(loaded) and all(near.isdisjoint(member.nodes) for member in loaded)
    return is_beyond and not any(_hidden_names(work, node) for node in near)


def _has_formula_part(work: Workspace) -> bool:
    """A formula has to come out in the symbols that its key uses, which decides the side of each cut."""
    return any(part.kind == "formula" for part in work.problem.parts.values())


def is_machine(work: Workspace, node: str) -> bool:
    """Whether the figure has a machine there. It turns, so it is a reference and not a support."""
    return node in work.problem.figure.machines


def _either_side_serves(work: Workspace) -> bool:
    """Whether a lone shaft is balanced by its torques alone, and the statement gives every one of them."""
    model = work.model
    if model.supports or len(model.machines) > 1 or any(members.is_loaded(work, m) for m in model.members):
        return False
    if _has_formula_part(work):
        return False
    loads = [float(load[0]) for load in model.loads.values()]
    is_balanced = abs(sum(loads)) <= 1e-9 * sum(map(abs, loads))
    return is_balanced and all(_intricacy(work, node) <= 1 for node in model.loads)


def _written_load(work: Workspace, node: str) -> list[Node]:
    places = [place for place in (("torques", node), ("powers", node)) if place in work.template.slots]
    return [each for place in places for each in walk(work.template.slots[place].expression)]


def _hidden_names(work: Workspace, node: str) -> int:
    names = (getattr(each, "name", None) for each in _written_load(work, node))
    return sum(name not in (None, *work.problem.shown) for name in names)


def _intricacy(work: Workspace, node: str) -> int:
    nodes, hidden = _written_load(work, node), _hidden_names(work, node)
    if node in work.model.drives and not hidden:
        return 0  # its forces are the data
    return sum(not isinstance(each, Negate) for each in nodes) + hidden


def at_node(work: Workspace, key: str, node: str, base: str) -> Expr:
    """The model's torque, power, speed, spring, stop or imposed rotation at a node, or zero."""
    symbol = new_symbol(base, node)
    return slot(work, (key, node), symbol) if has_slot(work, (key, node)) else ZERO


def gear_size(work: Workspace, number: int, node: str) -> Expr:
    mesh = work.model.gears[number - 1]
    return slot(
        work, ("gears", str(number), node), gear_symbol(work, "r" if mesh.by_radius else "N", number, node)
    )


def gear_ratio(work: Workspace, mesh: Branch) -> Expr:
    """The size of the nearer gear over that of the farther one."""
    assert isinstance(mesh.link, int)
    return gear_size(work, mesh.link, mesh.near) / gear_size(work, mesh.link, mesh.far)


def gear_symbol(work: Workspace, base: str, number: int, node: str) -> Symbol:
    """The symbol of something of a gear's, which names the other gear too if it is in several meshes."""
    several = sum(node in mesh.nodes for mesh in work.model.gears) > 1
    names = (node, work.model.gears[number - 1].other(node)) if several else (node,)
    return new_symbol(base, *names)


@remembered
def speed(work: Workspace, node: str) -> Expr:
    source = next(given for given in work.model.speed if node in work.model.machine_of(given).ratios)
    found = at_node(work, "speed", source, "ω")
    for branch in reversed(list(ReleasedStructure(work.model, [Support(source, "held")]).back_from(node))):
        if isinstance(branch.link, int):
            ratio = gear_ratio(work, branch)
            symbol = new_symbol("ω", branch.far)
            sense = _sense_unless_asked(work, "speed", work.model.speeds[branch.far])
            reason = Reason(Stage.LOADS, Because("gear_speed"))
            found = work.define(symbol, -found * ratio * sense, dims.SPEED, reason) * sense
    return found


@remembered
def applied(work: Workspace, node: str) -> Expr:
    """The torque applied at a node, at its peak if the model has a peak factor."""
    if work.model.peak_factor is None or node not in work.model.loads:
        return mean_torque(work, node)
    sense = _sense_of_load(work, node)
    formula = members.peak_factor(work) * (mean_torque(work, node) * sense)
    reason = Reason(Stage.LOADS, Because("peak_torque"), Because("peak_torque_again"))
    return work.define(_load_symbol(work, node, "peak"), formula, dims.TORQUE, reason) * sense


@remembered
def mean_torque(work: Workspace, node: str) -> Expr:
    """The torque that a node's loads apply as they are given."""
    symbol = _load_symbol(work, node, "" if work.model.peak_factor is None else "mean")
    if node not in work.model.powers:
        return _given_torque(work, node, symbol)
    formula = at_node(work, "powers", node, "P") / speed(work, node)
    sense = _sense_of_load(work, node)
    why: Grounds = Because("torque_from_power")
    if work.model.powers[node][0] < 0 or len(work.model.powers) > 2:
        why = Because("torque_from_power_with_sense")
    if has_slot(work, ("torques", node)):
        formula = _given_torque(work, node, new_symbol("T", node, "0")) + formula
        why = Because("torque_and_power").about(node=node)
    reason = Reason(Stage.LOADS, why, Because("torque_from_power_again"))
    return work.define(symbol, in_sense(formula, sense), dims.TORQUE, reason) * sense


def _given_torque(work: Workspace, node: str, symbol: Symbol) -> Expr:
    """The node's entry under `torques`, or zero."""
    if node not in work.model.drives:
        return slot(work, ("torques", node), symbol) if has_slot(work, ("torques", node)) else ZERO
    formula, why = from_drives(work, node)
    sense = _sense_unless_asked(work, "applied", work.model.torques[node])
    return work.define(symbol, in_sense(formula, sense), dims.TORQUE, Reason(Stage.LOADS, why)) * sense


def _load_symbol(work: Workspace, node: str, mark: str) -> Symbol:
    """The node is left out where its power drives the only member."""
    model = work.model
    is_driven = node in model.powers and model.powers[node][0] > 0
    drives_all = is_driven and len(model.members) == 1 and len(model.loads) <= 2
    return new_symbol("T", "" if drives_all else node, mark)


def _sense_of_load(work: Workspace, node: str) -> int:
    return _sense_unless_asked(work, "applied", work.model.loads[node])


def _sense_unless_asked(work: Workspace, result: str, value: Array) -> int:
    """A load or a speed is worked out as a magnitude, unless the problem wants its sign."""
    return 1 if any(name == result for name, _ in signed_results(work)) else sense_of(value)


@dataclass(frozen=True)
class LoadCase:
    """One set of loads on a released structure."""

    work: Workspace
    structure: ReleasedStructure
    loaded: bool = False  # with the model's own loads
    redundant: Callable[[Redundant], Expr] = lambda _: ZERO
    extra: Mapping[str, Expr] = field(default_factory=dict)  # torques at nodes
    through: Callable[[Branch], Expr] | None = None  # the torque of a mesh on its nearer gear, as a step
    _sums: dict[str, Expr] = field(default_factory=dict)

    def beyond(self, node: str) -> Expr:
        """The sum of the external torques on a node and on the shaft past it, away from the root."""
        if node not in self._sums:
            self._sums[node] = self._beyond(node)
        return self._sums[node]

    def _beyond(self, node: str) -> Expr:
        work = self.work
        terms = [applied(work, node) if self.loaded else ZERO, self.extra.get(node, ZERO)]
        for each in self.structure.redundants:
            if isinstance(each, Support):
                terms.append(self.redundant(each) if each.node == node else ZERO)
            elif work.model.members[each].start == node:
                terms.append(self.redundant(each))
            elif work.model.members[each].end == node:
                terms.append(self._own_load(each) - self.redundant(each))
        for branch in self.structure.onward(node):
            if isinstance(branch.link, str):
                # Terms stand in their order along the shaft.
                past = [self._own_load(branch.link), self.beyond(branch.far)]
                terms = [*terms, *past] if self.structure.known_at_end(branch.link) else [*past[::-1], *terms]
            elif self.through:
                terms.append(self.through(branch))
            else:
                ratio = gear_ratio(work, branch)
                terms.append(-self.beyond(branch.far) * ratio)
        return _without_opposites(total(terms))

    def torque(self, member: str) -> Expr:
        """The internal torque at the member's end or at its start, as `known_at_end` says."""
        branch = self.structure.branch_of(member)
        if branch is None:
            return self.redundant(member)
        return (
            self.beyond(branch.far)
            if self.structure.known_at_end(member)
            else total([-self.beyond(branch.far)])
        )

    def _own_load(self, member: str) -> Expr:
        return members.resultant(self.work, member) if self.loaded else ZERO


def _without_opposites(terms: Expr) -> Expr:
    """A cut member pulls on both its nodes, which cancels where both are on the same side."""
    kept: list[Expr] = []
    for term in operands(terms, "+"):
        if -term in kept:
            kept.remove(-term)
        else:
            kept.append(term)
    return total(kept)


def along(work: Workspace, structure: ReleasedStructure, member: str, known: Expr, x: Expr) -> Expr:
    """The internal torque at x, from the one that is known at an end."""
    if not members.is_loaded(work, member):
        return known
    L = members.length(work, member)
    if structure.known_at_end(member):
        load = members.resultant(work, member) if x == ZERO else members.load_beyond(work, member, x)
        return known if x == L else known + load
    return known - (members.resultant(work, member) if x == L else members.load_up_to(work, member, x))


def load_integral(work: Workspace, structure: ReleasedStructure, member: str, x: Expr) -> Expr:
    """The integral from 0 to x of what `along` adds to the known torque."""
    (first, last), L = members.intensities(work, member), members.length(work, member)
    rise = ZERO if first == last else last - first
    if not structure.known_at_end(member):
        return -(first * x**2 / 2 + rise * x**3 / (6 * L))
    if last == ZERO:
        return first * (L**3 - (L - x) ** 3) / (6 * L)
    return first * x * (2 * L - x) / 2 + rise * x * (3 * L**2 - x**2) / (6 * L)


def near_and_far_loads(work: Workspace, structure: ReleasedStructure, member: str) -> tuple[Expr, Expr]:
    """The distributed torque at the end that is nearer the root, then at the other."""
    first, last = members.intensities(work, member)
    return (first, last) if structure.known_at_end(member) else (last, first)


def load_twist(work: Workspace, structure: ReleasedStructure, member: str) -> Expr:
    """The twist that a member's own distributed torque gives it when the known end torque is zero."""
    if not members.is_loaded(work, member):
        return ZERO
    L, G = members.length(work, member), members.modulus(work, member)
    if members.is_tapered(work, member):
        return integral(
            along(work, structure, member, ZERO, X) / (G * members.torsion_constant_along(work, member)), L
        )
    near, far = near_and_far_loads(work, structure, member)
    J = members.cut(work, member).J
    if near == far:
        size = far * L**2 / (2 * G * J)
    else:
        size = far * L**2 / (3 * G * J) if near == ZERO else (near + 2 * far) * L**2 / (6 * G * J)
    return size if structure.known_at_end(member) else -size
