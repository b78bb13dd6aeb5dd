"""INP_EnergyTypes: energy types, plant and tariffs."""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.specs import Choice, Number, Reference, Share, Switch, Text
from heatmodel.inputs.common import (
    ENERGY_TYPES,
    IMPORTS,
    Activity,
    BaseYear,
    EnergyKind,
    ExportedEnergy,
    MoneyIndex,
    Network,
)

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_SALES = "2 Energy sales"
_PEGGED_TO_FUEL = "Allocated only: the share of the charge that follows the real price index."
_PEGGED_TO_COSTS = "Allocated only: the share that follows O&M and overheads. What is left is unpegged."
_PEGS = (("fixed_fuel_share", "fixed_cost_share"), ("variable_fuel_share", "variable_cost_share"))


class RealIndexation(StrEnum):
    NONE = "None"
    WEIGHTED_COST = "Weighted cost"
    ALLOCATED = "Allocated"
    PRICE_INDEX = "Real price index"


class EnergyType(Record):
    name: Annotated[str, Text("Name", "Any name, such as Heat, Gas or Electricity (import).")]
    kind: Annotated[
        EnergyKind,
        Choice(
            "Type",
            "Anything that you buy is a Fuel, electricity and heat too. The other types are what you sell.",
            options=EnergyKind,
        ),
    ]


class Plant(Record):
    name: Annotated[str, Text("Name", "Any name, such as Heat pump or Gas boilers.")]
    primary: Annotated[
        bool, Switch("Primary plant", "TRUE for the lead, low-carbon plant. Its share of the output is reported.")
    ] = False
    most_utilisation: Annotated[
        float, Share("Maximum utilisation", "The share of the year that it can run. Output beyond it gets a warning.")
    ] = 1


class Tariff(Record):
    name: Annotated[str, Text("Name", "Any name, such as Domestic heat.")]
    energy: ExportedEnergy
    connection: Annotated[
        float, Number("Connection charge", "Paid once for each new connection.", unit=units.MONEY_EACH)
    ] = 0
    fixed: Annotated[float, Number("Fixed charge", "Paid each day for each connection.", unit=units.POUNDS_A_DAY)] = 0
    variable: Annotated[float, Number("Variable charge", "Paid on each kWh used.", unit=units.PENCE_PER_KWH)] = 0
    capacity: Annotated[
        float | None,
        Number(
            "Capacity charge",
            "Paid each year for each kW of peak demand. It counts with the fixed charge.",
            unit=units.POUNDS_PER_KW_YEAR,
            blank="none",
            selects=True,
            since=2,
        ),
    ] = None
    connection_per_kw: Annotated[
        float | None,
        Number(
            "Connection per kW",
            "Paid once for each kW of peak demand. It counts with the connection charge.",
            unit=units.POUNDS_PER_KW,
            blank="none",
            selects=True,
            since=2,
        ),
    ] = None
    base_year: BaseYear = None
    index: MoneyIndex = None
    indexation: Annotated[
        RealIndexation,
        Choice("Real indexation", "How the fixed and variable charges move in real terms.", options=RealIndexation),
    ] = RealIndexation.NONE
    price_index: Annotated[
        str | None,
        Reference(
            "Real price index",
            "The fuel whose price the tariff follows.",
            to="energy_types",
            where=IMPORTS,
            blank="none",
        ),
    ] = None
    fixed_fuel_share: Annotated[float, Share("Fixed: pegged to fuel", _PEGGED_TO_FUEL)] = 0
    fixed_cost_share: Annotated[float, Share("Fixed: pegged to costs", _PEGGED_TO_COSTS)] = 0
    variable_fuel_share: Annotated[float, Share("Variable: pegged to fuel", _PEGGED_TO_FUEL)] = 0
    variable_cost_share: Annotated[float, Share("Variable: pegged to costs", _PEGGED_TO_COSTS)] = 0
    metered_at: Annotated[
        Network,
        Choice("Connection point", "Primary at a building's bulk meter, secondary at each dwelling.", options=Network),
    ] = Network.PRIMARY
    in_cca: Annotated[
        bool, Switch("Customers in a CCA", "TRUE if a Climate Change Agreement reduces the levy that they bear.")
    ] = False
    developer_pays: Annotated[
        bool,
        Switch(
            "Developer pays connection",
            "TRUE leaves the connection charge, and the counterfactual's first plant, out of customer detriment.",
        ),
    ] = False

    @rule
    def _pegs_fit_the_method(self, project: Project) -> Iterator[Fault]:
        allocated = self.indexation is RealIndexation.ALLOCATED
        for to_fuel, to_costs in _PEGS:
            pegged = getattr(self, to_fuel) + getattr(self, to_costs)
            if pegged and not allocated:
                message = (
                    f'has no effect when the real indexation is "{self.indexation}". Choose Allocated, or clear it.'
                )
                yield Fault(self, to_fuel if getattr(self, to_fuel) else to_costs, message, is_warning=True)
            elif round(pegged, 9) > 1:
                yield Fault(
                    self, to_costs, f"with the share pegged to fuel makes {pegged:.1%}. Type 100% at most in all."
                )

    @rule
    def _follows_a_priced_fuel(self, project: Project) -> Iterator[Fault]:
        allocated = self.indexation is RealIndexation.ALLOCATED
        by_price = self.indexation is RealIndexation.PRICE_INDEX
        if self.price_index is None:
            if by_price or (allocated and (self.fixed_fuel_share or self.variable_fuel_share)):
                yield Fault(self, "price_index", "is blank. Choose the fuel whose price the tariff follows.")
        elif by_price or allocated:
            yield from project.needs_price(self, "price_index", None)
            prices = (row.price for row in project.import_prices if row.energy == self.price_index)
            if any(pence <= 0 for price in prices for pence in price.values()):
                message = f'the tariff does not follow "{self.price_index}" in years when its price is zero or less.'
                yield Fault(self, "price_index", message, is_warning=True)
        else:
            message = f'has no effect when the real indexation is "{self.indexation}". Change that, or clear it.'
            yield Fault(self, "price_index", message, is_warning=True)

    @rule
    def _costs_can_be_followed(self, project: Project) -> Iterator[Fault]:
        pegged = self.indexation is RealIndexation.ALLOCATED and (self.fixed_cost_share or self.variable_cost_share)
        if (pegged or self.indexation is RealIndexation.WEIGHTED_COST) and not project.first_bought():
            message = "costs are measured for each kWh bought, and none is. The tariff does not follow them."
            yield Fault(self, "indexation", message, is_warning=True)


class NetworkSales(Record):
    activity: Annotated[
        Activity,
        Choice("Customers are billed by", "The part of the business that takes the tariffs' income.", options=Activity),
    ] = Activity.RETAIL


class EnergyTypeInputs(Record):
    energy_types: Annotated[
        list[EnergyType],
        Block(
            ENERGY_TYPES,
            "1 Energy",
            "Energy types",
            "Everything that the project buys or sells. List electricity twice if it is both bought and sold.",
            required=True,
            spare_rows=10,
        ),
    ]
    plants: Annotated[
        list[Plant],
        Block(
            ENERGY_TYPES,
            "1 Energy",
            "Plant",
            "Each source of supply. Energy bought from a third party and sold on is a plant too.",
            spare_rows=15,
        ),
    ] = []
    tariffs: Annotated[
        list[Tariff],
        Block(
            ENERGY_TYPES,
            _SALES,
            "Tariffs",
            "What customers pay, before VAT. Fixed charges are for each connection. Later columns are optional.",
            required=True,
            spare_rows=10,
        ),
    ]
    network_sales: Annotated[NetworkSales, Block(ENERGY_TYPES, _SALES, "Billing")] = NetworkSales()
