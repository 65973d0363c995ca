"""The two ways into the quiz: a sign-in link, or a launch from the tests' LMS, which takes the grades."""

from collections.abc import Mapping
from contextlib import closing

from sqlalchemy import insert, update

from benchmarks.classroom.browser import Browser, Tally, form_in
from benchmarks.classroom.plans import LOCALE
from benchmarks.classroom.student import Student
from benchmarks.installation import Class
from grader.courses.access import OPERATOR
from grader.courses.accounts import links
from grader.lms.lti import platforms
from grader.store.tables.lms import Context, Identity
from grader.store.tables.people import Course
from tests.lms.platform import LTI, Lms


class SignInLinks:
    def __init__(self, class_: Class, assignment: int) -> None:
        self._class, self._assignment = class_, assignment

    async def enter(self, student: Student) -> str:
        """Sign the student in, and return the address to which that leads."""
        service, whose = self._class.service, {"member_id": student.id, "assignment_id": self._assignment}
        with service.database.writing() as db:  # only now, since it lasts five minutes
            secret, _ = links.new_secret(service, db, "sign-in", self._class.teacher.id, **whose)
        return (await student.browser.ask("signing in", f"/sign-in/{secret}")).location


class Launches:
    """The class has come from this LMS before, so its accounts exist. `users` maps students to them."""

    def __init__(self, class_: Class, assignment: int, users: Mapping[int, int], lms: Lms) -> None:
        self._lms, self._link = lms, lms.add_link(custom={"assignment": str(assignment)})
        self._people = {student: lms.enrol(name=f"Sample {user}") for student, user in users.items()}
        lms.certs()  # makes its key, of which launches that came together would each make their own
        lms.tamper = lambda claims: claims | {f"{LTI}launch_presentation": {"locale": LOCALE}}
        new = platforms.NewPlatform.parse(lms.by_hand)
        platform = platforms.add_platform(class_.service, OPERATOR, new).id
        with class_.service.database.writing() as db:
            db.execute(update(Course).filter_by(id=class_.course).values(connected=True))
            named = {"external_id": self._link.course, "title": "Benchmark", "family": lms.family}
            db.add(Context(platform_id=platform, course_id=class_.course, **named))
            known = [{"user_id": users[id_], "subject": person.id} for id_, person in self._people.items()]
            db.execute(insert(Identity).values(platform_id=platform), known)

    async def enter(self, student: Student) -> str:
        """Launch the quiz, and return the address to which that leads. The LMS's own pages are not timed."""
        port = int(self._lms.front.rpartition(":")[2])
        with closing(Browser(port, Tally())) as at_lms:
            begun = await at_lms.ask("", f"/begin?{self._lms.path(self._people[student.id], self._link)}")
            action, form = form_in(begun.text(), "/lti/login")
            onward = await student.browser.ask("LTI login", action, form.items())
            action, form = form_in((await at_lms.ask("", onward.location)).text(), "/lti/launch")
        return (await student.browser.ask("LTI launch", action, form.items())).location

    def percent(self, student: int) -> float | None:
        return self._link.grades.get(self._people[student].id)
