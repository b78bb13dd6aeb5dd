"""Sections 7 and 8 together: a company's results on one basis, from its finished workings."""

from dataclasses import replace

from heatmodel.engine import Line, Section
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Basis
from heatmodel.sheets.deflation import DEFLATED, deflated
from heatmodel.sheets.headings import Cash
from heatmodel.sheets.opco.capital_structure import CapitalStructure, add_capital_structure
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.company_returns import (
    CompanyReturns,
    KeyFlows,
    add_company_returns,
    add_deflated_returns,
    add_key_flows,
)
from heatmodel.sheets.opco.cover import CoverRatios
from heatmodel.sheets.opco.debt import Debt
from heatmodel.sheets.opco.investors import Investment, Standing, add_deflated_investors, add_investors
from heatmodel.sheets.opco.leases import Lease

_KEY_FLOWS = "7.1 Key cash flows", "cash_flow"
_CAPITAL = "7.2 Capital structure", "capital"
_INVESTORS = "8 Investors"


@bundle
class Flows:
    """What the returns read of a company's workings."""

    cfads: Line
    cover: CoverRatios
    operating: Line
    capex: Line
    tax_on_project: Line
    to_equity: Line
    retained_interest: Line


@bundle
class CompanyResults(Flows):
    """One company on one basis."""

    company: Company
    debt: Debt
    leases: list[Lease]
    key_flows: KeyFlows
    capital: CapitalStructure
    returns: CompanyReturns
    investments: list[Investment]


def basis_section(sheet: Section, basis: Basis, topic: str = "") -> Section:
    return sheet.section(f"{topic} in {basis.lower()} terms" if topic else f"{basis} terms", basis.name.lower())


def add_results(section: Section, company: Company, flows: Flows, debt: Debt, leases: list[Lease]) -> CompanyResults:
    part = section.section(*_KEY_FLOWS)
    capital = add_capital_structure(section.section(*_CAPITAL), company, debt, leases)
    key_flows = add_key_flows(
        part,
        company,
        flows.operating + flows.capex,
        flows.tax_on_project,
        flows.to_equity,
        flows.retained_interest,
        capital,
    )
    returns = add_company_returns(section, company, key_flows, capital)
    investments = add_investors(
        section.section(_INVESTORS), Standing(company, debt, flows.cfads, flows.cover.dscr, key_flows, capital)
    )
    return CompanyResults(
        **vars(flows),
        company=company,
        debt=debt,
        leases=leases,
        key_flows=key_flows,
        capital=capital,
        returns=returns,
        investments=investments,
    )


def add_deflated_results(
    sheet: Section, company: Company, workings: list[Section], flows: Flows, nominal: CompanyResults
) -> CompanyResults:
    """The real results, from the nominal `workings` and their `flows`. The company's real statements exist already."""
    section, context = sheet.section(DEFLATED, "real"), company.context
    if nominal.tax_on_project is nominal.company.books[Cash.CORPORATION_TAX_PAID]:
        flows = deflated(flows, workings, section, context, [])
        flows = replace(flows, tax_on_project=company.books[Cash.CORPORATION_TAX_PAID])
    else:
        flows = deflated(flows, workings, section, context, [flows.tax_on_project])
    service = section.section("Loans").row("service", "Debt service", context.cash(nominal.debt.service))

    section = basis_section(sheet, Basis.REAL, "Returns")
    key_flows = deflated(nominal.key_flows, [nominal.key_flows.section], section.section(*_KEY_FLOWS), context, [])
    capital = add_capital_structure(section.section(*_CAPITAL), company, nominal.debt, nominal.leases)
    return CompanyResults(
        **vars(flows),
        company=company,
        debt=replace(nominal.debt, service=service),
        leases=nominal.leases,
        key_flows=key_flows,
        capital=capital,
        returns=add_deflated_returns(section, company, nominal.returns, capital),
        investments=add_deflated_investors(section.section(_INVESTORS), company, nominal.debt, nominal.investments),
    )
