"""Summing down the columns of an input table, so that thousands of its rows need no row of years each."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from heatmodel.engine import operations as op
from heatmodel.engine.expr import Axis, Constant, Expr, Line, Span, call


class Name(Constant):
    """A piece of text in a formula. To the engine it is a number that no other name in its column has."""

    __slots__ = ("text",)

    def __init__(self, text: str, number: float) -> None:
        super().__init__(number)
        self.text = text


class Column(Expr):
    """The cells of one column of an input table. Its line stands on those cells, and has no formula."""

    __slots__ = ("axis", "cells")

    def __init__(self, axis: Axis, cells: Sequence[Line] | Sequence[Name]) -> None:
        self.axis, self.cells = axis, cells

    def compute(self, values: Sequence[Any]) -> Any:
        cells: list[Any] = [cell.compute(values) for cell in self.cells]
        if isinstance(self.cells[0], Name):
            return np.array(cells)[:, None]
        column = np.empty((len(cells), max(map(len, cells))))
        if column.shape[1] == 1:
            return np.concatenate(cells)[:, None]
        for row, cell in enumerate(cells):
            column[row] = cell
        return column

    def references(self) -> Iterator[tuple[Line, Span]]:
        return ((cell, Span.NOW) for cell in self.cells if isinstance(cell, Line))


class Down(Expr):
    """An expression over a table's columns, taken for all its rows at once."""

    __slots__ = ("axis", "each")

    def __init__(self, each: Expr) -> None:
        self.axis, self.each = None, each

    def compute(self, values: Sequence[Any]) -> Any:
        return self.each.compute(values)

    def references(self) -> Iterator[tuple[Line, Span]]:
        return ((line, Span.ROW) for line, _ in self.each.references())


def is_blank(column: Line) -> Expr:
    return call(op.IS_BLANK, column)


def or_zero(column: Line) -> Expr:
    """A column with its empty cells as zero, which is how Excel's arithmetic reads them."""
    return call(op.OR_ZERO, column)


def column_total(each: Expr) -> Expr:
    return call(op.COLUMN_TOTAL, Down(each))


@dataclass(frozen=True)
class Phasing:
    """When each row of a table counts: in equal steps from its first year, and until its last.

    A blank last year is never reached, and a blank number of steps is one.
    """

    first: Line
    last: Line
    steps: Line
    year: Line

    def total(self, amount: Expr) -> Expr:
        """The sum over the rows of as much of `amount` as is in place in each year."""
        return self._call(op.PHASED_TOTAL, amount)

    def added(self, amount: Expr) -> Expr:
        """The sum over the rows of the step in `amount` that each year brings."""
        return self._call(op.PHASED_STEP, amount)

    def _call(self, operation: op.Operation, amount: Expr) -> Expr:
        return call(operation, *map(Down, (amount, self.first, self.last, self.steps)), self.year)
