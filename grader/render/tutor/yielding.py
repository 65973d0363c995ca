"""The nouns, the principles and the words of the slips for members that yield."""

_OF, _IN = "{name} of {place}", "{name} in {place}"

NOUNS = {
    "elastoplastic_torque": ("the torque that leaves this elastic core", _OF),
    "yield_torque": ("the yield torque", _OF),
    "plastic_torque": ("the plastic torque", _OF),
    "yield_twist": ("the twist at first yield", _OF),
    "core_radius": ("the radius of the elastic core", _OF),
    "springback": ("the twist recovered on unloading", _IN),
    "permanent_twist": ("the permanent twist", _OF),
    "unloading_stress": ("the stress of unloading", _IN),
    "residual_stress": ("the residual stress", _IN),
}

PRINCIPLES = {
    "yield_check": "First find out whether the member yields: compare its load with that at first yield. "
    "The elastic formulas hold only up to there.",
    "yield_check:elastic": "If it does not yield, the stress and the twist follow the elastic formulas, "
    "and unloading leaves nothing behind.",
    "yield_check:yielded": "If it yields, the stress is capped at the yield stress in an outer ring. The "
    "rest stays elastic and gives the twist, and unloading is elastic.",
    "elastoplastic_torque": "The torque is the moment of the stresses: add that of the elastic core to that"
    " of the plastic ring.",
    "yield_torque": "Up to first yield the elastic formulas hold. Ask which torque brings the most stressed"
    " fibre to the yield stress.",
    "plastic_torque": "At the plastic torque every fibre is at the yield stress. Add up the moments of thin"
    " rings.",
    "yield_twist": "Yielding begins when the largest strain reaches the yield strain.",
    "core_radius": "Past yield, an elastic core is left inside a plastic ring. The strain is still in "
    "proportion to the radius, and the stresses still balance the torque.",
    "twist:yielded": "Past yield, only the elastic core obeys Hooke's law. Find the twist from the strain "
    "at its edge.",
    "internal_torque:yielded": "Past yield, the torque is the moment of the stresses that the twist causes,"
    " elastic or plastic.",
    "stress:yielded": "In a perfectly plastic material, the stress follows the strain only up to the yield "
    "stress.",
    "springback": "Unloading is elastic, however far the member has yielded.",
    "unloading_stress": "Unloading is elastic, however far the member has yielded.",
    "permanent_twist": "Part of the twist is recovered when the torque is taken off, and the rest stays.",
    "residual_stress": "Superpose two states: the loaded one, and an equal and opposite torque that is "
    "carried elastically.",
}

# What was done, and what to remember. These are translated in `slips*.po`.
SLIPS = {
    "elastic_past_yield": (
        "using the elastic formulas past yield",
        "Tr/J and TL/GJ hold only while the whole section is elastic.",
    ),
    "unloading_by_yield_torque": (
        "unloading by the yield torque alone",
        "Unloading is elastic, and takes off the whole torque that was applied.",
    ),
    "springback_forgotten": (
        "leaving out the elastic unloading",
        "When the torque is taken off, its elastic twist and stresses are subtracted.",
    ),
    "yield_and_plastic_torques_swapped": (
        "mixing up the yield torque and the plastic torque",
        "At the yield torque only the surface has yielded; at the plastic torque the whole section has.",
    ),
    "solid_ratio_for_tube": (
        "using a solid shaft's ratio of plastic to yield torque for a tube",
        "A tube has less in reserve: integrate the yield stress over its own wall.",
    ),
    "elastic_core_ignored": (
        "taking the whole section as plastic",
        "Check whether an elastic core is left: it carries less than the yield stress.",
    ),
}
