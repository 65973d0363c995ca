"""The principle behind each kind of quantity, by the key that `diagnosis.steps.principles` gives it.

None states a formula, or says where a value is largest, since a part may ask for just that.
"""

from grader.render.tutor import coils, yielding
from grader.render.tutor.surface_words import SURFACE_PRINCIPLES

PRINCIPLES = {
    "gap": "First find out whether the gap closes: take the stop away, and compare the rotation there with "
    "the gap.",
    "gap:open": "If the gap stays open, the stop carries nothing, and the shaft is solved as if it were "
    "not there.",
    "gap:closed": "If the gap closes, take the reaction of the stop as the unknown, and require that the "
    "rotation there equals the gap.",
    "force_method": "Equilibrium alone is not enough here. Release one restraint, take its torque as the "
    "unknown, and require that the released shaft turns there just as the real one does.",
    "limit": "At the value sought, the limit is just met. Write the limited quantity in terms of the "
    "unknown, and set it equal to what is allowed.",
    "equation": "Write the condition of the statement as an equation in the unknown, and solve it.",
    "two_unknowns": "Two unknowns need two equations. Write one for each condition that is just met.",
    "every_limit": "Each limit, in each segment, gives a value of its own. All must hold at once, so the "
    "most restrictive value governs.",
    "largest_stress:compared": "The largest stress need not be where the torque is largest. Work out each "
    "candidate, and compare them.",
    "largest_torque:compared": "Compare the internal torques by their magnitudes, whatever their signs.",
    "angular_speed": "The speed must be in radians per second.",
    "angular_speed:gears": "The rims of two meshing gears move at the same speed.",
    "applied_torque": "A power is carried by a torque that turns at an angular speed.",
    "applied_torque:lever": "A force twists the shaft by its moment about the axis.",
    "applied_torque:couple": "Two equal and opposite forces form a couple, and both turn the shaft the same "
    "way.",
    "applied_torque:belt": "Both sides of a belt pull on the pulley. Take the moment of each about the axis, "
    "with its sense.",
    "applied_torque:several": "Take the moment of each load about the axis, with its sense, and add them up.",
    "peak_torque": "The loads given are means. The shaft must carry the largest torque of each turn.",
    "transmitted_power": "A power is carried by a torque that turns at an angular speed.",
    "resultant": "The resultant of a distributed torque is the area under its diagram.",
    "internal_torque": "Cut the segment and keep one side. The internal torque balances all the torques on "
    "that side, each with its sense.",
    "internal_torque:distributed": "Under a distributed torque, the internal torque varies along the "
    "segment. Cut it, and balance all the load on one side of the cut.",
    "internal_torque:imposed": "The twist is imposed, so the torque is whatever it takes to produce it.",
    "internal_torque:misfit": "Once they are joined, the members twist until they have taken up the misfit "
    "between them.",
    "internal_torque:shared": "Members side by side twist through the same angle, and their torques add up "
    "to the torque that they carry together.",
    "internal_torque:gears": "The same tooth force acts on both gears of a mesh, each time with that gear's "
    "radius as its arm.",
    "reaction": "Draw the whole shaft as a free body. The reactions and the loads add up to zero.",
    "reaction:redundant": "The reaction is the torque that brings its section to the rotation that the "
    "support allows.",
    "gear_torque": "The same tooth force acts on both gears of a mesh, each time with that gear's radius as "
    "its arm.",
    "tooth_force": "The tooth force is tangent to the gear, and its moment balances the torque on that "
    "gear's shaft.",
    "tooth_force:redundant": "Equilibrium alone does not give the tooth force. Take it as the unknown, and "
    "require that the two gears roll through equal arcs.",
    "released_rotation": "With the restraint released, the shaft is determinate. Add up the twists that the "
    "loads alone give it.",
    "released_flexibility": "The flexibility there is the rotation under a unit torque at the released "
    "section.",
    "midline": "Thin walls are measured on their midline.",
    "enclosed_area": "The area that counts is the one inside the midline of the wall, not that of the "
    "material.",
    "coefficient": "A rectangle's coefficients come from the table, by the ratio of its longer side to its "
    "shorter one.",
    "shear_modulus": "In an isotropic material, any two elastic constants fix the third.",
    "J:round": "The polar moment depends only on the section. Mind whether your formula takes diameters or "
    "radii.",
    "J:solid": "A section that is not round warps, so its torsion constant is not its polar moment. Each "
    "shape has its own formula.",
    "J:closed": "The torsion constant of a closed thin wall comes from the area inside its midline, and from "
    "the length and thickness of each wall.",
    "J:open": "An open thin-walled section twists like its strips laid flat, and their torsion constants "
    "add.",
    "J:cells": "All the cells twist at the same rate, and together they carry the torque. A shared wall "
    "takes the difference of its cells' flows.",
    "flow:cells": "All the cells twist at the same rate, and together they carry the torque. A shared wall "
    "takes the difference of its cells' flows.",
    "flow:closed": "The shear flow is the same all round a closed cell, and its moment balances the torque.",
    "stiffness": "Stiffness is the torque that it takes to twist the member by one radian.",
    "flexibility": "Flexibility is the twist per unit of torque.",
    "flexibility:tapered": "The section varies, so add up the flexibilities of short elements by an "
    "integral.",
    "equivalent_stiffness": "The stiffness at a section compares a torque applied there with the rotation "
    "that it causes.",
    "equivalent_flexibility": "The flexibility at a section is its rotation under a unit torque applied "
    "there.",
    "stress:round": "In a round section, the stress comes from the internal torque, the polar moment and the "
    "distance from the axis.",
    "stress:solid": "The formula for round shafts does not hold for this section. Use the one for its shape.",
    "stress:closed": "In a closed thin wall, the stress is the shear flow spread over the thickness.",
    "stress:open": "No shear flow goes round an open section. Its stress comes from its torsion constant and "
    "the thickness of the strip.",
    "hookes_law": "Hooke's law in shear ties the stress to the strain.",
    "strain:geometry": "The strain comes from geometry alone: see how far a line along the bar tilts when "
    "the end turns.",
    "twist": "A segment's twist comes from its own internal torque, its length, its material and its "
    "section.",
    "twist:spring": "A member of known stiffness twists like a spring, in proportion to its torque.",
    "twist:loaded": "The torque varies along the segment, so add up the twists of short elements by an "
    "integral.",
    "twist:tapered": "The section varies along the segment, so add up the twists of short elements by an "
    "integral.",
    "twist_rate": "The rate of twist is the angle of twist per unit of length.",
    "rotation": "Start from a section whose rotation you know, and add up the twists of the segments on the "
    "way, each with its sign.",
    "rotation:gears": "Go from the support to the section. Each shaft adds its twist, and two meshing gears "
    "roll through equal arcs.",
    "rotation:energy": "The rotation follows from the strain energy: by the work of the load if it acts "
    "alone at that section, or else by Castigliano's theorem.",
    "energy": "The strain energy is the work that the torque does as it grows from zero.",
    "energy:loaded": "The torque varies, so add up the energies of short elements by an integral.",
    "energy:tapered": "The section varies, so add up the energies of short elements by an integral.",
    "energy:total": "The energies of the segments add up, and none of them is negative.",
    "complementary_energy": "The complementary energy is the area between the torque–angle line and the axis "
    "of torque.",
    "energy_density": "The energy per unit of volume is the area under the stress–strain line.",
}
PRINCIPLES |= SURFACE_PRINCIPLES
PRINCIPLES |= coils.PRINCIPLES | yielding.PRINCIPLES
