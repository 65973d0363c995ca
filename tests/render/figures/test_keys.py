"""A key is drawn in the hub that it drives."""

from tests.render.figures.models import cantilever
from tests.render.figures.reading import drawn_problem

KEY = {"B": {"width": "10 mm", "length": "40 mm"}}


def test_a_key_lies_in_a_pulley_at_the_surface_of_the_shaft():
    picture = drawn_problem({**cantilever(torque="T"), "keys": KEY}, {"T": "300 N·m"})
    ((left, top, _, bottom),) = picture.boxes("fitting")
    ((_, surface, pulley, _),) = picture.boxes("body")
    assert top < surface < bottom
    assert pulley < left < pulley + 10


def test_a_key_lies_in_the_hub_of_a_gear():
    shaft = cantilever(torque="T")
    members = {**shaft["members"], "CD": {**shaft["members"]["AB"], "from": "C", "to": "D"}}
    model = {"members": members, "fixed": ["A"], "gears": [{"B": "90 mm", "C": "60 mm"}], "keys": KEY}
    picture = drawn_problem({**model, "torques": {"D": "T"}}, {"T": "300 N·m"})
    ((left, top, right, bottom),) = picture.boxes("fitting")
    hub = min(picture.boxes("hub"), key=lambda box: box[1])
    assert hub[0] < left < right < hub[2] and hub[1] < top < hub[3] < bottom
