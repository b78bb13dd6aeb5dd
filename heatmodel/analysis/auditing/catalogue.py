"""Finding a line by its id, its label or its cell."""

import difflib
import re
from functools import cached_property

from heatmodel.calculation import Calculation, Match
from heatmodel.engine import Line
from heatmodel.errors import InputError
from heatmodel.forms import parse
from heatmodel.framework.line_names import LineNames
from heatmodel.workbook.checking.formula_text import Pattern, Position, position
from heatmodel.workbook.layout import lay_out
from heatmodel.workbook.writing.results_workbook import page_formula

_ADDRESS = re.compile(r"=?'?([^'!]+)'?!(\$?[A-Za-z]{1,3}\$?[0-9]{1,7})")


class Catalogue(LineNames):
    def __init__(self, calculation: Calculation) -> None:
        self.calculation, self.model = calculation, calculation.book.model
        self.layout = lay_out(calculation.book)
        self.places = self.layout.places
        super().__init__(self.model, self.places)

    def find(self, text: str) -> list[Match]:
        """The line with that id or cell, or else each whose id, label and headings hold every word."""
        text = text.strip()
        if named := self.calculation.cells_named(text):
            return named
        if (address := _ADDRESS.fullmatch(text)) and (sheet := self._sheets.get(address[1].casefold())):
            if matches := self._at(sheet, position(address[2].upper())):
                return matches
            raise InputError(f"In the results workbook, {text} is empty, text or a stored result. Check the address.")
        words = text.casefold().replace(",", " ").split()
        lines = [line for line in self.places if all(word in self._searched(line) for word in words)]
        if not lines:
            close = " or ".join(difflib.get_close_matches(text, [line.id for line in self.places], n=3))
            hint = f"Did you mean {close}?" if close else "Try one word of its label, or its cell, as in Dashboard!L11."
            raise InputError(f'No line matches "{text}". {hint}')
        return [(line, None) for line in self._likeliest_first(lines, text)]

    def _likeliest_first(self, lines: list[Line], text: str) -> list[Line]:
        """Whole words come before parts of words, so that IRR does not start with irrecoverable VAT."""
        published, typed = set(self.model.published.values()), parse.words(text)
        return sorted(
            lines,
            key=lambda line: (
                not typed <= parse.words(self._searched(line)),
                line not in published,
                text.casefold() not in line.label.casefold(),
                not line.id.startswith("project."),
                line.index,
            ),
        )

    def address(self, line: Line, period: int | None = None) -> str:
        """Its cell in the results workbook, or its whole row. A line that is nothing by construction has none."""
        place = self.places.get(line)
        if place is None:
            return ""
        if line.axis is None or period is not None:
            return place.address(period or 0 if line.axis else 0)
        return f"{place.address()}:{place.cell(len(line.axis) - 1)}"

    def _searched(self, line: Line) -> str:
        return f"{line.id} {self.places[line].sheet} {self.context(line)} {line.label}".casefold()

    @cached_property
    def _sheets(self) -> dict[str, str]:
        names = {*(place.sheet for place in self.places.values()), *self._pages}
        return {name.casefold(): name for name in names}

    @property
    def _pages(self) -> list[str]:
        return [page.name for page in self.calculation.full_book.pages]

    def _at(self, sheet: str, cell: Position) -> list[Match]:
        if sheet not in self._pages:
            return self._covering(sheet, cell)
        formula = page_formula(self.calculation.full_book, self.calculation.values, sheet, cell)
        read = dict.fromkeys(Pattern(formula, sheet).cells_read())
        return [match for source in read for match in self._covering(*source)]

    def _covering(self, sheet: str, cell: Position) -> list[Match]:
        """The line in a cell, or else those in its row. A row that is linked in stands for its source."""
        on_sheet = [(line, place) for line, place in self.places.items() if place.sheet == sheet]
        on_sheet += self.layout.calculations[sheet].imports() if sheet in self.layout.calculations else []
        for line, place in on_sheet:
            down, across = cell[0] - place.row, cell[1] - place.column
            period, aside = (down, across) if place.down else (across, down)
            if aside == 0 and 0 <= period < (len(line.axis) if line.axis else 1):
                return [(line, period if line.axis else None)]
        return [(line, None) for line, place in on_sheet if place.row == cell[0]]
