"""After the quiz: was everything that the server acknowledged graded, once and rightly, and passed on?"""

import math
from collections import Counter, defaultdict
from collections.abc import Sequence

from sqlalchemy import select

from benchmarks.classroom.entrances import Launches
from benchmarks.classroom.plans import RIGHT, UNEXPLAINED
from benchmarks.classroom.student import Student
from grader.courses.service import Service
from grader.courses.work.history import CURRENT_RESULT
from grader.store.tables.assignments import Item
from grader.store.tables.work import Exercise, Result, SavedAnswer, Submission


def ungraded(service: Service, students: Sequence[Student]) -> Counter[str]:
    """Count what is amiss, by kind. The database is read directly, so that looking collects nothing."""
    query = select(Submission.exercise_id, Submission.answers, Submission.status, Result.parts)
    verdicts, faults = defaultdict[tuple[int, str, str], list[str]](list), Counter[str]()
    for exercise, answers, status, parts in service.database.rows(query.outerjoin(Result, CURRENT_RESULT)):
        faults["submissions not graded"] += status != "graded"
        for part, text in answers.items():
            verdicts[exercise, part, text.strip()].append(parts[part]["mark"]["verdict"] if parts else status)
    faults["drafts not collected"] = len(service.database.rows(select(SavedAnswer.part_id)))
    for student in students:
        for exercise, part, text, kind in student.answers:
            found = verdicts[exercise, part, text]
            faults["answers lost"] += not found
            faults["answers stored twice"] += len(found) > 1
            faults["right answers not marked so"] += kind == RIGHT and found[:1] != ["correct"]
            faults["wrong answers marked right"] += kind == UNEXPLAINED and "correct" in found
        for (exercise, part), texts in student.drafts.items():
            counts = [len(verdicts[exercise, part, text.strip()]) for text in texts]
            faults["drafts lost"] += not any(counts)
            faults["drafts stored twice"] += max(counts) > 1
    return +faults


def undelivered(service: Service, launches: Launches) -> Counter[str]:
    """Count the students with a submission whose grade in the LMS is not the one here."""
    earned, possible = Counter[int](), Counter[int]()
    query = select(Exercise.student_id, Exercise.score, Item.points).join(Item, Item.id == Exercise.item_id)
    for student, score, points in service.database.rows(query):
        earned[student] += score * points
        possible[student] += points
    senders = select(Exercise.student_id).where(Exercise.id.in_(select(Submission.exercise_id))).distinct()
    faults = Counter[str]()
    for (student,) in service.database.rows(senders):
        there, here = launches.percent(student), 100 * earned[student] / possible[student]
        faults["grades not in the LMS"] += there is None or not math.isclose(there, here, abs_tol=0.01)
    return +faults
