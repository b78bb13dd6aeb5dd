"""Section 6.4: what each investor puts into a company, and gets back."""

from __future__ import annotations

from collections.abc import Sequence

from heatmodel import units
from heatmodel.engine import (
    NOT_APPLICABLE,
    Expr,
    Line,
    Operand,
    Section,
    highest,
    if_,
    is_number,
    is_positive,
    lowest,
    max_,
    min_,
    previous,
    running_total,
    sum_of,
    sum_product,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one, where
from heatmodel.framework.returns import Returns, at_rate, financed_period, linked, returns, unknown
from heatmodel.sheets.headings import Cash
from heatmodel.sheets.input_types import InvestorLines, ShareholderLines
from heatmodel.sheets.opco.capital_structure import CapitalStructure
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.company_returns import (
    KeyFlows,
    in_real_terms,
    shareholders_assets,
    terminal_flag,
    warn_of_debt_left,
    warn_of_short_period,
)
from heatmodel.sheets.opco.cover import Cover, add_years_due, linked_summary, summarise
from heatmodel.sheets.opco.debt import Debt
from heatmodel.sheets.opco.loans import Loan

_TITLES = {
    "pure": "Pure equity",
    "blended": "Blended: equity and loans",
    "social": "Equity, social",
    "blended_social": "Blended, social",
}
_DISCOUNTING = "Cash flows and discounting"
_INTEREST = "Weighted average interest"
_DSCR = "Company's DSCR while it is paid"


@bundle
class Standing:
    """What the investors' analysis reads of their company."""

    company: Company
    debt: Debt
    cfads: Line
    dscr: Cover
    flows: KeyFlows
    capital: CapitalStructure


@bundle
class Holding:
    ownership: Line
    dividend_share: Line
    invested: Line
    dividends: Line
    first_phase: Line
    total_invested: Line
    beyond_commitment: list[Line]


@bundle
class Lending:
    to_lender: Line
    balance: Line
    peak: Line
    peak_year: Line
    average_interest: Line
    dscr: Cover


@bundle
class Investment:
    investor: InvestorLines
    years: Line
    hurdle_rate: Line
    grants: Line
    holding: Holding
    lending: Lending
    pure: Returns
    blended: Returns
    social: Returns
    blended_social: Returns


def add_investors(section: Section, standing: Standing) -> list[Investment]:
    """One for each investor that has shares in the company, lends to it or gives it a grant."""
    company, inputs = standing.company, standing.company.inputs
    holders = company.own(inputs.shareholders)
    involved: set[str | None] = {row.investor for row in holders} | {row.lender for row in company.own(inputs.loans)}
    involved |= {row.issuer for row in company.own(inputs.grants)}
    investments = [
        _investment(section.section(row.name, f"investor{row.position}"), standing, row)
        for row in inputs.investors
        if row.name in involved
    ]
    if holders:
        # In percentage points, so that the tolerance lets no real gap through.
        for key, label in (("ownership", "Ownership totals 100%"), ("dividend_share", "Dividend shares total 100%")):
            shares = sum_of(getattr(investment.holding, key) for investment in investments)
            section.check(f"{key}_whole", label, (shares - 1) * 100)
    return investments


def add_deflated_investors(
    section: Section, company: Company, debt: Debt, nominal: Sequence[Investment]
) -> list[Investment]:
    return [
        _deflated(section.section(stake.investor.name, f"investor{stake.investor.position}"), company, debt, stake)
        for stake in nominal
    ]


def _deflated(section: Section, company: Company, debt: Debt, nominal: Investment) -> Investment:
    investor, lent = nominal.investor, _loans_from(debt, nominal.investor)
    years, hurdle, grants = _terms(section, company, investor)
    holding = _holding(section.section("Equity"), company, investor, nominal.holding)
    part = section.section("Loans")
    owed = _amounts_lent(part, company, lent)
    # Neither a rate of interest nor a ratio depends on the terms.
    interest = part.value("average_interest", _INTEREST, nominal.lending.average_interest, units.PERCENT)
    lending = _published(part, Lending(*owed, interest, linked_summary(part, "dscr", _DSCR, nominal.lending.dscr)))

    assert nominal.pure.period is not None
    period = at_rate(section.section(_DISCOUNTING), nominal.pure.period, hurdle)
    results: list[Returns] = []
    by_flows: dict[Line, Returns] = {}
    for name, title in _TITLES.items():
        source, place = getattr(nominal, name), section.section(title)
        same = by_flows.get(source.flows)
        results.append(linked(place, same, f"{name}_") if same else in_real_terms(place, company, source, period, name))
        by_flows[source.flows] = results[-1]
        section.model.publish(*results[-1].lines)
    return Investment(investor, years, hurdle, grants, holding, lending, *results)


def _loans_from(debt: Debt, investor: InvestorLines) -> list[Loan]:
    return [loan for loan in debt.loans if loan.terms.lender == investor.name]


def _terms(section: Section, company: Company, investor: InvestorLines) -> tuple[Line, Line, Line]:
    """Its appraisal period, its hurdle rate and the grants that it gives."""
    years = section.value("appraisal_years", "Appraisal period", investor.years, units.YEARS)
    hurdle = section.value(
        "hurdle_rate", "Hurdle rate", company.for_basis(investor.real_cost, investor.nominal_cost), units.PERCENT
    )
    given = sum_of(row.amount for row in where(company.own(company.inputs.grants), issuer=investor.name))
    grants = section.value(
        "grants", "Grants given", total(section.row("grant_flow", "Grants paid", company.context.cash(given)))
    )
    section.model.publish(years, hurdle, grants)
    return years, hurdle, grants


def _investment(section: Section, standing: Standing, investor: InvestorLines) -> Investment:
    company, flows, lent = standing.company, standing.flows, _loans_from(standing.debt, investor)
    years, hurdle, grants = _terms(section, company, investor)
    holding = _holding(section.section("Equity"), company, investor, None)
    lending = _lending(section.section("Loans"), standing, lent)

    part = section.section(_DISCOUNTING)
    equity = part.row("equity_flow", "Dividends less equity", holding.dividends - holding.invested)
    capital = standing.capital.capital
    benefit = flows.social_benefit * flows.equity_share * holding.ownership
    social = part.row("equity_benefit", "Social benefit of its equity", benefit)
    benefit = flows.social_benefit * if_(is_positive(capital), lending.balance / capital)
    social_on_loans = part.row("loan_benefit", "Social benefit of its loans", benefit)
    flag = terminal_flag(part, company, flows.elapsed, years)
    left = flag * shareholders_assets(company) * holding.dividend_share
    terminal = part.row("terminal", "Terminal value of its shares", left)
    with_loans = terminal + flag * previous(lending.balance)
    period = financed_period(part, flows.elapsed, years, hurdle)
    label = "An investor's appraisal period ends before its loans are repaid. Lengthen it, or count a terminal value"
    warn_of_debt_left(part, company, period, [lending.balance], label)
    warn_of_short_period(part, company, period, equity + lending.to_lender)

    def appraise(name: str, cash: Expr, end: Operand, same: Returns | None) -> Returns:
        """Where a measure adds nothing to an earlier one, it links to that."""
        place, prefix = section.section(_TITLES[name]), f"{name}_"
        return linked(place, same, prefix) if same else returns(place, cash, period, prefix=prefix, terminal=end)

    pure = appraise("pure", equity, terminal, None)
    blended = appraise("blended", equity + lending.to_lender, with_loans, None if lent else pure)
    if flows.social_benefit.nil:
        equity_social = unknown(section.section(_TITLES["social"]), "social_")
        blended_social = unknown(section.section(_TITLES["blended_social"]), "blended_social_")
    else:
        equity_social = appraise("social", equity + social, terminal, None)
        everything = equity + lending.to_lender + social + social_on_loans
        same = None if lent else equity_social
        blended_social = appraise("blended_social", everything, with_loans, same)
    results = pure, blended, equity_social, blended_social
    section.model.publish(*(line for result in results for line in result.lines))
    return Investment(investor, years, hurdle, grants, holding, lending, *results)


def _holding(section: Section, company: Company, investor: InvestorLines, nominal: Holding | None) -> Holding:
    books, time = company.books, company.time
    shares = one(company.own(company.inputs.shareholders), investor=investor.name)
    ownership = section.value("ownership", "Ownership", shares.ownership if shares else 0, units.PERCENT)
    dividend_share = section.value(
        "dividend_share", "Dividend share", shares.dividend_share if shares else 0, units.PERCENT
    )
    invested = section.row("invested", "Equity invested", books[Cash.EQUITY_DRAWN] * ownership)
    dividends = section.row("dividends", "Dividends received", -books[Cash.DIVIDENDS] * dividend_share)
    if nominal:
        # A commitment is a cash amount, so it is tested against nominal equity alone.
        beyond = [
            section.row(line.id.rpartition(".")[2], line.label, company.context.cash(line), balance=True)
            for line in nominal.beyond_commitment
        ]
    else:
        beyond = _commitments(section, shares, invested) if shares else []
    section.model.publish(*beyond)
    early = sum_product(invested, time.first_phase)
    first_phase = section.value("first_phase_equity", "Invested in the first phase", early)
    total_invested = section.value("total_equity", "Invested in all", total(invested))
    section.model.publish(ownership, dividend_share, invested, dividends, first_phase, total_invested)
    return Holding(ownership, dividend_share, invested, dividends, first_phase, total_invested, beyond)


def _commitments(section: Section, shares: ShareholderLines, invested: Line) -> list[Line]:
    to_date = section.row("to_date", "Invested to date", running_total(invested), balance=True)
    beyond = if_(is_number(shares.committed), max_(to_date - shares.committed, 0))
    uncommitted = section.row("uncommitted", "Of which beyond its commitment", beyond, balance=True)
    contingent = section.row("contingent", "Contingent equity used", min_(uncommitted, shares.contingent), balance=True)
    shortfall = section.row("shortfall", "Beyond contingent equity too", uncommitted - contingent, balance=True)
    extra = section.row("extra", "Called in the year beyond both", shortfall - previous(shortfall))
    label = "An investor is called on for more than its committed and contingent equity. Raise those, or add funding"
    section.warn("breach", label, is_positive(extra), extra)
    return [contingent, shortfall]


def _amounts_lent(section: Section, company: Company, loans: list[Loan]) -> tuple[Line, Line, Line, Line]:
    """The flow to the lender, the balance, its peak and the year of that."""
    cash = company.context.cash
    to_lender = section.row(
        "loan_flow", "Debt service and fees less drawdowns", cash(sum_of(loan.to_lender for loan in loans))
    )
    balance = section.row(
        "loan_balance", "Owed to it at the year end", cash(sum_of(loan.balance for loan in loans)), balance=True
    )
    peak = section.value("peak_debt", "Peak debt", highest(balance))
    first: Expr = NOT_APPLICABLE
    if loans:
        at_peak = if_(balance.eq(peak), company.time.year, NOT_APPLICABLE)
        first = lowest(section.row("at_peak", "Year, if the debt is at its peak", at_peak, units.YEAR))
    year = section.value(
        "peak_debt_year", "Year of peak debt", if_(is_positive(peak), first, NOT_APPLICABLE), units.YEAR
    )
    return to_lender, balance, peak, year


def _lending(section: Section, standing: Standing, loans: list[Loan]) -> Lending:
    company, debt = standing.company, standing.debt
    amounts = _amounts_lent(section, company, loans)
    owed = section.value(
        "lent", "Sum of each year's balance that bears interest", sum_of(total(loan.owed) for loan in loans)
    )
    weighted = if_(is_positive(owed), sum_of(total(loan.interest) for loan in loans) / owed, NOT_APPLICABLE)
    interest = section.value("average_interest", _INTEREST, weighted, units.PERCENT)
    if len(loans) == len(debt.loans):
        dscr = linked_summary(section, "dscr", _DSCR, standing.dscr)
    else:
        paid = company.time.operating * is_positive(sum_of(loan.service for loan in loans))
        due = add_years_due(section, "service_due", "Operating, with debt service due to it", paid, debt.service)
        dscr = summarise(section, company, "dscr", _DSCR, standing.dscr.by_year, due, [standing.cfads], debt.service)
    return _published(section, Lending(*amounts, interest, dscr))


def _published(section: Section, lending: Lending) -> Lending:
    dscr = lending.dscr
    section.model.publish(
        lending.to_lender, lending.peak, lending.peak_year, lending.average_interest, dscr.lowest, dscr.average
    )
    return lending
