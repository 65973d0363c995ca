"""What sits at each node of a row, and how the things there share the room along the shaft."""

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Literal

from grader.render.figures.content.subject import Subject
from grader.render.figures.fittings.flanges import DISC
from grader.render.figures.fittings.keys import HALF_HUB

GEAR_WIDTH = 13.0
_ARROW_PITCH = 32.0
_BEARING_WIDTH = 20.0
_HALF_WIDTHS = {"gear": GEAR_WIDTH / 2, "link": 4.0, "plate": 4.0, "pulley": 5.0, "flange": DISC}

Hub = Literal["gear", "link", "plate", "pulley", "flange", ""]


@dataclass
class Station:
    """A node's fittings. Offsets are from the node, in pixels along x.

    `outward` is ±1 at the ends of a row and 0 between. What finds no room at the node itself goes
    to one `side`: onto a stub past a free end, or else along the shaft.
    """

    node: str
    outward: int
    hub: Hub = ""
    wall: bool = False
    side: int = 1
    machine: str = ""
    bearing: float | None = None
    clamp: float | None = None
    pin: float | None = None
    arrows: dict[str, float] = field(default_factory=dict)  # by the model's key: torques, powers…
    hanging: dict[str, float] = field(default_factory=dict)  # a stop or a spring under the shaft
    end_spring: bool = False
    faces: tuple[float, float] = (0.0, 0.0)  # the offsets of the hub's two faces
    extent: float = 0.0  # how far the things that were moved aside reach

    @property
    def has_stub(self) -> bool:
        return self.extent > 0 and self.side == self.outward

    @property
    def is_closed(self) -> bool:
        """Whether something stands on the axis past this end of the shaft."""
        return self.wall or self.end_spring or bool(self.machine)

    @property
    def arrow_shift(self) -> float:
        """How far a curved arrow moves onto the shaft at a bare end, so that the shaft hides its far side."""
        return 0.0 if self.has_stub or self.hub else {-1: 17.0, 0: 0.0, 1: -12.0}[self.outward]

    def reach(self, side: int) -> float:
        """Return how much of the shaft the fittings take up on one side of the node."""
        centred = 12.0 if self.arrows or self.clamp == 0 else 0.0
        if 0 in self.hanging.values():
            centred = 19.0
        if 0 in self.arrows.values():
            centred = 18.0 if self.hub == "pulley" else max(centred + side * self.arrow_shift, 7.0)
        if self.bearing and self.bearing * side > 0:
            centred = max(centred, abs(self.bearing) + _BEARING_WIDTH / 2)
        return max(abs(self.faces[1 if side > 0 else 0]), centred, self.extent if side == self.side else 0.0)


def plan_station(
    subject: Subject, node: str, outward: int, hub: Hub, gears: Sequence[object], home: bool
) -> Station:
    """Arrange a node's fittings. A node in several rows has its loads only in one, its `home`."""
    model, scene = subject.model, subject.scene
    machine = scene.machines.get(node, "") if outward else ""
    loads = ("torques", "powers", "rotations")
    arrows = [key for key in loads if home and subject.sense((key, node))]
    if machine and "powers" in arrows:
        arrows.remove("powers")  # the machine's own label tells its power
    fixed = node in model.fixed or (home and node in model.rotations and "rotations" not in arrows)
    fixed = fixed and not machine
    wall = fixed and outward != 0 and not gears and hub != "link"
    if gears or wall:
        hub = "gear" if gears else ""
    elif not (hub or fixed or machine) and ("powers" in arrows or node in scene.pulleys):
        hub = "pulley"
    elif not (hub or fixed or machine) and node in model.drives and not arrows:
        hub = "pulley"  # its drives oppose each other, so no arrow marks where they act
    is_keyed = ("keys", node) in model.fittings
    if is_keyed and not (hub or fixed or machine):
        hub = "pulley"  # a key needs a hub to drive
    is_flanged = ("flanges", node) in model.fittings and hub in ("", "pulley")
    hub = "flange" if is_flanged else hub
    station = Station(node, outward, hub, wall, -outward if wall or machine else outward or 1, machine)
    half = HALF_HUB if is_keyed and hub == "pulley" else _HALF_WIDTHS.get(hub, 0.0)
    station.faces = (-half, half + GEAR_WIDTH * max(len(gears) - 1, 0))
    if is_flanged and (wall or machine):
        station.faces = (0.0, half) if outward < 0 else (-half, 0.0)
    edge = abs(station.faces[1 if station.side > 0 else 0])
    taken = wall or hub in ("gear", "link", "flange") or bool(machine)
    if is_flanged:
        edge += 4  # for the heads of its bolts
    if not taken:
        edge = max(edge, 16.0 if hub else 12.0)

    def aside(width: float) -> float:
        start = max(station.extent, edge)
        station.extent = start + width
        return station.side * (start + width / 2)

    if fixed and not wall:
        station.clamp, taken = aside(26) if taken or hub else 0.0, True
    if home and node in subject.options.pins:
        station.pin, taken = aside(20) if taken or hub else 0.0, True
    free_below = not taken
    for key in arrows:
        if machine == "bit" and not station.arrows:
            station.arrows[key] = outward * 14.0  # around the bit itself
        else:
            station.arrows[key] = aside(_ARROW_PITCH) if taken else 0.0
        taken = True
    has_bearing = home and outward != 0 and node in scene.bearings and not fixed and hub != "link"
    if has_bearing and (machine or hub in ("gear", "pulley", "flange")):
        edge += 19 if machine else 4
        station.bearing = aside(_BEARING_WIDTH)
        station.extent += 3
    if home and node in subject.speed_marks:
        station.arrows["speed"] = aside(_ARROW_PITCH)
    if hub == "pulley" and outward:
        station.extent = max(station.extent, 21.0)
    station.end_spring = home and node in model.springs and outward != 0 and not wall
    for key in ("stops", "springs"):
        if home and node in getattr(model, key) and not (key == "springs" and station.end_spring):
            station.hanging[key] = 0.0 if free_below else aside(40)
            free_below = False
    if has_bearing and station.bearing is None:
        station.bearing = -outward * (station.reach(-outward) + 6 + _BEARING_WIDTH / 2)
    return station
