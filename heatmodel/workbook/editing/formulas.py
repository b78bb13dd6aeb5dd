"""The formulas of a user's workbook, and which of them a change to some cells would reach."""

import re
from collections import defaultdict
from collections.abc import Container, Iterable, Iterator
from dataclasses import dataclass
from itertools import product
from typing import NamedTuple

import numpy as np
from openpyxl.formula.tokenizer import Token, Tokenizer, TokenizerError
from openpyxl.formula.translate import Translator, TranslatorError
from openpyxl.utils import coordinate_to_tuple, get_column_letter, range_boundaries

from heatmodel import limits
from heatmodel.workbook.editing import tabs
from heatmodel.workbook.editing.package import WORKBOOK, Element, Package, TooLarge
from heatmodel.workbook.reading.survey.findings import Area, address

_LAST_ROW, _LAST_COLUMN = 1_048_576, 16_384
_RANGE = re.compile(r"[A-Z]{1,3}\d+(:[A-Z]{1,3}\d+)?|[A-Z]{1,3}:[A-Z]{1,3}|\d+:\d+")
_COMPUTES_A_REFERENCE = re.compile(r"(^|\.)(INDIRECT|OFFSET)\($|:")
_IN_ANOTHER_FILE = re.compile(r"'?\[\d+\]")


class Cell(NamedTuple):
    """Counted from zero."""

    sheet: str
    row: int
    column: int

    @classmethod
    def at(cls, sheet: str, address: str) -> "Cell":
        row, column = coordinate_to_tuple(address)
        return cls(sheet, row - 1, column - 1)

    @property
    def address(self) -> str:
        return address(self.row, self.column)

    def __str__(self) -> str:
        return f"{self.sheet}!{self.address}"


@dataclass(frozen=True)
class Formula:
    text: str
    group: Cell | None = None
    """For a formula that was filled across and stored once, the cell that holds it."""
    array: Area | None = None
    """For one that gives several cells their values at once, those cells."""


class Formulas:
    def __init__(self, package: Package) -> None:
        links = tabs.sheet_links(package)
        self.parts = {name: link.part for name, link in links.items() if link.kind == "worksheet"}
        self.of: dict[Cell, Formula] = {}
        self.untraceable: set[Cell] = set()
        """Those that work out where to look, so that they may read any cell."""
        self._sheets = list(links)
        self._names: defaultdict[str, list[tuple[str, str]]] = defaultdict(list)
        self._readers: defaultdict[str, defaultdict[Area, list[Cell]]] = defaultdict(lambda: defaultdict(list))
        for name in package.peek(WORKBOOK).iterfind("{*}definedNames/*"):
            self._names[name.get("name", "").upper()].append((self._scope(name), name.text or ""))
        for sheet, part in self.parts.items():
            self.of.update(_formulas(sheet, package.peek(part)))
            for table in (package.peek(link.part) for link in package.links(part) if link.kind == "table"):
                target = "'{}'!{}".format(sheet.replace("'", "''"), table.get("ref"))
                self._names[table.get("displayName", "").upper()].append(("", target))
        for cell, formula in self.of.items():
            for found in self._references(cell.sheet, formula.text, set()):
                if found is None:
                    self.untraceable.add(cell)
                else:
                    self._readers[found[0]][found[1]].append(cell)

    def reached_from(self, changed: Iterable[Cell], fixed: Container[Cell] = ()) -> dict[Cell, Cell]:
        """Each other cell whose result depends on those, however indirectly, with one of them that it depends on.

        The cells in `fixed` are to lose their formulas, so nothing passes through them.
        """
        causes = {cell: cell for cell in changed}
        waiting, sources = list(causes), set(causes)
        ranges = {sheet: _Ranges(areas) for sheet, areas in self._readers.items()}
        while waiting:
            cell = waiting.pop()
            for area in ranges[cell.sheet].take(cell) if cell.sheet in ranges else ():
                for reader in self._readers[cell.sheet][area]:
                    if reader not in causes and reader not in fixed:
                        causes[reader] = causes[cell]
                        waiting.append(reader)
        return {cell: cause for cell, cause in causes.items() if cell not in sources}

    def _scope(self, name: Element) -> str:
        position = int(name.get("localSheetId", -1))
        return self._sheets[position] if 0 <= position < len(self._sheets) else ""

    def _references(self, sheet: str, text: str, followed: set[str]) -> Iterator[tuple[str, Area] | None]:
        """None stands for one that cannot be known."""
        try:
            tokens = Tokenizer(f"={text}").items
        except (TokenizerError, IndexError):
            yield None
            return
        for token in tokens:
            if token.type == Token.FUNC and _COMPUTES_A_REFERENCE.search(token.value.upper()):
                yield None
            elif token.type == Token.FUNC and token.value[:-1].upper() in self._names:
                yield from self._operand(sheet, token.value[:-1], followed)
            elif token.subtype == Token.RANGE and not _IN_ANOTHER_FILE.match(token.value):
                yield from self._operand(sheet, token.value, followed)

    def _operand(self, own: str, text: str, followed: set[str]) -> Iterator[tuple[str, Area] | None]:
        prefix, _, rest = text.rpartition("!")
        rest = rest.replace("$", "").upper()
        sheets = self._named_sheets(prefix) if prefix else [own]
        if not sheets:
            yield None
        elif _RANGE.fullmatch(rest):
            yield from ((sheet, _area(rest)) for sheet in sheets)
        elif (name := rest.partition("[")[0]) in self._names:
            meanings = dict(self._names[name])
            if name not in followed:
                yield from self._references(own, meanings.get(sheets[0], meanings.get("", "")), followed | {name})
        elif not name.startswith("_XLPM."):
            yield None

    def _named_sheets(self, prefix: str) -> list[str]:
        """One, or all from the first named to the last."""
        keys = [sheet.casefold() for sheet in self._sheets]
        names = (prefix[1:-1].replace("''", "'") if prefix.startswith("'") else prefix).casefold().split(":")
        if not set(names) <= set(keys):
            return []
        positions = sorted(map(keys.index, names))
        return self._sheets[positions[0] : positions[-1] + 1]


class _Ranges:
    """The ranges of one sheet that formulas read. Each is given out once."""

    def __init__(self, areas: Iterable[Area]) -> None:
        self._single = {area for area in areas if area[:2] == area[2:]}
        self._wide = [area for area in areas if area[:2] != area[2:]]
        self._edges = np.array(self._wide, dtype=int).reshape(-1, 4).T.copy()

    def take(self, cell: Cell) -> list[Area]:
        top, left, bottom, right = self._edges
        hits = np.flatnonzero((top <= cell.row) & (cell.row <= bottom) & (left <= cell.column) & (cell.column <= right))
        bottom[hits] = -1
        own = Area(cell.row, cell.column, cell.row, cell.column)
        return [self._wide[hit] for hit in hits] + [own] * (own in self._single)


def _area(text: str) -> Area:
    left, top, right, bottom = range_boundaries(text)
    rows, columns = sorted([top or 1, bottom or _LAST_ROW]), sorted([left or 1, right or _LAST_COLUMN])
    return Area(rows[0] - 1, columns[0] - 1, rows[1] - 1, columns[1] - 1)


def _formulas(sheet: str, root: Element) -> Iterator[tuple[Cell, Formula]]:
    shared: dict[str, tuple[Cell, Translator]] = {}
    for cell, element in _elements(sheet, root):
        text, kind, group = element.text or "", element.get("t"), element.get("si", "")
        try:
            if kind == "shared" and text:
                shared[group] = cell, Translator(f"={text}", cell.address)
            elif kind == "shared":
                text = shared[group][1].translate_formula(cell.address)[1:]
        except (TokenizerError, TranslatorError) as error:
            raise ValueError(f"{cell} has a formula that cannot be read") from error
        if kind in ("array", "dataTable") and ":" in element.get("ref", ""):
            area = _area(element.attrib["ref"])
            rows, columns = range(area.top, area.bottom + 1), range(area.left, area.right + 1)
            if len(rows) * len(columns) > limits.CELLS:
                raise TooLarge
            yield from ((Cell(sheet, *place), Formula(text, array=area)) for place in product(rows, columns))
        else:
            yield cell, Formula(text, shared[group][0] if kind == "shared" else None)


def _elements(sheet: str, root: Element) -> Iterator[tuple[Cell, Element]]:
    """A row or a cell with no address follows the one before."""
    number = 0
    for row in root.iterfind("{*}sheetData/{*}row"):
        number, cell = int(row.get("r", number + 1)), Cell(sheet, 0, -1)
        for element in row.iterfind("{*}c") if row.find("{*}c/{*}f") is not None else ():
            cell = Cell.at(sheet, element.get("r") or f"{get_column_letter(cell.column + 2)}{number}")
            if (formula := element.find("{*}f")) is not None:
                yield cell, formula
