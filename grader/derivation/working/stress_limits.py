"""The limits of a design that are set on one member's stress."""

from grader.derivation.expressions.formulas import Expr
from grader.derivation.working.givens import expression
from grader.derivation.working.workspace import Workspace
from grader.problems.format.design import Limit
from grader.problems.format.physics import words_of
from grader.quantities.tree import Call, Node


def stress_limit(work: Workspace, limit: Limit) -> tuple[str, Node] | None:
    """The member whose largest stress is limited, and the stress that it is allowed."""
    sides = limit.condition.left, limit.condition.right
    for stress, allowed in (sides, sides[::-1]):
        if isinstance(stress, Call) and stress.name == "tau_max" and len(stress.args) == 1:
            member = str(words_of(stress)[0])
            return None if work.problem.physics.results_in(allowed) else (member, allowed)
    return None


def stress_at_its_limit(work: Workspace, member: str) -> Expr | None:
    """The allowable stress of a member that a finished design brings just to it."""
    if work.assigned or work.symbolic:
        return None
    met = (limit for limit in work.problem.physics.limits if work.solved.design.governs[limit.name][0])
    allowed = dict(filter(None, (stress_limit(work, limit) for limit in met)))
    return expression(work, allowed[member]) if member in allowed else None


def stated_stress(work: Workspace, member: str) -> tuple[Expr, Expr] | None:
    """The radius at which an equation of a finished design sets the member's stress, and that stress."""
    physics = work.problem.physics
    if work.assigned or work.symbolic:
        return None
    for limit in physics.limits:
        stress, value = limit.condition.left, limit.condition.right
        if not limit.is_equation or not isinstance(stress, Call) or stress.name != "tau":
            continue
        radius = stress.args[-1]
        if words_of(stress)[0] == member and not physics.results_in(value) and not physics.results_in(radius):
            return expression(work, radius), expression(work, value)
    return None
