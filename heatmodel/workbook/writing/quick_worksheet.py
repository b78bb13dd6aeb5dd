"""XlsxWriter's worksheet, with shorter paths for the cells that a results workbook is made of.

Writing is most of a run, and most of that goes on cases that never arise here. A test shows that the file is the same
byte for byte.
"""

from collections.abc import Iterable, Sequence
from functools import cache
from html import escape
from typing import Any, NamedTuple

from xlsxwriter.worksheet import Worksheet

from heatmodel.engine.formula import column_name


class Formula(NamedTuple):
    """XlsxWriter knows a kind of cell by the name of its class."""

    formula: str
    format: Any
    value: Any


class _Run(NamedTuple):
    """Neighbouring cells of one format, kept in the place of the first. With no formulas they are blank."""

    length: int
    format: Any
    formulas: Sequence[str] = ()
    values: Sequence[str] = ()


_END_OF_RUN = _Run(0, None)
"""Stands in a run's last cell, so that XlsxWriter knows how far the row goes."""


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    def write_formula(self, row: int, column: int, formula: str, cell_format: Any = None, value: Any = 0) -> int:
        """No formula of ours is an array or has a function that needs a prefix, so none is searched for either."""
        if self._check_dimensions(row, column):
            return -1
        self.table[row][column] = Formula(formula.removeprefix("="), cell_format, value)
        return 0

    def write_formulas(
        self, row: int, column: int, formulas: Sequence[str], cell_format: Any, numbers: Sequence[str]
    ) -> None:
        """One formula filled across, with each result as text. Nothing may be written over these cells."""
        self._keep(row, column, _Run(len(formulas), cell_format, formulas, numbers))

    def write_blanks(self, row: int, column: int, count: int, cell_format: Any) -> None:
        """Nothing may be written over these cells."""
        self._keep(row, column, _Run(count, cell_format))

    def _keep(self, row: int, column: int, run: _Run) -> None:
        last = column + run.length - 1
        if not (self._check_dimensions(row, column) or self._check_dimensions(row, last)):
            self.table[row][last] = _END_OF_RUN
            self.table[row][column] = run

    def _get_range_data(self, first_row: int, first_column: int, last_row: int, last_column: int) -> Any:
        """A chart copies the values that it plots, a cell at a time."""
        for row in range(first_row, last_row + 1):
            cells = self.table.get(row, {})
            for start, run in [(column, cell) for column, cell in cells.items() if type(cell) is _Run]:
                for column, (formula, text) in enumerate(zip(run.formulas, run.values, strict=True), start):
                    cells[column] = Formula(formula[1:], run.format, float(text) or 0)
        return super()._get_range_data(first_row, first_column, last_row, last_column)

    def _write_cell(self, row: int, column: int, cell: Any) -> None:
        kind = type(cell).__name__
        if kind == "String" and cell.format:
            content = f' t="s"><v>{cell.string}</v></c>'
        elif kind == "Blank" and cell.format:
            content = "/>"
        elif kind == "Formula" and cell.format and type(cell.value) in (int, float):
            content = f"><f>{escape(cell.formula, quote=False)}</f><v>{cell.value}</v></c>"
        elif kind == "_Run":
            if cell.length:
                self.fh.write("".join(_cells(row, column, cell)))
            return
        else:
            super()._write_cell(row, column, cell)
            return
        style = cell.format._get_xf_index()  # noqa: SLF001 (as the method that this overrides does)
        self.fh.write(f'<c r="{column_name(column)}{row + 1}" s="{style}"{content}')


def _cells(row: int, column: int, run: _Run) -> Iterable[str]:
    names, rest = _column_names(column, run.length), f'{row + 1}" s="{run.format._get_xf_index()}"'  # noqa: SLF001
    if not run.formulas:
        return [f'<c r="{name}{rest}/>' for name in names]
    # A formula cannot hold a NUL, so the row's can be escaped, and lose their equals signs, in one go.
    formulas = escape("\0".join(run.formulas), quote=False)[1:].split("\0=")
    return [
        f'<c r="{name}{rest}><f>{formula}</f><v>{value}</v></c>'
        for name, formula, value in zip(names, formulas, run.values, strict=True)
    ]


@cache
def _column_names(first: int, count: int) -> list[str]:
    return [column_name(column) for column in range(first, first + count)]
