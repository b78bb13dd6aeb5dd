"""Folding away the blocks that are all zero."""

from collections.abc import Sequence
from itertools import pairwise

from heatmodel.engine import Line, Values
from heatmodel.engine.formula import column_name
from heatmodel.units import CHECK, WARNING
from heatmodel.workbook.blocks import Heading, Row
from heatmodel.workbook.layout import CONSTANT, LABEL
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet
from heatmodel.workbook.writing.styles import Style

_NOTHING = 1e-9
# As number formats, these follow the heading's text without being part of it.
_FOLDED: Style = {"num_format": '@" (all zero)"'}
_NO_LONGER_ZERO: Style = styles.WARNED | {"num_format": '@" (no longer zero: unfold it)"'}


class ZeroBlocks:
    """Those with no heading inside them, whose own lines are zero in every column."""

    def __init__(self, rows: Sequence[Row], values: Values) -> None:
        self.headings: dict[int, range] = {}
        """By the row of each one's heading, the rows of its own lines."""
        self.hidden: set[int] = set()
        starts = [number for number, entry in enumerate(rows) if isinstance(entry.item, Heading)]
        for start, stop in pairwise([*starts, len(rows)]):
            heading = rows[start]
            body = [entry for entry in rows[start + 1 : stop] if entry.depth > heading.depth]
            lines = {entry.row: entry.item for entry in body if isinstance(entry.item, Line)}
            has_parts = stop < len(rows) and rows[stop].depth > heading.depth
            if not has_parts and _are_nothing(list(lines.values()), values):
                self.headings[heading.row] = range(min(lines), max(lines) + 1)
                self.hidden.update(entry.row for entry in body)

    def mark(self, sheet: Sheet, row: int, last_column: int, style: Style) -> Style:
        """The style of a heading. That of a folded block lights up if an edit to the inputs puts a figure in it."""
        if row not in self.headings:
            return style
        rows = self.headings[row]
        cells = f"${column_name(CONSTANT)}${rows.start + 1}:${column_name(last_column)}${rows.stop}"
        sheet.highlight(row, LABEL, LABEL, f"MAX(MAX({cells}),-MIN({cells}))>{_NOTHING:G}", _NO_LONGER_ZERO)
        return style | _FOLDED


def _are_nothing(lines: Sequence[Line], values: Values) -> bool:
    """A check is zero when it passes, which is worth seeing."""
    has_figures = any(line.unit is not CHECK and line.unit is not WARNING for line in lines)
    return has_figures and all(abs(values[line]).max() <= _NOTHING for line in lines)
