"""The functions that a line's expression may use. Those that read along a row take lines, not expressions."""

from collections.abc import Iterable, Sequence

from heatmodel.engine import operations as op
from heatmodel.engine.expr import ZERO, Constant, Expr, Line, Operand, Reference, Span, as_expr, call, is_zero


def if_(condition: Operand, then: Operand, otherwise: Operand = 0) -> Expr:
    test = as_expr(condition)
    if isinstance(test, Constant):
        return as_expr(then if test.value else otherwise)
    return as_expr(then) if as_expr(then) is as_expr(otherwise) else call(op.IF, test, then, otherwise)


def min_(*terms: Operand) -> Expr:
    return as_expr(terms[0]) if len(terms) == 1 else call(op.MIN, *terms)


def max_(*terms: Operand) -> Expr:
    return as_expr(terms[0]) if len(terms) == 1 else call(op.MAX, *terms)


def abs_(value: Operand) -> Expr:
    return call(op.ABS, value)


def mod(value: Operand, divisor: Operand) -> Expr:
    return call(op.MOD, value, divisor)


def ln(value: Operand) -> Expr:
    return call(op.LN, value)


def normal_quantile(share: Operand) -> Expr:
    """The value that this share of a standard normal distribution lies below."""
    return call(op.NORMAL_QUANTILE, share)


def round_(value: Operand, digits: int) -> Expr:
    return call(op.ROUND, value, digits)


def is_positive(value: Operand) -> Expr:
    """Above zero by more than rounding error. Use it wherever a balance that nets to nothing decides a branch."""
    return round_(value, 6) > 0


def is_number(value: Operand) -> Expr:
    """False for a blank optional input and for "n/a". Test before doing arithmetic on either."""
    return call(op.IS_NUMBER, value)


def or_else(typed: Line, otherwise: Operand) -> Expr:
    """An optional input, or `otherwise` where its cell is empty."""
    # To Excel, TRUE and FALSE are not numbers.
    return if_(call(op.IS_TYPED, typed) if typed.is_switch else is_number(typed), typed, otherwise)


def ratio(numerator: Operand, denominator: Operand, otherwise: Operand = 0) -> Expr:
    """A division that gives `otherwise` where the denominator is zero."""
    return if_(as_expr(denominator).eq(0), otherwise, as_expr(numerator) / denominator)


def pmt(rate: Operand, periods: Operand, present: Operand, future: Operand = 0) -> Expr:
    """Excel's PMT, with its signs: a negative present value gives a positive payment.

    A rate within rounding error of zero counts as zero, so build every annuity on this and never divide by a rate.
    """
    return call(op.PMT, rate, periods, present, future)


def annuity_factor(rate: Operand, periods: Operand) -> Expr:
    """The present value of 1 at the end of each period."""
    return 1 / pmt(rate, periods, -1)


def year_of(date: Operand) -> Expr:
    return call(op.YEAR_OF, date)


def month_of(date: Operand) -> Expr:
    return call(op.MONTH_OF, date)


def add_months(date: Operand, months: Operand) -> Expr:
    return call(op.ADD_MONTHS, date, months)


def sum_of(terms: Iterable[Operand]) -> Expr:
    """The sum of a block of lines, column by column. Keep a long block's rows together, so that they make one range."""
    kept = [term for term in map(as_expr, terms) if term is not ZERO]
    if len(kept) > 2 and all(isinstance(term, Line) for term in kept):
        return call(op.SUM, *kept)
    return sum(kept, start=as_expr(0))


def choose(position: Operand, options: Sequence[Operand]) -> Expr:
    """The option at a position counted from 1. With a row of positions, it turns a table's column into a row."""
    if all(as_expr(option) is as_expr(options[0]) for option in options):
        return as_expr(options[0])
    return call(op.CHOOSE, position, *options)


def previous(line: Line) -> Expr:
    """Last year's value, which is zero in the first year."""
    return ZERO if line.nil else Reference(line, Span.LAST_YEAR)


def running_total(line: Line) -> Expr:
    return ZERO if line.nil else call(op.RUNNING_TOTAL, Reference(line, Span.TO_DATE))


def running_highest(line: Line) -> Expr:
    """The highest value to date, or zero."""
    return ZERO if line.nil else call(op.RUNNING_HIGHEST, Reference(line, Span.TO_DATE))


def total(line: Line) -> Expr:
    return _along(op.TOTAL, [line])


def highest(line: Line) -> Expr:
    """The largest number in a row, ignoring "n/a"."""
    return _along(op.HIGHEST, [line])


def lowest(line: Line) -> Expr:
    return _along(op.LOWEST, [line])


def largest(line: Line, rank: Operand) -> Expr:
    """The value of that rank in a row, where 1 is the highest. With a counter for the rank, it sorts the row."""
    return _along(op.LARGEST, [line], rank)


def average(line: Line) -> Expr:
    return _along(op.AVERAGE, [line])


def sum_product(*lines: Line) -> Expr:
    return _along(op.SUM_PRODUCT, lines)


def sum_product_to_date(first: Line, second: Line) -> Expr:
    if first.nil or second.nil:
        return ZERO
    return call(op.SUM_PRODUCT_TO_DATE, Reference(first, Span.TO_DATE), Reference(second, Span.TO_DATE))


def look_up(line: Line, keys: Line, key: Operand) -> Expr:
    """The line's value in the column where `keys` equals `key`: the sum if there are several, and zero if none."""
    return _along(op.LOOK_UP, [line, keys], key)


def sum_between(line: Line, keys: Line, low: Operand, high: Operand) -> Expr:
    """The sum over a window: the columns whose key lies from `low` to `high`. Keys are whole numbers."""
    return _along(op.SUM_BETWEEN, [line, keys], low, high)


def sum_earlier(line: Line, keys: Line, now: Line, groups: Line) -> Expr:
    """The sum over the columns whose key lies before `now`, and whose value in `groups` is the same as this one's."""
    return _along(op.SUM_EARLIER, [line, keys, groups], now, groups)


def _along(operation: op.Operation, lines: Sequence[Line], *bounds: Operand) -> Expr:
    if any(is_zero(line) for line in lines):
        return ZERO
    return call(operation, *(Reference(line, Span.ROW) for line in lines), *bounds)
