"""Each company's returns and capital structure."""

from collections.abc import Callable
from dataclasses import replace

from heatmodel import units
from heatmodel.engine import NOT_APPLICABLE, Line, if_, is_number, is_positive
from heatmodel.framework.page import Beside, Cell, Chart, Figure, Item, Note, Series, Table
from heatmodel.inputs.common import Activity, Basis
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.pages.dashboard.missing_factors import assessed_rows
from heatmodel.pages.dashboard.panel import Colour, Panel, chart_or, labelled, measured, table
from heatmodel.pages.dashboard.project_returns import has_social
from heatmodel.sheets.opco.capital_structure import CapitalStructure
from heatmodel.sheets.opco.company_results import CompanyResults

_Measures = dict[str, Callable[[CompanyResults], Line]]

_RETURNS: _Measures = {
    "Terminal value counted": lambda row: row.company.terms.terminal_value,
    "Unlevered IRR before tax and grant": lambda row: row.returns.pre_tax.irr,
    "Unlevered IRR before tax, after grant": lambda row: row.returns.post_grant.irr,
    "Unlevered IRR after tax and grant": lambda row: row.returns.post_tax.irr,
    "Levered equity IRR": lambda row: row.returns.levered.irr,
    "Cost of equity": lambda row: row.capital.cost_of_equity,
    "Levered NPV at the cost of equity, £000": lambda row: row.returns.levered.npv,
    "Levered payback, years": lambda row: row.returns.levered.payback,
    "Discounted levered payback, years": lambda row: row.returns.levered.discounted_payback,
}
_SOCIAL: _Measures = {
    "Social equity IRR": lambda row: row.returns.social_equity.irr,
    "Social equity NPV, £000": lambda row: row.returns.social_equity.npv,
}
_CAPITAL = "Capital without grants, £000"
_HELD: dict[str, Callable[[CapitalStructure], Line]] = {
    "Share capital, £000": lambda held: held.equity,
    "Loans, £000": lambda held: held.debt,
    "Lease finance, £000": lambda held: held.leases,
    _CAPITAL: lambda held: held.capital,
    "Grants not yet released, £000": lambda held: held.grants,
    "Cost of debt": lambda held: held.cost_of_debt,
    "Cost of leases": lambda held: held.cost_of_leases,
}
_PLOTTED: dict[str, tuple[Colour, Callable[[CapitalStructure], Line]]] = {
    "Share capital": (Colour.BLUE, lambda held: held.equity),
    "Loans": (Colour.ORANGE, lambda held: held.debt),
    "Lease finance": (Colour.PINK, lambda held: held.leases),
    "Grants not yet released": (Colour.GREEN, lambda held: held.grants),
}


def each_company(results: DropDownChoice[list[CompanyResults]]) -> list[tuple[str, DropDownChoice[CompanyResults]]]:
    return [(row.company.name, results.nth(number)) for number, row in enumerate(results.things[0])]


def one_company(panel: Panel, results: DropDownChoice[list[CompanyResults]]) -> DropDownChoice[CompanyResults]:
    names = {number: row.company.name for number, row in enumerate(results.things[0])}
    return results.then(panel.choice("company", "Company in the chart", names), lambda rows, number: rows[number])


def returns_panel(panel: Panel) -> list[Item]:
    results = panel.terms(Basis.NOMINAL).of(panel.workings.companies.results)
    years: _Measures = {"Years appraised": lambda row: panel.years_covered.appraised[row.returns.levered]}
    returns = measured("Returns", years | _RETURNS, each_company(results))
    if has_social(panel.workings):
        social = measured("", _SOCIAL, each_company(results))
        returns = replace(returns, rows=[*returns.rows, *assessed_rows(panel.workings, social.rows)])
    companies = [row.company for row in results.things[0]]
    rows: list[list[Cell]] = [
        [activity, *("●" if activity in company.activities else None for company in companies)] for activity in Activity
    ]
    rows.append(["Bills the customers", *("●" if company.bills_customers else None for company in companies)])
    structure = Table(["Who does what", *(company.name for company in companies)], rows)
    note = Note(
        "Levered returns are on the cash left after finance, before any limit on dividends. An investor's equity IRR, "
        "under Investors, waits for the dividends. A company with no shareholders listed takes the post-tax hurdle "
        "rate as its cost of equity.",
        rows=5,
    )
    return [panel.controls(), Beside([returns], [structure, note], gap=1)]


def capital_panel(panel: Panel) -> list[Item]:
    results, year = panel.terms(Basis.NOMINAL).of(panel.workings.companies.results), panel.year()
    plotted = one_company(panel, results).map(lambda row: row.capital)
    columns = {number: chosen.map(lambda row: row.capital) for number, (_, chosen) in enumerate(each_company(results))}
    rows: list[list[Cell]] = [
        *(
            labelled(label, (panel.chosen_in_year(held, line, year) for held in columns.values()))
            for label, line in _HELD.items()
        ),
        ["Cost of equity", *(held.figure(lambda row: row.cost_of_equity) for held in columns.values())],
        ["WACC, without grants", *(_wacc(panel, held, year) for held in columns.values())],
        ["WACC over the company's life", *(held.figure(lambda row: row.average_wacc) for held in columns.values())],
    ]
    series = [
        Series(label, panel.row(label, plotted.expr(line), balance=True), colour=colour)
        for label, (colour, line) in _PLOTTED.items()
    ]
    chart = Chart("Capital at each year end", "stacked", units.MONEY, series, rows=13)
    held = table(["At the end of the year shown", *(name for name, _ in each_company(results))], rows, [_CAPITAL])
    return [panel.controls(), Beside([held], [chart_or(chart, "No company has any capital.")])]


def _wacc(panel: Panel, held: DropDownChoice[CapitalStructure], year: Line) -> Figure:
    # A look-up cannot read a row that has "n/a" in it.
    rates = panel.row("WACC, or zero", held.expr(lambda row: if_(is_number(row.wacc), row.wacc)), units.PERCENT)
    capital = panel.chosen_in_year(held, lambda row: row.capital, year).expr
    return Figure(if_(is_positive(capital), panel.in_year(rates, year).expr, NOT_APPLICABLE), units.PERCENT)
