"""What the workbook says beside each row: its formula in words, or where it comes from."""

from collections.abc import Mapping

from heatmodel.engine import Line, Model, Role
from heatmodel.engine.formula import column_name
from heatmodel.framework.line_names import LineNames
from heatmodel.framework.phrases import in_words
from heatmodel.workbook.blocks import Heading, Import
from heatmodel.workbook.layout import Layout

SEED = "Starting guess for the IRR"
_STORED = "A value stored by the last run"


class Wording:
    """`described` gives the words for the lines whose formula is the workbook's own."""

    def __init__(self, model: Model, layout: Layout, described: Mapping[Line, str]) -> None:
        self.places, self.described = layout.places, described
        self.names = LineNames(model, layout.places)
        self.seeds = {irr.seed for irr in model.irrs}
        self._headings: dict[Line, tuple[str, ...]] = {}
        for sheet in layout.calculations.values():
            above: tuple[str, ...] = ()
            for _, depth, item in sheet.rows:
                if isinstance(item, Heading):
                    above = item.titles
                elif isinstance(item, Line):
                    self._headings[item] = above[:depth]

    def formula(self, line: Line) -> str:
        if line.expr is None or line.role is not Role.CALCULATION:
            return self.described.get(line, _STORED)
        return in_words(line.expr, lambda source: self.names.name(source, line))

    def label(self, item: Import) -> str:
        """The name that the block's words give it."""
        if item.source not in self.seeds:
            return self.names.name(*item)
        return SEED if item.reader.label == "IRR" else f"{SEED}: {item.reader.label}"

    def headings(self, line: Line) -> tuple[str, ...]:
        return self._headings.get(line, ())

    def path(self, line: Line) -> str:
        return " › ".join((*self.headings(line), line.label))

    def origin(self, source: Line) -> str:
        place = self.places[source]
        if source in self.seeds:
            return f"From {place.address()}: the last run's IRR. Excel searches from here, and finds the IRR afresh"
        if source.role is Role.INPUT:
            is_cell = source.axis is None or place.down
            where = f"cell {column_name(place.column)}{place.row + 1}" if is_cell else f"row {place.row + 1}"
            return f"Input on {place.sheet}, {where}: {source.label}"
        return f"From {place.sheet}, row {place.row + 1}: {self.path(source)}"
