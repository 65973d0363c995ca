"""What stands around a shaft, and what is pointed out on it. None of it takes part in the solve."""

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple, TypeAlias

from grader.mechanics.model import Model
from grader.render.figures.drawing.text import Label


class Radius(NamedTuple):
    """A circle in a round section. `share` runs from 0 at the centre or the bore to 1 at the surface."""

    share: float
    label: Label | None
    is_core: bool
    has_yielded_beyond: bool = False
    is_depth: bool = False  # the label measures from the surface, and not from the centre


class Angle(NamedTuple):
    """A measured rotation or shear strain. Its sense is 0 if it could be found only by solving."""

    sense: int
    label: Label
    origin: str = ""  # the node from which a rotation is measured, if that turns too


class Lever(NamedTuple):
    sense: int
    force: Label | None
    arm: Label | None
    length: float  # of the arm


class Couple(NamedTuple):
    """Two opposite forces. `distance` is between them, unless it is `from_axis` to each."""

    sense: int
    force: Label | None
    distance: Label | None
    from_axis: bool


class Belt(NamedTuple):
    """`size` is the pulley's radius, unless it is given `by_diameter`."""

    sense: int
    tight: Label | None
    slack: Label | None
    size: Label | None
    by_diameter: bool


class Moment(NamedTuple):
    """A plain torque that acts at a node together with other drives."""

    sense: int
    torque: Label | None


DrawnDrive: TypeAlias = Lever | Couple | Belt | Moment


class Gauge(NamedTuple):
    """A strain gauge at 45° to the axis. `sense` is that of the torque, or 0 as in `Angle`."""

    sense: int
    reading: Label | None


@dataclass(frozen=True)
class Scene:
    bearings: Collection[str] = ()  # the shafts' ends that have a bearing beside them
    pulleys: Collection[str] = ()  # the nodes whose torques act on a pulley
    machines: Mapping[str, str] = field(default_factory=dict)  # by node
    buried: Sequence[str] = ()  # the members that stand in soil
    radii: Mapping[str, Sequence[Radius]] = field(default_factory=dict)  # by member
    strains: Mapping[str, Angle] = field(default_factory=dict)  # by member
    gauges: Mapping[str, Gauge] = field(default_factory=dict)  # by member
    turns: Mapping[str, Angle] = field(default_factory=dict)  # by node
    drives: Mapping[str, Sequence[DrawnDrive]] = field(default_factory=dict)  # by node
    sections_only: bool = False
    power_vectors: bool = True  # a power is no vector, but the torque that a free body has in its place is


def running_gear(model: Model, wanted: bool | None = None) -> tuple[set[str], set[str]]:
    """Return the nodes that have a bearing beside them, and those whose torques act on a pulley.

    Unless `wanted` says otherwise, a shaft runs in bearings if it spins, if it has a gear, or if nothing
    holds it and it passes torque among three or more places. A bar with a torque at each end has none.
    """
    geared = {node for mesh in model.gears for node in mesh.nodes}
    starts, ends = ({member.nodes[side] for member in model.members.values()} for side in (0, 1))
    bearings: set[str] = set()
    belted = {node for node, own in model.drives.items() if any(each.kind == "belt" for each in own)}
    pulleys = set(belted)
    for shaft in Model(model.members).machines:
        nodes = set(shaft.ratios)
        loaded = nodes & model.torques.keys()
        floats = nodes.isdisjoint(model.supports)
        turns = bool(nodes & (geared | belted | model.speeds.keys())) or (floats and len(loaded) > 2)
        if turns if wanted is None else wanted:
            bearings |= (nodes & (starts ^ ends)) - set(model.fixed)
            if floats and nodes.isdisjoint(geared):
                pulleys |= loaded - model.drives.keys()
    return bearings, pulleys
