"""The sentences about shafts that statics alone cannot solve."""

SENTENCES = {
    "free_body": "**Free-body diagram.** Replace the supports by their reactions, {list}, all drawn "
    "in the positive sense.",
    "free_body_as_assumed": "**Free-body diagram.** Replace the supports by their reactions, {list}, in the "
    "senses assumed in the figure. A positive result confirms a sense.",
    "free_body_of_cuts": "**Free-body diagram.** Cut the members that share the load, and draw their "
    "torques, {list}, in the positive sense.",
    "degree_one_equation": "**Degree of indeterminacy.** There are {count} unknown torques and only "
    "one equation of equilibrium: the degree is ${count} - 1 = {degree}$.",
    "degree": "**Degree of indeterminacy.** There are {count} unknown torques and only {equations} "
    "equations of equilibrium: the degree is ${count} - {equations} = {degree}$.",
    "node_equilibrium": "**Equilibrium.** The torques on each node add up to zero:",
    "shafts_equilibrium": "**Equilibrium.** The torques on each shaft add up to zero:",
    "shaft_equilibrium": "**Equilibrium.** The torques on the shaft add up to zero:",
    "released_torques": "**Internal torques**, by sections through the released structure:",
    "release": "**Released structure.**",
    "remove_support": "Remove the support at {nodes}.",
    "remove_supports": "Remove the supports at {nodes}.",
    "cut_member": "Cut member {member} loose at {node}.",
    "the_redundant": "The redundant is {list}.",
    "the_redundants": "The redundants are {list}.",
    "solve_redundant": "Solving for the redundant:",
    "reactions": "**Reactions.**",
    "across_cut": "across the cut",
    "at_each_release": "at each release",
    "at_nodes": "at {nodes}",
    "torque_under_loads": "Under the loads alone, the released structure carries:",
    "distributed_twist": "Call $T_t(x)$ the part of the internal torque that is due to the "
    "distributed torque. It twists the segment by:",
    "released_misfit": "**Rotation of the released structure** {where}, before any redundant acts. A "
    "misfit turns it without any torque:",
    "released_turned_support": "**Rotation of the released structure** {where}, before any redundant "
    "acts. It follows the support that was turned:",
    "released_gears": "**Rotation of the released structure** {where}, under the loads alone. Each "
    "mesh reverses a rotation and scales it by the gear ratio:",
    "released_rotation": "**Rotation of the released structure** {where}, under the loads alone:",
    "unit_rotation": "Rotation {where} per unit of {redundant}:",
    "unit_rotations": r"Rotation at each release per unit of each redundant, where $\delta_{ij} = "
    r"\delta_{ji}$:",
    "gear_ratio_twice": "A gear ratio scales both the torque and the rotation, so it enters twice.",
    "compatibility": "**Compatibility.**",
    "cut_faces_together": "Member {place} is not really cut, so the two faces of the cut turn together.",
    "held_by_spring": "In the real structure {place} turns only as far as its spring gives.",
    "held_fixed": "In the real structure {place} is fixed, so its total rotation is zero.",
    "held_at_angle": "In the real structure {place} turns by the imposed angle.",
    "held_by_stop": "In the real structure {place} turns only until the gap is closed.",
    "would_pass_stop": "Left free, {node} would turn past the stop, so the gap does close:",
    "parallel_equilibrium": "**Equilibrium** gives only the sum of the torques in the members, so the "
    "problem is statically indeterminate:",
    "share_by_stiffness": "So, like springs in parallel, each takes a share of the torque in proportion to "
    "its stiffness:",
    "share_again": "Its share of the torque, in proportion to its stiffness:",
    "joint_torque": "Between {start} and {end} the members together carry the torque that acts on one side "
    "of them:",
    "same_twist": "**Compatibility.** The members twist by the same angle, $T/k$:",
    "same_twist_and_length": "**Compatibility.** The members twist by the same angle, $TL/GJ$, over the "
    "same length:",
    "same_twist_and_material": "**Compatibility.** The members twist by the same angle, $TL/GJ$, and have "
    "the same $G$ and $L$:",
    "misfit_in_line": "**Equilibrium.** No external torque acts, so the two reactions are equal and "
    "opposite. Their size, ${symbol}$, is also the torque in {members}. Statics alone does not give it.",
    "misfit_side_by_side": "**Equilibrium.** No external torque acts, so {members} twist each other with "
    "torques of the same size, ${symbol}$. Statics alone does not give it.",
    "twists_make_up_misfit": "**Compatibility.** Added in magnitude, the twists make up the misfit:",
    "against_the_misfit": "This torque acts against the misfit, which gives its sign:",
    "condition_with_equilibrium": "From that condition and equilibrium:",
    "torque_by_equilibrium": "Equilibrium then gives the internal torque:",
    "twists_cancel": "**Compatibility.** {nodes} are fixed, so the twists between them add up to zero:",
    "torques_into_compatibility": "Put in the torques and the lengths, and cancel what is common:",
    "condition_into_compatibility": "With the condition put in, the torques drop out:",
    "internal_torques": "**Internal torques.**",
}
