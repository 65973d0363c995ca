from tests.browser.checks import DESKTOP, PHONE, overflow, serious_faults, sign_in
from tests.chromium import served, watched
from tests.depth import THOROUGH
from tests.web.tour import REFUSED, REPLIES, touring

# Axe takes seconds for a page. `make thorough` visits them all.
MOST_USED = ("login", "home", "exercise", "exercise-closed", "gradebook", "students", "insight", "editor")
ALSO_IN_THE_DARK = (
    ("login", "exercise", "gradebook", "insight", "work", "editor", "exports", "lms")
    if THOROUGH
    else ("exercise",)
)


def test_every_page_fits_a_phone_passes_axe_and_asks_no_other_host(browser, tmp_path):
    """In Portuguese, whose words are longer. Contrast is looked at in both colour schemes."""
    faults = {}
    with touring(tmp_path) as (app, tour), served(app) as address:
        context, complaints = watched(browser, address, locale="pt-BR", viewport=PHONE)
        page, present = context.new_page(), None
        for name, (who, path) in tour.pages.items():
            if name not in MOST_USED and not THOROUGH:
                continue
            if who != present:
                page.goto("/login")
                sign_in(page, *tour.sign_ins[who])
                present = who
            assert page.goto(path).status == REFUSED.get(name, 200)
            if name in REPLIES:
                field, typed = REPLIES[name]
                page.fill(f"[name={field}]", typed)
                with page.expect_navigation():
                    page.click(f"form:has([name={field}]) button")
            found = serious_faults(page)
            if pixels := overflow(page):
                found.append(f"{pixels} px too wide")
            if name in ALSO_IN_THE_DARK:
                page.emulate_media(color_scheme="dark")
                page.set_viewport_size(DESKTOP)
                found += serious_faults(page, "color-contrast")
                page.emulate_media(color_scheme="light")
                page.set_viewport_size(PHONE)
            faults |= {name: found} if found else {}
        context.close()
    assert not faults and not complaints, (faults, complaints)
