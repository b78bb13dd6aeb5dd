"""What a solve varies: inputs that all move by one amount, and how far they can go."""

from collections.abc import Callable, Sequence
from dataclasses import replace

import numpy as np

from heatmodel.analysis.solving.goal_seek import GoalSeekResult, goal_seek
from heatmodel.analysis.solving.targets import Target
from heatmodel.analysis.varying.input_variant import InputVariant, bounds
from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.wording import movement, quantity
from heatmodel.forms.form import Key
from heatmodel.inputs.inp_analysis.adjustments import Adjustment, Selection
from heatmodel.metrics import Array

_MOST_PROPORTION, _MOST_POINTS, _MOST_FROM_NOTHING = 100.0, 1.0, 1e6
_LEAST_DEMAND = -0.99
"""With no demand at all there would be no operating years."""


class DecisionVariable:
    def __init__(
        self,
        recalculator: Recalculator,
        selections: Sequence[Selection],
        complete: Callable[[InputVariant, Recalculator], InputVariant] | None = None,
    ) -> None:
        """`complete` makes any further change that each trial needs."""
        self._complete = complete
        self.recalculator, self.selections = recalculator, _without_overlap(selections)
        self.label = " and ".join(selection.label for selection in self.selections)
        self.specs = {key: spec for selection in self.selections for key, spec in selection.specs.items()}
        self.in_points = all(selection.in_points for selection in self.selections)
        variant = recalculator.variant()
        self._present = {key: variant[key][~np.isnan(variant[key])] for key in self.specs}
        self.is_nothing = not self.in_points and not any(values.any() for values in self._present.values())
        """No proportion of zero would do, so the amount is the value that each input takes."""

    def variant(self, amounts: Array) -> InputVariant:
        variant = self.recalculator.variant()
        for selection in self.selections:
            (variant.set if self.is_nothing else variant.move)(selection, amounts)
        return self._complete(variant, self.recalculator) if self._complete else variant

    def limits(self) -> tuple[float, float]:
        """The furthest that the amount can go before an input leaves its bounds."""
        low, high = (-_MOST_POINTS, _MOST_POINTS) if self.in_points else (-1.0, _MOST_PROPORTION)
        if self.is_nothing:
            low, high = 0.0, _MOST_FROM_NOTHING
        if any(selection.adjustment in (Adjustment.DEMAND, Adjustment.CUSTOMER) for selection in self.selections):
            low = _LEAST_DEMAND
        inverse = {key for selection in self.selections for key in selection.inverse}
        for key, values in self._present.items():
            least, most = bounds(self.specs[key])
            if self.is_nothing:
                high = min(high, most)
            elif self.in_points and len(values):
                low, high = max(low, least - values.min()), min(high, most - values.max())
            elif key in inverse:
                low = max(low, values.max() / most - 1)
            elif len(positive := values[values > 0]):
                low, high = max(low, least / positive.min() - 1), min(high, most / positive.max() - 1)
        return float(low), float(high)

    def goal_seek(self, target: Target) -> GoalSeekResult:
        def results_at(amounts: Array) -> Array:
            return self.recalculator.ranked(self.recalculator.run(self.variant(amounts), [target.expr]), target.expr)

        return goal_seek(results_at, self.limits(), target.goal)

    def show(self, amount: float) -> str:
        if self.is_nothing:
            return quantity(amount, next(iter(self.specs.values())).unit, extra_decimals=2)
        return movement(amount, self.in_points, decimals=4)

    def change(self, amount: float) -> str:
        """The subject of a sentence."""
        return f"{self.label} {'set to' if self.is_nothing else 'changed by'} {self.show(amount)}"


def _without_overlap(selections: Sequence[Selection]) -> list[Selection]:
    """An input that is named twice still moves once."""
    seen: set[Key] = set()
    kept = []
    for selection in selections:
        if fresh := {key: spec for key, spec in selection.specs.items() if key not in seen}:
            kept.append(replace(selection, specs=fresh))
            seen.update(fresh)
    return kept
