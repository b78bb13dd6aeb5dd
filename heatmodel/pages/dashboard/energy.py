"""The energy balance: in one year, year by year, and plant by plant."""

from itertools import zip_longest

from heatmodel import units
from heatmodel.engine import Expr, Line, sum_of
from heatmodel.framework.page import Beside, Cell, Chart, Figure, Item, Note, Series, Table
from heatmodel.pages.dashboard.margins import NO_PLANT
from heatmodel.pages.dashboard.panel import (
    SHARE,
    Colour,
    Panel,
    as_share,
    at_most_a_palette,
    chart_or,
    in_mwh,
    in_parts,
    labelled,
    rows_for,
    table,
)
from heatmodel.sheets.calc_ebalance import PlantBalance

_OUTPUT, _SOLD, _SPILL = "Plant output", "Sold to customers", "Spill or (shortfall)"
_PLANT_HEADER = (
    *("By plant, in the year shown", "Fuel", "Fuel used, MWh", "Output", "Output, MWh"),
    *("Capacity, kW", "Utilisation", "Utilisation, at most", "Loss or (gain), MWh", "Efficiency"),
)


def panel(panel: Panel) -> list[Item]:
    year, energy = panel.year(), panel.workings.physical.energy
    uses = [
        _mwh(panel, _SOLD, panel.workings.physical.demand.total, Colour.BLUE),
        _mwh(panel, "Exported", sum_of(row.exported for row in energy.supplies), Colour.GREEN),
        _mwh(panel, "Network losses", sum_of(row.losses for row in energy.kinds.values()), Colour.ORANGE),
        _mwh(panel, _SPILL, sum_of(row.spill for row in energy.supplies), Colour.RED),
    ]
    made = at_most_a_palette({row.plant.name: row.output for row in energy.plants}, "plants")
    outputs = [_mwh(panel, name, kwh) for name, kwh in made.items()]
    by_use = Chart("Where the output goes", "stacked", units.MWH, uses, rows=rows_for(outputs, 16))
    by_plant = Chart("Output by plant", "stacked", units.MWH, outputs, rows=by_use.rows)
    rows = [row for plant in energy.plants for row in _plant_rows(panel, plant, year)]
    return [
        panel.controls(),
        Beside([_system(panel, year)], [_by_energy(panel, year)], left_columns=4, gap=1),
        Beside([chart_or(by_use, "No energy is supplied.")], [chart_or(by_plant, "No plant has any output.")]),
        *(in_parts(Table(_PLANT_HEADER, rows)) if rows else [Note(NO_PLANT)]),
    ]


def _mwh(panel: Panel, label: str, kwh: Expr, colour: Colour | None = None) -> Series:
    return panel.series(label, kwh / units.KWH_PER_MWH, units.MWH, colour=colour)


def _sum(panel: Panel, rows: list[Line], year: Line) -> Figure:
    return Figure(sum_of(in_mwh(panel.in_year(row, year)).expr for row in rows), units.MWH)


def _system(panel: Panel, year: Line) -> Table:
    energy = panel.workings.physical.energy
    losses = panel.row("Conversion loss or (gain)", sum_of(row.conversion_loss for row in energy.plants), units.KWH)
    rows: list[list[Cell]] = [
        *(labelled(f"{name} bought", [_sum(panel, [kwh], year)]) for name, kwh in energy.imported.items()),
        ["Less parasitic use", _sum(panel, list(energy.parasitics.values()), year)],
        ["Less conversion loss or (gain)", _sum(panel, [losses], year)],
        [_OUTPUT, _sum(panel, [energy.total_output], year)],
        ["System efficiency: sold ÷ bought", as_share(panel.in_year(energy.system_efficiency, year))],
    ]
    return table(["Bought and made", "MWh"], rows, [_OUTPUT])


def _by_energy(panel: Panel, year: Line) -> Table:
    def used(lines: list[Line]) -> Figure:
        return Figure(-_sum(panel, lines, year).expr, units.MWH)

    rows: list[list[Cell]] = [
        [
            supply.energy.name,
            _sum(panel, [supply.output], year),
            used(list(supply.losses.values())),
            used(list(supply.demand.values())),
            _sum(panel, [supply.exported], year),
            _sum(panel, [supply.spill], year),
        ]
        for supply in panel.workings.physical.energy.supplies
    ]
    return table(["Supplied, MWh", _OUTPUT, "Network losses", _SOLD, "Exported", _SPILL], rows)


def _plant_rows(panel: Panel, plant: PlantBalance, year: Line) -> list[list[Cell]]:
    """Its first row has its name, and figures for the whole plant. Further fuels and outputs go below."""
    rows: list[list[Cell]] = []
    for fuel, output in zip_longest(plant.fuels, plant.outputs):
        row: list[Cell] = [None if rows else plant.plant.name, fuel, fuel and _sum(panel, [plant.fuels[fuel]], year)]
        row += [output, output and _sum(panel, [plant.outputs[output]], year)]
        row.append(output and panel.in_year(plant.capacity[output], year))
        row.append(output and as_share(panel.in_year(plant.utilisation[output], year)))
        if not rows:
            row += [Figure(plant.plant.most_utilisation, SHARE), _sum(panel, [plant.conversion_loss], year)]
            row.append(as_share(panel.in_year(plant.efficiency, year)))
        rows.append(row)
    return rows
