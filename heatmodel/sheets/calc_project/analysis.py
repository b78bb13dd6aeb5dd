"""Section 13: capex by category, operating and plant margins, and how income and costs move against each other."""

from heatmodel import units
from heatmodel.engine import ONE, Expr, Line, Look, Section, ratio, sum_of, sum_product, total
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.inputs.inp_general.capex import CapexCategory
from heatmodel.sheets.calc_ebalance import PlantBalance
from heatmodel.sheets.calc_project.fuel import pence_per_kwh, value_of
from heatmodel.sheets.calc_project.metrics import ProjectReturns
from heatmodel.sheets.calc_project.real_indexation import yearly_change
from heatmodel.sheets.calc_project.trading import Trading
from heatmodel.sheets.context import Context
from heatmodel.sheets.headings import PROJECT_INCOME, PROJECT_OPERATING_COSTS
from heatmodel.sheets.input_types import CapexItemLines, PlantLines


@bundle
class CapexSummary:
    """Capex and repex together."""

    by_year: Line
    first_phase: Line
    whole_life: Line
    discounted: Line
    """Over the appraisal period, at the pre-tax hurdle rate."""


@bundle
class ItemCapex:
    """Each item's capex and repex, for a page to add up. Deflated terms have no row for an item."""

    additions: dict[CapexItemLines, Line]
    factors: list[Line]
    """What those rows must be multiplied by."""

    def total(self, item: CapexItemLines, *weights: Line) -> Expr:
        others = [*self.factors, *weights]
        return sum_product(self.additions[item], *others) if others else total(self.additions[item])


@bundle
class OperatingMargin:
    """Cash flows without capex. Costs are negative."""

    income: Line
    costs: Line
    pre_tax: Line
    pre_tax_share: Line
    post_tax: Line
    post_tax_share: Line


@bundle
class PlantMargin:
    """At marginal prices, so without fixed and standing charges."""

    fuel_cost: Line
    output_value: Line
    margin: Line
    share: Line
    per_kwh: Line


@bundle
class UnitTrend:
    per_kwh: Line
    change: Line


@bundle
class Analysis:
    capex: dict[CapexCategory, CapexSummary]
    all_capex: CapexSummary
    items: ItemCapex
    operating: OperatingMargin
    output_prices: dict[str, Line]
    """What a kWh of each energy type sold earns on average, from customers and the grid."""
    plants: dict[PlantLines, PlantMargin]
    trends: dict[str, UnitTrend]
    """Fixed and variable income, fuel, and O&M, for each kWh of demand, by their labels."""


def add_analysis(trading: Trading, returns: ProjectReturns, nominal: Trading) -> Analysis:
    section, context = trading.section.section("13 Supplementary analysis"), trading.context
    workings = nominal if context.is_deflated else trading
    additions = workings.capex.additions
    part, by_category = section.section("Capex and repex by category", "capex"), {}
    for category in CapexCategory:
        bought = context.cash(sum_of(additions[item] for item in where(additions, category=category)))
        by_category[category] = _capex(part.section("", category.name.lower()), str(category), bought, trading, returns)
    everything = sum_of(row.by_year for row in by_category.values())
    all_capex = _capex(part.section("", "total"), "All capex", everything, trading, returns)
    items = ItemCapex(additions, [])
    if context.is_deflated and additions:
        worth = part.section("").row("real_value", "Real value of a nominal pound", context.cash(ONE), units.FACTOR)
        items = ItemCapex(additions, [worth])

    operating = _operating_margin(section.section("Operating margin", "margin"), trading, returns)
    part = section.section("Plant margins", "margin")
    prices = _output_prices(part.section("Average value of a kWh sold"), trading)
    plants = {
        row.plant: _plant_margin(part.section(row.plant.name, f"plant{row.plant.position}"), trading, row, prices)
        for row in trading.context.energy.plants
    }
    trends = _trends(section.section("Indexation", "trend"), context, workings)
    return Analysis(by_category, all_capex, items, operating, prices, plants, trends)


def _capex(section: Section, label: str, bought: Expr, trading: Trading, returns: ProjectReturns) -> CapexSummary:
    row, period = section.row("", label, bought), returns.pre_tax.period
    summary = CapexSummary(
        row,
        section.value("first_phase", f"{label}: first phase", sum_product(row, trading.context.time.first_phase)),
        section.value("whole_life", f"{label}: whole life", total(row)),
        section.value("discounted", f"{label}: discounted", sum_product(row, period.within, period.discount)),
    )
    section.model.publish(*vars(summary).values())
    return summary


def _operating_margin(section: Section, trading: Trading, returns: ProjectReturns) -> OperatingMargin:
    income = section.row("income", "Operating receipts", sum_of(trading.flows[row] for row in PROJECT_INCOME))
    costs = section.row("costs", "Operating payments", sum_of(trading.flows[row] for row in PROJECT_OPERATING_COSTS))
    pre_tax = section.row("pre_tax", "Margin before tax", income + costs, look=Look.TOTAL)
    pre_tax_share = section.row("pre_tax_share", "As a share of receipts", ratio(pre_tax, income), units.PERCENT)
    post_tax = section.row("post_tax", "Margin after tax", pre_tax + returns.taxes, look=Look.TOTAL)
    post_tax_share = section.row("post_tax_share", "As a share of receipts", ratio(post_tax, income), units.PERCENT)
    margin = OperatingMargin(income, costs, pre_tax, pre_tax_share, post_tax, post_tax_share)
    section.model.publish(*vars(margin).values())
    return margin


def _output_prices(section: Section, trading: Trading) -> dict[str, Line]:
    prices = {}
    for supply in trading.context.energy.supplies:
        energy, billed = supply.energy, trading.sales.by_energy.get(supply.energy)
        income = sum_of([billed.variable if billed else 0, trading.exports.income.get(energy.name, 0)])
        kwh = supply.exported + (billed.demand if billed else 0)
        prices[energy.name] = section.row(
            f"energy{energy.position}.price", energy.name, pence_per_kwh(income, kwh), units.PENCE_PER_KWH
        )
    section.model.publish(*prices.values())
    return prices


def _plant_margin(section: Section, trading: Trading, plant: PlantBalance, prices: dict[str, Line]) -> PlantMargin:
    burnt = sum_of(value_of(kwh, trading.fuel.prices[name].marginal) for name, kwh in plant.fuels.items())
    made = sum_of(value_of(kwh, prices[name]) for name, kwh in plant.outputs.items())
    value = section.row("output_value", "Value of output, before losses", made)
    cost = section.row("fuel_cost", "Cost of fuel", burnt)
    margin = section.row("margin", "Margin", value - cost, look=Look.TOTAL)
    result = PlantMargin(
        cost,
        value,
        margin,
        section.row("share", "As a share of the output's value", ratio(margin, value), units.PERCENT),
        section.row("per_kwh", "For each kWh of output", pence_per_kwh(margin, plant.output), units.PENCE_PER_KWH),
    )
    section.model.publish(*vars(result).values())
    return result


def _trends(section: Section, context: Context, trading: Trading) -> dict[str, UnitTrend]:
    charges = sum_of(line for row in trading.sales.by_energy.values() for line in (row.fixed, row.variable))
    trends = {}
    for key, label, money in (
        ("income", "Fixed and variable income", charges),
        ("fuel", "Fuel", trading.fuel.cost),
        ("operating_costs", "O&M and overheads", trading.operating_costs.network_cost),
    ):
        spread = pence_per_kwh(context.cash(money), context.demand.total)
        per_kwh = section.row(key, f"{label} for each kWh of demand", spread, units.PENCE_PER_KWH)
        change = section.row(f"{key}_change", f"{label}: change on last year", yearly_change(per_kwh), units.PERCENT)
        section.model.publish(per_kwh, change)
        trends[label] = UnitTrend(per_kwh, change)
    return trends
