"""Sensitivities, scenarios and risk ranges.

The results that use these are stored values, so each is structural: after editing one, run heatmodel again.
"""

from __future__ import annotations

import contextlib
import datetime as dt
import math
from collections.abc import Iterator
from dataclasses import dataclass
from enum import StrEnum
from itertools import takewhile
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias

from heatmodel import units
from heatmodel.forms import parse
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.parse import BadValue
from heatmodel.forms.specs import Amounts, Calendar, Choice, Number, Series, Share, Spec, Switch, Text, Year
from heatmodel.inputs.common import ANALYSIS, Basis
from heatmodel.inputs.inp_analysis.adjustments import Adjustment, Selection, adjustment_named, select
from heatmodel.inputs.inp_analysis.named_rows import BadRows
from heatmodel.inputs.inp_analysis.repricing import sellers_held

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

BASE_CASE = "Base case"


@dataclass(frozen=True, kw_only=True)
class _AdjustmentChoice(Choice):
    def parse(self, raw: object, calendar: Calendar) -> StrEnum:
        return adjustment_named(raw) or super().parse(raw, calendar)


@dataclass(frozen=True)
class _AnyValue(Spec):
    """Kept as typed, because the input that it is for decides how to read it."""

    def parse(self, raw: object, calendar: Calendar) -> bool | float | str:
        if isinstance(raw, dt.date):
            return parse.parse_date(raw).isoformat()
        if isinstance(raw, int | float) and not isinstance(raw, bool):
            return parse.parse_number(raw)
        return raw if isinstance(raw, bool) else Text(self.label, self.help).parse(raw, calendar)


def _movement(label: str, help: str, blank: str = "") -> Share:
    help += " An input that is itself a percentage moves by this many points."
    return Share(label, help, minimum=-1, maximum=4, structural=True, blank=blank)


def _year(label: str, help: str, blank: str) -> Year:
    return Year(label, f"{help} Only for inputs that go by year.", blank=blank, on_timeline=True, structural=True)


def _own_step(what: str) -> Share:
    help = f"A step of its own for {what}, which is tried both up and down."
    return Share(f"Change in {what} tested", help, above=0, structural=True, blank='"Change tested"', since=2)


_Vary: TypeAlias = Annotated[
    Adjustment | None,
    _AdjustmentChoice("Vary", "A set of inputs that move together.", options=Adjustment, blank="that Input is used"),
]
_Input: TypeAlias = Annotated[
    str | None,
    Text("Input", 'Any one input, by its table and label, such as "Loans, Tenor".', blank="that Vary is used"),
]
_Only: TypeAlias = Annotated[
    str | None,
    Text("Only", "The rows to vary, by name, activity, category or energy. Put ; between names.", blank="every row"),
]
_FromYear: TypeAlias = Annotated[int | None, _year("From year", "The first year that changes.", "the first year")]
_ToYear: TypeAlias = Annotated[int | None, _year("To year", "The last year that changes.", "the last year")]


class Sensitivities(Record):
    basis: Annotated[
        Basis, Choice("Money terms", "Of the NPV and IRR that sensitivities and risk report.", options=Basis)
    ] = Basis.REAL
    after_tax: Annotated[bool, Switch("After tax", "FALSE reports them before tax.", structural=True)] = False
    after_grant: Annotated[bool, Switch("After grant", "FALSE reports them before grant.", structural=True)] = True
    step: Annotated[
        float, Share("Change tested", "How far each price, cost and demand moves.", above=0, structural=True)
    ] = 0.1
    inflation_step: Annotated[
        float,
        Share("Change in inflation tested", "Points on each year's growth.", above=0, maximum=0.1, structural=True),
    ] = 0.01
    tariff_step: Annotated[float | None, _own_step("tariffs")] = None
    capex_step: Annotated[float | None, _own_step("capex")] = None
    fuel_step: Annotated[float | None, _own_step("fuel prices")] = None
    opex_step: Annotated[float | None, _own_step("O&M")] = None
    demand_step: Annotated[float | None, _own_step("demand")] = None

    def step_for(self, adjustment: Adjustment) -> float:
        own = {
            Adjustment.TARIFF: self.tariff_step,
            Adjustment.CAPEX: self.capex_step,
            Adjustment.FUEL: self.fuel_step,
            Adjustment.OPEX: self.opex_step,
            Adjustment.DEMAND: self.demand_step,
            Adjustment.INFLATION: self.inflation_step,
        }
        return own.get(adjustment) or self.step


class ScenarioChange(Record):
    scenario: Annotated[str, Text("Scenario", "Rows with the same name make one scenario, and apply in turn.")]
    vary: _Vary = None
    input: _Input = None
    only: _Only = None
    by: Annotated[float | None, _movement("Change by", "Such as 10% or -5%.", "that Set to is used")] = None
    to: Annotated[
        bool | float | str | None,
        _AnyValue(
            "Set to", "A number, name, choice, TRUE or FALSE. For Delay, the years.", blank="that Change by is used"
        ),
    ] = None
    from_year: _FromYear = None
    to_year: _ToYear = None

    @rule
    def _can_be_applied(self, project: Project) -> Iterator[Fault]:
        if parse.key(self.scenario) == parse.key(BASE_CASE):
            yield Fault(self, "scenario", "is the name for the inputs as typed. Choose another.")
        if (self.by is None) == (self.to is None):
            yield Fault(self, "by", 'fill in either "Change by" or "Set to".')
        elif faults := list(_selection_faults(self, project)):
            yield from faults
        elif self.by is not None and not selected(self, project).is_quantity:
            yield Fault(self, "by", f'{selected(self, project).label} is not a quantity. Use "Set to".')
        elif self.to is not None:
            yield from self._value_faults(selected(self, project))
        elif not self._follows_a_setting(project):
            yield from _blank_faults(self, project)

    def _follows_a_setting(self, project: Project) -> bool:
        earlier = takewhile(lambda row: row is not self, project.scenarios)
        return any(row.to is not None and parse.key(row.scenario) == parse.key(self.scenario) for row in earlier)

    def _value_faults(self, selection: Selection) -> Iterator[Fault]:
        kinds = {(spec.unit, isinstance(spec, Series)) for spec in selection.specs.values()}
        is_stand_in = selection.adjustment and not selection.in_points and any(unit.percent for unit, _ in kinds)
        if len(kinds) > 1 or is_stand_in or selection.adjustment is Adjustment.CUSTOMER:
            yield Fault(self, "to", f'{selection.label} covers inputs of different kinds. Name one under "Input".')
            return
        spec = next(iter(selection.specs.values()))
        try:
            value = self.value_for(spec)
        except BadValue as error:
            yield Fault(self, "to", str(error))
            return
        if isinstance(spec, Amounts) and value and not (self.from_year and self.to_year):
            yield Fault(self, "to", 'would be the amount in every year. Fill in "From year" and "To year".')

    def value_for(self, spec: Spec) -> Any:
        return spec.number(self.to) if isinstance(spec, Series) else spec.parse(self.to, Calendar())


class Risk(Record):
    least_dscr: Annotated[
        float,
        Number(
            "Lowest acceptable DSCR",
            "A year below it gets a warning, and a draw below it is a breach.",
            unit=units.RATIO,
            structural=True,
        ),
    ] = 1


class Distribution(StrEnum):
    TRIANGULAR = "Triangular"
    UNIFORM = "Uniform"
    NORMAL = "Normal"


class Range(Record):
    name: Annotated[str, Text("Name", "Any name, such as Construction cost.")]
    vary: _Vary = None
    input: _Input = None
    only: _Only = None
    distribution: Annotated[
        Distribution, Choice("Distribution", "How the change is spread from Low to High.", options=Distribution)
    ] = Distribution.TRIANGULAR
    low: Annotated[float, _movement("Low", "The lowest change, such as -10%. For Normal, the 10th percentile.")]
    likely: Annotated[float | None, _movement("Most likely", "For Triangular only.", "no change")] = None
    high: Annotated[float, _movement("High", "The highest change, such as 30%. For Normal, the 90th percentile.")]
    from_year: _FromYear = None
    to_year: _ToYear = None

    @rule
    def _can_be_sampled(self, project: Project) -> Iterator[Fault]:
        if faults := list(_selection_faults(self, project)):
            yield from faults
        elif (selection := selected(self, project)).is_structural or not selection.is_quantity:
            yield Fault(self, "input", f"{selection.label} cannot vary over a range. Test it in a scenario.")
        else:
            yield from _blank_faults(self, project)
            yield from self._shares_that_overflow(selection, project)

    def _shares_that_overflow(self, selection: Selection, project: Project) -> Iterator[Fault]:
        """A draw stops at each input's own bound, and no one share has the bound that their total has."""
        rows = [project.supply[int(key[1])] for key in selection.specs if (key[0], key[-1]) == ("supply", "share")]
        for energy in dict.fromkeys(row.energy for row in rows):
            moved = sum(row.energy == energy and not row.makes_the_rest for row in rows)
            most = max(project.total_shares(energy).values(), default=0) + moved * self.high
            if (
                sum(row.energy == energy and not row.makes_the_rest for row in project.supply) > 1
                and round(most, 9) > 1
            ):
                yield Fault(self, "high", f'takes the shares of "{energy}" to {most:.0%} in all. Type a lower value.')

    @rule
    def _is_in_order(self, project: Project) -> Iterator[Fault]:
        if self.low >= self.high:
            yield Fault(self, "high", "is not above Low. Type a higher value.")
        elif self.distribution == Distribution.TRIANGULAR:
            if not self.low <= (self.likely or 0) <= self.high:
                yield Fault(self, "likely", "lies outside the range, and blank is 0%. Type a value from Low to High.")
        elif self.likely is not None and not math.isclose(self.likely, (self.low + self.high) / 2, abs_tol=1e-9):
            message = f"a {self.distribution.lower()} range centres halfway. Clear this, or choose Triangular."
            yield Fault(self, "likely", message)


def selected(row: ScenarioChange | Range, project: Project) -> Selection:
    return select(project, str(row.vary or row.input), row.only)


def _blank_faults(row: ScenarioChange | Range, project: Project) -> Iterator[Fault]:
    if (selection := selected(row, project)).is_blank:
        yield Fault(row, "input", f"{selection.label} is blank, so this row would change nothing. Type a value there.")


def _selection_faults(row: ScenarioChange | Range, project: Project) -> Iterator[Fault]:
    if (row.vary is None) == (row.input is None):
        yield Fault(row, "vary", 'fill in either "Vary" or "Input".')
        return
    field = "input" if row.vary is None else "vary"
    try:
        selection = selected(row, project)
    except BadValue as error:
        yield Fault(row, "only" if isinstance(error, BadRows) else field, str(error))
        return
    if not selection.specs:
        yield Fault(row, field, f"the project has no {selection.label} to vary. Add it, or remove this row.")
    elif (row.from_year or row.to_year) and not all(_goes_by_year(row, spec) for spec in selection.specs.values()):
        message = f"{selection.label} does not go by year throughout. Clear the years."
        yield Fault(row, "from_year" if row.from_year else "to_year", message)
    elif row.from_year and row.to_year and row.to_year < row.from_year:
        yield Fault(row, "to_year", f"is before {row.from_year}. Type a later year.")


def _goes_by_year(row: ScenarioChange | Range, spec: Spec) -> bool:
    """A scenario can turn an annual figure or a share into the row of years that it stands for. A range cannot.

    Nor can a share of capex be turned into one, because other shares would then count it among their rows.
    """
    is_adjustment_in_scenario = isinstance(row, ScenarioChange) and row.vary is not None
    is_a_share_of_capex = spec.instead_of == "spend" and spec.unit.percent
    return isinstance(spec, Series) or (is_adjustment_in_scenario and bool(spec.instead_of) and not is_a_share_of_capex)


def _repricing_faults(rows: list[ScenarioChange | Range], project: Project) -> Iterator[Fault]:
    """A price that is worked out afresh passes on every other change in the same case."""
    varied = [
        [key for key in selected(row, project).specs if key[-1] != "price" or key[0] != "intercompany"] for row in rows
    ]
    reprices = [sellers_held(project, keys) != sellers_held(project, []) for keys in varied]
    if any(reprices) and any(
        key[0] != "intercompany" for keys, own in zip(varied, reprices, strict=True) if not own for key in keys
    ):
        row = rows[reprices.index(True)]
        message = (
            "sets a new inter-company price from this case's own costs, so the seller bears none of the other changes. "
            "Test it by itself, or vary a typed price instead."
        )
        yield Fault(row, "input" if row.vary is None else "vary", message, is_warning=True)


class WhatIfInputs(Record):
    sensitivities: Annotated[Sensitivities, Block(ANALYSIS, "2 Sensitivities", "Sensitivity settings")] = (
        Sensitivities()
    )
    scenarios: Annotated[
        list[ScenarioChange],
        Block(
            ANALYSIS,
            "3 Scenarios",
            "Scenario changes",
            "One row for each change. Fill in Vary or Input, then Change by or Set to.",
            unique=(),
            spare_rows=12,
        ),
    ] = []
    risk: Annotated[Risk, Block(ANALYSIS, "4 Risk", "Risk settings")] = Risk()
    ranges: Annotated[
        list[Range],
        Block(
            ANALYSIS,
            "4 Risk",
            "Risk ranges",
            "For heatmodel risk. Fill in Vary or Input. Each row is drawn independently of the others.",
            spare_rows=10,
        ),
    ] = []

    @rule
    def _sellers_bear_their_risks(self, project: Project) -> Iterator[Fault]:
        cases: dict[str, list[ScenarioChange | Range]] = {"": list(self.ranges)}
        for change in self.scenarios:
            cases.setdefault(parse.key(change.scenario), []).append(change)
        for rows in cases.values() if sellers_held(project, []) else ():
            with contextlib.suppress(BadValue):  # Each row reports its own faults.
                yield from _repricing_faults(rows, project)
