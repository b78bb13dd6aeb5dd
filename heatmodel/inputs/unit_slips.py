"""Warnings for figures that are allowed, but are most likely in the wrong unit.

A slip moves a figure a hundred or a thousand times over, so each bound lies well outside real schemes. Money is judged
against the energy supplied, which lets one bound serve a village and a city.
"""

from __future__ import annotations

import functools
import re
from collections import defaultdict
from collections.abc import Callable, Iterable, Iterator
from dataclasses import dataclass, replace
from itertools import islice
from typing import TYPE_CHECKING, Any, TypeAlias

from heatmodel import units
from heatmodel.forms.form import Fault, Record, asked_often, blocks_of, rule
from heatmodel.forms.specs import ByYear, Series
from heatmodel.forms.validate import spans
from heatmodel.inputs.common import with_rows
from heatmodel.inputs.inp_general.legal_structure import ChargeMethod

if TYPE_CHECKING:
    from heatmodel.inputs.inp_customers import Customer
    from heatmodel.inputs.project import Project

LEAST_PENCE, MOST_PENCE = 0.5, 80
"""For a kWh."""
LEAST_CAPITAL, MOST_CAPITAL, MOST_YEARLY, MOST_FIXED_CHARGE = 0.005, 10, 0.5, 1
"""Pounds for each kWh of the busiest year."""
LEAST_KWH, LEAST_KWH_A_CONNECTION, LEAST_HOURS, MOST_HOURS = 1_500, 30, 30, 8_784
LEAST_SHARE_OF_DEMAND = 0.01
MOST_A_KW, MOST_A_KW_YEAR = 20_000, 2_000
"""Pounds."""
MOST_PENCE_OF_UPKEEP, MOST_SHARE_A_YEAR = 8, 0.25
LEAST_EFFICIENCY, MOST_EFFICIENCY, MOST_WHEN_BURNT = 0.1, 10, 1.2
LEAST_RATE, MOST_RATE = -0.05, 0.4

_YEARLY_BLOCKS = ("operating_costs", "other_income")
_BURNT = re.compile(r"\b(gas|biogas|biomethane|oil|diesel|lpg|coal|biomass|wood\w*|pellets?|hydrogen)\b", re.IGNORECASE)
_DAYS, _YEARS_TO_SUSPECT_A_RUNNING_TOTAL, _MOST_OF_A_KIND = 365, 5, 20

_Slips: TypeAlias = Callable[[Any, "Project"], Iterator[Fault]]


def _slips(method: _Slips) -> _Slips:
    """A rule whose faults are warnings. A slip in a thousand rows is one mistake, so only the first few are given."""

    @functools.wraps(method)
    def warnings(self: Any, project: Project) -> Iterator[Fault]:
        faults = method(self, project)
        for count, fault in enumerate(islice(faults, _MOST_OF_A_KIND), 1):
            has_more = count == _MOST_OF_A_KIND and next(faults, None) is not None
            yield replace(fault, message=fault.message + " More rows are like this." * has_more, is_warning=True)

    return rule(warnings)


@dataclass(frozen=True)
class _Size:
    """A customer at its largest, however it is typed."""

    customer: Customer
    kwh: float
    connections: float
    field: str
    year: int | None
    """These two say where the kWh is typed."""


class UnitSlips(Record):
    @_slips
    def _pounds_for_thousands(self, project: Project) -> Iterator[Fault]:
        kwh = _busiest_year(project)
        for info in blocks_of(type(project)).values() if kwh else ():
            most = MOST_YEARLY if info.name in _YEARLY_BLOCKS else MOST_CAPITAL
            for item in (item for item in info.fields if item.spec.unit in (units.MONEY, units.MONEY_A_YEAR)):
                for _, record in info.records(project) if info.is_table else ():
                    value = getattr(record, item.name)
                    year, amount = _peak(value) if isinstance(item.spec, Series) else (None, value or 0)
                    if _pounds(amount) > most * kwh:
                        yield Fault(record, item.name, _too_much(amount, _pounds(amount), kwh), year)

    @_slips
    def _charges_in_the_wrong_unit(self, project: Project) -> Iterator[Fault]:
        kwh = _busiest_year(project)
        for row in project.intercompany if kwh else ():
            for name, price in (("price", row.price or 0), ("real_price", row.real_price or 0)):
                if row.method is ChargeMethod.ANNUITY and _pounds(price) > MOST_YEARLY * kwh:
                    yield Fault(row, name, _too_much(price, _pounds(price), kwh))
                elif row.method is ChargeMethod.USE_OF_SYSTEM and price > MOST_PENCE:
                    yield Fault(row, name, f"{price:g} p/kWh is very high. For a sum in £000 a year, choose Annuity.")

    @_slips
    def _millions_for_thousands(self, project: Project) -> Iterator[Fault]:
        pounds = _pounds(sum(sum(spend.values()) for spend in project.spend_by_year()))
        if 0 < pounds < LEAST_CAPITAL * (kwh := _busiest_year(project)):
            message = f"comes to only £{pounds:,.0f}, for {kwh:,.0f} kWh a year. Check that it is in £000, not £m."
            yield Fault("capex", "", message)

    @_slips
    def _charges_out_of_scale(self, project: Project) -> Iterator[Fault]:
        for size in _sizes(project):
            yield from _charges(size.customer, size.kwh, size.connections)
        for tariff in project.tariffs:
            sizes = [size for size in _sizes(project) if size.customer.tariff == tariff.name and size.connections]
            yield from _charges(tariff, sum(size.kwh for size in sizes), sum(size.connections for size in sizes))
            for name, most in (("capacity", MOST_A_KW_YEAR), ("connection_per_kw", MOST_A_KW)):
                if (pounds := getattr(tariff, name) or 0) > most:
                    yield Fault(tariff, name, f"£{pounds:,.0f} for each kW is very high. Check that it is not per MW.")

    @_slips
    def _rates_out_of_scale(self, project: Project) -> Iterator[Fault]:
        kwh = _busiest_year(project)
        for item in project.capex if kwh else ():
            if (pounds := (item.quantity or 0) * (item.rate or 0)) > MOST_CAPITAL * kwh:
                message = f"makes £{pounds:,.0f}, for {kwh:,.0f} kWh a year. Check that it is for one of the quantity."
                yield Fault(item, "rate", message)
        for row in project.operating_costs:
            if (row.per_kwh or 0) > MOST_PENCE_OF_UPKEEP:
                yield Fault(row, "per_kwh", f"{row.per_kwh:g} p/kWh is very high. Check that it is not £/MWh.")
            if 0 < (row.per_connection or 0) < 1:
                yield Fault(row, "per_connection", f"is only £{row.per_connection:.2f} a year. Type pounds, not £000.")
            if (row.share or 0) > MOST_SHARE_A_YEAR:
                message = f"is {row.share:.0%} of the capex every year. If you meant {row.share:g}%, type the % sign."
                yield Fault(row, "share", message)

    @_slips
    def _prices_out_of_scale(self, project: Project) -> Iterator[Fault]:
        for tariff in project.tariffs:
            yield from _price(tariff, "variable", None, tariff.variable)
        prices: list[Any] = [*project.import_prices, *project.export_prices]
        for row in prices:
            yield from _price(row, "price", *_peak(row.price))

    @_slips
    def _demand_in_mwh(self, project: Project) -> Iterator[Fault]:
        for size in _sizes(project):
            kwh, count = size.kwh, size.connections
            if 0 < kwh < LEAST_KWH_A_CONNECTION * count and (count > 1 or size.year):
                message = f"{kwh:,.0f} kWh is only {kwh / count:.2g} for each of {count:,.0f} connections."
                yield Fault(size.customer, size.field, f"{message} Check that it is in kWh, not MWh.", size.year)
            elif 0 < kwh < LEAST_KWH:
                message = f"{kwh:,.0f} kWh is less than one home uses. Check that it is in kWh, not MWh."
                yield Fault(size.customer, size.field, message, size.year)

    @_slips
    def _demand_against_its_peak(self, project: Project) -> Iterator[Fault]:
        rows = {id(customer): row for customer, row in project.with_peaks()}
        for size in _sizes(project):
            row, kwh = rows.get(id(size.customer)), size.kwh
            year, kw = _peak(row.peak) if row else (None, size.customer.peak)
            if kw and kwh and not LEAST_HOURS <= kwh / kw <= MOST_HOURS:
                message = f"{kw:,.10g} kW would supply the year's {kwh:,.0f} kWh in {kwh / kw:,.0f} hours."
                message += " Check that the peak is in kW and the demand in kWh."
                yield Fault(row or size.customer, "peak", message, year)

    @_slips
    def _demand_against_output(self, project: Project) -> Iterator[Fault]:
        demand, output = _most_demand(project), _peak(_total(row.output for row in project.plant_outputs))[1]
        is_topped_up = bool(project.supply) and output < demand
        if 0 < min(demand, output) < LEAST_SHARE_OF_DEMAND * max(demand, output) and not is_topped_up:
            message = f"demand is {demand:,.0f} kWh a year and plant output is {output:,.0f}."
            block = "customers" if demand < output else "plant_outputs"
            yield Fault(block, "", f"{message} Check that both are in kWh, not MWh.")

    @_slips
    def _impossible_efficiencies(self, project: Project) -> Iterator[Fault]:
        fuels, outputs = _by_plant(project.plant_fuels), _by_plant(project.plant_outputs)
        for plant, rows in fuels.items():
            fuel, output = _total(row.fuel for row in rows), _total(row.output for row in outputs[plant])
            most = _most_efficiency(row.energy for row in rows)
            ratios = {year: output[year] / kwh for year, kwh in fuel.items() if kwh and output[year]}
            if years := [year for year, ratio in sorted(ratios.items()) if not LEAST_EFFICIENCY <= ratio <= most]:
                message = f'makes the efficiency of "{plant}" {ratios[years[0]]:,.1%}, which is beyond real plant, in'
                yield Fault(rows[0], "fuel", f"{message} {spans(years)}. Check that both rows are in kWh.", years[0])
            elif ratios and (years := sorted(year for year, kwh in output.items() if kwh and not fuel[year])):
                message = f'"{plant}" has output and no fuel in {spans(years)}. A blank year is zero, so fill the row.'
                yield Fault(rows[0], "fuel", message, years[0])

    @_slips
    def _impossible_supply(self, project: Project) -> Iterator[Fault]:
        for row in (row for row in project.supply if row.fuel):
            yearly = row.efficiency_by_year(project)
            for year, typed in yearly.efficiency.items() if yearly else [(None, row.efficiency)]:
                whole = (typed or 1) + (row.by_product_efficiency or 0)
                if typed and not LEAST_EFFICIENCY <= whole <= _most_efficiency([row.fuel or ""]):
                    message = f'{whole:.1%} in all is beyond real plant that runs on "{row.fuel}".'
                    yield Fault(yearly or row, "efficiency", f"{message} A COP of 2.9 is 290%.", year)
                    break

    @_slips
    def _impossible_counterfactuals(self, project: Project) -> Iterator[Fault]:
        for row in (*project.counterfactuals, *project.later_counterfactuals):
            if not LEAST_EFFICIENCY <= row.efficiency <= _most_efficiency([row.fuel]):
                message = f'{row.efficiency:.1%} is beyond real plant that runs on "{row.fuel}". Check the figure.'
                yield Fault(row, "efficiency", message)

    @_slips
    def _connections_out_of_step(self, project: Project) -> Iterator[Fault]:
        tariffs = {tariff.name: tariff for tariff in project.tariffs}
        for customer, row in with_rows(project.customers, project.connections):
            demand = customer.demand_by_year(project.timeline.last_year)
            used, joined = (sorted(year for year, n in cells.items() if n) for cells in (demand, row.new))
            last = {(demand[year], row.new.get(year)) for year in used[-_YEARS_TO_SUSPECT_A_RUNNING_TOTAL:]}
            if used and joined and used[0] < joined[0] and tariffs[customer.tariff].fixed:
                message = f'"{customer.name}" has demand from {used[0]}, and no connections until {joined[0]}.'
                yield Fault(row, "new", f"{message} No fixed charge is paid until then.", used[0])
            elif len(used) >= _YEARS_TO_SUSPECT_A_RUNNING_TOTAL and len(last) == 1 and used[-1] in joined:
                message = "more are added every year, while demand stands still. Type new ones, not the running total."
                yield Fault(row, "new", message, used[-1])

    @_slips
    def _fractions_for_percentages(self, project: Project) -> Iterator[Fault]:
        """5.25 is refused as a rate, but 1, 0.5 and -0.1 are within bounds."""
        rates: list[tuple[Any, str]] = [(loan, "rate") for loan in project.loans]
        rates += [(index, "growth") for index in project.indices]
        rates += [(project.appraisal, name) for name in type(project.appraisal).model_fields if name.endswith("_rate")]
        for record, name in rates:
            rate, least = getattr(record, name), LEAST_RATE if record is project.appraisal else -1
            if isinstance(rate, float) and not least <= rate <= MOST_RATE:
                yield Fault(record, name, f"is {rate:.0%} a year. If you meant {rate:g}%, type the % sign.")


def _pounds(thousands: float) -> float:
    return thousands * units.POUNDS_PER_THOUSAND


def _too_much(typed: float, pounds: float, kwh: float) -> str:
    return (
        f"{typed:,.10g} means £{pounds:,.0f}, for {kwh:,.0f} kWh a year. Check that it is in £000, not pounds, "
        "and that energy is in kWh."
    )


def _price(record: Record, field: str, year: int | None, pence: float) -> Iterator[Fault]:
    if 0 < pence < LEAST_PENCE:
        yield Fault(record, field, f"{pence:g} p/kWh is very low. If that is £/kWh, type {pence * 100:g}.", year)
    elif pence > MOST_PENCE:
        yield Fault(record, field, f"{pence:g} p/kWh is very high. If that is £/MWh, type {pence / 10:g}.", year)


def _peak(row: ByYear) -> tuple[int | None, float]:
    """The first year with the row's highest value, and that value."""
    return max(row.items(), key=lambda cell: cell[1], default=(None, 0.0))


def _total(rows: Iterable[ByYear]) -> defaultdict[int, float]:
    total: defaultdict[int, float] = defaultdict(float)
    for row in rows:
        for year, value in row.items():
            total[year] += value
    return total


@asked_often
def _sizes(project: Project) -> list[_Size]:
    typed = {id(customer): sum(row.new.values()) for customer, row in project.with_connections(project)}
    sizes = []
    for customer in project.customers:
        in_its_row = float(customer.from_year is not None) if customer.connections is None else customer.connections
        year, kwh = _peak(customer.demand) if customer.annual is None else (None, customer.annual)
        field = "demand" if customer.annual is None else "annual"
        sizes.append(_Size(customer, kwh, typed.get(id(customer), in_its_row), field, year))
    return sizes


def _charges(record: Any, kwh: float, connections: float) -> Iterator[Fault]:
    """Those of a tariff, or a customer's own."""
    if (kwh_each := kwh / connections if connections else 0) < LEAST_KWH_A_CONNECTION:
        return
    if _pounds(record.connection or 0) > MOST_CAPITAL * kwh_each:
        yield Fault(record, "connection", _too_much(record.connection, _pounds(record.connection), kwh_each))
    if (record.fixed or 0) * _DAYS > MOST_FIXED_CHARGE * kwh_each:
        message = f"comes to £{record.fixed * _DAYS:,.0f} a year, for {kwh_each:,.0f} kWh."
        yield Fault(record, "fixed", f"{message} Check that it is in pounds a day, not pence, nor a year's.")


def _most_demand(project: Project) -> float:
    """In kWh a year, as if every one-row customer were fully built at once."""
    by_year = _peak(_total(row.demand for row in project.customers))[1]
    return by_year + sum(row.annual or 0 for row in project.customers)


@asked_often
def _busiest_year(project: Project) -> float:
    """In kWh: the greater of demand and output, so that a slip in one does not cast doubt on all the money."""
    return max(_most_demand(project), _peak(_total(row.output for row in project.plant_outputs))[1])


def _most_efficiency(fuels: Iterable[str]) -> float:
    """Only its name says whether a fuel is burnt or drives a heat pump."""
    return MOST_WHEN_BURNT if all(_BURNT.search(f"{fuel}") for fuel in fuels) else MOST_EFFICIENCY


def _by_plant(rows: Iterable[Any]) -> defaultdict[str, list[Any]]:
    grouped: defaultdict[str, list[Any]] = defaultdict(list)
    for row in rows:
        grouped[row.plant].append(row)
    return grouped
