"""A CSV file or the sheets of a workbook, as rows of cells that know where they are."""

import re
from collections.abc import Callable
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from heatmodel.engine.formula import column_name
from heatmodel.errors import InputError, Problem
from heatmodel.files import read_bytes, read_text
from heatmodel.forms import parse
from heatmodel.forms.csv_file import CsvTable, whole_table
from heatmodel.workbook.reading.grid import Grid, read_spreadsheet, sheet_key

_WORKBOOK_STARTS = (b"PK\x03\x04", b"\xd0\xcf\x11\xe0")


@dataclass(frozen=True)
class Row:
    number: int
    """As a spreadsheet or an editor shows it."""
    cells: list[Any]
    """None where empty."""

    def at(self, column: int) -> Any:
        return self.cells[column] if column < len(self.cells) else None

    @property
    def filled(self) -> list[Any]:
        return [cell for cell in self.cells if cell is not None]


@dataclass(frozen=True)
class Sheet:
    file: str
    rows: list[Row]
    """Those that are not empty."""
    grid: Grid | None = None
    csv: CsvTable | None = None

    @property
    def title(self) -> str:
        return f'{self.file}, sheet "{self.grid.name}"' if self.grid else self.file

    @property
    def row_word(self) -> str:
        return "row" if self.grid else "line"

    def problem(self, row: int, column: int, message: str) -> Problem:
        if self.grid:
            return Problem(message, *self.grid.cell(row - 1, column))
        return Problem(message, cell=f"{self.file}, line {row}, column {column_name(column)}")

    def number(self, cell: Any, unit: str = "") -> float:
        """Text may end in the column's own unit. Raises `BadValue`."""
        if unit and isinstance(cell, str):
            cell = re.sub(rf"(?i)(?<=[\d\s]){re.escape(unit)}$", "", parse.tidy(cell)).strip()
        return self.csv.number(cell) if self.csv else parse.parse_number(cell)


class Source:
    """The content decides whether it is a workbook, since files are often renamed."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self.is_workbook = read_bytes(path).startswith(_WORKBOOK_STARTS)

    def sheet_names(self) -> list[str]:
        return read_spreadsheet(self.path, lambda _: False).names if self.is_workbook else []

    def sheet(self, name: str) -> Sheet:
        if not self.is_workbook:
            raise InputError(f"{self.path.name} is not a workbook, so it has no sheets. Leave out --sheet.")
        if not (found := self.sheets(sheet_key(name).__eq__)):
            raise InputError(f'{self.path.name} has no sheet "{name}". {parse.suggestion(name, self.sheet_names())}')
        return found[0]

    def sheets(self, wants_key: Callable[[str], bool] = lambda _: True) -> list[Sheet]:
        name = self.path.name
        if not self.is_workbook:
            table = whole_table(name, read_text(self.path))
            rows = [Row(line, [cell if parse.tidy(cell) else None for cell in cells]) for line, cells in table.rows]
            return [Sheet(name, [row for row in rows if row.filled], csv=table)]
        return [
            Sheet(name, [Row(n, cells) for n, cells in enumerate(grid.rows, 1) if cells.count(None) < len(cells)], grid)
            for grid in read_spreadsheet(self.path, wants_key).grids.values()
        ]
