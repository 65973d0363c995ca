"""What all long work shares. It is done in slices, and each slice asks for the next."""

from datetime import timedelta
from typing import Literal

from sqlalchemy import and_, select, update

from grader.courses.service import Service
from grader.store.tables.work import Job, Submission

Status = Literal["queued", "running", "done", "failed"]

UNFINISHED = Job.status.in_(("queued", "running"))
STALLED_AFTER = timedelta(seconds=15)
_QUIET_AFTER = timedelta(seconds=10)
_LAST_ARRIVAL = select(Submission.received_at).order_by(Submission.id.desc()).limit(1)


def kind_of(service: Service, job_id: int) -> str | None:
    with service.database.reading() as db:
        return db.scalar(select(Job.kind).filter_by(id=job_id))


def students_are_answering(service: Service) -> bool:
    """Tell whether any answer has arrived in the last few seconds, in any course."""
    return any(service.now() - at < _QUIET_AFTER for (at,) in service.database.rows(_LAST_ARRIVAL))


def resume_stalled(service: Service) -> None:
    """Announce again the jobs whose message or process was lost."""
    now = service.now()
    stalled = and_(UNFINISHED, Job.touched_at <= now - STALLED_AFTER)
    with service.database.reading() as db:
        job_ids = db.scalars(select(Job.id).where(stalled)).all()
    for job_id in job_ids:
        with service.database.writing() as db:
            db.execute(update(Job).where(Job.id == job_id).values(touched_at=now))
        service.notifier.job_waits(job_id)
