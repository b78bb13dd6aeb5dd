"""NPV, IRR and payback on plain sequences of yearly flows. The first flow is at time zero and is not discounted."""

import math
from collections.abc import Iterable
from functools import lru_cache

import numpy as np
from numpy.typing import NDArray

__all__ = ["irr", "npv", "payback"]

Array = NDArray[np.float64]

# Roots are bracketed on a grid of ln(1 + rate) that runs from -99.99% to 100,000% and is finest between -50% and
# +100%. No point falls on a round rate, so an exact root such as 0% or 10% always lies inside a bracket.
_GRID = np.concatenate(
    [np.linspace(-9.3, -0.73, 60), np.linspace(-0.70123, 0.70071, 700), np.linspace(0.72, 6.91, 120)]
)
_MOST_STEPS, _LAST_STEP = 60, 1e-9
_DUST = 1e-12
"""A flow this small beside the largest is rounding error, which would otherwise add a root at an absurd rate."""


def npv(rate: float, flows: Iterable[float]) -> float:
    """Net present value. Excel's NPV() discounts every flow one more year than this."""
    return math.fsum(_discounted(flows, rate))


def irr(flows: Iterable[float]) -> float | None:
    """The highest rate at which NPV falls through zero; failing that the only root; failing that None."""
    rate = float(irr_of_columns(_column(flows))[0])
    return None if math.isnan(rate) else rate


def payback(flows: Iterable[float], rate: float = 0.0) -> float | None:
    """Years until the cumulative flow, discounted at `rate`, last turns non-negative; None if it ends negative."""
    years, cumulative = 0.0, 0.0
    for year, flow in enumerate(_discounted(flows, rate)):
        before, cumulative = cumulative, cumulative + flow
        if round(before, 9) < 0 <= round(cumulative, 9):
            years = year - 1 - before / flow
    return None if round(cumulative, 9) < 0 else years


def roots(flows: Iterable[float]) -> list[float]:
    """Every rate at which NPV changes sign, in rising order."""
    kept = _without_dust(_column(flows))[:, 0]
    signs = np.sign(_discount_table(len(kept)).dot(kept))
    return [_root(kept, bracket, signs[bracket]) for bracket in np.flatnonzero(signs[:-1] * signs[1:] < 0).tolist()]


def irr_of_columns(flows: Array) -> Array:
    """`irr` for each column of a (years, scenarios) array, with NaN where there is none."""
    flows, table = _without_dust(flows), _discount_table(len(flows))
    if flows.shape[1] == 1:
        return np.array([_irr_of_one(flows[:, 0], table)])
    rates, points = np.full(flows.shape[1], np.nan), _points_in_doubt(flows, table)
    if len(points) == 0:
        return rates
    present = flows.T @ table[points].T
    above, below = present > 0, present < 0
    falling = above[:, :-1] & below[:, 1:]
    falls = np.asarray(falling.any(axis=1))
    # Crossings alternate in direction, so a column with no falling root has at most one root.
    crossing = falling if falls.all() else np.where(falls[:, None], falling, below[:, :-1] & above[:, 1:])
    found = crossing.any(axis=1)
    highest = points[crossing.shape[1] - 1 - crossing[:, ::-1].argmax(axis=1)]
    rates[found] = _refine(flows if found.all() else flows[:, found], highest[found], np.where(falls[found], 1.0, -1.0))
    return rates


def _points_in_doubt(flows: Array, table: Array) -> NDArray[np.intp]:
    """The ends of each bracket in which some column may have a root.

    Every NPV lies between those of each year's lowest and highest flows, and mostly those two have the same sign.
    """
    above, below = table.dot(flows.min(axis=1)) > 0, table.dot(flows.max(axis=1)) < 0
    brackets = np.flatnonzero(~(above[:-1] & above[1:]) & ~(below[:-1] & below[1:]))
    return np.union1d(brackets, brackets + 1)


def _irr_of_one(flows: Array, table: Array) -> float:
    present = table.dot(flows)
    above, below = present > 0, present < 0
    for sign, before, after in ((1.0, above, below), (-1.0, below, above)):
        if len(brackets := (before[:-1] & after[1:]).nonzero()[0]):
            return _root(flows, brackets.item(-1), sign)
    return math.nan


def _discounted(flows: Iterable[float], rate: float) -> list[float]:
    if rate <= -1:
        raise ValueError("The discount rate must be above -100%.")
    return [flow / (1 + rate) ** year for year, flow in enumerate(_column(flows)[:, 0].tolist())]


def _column(flows: Iterable[float]) -> Array:
    column = np.array(list(flows), dtype=float).reshape(-1, 1)
    if not np.isfinite(column).all():
        raise ValueError("Every flow must be a finite number.")
    return column


def _without_dust(flows: Array) -> Array:
    size = np.abs(flows)
    return np.where(size > _DUST * size.max(axis=0, initial=0.0), flows, 0.0)


@lru_cache(maxsize=8)
def _discount_table(years: int) -> Array:
    """Discount factors, (rates, years), each row scaled so that its largest is 1 and none overflows."""
    rates = _GRID[:, None]
    return np.asarray(np.exp(np.minimum(rates, 0) * (years - 1) - np.arange(years) * rates))


def _root(flows: Array, bracket: int, sign_below: float) -> float:
    """`_refine` for one column, in plain floats because calling NumPy would take most of the time."""
    low, high = _GRID.item(bracket), _GRID.item(bracket + 1)
    years = np.arange(float(len(flows)))
    weighted, guess = flows * years, (low + high) / 2
    # Counted from the year with the largest discount factor, so that none overflows.
    ahead = (years[-1] if low < 0 else 0) - years
    for _ in range(_MOST_STEPS):
        factors = np.exp(ahead * guess)
        value, slope = float(flows.dot(factors)), float(weighted.dot(factors))
        step = value / slope if slope else math.inf
        if abs(step) < _LAST_STEP:
            return math.expm1(guess + step)
        low, high = (guess, high) if value * sign_below > 0 else (low, guess)
        guess = guess + step if low - 1e-12 <= guess + step <= high + 1e-12 else (low + high) / 2
    return math.expm1(guess)


def _refine(flows: Array, brackets: NDArray[np.intp], sign_below: Array) -> Array:
    """Newton's method on ln(1 + rate), which bisects whenever a step would leave the bracket."""
    low, high = _GRID[brackets], _GRID[brackets + 1]
    years = np.arange(float(len(flows)))
    # Counted from the year with the largest discount factor, so that none overflows.
    ahead = np.where(low < 0, years[-1:], 0) - years[:, None]
    guess, terms, weights = (low + high) / 2, np.empty(flows.shape), np.array([np.ones(len(years)), years])
    with np.errstate(all="ignore"):
        for _ in range(_MOST_STEPS):
            np.exp(np.multiply(ahead, guess, out=terms), out=terms)
            value, slope = weights @ np.multiply(terms, flows, out=terms)
            step = value / slope
            if (np.abs(step) < _LAST_STEP).all():
                guess = guess + step
                break
            short = value * sign_below > 0
            low, high = np.where(short, guess, low), np.where(short, high, guess)
            guess = guess + step
            guess = np.where((guess >= low - 1e-12) & (guess <= high + 1e-12), guess, (low + high) / 2)
    return np.expm1(guess)
