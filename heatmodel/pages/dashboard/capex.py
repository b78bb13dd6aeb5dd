"""Capex by category and by item."""

from collections.abc import Callable

from heatmodel import units
from heatmodel.engine import Expr, Line
from heatmodel.framework.input_lines import where
from heatmodel.framework.page import Beside, Cell, Chart, Figure, Item, Note, Series, Table
from heatmodel.inputs.common import Basis
from heatmodel.inputs.inp_general.capex import CapexCategory
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.pages.dashboard.panel import Colour, Panel, in_parts, table
from heatmodel.sheets.calc_project.analysis import CapexSummary
from heatmodel.sheets.input_types import CapexItemLines

_TOTAL = "Total"
_COLUMNS: dict[str, Callable[[CapexSummary], Line]] = {
    "First phase": lambda capex: capex.first_phase,
    "Whole life": lambda capex: capex.whole_life,
    "Discounted, as incurred": lambda capex: capex.discounted,
}
_NOTE = (
    "Whole life includes replacements. Each cost counts in the year in which it is incurred, which may be before it "
    "is paid. It is discounted at the pre-tax hurdle rate, over the appraisal period."
)


def panel(panel: Panel) -> list[Item]:
    if not panel.inputs.capex:
        return [Note("There is no capex on INP_General.")]
    terms = panel.terms()
    analysis = terms.of(panel.workings.analysis)
    summaries = {str(category): analysis.map(lambda row: row.capex).at(category) for category in CapexCategory}
    summaries[_TOTAL] = analysis.map(lambda row: row.all_capex)
    rows: list[list[Cell]] = [[label, *map(chosen.figure, _COLUMNS.values())] for label, chosen in summaries.items()]
    categories = table(["By category, £000", *_COLUMNS], rows, [_TOTAL])
    series = [Series("First phase", 1, colour=Colour.BLUE), Series("Whole life", 2, colour=Colour.SKY)]
    chart = Chart("Capex by category", "column", units.MONEY, series, table=categories, rows=16)
    items = [Beside([part], [], left_columns=8) for part in in_parts(_items(panel, terms))]
    note = Note(_NOTE, rows=max(len(categories.rows), 5))
    return [panel.controls(), chart, Beside([categories], [note], left_columns=8), *items]


def _items(panel: Panel, terms: DropDownChoice[Basis]) -> Table:
    items = [item for category in CapexCategory for item in where(panel.inputs.capex, category=category)]
    return Table(["By item, £000", *_COLUMNS], [_item(panel, terms, item) for item in items])


def _item(panel: Panel, terms: DropDownChoice[Basis], item: CapexItemLines) -> list[Cell]:
    def amounts(basis: Basis) -> list[Expr]:
        bought = panel.workings.analysis[basis].items
        period = panel.workings.returns[basis].pre_tax.period
        return [
            bought.total(item, panel.time.first_phase),
            bought.total(item),
            bought.total(item, period.within, period.discount),
        ]

    chosen = terms.map(amounts)
    return [item.name, *(Figure(chosen.nth(n).expr(lambda amount: amount), units.MONEY) for n in range(len(_COLUMNS)))]
