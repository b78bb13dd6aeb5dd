"""Section 9: surplus energy sold to a wider network."""

from heatmodel import units
from heatmodel.engine import Line, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.calc_project.fuel import value_of
from heatmodel.sheets.context import Context
from heatmodel.sheets.headings import Cash, Profit
from heatmodel.sheets.ledger import Account


@bundle
class Exports:
    """Its dictionaries are by the name of each energy type that has an export price."""

    prices: dict[str, Line]
    income: dict[str, Line]
    account: Account


def add_exports(section: Section, context: Context) -> Exports:
    prices, income = {}, {}
    for row in context.inputs.export_prices:
        name, part = row.energy, section.section(row.energy, f"export{row.position}")
        prices[name] = part.row("price", f"{name}: export price", row.price * context.factor(row), units.PENCE_PER_KWH)
        income[name] = part.row(
            "income", f"{name}: export income", value_of(context.energy.exported[name], prices[name])
        )
    entries = [("billed", "Grid exports", sum_of(income.values()), Profit.EXPORT_INCOME)]
    terms = context.inputs.working_capital.export_days, context.inputs.working_capital.export_bad_debt
    account = context.receivable(section, "receivable", "Export receivables", entries, terms, Cash.EXPORT_RECEIPTS)
    section.model.publish(*prices.values(), *income.values())
    return Exports(prices, income, account)
