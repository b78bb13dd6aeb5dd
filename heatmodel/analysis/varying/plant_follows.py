"""Plant that is typed by year makes up any change in demand or losses. Plant in the Supply table follows by itself."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from contextlib import contextmanager
from typing import TYPE_CHECKING, Any, TypeAlias

import numpy as np

from heatmodel.engine import operations as op
from heatmodel.inputs.common import EnergyKind
from heatmodel.metrics import Array

if TYPE_CHECKING:
    from heatmodel.analysis.varying.input_variant import InputVariant

_LEADING_FIRST = (EnergyKind.HEAT, EnergyKind.COOLING, EnergyKind.ELECTRICITY)
_ByEnergy: TypeAlias = defaultdict[str, Any]


@contextmanager
def plant_following_demand(variant: InputVariant) -> Iterator[None]:
    """Whatever is done to demand or losses within this, plant makes up.

    Losses in kWh stay as they were, because a pipe loses as much heat however little is drawn from it.
    """
    if not variant.original.plant_outputs:
        yield
        return
    before = _needs(variant)
    yield
    _supply(variant, defaultdict(float, {energy: kwh - before[energy] for energy, kwh in _needs(variant).items()}))


def _needs(variant: InputVariant) -> _ByEnergy:
    """Demand after any savings, and losses."""
    project = variant.original
    sells = {tariff.name: tariff.energy for tariff in project.tariffs}
    demand: _ByEnergy = defaultdict(float)
    for row, customer in enumerate(project.customers):
        kwh = demand_of(variant, row)
        for n, contract in enumerate(project.efficiency_contracts):
            if contract.covers(customer):
                kwh = kwh * (1 - variant["efficiency_contracts", n, "saving"])
        demand[sells[customer.tariff]] = demand[sells[customer.tariff]] + kwh
    needs = demand.copy()
    active = np.isin(variant.years, project.operating_years()) | (sum(demand.values()) > 0)
    operating = (active.cumsum(axis=0) > 0) & (active[::-1].cumsum(axis=0)[::-1] > 0)
    for row, loss in enumerate(project.losses):
        if loss.share is not None:
            lost = variant["losses", row, "share"] * demand[loss.energy]
        else:
            lost = (
                variant["losses", row, "losses"]
                if loss.annual is None
                else variant["losses", row, "annual"] * operating
            )
        needs[loss.energy] = needs[loss.energy] + lost
    return needs


def demand_of(variant: InputVariant, row: int) -> Array:
    """A customer's demand in each year, however it is typed."""
    if variant.original.customers[row].annual is None:
        return variant["customers", row, "demand"]
    cells = (variant["customers", row, name][None] for name in ("annual", "from_year", "to_year", "build_out"))
    phased: Array = op.PHASED_TOTAL.array(*cells, variant.years)
    return phased


def _supply(variant: InputVariant, extra_need: _ByEnergy) -> None:
    """Each year, plants make up the kWh of each energy type in their present shares and at their present efficiency.

    A plant with several outputs follows the first of heat, cooling and electricity, and other plants make room for
    its by-products. In a year with no output, plants run as they do in the nearest year that has some.
    """
    project, unmet = variant.original, extra_need.copy()
    outputs = {("plant_outputs", n, "output"): row for n, row in enumerate(project.plant_outputs)}
    fuels = {("plant_fuels", n, "fuel"): row for n, row in enumerate(project.plant_fuels)}
    following: set[str] = set()
    for energy in (row.name for kind in _LEADING_FIRST for row in project.energy_types if row.kind is kind):
        leading = {key: row for key, row in outputs.items() if row.energy == energy and row.plant not in following}
        plants = {row.plant for row in leading.values()}
        following |= plants
        _leave_to_shares(variant, energy, extra_need[energy], unmet)
        if not leading or not np.any(unmet[energy]):
            continue
        made: Any = sum(variant[key] for key in leading)
        like = _nearest_with_output(made)
        growth = np.maximum(unmet[energy], -made) / np.where(made[like] > 0, made[like], np.inf)
        for key, row in outputs.items():
            if row.plant in plants:
                extra = variant[key][like] * growth
                variant[key] = np.maximum(variant[key] + extra, 0)
                unmet[row.energy] = unmet[row.energy] - extra
        for key in (key for key, fuel in fuels.items() if fuel.plant in plants):
            variant[key] = np.maximum(variant[key] + variant[key][like] * growth, 0)


def _leave_to_shares(variant: InputVariant, energy: str, extra_need: Any, unmet: _ByEnergy) -> None:
    """Take out of what is unmet all that the plants in the Supply table will make by themselves."""
    project = variant.original
    rows = [(n, row) for n, row in enumerate(project.supply) if row.energy == energy]
    for n, row in sorted(rows, key=lambda pair: pair[1].makes_the_rest):
        extra = unmet[energy] if row.makes_the_rest else extra_need * variant["supply", n, "share"]
        unmet[energy] = unmet[energy] - extra
        if row.by_product:
            yearly = row.efficiency_by_year(project)
            key = ("supply_efficiencies", project.supply_efficiencies.index(yearly)) if yearly else ("supply", n)
            efficiency = variant[*key, "efficiency"]
            made = extra / np.where(efficiency > 0, efficiency, np.inf) * variant["supply", n, "by_product_efficiency"]
            unmet[row.by_product] = unmet[row.by_product] - made


def _nearest_with_output(made: Array) -> Any:
    """For each year, the position of the nearest with any output. The earlier of two wins."""
    years, running = np.arange(len(made)), np.flatnonzero(made.any(axis=1))
    return running[np.abs(years[:, None] - running).argmin(axis=1)] if len(running) else years
