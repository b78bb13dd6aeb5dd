"""A table in a CSV file, however the program that saved it spells one."""

import csv
import io
import re
from collections import Counter
from collections.abc import Callable, Iterator
from dataclasses import dataclass
from itertools import compress, islice
from pathlib import Path
from typing import TypeAlias

from heatmodel import limits
from heatmodel.errors import InputError, Problem
from heatmodel.files import read_text
from heatmodel.forms import parse

Row: TypeAlias = tuple[int, list[str]]
"""A line's number in the file, and its cells."""

# A comma comes last, because beside any of the others it is a decimal mark.
_SEPARATORS = "\t;|,"
_SAMPLE = 200
# A Markdown fence is passed over with the comments. A spreadsheet's error, such as #N/A, is data that must be refused.
_COMMENT = re.compile(r"sep=|```|#(?![A-Z/0]+[!?]?$)")
_QUOTED = re.compile(r'"[^"\n]{0,500}"')
_FIGURES = re.compile(r"[-+−(]?[\d.,][-+\d.,:/ eE%)]*")
_DECIMAL_COMMA = re.compile(r"[-+−]?([\d. ]*\d,(\d\d?|\d{4,})|(0|\d{4,}|[\d.]+\.\d{3}),\d+)([eE][-+]?\d+)?")
_DECIMAL_POINT = re.compile(r"[-+−]?([\d, ]*\.(\d\d?|\d{4,})|(0|\d{4,}|[\d,]+,\d{3})\.\d+)([eE][-+]?\d+)?")


@dataclass(frozen=True)
class CsvTable:
    name: str
    header: list[str]
    """Empty where the file starts with its figures."""
    rows: list[Row]
    """Every row below the header that is not blank. None is shorter than the header."""
    decimal_comma: bool

    def column(self, *names: str) -> int | None:
        """The column under the first of these headings that the file has, whatever its case and spacing."""
        keys = [parse.key(heading) for heading in self.header]
        return next((keys.index(parse.key(name)) for name in names if parse.key(name) in keys), None)

    def number(self, cell: str) -> float:
        """Raises `BadValue`. The file as a whole decides what 1,350 means."""
        if self.decimal_comma and re.fullmatch(r"[-+−]?[1-9]\d{0,2}[.,]\d{3}", cell):
            cell = cell.replace(".", "").replace(",", ".")
        return parse.parse_number(cell)

    def problem(self, line: int, message: str) -> Problem:
        return Problem(message, cell=f"{self.name}, line {line}")


def read_csv(path: Path) -> CsvTable:
    """Works out the encoding, the separator and the decimal mark, and passes over titles above the header."""
    return tables_in(path.name, read_text(path))[0]


def tables_in(name: str, text: str, is_header: Callable[[list[str]], bool] = lambda cells: False) -> list[CsvTable]:
    """A table for each row of words that `is_header` accepts. With none, the one table is found by its shape."""
    _refuse_too_long(name, text)
    try:
        separator = _separator(text)
        _refuse_too_many(name, _QUOTED.sub("", text).count(separator))
        rows = list(_rows(text, separator))
    except csv.Error as error:
        raise _unreadable(name, error) from None
    parts = _under_headers(rows, is_header)
    if not parts:
        first = _first_row_of_figures(rows)
        if first is None:
            raise InputError(f"{name} has no rows of figures. Check that it is the right file.")
        parts = {tuple(rows[first - 1][1] if first else ()): rows[first:]}
    _refuse_too_many(name, sum(len(header) * len(body) for header, body in parts.items()))
    return [
        CsvTable(
            name,
            list(header),
            [(line, cells + [""] * (len(header) - len(cells))) for line, cells in body],
            _has_decimal_commas(body, separator),
        )
        for header, body in parts.items()
    ]


def whole_table(name: str, text: str) -> CsvTable:
    """Every line that is not blank, with all of its cells, for a reader that finds the headings for itself."""
    _refuse_too_long(name, text)
    try:
        separator = _separator(text)
        _refuse_too_many(name, _QUOTED.sub("", text).count(separator))
        reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
        rows = [(reader.line_num, [cell.strip() for cell in row]) for row in reader if any(row)]
    except csv.Error as error:
        raise _unreadable(name, error) from None
    return CsvTable(name, [], rows, _has_decimal_commas(rows, separator))


def _unreadable(name: str, error: csv.Error) -> InputError:
    return InputError(f"{name} is not a CSV file that can be read ({error}). Save it again as CSV.")


def _refuse_too_long(name: str, text: str) -> None:
    if any(islice(re.finditer(".+", text), limits.CSV_LINES, None)):
        raise InputError(f"{name} has more than the limit of {limits.CSV_LINES:,} lines. Shorten it.")


def _refuse_too_many(name: str, cells: int) -> None:
    if cells > limits.CELLS:
        raise InputError(f"{name} has more than the limit of {limits.CELLS:,} cells. Shorten it.")


def _has_figures(cells: list[str]) -> bool:
    return any(map(_FIGURES.fullmatch, cells))


def _under_headers(rows: list[Row], is_header: Callable[[list[str]], bool]) -> dict[tuple[str, ...], list[Row]]:
    """A header that comes again, as it does where files have been joined, continues its table."""
    parts: dict[tuple[str, ...], list[Row]] = {}
    body: list[Row] = []
    for line, cells in rows:
        if not _has_figures(cells) and is_header(cells):
            body = parts.setdefault(tuple(cells), [])
        else:
            body.append((line, cells))
    parts = {header: body for header, body in parts.items() if any(_has_figures(cells) for _, cells in body)}
    # A title or a footnote can pass for a header, but is not what most of the file lies under.
    fitting = sum(len(cells) <= len(header) for header, body in parts.items() for _, cells in body)
    return parts if fitting * 2 > sum(_has_figures(cells) for _, cells in rows) else {}


def _rows(text: str, separator: str) -> Iterator[Row]:
    reader = csv.reader(io.StringIO(text), delimiter=separator, skipinitialspace=True)
    for row in reader:
        cells = [cell.strip() for cell in row]
        while cells and not cells[-1]:
            cells.pop()
        if cells and not _COMMENT.match(cells[0]):
            yield reader.line_num, cells


def _separator(text: str) -> str:
    """The first that splits most lines. A lone column with decimal commas has none, and gets one that it lacks."""
    lines = list(islice(filter(str.strip, io.StringIO(text)), _SAMPLE))
    for separator in _SEPARATORS[:-1]:
        if sum(separator in _QUOTED.sub("", line) for line in lines) * 2 > len(lines):
            return separator
    headings = [line for line in lines if re.search("[a-df-z]", line, re.IGNORECASE)]
    is_one_column = len(headings) * 2 < len(lines) and all(line.count(",") <= 1 for line in lines)
    return ";" if is_one_column and headings and "," not in headings[-1] else ","


def _first_row_of_figures(rows: list[Row]) -> int | None:
    """The one below the header, which is the first row of words as wide as the table. Titles are narrower."""
    sample = [cells for _, cells in rows[:_SAMPLE]]
    has_figures = list(map(_has_figures, sample))
    if not any(has_figures):
        return None
    usual = Counter(len(cells) for cells in compress(sample, has_figures)).most_common(1)[0][0]
    for row, cells in enumerate(sample):
        is_below_header = row > 0 and not has_figures[row - 1] and len(sample[row - 1]) >= usual
        if has_figures[row] and (is_below_header or len(cells) >= usual):
            return row
    return None


def _has_decimal_commas(rows: list[Row], separator: str) -> bool:
    """Any number that can be read only one way decides. Failing that, semicolons go with decimal commas."""
    for _, cells in rows:
        for cell in cells:
            if _DECIMAL_COMMA.fullmatch(cell):
                return True
            if _DECIMAL_POINT.fullmatch(cell):
                return False
    return separator == ";" and any("," in cell for _, cells in rows for cell in cells)
