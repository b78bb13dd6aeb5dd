"""Section 8: how each tariff moves before inflation. The same indices serve both bases."""

from functools import cached_property

from heatmodel import units
from heatmodel.engine import (
    ONE,
    ZERO,
    Expr,
    Line,
    Operand,
    Section,
    abs_,
    if_,
    is_zero,
    look_up,
    max_,
    previous,
    sum_between,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.inputs.inp_energy_types import RealIndexation
from heatmodel.sheets.calc_project.fuel import FuelCosts, add_fuel_costs, pence_per_kwh
from heatmodel.sheets.calc_project.operating_costs import add_network_cost
from heatmodel.sheets.context import Context
from heatmodel.sheets.input_types import TariffLines

_MATERIAL_DRIFT = 0.1


@bundle
class RealIndices:
    """Both are 1 in the tariff's base year."""

    fixed: Expr
    variable: Expr
    variable_at_model_base: Expr


@bundle
class _CostPeg:
    change: Line
    drift: Line
    """The sum of the changes in years when the kWh bought change too, so that no price need have moved."""


def yearly_change(line: Line) -> Expr:
    """The change on last year, and none unless both years are above zero."""
    return ZERO if line.nil else if_((previous(line) > 0) * (line > 0), line / previous(line) - 1)


def add_real_indices(
    section: Section, context: Context, fuel: FuelCosts | None, upkeep: Line | None
) -> dict[TariffLines, RealIndices]:
    """Tariffs follow costs before inflation. Where no basis has those, any that are followed are added."""
    pegs = _Pegs(section, context, fuel, upkeep)
    return {
        tariff: _tariff(section.section(tariff.name, f"tariff{tariff.position}"), context, tariff, pegs)
        for tariff in context.inputs.tariffs
    }


class _Pegs:
    """The yearly real changes that a tariff can follow. Each gets its rows when a tariff first asks for it."""

    def __init__(self, section: Section, context: Context, fuel: FuelCosts | None, upkeep: Line | None) -> None:
        self._uninflated = section.section("Costs before inflation", "uninflated")
        self._section = section.section("What tariffs can follow")
        self._context, self._fuel, self._known_upkeep = context, fuel, upkeep
        self._prices: dict[str, Line] = {}

    @cached_property
    def operating_cost(self) -> _CostPeg:
        return self._per_kwh("operating", "O&M and overheads", self._upkeep)

    @cached_property
    def weighted_cost(self) -> _CostPeg:
        """The change in their sum is the two changes weighted by last year's costs."""
        if self._fuel is None:
            self._fuel = add_fuel_costs(self._uninflated.section("", "fuel"), self._context)
        return self._per_kwh("weighted", "Fuel, O&M and overheads", self._fuel.cost + self._upkeep)

    def price(self, fuel: str) -> Line:
        if fuel not in self._prices:
            key = f"price{len(self._prices) + 1}"
            self._prices[fuel] = self._change(key, f"{fuel} price", self._marginal_price(key, fuel))
        return self._prices[fuel]

    @cached_property
    def _upkeep(self) -> Line:
        if self._known_upkeep is not None:
            return self._known_upkeep
        return add_network_cost(self._uninflated.section("", "opex"), self._context)

    def _marginal_price(self, key: str, fuel: str) -> Line:
        if self._fuel is not None:
            return self._fuel.prices[fuel].marginal
        (row,) = where(self._context.inputs.import_prices, energy=fuel)
        return self._uninflated.row(key, f"{fuel}: price", row.price * self._context.factor(row), units.PENCE_PER_KWH)

    def _per_kwh(self, key: str, label: str, cost: Expr) -> _CostPeg:
        energy, time = self._context.energy, self._context.time
        spread = pence_per_kwh(cost, energy.total_imported)
        unit_cost = self._section.row(f"{key}_cost", f"{label} for each kWh imported", spread, units.PENCE_PER_KWH)
        change = self._change(key, label, unit_cost)
        with_volume = sum_between(change, energy.change_year, time.first_year, time.last_year)
        title = f"{label}: changes in years when the kWh imported change"
        return _CostPeg(change, self._section.value(f"{key}_drift", title, with_volume, units.PERCENT))

    def _change(self, key: str, label: str, price: Line) -> Line:
        """Measured from the last year above zero, so that a shutdown or a free year loses none of the change."""
        held = self._section.declare(f"{key}_held", f"{label}: latest value above zero", units.PENCE_PER_KWH)
        held.nil = price.nil
        self._section.place(held, if_(price > 0, price, previous(held)))
        return self._section.row(f"{key}_change", f"{label}: change", yearly_change(held), units.PERCENT)


def _tariff(section: Section, context: Context, tariff: TariffLines, pegs: _Pegs) -> RealIndices:
    if tariff.indexation is RealIndexation.NONE:
        return RealIndices(ONE, ONE, ONE)
    if tariff.indexation is RealIndexation.ALLOCATED:
        change = _allocated(section, tariff, "fixed", tariff.fixed_fuel_share, tariff.fixed_cost_share, pegs)
        fixed = _index(section, context, tariff, "fixed", "Fixed charge", change)
        change = _allocated(section, tariff, "variable", tariff.variable_fuel_share, tariff.variable_cost_share, pegs)
        variable = _index(section, context, tariff, "variable", "Variable charge", change)
        drift = max_(tariff.fixed_cost_share, tariff.variable_cost_share) * pegs.operating_cost.drift
    else:
        by_cost = tariff.indexation is RealIndexation.WEIGHTED_COST
        change = pegs.weighted_cost.change if by_cost else pegs.price(str(tariff.price_index))
        drift = pegs.weighted_cost.drift if by_cost else ZERO
        fixed = variable = _index(section, context, tariff, "variable", "Fixed and variable charges", change)
    if not is_zero(drift):
        label = (
            f"A tariff follows costs, and moves by over {_MATERIAL_DRIFT:.0%} as the network grows or changes fuel. "
            "If that is not meant, have it follow a fuel's price"
        )
        section.warn("drift_warning", label, abs_(drift) > _MATERIAL_DRIFT)
    at_base = _level_in(context, variable, context.indexation.model_base_year)
    return RealIndices(
        fixed, variable, section.value("at_model_base", "Real index in the model's base year", at_base, units.FACTOR)
    )


def _allocated(section: Section, tariff: TariffLines, charge: str, to_fuel: Line, to_costs: Line, pegs: _Pegs) -> Expr:
    # The reader refuses both faults. These catch them when they are typed into the results workbook.
    section.check(f"{charge}_pegs", f"The {charge} charge is pegged by 100% at most", max_(to_fuel + to_costs - 1, 0))
    if tariff.price_index is None:
        section.check(f"{charge}_fuel", f"The {charge} charge is pegged to fuel only if one is named", to_fuel)
    return to_costs * pegs.operating_cost.change + (
        to_fuel * pegs.price(tariff.price_index) if tariff.price_index else 0
    )


def _index(section: Section, context: Context, tariff: TariffLines, key: str, label: str, change: Operand) -> Line:
    time = context.time
    compound = section.declare(f"{key}_compound", f"{label}: compound change", units.FACTOR)
    section.place(compound, if_(time.year.eq(time.first_year), 1, previous(compound) * (1 + change)))
    level = _level_in(context, compound, context.indexation.base_year(tariff))
    at_base = section.value(f"{key}_base", f"{label}: in the tariff's base year", level, units.FACTOR)
    return section.row(key, f"{label}: real index", compound / at_base, units.FACTOR)


def _level_in(context: Context, index: Line, year: Line) -> Expr:
    return look_up(index, context.time.year, context.time.nearest(year))
