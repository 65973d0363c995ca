import re
from pathlib import Path

import click
from rich.console import Console
from rich.progress import track

from grader.cli.support import terminal
from grader.cli.support.terminal import OUTPUT_FILE, SEED, locale_option, own_folders, refusals
from grader.library.bank import Bank, Problem, ProblemFile, problem_files
from grader.library.bank_check import SEEDS, Report, check_problem, failure, text_faults
from grader.library.bank_check.stale_examples import mend_examples
from grader.messages import Message, verbatim
from grader.problems.errors import ProblemError
from grader.problems.format.definition import LEVELS
from grader.render import statements
from grader.render.part_names import part_letter
from grader.render.plain_text import as_text
from grader.render.preview import preview_page
from grader.resources import data_folder

# The site's own colours, fonts and maths, so that an author sees what a student will.
_STATIC = Path(__file__).parents[1] / "web" / "static"
_STYLESHEETS = [_STATIC / name for name in ("theme.css", "whole-maths-font.css", "content.css")]
_SEVERITIES = {"error": Message("error"), "warning": Message("warning"), "note": Message("note")}


@click.group()
def bank() -> None:
    """List, show and check problems: the built-in ones and those in GRADER_BANK_DIRS."""


@bank.command("list")
@click.option("--topic", help="Only this topic.")
@click.option("--level", type=click.Choice(LEVELS), help="Only this level.")
@locale_option
def list_problems(topic: str | None, level: str | None, locale: str) -> None:
    """List the problems."""
    with refusals(locale=locale):
        problems = list(Bank.load(own_folders()).values())
    topics = sorted({problem.topic for problem in problems})
    if topic and topic not in topics:
        raise click.BadParameter(f"choose from {', '.join(topics)}", param_hint="--topic")
    chosen = (p for p in problems if topic in (None, p.topic) and level in (None, p.level))
    rows = ((p.id, p.topic, p.level, p.title(locale)) for p in chosen)
    terminal.print_table(("Id", "Topic", "Level", "Title"), rows)


@bank.command()
@click.argument("problem")
@click.option("--seed", type=SEED, default=0, show_default=True, help="Which variant.")
@locale_option
@click.option("--html", type=OUTPUT_FILE, help="Also write a page with the figure and the solution.")
@click.option("--source", is_flag=True, help="Print the problem's file instead, to copy and change.")
def show(problem: str, seed: int, locale: str, html: Path | None, source: bool) -> None:
    """Show one variant of PROBLEM, an id or a file, with its key."""
    with refusals(locale=locale):
        found = terminal.find_problem(problem, locale)
        if source:
            click.echo(found.source, nl=False)
            return
        variant = found.variant(seed)
        if faults := list(text_faults(variant)):
            raise ProblemError(faults[0].cause, problem, faults[0].line, faults[0].place)
    instance, definition = variant.instance, found.definition
    key = {part_letter(definition, part): variant.key_text(part, locale) for part in definition.parts}
    click.secho(f"{found.title(locale)} ({found.id}, seed {seed})\n", bold=True)
    for block in re.split(r"\n\s*\n", definition.statement(locale).strip()):
        is_prose = not block.startswith(("|", "- "))
        text = statements.plain(" ".join(block.split()) if is_prose else block, instance, locale)
        click.echo((click.wrap_text(text, 100) if is_prose else text) + "\n")
    if signs := statements.sign_convention(instance, definition.signed_parts, locale):
        click.echo(click.wrap_text(signs, 100) + "\n")
    prompts = {prompt.id: prompt for prompt in variant.prompts(locale)}
    for part, (letter, text) in zip(definition.parts.values(), key.items(), strict=True):
        labels = [(name, as_text(html)) for name, html in prompts[part.id].options]
        listed = (name if name == label else f"{name}: {label}" for name, label in labels)
        options = f" [{' | '.join(listed)}]" if labels else ""
        ask = statements.plain(part.ask(locale), instance, locale)
        click.echo(f"{letter} {ask}{options}\n    {part.id}: {text}")
    if html:
        from grader.render.solutions import solution_or_answers

        # The page's key is that of its working, which may read a table where the solver sums a series.
        for told in solution_or_answers(instance, locale).parts:
            name, letter, words = told.id, told.letter, told.answer
            if variant.offers_values(name):
                words = variant.right_option(name, locale)
            key[letter] = statements.inline(re.sub(r"^-(?=\d)", "−", words), instance, locale)
        parts = variant.statement(locale), variant.figure(locale), key, variant.solution(locale)
        terminal.write_file(html, preview_page(found.title(locale), locale, *parts, _STYLESHEETS))


@bank.command()
@click.argument("path", required=False, type=click.Path(exists=True, path_type=Path))
@click.option(
    "--seeds", type=click.IntRange(1, 100_000), default=SEEDS, show_default=True, help="Variants to try."
)
@click.option("--strict", is_flag=True, help="Fail on warnings too.")
@locale_option
def check(path: Path | None, seeds: int, strict: bool, locale: str) -> None:
    """Try each problem in PATH, a file or a folder, or else in the whole bank."""
    with refusals(locale=locale):
        places = [path] if path else [data_folder("problem_bank"), *own_folders()]
        files = [file for place in places for file in problem_files(place)]
        Bank(files)
        if not files:
            raise ProblemError(Message("there is no .yaml problem file here"), str(path))
    failed = 0
    console = Console(highlight=False, markup=False, emoji=False, soft_wrap=True)
    title = Message("Checking").words(locale)
    tracked = track(files, title, console=console, transient=True, disable=not console.is_terminal)
    for number, file in enumerate(tracked, 1):
        problem, report = _checked(file, seeds)
        passed = report.ok and not (strict and any(each.severity == "warning" for each in report.findings))
        if not passed:
            failed += 1
        verdict = (Message("ok") if passed else Message("FAILED")).words(locale)
        console.print(f"[{number}/{len(files)}] {verdict:6} {_headline(file, report).words(locale)}")
        for each in report.findings:
            where = ProblemError(each.cause, str(file.path), each.line, each.place)
            told = each.cause if each.severity == "note" else where
            console.print(f"    {_SEVERITIES[each.severity].words(locale)}: {told.words(locale)}")
        if problem and not report.ok:
            _advise_on_examples(console, problem, locale)
    total = Message("{passed} of {total} problems pass.", passed=len(files) - failed, total=len(files))
    click.echo(total.words(locale))
    if failed:
        raise SystemExit(1)


def _headline(file: ProblemFile, report: Report) -> Message:
    if not report.distinct:
        return verbatim(file.path.stem)
    return Message(
        "{id}: example values {examples}, draws accepted {accepted}, different variants {distinct}",
        id=file.path.stem,
        examples=report.examples,
        accepted=f"{report.acceptance:.0%}",
        distinct=report.distinct,
    )


def _checked(file: ProblemFile, seeds: int) -> tuple[Problem | None, Report]:
    try:
        problem = file.read()
    except ProblemError as error:
        return None, Report((failure(error),))
    return problem, check_problem(problem, seeds)


def _advise_on_examples(console: Console, problem: Problem, locale: str) -> None:
    if mend := mend_examples(problem, locale, refresh=True):
        advice = Message(
            "If the example is right, correct the model. If it is left over from a problem that you copied, "
            "delete it from `examples` (lines {first} to {last}).",
            first=mend.first_line,
            last=mend.last_line,
        )
        console.print(f"    {advice.words(locale)}")
        if mend.new_lines:
            # The lines are not indented further, so that they can be pasted.
            console.print(
                f"    {Message('To refresh it instead, replace those lines with these:').words(locale)}"
            )
            console.print(f"\n{mend.new_lines}\n")
