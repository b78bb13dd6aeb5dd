"""Where the cash comes from and goes, and how well it covers the debt."""

from collections.abc import Callable

from heatmodel import units
from heatmodel.engine import Expr, Line, if_, is_number, max_, sum_of, sum_product, total
from heatmodel.framework.page import Beside, Cell, Chart, Figure, Item, Note, Series
from heatmodel.inputs.common import Basis
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.pages.dashboard.companies import each_company, one_company
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.pages.dashboard.panel import SHARE, Colour, Panel, Window, measured, table
from heatmodel.sheets.headings import (
    PROJECT_INCOME,
    PROJECT_OPERATING_COSTS,
    TAXES_PAID,
    Cash,
    CashGroup,
    Heading,
    headings_in,
)
from heatmodel.sheets.opco.company_results import CompanyResults
from heatmodel.sheets.statements.layout import NET_CASH_FLOW
from heatmodel.sheets.statements.statements import Statements

_EARNED_ON_CASH = [heading for heading in headings_in(CashGroup.TREASURY) if heading is not Cash.RESERVE_TRANSFERS]
_SOURCES: dict[str, tuple[Heading, ...]] = {
    "Equity": (Cash.EQUITY_DRAWN,),
    "Loans": (Cash.LOANS_DRAWN,),
    "Grants": (Cash.GRANTS_RECEIVED,),
    "Lease finance": (Cash.LEASE_RECEIPTS,),
    "Income": (*PROJECT_INCOME, Cash.INTERCOMPANY_RECEIPTS, *_EARNED_ON_CASH),
}
_USES: dict[str, tuple[Heading, ...]] = {
    "Capex and repex": (Cash.CAPEX_PAID,),
    "Operating costs": (*PROJECT_OPERATING_COSTS, Cash.INTERCOMPANY_PAID),
    "Taxes": TAXES_PAID,
    "Debt service and fees": (Cash.LOANS_REPAID, Cash.INTEREST_PAID, Cash.FEES_PAID),
    "Lease payments": (Cash.LEASE_PAYMENTS,),
    "Dividends": (Cash.DIVIDENDS,),
}
_EITHER_WAY = [heading for heading in Cash if all(heading not in group for group in (_SOURCES | _USES).values())]
_OTHER, _TOTAL = "Cash and reserves", "Total"
_COVER: dict[str, Callable[[CompanyResults], Line]] = {
    "Lowest DSCR": lambda row: row.cover.dscr.lowest,
    "Average DSCR": lambda row: row.cover.dscr.average,
    "Lowest DSCR, with capex": lambda row: row.cover.with_capex.lowest,
    "Average DSCR, with capex": lambda row: row.cover.with_capex.average,
    "Lowest senior DSCR": lambda row: row.cover.senior.lowest,
    "Lowest loan life cover (LLCR)": lambda row: row.cover.loan_life.lowest,
}
_COVER_NOTE = (
    "CFADS is the cash flow available for debt service: {} business rates, lease rentals and tax, and before capex. "
    "DSCR is CFADS over the debt service due in an operating year. "
    "LLCR is the present value of the CFADS to come while in debt, over what is owed."
)
_HIGHEST_PLOTTED = 5


def sources_panel(panel: Panel) -> list[Item]:
    terms, companies = panel.terms(Basis.NOMINAL), panel.workings.companies
    names: dict[int | None, str] = {n: row.company.name for n, row in enumerate(companies.results[Basis.REAL])}
    whose = panel.choice("company", "Company", {None: "All companies", **names} if len(names) > 1 else names)
    books = terms.then(whose, lambda basis, n: companies.group[basis] if n is None else companies.statements[basis][n])
    window = panel.window(end=("End of the first phase", panel.time.first_year + total(panel.time.first_phase) - 1))
    panel.show("Last year shown", window.last)

    sources = {label: _cash(panel, label, books, window, headings) for label, headings in _SOURCES.items()}
    uses = {label: -_cash(panel, label, books, window, headings) for label, headings in _USES.items()}
    kept = sum_product(panel.row("Change in cash", books.expr(lambda row: row[NET_CASH_FLOW])), window.within)
    other = _cash(panel, "Reserves, overdraft and VAT", books, window, tuple(_EITHER_WAY)) - kept
    released = panel.section.value("released", f"Drawn from or (put into) {_OTHER.lower()}", other)
    left = _side(panel, "Sources", sources | {_OTHER: max_(released, 0)})
    right = _side(panel, "Uses", uses | {_OTHER: max_(-released, 0)})
    tables, charts = Beside([left[0]], [right[0]], left_columns=5, gap=1), Beside([left[1]], [right[1]])
    return [panel.controls(), tables, charts, Note(f'"{_OTHER}" is net of the overdraft and the timing of VAT.')]


def _cash(
    panel: Panel, label: str, books: DropDownChoice[Statements], window: Window, headings: tuple[Heading, ...]
) -> Expr:
    amount = books.expr(lambda statements: sum_of(statements[heading] for heading in headings))
    return total(panel.row(label, amount * window.within))


def _side(panel: Panel, title: str, amounts: dict[str, Expr]) -> tuple[Item, Item]:
    whole = panel.section.value(title.lower(), f"Total {title.lower()}", sum_of(amounts.values()))
    rows: list[list[Cell]] = [
        [label, Figure(amount, units.MONEY), Figure(if_(whole > 0, amount / whole), SHARE)]
        for label, amount in amounts.items()
    ]
    listed = table([title, "£000", "Share"], [*rows, [_TOTAL, whole]], [_TOTAL])
    return listed, Chart(title, "pie", units.MONEY, [Series(title, 1)], table=listed, rows=16)


def cover_panel(panel: Panel) -> list[Item]:
    if not panel.inputs.loans:
        return [Note("There are no loans on INP_General, so there is no debt service to cover.")]
    results = panel.terms(Basis.NOMINAL).of(panel.workings.companies.results)
    borrowers = results.map(lambda rows: [row for row in rows if row.debt.loans])
    company = one_company(panel, borrowers)
    # A chart has no way to leave out "n/a".
    ratios = company.map(lambda row: row.cover.dscr.by_year).expr(
        lambda dscr: if_(is_number(dscr) * panel.time.operating, dscr)
    )
    dscr = [panel.series("DSCR", ratios, units.RATIO, colour=Colour.BLUE)]
    title = f"DSCR in each operating year, shown up to {_HIGHEST_PLOTTED}"
    cash = [
        panel.series("CFADS", company.expr(lambda row: row.cfads), colour=Colour.BLUE),
        panel.series("Debt service", company.expr(lambda row: row.debt.service), colour=Colour.ORANGE),
    ]
    charts = Beside(
        [Chart(title, "column", units.RATIO, dscr, most=_HIGHEST_PLOTTED, rows=14)],
        [Chart("CFADS against debt service", "line", units.MONEY, cash, rows=14)],
    )
    ratios_table = measured("Cover ratios", _COVER, each_company(borrowers))
    note = _COVER_NOTE.format("after" if panel.inputs.form.is_current(Convention.COVER) else "before")
    return [panel.controls(), Beside([ratios_table], [Note(note, rows=len(_COVER))]), charts]
