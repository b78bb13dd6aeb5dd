"""XlsxWriter's worksheet, with shorter paths for the cells that a results workbook is made of.

Writing is most of a run, and most of that goes on cases that never arise here. A test shows that every part of the file
is the same byte for byte.
"""

import operator
from collections.abc import Iterator, Sequence
from functools import cache
from itertools import groupby, repeat
from typing import Any, NamedTuple

from xlsxwriter.worksheet import Worksheet

from heatmodel.engine.formula import LAST, THIS, column_name, in_column

_SHORT_TEXT, _MOST_LINKS, _ROWS_IN_A_SPAN = 16_000, 65_530, 16


# XlsxWriter knows a kind of cell by the name of its class.
class Formula(NamedTuple):
    formula: str
    format: Any
    value: Any


class String(NamedTuple):
    string: int
    format: Any


class Blank(NamedTuple):
    format: Any


class _Run(NamedTuple):
    """Neighbouring cells of one format, kept in the place of the first. With no formula they are blank."""

    length: int
    format: Any
    formula: str = ""
    values: Sequence[str] = ()


_new = tuple.__new__
"""A named tuple's own constructor takes twice as long."""

_END_OF_RUN = _Run(0, None)
"""Stands in a run's last cell, so that the row's extent is known."""


class QuickWorksheet(Worksheet):  # type: ignore[misc]
    """Cells are given by row and column, never as "A1"."""

    table: Any
    dim_colmax: int

    def __init__(self) -> None:
        super().__init__()
        self._columns_used: set[int] = set()
        self._links: dict[tuple[int, int], tuple[str, str]] = {}
        self._cells: dict[int, dict[int, Any]] = {}

    def write_string(self, row: int, column: int, text: str, cell_format: Any = None) -> int:
        if len(text) > _SHORT_TEXT:
            return int(super().write_string(row, column, text, cell_format))
        number = self.str_table._get_shared_string_index(text)  # noqa: SLF001
        return self._keep(row, column, _new(String, (number, cell_format)))

    def write_blank(self, row: int, column: int, _: None, cell_format: Any) -> int:
        return self._keep(row, column, _new(Blank, (cell_format,)))

    def write_formula(self, row: int, column: int, formula: str, cell_format: Any = None, value: Any = 0) -> int:
        """No formula of ours is an array or has a function that needs a prefix, so none is searched for either."""
        return self._keep(row, column, _new(Formula, (formula.removeprefix("="), cell_format, value)))

    def write_url(self, row: int, column: int, url: str, cell_format: Any, text: str) -> int:
        """Every link of ours leads to a place in the same workbook."""
        assert url.startswith("internal:")
        if len(self._links) < _MOST_LINKS:
            self._links[row, column] = url.removeprefix("internal:"), text
        return self.write_string(row, column, text, cell_format)

    def write_across(self, row: int, column: int, formula: str, cell_format: Any, numbers: Sequence[str]) -> None:
        """One formula filled across, with each result as text. Nothing may be written over these cells."""
        self._keep(row, column + len(numbers) - 1, _END_OF_RUN)
        self._keep(row, column, _Run(len(numbers), cell_format, formula.removeprefix("="), numbers))

    def write_blanks(self, row: int, column: int, count: int, cell_format: Any) -> None:
        """Nothing may be written over these cells."""
        self._keep(row, column + count - 1, _END_OF_RUN)
        self._keep(row, column, _Run(count, cell_format))

    def _keep(self, row: int, column: int, cell: Any) -> int:
        if row not in self.table or column not in self._columns_used:
            if self._check_dimensions(row, column):
                return -1
            self._columns_used.add(column)
        self.table[row][column] = cell
        return 0

    def _get_range_data(self, first_row: int, first_column: int, last_row: int, last_column: int) -> Any:
        """A chart copies the values that it plots, a cell at a time."""
        for row in range(first_row, last_row + 1):
            cells = self.table.get(row, {})
            for start, run in [(column, cell) for column, cell in cells.items() if type(cell) is _Run]:
                for column, text in enumerate(run.values, start):
                    cells[column] = Formula(in_column(run.formula, column), run.format, float(text) or 0)
        return super()._get_range_data(first_row, first_column, last_row, last_column)

    def _write_rows(self) -> None:
        """XlsxWriter looks in every column of every row. It is shown one cell in each, which stands for them all."""
        table, last = self.table, self.dim_colmax
        self._cells = {row: cells for row, cells in table.items() if cells}
        self.table = type(table)(dict, {row: {self.dim_colmin: None} for row in self._cells})
        self.dim_colmax = self.dim_colmin
        super()._write_rows()
        self.table, self.dim_colmax = table, last

    def _calculate_spans(self) -> None:
        self.row_spans = {}
        for number, rows in groupby(sorted(self._cells), lambda row: row // _ROWS_IN_A_SPAN):
            columns = set().union(*map(self._cells.__getitem__, rows))
            self.row_spans[number] = f"{min(columns) + 1}:{max(columns) + 1}"

    def _write_cell(self, row: int, _: int, __: None) -> None:
        write, number = self.fh.write, str(row + 1)
        for column, cell in sorted(self._cells[row].items()):
            kind = type(cell)
            if kind is String and cell.format:
                write(f'<c r="{column_name(column)}{number}" s="{_index(cell.format)}" t="s"><v>{cell.string}</v></c>')
            elif kind is Blank:
                write(f'<c r="{column_name(column)}{number}" s="{_index(cell.format)}"/>')
            elif kind is Formula and cell.format and type(cell.value) in (int, float):
                content = f"<f>{escaped(cell.formula)}</f><v>{cell.value}</v>"
                write(f'<c r="{column_name(column)}{number}" s="{_index(cell.format)}">{content}</c>')
            elif kind is _Run:
                write(_spelt(number, column, cell) if cell.length else "")
            else:
                super()._write_cell(row, column, cell)

    def _write_hyperlinks(self) -> None:
        links = (
            f'<hyperlink ref="{column_name(column)}{row + 1}" location={_quoted(target)} display={_quoted(text)}/>'
            for (row, column), (target, text) in sorted(self._links.items())
        )
        self.fh.write(f"<hyperlinks>{''.join(links)}</hyperlinks>" if self._links else "")


def escaped(text: str) -> str:
    return text.replace("&", "&amp;").replace("<", "&lt;").replace(">", "&gt;")


def _quoted(text: str) -> str:
    return '"' + escaped(text).replace('"', "&quot;").replace("\n", "&#xA;") + '"'


def _index(cell_format: Any) -> Any:
    return cell_format.xf_index or cell_format._get_xf_index()  # noqa: SLF001


def _spelt(row: str, column: int, run: _Run) -> str:
    names, rest = _column_names(column, run.length), f'{row}" s="{_index(run.format)}"'
    if not run.formula:
        return '<c r="' + f'{rest}/><c r="'.join(names) + f"{rest}/>"
    pieces = f'<c r="{THIS}{rest}><f>{escaped(run.formula)}</f><v>'.split(THIS)
    cells: Iterator[str] = map(str.join, names, repeat(pieces))
    if LAST in run.formula:
        cells = map(str.replace, cells, repeat(LAST), _column_names(column - 1, run.length))
    return "</v></c>".join(map(operator.add, cells, run.values)) + "</v></c>"


@cache
def _column_names(first: int, count: int) -> list[str]:
    return [column_name(column) for column in range(first, first + count)]
