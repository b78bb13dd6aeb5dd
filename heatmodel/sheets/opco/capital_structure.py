"""Section 7.2: the capital at each year end, and its weighted average cost."""

from collections.abc import Sequence

from heatmodel import units
from heatmodel.engine import NOT_APPLICABLE, Line, Look, Section, if_, is_positive, sum_of, total
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.headings import Balance
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.debt import Debt
from heatmodel.sheets.opco.leases import Lease


@bundle
class CapitalStructure:
    equity: Line
    debt: Line
    leases: Line
    capital: Line
    """Those three, without grants."""
    grants: Line
    cost_of_equity: Line
    cost_of_debt: Line
    cost_of_leases: Line
    wacc: Line
    average_wacc: Line


def add_capital_structure(section: Section, company: Company, debt: Debt, leases: Sequence[Lease]) -> CapitalStructure:
    books, context = company.books, company.context
    equity = section.row("equity", "Share capital", books[Balance.SHARE_CAPITAL], balance=True)
    loans = section.row("debt", "Loans", context.cash(debt.balance), balance=True)
    leased = section.row("leases", "Lease finance", context.cash(sum_of(lease.owed for lease in leases)), balance=True)
    capital = section.row(
        "total", "Capital, without grants", sum_of([equity, loans, leased]), look=Look.TOTAL, balance=True
    )
    grants = section.row("grants", "Grants not yet released", -books[Balance.GRANT_OFFSET], balance=True)

    costs = {row.name: company.for_basis(row.real_cost, row.nominal_cost) for row in company.inputs.investors}
    holders, rates = company.own(company.inputs.shareholders), company.inputs.appraisal
    weighted = sum_of(row.ownership * costs[row.investor] for row in holders)
    hurdle = weighted if holders else company.for_basis(rates.real_post_tax_rate, rates.nominal_post_tax_rate)
    cost_of_equity = section.value("cost_of_equity", "Cost of equity", hurdle, units.PERCENT)
    on_loans = context.cash(sum_of(loan.balance * context.rate(loan.rate) for loan in debt.loans))
    on_leases = context.cash(sum_of(lease.owed * context.rate(lease.terms.rate) for lease in leases))
    cost_of_debt = section.row("cost_of_debt", "Cost of debt", if_(is_positive(loans), on_loans / loans), units.PERCENT)
    cost_of_leases = section.row(
        "cost_of_leases", "Cost of leases", if_(is_positive(leased), on_leases / leased), units.PERCENT
    )
    charges = equity * cost_of_equity + loans * cost_of_debt + leased * cost_of_leases
    cost = section.row("cost", "A year's cost of that capital", charges)
    wacc = section.row("wacc", "WACC", if_(is_positive(capital), cost / capital, NOT_APPLICABLE), units.PERCENT)
    overall = if_(is_positive(total(capital)), total(cost) / total(capital), NOT_APPLICABLE)
    average = section.value("average_wacc", "WACC over the company's life", overall, units.PERCENT)
    section.model.publish(equity, loans, leased, capital, grants, cost_of_equity, wacc, average)
    return CapitalStructure(
        equity, loans, leased, capital, grants, cost_of_equity, cost_of_debt, cost_of_leases, wacc, average
    )
