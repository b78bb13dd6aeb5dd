"""The first sheet of a marked copy: every fault, with a link to its cell."""

import re
from collections.abc import Container, Sequence
from dataclasses import dataclass

from openpyxl.utils import quote_sheetname

from heatmodel.errors import Problem
from heatmodel.framework.notices import about_inputs
from heatmodel.workbook.checking.marked.formats import Formats
from heatmodel.workbook.editing.package import Element, Package, child
from heatmodel.workbook.layout import MARKS_ADVICE
from heatmodel.workbook.reading.survey.findings import address
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import A4, wrapped_height

ERROR, WARNING = "Error", "Warning"
COLOURS = {ERROR: "#F8B4B4", WARNING: styles.WARNED["bg_color"]}
MOST_MARKED = 5_000
"""Any more are listed without a link, a colour or a note. Excel is slow with many notes, and limits links."""

KIND, WHERE, MESSAGE, FIRST_HIDDEN = range(4)
_COLUMNS = {KIND: ("Kind", 10), WHERE: ("Where", 28), MESSAGE: ("What to do", 110)}
_HEADER_ROW, _LAST_COLUMN = 4, 16_384
_NOT_XML = re.compile(r"[\x00-\x1f\ud800-\udfff\ufffe\uffff]")


@dataclass
class Entry:
    level: str
    problem: Problem
    old_format: int = 0
    """That of its cell. The hidden rest of its row takes it, so that it lasts through a save and can be put back."""

    @property
    def message(self) -> str:
        return _NOT_XML.sub(" ", self.problem.message)


def fault_list(
    package: Package, formats: Formats, file_name: str, entries: Sequence[Entry], sheets: Container[str]
) -> Element:
    sheet = _empty_sheet(package)
    rows, errors = child(sheet, "sheetData"), sum(entry.level == ERROR for entry in entries)
    warnings = about_inputs(entry.problem for entry in entries if entry.level != ERROR)
    title = f"{_NOT_XML.sub(' ', file_name)}. Errors: {errors}. Warnings: {len(warnings)}."
    _row(rows, 1, 22, [(title, formats.new(styles.TITLE))])
    _row(rows, 2, 15, [(MARKS_ADVICE, formats.new(styles.NOTE))])
    _row(rows, _HEADER_ROW, 15, [(heading, formats.new(styles.HEADER)) for heading, _ in _COLUMNS.values()])
    plain, linked = formats.new(styles.WRAP), formats.new(styles.WRAP | styles.LINK)
    levels = {level: formats.new({"bg_color": colour}) for level, colour in COLOURS.items()}
    links = {}
    for row, entry in enumerate(entries, _HEADER_ROW + 1):
        problem = entry.problem
        if is_linked := problem.sheet in sheets and row - _HEADER_ROW <= MOST_MARKED:
            links[address(row - 1, WHERE)] = f"{quote_sheetname(problem.sheet)}!{problem.cell or 'A1'}"
        place = problem.place
        cells = [(entry.level, levels[entry.level]), (place, linked if is_linked else plain), (entry.message, plain)]
        height = wrapped_height(entry.message, _COLUMNS[MESSAGE][1]) + 2
        _row(rows, row, height, cells).attrib.update({"s": str(entry.old_format), "customFormat": "1"})
    if links:
        hyperlinks = child(sheet, "hyperlinks")
        for cell, target in links.items():
            child(hyperlinks, "hyperlink", ref=cell, location=target)
    child(sheet, "pageSetup", paperSize=A4, orientation="landscape", fitToHeight=0)
    return sheet


def _empty_sheet(package: Package) -> Element:
    sheet = package.new_root("worksheet")
    child(child(sheet, "sheetPr"), "pageSetUpPr", fitToPage=1)
    view = child(child(sheet, "sheetViews"), "sheetView", showGridLines=0, tabSelected=1, workbookViewId=0)
    child(view, "pane", ySplit=_HEADER_ROW, topLeftCell=f"A{_HEADER_ROW + 1}", activePane="bottomLeft", state="frozen")
    columns = child(sheet, "cols")
    for column, (_, width) in _COLUMNS.items():
        child(columns, "col", min=column + 1, max=column + 1, width=width, customWidth=1)
    child(columns, "col", min=FIRST_HIDDEN + 1, max=_LAST_COLUMN, width=9, hidden=1)
    return sheet


def _row(rows: Element, number: int, height: float, cells: Sequence[tuple[str, int]]) -> Element:
    row = child(rows, "row", r=number, ht=min(height, 409), customHeight=1)
    for column, (text, format) in enumerate(cells):
        cell = child(row, "c", r=address(number - 1, column), s=format, t="inlineStr")
        child(child(cell, "is"), "t").text = text
    return row
