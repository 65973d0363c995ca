"""The stiffness that a whole structure offers to a torque at one node, with every stop open."""

from grader.derivation.expressions import equations
from grader.derivation.expressions.formulas import ONE, ZERO, Expr, Letter, Quantity, exact, total
from grader.derivation.expressions.symbols import Symbol, new_symbol
from grader.derivation.indeterminate.force_method import flexibility_between
from grader.derivation.indeterminate.release import spring, unit_case
from grader.derivation.response.energy import rotation_by_energy
from grader.derivation.response.rotations import rotation
from grader.derivation.sections import members
from grader.derivation.statics import equilibrium
from grader.derivation.statics.equilibrium import LoadCase
from grader.derivation.statics.released_structure import ReleasedStructure, Support
from grader.derivation.working.earlier_formulas import reusing_formula
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Stage
from grader.derivation.working.workspace import Workspace, remembered
from grader.problems.format.physics import words_of
from grader.quantities import dimensions as dims
from grader.quantities.tree import Call


@remembered
def _structure_for(work: Workspace, node: str) -> ReleasedStructure:
    supports = [Support(other, "held") for other in work.model.held if other != node]
    return ReleasedStructure(
        work.model, [*supports, *(Support(other, "spring") for other in work.model.springs)], [node]
    )


def _symbol(work: Workspace, base: str, node: str) -> Symbol:
    """The node is named where there is a spring's k, or another node's, to tell it from."""
    calls = (use for use in work.problem.answer_uses if isinstance(use, Call))
    asked = {words_of(call)[0] for call in calls if call.name in ("stiffness", "flexibility")}
    several = len(asked & set(work.model.nodes)) > 1
    return new_symbol(base, "eq", node if work.model.springs or several else "")


@reusing_formula
def node_stiffness(work: Workspace, node: str) -> Expr:
    if found := _known_rotation(work, node):
        why: Grounds = Because("torque_over_rotation").about(node=node)
        formula = equilibrium.applied(work, node) / found
    elif paths := _paths_in_parallel(work, node):
        why = Because("parallel_paths").about(node=node)
        formula = total(paths)
    else:
        formula, why = (1 / node_flexibility(work, node), Because("inverse_of_flexibility").about(node=node))
    reason = Reason(Stage.COMPATIBILITY, why)
    return work.define(_symbol(work, "k", node), formula, dims.STIFFNESS, reason)


@reusing_formula
def node_flexibility(work: Workspace, node: str) -> Expr:
    structure = _structure_for(work, node)
    if _paths_in_parallel(work, node):
        reason = Reason(Stage.COMPATIBILITY, Because("inverse_of_stiffness"))
        return work.define(_symbol(work, "f", node), 1 / node_stiffness(work, node), dims.FLEXIBILITY, reason)
    load = LoadCase(work, structure, extra={node: ONE})
    formula = flexibility_between(load, load)
    why: Grounds = Because("flexibilities_in_series").about(node=node)
    if work.model.gears:
        why = (Because("gear_ratio_twice"), why)
    if any(
        flexibility_between(load, unit_case(work, structure, each)) != ZERO for each in structure.redundants
    ):
        formula, why = (_with_redundants(work, load), Because("flexibility_with_redundants").about(node=node))
    return work.define(_symbol(work, "f", node), formula, dims.FLEXIBILITY, Reason(Stage.COMPATIBILITY, why))


def _known_rotation(work: Workspace, node: str) -> Quantity | None:
    """The node's rotation, if it is written already and is due to the torque there alone."""
    model = work.model
    if list(model.loads) != [node] or model.rotations or model.stops or not model.supports:
        return None
    if any(members.is_loaded(work, m) or members.misfit(work, m) != ZERO for m in model.members):
        return None
    for found in (work.memo.get((result, node)) for result in (rotation, rotation_by_energy)):
        if isinstance(found, Quantity) and found in work.graph.written and found.exact:
            return found if exact(equilibrium.applied(work, node)) / found.exact > 0 else None
    return None


def _paths_in_parallel(work: Workspace, node: str) -> list[Expr]:
    """The stiffness of each way to a support, if there are several and each is a plain chain."""
    model = work.model
    if model.gears or not _structure_for(work, node).redundants:
        return []
    chains: list[tuple[list[str], str | None]] = [([], node)] if node in model.springs else []
    for first in model.members.values():
        if node not in (first.start, first.end):
            continue
        chain, at = [first.name], first.end if first.start == node else first.start
        while at not in model.held:
            onward = [m for m in model.members.values() if at in (m.start, m.end) and m.name not in chain]
            if len(onward) + (at in model.springs) > 1 or at == node:
                return []
            if not onward:
                break
            chain.append(onward[0].name)
            at = onward[0].end if onward[0].start == at else onward[0].start
        if at == node:
            return []
        if at in model.held or at in model.springs:
            chains.append((chain, None if at in model.held else at))
    return [_in_series(work, node, *chain) for chain in chains]


def _in_series(work: Workspace, node: str, chain: list[str], sprung: str | None) -> Expr:
    """The stiffness of one way from the node. `sprung` is the node of the spring that it ends on, if any."""
    if len(chain) + bool(sprung) == 1:
        return spring(work, sprung) if sprung else members.stiffness(work, chain[0])
    nodes, flexibilities = [node], []
    for name in chain:
        nodes += [each for each in work.model.members[name].nodes if each not in nodes]
        is_given = members.is_given_by_stiffness(work, name)
        flexibilities.append(
            1 / members.stiffness(work, name) if is_given else members.flexibility(work, name)
        )
    symbol, why = new_symbol("k", tuple(nodes)), Because("segments_in_series").about(members=tuple(chain))
    if sprung:
        flexibilities.append(1 / spring(work, sprung))
        symbol = new_symbol("k", "eq", tuple(nodes))
        why = Because("spring_in_series").about(members=tuple(chain), node=sprung)
    return work.define(symbol, 1 / total(flexibilities), dims.STIFFNESS, Reason(Stage.FLEXIBILITY, why))


def _with_redundants(work: Workspace, load: LoadCase) -> Expr:
    """The force method under a unit torque, with index 0 for that torque and 1, 2, … for the redundants."""
    redundants = load.structure.redundants
    cases = [load, *(unit_case(work, load.structure, each) for each in redundants)]
    places = tuple(each.node if isinstance(each, Support) else each for each in redundants)
    reason = Reason(
        Stage.RELEASED, Because("unit_torque_release").about(node=tuple(load.extra), places=places)
    )

    def coefficient(i: int, j: int) -> Expr:
        formula = flexibility_between(cases[i], cases[j])
        if i == j > 0 and isinstance(each := redundants[i - 1], Support) and each.kind == "spring":
            formula += 1 / spring(work, each.node)
        symbol = new_symbol("δ", (str(i), str(j)), *load.extra)
        return ZERO if formula == ZERO else work.define(symbol, formula, dims.FLEXIBILITY, reason)

    table = [[coefficient(*sorted((i, j))) for j in range(len(cases))] for i in range(len(cases))]
    symbols = [new_symbol("X", str(i), *load.extra) for i in range(1, len(cases))]
    rows = [
        Relation(
            row[0] + total(f * Letter(x) for f, x in zip(row[1:], symbols, strict=True)), "=", ZERO, True
        )
        for row in table[1:]
    ]
    remark = work.graph.remark(Reason(Stage.COMPATIBILITY, Because("release_compatibility")), rows)
    matrix, right = [row[1:] for row in table[1:]], [-row[0] for row in table[1:]]
    solving = Reason(Stage.COMPATIBILITY, Because("solve_equations"))
    found: list[Quantity] = [
        work.define(x, equations.solution(matrix, right, i), dims.NONE, solving, after=[remark])
        for i, x in enumerate(symbols)
    ]
    return table[0][0] + total(f * x for f, x in zip(table[0][1:], found, strict=True))
