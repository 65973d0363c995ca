"""The sentences about members that yield, and about unloading them."""

SENTENCES = {
    "in_radii": "The formulas of yielding are written in radii:",
    "yield_torque": "Yielding begins when the stress at the surface reaches the yield stress:",
    "plastic_torque": "When the whole section has yielded, the stress is the same at every radius. Its "
    r"moment, $\int \tau\,\rho\,dA$, is the plastic torque:",
    "yield_twist": "Yielding begins at the twist that brings the surface to the yield strain, which is the "
    "yield stress over the shear modulus:",
    "past_yield": "The member is loaded past first yield, so the elastic formulas do not hold for the whole"
    " section:",
    "below_yield": "The member does not go past first yield, so it stays elastic:",
    "all_is_core": "The whole section is elastic:",
    "torque_of_core_and_ring": "The stress is linear in the elastic core, and is the yield stress in the "
    "plastic ring around it. Their moments add up to the torque:",
    "solid_core": "Solving for the radius of the core:",
    "tube_core": "For a tube this equation is solved by trial, between the inner and the outer radius:",
    "core_from_twist": "Radii stay straight, so the strain is still in proportion to the radius. The "
    "elastic core ends where it reaches the yield strain:",
    "wall_has_yielded": "The radius at which the strain is just the yield strain lies in the bore, so the "
    "whole wall has yielded:",
    "carries_plastic_torque": "The member therefore carries its plastic torque:",
    "twist_from_core": "The core still obeys Hooke's law, and the stress at its edge is the yield stress. "
    "That sets the twist:",
    "surface_at_yield": "The surface has yielded, and its stress can rise no further:",
    "edge_at_yield": "At the edge of the elastic core, the stress has just reached the yield stress:",
    "stress_in_core": "This radius lies in the elastic core, where the stress grows linearly up to the "
    "yield stress:",
    "stress_in_ring": "This radius lies in the plastic ring:",
    "strain_past_yield": "The strain comes from geometry alone, so its formula holds past yield too:",
    "strain_from_core": "The strain is in proportion to the radius, and is the yield strain at the edge of "
    "the core:",
    "twist_spreads_evenly": "Every section is in the same state, so the twist grows evenly along the member:",
    "springback": "Unloading is elastic, and takes off the whole torque. The twist that is recovered is:",
    "permanent_twist": "What is not recovered stays as a permanent twist:",
    "unloading_stress": "Unloading is like applying the whole torque the other way, to a section that "
    "responds elastically:",
    "residual_stress": "The residual stress is the stress under the load, less that of unloading:",
    "residual_opposes": "Unloading takes off more than the load put on here, so the residual stress is in "
    "the opposite sense:",
    "nothing_left": "A member that has stayed elastic recovers completely:",
    "another_radius": "Again, from the diameter to the radius:",
    "in_yield_torques": "For a solid section, in terms of the yield torque, this is:",
}
