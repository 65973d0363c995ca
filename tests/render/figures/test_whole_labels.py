"""A label stays on one line where a phone has room for it, and is plainly about its own segment."""

import pytest

from grader import Bank


def figure(problem_id):
    return str(Bank.builtin()[problem_id].variant(8).figure("pt-BR"))


@pytest.mark.parametrize("problem_id", ["diagram-from-the-free-end", "flexible-coupling", "torque-diagram"])
def test_no_label_of_a_crowded_shaft_breaks_after_its_equals_sign(problem_id):
    svg = figure(problem_id)
    assert "> = <" in svg and "> =<" not in svg


def test_a_torsion_constant_that_two_segments_share_stands_under_each():
    assert figure("energies-do-not-superpose").count(">J<") == 2
