"""A first visit, from the sign-in link to an exercise with its formulas, is light enough for a poor line."""

from grader.courses.accounts import sign_in_links
from tests.browser.checks import PHONE
from tests.chromium import served, watched
from tests.quizzes import set_quiz

# Of the bank's problems this has the heaviest statement and figure. test_bank_solutions.py checks that no
# problem needs more of the maths font.
HEAVIEST = "bolts-of-two-metals"
BUDGET = 250_000
SHOW = "(statement, markup) => statement.insertAdjacentHTML('beforeend', markup)"


def counting(app, sent):
    """Note the path and the bytes of each reply, headers and all."""

    def counted(environ, start_response):
        def start(status, headers):
            head = len(f"HTTP/1.1 {status}\r\n\r\n") + sum(len(f"{k}: {v}\r\n") for k, v in headers)
            sent.append((environ["PATH_INFO"], head + int(dict(headers)["Content-Length"])))
            return start_response(status, headers)

        return app(environ, start)

    return counted


def show(page, markup):
    page.locator(".statement").evaluate(SHOW, markup)
    page.evaluate("async () => { document.body.offsetHeight; await document.fonts.ready; }")


def test_it_fits_and_only_a_rare_character_brings_the_whole_maths_font(school, app, browser):
    link = school.do(sign_in_links.create_sign_in_link, set_quiz(school, HEAVIEST), school.student())
    sent = []
    with served(counting(app, sent)) as address:
        context, complaints = watched(browser, address, viewport=PHONE, locale="pt-BR")
        with context:
            page = context.new_page()
            page.goto(link.path, wait_until="networkidle")
            page.click(".start button")
            page.wait_for_url("**/exercises/*")
            show(page, "τ <math><msqrt><mi>τ</mi><mo>∫</mo><mi>h</mi></msqrt></math>")
            first_visit = list(sent)
            show(page, "<math><mi>ℵ</mi></math>")

    assert complaints == []
    assert first_visit[-1][0].endswith("/start"), "nothing is fetched once the clock runs"
    assert sum(size for _, size in first_visit) < BUDGET, first_visit
    files = [path for path, _ in first_visit if path.startswith("/static/")]
    assert len(files) == len(set(files)) and sum(path.endswith(".woff2") for path in files) == 3
    assert [path.split("/")[3] for path, _ in sent[len(first_visit) :]] == ["stix-two-math"]
