"""The sentences of the routes that spare a longer one: ratios, iteration, and results already at hand."""

SENTENCES = {
    "common_factors_cancel": "In the ratio, the common factors cancel:",
    "iterate": "The factor ${symbol}$ itself depends on {unknown}, so we iterate. With the limit just met:",
    "first_round": "Start with no correction:",
    "next_round": "With ${symbol}$, correct the factor and solve again:",
    "rounds_settle": "The values settle. Going on until they repeat gives:",
    "torques_pile_up": "Every segment has the same section, so the stress is largest in {member}, where "
    "the torques have added up:",
    "rate_from_flows": r"Both cells twist at the same rate, $\theta = \frac{1}{2AG} \oint q\,ds/t$. Go round "
    "the first one, with the flows found above:",
    "twist_from_rate": "The rate of twist is the same all along, so the angle of twist is:",
    "twists_add_up": "{origin} does not turn, so the rotation of {node} is the sum of the twists between "
    "them:",
    "twist_from_stress": "This member is at its allowable stress, so its twist per unit length is "
    r"$\tau/G\rho$ at its surface:",
    "positive_root": "This is a quadratic equation. Take the root that has physical meaning:",
    "value_found_above": "This stress must be the one that was found above from the measurement.",
    "surface_at_allowable": "The outer surface is at the allowable stress.",
    "spring_in_series": "The spring at {node} is in series with {members}: they carry the same torque, so "
    "their flexibilities, $1/k$, add up. Together they have the stiffness:",
    "deflection_again": "Again, the deflection is the force over the rate:",
    "name_the_bound": "Call ${symbol}$ the value of {unknown} that just meets this limit:",
    "condition_completes": "The statement adds this condition:",
    "torque_falls_away": "Every segment has the same section, so the stress is largest in {member}: past "
    "it, the distributed torque only reduces the internal torque.",
}
