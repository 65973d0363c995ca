"""The sentences about helical springs."""

SENTENCES = {
    "coil_radius": "Mean radius of the coil, from the axis to the centre of the wire:",
    "cut_the_wire": "Cut the wire, and isolate one end of the spring. The force acts along the axis, so the"
    " cut carries an equal shear force, and a torque whose arm is the coil's mean radius:",
    "cut_another_wire": "Cut the wire of the next spring in the same way:",
    "wire_polar_moment": "Polar moment of the wire's section:",
    "wire_length": "The coils are close, so each turn of wire is as long as its mean circle:",
    "spring_index": "The spring index compares the coil's mean diameter with the wire's diameter:",
    "wahl_factor": "Wahl's factor allows for the direct shear and for the curvature of the wire:",
    "wire_stress": "Under the torque alone, the wire is stressed like a straight round bar:",
    "direct_shear": "The mean stress is the shear force over the area of the wire's section:",
    "wahl_stress": "The largest stress lies on the inside of the coil:",
    "wire_twist": "The same torque twists the whole length of the wire:",
    "coil_deflection": "The twist of each piece of wire moves the load along the axis, with the coil's "
    "radius as its arm:",
    "coil_deflection_at_once": r"Under the torque $FR$, the wire, $2\pi Rn$ long, twists by $\varphi = "
    r"TL/GJ$. The load moves by $R\varphi$:",
    "coil_rate": r"Under the torque $FR$, the wire, $2\pi Rn$ long, twists by $\varphi = TL/GJ$. The load "
    r"moves by $R\varphi = 64FR^3n/Gd^4$, and the rate is the force over this deflection:",
    "deflection_from_rate": "The deflection is the force over the spring's rate:",
    "rate_from_deflection": "The spring's rate is the force per unit of deflection:",
    "coil_energy": "The spring stores the work of the force, which grows from zero with the deflection:",
    "energies_of_coils": "The stored energies add up:",
    "coil_governs": "The largest of these stresses governs:",
}
