"""A results workbook as an auditor has it: its cells and formulas, with nothing from the model."""

import io
import re
import zipfile
from functools import cache
from html import unescape
from typing import NamedTuple

from openpyxl.utils import column_index_from_string
from python_calamine import CalamineWorkbook

import heatmodel
from heatmodel.engine.formula import FIRST_COLUMN, column_name
from tests.support.projects import example

_PLAIN_LINK = re.compile(r"(\w+!)?\$?[A-Z]+\$?\d+")
_REFERENCE = re.compile(r"(?:(\w+)!)?\$?[A-Z]{1,3}\$?(\d+)(?::\$?[A-Z]+\$?(\d+))?(?![\w!])")


class Row(NamedTuple):
    sheet: str
    number: int
    label: str
    unit: str
    id: str
    rule: str
    words: str
    formula: str

    @property
    def calculates(self):
        return not _PLAIN_LINK.fullmatch(self.formula)

    def reads(self):
        """The sheet and number of each row."""
        return [
            (sheet or self.sheet, number)
            for sheet, first, last in _REFERENCE.findall(re.sub(r'"[^"]*"', "", self.formula))
            for number in range(int(first), int(last or first) + 1)
        ]


class Written:
    def __init__(self, content):
        book = CalamineWorkbook.from_filelike(io.BytesIO(content))
        self.grids = {name: book.get_sheet_by_name(name).to_python(skip_empty_area=False) for name in book.sheet_names}
        self._archive = zipfile.ZipFile(io.BytesIO(content))
        self.calculations = [name for name, grid in self.grids.items() if grid[3:] and "Line id" in grid[3]]
        self.workings = [name for name in self.calculations if "_FS" not in name and name != "SYS_Checks"]
        self.rows = {(row.sheet, row.number): row for name in self.calculations for row in self._rows(name)}

    def xml(self, sheet):
        return self._archive.read(f"xl/worksheets/sheet{list(self.grids).index(sheet) + 1}.xml").decode()

    def part(self, name):
        return self._archive.read(name).decode()

    def links(self, sheet):
        """By the number of its row, where each link leads: a sheet, a column and a row."""
        found = re.findall(r'<hyperlink ref="[A-Z]+(\d+)" location="(\w+)!([A-Z]+)(\d+)"', self.xml(sheet))
        return {int(at): (name, column_index_from_string(column), int(row)) for at, name, column, row in found}

    def table(self, sheet, heading):
        """The rows under the one that has the heading, each with its number and by column."""
        grid = self.grids[sheet]
        top = next(number for number, row in enumerate(grid) if heading in row)
        return {n: dict(zip(grid[top], row, strict=True)) for n, row in enumerate(grid[top + 1 :], top + 2)}

    def _rows(self, sheet):
        first_cells = rf'<c r="(?:C|{column_name(FIRST_COLUMN)})(\d+)"[^>]*><f>([^<]*)</f>'
        for number, formula in re.findall(first_cells, self.xml(sheet)):
            label, unit, _, _, id, rule, words = self.grids[sheet][int(number) - 1][:7]
            # The headers, and the lists that the drop-downs offer, have no words.
            if words not in ("", "In words"):
                yield Row(sheet, int(number), label, unit, id, rule, words, unescape(formula))


def written(project):
    return Written(heatmodel.run(project).calculation.workbook())


@cache
def heat_pump():
    return written(example("heat_pump_network"))
