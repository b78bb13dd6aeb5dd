"""Finding the cells of a worksheet's XML, and making those that are not there."""

import datetime as dt
from bisect import bisect_left

from openpyxl.utils import coordinate_to_tuple, get_column_letter, range_boundaries

from heatmodel.forms.parse import EXCEL_EPOCH
from heatmodel.workbook.editing.package import Element, child, remove


class Cells:
    def __init__(self, sheet: Element) -> None:
        self._sheet, self._data = sheet, sheet.findall("{*}sheetData")[0]
        # A row or a cell with no address follows the one before, so an insertion would move it.
        self._row_numbers: list[int] = []
        for row in self._data:
            self._row_numbers.append(int(row.get("r", self._row_numbers[-1] + 1 if self._row_numbers else 1)))
            row.set("r", str(self._row_numbers[-1]))
        merges = sheet.iterfind("{*}mergeCells/*")
        self._merges = [[int(edge or 0) for edge in range_boundaries(merge.attrib["ref"])] for merge in merges]

    def shown_at(self, address: str) -> str:
        """The first cell of a range, or of the merged range that holds it."""
        row, column = coordinate_to_tuple(first := address.split(":")[0])
        for left, top, right, bottom in self._merges:
            if left <= column <= right and top <= row <= bottom:
                return f"{get_column_letter(left)}{top}"
        return first

    def format_at(self, address: str) -> int:
        return int(self._cell(address).get("s", 0))

    def set_format(self, address: str, format: int) -> None:
        self._cell(address).set("s", str(format))

    def set_value(self, address: str, value: object, is_1904: bool = False) -> None:
        """In place of the cell's value or formula, in the format that it has. None clears it."""
        cell = self._cell(address)
        for part in list(cell):
            remove(part)
        for name in ("t", "cm", "vm"):
            cell.attrib.pop(name, "")
        if isinstance(value, dt.date):
            value = (value - (dt.date(1904, 1, 1) if is_1904 else EXCEL_EPOCH)).days
        if isinstance(value, str):
            cell.set("t", "inlineStr")
            child(child(cell, "is"), "t").text = str(value)
        elif isinstance(value, bool):
            cell.set("t", "b")
            child(cell, "v").text = str(int(value))
        elif value is not None:
            child(cell, "v").text = repr(value)

    def set_formula(self, address: str, text: str) -> None:
        """Gives a cell that has a formula one of its own, in place of a share in another cell's."""
        for formula in self._cell(address).findall("{*}f"):
            formula.attrib.clear()
            formula.text = text

    def forget_result(self, address: str) -> None:
        """A formula with no stored result is worked out when the file is opened."""
        cell = self._cell(address)
        for result in (*cell.findall("{*}v"), *cell.findall("{*}is")):
            remove(result)
        for name in ("t", "vm"):
            cell.attrib.pop(name, "")

    def show_row(self, number: int) -> None:
        self._row(number).attrib.pop("hidden", "")

    def _cell(self, address: str) -> Element:
        number, wanted = coordinate_to_tuple(address)
        row, column, position = self._row(number), 0, 0
        if (found := row.find(f"{{*}}c[@r='{address}']")) is not None:
            return found
        for cell in row.iterfind("{*}c"):
            column = coordinate_to_tuple(cell.attrib["r"])[1] if "r" in cell.attrib else column + 1
            cell.set("r", f"{get_column_letter(column)}{number}")
            if column == wanted:
                return cell
            position += column < wanted
        row.attrib.pop("spans", "")
        row.insert(position, cell := child(row, "c", r=address, s=self._inherited_format(row, wanted)))
        return cell

    def _row(self, number: int) -> Element:
        position = bisect_left(self._row_numbers, number)
        if self._row_numbers[position : position + 1] != [number]:
            self._row_numbers.insert(position, number)
            self._data.insert(position, child(self._data, "row", r=number))
        return self._data[position]

    def _inherited_format(self, row: Element, column: int) -> str:
        if row.get("customFormat") in ("1", "true"):
            return row.get("s", "0")
        for span in self._sheet.iterfind("{*}cols/*"):
            if int(span.attrib["min"]) <= column <= int(span.attrib["max"]):
                return span.get("style", "0")
        return "0"
