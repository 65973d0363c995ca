"""A problem as its file defines it, read and checked."""

import re
from collections.abc import Iterator, Mapping
from dataclasses import dataclass

from grader.lazy import cached_property
from grader.mechanics.errors import suggestion
from grader.messages import Message, all_of
from grader.problems.format.fields import Field, Text
from grader.problems.format.figure_options import FigureOptions, read_figure_options
from grader.problems.format.materials import Material, read_materials
from grader.problems.format.model_file import Template, read_model
from grader.problems.format.parameters import Computed, Drawn, MaterialChoice, Parameter, read_parameters
from grader.problems.format.physics import Physics, read_physics
from grader.problems.format.versions import FORMATS, Format
from grader.problems.kinds import DiagramPart, FormulaPart, NumberPart, Part, ValuePart, read_parts
from grader.problems.kinds.part import OwnSlip
from grader.quantities import dimensions as dims
from grader.quantities.dimensions import Dimension
from grader.quantities.tree import Call, Compare, Name, Node, walk
from grader.quantities.units import Unit

LEVELS = ("introductory", "intermediate", "advanced")
RULES = ("elastic", "small_rotations", "thin_walls", "near_ties", "cancellation", "slips")
MOST_PROBLEM_MEMBERS = 16  # each is solved again under every slip
# These bound the memory that a batch of variants takes.
MOST_MODEL_VALUES = 300
MOST_TAPERED_SIZES = 12
MOST_RESULTS = 150
LONGEST_TITLE = 200
LONGEST_STATEMENT = 10_000
PLACEHOLDER = re.compile(r"\[\[\s*([^\W\d][\w.]*)\s*\]\]")

_OPTIONAL = (
    *("topic", "level", "params", "materials", "require", "model", "derived", "find"),
    *("either_wall_theory", "exempt", "route", "figure", "examples"),
)


@dataclass(frozen=True)
class Requirement:
    field: Field
    conditions: tuple[Compare, ...]
    needs_solving: bool


@dataclass(frozen=True, eq=False)
class Definition:
    """A problem as it was read. It is equal only to itself, so it can be the key of a cache."""

    field: Field
    format: Format
    title: Text
    topic: str | None
    level: str
    statement: Text
    parameters: Mapping[str, Parameter]
    requirements: tuple[Requirement, ...]
    physics: Physics
    parts: Mapping[str, Part]
    either_wall_theory: bool  # thin-wall and exact theory are both right for its tubes
    exempt: frozenset[str]  # built-in rules that its variants need not obey
    by_energy: bool  # the worked solution takes the energy route
    figure: FigureOptions
    examples: tuple[Field, ...]

    @cached_property
    def value_parts(self) -> tuple[ValuePart, ...]:
        return tuple(part for part in self.parts.values() if isinstance(part, ValuePart))

    @cached_property
    def number_parts(self) -> tuple[NumberPart, ...]:
        return tuple(part for part in self.parts.values() if isinstance(part, NumberPart))

    @cached_property
    def formula_parts(self) -> tuple[FormulaPart, ...]:
        return tuple(part for part in self.parts.values() if isinstance(part, FormulaPart))

    @cached_property
    def diagram_parts(self) -> Mapping[str, DiagramPart]:
        return {id: part for id, part in self.parts.items() if isinstance(part, DiagramPart)}

    @cached_property
    def signed_parts(self) -> tuple[Part, ...]:
        """The parts for which the statement gives the sign convention."""
        return (*(part for part in self.value_parts if part.signed), *self.diagram_parts.values())

    @cached_property
    def own_slips(self) -> Mapping[str, OwnSlip]:
        return {code: words for part in self.value_parts for code, words in part.own_slips.items()}

    def number_part(self, id: str) -> NumberPart | None:
        return next((part for part in self.number_parts if part.id == id), None)

    @cached_property
    def is_fixed(self) -> bool:
        """Whether there is only one set of givens, so that no rule can choose between candidates."""
        return all(p.count == 1 for p in self.parameters.values() if isinstance(p, Drawn | MaterialChoice))

    def value_part(self, id: str) -> ValuePart:
        return next(part for part in self.value_parts if part.id == id)

    @property
    def formulas(self) -> list[Node]:
        """The formulas of the answers, then those of the derived values."""
        answers = [part.answer for part in self.value_parts]
        return answers + [step.formula for step in self.physics.derived.values()]

    @property
    def question_texts(self) -> list[Text]:
        return [self.statement, *(part.ask for part in self.parts.values())]

    @cached_property
    def units(self) -> Mapping[str, Unit]:
        """The unit in which each numeric given is shown, materials' properties included."""
        return _units(self.parameters)

    @cached_property
    def shown(self) -> tuple[str, ...]:
        """The givens that the statement or a question prints, in the order of `params`."""
        texts = [words for text in self.question_texts for words in text.by_locale.values()]
        printed = {name for words in texts for name in PLACEHOLDER.findall(words)}
        return tuple(name for name in self.given_names if name in printed)

    @cached_property
    def in_options(self) -> frozenset[str]:
        """The givens that only an option prints. They are answers on offer, and no data."""
        texts = (text for part in self.parts.values() for text in part.widget.options.values())
        printed = {name for text in texts for name in PLACEHOLDER.findall(" ".join(text.by_locale.values()))}
        return frozenset(printed.difference(self.shown))

    @cached_property
    def given_names(self) -> tuple[str, ...]:
        names: list[str] = []
        for parameter in self.parameters.values():
            names.append(parameter.name)
            if isinstance(parameter, MaterialChoice):
                names += parameter.properties
        return tuple(names)

    @cached_property
    def answer_uses(self) -> frozenset[Name | Call]:
        """The names and results that the answers need, the design's limits included."""
        nodes = [node for part in self.parts.values() for node in part.expressions]
        nodes += [limit.condition for limit in self.physics.limits]
        return frozenset(use for node in nodes for use in self.physics.uses(node))

    @cached_property
    def rounded_up(self) -> tuple[Node, ...]:
        """What the model and the answers pass to ceil()."""
        nodes = [node for part in self.parts.values() for node in part.expressions]
        nodes += [slot.expression for slot in self.physics.slots.values()]
        used = {use for node in nodes for use in self.physics.uses(node)}
        nodes += [step.formula for name, step in self.physics.derived.items() if Name(name) in used]
        calls = (each for node in nodes for each in walk(node) if isinstance(each, Call))
        return tuple(dict.fromkeys(call.args[0] for call in calls if call.name == "ceil"))

    def texts(self) -> Iterator[tuple[Field, Text]]:
        """Every text that is Markdown and may print a given, with its place."""
        yield self.field.below("statement"), self.statement
        for part in self.parts.values():
            yield part.field.below("ask"), part.ask
            yield from ((part.field.below("hints", str(n)), hint) for n, hint in enumerate(part.hints, 1))
            if part.explanation:
                yield part.field.below("explanation"), part.explanation
            yield from ((part.field.below("options", id), text) for id, text in part.widget.options.items())


def read_definition(root: Field, materials: Mapping[str, Material]) -> Definition:
    present = root.entries()
    if "format" in present and present["format"].string() not in FORMATS:
        known = all_of(FORMATS)
        present["format"].fail(
            Message("this release reads formats {known} only: is the file from a newer one?", known=known)
        )
    keys = root.keys(("format", "title", "statement", "parts"), _OPTIONAL)
    table = {**materials, **(read_materials(keys["materials"]) if "materials" in keys else {})}
    parameters = read_parameters(keys["params"], table) if "params" in keys else {}
    template = read_model(keys["model"]) if "model" in keys else None
    if template:
        _check_size(template)
    physics = read_physics(keys, _dimensions(parameters), template)
    problem = Definition(
        root,
        FORMATS[keys["format"].string()],
        keys["title"].text(LONGEST_TITLE),
        _topic(keys["topic"]) if "topic" in keys else None,
        keys["level"].one_of(LEVELS, Message("level")) if "level" in keys else LEVELS[1],
        keys["statement"].text(LONGEST_STATEMENT),
        parameters,
        tuple(_requirement(item, physics) for item in keys["require"].items(50)) if "require" in keys else (),
        physics,
        read_parts(keys["parts"], physics, parameters),
        "either_wall_theory" in keys and keys["either_wall_theory"].flag(),
        frozenset(item.one_of(RULES, Message("rule")) for item in keys.get("exempt", Field([])).items()),
        "route" in keys and keys["route"].one_of(("twist", "energy"), Message("route")) == "energy",
        read_figure_options(keys["figure"], physics) if "figure" in keys else FigureOptions(),
        tuple(keys["examples"].items(20)) if "examples" in keys else (),
    )
    if physics.results_named > MOST_RESULTS:
        root.fail(Message("a problem may use at most {most} different results", most=MOST_RESULTS))
    _check_placeholders(problem)
    return problem


def _check_size(template: Template) -> None:
    for key in ("members", "gears", "coils"):
        if len(getattr(template.skeleton, key)) > MOST_PROBLEM_MEMBERS:
            template.field.below(key).fail(
                Message("a problem may have at most {most} of these", most=MOST_PROBLEM_MEMBERS)
            )
    if len(template.slots) > MOST_MODEL_VALUES:
        template.field.fail(
            Message("a problem's model may hold at most {most} values", most=MOST_MODEL_VALUES)
        )
    for name, member in template.skeleton.members.items():
        if member.section.tapered and len(member.section.sizes) > MOST_TAPERED_SIZES:
            template.field.below("members", name, "section").fail(
                Message(
                    "in a problem, a section that tapers may have at most {most} sizes",
                    most=MOST_TAPERED_SIZES,
                )
            )


def _topic(topic: Field) -> str:
    if not re.fullmatch(r"[\w-]{1,40}", topic.string()):
        topic.fail(Message("a topic is one word of letters, digits, - and _, such as thin-walled"))
    return topic.string()


def _units(parameters: Mapping[str, Parameter]) -> dict[str, Unit]:
    units: dict[str, Unit] = {}
    for parameter in parameters.values():
        if isinstance(parameter, MaterialChoice):
            units |= {name: column.unit for name, column in parameter.properties.items()}
        elif isinstance(parameter, Drawn | Computed):
            units[parameter.name] = parameter.unit
    return units


def _dimensions(parameters: Mapping[str, Parameter]) -> dict[str, Dimension]:
    """Find each given's dimension, and check that a computed given uses only those above it."""
    known: dict[str, Dimension] = {}
    for name, parameter in parameters.items():
        if isinstance(parameter, Computed):
            formula = parameter.field.below("formula")
            above = Physics(
                known, None, {}, None, Message("a computed given can use only the givens above it")
            )
            found, wanted = above.dimension(parameter.formula, formula), parameter.unit
            if not found.matches(wanted.dimension):
                if wanted.dimension == dims.NONE:
                    formula.fail(Message("this is {found}: add its `unit`", found=found.name))
                formula.fail(Message("this is {found}: not {unit}", found=found.name, unit=wanted.symbol))
        known |= {given: measure.dimension for given, measure in _units({name: parameter}).items()}
    return known


def _requirement(item: Field, physics: Physics) -> Requirement:
    conditions = item.conditions()
    for condition in conditions:
        physics.dimension(condition, item)
    return Requirement(item, conditions, any(physics.needs_solving(condition) for condition in conditions))


def _check_placeholders(problem: Definition) -> None:
    for place, text in problem.texts():
        for locale, words in text.by_locale.items():
            fail = place.below(locale).fail
            for name in PLACEHOLDER.findall(words):
                if name in problem.physics.derived or name in problem.physics.unknowns:
                    fail(
                        Message(
                            "[[{name}]] is no given, and printing it would give an answer away", name=name
                        )
                    )
                if name not in problem.given_names:
                    fail(
                        Message(
                            "[[{name}]] is not a given; {hint}",
                            name=name,
                            hint=suggestion(name, problem.given_names),
                        )
                    )
                if problem.parameters[name.partition(".")[0]].hidden:
                    fail(Message("[[{name}]] is hidden, so it cannot be printed", name=name))
