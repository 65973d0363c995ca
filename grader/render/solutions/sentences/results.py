"""The sentences about the data, the results, designs and the last line of a part."""

SENTENCES = {
    "diagram_jumps": "Plot these values along the shaft. The diagram jumps at each concentrated torque, by "
    "the size of that torque, and is level where no load acts.",
    "diagram_slopes": "Under a uniform distributed torque it is a sloping straight line.",
    "diagram_curves": "Under a distributed torque that varies linearly it is a parabola.",
    "data": "The data, in consistent units ({force} and {length}):",
    "midline_size": "Thin walls are measured on their midline:",
    "inner_diameter": "Inner diameter:",
    "outer_diameter": "Outer diameter:",
    "wall_length": "Length of the wall, on its midline:",
    "from_geometry": "From the geometry:",
    "from_statement": "From the statement:",
    "speed_in_radians": r"One revolution is $2\pi\,\text{rad}$, so the angular speed is:",
    "by_definition": "By definition:",
    "torque_over_rotation": "The stiffness is the torque at {node} over the rotation that it causes there:",
    "parallel_paths": "Each path from {node} to a support resists its rotation. Like springs in "
    "parallel, their stiffnesses add:",
    "inverse_of_flexibility": "The stiffness at {node} is the inverse of the flexibility:",
    "inverse_of_stiffness": "The flexibility is the inverse of the stiffness:",
    "flexibilities_in_series": "A torque at {node} passes through each segment on its way to the "
    "support. In series, flexibilities add:",
    "flexibility_with_redundants": "The rotation of {node} under the unit torque and the redundants "
    "is the flexibility:",
    "unit_torque_release": "Apply a unit torque (0) at {node}, and release the structure at {places}, "
    "whose torques are the redundants (1, 2, …). The rotation at $i$ under a unit torque at $j$ is:",
    "release_compatibility": "Compatibility at each release:",
    "twist_integral": "The torque varies, so the twist is the integral of $T(x)/GJ$:",
    "no_torque_no_twist": "A segment that carries no torque does not twist elastically:",
    "uniform_twist": "Angle of twist under a constant torque:",
    "twist_from_rotations": "Both ends are held, so the twist is the difference of their rotations:",
    "misfit_adds": "The misfit adds to the elastic twist.",
    "rests_on_stop": "{node} rests against its stop:",
    "gear_rotation": "Gears {first} and {second} roll through equal arcs, in opposite senses:",
    "subtract_twist": "Going from {origin} to {node} runs against $x$, so subtract the twist from the "
    "rotation of {origin}:",
    "add_twist": "Add the twist between {origin} and {node} to the rotation of {origin}:",
    "twists_from_origin": "Rotations are measured from {origin}, so add up the twists from there to "
    "{node}, with their signs:",
    "twists_against_axis": "{origin} does not turn. Going from there to {node} runs against $x$, so "
    "twists change sign:",
    "one_twist_from_support": "{origin} does not turn, so the rotation of {node} comes from this "
    "twist alone:",
    "twists_from_support": "{origin} does not turn, so add up the twists from there to {node}, with "
    "their signs:",
    "section_position": "The section lies at:",
    "integrate_and_add": "Integrate $T/GJ$ from {node} up to the section, and add the rotation of {node}:",
    "integrate_from_zero": "Integrate $T/GJ$ from {node}, whose rotation is zero, up to the section:",
    "gap_closes": "The stop at {node} pushes back against the rotation, so the gap does close:",
    "gap_stays_open": "{node} does not reach its stop, so the gap does stay open:",
    "peak_between_ends": "In {member}, ${symbol}(x)$ peaks between the ends. Searching numerically "
    "for its maximum gives:",
    "peak_at_end": "Both the torque and the section vary along {member}. Following ${symbol}(x)$ "
    "along it shows that it peaks at {node}.",
    "peak_at_weakest": "The torque is constant along {member}, so ${symbol}$ peaks at the weakest "
    "section, at {node}.",
    "turning_point": "The torque has a turning point where the distributed load changes sense:",
    "torque_at_end_or_turn": "The torque is largest in magnitude at an end or at that point:",
    "torque_at_end": "The load keeps one sense, so the torque is largest in magnitude at an end:",
    "largest_torque": "The largest internal torque, in magnitude:",
    "stress_again": "The stress, by the same formula:",
    "hookes_law": "By Hooke's law in shear:",
    "no_torque_no_stress": "A segment that carries no torque has no stress:",
    "same_sections": "Every segment has the same section, so the stress is largest where the torque is:",
    "segment_governs": "The most stressed segment governs:",
    "peak_position": "Measured from {node}, the stress is largest at:",
    "stress_at_radius": "The stress grows in proportion to the distance from the axis:",
    "stress_at_bore": "The stress grows in proportion to the distance from the axis, so it is least"
    " at the inner surface:",
    "strain_from_twist": r"Geometry gives the strain from the twist, $\gamma = \rho\,\varphi/L$. It is "
    "largest at the surface:",
    "strain_at_radius": r"At a radius $\rho$, geometry gives the strain from the twist, $\gamma = "
    r"\rho\,\varphi/L$:",
    "twist_rate": "Rate of twist, the angle per unit length:",
    "fitting_carries_load": "The hub at {node} passes on only the torque that is applied there.",
    "fitting_carries_shaft": "The whole torque of the shaft passes through {node}.",
    "fitting_carries_difference": "The hub at {node} passes on the difference of the torques on its "
    "two sides.",
    "uniform_energy": "Strain energy stored under a constant torque:",
    "energy_integral": "The torque varies, so the strain energy is an integral:",
    "work_of_torque": "The torque grows in proportion to the angle, so its work is the area of a "
    "triangle under the torque–angle line. All of it is stored as strain energy:",
    "spring_energy": "A spring stores energy too:",
    "energies_add": "The energies of the parts add up:",
    "complementary_with_misfit": r"Complementary energy, $\int \varphi\,dT$, exceeds the strain energy "
    "by the mean torque times the misfit:",
    "complementary_equals_strain": "Torque and twist are proportional, so the complementary energy "
    "equals the strain energy:",
    "energy_density": "The energy per unit volume is largest where the stress is:",
    "work_equals_energy": r"The torque at {node} is the only load. Its work, $W = T\varphi/2$, equals "
    "the strain energy, so:",
    "dummy_torque": "By Castigliano's theorem, add a dummy torque $M$ at {node}: the rotation "
    r"there is $\partial U/\partial M$ at $M = 0$. It enters the internal torque "
    "of each segment between {node} and the support, so:",
    "castigliano": r"Differentiate $U = \sum \int T^2\,dx/2GJ$ under the integral sign:",
    "requirement": "We need:",
    "requirement_written_out": "With the results above put in and simplified, we need:",
    "cancel_common": "Substitute the results above, and cancel what is common:",
    "solve_equation": "Solving for {unknown}:",
    "solve_limit": "With the limit just met, solve for {unknown}:",
    "power_of_that_torque": "The power is that torque times the angular speed:",
    "with_that_value": "With that value of {known}, solve for {unknown}:",
    "just_met": "It is just met:",
    "room_to_spare": "It holds with room to spare:",
    "largest_of_places": "This limit must hold everywhere, so take the largest:",
    "smallest_of_places": "This limit must hold everywhere, so take the smallest:",
    "holds_elsewhere": "Where {unknown} makes no difference, the limit holds too:",
    "solve_numerically": "No simple formula gives {unknown} here. Solve numerically (by trial, or "
    "with a calculator's solver), then check the value by working forwards:",
    "try_values": "No simple formula gives {unknown} here, so we try values:",
    "narrow_down": "The value lies between these two. Further trials, or a calculator's solver, give:",
    "largest_of_limits": "Every limit must hold, so take the largest value. What governs: {limit}.",
    "smallest_of_limits": "Every limit must hold, so take the smallest value. What governs: {limit}.",
    "only_limit": "Only one limit bounds the value: {limit}.",
    "divide_limits": "Both limits are just met. Dividing one equation by the other leaves {unknown} "
    "as the only unknown:",
    "divide_for_ratio": "Both limits are just met. Dividing one equation by the other fixes the ratio of "
    "the unknowns:",
    "call_the_ratio": "Call that ratio ${symbol}$:",
    "substitute_ratio": "With ${symbol}$ in it, this limit has {unknown} as its only unknown:",
    "segments_in_series": "Segments {members} are in series: they carry the same torque, so their "
    "flexibilities, $1/k$, add up. Together they have the stiffness:",
    "torque_at_allowable_stress": "At its allowable stress, each member carries the torque:",
    "same_rate_of_twist": "**Compatibility.** The members twist alike, and the twist per unit length is "
    r"$\tau/G\rho$. This fixes the ratio of the diameters:",
    "ratio_in_equilibrium": "With that ratio, the equation of equilibrium has only one unknown:",
    "from_the_ratio": "From the ratio:",
    "solve_second_unknown": "With {known} known, solve this limit for {unknown}:",
    "earlier_formula": "Put the numbers into the formula found in {part}:",
    "round_up": "Sizes come in steps of {step}, so round up:",
    "round_down": "Sizes come in steps of {step}, so round down:",
    "in_degrees": "In degrees:",
    "in_unit": "In ${unit}$:",
    "in_unit_by_factor": r"In ${unit}$, with $1\,{unit} = {factor}$:",
    "magnitude_asked": "Only the magnitude is asked for.",
    "magnitude": "The minus sign gives only the sense. The magnitude is:",
    "earlier_magnitude": "This was found in {part}. Its magnitude is:",
    "does_not_turn": "This section does not turn:",
    "rotation_imposed": "This rotation is imposed:",
    "by_conditions": "By the conditions of the problem:",
    "from_the_data": "From the data:",
    "sum": "The twists add up, with their signs:",
    "relative_rotation": "The angle of twist between {start} and {end}, with the signs:",
    "ratio": "The ratio asked for:",
    "therefore": "Therefore:",
    "recall": "Recall that:",
    "substitute_all": "Substituting each result in the next, and simplifying, gives the answer.",
    "strictest_limit": "Every limit must hold, so the most restrictive one governs:",
    "sign_decides": "The sign decides it:",
    "comparison": "Comparing:",
}
