"""Long jobs give way while students are answering."""

from datetime import timedelta
from itertools import count

import pytest

from grader.courses import jobs
from grader.courses.grading import regrading
from grader.courses.service import TaskNotifier
from grader.tasks import sweeping


class Listener(TaskNotifier):
    def __init__(self):
        self.rests = []

    def job_waits(self, job_id):
        self.rests.append(0)

    def job_rests(self, job_id, seconds):
        self.rests.append(seconds)


@pytest.fixture
def job(school, monkeypatch):
    """A regrade that raises the grades of three students, who have only just answered."""
    monkeypatch.setattr(regrading, "SLICE_STUDENTS", 5)
    monkeypatch.setattr(regrading, "SLICE_SECONDS", 1000)
    assignment = school.assign()
    for _ in range(3):
        school.stress(school.exercise(assignment), 1.03)
    school.change(assignment, tolerance="5%")
    school.service.notifier.close()
    school.service.notifier = TaskNotifier()
    started = school.do(regrading.start_regrade, assignment, regrading.NewRegrade())
    school.service.notifier = Listener()
    return started.id


def slices_take(seconds, monkeypatch):
    class Clock:
        monotonic = count(0, seconds).__next__

    monkeypatch.setattr(sweeping, "time", Clock)


def test_while_answers_arrive_a_regrade_goes_in_brief_slices_with_rests_and_ends(school, job, monkeypatch):
    slices_take(0.5, monkeypatch)
    sweeping.continue_job(school.service, job)
    assert school.do(regrading.get_job, job).done == 1
    for _ in range(3):
        sweeping.continue_job(school.service, job)
    ended = school.do(regrading.get_job, job)
    assert (ended.status, ended.gained, school.service.notifier.rests) == ("done", 3, [1.5, 1.5, 1.5])


def test_on_a_quiet_site_it_goes_at_full_speed(school, job):
    school.now += timedelta(minutes=1)
    sweeping.continue_job(school.service, job)
    assert (school.do(regrading.get_job, job).done, school.service.notifier.rests) == (3, [0])


def test_a_resting_job_is_not_taken_for_a_stalled_one(school, job, monkeypatch):
    slices_take(60, monkeypatch)
    sweeping.continue_job(school.service, job)
    [rest] = school.service.notifier.rests
    assert 0 < rest < jobs.STALLED_AFTER.total_seconds()
