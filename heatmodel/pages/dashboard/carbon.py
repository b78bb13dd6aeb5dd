"""The project's emissions against the counterfactual's."""

from heatmodel import units
from heatmodel.engine import NOT_APPLICABLE, Expr, Line, ratio, sum_product
from heatmodel.framework.page import Beside, Cell, Figure, Item, Note, Table
from heatmodel.pages.dashboard.missing_factors import assessed_rows, why_not_assessed
from heatmodel.pages.dashboard.panel import Panel, Window, at_most_a_palette, chart_or, rows_for


def panel(panel: Panel) -> list[Item]:
    if not panel.inputs.carbon_factors:
        return [Note("There are no carbon factors on INP_General, so emissions are not assessed.")]
    window, emissions = panel.window(), panel.workings.quantities.emissions
    parts = at_most_a_palette(emissions.by_energy, "energy types")
    series = [panel.series(name, row, units.TONNES, window=window) for name, row in parts.items()]
    series.append(panel.series("Counterfactual", emissions.counterfactual, units.TONNES, window=window, as_line=True))
    chart = panel.zoomed_stack("Emissions by energy type", units.TONNES, series, window, rows_for(series, 14))
    note = "Exports count as negative emissions. The shorter and longer periods start in the first operating year."
    if not panel.inputs.counterfactuals:
        note += " There is no counterfactual on INP_General, so no saving is worked out."
    right = chart_or(chart, "Nothing that the project uses has a carbon factor.")
    return [
        panel.controls(),
        Beside(
            [
                _totals(panel, window),
                Note(why_not_assessed(panel.workings, "Not assessed, and the chart is incomplete. ", note)),
            ],
            [right],
        ),
    ]


def _totals(panel: Panel, window: Window) -> Table:
    emissions = panel.workings.quantities.emissions
    periods = emissions.short, emissions.long

    def shown(row: Line) -> Expr:
        return sum_product(row, window.within)

    delivered = shown(panel.workings.physical.demand.total)
    intensity = ratio(shown(emissions.project) * units.GRAMS_PER_TONNE, delivered, NOT_APPLICABLE)
    rows: list[list[Cell]] = [
        ["Project, tCO2e", *(row.project for row in periods), Figure(shown(emissions.project), units.TONNES)],
    ]
    if panel.inputs.counterfactuals:
        avoided, saved = (Figure(shown(row), units.TONNES) for row in (emissions.counterfactual, emissions.abatement))
        rows.append(["Counterfactual, tCO2e", *(row.counterfactual for row in periods), avoided])
        rows.append(["Saved or (added), tCO2e", *(row.abatement for row in periods), saved])
    rows.append(
        ["Project, gCO2e/kWh delivered", *(row.intensity for row in periods), Figure(intensity, units.GRAMS_PER_KWH)]
    )
    operating = Figure(shown(panel.time.operating), units.YEARS)
    years: list[Cell] = ["Operating years", *(panel.years_covered.carbon[row] for row in periods), operating]
    return Table(
        ["Emissions", "Shorter period", "Longer period", "Years shown"], [years, *assessed_rows(panel.workings, rows)]
    )
