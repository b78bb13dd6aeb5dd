"""Section 1: the cost of energy bought."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Look, Section, ratio, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one
from heatmodel.sheets.context import Context
from heatmodel.sheets.headings import Cash, Profit
from heatmodel.sheets.input_types import ImportPriceLines
from heatmodel.sheets.ledger import Account


@bundle
class FuelPrice:
    marginal: Line
    standing: Line
    """The standing charge for a whole year."""

    def cost_of(self, kwh: Line) -> Expr:
        """The standing charge is paid only in a year in which some of the fuel is used."""
        return value_of(kwh, self.marginal) + self.standing * (kwh > 0)


@bundle
class FuelCosts:
    """Its dictionaries are by the name of each fuel that has a price."""

    prices: dict[str, FuelPrice]
    costs: dict[str, Line]
    full_prices: dict[str, Line]
    """With the standing charge spread over the kWh bought."""
    cost: Line


@bundle
class Fuel(FuelCosts):
    account: Account


def value_of(kwh: Expr, pence: Expr) -> Expr:
    """So many kWh at a price in pence, as £000."""
    return kwh * pence / units.PENCE_PER_THOUSAND_POUNDS


def pence_per_kwh(money: Expr, kwh: Expr) -> Expr:
    """£000 spread over so many kWh, and zero where there are none."""
    return ratio(money * units.PENCE_PER_THOUSAND_POUNDS, kwh)


def add_fuel(section: Section, context: Context) -> Fuel:
    fuel = add_fuel_costs(section, context)
    for name, price in fuel.prices.items():
        section.model.publish(price.marginal, fuel.costs[name], fuel.full_prices[name])
    entries = [("incurred", "Fuel bought", fuel.cost, Profit.FUEL)]
    days = context.inputs.working_capital.fuel_days
    return Fuel(
        **vars(fuel), account=context.payable(section, "payable", "Fuel payable", entries, days, Cash.FUEL_PAID)
    )


def add_fuel_costs(section: Section, context: Context) -> FuelCosts:
    prices, costs, full_prices = {}, {}, {}
    for row in context.inputs.import_prices:
        name, part = row.energy, section.section(row.energy, f"import{row.position}")
        kwh, price = context.energy.imported[name], _price(part, context, row)
        cost = part.row("cost", f"{name}: cost", price.cost_of(kwh))
        full = part.row("full_price", f"{name}: full cost of a kWh", pence_per_kwh(cost, kwh), units.PENCE_PER_KWH)
        prices[name], costs[name], full_prices[name] = price, cost, full
    cost = section.section("All fuel").row("cost", "Fuel cost", sum_of(costs.values()), look=Look.TOTAL)
    return FuelCosts(prices, costs, full_prices, cost)


def _price(section: Section, context: Context, row: ImportPriceLines) -> FuelPrice:
    fixed = one(context.inputs.standing_charges, energy=row.energy)
    yearly = fixed.charge * context.factor(fixed) * context.time.days / units.POUNDS_PER_THOUSAND if fixed else 0
    return FuelPrice(
        section.row("price", f"{row.energy}: price", row.price * context.factor(row), units.PENCE_PER_KWH),
        section.row("standing_charge", f"{row.energy}: standing charge for a year", yearly, balance=True),
    )
