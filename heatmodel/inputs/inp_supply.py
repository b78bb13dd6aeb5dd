"""INP_EBalance: plant whose output is a share of demand and losses, and whose fuel follows from its efficiency."""

from __future__ import annotations

from collections import defaultdict
from collections.abc import Iterator
from dataclasses import dataclass
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule, typed_twice
from heatmodel.forms.parse import BadValue
from heatmodel.forms.specs import ByYear, Calendar, Number, Reference, Share, Shares
from heatmodel.inputs.common import EBALANCE, EXPORTS, IMPORTS, ExportedEnergy, PlantName, blank_in, first_year

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

SECTION = "2 Energy generating plant"
_EFFICIENCY = "Output over fuel, such as 90% for a boiler. A heat pump with a COP of 2.9 is 290%."
_MOST_ROWS = 60
"""The results workbook tests each row's way of being typed in one formula, whose length Excel limits."""


@dataclass(frozen=True, kw_only=True)
class _OneEfficiency(Share):
    def parse(self, raw: object, calendar: Calendar) -> float:
        if isinstance(raw, dict):
            raise BadValue("takes one figure. Put an efficiency that changes by year in supply_efficiencies.")
        return super().parse(raw, calendar)


class SupplyShare(Record):
    plant: PlantName
    energy: ExportedEnergy
    fuel: Annotated[
        str | None,
        Reference("Fuel", "What it runs on.", to="energy_types", where=IMPORTS, blank="none, as for free waste heat"),
    ] = None
    efficiency: Annotated[
        float | None,
        _OneEfficiency(
            "Efficiency",
            _EFFICIENCY,
            above=0,
            maximum=10,
            blank='that it is in "Efficiency by year", or that there is no fuel',
            selects=True,
        ),
    ] = None
    capacity: Annotated[float, Number("Capacity", "Optional. Gives the plant's utilisation.", unit=units.KW)] = 0
    by_product: Annotated[
        str | None,
        Reference(
            "By-product",
            "A second output, such as a CHP engine's electricity.",
            to="energy_types",
            where=EXPORTS,
            blank="none",
        ),
    ] = None
    by_product_efficiency: Annotated[
        float | None,
        Share(
            "By-product efficiency",
            "The by-product over fuel, such as a CHP engine's electrical efficiency.",
            above=0,
            maximum=10,
            blank="that there is no by-product",
            selects=True,
        ),
    ] = None
    share: Annotated[
        ByYear,
        Shares(
            "Share",
            "Of this energy's demand and losses. Leave the whole row empty for the plant that makes the rest.",
            selects=True,
        ),
    ] = {}

    @property
    def makes_the_rest(self) -> bool:
        return not self.share

    def efficiency_by_year(self, project: Project) -> YearlyEfficiency | None:
        rows = project.supply_efficiencies
        return next((row for row in rows if (row.plant, row.energy) == (self.plant, self.energy)), None)

    def first_run(self, project: Project) -> int | None:
        needed = project.first_needed(self.energy)
        starts = needed if self.makes_the_rest else first_year(self.share)
        return max(needed, starts) if needed and starts else None

    @rule
    def _fuel_follows_output(self, project: Project) -> Iterator[Fault]:
        yearly = self.efficiency_by_year(project)
        if yearly and self.efficiency is not None:
            yield typed_twice(self, "efficiency", yearly, "efficiency")
        elif yearly:
            yield from blank_in(yearly, "efficiency", self.first_run(project))
        elif self.efficiency is None and (self.fuel or self.by_product):
            yield Fault(self, "efficiency", f"is blank. Fill it in. {_EFFICIENCY}")
        if self.fuel:
            yield from project.needs_price(self, "fuel", self.first_run(project))
        elif (yearly or self.efficiency is not None) and not self.by_product:
            yield Fault(
                self, "fuel", "is blank, though there is an efficiency. Choose the fuel, or clear the efficiency."
            )

    @rule
    def _by_product_is_whole(self, project: Project) -> Iterator[Fault]:
        if self.by_product is None:
            if self.by_product_efficiency is not None:
                yield Fault(self, "by_product", "is blank, though it has an efficiency. Choose it, or clear that.")
        elif self.by_product_efficiency is None:
            yield Fault(self, "by_product_efficiency", "is blank. Type the by-product as a share of the fuel.")
        elif any(row.plant == self.plant and row.energy == self.by_product for row in project.supply):
            message = f'"{self.plant}" makes "{self.by_product}" as a share too. Keep one of the two.'
            yield Fault(self, "by_product", message)

    @rule
    def _is_typed_once(self, project: Project) -> Iterator[Fault]:
        outputs = [row for row in project.plant_outputs if row.plant == self.plant]
        for output in (row for row in outputs if row.energy in (self.energy, self.by_product)):
            yield typed_twice(self, "energy" if output.energy == self.energy else "by_product", output, "output")
        for fuel in (row for row in project.plant_fuels if row.plant == self.plant):
            if fuel.energy == self.fuel and not outputs:
                yield typed_twice(self, "fuel", fuel, "fuel")
            elif first_year(fuel.fuel) and not outputs:
                message = (
                    f'stays as typed when the output of "{self.plant}" moves with demand. To make it follow, '
                    "give a fuel and an efficiency in Supply, or a share in Parasitics."
                )
                yield Fault(fuel, "fuel", message, first_year(fuel.fuel), is_warning=True)

    @rule
    def _is_needed(self, project: Project) -> Iterator[Fault]:
        if project.operating_years() and not project.first_needed(self.energy):
            message = f'"{self.energy}" has no demand or losses to take a share of, so this plant makes nothing.'
            yield Fault(self, "energy", message, is_warning=True)


class YearlyEfficiency(Record):
    plant: PlantName
    energy: ExportedEnergy
    efficiency: Annotated[ByYear, Shares("Efficiency", _EFFICIENCY, above=0, maximum=10)]

    @rule
    def _has_a_share(self, project: Project) -> Iterator[Fault]:
        if all((row.plant, row.energy) != (self.plant, self.energy) for row in project.supply):
            message = f'"Supply" has no row in which "{self.plant}" makes "{self.energy}". Add one, or delete this row.'
            yield Fault(self, "plant", message)


class SupplyInputs(Record):
    supply: Annotated[
        list[SupplyShare],
        Block(
            EBALANCE,
            SECTION,
            "Supply",
            "Each plant's share of demand and losses. For each energy type, one plant with none makes the rest.",
            unique=("plant", "energy"),
            spare_rows=6,
            most_rows=_MOST_ROWS,
            since=2,
        ),
    ] = []
    supply_efficiencies: Annotated[
        list[YearlyEfficiency],
        Block(
            EBALANCE,
            SECTION,
            "Efficiency by year",
            "For a plant in Supply whose efficiency changes. Leave its efficiency there blank.",
            unique=("plant", "energy"),
            since=2,
        ),
    ] = []

    def remainders_in_order(self) -> list[SupplyShare]:
        """The plants that make the rest, each after any whose by-product it makes room for."""
        rows = {row.energy: row for row in self.supply if row.makes_the_rest}
        after = {energy: [row.energy for row in rows.values() if row.by_product == energy] for energy in rows}
        return [rows[energy] for energy in TopologicalSorter(after).static_order()]

    def total_shares(self, energy: str) -> ByYear:
        """For each year in which a share of that energy type is typed."""
        shares = [row.share for row in self.supply if row.energy == energy]
        years = sorted({year for share in shares for year in share})
        return {year: sum(_rate_in(share, year) for share in shares) for year in years}

    @rule
    def _shares_add_up(self, project: Project) -> Iterator[Fault]:
        by_energy = defaultdict(list)
        for row in self.supply:
            by_energy[row.energy].append(row)
        for energy, rows in by_energy.items():
            rest = [row for row in rows if row.makes_the_rest]
            for row in rest[1:]:
                message = f'is empty, and "{rest[0].plant}" makes the rest of "{energy}" already. Type a share.'
                yield Fault(row, "share", message)
            for year, total in self.total_shares(energy).items():
                if round(total, 9) > 1:
                    message = f'the shares of "{energy}" come to {total:.1%} in {year}. Type 100% at most in all.'
                    yield Fault([row for row in rows if year in row.share][-1], "share", message, year)
                    break

    @rule
    def _the_rest_can_be_worked_out(self, project: Project) -> Iterator[Fault]:
        try:
            self.remainders_in_order()
        except CycleError as error:
            row = next(row for row in self.supply if row.makes_the_rest and row.energy == error.args[1][0])
            if row.by_product != row.energy:
                message = "is empty, but the rest depends on a by-product that depends on this plant. Type a share."
                yield Fault(row, "share", message)


def _rate_in(rates: ByYear, year: int) -> float:
    return rates[max(typed)] if (typed := [other for other in rates if other <= year]) else 0
