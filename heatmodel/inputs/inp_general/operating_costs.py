"""Section 5: operating costs other than fuel."""

from __future__ import annotations

from collections.abc import Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, rule, way_of
from heatmodel.forms.specs import Amounts, ByYear, Choice, Names, Number, Share, Text, Year
from heatmodel.inputs.common import GENERAL, Allocation, BaseYear, MoneyIndex, in_order
from heatmodel.inputs.links import capex_named, link_faults, outputs_named, tariffs_named

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

_ANOTHER_WAY = "that the cost is typed another way"


class CostKind(StrEnum):
    MAINTENANCE = "O&M"
    OVERHEADS = "Overheads"
    EFFICIENCY = "Energy efficiency"


class OperatingCost(Record):
    name: Annotated[str, Text("Name", "Any name, such as Plant maintenance or Metering and billing.")]
    kind: Annotated[
        CostKind,
        Choice("Type", "Operation and maintenance, overheads, or an efficiency contract's costs.", options=CostKind),
    ]
    activity: Allocation
    annual: Annotated[
        float | None,
        Number(
            "Annual cost",
            "The same real amount in each year.",
            unit=units.MONEY_A_YEAR,
            blank=_ANOTHER_WAY,
            instead_of="cost",
            since=2,
        ),
    ] = None
    share: Annotated[
        float | None,
        Share(
            "Share of capex",
            'Each year, of the spend to date on the capex rows under "Of", without replacements.',
            blank=_ANOTHER_WAY,
            instead_of="cost",
            since=2,
        ),
    ] = None
    per_kwh: Annotated[
        float | None,
        Number(
            "Per kWh",
            'For each kWh made by the plants under "Of".',
            unit=units.PENCE_PER_KWH,
            blank=_ANOTHER_WAY,
            instead_of="cost",
            since=2,
        ),
    ] = None
    per_connection: Annotated[
        float | None,
        Number(
            "Per connection",
            'Pounds for each connection to date. Name tariffs under "Of" to count only theirs.',
            unit=units.POUNDS_A_YEAR,
            blank=_ANOTHER_WAY,
            instead_of="cost",
            since=2,
        ),
    ] = None
    of: Annotated[
        str | None,
        Names(
            "Of",
            'Capex rows, plants or tariffs, with ; between names, or All. "CHP, Electricity" is one output of a plant.',
            blank="every tariff, for a cost per connection",
            since=2,
        ),
    ] = None
    from_year: Annotated[
        int | None,
        Year("From year", "Not for a cost that is typed by year.", blank="the first operating year", since=2),
    ] = None
    to_year: Annotated[
        int | None, Year("To year", "Not for a cost that is typed by year.", blank="the last operating year", since=2)
    ] = None
    base_year: BaseYear = None
    index: MoneyIndex = None
    cost: Annotated[ByYear, Amounts("Cost", "In base-year money, before VAT.", unit=units.MONEY, is_cost=True)] = {}

    @rule
    def _within_operations(self, project: Project) -> Iterator[Fault]:
        yield from project.after_operations(self, "cost")
        yield from project.after_operations(self, "to_year")

    def years_paid(self, project: Project) -> list[int]:
        operating = project.operating_years()
        if way_of(self) is None or not operating:
            return [year for year, amount in self.cost.items() if amount]
        return list(range(self.from_year or operating[0], (self.to_year or operating[-1]) + 1))

    @rule
    def _has_its_years(self, project: Project) -> Iterator[Fault]:
        if way_of(self) is None:
            for name in (name for name in ("from_year", "to_year") if getattr(self, name)):
                yield Fault(self, name, "goes with an annual cost, a share or a rate. Fill one in, or clear this.")
        elif faults := list(in_order(self, project)):
            yield from faults
        elif project.operating_years() and not self.years_paid(project):
            field = "from_year" if self.from_year else "to_year"
            yield Fault(self, field, "leaves no operating year, so the cost is never paid.", is_warning=True)

    @rule
    def _has_something_to_follow(self, project: Project) -> Iterator[Fault]:
        way, names = way_of(self), self.of
        if way == "per_connection":
            yield from link_faults(self, lambda: tariffs_named(project, names))
        elif way not in ("share", "per_kwh"):
            if names:
                yield Fault(self, "of", "goes with a share or a rate, which are blank. Fill one in, or clear this.")
        elif not names:
            what = "capex rows that this is a share of" if way == "share" else "plant whose output this is paid on"
            yield Fault(self, "of", f"is blank. Name the {what}, or type All.")
        elif way == "share":
            yield from link_faults(self, lambda: capex_named(project, names))
            if self.base_year is not None:
                message = "has no effect on a share, which is in the money of the capex rows. Clear it."
                yield Fault(self, "base_year", message, is_warning=True)
        elif faults := list(link_faults(self, lambda: outputs_named(project, names))):
            yield from faults
        elif len(outputs := outputs_named(project, names)) > len(dict(outputs)) and "," not in names:
            plant, energy = next(
                output for output in reversed(outputs) if dict(reversed(outputs))[output[0]] != output[1]
            )
            message = f'counts every output of "{plant}". If the rate is for one, name it, as in "{plant}, {energy}".'
            yield Fault(self, "of", message, is_warning=True)


class OperatingCostInputs(Record):
    operating_costs: Annotated[
        list[OperatingCost],
        Block(
            GENERAL,
            "5 Operating costs",
            "O&M and overheads",
            "Everything but fuel. Give one of an annual cost, a share of capex, a rate, or the cost by year.",
            unique=(),
            spare_rows=15,
        ),
    ] = []

    @rule
    def _last_as_long_as_operations(self, project: Project) -> Iterator[Fault]:
        rows = (row for row in self.operating_costs if row.kind is not CostKind.EFFICIENCY)
        spent = [(row, row.years_paid(project)) for row in rows]
        last, operating = max((year for _, years in spent for year in years), default=None), project.operating_years()
        if last and last + 1 in operating:
            message = f"nothing is typed after {last}, though operations go on. A blank year is zero, so fill the rows."
            yield Fault("operating_costs", "", message, is_warning=True)
        elif len(operating) > 1:
            for row in (row for row, years in spent if years == [operating[0]] and way_of(row) is None):
                message = "is typed for the first operating year alone. A blank year is zero, so fill it if it recurs."
                yield Fault(row, "cost", message, operating[0], is_warning=True)
