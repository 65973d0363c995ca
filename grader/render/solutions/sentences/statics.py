"""The sentences about cuts, reactions, gears and signs."""

SENTENCES = {
    "gear_speed": "Meshing gears turn in opposite senses, at speeds inversely proportional to their sizes:",
    "torque_from_power": "Torque is power over angular speed:",
    "torque_and_power": "The torque applied at {node} adds to the one that comes from the power:",
    "torque_from_power_again": "Torque from the power:",
    "axis_of_every_shaft": "**Signs.** The $x$ axis points from {start} to {end}, and the same way on "
    "every shaft.",
    "axis": "**Signs.** The $x$ axis points from {start} to {end}.",
    "right_hand_rule": "External torques and rotations are positive by the right-hand rule about $x$. An "
    "internal torque is positive when its vector points out of the cut.",
    "turns_to_stop": "Nothing else holds the shaft, so it turns until it meets the stop at {node}.",
    "assume_gap_closed": "Suppose that the gap at {node} closes, so that the stop acts as a support. This "
    "is checked below.",
    "assume_gap_open": "Suppose that the gap at {node} stays open, so that the stop does nothing. This is "
    "checked below.",
    "torque_from_twist": "The twist is imposed, so the torque is whatever it takes to produce it:",
    "held_at_both_ends": "A segment that is held at both ends, and cannot twist, carries no torque:",
    "torque_from_redundants": "With the redundants known, equilibrium gives the internal torque:",
    "torque_from_redundant": "With the redundant known, equilibrium gives the internal torque:",
    "one_torque_throughout": "Wherever the shaft is cut, the section carries the whole of the applied "
    "torque:",
    "cut_away_from_support": "By the method of sections, isolate the side away from the support, with the "
    "internal torque in the positive sense:",
    "cut_either_side": "By the method of sections, isolate one side of the cut, with the internal torque "
    "in the positive sense:",
    "another_cut": "Again by the method of sections:",
    "torque_law": "The distributed torque makes the internal torque vary along {member}. Cut at a distance "
    "$x$ from {start}, and isolate one side:",
    "cut_at_end": "With the cut at {node}, the piece takes the whole of the distributed torque:",
    "torque_at_section": "At a section between the ends, the same formula gives:",
    "reaction_at_node": "The reaction keeps its node in equilibrium:",
    "remaining_reaction": "The remaining reaction follows from equilibrium:",
    "reaction_balances": "The reaction balances all the other torques on the shaft:",
    "reactions_add": "The reaction is the sum of what the supports there apply:",
    "stop_not_reached": "A stop that is not reached applies nothing:",
    "power": "The power transmitted is torque times angular speed:",
    "torque_from_power_with_sense": "Torque is power over angular speed. It acts with the spin where power "
    "is fed in, and against it where power is taken off:",
    "real_senses": "**Senses.** Each torque and each force is drawn in the sense in which it really acts, "
    "so the work is in magnitudes.",
    "negative_sense": "This sense is the negative one of the sign convention, so:",
    "same_torque_throughout": "No load acts in between, so the internal torque does not change from one "
    "segment to the next:",
    "cut_in_real_sense": "Cut the shaft and isolate one side. The internal torque keeps that piece in "
    "equilibrium:",
    "load_intensity": "The distributed torque, per unit length:",
    "load_law": "The distributed torque varies linearly along {member}. At a distance $x$ from {start}:",
    "load_beside_cut": "Its resultant between that section and {node} is the area under its diagram:",
    "cut_before_load": "With the cut at {node}, the piece takes no distributed torque:",
    "isolate_shaft": "Isolate the shaft. The torque {unknown}, which acts at {node}, balances all the "
    "others:",
    "gears_apart": "Draw gears {first} and {second} apart. The tooth force {unknown} is tangent to both, "
    "equal and opposite. Equilibrium of gear {gear}:",
    "radii_as_teeth": "The radii are in the ratio of the numbers of teeth, so the torque of that force on "
    "gear {gear} is:",
    "gear_drives_shaft": "Equilibrium of gear {gear} gives the torque in its shaft:",
    "torque_of_teeth": "The torque that the teeth apply to gear {gear}:",
    "free_body_of_gears": "**Free-body diagram.** Replace the supports by their reactions, the torques "
    "{list}, and draw the gears apart. The tooth force {unknown} acts on both, equal and opposite.",
    "unknown_tooth_forces": "Draw the gears apart: each pair takes an unknown tooth force, equal and "
    "opposite on the two.",
    "radii_by_teeth": "Their radii are in the ratio of their numbers of teeth.",
    "degree_with_gears": "**Degree of indeterminacy.** There are {count} unknowns and only {equations} "
    "equations of equilibrium: the degree is ${count} - {equations} = {degree}$.",
    "part_gears": "With the gears apart, each shaft is statically determinate.",
    "redundant_by_teeth": "The redundant is {unknown}, the torque of the tooth force on gear {gear}. The "
    "radii are in the ratio of the numbers of teeth, so:",
    "gears_turn_apart": "**Rotation of the released structure.** Each gear turns as far as its shaft twists:",
    "equal_arcs": "In the real structure the gears mesh, so they roll through equal arcs:",
    "anticlockwise": "anticlockwise as seen from $+x$",
    "clockwise": "clockwise as seen from $+x$",
    "turns_from_support": "{origin} does not turn, so {node} turns by the twist between them, {where}:",
    "turns_from_origin": "Measured from {origin}, {node} turns by the twist between them, {where}:",
    "twist_same_way": "{node} turns with {origin}, and further by the twist between them, {where}:",
    "twists_both_ways": "Combine the rotation of {origin} with the twist from there to {node}. Angles in "
    "opposite senses subtract, and {node} turns {where}:",
    "twists_both_ways_from_origin": "Combine the twists from {origin} to {node}. Those in opposite senses "
    "subtract, and {node} turns {where}:",
    "gear_rotation_with_sense": "Gears {first} and {second} roll through equal arcs, in opposite senses, "
    "so {second} turns {where}:",
    "spring_rotation": r"The spring at {node} opposes the rotation, with a torque of $k\,\varphi$:",
    "zero_crossing": "The torque changes sign along {member}. By similar triangles, it is zero at this "
    "distance from {node}:",
    "load_balances": "Nothing else holds the shaft, so the distributed torque on {member} balances the "
    "applied torques:",
}
