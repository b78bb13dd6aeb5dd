"""Changing some values in a user's YAML, and leaving its comments and layout as they are."""

import re
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field
from itertools import groupby
from pathlib import Path
from typing import Any, NamedTuple

import yaml

from heatmodel.errors import InputError
from heatmodel.files import read_bytes, read_text
from heatmodel.forms.changes import Change, changes
from heatmodel.forms.form import Form, years_of
from heatmodel.forms.specs import Rates, Series
from heatmodel.forms.validate import validate
from heatmodel.forms.yaml_data import BadYaml, parse_yaml
from heatmodel.forms.yaml_layout import one_line
from heatmodel.forms.yaml_pasted import unpasted

_MOST_PASSES = 4
_ANCHOR = re.compile(r"&[^\s,\[\]{}]+\s*")


@dataclass
class _Node:
    """A value, and where it is in the text. The start is after any anchor."""

    start: int
    end: int
    is_flow: bool = False
    text: str = ""
    entries: dict[str, tuple["_Node", "_Node"]] | None = None
    """Each name and its value, for a mapping."""
    rows: list["_Node"] = field(default_factory=list)


class _Edit(NamedTuple):
    start: int
    end: int
    text: str


def changed_yaml(path: Path, before: Form, after: Form) -> bytes:
    """The file that `before` was read from, changed so that it reads as `after`.

    A change to an anchored value reaches its aliases too, so each pass puts back what the last one disturbed.
    """
    text, now = unpasted(read_text(path)), before
    for _ in range(_MOST_PASSES):
        if not (wanted := list(changes(now, after))):
            return (text.replace("\n", "\r\n") if b"\r\n" in read_bytes(path) else text).encode()
        editor = _Editor(text, years_of(after))
        try:
            text = editor.changed(wanted)
            data = {name: value for name, value in parse_yaml(text).data.items() if name not in ("kind", "format")}
            now = validate(type(after), data)
        except (_Unplaceable, BadYaml, InputError):
            break
    raise InputError(
        f"The new values cannot be put into a copy of {path.name}. If the inputs that change use an anchor (&) or an "
        "alias (*), write them out in full. Or give the output a name that ends in .xlsx."
    )


class _Unplaceable(Exception):
    pass


class _Editor:
    def __init__(self, text: str, years: range) -> None:
        self.text, self.years = text if text.endswith("\n") else text + "\n", years
        events = yaml.parse(self.text, yaml.SafeLoader)
        self.root = next(self._node(event, events) for event in events if isinstance(event, yaml.MappingStartEvent))

    def changed(self, wanted: Sequence[Change]) -> str:
        blocks = (list(group) for _, group in groupby(wanted, lambda change: change.info.name))
        pieces, done = [], 0
        for edit in sorted((edit for block in blocks for edit in self._block(block)), key=lambda edit: edit[:2]):
            pieces += [self.text[done : edit.start], edit.text]
            done = edit.end
        return "".join(pieces) + self.text[done:]

    def _node(self, event: Any, events: Iterator[Any]) -> _Node:
        start, end = event.start_mark.index, event.end_mark.index
        if anchor := _ANCHOR.match(self.text, start, end):
            start = anchor.end()
        if not isinstance(event, yaml.CollectionStartEvent):
            return _Node(start, end, text=getattr(event, "value", ""))
        parts = []
        while not isinstance(last := next(events), yaml.CollectionEndEvent):
            parts.append(self._node(last, events))
        closing: Any = last.end_mark
        node = _Node(start, closing.index if event.flow_style else parts[-1].end, is_flow=bool(event.flow_style))
        if isinstance(event, yaml.MappingStartEvent):
            node.entries = {name.text: (name, value) for name, value in zip(parts[::2], parts[1::2], strict=True)}
        else:
            node.rows = parts
        return node

    def _block(self, wanted: list[Change]) -> Iterator[_Edit]:
        info = wanted[0].info
        records = [list(group) for _, group in groupby(wanted, lambda change: change.row)]
        name, block = (self.root.entries or {}).get(info.name, (None, None))
        if block is None or not (block.rows or block.entries):
            yield self._new_block(info.name, info.is_table, records, name, block)
        elif not info.is_table:
            yield from self._record(block, wanted)
        elif wanted[0].is_lost_row and wanted[0].row == 0:
            assert name is not None
            yield _Edit(name.end, block.end, ": []")
        elif any(change.is_new_row or change.is_lost_row for change in wanted):
            raise _Unplaceable
        else:
            for record in records:
                yield from self._record(block.rows[record[0].row or 0], record)

    def _new_block(
        self, title: str, is_table: bool, records: list[list[Change]], name: _Node | None, empty: _Node | None
    ) -> _Edit:
        flows = ["{" + ", ".join(_pairs(record)) + "}" for record in records]
        if self.root.is_flow:
            value = f"[{', '.join(flows)}]" if is_table else flows[0]
            return self._replaced(name, empty, value) if name and empty else self._added(self.root, f"{title}: {value}")
        indent = self._indent(self.root)
        lines = "".join(
            f"\n{indent}  {line}" for line in ([f"- {f}" for f in flows] if is_table else _pairs(records[0]))
        )
        if name is None or empty is None:
            return self._added(self.root, f"{title}:{lines}")
        line_end = self.text.index("\n", empty.end)
        return _Edit(name.end, line_end, f":{self.text[empty.end : line_end]}{lines}")

    def _record(self, record: _Node, wanted: Iterable[Change]) -> Iterator[_Edit]:
        if not record.entries:
            raise _Unplaceable
        for change in wanted:
            if change.item.name in record.entries:
                yield from self._value(*record.entries[change.item.name], change)
            else:
                yield self._added(record, _pairs([change])[0])

    def _value(self, name: _Node, node: _Node, change: Change) -> list[_Edit]:
        value, spec = change.now, change.item.spec
        if isinstance(spec, Series) and node.entries and (edits := self._years(node.entries, spec, change)):
            return edits
        if isinstance(spec, Rates) and node.entries is None and list(value or ()) == list(self.years[:1]):
            value = value[self.years[0]]
        return [self._replaced(name, node, one_line(change.item, value))]

    def _years(self, entries: dict[str, tuple[_Node, _Node]], spec: Series, change: Change) -> list[_Edit]:
        """A new value for each year or span that is typed, or nothing if the new values do not fit those."""
        edits, left = [], dict(change.now)
        for span, (name, node) in entries.items():
            years = [year for year, _ in spec.cells({span: 0}) if year in self.years]
            values = {left.pop(year, None) for year in years}
            if len(values) > 1:
                return []
            # A row of costs may have been typed as negatives, so its zeros alone can stay as they are.
            if values and (value := values.pop()) != (change.was.get(years[0]) if node.text[:1] != "-" else 0):
                edits.append(self._replaced(name, node, one_line(change.item, value)))
        return [] if left else edits

    def _replaced(self, name: _Node, node: _Node, text: str) -> _Edit:
        """A value that is on the lines below its name may be indented too little to stand alone there."""
        if node.start == node.end:
            return _Edit(node.start, node.end, f" {text}")
        if node.is_flow or not (node.entries or node.rows) or "&" in self.text[name.end : node.start]:
            return _Edit(node.start, node.end, text)
        return _Edit(name.end, node.end, f": {text}")

    def _added(self, mapping: _Node, pair: str) -> _Edit:
        _, last = next(reversed((mapping.entries or {}).values()))
        if mapping.is_flow:
            return _Edit(last.end, last.end, f", {pair}")
        line_end = self.text.index("\n", last.end - 1)
        return _Edit(line_end, line_end, f"\n{self._indent(mapping)}{pair}")

    def _indent(self, mapping: _Node) -> str:
        first, _ = next(iter((mapping.entries or {}).values()))
        return " " * (first.start - self.text.rfind("\n", 0, first.start) - 1)


def _pairs(wanted: Iterable[Change]) -> list[str]:
    """A new row leaves out what its defaults say."""
    kept = (change for change in wanted if not change.is_new_row or change.now != change.item.default)
    return [f"{change.item.name}: {one_line(change.item, change.now)}" for change in kept]
