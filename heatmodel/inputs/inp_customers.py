"""INP_EBalance: the customers, each in one row or with its demand typed by year."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from enum import StrEnum
from functools import lru_cache
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule, typed_twice
from heatmodel.forms.specs import Amounts, ByYear, Choice, Number, Reference, Text, Year, Years
from heatmodel.inputs.common import EBALANCE, CustomerName, first_year, in_order, with_rows

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_SECTION = "1 Energy demand"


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
            needs="from_year",
            since=2,
        ),
    ] = None
    from_year: Annotated[
        int | None,
        Year(
            "From year",
            "The first year of supply.",
            blank="that everything is typed by year",
            from_the_start=True,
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

    def phased(self, amount: float, last_year: int) -> ByYear:
        """As much of an amount as is in place in each year."""
        if self.from_year is None or not amount:
            return {}
        steps = _steps(self.from_year, min(self.to_year or last_year, last_year), self.build_out or 1)
        return {year: amount * share for year, share in steps.items()}

    def demand_by_year(self, last_year: int) -> ByYear:
        return self.demand if self.annual is None else self.phased(self.annual, last_year)

    def years_supplied(self, last_year: int) -> range:
        """From its first year with demand to its last."""
        if self.annual is None or self.from_year is None:
            years = [year for year, kwh in self.demand.items() if kwh]
            return range(min(years), max(years) + 1) if years else range(0)
        return range(self.from_year, min(self.to_year or last_year, last_year) + 1) if self.annual else range(0)

    def outside_its_years(self, row: Record, field: str) -> Iterator[Fault]:
        """An error for an amount typed by year, in a year in which the customer's own row says it is not supplied."""
        years = (year for year, amount in sorted(getattr(row, field).items()) if amount and self.from_year)
        if year := next((year for year in years if not (self.from_year or 0) <= year <= (self.to_year or year)), None):
            limit = f"from {self.from_year}" if year < (self.from_year or 0) else f"until {self.to_year}"
            yield Fault(
                row, field, f'is typed for {year}, but "{self.name}" is supplied {limit}. Change one of them.', year
            )

    @rule
    def _has_its_years(self, project: Project) -> Iterator[Fault]:
        if self.from_year is None:
            if any(
                value is not None for value in (self.annual, self.peak, self.connections, self.to_year, self.build_out)
            ):
                yield Fault(self, "from_year", f'is blank. Type the first year in which "{self.name}" is supplied.')
            return
        yield from list(in_order(self, project)) or self.outside_its_years(self, "demand")
        if self.annual is None and not first_year(self.demand):
            yield Fault(
                self, "annual", f'is blank, so "{self.name}" uses no energy. Type its kWh a year.', is_warning=True
            )
        if self.to_year and self.from_year <= self.to_year < self.from_year + (self.build_out or 1) - 1:
            message = f"is not finished when supply ends in {self.to_year}, so the full demand is never reached."
            yield Fault(self, "build_out", message, is_warning=True)


@lru_cache(maxsize=1024)
def _steps(first: int, last: int, build_out: int) -> ByYear:
    return {year: min((year - first + 1) / build_out, 1) for year in range(first, last + 1)}


class PeakDemand(Record):
    customer: CustomerName
    peak: Annotated[ByYear, Amounts("Peak demand", "The highest load in each year.", unit=units.KW)] = {}


class CustomerInputs(Record):
    customers: Annotated[
        list[Customer],
        Block(
            EBALANCE,
            _SECTION,
            "Customers",
            "One row for each building and tariff. Give its annual demand and first year, or its demand by year.",
            unique=(),
            required=True,
            spare_rows=200,
        ),
    ]
    peak_demands: Annotated[
        list[PeakDemand],
        Block(
            EBALANCE,
            _SECTION,
            "Peak demand",
            "For customers whose peak is typed by year. It sizes their counterfactual plant, and any charge per kW.",
            unique=("customer",),
            spare_rows=25,
        ),
    ] = []

    def with_peaks(self) -> list[tuple[Customer, PeakDemand]]:
        """The customers whose peak is typed by year."""
        return [pair for pair in with_rows(self.customers, self.peak_demands) if first_year(pair[1].peak)]

    @rule
    def _operates(self, project: Project) -> Iterator[Fault]:
        if project.customers and not project.operating_years():
            message = "no year has any demand, output or fuel. Type each customer's annual demand and first year."
            yield Fault("customers", "", message)

    @rule
    def _peaks_are_typed_once(self, project: Project) -> Iterator[Fault]:
        for customer, row in self.with_peaks():
            if customer.peak is not None:
                yield typed_twice(customer, "peak", row, "peak")
            else:
                yield from customer.outside_its_years(row, "peak")

    @rule
    def _pay_something(self, project: Project) -> Iterator[Fault]:
        supplied, last_year = defaultdict(list), project.timeline.last_year
        for customer in self.customers:
            if customer.years_supplied(last_year):
                supplied[customer.tariff].append(customer)
        peaked = {id(customer) for customer, _ in self.with_peaks()}
        for tariff in project.tariffs:
            customers, per_kw = supplied[tariff.name], tariff.capacity or tariff.connection_per_kw
            own = any(row.fixed or row.connection for row in customers)
            if customers and not (tariff.connection or tariff.fixed or tariff.variable or per_kw or own):
                message = f'"{tariff.name}" has no charges, so its customers pay nothing.'
                yield Fault(tariff, "variable", message, is_warning=True)
            for customer in customers if per_kw else ():
                if not customer.peak and id(customer) not in peaked:
                    message = f'"{customer.name}" has none, so pays nothing of its tariff\'s charges per kW.'
                    yield Fault(customer, "peak", message, is_warning=True)
