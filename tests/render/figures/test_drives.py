"""The end views of levers, couples and belts."""

import numpy as np
import pytest

from tests.render.figures.models import cantilever
from tests.render.figures.reading import drawn_model, drawn_problem

PARAMS = {"F": "900 N", "F2": "300 N", "a": "0.3 m"}


@pytest.mark.parametrize("sign", [1, -1])
def test_a_couple_is_drawn_in_its_sense_with_the_distance_between_its_forces(sign):
    picture = drawn_problem(cantilever(torque={"couple": f"{sign}*F", "apart": "a"}), PARAMS)
    forces = picture.heads("force")
    middle = np.mean([x for (x, _), _ in forces])
    assert [np.sign((middle - x) * dy) for (x, _), (_, dy) in forces] == [sign, sign]
    assert (picture.labels.count("F = 900 N"), picture.labels.count("a = 0.3 m")) == (4, 1)  # in both views


@pytest.mark.parametrize("sign", [1, -1])
@pytest.mark.parametrize("kind", [{"couple": "F", "apart": "a"}, {"force": "F", "arm": "a"}])
def test_the_side_view_has_the_arms_in_place_of_their_torque(kind, sign):
    torque = {key: f"{sign}*F" if size == "F" else size for key, size in kind.items()}
    picture = drawn_problem(cantilever(torque=torque), PARAMS)
    assert not picture.heads("turn")
    [((_, axis), _)] = picture.heads("axis")
    forces = picture.heads("side-force")
    assert len(forces) == (2 if "couple" in kind else 1)
    # The near arm is drawn under the axis, and a positive torque pushes it down.
    assert {np.sign((y - axis) * dy) for (_, y), (_, dy) in forces} == {sign}


@pytest.mark.parametrize(("radius", "sign"), [("a/2", 1), ("-a/2", -1)])
def test_the_tight_side_of_a_belt_turns_the_pulley_in_the_torque_s_sense(radius, sign):
    picture = drawn_problem(cantilever(torque={"tight": "F", "slack": "F2", "radius": radius}), PARAMS)
    slack, tight = sorted((tip for tip, _ in picture.heads("force")), key=lambda tip: tip[1])
    assert np.sign(slack[0] - tight[0]) == sign  # a pull down the left side is anticlockwise
    assert "(diameter a = 0.3 m)" in picture.alt


def test_the_figure_does_not_tell_which_of_two_opposed_levers_wins():
    levers = [{"force": "F", "arm": "a"}, {"force": "-F2", "arm": "a"}]
    picture = drawn_problem(cantilever(torque=levers), PARAMS)
    assert len(picture.heads("force")) == 2
    assert "A torque" not in picture.alt


def test_a_member_given_by_its_stiffness_shows_that_and_no_length_or_modulus():
    model = {"members": {"AB": {"from": "A", "to": "B", "stiffness": "5 kN·m/rad"}}, "fixed": ["A"]}
    assert set(drawn_model(model).labels) == {"A", "B", "x", "k = 5 kN·m/rad"}
