"""What differs between two sets of inputs, as changes that can be made one at a time."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping
from dataclasses import dataclass
from typing import Any, Literal, TypeAlias

from heatmodel.analysis.auditing.change_text import before_and_after, row_text, years_changed
from heatmodel.analysis.auditing.pairing import Pair, Row, Table, identity, pair_tables, same
from heatmodel.forms.form import Field, Form, Key, as_data, blocks_of, years_of
from heatmodel.forms.specs import FROM_THE_START, Rates

ChangeKind: TypeAlias = Literal["changed", "renamed", "added", "removed", "reordered"]


@dataclass(frozen=True, eq=False)
class Change:
    """One input that differs, or one row that has been added or removed."""

    kind: ChangeKind
    block: str
    row: str
    """The row's name, in a table."""
    field: str
    old: str
    new: str
    """Both as text. A row of years gives only the years that differ."""
    address: str
    """Its cell or key in the new file, or in the old one for a removed row."""

    @property
    def label(self) -> str:
        what = self.field if self.kind == "changed" else self.kind
        return f"{', '.join(filter(None, (self.block, self.row)))}: {what}"


@dataclass(frozen=True)
class _Edit:
    table: str
    pair: Pair | None = None
    field: str = ""


class Changes:
    """`found` lists the changes in the order of the sheets, and `applied` gives the inputs with any of them made."""

    def __init__(self, old: Form, new: Form) -> None:
        self.old, self.new = old, new
        self.years = years_of(old), years_of(new)
        self.tables = pair_tables(blocks_of(type(new)), _rows(old), _rows(new))
        self._edits = {change: edit for table in self.tables.values() for change, edit in self._differences(table)}
        self.found = list(self._edits)

    def edit_of(self, change: Change) -> tuple[str, Pair | None, str]:
        """The names of its table and field, with its row in both versions."""
        edit = self._edits[change]
        return edit.table, edit.pair, edit.field

    def sets_the_timeline(self, change: Change) -> bool:
        return not self.tables[self._edits[change].table].info.is_table and (
            type(self.new).calendar_of(self.applied([change])) != type(self.new).calendar_of(as_data(self.old))
        )

    def applied(self, changes: Collection[Change]) -> dict[str, Any]:
        """Unchecked inputs: the old ones with these changes made. With every change, they are the new ones."""
        edits = {self._edits[change] for change in changes}
        renames = {
            name: {old: new for old, (new, pair) in table.renames.items() if _Edit(name, pair, "name") in edits}
            for name, table in self.tables.items()
        }
        data: dict[str, Any] = {}
        for name, table in self.tables.items():
            pairs = table.in_new_order if _Edit(name) in edits else table.in_old_order
            rows = [row for pair in pairs if (row := _row_with(table, pair, edits, renames)) is not None]
            data[name] = rows if table.info.is_table else rows[0]
        return data

    def _differences(self, table: Table) -> Iterator[tuple[Change, _Edit]]:
        info, title = table.info, table.info.block.title
        renames = {name: {old: new for old, (new, _) in other.renames.items()} for name, other in self.tables.items()}
        for pair in table.in_new_order:
            key: Key = (info.name, pair.position) if info.is_table else (info.name,)
            name = ", ".join(identity(info, pair.new or pair.old or {})) if info.is_table else ""
            if pair.old is None:
                text = row_text(info, pair.new or {}, self.years[1])
                yield Change("added", title, name, "", "", text, _cell(self.new, key)), _Edit(info.name, pair)
            elif pair.new is None:
                text = row_text(info, pair.old, self.years[0])
                yield Change("removed", title, name, "", text, "", _cell(self.old, key)), _Edit(info.name, pair)
            else:
                old = table.translated(pair.old, renames)
                for item in info.fields:
                    if not same(old[item.name], pair.new[item.name]):
                        kind: ChangeKind = "renamed" if item.name == "name" and info.is_table else "changed"
                        values = old[item.name], pair.new[item.name]
                        texts = before_and_after(item, values, self.years)
                        cell = _cell(self.new, (*key, item.name, *years_changed(item, values, self.years)[:1]))
                        yield (
                            Change(kind, title, name, item.spec.label, *texts, cell),
                            _Edit(info.name, pair, item.name),
                        )
        if table.is_reordered:
            orders = [
                "; ".join(", ".join(identity(info, pair.new)) for pair in pairs if pair.old and pair.new)
                for pairs in (table.in_old_order, table.in_new_order)
            ]
            yield (
                Change("reordered", title, "", "", orders[0], orders[1], _cell(self.new, (info.name,))),
                _Edit(info.name),
            )


def _rows(form: Form) -> dict[str, list[Row]]:
    """Every block as a list of rows, where rows of years that mean the same are equal."""
    data, years = as_data(form), years_of(form)
    return {
        name: [
            row | {item.name: _plain_series(item, row[item.name], years) for item in info.series}
            for row in (data[name] if info.is_table else [data[name]])
        ]
        for name, info in blocks_of(type(form)).items()
    }


def _plain_series(item: Field, typed: Mapping[int, float], years: range) -> dict[int, float]:
    """Without the cells that say no more than a blank would. A first rate goes with the start of any timeline."""
    if not isinstance(item.spec, Rates):
        return {year: value for year, value in typed.items() if value}
    if not item.spec.carried:
        return dict(typed)
    kept, last = {}, math.nan
    for year, value in sorted(typed.items()):
        if value != last:
            kept[FROM_THE_START if year == years[0] else year] = last = value
    return kept


def _cell(form: Form, key: Key) -> str:
    place = form.origin.problem(key, "")
    return "!".join(filter(None, (place.sheet, place.cell)))


def _row_with(table: Table, pair: Pair, edits: set[_Edit], renames: Mapping[str, Mapping[str, str]]) -> Row | None:
    name = table.info.name
    if pair.old is None:
        return pair.new if _Edit(name, pair) in edits else None
    row = table.translated(pair.old, renames)
    if pair.new is None:
        return None if _Edit(name, pair) in edits else row
    return row | {field: value for field, value in pair.new.items() if _Edit(name, pair, field) in edits}
