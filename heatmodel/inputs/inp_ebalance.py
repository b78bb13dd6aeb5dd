"""INP_EBalance: demand, generation and losses by year."""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.specs import Amounts, ByYear, Choice, Number, Reference, Share, Text, Year, Years
from heatmodel.inputs.common import (
    EBALANCE,
    CustomerName,
    ExportedEnergy,
    ImportedEnergy,
    Network,
    PlantName,
    first_year,
)

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project


class CustomerKind(StrEnum):
    DOMESTIC = "Domestic"
    NON_DOMESTIC = "Non-domestic"


class Building(StrEnum):
    EXISTING = "Existing"
    NEW = "New build"


class BuildingClass(StrEnum):
    RESIDENTIAL = "Residential"
    LOCAL_AUTHORITY = "Local authority"
    GOVERNMENT = "Central government"
    HEALTH = "Health"
    EDUCATION = "Education"
    LEISURE = "Leisure"
    COMMERCIAL = "Commercial"
    INDUSTRIAL = "Industrial"
    OTHER = "Other"


class Customer(Record):
    name: Annotated[str, Text("Name", "A building or a group of them. A block of 300 flats is one customer.")]
    tariff: Annotated[str, Reference("Tariff", "The tariff that the customer pays.", to="tariffs")]
    kind: Annotated[CustomerKind, Choice("Type", "Homes pay a lower rate of VAT.", options=CustomerKind)]
    annual: Annotated[
        float | None,
        Number(
            "Annual demand",
            "Energy used at the meter in a year, once fully built.",
            unit=units.KWH_A_YEAR,
            blank="that demand is typed by year",
            instead_of="demand",
            since=2,
        ),
    ] = None
    peak: Annotated[
        float | None,
        Number(
            "Peak",
            "The highest load of the whole customer, once fully built.",
            unit=units.KW,
            blank='none, unless it is in "Peak demand"',
            selects=True,
            since=2,
        ),
    ] = None
    connections: Annotated[
        float | None,
        Number(
            "Connections",
            "The dwellings or meters that each pay the fixed and connection charges.",
            unit=units.COUNT,
            blank="1, unless they are typed by year on INP_General",
            selects=True,
            since=2,
        ),
    ] = None
    from_year: Annotated[
        int | None,
        Year(
            "From year",
            "The first year of supply.",
            blank="that everything is typed by year",
            selects=True,
            since=2,
        ),
    ] = None
    to_year: Annotated[int | None, Year("To year", "The last year of supply.", blank="the last year", since=2)] = None
    build_out: Annotated[
        int | None,
        Years("Build-out", "Demand, peak and connections rise in equal steps over these years.", blank="1", since=2),
    ] = None
    fixed: Annotated[
        float | None,
        Number(
            "Own fixed charge",
            "For each connection, in the tariff's money. Any capacity charge is paid as well.",
            unit=units.POUNDS_A_DAY,
            blank="the tariff's",
            selects=True,
            since=2,
        ),
    ] = None
    connection: Annotated[
        float | None,
        Number(
            "Own connection charge",
            "For each connection, in the tariff's money. Any charge per kW is paid as well.",
            unit=units.MONEY_EACH,
            blank="the tariff's",
            selects=True,
            since=2,
        ),
    ] = None
    building: Annotated[Building, Choice("Building", "Groups demand in the results.", options=Building)] = (
        Building.EXISTING
    )
    sub_class: Annotated[
        BuildingClass | None,
        Choice(
            "Sub-class", "Groups demand in the results.", options=BuildingClass, blank="Residential or Other, by type"
        ),
    ] = None
    demand: Annotated[
        ByYear, Amounts("Demand", "Energy used at the meter, before any efficiency contract.", unit=units.KWH)
    ] = {}

    @property
    def building_class(self) -> BuildingClass:
        return self.sub_class or (
            BuildingClass.RESIDENTIAL if self.kind is CustomerKind.DOMESTIC else BuildingClass.OTHER
        )


class PeakDemand(Record):
    customer: CustomerName
    peak: Annotated[ByYear, Amounts("Peak demand", "The highest load in each year.", unit=units.KW)] = {}


class PlantOutput(Record):
    plant: PlantName
    energy: ExportedEnergy
    capacity: Annotated[float, Number("Capacity", "Optional. Gives the plant's utilisation.", unit=units.KW)] = 0
    output: Annotated[ByYear, Amounts("Output", "Energy leaving the plant, before losses.", unit=units.KWH)] = {}


class PlantFuel(Record):
    plant: PlantName
    energy: ImportedEnergy
    fuel: Annotated[ByYear, Amounts("Fuel", "Energy bought to run the plant.", unit=units.KWH)] = {}

    @rule
    def _is_priced(self, project: Project) -> Iterator[Fault]:
        yield from project.needs_price(self, "energy", first_year(self.fuel))


class Loss(Record):
    energy: ExportedEnergy
    network: Annotated[
        Network,
        Choice("Network", "Primary up to the buildings, secondary in their risers and laterals.", options=Network),
    ] = Network.PRIMARY
    losses: Annotated[ByYear, Amounts("Losses", "Energy lost between plant and meter.", unit=units.KWH)] = {}

    @rule
    def _lies_before_a_meter(self, project: Project) -> Iterator[Fault]:
        points = {tariff.metered_at for tariff in project.tariffs if tariff.energy == self.energy}
        if self.network is Network.SECONDARY and Network.SECONDARY not in points and first_year(self.losses):
            message = f'no tariff for "{self.energy}" has a secondary connection point. The losses are still counted.'
            yield Fault(self, "network", message, is_warning=True)


class Parasitic(Record):
    name: Annotated[str, Text("Name", "Any name, such as Pumps and controls.")]
    energy: ImportedEnergy
    liable: Annotated[float, Share("Liable to levy", "The share that bears any levy on this energy type.")] = 1
    use: Annotated[
        ByYear, Amounts("Energy used", "Only what is bought, not what the plant supplies.", unit=units.KWH)
    ] = {}

    @rule
    def _is_priced(self, project: Project) -> Iterator[Fault]:
        yield from project.needs_price(self, "energy", first_year(self.use))


class EBalanceInputs(Record):
    customers: Annotated[
        list[Customer],
        Block(
            EBALANCE,
            "1 Energy demand",
            "Customers",
            "One row for each customer and tariff. Their connections go on INP_General.",
            unique=(),
            required=True,
            spare_rows=25,
        ),
    ]
    peak_demands: Annotated[
        list[PeakDemand],
        Block(
            EBALANCE,
            "1 Energy demand",
            "Peak demand",
            "Sizes the plant that each customer would need under the counterfactual.",
            unique=("customer",),
            spare_rows=25,
        ),
    ] = []
    plant_outputs: Annotated[
        list[PlantOutput],
        Block(
            EBALANCE,
            "2 Energy generating plant",
            "Plant output",
            "One row for each energy type that a plant makes.",
            unique=("plant", "energy"),
            spare_rows=10,
        ),
    ] = []
    plant_fuels: Annotated[
        list[PlantFuel],
        Block(
            EBALANCE,
            "2 Energy generating plant",
            "Plant fuel",
            "One row for each fuel that a plant uses.",
            unique=("plant", "energy"),
            spare_rows=10,
        ),
    ] = []
    losses: Annotated[
        list[Loss],
        Block(
            EBALANCE,
            "3 Distribution losses",
            "Losses",
            "Losses on each energy type sold.",
            unique=("energy", "network"),
        ),
    ] = []
    parasitics: Annotated[
        list[Parasitic],
        Block(EBALANCE, "4 System parasitics", "Parasitics", "Energy bought to run the energy centre.", unique=()),
    ] = []

    @rule
    def _operates(self, project: Project) -> Iterator[Fault]:
        if project.customers and not project.operating_years():
            yield Fault("customers", "", "no year has any demand, output or fuel. Type each year's demand in kWh.")
