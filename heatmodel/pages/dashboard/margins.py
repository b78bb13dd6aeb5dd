"""The operating margin, how income and costs move, and each plant's margin."""

from collections.abc import Callable
from dataclasses import replace

from heatmodel import units
from heatmodel.engine import Expr, Line, is_zero
from heatmodel.framework.page import Beside, Cell, Chart, Item, Note, Series, Table
from heatmodel.inputs.common import Basis
from heatmodel.pages.dashboard.panel import MOST_BESIDE_A_CHART, Colour, Panel, chart_or, rows_for, table
from heatmodel.pages.dashboard.project_returns import operating_series
from heatmodel.sheets.calc_project.analysis import OperatingMargin, PlantMargin
from heatmodel.sheets.headings import PROJECT_INCOME, PROJECT_OPERATING_COSTS

_BEFORE, _AFTER = "Margin before tax", "Margin after tax"
_PLANT: dict[str, Callable[[PlantMargin], Line]] = {
    "Value of output, £000": lambda plant: plant.output_value,
    "Cost of fuel, £000": lambda plant: plant.fuel_cost,
    "Margin, £000": lambda plant: plant.margin,
    "Margin, %": lambda plant: plant.share,
    "Margin, p/kWh": lambda plant: plant.per_kwh,
}
_TREND_COLOURS = (Colour.BLUE, Colour.ORANGE, Colour.SKY)
NO_PLANT = "There is no plant on INP_EnergyTypes."


def operating_panel(panel: Panel) -> list[Item]:
    terms, year, window = panel.terms(), panel.year(), panel.window()
    margin = terms.of(panel.workings.analysis).map(lambda row: row.operating)
    flows = terms.of(panel.workings.trading).map(lambda row: row.flows)

    def row(label: str, line: Callable[[OperatingMargin], Line]) -> list[Cell]:
        return [label, panel.chosen_in_year(margin, line, year)]

    rows: list[list[Cell]] = [
        *(
            [heading.value, panel.chosen_in_year(flows.at(heading), lambda line: line, year)]
            for heading in (*PROJECT_INCOME, *PROJECT_OPERATING_COSTS)
        ),
        row(_BEFORE, lambda each: each.pre_tax),
        row("As a share of receipts", lambda each: each.pre_tax_share),
        ["Taxes", panel.chosen_in_year(terms.of(panel.workings.returns), lambda each: each.taxes, year)],
        row(_AFTER, lambda each: each.post_tax),
        row("As a share of receipts", lambda each: each.post_tax_share),
    ]
    after_tax = panel.series(_AFTER, margin.expr(lambda each: each.post_tax), window=window, as_line=True)
    series = [*operating_series(panel, terms, window), after_tax]
    chart = panel.zoomed_stack("Operating cash flows, without capex", units.MONEY, series, window, rows=20)
    return [panel.controls(), Beside([table(["In the year shown", "£000"], rows, (_BEFORE, _AFTER))], [chart], 4)]


def indexation_panel(panel: Panel) -> list[Item]:
    terms, time = panel.terms(Basis.NOMINAL), panel.time
    window = panel.window(
        ("First operating year", time.first_operating_year), ("Last operating year", time.last_operating_year)
    )

    def line(label: str, expr: Expr, unit: units.Unit, colour: int) -> Series:
        return replace(panel.series(label, expr, unit, window=window, as_line=True), as_line=False, colour=colour)

    trends, trading = terms.of(panel.workings.analysis).map(lambda row: row.trends), terms.of(panel.workings.trading)
    changes = [
        line(label, trends.at(label).expr(lambda row: row.change), units.PERCENT, colour)
        for label, colour in zip(trends.things[0], _TREND_COLOURS, strict=True)
    ]
    bought = trading.map(lambda row: row.fuel.prices)
    sold = terms.of(panel.workings.analysis).map(lambda row: row.output_prices)
    prices = {f"{name}, sold": sold.at(name).expr(lambda price: price) for name in sold.things[0]}
    for name in bought.things[0]:
        if not is_zero(panel.workings.physical.energy.imported[name]):
            prices[f"{name}, bought"] = bought.at(name).expr(lambda price: price.marginal)
    lines = [line(label, price, units.PENCE_PER_KWH, n) for n, (label, price) in enumerate(prices.items())]
    years, rows = window.plotted_at, rows_for(lines, 18)
    left = Chart("Yearly change, for each kWh of demand", "line", units.PERCENT, changes, years=years, rows=rows)
    right = Chart("Energy prices, without fixed charges", "line", units.PENCE_PER_KWH, lines, years=years, rows=rows)
    note = Note("Where income and costs move apart for years on end, the return rests on the indexation assumed.")
    charts = Beside([chart_or(left, "No customer has demand.")], [chart_or(right, "No energy is bought or sold.")])
    return [panel.controls(), charts, note]


def plant_panel(panel: Panel) -> list[Item]:
    if not panel.inputs.plants:
        return [Note(NO_PLANT)]
    margins, year = panel.terms().of(panel.workings.analysis).map(lambda row: row.plants), panel.year()
    plant = margins.by(panel.choice("plant", "Plant in the chart", {row: row.name for row in panel.inputs.plants}))
    rows: list[list[Cell]] = [
        [row.name, *(panel.chosen_in_year(margins.at(row), line, year) for line in _PLANT.values())]
        for row in panel.inputs.plants
    ]
    series: list[Series] = [
        panel.series("Value of output", plant.expr(lambda row: row.output_value), colour=Colour.BLUE),
        panel.series("Cost of fuel", -plant.expr(lambda row: row.fuel_cost), colour=Colour.ORANGE),
        panel.series("Margin", plant.expr(lambda row: row.margin), as_line=True),
    ]
    chart = Chart("The chosen plant's margin", "stacked", units.MONEY, series, rows=15)
    note = Note("Output is valued at the variable charge or export price. Fixed and standing charges are left out.")
    left: list[Item] = [Table(["In the year shown", *_PLANT], rows), note]
    right = chart_or(chart, "No plant has fuel or output.")
    if len(rows) > MOST_BESIDE_A_CHART:
        return [panel.controls(), *left, right]
    return [panel.controls(), Beside(left, [right], left_columns=7)]
