"""SYS_Log: an entry for each run that changed something. It has no dates, so the same input gives the same cells."""

import hashlib
import json
import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

from heatmodel.engine import Line, Values
from heatmodel.forms.form import Form, as_data, blocks_of
from heatmodel.framework.book import Book
from heatmodel.framework.workbook_options import Options
from heatmodel.version import __version__

SHEET = "SYS_Log"
NAME, VERSION, PROGRAM, HASH, NOTE = "Model name", "Version", "Program version", "Inputs hash", "Note"
FAILURES, WARNINGS = "Failed checks", "Warnings"
LIVE_AREA = "Live area: the workbook as it stands"
TEXTS = (NAME, VERSION, PROGRAM, HASH, NOTE)

_FIRST_VERSION = "001.001"


@dataclass(frozen=True)
class Entry:
    texts: Mapping[str, str]
    figures: Mapping[str, float | str | None]
    """By heading. None stands for "n/a"."""


def headline_columns(book: Book) -> dict[str, Line]:
    return {f"{caption} ({line.unit.label})": line for caption, line in book.headlines.items()}


def entries(book: Book, values: Values, failures: int, warnings: int, options: Options) -> list[Entry]:
    """The entries of the workbook that the inputs came from, then this run's if it differs from the last of them."""
    earlier = _read(book.form.origin.log)
    results = {heading: values.finite(line) for heading, line in headline_columns(book).items()}
    texts = {NAME: book.name, PROGRAM: __version__, HASH: inputs_hash(book.form)}
    texts |= {heading: text for heading, text in ((VERSION, options.version), (NOTE, options.note)) if text}
    if earlier and _repeats(earlier[-1], texts, results):
        return earlier
    version = _next_version(earlier[-1].texts.get(VERSION, "")) if earlier else _FIRST_VERSION
    return [*earlier, Entry({VERSION: version} | texts, results | {FAILURES: failures, WARNINGS: warnings})]


def inputs_hash(form: Form) -> str:
    """The same for the same inputs, whatever file they came from.

    A value that is its default is left out, so that a release which adds an input does not change the hash.
    """
    data, given = as_data(form), []
    for info in blocks_of(type(form)).values():
        for row, record in enumerate(data[info.name] if info.is_table else [data[info.name]]):
            cells = [(item.name, record[item.name]) for item in info.fields if record[item.name] != item.prefilled]
            given += [(info.name, row, name, _canonical(value)) for name, value in cells]
    digits = hashlib.sha256(json.dumps(sorted(given, key=lambda cell: cell[:3])).encode()).hexdigest()
    # With hyphens, no spreadsheet takes it for a number.
    return "-".join(digits[start : start + 4] for start in range(0, 16, 4))


def _canonical(value: Any) -> Any:
    if isinstance(value, dict):
        return [(year, _canonical(value[year])) for year in sorted(value)]
    if isinstance(value, list):
        return list(map(_canonical, value))
    # Spreadsheets keep 15 digits, so saving a file can change the last few.
    return f"{value + 0.0:.12g}" if isinstance(value, int | float) else str(value)


def _repeats(last: Entry, texts: Mapping[str, str], results: Mapping[str, float | None]) -> bool:
    def same(logged: object, now: float | None) -> bool:
        if isinstance(logged, int | float) and now is not None:
            return math.isclose(logged, now, rel_tol=1e-9, abs_tol=1e-9)
        return logged is None and now is None

    return all(last.texts.get(heading) == text for heading, text in texts.items()) and all(
        same(last.figures.get(heading, ""), value) for heading, value in results.items()
    )


def _next_version(last: str) -> str:
    """Add one to the minor number of a version such as 002.014, or give another kind of name a minor number."""
    if match := re.fullmatch(r"(.*\.)([0-9]{1,9})", last):
        return f"{match[1]}{int(match[2]) + 1:0{len(match[2])}}"
    return f"{last}.1" if last else _FIRST_VERSION


def _read(rows: Sequence[Sequence[Any]]) -> list[Entry]:
    top = next((number for number, row in enumerate(rows) if HASH in row), len(rows))
    found = []
    for row in rows[top + 1 :]:
        cells = {
            heading: cell
            for heading, cell in zip(rows[top], row, strict=False)
            if isinstance(heading, str) and isinstance(cell, str | int | float)
        }
        if cells and LIVE_AREA not in row:
            texts = {heading: _text(cells.pop(heading)) for heading in TEXTS if heading in cells}
            found.append(Entry(texts, {heading: None if cell == "n/a" else cell for heading, cell in cells.items()}))
    return found


def _text(cell: str | float) -> str:
    return cell if isinstance(cell, str) else f"{cell:g}"
