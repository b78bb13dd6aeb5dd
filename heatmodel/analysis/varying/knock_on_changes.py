"""The other inputs that must change to stay consistent with an adjustment."""

from __future__ import annotations

from itertools import pairwise
from typing import TYPE_CHECKING, Any

import numpy as np

from heatmodel.forms.form import Key
from heatmodel.inputs.common import OpCo
from heatmodel.inputs.inp_analysis.adjustments import Adjustment
from heatmodel.metrics import Array

if TYPE_CHECKING:
    from heatmodel.analysis.varying.input_variant import InputVariant


def _follow_growth(variant: InputVariant, before: dict[Key, Array]) -> None:
    """Where an index has levels typed, its growth from each to the next gains the same points."""
    for key, growth in before.items():
        points, level_key = variant[key] - growth, (*key[:-1], "level")
        old = variant[level_key]
        typed = np.flatnonzero(~np.isnan(old[:, 0])).tolist()
        if len(typed) > 1:
            new = old + np.zeros(points.shape)
            for start, end in pairwise(typed):
                yearly = (old[end] / old[start]) ** (1 / (end - start))
                new[end] = new[start] * (yearly + points) ** (end - start)
            variant[level_key] = new


def _follow_dividend_share(variant: InputVariant, before: dict[Key, Array]) -> None:
    """A company's other shareholders divide what is left in their present proportions, or equally if they have none."""
    companies: dict[Key, OpCo] = {
        ("shareholders", n, "dividend_share"): row.company for n, row in enumerate(variant.original.shareholders)
    }
    for company in {companies[key] for key in before}:
        others = {key: variant[key] for key in companies if companies[key] is company and key not in before}
        moved: Any = sum(variant[key] for key in before if companies[key] is company)
        held: Any = sum(others.values())
        for key, share in others.items():
            variant[key] = (1 - moved) * np.where(held > 0, share / np.where(held > 0, held, 1), 1 / len(others))


KNOCK_ON_CHANGES = {
    Adjustment.INFLATION: _follow_growth,
    Adjustment.DIVIDEND_SHARE: _follow_dividend_share,
}
"""Each takes the variant, and the adjusted inputs as they were before."""
