"""The Map sheet: one page that shows how the sheets feed each other."""

import re
from collections.abc import Mapping, Sequence
from typing import NamedTuple

from heatmodel.engine.formula import sheet_prefix
from heatmodel.workbook.layout import LABEL, YEAR_ROW
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet, wrapped_height
from heatmodel.workbook.writing.listing import RULED
from heatmodel.workbook.writing.record import RecordedSheet
from heatmodel.workbook.writing.starting_points import StartingPoint

SHEET, TITLE = "Map", "The sheets, and how they feed each other"
_HELP = "Read across a sheet's row to see what it reads (●), and down its column to see what it feeds."
_HOLDS, _FIRST_MARK = 1, 2
_NAME_WIDTH, _HOLDS_WIDTH, _MARK_WIDTH = 28, 48, 3.6
_GRID = RULED | {"left": 4, "left_color": styles.RULE, "align": "center"}


class Stage(NamedTuple):
    """Sheets that do one kind of job, and share a tab colour."""

    name: str
    colour: str
    titles: Mapping[str, str]
    """By the name of each sheet."""


def write_map(
    sheet: Sheet,
    stages: Sequence[Stage],
    others: Stage,
    written: Mapping[str, RecordedSheet],
    headlines: Sequence[StartingPoint],
) -> None:
    """`stages` are in the order of the calculation. `others` read nearly every sheet, and so get no marks."""
    names = [name for stage in stages for name in stage.titles]
    reads = {name: _sheets_read(written[name], names) for name in names}
    feeders = [name for name in names if any(name in sources for sources in reads.values())]
    last, row = _FIRST_MARK + len(feeders) - 1, YEAR_ROW + 1
    sheet.top("Map of the sheets", sheet.canvas.banner.name, status_columns=2)
    sheet.text(YEAR_ROW, LABEL, _HELP, styles.NOTE)
    sheet.raw.set_column(LABEL, LABEL, _NAME_WIDTH)
    sheet.raw.set_column(_HOLDS, _HOLDS, _HOLDS_WIDTH)
    sheet.raw.set_column(_FIRST_MARK, max(last, _FIRST_MARK), _MARK_WIDTH)
    sheet.raw.set_row(row, 12 + 5.5 * max(map(len, feeders), default=2))
    heading = styles.COLUMN_HEADER | {"valign": "bottom", "text_wrap": False}
    sheet.text(row, LABEL, "Sheet", heading)
    sheet.text(row, _HOLDS, "What it holds, and what it reads →", heading)
    for column, name in enumerate(feeders, _FIRST_MARK):
        sheet.text(row, column, name, heading | {"rotation": 90, "align": "center"})
    sheet.raw.freeze_panes(row + 1, 0)

    for stage in (stage for stage in (*stages, others) if stage.titles):
        row += 1
        sheet.band(row, LABEL, last, styles.SECTIONS[1])
        sheet.text(row, LABEL, stage.name, styles.SECTIONS[1])
        for name, title in stage.titles.items():
            row += 1
            tab = RULED | {"indent": 1, "left": 5, "left_color": stage.colour}
            sheet.link(row, LABEL, f"{sheet_prefix(name)}A1", name, tab)
            if stage is others:
                sheet.band(row, _HOLDS, last, RULED)
                sheet.text(row, _HOLDS, title, RULED)
                continue
            sheet.text(row, _HOLDS, title, RULED | styles.WRAP)
            sheet.raw.set_row(row, wrapped_height(title, _HOLDS_WIDTH))
            for column, feeder in enumerate(feeders, _FIRST_MARK):
                look = {"bg_color": styles.PALE_BLUE} if feeder == name else {"font_color": styles.NAVY}
                sheet.text(row, column, "●" * (feeder in reads[name]), _GRID | look)
    if headlines:
        _write_headlines(sheet, row + 2, last, headlines)
    sheet.raw.fit_to_pages(1, 1)


def _write_headlines(sheet: Sheet, top: int, last: int, headlines: Sequence[StartingPoint]) -> None:
    sheet.band(top, LABEL, last, styles.SECTIONS[1])
    sheet.text(top, LABEL, "To follow a result back to its inputs, start at its row", styles.SECTIONS[1])
    for row, (caption, place, remark) in enumerate(headlines, top + 1):
        sheet.band(row, _HOLDS, last, RULED)
        sheet.link(row, LABEL, place.address(), place.address(), RULED | {"indent": 1})
        text = f"{caption}\n{remark}".strip()
        sheet.text(row, _HOLDS, text, RULED | styles.WRAP)
        sheet.raw.set_row(row, wrapped_height(text, _HOLDS_WIDTH))


def _sheets_read(sheet: RecordedSheet, names: Sequence[str]) -> set[str]:
    """The formulas themselves tell, so a page's figures count as well as the lines."""
    text = re.sub(r'"[^"]*"', "", "\n".join(sheet.formula_texts()))
    prefixes = set(re.findall(r"(?<![\w'])(?:'(?:[^']|'')+'|\w+)!", text))
    return {name for name in names if sheet_prefix(name) in prefixes and name != sheet.name}
