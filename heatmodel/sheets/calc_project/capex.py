"""Section 2: capex, repex and depreciation."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Look, Section, mod, sum_between, sum_earlier, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Activity
from heatmodel.sheets.calc_project.fixed_assets import AssetClass, add_asset_accounts, add_asset_classes
from heatmodel.sheets.context import Context, Physical
from heatmodel.sheets.input_types import CapexItemLines
from heatmodel.sheets.ledger import Account


@bundle
class Capex:
    spend: dict[CapexItemLines, Line]
    additions: dict[CapexItemLines, Line]
    total_spend: Line
    total_repex: Line
    classes: list[AssetClass]
    accounts: list[tuple[Activity, Account]]


def add_replacements(section: Section, physical: Physical) -> dict[CapexItemLines, Line]:
    """Each item's automatic repex in its own base-year money, ordered so that an asset class is one block of rows."""
    time, automatic = physical.time, physical.inputs.replacement.automatic
    items = sorted(
        physical.inputs.capex, key=lambda item: (list(Activity).index(item.activity), item.plant or "", item.pool or "")
    )
    cycles = section.section("Place in the replacement cycle: years with the same number are whole UELs apart")
    amounts, replacements = section.section("Repex"), {}
    for item in items:
        cycle = cycles.row(f"item{item.position}.cycle", item.name, mod(time.in_service, item.uel), units.YEARS)
        due = sum_earlier(item.spend, time.in_service, time.year, cycle) * time.operating
        replacements[item] = amounts.row(f"item{item.position}", item.name, due * item.repex_share * automatic)
    return replacements


def add_capex(section: Section, context: Context, replacements: dict[CapexItemLines, Line]) -> Capex:
    """IAS 16.50 and 16.55: cost is depreciated over the useful life, from first use. Here it is a straight line."""
    time = context.time

    def block(key: str, title: str, amounts: dict[CapexItemLines, Expr]) -> tuple[dict[CapexItemLines, Line], Line]:
        part = section.section(title)
        rows = {item: part.row(f"item{item.position}.{key}", item.name, amounts[item]) for item in amounts}
        return rows, part.row(key, f"Total {title.lower()}", sum_of(rows.values()), look=Look.TOTAL)

    items = list(replacements)
    spend, total_spend = _spend(section.section("Capex"), context, items)
    bought = {item: spend[item] + replacements[item] * context.factor(item) for item in items}
    additions, total_additions = block("additions", "Capex and automatic repex", bought)
    repex = 0 if all(line.nil for line in replacements.values()) else total_additions - total_spend
    total_repex = section.section("").row("repex", "Of which automatic repex", repex)
    part = section.section("Depreciation")
    depreciation = {
        item: part.row(
            f"item{item.position}.depreciation",
            item.name,
            sum_between(additions[item], time.in_service, time.year - item.uel + 1, time.year)
            / item.uel
            * time.operating,
        )
        for item in items
    }

    classes = add_asset_classes(section, context, additions, depreciation)
    return Capex(spend, additions, total_spend, total_repex, classes, add_asset_accounts(section, context, classes))


def _spend(section: Section, context: Context, items: list[CapexItemLines]) -> tuple[dict[CapexItemLines, Line], Line]:
    """A share is taken after inflation, so it follows the index of each row that it is a share of."""
    inputs = context.inputs
    shares = inputs.form.shares_in_order(inputs.form)
    rows = {item: section.declare(f"item{item.position}.spend", item.name) for item in items}
    for item, line in rows.items():
        sources = [rows[inputs.capex[n]] for n in shares.get(item.position - 1, ())]
        section.place(line, sum_of(sources) * item.share if sources else item.spend * context.factor(item))
    return rows, section.row("spend", "Total capex", sum_of(rows.values()), look=Look.TOTAL)
