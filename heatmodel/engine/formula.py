"""The Excel formula for an expression."""

import math
import re
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cache

from heatmodel.engine import operations as op
from heatmodel.engine.expr import Call, Constant, Expr, Line, ModelError, Reference, Role, Span
from heatmodel.engine.tables import Down, Name

FIRST_COLUMN = 16
"""Column Q, counted from zero: the first year on every sheet. The column before it is empty, for "last year"."""

_MOST_ARGUMENTS = 250  # Excel allows 255.
THIS, LAST = "\0", "\1"
"""In the formula for a row, these stand for the letters of a cell's own column and of the one before."""


@dataclass(frozen=True)
class Place:
    """Where a line stands, counted from zero. A row starts at `FIRST_COLUMN`."""

    sheet: str
    row: int
    column: int = FIRST_COLUMN
    down: bool = False
    """Its periods run down a column."""

    def cell(self, period: int = 0) -> str:
        if self.down:
            return f"{column_name(self.column)}{self.row + 1 + period}"
        return f"{column_name(self.column + period)}{self.row + 1}"

    def address(self, period: int = 0) -> str:
        return sheet_prefix(self.sheet) + self.cell(period)


@cache
def column_name(column: int) -> str:
    return (column_name(column // 26 - 1) if column >= 26 else "") + chr(ord("A") + column % 26)


def in_column(formula: str, column: int) -> str:
    """The formula for a row, as it stands in one of its cells."""
    return formula.replace(THIS, column_name(column)).replace(LAST, column_name(column - 1))


@cache
def sheet_prefix(sheet: str) -> str:
    plain = re.fullmatch(r"[A-Za-z]\w*", sheet, re.ASCII) and not re.fullmatch(r"[A-Za-z]{1,3}\d*", sheet)
    return f"{sheet}!" if plain else "'" + sheet.replace("'", "''") + "'!"


class Speller:
    """Spells an expression in Excel's syntax. Subclasses say how a line is named."""

    def reference(self, line: Line, span: Span) -> str:
        raise NotImplementedError

    def block(self, lines: Sequence[Line]) -> list[str]:
        """Names for a list of lines, where one name may cover several."""
        return [self.reference(line, Span.NOW) for line in lines]

    def number(self, expr: Expr) -> str:
        """Spell `expr` where Excel must see a number and would not convert TRUE or FALSE to one."""
        text = self._spell(expr)[0]
        return f"IF({text},1,0)" if _is_logical(expr) else text

    def _spell(self, expr: Expr) -> tuple[str, int]:
        if isinstance(expr, Name):
            return '"' + expr.text.replace('"', '""') + '"', op.ATOMIC
        if isinstance(expr, Down):
            text, precedence = self._spell(expr.each)
            return f"({text})" if precedence < op.MULTIPLYING else text, op.ATOMIC
        if isinstance(expr, Constant):
            return _literal(expr.value), op.ATOMIC if not expr.value < 0 else op.NEGATING
        if isinstance(expr, Line):
            return "0" if expr.nil else self.reference(expr, Span.NOW), op.ATOMIC
        if isinstance(expr, Reference):
            return "0" if expr.line.nil else self.reference(expr.line, expr.span), op.ATOMIC
        assert isinstance(expr, Call)
        if expr.operation is op.SUM:
            return self._sum(expr.arguments), op.ATOMIC
        if expr.operation is op.CHOOSE:
            return self._choose(expr.arguments[0], expr.arguments[1:]), op.ATOMIC
        arguments = [self._argument(expr.operation, n, argument) for n, argument in enumerate(expr.arguments)]
        return expr.operation.excel.format(*arguments, all=",".join(arguments)), expr.operation.precedence

    def _argument(self, operation: op.Operation, position: int, expr: Expr) -> str:
        if operation in (op.MIN, op.MAX) and isinstance(expr, Line) and expr.role is Role.INPUT and expr.axis:
            return f"N({self._spell(expr)[0]})"  # MIN and MAX skip an empty cell instead of reading it as zero.
        is_arithmetic = op.COMPARING < operation.precedence < op.ATOMIC
        if _is_logical(expr) and not is_arithmetic and (operation, position) not in ((op.IF, 0), (op.IS_TYPED, 0)):
            return self.number(expr)
        text, precedence = self._spell(expr)
        if operation.precedence == op.ATOMIC:
            return text
        return f"({text})" if precedence < operation.precedence + (position > 0) else text

    def _sum(self, terms: Sequence[Expr]) -> str:
        lines = [term for term in terms if isinstance(term, Line) and not term.nil]
        parts = self.block([line for line in lines if not line.is_switch])
        parts += [self.number(line) for line in lines if line.is_switch]
        while len(parts) > _MOST_ARGUMENTS:
            parts = [f"SUM({','.join(parts[:_MOST_ARGUMENTS])})", *parts[_MOST_ARGUMENTS:]]
        return f"SUM({','.join(parts) or 0})"

    def _choose(self, position: Expr, options: Sequence[Expr]) -> str:
        lines = [option for option in options if isinstance(option, Line) and not option.nil and not option.is_switch]
        if len(lines) == len(options) and len(block := self.block(lines)) == 1:
            return f"INDEX({block[0]},{self.number(position)})"
        if len(options) > _MOST_ARGUMENTS:
            raise ModelError("A choice among so many lines needs them in one block of rows.")
        return op.CHOOSE.excel.format(all=",".join(map(self.number, (position, *options))))


class SheetFormulas(Speller):
    """Formulas for the cells of one sheet."""

    def __init__(self, sheet: str, places: Mapping[Line, Place]) -> None:
        self.sheet, self.places = sheet, places

    def cell(self, expr: Expr) -> str:
        """The formula for a single value. That of a row has `THIS` and `LAST` in it."""
        return "=" + self.number(expr)

    def across(self, expr: Expr, periods: int) -> list[str]:
        """The formulas for a row: one formula, filled across."""
        text = self.cell(expr)
        return [in_column(text, column) for column in range(FIRST_COLUMN, FIRST_COLUMN + periods)]

    def reference(self, line: Line, span: Span) -> str:
        place = self.places[line]
        return self._prefix(place) + self._cells(line, span)

    def block(self, lines: Sequence[Line]) -> list[str]:
        runs: list[list[Line]] = []
        for line in lines:
            if runs and self._is_below(line, runs[-1][-1]):
                runs[-1].append(line)
            else:
                runs.append([line])
        return [
            self.reference(run[0], Span.NOW) + (f":{self._cells(run[-1], Span.NOW)}" if len(run) > 1 else "")
            for run in runs
        ]

    def _is_below(self, line: Line, above: Line) -> bool:
        lower, upper = self.places[line], self.places[above]
        return lower.row == upper.row + 1 and (lower.sheet, lower.column) == (upper.sheet, upper.column)

    def _prefix(self, place: Place) -> str:
        return "" if place.sheet == self.sheet else sheet_prefix(place.sheet)

    def _cells(self, line: Line, span: Span) -> str:
        place = self.places[line]
        first, row = column_name(place.column), place.row + 1
        if line.axis is None:
            return f"${first}${row}"
        if place.down:
            return f"${first}${row}:${first}${row + len(line.axis) - 1}"
        if span is Span.ROW:
            return f"${first}{row}:${column_name(place.column + len(line.axis) - 1)}{row}"
        if span is Span.TO_DATE:
            return f"${first}{row}:{THIS}{row}"
        return f"{LAST if span is Span.LAST_YEAR else THIS}{row}"


def _is_logical(expr: Expr) -> bool:
    return expr.operation.logical if isinstance(expr, Call) else isinstance(expr, Line) and expr.is_switch


def _literal(value: float) -> str:
    if math.isnan(value):
        return '"n/a"'
    return str(int(value)) if value.is_integer() else repr(value).upper()
