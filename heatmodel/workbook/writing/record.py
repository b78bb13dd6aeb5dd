"""SYS_Formulas: a record, as text, of every formula and stored value that a results workbook was written with.

Because the record travels in the file, checking it needs neither the same release nor the files that the run read.
Later releases must go on reading this layout.
"""

import datetime as dt
import hashlib
from collections.abc import Iterable, Iterator, Sequence
from enum import StrEnum
from typing import NamedTuple

from heatmodel.engine.formula import FIRST_COLUMN, column_name, in_column, sheet_prefix
from heatmodel.forms.parse import EXCEL_EPOCH
from heatmodel.metrics import Array
from heatmodel.workbook.layout import RECORD_SHEET, STATUS_ROW, YEAR_ROW
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Canvas, Sheet
from heatmodel.workbook.writing.listing import Column, Listing
from heatmodel.workbook.writing.styles import Style

TITLE = "Every formula and stored value as written, for heatmodel check"
_COLUMNS = (Column("Sheet", 30), Column("Cells", 14), Column("Kind", 11), Column("Content", 130))
_MOST_IN_ENTRY = 100


class Kind(StrEnum):
    FORMULA = "Formula"
    """The first cell's formula, which is filled across the rest."""
    VALUES = "Values"
    INPUTS = "Inputs"
    """The sheet is the user's to edit, apart from its banner."""
    ROWS = "Rows"
    COLUMNS = "Columns"
    """These two hold a live formula that names each row or column, and so shows where any insertion has moved it."""
    SEAL = "Seal"
    """A hash of the entries before it."""


class Entry(NamedTuple):
    sheet: str
    cells: str
    kind: str
    content: str


def seal(entries: Iterable[Entry]) -> str:
    digest = hashlib.sha256()
    for entry in entries:
        is_live = entry.kind in (Kind.ROWS, Kind.COLUMNS)
        digest.update("\t".join((*entry[:3], "" if is_live else entry.content, "\n")).encode())
    return f"sha256 {digest.hexdigest()}"


class RecordedSheet(Sheet):
    """A sheet that remembers its formulas and numbers."""

    def __init__(self, canvas: Canvas, name: str, colour: str, is_input: bool) -> None:
        super().__init__(canvas, name, colour)
        self.is_input = is_input
        self._formulas: dict[tuple[int, int], tuple[str, int]] = {}
        self._numbers: dict[tuple[int, int], float] = {}

    def value(self, row: int, column: int, value: object, style: Style) -> None:
        super().value(row, column, value, style)
        if not self.is_input and isinstance(value, int | float | dt.date):
            self._numbers[row, column] = (value - EXCEL_EPOCH).days if isinstance(value, dt.date) else value

    def formula(self, row: int, column: int, formula: str, result: float | str | None, style: Style) -> None:
        super().formula(row, column, formula, result, style)
        if not self.is_input or row == STATUS_ROW:
            self._formulas[row, column] = formula, 1

    def formulas(self, row: int, formula: str, results: Array, style: Style) -> None:
        super().formulas(row, formula, results, style)
        self._formulas[row, FIRST_COLUMN] = in_column(formula, FIRST_COLUMN), len(results)

    def formula_at(self, row: int, column: int) -> str:
        return self._formulas.get((row, column), ("", 0))[0]

    def formula_texts(self) -> Iterator[str]:
        """One for each row or single cell, without the banner's."""
        return (formula for (row, _), (formula, _) in self._formulas.items() if row != STATUS_ROW)

    def entries(self) -> Iterator[Entry]:
        if self.is_input:
            yield Entry(self.name, "All", Kind.INPUTS, "Only the banner is recorded.")
        for (row, column), (formula, count) in sorted(self._formulas.items()):
            yield Entry(self.name, _run(row, column, count), Kind.FORMULA, formula.removeprefix("="))
        for row, column, numbers in self._runs_of_numbers():
            content = " ".join(f"{number:.12g}" for number in numbers)
            yield Entry(self.name, _run(row, column, len(numbers)), Kind.VALUES, content)

    def rulers(self) -> Iterator[tuple[Entry, int]]:
        """Each with its formula's result."""
        for kind, last in ((Kind.ROWS, self.raw.dim_rowmax), (Kind.COLUMNS, self.raw.dim_colmax)):
            # A range of inputs can end just past the last cell written.
            numbers = range(1, last + 3)
            for start in range(0, len(numbers), _MOST_IN_ENTRY):
                part = numbers[start : start + _MOST_IN_ENTRY]
                names = [str(number) if kind is Kind.ROWS else column_name(number - 1) for number in part]
                terms = (f"{kind[:-1].upper()}({sheet_prefix(self.name)}{name}:{name})" for name in names)
                yield Entry(self.name, f"{names[0]}:{names[-1]}", kind, f"=IFERROR({'+'.join(terms)},0)"), sum(part)

    def _runs_of_numbers(self) -> list[tuple[int, int, list[float]]]:
        runs: list[tuple[int, int, list[float]]] = []
        for (row, column), number in sorted(self._numbers.items()):
            last_row, first, numbers = runs[-1] if runs else (-1, 0, [])
            if (row, column) == (last_row, first + len(numbers)) and len(numbers) < _MOST_IN_ENTRY:
                numbers.append(number)
            else:
                runs.append((row, column, [number]))
        return runs


def write_record(sheet: Sheet, recorded: Sequence[RecordedSheet]) -> None:
    """Call this last, when the other sheets are complete."""
    sheet.top("Formulas as written", sheet.canvas.banner.name)
    note = "heatmodel check compares the workbook with this list. Nothing is calculated from it. Leave it as it is."
    sheet.text(YEAR_ROW, 0, note, styles.NOTE)
    first_row = Listing(sheet, YEAR_ROW + 1, _COLUMNS).next_row
    rulers = dict(ruler for source in recorded for ruler in source.rulers())
    entries = [*(entry for source in recorded for entry in source.entries()), *rulers]
    entries.append(Entry(RECORD_SHEET, "All", Kind.SEAL, seal(entries)))
    write, indented = sheet.raw.write_string, sheet.canvas.format({"indent": 1})
    formats = (sheet.canvas.format(styles.LEFT), indented, indented, indented)
    for row, entry in enumerate(entries, first_row):
        for column, text in enumerate(entry[:3] if entry in rulers else entry):
            write(row, column, str(text), formats[column])
        if entry in rulers:
            sheet.formula(row, len(entry) - 1, entry.content, rulers[entry], styles.NOTE | styles.LEFT | {"indent": 1})


def _run(row: int, column: int, count: int) -> str:
    first = f"{column_name(column)}{row + 1}"
    return first if count == 1 else f"{first}:{column_name(column + count - 1)}{row + 1}"
