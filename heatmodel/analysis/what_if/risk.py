"""What the draws of a Monte Carlo run say."""

from collections.abc import Callable, Sequence
from concurrent.futures import Executor
from dataclasses import dataclass
from functools import cached_property
from typing import Any

import numpy as np

from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.what_if.measures import ReportedReturns, least_dscrs
from heatmodel.analysis.what_if.sampling import sample
from heatmodel.analysis.what_if.simulation import simulate
from heatmodel.engine import Line
from heatmodel.errors import InputError
from heatmodel.inputs.common import ANALYSIS
from heatmodel.metrics import Array

PERCENTILES = (10, 50, 90)
LEAST_DRAWS, MOST_DRAWS = 10, 1_000_000
_ROUNDING_ERROR = 1e-6


@dataclass(frozen=True)
class Spread:
    """One result over all the draws."""

    key: str
    label: str
    line: Line
    ranked: Array

    @property
    def missing(self) -> int:
        return int(np.isinf(self.ranked).sum())

    @property
    def percentiles(self) -> list[float | None]:
        """Draws with no answer keep their place in the order, and a percentile that falls on one is None."""
        return [value if np.isfinite(value) else None for value in _percentiles(self.ranked)]

    @property
    def mean(self) -> float | None:
        return None if self.missing else float(self.ranked.mean())


class Risk:
    def __init__(
        self,
        recalculator: Recalculator,
        draws: int,
        seed: int,
        also: Sequence[str],
        chunk_size: int,
        executor: Executor | None,
        progress: Callable[[int], object] | None,
    ) -> None:
        _refuse_unworkable(recalculator, draws, seed, chunk_size)
        self.recalculator, self.draws, self.seed, self.returns = (
            recalculator,
            draws,
            seed,
            ReportedReturns.from_settings(recalculator),
        )
        self.amounts = sample(recalculator.project.ranges, draws, seed)
        covers = {
            f"{company.lower()}.min_dscr": (f"{company}: lowest DSCR", line)
            for company, line in least_dscrs(recalculator).items()
        }
        reported = {"npv": ("NPV", self.returns.npv), "irr": ("IRR", self.returns.irr)} | covers
        for id in (id.strip().lower() for id in also):
            reported.setdefault(id, (id, recalculator.result(id)))
        outcomes = simulate(
            recalculator, [line.id for _, line in reported.values()], self.amounts, chunk_size, executor, progress
        )
        self.spreads = {
            key: Spread(key, label, line, ranked)
            for (key, (label, line)), ranked in zip(reported.items(), outcomes.results, strict=True)
        }
        self.npv = self.spreads["npv"].ranked
        self.fan = [_percentiles(year) for year in outcomes.cumulative]
        """The percentiles of each year's cumulative cash flow."""
        self.chance_of_loss = float((self.npv < -_ROUNDING_ERROR).mean())
        floor = recalculator.project.risk.least_dscr - _ROUNDING_ERROR
        breaches = [self.spreads[key].ranked < floor for key in covers]
        self.chance_of_breach = float(np.any(breaches, axis=0).mean()) if breaches else None

    @cached_property
    def correlations(self) -> list[float]:
        """Spearman's rank correlation of each range with the NPV."""
        if np.ptp(self.npv) < _ROUNDING_ERROR:
            return [0.0] * len(self.amounts)
        npv = _ranks(self.npv)
        return [float(np.corrcoef(_ranks(drawn), npv)[0, 1]) for drawn in self.amounts]

    def values(self) -> dict[str, Any]:
        values: dict[str, Any] = {"draws": self.draws, "seed": self.seed}
        values |= {"chance_negative_npv": self.chance_of_loss, "chance_dscr_breach": self.chance_of_breach}
        for key, spread in self.spreads.items():
            values |= {f"{key}.p{rank}": value for rank, value in zip(PERCENTILES, spread.percentiles, strict=True)}
            values |= {f"{key}.mean": spread.mean, f"{key}.missing": spread.missing}
        for column, rank in enumerate(PERCENTILES):
            values[f"cumulative_cash_flow.p{rank}"] = [year[column] for year in self.fan]
        values |= {f"range{n}.correlation": value for n, value in enumerate(self.correlations, 1)}
        return {f"risk.{key}": value for key, value in values.items()}


def _refuse_unworkable(recalculator: Recalculator, draws: int, seed: int, chunk_size: int) -> None:
    if not recalculator.project.ranges:
        message = f"Risk ranges: the table on {ANALYSIS} is empty. Add a row for each input that is uncertain."
        raise InputError([recalculator.project.origin.problem(("ranges",), message)])
    if not LEAST_DRAWS <= draws <= MOST_DRAWS:
        raise InputError(f"The number of draws must be from {LEAST_DRAWS} to {MOST_DRAWS:,}.")
    if not 0 <= seed < 10**15:
        raise InputError("The seed must be a whole number from 0, of at most 15 digits.")
    if chunk_size < 1:
        raise InputError("A chunk must hold at least one draw.")


def _percentiles(draws: Array) -> list[float]:
    """Each is the lowest draw that has at least that share of the draws at or below it."""
    in_order = np.sort(draws)
    return [in_order.item(-(-len(draws) * rank // 100) - 1) + 0.0 for rank in PERCENTILES]


def _ranks(values: Array) -> Array:
    """Equal values share the mean of their ranks."""
    _, position, counts = np.unique(values, return_inverse=True, return_counts=True)
    return np.asarray((counts.cumsum() - (counts - 1) / 2)[position])
