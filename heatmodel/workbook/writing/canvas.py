"""A thin layer over XlsxWriter that every kind of sheet writes through."""

import datetime as dt
import io
import math
from dataclasses import dataclass
from typing import Any

from xlsxwriter import Workbook

from heatmodel.display import ROUNDING_ERROR
from heatmodel.engine.formula import FIRST_COLUMN, in_column, sheet_prefix
from heatmodel.metrics import Array
from heatmodel.workbook.layout import CREATED, STAMP_ROW, STATUS_ROW, TITLE_ROW
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.quick_worksheet import QuickWorksheet
from heatmodel.workbook.writing.styles import Style

A4 = 9
_TALLEST_ROW = 409
_BLANK_PAGE = "&C&8If this page is blank, clear the sheet's print area: Page Layout, Print Area."
_FOOTER = "&L&8&F, &A{}&R&8Page &P of &N"


@dataclass(frozen=True)
class Banner:
    """What tops every sheet: the model's name and its master check."""

    name: str
    formula: str = ""
    text: str = ""


class _ResultTexts(dict[float, str]):
    """Turning a number into text is slow, and links make the same numbers come up many times."""

    def __missing__(self, result: float) -> str:
        text = self[result] = str(stored_result(result))
        return text


class Canvas:
    def __init__(
        self, banner: Banner, description: str = "", is_protected: bool = False, kind: type[Workbook] = Workbook
    ) -> None:
        self.banner, self.is_protected = banner, is_protected
        self.result_texts = _ResultTexts()
        self._file = io.BytesIO()
        self.book = kind(self._file, {"in_memory": True, "default_format_properties": styles.FONT})
        self.book.set_properties({"title": banner.name, "comments": description, "created": CREATED})
        self._formats: dict[frozenset[tuple[str, Any]], Any] = {}

    def format(self, style: Style) -> Any:
        key = frozenset(style.items())
        if key not in self._formats:
            self._formats[key] = self.book.add_format(style)
        return self._formats[key]

    def sheet(self, name: str, colour: str) -> "Sheet":
        return Sheet(self, name, colour)

    def content(self) -> bytes:
        self.book.close()
        return self._file.getvalue()


class Sheet:
    """Text is always written as text, so a name such as "=1+1" never becomes a formula."""

    def __init__(self, canvas: Canvas, name: str, colour: str) -> None:
        self.canvas, self.name = canvas, name
        self.raw = canvas.book.add_worksheet(name)
        self.raw.hide_gridlines(2)
        self.raw.set_tab_color(colour)
        self.raw.set_default_row(styles.ROW_HEIGHT)
        self.raw.set_paper(A4)
        self.raw.set_margins(0.4, 0.4, 0.5, 0.6)
        self.raw.set_footer(_FOOTER.format(""))
        self.raw.outline_settings(True, False)
        if canvas.is_protected:
            self.protect()

    def protect(self, can_add_rows: bool = False) -> None:
        """There is no password: this guards against slips, and `heatmodel check` finds anything deliberate."""
        allowed = dict.fromkeys(("format_columns", "format_rows", "autofilter"), True)
        self.raw.protect("", allowed | {"insert_rows": can_add_rows})

    def top(self, title: str, subtitle: str, status_columns: int = 1) -> None:
        banner = self.canvas.banner
        self.raw.set_row(TITLE_ROW, 22)
        self.text(TITLE_ROW, 0, title, styles.TITLE)
        self.text(STAMP_ROW, 0, subtitle, styles.NOTE)
        if banner.formula:
            self.formula(STATUS_ROW, 0, banner.formula, banner.text, styles.PASSED)
            cell = f"$A${STATUS_ROW + 1}"
            has_failed = f'(LEFT({cell},3)<>"All")*(LEFT({cell},9)<>"Integrity")'
            self.highlight(STATUS_ROW, 0, status_columns - 1, has_failed, styles.FAILED)
            has_more = f'(RIGHT({cell},4)<>"pass")*(RIGHT({cell},8)<>"assessed")'
            self.highlight(STATUS_ROW, 0, status_columns - 1, has_more, styles.WARNED)
        else:
            self.text(STATUS_ROW, 0, banner.text, styles.NOTE)

    def text(self, row: int, column: int, text: str, style: Style | None = None) -> None:
        self.string(row, column, text, self.canvas.format(style or {}))

    def string(self, row: int, column: int, text: str, cell_format: Any) -> None:
        if text:
            self.raw.write_string(row, column, text, cell_format)
        else:
            self.raw.write_blank(row, column, None, cell_format)

    def value(self, row: int, column: int, value: object, style: Style) -> None:
        cell_format = self.canvas.format(style)
        if value is None or isinstance(value, str):
            self.text(row, column, str(value or ""), style)
        elif isinstance(value, bool):
            self.raw.write_boolean(row, column, value, cell_format)
        elif isinstance(value, dt.date):
            self.raw.write_datetime(row, column, value, cell_format)
        else:
            self.raw.write_number(row, column, in_full(value), cell_format)

    def formula(self, row: int, column: int, formula: str, result: float | str | None, style: Style) -> None:
        self.raw.write_formula(row, column, formula, self.canvas.format(style), stored_result(result))

    def formulas(self, row: int, formula: str, results: Array, style: Style) -> None:
        """A row's formula filled across, with its results as the engine holds them."""
        cell_format, numbers = self.canvas.format(style), results[:, 0].tolist()
        if isinstance(self.raw, QuickWorksheet) and math.isfinite(sum(numbers)):
            texts = list(map(self.canvas.result_texts.__getitem__, numbers))
            self.raw.write_across(row, FIRST_COLUMN, formula, cell_format, texts)
        else:
            for column, result in enumerate(numbers, FIRST_COLUMN):
                self.raw.write_formula(row, column, in_column(formula, column), cell_format, stored_result(result))

    def link(self, row: int, column: int, target: str, text: str, style: Style | None = None) -> None:
        """`target` is an address with its sheet, or a defined name."""
        self.raw.write_url(row, column, f"internal:{target}", self.canvas.format(styles.LINK | (style or {})), text)

    def name_rows(self, name: str, first: int, last: int) -> None:
        """Define a name for a link to lead to. It covers the rows, so that following it scrolls them all into view."""
        self.canvas.book.define_name(name, f"={sheet_prefix(self.name)}$A${first + 1}:$A${last + 1}")

    def merge(self, row: int, first: int, last: int, style: Style) -> None:
        """Join cells. Write the content to the first of them afterwards."""
        if last > first:
            self.raw.merge_range(row, first, row, last, "", self.canvas.format(style))

    def band(self, row: int, first: int, last: int, style: Style) -> None:
        cell_format = self.canvas.format(style)
        for column in range(first, last + 1):
            self.raw.write_blank(row, column, None, cell_format)

    def band_periods(self, row: int, count: int, style: Style) -> None:
        """Shade the years' columns, in a row that has nothing in them."""
        if isinstance(self.raw, QuickWorksheet):
            self.raw.write_blanks(row, FIRST_COLUMN, count, self.canvas.format(style))
        else:
            self.band(row, FIRST_COLUMN, FIRST_COLUMN + count - 1, style)

    def highlight(self, row: int, first: int, last: int, condition: str, style: Style) -> None:
        options = {"type": "formula", "criteria": f"={condition}", "format": self.canvas.format(style)}
        self.raw.conditional_format(row, first, row, last, options | {"stop_if_true": True})

    def print_across(self, periods: int, header_rows: int) -> None:
        """Landscape, with about fifteen years to a page and the labels on each."""
        self.raw.set_landscape()
        self.raw.fit_to_pages(max(1, math.ceil((periods + 5) / 20)), 0)
        self.raw.repeat_rows(0, header_rows - 1)
        self.raw.repeat_columns(0, 0)

    def leave_out_of_print(self) -> None:
        """A sheet has no such setting, so its print area becomes one empty cell."""
        row, column = self.raw.dim_rowmax + 2, self.raw.dim_colmax + 1
        self.raw.print_area(row, column, row, column)
        self.raw.set_footer(_FOOTER.format(_BLANK_PAGE))


class _SeventeenDigits(float):
    def __format__(self, _: str) -> str:
        return repr(float(self)).upper()


def in_full(number: object) -> object:
    """XlsxWriter writes 16 digits, and a float can need 17 to be read back the same."""
    return _SeventeenDigits(number) if isinstance(number, float) and float(f"{number:.16G}") != number else number


def stored_result(result: float | str | None) -> float | str:
    """What a formula's cell shows until it is recalculated. Rounding error is stored as zero, as Excel shows it."""
    if isinstance(result, str | bool):
        return result
    if result is None or math.isnan(result):
        return "n/a"
    return "#DIV/0!" if math.isinf(result) else result if abs(result) > ROUNDING_ERROR else 0


def wrapped_height(text: str, width: float, line_height: float = styles.ROW_HEIGHT) -> float:
    """The height of a row that shows `text` in full in a column `width` characters wide."""
    room = max(4, int(width * 1.05))
    lines = sum(_line_count(part, room) for part in text.split("\n")) if len(text) > room or "\n" in text else 1
    return min(max(styles.ROW_HEIGHT, line_height * lines + 2 * (lines > 1)), _TALLEST_ROW)


def _line_count(text: str, room: int) -> int:
    """Only the number is wanted, and `textwrap` takes twenty times as long to give it."""
    count, start, text = 1, 0, text.rstrip()
    while len(text) - start > room:
        space = text.rfind(" ", start, start + room + 1)
        count, start = count + 1, space + 1 if space > start else start + room
    return count
