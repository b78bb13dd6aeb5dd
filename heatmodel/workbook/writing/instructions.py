"""The Instructions sheet, with the contents and the legend."""

from collections.abc import Mapping

from heatmodel.engine.formula import FIRST_COLUMN, column_name
from heatmodel.forms.form import BlockInfo, Form, blocks_of
from heatmodel.workbook.layout import YEAR_ROW
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet, wrapped_height
from heatmodel.workbook.writing.contents import CONTENTS, anchor, need_of
from heatmodel.workbook.writing.input_sheet import stamp
from heatmodel.workbook.writing.styles import Style

_LABEL, _NEED, _TEXT = range(3)
_WIDTHS = (36, 15, 100)
_PROSE = styles.WRAP | {"indent": 1}

_ANY_FORM = {
    "Cells": "Type only in the pale yellow cells. Select one to see what it means and what a blank stands for.",
    "More rows": "Insert rows inside a table, and leave its title and headings as they are. Notes can go alongside.",
}
_WITH_YEARS = {
    "Years": f"They start in column {column_name(FIRST_COLUMN)}. To bring them beside the names, "
    "click the minus sign above the column letters.",
    "Blank years": "A price, rate or factor repeats the year before. An amount, such as kWh or a cost, is zero: "
    "fill it across every year that it applies to.",
    "Another first year": "The years across the top are fixed. For a template that starts with your scheme, "
    "add  --first-year YEAR  to the command that wrote this one.",
}
_FOR_RESULTS = {
    "Long sheets": "The numbered buttons at the top left of a calculation sheet fold it down to its headings.",
    "Auditing": "Start at Map. Each block of the workings first links in what it needs, in blue, and each row has its "
    "formula in words. An arrow leads to the row that is read. Sign off each rule on Rules.",
    "Line ids": "The numbered buttons above the column letters show the ids, or hide the words.",
    "Printing": "Printing the whole workbook gives the results and the nominal statements. To print any other sheet, "
    "first clear its print area: Page Layout, Print Area.",
}


def write_instructions(sheet: Sheet, form: type[Form], sheets: Mapping[str, str] | None = None) -> None:
    """A results workbook gives its other `sheets`, and what each holds."""
    for column, width in enumerate(_WIDTHS):
        sheet.raw.set_column(column, column, width)
    sheet.top(form.TITLE, stamp(form), status_columns=len(_WIDTHS))
    sheet.raw.set_landscape()
    sheet.raw.fit_to_pages(1, 0)
    page = _Page(sheet)
    page.heading("What to do")
    for label, text in _advice(form, is_results=sheets is not None):
        page.entry(label, text)
    if sheets:
        page.heading("Sheets")
        for name, title in sheets.items():
            sheet.link(page.entry(name, title), _LABEL, f"'{name}'!A1", name)
    page.contents(form)
    page.heading("Legend")
    for style, meaning in styles.LEGEND:
        page.entry("Sample", meaning, style)


def _advice(form: type[Form], is_results: bool) -> list[tuple[str, str]]:
    has_years = any(info.series for info in blocks_of(form).values())
    advice = _ANY_FORM | (_WITH_YEARS if has_years else {})
    advice |= {
        "Find mistakes": "For a copy with each faulty cell marked, run:  heatmodel check FILE.xlsx -o MARKED.xlsx",
        "Get results": f"Save the file, then run:  heatmodel {form.COMMAND} FILE.xlsx",
        "Run again": "The results workbook repeats the input sheets, so you can edit it and run it in turn.",
    }
    own = [("" if number else "Start here", text) for number, text in enumerate(form.INSTRUCTIONS)]
    return [*own, *(advice | (_FOR_RESULTS if is_results else {})).items()]


class _Page:
    """Writes from the top down."""

    def __init__(self, sheet: Sheet) -> None:
        self.sheet, self.row = sheet, YEAR_ROW - 1

    def heading(self, text: str) -> None:
        self.row += 1
        self._band(text, "", styles.HEADER)

    def entry(self, label: str, text: str, style: Style | None = None) -> int:
        self.row += 1
        self.sheet.text(self.row, _LABEL, label, {"bold": True} if style is None else style)
        self.sheet.merge(self.row, _NEED, _TEXT, _PROSE)
        self.sheet.text(self.row, _NEED, text, _PROSE)
        self.sheet.raw.set_row(self.row, wrapped_height(text, sum(_WIDTHS[_NEED:])) + 2)
        return self.row

    def contents(self, form: type[Form]) -> None:
        self.heading("Inputs: click one to go to it")
        top = self.row
        for name, title in form.SHEETS.items():
            self._band(name, title, styles.SECTIONS[1])
            for info in blocks_of(form).values():
                if info.block.sheet == name:
                    self._block(form, info)
        self.sheet.name_rows(CONTENTS, top, self.row)

    def _band(self, label: str, text: str, style: Style) -> None:
        self.row += 1
        self.sheet.band(self.row, _LABEL, _TEXT, style)
        self.sheet.text(self.row, _LABEL, label, style)
        self.sheet.text(self.row, _NEED, text, style | {"indent": 1})

    def _block(self, form: type[Form], info: BlockInfo) -> None:
        self.row += 1
        need = need_of(form, info)
        self.sheet.link(self.row, _LABEL, anchor(info), info.heading, {"indent": 1})
        self.sheet.text(self.row, _NEED, need.value, need.style | {"indent": 1})
        self.sheet.text(self.row, _TEXT, _summary(info), styles.NOTE | _PROSE)
        self.sheet.raw.set_row(self.row, wrapped_height(_summary(info), _WIDTHS[_TEXT] + 10))


def _summary(info: BlockInfo) -> str:
    """Its help, or else its first few settings."""
    labels = [item.spec.label for item in info.fields]
    return info.block.help or "; ".join(labels[:3]) + ("; …" if labels[3:] else ".")
