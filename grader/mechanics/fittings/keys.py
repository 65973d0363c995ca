"""A parallel key between a shaft and a hub. Its force acts at the shaft's surface."""

from collections.abc import Iterator

from grader.mechanics.errors import ModelFault
from grader.mechanics.fittings.base import Fitting, FittingResult, Seat, Size
from grader.messages import Message
from grader.quantities.dimensions import FORCE, STRESS


def _faults(seat: Seat) -> Iterator[ModelFault]:
    for name, size in seat.sizes("keys").items():
        if name != "length":
            cause = Message(
                "a {noun}'s {name} must be less than the shaft's diameter", noun=KEY.noun, name=name
            )
            yield ModelFault(size >= seat.diameter(), ("keys", seat.node, name), cause)


KEY: Fitting = Fitting(
    noun=Message("key"),
    sizes={
        "width": Size("b", "key_width"),
        "length": Size("l", "key_length"),
        "height": Size("h", "key_height", optional=True),
    },
    reported=("key_force", "key_stress", "key_bearing_stress"),
    faults=_faults,
    results={
        "key_force": FittingResult("F_t", FORCE, "T / (d / 2)"),
        "key_stress": FittingResult("τ_key", STRESS, "key_force(node) / (width * length)"),
        # Half of the key's height lies in the shaft, and half in the hub.
        "key_bearing_stress": FittingResult("σ_key", STRESS, "2 * key_force(node) / (height * length)"),
    },
    slips={
        "diameter_in_key_force": {"key_force": "T / d"},
        "whole_key_height": {"key_bearing_stress": "key_force(node) / (height * length)"},
        "key_cross_section": {"key_stress": "key_force(node) / (width * height)"},
    },
)
