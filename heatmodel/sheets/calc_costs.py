"""CALC_Costs: the rows of years that a quantity, a share or a rate stands for, in each row's own base-year money."""

from functools import cache

from heatmodel import units
from heatmodel.engine import Expr, Line, Section, is_number, or_else, running_total, sum_of
from heatmodel.forms.form import way_of
from heatmodel.inputs.common import Basis
from heatmodel.inputs.links import capex_named, tariffs_named
from heatmodel.sheets.context import Physical
from heatmodel.sheets.input_types import CapexItemLines, OperatingCostLines

_IN_ORDER = "its years are in order"
"""A run refuses years that are not, but they can be edited in the results workbook."""


def add_costs(sheet: Section, physical: Physical) -> None:
    """Afterwards each row's `spend` or `cost` reads as if it had been typed by year."""
    costs = _Costs(sheet, physical)
    inputs = physical.inputs
    for item in (item for item in inputs.capex if item.record.rate is not None):
        inputs.work_out(item.spend, costs.bought(item))
    for position, sources in inputs.form.shares_in_order(inputs.form).items():
        inputs.work_out(inputs.capex[position].spend, costs.share(inputs.capex[position], sources))
    for row in (row for row in inputs.operating_costs if way_of(row.record)):
        inputs.work_out(row.cost, costs.running(row))


class _Costs:
    def __init__(self, sheet: Section, physical: Physical) -> None:
        self.physical, self.inputs, self.time = physical, physical.inputs, physical.time
        self._quantities = sheet.section("Capex from a quantity and a rate", "capex")
        self._shares = sheet.section("Capex as a share of other capex", "capex")
        self._running = sheet.section("O&M and overheads", "opex")
        self._rebased = cache(self._in_model_money)

    def bought(self, item: CapexItemLines) -> Line:
        year, key = self.time.year, f"item{item.position}"
        due = (year >= item.from_year) * (year <= item.to_year) / (item.to_year - item.from_year + 1)
        part = self._quantities.row(f"{key}.part", f"{item.name}: part bought in the year", due, units.PERCENT)
        is_lost = (item.to_year < item.from_year) + (item.from_year < self.time.first_year)
        self._quantities.check(f"{key}.years_check", f"{item.name}: {_IN_ORDER}, and not before the timeline", is_lost)
        spend = item.quantity * item.rate / units.POUNDS_PER_THOUSAND * part
        return self._quantities.row(f"{key}.spend", f"{item.name}: spend", spend)

    def share(self, item: CapexItemLines, sources: list[int]) -> Line:
        whole = self._sum(self._shares, f"item{item.position}", item.name, sources)
        return self._shares.row(
            f"item{item.position}.spend", f"{item.name}: spend", whole * item.share / self._rebasing(item)
        )

    def running(self, row: OperatingCostLines) -> Line:
        section, time = self._running.section(row.name, f"item{row.position}"), self.time
        first, last = or_else(row.from_year, time.first_operating_year), or_else(row.to_year, time.last_operating_year)
        paid = section.row("paid", "Years in which it is paid", (time.year >= first) * (time.year <= last), units.FLAG)
        is_reversed = is_number(row.to_year) * (last < or_else(row.from_year, 0))
        section.check("years_check", f"{row.name}: {_IN_ORDER}", is_reversed)
        return section.row("cost", f"{row.name}: cost", self._each_year(section, row) * paid)

    def _each_year(self, section: Section, row: OperatingCostLines) -> Expr:
        record, form, physical = row.record, self.inputs.form, self.physical
        if record.share is not None and row.of:
            spent = self._sum(section, "capex", row.name, capex_named(form, row.of))
            to_date = section.row("to_date", "That capex to date", running_total(spent), balance=True)
            return to_date * row.share / self._rebasing(row)
        if record.per_kwh is not None:
            output = section.row("output", "Plant output", physical.energy.flows.named(self.inputs, row.of), units.KWH)
            return output * row.per_kwh / units.PENCE_PER_THOUSAND_POUNDS
        if record.per_connection is not None:
            counted = sum_of(physical.demand.tariffs[n].connections for n in tariffs_named(form, row.of))
            connections = section.row("connections", "Connections to date", counted, units.COUNT, balance=True)
            return connections * row.per_connection / units.POUNDS_PER_THOUSAND
        return row.annual

    def _sum(self, section: Section, key: str, name: str, sources: list[int]) -> Line:
        rebased = [self._rebased(self.inputs.capex[n]) for n in sources]
        return section.row(f"{key}.of", f"{name}: the capex that it is a share of", sum_of(rebased))

    def _in_model_money(self, item: CapexItemLines) -> Line:
        label = f"{item.name}: spend in the model's base-year money"
        return self._shares.row(f"item{item.position}.rebased", label, item.spend * self._rebasing(item))

    def _rebasing(self, row: CapexItemLines | OperatingCostLines) -> Expr:
        return self.physical.indexation.factor(row, Basis.REAL)
