"""Builds each company's workings and statements, on both bases."""

from collections.abc import Sequence

from heatmodel.engine import Line, Model, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.inputs.common import Basis, OpCo
from heatmodel.sheets.calc_project.trading import Trading
from heatmodel.sheets.deflation import DEFLATED
from heatmodel.sheets.headings import Cash
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.company_results import (
    CompanyResults,
    Flows,
    add_deflated_results,
    add_results,
    basis_section,
)
from heatmodel.sheets.opco.cover import Cfads, CoverRatios, add_covenants, add_cover_ratios
from heatmodel.sheets.opco.debt import Debt, add_debt
from heatmodel.sheets.opco.equity import add_equity
from heatmodel.sheets.opco.grants import add_grant
from heatmodel.sheets.opco.intercompany import Charge, add_charge, add_purchases, net_receipts
from heatmodel.sheets.opco.leases import Lease, add_lease
from heatmodel.sheets.opco.project_flows import add_project_flows
from heatmodel.sheets.opco.reserves import OtherClaims, add_reserves, close_reserves
from heatmodel.sheets.opco.sinking_fund import add_sinking_fund
from heatmodel.sheets.opco.tax_proof import add_tax_proof
from heatmodel.sheets.opco.taxes import add_taxes, interest_on_retained_cash, tax_in_cfads, tax_on_project
from heatmodel.sheets.opco.waterfall import close_waterfall, open_waterfall
from heatmodel.sheets.statements.deflated import DeflatedStatements
from heatmodel.sheets.statements.group import add_group
from heatmodel.sheets.statements.statements import Statements


@bundle
class Companies:
    results: dict[Basis, list[CompanyResults]]
    group: dict[Basis, Statements]

    @property
    def statements(self) -> dict[Basis, list[Statements]]:
        return {basis: [result.company.books for result in results] for basis, results in self.results.items()}

    @property
    def tax_on_project(self) -> dict[Basis, list[Line]]:
        return {basis: [result.tax_on_project for result in results] for basis, results in self.results.items()}


@bundle
class _Traded:
    """A company as far as its CFADS."""

    company: Company
    section: Section
    cfads: Cfads
    capex: Line
    charges: Sequence[Charge]


@bundle
class _Funding:
    """Grants and loans are cash amounts, so they are worked out once."""

    grants: list[Account]
    debt: Debt
    locked_up: Line
    covers: dict[Basis, tuple[Section, CoverRatios]]


def add_companies(model: Model, trading: dict[Basis, Trading]) -> Companies:
    real = trading[Basis.REAL].context
    inputs, bases = real.inputs, real.calculated
    terms = {slot: where(inputs.companies, company=slot)[0] for slot in inputs.allocation.record.in_use}
    names = {slot: row.name or slot for slot, row in terms.items()}
    sheets = {slot: model.sheet(slot, f"{name}: workings", slot.lower()) for slot, name in names.items()}
    stated = {
        slot: model.sheet(f"{slot}_FS", f"{name}: financial statements", slot.lower()) for slot, name in names.items()
    }

    traded = {}
    for basis in bases:
        companies = [
            Company(terms[slot], trading[basis], Statements(basis_section(stated[slot], basis))) for slot in terms
        ]
        traded[basis] = _add_trade(
            {company: basis_section(sheets[company.slot], basis, "Trading") for company in companies}
        )

    results: dict[Basis, list[CompanyResults]] = {basis: [] for basis in Basis}
    for slot, sheet in sheets.items():
        funding = _add_funding(sheet, {basis: traded[basis][slot] for basis in bases})
        for basis in bases:
            section, own = basis_section(sheet, basis, "Finance and tax"), traded[basis][slot]
            flows, leases = _add_finance_and_tax(section, own, funding)
            part = basis_section(sheet, basis, "Returns")
            results[basis].append(add_results(part, own.company, flows, funding.debt, leases))
        if real.is_deflated:
            nominal = results[Basis.NOMINAL][-1]
            books = DeflatedStatements(stated[slot].section(DEFLATED, "real"), nominal.company.books, real)
            workings = [own.section, funding.covers[Basis.NOMINAL][0], section]
            results[Basis.REAL].append(
                add_deflated_results(sheet, Company(terms[slot], trading[Basis.REAL], books), workings, flows, nominal)
            )

    sheet = model.sheet("Group_FS", "Consolidated financial statements", "group")
    group = {
        basis: add_group(
            basis_section(sheet, basis), [(r.company.name, r.company.books) for r in results[basis]], real.time
        )
        for basis in bases
    }
    if real.is_deflated:
        group[Basis.REAL] = DeflatedStatements(sheet.section(DEFLATED, "real"), group[Basis.NOMINAL], real)
    return Companies(results, {basis: group[basis] for basis in Basis})


def _add_trade(sections: dict[Company, Section]) -> dict[OpCo, _Traded]:
    flows = {
        company: add_project_flows(section.section("1 Share of the project's cash flows", "project"), company)
        for company, section in sections.items()
    }
    charges = {
        company: add_charge(section.section("3.1 Inter-company sales", "charge"), company, flows[company])
        for company, section in sections.items()
        if not company.bills_customers
    }
    traded = {}
    for company, section in sections.items():
        if company.bills_customers:
            part = section.section("3.3 Inter-company purchases", "purchases")
            accounts = add_purchases(part, company, list(charges.values()))
        else:
            accounts = [charges[company].account]
        part = section.section("Cash flow available for debt service")
        cfads = Cfads(part, company, flows[company].operating + net_receipts(part, accounts))
        traded[company.slot] = _Traded(company, section, cfads, flows[company].capex, list(charges.values()))
    return traded


def _add_funding(sheet: Section, traded: dict[Basis, _Traded]) -> _Funding:
    company = traded[Basis.NOMINAL].company
    inputs, time, section = company.inputs, company.time, sheet.section("Grants and loans, in cash")
    scheduled_on = inputs.debt.basis if inputs.debt.basis in traded else Basis.NOMINAL
    part = section.section("4.2 Grants")
    grants = [add_grant(part, grant, time) for grant in company.own(inputs.grants)]
    debt = add_debt(section.section("4.5 Loans"), company.own(inputs.loans), time, traded[scheduled_on].cfads.line)
    covers = {}
    for basis, each in traded.items():
        part = basis_section(section, basis, "Cover ratios")
        covers[basis] = part, add_cover_ratios(part, each.company, debt, each.cfads.line, each.capex)
    part = section.section(f"Covenants, on {scheduled_on.lower()} CFADS")
    return _Funding(grants, debt, add_covenants(part, company, debt, covers[scheduled_on][1].dscr), covers)


def _add_finance_and_tax(section: Section, traded: _Traded, funding: _Funding) -> tuple[Flows, list[Lease]]:
    company, books, debt, cfads = traded.company, traded.company.books, funding.debt, traded.cfads
    books.include(*funding.grants, *(account for loan in debt.loans for account in loan.accounts))
    fund, part = section.section("4.1 Repex sinking fund", "sinking_fund"), section.section("4.3 Leases")
    leases = [add_lease(part, company, row) for row in company.inputs.leases if row.activity in company.activities]
    rentals = -sum_of(lease.rental for lease in leases)
    add_sinking_fund(fund, company, sum_of(lease.purchases for lease in leases))
    reserves = add_reserves(section.section("4.7 Reserves", "reserves"), company, debt)

    taxes = add_taxes(section, company, traded.charges, leases, debt.interest)
    on_project = tax_on_project(section, company, taxes, leases)
    if cfads.is_after_tax:
        tax = tax_in_cfads(section, company, taxes, reserves.interest)
        cfads.finish(books[Cash.BUSINESS_RATES_PAID], rentals, taxes.vat.running, tax)
    retained = interest_on_retained_cash(section, company, taxes, reserves.on_free_cash)

    waterfall = open_waterfall(section, company)
    close_reserves(company, reserves, debt, OtherClaims(rentals, taxes.vat.running, waterfall.interest_owed))
    to_equity = close_waterfall(section, company, waterfall)
    add_equity(section.section("6.3 Equity", "equity"), company, to_equity, funding.locked_up)
    books.finish(company.time)
    add_tax_proof(books.section.section("Tax proof", "tax_proof"), company, taxes.computation)
    cover = funding.covers[company.basis][1]
    return Flows(cfads.line, cover, cfads.trading, traded.capex, on_project, to_equity, retained), leases
