"""The English sentence for each code of the derivation. The catalogues `solutions*.po` translate them."""

from grader.render.solutions.sentences import (
    coils,
    indeterminate,
    loads,
    results,
    sections,
    short_routes,
    statics,
    surface,
    yielding,
)

SENTENCES = sections.SENTENCES | statics.SENTENCES | indeterminate.SENTENCES | results.SENTENCES
SENTENCES |= loads.SENTENCES | surface.SENTENCES | coils.SENTENCES | yielding.SENTENCES
SENTENCES |= short_routes.SENTENCES
