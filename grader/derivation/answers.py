"""One part worked to its answer: a number in the part's unit, a formula, or a comparison."""

import math
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field, replace
from typing import Any

from grader.derivation.expressions.formulas import (
    ONE,
    PI,
    ZERO,
    Expr,
    Letter,
    Operation,
    Procedure,
    Quantity,
    exact,
    extreme,
    operands,
    quantities,
    rests_on,
    signed,
    walk,
    written_out,
)
from grader.derivation.expressions.symbols import (
    Altered,
    Chosen,
    Given,
    Stated,
    Subscripted,
    Symbol,
    Textbook,
    new_symbol,
)
from grader.derivation.response.peaks import zero_crossings
from grader.derivation.response.ratios import by_cancelling
from grader.derivation.statics.free_bodies import balancing_load
from grader.derivation.working.givens import expression
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Stage, Step
from grader.derivation.working.table_method import key_by
from grader.derivation.working.units import converted, is_decimal
from grader.derivation.working.workspace import Workspace
from grader.marking.formulas import key_tree
from grader.marking.windows import rounded_to_safety
from grader.problems.format.physics import BOUND, words_of
from grader.problems.kinds import ChoicePart, DiagramPart, FormulaPart, NumberPart, ValuePart
from grader.quantities.tree import Binary, Call, Name, Node, names_in
from grader.quantities.units import Unit


@dataclass(frozen=True)
class WorkedAnswer:
    """`targets` lead to the answer, and are empty if the working does not arrive at the key."""

    targets: list[Step] = field(default_factory=list)
    result: Quantity | None = None  # what the last line gives
    unit: Unit | None = None  # in which that line repeats it
    open: bool = False  # a number was wanted, and symbols remain
    # A diagram has no `result`, but the values that make it up, and those again in the unit of its axis.
    values: list[Quantity] = field(default_factory=list)
    plotted: list[Quantity] = field(default_factory=list)


def number_part(work: Workspace, part: NumberPart) -> WorkedAnswer:
    result = _result(work, part, work.units.like(part.unit))
    if result is None:
        return WorkedAnswer()
    if not result.open and result.exact and not is_decimal(result.unit, part.unit):
        result = _in_unit(work, result, part.unit)
    if part.stock and not result.open:
        result = _in_stock(work, result, part)
    return WorkedAnswer([result], result, part.unit, result.open)


def _in_stock(work: Workspace, needed: Quantity, part: NumberPart) -> Quantity:
    side = part.safe_side or 1
    code = Because("round_up") if side > 0 else Because("round_down")
    why = code.about(step=Stated(part.stock / part.unit.factor, part.unit))
    if part.stock == 1 and not part.unit.symbol:
        why = Because("whole_number")
    size = rounded_to_safety(needed.exact * needed.unit.factor, part.stock, side) / part.unit.factor
    symbol = Subscripted(needed.symbol, "stock")
    chosen = Procedure(f"stock {size}", (), lambda: size)
    return work.define(symbol, chosen, part.unit, Reason(Stage.CONVERSION, why), after=[needed])


def _in_unit(work: Workspace, result: Quantity, unit: Unit) -> Quantity:
    if chosen := _chosen_in_unit(work, result, unit):
        return chosen
    if unit.symbol == "°":
        why: Grounds = Because("in_degrees")
    elif PI in walk(converted(ONE, result.unit, unit)):
        why = Because("in_unit").about(unit=unit)
    else:
        factor = Stated(float(f"{unit.factor / result.unit.factor:.8g}"), result.unit)
        why = Because("in_unit_by_factor").about(unit=unit, factor=factor)
    value: Expr = result
    symbol = result.symbol
    if isinstance(symbol, Altered) and symbol.into == "magnitude" and result.formula:
        value, why = result.formula, (Because("magnitude_asked"), why)
    if symbol and unit.symbol in ("rpm", "Hz"):
        symbol = Altered(symbol, "rpm" if unit.symbol == "rpm" else "Hz")
    return work.define(symbol, converted(value, result.unit, unit), unit, Reason(Stage.CONVERSION, why))


def _chosen_in_unit(work: Workspace, result: Quantity, unit: Unit) -> Quantity | None:
    """The least or the largest of earlier answers is chosen in their unit, and is not converted again."""
    formula, record = result.formula, work.graph.records.get(result)
    if not isinstance(formula, Operation) or formula.name not in ("min", "max") or record is None:
        return None
    if result in work.graph.written or any(each for sequel in record.sequels for each in sequel()):
        return None
    written = (step for step in work.graph.written if isinstance(step, Quantity) and step.unit == unit)
    earlier = {step.symbol: step for step in written if not step.open}
    found = [earlier.get(each.symbol) if isinstance(each, Quantity) else None for each in formula.args]
    if None in found:
        return None
    return work.define(result.symbol, extreme(formula.name, filter(None, found)), unit, record.reason)


def _result(work: Workspace, part: ValuePart, unit: Unit) -> Quantity | None:
    """The part's answer as a step, with the sign that the part wants. None if it is not the key."""
    expected = key_by(work.solved, work.instance, part)
    found = expression(work, part.answer)
    found = balancing_load(work, found) or found
    value = exact(found) * unit.factor
    key = expected.value if part.signed else math.copysign(expected.value, value)
    if not math.isclose(value, key, rel_tol=2e-6, abs_tol=2e-9 * expected.scale + 1e-30):
        return None
    size = signed(found)[1]
    if isinstance(size, Operation) and size.name == "abs" and not part.signed:
        size = size.args[0]
    # A rotation that is measured from the other section is this angle already, but for its sign.
    is_found = not part.signed and isinstance(size, Quantity) and signed(found)[0] == (size.exact < 0)
    ends = None if is_found else _ends_of_twist(work, part.subject)
    if ends and (not part.signed or part.subject == part.answer):
        why: Grounds = Because("relative_rotation").about(start=ends[0], end=ends[1])
        reason = Reason(Stage.CLOSING, why)
        found = size = work.define(new_symbol("φ", ends), expression(work, part.subject), unit, reason)
    if not part.signed and isinstance(size, Quantity) and size.symbol:
        if size.exact >= 0:
            return size
        is_normal_stress = isinstance(size.symbol, Textbook) and size.symbol.letter == "σ"
        why = Because("compression") if is_normal_stress else Because("magnitude")
        if size.formula and size in work.graph.written:
            why = Because("earlier_magnitude").about(part=work.graph.written[size])
        reason = Reason(Stage.CLOSING, why)
        bars = Operation("abs", (size,))
        return work.define(Altered(size.symbol, "magnitude"), bars, size.unit, reason)
    if isinstance(found, Quantity) and found.symbol:
        return found
    if ratio := by_cancelling(work, part.answer, found, unit):
        return ratio
    why = _closing_grounds(size)
    if value < 0 and not part.signed:
        found = Operation("abs", (found,))
    symbol: Symbol = ""
    if isinstance(part.answer, Call) and part.answer.name == "rotation" and len(part.answer.args) == 1:
        node = str(words_of(part.answer)[0])
        if node in work.model.held and (part.signed or value >= 0):
            symbol = new_symbol("φ", node)
            why = Because("does_not_turn") if found == ZERO else Because("rotation_imposed")
    return work.define(symbol, found, unit, Reason(Stage.CLOSING, why))


def _ends_of_twist(work: Workspace, node: Node) -> tuple[str, str] | None:
    """The two nodes, if this is the twists between them added up, or the difference of their rotations."""

    def ends(term: Node) -> tuple[str, str] | None:
        if isinstance(term, Call) and term.name == "twist":
            member = work.model.members[str(words_of(term)[0])]
            return member.start, member.end
        return _ends_of_twist(work, term)

    match node:
        case Binary("-", Call("rotation", (Name(end),)), Call("rotation", (Name(start),))):
            return start, end
        case Binary("+", left, right) if (first := ends(left)) and (second := ends(right)):
            return (first[0], second[1]) if first[1] == second[0] else None
    return None


def _closing_grounds(formula: Expr) -> Grounds:
    used = quantities(formula)
    if not used:
        return Because("by_conditions")
    if all(isinstance(each.symbol, Given) and not each.open and not each.formula for each in used):
        return Because("from_the_data")
    if list(operands(formula, "+")) == used:
        return Because("sum").about(terms=tuple(each.symbol for each in used))
    if list(operands(formula, "/")) == used and len(used) == 2 and used[0].unit == used[1].unit:
        return Because("ratio")
    return Because("therefore")


def symbolic_workspace(work: Workspace, part: FormulaPart) -> Workspace:
    """A workspace with every given open, and symbols such as J for formulas that the key does not use."""
    work = replace(work, numeric=frozenset(), symbolic=True, memo={})
    in_key = names_in(key_tree(part.key))
    meanings = {name: expression(work, node) for name, node in part.symbols.items() if isinstance(node, Name)}
    kept = {each for name, meaning in meanings.items() if name in in_key for each in quantities(meaning)}
    others = {name: node for name, node in part.symbols.items() if not isinstance(node, Name)}
    # J comes before k = GJ/L, which is written in terms of it.
    for name in sorted(others, key=lambda name: len(rests_on(expression(work, others[name])))):
        found = expression(work, others[name])
        meaning = written_out(found)
        removable = tuple(each for each in quantities(meaning) if each.open and each not in kept)
        if name in in_key or (removable and len(removable) == len(quantities(meaning))):
            physics = work.problem.physics
            unit = work.units.of(physics.dimension(others[name], part.field))
            symbol = work.bare(f"={name}", Chosen(name), unit, exact(found) * unit.factor)
            work.origins[symbol] = others[name]
            if name in in_key:
                kept.add(symbol)
                legend = Relation(Letter(symbol.symbol), "=", meaning)
                reason = Reason(Stage.SECTIONS, Because("recall"))
                work.graph.legends[symbol] = work.graph.remark(reason, [legend])
            work = replace(work, abbreviations=(*work.abbreviations, (symbol, meaning, removable)), memo={})
    return work


def formula_part(work: Workspace, part: FormulaPart) -> WorkedAnswer:
    unit = work.units.of(work.problem.physics.dimension(part.answer, part.field))
    result = _result(work, part, unit)
    targets: list[Step] = [result] if result else []
    if result and result.formula and not result.reduced:
        targets.append(work.graph.remark(Reason(Stage.CONVERSION, Because("substitute_all")), after=targets))
    return WorkedAnswer(targets, result)


def choice_part(work: Workspace, part: ChoicePart) -> WorkedAnswer:
    option = part.options[work.instance.expected[part.id].option]
    # Working the options out as they are listed keeps the segments in their order along the shaft.
    for first in next(iter(part.options.values())).when:
        expression(work, first.left)
        expression(work, first.right)
    relations = list(_comparisons(work, part))
    sides = [side for condition in option.when for side in (condition.left, condition.right)]
    if all(isinstance(side, Call) and side.name == BOUND for side in sides):
        why: Grounds = Because("strictest_limit")
    elif len(relations) == 1 and ZERO in (relations[0].left, relations[0].right):
        why = Because("sign_decides")
    else:
        why = Because("comparison")
    used = [each for side in sides for each in quantities(expression(work, side))]
    if part.hints and not part.explanation and not any(each.formula for each in used):
        # Only givens are compared, so the reasoning is the author's.
        why = (Because("authors_hints").about(hints_of=part.id), why)
    remark = work.graph.remark(Reason(Stage.CLOSING, why), relations, used)
    return WorkedAnswer([remark], open=any(each.open for each in used))


def _comparisons(work: Workspace, part: ChoicePart) -> Iterator[Relation]:
    for condition in part.options[work.instance.expected[part.id].option].when:
        left, right = expression(work, condition.left), expression(work, condition.right)
        if rests_on(left) or rests_on(right):
            ratio = work.simplify(left / right) if exact(right) > 0 else None
            if ratio and not rests_on(ratio):  # what is not given cancels
                if quantities(ratio):
                    yield Relation(left / right, "=", ratio)
                    yield Relation(ratio, condition.op, ONE, in_numbers=True)
                yield Relation(left, condition.op, right)
                continue
            left, right = work.simplify(left), work.simplify(right)
        yield Relation(left, condition.op, right, in_numbers=True)


def diagram_part(work: Workspace, part: DiagramPart) -> WorkedAnswer:
    found = [each for node in part.expressions for each in quantities(expression(work, node))]
    values = list(dict.fromkeys(found))
    rules: list[Grounds] = [Because("diagram_jumps")]
    if any(segment.points == 2 for segment in part.widget.segments):
        rules.append(Because("diagram_slopes"))
    if any(segment.points == 3 for segment in part.widget.segments):
        rules.append(Because("diagram_curves"))
    plotted = [
        each if is_decimal(each.unit, part.unit) else _in_unit(work, each, part.unit)
        for each in values
        if each.exact and not each.open
    ]
    zeros = zero_crossings(work, [segment.member for segment in part.widget.segments])
    remark = work.graph.remark(Reason(Stage.CLOSING, tuple(rules)), after=[*values, *plotted, *zeros])
    is_open = any(each.open for each in values)
    return WorkedAnswer([remark], unit=part.unit, open=is_open, values=values, plotted=plotted)


WORKERS: dict[str, Callable[[Workspace, Any], WorkedAnswer]] = {
    "number": number_part,
    "formula": formula_part,
    "choice": choice_part,
    "diagram": diagram_part,
}
