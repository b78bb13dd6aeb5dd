"""What must be typed to turn one form into another. Rows are matched by their position."""

from collections.abc import Iterator
from dataclasses import dataclass
from itertools import zip_longest
from typing import Any

from heatmodel.forms.form import BlockInfo, Field, Form, Key, blocks_of, is_filled, typed


@dataclass(frozen=True)
class Change:
    info: BlockInfo
    row: int | None
    """None for a setting."""
    item: Field
    was: Any
    now: Any
    is_new_row: bool = False
    is_lost_row: bool = False

    @property
    def record_key(self) -> Key:
        return (self.info.name,) if self.row is None else (self.info.name, self.row)

    @property
    def key(self) -> Key:
        return *self.record_key, self.item.name

    @property
    def label(self) -> str:
        return f"{self.info.block.title}, {self.item.spec.label}"


def changes(before: Form, after: Form) -> Iterator[Change]:
    for info in blocks_of(type(before)).values():
        records = ([record for _, record in info.records(form)] for form in (before, after))
        for row, (first, second) in enumerate(zip_longest(*records)):
            if first and second and (vars(first), first.model_fields_set) == (vars(second), second.model_fields_set):
                continue
            old, new = (record and typed(record) for record in (first, second))
            for item in info.fields:
                was, now = (record and record[item.name] for record in (old, new))
                if was != now and (is_filled(was) or is_filled(now)):
                    yield Change(info, row if info.is_table else None, item, was, now, old is None, new is None)
