"""What each investor puts into each company, and gets back."""

from collections.abc import Callable

from heatmodel import units
from heatmodel.engine import Line
from heatmodel.framework.page import Beside, Cell, Chart, Item, Note, Table
from heatmodel.framework.returns import Returns
from heatmodel.inputs.common import Basis
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.pages.dashboard.missing_factors import if_assessed
from heatmodel.pages.dashboard.panel import Colour, Panel, chart_or, measured
from heatmodel.pages.dashboard.project_returns import has_social
from heatmodel.sheets.opco.investors import Investment

_Measures = dict[str, Callable[[Investment], Line]]

_STAKE: _Measures = {
    "Ownership": lambda row: row.holding.ownership,
    "Dividend share": lambda row: row.holding.dividend_share,
    "Equity, £000": lambda row: row.holding.total_invested,
    "Peak loans, £000": lambda row: row.lending.peak,
    "Grants, £000": lambda row: row.grants,
}
_OUTCOME: _Measures = {
    "Hurdle rate": lambda row: row.hurdle_rate,
    "IRR, blended": lambda row: row.blended.irr,
    "NPV, £000, blended": lambda row: row.blended.npv,
}
_DETAIL: _Measures = {
    "Equity in the first phase, £000": lambda row: row.holding.first_phase,
    "Equity in all, £000": lambda row: row.holding.total_invested,
    "Peak loans at a year end, £000": lambda row: row.lending.peak,
    "Year of that peak": lambda row: row.lending.peak_year,
    "Weighted average interest": lambda row: row.lending.average_interest,
    "Lowest DSCR while it is paid": lambda row: row.lending.dscr.lowest,
    "Average DSCR while it is paid": lambda row: row.lending.dscr.average,
}
_RETURNS: dict[str, Callable[[Returns], Line]] = {
    "IRR": lambda row: row.irr,
    "NPV, £000": lambda row: row.npv,
    "Payback, years": lambda row: row.payback,
    "Discounted payback, years": lambda row: row.discounted_payback,
}
_NOTE = (
    "An investor's equity IRR is on equity drawn and dividends paid, whereas the company's levered equity IRR counts "
    "cash as it arises. Blended returns add the investor's loans to the company. "
    "To find the grant, loan or dividend share that meets a return, run heatmodel solve."
)


def panel(panel: Panel) -> list[Item]:
    results = panel.workings.companies.results
    names = [f"{stake.investor.name} in {row.company.name}" for row in results[Basis.REAL] for stake in row.investments]
    if not names:
        return [Note("No shareholder, loan or grant on INP_General names an investor, so none has returns to show.")]
    terms = panel.terms(Basis.NOMINAL)
    stakes = terms.of(results).map(lambda rows: [stake for row in rows for stake in row.investments])
    years: _Measures = {"Years appraised": lambda row: panel.years_covered.appraised[row.blended]}
    columns = _STAKE | years | _OUTCOME
    rows: list[list[Cell]] = [[name, *map(stakes.nth(n).figure, columns.values())] for n, name in enumerate(names)]
    items: list[Item] = [panel.controls(), Table(["Investor and company", *columns], rows)]

    stake = stakes.then(panel.choice("investor", "Investor", dict(enumerate(names))), lambda every, n: every[n])
    left: list[Item] = [_returns(panel, stake), measured("Its equity and loans", _DETAIL, [("", stake)])]
    series = [
        panel.series("Equity invested", -stake.expr(lambda row: row.holding.invested), colour=Colour.BLUE),
        panel.series("Dividends", stake.expr(lambda row: row.holding.dividends), colour=Colour.SKY),
        panel.series("Loans made and repaid", stake.expr(lambda row: row.lending.to_lender), colour=Colour.ORANGE),
    ]
    chart = chart_or(
        Chart("The investor's cash flows", "stacked", units.MONEY, series, rows=15), "It only gives grants."
    )
    return [*items, panel.controls(), Beside(left, [chart]), Note(_NOTE)]


def _returns(panel: Panel, stake: DropDownChoice[Investment]) -> Table:
    columns = [("Equity", stake.map(lambda row: row.pure)), ("Blended", stake.map(lambda row: row.blended))]
    if has_social(panel.workings):
        columns.append(("Equity, social", stake.map(lambda row: row.social)))
        columns.append(("Blended, social", stake.map(lambda row: row.blended_social)))
    returns = measured("Its returns", _RETURNS, columns)
    rows = [[*row[:3], *(if_assessed(panel.workings, cell) for cell in row[3:])] for row in returns.rows]
    return Table(returns.header, rows)
