"""Writing a plain list, in columns of any width."""

from collections.abc import Sequence
from dataclasses import dataclass

from heatmodel.framework.page import Stored
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet, wrapped_height
from heatmodel.workbook.writing.styles import Style

RULED: Style = {"bottom": 4, "bottom_color": styles.RULE}


@dataclass(frozen=True)
class Column:
    heading: str
    width: float
    has_figures: bool = False


class Listing:
    """A row of headings, with the rows added under it. It has the sheet's columns to itself."""

    def __init__(self, sheet: Sheet, row: int, columns: Sequence[Column]) -> None:
        self.sheet, self.columns, self.next_row = sheet, columns, row
        for number, column in enumerate(columns):
            sheet.raw.set_column(number, number, column.width)
        self.add([column.heading for column in columns], styles.COLUMN_HEADER)
        sheet.raw.freeze_panes(row + 1, 0)
        sheet.raw.repeat_rows(0, row)
        sheet.raw.set_landscape()
        sheet.raw.fit_to_pages(1, 0)

    def add(self, cells: Sequence[str | Stored], look: Style = RULED) -> int:
        """Returns the row's number."""
        row, height = self.next_row, styles.ROW_HEIGHT
        for number, column in enumerate(self.columns):
            cell = cells[number] if number < len(cells) else ""
            if isinstance(cell, Stored):
                style = look | styles.number(cell.unit) | styles.STORED
                self.sheet.value(row, number, "n/a" if cell.value is None else cell.value, style)
            else:
                align = styles.RIGHT if column.has_figures else {"indent": int(number > 0)}
                self.sheet.text(row, number, cell, look | styles.as_text(cell) | align)
                height = max(height, wrapped_height(cell, column.width - 1))
        self.sheet.raw.set_row(row, height)
        self.next_row += 1
        return row
