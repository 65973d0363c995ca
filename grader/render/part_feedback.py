"""The notes that need a problem to be put into words: slips, follow-through and design limits."""

from grader.marking.marks import Note
from grader.problems.format.definition import Definition
from grader.render.feedback import word_note
from grader.render.language import catalogue
from grader.render.part_names import limit_name, part_letter
from grader.render.slip_words import slip_words, word_slips

# What a student is told only where the assignment shows diagnoses.
_DESIGN_NOTES = {"design_unsafe", "design_wasteful", "design_impossible"}
_FORMULA_NOTES = {"wrong_dimension", "mixed_dimensions", "short_denominator"}
DIAGNOSES = frozenset(
    {"slips", "causes", "closer_cause", "close", "not_followed"} | _FORMULA_NOTES | _DESIGN_NOTES
)


def word_part_note(note: Note, problem: Definition, locale: str) -> str:
    _ = catalogue("problems", locale).gettext
    params = note.params
    if note.code == "slips":
        return word_slips(params["codes"], locale, problem)
    if note.code in ("causes", "closer_cause"):
        from grader.render.tutor.causes import (
            word_causes,
            word_closer_cause,
        )  # slow to load, and seldom needed

        return (word_causes if note.code == "causes" else word_closer_cause)(params, problem, locale)
    if note.code == "convention":
        deeds = _(" and ").join(slip_words(code, locale).done for code in params["codes"])
        return _("You got it by {deeds}, which this assignment accepts.").format(deeds=deeds)
    if note.code == "close" and params["explained"]:
        return _("If that is not what you did, your value is close: carry more figures in your working.")
    if note.code == "close":
        return _("Your value is close. Carry more figures in your working, and round only at the end.")
    if note.code in ("follow_through", "not_followed", "carried"):
        parts = _(" and ").join(part_letter(problem, part) for part in params["parts"])
        if note.code == "carried":
            words = _("This is right for the value that you gave in {parts}.")
        elif note.code == "not_followed":
            words = _(
                "This follows from your answer to {parts}, which is too far off or too simple to earn credit."
            )
        elif params["credit"] > 0:
            words = _("This follows from your wrong answer to {parts}, so the method earns credit.")
        else:
            words = _("This follows from your wrong answer to {parts}: the method is right.")
        return words.format(parts=parts)
    if note.code == "design_impossible" and params["together"]:
        return _("No such shaft can be built with your two values.")
    if note.code == "design_impossible":
        return _("No such shaft can be built with this value.")
    if note.code == "design_wasteful" and params["together"]:
        return _("Your two values are safe together, but they do not use the limits to the full.")
    if note.code == "design_wasteful":
        return _("This value is safe, but it does not use the limits to the full.")
    if note.code != "design_unsafe":
        return word_note(note, locale) or ""
    if not params["limits"]:
        return _("This value is on the unsafe side.")
    # An author may name a limit by what it limits, such as "shear stress".
    names = (limit_name(problem, name, locale) for name in params["limits"])
    limit_on = _("the limit on {what}")
    phrases = (name if "limit" in name.lower() else limit_on.format(what=name) for name in names)
    limits = _(" and ").join(phrases)
    if params["together"]:
        return _("With your two values, the shaft fails {limits}.").format(limits=limits)
    return _("With this value, the shaft fails {limits}.").format(limits=limits)
