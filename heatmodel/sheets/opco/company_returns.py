"""Section 7: the company's returns."""

from collections.abc import Sequence
from dataclasses import replace

from heatmodel import units
from heatmodel.engine import Expr, Line, Look, Operand, Section, if_, is_positive, look_up, previous, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.returns import (
    Period,
    Returns,
    at_rate,
    discount_factor,
    financed_period,
    measures,
    returns,
    unknown,
    warn_of_flows_left_out,
    years_within,
)
from heatmodel.inputs.common import Basis
from heatmodel.sheets.calc_project.hurdles import Hurdle
from heatmodel.sheets.headings import FINANCE_FLOWS, TAXES_PAID, Balance, Cash
from heatmodel.sheets.opco.capital_structure import CapitalStructure
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.statements.layout import NET_ASSETS
from heatmodel.sheets.timeline import first_year_with

_TRADING_ASSETS = (Balance.FIXED_ASSETS, Balance.RECEIVABLES, Balance.INTERCOMPANY_RECEIVABLES)
_TRADING_LIABILITIES = (Balance.PAYABLES, Balance.INTERCOMPANY_PAYABLES)
_TITLES = {
    "pre_tax": "7.3 Before tax and grant",
    "post_grant": "7.4 Before tax, after grant",
    "post_tax": "7.5 After tax and grant",
    "levered": "7.6 Levered",
    "social_equity": "7.7 Social equity",
}
_BEFORE_TAX = "Discounting at the project's hurdle rate before tax", "before_tax"
_AFTER_TAX = "Discounting at the project's hurdle rate after tax", "after_tax"
_AT_COST_OF_EQUITY = "Discounting at the cost of equity", "at_cost_of_equity"


@bundle
class KeyFlows:
    section: Section
    pre_tax: Line
    post_grant: Line
    post_tax: Line
    to_equity: Line
    elapsed: Line
    social_benefit: Line
    """The company's share of the project's."""
    equity_share: Line


@bundle
class CompanyReturns:
    pre_tax: Returns
    post_grant: Returns
    post_tax: Returns
    levered: Returns
    social_equity: Returns


def add_key_flows(
    section: Section,
    company: Company,
    trading: Expr,
    tax: Line,
    to_equity: Line,
    retained: Line,
    held: CapitalStructure,
) -> KeyFlows:
    """`tax` is the corporation tax that the flows before finance bear. `retained` is the interest on retained cash."""
    books, time = company.books, company.time
    pre_tax = section.row("pre_tax", "Before tax and grant", trading, look=Look.TOTAL)
    grants = section.row("grants", "Grants", books[Cash.GRANTS_RECEIVED])
    post_grant = section.row("post_grant", "After grant", pre_tax + grants, look=Look.TOTAL)
    taxes = section.row(
        "taxes", "Taxes", sum_of(tax if each is Cash.CORPORATION_TAX_PAID else books[each] for each in TAXES_PAID)
    )
    post_tax = section.row("post_tax", "After grant and tax", post_grant + taxes, look=Look.TOTAL)
    finance = section.row("finance", "Finance, reserves and the timing of VAT", sum_of(books[h] for h in FINANCE_FLOWS))
    paid = books[Cash.CORPORATION_TAX_PAID]
    shield = section.row("tax_shield", "Tax saved or (added) by finance", 0 if tax is paid else paid - tax)
    levered = section.row("levered", "After grant, tax and finance", post_tax + finance + shield, look=Look.TOTAL)
    section.check("reconciles", "These flows agree with the cash waterfall", levered - to_equity)
    section.model.publish(pre_tax, post_grant, post_tax)
    if not retained.nil:
        levered = section.row("paid_out", "Without interest on retained cash", levered - retained, look=Look.TOTAL)

    if company.is_alone:
        since: Expr = company.trading.hurdles.elapsed
    else:
        since = time.year - first_year_with(section, time, "time_zero", "Time zero", [pre_tax, grants, time.operating])
    elapsed = section.row("elapsed", "Years since time zero", since, units.YEARS)
    benefit = company.trading.social_benefit * _asset_share(section, company)
    social = section.row("social_benefit", "Its share of the net social benefit", benefit)
    share = 0 if social.nil else if_(is_positive(held.capital), held.equity / held.capital, 1)
    equity_share = section.row("equity_share", "Equity as a share of capital", share, units.PERCENT)
    return KeyFlows(section, pre_tax, post_grant, post_tax, levered, elapsed, social, equity_share)


def _asset_share(section: Section, company: Company) -> Operand:
    """In a year when the project has no assets, the benefit goes to the company with the customers."""
    if company.is_alone:
        return 1
    everything = sum_of(assets.carrying_value for assets in company.trading.capex.classes)
    value = section.row("project_assets", "Carrying value of the project's assets", everything, balance=True)
    own = sum_of(assets.carrying_value for assets in company.assets)
    share = if_(is_positive(value), own / value, float(company.bills_customers))
    return section.row("asset_share", "The company's share of them", share, units.PERCENT)


def terminal_flag(section: Section, company: Company, elapsed: Line, years: Line) -> Line:
    counted = elapsed.eq(years) * company.terms.terminal_value
    return section.row("terminal_year", "Year in which a terminal value counts", counted, units.FLAG)


def shareholders_assets(company: Company) -> Expr:
    """Net assets at the start of the year. Deferred connection charges are never repaid, so they are added back."""
    return previous(company.books[NET_ASSETS]) + previous(company.books[Balance.DEFERRED_INCOME])


def warn_of_short_period(section: Section, company: Company, period: Period, flows: Expr) -> None:
    if company.basis is Basis.NOMINAL:
        counted = 1 - company.terms.terminal_value
        warn_of_flows_left_out(section.section("", "beyond"), flows * counted, period.elapsed, period.years)


def warn_of_debt_left(section: Section, company: Company, period: Period, owed: Sequence[Line], label: str) -> None:
    """A period that ends with debt outstanding counts the borrowing, but not all of its repayment."""
    if company.basis is Basis.NOMINAL and not all(line.nil for line in owed):
        left = sum_of(look_up(line, period.elapsed, period.years - 1) for line in owed)
        section.warn("debt_left", label, is_positive(left) * (1 - company.terms.terminal_value))


def add_company_returns(section: Section, company: Company, flows: KeyFlows, held: CapitalStructure) -> CompanyReturns:
    years, hurdles = company.terms.years, company.trading.hurdles
    unlevered, levered = _terminal_values(section.section("Terminal values", "terminal"), company, flows.elapsed)

    def appraise(name: str, cash: Operand, period: Period, terminal: Line) -> Returns:
        return returns(section.section(_TITLES[name]), cash, period, prefix=f"{name}_", terminal=terminal)

    part = section.section(*_BEFORE_TAX)
    within = years_within(part, flows.elapsed, years)
    period = Period(flows.elapsed, years, within, _discount(part, company, flows.elapsed, hurdles.pre_tax))
    pre_tax = appraise("pre_tax", flows.pre_tax, period, unlevered)
    post_grant = appraise("post_grant", flows.post_grant, period, unlevered)

    part = section.section(*_AFTER_TAX)
    period = replace(period, discount=_discount(part, company, flows.elapsed, hurdles.post_tax))
    post_tax = appraise("post_tax", flows.post_tax, period, unlevered)

    part = section.section(*_AT_COST_OF_EQUITY)
    period = financed_period(part, flows.elapsed, years, held.cost_of_equity)
    label = "The appraisal period ends before loans and leases are repaid. Lengthen it, or count a terminal value"
    warn_of_debt_left(part, company, period, [held.debt, held.leases], label)
    warn_of_short_period(part, company, period, flows.to_equity)
    to_equity = appraise("levered", flows.to_equity, period, levered)
    if flows.social_benefit.nil:
        social = unknown(section.section(_TITLES["social_equity"]), "social_equity_")
    else:
        cash = flows.to_equity + flows.social_benefit * flows.equity_share
        social = appraise("social_equity", cash, period, levered)

    results = pre_tax, post_grant, post_tax, to_equity, social
    section.model.publish(*(line for result in results for line in result.lines))
    return CompanyReturns(*results)


def add_deflated_returns(
    section: Section, company: Company, nominal: CompanyReturns, held: CapitalStructure
) -> CompanyReturns:
    def at_hurdle(title: tuple[str, str], period: Period | None, hurdle: Hurdle) -> Period:
        assert period is not None
        return replace(period, discount=_discount(section.section(*title), company, period.elapsed, hurdle))

    def add(period: Period, *names: str) -> None:
        for name in names:
            results[name] = in_real_terms(section.section(_TITLES[name]), company, getattr(nominal, name), period, name)
            section.model.publish(*results[name].lines)

    results: dict[str, Returns] = {}
    hurdles, financed = company.trading.hurdles, nominal.levered.period
    assert financed is not None
    add(at_hurdle(_BEFORE_TAX, nominal.pre_tax.period, hurdles.pre_tax), "pre_tax", "post_grant")
    add(at_hurdle(_AFTER_TAX, nominal.post_tax.period, hurdles.post_tax), "post_tax")
    add(at_rate(section.section(*_AT_COST_OF_EQUITY), financed, held.cost_of_equity), "levered", "social_equity")
    return CompanyReturns(**results)


def _discount(section: Section, company: Company, elapsed: Line, hurdle: Hurdle) -> Line:
    if company.is_alone:
        return section.row("discount_factor", "Discount factor", hurdle.discount, units.FACTOR)
    return discount_factor(section, elapsed, hurdle.rate)


def in_real_terms(section: Section, company: Company, nominal: Returns, period: Period, name: str) -> Returns:
    """The same flows over the same years, with any terminal value, divided by the first index."""
    if nominal.period is None:
        return unknown(section, f"{name}_")
    return measures(section, company.context.cash(nominal.flows), period, f"{name}_")


def _terminal_values(section: Section, company: Company, elapsed: Line) -> tuple[Line, Line]:
    """Cash is left out because the flows have already counted it, and finance where the flows come before finance."""
    books, flag = company.books, terminal_flag(section, company, elapsed, company.terms.years)
    assets = sum_of(previous(books[heading]) for heading in _TRADING_ASSETS)
    liabilities = sum_of(previous(books[heading]) for heading in _TRADING_LIABILITIES)
    invested = shareholders_assets(company) - previous(books[Balance.CASH])
    return (
        section.row(
            "unlevered", "Terminal value, if counted: fixed assets and working capital", flag * (assets - liabilities)
        ),
        section.row("levered", "Terminal value, if counted: net assets less cash", flag * invested),
    )
