"""Finding the cells of a results workbook that are no longer as they were written."""

import datetime as dt
import io
import math
import os
import re
import warnings
import zipfile
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from itertools import dropwhile, groupby
from pathlib import Path
from typing import Any

import openpyxl
from openpyxl.utils import column_index_from_string

from heatmodel.engine.formula import column_name
from heatmodel.errors import InputError, Problem
from heatmodel.files import read_bytes
from heatmodel.forms.parse import EXCEL_EPOCH
from heatmodel.workbook.checking.formula_text import (
    BROKEN,
    SHEET_NAME,
    Pattern,
    Position,
    means_the_same,
    position,
    unquoted,
)
from heatmodel.workbook.layout import LABEL, RECORD_SHEET, STATUS_ROW
from heatmodel.workbook.reading.identify import is_results_workbook
from heatmodel.workbook.reading.survey.findings import DAMAGED
from heatmodel.workbook.writing import record
from heatmodel.workbook.writing.record import Entry, Kind

_RULER_TERM = re.compile(rf"(?:ROW|COLUMN)\((?:({SHEET_NAME})!\$?(\w+):\$?\w+|[^+]*#REF![^+]*)\)")
_LONGEST_QUOTE = 120
_RUN_AGAIN = "Run heatmodel on this workbook to get a fresh one."


class Formula(str):
    """A cell's formula, as opposed to text that looks like one."""

    __slots__ = ()


class NotXlsx(InputError):
    """The workbook can be read, but its formulas cannot."""


def altered_cells(path: str | os.PathLike[str]) -> list[Problem]:
    """A problem for each altered cell of a results workbook, and one with no cell for each part that is missing."""
    path = Path(path)
    if not is_results_workbook(path):
        raise InputError(f"{path.name} is not a results workbook, so it has no formulas to check.")
    content = io.BytesIO(read_bytes(path))
    if not zipfile.is_zipfile(content) or "xl/workbook.xml" not in zipfile.ZipFile(content).namelist():
        raise NotXlsx(
            f"The formulas of {path.name} cannot be checked in this format. Save it as .xlsx, and check that."
        )
    try:
        with warnings.catch_warnings(action="ignore"):
            return list(_compare(openpyxl.load_workbook(content, read_only=True, keep_links=False)))
    except Exception as error:
        # A damaged sheet can fail in any layer from zip to cell.
        raise InputError(f"{path.name} {DAMAGED}") from error


def _compare(book: Any) -> Iterator[Problem]:
    if RECORD_SHEET not in book.sheetnames:
        yield Problem(f"this sheet is missing, so no formula can be checked. {_RUN_AGAIN}", RECORD_SHEET)
        return
    entries = _read_record(book[RECORD_SHEET])
    if not entries or entries[-1].content != record.seal(entries[:-1]):
        yield Problem(f"this sheet has been edited, so no formula can be checked. {_RUN_AGAIN}", RECORD_SHEET)
        return
    moves = _Moves(entries)
    written = (entry for entry in entries if entry.kind in (Kind.FORMULA, Kind.VALUES, Kind.INPUTS))
    for name, group in groupby(written, lambda entry: entry.sheet):
        if (current := moves.names.get(name, name)) in book.sheetnames:
            yield from _SheetComparison(book[current], list(group), moves).problems()
        else:
            yield Problem(f"this sheet is missing. {_RUN_AGAIN}", name)


def _read_record(sheet: Any) -> list[Entry]:
    """The entries, from the row of headings to the seal."""
    sheet.reset_dimensions()
    rows = sheet.iter_rows(max_col=len(Entry._fields), values_only=True)
    entries = []
    for row in dropwhile(lambda row: row[2] not in list(Kind), rows):
        if any(row):
            entries.append(Entry(*(str(getattr(cell, "text", cell)) for cell in row)))
        if row[2] == Kind.SEAL:
            break
    return entries


class _Moves:
    """Where each cell is now. A spreadsheet keeps formulas right when rows are inserted or a sheet is renamed."""

    def __init__(self, entries: Sequence[Entry]) -> None:
        self.names: dict[str, str] = {}
        self._indices: dict[tuple[str, str, int], int | None] = {}
        for entry in entries:
            if entry.kind in (Kind.ROWS, Kind.COLUMNS):
                self._read_ruler(entry)

    def __call__(self, sheet: str, cell: Position) -> tuple[str, Position] | None:
        row = self._indices.get((sheet, Kind.ROWS, cell[0]), cell[0])
        column = self._indices.get((sheet, Kind.COLUMNS, cell[1]), cell[1])
        return None if row is None or column is None else (self.names.get(sheet, sheet), (row, column))

    def _read_ruler(self, ruler: Entry) -> None:
        first, last = map(_index, ruler.cells.split(":"))
        terms = _RULER_TERM.findall(ruler.content)
        if len(terms) != last - first + 1 or not all(re.fullmatch(r"[0-9]*|[A-Z]{1,3}", name) for _, name in terms):
            return
        for index, (sheet, name) in enumerate(terms, first):
            self._indices[ruler.sheet, ruler.kind, index] = _index(name) if name else None
            if sheet:
                self.names[ruler.sheet] = unquoted(sheet)


def _index(name: str) -> int:
    return (int(name) if name.isdigit() else column_index_from_string(name)) - 1


@dataclass
class _SheetComparison:
    sheet: Any
    entries: Sequence[Entry]
    move: _Moves
    _cells: dict[Position, Any] = field(default_factory=dict)
    _faults: list[tuple[Position, str]] = field(default_factory=list)

    def problems(self) -> Iterator[Problem]:
        is_input = self.entries[0].kind == Kind.INPUTS
        entries = self.entries[is_input:]
        banner = self.move(self.entries[0].sheet, (STATUS_ROW, LABEL))
        self._read(last_row=(banner[1][0] if banner else STATUS_ROW) + 1 if is_input else None)
        labels = {row: cell for (row, column), cell in self._cells.items() if column == LABEL and type(cell) is str}
        for entry in entries:
            yield from self._compare(entry)
        if not is_input:
            self._find_additions()
        for (row, column), fault in sorted(self._faults):
            message = f"{labels[row]}: {fault}" if row in labels else fault
            yield Problem(message, self.sheet.title, f"{column_name(column)}{row + 1}")

    def _read(self, last_row: int | None) -> None:
        self.sheet.reset_dimensions()
        for row in self.sheet.iter_rows(max_row=last_row):
            for cell in row:
                if cell.value is not None:
                    self._cells[cell.row - 1, cell.column - 1] = _content(cell)

    def _compare(self, entry: Entry) -> Iterator[Problem]:
        """Take the entry's cells out of those read, and note each that differs."""
        first, _, last = entry.cells.partition(":")
        (row, start), stop = position(first), position(last or first)[1] + 1
        pattern = Pattern(entry.content, entry.sheet) if entry.kind == Kind.FORMULA else None
        numbers = [] if pattern else [float(number) for number in entry.content.split()]
        places = [self.move(entry.sheet, (row, column)) for column in range(start, stop)]
        if None in places:
            extent = "deleted" if not any(places) else "partly deleted"
            yield Problem(f"the cells written at {entry.cells} have been {extent}.", self.sheet.title)
        for offset, place in enumerate(places):
            if place is not None:
                found = self._cells.pop(place[1], None)
                if pattern:
                    fault = _formula_fault(pattern.at(offset, self.move), found, self.sheet.title)
                else:
                    fault = _number_fault(numbers[offset], found)
                self._faults += [(place[1], fault)] if fault else []

    def _find_additions(self) -> None:
        """Text is taken for a note, except in the empty column that the first year reads as "last year"."""
        rows = [entry for entry in self.entries if entry.kind == Kind.FORMULA and ":" in entry.cells]
        firsts = [position(entry.cells.split(":")[0]) for entry in rows]
        # The record says where the years start, which is not the same column in every release.
        gap = self.move(rows[0].sheet, (0, firsts[0][1] - 1)) if rows else None
        filled = {place[1][0] for first in firsts if (place := self.move(rows[0].sheet, first))}
        for (row, column), cell in self._cells.items():
            if type(cell) is not str or (gap and column == gap[1][1] and row in filled):
                self._faults.append(
                    ((row, column), f"{_quoted(cell)} has been added, where heatmodel wrote no figure.")
                )


def _content(cell: Any) -> Any:
    value = cell.value
    if cell.data_type == "f":
        text = value if isinstance(value, str) else getattr(value, "text", None) or "=TABLE()"
        # LibreOffice saves a typed TRUE or FALSE as a formula.
        return {"=TRUE()": True, "=FALSE()": False}.get(text, Formula(text))
    return (value.date() - EXCEL_EPOCH).days if isinstance(value, dt.datetime) else value


def _formula_fault(written: str, found: Any, sheet: str) -> str:
    if found is None:
        return f"the formula has been cleared. It was {_quoted(Formula(written))}"
    if not isinstance(found, Formula):
        return f"the formula has been overwritten with {_quoted(found)}. It was {_quoted(Formula(written))}"
    if BROKEN in written:
        return f"a cell that the formula read has been deleted. It is now {_quoted(found)}"
    if means_the_same(written, found, sheet):
        return ""
    return f"the formula has been changed to {_quoted(found)} from {_quoted(Formula(written))}"


def _number_fault(written: float, found: Any) -> str:
    if isinstance(found, int | float) and math.isclose(written, found, rel_tol=1e-10, abs_tol=1e-15):
        return ""
    change = "cleared" if found is None else f"changed to {_quoted(found)}"
    return f"the stored value {written:.12g} has been {change}."


def _quoted(content: Any) -> str:
    if isinstance(content, float):
        return f"{content:.12g}"
    text = str(content) if len(str(content)) <= _LONGEST_QUOTE else f"{str(content)[:_LONGEST_QUOTE]}…"
    return f'"{text}"' if type(content) is str else text
