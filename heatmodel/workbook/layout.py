"""Where everything stands in a workbook. Rows and columns are counted from zero."""

import datetime as dt
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field, replace
from typing import Any

from heatmodel.engine import Line
from heatmodel.engine.formula import FIRST_COLUMN, Place, SheetFormulas
from heatmodel.forms.form import BlockInfo, Field, Form, Key, as_data, blocks_of, years_of
from heatmodel.forms.profiles import Profiles
from heatmodel.forms.specs import Series
from heatmodel.framework.book import Book
from heatmodel.units import TEXT, YEAR
from heatmodel.workbook.blocks import Arrangement, arrange

TITLE_ROW, STATUS_ROW, STAMP_ROW, YEAR_ROW = range(4)
LABEL, UNIT, CONSTANT, TOTAL, ID = range(5)
NOTES = TOTAL
GAP = FIRST_COLUMN - 1

STORED_SHEET, RECORD_SHEET, INSTRUCTIONS_SHEET = "SYS_Stored", "SYS_Formulas", "Instructions"
FIRST_SEED_ROW = YEAR_ROW + 3

MARKS_SHEET = "heatmodel check"
MARKS_ADVICE = "Follow a link to go to its cell, which is coloured and has a note. Mend it, save, and check this copy."
"""Release 1 worded this otherwise, which is how its marked copies are told apart."""

CREATED = dt.datetime(2027, 1, 1)
"""The date on every workbook. It keeps a file the same for the same inputs, and is how earlier outputs are known."""

SETTINGS_HEADER = {LABEL: "Input", UNIT: "Unit", CONSTANT: "Value", NOTES: "Notes"}
YEAR_LABEL = "Financial year"


def column_header(item: Field) -> str:
    return item.spec.label if item.spec.unit in (TEXT, YEAR) else f"{item.spec.label}\n({item.spec.unit.label})"


@dataclass(frozen=True)
class BlockLayout:
    info: BlockInfo
    content: Sequence[Mapping[str, Any]]
    section_row: int | None
    heading_row: int
    header_row: int
    rows: range
    """The rows that take input, spare ones included."""

    def place(self, item: Field, record: int = 0) -> Place:
        sheet, is_series = self.info.block.sheet, isinstance(item.spec, Series)
        if not self.info.is_table:
            return Place(sheet, self.rows[self.info.fields.index(item)], FIRST_COLUMN if is_series else CONSTANT)
        if is_series:
            return Place(sheet, self.rows[record])
        column = self.info.columns.index(item)
        assert column < GAP or not self.info.series, f"{self.info.name} has too many columns to leave room for years."
        return Place(sheet, self.rows[record], column + (column >= GAP))


def lay_out_inputs(
    form: type[Form], data: Mapping[str, Any], most_spare_rows: int = 1000
) -> dict[str, list[BlockLayout]]:
    sheets: dict[str, list[BlockLayout]] = {name: [] for name in form.SHEETS}
    for info in blocks_of(form).values():
        above = sheets[info.block.sheet]
        row = (above[-1].rows.stop if above else YEAR_ROW + 1) + 1
        section_row = None if above and above[-1].info.section == info.section else row
        heading_row = row if section_row is None else row + 1
        header_row = heading_row + (2 if info.block.help or (info.is_table and info.series) else 1)
        content = data[info.name] if info.is_table else [data[info.name]]
        count = (
            len(content) + max(1, min(info.block.spare_rows, most_spare_rows)) if info.is_table else len(info.fields)
        )
        rows = range(header_row + 1, header_row + 1 + count)
        above.append(BlockLayout(info, content, section_row, heading_row, header_row, rows))
    return sheets


@dataclass
class Layout:
    """The output workbook."""

    years: range
    inputs: dict[str, list[BlockLayout]]
    calculations: dict[str, Arrangement] = field(default_factory=dict)
    places: dict[Line, Place] = field(default_factory=dict)

    def formulas(self, line: Line) -> SheetFormulas:
        """What spells a line's own formula, which reads the rows that are linked in above it."""
        return self.calculations[self.places[line].sheet].formulas(line, self.places)


def lay_out(book: Book) -> Layout:
    layout = Layout(years_of(book.form), lay_out_inputs(type(book.form), as_data(book.form), most_spare_rows=1))
    blocks = {block.info.name: block for sheet in layout.inputs.values() for block in sheet}
    layout.places = {line: _input_place(blocks[str(key[0])], key) for key, line in book.inputs.lines.items()}
    for key, line in book.inputs.columns.items():
        layout.places[line] = replace(_input_place(blocks[str(key[0])], key), down=True)
    layout.calculations = arrange(book, YEAR_ROW, CONSTANT)
    for sheet in layout.calculations.values():
        layout.places |= sheet.places
    for row, irr in enumerate(book.model.irrs, FIRST_SEED_ROW):
        layout.places[irr.seed] = Place(STORED_SHEET, row, CONSTANT)
    return layout


def _input_place(block: BlockLayout, key: Key) -> Place:
    if isinstance(block.info.block, Profiles):
        return Place(block.info.block.sheet, block.header_row + 1, LABEL + 1 + int(key[1]), down=True)
    item = next(item for item in block.info.fields if item.name == key[-1])
    return block.place(item, int(key[1]) if block.info.is_table else 0)
