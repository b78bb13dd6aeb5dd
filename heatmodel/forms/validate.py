"""Checking raw inputs against a schema, so that every fault is reported in one pass."""

from __future__ import annotations

import contextlib
import copy
import re
from collections import defaultdict
from collections.abc import Iterable, Mapping
from dataclasses import dataclass, replace
from typing import Any, NoReturn, TypeVar

from heatmodel import limits
from heatmodel.errors import InputError, Problem, Problems
from heatmodel.forms import parse
from heatmodel.forms.form import (
    BlockInfo,
    Fault,
    Field,
    Form,
    Key,
    Origin,
    Record,
    as_data,
    blocks_of,
    remembering_answers,
    rules_of,
    typed,
    typed_twice,
)
from heatmodel.forms.parse import BadValue
from heatmodel.forms.row_labels import misread_names
from heatmodel.forms.specs import FROM_THE_START, Amounts, ByYear, Number, Rates, Reference, Series

AnyForm = TypeVar("AnyForm", bound=Form)


@dataclass(frozen=True)
class Unreadable:
    """A raw value that the reader could not get. With no message, the reader has reported it already."""

    message: str = ""


class _AlreadyReported(Exception):
    pass


class _Faulty:
    """Stands in for a value that failed. Any use of it ends the rule, which would only repeat the fault."""

    def _stop(self, *_: object) -> NoReturn:
        raise _AlreadyReported

    __bool__ = __eq__ = __ne__ = __lt__ = __le__ = __gt__ = __ge__ = __hash__ = _stop
    __add__ = __radd__ = __sub__ = __rsub__ = __mul__ = __rmul__ = __truediv__ = __rtruediv__ = _stop
    __iter__ = __len__ = __getitem__ = __contains__ = __format__ = __str__ = __float__ = __index__ = _stop
    __getattr__ = __neg__ = __abs__ = __pow__ = __rpow__ = __round__ = __int__ = __call__ = _stop
    __mod__ = __rmod__ = __floordiv__ = __rfloordiv__ = __or__ = __ror__ = __and__ = __rand__ = _stop


_FAULTY = _Faulty()
_PLAIN = (str, int, float, type(None))
_MOST_NAMES_COMPARED = 50_000
"""Finding the nearest name is slow, so a file with very many unknown names gets hints for the first of them."""


def validate(
    form: type[AnyForm], raw: Mapping[str, Any], origin: Origin | None = None, found: Iterable[Problem] = ()
) -> AnyForm:
    """Build a form from raw values, or raise `InputError` with every fault, after those already `found`."""
    return _Validation(form, raw, origin or Origin(), found).run()  # type: ignore[return-value]


def revalidate(form: AnyForm) -> AnyForm:
    """A checked copy of a form that a program may have built or changed."""
    return validate(type(form), as_data(form), replace(form.origin))


class _Validation:
    def __init__(self, form: type[Form], raw: Mapping[str, Any], origin: Origin, found: Iterable[Problem]) -> None:
        self.form, self.raw, self.origin = form, raw, origin
        origin.warnings = [warning for warning in origin.warnings if warning not in origin.from_rules]
        origin.from_rules = set()
        self.problems = Problems(dict.fromkeys(found))
        self.blocks = blocks_of(form)
        self.calendar = form.calendar_of(raw)
        self.keys: dict[int, Key] = {}
        self.cells_read = self.names_compared = 0
        self.accepted: dict[tuple[Field, type, object] | None, Any] = {}
        """What each value in a table came to. Most of a long table's cells repeat others."""

    def run(self) -> Form:
        self._unknown_keys((), self.raw, self.blocks)
        content: dict[str, Any] = {name: self._block(info) for name, info in self.blocks.items()}
        form = self.form.model_construct(**content)
        for info in self.blocks.values():
            for item in info.fields:
                if isinstance(item.spec, Reference):
                    self._resolve(form, info, item.name, item.spec)
        for info in self.blocks.values():
            self._check_unique(form, info)
            self._check_labels(form, info)
            self._check_ways(form, info)
        records = [record for info in self.blocks.values() for _, record in info.records(form)]
        with remembering_answers():
            for record in (*records, form):
                for rule in rules_of(type(record)):
                    with contextlib.suppress(_AlreadyReported):
                        for fault in rule(record, form):
                            self._fault(fault)
        self.origin.warnings = self._in_reading_order(list(dict.fromkeys(self.origin.warnings)))
        if self.problems:
            raise InputError(self._in_reading_order(self.problems), self.origin.warnings)
        form.origin = self.origin
        return form

    def _in_reading_order(self, problems: list[Problem]) -> list[Problem]:
        sheets = [parse.key(name) for name in self.form.SHEETS]

        def position(problem: Problem) -> tuple[int, int]:
            if parse.key(problem.sheet) not in sheets:
                return -1, problem.line or 0
            row = re.search(r"\d+", problem.cell)
            return sheets.index(parse.key(problem.sheet)), int(row[0]) if row else 0

        return sorted(problems, key=position)

    def _report(self, key: Key, message: str, is_warning: bool = False) -> None:
        info = self.blocks[str(key[0])]
        labels = [item.spec.label for item in info.fields if item.name in key[1:]]
        problem = self.origin.problem(key, f"{', '.join([info.block.title, *labels])}: {message}")
        (self.origin.warnings if is_warning else self.problems).append(problem)

    def _fault(self, fault: Fault) -> None:
        # A test with `is None` cannot be stopped, so a rule may still blame a value that has been reported.
        if isinstance(fault.record, Record) and vars(fault.record).get(fault.field) is _FAULTY:
            return
        key = (fault.record,) if isinstance(fault.record, str) else self.keys[id(fault.record)]
        parts = [part for part in (fault.field, fault.year) if part not in ("", None)]
        message = fault.message
        if fault.clash:
            message = f"gives the same figure as {self._cell(*fault.clash)}. {message}"
        self._report((*key, *parts), message, fault.is_warning)
        if fault.is_warning:
            self.origin.from_rules.add(self.origin.warnings[-1])

    def _cell(self, record: Record, field: str) -> str:
        """An input's label and cell. For a row of years, that is its first cell with an amount."""
        key, value = self.keys[id(record)], vars(record)[field]
        label = next(item.spec.label for item in self.blocks[str(key[0])].fields if item.name == field)
        years = [year for year in value if value[year]][:1] if isinstance(value, dict) else []
        place = self.origin.problem((*key, field, *years), "")
        return f'"{label}" in {"!".join(filter(None, (place.sheet, place.cell)))}'

    def _unknown_keys(self, key: Key, raw: Mapping[str, Any], known: Iterable[str]) -> None:
        for name in raw:
            if name not in known:
                is_split_number = raw[name] is None and parse.as_text(name)[:1].isdigit()
                fix = "Type numbers without commas." if is_split_number else parse.suggestion(name, known)
                message = f"{parse.quoted(name)} is not an input. {fix}"
                self.problems.append(self.origin.problem((*key, parse.as_text(name)), message))

    def _block(self, info: BlockInfo) -> Record | list[Record]:
        raw = self.raw.get(info.name)
        if not info.is_table:
            return self._record((info.name,), info, {} if raw is None else raw)
        if info.name not in self.raw and not self.form.model_fields[info.name].is_required():
            raw = [typed(record) for record in self.form.model_fields[info.name].get_default(call_default_factory=True)]
        if fault := _table_fault(info, raw):
            self._report((info.name,), fault)
        if fault or isinstance(raw, Unreadable):
            # One faulty row stops the rules and references that would only report the same thing in other words.
            return [self._record((info.name, 0), info, Unreadable())]
        return [self._record((info.name, row), info, content) for row, content in enumerate(raw or [])]

    def _record(self, key: Key, info: BlockInfo, raw: object) -> Record:
        if not isinstance(raw, Mapping):
            if not isinstance(raw, Unreadable):
                self._report(key, "must be a list of names with values.")
            raw = dict.fromkeys((item.name for item in info.fields), Unreadable())
        self._unknown_keys(key, raw, info.record.model_fields)
        values = {}
        for item in info.fields:
            content = raw.get(item.name)
            seen = (item, type(content), content) if info.is_table and isinstance(content, _PLAIN) else None
            if seen in self.accepted:
                values[item.name] = self.accepted[seen]
                continue
            value = values[item.name] = self._value((*key, item.name), item, raw, info.is_table)
            if seen and isinstance(value, _PLAIN):
                self.accepted[seen] = value
        blank = {item.name: item.default for item in info.fields if item.spec.blank_since and values[item.name] is None}
        record = info.record.model_construct(set(values) - set(blank), **values | blank)
        self.keys[id(record)] = key
        return record

    def _value(self, key: Key, item: Field, raw: Mapping[str, Any], in_table: bool) -> Any:
        content = raw.get(item.name)
        if isinstance(content, str) and item.prefilled is None and not isinstance(item.spec, Number | Series):
            content = None if parse.key(content) in ("", "-") else content
        if content is None or content == {}:
            # A setting that has been cleared is missing, where a table's empty cell has the meaning in its help text.
            was_cleared = item.name in raw and not in_table and item.prefilled not in (None, {})
            if item.required or was_cleared:
                self._report(key, f"is blank. Fill it in. {item.spec.help}")
                return _FAULTY
            if not isinstance(item.spec, Series):
                return copy.copy(item.prefilled)
            if not (content := item.default):
                return {}
        if isinstance(item.spec, Series) and not isinstance(content, Unreadable):
            return self._series(key, item, item.spec, content)
        return self._parsed(key, content, lambda cell: item.spec.parse(cell, self.calendar))

    def _parsed(self, key: Key, content: object, parser: Any) -> Any:
        try:
            if not isinstance(content, Unreadable):
                return parser(content)
            if content.message:
                self._report(key, content.message)
        except BadValue as error:
            self._report(key, str(error))
        return _FAULTY

    def _series(self, key: Key, item: Field, spec: Series, content: object) -> Any:
        cells = self._parsed(key, content, lambda raw: dict(spec.cells(raw)))
        if cells is _FAULTY:
            return _FAULTY
        self.cells_read += len(cells)
        if self.cells_read > limits.CELLS:
            raise InputError(
                f"The inputs pass the limit of {limits.CELLS:,} yearly values. Combine rows that are alike."
            )
        if isinstance(spec, Amounts) and spec.is_cost and (costs := _negated(cells)):
            self._report(
                (*key, min(cells)), "the row is negative, and was read as costs. Type costs as positive.", True
            )
            cells = costs
        values = {year: self._parsed((*key, year), cell, spec.number) for year, cell in sorted(cells.items())}
        if any(value is _FAULTY for value in values.values()):
            return _FAULTY
        return self._on_timeline(key, item, values) if self.calendar.years else values

    def _on_timeline(self, key: Key, item: Field, values: ByYear) -> ByYear:
        years = self.calendar.years
        assert years
        is_rate, default = isinstance(item.spec, Rates), item.default or {}
        kept = {year: value for year, value in values.items() if year in years}
        early = [year for year in values if year < years[0] and (is_rate or values[year])]
        offered = item.spec.offered if isinstance(item.spec, Series) else {}
        beyond = (year for year in values if year > years[-1])
        late = [year for year in beyond if values[year] not in (0, default.get(year), offered.get(year))]
        if early and is_rate:
            kept = {years[0]: values[early[-1]]} | kept
        elif early:
            year = "a year" if early[0] == FROM_THE_START else early[0]
            self._report((*key, early[0]), f"{year} is before the timeline starts. Move the value or the start date.")
        if FROM_THE_START in default and years[0] not in kept:
            self._report((*key, years[0]), f"is blank in {years[0]}, the first year. Type a value for that year.")
        if late:
            message = (
                f"the values for {spans(late)} lie beyond the timeline's last year, {years[-1]}, and are left out."
            )
            self._report((*key, late[0]), message, is_warning=True)
        return kept

    def _resolve(self, form: Form, info: BlockInfo, name: str, spec: Reference) -> None:
        """Replace each reference with the name as its own table spells it."""
        targets = getattr(form, spec.to)
        named = {spec.key(target.name): target for target in targets if target.name is not _FAULTY}
        are_all_named = all(target.name is not _FAULTY for target in targets)
        table = f'"{self.blocks[spec.to].block.title}" on {self.blocks[spec.to].block.sheet}'
        for key, record in info.records(form):
            value = getattr(record, name)
            if value is None or value is _FAULTY:
                continue
            record.__dict__[name] = _FAULTY
            if (target := named.get(spec.key(value))) is None:
                if are_all_named:
                    self._report((*key, name), f'"{value}" is not in {table}. {self._hint(value, targets)}')
            elif spec.where and (kind := getattr(target, spec.where[0])) is not _FAULTY and kind not in spec.where[1]:
                label = next(item.spec.label for item in self.blocks[spec.to].fields if item.name == spec.where[0])
                fix = f"Choose one that is {' or '.join(spec.where[1])}, or change its {label} in {table}."
                self._report((*key, name), f'"{value}" is listed as {kind}. {fix}')
            else:
                record.__dict__[name] = target.name

    def _hint(self, name: str, targets: list[Any]) -> str:
        self.names_compared += len(targets)
        names = [target.name for target in targets] if self.names_compared <= _MOST_NAMES_COMPARED else []
        return parse.suggestion(name, names) or "Add it there first."

    def _check_labels(self, form: Form, info: BlockInfo) -> None:
        rows = [vars(record) for _, record in info.records(form)] if info.is_table else []
        with contextlib.suppress(_AlreadyReported):
            for row, name, message in misread_names(info, rows, self.blocks.values()):
                self._fault(Fault(getattr(form, info.name)[row], name, message, is_warning=True))

    def _check_ways(self, form: Form, info: BlockInfo) -> None:
        """A figure is typed in one way. A row of zeros is what formulas filled down leave, so it is no second way."""
        ways = [item for item in info.fields if item.spec.instead_of]
        for _, record in info.records(form) if ways else ():
            given = vars(record)
            used = [item for item in ways if given[item.name] is not None]
            series = given[ways[0].spec.instead_of]
            if used and isinstance(series, dict) and any(series.values()):
                self._fault(typed_twice(record, used[0].name, record, ways[0].spec.instead_of))
            for item in used[1:]:
                self._fault(typed_twice(record, item.name, record, used[0].name))

    def _check_unique(self, form: Form, info: BlockInfo) -> None:
        """No two rows share a key, unless they refer in turn to rows of another table that share a name."""
        items = [item for item in info.fields if item.name in info.block.unique]
        if not info.is_table or not items:
            return
        rows: defaultdict[tuple[str, ...], list[Key]] = defaultdict(list)
        for key, record in info.records(form):
            values = [getattr(record, item.name) for item in items]
            if not any(value is _FAULTY for value in values):
                rows[tuple(map(parse.key, values))].append((*key, items[0].name))
        namesakes: defaultdict[str, int] = defaultdict(int)
        if isinstance(items[0].spec, Reference) and not self.blocks[items[0].spec.to].block.unique:
            for target in getattr(form, items[0].spec.to):
                namesakes["" if target.name is _FAULTY else parse.key(target.name)] += 1
        for values_key, keys in rows.items():
            expected = namesakes[values_key[0]]
            if expected > 1 and len(keys) != expected:
                message = f"{expected} rows of its table have this name. Give {expected} rows here, in the same order."
                self._report(keys[-1], message)
            elif expected <= 1:
                first = self.origin.problem(keys[0], "").cell
                for key in keys[1:]:
                    self._report(key, f"repeats {first}. Rename one of them, or combine the rows.")


def _table_fault(info: BlockInfo, raw: object) -> str:
    if raw is None or raw == []:
        return "the table is empty. Fill in at least one row." if info.block.required else ""
    if not isinstance(raw, list):
        return "" if isinstance(raw, Unreadable) else "must be a list of rows."
    if len(raw) > info.block.most_rows:
        return f"has {len(raw):,} rows, and the limit is {info.block.most_rows:,}. Combine rows that are alike."
    return ""


def _negated(cells: Mapping[int, object]) -> dict[int, object] | None:
    """The row with its signs turned, if it is wholly negative."""
    try:
        numbers = {year: parse.parse_number(cell) for year, cell in cells.items()}
    except BadValue:
        return None
    if numbers and max(numbers.values()) <= 0 and min(numbers.values()) < 0:
        return {year: abs(number) for year, number in numbers.items()}
    return None


def spans(years: Iterable[int]) -> str:
    """Years in brief: "2028–2031, 2035"."""
    runs: list[list[int]] = []
    for year in sorted(years):
        if runs and year == runs[-1][1] + 1:
            runs[-1][1] = year
        else:
            runs.append([year, year])
    return ", ".join(str(first) if first == last else f"{first}–{last}" for first, last in runs)
