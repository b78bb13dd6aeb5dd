"""The engine's vocabulary. Each operation has its Excel spelling and its array rule side by side.

Arrays have years on the first axis and scenarios on the last: a row is (years, n) and a single value is (n,), where n
is 1 unless a varied input reaches it. "No answer" is NaN here and the text "n/a" in Excel.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache, reduce
from itertools import pairwise
from statistics import NormalDist
from typing import Any

import numpy as np

from heatmodel.metrics import Array, irr_of_columns

COMPARING, ADDING, MULTIPLYING, RAISING, NEGATING, ATOMIC = range(6)
_MANY_SCENARIOS = 200


@dataclass(frozen=True, eq=False)
class Operation:
    excel: str
    array: Callable[..., Any]
    floats: str = ""
    """The same rule in plain Python, which is far quicker for one scenario in a year-by-year loop."""
    precedence: int = ATOMIC
    logical: bool = False
    """Excel gives TRUE or FALSE, which it treats as 1 or 0 only in arithmetic."""


def _infix(excel: str, python: str, rule: Callable[..., Any], precedence: int) -> Operation:
    return Operation("{0}" + excel + "{1}", rule, "({0}" + python + "{1})", precedence)


def _comparison(excel: str, python: str, rule: Callable[..., Any]) -> Operation:
    return Operation(
        "{0}" + excel + "{1}", lambda a, b: rule(a, b).astype(float), "({0}" + python + "{1})", COMPARING, True
    )


def _sum_selected(values: Array, selected: Any) -> Any:
    """Sum `values` over their years, once for each row of a (results, years, n) mask."""
    if selected.shape[-1] == 1:
        return selected[..., 0].astype(float) @ values
    return (selected * values).sum(axis=-2)


def _sum_product(first: Array, *others: Array) -> Any:
    if len(others) == 1 and others[0].shape[1] == 1:
        return others[0].ravel().dot(first)
    rest = reduce(np.multiply, others) if others else np.ones((len(first), 1))
    if rest.shape[1] == 1:
        return rest[:, 0].dot(first)
    return np.add.reduce(first * rest)


def _running_total(row: Array) -> Array:
    if row.shape[1] < _MANY_SCENARIOS:
        return row.cumsum(axis=0)
    # NumPy would take one scenario at a time, which is several times slower.
    totals = row.astype(float)
    for last, now in pairwise(totals):
        now += last
    return totals


def _per_result(bound: Any) -> Any:
    """Shape a bound so that it meets every year of a row of keys."""
    return np.atleast_1d(bound)[..., None, :]


def _sum_between(values: Array, keys: Array, low: Any, high: Any) -> Any:
    if keys.shape[1] == 1 and np.shape(low)[-1:] == np.shape(high)[-1:] == (1,):
        along = keys.ravel()
        return ((along >= low) & (along <= high)).astype(float).dot(values)
    return _sum_selected(values, (keys >= _per_result(low)) & (keys <= _per_result(high)))


def _sum_earlier(values: Array, keys: Array, groups: Array, now: Any, group: Any) -> Any:
    return _sum_selected(values, (keys < _per_result(now)) & (groups == _per_result(group)))


def _phased(share: Callable[[Array, Array], Array]) -> Callable[..., Array]:
    """`share` gives the part of a row's amount that counts, from the years since its first and its number of steps."""

    def shares(first: Array, last: Array, steps: Array, year: Array) -> Array:
        return np.where((first <= year) & ~(last < year), share(year - first, np.nan_to_num(steps, nan=1)), 0)

    @lru_cache(maxsize=2)
    def by_year(*columns: bytes) -> Array:
        """Every sum down one table has the same years, so this is worked out once for them all."""
        first, last, steps, years = map(np.frombuffer, columns)
        return shares(first, last, steps, years[:, None])

    def rule(amounts: Array, first: Array, last: Array, steps: Array, years: Array) -> Any:
        if first.shape[1] == last.shape[1] == steps.shape[1] == years.shape[1] == 1:
            return by_year(*(np.asarray(column, float).tobytes() for column in (first, last, steps, years))).dot(
                amounts
            )
        return np.array([(shares(first, last, steps, year) * amounts).sum(axis=0) for year in years])

    return rule


def _choose(position: Any, *options: Any) -> Any:
    if np.shape(position) == (1,):
        # The same choice in every year and scenario, as a drop-down makes.
        chosen = options[int(position[0]) - 1]
        if np.ndim(chosen) == max(1, *map(np.ndim, options)):
            return chosen
    if np.ndim(position) == 2 and position.shape[1] == 1 and all(np.ndim(option) < 2 for option in options):
        # A row picked from single values. Spreading each of them along the row first would square the work.
        return np.stack(np.broadcast_arrays(*map(np.atleast_1d, options)))[position[:, 0].astype(int) - 1]
    position, *stack = np.broadcast_arrays(np.atleast_1d(position), *options)
    return np.take_along_axis(np.stack(stack), position.astype(int)[None] - 1, axis=0)[0]


def _largest(row: Array, rank: Any) -> Any:
    return _choose(rank, *np.sort(row, axis=0)[::-1])


def _round(value: Any, digits: float) -> Any:
    # Excel rounds halves away from zero, and NumPy to even.
    scale = 10.0**digits
    result = np.atleast_1d(value * scale)
    result += np.copysign(0.5, value)
    np.trunc(result, out=result)
    result /= scale
    result += 0.0
    return result


def _round_float(value: float, digits: float) -> float:
    scale: float = 10.0**digits
    return math.modf(value * scale + math.copysign(0.5, value))[1] / scale + 0.0


def _normal_quantile(shares: Any) -> Any:
    # Excel's NORMSINV is an error at 0, at 1 and beyond.
    quantile = NormalDist().inv_cdf
    return np.vectorize(lambda share: quantile(share) if 0 < share < 1 else np.nan, otypes=[float])(shares)


def _average(row: Array) -> Any:
    return np.nansum(row, axis=0) / (~np.isnan(row)).sum(axis=0)


_LEAST_RATE = 1e-12
"""A smaller rate is rounding error, as 7% - 3% - 4% is, and an annuity takes it as zero."""


def _payment(rate: Any, periods: Any, present: Any, future: Any) -> Any:
    # Worked out directly, (1 + rate) ^ periods - 1 would lose most of its digits at a small rate.
    gain = np.expm1(periods * np.log1p(rate))
    without_interest = np.divide(-(present + future), periods)
    return np.where(np.abs(rate) < _LEAST_RATE, without_interest, -(present + (present + future) / gain) * rate)


def _payment_of_floats(rate: float, periods: float, present: float, future: float) -> float:
    if abs(rate) < _LEAST_RATE:
        return -(present + future) / periods
    return -(present + (present + future) / math.expm1(periods * math.log1p(rate))) * rate


FLOAT_NAMES = {"nan": math.nan, "payment": _payment_of_floats, "rounded": _round_float}
"""What the `floats` rules may name, besides Python's built-in functions."""

_EXCEL_EPOCH = np.datetime64("1899-12-30")


def _day(serial: Any) -> Any:
    return _EXCEL_EPOCH + np.asarray(serial).astype("timedelta64[D]")


def _add_months(serial: Any, months: Any) -> Any:
    day = _day(serial)
    month = day.astype("datetime64[M]")
    later = month + np.asarray(months).astype("timedelta64[M]")
    last_day = (later + np.timedelta64(1, "M")).astype("datetime64[D]") - np.timedelta64(1, "D")
    return (np.minimum(later + (day - month), last_day) - _EXCEL_EPOCH).astype(float)


ADD = _infix("+", "+", np.add, ADDING)
SUBTRACT = _infix("-", "-", np.subtract, ADDING)
MULTIPLY = _infix("*", "*", np.multiply, MULTIPLYING)
DIVIDE = _infix("/", "/", np.divide, MULTIPLYING)
POWER = Operation("{0}^{1}", np.power, precedence=RAISING)
NEGATE = Operation("-{0}", np.negative, "(-{0})", NEGATING)

EQUAL = _comparison("=", "==", np.equal)
UNEQUAL = _comparison("<>", "!=", np.not_equal)
LESS = _comparison("<", "<", np.less)
AT_MOST = _comparison("<=", "<=", np.less_equal)
MORE = _comparison(">", ">", np.greater)
AT_LEAST = _comparison(">=", ">=", np.greater_equal)
IS_NUMBER = Operation("ISNUMBER({0})", lambda a: 1.0 - np.isnan(a), "({0}=={0})", logical=True)
IS_TYPED = Operation("COUNTA({0})", IS_NUMBER.array, IS_NUMBER.floats)

IF = Operation("IF({0},{1},{2})", np.where, "({1} if {0} else {2})")
MIN = Operation("MIN({all})", lambda *terms: reduce(np.minimum, terms), "min({all})")
MAX = Operation("MAX({all})", lambda *terms: reduce(np.maximum, terms), "max({all})")
ABS = Operation("ABS({0})", np.abs, "abs({0})")
MOD = Operation("MOD({0},{1})", np.mod, "({0}%{1})")
LN = Operation("LN({0})", np.log)
NORMAL_QUANTILE = Operation("NORMSINV({0})", _normal_quantile)
ROUND = Operation("ROUND({0},{1})", _round, "rounded({all})")
PMT = Operation(f"PMT(IF(ABS({{0}})<{_LEAST_RATE:G},0,{{0}}),{{1}},{{2}},{{3}})", _payment, "payment({all})")
YEAR_OF = Operation("YEAR({0})", lambda serial: _day(serial).astype("datetime64[Y]").astype(float) + 1970)
MONTH_OF = Operation("MONTH({0})", lambda serial: _day(serial).astype("datetime64[M]").astype(float) % 12 + 1)
ADD_MONTHS = Operation("EDATE({0},{1})", _add_months)

# Over a block of rows. Neighbouring rows are spelt as one range.
SUM = Operation("SUM({all})", lambda *terms: reduce(np.add, terms), "sum(({all},))")
CHOOSE = Operation("CHOOSE({all})", _choose)

# Along a row.
TOTAL = Operation("SUM({0})", np.add.reduce)
RUNNING_TOTAL = Operation("SUM({0})", _running_total)
RUNNING_HIGHEST = Operation("MAX(0,{0})", lambda row: np.maximum.accumulate(np.maximum(row, 0), axis=0))
HIGHEST = Operation('IF(COUNT({0})=0,"n/a",MAX({0}))', lambda row: np.fmax.reduce(row, axis=0))
LOWEST = Operation('IF(COUNT({0})=0,"n/a",MIN({0}))', lambda row: np.fmin.reduce(row, axis=0))
LARGEST = Operation("LARGE({0},{1})", _largest)
AVERAGE = Operation('IF(COUNT({0})=0,"n/a",AVERAGE({0}))', _average)
SUM_PRODUCT = Operation("SUMPRODUCT({all})", _sum_product)
SUM_PRODUCT_TO_DATE = Operation("SUMPRODUCT({0},{1})", lambda first, second: (first * second).cumsum(axis=0))
LOOK_UP = Operation("SUMIF({1},{2},{0})", lambda values, keys, key: _sum_between(values, keys, key, key))
SUM_BETWEEN = Operation('SUMIFS({0},{1},">="&{2},{1},"<="&{3})', _sum_between)
SUM_EARLIER = Operation('SUMIFS({0},{1},"<"&{3},{2},{4})', _sum_earlier)

# Down the columns of a table. IF and MIN would need an array formula there, so these use arithmetic alone.
IS_BLANK = Operation('{0}=""', lambda column: np.isnan(column).astype(float), precedence=COMPARING, logical=True)
OR_ZERO = Operation("{0}", lambda column: np.where(np.isnan(column), 0, column))
COLUMN_TOTAL = Operation("SUMPRODUCT({0})", np.add.reduce)
_BEGUN_AND_NOT_ENDED, _STEPS = '({1}<={4})*(({2}="")+({2}>={4}))', '({3}+({3}=""))'
PHASED_TOTAL = Operation(
    f"SUMPRODUCT({{0}}*{_BEGUN_AND_NOT_ENDED}*(1-({{1}}+{{3}}-1>{{4}})*({{1}}+{{3}}-1-{{4}})/{_STEPS}))",
    _phased(lambda since, steps: np.minimum((since + 1) / steps, 1)),
)
PHASED_STEP = Operation(
    f"SUMPRODUCT({{0}}*{_BEGUN_AND_NOT_ENDED}*({{1}}+{_STEPS}>{{4}})/{_STEPS})",
    _phased(lambda since, steps: (since < steps) / steps),
)


def _irr_formula() -> str:
    """After a large edit the stored seed can lie far above the new root. IRR() then diverges, or overshoots to a root
    at which NPV is rising. So lower guesses are tried in turn, and such a root is taken only if they find no other.
    """
    formula = 'IFERROR(IF(IRR({0},{1})>-1,IRR({0},{1}),NA()),"n/a")'
    for guess in (-0.9, -0.2, -0.03, "{1}"):
        root = f"IRR({{0}},{guess})"
        npv_just_above = f"SERIESSUM(1/(1.0001+{root}),0,1,{{0}})"
        formula = f"IFERROR(IF(({root}>-1)*{npv_just_above}<0,{root},NA()),{formula})"
    return formula


IRR = Operation(_irr_formula(), lambda flows, seed: irr_of_columns(flows))
