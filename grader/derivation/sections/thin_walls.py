"""Thin-walled sections: Bredt's formulas for one cell, the cells' equations for several, and open strips."""

from collections.abc import Mapping

from grader.derivation.expressions import equations
from grader.derivation.expressions.formulas import (
    PI,
    ZERO,
    Expr,
    Letter,
    Operation,
    constant,
    exact,
    extreme,
    magnitude,
    quantities,
    total,
)
from grader.derivation.expressions.symbols import Displayed
from grader.derivation.sections.cuts import Cone, Cut
from grader.derivation.working.reasons import Because, Grounds
from grader.derivation.working.steps import Reason, Relation, Stage
from grader.lazy import cached_property
from grader.mechanics.sections.closed import Cells, Polygon
from grader.mechanics.sections.thin_walls import ThinWalled
from grader.quantities import dimensions as dims


class Walled(Cut):
    shape: ThinWalled

    @cached_property
    def walls(self) -> Mapping[str, tuple[Expr, Expr]]:
        """Each wall's length on the midline, and its thickness."""
        formulas = self.shape.wall_formulas(self.section.sizes)
        return {wall.name: (self.read(wall.length), self.read(wall.t)) for wall in formulas}

    @cached_property
    def cell_areas(self) -> Mapping[str, Expr]:
        return {cell: self.read(area) for cell, area in self.shape.area_formulas().items()}

    @property
    def thicknesses(self) -> list[Expr]:
        """The different thicknesses, from the thinnest."""
        return sorted(dict.fromkeys(t for _, t in self.walls.values()), key=exact)

    def area_formula(self) -> Expr:
        return total(length * t for length, t in self.walls.values())

    def wall_stress(self, torque: Expr, wall: str) -> tuple[Expr, Grounds]:
        return self.flow(torque, wall) / self.walls[wall][1], Because("wall_stress")

    def flow(self, torque: Expr, wall: str) -> Expr:
        """The magnitude of the shear flow, which only closed sections have."""
        raise TypeError(f"{self.shape.name} has no shear flow")


class Strips(Walled):
    def torsion_constant(self) -> tuple[Expr, Grounds]:
        why = Because("open_j") if len(self.walls) > 1 else Because("one_strip_j")
        return total(length * t**3 for length, t in self.walls.values()) / 3, why

    def peak_stress(self, torque: Expr) -> tuple[Expr, Grounds]:
        if len(self.thicknesses) == 1:
            return self.wall_stress(torque, next(iter(self.walls)))
        return torque * self.thicknesses[-1] / self.J, Because("thickest_strip")

    def wall_stress(self, torque: Expr, wall: str) -> tuple[Expr, Grounds]:
        return torque * self.walls[wall][1] / self.J, Because("strip_stress")


class OneCell(Walled):
    @cached_property
    def enclosed(self) -> Expr:
        (formula,) = self.cell_areas.values()
        if isinstance(self.shape, Cells):
            return formula  # the author gives the area
        if isinstance(self.shape, Polygon):
            formula = _usual_polygon_area(self.size("sides"), self.size("side")) or formula
        return self.named(self.property_symbol("A", "m"), formula, dims.AREA, Because("enclosed_area"))

    def torsion_constant(self) -> tuple[Expr, Grounds]:
        area, why = self.enclosed, Because("bredt_j")
        if len(self.thicknesses) == 1:
            lengths = [length for length, _t in self.walls.values()]
            around = total(constant(lengths.count(each)) * each for each in dict.fromkeys(lengths))
            midline = self.named(
                self.property_symbol("L", "m"), around, dims.LENGTH, Because("midline_length")
            )
            return 4 * area**2 * self.thicknesses[0] / midline, why
        slenderness = self.named(
            self.property_symbol("S"),
            total(length / t for length, t in self.walls.values()),
            dims.NONE,
            Because("length_over_thickness"),
        )
        return 4 * area**2 / slenderness, why

    def flow(self, torque: Expr, wall: str) -> Expr:
        why = Because("one_cell_flow")
        formula = torque / (2 * self.enclosed)
        return self.work.define(self.symbol("q"), formula, dims.SHEAR_FLOW, Reason(Stage.STRESS, why))

    def peak_stress(self, torque: Expr) -> tuple[Expr, Grounds]:
        if len(self.thicknesses) == 1:
            return self.wall_stress(torque, next(iter(self.walls)))
        return self.flow(torque, "") / self.thicknesses[0], Because("thinnest_wall")


def _usual_polygon_area(sides: Expr, side: Expr) -> Expr | None:
    """The area of a triangle, a square or a hexagon, which nobody writes with a tangent."""
    root = Operation("sqrt", (constant(3),))
    usual = {constant(3): root * side**2 / 4, constant(4): side**2, constant(6): 3 * root * side**2 / 2}
    return usual.get(sides)


class ThinTubeCut(OneCell):
    @property
    def diameter(self) -> Expr:
        return self.size("d_mean") + self.size("t")

    def torsion_constant(self) -> tuple[Expr, Grounds]:
        return PI * self.size("d_mean") ** 3 * self.size("t") / 4, Because("thin_tube_j")

    @property
    def cone(self) -> Cone | None:
        if "t" in self.section.ends:
            return None
        return Cone("d_mean", 3, 4, (self.size("t"),), Because("thin_cone"))


class SeveralCells(Walled):
    has_formula_for_J = False

    @cached_property
    def bounds(self) -> Mapping[str, tuple[str, ...]]:
        """The cells on either side of each wall."""
        return {name: wall.cells for name, wall in self.section.start.walls.items()}

    @cached_property
    def areas(self) -> Mapping[str, Expr]:
        if isinstance(self.shape, Cells):
            return self.cell_areas  # the author gives them
        return {
            cell: self.named(self.property_symbol("A", cell), area, dims.AREA, Because("two_cell_areas"))
            for cell, area in self.cell_areas.items()
        }

    @property
    def enclosed(self) -> Expr:
        why = Because("enclosed_area")
        return self.named(self.property_symbol("A", "m"), total(self.areas.values()), dims.AREA, why)

    @cached_property
    def unit_flows(self) -> Mapping[str, Expr]:
        """Each cell's shear flow when Gθ = 1, which is the way for three cells or more."""
        cells = list(self.areas)
        matrix = [[self._shared(*sorted((a, b), key=cells.index)) for b in cells] for a in cells]
        matrix = [
            [entry if i == j else -entry for j, entry in enumerate(row)] for i, row in enumerate(matrix)
        ]
        right = [2 * area for area in self.areas.values()]
        symbols = [self.property_symbol("q̄", cell) for cell in cells]
        rows = [
            Relation(total(entry * Letter(q) for entry, q in zip(row, symbols, strict=True)), "=", side, True)
            for row, side in zip(matrix, right, strict=True)
        ]
        remark = self.work.graph.remark(Reason(Stage.SECTIONS, Because("cells_twist_alike")), rows)
        reason = Reason(Stage.SECTIONS, Because("solve_equations"))
        return {
            cell: self.work.define(q, equations.solution(matrix, right, i), dims.AREA, reason, after=[remark])
            for i, (cell, q) in enumerate(zip(cells, symbols, strict=True))
        }

    def _shared(self, first: str, second: str) -> Expr:
        walls = [self.walls[name] for name, cells in self.bounds.items() if {first, second} <= set(cells)]
        if not walls:
            return ZERO
        why = Because("cell_length_over_thickness")
        symbol = self.property_symbol("S", *dict.fromkeys((first, second)))
        return self.work.define(
            symbol, total(s / t for s, t in walls), dims.NONE, Reason(Stage.SECTIONS, why)
        )

    @cached_property
    def flow_ratio(self) -> Expr:
        """Of two cells, the second's flow over the first's. Their equal rates of twist give it."""
        (one, A1), (two, A2) = self.areas.items()
        S1, S2, shared = self._shared(one, one), self._shared(two, two), self._shared(one, two)
        q1, q2 = (Letter(self.symbol("q", cell)) for cell in (one, two))
        alike = Relation((S1 * q1 - shared * q2) / A1, "=", (S2 * q2 - shared * q1) / A2)
        remark = self.work.graph.remark(Reason(Stage.SECTIONS, Because("two_cells_twist_alike")), [alike])
        return self.work.define(
            self.property_symbol("η"),
            (S1 * A2 + shared * A1) / (S2 * A1 + shared * A2),
            dims.NONE,
            Reason(Stage.SECTIONS, Because("ratio_of_flows")),
            lead=[Displayed(q2 / q1)],
            after=[remark],
        )

    def _cell_flow(self, torque: Expr, cell: str) -> Expr:
        work, symbol = self.work, self.symbol("q", cell)
        if len(self.areas) > 2:
            formula = torque * self.unit_flows[cell] / self.J
            return work.define(symbol, formula, dims.SHEAR_FLOW, Reason(Stage.STRESS, Because("cell_flow")))
        (one, A1), (two, A2) = self.areas.items()
        if cell == two:
            formula = self.flow_ratio * self._cell_flow(torque, one)
            return work.define(symbol, formula, dims.SHEAR_FLOW, Reason(Stage.STRESS, Because("other_flow")))
        carried = total(2 * area * Letter(self.symbol("q", each)) for each, area in self.areas.items())
        reason = Reason(Stage.STRESS, Because("cells_carry_torque"))
        balance = work.graph.remark(reason, [Relation(carried, "=", torque)], quantities(self.flow_ratio))
        formula = torque / (2 * (A1 + self.flow_ratio * A2))
        return work.define(symbol, formula, dims.SHEAR_FLOW, reason, after=[balance])

    def twist_rate(self, torque: Expr, modulus: Expr) -> Expr:
        """Of two cells, the rate of twist from the flows round the first."""
        (one, area), (two, _) = self.areas.items()
        own, other = (self._shared(one, cell) * self._cell_flow(torque, cell) for cell in (one, two))
        return (own - other) / (2 * area * modulus)

    def torsion_constant(self) -> tuple[Expr, Grounds]:
        if len(self.areas) == 2:
            (one, A1), (two, A2) = self.areas.items()
            around = self._shared(one, one) - self.flow_ratio * self._shared(one, two)
            return 4 * A1 * (A1 + self.flow_ratio * A2) / around, Because("two_cells_j")
        formula = total(2 * self.areas[cell] * flow for cell, flow in self.unit_flows.items())
        return formula, Because("cells_j")

    def flow(self, torque: Expr, wall: str) -> Expr:
        flows = [self._cell_flow(torque, cell) for cell in self.bounds[wall]]
        if len(flows) == 1:
            return flows[0]
        larger, smaller = sorted(flows, key=exact, reverse=True)
        reason = Reason(Stage.STRESS, Because("shared_wall_flow"))
        return self.work.define(self.symbol("q", wall), larger - smaller, dims.SHEAR_FLOW, reason)

    def peak_stress(self, torque: Expr) -> tuple[Expr, Grounds]:
        stresses = []
        for wall in self.walls:
            formula, why = self.wall_stress(torque, wall)
            symbol, reason = self.symbol("τ", wall), Reason(Stage.STRESS, why)
            stresses.append(
                self.work.define(symbol, formula, dims.STRESS, reason, also_in=self.work.units.stress)
            )
        return extreme("max", map(magnitude, stresses)), Because("wall_governs")
