"""Lines and the expressions that define them."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from typing import Any, TypeAlias

import numpy as np

from heatmodel.engine import operations as op
from heatmodel.units import SWITCH, Unit


class ModelError(Exception):
    """The model's definition is wrong. This is a fault in the program, never in the user's input."""


@dataclass(eq=False)
class Axis:
    """What the columns of a sheet stand for: years, days or any other list."""

    name: str
    labels: Sequence[int | str]
    headers: list[Line] = field(default_factory=list)
    """Lines shown above the columns of every sheet on this axis. With none, the labels are shown."""

    def __len__(self) -> int:
        return len(self.labels)


class Expr:
    """Arithmetic and `<`, `<=`, `>`, `>=` build larger expressions. For equality use `eq` and `ne`."""

    __slots__ = ()
    axis: Axis | None

    def compute(self, values: Sequence[Any]) -> Any:
        raise NotImplementedError

    def references(self) -> Iterator[tuple[Line, Span]]:
        """Each line that the expression reads, and which of its columns."""
        return iter(())

    def __bool__(self) -> bool:
        raise ModelError("An expression has no truth value in Python. Use if_().")

    def __add__(self, other: Operand) -> Expr:
        return _add(as_expr(self), as_expr(other))

    def __radd__(self, other: float) -> Expr:
        return _add(as_expr(other), as_expr(self))

    def __sub__(self, other: Operand) -> Expr:
        return _subtract(as_expr(self), as_expr(other))

    def __rsub__(self, other: float) -> Expr:
        return _subtract(as_expr(other), as_expr(self))

    def __mul__(self, other: Operand) -> Expr:
        return _multiply(as_expr(self), as_expr(other))

    def __rmul__(self, other: float) -> Expr:
        return _multiply(as_expr(other), as_expr(self))

    def __truediv__(self, other: Operand) -> Expr:
        return as_expr(self) if is_zero(self) or as_expr(other) is ONE else call(op.DIVIDE, self, other)

    def __rtruediv__(self, other: float) -> Expr:
        return as_expr(other) / self

    def __pow__(self, other: Operand) -> Expr:
        return call(op.POWER, self, other)

    def __rpow__(self, other: float) -> Expr:
        return call(op.POWER, other, self)

    def __neg__(self) -> Expr:
        if isinstance(self, Call) and self.operation is op.NEGATE:
            return self.arguments[0]
        if isinstance(self, Call) and self.operation in (op.MULTIPLY, op.DIVIDE):
            return call(self.operation, -self.arguments[0], self.arguments[1])
        return call(op.NEGATE, self)

    def __lt__(self, other: Operand) -> Expr:
        return call(op.LESS, self, other)

    def __le__(self, other: Operand) -> Expr:
        return call(op.AT_MOST, self, other)

    def __gt__(self, other: Operand) -> Expr:
        return call(op.MORE, self, other)

    def __ge__(self, other: Operand) -> Expr:
        return call(op.AT_LEAST, self, other)

    def eq(self, other: Operand) -> Expr:
        return call(op.EQUAL, self, other)

    def ne(self, other: Operand) -> Expr:
        return call(op.UNEQUAL, self, other)


Operand: TypeAlias = Expr | float


class Constant(Expr):
    __slots__ = ("axis", "value")

    def __init__(self, value: float) -> None:
        self.value = value
        self.axis = None

    def compute(self, values: Sequence[Any]) -> float:
        return self.value


ZERO, ONE, NOT_APPLICABLE = Constant(0.0), Constant(1.0), Constant(math.nan)


class Role(Enum):
    CALCULATION = auto()
    INPUT = auto()
    STORED = auto()
    """Written to the workbook as a value, not as a formula."""
    COLUMN = auto()
    """A whole column of an input table. It stands on its inputs' cells, and has none of its own."""


class Look(Enum):
    PLAIN = auto()
    DETAIL = auto()
    TOTAL = auto()


class Line(Expr):
    """One row of the model: a single value, or a value for each column of an axis.

    A line whose expression comes to nothing, such as the sum of no loans, is *nil*: it keeps its id and reads as zero,
    but has no row in the workbook.
    """

    __slots__ = ("axis", "expr", "given", "id", "index", "is_balance", "label", "look", "nil", "role", "unit")

    def __init__(self, id: str, label: str, unit: Unit, axis: Axis | None, index: int) -> None:
        self.id, self.label, self.unit, self.axis, self.index = id, label, unit, axis, index
        self.expr: Expr | None = None
        self.given: Any = None
        """An input's own value, as an array."""
        self.role = Role.CALCULATION
        self.look = Look.PLAIN
        self.is_balance = False
        self.nil = False

    def define(self, expr: Operand) -> Line:
        if self.expr is not None:
            raise ModelError(f"{self.id} is defined twice.")
        self.expr = as_expr(expr)
        if self.expr.axis not in (None, self.axis):
            raise ModelError(f"{self.id} does not have the columns that its expression has.")
        return self

    @property
    def is_switch(self) -> bool:
        return self.role is Role.INPUT and self.unit is SWITCH

    @property
    def has_total(self) -> bool:
        return self.axis is not None and self.unit.additive and not self.is_balance

    def compute(self, values: Sequence[Any]) -> Any:
        return values[self.index]

    def references(self) -> Iterator[tuple[Line, Span]]:
        yield self, Span.NOW

    def __repr__(self) -> str:
        return f"<Line {self.id}>"


class Span(Enum):
    """Which columns of a line a formula reads."""

    NOW = auto()
    LAST_YEAR = auto()
    TO_DATE = auto()
    ROW = auto()
    HINT = auto()
    """A cell that Excel's formula needs and the engine does not: the seed of an IRR."""


class Reference(Expr):
    __slots__ = ("axis", "line", "span")

    def __init__(self, line: Line, span: Span) -> None:
        if line.axis is None and span is not Span.HINT:
            raise ModelError(f"{line.id} is a single value, not a row.")
        self.line, self.span = line, span
        self.axis = line.axis if span in (Span.LAST_YEAR, Span.TO_DATE) else None

    def compute(self, values: Sequence[Any]) -> Any:
        row = values[self.line.index]
        if self.span is Span.LAST_YEAR:
            shifted = np.zeros(row.shape)
            shifted[1:] = row[:-1]
            return shifted
        return row

    def references(self) -> Iterator[tuple[Line, Span]]:
        if self.span is not Span.HINT:
            yield self.line, self.span


class Call(Expr):
    __slots__ = ("arguments", "axis", "operation")

    def __init__(self, operation: op.Operation, arguments: Sequence[Expr]) -> None:
        self.operation, self.arguments = operation, arguments
        axis = None
        for argument in arguments:
            if argument.axis is not None and argument.axis is not axis:
                if axis is not None:
                    raise ModelError("An expression mixes rows from different axes.")
                axis = argument.axis
        self.axis = axis

    def compute(self, values: Sequence[Any]) -> Any:
        arguments = self.arguments
        if len(arguments) == 2:  # Most calls have two, and building a list would take as long as the arithmetic.
            return self.operation.array(arguments[0].compute(values), arguments[1].compute(values))
        return self.operation.array(*[argument.compute(values) for argument in arguments])

    def references(self) -> Iterator[tuple[Line, Span]]:
        for argument in self.arguments:
            yield from argument.references()


def as_expr(operand: Operand) -> Expr:
    if type(operand) is Line:
        return ZERO if operand.nil else operand
    if isinstance(operand, Expr):
        return operand
    return ZERO if operand == 0 else ONE if operand == 1 else Constant(float(operand))


def is_zero(operand: Operand) -> bool:
    """Whether the operand is nothing by construction, whatever the inputs."""
    return as_expr(operand) is ZERO


def call(operation: op.Operation, *operands: Operand) -> Expr:
    expr = Call(operation, list(map(as_expr, operands)))
    for argument in expr.arguments:
        if not isinstance(argument, Constant):
            return expr
    with np.errstate(all="ignore"):
        return as_expr(float(np.ravel(expr.compute(()))[0]))


def _is_negation(expr: Expr) -> bool:
    return isinstance(expr, Call) and expr.operation is op.NEGATE


def _add(left: Expr, right: Expr) -> Expr:
    if left is ZERO or right is ZERO:
        return right if left is ZERO else left
    return call(op.SUBTRACT, left, -right) if _is_negation(right) else call(op.ADD, left, right)


def _subtract(left: Expr, right: Expr) -> Expr:
    if left is ZERO or right is ZERO:
        return -right if left is ZERO else left
    return call(op.ADD, left, -right) if _is_negation(right) else call(op.SUBTRACT, left, right)


def _multiply(left: Expr, right: Expr) -> Expr:
    if left is ZERO or right is ZERO:
        return ZERO
    if left is ONE or right is ONE:
        return right if left is ONE else left
    return call(op.MULTIPLY, left, right)
