"""Installed capacity against peak demand."""

from heatmodel import units
from heatmodel.display import WITH_ZERO
from heatmodel.engine import NOT_APPLICABLE, if_, is_positive, lowest, or_else, ratio, total
from heatmodel.framework.live_text import Joined, When
from heatmodel.framework.page import Beside, Cell, Chart, Figure, Item, Note, Table
from heatmodel.pages.dashboard.panel import SHARE, Panel, at_most_a_palette, rows_for

_YEARS, _KW = units.YEARS.shown(WITH_ZERO), units.KW.shown(WITH_ZERO)
_NOTHING_TO_COMPARE = "To compare the two, type the customers' peak demand and the plant's capacity on INP_EBalance."
_NOTE = (
    "Peak demand is the sum of the customers' peaks, times the diversity factor on INP_EBalance. Plant counts from "
    "its first year with output."
)
_UNKNOWN = " In some years plant runs with no capacity typed. Those years are not tested, and their columns are short."


def panel(panel: Panel) -> list[Item]:
    capacities = panel.figures.capacity
    if not capacities:
        return [Note(_NOTHING_TO_COMPARE)]
    energy = panel.choice("energy", "Energy type", {row: row.name for row in capacities})
    chosen, year, section = energy.of(capacities), panel.year(), panel.section
    installed = section.value(
        "installed", "Installed", panel.chosen_in_year(chosen, lambda row: row.installed, year).expr, units.KW
    )
    peak = section.value("peak", "Peak demand", panel.chosen_in_year(chosen, lambda row: row.peak, year).expr, units.KW)
    known = panel.chosen_in_year(chosen, lambda row: row.known, year).expr
    has_peak = panel.row("Years with peak demand", chosen.expr(lambda row: row.peak) > 0, units.FLAG)
    least = panel.row("Spare capacity", if_(has_peak, chosen.expr(lambda row: row.headroom), NOT_APPLICABLE), units.KW)
    short = panel.row("Falls short", is_positive(chosen.expr(lambda row: row.shortfall)), units.FLAG)
    untested = total(panel.row("Not tested", has_peak * (1 - chosen.expr(lambda row: row.known)), units.FLAG))
    in_year: list[list[Cell]] = [
        ["Installed capacity, kW", installed],
        ["Peak demand, kW", peak],
        ["Spare or (short), kW", Figure(if_(known, installed - peak, NOT_APPLICABLE), _KW, "<0")],
        [
            "Capacity as a share of peak",
            Figure(if_(known, ratio(installed, peak, NOT_APPLICABLE), NOT_APPLICABLE), SHARE),
        ],
    ]
    in_all: list[list[Cell]] = [
        ["Diversity factor", Figure(or_else(panel.inputs.network_peak.diversity, 1), SHARE)],
        ["Least spare or (most short), kW", Figure(lowest(least), _KW, "<0")],
        ["Years that fall short", Figure(total(short), _YEARS, ">0")],
        ["Years not tested", Figure(untested, _YEARS)],
    ]
    by_plant = {
        plant.name: chosen.expr(lambda row: row.by_plant.get(plant.name, 0))  # noqa: B023 (it is called at once)
        for plant in panel.inputs.plants
    }
    series = [panel.series(name, kw, units.KW) for name, kw in at_most_a_palette(by_plant, "plants").items()]
    series.append(panel.series("Peak demand", chosen.expr(lambda row: row.peak), units.KW, as_line=True))
    chart = Chart("Installed capacity against peak demand", "stacked", units.KW, series, rows=rows_for(series, 16))
    note = Note(Joined([_NOTE, When(untested, _UNKNOWN)]), rows=5)
    tables: list[Item] = [
        Table(["Capacity in the year shown", ""], in_year),
        Table(["Over the whole life", ""], in_all),
        note,
    ]
    return [panel.controls(), Beside(tables, [chart], left_columns=5)]
