"""SYS_Stored: the seeds of the IRR formulas, and a copy of the inputs that shows when they have been edited."""

from collections.abc import Iterator
from dataclasses import dataclass

from heatmodel.engine import Values
from heatmodel.engine.formula import FIRST_COLUMN, column_name, sheet_prefix
from heatmodel.forms.form import Field
from heatmodel.forms.profiles import Profiles
from heatmodel.forms.specs import Series
from heatmodel.framework.book import Book
from heatmodel.units import COUNT, PERCENT
from heatmodel.workbook.layout import (
    CONSTANT,
    FIRST_SEED_ROW,
    LABEL,
    STORED_SHEET,
    TOTAL,
    YEAR_ROW,
    BlockLayout,
    Layout,
)
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet
from heatmodel.workbook.writing.input_sheet import YEAR_STYLE, input_cells
from heatmodel.workbook.writing.profile_sheet import record_profiles


@dataclass(frozen=True)
class _Area:
    """A rectangle of inputs and its copy, which has the same columns."""

    sheet: str
    rows: range
    columns: range
    copy_row: int

    def cells(self, first_row: int) -> str:
        first, last = column_name(self.columns[0]), column_name(self.columns[-1])
        return f"{first}{first_row + 1}:{last}{first_row + len(self.rows)}"

    @property
    def differences(self) -> str:
        return f"SUMPRODUCT(--({sheet_prefix(self.sheet)}{self.cells(self.rows[0])}<>{self.cells(self.copy_row)}))"

    @property
    def cleared(self) -> str:
        return f"ABS(COUNTA({sheet_prefix(self.sheet)}{self.cells(self.rows[0])})-COUNTA({self.cells(self.copy_row)}))"

    @property
    def filled_or_cleared(self) -> str:
        now = f"{sheet_prefix(self.sheet)}{self.cells(self.rows[0])}"
        was = self.cells(self.copy_row)
        return f'SUMPRODUCT(({now}="")*({was}<>"")+({now}<>"")*({was}=""))'

    @property
    def rows_filled_or_cleared(self) -> Iterator[str]:
        """A test for each row, of whether it has gained its first value or lost its last."""
        for n, row in enumerate(self.rows):
            one = _Area(self.sheet, range(row, row + 1), self.columns, self.copy_row + n)
            now = f"{sheet_prefix(self.sheet)}{one.cells(row)}"
            yield f"ABS((COUNTA({now})=0)-(COUNTA({one.cells(one.copy_row)})=0))"

    def differences_beside(self, column: int, is_filled: bool = True) -> str:
        """Those in the rows where another column is filled in, or else where it is blank."""
        other = _Area(self.sheet, self.rows, range(column, column + 1), self.copy_row).cells(self.copy_row)
        return f'{self.differences[:-1]}*({other}{"<>" if is_filled else "="}""))'


def write_stored(sheet: Sheet, book: Book, layout: Layout, values: Values) -> tuple[str, str]:
    """Returns the formulas that test for an edit to the structure, and for an edit to any input."""
    sheet.top("Values stored by the last run", book.name)
    sheet.raw.set_column(LABEL, LABEL, 85)
    sheet.raw.set_column(LABEL + 1, FIRST_COLUMN + len(layout.years) + 20, 24)
    sheet.raw.freeze_panes(YEAR_ROW, 0)
    sheet.print_across(len(layout.years), YEAR_ROW)

    _heading(sheet, FIRST_SEED_ROW - 2, "Seeds for IRR()")
    note = "Each IRR formula starts its search here, so that it finds the same root as heatmodel."
    sheet.text(FIRST_SEED_ROW - 1, LABEL, note, styles.NOTE)
    for row, irr in enumerate(book.model.irrs, FIRST_SEED_ROW):
        sheet.text(row, LABEL, irr.line.id)
        sheet.value(row, CONSTANT, values.number(irr.seed), styles.STORED | styles.number(PERCENT))

    blocks = [block for blocks in layout.inputs.values() for block in blocks]
    first = FIRST_SEED_ROW + len(book.model.irrs) + 2
    _heading(sheet, first - 1, "Input cells edited since the run", "In the structure", "In all")
    copy_row = first + len(blocks) + 2
    _heading(sheet, copy_row - 1, "The inputs as they were")
    for row, block in enumerate(blocks, first):
        title = f"{block.info.block.sheet}, {block.info.heading}"
        sheet.text(row, LABEL, title)
        sheet.text(copy_row, LABEL, f"Copy of {title}", styles.SECTIONS[-1])
        structure, everything = _copy(sheet, block, layout.years, copy_row)
        for column, tests in ((CONSTANT, structure), (TOTAL, everything)):
            sheet.formula(row, column, f"=IFERROR({'+'.join(tests) or 0},1)", 0, styles.number(COUNT))
        copy_row += len(block.rows) + 2

    def any_edit(column: int) -> str:
        letter = column_name(column)
        return f"=IF(SUM({STORED_SHEET}!{letter}{first + 1}:{letter}{first + len(blocks)})>0,1,0)"

    return any_edit(CONSTANT), any_edit(TOTAL)


def _heading(sheet: Sheet, row: int, text: str, *columns: str) -> None:
    sheet.band(row, LABEL, TOTAL, styles.SECTIONS[1])
    sheet.text(row, LABEL, text, styles.SECTIONS[1])
    for column, name in enumerate(columns, CONSTANT):
        sheet.text(row, column, name, styles.SECTIONS[1] | styles.RIGHT)


def _copy(sheet: Sheet, block: BlockLayout, years: range, title_row: int) -> tuple[list[str], list[str]]:
    if isinstance(block.info.block, Profiles):
        return record_profiles(sheet, block, title_row)
    shift = title_row + 1 - block.rows[0]
    for row, column, value, style in input_cells(block, years):
        if value is not None:
            sheet.value(row + shift, column, value, styles.STORED | {"num_format": style.get("num_format", "General")})
    structure, everything = [], []
    if block.info.series:
        for column, year in enumerate(years, FIRST_COLUMN):
            sheet.value(title_row, column, year, styles.STORED | YEAR_STYLE)
        columns = range(FIRST_COLUMN, FIRST_COLUMN + len(years))
        structure.append(_Area(block.info.block.sheet, range(YEAR_ROW, YEAR_ROW + 1), columns, title_row).differences)
    for item, area in _areas(block, years, shift):
        everything += [area.differences, area.cleared]
        structure += _structural_edits(block, item, area)
    return structure, everything


def _structural_edits(block: BlockLayout, item: Field, area: _Area) -> list[str]:
    """Tests for the edits to one input that the workbook's formulas cannot follow."""
    if item.spec.structural:
        return [area.differences]
    if isinstance(item.spec, Series):
        ways = [block.place(other).column for other in block.info.columns if other.spec.instead_of]
        return [*area.rows_filled_or_cleared] if item.spec.selects else [*map(area.differences_beside, ways)]
    if item.spec.needs:
        needed = next(other for other in block.info.columns if other.name == item.spec.needs)
        return [area.differences_beside(block.place(needed).column, is_filled=False)]
    if item.spec.is_selector:
        return [area.filled_or_cleared]
    # Excel reads a cleared number as zero, where a new run would use its default or refuse it.
    return [area.cleared] if item.required or item.prefilled else []


def _areas(block: BlockLayout, years: range, shift: int) -> Iterator[tuple[Field, _Area]]:
    for item in block.info.fields:
        place = block.place(item)
        rows = block.rows if block.info.is_table else range(place.row, place.row + 1)
        columns = range(place.column, place.column + (len(years) if isinstance(item.spec, Series) else 1))
        yield item, _Area(place.sheet, rows, columns, rows[0] + shift)
