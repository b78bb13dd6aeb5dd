"""Writing SYS_Log, and the part of SYS_Checks that is not a formula."""

from collections.abc import Sequence
from itertools import count

from heatmodel import units
from heatmodel.engine import Expr, Line, Values
from heatmodel.engine.formula import SheetFormulas
from heatmodel.errors import Problem
from heatmodel.framework import log
from heatmodel.framework.book import Book
from heatmodel.framework.notices import Notice
from heatmodel.framework.page import Stored
from heatmodel.workbook.layout import CONSTANT, ID, LABEL, TOTAL, YEAR_ROW, Layout
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.addresses import Addresses
from heatmodel.workbook.writing.canvas import Sheet, wrapped_height
from heatmodel.workbook.writing.listing import Column, Listing

TITLE = "Change log"
_HELP = (
    "Run this workbook again to add an entry. Give it a version and a note with --model-version and --note, "
    "or type them here. The next entry counts on from the last version."
)
_LEADING = {log.NAME: 36, log.VERSION: 10, log.PROGRAM: 10, log.HASH: 22}


def write_log(sheet: Sheet, book: Book, layout: Layout, values: Values, entries: Sequence[log.Entry]) -> None:
    lines = log.headline_columns(book)
    live: dict[str, Expr] = {**lines, log.FAILURES: book.status.failures}
    live[log.WARNINGS] = book.status.warnings
    retired = dict.fromkeys(heading for entry in entries for heading in entry.figures if heading not in live)
    unit_of = {heading: units.PERCENT if heading.endswith("(%)") else units.RATIO for heading in retired}
    unit_of = {heading: line.unit for heading, line in lines.items()} | unit_of
    unit_of |= dict.fromkeys((log.FAILURES, log.WARNINGS), units.TALLY)

    sheet.top(TITLE, book.name)
    sheet.text(YEAR_ROW, LABEL, _HELP, styles.NOTE)
    columns = [Column(heading, width) for heading, width in _LEADING.items()]
    columns += [
        Column(heading, 9 if unit is units.TALLY else 16, has_figures=True) for heading, unit in unit_of.items()
    ]
    listing = Listing(sheet, YEAR_ROW + 1, [*columns, Column(log.NOTE, 40)])

    row, formulas = listing.add([log.LIVE_AREA], styles.TOTAL), SheetFormulas(sheet.name, layout.places)
    for column, (heading, unit) in enumerate(unit_of.items(), len(_LEADING)):
        if heading in live:
            style = styles.TOTAL | styles.number(unit)
            sheet.formula(row, column, formulas.cell(live[heading]), values.number(live[heading]), style)
    for entry in entries:
        figures = [(entry.figures.get(heading, ""), unit) for heading, unit in unit_of.items()]
        listing.add(
            [
                *(entry.texts.get(heading, "") for heading in _LEADING),
                *(figure if isinstance(figure, str) else Stored(figure, unit) for figure, unit in figures),
                entry.texts.get(log.NOTE, ""),
            ]
        )


def write_run_warnings(sheet: Sheet, addresses: Addresses, warnings: Sequence[Notice], width: float) -> None:
    """Add them under the live checks, whose labels are in a column of that `width`."""
    top = addresses.layout.calculations[sheet.name].rows[-1].row + 2
    sheet.band(top, LABEL, ID, styles.SECTIONS[1])
    sheet.text(top, LABEL, "Warnings from the last run", styles.SECTIONS[1])
    note = "These are in the count above, but do not follow edits." if warnings else "None."
    sheet.text(top + 1, LABEL, note, styles.NOTE | {"indent": 1})
    sheet.link(YEAR_ROW + 1, LABEL, f"{sheet.name}!A{top + 1}", "Go to the warnings from the last run")
    rows = count(top + 2)

    def write(text: str, about: Line | Problem | None, style: styles.Style) -> int:
        row = next(rows)
        sheet.raw.set_row(row, wrapped_height(text, width - 2 * style["indent"]))
        sheet.text(row, LABEL, text, styles.WRAP | style)
        if about is not None and (place := addresses.place(about)):
            sheet.link(row, TOTAL, place.address(), place.address(), styles.RIGHT)
        return row

    for warning in warnings:
        row = write(warning.problem.message if warning.problem else warning.what, warning.problem, {"indent": 1})
        sheet.text(row, CONSTANT, "WARNING", styles.WARNED | styles.RIGHT)
        for other in warning.places:
            text = other.about.message if isinstance(other.about, Problem) else other.text
            write(text, other.about, styles.DETAIL | {"indent": 2})
