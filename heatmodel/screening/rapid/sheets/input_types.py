"""The inputs as the sheets read them. `python -m tools.regenerate` writes this file from the schema."""

from __future__ import annotations

from typing import TYPE_CHECKING, Self

from heatmodel.engine import Line
from heatmodel.framework.input_lines import FormLines, RecordLines

if TYPE_CHECKING:
    from heatmodel.inputs.inp_customers import CustomerKind
    from heatmodel.screening.rapid.inputs.area import Building, General, Heaters, HeaterType
    from heatmodel.screening.rapid.inputs.climate import Day, Heating, MonthlyMeans, Spread, Weather, Zone
    from heatmodel.screening.rapid.inputs.finance import Adaptation, Adjustments, Currency, Finance, OtherCapex, Staff
    from heatmodel.screening.rapid.inputs.form import Inputs
    from heatmodel.screening.rapid.inputs.supply import Duty, Fuel, Network, Plant, PricedIn, Technology, TrenchCost


class GeneralLines(RecordLines):
    inputs: RapidLines
    record: General
    name: str
    construction_year: Line
    lifetime: Line
    land_area: Line
    demand_growth: Line


class BuildingLines(RecordLines):
    inputs: RapidLines
    record: Building
    name: str
    kind: CustomerKind
    count: Line
    floor_area: Line
    heat_per_m2: Line
    heat_each: Line
    adaptation: str | None
    connected: Line

    def matching(
        self, *, name: str | None = ..., kind: CustomerKind = ..., adaptation: str | None = ...
    ) -> Self | None: ...


class HeaterTypeLines(RecordLines):
    inputs: RapidLines
    record: HeaterType
    name: str
    fuel: str
    efficiency: Line

    def matching(self, *, name: str | None = ..., fuel: str | None = ...) -> Self | None: ...


class HeatersLines(RecordLines):
    inputs: RapidLines
    record: Heaters
    building: str
    heater: str
    count: Line

    def matching(self, *, building: str | None = ..., heater: str | None = ...) -> Self | None: ...


class HeatingLines(RecordLines):
    inputs: RapidLines
    record: Heating
    set_temperature: Line
    spread: Spread
    zone: str | None


class ZoneLines(RecordLines):
    inputs: RapidLines
    record: Zone
    name: str
    first_month: Line
    months: Line
    winter_share: Line

    def matching(self, *, name: str | None = ...) -> Self | None: ...


class WeatherLines(RecordLines):
    inputs: RapidLines
    record: Weather
    monthly_spread: Line
    year: Line
    source: str | None


class MonthlyMeansLines(RecordLines):
    inputs: RapidLines
    record: MonthlyMeans
    january: Line
    february: Line
    march: Line
    april: Line
    may: Line
    june: Line
    july: Line
    august: Line
    september: Line
    october: Line
    november: Line
    december: Line


class DayLines(RecordLines):
    inputs: RapidLines
    record: Day
    date: Line
    temperature: Line


class PlantLines(RecordLines):
    inputs: RapidLines
    record: Plant
    duty: Duty
    technology: str
    capacity: Line
    co2_filter: Line
    pm10_filter: Line
    pm25_filter: Line

    def matching(self, *, duty: Duty = ..., technology: str | None = ...) -> Self | None: ...


class TechnologyLines(RecordLines):
    inputs: RapidLines
    record: Technology
    name: str
    fuel: str
    priced_in: PricedIn
    investment: Line
    fixed_om: Line
    variable_om: Line
    life: Line
    efficiency: Line
    electrical_efficiency: Line

    def matching(self, *, name: str | None = ..., fuel: str | None = ..., priced_in: PricedIn = ...) -> Self | None: ...


class FuelLines(RecordLines):
    inputs: RapidLines
    record: Fuel
    name: str
    price: Line
    co2: Line
    pm10: Line
    pm25: Line

    def matching(self, *, name: str | None = ...) -> Self | None: ...


class NetworkLines(RecordLines):
    inputs: RapidLines
    record: Network
    loss: Line
    om_share: Line
    width_factor: Line
    width_exponent: Line
    diameter_slope: Line
    diameter_intercept: Line
    least_diameter: Line


class TrenchCostLines(RecordLines):
    inputs: RapidLines
    record: TrenchCost
    name: str
    from_plot_ratio: Line
    fixed: Line
    by_diameter: Line

    def matching(self, *, name: str | None = ...) -> Self | None: ...


class CurrencyLines(RecordLines):
    inputs: RapidLines
    record: Currency
    code: str
    per_euro: Line
    purchasing_power: Line
    per_pound: Line


class FinanceLines(RecordLines):
    inputs: RapidLines
    record: Finance
    heat_price: Line
    heat_price_today: Line
    electricity_price: Line
    inflation: Line
    discount_rate: Line
    vat: Line


class OtherCapexLines(RecordLines):
    inputs: RapidLines
    record: OtherCapex
    land: Line
    construction: Line
    abatement: Line
    adaptation_share: Line


class AdaptationLines(RecordLines):
    inputs: RapidLines
    record: Adaptation
    name: str
    connection: Line
    works: Line

    def matching(self, *, name: str | None = ...) -> Self | None: ...


class StaffLines(RecordLines):
    inputs: RapidLines
    record: Staff
    name: str
    count: Line
    monthly_pay: Line

    def matching(self, *, name: str | None = ...) -> Self | None: ...


class AdjustmentsLines(RecordLines):
    inputs: RapidLines
    record: Adjustments
    capex: Line
    repex: Line
    opex: Line
    fuel_cost: Line
    discount_rate: Line
    inflation: Line
    energy_price: Line


class RapidLines(FormLines):
    form: Inputs
    general: GeneralLines
    buildings: list[BuildingLines]
    heater_types: list[HeaterTypeLines]
    heaters: list[HeatersLines]
    heating: HeatingLines
    zones: list[ZoneLines]
    weather: WeatherLines
    monthly_temperatures: MonthlyMeansLines
    daily_temperatures: list[DayLines]
    plants: list[PlantLines]
    technologies: list[TechnologyLines]
    fuels: list[FuelLines]
    network: NetworkLines
    trench_costs: list[TrenchCostLines]
    currency: CurrencyLines
    finance: FinanceLines
    other_capex: OtherCapexLines
    adaptation: list[AdaptationLines]
    staff: list[StaffLines]
    adjustments: AdjustmentsLines
