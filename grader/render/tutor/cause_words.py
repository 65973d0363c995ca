"""Each cause that the search can find, in words. They are translated in locale/*/causes.po."""

from typing import NamedTuple


class CauseWords(NamedTuple):
    name: str  # for a list or a chart, where it stands for every case
    done: str  # completes "You would get this answer by …", with the fields of a `Cause`
    lesson: str


_RECALL = "Write the formula out again before you put the numbers in."
_WHICH = "Check which value belongs in each place."
_EVERY_TERM = "Write every term down, each with its sign."
_DIMENSIONS = "Check that the units of your formula give those of the result."
_GEARS = "Across a pair of gears, the torque changes by the ratio and the rotation by its inverse."
_RATIO = "Ask yourself whether the result should come out larger or smaller."
_RADIUS = "Check whether each formula asks for the whole width or for half of it."
_UNITS = "Bring every given into one consistent set of units before you start."
_ASKED = "Read again what this part asks for."
_GOVERNS = "Work each one out, then keep the one that governs."
_COMPATIBILITY = "Statics alone is not enough here: write the compatibility of the rotations."
_J = "J has the dimension of a length to the fourth power."
_SHARES = "Each path takes torque in proportion to its stiffness GJ/L."
_INTEGRATE = "The internal torque varies along the shaft, so write T(x) and integrate."
_HALF_A_WALL = "Half of the wall lies on each side of the midline."
_RADIANS = "Keep every angle in radians until the last line."
_AREA = "The resultant is the area under the load's diagram."
_WAHL = "Wahl's factor allows for both the direct shear and the curvature of the wire."
_TABLE = "Use the modulus that the problem gives."

CAUSE_WORDS = {
    # The form of a formula.
    "constant_dropped": CauseWords("leaving out a constant", "leaving out the {right}", _RECALL),
    "wrong_constant": CauseWords("using a wrong constant", "using {wrong} in place of {right}", _RECALL),
    "extra_factor": CauseWords(
        "putting in an extra factor", "putting in an extra factor of {wrong}", _RECALL
    ),
    "wrong_coefficient": CauseWords(
        "getting a numerical factor wrong",
        "getting a numerical factor wrong",
        "The symbols are in the right places, so follow the numbers through each step.",
    ),
    "wrong_power": CauseWords("using a wrong power", "raising {quantity} to the power {wrong}", _DIMENSIONS),
    "power_forgotten": CauseWords(
        "forgetting a power", "forgetting to raise {quantity} to its power", _DIMENSIONS
    ),
    "wrong_root": CauseWords("taking a wrong root", "taking {root} in place of {right_root}", _DIMENSIONS),
    "root_forgotten": CauseWords("forgetting a root", "forgetting to take {right_root}", _DIMENSIONS),
    "power_of_difference": CauseWords(
        "subtracting before raising to the power",
        "subtracting the sizes before raising them to their power",
        "Raise each size to its power first, then subtract.",
    ),
    "cubes_subtracted": CauseWords(
        "using D³ − d³ for a tube",
        "using D³ − d³ in the section modulus",
        "Polar moments can be subtracted, but section moduli cannot: divide J by the outer radius.",
    ),
    "power_of_sum": CauseWords(
        "adding before raising to the power",
        "adding the sizes before raising them to their power",
        "Raise each size to its power first, then add.",
    ),
    "root_of_each_term": CauseWords(
        "taking a root term by term",
        "taking the root of each term by itself",
        "Work out all that is under the root first, then take the root.",
    ),
    "factor_outside_root": CauseWords(
        "leaving a factor outside the root",
        "applying {quantity} to the result, outside the root",
        "Write the whole condition first, and only then solve it for the size.",
    ),
    "bracket_half_multiplied": CauseWords(
        "multiplying only part of a bracket",
        "multiplying only the first term of the bracket",
        "A factor in front of a bracket multiplies every term in it.",
    ),
    "ratio_to_wrong_power": CauseWords(
        "raising a ratio to a wrong power",
        "raising the ratio to a wrong power",
        "Write each of the two quantities out in full, then divide.",
    ),
    "term_left_out": CauseWords("leaving out a term", "leaving out {quantity}", _EVERY_TERM),
    "piece_left_out": CauseWords("leaving out a term", "leaving out the term with {quantity}", _EVERY_TERM),
    "series_and_parallel": CauseWords(
        "mixing up series and parallel",
        "mixing up members in series and in parallel",
        "In series the twists add up. Side by side the torques do, and the twist is the same.",
    ),
    "denominator_not_bracketed": CauseWords(
        "keying a denominator without brackets",
        "multiplying by {quantity} instead of dividing",
        "On a calculator, put brackets around the whole denominator.",
    ),
    "term_sign": CauseWords(
        "giving a term the wrong sign", "giving the wrong sign to the term with {quantity}", _EVERY_TERM
    ),
    "one_term_only": CauseWords(
        "keeping only one term", "keeping only the term with {quantity}", _EVERY_TERM
    ),
    "signs_ignored": CauseWords(
        "adding what should be subtracted", "adding terms that should be subtracted", _EVERY_TERM
    ),
    "bracket_left_out": CauseWords(
        "leaving out a factor", "leaving out the bracket with {quantity}", _RECALL
    ),
    "factor_left_out": CauseWords("leaving out a factor", "leaving out {quantity}", _DIMENSIONS),
    "wrong_side_of_fraction": CauseWords(
        "mixing up multiplying and dividing",
        "putting {quantity} on the wrong side of the fraction",
        _DIMENSIONS,
    ),
    "formula_upside_down": CauseWords(
        "turning a formula upside down", "turning the fraction upside down", _DIMENSIONS
    ),
    "ratio_upside_down": CauseWords("turning a ratio upside down", "turning the ratio upside down", _RATIO),
    "ratio_left_out": CauseWords("leaving out a ratio", "leaving out the ratio", _RATIO),
    "ratio_squared": CauseWords("applying a ratio twice", "applying the ratio twice", _RATIO),
    "gear_ratio_upside_down": CauseWords(
        "turning a gear ratio upside down", "turning the gear ratio upside down", _GEARS
    ),
    "gear_ratio_left_out": CauseWords("leaving out a gear ratio", "leaving out the gear ratio", _GEARS),
    "gear_ratio_squared": CauseWords("applying a gear ratio twice", "applying the gear ratio twice", _GEARS),
    "gear_ratios_added": CauseWords(
        "adding two gear ratios",
        "adding the ratios of the two stages",
        "The ratios of a gear train multiply.",
    ),
    "does_not_govern": CauseWords("keeping a value that does not govern", "keeping {quantity}", _GOVERNS),
    "added_not_compared": CauseWords(
        "adding values that should be compared", "adding values that should be compared", _GOVERNS
    ),
    "mean_not_compared": CauseWords(
        "averaging values that should be compared", "averaging values that should be compared", _GOVERNS
    ),
    "denominator_keyed_bare": CauseWords(
        "keying a denominator without brackets",
        "keying the denominator without brackets",
        "On a calculator, put brackets around the whole denominator.",
    ),
    "symbol_to_wrong_power": CauseWords(
        "getting an exponent wrong", "giving {right} the wrong power", _DIMENSIONS
    ),
    "symbols_on_wrong_side": CauseWords(
        "mixing up multiplying and dividing", "putting {right} on the wrong side of the fraction", _DIMENSIONS
    ),
    "fractions_added_across": CauseWords(
        "adding fractions top and bottom",
        "adding the numerators and adding the denominators",
        "Work each fraction out by itself, and then add them.",
    ),
    # The values that go into it.
    "digits_transposed": CauseWords(
        "miscopying a given", "swapping two digits of {quantity}", "Compare your data with the statement."
    ),
    "extra_term_added": CauseWords("adding a term too many", "adding {other} to {quantity}", _ASKED),
    "extra_term_subtracted": CauseWords(
        "subtracting a term too many", "subtracting {other} from {quantity}", _ASKED
    ),
    "rest_given": CauseWords(
        "giving what remains", "giving the rest of {other} instead of {quantity}", _ASKED
    ),
    "sizes_added": CauseWords("adding two sizes", "adding {other} to {quantity}", _WHICH),
    "sizes_averaged": CauseWords("averaging two sizes", "averaging {quantity} with {other}", _WHICH),
    "rounded_unsafely": CauseWords(
        "rounding to the unsafe side",
        "rounding to the stock size on the unsafe side",
        "A stock size must still meet every limit.",
    ),
    "wrong_quantity": CauseWords(
        "using one quantity for another", "using {other} in place of {quantity}", _WHICH
    ),
    "quantities_swapped": CauseWords("swapping two givens", "swapping {quantity} and {other}", _WHICH),
    "one_for_all": CauseWords(
        "using one segment's value for all",
        "using {quantity} for every segment",
        "Work each segment out with its own values.",
    ),
    "other_value": CauseWords("giving another quantity", "giving {other} instead of {quantity}", _ASKED),
    "radius_for_diameter": CauseWords(
        "using a radius for a diameter", "using the radius in place of {quantity}", _RADIUS
    ),
    "diameter_for_radius": CauseWords(
        "using a diameter for a radius", "using the diameter in place of {quantity}", _RADIUS
    ),
    "half_size": CauseWords("halving a value", "using half of {quantity}", _WHICH),
    "double_size": CauseWords("doubling a size", "using twice {quantity}", _RADIUS),
    "other_part": CauseWords("giving another quantity", "giving what another part asks for", _ASKED),
    "from_the_other_end": CauseWords(
        "measuring from the other end", "measuring from the other end of the shaft", _ASKED
    ),
    "remainder_given": CauseWords("giving what remains", "giving the fraction that remains", _ASKED),
    "ratio_for_change": CauseWords(
        "giving a ratio for a change", "giving the ratio instead of the change", _ASKED
    ),
    "change_for_ratio": CauseWords(
        "giving a change for a ratio", "giving the change instead of the ratio", _ASKED
    ),
    "change_over_wrong_base": CauseWords(
        "taking a percentage of the wrong value", "dividing the difference by the other value", _ASKED
    ),
    # The section.
    "depth_for_thickness": CauseWords(
        "using Tc/J on an open section",
        "using half the depth as c in τ = Tc/J",
        "In an open section τ = Tt/J, with the thickness of the strip.",
    ),
    "section_modulus_for_j": CauseWords(
        "using the section modulus for J", "using the section modulus in place of {quantity}", _J
    ),
    "section_area_for_j": CauseWords(
        "using the area for J", "using the section's area in place of {quantity}", _J
    ),
    "j_scaled_wrongly": CauseWords(
        "scaling J by a wrong power", "scaling {quantity} by too low a power of the diameter", _J
    ),
    "thick_tube_as_thin": CauseWords(
        "using thin-wall theory on a thick tube",
        "using thin-wall theory",
        "This wall is too thick for it: use the tube's exact J and its outer radius.",
    ),
    "inner_for_midline": CauseWords(
        "using the inner dimensions instead of the midline's",
        "using the inner dimensions instead of the midline's",
        "Thin-wall theory measures the section along the middle of the wall.",
    ),
    "midline_as_outside": CauseWords(
        "taking the midline for the outer surface", "taking the midline for the outer surface", _HALF_A_WALL
    ),
    "midline_as_inside": CauseWords(
        "taking the midline for the inner surface", "taking the midline for the inner surface", _HALF_A_WALL
    ),
    "one_triangle_only": CauseWords(
        "taking one triangle for a polygon",
        "taking one of the polygon's triangles for its whole area",
        "A regular polygon has one triangle for each side.",
    ),
    "depth_for_core": CauseWords(
        "mixing up the core and the plastic layer",
        "mixing up the radius of the elastic core and the depth of the plastic layer",
        "The radius of the core is measured from the axis.",
    ),
    "other_column_read": CauseWords(
        "mixing up the rectangle's two coefficients",
        "mixing up the rectangle's two coefficients",
        "One coefficient is for the stress, and the other for the twist.",
    ),
    "table_misread": CauseWords(
        "misreading the rectangle's table",
        "reading {quantity} for another ratio of the sides",
        "Divide the longer side by the shorter, and interpolate in the table.",
    ),
    "torque_over_area": CauseWords(
        "dividing a torque by an area",
        "dividing the torque by the section's area",
        "The stress of torsion is not uniform: it grows with the distance from the axis.",
    ),
    "stress_not_linear": CauseWords(
        "scaling a stress wrongly",
        "scaling the stress with the square of the radius",
        "The stress is proportional to the distance from the axis.",
    ),
    "taper_averaged": CauseWords(
        "averaging a taper's two ends",
        "averaging the two ends of the taper",
        "J is not linear along a taper, so integrate.",
    ),
    "radius_from_the_surface": CauseWords(
        "measuring a radius from the surface",
        "measuring the radius from the surface",
        "The stress is proportional to the distance from the axis.",
    ),
    "j_of_the_core": CauseWords(
        "using the core's J for the section's",
        "using the J of the core alone",
        "In τ = Tρ/J, J is that of the whole section, whatever ρ is.",
    ),
    # The shaft.
    "lengths_taken_as_equal": CauseWords(
        "sharing a torque without the lengths", "sharing the torque without regard to the lengths", _SHARES
    ),
    "sections_taken_as_equal": CauseWords(
        "sharing a torque without the sections", "sharing the torque without regard to the sections", _SHARES
    ),
    "shares_swapped": CauseWords(
        "swapping two shares of a torque", "giving the more flexible path the larger share", _SHARES
    ),
    "largest_torque_throughout": CauseWords(
        "taking a varying torque as constant",
        "using the largest internal torque over the whole length",
        _INTEGRATE,
    ),
    "mean_torque_throughout": CauseWords(
        "averaging a varying torque", "using a mean internal torque over the whole length", _INTEGRATE
    ),
    "work_of_the_resultant": CauseWords(
        "using ½Tφ with a distributed torque", "using ½Tφ with the whole distributed torque", _INTEGRATE
    ),
    "triangle_as_uniform": CauseWords(
        "taking a triangular load as uniform",
        "taking the resultant of the triangular load without its ½",
        _AREA,
    ),
    "uniform_as_triangle": CauseWords(
        "halving a uniform load", "halving the resultant of the uniform load, as for a triangle", _AREA
    ),
    "excess_to_the_stop": CauseWords(
        "giving a stop too much of the torque",
        "giving the stop all the torque beyond that which closes the gap",
        "Once the gap has closed, both ends share any further torque.",
    ),
    "direct_shear_for_wahl": CauseWords(
        "using the direct shear for Wahl's factor",
        "adding the direct shear instead of using Wahl's factor",
        _WAHL,
    ),
    "direct_shear_twice": CauseWords(
        "counting the direct shear twice", "applying Wahl's factor on top of the direct shear", _WAHL
    ),
    "member_as_rigid": CauseWords("taking a member as rigid", "taking {place} as rigid", _COMPATIBILITY),
    "share_ignored": CauseWords(
        "ignoring a member's share of the torque",
        "ignoring the share of the torque that {place} takes",
        _COMPATIBILITY,
    ),
    "split_equally": CauseWords(
        "splitting a load equally", "splitting {quantity} into equal halves", _COMPATIBILITY
    ),
    "load_left_out": CauseWords(
        "leaving out a load", "leaving out {quantity}", "Draw the free body, with every load that acts on it."
    ),
    "load_reversed": CauseWords(
        "reversing a load", "reversing the sense of {quantity}", "Check the sense of each load in the figure."
    ),
    "gap_ignored": CauseWords(
        "ignoring a gap", "ignoring {quantity}", "It is part of the compatibility of the rotations."
    ),
    "spring_as_rigid": CauseWords(
        "taking a spring for a rigid support",
        "taking the spring for a rigid support",
        "A spring turns under its torque, and that rotation counts.",
    ),
    "spring_ignored": CauseWords("ignoring a spring", "ignoring the spring", _COMPATIBILITY),
    "support_ignored": CauseWords("ignoring a support", "ignoring {quantity}", _COMPATIBILITY),
    "whole_length": CauseWords(
        "using the whole length for a segment's", "using the whole length in place of {quantity}", _WHICH
    ),
    "one_segment_throughout": CauseWords(
        "using one segment's torque and section throughout",
        "using the torque and the section of {place} over the whole length",
        "Find each segment's twist with its own torque, length and section, and add them.",
    ),
    "moduli_taken_as_equal": CauseWords(
        "sharing a torque without the materials",
        "sharing the torque without regard to the shear moduli",
        _SHARES,
    ),
    "handbook_young_modulus": CauseWords(
        "using a handbook's E for G",
        "using a handbook's value of E in place of G",
        "Torsion is shear, so it needs the shear modulus.",
    ),
    "handbook_shear_modulus": CauseWords(
        "using a handbook's G", "using a handbook's value of G in place of the problem's", _TABLE
    ),
    # Units and classroom conventions.
    "unit_not_converted": CauseWords(
        "not converting a unit", "using {quantity} in {right} without converting it", _UNITS
    ),
    "units_not_converted": CauseWords(
        "not converting a unit", "using the values in {right} without converting them", _UNITS
    ),
    "unit_converted_wrongly": CauseWords(
        "converting a unit wrongly", "converting {quantity} from {right} by a wrong factor", _UNITS
    ),
    "angle_in_degrees": CauseWords("putting degrees into a formula", "using {quantity} in degrees", _RADIANS),
    "radians_added_to_degrees": CauseWords(
        "adding radians to degrees", "adding {quantity} in radians to angles in degrees", _RADIANS
    ),
    "answer_not_converted": CauseWords(
        "not converting the result",
        "writing a result in {wrong} as if it were in {right}",
        "Convert the result to the unit that you type.",
    ),
    "answer_converted_wrongly": CauseWords(
        "converting the result wrongly",
        "converting the result to {right} by a wrong factor",
        "Convert the result to the unit that you type.",
    ),
    "rounded_polar_moment": CauseWords(
        "rounding π/32 to 0.1",
        "rounding π/32 to 0.1, or π/16 to 0.2",
        "That short cut is too rough for this tolerance.",
    ),
    "kgf_as_10_newtons": CauseWords("taking 1 kgf as 10 N", "taking 1 kgf as 10 N", "Use 1 kgf = 9.807 N."),
    "cv_as_746_watts": CauseWords(
        "taking 1 cv as 746 W", "taking 1 cv as 746 W", "That is the hp. The cv is 75 kgf·m/s, or 735.5 W."
    ),
    "hp_as_736_watts": CauseWords(
        "taking 1 hp as 736 W", "taking 1 hp as 736 W", "That is the cv. The hp is 550 lbf·ft/s, or 745.7 W."
    ),
}
ROOTS = {"2": "the square root", "3": "the cube root", "4": "the fourth root"}
