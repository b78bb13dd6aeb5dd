"""Section 1: the prices of energy bought, and of energy sold to the grid."""

from __future__ import annotations

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule
from heatmodel.forms.specs import ByYear, Choice, Rates, Switch
from heatmodel.inputs.common import (
    GENERAL,
    Activity,
    BaseYear,
    ExportedEnergy,
    ImportedEnergy,
    MoneyIndex,
    blank_in,
)

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_SECTION = "1 Energy prices"
_REAL = "In base-year money, with real price changes only."


class ImportPrice(Record):
    energy: ImportedEnergy
    base_year: BaseYear = None
    index: MoneyIndex = None
    price: Annotated[ByYear, Rates("Price", _REAL, unit=units.PENCE_PER_KWH, minimum=None)]


class StandingCharge(Record):
    energy: ImportedEnergy
    base_year: BaseYear = None
    index: MoneyIndex = None
    charge: Annotated[ByYear, Rates("Standing charge", _REAL, unit=units.POUNDS_A_DAY)]


class ExportPrice(Record):
    energy: ExportedEnergy
    apply: Annotated[bool, Switch("Grid export", "TRUE sells any surplus at this price. FALSE spills it.")] = True
    base_year: BaseYear = None
    index: MoneyIndex = None
    price: Annotated[ByYear, Rates("Price", _REAL, unit=units.PENCE_PER_KWH, minimum=None)]

    @rule
    def _starts_with_the_output(self, project: Project) -> Iterator[Fault]:
        years = (year for (_, energy), year in project.first_made().items() if year and energy == self.energy)
        yield from blank_in(self, "price", min(years, default=None))


class ExportSales(Record):
    activity: Annotated[
        Activity,
        Choice("Exports are sold by", "The part of the business that takes the grid export income.", options=Activity),
    ] = Activity.GENERATION


class EnergyPriceInputs(Record):
    import_prices: Annotated[
        list[ImportPrice],
        Block(
            GENERAL,
            _SECTION,
            "Import prices",
            "One row for each fuel, including those that only the counterfactual uses or a tariff follows.",
            unique=("energy",),
        ),
    ] = []
    standing_charges: Annotated[
        list[StandingCharge],
        Block(
            GENERAL, _SECTION, "Import standing charges", "Paid in each year that the fuel is used.", unique=("energy",)
        ),
    ] = []
    export_prices: Annotated[
        list[ExportPrice],
        Block(
            GENERAL,
            _SECTION,
            "Grid export prices",
            "One row for each energy type whose surplus a wider network will buy.",
            unique=("energy",),
        ),
    ] = []
    export_sales: Annotated[ExportSales, Block(GENERAL, _SECTION, "Grid export income", since=2)] = ExportSales()
