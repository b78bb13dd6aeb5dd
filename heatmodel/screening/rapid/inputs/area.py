"""INP_Area: the project, its buildings and the heaters that they have today."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.specs import ByYear, Choice, Number, Reference, Share, Shares, Text, Year, Years
from heatmodel.inputs.inp_customers import CustomerKind
from heatmodel.screening import units
from heatmodel.screening.inputs import ProjectName
from heatmodel.units import COUNT, KWH, Unit

if TYPE_CHECKING:
    from heatmodel.screening.rapid.inputs.form import Inputs

SHEET = "INP_Area"
LONGEST_LIFETIME = 99


class General(Record):
    name: ProjectName = "Rapid assessment"
    construction_year: Annotated[
        int,
        Year("Construction year", "Year 0, when all capex falls. Money is in its prices.", structural=True),
    ]
    lifetime: Annotated[
        int,
        Years("Lifetime", "Years of operation after the construction year.", maximum=LONGEST_LIFETIME, structural=True),
    ] = 30
    land_area: Annotated[
        float,
        Number(
            "Land area", "The land that the network serves. 1 km² is 1,000,000 m².", unit=units.SQUARE_METRES, above=0
        ),
    ]
    demand_growth: Annotated[
        float,
        Share(
            "Yearly change in demand",
            "In each building's use of heat, after the first year of operation.",
            minimum=-0.1,
            maximum=0.1,
        ),
    ] = 0


class Building(Record):
    name: Annotated[str, Text("Name", "A type of building, such as Offices or Single dwellings.")]
    kind: Annotated[
        CustomerKind, Choice("Type", "The financial model needs it for VAT, after --to-project.", options=CustomerKind)
    ]
    count: Annotated[float, Number("How many", "For homes, count dwellings and not blocks.", unit=COUNT)]
    floor_area: Annotated[
        float | None,
        Number(
            "Floor area each",
            "It also counts towards the plot ratio, which sets the network's cost.",
            unit=units.SQUARE_METRES,
            above=0,
            blank="unknown",
        ),
    ] = None
    heat_per_m2: Annotated[
        float | None,
        Number("Heat by area", "Space heat needed in a year.", unit=Unit("kWh/m²"), blank="that Heat each is given"),
    ] = None
    heat_each: Annotated[
        float | None,
        Number("Heat each", "Space heat that one needs in a year.", unit=KWH, blank="floor area × heat by area"),
    ] = None
    adaptation: Annotated[
        str | None,
        Reference("Adaptation class", "What it costs to make them ready.", to="adaptation", blank="no cost"),
    ] = None
    connected: Annotated[
        ByYear, Shares("Share connected", "The running total. Nothing is sold in the construction year.")
    ]

    @rule
    def _has_one_demand(self, form: Inputs) -> Iterator[Fault]:
        # Counting compares the values, which ends the rule if either has been refused already.
        blanks = [self.heat_each, self.heat_per_m2].count(None)
        if blanks == 0:
            yield Fault(self, "heat_each", 'is given as well as "Heat by area". Clear one of them.')
        elif blanks == 2:
            yield Fault(self, "heat_each", 'is blank. Fill it in, or give "Floor area each" and "Heat by area".')
        elif self.heat_each is None and self.floor_area is None:
            yield Fault(self, "floor_area", 'is blank, and "Heat by area" needs it. Fill it in.')


class HeaterType(Record):
    name: Annotated[str, Text("Name", "Any name, such as Wood stove.")]
    fuel: Annotated[str, Reference("Fuel", "A fuel from INP_Supply.", to="fuels")]
    efficiency: Annotated[float, Share("Efficiency", "Useful heat ÷ fuel.", above=0, maximum=10)]


class Heaters(Record):
    building: Annotated[str, Reference("Building", "A type of building from the table above.", to="buildings")]
    heater: Annotated[str, Reference("Heater", "A type of heater from the table above.", to="heater_types")]
    count: Annotated[float, Number("How many", "The buildings of that type that use it.", unit=COUNT)]


class AreaInputs(Record):
    general: Annotated[General, Block(SHEET, "1 Project", "Name, years and land")]
    buildings: Annotated[
        list[Building],
        Block(SHEET, "2 Buildings", "Building stock", "Those that will connect.", required=True, spare_rows=8),
    ]
    heater_types: Annotated[
        list[HeaterType], Block(SHEET, "3 Heating today", "Heater types", "What the network would replace.")
    ] = [
        HeaterType(name="Wood-chip stove", fuel="Wood chips", efficiency=0.4),
        HeaterType(name="Wood-chip boiler", fuel="Wood chips", efficiency=0.6),
        HeaterType(name="Salamandra stove", fuel="Wood chips", efficiency=0.32),
        HeaterType(name="Wood-pellet boiler", fuel="Wood pellets", efficiency=0.85),
        HeaterType(name="Oil boiler", fuel="Oil", efficiency=1),
        HeaterType(name="Gas boiler", fuel="Natural gas", efficiency=1),
    ]
    heaters: Annotated[
        list[Heaters],
        Block(
            SHEET,
            "3 Heating today",
            "Heaters in use",
            "One row for each type of building and heater. These give today's emissions.",
            unique=("building", "heater"),
            spare_rows=20,
        ),
    ] = []

    @rule
    def _there_is_demand(self, form: Inputs) -> Iterator[Fault]:
        if not self.buildings:
            return
        start = self.general.construction_year
        heated = [row for row in self.buildings if row.count and (row.heat_each or row.heat_per_m2)]
        if all(row.count == 0 or 0 in (row.heat_each, row.heat_per_m2) for row in self.buildings):
            yield Fault("buildings", "", "no building needs any heat. Type their number and their demand.")
        elif heated and not any(_connects(row.connected, start) for row in heated):
            yield Fault(heated[0], "connected", "nothing ever connects. Type a share such as 100%.", start + 1)

    @rule
    def _there_is_floor_area(self, form: Inputs) -> Iterator[Fault]:
        counted = [row for row in self.buildings if row.count]
        if counted and not any(row.floor_area for row in counted):
            yield Fault(counted[0], "floor_area", "no building has one, and the network's cost needs it. Fill it in.")


def _connects(shares: ByYear, construction_year: int) -> bool:
    """Whether the share is above zero in any year of operation, once blank years repeat the one before."""
    first_year = shares.get(construction_year + 1, shares.get(construction_year, 0))
    return bool(first_year) or any(share for year, share in shares.items() if year > construction_year)
