"""Mistakes with a torque that varies along a member: one value of it is made to stand for the integral."""

from collections.abc import Iterator

import numpy as np

from grader.diagnosis.causes.changes import Cause, Change, Working
from grader.mechanics.members import Member
from grader.mechanics.results import result


def distributed_changes(working: Working) -> Iterator[Change]:
    if working.work.problem.physics.template:
        for member in working.work.model.members.values():
            if member.distributed and not member.section.tapered:
                yield from _of_a_member(member, working)


def _of_a_member(member: Member, working: Working) -> Iterator[Change]:
    solution = working.work.calculation.solution
    start = result(solution, "torque", member.name)
    first, middle, last = (float((start - member.load_up_to(s))[0]) for s in (0.0, 0.5, 1.0))
    mean = (first + 4 * middle + last) / 6  # Simpson's rule is exact, as the torque is a parabola at most
    mean_square = float(
        (member.integral(lambda s, _: (start - member.load_up_to(s)) ** 2) / member.length)[0]
    )
    yield from _wrong_resultant(member, working)
    largest = max(first, last, key=abs)
    constants = [
        ("largest_torque_throughout", largest, 4.0),
        ("mean_torque_throughout", (first + last) / 2, 4.0),
        ("mean_torque_throughout", middle, 1.0),
    ]
    twists, energies = (
        working.first_for(member.name, *whats) for whats in (("twist", "rotation"), ("energy",))
    )
    for code, torque, weight in constants:
        if twists and not np.isclose(mean / largest, 0):
            yield Change(Cause(code), dict.fromkeys(twists, torque / mean), weight)
        if energies:
            yield Change(Cause(code), dict.fromkeys(energies, torque**2 / mean_square), weight)
    if energies:
        yield Change(
            Cause("work_of_the_resultant"), dict.fromkeys(energies, largest * mean / mean_square), 3.0
        )


def _wrong_resultant(member: Member, working: Working) -> Iterator[Change]:
    """The area of a triangle is taken for that of a rectangle, or the other way round."""
    assert member.distributed
    is_triangle = not all(each[0] for each in member.distributed)
    for quantity, name in working.meanings.items():
        if name.what == "distributed_torque" and name.of in ((), (member.name,)):
            code, factor, weight = (
                ("triangle_as_uniform", 2.0, 7.0) if is_triangle else ("uniform_as_triangle", 0.5, 2.5)
            )
            yield Change(Cause(code), {working.recalculation.definitions[quantity]: factor}, weight)
