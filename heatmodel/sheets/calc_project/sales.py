"""Section 8: income from customers on the private network."""

from heatmodel import units
from heatmodel.engine import ZERO, Expr, Line, Look, Section, if_, is_zero, max_, sum_between, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Activity
from heatmodel.sheets.calc_customers import TariffDemand
from heatmodel.sheets.calc_project.fuel import value_of
from heatmodel.sheets.calc_project.real_indexation import RealIndices
from heatmodel.sheets.connections import Chargeable
from heatmodel.sheets.context import Context
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.input_types import EnergyTypeLines, TariffLines
from heatmodel.sheets.ledger import Account


@bundle
class TariffIncome:
    use: TariffDemand
    variable_index: Line
    """Real price change and inflation together, at 1 in the model's base year."""
    connection_price: Line
    fixed_price: Line
    variable_price: Line
    connection: Line
    """With any charge per kW, and customers' own charges."""
    fixed: Line
    """With any capacity charge, and customers' own charges."""
    variable: Line
    domestic_fixed: Line
    domestic_connection: Line | None
    connection_price_per_kw: Line
    capacity_price: Line


@bundle
class Billed:
    """What some tariffs sell and bill together."""

    tariffs: list[TariffIncome]
    demand: Line
    indexed_demand: Line
    """Each tariff's demand times its variable charge index."""
    connection: Line
    fixed: Line
    variable: Line
    total: Line


@bundle
class Sales:
    activity: Activity
    """The activity whose company bills the customers."""
    tariffs: list[TariffIncome]
    by_energy: dict[EnergyTypeLines, Billed]
    """For each energy type that has a tariff."""
    connection: Line
    """The connection charges billed, whenever they are taken as income."""
    accounts: list[Account]


def add_sales(section: Section, context: Context, indices: dict[TariffLines, RealIndices]) -> Sales:
    inputs = context.inputs
    tariffs = [_tariff(section, context, use, indices[use.tariff]) for use in context.demand.tariffs]
    by_energy = {
        energy: add_billed(section.section(f"All tariffs for {energy.name}", f"energy{energy.position}"), members)
        for energy in inputs.energy_types
        if (members := [row for row in tariffs if row.use.tariff.energy == energy.name])
    }
    sold = by_energy.values()
    connection = section.section("All tariffs").row(
        "connection", "Connection charges billed", sum_of(row.connection for row in sold)
    )
    entries = [
        ("connection", "Connection charges", connection, Profit.CONNECTION_INCOME),
        ("fixed", "Fixed charges", sum_of(row.fixed for row in sold), Profit.FIXED_INCOME),
        ("variable", "Variable charges", sum_of(row.variable for row in sold), Profit.VARIABLE_INCOME),
    ]
    terms = inputs.working_capital.customer_days, inputs.working_capital.customer_bad_debt
    account = context.receivable(section, "receivable", "Customer receivables", entries, terms, Cash.CUSTOMER_RECEIPTS)
    section.model.publish(*(line for row in sold for line in (row.connection, row.fixed, row.variable, row.total)))
    return Sales(
        inputs.network_sales.activity,
        tariffs,
        by_energy,
        connection,
        [account, _deferred(section, context, connection)],
    )


def _deferred(section: Section, context: Context, billed: Line) -> Account:
    """IFRS 15: a charge for access to a service is income over the years of that service, not when it is billed."""
    time, years = context.time, context.inputs.connection_charges.release_years
    account = Account(section, "deferred", "Deferred connection charges", Balance.DEFERRED_INCOME)
    deferred = account.add("deferred", "Deferred", billed * (years > 0), Profit.CONNECTION_INCOME)
    due = sum_between(deferred, time.in_service, time.year - years + 1, time.year) / max_(years, 1)
    released = 0 if deferred.nil else if_(time.wound_up, account.so_far, due)
    account.subtract("released", "Released", released, Profit.CONNECTION_INCOME)
    account.close()
    return account


def add_billed(section: Section, tariffs: list[TariffIncome]) -> Billed:
    demand = section.row("demand", "Demand", sum_of(row.use.demand for row in tariffs), units.KWH)
    at_index = sum_of(row.use.demand * row.variable_index for row in tariffs)
    indexed = section.row("indexed_demand", "Demand times each variable charge index", at_index, units.INDEXED_KWH)
    connection = section.row("connection", "Connection income", sum_of(row.connection for row in tariffs))
    fixed = section.row("fixed", "Fixed income", sum_of(row.fixed for row in tariffs))
    variable = section.row("variable", "Variable income", sum_of(row.variable for row in tariffs))
    total = section.row("income", "Income", sum_of([connection, fixed, variable]), look=Look.TOTAL)
    return Billed(tariffs, demand, indexed, connection, fixed, variable, total)


def _tariff(parent: Section, context: Context, use: TariffDemand, real: RealIndices) -> TariffIncome:
    tariff, time = use.tariff, context.time
    section, factor = parent.section(tariff.name, f"tariff{tariff.position}"), context.factor(tariff)
    growth = real.variable / real.variable_at_model_base * context.indexation.inflator(tariff.index, context.basis)
    index = section.row("variable_index", "Variable charge index", growth, units.PRICE_INDEX)
    charge = section.row("connection_price", "Connection charge", tariff.connection * factor, units.MONEY_EACH)
    fixed = section.row("fixed_price", "Fixed charge", tariff.fixed * real.fixed * factor, units.POUNDS_A_DAY)
    variable = section.row(
        "variable_price", "Variable charge", tariff.variable * real.variable * factor, units.PENCE_PER_KWH
    )
    per_kw = ZERO if tariff.record.connection_per_kw is None else tariff.connection_per_kw * factor
    per_kw = section.row("connection_price_per_kw", "Connection charge per kW", per_kw, units.POUNDS_PER_KW)
    capacity = ZERO if tariff.record.capacity is None else tariff.capacity * real.fixed * factor
    capacity = section.row("capacity_price", "Capacity charge", capacity, units.POUNDS_PER_KW_YEAR)

    def yearly(base: Chargeable) -> dict[str, Expr]:
        return {
            "at the tariff's charge": base.connections * time.operating * time.days * fixed / units.POUNDS_PER_THOUSAND,
            "at own charges": base.own * real.fixed * factor * time.operating * time.days / units.POUNDS_PER_THOUSAND,
            "per kW": base.kw * capacity * time.operating / units.POUNDS_PER_THOUSAND,
        }

    def once(base: Chargeable) -> dict[str, Expr]:
        return {
            "at the tariff's charge": base.connections * charge,
            "at own charges": base.own * factor,
            "per kW": base.kw * per_kw / units.POUNDS_PER_THOUSAND,
        }

    income = (
        _in_parts(section, "connection", "Connection income", once(use.once)),
        _in_parts(section, "fixed", "Fixed income", yearly(use.yearly)),
        section.row("variable", "Variable income", value_of(use.demand, variable)),
    )
    domestic = income[1]
    if use.domestic_yearly is not use.yearly:
        domestic = _in_parts(section, "domestic_fixed", "Domestic fixed income", yearly(use.domestic_yearly))
    connected = None
    if use.domestic_once is not None:
        connected = _in_parts(section, "domestic_connection", "Domestic connection income", once(use.domestic_once))
    section.model.publish(charge, fixed, variable, *income, *(line for line in (per_kw, capacity) if not line.nil))
    return TariffIncome(use, index, charge, fixed, variable, *income, domestic, connected, per_kw, capacity)


def _in_parts(section: Section, key: str, label: str, parts: dict[str, Expr]) -> Line:
    """A sum, with a row for each of its parts if it has more than two."""
    present = {words: amount for words, amount in parts.items() if not is_zero(amount)}
    if len(present) <= 2:
        return section.row(key, label, sum_of(present.values()))
    rows = [
        section.row(f"{key}_part{n}", f"{label} {words}", part) for n, (words, part) in enumerate(present.items(), 1)
    ]
    return section.row(key, label, sum_of(rows))
