"""The Dashboard's own figures, most of which are on its first screen. No drop-down changes them."""

from functools import reduce

from heatmodel import units
from heatmodel.engine import (
    NOT_APPLICABLE,
    Expr,
    Line,
    Look,
    Section,
    abs_,
    highest,
    if_,
    is_number,
    is_positive,
    look_up,
    min_,
    previous,
    running_total,
    sum_of,
    sum_product,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Basis, EnergyKind
from heatmodel.sheets.calc_project.levelising import Method
from heatmodel.sheets.combined_cost import CombinedCost, add_combined_cost
from heatmodel.sheets.headings import Balance, Cash, CashGroup, headings_in
from heatmodel.sheets.input_types import EnergyTypeLines
from heatmodel.sheets.plant_capacity import Capacity, add_capacity
from heatmodel.sheets.quoted_returns import QuotedPeriod, add_quoted_returns
from heatmodel.sheets.timeline import first_year_with
from heatmodel.sheets.workings import Workings
from heatmodel.sheets.years_covered import YearsCovered, add_years_covered

USUAL_PERIOD = 3
"""The place among the levelised cost periods of the one that is 40 years by default."""

FUNDING = {
    Cash.GRANTS_RECEIVED: ("grants", "Grants"),
    Cash.LOANS_DRAWN: ("loans", "Loans"),
    Cash.LEASE_RECEIPTS: ("leases", "Lease finance"),
    Cash.EQUITY_DRAWN: ("equity", "Equity"),
}
_OWN_CASH = {
    "income": ("Income", (CashGroup.PROJECT_INCOME, CashGroup.INTERCOMPANY_INCOME)),
    "costs": ("Operating costs", (CashGroup.PROJECT_COSTS, CashGroup.INTERCOMPANY_COSTS)),
    "taxes": ("Taxes", (CashGroup.TAXES, CashGroup.VAT_TIMING)),
    "treasury": ("Reserves and interest received", (CashGroup.TREASURY,)),
    "borrowing": ("Paid to lenders and lessors", (CashGroup.BORROWING, CashGroup.OVERDRAFT)),
    "dividends": ("Paid to shareholders", (CashGroup.SHAREHOLDERS,)),
}
"""With capex and `FUNDING`, these make up the cash flow statement."""


@bundle
class Cost:
    capex: Line
    """Without automatic repex, as are the next two."""
    first_phase: Line
    later: Line
    repex: Line
    total: Line
    """Capex and repex."""
    typed: Line
    """Capex before inflation, each item in the money of its own base year."""
    running: Line


@bundle
class Funding:
    total: Line
    first_phase: Line
    least_dscr: Line
    sources: list[Line]
    from_income: Line
    """What the scheme's own cash adds to the funding, to meet capex and repex. Negative if more than that is raised."""


@bundle
class Price:
    """What customers pay for one kind of energy, against the counterfactual."""

    kind: EnergyKind
    network: Line
    counterfactual: Line
    saving: Line
    saving_share: Line
    tariffs_worse_off: Line


@bundle
class KeyFigures:
    full_year: Line
    cost: Cost
    funding: Funding
    price: Price | None
    years: YearsCovered
    cumulative: Line
    cumulative_after_grant: Line
    quoted: list[QuotedPeriod]
    combined: CombinedCost | None
    capacity: dict[EnergyTypeLines, Capacity]


def add_key_figures(section: Section, workings: Workings) -> KeyFigures:
    real, full_year = workings.trading[Basis.REAL], _full_year(section.section("A typical year"), workings)
    cost = _cost(section.section("Cost, nominal", "cost"), workings, full_year)
    funding = _funding(section.section("Funding, nominal", "funding"), workings, cost)
    price = _price(section.section("Whole-life price, real", "price"), workings)
    years = add_years_covered(section.section("Years that each period covers"), workings)
    part = section.section("Cumulative cash flow, real, before tax")
    before = part.row("cumulative", "Before grant", running_total(real.cash_flow), balance=True)
    after = part.row("cumulative_post_grant", "After grant", before + running_total(real.grants), balance=True)
    section.model.publish(full_year, before, after)
    quoted = add_quoted_returns(section.section("Returns by period", "returns"), workings)
    combined = add_combined_cost(section, workings)
    capacity = add_capacity(section.model.sheets["CALC_EBalance"].section("", "capacity"), workings.physical)
    return KeyFigures(full_year, cost, funding, price, years, before, after, quoted, combined, capacity)


def _full_year(section: Section, workings: Workings) -> Line:
    """The first year of the highest demand that has no one-off connection charges in its receipts.

    If there is none, the busiest later year that is free of them stands in. Failing that, it is the first year.
    """
    time, demand = workings.physical.time, workings.physical.demand.total
    most = section.value("most_demand", "Highest demand in a year", highest(demand), units.KWH)
    first = first_year_with(section, time, "most_demand_year", "First year of it", [demand.eq(most)])
    sold = workings.trading[Basis.NOMINAL].sales.by_energy.values()
    billed = section.row(
        "connection_charges",
        "Connection charges billed",
        sum_of(abs_(row.connection) for row in sold if not row.connection.nil),
    )
    # On credit terms, part of a year's charges is received in the next.
    received = billed + previous(billed) * (workings.physical.inputs.working_capital.customer_days > 0)
    label = "Demand from then on, in years with no connection receipts"
    steady = section.row("steady_demand", label, demand * (time.year >= first) * (1 - is_positive(received)), units.KWH)
    best = section.value("most_steady_demand", "Highest of those", highest(steady), units.KWH)
    found = first_year_with(section, time, "steady_year", "First year of that", [steady.eq(best)])
    return section.value("full_year", "Year at full demand", if_(best > 0, found, first), units.YEAR)


def _cost(section: Section, workings: Workings, full_year: Line) -> Cost:
    time, capex = workings.physical.time, workings.trading[Basis.NOMINAL].capex
    spent = section.value("capex", "Capex", total(capex.total_spend))
    first_phase = section.value("first_phase", "In the first phase", sum_product(capex.total_spend, time.first_phase))
    running = -look_up(workings.analysis[Basis.NOMINAL].operating.costs, time.year, full_year)
    later = section.value("later", "After the first phase", spent - first_phase)
    repex = section.value("repex", "Automatic repex", total(capex.total_repex))
    whole = section.value("total", "Capex and repex", spent + repex, look=Look.TOTAL)
    typed = sum_of(item.spend for item in workings.physical.inputs.capex)
    by_year = section.row("typed_by_year", "Capex as typed, before inflation", typed)
    cost = Cost(
        spent,
        first_phase,
        later,
        repex,
        whole,
        section.value("typed", "Capex as typed, in all", total(by_year)),
        section.value("running", "Operating payments in the year at full demand", running),
    )
    section.model.publish(*vars(cost).values())
    return cost


def _funding(section: Section, workings: Workings, cost: Cost) -> Funding:
    group, first_phase = workings.companies.group[Basis.NOMINAL], workings.physical.time.first_phase
    sources = [section.value(key, label, total(group[heading])) for heading, (key, label) in FUNDING.items()]
    raised = section.value("total", "Funding raised", sum_of(sources), look=Look.TOTAL)
    early = section.value(
        "first_phase", "In the first phase", sum_of(sum_product(group[heading], first_phase) for heading in FUNDING)
    )
    covers: list[Expr] = [row.cover.dscr.lowest for row in workings.companies.results[Basis.NOMINAL] if row.debt.loans]
    lowest = reduce(_lesser, covers) if covers else NOT_APPLICABLE
    least_dscr = section.value("min_dscr", "Lowest DSCR of any company", lowest, units.RATIO)
    part = section.section("Cost against funding, over the whole life")
    from_income = _from_income(part, workings)
    part.check("reconciles", "Funding and income pay for capex and repex", raised + from_income - cost.total)
    section.model.publish(*sources, raised, early, least_dscr, from_income)
    return Funding(raised, early, least_dscr, sources, from_income)


def _from_income(section: Section, workings: Workings) -> Line:
    """It comes from the cash flow statement and not from the cost, so that the two can be checked."""
    group, time = workings.companies.group[Basis.NOMINAL], workings.physical.time
    rows = [
        section.value(
            key, label, sum_of(total(group[heading]) for heading in headings_in(*groups) if heading not in FUNDING)
        )
        for key, (label, groups) in _OWN_CASH.items()
    ]
    rows.append(
        section.value("cash_left", "Cash left at the end", -look_up(group[Balance.CASH], time.year, time.last_year))
    )
    label = "Paid from income, or (spent on losses, debt or dividends)"
    return section.value("from_income", label, sum_of(rows), look=Look.TOTAL)


def _lesser(one: Expr, other: Expr) -> Expr:
    return if_(is_number(other), if_(is_number(one), min_(one, other), other), one)


def _price(section: Section, workings: Workings) -> Price | None:
    detriment = workings.detriment[Basis.REAL]
    kind = next((kind for kind in EnergyKind if kind in detriment.combined), None)
    if kind is None:
        return None
    both, part = detriment.combined[kind][Method.WHOLE_LIFE], section.section("Pays more than the counterfactual")
    flags = []
    for tariff, row in detriment.tariffs.items():
        saving = row.comparisons[Method.WHOLE_LIFE].saving
        pays_more = if_(is_number(saving), is_positive(-saving))
        flags.append(part.value(f"tariff{tariff.position}.worse_off", tariff.name, pays_more, units.FLAG))
    network = section.value("network", f"{kind} on the network", both.network.total, units.PENCE_PER_KWH)
    other = section.value("counterfactual", "Under the counterfactual", both.counterfactual.total, network.unit)
    saving = section.value("saving", "Saving or (cost)", both.saving, network.unit)
    share = if_(is_number(saving), if_(other > 0, saving / other, NOT_APPLICABLE), NOT_APPLICABLE)
    lines = (
        network,
        other,
        saving,
        section.value("saving_share", "As a share of the counterfactual", share, units.PERCENT),
        section.value("tariffs_worse_off", "Tariffs that cost more", sum_of(flags), units.TALLY),
    )
    section.model.publish(*lines)
    return Price(kind, *lines)
