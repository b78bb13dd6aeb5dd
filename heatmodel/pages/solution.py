"""What the terminal shows of a solution."""

from collections.abc import Sequence
from dataclasses import replace
from typing import Any

from heatmodel import units
from heatmodel.forms.changes import Change, changes
from heatmodel.forms.form import Field, fields_of
from heatmodel.forms.specs import Amounts, Number, Series
from heatmodel.framework.page import Cell, Stored, Table
from heatmodel.inputs.inp_energy_types import Tariff
from heatmodel.inputs.project import Project

_MOST_ROWS = 12


def solution_tables(before: Project, after: Project) -> list[Table]:
    """Only what the solve changed."""
    changed = [change for change in changes(before, after) if not change.is_new_row]
    on_the_card = [change for change in changed if change.info.record is Tariff and change.item in _charges()]
    others = [change for change in changed if change.info.record is not Tariff or change.item not in _charges()]
    tables = [_new_funding(before, after), _inputs(others, after)]
    return [table for table in tables if table.rows] + ([_tariff_card(before, after)] if on_the_card else [])


def _charges() -> list[Field]:
    return [item for item in fields_of(Tariff) if isinstance(item.spec, Number) and not item.spec.unit.percent]


def _tariff_card(before: Project, after: Project) -> Table:
    charges = [item for item in _charges() if any(getattr(row, item.name) is not None for row in after.tariffs)]
    rows: list[list[Cell]] = []
    for old, new in zip(before.tariffs, after.tariffs, strict=True):
        rows.append([new.name, *(_figure(item, getattr(new, item.name)) for item in charges)])
        if new != old:
            rows.append(["  was", *(_figure(item, getattr(old, item.name)) for item in charges)])
    return Table(["Tariff card", *(f"{item.spec.label}, {item.spec.unit.label}" for item in charges)], rows)


def _new_funding(before: Project, after: Project) -> Table:
    amounts = {grant.name: grant.amount for grant in after.grants[len(before.grants) :]}
    amounts |= {loan.name: loan.drawdowns(after) for loan in after.loans[len(before.loans) :]}
    unit = replace(units.MONEY, decimals=units.MONEY.decimals + 2)
    rows: list[list[Cell]] = [
        [str(year), *(Stored(by_year.get(year, 0), unit) for by_year in amounts.values())]
        for year in sorted({year for by_year in amounts.values() for year in by_year})
    ]
    if len(rows) > 1:
        rows.append(["In all", *(Stored(sum(by_year.values()), unit) for by_year in amounts.values())])
    return Table(["Year", *(f"{name}, {unit.label}" for name in amounts)], rows)


def _inputs(changed: Sequence[Change], after: Project) -> Table:
    rows: list[list[Cell]] = []
    for change in changed[: _MOST_ROWS - (len(changed) > _MOST_ROWS)]:
        info, item = change.info, change.item
        name = info.block.title
        if change.row is not None:
            name = getattr(getattr(after, info.name)[change.row], info.fields[0].name)
        rows.append([f"{name}: {_label(item)}", _figure(item, change.was), _figure(item, change.now)])
    if len(changed) > len(rows):
        rows.append([f"and {len(changed) - len(rows):,} more"])
    return Table(["Input", "Was", "Now"], rows)


def _label(item: Field) -> str:
    part = " in all" if isinstance(item.spec, Amounts) else " at first" if isinstance(item.spec, Series) else ""
    return f"{item.spec.label}{part}, {item.spec.unit.label}"


def _figure(item: Field, value: Any) -> Stored:
    if isinstance(item.spec, Series):
        value = sum(value.values()) if isinstance(item.spec, Amounts) else next(iter(value.values()), None)
    return Stored(value, replace(item.spec.unit, decimals=item.spec.unit.decimals + 2))
