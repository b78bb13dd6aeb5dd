"""The kW that the "Plant capacity" table gives a plant in each year."""

from heatmodel.engine import Expr, Line, or_else, sum_of
from heatmodel.framework.input_lines import where
from heatmodel.sheets.input_types import ProjectLines


def dated_capacity(inputs: ProjectLines, plant: str, energy: str, year: Line, first: Line, last: Line) -> Expr:
    """`first` and `last` stand in for years that are left blank."""
    return sum_of(
        stage.capacity * (year >= or_else(stage.from_year, first)) * (year <= or_else(stage.to_year, last))
        for stage in where(inputs.capacities, plant=plant, energy=energy)
    )
