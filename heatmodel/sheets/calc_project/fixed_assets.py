"""Section 2: the carrying value of each class of assets, and each company's account of them."""

from collections.abc import Mapping, Sequence
from itertools import groupby

from heatmodel.engine import Line, Section, previous, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Activity
from heatmodel.inputs.inp_general.taxes import Pool
from heatmodel.sheets.context import Context, named_for
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.input_types import CapexItemLines
from heatmodel.sheets.ledger import Account


@bundle
class AssetClass:
    """The assets of one activity that have the same plant and tax pool, or none. Tax and leases treat them alike."""

    title: str
    activity: Activity
    plant: str | None
    pool: Pool | None
    items: list[CapexItemLines]
    additions: Line
    depreciation: Line
    carrying_value: Line
    """At the year end, before any final write-off."""


def add_asset_classes(
    section: Section,
    context: Context,
    additions: Mapping[CapexItemLines, Line],
    depreciation: Mapping[CapexItemLines, Line],
) -> list[AssetClass]:
    """The items of a class must be next to each other."""
    added, charged = section.section("Additions by class"), section.section("Depreciation by class")
    values, classes = section.section("Carrying value by class, before any final write-off"), []
    grouped = groupby(additions, lambda item: (item.activity, item.plant, item.pool))
    for number, ((activity, plant, pool), group) in enumerate(grouped, 1):
        items, key = list(group), f"class{number}"
        title = f"{activity} assets" + (f", {plant}" if plant else "") + (f", tax pool {pool}" if pool else "")
        bought = added.row(f"{key}.additions", f"{title}: additions", sum_of(additions[item] for item in items))
        worn = charged.row(
            f"{key}.depreciation", f"{title}: depreciation", sum_of(depreciation[item] for item in items)
        )
        value = values.declare(f"{key}.carrying_value", f"{title}: carrying value", balance=True)
        value.nil = bought.nil
        values.place(value, previous(value) * (1 - previous(context.time.wound_up)) + bought - worn)
        classes.append(AssetClass(title, activity, plant, pool, items, bought, worn, value))
    return classes


def add_asset_accounts(
    section: Section, context: Context, classes: Sequence[AssetClass]
) -> list[tuple[Activity, Account]]:
    """Each company's fixed assets, and what it owes for them."""
    accounts, days = [], context.inputs.working_capital.capex_days
    for activities in context.owned_together:
        own = [assets for assets in classes if assets.activity in activities]
        account = Account(section, *named_for(activities, "assets", "fixed assets"), Balance.FIXED_ASSETS)
        added = account.add("additions", "Additions", sum_of(assets.additions for assets in own))
        charge = sum_of(assets.depreciation for assets in own)
        account.subtract("depreciation", "Depreciation", charge, Profit.DEPRECIATION)
        account.subtract("write_off", "Final write-off", account.so_far * context.time.wound_up, Profit.WRITE_OFF)
        account.close()
        key, title = named_for(activities, "payable", "capex payable")
        owed = context.payable(section, key, title, [("incurred", "Assets bought", added, None)], days, Cash.CAPEX_PAID)
        accounts += [(activities[0], account), (activities[0], owed)]
    return accounts
