"""A fillet's radius, found as it is by hand: the largest K that a limit allows, read back from the chart."""

from grader.derivation.design.limits import Sides, design_of, title, true_value, value_step
from grader.derivation.expressions.formulas import Letter, Procedure, Quantity, exact, operands, rests_on
from grader.derivation.expressions.symbols import Displayed, Subscripted, Symbol
from grader.derivation.working.reasons import Because
from grader.derivation.working.steps import Reason, Stage
from grader.derivation.working.workspace import Workspace
from grader.mechanics.fittings.fillets import fitted_factor
from grader.problems.format.design import Limit
from grader.quantities import dimensions as dims


def by_reading_back(
    work: Workspace, trial: Workspace, limit: Limit, branches: list[Sides], symbol: Symbol
) -> Quantity | None:
    """The unknown under this limit. None unless it is the radius, and K or the fillet's stress is limited."""
    (name,) = design_of(work).unknowns
    if len(branches) != 1:
        return None
    limited, allowed = sorted(branches[0], key=lambda side: not rests_on(side))
    if not isinstance(limited, Quantity) or limited.formula is None or rests_on(allowed):
        return None
    factor, *nominal = (
        (limited,) if isinstance(limited.formula, Procedure) else operands(limited.formula, "*")
    )
    read = factor.formula if isinstance(factor, Quantity) else None
    if not isinstance(read, Procedure) or read.compute is not fitted_factor or len(nominal) > 1:
        return None
    step, sharpness = read.args
    assert isinstance(factor, Quantity) and isinstance(sharpness, Quantity) and sharpness.formula
    radius, d = operands(sharpness.formula, "/")
    if radius is not trial.assigned[name] or any(map(rests_on, (step, d, *nominal))):
        return None
    if nominal:
        reason = Reason(Stage.DESIGN, (title(limit), Because("largest_concentration")))
        allowed = work.define(Subscripted(factor.symbol, "max"), allowed / nominal[0], dims.NONE, reason)
    value = true_value(work, name, limit.name) / exact(d)
    back = Procedure(f"r/d {value}", (step, allowed), lambda *_: value)
    why = Because("chart_read_back").about(value=float(f"{value:.2g}"))
    quotient = Displayed(Letter(symbol) / (Letter(d.symbol) if isinstance(d, Quantity) and d.symbol else d))
    ratio = work.define("", back, dims.NONE, Reason(Stage.DESIGN, why), lead=[quotient])
    return value_step(work, name, ratio * d, Because("radius_from_ratio"), [], symbol)
