"""Section 5: a company's taxes, and the tax that its project returns and its CFADS bear."""

from collections.abc import Sequence

from heatmodel.engine import Line, Look, Operand, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Basis
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.sheets.headings import Cash, Profit
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.business_rates import add_business_rates
from heatmodel.sheets.opco.capital_allowances import add_allowances
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.corporation_tax import Computation, add_corporation_tax, add_deferred_tax, add_notional_tax
from heatmodel.sheets.opco.intercompany import Charge
from heatmodel.sheets.opco.leases import Lease
from heatmodel.sheets.opco.qualifying_spend import warn_of_unlawful_claims
from heatmodel.sheets.opco.vat import IrrecoverableVat, add_vat
from heatmodel.sheets.statements.layout import EBITDA


@bundle
class Taxes:
    vat: IrrecoverableVat
    computation: Computation


def add_taxes(
    section: Section, company: Company, charges: Sequence[Charge], leases: Sequence[Lease], interest: Line
) -> Taxes:
    add_business_rates(section.section("5.1 Business rates", "rates"), company)
    vat = add_vat(section.section("5.2 VAT", "vat"), company, charges)
    part = section.section("5.4 Capital allowances", "allowances")
    allowances = add_allowances(part, company, leases, vat.capex_share, company.books[Cash.GRANTS_RECEIVED])
    if company.basis is Basis.NOMINAL:
        warn_of_unlawful_claims(part.section("Against the law", "law"), company, allowances.qualifying)
    computation = add_corporation_tax(section.section("5.5 Corporation tax", "tax"), company, allowances, interest)
    add_deferred_tax(section.section("5.6 Deferred tax", "deferred"), company, computation)
    return Taxes(vat, computation)


def tax_on_project(section: Section, company: Company, taxes: Taxes, leases: Sequence[Lease]) -> Line:
    """The corporation tax in the returns before finance. The guide takes the tax paid, with its relief on interest."""
    books, allowances = company.books, None
    if not company.context.is_current(Convention.PROJECT_TAX):
        return books[Cash.CORPORATION_TAX_PAID]
    section = section.section("5.7 Corporation tax with no loans, leases or reserves", "unfinanced")
    if any(lease.is_sale for lease in leases):
        part = section.section("Capital allowances with nothing leased", "pools")
        allowances = add_allowances(part, company, [], taxes.vat.capex_share, books[Cash.GRANTS_RECEIVED])
    return add_notional_tax(
        section, company, books[EBITDA] - books[Profit.LEASE_RENTALS], taxes.computation, allowances
    )


def tax_in_cfads(section: Section, company: Company, taxes: Taxes, on_cash: Account | None) -> Line:
    """Interest on cash is left out of CFADS, and so is the tax on it.

    The debt service reserve looks ahead to repayments that CFADS may set, so counting its interest would be circular.
    """
    if on_cash is None:
        return company.books[Cash.CORPORATION_TAX_PAID]
    section = section.section("5.8 Corporation tax with no interest on cash, for CFADS", "cfads_tax")
    profit = sum_of(taxes.computation.without_interest_income) + company.books.without(Profit.INTEREST_INCOME, on_cash)
    return add_notional_tax(section, company, profit, taxes.computation)


def interest_on_retained_cash(section: Section, company: Company, taxes: Taxes, interest: Operand) -> Line:
    """After tax. The levered return treats cash as paid out when it arises, so it must not count what it earns too."""
    section = section.section("5.9 Interest on retained cash, after tax", "retained")
    earned = section.row("interest", "Interest on retained cash", interest)
    if earned.nil:
        return earned
    profit = sum_of(taxes.computation.without_interest_income) + company.books[Profit.INTEREST_INCOME] - earned
    without = add_notional_tax(section, company, profit, taxes.computation)
    tax = company.books[Cash.CORPORATION_TAX_PAID] - without
    return section.section("").row("after_tax", "The interest, after the tax on it", earned + tax, look=Look.TOTAL)
