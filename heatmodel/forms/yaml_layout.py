"""Inputs laid out as YAML for a person to review: in the workbook's order, under its titles and with its units."""

import datetime as dt
import json
import textwrap
from collections.abc import Iterable, Iterator, Mapping
from decimal import Decimal
from functools import cache
from itertools import groupby
from typing import Any

import yaml

from heatmodel.forms.form import BlockInfo, Field, Form, as_data, blocks_of, years_of
from heatmodel.forms.specs import Date, Rates, Series, Switch, Year
from heatmodel.forms.yaml_data import plain_scalar

_WIDTH = 120


def yaml_lines(form: Form) -> Iterator[str]:
    """Defaults are written out, so that a reviewer sees every assumption."""
    data, layout = as_data(form), _Layout(years_of(form))
    for sheet, infos in groupby(blocks_of(type(form)).values(), lambda info: info.block.sheet):
        yield from ("", f"# === {sheet}: {form.SHEETS[sheet]} ===")
        follows_empty = False
        for info in infos:
            is_empty = not data[info.name]
            if not (is_empty and follows_empty):
                yield ""
            yield from [f"{info.name}: []"] if is_empty else layout.block(info, data[info.name])
            follows_empty = is_empty


class _Layout:
    def __init__(self, years: range) -> None:
        self.years = years

    def block(self, info: BlockInfo, content: Any) -> Iterator[str]:
        yield f"# {info.block.title}"
        if info.is_table:
            yield from self._table(info, content)
            return
        yield f"{info.name}:"
        for item in info.fields:
            first, *rest = self._entry("  ", item, content[item.name])
            yield from (f"{first}  # {_caption(item, content[item.name])}", *rest)

    def _table(self, info: BlockInfo, rows: list[Mapping[str, Any]]) -> Iterator[str]:
        filled = [[item for item in info.fields if row[item.name] not in (None, {})] for row in rows]
        used = {item.name for items in filled for item in items}
        if units := [f"{item.name} in {_unit(item)}" for item in info.fields if item.name in used and _unit(item)]:
            yield from textwrap.wrap(
                f"Units: {', '.join(units)}", _WIDTH, initial_indent="# ", subsequent_indent="#   "
            )
        yield f"{info.name}:"
        entries = [
            [self._entry("    ", item, row[item.name]) for item in items]
            for row, items in zip(rows, filled, strict=True)
        ]
        short = ["  - {" + ", ".join(line.strip() for entry in row for line in entry) + "}" for row in entries]
        is_short = all(len(line) <= _WIDTH for line in short)
        for line, row in zip(short, entries, strict=True):
            lines = [line for entry in row for line in entry]
            yield from [line] if is_short or not row else (f"  - {lines[0].lstrip()}", *lines[1:])

    def _entry(self, indent: str, item: Field, value: Any) -> list[str]:
        start, percent = f"{indent}{item.name}:", item.spec.unit.percent
        if isinstance(item.spec, Rates) and item.spec.carried and self.years and list(value) == [self.years[0]]:
            value = value[self.years[0]]
        if isinstance(value, dict):
            return _wrapped(start, "{}", (f"{years}: {_scalar(cell, percent)}" for years, cell in _spans(value)))
        if isinstance(value, list):
            return _wrapped(start, "[]", (_scalar(step, percent) for step in value))
        return [start if value is None else f"{start} {_scalar(value, percent)}"]


def one_line(item: Field, value: Any) -> str:
    """An input's value as it follows its name."""
    percent = item.spec.unit.percent
    if isinstance(value, dict):
        return "{" + ", ".join(f"{years}: {_scalar(cell, percent)}" for years, cell in _spans(value)) + "}"
    return "null" if value is None else _scalar(value, percent)


def _unit(item: Field) -> str:
    """Nothing where the value shows its own."""
    spec = item.spec
    return (
        ""
        if isinstance(spec, Switch | Date | Year) or spec.unit.label in ("%", "number", item.name)
        else spec.unit.label
    )


def _caption(item: Field, value: object) -> str:
    caption = ", ".join(filter(None, (item.spec.label, _unit(item))))
    is_explained = value is None and item.spec.blank and not isinstance(item.spec, Series)
    return f"{caption}. Blank means {item.spec.blank}." if is_explained else caption


def _spans(series: Mapping[int, float]) -> Iterator[tuple[str, float]]:
    """A run of equal values comes once, under a span of years."""
    for (_, value), run in groupby(enumerate(sorted(series)), lambda item: (item[1] - item[0], series[item[1]])):
        first, *rest = (year for _, year in run)
        yield f"{first}-{rest[-1]}" if rest else str(first), value


def _wrapped(start: str, brackets: str, parts: Iterable[str]) -> list[str]:
    indent = " " * (len(start) - len(start.lstrip()) + 2)
    lines = [f"{start} {brackets[0]}"]
    for number, part in enumerate(parts):
        if number and len(lines[-1]) + len(part) + 3 > _WIDTH:
            lines[-1] += ","
            lines.append(indent + part)
        else:
            lines[-1] += f", {part}" if number else part
    lines[-1] += brackets[1]
    return lines


def _scalar(value: Any, percent: bool) -> str:
    if isinstance(value, bool):
        return str(value).lower()
    if isinstance(value, dt.date):
        return value.isoformat()
    if isinstance(value, str):
        return _text(str(value))
    if percent:
        # Moving the decimal point loses nothing, where multiplying by 100 would.
        return f"{Decimal(repr(value)).scaleb(2).normalize():f}%"
    return str(int(value)) if value == int(value) else repr(value)


@cache
def _text(text: str) -> str:
    """In quotes if this reader or a stricter one could take it for anything else."""
    is_plain = yaml.safe_dump([text], default_flow_style=True, allow_unicode=True, width=2**30) == f"[{text}]\n"
    return text if is_plain and plain_scalar(text) == text else json.dumps(text, ensure_ascii=False)
