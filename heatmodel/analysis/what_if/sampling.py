"""Latin hypercube sampling of the risk ranges."""

from collections.abc import Sequence
from statistics import NormalDist

import numpy as np

from heatmodel.inputs.inp_analysis.what_if import Distribution, Range
from heatmodel.metrics import Array


def sample(ranges: Sequence[Range], draws: int, seed: int) -> Array:
    """The change drawn for each range, as (ranges, draws).

    Each range has one draw in each of `draws` equally likely bands. It has a stream of its own, so adding a range at
    the end of the table leaves the others' draws as they were. Only the stream's raw numbers are used, because NumPy
    may change how it shuffles.
    """
    rows = []
    for row, stream in zip(ranges, np.random.SeedSequence(seed).spawn(len(ranges)), strict=True):
        order, within = np.random.PCG64(stream).random_raw((2, draws))
        place_in_band = ((within >> np.uint64(40)) + 0.5) / 2**24
        rows.append(_quantile(row, (order.argsort(kind="stable") + place_in_band) / draws))
    return np.array(rows)


def _quantile(row: Range, probability: Array) -> Array:
    width = row.high - row.low
    if row.distribution is Distribution.UNIFORM:
        return row.low + width * probability
    if row.distribution is Distribution.NORMAL:
        normal = NormalDist(row.low + width / 2, width / 2 / NormalDist().inv_cdf(0.9))
        return np.fromiter(map(normal.inv_cdf, probability.tolist()), float)
    below_peak = ((row.likely or 0) - row.low) / width
    rising = row.low + width * np.sqrt(probability * below_peak)
    falling = row.high - width * np.sqrt((1 - probability) * (1 - below_peak))
    return np.where(probability < below_peak, rising, falling)
