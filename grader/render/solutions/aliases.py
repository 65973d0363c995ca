"""A property that several members share, under the name of the member that a formula is about.

A line such as J_AB = J_BC = πd⁴/32 defines one quantity. The stress in BC should still read J_BC.
"""

from dataclasses import replace

from grader.derivation.expressions.formulas import Expr, Letter, Operation, Quantity, operands, replaced, walk
from grader.derivation.expressions.symbols import Symbol, Textbook
from grader.derivation.working.steps import StepGraph
from grader.problems.format.definition import Definition


def with_aliases(formula: Expr, defined: Symbol, graph: StepGraph, problem: Definition) -> Expr:
    """The formula, to be printed in symbols. `defined` is the symbol whose line it stands in, if any."""
    members = problem.physics.template.skeleton.members if problem.physics.template else {}

    def place(symbol: object) -> tuple[str, str] | None:
        name = symbol.below[-1] if isinstance(symbol, Textbook) and symbol.below else ""
        return members[name].nodes if isinstance(name, str) and name in members else None

    def other_names(quantity: Expr) -> list[Textbook]:
        record = graph.records.get(quantity) if isinstance(quantity, Quantity) else None
        return [each for each in record.lead if isinstance(each, Textbook) and place(each)] if record else []

    def in_term(term: Expr) -> Expr:
        named = (each for each in walk(term) if isinstance(each, Quantity | Letter) and not other_names(each))
        about = {place(defined), *(place(each.symbol) for each in named)}

        def renamed(quantity: Quantity) -> Quantity:
            fitting = [each for each in other_names(quantity) if place(each) in about]
            is_fit = place(quantity.symbol) in about
            return replace(quantity, symbol=fitting[0]) if fitting and not is_fit else quantity

        return replaced(term, renamed)

    if not any(map(other_names, walk(formula))):
        return formula
    terms = tuple(map(in_term, operands(formula, "+")))
    return Operation("+", terms) if len(terms) > 1 else terms[0]
