"""How the returns move when one thing changes at a time."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from functools import cached_property
from typing import TypeAlias

import numpy as np

from heatmodel.analysis.solving.decision_variable import DecisionVariable
from heatmodel.analysis.solving.targets import target_for
from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.what_if.held_prices import with_prices_held
from heatmodel.analysis.what_if.measures import CARBON_EMITTED, CARBON_SAVED, MISSING_FACTORS, ReportedReturns
from heatmodel.engine import NOT_APPLICABLE, Expr, Values, if_, is_zero, ratio, sum_of, total
from heatmodel.forms.form import Key
from heatmodel.inputs.common import Basis, EnergyKind
from heatmodel.inputs.inp_analysis.adjustments import Adjustment, Selection, select
from heatmodel.inputs.project import Project

CURVE = tuple(percent / 100 for percent in range(-25, 26, 5))
_CORE = (Adjustment.TARIFF, Adjustment.CAPEX, Adjustment.FUEL, Adjustment.OPEX, Adjustment.DEMAND)
_MOST_TARIFFS = 4
"""The bars that single tariffs may take in the tornado."""
_COSTS = {
    Adjustment.CAPEX: ("Capex and repex paid", "capex_paid"),
    Adjustment.FUEL: ("Fuel cost", "fuel_paid"),
    Adjustment.OPEX: ("O&M and overheads", "operating_costs_paid"),
}


@dataclass(frozen=True, eq=False)
class Driver:
    selection: Selection
    step: float
    has_curve: bool = False

    @property
    def is_one_tariff(self) -> bool:
        return self.selection.adjustment is Adjustment.TARIFF and not self.has_curve

    @property
    def amounts(self) -> list[float]:
        return sorted({-self.step, 0.0, self.step, *(CURVE if self.has_curve else ())})


Swing: TypeAlias = tuple[Driver, float, float]


def _widest_first(swings: list[Swing]) -> list[Swing]:
    return sorted(swings, key=lambda swing: -max(*swing[1:], 0) + min(*swing[1:], 0))


def _tariff_of(project: Project, charge: Key) -> str:
    """A charge is a tariff's, or a customer's own."""
    row = int(charge[1])
    return project.tariffs[row].name if charge[0] == "tariffs" else project.customers[row].tariff


class Sensitivities:
    """Every case is worked out in one pass."""

    def __init__(self, recalculator: Recalculator) -> None:
        self.recalculator, self.returns = recalculator, ReportedReturns.from_settings(recalculator)
        self.drivers = [
            driver
            for driver in self._drivers()
            if driver.selection.specs and not DecisionVariable(recalculator, [driver.selection]).is_nothing
        ]
        self.impacts = {
            driver: self._impacts(driver.selection.adjustment)
            for driver in self.drivers
            if driver.has_curve and driver.selection.adjustment in _CORE
        }
        """The guide's four sensitivities, and demand, each with the money that it acts on directly."""
        self.carbon = self._carbon()
        cases = [(driver, amount) for driver in self.drivers for amount in driver.amounts]
        self._columns = {case: column for column, case in enumerate(cases)}
        variant = recalculator.variant()
        for driver in self.drivers:
            variant.move(driver.selection, [amount if moved is driver else 0 for moved, amount in cases])
        wanted: list[Expr] = [self.returns.irr, *(ReportedReturns(recalculator, basis).npv for basis in Basis)]
        self._values = recalculator.run(
            with_prices_held(variant, recalculator),
            wanted + [expr for rows in (*self.impacts.values(), self.carbon) for expr in rows.values()],
        )

    def value(self, expr: Expr, driver: Driver, amount: float) -> float | None:
        value = float(np.broadcast_to(self._values[expr], len(self._columns))[self._columns[driver, amount]])
        return value + 0.0 if np.isfinite(value) else None

    def moved(self, expr: Expr, driver: Driver, amount: float) -> tuple[float | None, float | None]:
        """A figure before and after a change."""
        return self.value(expr, driver, 0), self.value(expr, driver, amount)

    def tornado(self, basis: Basis) -> list[Swing]:
        """The same as `swings`, except that the tariffs that matter least move together as one driver."""
        if self._small_tariffs is None:
            return self.swings(basis)
        small, together, values = self._small_tariffs
        down, base, up = np.broadcast_to(values[ReportedReturns(self.recalculator, basis).npv], 3).tolist()
        kept = [swing for swing in self.swings(basis) if swing[0] not in small]
        return _widest_first([*kept, (together, down - base, up - base)])

    @cached_property
    def _small_tariffs(self) -> tuple[list[Driver], Driver, Values] | None:
        """Those tariffs, the driver that stands for them, and its results. Tax can make these differ from their sum."""
        tariffs = [driver for driver, *_ in self.swings(self.returns.basis) if driver.is_one_tariff]
        if len(tariffs) <= _MOST_TARIFFS:
            return None
        small = tariffs[_MOST_TARIFFS - 1 :]
        specs = {key: spec for driver in small for key, spec in driver.selection.specs.items()}
        selection = replace(small[0].selection, label=f"The other {len(small)} tariffs", specs=specs)
        together = Driver(selection, small[0].step)
        variant = self.recalculator.variant().move(selection, together.amounts)
        wanted = [ReportedReturns(self.recalculator, basis).npv for basis in Basis]
        return small, together, self.recalculator.run(with_prices_held(variant, self.recalculator), wanted)

    def swings(self, basis: Basis) -> list[Swing]:
        """The change in NPV when each driver falls and when it rises, widest first."""
        npv, swings = ReportedReturns(self.recalculator, basis).npv, []
        for driver in self.drivers:
            down, base, up = (self.value(npv, driver, amount) or 0 for amount in (-driver.step, 0, driver.step))
            swings.append((driver, down - base, up - base))
        return _widest_first(swings)

    @cached_property
    def break_even(self) -> dict[Driver, float | None]:
        """The change in each driver alone that brings the NPV to zero."""
        npv = self.returns.npv
        return {
            driver: DecisionVariable(self.recalculator, [driver.selection], with_prices_held)
            .goal_seek(target_for(npv, 0))
            .amount
            for driver in self.drivers
            if driver.has_curve or driver.selection.adjustment is Adjustment.GRANT
        }

    def _drivers(self) -> Iterator[Driver]:
        project, settings = self.recalculator.project, self.recalculator.project.sensitivities
        for adjustment in _CORE:
            yield Driver(select(project, adjustment), settings.step_for(adjustment), has_curve=True)
        tariffs, step = select(project, Adjustment.TARIFF), settings.step_for(Adjustment.TARIFF)
        for tariff in project.tariffs if len(project.tariffs) > 1 else ():
            own = {key: spec for key, spec in tariffs.specs.items() if _tariff_of(project, key) == tariff.name}
            yield Driver(replace(tariffs, label=f"Tariff: {tariff.name}", specs=own), step)
        for adjustment in (Adjustment.INFLATION, Adjustment.EXPORT_PRICE, Adjustment.OTHER_INCOME):
            yield Driver(select(project, adjustment), settings.step_for(adjustment))
        if settings.after_grant:
            yield Driver(select(project, Adjustment.GRANT), settings.step)

    def _impacts(self, adjustment: Adjustment | None) -> dict[str, Expr]:
        if adjustment in _COSTS:
            label, key = _COSTS[adjustment]
            return {f"{label}, discounted": -self.returns.present_value(self.returns.line(key))}
        incomes = {kind: self._yearly_income(kind) for kind in EnergyKind}
        return {f"Average yearly {kind.lower()} income": expr for kind, expr in incomes.items() if not is_zero(expr)}

    def _carbon(self) -> dict[str, Expr]:
        """The carbon saved, or with no counterfactual the carbon emitted, over the longer period."""
        project, line = self.recalculator.project, self.recalculator.line
        if not project.carbon_factors:
            return {}
        label, id = ("Carbon saved", CARBON_SAVED) if project.counterfactuals else ("Carbon emitted", CARBON_EMITTED)
        missing = line(MISSING_FACTORS)
        return {label: line(id) if missing.nil else if_(missing, NOT_APPLICABLE, line(id))}

    def _yearly_income(self, kind: EnergyKind) -> Expr:
        """From tariffs, over the operating years."""
        project = self.recalculator.project
        energies = [energy.name for energy in project.energy_types if energy.kind is kind]
        income = sum_of(
            total(self.returns.line(f"sales.tariff{position}.{part}"))
            for position, tariff in enumerate(project.tariffs, 1)
            if tariff.energy in energies
            for part in ("connection", "fixed", "variable")
        )
        return ratio(income, total(self.recalculator.line("timeline.operating")))

    def cases(self) -> Sequence[tuple[str, float, float | None, float | None]]:
        """The driver, change, NPV and IRR of every case."""
        npv, irr = self.returns.npv, self.returns.irr
        return [
            (driver.selection.label, amount, self.value(npv, driver, amount), self.value(irr, driver, amount))
            for driver, amount in self._columns
        ]
