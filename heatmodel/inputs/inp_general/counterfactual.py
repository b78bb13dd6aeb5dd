"""Section 6: the counterfactual, which is how customers would be supplied without the network."""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.specs import Choice, Number, Reference, Share, Switch, Text, Year, Years
from heatmodel.inputs.common import GENERAL, IMPORTS, BaseYear, EnergyKind, MoneyIndex
from heatmodel.inputs.inp_general.social_costs import SECTION

if TYPE_CHECKING:
    from heatmodel.inputs.inp_customers import Customer
    from heatmodel.inputs.project import Project


class Supply(StrEnum):
    HEAT = EnergyKind.HEAT.value
    COOLING = EnergyKind.COOLING.value
    ELECTRICITY = EnergyKind.ELECTRICITY.value


class SocialReturn(Record):
    compare_costs: Annotated[
        bool,
        Switch(
            "Use counterfactual costs in place of income",
            "TRUE counts the plant, O&M and fuel that customers avoid, and leaves out all the project's income.",
        ),
    ] = False


class Technology(Record):
    name: Annotated[str, Text("Name", "Any name, such as Gas boilers or Air source heat pumps.")]
    supplies: Annotated[Supply, Choice("Supplies", "It stands in for every tariff of this type.", options=Supply)]
    fuel: Annotated[
        str, Reference("Fuel", "An energy type priced at what customers pay.", to="energy_types", where=IMPORTS)
    ]
    efficiency: Annotated[float, Share("Efficiency", "Output over fuel, after any losses.", above=0, maximum=10)]
    purchase: Annotated[
        float, Number("Purchase cost", "Installed, with any wider works.", unit=units.POUNDS_PER_KW)
    ] = 0
    upkeep: Annotated[float, Number("Operating cost", "Everything but fuel.", unit=units.POUNDS_PER_KW_YEAR)] = 0
    uel: Annotated[int, Years("UEL", "Useful economic life: the years between replacements.")]
    base_year: BaseYear = None
    index: MoneyIndex = None

    def first_used(self, project: Project) -> int | None:
        spans = (row.years_supplied(project.timeline.last_year) for row in _customers(project, self.supplies))
        return min((span[0] for span in spans if span), default=None)

    @rule
    def _can_be_costed(self, project: Project) -> Iterator[Fault]:
        if not _customers(project, self.supplies):
            message = f"no customer buys {self.supplies.lower()}. Choose what they buy, or delete the row."
            yield Fault(self, "supplies", message)
        yield from project.needs_price(self, "fuel", self.first_used(project))


class EarlyTechnology(Technology):
    remaining_life: Annotated[
        int | None,
        Years(
            "Remaining life",
            "How long an existing building's plant would last from the year in which it connects.",
            minimum=0,
            structural=True,
            blank="half the UEL under current practice, and none under the guide",
            since=2,
        ),
    ] = None


class LaterTechnology(Technology):
    from_year: Annotated[int, Year("Supersedes from", "Plant bought in or after this year is of this technology.")]

    def first_used(self, project: Project) -> int | None:
        first = super().first_used(project)
        return max(first, self.from_year) if first and self.from_year <= project.timeline.last_year else None

    @rule
    def _follows_an_early_one(self, project: Project) -> Iterator[Fault]:
        if all(row.supplies != self.supplies for row in project.counterfactuals):
            message = f'"Early counterfactual" has no row for {self.supplies.lower()}. Move this one there, or add one.'
            yield Fault(self, "supplies", message)


class CounterfactualInputs(Record):
    counterfactuals: Annotated[
        list[EarlyTechnology],
        Block(
            GENERAL,
            SECTION,
            "Early counterfactual",
            "What customers would use without the network, from the start. One row for each type that is sold.",
            unique=("supplies",),
            spare_rows=3,
        ),
    ] = []
    later_counterfactuals: Annotated[
        list[LaterTechnology],
        Block(
            GENERAL,
            SECTION,
            "Subsequent counterfactual",
            "Optional. The technology that takes over, as heat pumps may from gas boilers.",
            unique=("supplies",),
            spare_rows=3,
        ),
    ] = []
    social_return: Annotated[SocialReturn, Block(GENERAL, SECTION, "Social return")] = SocialReturn()

    @rule
    def _plant_can_be_sized(self, project: Project) -> Iterator[Fault]:
        technologies = (*self.counterfactuals, *self.later_counterfactuals)
        sized = [row.supplies for row in technologies if row.purchase or row.upkeep]
        peaked = {(row.customer, year) for row in project.peak_demands for year, kw in row.peak.items() if kw}
        for customer in (row for supply in dict.fromkeys(sized) for row in _customers(project, supply)):
            if customer.peak and customer.annual is not None:
                continue
            last_year = project.timeline.last_year
            own, demand = customer.phased(customer.peak or 0, last_year), customer.demand_by_year(last_year)
            if bare := [
                year for year in demand if demand[year] and year not in own and (customer.name, year) not in peaked
            ]:
                message = (
                    f'"{customer.name}" has no peak demand in {min(bare)}, so its counterfactual plant is too cheap.'
                )
                field, year = ("demand", min(bare)) if customer.annual is None else ("peak", None)
                yield Fault(customer, field, message, year, is_warning=True)

    @rule
    def _every_sale_has_a_counterfactual(self, project: Project) -> Iterator[Fault]:
        covered = {row.supplies for row in self.counterfactuals}
        if self.social_return.compare_costs or project.carbon_factors or project.air_quality or covered:
            for supply in (supply for supply in Supply if supply not in covered and _customers(project, supply)):
                message = f"there is no row for {supply.lower()}, so the social return counts nothing as avoided by it."
                yield Fault("counterfactuals", "", message, is_warning=True)


def _customers(project: Project, supply: Supply) -> list[Customer]:
    energies = {row.name for row in project.energy_types if row.kind == supply.value}
    tariffs = {row.name for row in project.tariffs if row.energy in energies}
    return [row for row in project.customers if row.tariff in tariffs]
