"""Putting colours and notes on a sheet's cells, and taking off those of an earlier check."""

import re
from functools import cached_property
from typing import NamedTuple

from heatmodel.workbook.checking.marked.fault_list import COLOURS, FIRST_HIDDEN, MESSAGE, MOST_MARKED, WHERE, Entry
from heatmodel.workbook.checking.marked.formats import Formats
from heatmodel.workbook.checking.marked.notes import AUTHOR, Notes
from heatmodel.workbook.editing import tabs
from heatmodel.workbook.editing.cells import Cells
from heatmodel.workbook.editing.package import Package
from heatmodel.workbook.reading.grid import Grid
from heatmodel.workbook.reading.identify import is_release_1_list
from heatmodel.workbook.reading.survey.findings import address
from heatmodel.workbook.writing import styles

_CELL = re.compile(r"[A-Z]{1,3}[1-9]\d{0,6}(:\w+)?")


class OldMark(NamedTuple):
    sheet: str
    cell: str
    message: str
    format: int | None
    """What the cell had before. Release 1 did not record it."""


def old_marks(package: Package, listed: Grid) -> list[OldMark]:
    cells = Cells(package.xml(tabs.sheet_links(package)[listed.name].part))
    has_formats = not is_release_1_list(listed)
    marks = []
    for row in range(min(len(listed.rows), 2 * MOST_MARKED)):
        sheet, _, cell = str(listed.at(row, WHERE)).rpartition("!")
        if _CELL.fullmatch(cell):
            format = cells.format_at(address(row, FIRST_HIDDEN)) if has_formats else None
            marks.append(OldMark(sheet, cell, str(listed.at(row, MESSAGE)), format))
    return marks


class SheetMarks:
    def __init__(self, package: Package, part: str, formats: Formats) -> None:
        self._package, self._part, self._formats = package, part, formats
        self.notes = Notes(package, part)

    @cached_property
    def _cells(self) -> Cells:
        """A sheet with no marks is never parsed."""
        return Cells(self._package.xml(self._part))

    def unmark(self, listed: list[OldMark]) -> None:
        """People mend a marked copy and check that. A note moves with its cell, but the list's address does not."""
        by_cell = {self._cells.shown_at(mark.cell): mark for mark in listed}
        by_message = {mark.message: mark for mark in listed}
        for cell, message in self.notes.remove_ours().items():
            if cell not in by_cell or by_cell[cell].message != message:
                by_cell[cell] = by_message.get(message) or by_cell.get(cell) or OldMark("", cell, message, None)
        for cell, mark in by_cell.items():
            format, formats = self._cells.format_at(cell), self._formats
            if formats.colour(format) not in COLOURS.values():
                continue
            if mark.format is None:
                format = formats.coloured(format, styles.PALE_YELLOW if formats.has_border(format) else None)
            else:
                format = formats.restored(format, mark.format)
            self._cells.set_format(cell, format)

    def mark(self, entries: list[Entry]) -> None:
        cells = [self._cells.shown_at(entry.problem.cell) for entry in entries]
        for entry, cell in zip(entries, cells, strict=True):
            entry.old_format = self._cells.format_at(cell)
        # Backwards, so that an error's colour and note lie over a warning's.
        for entry, cell in reversed(list(zip(entries, cells, strict=True))):
            self._cells.set_format(cell, self._formats.coloured(entry.old_format, COLOURS[entry.level]))
            self.notes.add(cell, f"{AUTHOR} {entry.level.lower()}: {entry.message}")
