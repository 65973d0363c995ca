"""The sentences about sections and members."""

SENTENCES = {
    "shear_modulus": "The shear modulus follows from $E$ and Poisson's ratio:",
    "resultant": "The resultant of a distributed torque is the area under its diagram:",
    "linear_taper": "The section varies linearly along the length:",
    "numerical_integral": "The section varies along the length, so integrate. This integral is "
    "evaluated numerically:",
    "solid_cone": r"Along {member} the diameter varies linearly, and $J(x) = \pi\,d(x)^4/32$ with it:",
    "thin_cone": r"Along {member} the mean diameter varies linearly, and $J(x) = \pi\,d(x)^3\,t/4$ with it:",
    "change_of_variable": r"Change the variable to $u = d(x)$, so that $dx = {factor}\,du$:",
    "change_of_variable_and_limits": r"Change the variable to $u = d(x)$, so that $dx = {factor}\,du$. The "
    "minus sign swaps the limits:",
    "with_cone_integral": "With that integral:",
    "flexibility": "Flexibility, the twist per unit torque:",
    "taper_flexibility": "Flexibility is the twist per unit torque.",
    "stiffness": "Torsional stiffness, the torque per unit twist:",
    "volume": "Volume of the material:",
    "taper_volume": "The area is quadratic in $x$, so Simpson's rule gives the volume exactly:",
    "area": "Area of the cross-section:",
    "circle_j": "Polar moment of a solid round section:",
    "tube_j": "Polar moment of a hollow round section:",
    "fourth_powers": "Factor the difference of the fourth powers, $a^4 - b^4 = (a^2 + b^2)(a + b)(a - b)$. "
    "Its factors are:",
    "torsion_formula": r"By the torsion formula, $\tau = T\rho/J$, the stress is largest at the outer "
    "surface:",
    "side_ratio": "A rectangle's coefficients depend on the ratio of its longer side to its shorter one:",
    "series": "The coefficient for that ratio, from Saint-Venant's series:",
    "from_table": "The coefficient for that ratio comes from the table:",
    "table_column": "From the table of rectangles:",
    "interpolation": "Interpolating in the table:",
    "rectangle_j": "Torsion constant of the rectangle, which is not its polar moment:",
    "square_stress": "In a square the stress is largest at the middle of each side:",
    "rectangle_stress": "In a rectangle the stress is largest at the middle of the longer sides:",
    "semi_axes": "Semi-axes of the ellipse:",
    "ellipse_j": "Torsion constant of the ellipse:",
    "ellipse_stress": "In an ellipse the stress is largest at the ends of the minor axis:",
    "wall_stress": "The stress is uniform across a wall, and equals the shear flow over the thickness:",
    "one_strip_j": "Laid flat, the open wall is one thin rectangle, as wide as its midline is long. Its "
    "torsion constant is a third of that width times the cube of the thickness:",
    "open_j": r"An open section twists like its strips laid flat, so $J = \sum b\,t^3/3$:",
    "thickest_strip": r"In an open section $\tau = T\,t/J$, so the stress is largest in the thickest "
    "strip:",
    "strip_stress": "In an open section the stress peaks on the faces of a strip:",
    "enclosed_area": "Area enclosed by the midline of the wall:",
    "thin_tube_j": r"A closed thin wall has $J = 4A_m^2\,t/L_m$, where $L_m$ is the length of its midline "
    "and $A_m$ the area inside it. For a round tube:",
    "bredt_j": "Torsion constant of the closed section, by Bredt's formula:",
    "midline_length": "Length of the midline:",
    "length_over_thickness": r"The thickness varies, so add up $S = \oint ds/t$ wall by wall:",
    "one_cell_flow": "The shear flow is the same all round a closed cell:",
    "thinnest_wall": "The stress is the shear flow over the thickness, so it is largest in the "
    "thinnest wall:",
    "two_cell_areas": "Areas enclosed by the midlines of the left cell, I, and the right cell, II:",
    "two_cells_twist_alike": r"**Compatibility.** Both cells twist at the same rate, $\theta = "
    r"\frac{1}{2AG} \oint q\,ds/t$, and the wall between them carries the "
    "difference of their flows:",
    "ratio_of_flows": "This gives the ratio of the flows:",
    "cells_carry_torque": "**Equilibrium.** The torques of the two cells add up to the internal torque:",
    "other_flow": "From the ratio of the flows:",
    "two_cells_j": r"The torsion constant is $J = T/G\theta$. With $T = \sum 2Aq$ and the first "
    r"cell's $\theta$, the flows cancel:",
    "cells_twist_alike": r"All cells twist at the same rate $\theta$, so $\oint q\,ds/t = 2AG\theta$ "
    r"round each, and a shared wall carries the difference of its cells' flows. With $\bar{q} = q/G\theta$:",
    "solve_equations": "Solving these equations:",
    "cell_length_over_thickness": r"Add up length over thickness, $S = \int ds/t$, round each cell and "
    "along each shared wall:",
    "cells_j": r"The cells together carry $T = \sum 2Aq = GJ\theta$, which gives the torsion constant:",
    "cell_flow": r"Since $G\theta = T/J$, the shear flow in each cell is:",
    "shared_wall_flow": "A wall between two cells carries the difference of their flows:",
    "wall_governs": "The most stressed wall governs:",
    "slices_of_a_taper": r"A slice of length $dx$ twists by $T\,dx/GJ(x)$. The torque is constant, so "
    "adding up the slices calls for this integral:",
}
