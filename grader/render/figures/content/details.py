"""What a problem's formulas tell about its subject: a radius that is asked about, a measurement, a wrench."""

import math
from collections.abc import Iterator

from grader.problems.format.definition import Definition
from grader.problems.format.physics import words_of
from grader.problems.kinds.part import without_sign
from grader.quantities import dimensions as dims
from grader.quantities.tree import Binary, Call, Compare, Name, Node, Number, children, names_in
from grader.render.figures.content import algebra
from grader.render.figures.content.scene import Angle, Couple, Gauge, Radius
from grader.render.figures.content.subject import Subject
from grader.render.figures.shapes.table import heights

_SECRET_SHARES = (0.6, 0.35, 0.8)  # where radii that the student is not told are drawn


def radii(subject: Subject, problem: Definition) -> dict[str, list[Radius]]:
    """Find each member's core, and the radii within its material at which a stress or a strain is used."""
    wanted = {name: [core] for name, core in problem.figure.cores.items()}
    calls = (use for use in problem.answer_uses if isinstance(use, Call) and use.name in ("tau", "gamma"))
    for call in sorted(calls, key=repr):
        wanted.setdefault(words_of(call)[0] or "", []).append(call.args[1])
    found: dict[str, list[Radius]] = {}
    for name, nodes in wanted.items():
        member = subject.model.members[name]
        if member.section.tapered:
            continue
        outer, inner = (diameter / 2 for diameter in heights(member, 0))
        for node, secret_share in zip(dict.fromkeys(nodes), _SECRET_SHARES, strict=False):
            share = math.nan
            if not problem.physics.results_in(node) and outer > inner:
                share = (float(subject.calculation.value(node)[0]) - inner) / (outer - inner)
            if min(abs(share), abs(share - 1)) < 1e-6:
                continue  # a surface is drawn already
            if not (names_in(node) <= set(problem.shown) and 0 < share < 1):
                share = secret_share
            is_core = node == problem.figure.cores.get(name)
            if (label := subject.label_of(node)) or is_core:
                found.setdefault(name, []).append(Radius(share, label, is_core))
    for name, front in _yield_fronts(subject, problem):
        found.setdefault(name, []).append(front)
    return found


def _yield_fronts(subject: Subject, problem: Definition) -> Iterator[tuple[str, Radius]]:
    """Find where an elastic core is said to end: at a given radius, or at a given depth."""
    formulas = {name: step.formula for name, step in problem.physics.derived.items()}
    for limit in (limit for limit in problem.physics.limits if limit.is_equation):
        sides = _sides(limit.condition)
        for call, radius in (sides, sides[::-1]):
            if not isinstance(call, Call) or call.name != "core_radius" or problem.physics.results_in(radius):
                continue
            name, form = words_of(call)[0] or "", algebra.linear(radius, formulas)
            if not form or not form.keys() <= set(problem.shown):
                continue
            outer, inner = (diameter / 2 for diameter in heights(subject.model.members[name], 0))
            share = (float(subject.calculation.value(radius)[0]) - inner) / (outer - inner)
            depths = [each for each, factor in form.items() if factor == -1 and len(form) == 2]
            given = depths[0] if depths else algebra.sole_name(form)
            if 0 < share < 1:
                label = subject.label_of(Name(given)) if given else None
                yield name, Radius(share, label, False, has_yielded_beyond=True, is_depth=bool(depths))


def strains(subject: Subject, problem: Definition) -> dict[str, Angle]:
    """Find a given shear strain: one that a surface's strain must equal, or that Hooke's law is put to."""
    found = {words_of(call)[0] or "": given for call, given in _measured(problem) if call.name == "gamma_max"}
    if len(subject.model.members) == 1:
        [name] = subject.model.members
        modulus = subject.slots.get(("members", name, "G"))
        sides = [side for limit in problem.physics.limits for side in _sides(limit.condition)]
        for formula in (*problem.formulas, *sides):
            if modulus and len(factors := _factors(formula)) == 2 and modulus.expression in factors:
                factors.remove(modulus.expression)
                # A pure number could be any factor on G, unless its name says that it is a strain.
                if _is_given(problem, factors[0], dims.ANGLE) or (
                    _is_given(problem, factors[0], dims.NONE) and _is_gamma(subject, factors[0])
                ):
                    found.setdefault(name, factors[0])
    labels = {name: subject.label_of(given) for name, given in found.items()}
    return {name: Angle(_twist_sense(subject), label) for name, label in labels.items() if label}


def gauges(subject: Subject, problem: Definition) -> dict[str, Gauge]:
    """Find the members whose strain at 45° is used, each with its reading if that is given."""
    readings = {call: subject.label_of(given) for call, given in _measured(problem)}
    calls = (use for use in problem.answer_uses if isinstance(use, Call) and use.name == "strain_45")
    names = {words_of(call)[0] or "": call for call in sorted(calls, key=repr)}
    return {name: Gauge(_sense_in(subject, name), readings.get(call)) for name, call in names.items()}


def _sense_in(subject: Subject, name: str) -> int:
    """Return the sign of a member's torque, where the figure's own arrows settle it."""
    model, member = subject.model, subject.model.members[name]
    ends = [node for each in model.members.values() for node in each.nodes]
    ends += [node for mesh in model.gears for node in mesh.nodes]
    for node, side in ((member.end, 1), (member.start, -1)):
        joined = ends.count(node)
        if joined == 1 and node in model.loads and node not in model.supports and not member.distributed:
            return side if model.loads[node][0] > 0 else -side
    return _twist_sense(subject)


def turns(subject: Subject, problem: Definition) -> dict[str, Angle]:
    """Find the rotations that are given by an equation of `find`, and so are not in the model."""
    model = subject.model
    found = {}
    for call, given in _measured(problem):
        node = words_of(call)[0] if call.name == "rotation" and len(call.args) == 1 else None
        if call.name == "twist" and words_of(call)[0] in model.members:
            member = model.members[words_of(call)[0] or ""]
            free = [end for end in member.nodes if end not in model.fixed]
            node = free[0] if len(free) == 1 else None
            sense = _carried(subject, member.end) if len(free) == 2 and len(model.members) == 1 else 0
            if sense and (label := subject.label_of(given)):
                found[member.end] = Angle(sense, label, member.start)
        load = _only_load(subject)
        if node and node not in model.rotations and load and (label := subject.label_of(given)):
            found[node] = Angle(load[1], label)
    return found


def _carried(subject: Subject, end: str) -> int:
    """Return the sign of the torque in a lone member, from the one load on its end."""
    model = subject.model
    if model.supports or any(member.distributed for member in model.members.values()):
        return 0
    torque, power = (subject.sense((key, end)) for key in ("torques", "powers"))
    if torque and power:
        return 0
    return torque or (-power if power and model.speeds[end][0] < 0 else power)


def couples(subject: Subject, problem: Definition) -> dict[str, list[Couple]]:
    """Find the torques that are written 2·F·a. F·a alone could be a lever or a couple."""
    found = {}
    for node in (node for node in subject.model.torques if node not in subject.model.drives):
        factors = _factors(subject.magnitude(subject.slots["torques", node].expression))
        forces, arms = (
            [subject.label_of(each) for each in factors if _is_given(problem, each, dimension)]
            for dimension in (dims.FORCE, dims.LENGTH)
        )
        if len(factors) == 3 and Number.of(2.0) in factors and forces and arms and forces[0] and arms[0]:
            found[node] = [Couple(subject.sense(("torques", node)), forces[0], arms[0], from_axis=True)]
    return found


def _measured(problem: Definition) -> Iterator[tuple[Call, Node]]:
    """Yield each result that an equation sets to a printed given, with that given."""
    for limit in (limit for limit in problem.physics.limits if limit.is_equation):
        sides = _sides(limit.condition)
        for result, given in (sides, sides[::-1]):
            if isinstance(result, Call) and isinstance(given, Name) and given.name in problem.shown:
                yield result, given


def _sides(condition: Compare) -> tuple[Node, Node]:
    return without_sign(condition.left), without_sign(condition.right)


def _factors(node: Node) -> list[Node]:
    is_product = isinstance(node, Binary) and node.op == "*"
    return [factor for side in children(node) for factor in _factors(side)] if is_product else [node]


def _is_given(problem: Definition, node: Node, dimension: dims.Dimension) -> bool:
    is_shown = isinstance(node, Name) and node.name in problem.shown
    return is_shown and problem.physics.dimension(node, problem.field) == dimension


def _is_gamma(subject: Subject, node: Node) -> bool:
    return isinstance(node, Name) and subject.symbol_of(node.name)[0].text == "γ"


def _only_load(subject: Subject) -> tuple[str, int] | None:
    """Return the node and the sense of the one torque that twists a lone shaft, if there is just that."""
    model = subject.model
    others = model.gears or model.powers or model.rotations
    spread = any(member.distributed or member.misfit.any() for member in model.members.values())
    if len(model.torques) != 1 or others or spread:
        return None
    [node] = model.torques
    return node, subject.sense(("torques", node))


def _twist_sense(subject: Subject) -> int:
    """Return the sign of the internal torque, where one load at an end of the shaft settles it."""
    if not (load := _only_load(subject)):
        return 0
    node, sense = load
    members = subject.model.members.values()
    return sense * (any(m.end == node for m in members) - any(m.start == node for m in members))
