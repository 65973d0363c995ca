"""How the members are arranged: in shafts, in rows and inside each other, and what a figure calls each."""

import re
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from graphlib import TopologicalSorter

from grader.lazy import cached_property
from grader.mechanics.members import Member
from grader.mechanics.model import Model
from grader.render.figures.shapes.table import heights, record_of

_COUPLING_GIRTH = 1.4


@dataclass(frozen=True)
class Shaft:
    """Members joined end to end or in parallel. A gear that has no shaft is one with no members."""

    nodes: tuple[str, ...]
    members: tuple[Member, ...]

    def positions(self, span: Callable[[Member], float]) -> dict[str, float]:
        """Return each node's x, from 0, with every member at least as long as its span."""
        arriving, x = self._arriving, dict[str, float]()
        for node, members in arriving.items():
            x[node] = max([x[member.start] + span(member) for member in members], default=0.0)
        for node in (node for node in self.nodes if not arriving[node]):
            x[node] = min((x[m.end] - span(m) for m in self.members if m.start == node), default=0.0)
        return x

    @cached_property
    def _arriving(self) -> dict[str, list[Member]]:
        """The members that end at each node. A node comes after all those that lead to it."""
        order: TopologicalSorter[str] = TopologicalSorter(dict.fromkeys(self.nodes, ()))
        for member in self.members:
            order.add(member.end, member.start)
        return {node: [each for each in self.members if each.end == node] for node in order.static_order()}


@dataclass(frozen=True)
class ShaftRow:
    """Members drawn on one axis. Those of a shaft that cannot lie inside each other take a row each."""

    members: tuple[Member, ...]
    x: Mapping[str, float]

    @cached_property
    def nodes(self) -> list[str]:
        ends = dict.fromkeys(node for member in self.members for node in member.nodes)
        return sorted(ends or self.x, key=self.x.__getitem__)

    def overlap(self, first: Member, second: Member) -> bool:
        x = self.x
        return min(x[first.end], x[second.end]) - max(x[first.start], x[second.start]) > 1

    @cached_property
    def inside(self) -> Mapping[str, list[Member]]:
        """For each member, the members that lie within it, from the outside in."""
        widest_first = sorted(self.members, key=lambda m: -heights(m, 0)[0] if _can_nest(m) else 0)
        return {
            outer.name: [inner for inner in widest_first[n + 1 :] if self.overlap(outer, inner)]
            for n, outer in enumerate(widest_first)
        }

    @cached_property
    def nests(self) -> list[tuple[Member, ...]]:
        """Each member that no other encloses, followed by those within it."""
        enclosed = {inner.name for members in self.inside.values() for inner in members}
        return [(member, *self.inside[member.name]) for member in self.members if member.name not in enclosed]


def shafts_of(model: Model) -> list[Shaft]:
    """Return the shafts in an order that puts meshing ones next to each other, where that is possible."""
    shafts = [
        Shaft(tuple(part.ratios), tuple(m for m in model.members.values() if m.start in part.ratios))
        for part in Model(model.members).machines
    ]
    on_shafts = {node for shaft in shafts for node in shaft.nodes}
    shafts += [Shaft((node,), ()) for node in model.nodes if node not in on_shafts]
    index = {node: n for n, shaft in enumerate(shafts) for node in shaft.nodes}
    meshing: list[set[int]] = [set() for _ in shafts]
    for first, second in (mesh.nodes for mesh in model.gears):
        meshing[index[first]].add(index[second])
        meshing[index[second]].add(index[first])
    order: list[int] = []
    while len(order) < len(shafts):
        left = set(range(len(shafts))).difference(order)
        beside = meshing[order[-1]] & left if order else set()
        order.append(min(beside or left, key=lambda n: (len(meshing[n] & left) > 1, n)))
    return [shafts[n] for n in order]


def spans(
    members: Sequence[Member], least: Mapping[str, float], length: float, width: float, contrast: float = 1.7
) -> dict[str, float]:
    """Return each member's length in pixels, in proportion to its true length where `least` allows.

    However crowded the labels, the longest member is drawn up to `contrast` times as long as the shortest.
    """
    longest = max(map(length_of, members))
    shortest = min(members, key=length_of)
    floor = least[shortest.name] * min(longest / length_of(shortest), contrast) / longest
    scale = width / length
    for _ in range(4):
        excess = sum(max(0.0, least[m.name] - scale * length_of(m)) for m in members)
        scale = max(width - excess * length / sum(map(length_of, members)), 0) / length
    return {m.name: max(least[m.name], max(scale, floor) * length_of(m)) for m in members}


def length_of(member: Member) -> float:
    length = abs(float(member.length[0]))
    return length if 0 < length < 1e30 else 1.0


def rows_of(shaft: Shaft, x: Mapping[str, float], *, nesting: bool) -> list[ShaftRow]:
    whole = ShaftRow(shaft.members, x)
    lanes: list[list[Member]] = [[]]
    for member in sorted(shaft.members, key=lambda member: x[member.start]):
        for lane in lanes:
            beside = (other for other in lane if whole.overlap(member, other))
            if all(nesting and (_fits(member, other, x) or _fits(other, member, x)) for other in beside):
                lane.append(member)
                break
        else:
            lanes.append([member])
    return [ShaftRow(tuple(lane), x) for lane in lanes]


def nest_of(model: Model, member: Member) -> tuple[Member, ...]:
    """Return a member and those that are concentric with it from end to end, from the outside in."""
    ends = member.nodes
    parallel = Shaft(ends, tuple(m for m in model.members.values() if m.nodes == ends))
    rows = rows_of(parallel, dict(zip(ends, (0.0, 100.0), strict=True)), nesting=True)
    return next(nest for row in rows for nest in row.nests if any(each is member for each in nest))


def drawn_heights(model: Model, member: Member, at: float) -> tuple[float, float]:
    """Return a member's height and bore. A stiffness between two shafts is a coupling, and is wider."""

    def is_sized(each: Member) -> bool:
        return each.section.shape.family != "given" or "J" in each.section.sizes

    before = [heights(m, 1)[0] for m in model.members.values() if m.end == member.start and is_sized(m)]
    after = [heights(m, 0)[0] for m in model.members.values() if m.start == member.end and is_sized(m)]
    if is_sized(member) or not (before and after):
        return heights(member, at)
    return _COUPLING_GIRTH * max(*before, *after), 0.0


def is_hollow(model: Model) -> bool:
    return all(heights(member, 0)[1] for member in model.members.values())


def name_by_nodes(member: Member) -> str:
    """Name a member by its nodes: AB, or motor–pump."""
    lettered = all(re.fullmatch(r"[A-Z]\d*", node) for node in member.nodes)
    return ("" if lettered else "–").join(member.nodes)


def parallel_name(model: Model, member: Member, _: Callable[[str], str]) -> str:
    """Tell a member from any others between its nodes. Its own name, in one language, comes last."""
    count = sum(m.nodes == member.nodes for m in model.members.values())
    if count == 2 and len(nest := nest_of(model, member)) == 2:
        return _("outer part") if nest[0] is member else _("inner part")
    return member.name if count > 1 else ""


def full_name(model: Model, member: Member, _: Callable[[str], str]) -> str:
    which = parallel_name(model, member, _)
    return f"{name_by_nodes(member)} ({which})" if which else name_by_nodes(member)


def _can_nest(member: Member) -> bool:
    return record_of(member).diameters is not None and member.section.shape.family not in ("open", "given")


def _fits(inner: Member, outer: Member, x: Mapping[str, float]) -> bool:
    """Whether `inner` can be drawn within `outer` without hiding anything that acts on it."""
    if not (_can_nest(inner) and _can_nest(outer)) or inner.distributed is not None:
        return False
    if any(x[outer.start] - 30 < x[n] < x[outer.end] + 30 for n in inner.nodes if n not in outer.nodes):
        return False
    if inner.nodes != outer.nodes and (inner.section.tapered or outer.section.tapered):
        return False
    return all(heights(inner, at)[0] <= heights(outer, at)[1] * 1.001 for at in (0, 1))
