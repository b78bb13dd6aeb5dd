"""A sheet for one cost class, whose columns are its technologies, and the costs that all plant has in common."""

from dataclasses import dataclass

from heatmodel import units as common
from heatmodel.engine import Axis, Expr, Line, Model, Operand, Section, annuity_factor, choose, look_up
from heatmodel.screening.decentral import matching
from heatmodel.screening.decentral.inputs.names import readable
from heatmodel.screening.decentral.sheets.input_types import BuildingLines, DecentralLines


@dataclass(frozen=True, eq=False)
class Catalogue:
    """The technologies of one cost class, with a row for each of their figures."""

    sheet: Section
    key: str
    """What the ids of the class's own lines start with."""
    names: list[str]
    position: Line
    efficiency: Line
    life: Line
    smallest: Line
    invest_k1: Line
    invest_k2: Line
    fixed_om_k1: Line
    fixed_om_k2: Line
    variable_om: Line
    price: Line
    emission_factor: Line
    annuity_factor: Line

    def pick(self, row: Line, technology: str) -> Expr:
        """A row's value for one technology."""
        return look_up(row, self.position, self.names.index(technology) + 1)


def add_catalogue(model: Model, inputs: DecentralLines, building: BuildingLines) -> Catalogue:
    """The sheet for this building and the others of its cost class."""
    technologies = matching.technologies_for(building, inputs.technologies)
    words = matching.cost_class(building).replace("-", " ").split()
    sheet = model.sheet(
        f"CALC_{''.join(map(str.title, words))}",
        f"Heating costs in {matching.cost_class(building)} buildings",
        axis=Axis("technology", list(map(readable, technologies))),
    )
    section = sheet.section("Technologies", "_".join(words))
    position = section.counter("position", "Column number")
    plant = list(technologies.values())
    by_name = {carrier.name: carrier for carrier in inputs.carriers}
    carriers = [by_name[row.carrier] for row in plant]

    def across(key: str, label: str, cells: list[Line]) -> Line:
        return section.row(key, label, choose(position, cells), cells[0].unit)

    return Catalogue(
        sheet,
        section.prefix,
        list(technologies),
        position,
        across("efficiency", "Efficiency", [row.efficiency for row in plant]),
        life := across("life", "Life", [row.life for row in plant]),
        across("smallest", "Smallest size", [row.smallest for row in plant]),
        across("invest_k1", "Investment k1", [row.invest_k1 for row in plant]),
        across("invest_k2", "Investment k2", [row.invest_k2 for row in plant]),
        across("fixed_om_k1", "Fixed O&M k1", [row.fixed_om_k1 for row in plant]),
        across("fixed_om_k2", "Fixed O&M k2", [row.fixed_om_k2 for row in plant]),
        across("variable_om", "Variable O&M", [row.variable_om for row in plant]),
        across("price", "Energy price", [row.price for row in carriers]),
        across("emission_factor", "Emission factor", [row.emission_factor for row in carriers]),
        section.row(
            "annuity_factor", "Annuity factor", annuity_factor(inputs.study.interest_rate, life), common.FACTOR
        ),
    )


def cost_of_size(k1: Operand, k2: Line, size: Line) -> Expr:
    """The whole cost of plant whose cost for each kW is k1 × size ^ k2."""
    return k1 * size ** (1 + k2)
