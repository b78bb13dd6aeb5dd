"""Telling when a figure is typed in another way. Taken apart, its two halves would show as large opposite effects."""

from collections import defaultdict
from collections.abc import Iterator

from heatmodel.analysis.auditing.changes import Change, Changes
from heatmodel.forms.form import is_filled
from heatmodel.forms.specs import Series

_HOME = {
    **dict.fromkeys(("peak_demands", "connections"), "customers"),
    **dict.fromkeys(("supply_efficiencies", "plant_outputs", "plant_fuels"), "supply"),
}
"""The tables of years whose figures another table can give."""


def retyped(changes: Changes) -> Iterator[list[Change]]:
    """For each table, every change to the rows that have gained one way of typing and lost another."""
    by_row: defaultdict[tuple[str, object], list[Change]] = defaultdict(list)
    filled: defaultdict[tuple[str, object], set[bool]] = defaultdict(set)
    for change in changes.found:
        table, pair, field = changes.edit_of(change)
        if pair is None or not (info := changes.tables[table].info).is_table:
            continue
        home, row = _HOME.get(table, table), pair.new or pair.old or {}
        # One plant's share takes from another's, so all plant goes together.
        key = (
            home,
            None if home == "supply" else row.get("customer", row.get("name")) if home == "customers" else id(pair),
        )
        by_row[key].append(change)
        if pair.old is None or pair.new is None:
            if table in _HOME or table == "supply":
                filled[key].add(pair.old is None)
        elif is_filled(pair.old[field]) != is_filled(pair.new[field]):
            spec = next(item.spec for item in info.fields if item.name == field)
            if spec.is_selector or isinstance(spec, Series):
                filled[key].add(is_filled(pair.new[field]))
    groups: defaultdict[str, list[Change]] = defaultdict(list)
    for key in (key for key in by_row if len(filled[key]) == 2):
        groups[key[0]] += by_row[key]
    yield from groups.values()
