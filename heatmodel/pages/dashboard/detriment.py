"""What customers pay on the network, against the counterfactual."""

import math
from collections.abc import Callable

from heatmodel import units
from heatmodel.engine import Line
from heatmodel.framework.page import Beside, Cell, Chart, Item, Note, Series, Table
from heatmodel.inputs.common import Basis
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.pages.dashboard.missing_factors import assessed_rows, if_assessed
from heatmodel.pages.dashboard.panel import MOST_BESIDE_A_CHART, Colour, Panel, measured, table
from heatmodel.sheets.calc_project.comparison import Comparison, Side
from heatmodel.sheets.calc_project.detriment import Detriment, TariffDetriment
from heatmodel.sheets.calc_project.levelising import Method
from heatmodel.sheets.input_types import TariffLines

_PAID, _WITH_SOCIAL = "Cost to customers", "With social costs"
_SIDES = ("On the network", "Without it")
_MOST_IN_A_CHART = 20
_NOT_INCOME = (
    "The cost to customers is not the tariff card's levelised tariff. It uses their own discount rate and period, "
    "adds any VAT that they bear, and leaves out a connection charge that a developer pays."
)
_PARTS: dict[str, Callable[[Side], Line]] = {
    "Connection charge, or own plant": lambda side: side.charges[0],
    "Fixed charge, or own O&M": lambda side: side.charges[1],
    "Variable charge, or own fuel": lambda side: side.charges[2],
    "VAT that is not reclaimed": lambda side: side.charges[3],
    _PAID: lambda side: side.total,
    "Carbon": lambda side: side.carbon,
    "Air quality": lambda side: side.air_quality,
    _WITH_SOCIAL: lambda side: side.social_total,
}
_USE: dict[str, Callable[[TariffDetriment], Line]] = {
    "Connections": lambda row: row.average.connections,
    "Demand for each connection, MWh": lambda row: row.average.consumption,
    "Own plant needed without the network, kW": lambda row: row.capacity,
}
_CARBON: dict[str, Callable[[TariffDetriment], Line]] = {
    "Carbon saved, tCO2e": lambda row: row.average.carbon_saved,
    "Carbon saved for each connection, tCO2e": lambda row: row.average.carbon_saved_each,
}


def panel(panel: Panel) -> list[Item]:
    covered = panel.workings.detriment[Basis.REAL]
    if not covered.tariffs:
        return [Note("There is no counterfactual on INP_General, so tariffs are not compared with an alternative.")]
    detriment, method = panel.terms().of(panel.workings.detriment), panel.method()
    panel.show("Discount rate, real", panel.inputs.detriment.rate)
    panel.show("Years assessed", panel.years_covered.detriment)
    panel.show("VAT included", panel.inputs.detriment.include_vat)
    items: list[Item] = [panel.controls(), *_every_tariff(panel, detriment, method)]
    is_partial = len(covered.tariffs) < len(panel.inputs.tariffs)
    items.append(Note(_NOT_INCOME + " Tariffs for energy that has no counterfactual are left out." * is_partial))

    kind = panel.choice("kind", "All customers of", {kind: kind for kind in covered.combined})
    combined = detriment.map(lambda row: row.combined).by(kind).by(method)
    note = Note("The combined figures have no VAT, and count connection charges whoever pays them.")
    left: list[Item] = [panel.controls(), _sides(panel, "Combined, before VAT, p/kWh", combined), note]
    return [*items, Beside(left, _one_tariff(panel, detriment, method), left_columns=5, gap=1)]


def _every_tariff(panel: Panel, detriment: DropDownChoice[Detriment], method: DropDownChoice[Method]) -> list[Item]:
    def row(tariff: TariffLines) -> list[Cell]:
        both = detriment.map(lambda each: each.tariffs).at(tariff).map(lambda each: each.comparisons).by(method)
        return [
            tariff.name,
            both.figure(lambda each: each.network.total),
            both.figure(lambda each: each.counterfactual.total),
            both.figure(lambda each: each.saving, "<0"),
            both.figure(lambda each: each.saving_each, "<0"),
            if_assessed(panel.workings, both.figure(lambda each: each.social_saving, "<0")),
        ]

    header = [f"{_PAID}, p/kWh", *_SIDES, "Saving", "£/year a connection", "Social saving"]
    rows = [row(tariff) for tariff in detriment.things[0].tariffs]
    if len(rows) <= MOST_BESIDE_A_CHART:
        tariffs = Table(header, rows)
        return [Beside([tariffs], [_chart(tariffs)], left_columns=7)]
    size = math.ceil(len(rows) / math.ceil(len(rows) / _MOST_IN_A_CHART))
    tables = [Table(header, rows[first : first + size]) for first in range(0, len(rows), size)]
    return [item for tariffs in tables for item in (tariffs, _chart(tariffs))]


def _chart(tariffs: Table) -> Chart:
    series = [Series(_SIDES[0], 1, colour=Colour.BLUE), Series(_SIDES[1], 2, colour=Colour.GREY)]
    height = max(13, len(tariffs.rows) * 5 // 4 + 8)
    return Chart(
        "What each tariff's customers pay",
        "bar",
        units.PENCE_PER_KWH,
        series,
        table=tariffs,
        from_zero=True,
        rows=height,
    )


def _sides(panel: Panel, title: str, both: DropDownChoice[Comparison]) -> Table:
    sides = both.map(lambda row: row.network), both.map(lambda row: row.counterfactual)
    parts = measured(title, _PARTS, list(zip(_SIDES, sides, strict=True)), (_PAID, _WITH_SOCIAL))
    rows = [
        assessed_rows(panel.workings, [row])[0] if row[0] in ("Carbon", _WITH_SOCIAL) else row for row in parts.rows
    ]
    return Table(parts.header, rows, totals=parts.totals)


def _one_tariff(panel: Panel, detriment: DropDownChoice[Detriment], method: DropDownChoice[Method]) -> list[Item]:
    tariff = panel.choice("tariff", "Customers of one tariff", {row: row.name for row in detriment.things[0].tariffs})
    panel.show("Developer pays connection", tariff.figure(lambda row: row.developer_pays))
    own = detriment.map(lambda row: row.tariffs).by(tariff)
    both = own.map(lambda row: row.comparisons).by(method)
    social = both.figure(lambda row: row.social_saving_each, "<0")
    rows: list[list[Cell]] = [[label, own.figure(line)] for label, line in _USE.items()]
    carbon: list[list[Cell]] = [
        [label, own.figure(line)] for label, line in _CARBON.items() if panel.inputs.carbon_factors
    ]
    rows += assessed_rows(panel.workings, [*carbon, ["Social saving for each connection, £", social]])
    averages = table(["In an average year", ""], rows)
    return [panel.controls(), _sides(panel, "One tariff, p/kWh", both), averages]
