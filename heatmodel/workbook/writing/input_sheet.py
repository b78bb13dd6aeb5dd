"""Writing the INP_ sheets, for a template or for the results."""

from collections import defaultdict
from collections.abc import Container, Iterator, Mapping, Sequence
from typing import Any

from heatmodel.engine.formula import FIRST_COLUMN, Place, column_name
from heatmodel.forms.form import Field, Form
from heatmodel.forms.profiles import Profiles
from heatmodel.forms.specs import FROM_THE_START, Names, Numeric, Series
from heatmodel.workbook import layout
from heatmodel.workbook.layout import CONSTANT, GAP, LABEL, NOTES, STAMP_ROW, UNIT, YEAR_ROW, BlockLayout, column_header
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet, wrapped_height
from heatmodel.workbook.writing.contents import CONTENTS, anchor, need_of
from heatmodel.workbook.writing.profile_sheet import write_profiles
from heatmodel.workbook.writing.styles import Style
from heatmodel.workbook.writing.validation import help_text, validation

YEAR_STYLE = styles.RIGHT | {"num_format": "0"}
_WIDEST_SETTING = 18
_WIDEST_BEFORE_YEARS = {LABEL: 38, UNIT: 20}
_OTHERS_BEFORE_YEARS = 13.5
"""Together these keep the years near the names. A longer name shrinks to fit, and a longer label wraps."""
_BESIDE_TITLE: Style = {"indent": 1, "valign": "bottom"}


def stamp(form: type[Form]) -> str:
    return f"heatmodel {form.KIND} workbook, format {form.FORMAT}"


def input_cells(block: BlockLayout, years: range) -> Iterator[tuple[int, int, Any, Style]]:
    """The row, column, value and style of each cell that takes input. A row typed another way has none for years."""
    ways = [item.name for item in block.info.fields if item.spec.instead_of]
    for item in block.info.fields:
        style = styles.STRUCTURAL_INPUT if item.spec.structural else styles.INPUT
        if item.spec.unit.label:
            style = style | styles.typed_number(item.spec.unit, _decimals_typed(block, item))
        else:
            fitted = styles.WRAP if isinstance(item.spec, Names) else {"shrink": True}
            in_table = {"indent": int(item is not block.info.fields[0])} | fitted
            style = style | (in_table if block.info.is_table else styles.WRAP)
        first, values = block.place(item), [record.get(item.name) for record in block.content]
        values += [None] * (len(block.rows) - len(values) if block.info.is_table else 0)
        for record, value in enumerate(values):
            row = first.row + record
            if not isinstance(item.spec, Series):
                yield row, first.column, value, style
            elif value or record >= len(block.content) or all(block.content[record].get(way) is None for way in ways):
                typed = {years[0] if year == FROM_THE_START else year: cell for year, cell in (value or {}).items()}
                yield from ((row, column, typed.get(year), style) for column, year in enumerate(years, FIRST_COLUMN))


def _decimals_typed(block: BlockLayout, item: Field) -> int:
    if not isinstance(item.spec, Numeric):
        return 0
    values = [record.get(item.name) for record in block.content]
    numbers = {n for value in values for n in (value.values() if isinstance(value, dict) else [value]) if n}
    scaled = [number * 100 if item.spec.unit.percent else number for number in numbers if abs(number) < 10_000]
    return max((len(f"{number:.4f}".rstrip("0").partition(".")[2]) for number in scaled), default=0)


class InputSheet:
    def __init__(
        self,
        sheet: Sheet,
        form: type[Form],
        sheets: Mapping[str, Sequence[BlockLayout]],
        years: range,
        folded: Container[str] = (),
    ) -> None:
        """The blocks that are `folded` show only their titles."""
        self.sheet, self.form, self.blocks, self.folded = sheet, form, sheets[sheet.name], folded
        self.tables = {block.info.name: block for blocks in sheets.values() for block in blocks}
        self.years = years if any(block.info.series for block in self.blocks) else range(0)
        self.widths = self._widths()
        self.last_column = max(self.widths)

    def write(self) -> None:
        sheet = self.sheet
        sheet.top(self.form.SHEETS[sheet.name], stamp(self.form))
        for block in self.blocks:
            sheet.name_rows(anchor(block.info), block.heading_row, block.rows[-1])
        if isinstance(self.blocks[0].info.block, Profiles):
            write_profiles(sheet, self.blocks[0], self._names(self.blocks[0].info.fields[0]))
            return
        for column, width in self.widths.items():
            folds_away = bool(self.years) and LABEL < column <= GAP
            sheet.raw.set_column(column, column, width, None, {"level": int(folds_away)})
        sheet.link(STAMP_ROW, UNIT, CONTENTS, "Go to contents", {"indent": 1})
        if self.years:
            sheet.band(YEAR_ROW, LABEL, GAP, styles.HEADER)
            sheet.text(YEAR_ROW, LABEL, layout.YEAR_LABEL, styles.HEADER)
        for column, year in enumerate(self.years, FIRST_COLUMN):
            sheet.value(YEAR_ROW, column, year, styles.HEADER | YEAR_STYLE)
        for block in self.blocks:
            self._block(block)
        sheet.raw.freeze_panes(YEAR_ROW + bool(self.years), 1)
        sheet.print_across(len(self.years) and len(self.years) + 5, YEAR_ROW + 1)

    def _widths(self) -> dict[int, float]:
        widths: defaultdict[int, float] = defaultdict(float, {LABEL: 36})

        def fit(column: int, text: object) -> None:
            widths[column] = max(widths[column], 10.5, min(len(str(text)) * 0.95 + 2, 60))

        for block in self.blocks:
            for _, column, value, _ in input_cells(block, self.years):
                if value is not None or column not in widths:
                    fit(column, f"{value:,.0f}" if isinstance(value, float) else str(value or "")[:_WIDEST_SETTING])
            for item in block.info.columns if block.info.is_table else ():
                options = [*getattr(item.spec, "options", ()), *column_header(item).split()]
                fit(block.place(item).column, " " * 16 if hasattr(item.spec, "to") else max(options, key=len))
            for item in () if block.info.is_table else block.info.fields:
                fit(LABEL, item.spec.label)
                fit(UNIT, item.spec.unit.label)
                fit(CONSTANT, max(getattr(item.spec, "options", [""]), key=len))
        year_width = max((widths[FIRST_COLUMN + n] for n in range(len(self.years))), default=0)
        widths.update({FIRST_COLUMN + n: min(year_width, 14) for n in range(len(self.years))})
        for block in self.blocks:
            for item in block.info.columns if block.info.is_table else ():
                for text in (*getattr(item.spec, "options", ()), *(row.get(item.name) or "" for row in block.content)):
                    fit(block.place(item).column, text if isinstance(text, str) else "")
        for column in range(GAP) if self.years else ():
            widths[column] = min(widths[column], _WIDEST_BEFORE_YEARS.get(column, _OTHERS_BEFORE_YEARS))
        if not all(block.info.is_table for block in self.blocks):
            widths[GAP - 1] += max(0, 75 - sum(widths[column] for column in range(NOTES, GAP)))
        return {column: widths[column] or 0.8 for column in range(max(widths) + 1)}

    def _block(self, block: BlockLayout) -> None:
        sheet, info = self.sheet, block.info
        if block.section_row is not None:
            sheet.band(block.section_row, LABEL, self.last_column, styles.SECTIONS[1])
            sheet.text(block.section_row, LABEL, info.section, styles.SECTIONS[1])
        sheet.raw.set_row(block.heading_row, 20, None, {"collapsed": info.name in self.folded})
        sheet.text(block.heading_row, LABEL, info.heading, styles.TITLE | {"font_size": 11, "valign": "bottom"})
        need = need_of(self.form, info)
        sheet.text(block.heading_row, UNIT, need.value, need.style | _BESIDE_TITLE)
        if info.name in self.folded:
            sheet.text(block.heading_row, CONSTANT, "Click + in the margin to open it", styles.NOTE | _BESIDE_TITLE)
        for row in range(block.heading_row + 1, block.rows.stop + 1) if info.name in self.folded else ():
            self._set_height(block, row, None)
        if block.header_row > block.heading_row + 1:
            sheet.text(block.heading_row + 1, LABEL, info.block.help, styles.NOTE)
        (self._table_header if info.is_table else self._settings)(block)
        for column, year in enumerate(self.years if info.series else (), FIRST_COLUMN):
            link = f"={column_name(column)}${YEAR_ROW + 1}"
            sheet.formula(block.header_row, column, link, year, styles.COLUMN_HEADER | YEAR_STYLE)
        for row, column, value, style in input_cells(block, self.years):
            sheet.value(row, column, value, style)
        for item in info.fields:
            first = block.place(item)
            last_row = block.rows[-1] if info.is_table else first.row
            last_column = first.column + (len(self.years) - 1 if isinstance(item.spec, Series) else 0)
            options = validation(item, info.is_table, self._names(item))
            sheet.raw.data_validation(first.row, first.column, last_row, last_column, options)

    def _set_height(self, block: BlockLayout, row: int, height: float | None) -> None:
        folding = {"level": 1, "hidden": True} if block.info.name in self.folded else {}
        self.sheet.raw.set_row(row, height, None, folding)

    def _table_header(self, block: BlockLayout) -> None:
        sheet, height = self.sheet, styles.ROW_HEIGHT
        last = GAP if block.info.series else block.place(block.info.columns[-1]).column
        sheet.band(block.header_row, LABEL, last, styles.COLUMN_HEADER)
        for item in block.info.columns:
            column, align = block.place(item).column, styles.RIGHT if item.spec.unit.label else {}
            align = align or {"indent": int(column > LABEL)}
            sheet.text(block.header_row, column, column_header(item), styles.COLUMN_HEADER | align)
            height = max(height, wrapped_height(column_header(item), self.widths[column] - 1))
        self._set_height(block, block.header_row, height)
        for item in (item for item in block.info.columns if isinstance(item.spec, Names)):
            width = self.widths[block.place(item).column] - 3
            for row, record in zip(block.rows, block.content, strict=False):
                self._set_height(block, row, wrapped_height(record.get(item.name) or "", width))
        for item in block.info.series:
            caption = {"bold": True, "font_color": styles.NAVY, "valign": "bottom"}
            sheet.text(block.heading_row, FIRST_COLUMN, f"{item.spec.label} ({item.spec.unit.label})", caption)
            sheet.text(block.heading_row + 1, FIRST_COLUMN, help_text(item, in_table=True), styles.NOTE)
            self._lead_to_years(block, item)

    def _lead_to_years(self, block: BlockLayout, item: Field) -> None:
        """A table's years may start off the screen, so point to them and rule the gap."""
        free, first_year = len(block.info.columns), block.place(item)
        if block.info.name not in self.folded:
            pointer = f"{item.spec.label} by year: from column {column_name(FIRST_COLUMN)} →"
            self.sheet.link(block.heading_row, CONSTANT, first_year.address(), pointer, _BESIDE_TITLE)
        for row in block.rows:
            self.sheet.band(row, free, GAP, {"bottom": 4, "bottom_color": styles.RULE})

    def _settings(self, block: BlockLayout) -> None:
        sheet, notes = self.sheet, styles.NOTE | styles.WRAP | {"indent": 1}
        sheet.band(block.header_row, LABEL, min(GAP, self.last_column), styles.COLUMN_HEADER)
        for column, text in layout.SETTINGS_HEADER.items():
            align = styles.RIGHT if column == CONSTANT else {"indent": int(column == NOTES)}
            sheet.text(block.header_row, column, text, styles.COLUMN_HEADER | align)
        for row, item in zip(block.rows, block.info.fields, strict=True):
            text = help_text(item, in_table=False)
            sheet.text(row, LABEL, item.spec.label, styles.WRAP)
            sheet.text(row, UNIT, item.spec.unit.label, styles.NOTE)
            sheet.merge(row, NOTES, GAP - 1, notes)
            sheet.text(row, NOTES, text, notes)
            typed = block.content[0].get(item.name)
            heights = (
                wrapped_height(item.spec.label, self.widths[LABEL]),
                wrapped_height(typed if isinstance(typed, str) else "", self.widths[CONSTANT] - 1),
                wrapped_height(text, sum(self.widths[n] for n in range(NOTES, GAP))),
            )
            self._set_height(block, row, max(heights))

    def _names(self, item: Field) -> str:
        """The range of names that a reference's drop-down offers."""
        if not hasattr(item.spec, "to"):
            return ""
        table = self.tables[item.spec.to]
        first: Place = table.place(next(field for field in table.info.fields if field.name == "name"))
        column = column_name(first.column)
        return f"={first.sheet}!${column}${first.row + 1}:${column}${table.rows.stop}"
