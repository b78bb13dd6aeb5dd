"""Section 4: capital expenditure and its replacement."""

from __future__ import annotations

import contextlib
from collections.abc import Iterator
from enum import StrEnum
from graphlib import CycleError, TopologicalSorter
from typing import TYPE_CHECKING, Annotated

from heatmodel import units
from heatmodel.forms.form import Block, Fault, Record, asked_often, rule
from heatmodel.forms.parse import BadValue
from heatmodel.forms.specs import Amounts, ByYear, Choice, Names, Number, Reference, Share, Switch, Text, Year, Years
from heatmodel.inputs.common import GENERAL, Allocation, BaseYear, MoneyIndex, first_year, in_order
from heatmodel.inputs.inp_general.taxes import Pool
from heatmodel.inputs.links import capex_named, link_faults

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

SECTION = "4 Capex"


class CapexCategory(StrEnum):
    GENERATING_PLANT = "Generating plant"
    ENERGY_CENTRE = "Other energy centre"
    PRIVATE_WIRE = "Private wire"
    NETWORK = "Primary network"
    CONNECTIONS = "Connections"
    ENGINEERING = "Engineering and management"
    CONTINGENCY = "Contingency"
    EFFICIENCY = "Energy efficiency"


class Replacement(Record):
    automatic: Annotated[
        bool,
        Switch("Replace assets at the end of their UEL", "FALSE if replacements are typed in the capex rows instead."),
    ] = False


class CapexItem(Record):
    name: Annotated[str, Text("Name", "Any name, such as Heat pumps or Buried pipe.")]
    category: Annotated[CapexCategory, Choice("Category", "Groups capex in the results.", options=CapexCategory)]
    activity: Allocation
    plant: Annotated[
        str | None,
        Reference("Plant", "The plant that it buys, for reliefs that depend on it.", to="plants", blank="none"),
    ] = None
    uel: Annotated[int, Years("UEL", "Useful economic life: the years over which it is depreciated.")]
    quantity: Annotated[
        float | None,
        Number(
            "Quantity",
            "How many are bought at the rate, such as metres of pipe.",
            unit=units.COUNT,
            blank="that the spend is typed another way",
            selects=True,
            since=2,
        ),
    ] = None
    rate: Annotated[
        float | None,
        Number(
            "Rate",
            "In pounds, not £000, for each of the quantity.",
            unit=units.POUNDS_EACH,
            blank="that the spend is typed another way",
            instead_of="spend",
            since=2,
        ),
    ] = None
    from_year: Annotated[
        int | None,
        Year("From year", "When the quantity is bought.", blank="that there is no quantity", selects=True, since=2),
    ] = None
    to_year: Annotated[
        int | None,
        Year("To year", "Spreads the quantity evenly up to this year.", blank="one year", same_as="from_year", since=2),
    ] = None
    share: Annotated[
        float | None,
        Share(
            "Share",
            "Of other rows' spend in each year, for contingency and fees.",
            maximum=2,
            blank="that the spend is typed another way",
            instead_of="spend",
            since=2,
        ),
    ] = None
    of: Annotated[
        str | None,
        Names(
            "Of",
            "The rows that it is a share of, with ; between names. A category, an activity or All takes no share rows.",
            blank="that there is no share",
            since=2,
        ),
    ] = None
    repex_share: Annotated[
        float, Share("Repex share", "The cost of each automatic replacement, as a share of the first.", maximum=3)
    ] = 1
    base_year: BaseYear = None
    index: MoneyIndex = None
    pool: Annotated[
        Pool | None,
        Choice(
            "Tax pool",
            "Its pool for capital allowances. None earns no allowance.",
            options=Pool,
            blank="its activity's pool",
            since=2,
        ),
    ] = None
    spend: Annotated[ByYear, Amounts("Spend", "In base-year money, before VAT.", unit=units.MONEY, is_cost=True)] = {}

    @rule
    def _within_operations(self, project: Project) -> Iterator[Fault]:
        yield from project.after_operations(self, "spend")
        yield from project.after_operations(self, "to_year" if self.to_year else "from_year")

    @rule
    def _quantity_is_whole(self, project: Project) -> Iterator[Fault]:
        needed = {"quantity": self.quantity, "rate": self.rate, "from_year": self.from_year}
        if self.quantity is None and self.rate is None:
            for name in (name for name in ("from_year", "to_year") if getattr(self, name)):
                yield Fault(
                    self, name, "goes with a quantity and a rate, which are blank. Fill them in, or clear this."
                )
        elif blank := [name for name, value in needed.items() if value is None]:
            yield Fault(self, blank[0], "is blank. Spend typed this way needs a quantity, a rate and a first year.")
        else:
            yield from in_order(self, project)

    @rule
    def _share_is_whole(self, project: Project) -> Iterator[Fault]:
        if self.share is None:
            if self.of:
                yield Fault(self, "share", 'is blank, though "Of" is filled in. Type the share, or clear that.')
        elif not self.of:
            yield Fault(
                self, "of", "is blank. Name the rows that this is a share of, with ; between them, or type All."
            )
        else:
            yield from link_faults(self, lambda: self.sources(project))
            if self.base_year is not None:
                message = "has no effect on a share, which is in the money of the rows that it is a share of. Clear it."
                yield Fault(self, "base_year", message, is_warning=True)

    def sources(self, project: Project) -> list[int]:
        """The positions of the rows that this one is a share of, from 0."""
        return capex_named(project, self.of, within_capex=True) if self.of and self.share is not None else []

    def wears_out(self, spend: ByYear, operating: range) -> int | None:
        """The year in which the first spend is due for replacement, if it is to be replaced while operations last."""
        first = first_year(spend)
        if not (first and operating and self.repex_share):
            return None
        year = max(first, operating[0]) + self.uel
        return year if year in operating else None

    @rule
    def _efficiency_is_bought_once(self, project: Project) -> Iterator[Fault]:
        if self.category is CapexCategory.EFFICIENCY and project.replacement.automatic and self.repex_share:
            message = "the project replaces these measures, even after their contract. Type 0% if it does not."
            yield Fault(self, "repex_share", message, is_warning=True)


class CapexInputs(Record):
    replacement: Annotated[Replacement, Block(GENERAL, SECTION, "Replacement")] = Replacement()
    capex: Annotated[
        list[CapexItem],
        Block(
            GENERAL,
            SECTION,
            "Capital expenditure",
            "One row for each item. Give a quantity, a rate and a year, or a share of other rows, or spend by year.",
            unique=(),
            spare_rows=25,
        ),
    ] = []

    def shares_in_order(self, project: Project) -> dict[int, list[int]]:
        """Each capex row that is a share, with the rows that it is a share of. It comes after any share among them."""
        sources = {n: item.sources(project) for n, item in enumerate(self.capex) if item.share is not None}
        return {n: sources[n] for n in TopologicalSorter(sources).static_order() if n in sources}

    @asked_often
    def spend_by_year(self: Project) -> list[ByYear]:  # type: ignore[misc]
        """Each capex row's spend, however it is typed, with no regard to base years."""
        rows = [dict(item.spend) for item in self.capex]
        for item, row in zip(self.capex, rows, strict=True):
            if item.quantity and item.rate and item.from_year:
                years = range(item.from_year, (item.to_year or item.from_year) + 1)
                row |= {year: item.quantity * item.rate / units.POUNDS_PER_THOUSAND / len(years) for year in years}
        with contextlib.suppress(BadValue, CycleError):  # Other rules report these.
            for n, sources in self.shares_in_order(self).items():
                share, years_spent = self.capex[n].share or 0, {year for source in sources for year in rows[source]}
                rows[n] = {year: share * sum(rows[source].get(year, 0) for source in sources) for year in years_spent}
        return rows

    @rule
    def _no_row_is_a_share_of_itself(self, project: Project) -> Iterator[Fault]:
        try:
            with contextlib.suppress(BadValue):
                self.shares_in_order(project)
        except CycleError as error:
            chain = " is a share of ".join(f'"{self.capex[n].name}"' for n in reversed(error.args[1]))
            yield Fault(self.capex[error.args[1][0]], "of", f"goes round in a circle: {chain}. Take one name out.")

    @rule
    def _assets_are_replaced_once(self, project: Project) -> Iterator[Fault]:
        operating = project.operating_years()
        spends = project.spend_by_year()
        due = [
            (item, year)
            for item, spend in zip(self.capex, spends, strict=True)
            if (year := item.wears_out(spend, operating))
        ]
        for item, year in due if self.replacement.automatic else []:
            # A typed schedule may count the UEL from the year of spend, which is often the year before service.
            if typed := [when for when in (year - 1, year) if item.spend.get(when) and when != first_year(item.spend)]:
                message = f"is also replaced automatically in {year}. If this is that replacement, it counts twice."
                yield Fault(item, "spend", message, typed[0], is_warning=True)

        # Replacements may be typed in rows of their own, so any spend near the date or after it will do.
        latest = max((year for spend in spends for year, amount in spend.items() if amount), default=0)
        unreplaced = [(item, year) for item, year in due if latest < year - 1]
        if unreplaced and not self.replacement.automatic:
            item, year = min(unreplaced, key=lambda pair: pair[1])
            message = (
                f'is FALSE, and no spend replaces "{item.name}" when it wears out in {year}. '
                "Choose TRUE, type the replacements, or give the item a repex share of 0%."
            )
            yield Fault(self.replacement, "automatic", message, is_warning=True)
