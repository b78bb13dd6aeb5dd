"""Changing a project's inputs, for one case or for many at once."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from contextlib import nullcontext
from dataclasses import replace
from typing import TYPE_CHECKING, Any

import numpy as np
from numpy.typing import ArrayLike

from heatmodel.analysis.varying.knock_on_changes import KNOCK_ON_CHANGES
from heatmodel.analysis.varying.plant_follows import plant_following_demand
from heatmodel.forms.form import Key, as_data
from heatmodel.forms.specs import Numeric, Rates, Series, Spec, Year
from heatmodel.forms.validate import validate
from heatmodel.inputs.inp_analysis.adjustments import Adjustment, Selection, figure_of
from heatmodel.inputs.project import Project
from heatmodel.metrics import Array

if TYPE_CHECKING:
    from heatmodel.engine import Line
    from heatmodel.framework.input_lines import FormLines

Window = tuple[int | None, int | None]
"""The first and last years that change."""

EVERY_YEAR: Window = (None, None)
_ROUNDING_ERROR = 1e-13
_MOVING_THE_NEED = (Adjustment.DEMAND, Adjustment.CUSTOMER, Adjustment.LOSSES)


class InputVariant:
    """The input lines with some changes made. Like the engine's arrays, each has its cases on the last axis.

    The same variant goes to the evaluator as `changes`, and back into a project as `project()`, so the two agree.
    """

    def __init__(self, inputs: FormLines) -> None:
        assert isinstance(inputs.form, Project)
        assert inputs.model.axis is not None
        self.inputs, self.original = inputs, inputs.form
        self.years = np.array(inputs.model.axis.labels)[:, None]
        self.changed: dict[Key, Array] = {}

    def __getitem__(self, key: Key) -> Array:
        """An input as it now stands. A blank that stands for another cell is filled in."""
        if key in self.changed:
            return self.changed[key]
        given, other = self.inputs.values(key), self.inputs.stand_in(key)
        if other and np.isnan(given[0]):
            return self[other]
        may_be_blank = self.spec(key).blank_since or (key[-1] == "connections" and np.isnan(given[0]))
        if may_be_blank and (figure := figure_of(self.original, key)) is not None:
            return np.array([float(figure)])
        return given

    def __setitem__(self, key: Key, values: Array) -> None:
        self.changed[key] = values

    def spec(self, key: Key) -> Spec:
        return self.inputs.specs[key]

    def move(self, selection: Selection, by: ArrayLike, window: Window = EVERY_YEAR) -> InputVariant:
        """Raise the inputs by a proportion, or by points if they are percentages. `by` has an entry for each case."""
        amount = np.atleast_1d(np.asarray(by, dtype=float))
        if selection.in_points:
            return self._replace(selection, {key: self[key] + amount for key in selection.specs}, window)
        factor = np.maximum(1 + amount, 0)
        values = {key: self[key] * factor for key in selection.specs}
        for key in selection.inverse:
            values[key] = self[key] / np.maximum(factor, _ROUNDING_ERROR)
        return self._replace(selection, values, window)

    def set(self, selection: Selection, to: ArrayLike, window: Window = EVERY_YEAR) -> InputVariant:
        value = np.atleast_1d(np.asarray(to, dtype=float))
        return self._replace(selection, {key: np.zeros(self[key].shape) + value for key in selection.specs}, window)

    def _replace(self, selection: Selection, values: dict[Key, Array], window: Window) -> InputVariant:
        before = {key: self[key] for key in values}
        with plant_following_demand(self) if selection.adjustment in _MOVING_THE_NEED else nullcontext():
            for key, value in values.items():
                if window != EVERY_YEAR:
                    inside = (self.years >= (window[0] or 0)) & (self.years <= (window[1] or math.inf))
                    value = np.where(inside, value, before[key])
                self[key] = np.floor(value + 0.5) if getattr(selection.specs[key], "whole", False) else value
        if selection.adjustment in KNOCK_ON_CHANGES:
            KNOCK_ON_CHANGES[selection.adjustment](self, before)
        return self

    def changes(self) -> dict[Line, Array]:
        """What to give the evaluator. A case that would take an input out of its bounds stops at the bound."""
        return {self.inputs.lines[key]: _bounded(values, self.spec(key)) for key, values in self.changed.items()}

    def project(self, also: Mapping[Key, object] | None = None, without: Iterable[str] = ()) -> Project:
        """A checked project with the first case's changes, `also` as if typed, and the tables `without` emptied."""
        data: dict[str, Any] = as_data(self.original) | {name: [] for name in without}
        for key, value in ({key: self._typed(key) for key in self.changed} | dict(also or {})).items():
            block = data[str(key[0])]
            (block[int(key[1])] if isinstance(block, list) else block)[key[-1]] = value
        origin = self.original.origin
        return validate(Project, data, replace(origin, warnings=list(origin.warnings)))

    def _typed(self, key: Key) -> Any:
        """An input as a user would type it."""
        spec = self.spec(key)
        values = _without_rounding_error(self.changed[key][..., 0], spec).tolist()
        if not isinstance(spec, Series):
            return None if math.isnan(values) else int(values) if isinstance(spec, Year) else values
        years = self.years[:, 0].tolist()
        was_typed = _value_at(self.original, key)
        if not isinstance(spec, Rates):
            implied = [0.0] * len(years)
        else:
            implied = [spec.initial, *values[:-1]] if spec.carried else [math.nan] * len(years)
        cells = zip(years, values, implied, strict=True)
        # A rate reads as zero before its first year, even one that may not be typed as zero.
        return {
            year: value
            for year, value, blank in cells
            if not math.isnan(value) and (value != blank or (year in was_typed and spec.allows(value)))
        }


def _value_at(project: Project, key: Key) -> Any:
    block = getattr(project, str(key[0]))
    return getattr(block[int(key[1])] if isinstance(block, list) else block, str(key[-1]))


def bounds(spec: Spec) -> tuple[float, float]:
    if not isinstance(spec, Numeric):
        return -math.inf, math.inf
    low = spec.minimum if spec.above is None else spec.above + 1e-9
    return -math.inf if low is None else low, math.inf if spec.maximum is None else spec.maximum


def _without_rounding_error(values: Array, spec: Spec) -> Array:
    """A value a hair from zero or from a bound is put on it, so that 30% - 10% - 20% is judged as 0% would be."""
    edges = (0, spec.minimum, spec.above, spec.maximum) if isinstance(spec, Numeric) else ()
    for edge in (edge for edge in edges if edge is not None):
        values = np.where(np.abs(values - edge) <= _ROUNDING_ERROR * max(abs(edge), 1), edge, values)
    return values


def _bounded(values: Array, spec: Spec) -> Array:
    low, high = bounds(spec)
    return np.clip(values, low, high) if (values < low).any() or (values > high).any() else values
