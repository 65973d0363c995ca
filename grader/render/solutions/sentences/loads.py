"""The sentences about levers, couples, belts and peak loads."""

SENTENCES = {
    "lever": "The torque at {node} is the force times its arm, measured from the axis:",
    "couple": "The two forces at {node} form a couple. Its torque is one force times the distance between "
    "them:",
    "belt": "The two sides of the belt turn pulley {node} in opposite senses, and the arm of each is the "
    "radius:",
    "moments_add": "The loads at {node} turn the shaft the same way, so their moments about the axis add up:",
    "moments_oppose": "Take the moments of the loads at {node} about the axis. Those in opposite senses "
    "subtract:",
    "peak_torque": "The shaft must carry the peak torque, which is the mean torque times the peak factor:",
    "peak_torque_again": "At its peak:",
    "torque_before_force": "First find the torque, {known}, and then the force {unknown} that produces it.",
}
