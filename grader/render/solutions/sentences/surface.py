"""The sentences about flanges, fillets and principal stresses."""

SENTENCES = {
    "chart_ratios": "The chart is entered with the proportions of the shoulder:",
    "chart_reading": "Read the stress concentration factor from the chart. This value is that of the "
    "exact curve, and a reading close to it is accepted:",
    "nominal_stress": "The nominal stress is that at the surface of the narrower segment, {member}:",
    "nominal_stress_at_end": "The nominal stress is that at the surface of the shaft, beside the fillet:",
    "whole_number": "It must be a whole number, so round it to the safe side:",
    "largest_concentration": "The largest factor that it allows is the allowable stress over the "
    "nominal one:",
    "chart_read_back": "Enter the chart at that factor, go across to the curve for this $D/d$, and read "
    r"$r/d \approx {value}$. Any reading close to it is accepted. With more figures, the curve gives:",
    "radius_from_ratio": "The radius of the fillet is then:",
    "bolt_radius": "Distance of the bolts from the axis:",
    "bolt_area": "Area of one bolt:",
    "bolts_share": "The bolts take equal forces, whose moments about the axis add up to the torque:",
    "bolt_shear": "Each bolt shears on one section, between the flanges:",
    "bolt_group": "With every stress written in terms of the first ring's, a sum is left that does for "
    "the bolts what the polar moment does for a shaft:",
    "bolt_stress_by_radius": "Equilibrium and compatibility give the stress in the bolts of the ring of "
    "radius ${symbol}$:",
    "bolt_force_from_stress": "The force on a bolt is its stress times its area:",
    "ring_governs": "The largest among the rings:",
    "axial_stress": "The axial force spreads evenly over the section. Tension is positive:",
    "bending_inertia": "A round section's moment of area about a diameter is half its polar moment:",
    "bending_stress": "The bending stress is largest at the fibres furthest from the neutral axis:",
    "stretched_fibre": "The normal stress is largest on the side where bending also stretches the shaft:",
    "compressed_fibre": "The normal stress is largest in size on the side where bending also "
    "compresses the shaft:",
    "mohr_radius": "An element of the surface has a normal stress along the axis, and the shear stress of "
    "torsion, ${symbol}$. Its largest shear stress in the plane is the radius of Mohr's circle. The "
    r"principal stresses $\sigma_1$ and $\sigma_2$ have opposite signs, so this is also the absolute "
    "maximum shear stress:",
    "critical_fibre": "The critical point is on the surface, at the fibre furthest from the neutral axis "
    "where the normal stress is largest in size.",
    "pure_shear": "The surface is in pure shear. The principal stresses act at 45° to the axis, one "
    "in tension and one in compression, and both are as large as the shear stress:",
    "von_mises": "The von Mises stress, for one normal stress with shear:",
    "von_mises_in_shear": "The von Mises stress, in pure shear:",
    "strain_from_gauge": "In pure shear, the shear strain is twice the normal strain at 45° to the axis:",
    "diagonal_strain": "In pure shear, the normal strain at 45° to the axis is half the shear strain:",
    "major_stress": "The centre of Mohr's circle lies at half the normal stress. The major principal "
    "stress is that centre plus the radius:",
    "minor_stress": "The minor principal stress is the centre of Mohr's circle, which lies at half the "
    "normal stress, less the radius:",
    "compression": "The minus sign means compression. The magnitude is:",
    "bolts_strain_by_radius": "**Compatibility.** The flanges are rigid, so the strain in a bolt is "
    "proportional to its distance from the axis. So is its stress, as the bolts are of one material:",
    "bolts_strain_by_modulus": "**Compatibility.** The flanges are rigid, so the strain in a bolt, "
    r"$\tau/G$, is proportional to its distance from the axis:",
    "bolts_balance": "The force on a bolt is its stress times its area, and the moments of these forces "
    "add up to that torque:",
    "equilibrium": "**Equilibrium.**",
    "chart_reading_about": "The chart gives a stress concentration factor of about ${value}$. Any reading "
    "close to it is accepted. With more figures, the curve gives:",
    "outer_bolts_govern": "The bolts of the outer ring, of radius ${symbol}$, are the most stressed. "
    "Equilibrium and compatibility give their stress:",
}
