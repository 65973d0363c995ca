"""The free bodies of a worked solution, as one small set."""

import re
from collections.abc import Callable, Iterable, Sequence

from grader.derivation.expressions.formulas import Expr, signed
from grader.derivation.working.bodies import CutWire, FreeBody, GearPair, ShaftPiece
from grader.mechanics.model import Model
from grader.render.figures.coils.cut_wire import cut_wire_in_words, draw_cut_wire
from grader.render.figures.drawing.canvas import Canvas
from grader.render.figures.drawing.symbols import symbol
from grader.render.figures.drawing.text import Label, Run, translator
from grader.render.figures.shaft.gear_pairs import draw_gear_pair
from grader.render.figures.shaft.pieces import Labeller, draw_piece

_WIDTH = 430.0


def free_bodies(
    model: Model,
    bodies: Sequence[FreeBody],
    latex: Callable[[Expr], str],
    locale: str,
    *,
    upright: bool = False,
) -> str:
    """Draw the bodies side by side where they fit. `latex` writes a formula as the solution's lines do."""
    _ = translator(locale)

    def label(formula: Expr) -> Label:
        # A prime after the subscript would read as part of that.
        runs = symbol("?", re.sub(r"(\w)'_", r"{\1'}_", latex(formula)))
        return Label((tuple(_spaced(run, is_first=not n) for n, run in enumerate(runs)),))

    panels, described = [], []
    for body in bodies:
        if isinstance(body, GearPair):
            panels.append(draw_gear_pair(model, body, label, _))
            described.append(_pair_in_words(body, label, _))
        elif isinstance(body, CutWire):
            panels.append(draw_cut_wire(body, label))
            described.append(cut_wire_in_words(body, label, _))
        else:
            drawn = draw_piece(model, body, label)
            panels.append(drawn.stood_up() if upright else drawn)
            described.append(_piece_in_words(body, label, _))
    canvas = Canvas()
    canvas.add_below(panels, _WIDTH)
    return canvas.svg(_("Free-body diagram"), " ".join(described), locale)


def _spaced(run: Run, *, is_first: bool) -> Run:
    is_operator = run.text in ("+", "−", "=", "<") and not run.level and not is_first
    return run._replace(text=f" {run.text} ") if is_operator else run


def _piece_in_words(piece: ShaftPiece, label: Labeller, _: Callable[[str], str]) -> str:
    at_nodes = (_("{torque} at {node}").format(torque=_signed(t, label), node=n) for n, t in piece.torques)
    spread = (_("{torque}, distributed").format(torque=_signed(s.resultant, label)) for s in piece.spreads)
    at_cuts = (_("{torque} at the cut").format(torque=_signed(f.torque, label)) for f in piece.faces)
    pattern = _("The piece with {nodes} takes these torques about x: {torques}.")
    torques = "; ".join([*at_nodes, *spread, *at_cuts]) or "0"
    held = (_("It is held at {node}.").format(node=node) for node in piece.held)
    return " ".join([pattern.format(nodes=", ".join(piece.nodes), torques=torques), *held])


def _pair_in_words(pair: GearPair, label: Labeller, _: Callable[[str], str]) -> str:
    def listed(torques: Iterable[Expr]) -> str:
        return "; ".join(_signed(torque, label) for torque in torques)

    pattern = _("Gear {node} takes the tooth force {force} and these torques about x: {torques}.")
    return " ".join(
        pattern.format(
            node=wheel.node,
            force=label(pair.force).plain,
            torques=listed([pair.force * wheel.radius * pair.sense, *wheel.torques]),
        )
        for wheel in pair.wheels
    )


def _signed(torque: Expr, label: Labeller) -> str:
    negative, size = signed(torque)
    return ("−" if negative else "+") + label(size).plain
