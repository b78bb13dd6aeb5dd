"""Finding the blocks on an input sheet. Everything is found by its label, never by its address."""

from collections import Counter
from collections.abc import Iterator
from dataclasses import dataclass
from itertools import islice

from heatmodel.forms import parse
from heatmodel.forms.form import BlockInfo, Field
from heatmodel.forms.profiles import STEP_HEADING, Profiles
from heatmodel.forms.row_labels import NUMBERING
from heatmodel.workbook.layout import CONSTANT, LABEL, SETTINGS_HEADER, YEAR_LABEL, column_header
from heatmodel.workbook.reading.grid import Grid, holds_numbers

_COLUMNS_SEARCHED = 30
_ROWS_TO_A_HEADER, _MOST_ROWS_TO_A_HEADER = 4, 50
_ROWS_SEARCHED_CLOSELY = 20_000
_ALIKE = 0.75


@dataclass(frozen=True)
class Found:
    """A block's position on its sheet."""

    grid: Grid
    info: BlockInfo
    format: int
    """The format that the sheet was made in."""
    label_column: int
    title_row: int
    title_fault: str
    header_row: int | None
    rows: list[int]
    """Those below the title that hold anything, the header apart."""
    year_row: int | None


def locate(grid: Grid, infos: list[BlockInfo], format: int) -> list[Found]:
    """The blocks that a sheet has, from top to bottom."""
    return _Search(grid, infos, format).blocks()


def column_names(info: BlockInfo) -> dict[str, Field]:
    return {parse.key(text): item for item in info.columns for text in (item.spec.label, column_header(item))}


def _unnumbered(label: str) -> str:
    """Numbers are left out of every comparison, because a later format may put a new block between two others."""
    return NUMBERING.sub("", label)


class _Search:
    def __init__(self, grid: Grid, infos: list[BlockInfo], format: int) -> None:
        self.grid, self.infos, self.format = grid, infos, format
        self.by_title = {parse.key(info.block.title): info for info in infos}
        self.sections = {_unnumbered(parse.key(text)) for info in infos for text in (info.section, info.block.section)}
        self.helps = {parse.key(info.block.help) for info in infos if info.block.help}
        self.headings = {info.name: list(column_names(info)) for info in infos}
        self.column = self._label_column()
        self.labels = {
            row: parse.key(cell) if isinstance(cell := grid.at(row, self.column), str) else ""
            for row, cells in enumerate(grid.rows)
            if cells.count(None) < len(cells)
        }
        self.named = {
            row: self.by_title[title]
            for row, label in self.labels.items()
            if (title := _unnumbered(label)) in self.by_title
        }
        self.titles: dict[int, tuple[BlockInfo, str]] = {}

    def blocks(self) -> list[Found]:
        self._find_titles()
        year_row = next((row for row, label in self.labels.items() if label == parse.key(YEAR_LABEL)), None)
        starts, blocks = sorted(self.titles), []
        for start, end in zip(starts, [*starts[1:], len(self.grid.rows)], strict=False):
            info, fault = self.titles[start]
            rows = [row for row in range(start, end) if row in self.labels and not self._is_furniture(row)]
            header = next((row for row in rows[:_MOST_ROWS_TO_A_HEADER] if self._is_header(row, info)), None)
            rows = [row for row in rows if row not in (start, header)]
            blocks.append(Found(self.grid, info, self.format, self.column, start, fault, header, rows, year_row))
        return blocks

    def _label_column(self) -> int:
        """The one with most titles. A column of notes may stand to its left."""
        votes: Counter[int] = Counter()
        for cells in self.grid.rows:
            for column, cell in enumerate(cells[:_COLUMNS_SEARCHED]):
                if isinstance(cell, str) and _unnumbered(label := parse.key(cell)) in self.by_title:
                    votes[column] += len(self.grid.rows) if NUMBERING.match(label) else 1
        return max(votes, key=votes.__getitem__, default=0)

    def _find_titles(self) -> None:
        """Surest first. A row of a table may be named like a title, as "2.1 Connections" is in a cost plan."""
        numbered = {row: info for row, info in self.named.items() if NUMBERING.match(self.labels[row])}
        for row, info in numbered.items():
            if self._heads(row, info):
                is_repeat = info not in self._missing()
                self.titles[row] = info, f'"{info.block.title}" appears twice. Combine the two.' * is_repeat
        for row, info in self.named.items():
            if info in self._missing() and not self._is_header(row, info) and self._heads(row, info):
                self.titles[row] = info, ""
        for row, info in numbered.items():
            if info in self._missing():
                self.titles[row] = info, ""
        for info in self._missing():
            self._find_changed_title(info)
        for info in self._missing():
            self._find_untitled(info)

    def _missing(self) -> list[BlockInfo]:
        found = {info.name for info, _ in self.titles.values()}
        return [info for info in self.infos if info.name not in found]

    def _find_changed_title(self, info: BlockInfo) -> None:
        for row, label in islice(self.labels.items(), _ROWS_SEARCHED_CLOSELY):
            is_alike = row not in self.titles and parse.nearest(_unnumbered(label), [info.block.title], _ALIKE)
            if is_alike and not self._is_furniture(row) and self._heads(row, info):
                self.titles[row] = info, f'unknown title. Did you mean "{info.heading}"?'
                return

    def _find_untitled(self, info: BlockInfo) -> None:
        """Its rows would otherwise be ignored, or be taken for more of the block above."""
        taken = {
            next((row for row in self._below(start) if self._is_header(row, titled)), start)
            for start, (titled, _) in self.titles.items()
        }
        own_labels = {parse.key(item.spec.label) for item in info.fields}
        for row in islice(self.labels, _ROWS_SEARCHED_CLOSELY):
            if row not in taken and row not in self.titles and self._is_header(row, info, exactly=True):
                below = (self.labels[other] for other in self._below(row))
                if info.is_table or own_labels.intersection(below):
                    self.titles[row] = info, f'the title "{info.heading}" is missing. Type it above this row.'
                    return

    def _below(self, row: int) -> Iterator[int]:
        return islice(
            (other for other in range(row + 1, len(self.grid.rows)) if other in self.labels), _ROWS_TO_A_HEADER
        )

    def _heads(self, title_row: int, info: BlockInfo) -> bool:
        """The block's header comes soon after this row, and before another title."""
        for row in self._below(title_row):
            if self._is_header(row, info):
                return True
            if row in self.named:
                break
        return False

    def _is_header(self, row: int, info: BlockInfo, exactly: bool = False) -> bool:
        if isinstance(info.block, Profiles):
            return self.labels[row] == parse.key(STEP_HEADING)
        cells = {parse.key(cell) for cell in self.grid.rows[row][: 2 * _COLUMNS_SEARCHED] if isinstance(cell, str)}
        if not info.is_table:
            return {parse.key(SETTINGS_HEADER[column]) for column in (LABEL, CONSTANT)} <= cells
        names = self.headings[info.name]
        expected = sum(item.spec.since <= max(self.format, info.block.since) for item in info.columns)
        if exactly:
            return len(cells.intersection(names)) >= expected
        return sum(cell in names or parse.nearest(cell, names, _ALIKE) is not None for cell in cells) * 2 >= expected

    def _is_furniture(self, row: int) -> bool:
        """A section's heading or a block's help, with no figures beside it."""
        label = self.labels[row]
        is_section = NUMBERING.match(label) and _unnumbered(label) in self.sections
        return bool(is_section or label in self.helps) and not holds_numbers(self.grid.rows[row])
