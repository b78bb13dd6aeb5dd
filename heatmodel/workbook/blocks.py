"""The rows of each sheet of lines, as calculation blocks after the FAST modelling standard.

A block is the lines under one heading. Whatever they read from other sheets is linked in at its top.
"""

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from itertools import groupby
from typing import NamedTuple, TypeGuard

from heatmodel.engine import Axis, Expr, Line, Role, Section
from heatmodel.engine import operations as op
from heatmodel.engine.expr import Call, Reference, Span
from heatmodel.engine.formula import FIRST_COLUMN, Place, SheetFormulas
from heatmodel.framework import checks
from heatmodel.framework.book import Book
from heatmodel.units import YEAR

_STATEMENTS, _REAL_COPY = "_FS", "_Real"
_GUIDE_NUMBER = re.compile(r"\d{1,2}(\.\d{1,2})? ")
_LEVELS_NUMBERED = 3
_LONGEST_LIST = 100
_TELLS_BLANK_FROM_ZERO = {op.IS_NUMBER, op.IS_TYPED, op.HIGHEST, op.LOWEST, op.AVERAGE}


class Purpose(Enum):
    WORKINGS = auto()
    STATEMENTS = auto()
    REAL_STATEMENTS = auto()
    CHECKS = auto()


class Heading(NamedTuple):
    number: str
    titles: tuple[str, ...]
    """From the top of the sheet down to this heading."""


class Import(NamedTuple):
    """A row that repeats a line of another sheet."""

    source: Line
    reader: Line
    """The first line of the block that needs it."""


class Row(NamedTuple):
    row: int
    depth: int
    """How many headings hold it."""
    item: Line | Heading | Import


class _Nearest(dict[Line, Place]):
    def __init__(self, near: Mapping[Line, Place], far: Mapping[Line, Place]) -> None:
        super().__init__(near)
        self._far = far

    def __missing__(self, line: Line) -> Place:
        return self._far[line]


class _BlockFormulas(SheetFormulas):
    def _spell(self, expr: Expr) -> tuple[str, int]:
        if isinstance(expr, Call) and expr.operation is op.IS_NUMBER and is_typed_year(year := expr.arguments[0]):
            return f"N({self.reference(year, Span.NOW)})>0", op.COMPARING
        return super()._spell(expr)


def is_typed_year(expr: Expr) -> TypeGuard[Line]:
    """No year is zero, so a link to one still shows whether it is blank."""
    return isinstance(expr, Line) and expr.role is Role.INPUT and expr.unit is YEAR and expr.axis is None


@dataclass
class Arrangement:
    """One sheet of the workbook."""

    name: str
    title: str
    purpose: Purpose
    terms: str = ""
    """Whether statements are in real or nominal terms."""
    axis: Axis | None = None
    rows: list[Row] = field(default_factory=list)
    places: dict[Line, Place] = field(default_factory=dict)
    blocks: dict[Line, int] = field(default_factory=dict)
    """The row at which each line's block begins its own lines."""
    stand_ins: dict[Line, dict[Line, Place]] = field(default_factory=dict)
    """For each line, the rows of this sheet that its formula reads in place of lines on other sheets."""
    import_places: dict[int, Place] = field(default_factory=dict)
    """By row."""

    def formulas(self, line: Line, places: Mapping[Line, Place]) -> SheetFormulas:
        near = self.stand_ins.get(line)
        return _BlockFormulas(self.name, _Nearest(near, places)) if near else SheetFormulas(self.name, places)

    def imports(self) -> list[tuple[Line, Place]]:
        return [(item.source, self.import_places[row]) for row, _, item in self.rows if isinstance(item, Import)]


def arrange(book: Book, header_row: int, constant_column: int) -> dict[str, Arrangement]:
    """Every sheet of lines that has a row, by name. A sheet's headers start at `header_row`."""
    typed = tuple(name for name in _names_typed(book) if _GUIDE_NUMBER.match(name))
    sheets = {}
    for name, root in book.model.sheets.items():
        for sheet, section in _parts(name, root):
            _Arranger(sheet, section, header_row, constant_column, typed).add(section, Heading("", ()))
            if sheet.rows:
                sheets[sheet.name] = sheet
    return sheets


def _names_typed(book: Book) -> Iterator[str]:
    for _, block in book.form:
        for record in block if isinstance(block, list) else [block]:
            if isinstance(name := getattr(record, "name", None), str):
                yield name


def _parts(name: str, root: Section) -> Iterator[tuple[Arrangement, Section]]:
    """Statements get a sheet for each of their terms, since a frozen header cannot change as one scrolls."""
    if not name.endswith(_STATEMENTS):
        yield Arrangement(name, root.title, Purpose.CHECKS if name == checks.SHEET else Purpose.WORKINGS), root
        return
    by_terms = {part.prefix.rpartition(".")[2]: part for part in root.items if isinstance(part, Section)}
    assert len(by_terms) == len(root.items) == 2, f"{name} must hold one nominal and one real section."
    nominal, real = by_terms["nominal"], by_terms["real"]
    yield Arrangement(name, f"{root.title}, nominal", Purpose.STATEMENTS, nominal.title), nominal
    yield Arrangement(name + _REAL_COPY, f"{root.title}, real", Purpose.REAL_STATEMENTS, real.title), real


class _Arranger:
    def __init__(
        self, sheet: Arrangement, root: Section, header_row: int, constant_column: int, typed: tuple[str, ...]
    ) -> None:
        self.sheet, self.axis, self.constant_column, self.typed = sheet, root.axis, constant_column, typed
        self.own = set(root.lines())
        headers = enumerate(root.axis.headers if root.axis else (), header_row)
        self.headers = {line: Place(sheet.name, row) for row, line in headers}
        self.top = header_row + max(1, len(self.headers))

    def add(self, section: Section, above: Heading) -> None:
        depth, count = len(above.titles), 0
        for is_line, items in groupby(_contents(section), lambda item: isinstance(item, Line)):
            run = list(items)
            if is_line:
                self._block([item for item in run if isinstance(item, Line)], depth)
            for part in (item for item in run if isinstance(item, Section)):
                count += 1
                is_numbered = depth < _LEVELS_NUMBERED and self.sheet.purpose is not Purpose.CHECKS
                number = f"{above.number}.{count}".lstrip(".") if is_numbered else ""
                heading = Heading(number, (*above.titles, self._without_number(part.title)))
                self._append(depth, heading)
                self.add(part, heading)

    def _without_number(self, title: str) -> str:
        """A title may start with its section's number in the guide, or be a name such as 1 High Street."""
        number = _GUIDE_NUMBER.match(title)
        return title[number.end() :] if number and not title.startswith(self.typed) else title

    def _block(self, lines: Sequence[Line], depth: int) -> None:
        sheet = self.sheet
        needs = {line: self._needs(line) for line in lines} if sheet.purpose is Purpose.WORKINGS else {}
        near = dict(self.headers)
        links: dict[Line, Line] = {}
        for line, sources in needs.items():
            for source in sources:
                if source not in near and source not in links:
                    near[source] = place = self._place(source, self._append(depth, Import(source, line)))
                    sheet.import_places[place.row] = place
            # A line that is itself a plain link serves those below it.
            if isinstance(line.expr, Line) and line.expr.axis is line.axis and not line.expr.is_switch:
                links.setdefault(line.expr, line)
        for line in lines:
            sheet.places[line] = self._place(line, self._append(depth, line))
            sheet.blocks[line] = sheet.places[lines[0]].row
        for line, sources in needs.items():
            if sources:
                sheet.stand_ins[line] = {source: near.get(source) or sheet.places[links[source]] for source in sources}
                sheet.axis = sheet.axis or next((source.axis for source in sources if source.axis), None)

    def _needs(self, line: Line) -> list[Line]:
        """The lines of other sheets that a line should read from its own."""
        assert line.expr is not None
        if line.role is not Role.CALCULATION or (isinstance(line.expr, Line) and not line.expr.is_switch):
            return []
        is_direct: dict[Line, bool] = {}
        _note_sources(line.expr, is_direct)
        return [
            source
            for source, direct in is_direct.items()
            if not (direct or source.nil or source in self.own) and source.axis in (None, self.axis)
        ]

    def _place(self, line: Line, row: int) -> Place:
        self.sheet.axis = self.sheet.axis or line.axis
        return Place(self.sheet.name, row, FIRST_COLUMN if line.axis else self.constant_column)

    def _append(self, depth: int, item: Line | Heading | Import) -> int:
        rows = self.sheet.rows
        if isinstance(item, Heading):
            has_gap = not rows or not isinstance(rows[-1].item, Heading)
        else:
            has_gap = bool(rows) and rows[-1].depth > depth
        rows.append(Row((rows[-1].row + 1 if rows else self.top) + has_gap, depth, item))
        return rows[-1].row


def _contents(section: Section) -> Iterator[Line | Section]:
    """The lines that have a row, and the titled sections that hold one."""
    for item in section.items:
        if isinstance(item, Line):
            if not item.nil:
                yield item
        elif not item.title:
            yield from _contents(item)
        elif next(item.lines(), None) is not None:
            yield item


def _note_sources(expr: Expr, is_direct: dict[Line, bool]) -> None:
    """Note each line that is read, and whether it must be read where it stands.

    So must a column of an input table that runs down its sheet (`Place.down`). It is never linked in: it is not on the
    reading sheet's axis, and an expression of any kind but those below is not looked into.
    """
    if isinstance(expr, Line):
        is_direct.setdefault(expr, False)
    elif isinstance(expr, Reference):
        is_direct.setdefault(expr.line, False)
    elif isinstance(expr, Call):
        arguments = expr.arguments
        for argument in arguments:
            _note_sources(argument, is_direct)
        if expr.operation in _TELLS_BLANK_FROM_ZERO:
            # A link to an empty cell gives zero.
            tested = arguments[0].line if isinstance(arguments[0], Reference) else arguments[0]
            if isinstance(tested, Line) and tested.role is Role.INPUT and not is_typed_year(tested):
                is_direct[tested] = True
        elif len(arguments) > _LONGEST_LIST or _turns_a_column(expr):
            listed = arguments[1:] if expr.operation is op.CHOOSE else arguments
            is_direct.update((line, True) for line in listed if isinstance(line, Line))


def _turns_a_column(call: Call) -> bool:
    """Whether it lays a column of inputs along a row, which makes it a link already."""
    return (
        call.operation is op.CHOOSE
        and call.arguments[0].axis is not None
        and all(isinstance(cell, Line) and cell.role is Role.INPUT and not cell.axis for cell in call.arguments[1:])
    )
