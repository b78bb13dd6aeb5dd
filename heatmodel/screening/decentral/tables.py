"""The tables of the report pages and the terminal."""

from collections.abc import Sequence

from heatmodel.engine import Line
from heatmodel.framework.page import Cell, Figure, Table
from heatmodel.screening.decentral.inputs.names import readable
from heatmodel.screening.decentral.sheets.area import Area
from heatmodel.screening.decentral.sheets.building import Appraisal
from heatmodel.screening.decentral.sheets.counterfactual import Counterfactual
from heatmodel.screening.decentral.sheets.input_types import DecentralLines
from heatmodel.screening.tables import listed, with_unit


def by_technology(appraisal: Appraisal, title: str, columns: dict[str, Line]) -> Table:
    catalogue = appraisal.catalogue
    rows: list[list[Cell]] = [
        [readable(name), *(Figure(catalogue.pick(line, name), line.unit) for line in columns.values())]
        for name in catalogue.names
    ]
    return Table([title, *(with_unit(caption, line) for caption, line in columns.items())], rows)


def yearly_costs(appraisal: Appraisal) -> dict[str, Line]:
    costs = appraisal.costs
    yearly = {"Total cost": costs.total, "Capex": costs.capex, "Opex": costs.opex, "Energy cost": costs.energy}
    return yearly | {"Annuity factor": appraisal.catalogue.annuity_factor}


def quantities(appraisal: Appraisal) -> dict[str, Line]:
    costs = appraisal.costs
    return {"Plant size": costs.size, "Final energy": costs.final_energy, "CO2 emissions": costs.co2}


def technology_table(appraisal: Appraisal) -> Table:
    columns = {"LCOH": appraisal.lcoh.total, **yearly_costs(appraisal), "Investment": appraisal.costs.investment}
    columns |= {"Efficiency": appraisal.catalogue.efficiency, **quantities(appraisal)}
    return by_technology(appraisal, "One building", columns)


def indicators(appraisal: Appraisal, inputs: DecentralLines) -> Table:
    building, demand, solar = appraisal.building, appraisal.demand, appraisal.solar
    figures = {
        "Gross floor area": building.floor_area,
        "Savings in space heating": building.savings,
        "Interest rate": inputs.study.interest_rate,
        "Space heating": demand.space_heating,
        "Hot water": demand.hot_water,
        "Solar fraction": building.solar_fraction,
        "Size of the solar collectors": solar.size,
        "Solar investment": solar.investment,
        "Solar cost": solar.cost,
        "LCOH of the solar heat alone": solar.lcoh,
    }
    return listed("Indicators", figures)


def building_headlines(appraisal: Appraisal) -> dict[str, Line]:
    demand = appraisal.demand
    return {"Useful energy": demand.useful, "Heat load": demand.heat_load, "Lowest LCOH": appraisal.lcoh.lowest}


def area_headlines(area: Area) -> dict[str, Line]:
    return {"Reference cost": area.reference, "Useful energy in the area": area.useful, "CO2 in the area": area.co2}


def groups_table(area: Area) -> Table:
    totals = [area.useful, area.heat_load, area.co2, area.cost, area.lcoh]
    captions = ["Useful energy", "Heat load", "CO2 emissions", "Total cost", "LCOH"]
    rows: list[list[Cell]] = [
        [building.name, building.count, group.useful, group.heat_load, group.co2, group.cost, group.lcoh]
        for group in area.groups
        for building in [group.appraisal.building]
    ]
    header = ["Buildings", "Number", *map(with_unit, captions, totals)]
    return Table(header, [*rows, ["The area", None, *totals]], totals=[-1])


def counterfactual_table(counterfactuals: Sequence[Counterfactual], names: Sequence[str]) -> Table:
    first = counterfactuals[0].figures
    rows: list[list[Cell]] = [
        [readable(item.technology), *(item.figures[name] for name in names)] for item in counterfactuals
    ]
    return Table(["As a counterfactual", *(with_unit(first[name].label, first[name]) for name in names)], rows)
