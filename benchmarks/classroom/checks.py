"""After the quiz: was everything that the server acknowledged graded, once and rightly, and passed on?"""

import math
from collections import Counter, defaultdict
from collections.abc import Iterator, Sequence

from sqlalchemy import select

from benchmarks.classroom.entrances import Launches
from benchmarks.classroom.plans import RIGHT
from benchmarks.classroom.student import Student
from grader.courses.service import Service
from grader.courses.work.history import CURRENT_RESULT
from grader.store.tables.assignments import Item
from grader.store.tables.work import Exercise, Result, SavedAnswer, Submission


def unfinished(service: Service) -> list[str]:
    """The database is read directly, here and below, so that looking collects nothing."""
    saved = service.database.rows(select(SavedAnswer.exercise_id))
    queued = service.database.rows(select(Submission.id).where(Submission.status != "graded"))
    return [
        *(f"a draft in exercise {id_} is not collected" for (id_,) in saved),
        *(f"submission {id_} is not graded" for (id_,) in queued),
    ]


def misgraded(service: Service, students: Sequence[Student]) -> Iterator[str]:
    query = select(Submission.exercise_id, Submission.answers, Result.parts).join(Result, CURRENT_RESULT)
    verdicts = defaultdict[tuple[int, str, str], list[str]](list)
    for exercise, answers, parts in service.database.rows(query):
        for part, text in answers.items():
            verdicts[exercise, part, text.strip()].append(parts[part]["mark"]["verdict"])
    for student in students:
        for answer in student.answers:
            found = verdicts[answer.exercise, answer.part, answer.text]
            if len(found) != 1 or (answer.kind == RIGHT and found != ["correct"]):
                yield f"{answer} has the verdicts {found}"
        for (exercise, part), texts in student.drafts.items():
            if max(len(verdicts[exercise, part, text.strip()]) for text in texts) != 1:
                yield f"the draft {texts} of {part} in exercise {exercise} was not graded exactly once"


def undelivered(service: Service, launches: Launches) -> Iterator[str]:
    """Find the students who used an attempt, and whose grade in the LMS is not the one here."""
    earned, possible = Counter[int](), Counter[int]()
    query = select(Exercise.student_id, Exercise.score, Item.points).join(Item, Item.id == Exercise.item_id)
    for student, score, points in service.database.rows(query):
        earned[student] += score * points
        possible[student] += points
    senders = select(Exercise.student_id).where(Exercise.attempted).distinct()
    for (student,) in service.database.rows(senders):
        there, here = launches.percent(student), 100 * earned[student] / possible[student]
        if there is None or not math.isclose(there, here, abs_tol=0.01):
            yield f"student {student} has {here:.2f} % here and {there} in the LMS"
