"""CALC_Customers: demand, peak demand and connections, by customer and by tariff."""

from collections import defaultdict
from collections.abc import Mapping

from heatmodel import units
from heatmodel.engine import Expr, Line, Look, Operand, Section, ratio, sum_of, total
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import paired, where
from heatmodel.inputs.common import EnergyKind, first_year
from heatmodel.inputs.inp_customers import Building, BuildingClass
from heatmodel.sheets.connections import Chargeable, add_connections
from heatmodel.sheets.customer_table import (
    CLASSES,
    DOMESTIC,
    EXISTING,
    CustomerTable,
    Group,
    Subtotal,
    add_count_check,
)
from heatmodel.sheets.input_types import CustomerLines, EfficiencyContractLines, ProjectLines, TariffLines
from heatmodel.sheets.timeline import Dates, first_year_with


@bundle
class Saving:
    """What an energy efficiency contract saves."""

    contract: EfficiencyContractLines
    customer: CustomerLines
    energy: Line
    fuel: Line
    """What the customer would have bought to make that energy."""
    in_contract: Line


@bundle
class TariffDemand:
    tariff: TariffLines
    kind: EnergyKind
    demand: Line
    """After energy efficiency."""
    connections: Line
    domestic_demand: Line
    domestic_connections: Line
    peak: Line
    supplied: Line
    """A flag for the years with demand."""
    average_demand: Line
    existing_demand: Expr
    existing_peak: Expr
    """These two are of existing buildings."""
    once: Chargeable
    domestic_once: Chargeable | None
    """What the connection charges are levied on. The second is there only where homes pay in their own proportion."""
    yearly: Chargeable
    domestic_yearly: Chargeable
    """What the fixed and capacity charges are levied on. The two are one object if every customer is domestic."""


@bundle
class KindDemand:
    """The demand for heat, for cooling or for electricity. Peaks are added up with no allowance for diversity."""

    tariffs: list[TariffDemand]
    demand: Line
    peak: Line
    by_class: dict[BuildingClass, Line]
    by_building: dict[Building, Line]
    peak_by_building: dict[Building, Line]


@bundle
class Demand:
    tariffs: list[TariffDemand]
    total: Line
    kinds: dict[EnergyKind, KindDemand]
    """Only those that have a tariff."""
    savings: list[Saving]

    def of_energy(self, name: str) -> Expr:
        uses = [use for use in self.tariffs if use.tariff.energy == name]
        is_whole_kind = uses and len(uses) == len(self.kinds[uses[0].kind].tariffs)
        return self.kinds[uses[0].kind].demand if is_whole_kind else sum_of(use.demand for use in uses)


@bundle
class _ByYear:
    """What the table of customers does not give: rows typed by year, and savings."""

    demand: Mapping[CustomerLines, Operand]
    peak: Mapping[CustomerLines, Line]
    new_connections: Mapping[CustomerLines, Line]


@bundle
class _Tariff:
    use: TariffDemand
    demand: Subtotal
    peak: Subtotal


def add_customers(sheet: Section, inputs: ProjectLines, dates: Dates) -> Demand:
    table = CustomerTable(inputs, dates)
    savings = [_saving(sheet, contract, table, dates) for contract in inputs.efficiency_contracts]
    by_year, on_tariff = _by_year(inputs, savings), defaultdict(list)
    # Like customers stand together, so that each subtotal is a few ranges however many customers there are.
    for row in sorted(
        inputs.customers, key=lambda row: (row.record.kind, row.record.building_class, row.record.building)
    ):
        on_tariff[row.record.tariff].append(row)
    tariffs = [_tariff(sheet, table, tariff, on_tariff[tariff.name], by_year) for tariff in inputs.tariffs]
    kinds = {
        kind: _kind(sheet.section(f"All {kind.lower()}", kind.name.lower()), members)
        for kind in EnergyKind
        if (members := [row for row in tariffs if row.use.kind is kind])
    }
    section, demand = sheet.section("All tariffs"), sum_of(row.demand for row in kinds.values())
    everything = section.row("demand", "Demand", demand, units.KWH, look=Look.TOTAL)
    add_count_check(section, table, [row.demand for row in tariffs])
    sheet.model.publish(everything)
    return Demand([row.use for row in tariffs], everything, kinds, savings)


def _by_year(inputs: ProjectLines, savings: list[Saving]) -> _ByYear:
    demand: dict[CustomerLines, Operand] = {row: row.demand for row in inputs.customers if row.record.annual is None}
    for saving in savings:
        demand[saving.customer] = demand.get(saving.customer, 0) - saving.energy
    peaks = paired(inputs.customers, inputs.peak_demands, lambda row: row.customer)
    connections = paired(inputs.customers, inputs.connections, lambda row: row.customer)
    return _ByYear(
        demand,
        {customer: row.peak for customer, row in peaks.items()},
        {
            customer: row.new
            for customer, row in connections.items()
            if customer.record.from_year is None or first_year(row.record.new)
        },
    )


def _saving(sheet: Section, contract: EfficiencyContractLines, table: CustomerTable, dates: Dates) -> Saving:
    section = sheet.section(f"Energy efficiency: {contract.name}", f"contract{contract.position}")
    customer = next(row for row in contract.inputs.customers if contract.record.covers(row.record))
    demand = customer.demand if customer.record.annual is None else customer.annual * table.in_place(customer)
    before = section.row("demand", "Demand before the measures", demand, units.KWH)
    energy = section.row("saving", "Energy saved", before * contract.saving, units.KWH)
    fuel = section.row("fuel", "Fuel that would have been used", energy / contract.efficiency, units.KWH)
    first = first_year_with(section, dates, "first_year", "First saving", [energy])
    running = (dates.year >= first) * (dates.year < first + contract.years)
    sheet.model.publish(energy)
    return Saving(contract, customer, energy, fuel, section.row("in_contract", "In the contract", running, units.FLAG))


def _tariff(
    sheet: Section, table: CustomerTable, tariff: TariffLines, customers: list[CustomerLines], by_year: _ByYear
) -> _Tariff:
    section = sheet.section(tariff.name, f"tariff{tariff.position}")
    part = section.section("Demand, after any energy efficiency")
    demand = Subtotal(part, table, tariff, ("demand", "demand", "annual"), units.KWH, customers, by_year.demand)
    domestic_demand = part.row("domestic_demand", "Of which domestic", sum_of(demand.within(DOMESTIC)), units.KWH)
    supplied = part.row("supplied", "Years with demand", demand.total > 0, units.FLAG)
    mwh = ratio(total(demand.total) / units.KWH_PER_MWH, total(supplied))
    average = part.value("average_demand", "Average demand in those years", mwh, units.MWH_A_YEAR)

    part = section.section("Peak demand")
    peak = Subtotal(part, table, tariff, ("peak", "peak demand", "peak"), units.KW, customers, by_year.peak)
    part = section.section("Connections")
    connections = add_connections(part, table, tariff, customers, by_year.new_connections, peak, average > 0)
    sheet.model.publish(demand.total, average, peak.total, connections.to_date)
    use = TariffDemand(
        tariff=tariff,
        kind=where(tariff.inputs.energy_types, name=tariff.energy)[0].kind,
        demand=demand.total,
        connections=connections.to_date,
        domestic_demand=domestic_demand,
        domestic_connections=connections.domestic_to_date,
        peak=peak.total,
        supplied=supplied,
        average_demand=average,
        existing_demand=sum_of(demand.within(EXISTING)),
        existing_peak=sum_of(peak.within(EXISTING)),
        once=connections.once,
        domestic_once=connections.domestic_once,
        yearly=connections.yearly,
        domestic_yearly=connections.domestic_yearly,
    )
    return _Tariff(use, demand, peak)


def _kind(section: Section, tariffs: list[_Tariff]) -> KindDemand:
    uses, demands, peaks = (
        [row.use for row in tariffs],
        [row.demand for row in tariffs],
        [row.peak for row in tariffs],
    )
    demand = section.row("demand", "Demand", sum_of(use.demand for use in uses), units.KWH, look=Look.TOTAL)
    peak = section.row(
        "peak", "Peak demand, undiversified", sum_of(use.peak for use in uses), units.KW, look=Look.TOTAL
    )
    part = section.section("Demand by sub-class", "demand")
    result = KindDemand(
        uses,
        demand,
        peak,
        {option: _part(part, demands, group) for option, group in CLASSES.items()},
        _by_age(section.section("Demand by age of building", "demand"), demands, demand),
        _by_age(section.section("Peak demand by age of building", "peak"), peaks, peak),
    )
    section.model.publish(
        result.demand,
        result.peak,
        *result.by_class.values(),
        *result.by_building.values(),
        *result.peak_by_building.values(),
    )
    return result


def _part(section: Section, subtotals: list[Subtotal], group: Group) -> Line:
    rows = (line for subtotal in subtotals for line in subtotal.within(group))
    return section.row(group.key, group.label, sum_of(rows), subtotals[0].total.unit)


def _by_age(section: Section, subtotals: list[Subtotal], whole: Line) -> dict[Building, Line]:
    existing = _part(section, subtotals, EXISTING)
    rest = 0 if all(subtotal.is_all(EXISTING) for subtotal in subtotals) else whole - existing
    return {Building.EXISTING: existing, Building.NEW: section.row("new", Building.NEW, rest, whole.unit)}
