"""Sections 1 and 2: the company's share of the project's costs and income."""

from heatmodel.engine import Line, Look, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.headings import PROJECT_FLOWS, Cash, Heading
from heatmodel.sheets.opco.company import Company


@bundle
class ProjectFlows:
    operating: Line
    capex: Line


def add_project_flows(section: Section, company: Company) -> ProjectFlows:
    company.books.include(*company.accounts)

    def share(heading: Heading) -> Line:
        amount = company.trading.flows[heading] if company.is_alone else company.posted(heading)
        return section.row(heading.name.lower(), heading.value, amount)

    rows = [share(heading) for heading in PROJECT_FLOWS if heading is not Cash.CAPEX_PAID]
    return ProjectFlows(
        section.row("operating", "Income less operating costs", sum_of(rows), look=Look.TOTAL),
        share(Cash.CAPEX_PAID),
    )
