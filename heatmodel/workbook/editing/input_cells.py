"""Which cell of a user's workbook holds each input, and where a new row can go."""

from collections.abc import Iterable, Iterator
from dataclasses import dataclass
from pathlib import Path

from openpyxl.utils import column_index_from_string

from heatmodel.errors import InputError, Problem, Problems
from heatmodel.forms import parse
from heatmodel.forms.changes import Change
from heatmodel.forms.form import BlockInfo, Form, Key, Origin, as_data, blocks_of
from heatmodel.forms.specs import Amounts, Series
from heatmodel.workbook.editing.formulas import Cell
from heatmodel.workbook.reading.grid import Grid, read_grids
from heatmodel.workbook.reading.locate import column_names, locate
from heatmodel.workbook.reading.stamp import stamps
from heatmodel.workbook.reading.year_columns import YearColumns


@dataclass(frozen=True)
class _Room:
    """The empty rows of a table, and its columns."""

    sheet: str
    title_row: int
    rows: list[int]
    columns: dict[str, int]
    years: dict[int, int]


class InputCells:
    def __init__(self, path: Path, form: Form) -> None:
        """`form` was read from `path`."""
        self._path, self._form, self._origin = path, form, form.origin
        self._grids = read_grids(path, form.SHEETS)
        self._rooms: dict[str, _Room] = {}
        self.is_1904 = any(grid.is_1904 for grid in self._grids.values())
        self.rows_to_show: set[tuple[str, int]] = set()
        """Those of a table that gains a row, which may have been folded away while it was empty."""

    def every_input(self) -> Iterator[tuple[Cell, Key]]:
        for info in blocks_of(type(self._form)).values():
            for record, _ in info.records(self._form):
                for item in (item for item in info.fields if (*record, item.name) in self._origin.cells):
                    key = *record, item.name
                    cells = self._by_year(key).values() if isinstance(item.spec, Series) else [self._cell(key)]
                    yield from ((cell, key) for cell in cells)

    def value_at(self, cell: Cell) -> object:
        grid = next(grid for grid in self._grids.values() if grid.name == cell.sheet)
        return grid.at(cell.row, cell.column) if cell.row < len(grid.rows) else None

    def typing(self, changes: Iterable[Change]) -> dict[Cell, object]:
        """What to put in each cell."""
        return {cell: value for change in changes for cell, value in self._typing(change).items()}

    def _typing(self, change: Change) -> dict[Cell, object]:
        if not isinstance(change.item.spec, Series):
            cell = self._new_cell(change) if change.is_new_row else self._known_cell(change)
            return {cell: change.now} if cell else {}
        cells = self._new_years(change) if change.is_new_row else self._by_year(change.key)
        was, now = change.was or {}, change.now or {}
        years = [year for year in sorted({*was, *now}) if was.get(year) != now.get(year)]
        if missing := [year for year in years if year not in cells]:
            raise self._refusal(change, f"has no column for {missing[0]}. Insert one, with the year at the top.")
        sign = -1 if self._is_negated(change, cells.values()) else 1
        return {cells[year]: now[year] * sign if year in now else None for year in years}

    def _is_negated(self, change: Change, cells: Iterable[Cell]) -> bool:
        """A row of costs that was typed as negatives stays so."""
        is_cost = isinstance(change.item.spec, Amounts) and change.item.spec.is_cost
        numbers = [parse.parse_number(value) for cell in cells if is_cost and (value := self.value_at(cell))]
        return bool(numbers) and max(numbers) <= 0 and min(numbers) < 0

    def _cell(self, key: Key) -> Cell:
        return Cell.at(*self._origin.cells[key])

    def _known_cell(self, change: Change) -> Cell | None:
        if change.key not in self._origin.cells and not change.is_lost_row:
            raise self._refusal(change, "has no cell in this workbook. Bring it up to date with heatmodel convert.")
        return self._cell(change.key) if change.key in self._origin.cells else None

    def _by_year(self, key: Key) -> dict[int, Cell]:
        columns = self._origin.year_columns.get(str(key[0]), {}) if key in self._origin.cells else {}
        first = self._cell(key) if columns else Cell("", 0, 0)
        return {year: first._replace(column=column_index_from_string(name) - 1) for year, name in columns.items()}

    def _new_cell(self, change: Change) -> Cell | None:
        room, row = self._new_row(change)
        if change.item.name in room.columns:
            return Cell(room.sheet, row, room.columns[change.item.name])
        if change.now != change.item.default:
            raise self._refusal(change, "has no column. Copy it from a new template.")
        return None

    def _new_years(self, change: Change) -> dict[int, Cell]:
        room, row = self._new_row(change)
        return {year: Cell(room.sheet, row, column) for year, column in room.years.items()}

    def _new_row(self, change: Change) -> tuple[_Room, int]:
        info = change.info
        if info.name not in self._rooms:
            self._rooms[info.name] = self._room(info)
        room, position = self._rooms[info.name], (change.row or 0) - len(getattr(self._form, info.name))
        if position >= len(room.rows):
            message = f"{info.block.title}: the table has no room for a new row. Insert an empty row in it."
            raise InputError([self._origin.problem((info.name,), message)])
        self.rows_to_show |= {(room.sheet, row) for row in range(room.title_row, room.rows[position] + 1)}
        return room, room.rows[position]

    def _room(self, info: BlockInfo) -> _Room:
        """Rows are never inserted, because every formula, name and chart that lies below would have to follow."""
        grid = self._grids.get(info.block.sheet, Grid(info.block.sheet, []))
        infos = [other for other in blocks_of(type(self._form)).values() if other.block.sheet == info.block.sheet]
        blocks = locate(grid, infos, min((stamp.format for stamp in stamps([grid]).values()), default=1))
        found = next((block for block in blocks if block.info.name == info.name), None)
        if found is None or found.header_row is None:
            message = f'"{info.heading}" is missing, so no row can be added to it. Copy it from a new template.'
            raise InputError([Problem(message, grid.name)])
        names, header = column_names(info), grid.rows[found.header_row]
        columns = {names[parse.key(text)].name: at for at, text in enumerate(header) if parse.key(text) in names}
        years = YearColumns(found, found.header_row, Origin(), Problems())
        if info.series:
            years.find(max(columns.values(), default=found.label_column) + 1, [])
        by_column = years.resolve(self._form.calendar_of(as_data(self._form))) if years.headings else None
        last = max([found.header_row, *(self._cell(key).row for key, _ in info.records(self._form))])
        end = min((block.title_row for block in blocks if block.title_row > last), default=len(grid.rows) + 10)
        empty = [row for row in range(last + 1, end) if row >= len(grid.rows) or set(grid.rows[row]) <= {None}]
        return _Room(grid.name, found.title_row, empty, columns, {y: at for at, y in (by_column or {}).items()})

    def _refusal(self, change: Change, fault: str) -> InputError:
        return InputError([self._origin.problem(change.key, f"{change.label}: {fault}")])
