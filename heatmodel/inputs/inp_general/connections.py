"""Section 2: customer connections."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, asked_often, rule, typed_twice
from heatmodel.forms.specs import Amounts, ByYear, Years
from heatmodel.forms.validate import spans
from heatmodel.inputs.common import GENERAL, CustomerName, first_year, with_rows

if TYPE_CHECKING:
    from heatmodel.inputs.inp_customers import Customer
    from heatmodel.inputs.project import Project

_SECTION = "2 Customer connections"


class Connection(Record):
    customer: CustomerName
    new: Annotated[
        ByYear, Amounts("New connections", "Those added in the year, not the running total.", unit=units.COUNT)
    ] = {}


class ConnectionCharges(Record):
    release_years: Annotated[
        int,
        Years(
            "Years over which they are released to income",
            "0 takes each charge as income at once. It moves profit and tax, not receipts.",
            minimum=0,
        ),
    ] = 0


class ConnectionInputs(Record):
    connections: Annotated[
        list[Connection],
        Block(
            GENERAL,
            _SECTION,
            "Connections",
            "For customers whose connections are typed by year. Count dwellings, meters or whatever pays the charges.",
            unique=("customer",),
            spare_rows=25,
        ),
    ] = []
    connection_charges: Annotated[ConnectionCharges, Block(GENERAL, _SECTION, "Connection charges", since=2)] = (
        ConnectionCharges()
    )

    def with_connections(self, project: Project) -> list[tuple[Customer, Connection]]:
        """The customers whose connections are typed by year. A one-row customer's empty row here is no such thing."""
        pairs = with_rows(project.customers, self.connections)
        return [(customer, row) for customer, row in pairs if customer.from_year is None or first_year(row.new)]

    @asked_often
    def connected_by_year(self: Project) -> set[int]:  # type: ignore[misc]
        """The `id` of each customer that has connections typed by year."""
        pairs = self.with_connections(self) if self.connections else ()
        return {id(customer) for customer, row in pairs if first_year(row.new)}

    @rule
    def _connections_are_typed_once(self, project: Project) -> Iterator[Fault]:
        for customer, row in self.with_connections(project):
            if customer.connections is not None and first_year(row.new):
                yield typed_twice(customer, "connections", row, "new")

    @rule
    def _charges_can_be_levied(self, project: Project) -> Iterator[Fault]:
        connected = project.connected_by_year()
        supplied, tariffs = _tariffs_supplied(project), {tariff.name: tariff for tariff in project.tariffs}
        for name in dict.fromkeys(row.tariff for row in project.customers):
            if tariffs[name].fixed and name not in supplied:
                message = "is not billed, as the tariff has no demand in any year."
                yield Fault(tariffs[name], "fixed", message, is_warning=True)
        for customer in project.customers:
            if customer.from_year is None and id(customer) not in connected:
                tariff = tariffs[customer.tariff]
                if tariff.fixed or tariff.connection or customer.fixed or customer.connection:
                    message = f'"{customer.name}" has no connections on {GENERAL}, so pays only the variable charge.'
                    yield Fault(customer, "name", message, is_warning=True)

    @rule
    def _only_those_supplied_are_billed(self, project: Project) -> Iterator[Fault]:
        operating, supplied = project.operating_years(), _tariffs_supplied(project)
        charges = {tariff.name: tariff.fixed for tariff in project.tariffs if tariff.name in supplied}
        for customer, row in self.with_connections(project):
            joined = [year for year, count in row.new.items() if count]
            if operating and joined and max(joined) > operating[-1]:
                message = f"come after operations end in {operating[-1]}. Their connection charges are still counted."
                yield Fault(row, "new", message, max(joined), is_warning=True)
            first, demand = min(joined, default=operating.stop), customer.demand_by_year(project.timeline.last_year)
            idle = [year for year in operating if year >= first and not demand.get(year)]
            if (
                idle
                and customer.tariff in charges
                and (charges[customer.tariff] if customer.fixed is None else customer.fixed)
            ):
                message = f'"{customer.name}" has none in {spans(idle)}, but is connected and pays the fixed charge.'
                field, year = ("demand", idle[0]) if customer.annual is None else ("annual", None)
                yield Fault(customer, field, message, year, is_warning=True)


def _tariffs_supplied(project: Project) -> set[str]:
    return {row.tariff for row in project.customers if row.years_supplied(project.timeline.last_year)}
