"""A form's numbers and switches as lines.

The attributes of these classes are looked up when the program runs. So that a misspelt one is a type error, each tool
has a module `input_types`, generated from its schema, which lists them.
"""

from __future__ import annotations

import datetime as dt
import math
from collections.abc import Callable, Iterable, Sequence
from typing import TYPE_CHECKING, Any, ParamSpec, Protocol, TypeGuard, TypeVar

from heatmodel.engine import NOT_APPLICABLE, Axis, Expr, Line, Model, Operand, Role, Section, or_else
from heatmodel.engine.tables import Column, Name
from heatmodel.forms.changes import changes
from heatmodel.forms.form import BlockInfo, Field, Form, Key, Record, blocks_of, typed, years_of
from heatmodel.forms.parse import EXCEL_EPOCH
from heatmodel.forms.specs import Date, Numeric, Rates, Series, Spec, Switch
from heatmodel.framework import blanks
from heatmodel.metrics import Array

_LINES = (Numeric, Switch, Date)


def is_line(spec: Spec) -> bool:
    """Whether the sheets get this input as a line. They get a name or a choice as a plain value."""
    return isinstance(spec, _LINES)


def _is_carried(spec: Spec) -> TypeGuard[Rates]:
    return isinstance(spec, Rates) and spec.carried


class RecordLines:
    """One row of a table, or one list of settings, with an attribute for each of its inputs."""

    def __init__(self, inputs: FormLines, key: Key, record: Record, title: str) -> None:
        self.inputs, self.key, self.record, self.title = inputs, key, record, title

    @property
    def position(self) -> int:
        """The row's number in its table, from 1. Ids use it, as in `tariff2`, because names can be anything."""
        return int(self.key[1]) + 1

    if not TYPE_CHECKING:

        def __getattr__(self, name):
            key = (*self.key, name)
            return self.inputs.line(key) if key in self.inputs.lines else self._plain(name)

        def _plain(self, name):
            spec = self.inputs.specs.get((*self.key, name))
            return typed(self.record)[name] if spec and spec.blank_since else getattr(self.record, name)

        def matching(self, **values):
            return self if all(getattr(self.record, name) == value for name, value in values.items()) else None


class FormLines:
    """A form as the sheets read it, with an attribute for each block: a `RecordLines`, or a list of them."""

    def __init__(self, model: Model, form: Form) -> None:
        self.model, self.form = model, form
        self.lines: dict[Key, Line] = {}
        """Each input as typed."""
        self.specs: dict[Key, Spec] = {}
        self.columns: dict[Key, Line] = {}
        """The columns that the model reads whole, each by the key of its first cell."""
        self.filled: Section | None = None
        """Where inputs get the rows that fill their blanks. Set it before reading any."""
        self._years = years_of(form)
        self._values: dict[Key, Array] = {}
        self._defaults: dict[Line, Operand] = {}
        self._filled_lines: dict[Line, Line] = {}
        self._axes: dict[str, Axis] = {}
        self._names: dict[str, Name] = {}
        for info in blocks_of(type(form)).values():
            records = [self._bind(info, key, record) for key, record in info.records(form)]
            setattr(self, info.name, records if info.is_table else records[0])

    def line(self, key: Key) -> Line:
        """An input as the model uses it, with any blank that stands for something else filled in."""
        line, spec = self.lines[key], self.specs[key]
        if other := self.stand_in(key):
            # Excel would read an empty cell as zero, where both inputs are blank.
            self.default(
                line, or_else(self.line(other), NOT_APPLICABLE) if self.specs[other].blank else self.line(other)
            )
        if line not in self._filled_lines and (_is_carried(spec) or line in self._defaults):
            assert self.filled is not None
            self._filled_lines[line] = (
                blanks.fill_years(self.filled, line, spec)
                if _is_carried(spec)
                else blanks.fill_with(self.filled, line, self._defaults[line])
            )
        return self._filled_lines.get(line, line)

    def as_typed(self, line: Line) -> Line:
        """An input's own cells, blanks and all."""
        return next((own for own, filled in self._filled_lines.items() if filled is line), line)

    def default(self, line: Line, value: Operand) -> None:
        """From here on, an optional input reads as `value` while it is blank."""
        self._defaults[line] = value

    def work_out(self, typed: Line, worked_out: Line) -> None:
        """From here on, a row of years that was left empty reads as the row worked out in its place."""
        self._filled_lines[typed] = worked_out

    def column(self, table: str, field: str) -> Line:
        """Every cell of one column of a table, as typed."""
        if (table, 0, field) not in self.columns:
            rows, info = getattr(self, table), blocks_of(type(self.form))[table]
            axis = self._axes.setdefault(table, Axis("row", [row.title for row in rows]))
            spec = self.specs[table, 0, field]
            cells: Any = [
                self.lines[*row.key, field] if is_line(spec) else self._name(getattr(row.record, field)) for row in rows
            ]
            line = self.model.new_line(f"input.{table}.{field}", f"{info.block.title}: {spec.label}", spec.unit, axis)
            line.role, self.columns[table, 0, field] = Role.COLUMN, line.define(Column(axis, cells))
        return self.columns[table, 0, field]

    def column_is(self, table: str, field: str, text: str | None) -> Expr:
        """Which rows have that name or choice in a column. None stands for a blank."""
        return self.column(table, field).eq(self._name(text))

    def _name(self, text: str | None) -> Name:
        text = str(text or "")
        if text not in self._names:
            self._names[text] = Name(text, float(len(self._names)))
        return self._names[text]

    def stand_in(self, key: Key) -> Key | None:
        """The input whose value this one takes while it is blank."""
        spec = self.specs[key]
        return (*key[:-1], spec.same_as) if isinstance(spec, Numeric) and spec.same_as else None

    def values(self, key: Key) -> Array:
        """An input's values, with the blank years of a rate filled in."""
        if key not in self._values:
            line, spec = self.lines[key], self.specs[key]
            self._values[key] = blanks.filled_years(line, spec) if _is_carried(spec) else line.given
        return self._values[key]

    def changes_in(self, form: Form) -> dict[Line, float | list[float]]:
        """The values of the inputs that differ in another form, which has the same rows."""
        return {
            self.lines[change.key]: self._numbers(change.item, change.now)
            for change in changes(self.form, form)
            if change.key in self.lines and not change.is_lost_row
        }

    def _bind(self, info: BlockInfo, key: Key, record: Record) -> RecordLines:
        given = typed(record)
        names = [item.spec.shown(getattr(record, item.name)) for item in info.naming]
        row = RecordLines(self, key, record, ", ".join(names) if info.is_table else info.block.title)
        prefix = f"input.{info.name}.{row.position}" if info.is_table else f"input.{info.name}"
        title = row.title or info.block.title
        for item in info.fields:
            spec = self.specs[*key, item.name] = item.spec
            if is_line(spec):
                value = self._numbers(item, given[item.name])
                line = self.model.input(f"{prefix}.{item.name}", f"{title}: {spec.label}", spec.unit, value)
                self.lines[*key, item.name] = line
        return row

    def _numbers(self, item: Field, value: Any) -> float | list[float]:
        if isinstance(item.spec, Series):
            blank = math.nan if isinstance(item.spec, Rates) else 0.0
            if not value:
                return [blank] * len(self._years)
            return [value.get(year, blank) for year in self._years]
        if isinstance(value, dt.date):
            return (value - EXCEL_EPOCH).days
        return math.nan if value is None else float(value)


_Names = ParamSpec("_Names")
_Row = TypeVar("_Row", covariant=True)
_Other = TypeVar("_Other")


class Matchable(Protocol[_Names, _Row]):
    """A row of a table. Through this, the type checker knows which names `where` may be given for it."""

    def matching(self, *args: _Names.args, **values: _Names.kwargs) -> _Row | None: ...


class _Named(Protocol):
    name: str


_NamedRow = TypeVar("_NamedRow", bound=_Named)


def where(rows: Iterable[Matchable[_Names, _Row]], *args: _Names.args, **values: _Names.kwargs) -> list[_Row]:
    """The rows whose names and choices have the given values."""
    return [found for row in rows if (found := row.matching(*args, **values)) is not None]


def one(rows: Iterable[Matchable[_Names, _Row]], *args: _Names.args, **values: _Names.kwargs) -> _Row | None:
    return next(iter(where(rows, *args, **values)), None)


def named(rows: Iterable[_NamedRow], name: str | None) -> _NamedRow:
    """The row that a reference names. Validation has made sure that it exists."""
    return next(row for row in rows if row.name == name)


def paired(
    owners: Sequence[_NamedRow], rows: Iterable[_Other], owner_of: Callable[[_Other], str]
) -> dict[_NamedRow, _Other]:
    """Each owner's row in a table that names it. Owners that share a name take their rows in turn."""
    waiting: dict[str, list[_Other]] = {}
    for row in rows:
        waiting.setdefault(owner_of(row), []).append(row)
    return {owner: waiting[owner.name].pop(0) for owner in owners if waiting.get(owner.name)}
