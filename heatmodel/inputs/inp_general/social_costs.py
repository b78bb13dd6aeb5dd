"""Section 6: carbon and air quality."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.specs import ByYear, Rates, Share, Year
from heatmodel.inputs import uk_rates as uk
from heatmodel.inputs.common import GENERAL, AnyEnergy, BaseYear, MoneyIndex, blank_in

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

SECTION = "6 Social costs"
_TRADED = "The share of emissions within an emissions trading scheme."


class CarbonFactor(Record):
    energy: AnyEnergy
    factor: Annotated[
        ByYear,
        Rates(
            "Carbon factor",
            uk.CARBON_FACTOR_NOTE,
            unit=units.KG_PER_KWH,
            minimum=None,
            maximum=5,
            offered=uk.GRID_FACTORS,
        ),
    ]


def _carbon_value(label: str) -> Rates:
    return Rates(label, uk.CARBON_VALUES_NOTE, unit=units.POUNDS_PER_TONNE, offered=uk.NEW_CARBON_VALUES)


class CarbonValues(Record):
    traded_share: Annotated[float, Share("Traded share: project", _TRADED)] = 0
    counterfactual_traded_share: Annotated[float, Share("Traded share: counterfactual", _TRADED)] = 0
    base_year: Annotated[int, Year("Base year", "The year whose money the values are in.")] = uk.CARBON_VALUES_BASE_YEAR
    index: MoneyIndex = None
    traded: Annotated[ByYear, _carbon_value("Traded value")] = uk.CARBON_VALUES
    non_traded: Annotated[ByYear, _carbon_value("Non-traded value")] = uk.CARBON_VALUES


class AirQuality(Record):
    energy: AnyEnergy
    base_year: BaseYear = None
    index: MoneyIndex = None
    cost: Annotated[
        ByYear,
        Rates(
            "Damage cost", "From the Green Book's guidance, for the scheme's location.", unit=units.SMALL_PENCE_PER_KWH
        ),
    ]


class SocialCostInputs(Record):
    carbon_factors: Annotated[
        list[CarbonFactor],
        Block(
            GENERAL,
            SECTION,
            "Carbon factors",
            "One row for each fuel. A row for energy that is exported gives the emissions that it saves on the grid.",
            unique=("energy",),
        ),
    ] = []
    carbon_values: Annotated[CarbonValues, Block(GENERAL, SECTION, "Social cost of carbon")] = CarbonValues()
    air_quality: Annotated[
        list[AirQuality],
        Block(
            GENERAL,
            SECTION,
            "Air quality",
            "One row for each fuel, and for energy that is exported.",
            unique=("energy",),
        ),
    ] = []

    @rule
    def _emissions_are_all_counted(self, project: Project) -> Iterator[Fault]:
        if not (self.carbon_factors or self.air_quality or project.counterfactuals):
            return
        emitting = _first_emissions(project)
        for block, field in (("carbon_factors", "factor"), ("air_quality", "cost")):
            rows = {row.energy: row for row in getattr(self, block)}
            for energy in (name for name in rows if name in emitting):
                yield from blank_in(rows[energy], field, emitting[energy])
            if missing := ", ".join(f'"{name}"' for name in emitting if name not in rows):
                message = f"there is no row for {missing}, which the social return therefore counts as harmless."
                yield Fault(block, "", message, is_warning=True)


def _first_emissions(project: Project) -> dict[str, int]:
    """The first year in which each energy type may be burnt, by the project or in the counterfactual, or exported."""
    exported = {row.energy for row in project.export_prices}
    uses: list[tuple[str, int | None]] = [*project.first_bought()]
    uses += [(energy, year) for (_, energy), year in project.first_made().items() if energy in exported]
    uses += [(row.fuel, row.first_used(project)) for row in (*project.counterfactuals, *project.later_counterfactuals)]
    first: dict[str, int] = {}
    for energy, year in uses:
        if year:
            first[energy] = min(year, first.get(energy, year))
    return first
