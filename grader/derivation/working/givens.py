"""A problem's own expressions as formulas and steps: its givens, the model's numbers, what it derives."""

import math
from collections.abc import Callable, Mapping
from dataclasses import replace
from fractions import Fraction
from functools import lru_cache, partial
from typing import cast

from grader.derivation.expressions.formulas import (
    PI,
    Constant,
    Expr,
    Operation,
    Quantity,
    constant,
    exact,
    extreme,
    magnitude,
    operands,
    quantities,
    signed,
    slash,
)
from grader.derivation.expressions.symbols import Altered, Given, Stated, Symbol, Textbook
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Stage, StepRecord
from grader.derivation.working.units import converted, is_decimal
from grader.derivation.working.workspace import Workspace, remembered
from grader.mechanics.errors import Place
from grader.problems.format.definition import Definition
from grader.quantities import dimensions as dims
from grader.quantities.evaluation import FUNCTIONS
from grader.quantities.tree import Binary, Call, Name, Negate, Node, Number
from grader.quantities.units import Unit

_OPERATORS: Mapping[str, Callable[[Expr, Expr], Expr]] = {
    "+": Expr.__add__,
    "-": Expr.__sub__,
    "*": Expr.__mul__,
    "/": Expr.__truediv__,
    "^": Expr.__pow__,
}


def expression(work: Workspace, node: Node) -> Expr:
    return translate(node, partial(_leaf, work))


def translate(node: Node, leaf: Callable[[Name | Call | Number], Expr]) -> Expr:
    """`leaf` gets the names, the results and the numbers that have a unit."""
    if isinstance(node, Binary):
        left, right = translate(node.left, leaf), translate(node.right, leaf)
        if node.op == "^" and not quantities(right) and math.isfinite(power := exact(right)):
            simple = Fraction(power).limit_denominator(12)
            right = constant(simple) if math.isclose(simple, power) else right
        if node.op == "*" and left == right and isinstance(left, Quantity):
            return left**2
        return _OPERATORS[node.op](left, right)
    if isinstance(node, Negate):
        return -translate(node.operand, leaf)
    if isinstance(node, Number) and (node.unit is None or not node.value):
        return constant(node.value)
    if node == Name("pi"):
        return PI
    if isinstance(node, Call) and node.name in FUNCTIONS:
        args = [translate(arg, leaf) for arg in node.args]
        if node.name in ("min", "max"):
            return extreme(node.name, args)
        if node.name in ("sin", "cos", "tan") and len(quotient := operands(args[0], "/")) == 2:
            args = [slash(*quotient)]
        return magnitude(args[0]) if node.name == "abs" else Operation(node.name, tuple(args))
    assert isinstance(node, Name | Call | Number)
    return leaf(node)


def has_slot(work: Workspace, place: Place) -> bool:
    return place in work.problem.physics.slots


def alike(work: Workspace, member: str, keys: tuple[str, ...] = ("section",)) -> list[str]:
    """The members that have the same section as this one, or whatever else `keys` name."""
    return list(_written_alike(work.problem, member, keys))


@lru_cache(maxsize=4096)
def _written_alike(problem: Definition, member: str, keys: tuple[str, ...]) -> tuple[str, ...]:
    template = problem.physics.template
    assert template is not None

    def written(name: str) -> tuple[object, ...]:
        own = {
            at[2:]: s.expression
            for at, s in template.slots.items()
            if at[:2] == ("members", name) and at[2] in keys
        }
        # A taper's section depends on its length too, so it is like no other.
        tapered = any(at[-1] == "to" for at in own)
        shape = template.members[name].shape
        return own, name if tapered else "", (shape.name, vars(shape)) if "section" in keys else None

    return tuple(name for name in template.members if written(name) == written(member))


@remembered
def slot(work: Workspace, place: Place, symbol: Symbol) -> Expr:
    """One number of the model. `symbol` names it if it is not simply one of the givens."""
    node, dimension = work.template.slots[place].expression, work.template.slots[place].dimension
    plain = node.operand if isinstance(node, Negate) else node
    if isinstance(plain, Number) and plain.unit and plain.value:
        value = plain.value if plain is node else -plain.value
        if work.hides_unused and plain in work.unused_numbers.found:
            # Equal unused numbers share a symbol, which lets them cancel.
            unused = work.graph.atoms.setdefault(
                ("unused", plain), work.bare(repr(plain), symbol, work.units.like(plain.unit), plain.value)
            )
            return unused if plain is node else -unused
        return datum(work, symbol, value, plain.unit)
    found = expression(work, node)
    if isinstance(signed(found)[1], Quantity | Constant) or place[0] != "members":
        return found
    if "distributed" in place:
        negative, formula = signed(found)
        reason = Reason(Stage.LOADS, Because("load_intensity"))
        size = work.define(symbol, formula, work.units.distributed, reason)
        return -size if negative else size
    thin = "section" in place and work.template.members[place[1]].shape.family in ("closed", "open")
    on_midline = thin and len(operands(found, "+")) > 1 and place[3] in ("b", "h", "r", "d_mean", "side")
    if on_midline:
        why = Because("midline_size")
        if isinstance(symbol, Textbook) and "m" not in symbol.below:
            symbol = replace(symbol, below=("m", *symbol.below))
    elif "d_inner" in place:
        why = Because("inner_diameter")
    elif "d_outer" in place:
        why = Because("outer_diameter")
    elif thin and dimension == dims.AREA:
        why = Because("enclosed_area")
    elif thin and place[3].endswith(".length"):
        why = Because("wall_length")
    else:
        why = Because("from_geometry") if dimension == dims.LENGTH else Because("from_statement")
    # Two sizes of one section that are written alike, as the sides of a square are, are worked out once.
    key = ("size", place[:3], found)
    if key not in work.memo:
        work.memo[key] = work.define(symbol, found, dimension or dims.NONE, Reason(Stage.SIZES, why))
    return cast(Expr, work.memo[key])


def datum(work: Workspace, symbol: Symbol, si_value: float, given_in: Unit) -> Quantity:
    """A number from the statement, brought into the working units."""
    key = ("datum", symbol, si_value, given_in)
    if key not in work.graph.atoms:
        working = work.units.like(given_in)
        as_given = float(f"{si_value / given_in.factor:.12g}")
        value, formula = float(f"{si_value / working.factor:.12g}"), None
        if not is_decimal(given_in, working):
            formula = converted(constant(as_given), given_in, working)
            value = exact(formula)
        elif math.isclose(given_in.factor, working.factor) and not _is_per_other_length(work, given_in):
            working = given_in
        quantity = Quantity(symbol, working, value, work.graph.serial(), formula)
        work.graph.atoms[key] = quantity
        if symbol or working != given_in:
            lead = (Stated(as_given, given_in),) if working != given_in else ()
            work.graph.records[quantity] = StepRecord(Reason(Stage.DATA, Because("data")), [], lead)
    return work.graph.atoms[key]


def _is_per_other_length(work: Workspace, given_in: Unit) -> bool:
    """Whether it is like lbf·ft/ft among inches: left as it is, it would look like a forgotten conversion."""
    is_distributed = work.units.like(given_in) == work.units.distributed
    return is_distributed and not given_in.symbol.endswith(f"/{work.units.length}")


@remembered
def _leaf(work: Workspace, node: Name | Call | Number) -> Expr:
    problem = work.problem
    if isinstance(node, Number):
        assert node.unit is not None
        return datum(work, "", node.value, node.unit)
    if isinstance(node, Call) or (node.name in problem.physics.unknowns and node.name not in work.assigned):
        return work.resolve(work, node)
    if node.name in work.assigned:
        return work.assigned[node.name]
    if node.name in problem.physics.derived:
        return _derived(work, node.name)
    symbol, given_in = Given(node.name), problem.units[node.name]
    value = float(work.instance.values[node.name][0])
    if node.name not in work.numeric:
        bare = work.bare(node.name, symbol, work.units.like(given_in), value)
        work.origins[bare] = node
        return bare
    if given_in.dimension == dims.SPEED and not is_decimal(given_in, work.units.like(given_in)):
        return _angular_speed(work, symbol, value, given_in)
    return datum(work, symbol, value, given_in)


def _angular_speed(work: Workspace, symbol: Symbol, si_value: float, given_in: Unit) -> Expr:
    key = ("revolutions", symbol)
    if key not in work.graph.atoms:
        stated = Quantity(symbol, given_in, float(f"{si_value / given_in.factor:.12g}"), work.graph.serial())
        work.graph.atoms[key] = stated
        work.graph.records[stated] = StepRecord(Reason(Stage.DATA, Because("data")), [])
    revolutions = work.graph.atoms[key]
    seconds = constant(float(f"{2 * math.pi / given_in.factor:.12g}"))
    return work.define(
        Altered(symbol, "angular speed"),
        2 * PI * revolutions / seconds,
        dims.SPEED,
        Reason(Stage.LOADS, Because("speed_in_radians")),
    )


def _derived(work: Workspace, name: str) -> Expr:
    physics = work.problem.physics
    step = physics.derived[name]
    why = Because("authors_definition").about(derived=name) if step.words else Because("by_definition")
    unit = work.units.like(step.unit) if step.unit else work.units.of(physics.dimensions[name])
    formula = expression(work, step.formula)
    is_step = isinstance(formula, Quantity) and formula.symbol and formula.formula
    if is_step and (
        name not in work.authors_symbols.mentioned or getattr(formula, "symbol", "") == Given(name)
    ):
        return formula  # a second name for a result would be a step that says nothing
    return work.define(Given(name), formula, unit, Reason(Stage.DERIVED, why), also_in=step.unit)
