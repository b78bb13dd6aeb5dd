"""An assessment as the inputs of the financial model. Amounts are its own lines, in other units."""

import datetime as dt
from collections.abc import Iterable
from typing import Any

from heatmodel.engine import Line, Values
from heatmodel.errors import InputError, Problem
from heatmodel.forms import parse
from heatmodel.forms.form import years_of
from heatmodel.forms.specs import ByYear, DiscountRate
from heatmodel.forms.validate import validate
from heatmodel.inputs.common import Activity, EnergyKind
from heatmodel.inputs.inp_analysis.conventions import Practice
from heatmodel.inputs.inp_customers import CustomerKind
from heatmodel.inputs.inp_general.capex import CapexCategory
from heatmodel.inputs.inp_general.operating_costs import CostKind
from heatmodel.inputs.project import Project
from heatmodel.screening import units
from heatmodel.screening.inputs import is_sterling
from heatmodel.screening.rapid.inputs.form import Inputs
from heatmodel.screening.rapid.sheets.costs import Generator
from heatmodel.screening.rapid.sheets.workings import Workings
from heatmodel.units import KWH_PER_MWH, PENCE_PER_POUND

_LONGEST_NAME = 150
"""Leaves room, within the schema's limit, for what is added to a name."""
_OTHER_CAPEX = {
    "network": (CapexCategory.NETWORK, Activity.DISTRIBUTION),
    "adaptation": (CapexCategory.CONNECTIONS, Activity.DISTRIBUTION),
    "construction": (CapexCategory.ENERGY_CENTRE, Activity.GENERATION),
    "abatement": (CapexCategory.ENERGY_CENTRE, Activity.GENERATION),
    "land": (CapexCategory.ENERGY_CENTRE, Activity.GENERATION),
}


def to_project(form: Inputs, work: Workings, values: Values) -> Project:
    try:
        return validate(Project, _Export(form, work, values).data())
    except InputError as error:
        heading = Problem("The financial model cannot take this assessment, for the reasons that follow.")
        raise InputError([heading, *error.problems]) from None


def currency_note(form: Inputs) -> str:
    """What the financial model's pound signs stand for, if not pounds."""
    if form.currency.per_pound or is_sterling(form.currency.code):
        return ""
    return f"£ stands for {form.currency.code}"


class _Export:
    def __init__(self, form: Inputs, work: Workings, values: Values) -> None:
        self.form, self.work, self.values = form, work, values
        self.years = years_of(form)
        self.per_pound = form.currency.per_pound or 1
        self.plants = work.costs.generators
        self.chp = [plant for plant in self.plants if values.number(plant.electricity)]
        self.fuels = {plant.fuel.name: work.cash.terms.fuel_prices[plant.key] for plant in self.plants}
        self.heat = _unlike("Heat", self.fuels)
        self.power = _unlike("Electricity", [*self.fuels, *(row.name for row in form.buildings)])

    def data(self) -> dict[str, Any]:
        note = currency_note(self.form)
        name = f"{self.form.general.name[:_LONGEST_NAME]} ({note})" if note else self.form.general.name
        is_british = is_sterling(self.form.currency.code)
        return {
            "timeline": {"name": name, "start": dt.date(self.years[0], 1, 1), "last_year": self.years[-1]},
            **self._supply(),
            **self._sales(),
            "indices": [{"name": "Inflation", "growth": self._number(self.work.cash.terms.inflation)}],
            "replacement": {"automatic": False},
            "capex": self._capex(),
            "operating_costs": self._operating_costs(),
            "corporation_tax": {"apply": is_british},
            "business_rates": {"apply": is_british},
            "conventions": {"follow": Practice.CURRENT},
            "appraisal": self._appraisal(),
        }

    def _supply(self) -> dict[str, Any]:
        energy = self.work.energy
        kinds = {self.heat: EnergyKind.HEAT} | dict.fromkeys(self.fuels, EnergyKind.FUEL)
        outputs = [(plant, self.heat, energy.heat[plant.key]) for plant in self.plants]
        outputs += [(plant, self.power, energy.electricity[plant.key]) for plant in self.chp]
        if self.chp:
            kinds[self.power] = EnergyKind.ELECTRICITY
        return {
            "energy_types": [{"name": name, "kind": kind} for name, kind in kinds.items()],
            "plants": [{"name": _name(plant)} for plant in self.plants],
            "plant_outputs": [
                {"plant": _name(plant), "energy": made, "output": self._kwh(line)} for plant, made, line in outputs
            ],
            "plant_fuels": [
                {"plant": _name(plant), "energy": plant.fuel.name, "fuel": self._kwh(energy.fuel[plant.key])}
                for plant in self.plants
            ],
            "losses": [{"energy": self.heat, "losses": self._kwh(energy.losses)}],
            "import_prices": [{"energy": name, "price": self._pence(price)} for name, price in self.fuels.items()],
        }

    def _sales(self) -> dict[str, Any]:
        energy, terms = self.work.energy, self.work.cash.terms
        prices = {self.heat: terms.heat_price}
        buyers = [(row.name, self.heat, row.kind, sold) for row, sold in energy.sales.items()]
        if self.chp:
            prices[self.power] = terms.electricity_price
            buyers.append((self.power, self.power, CustomerKind.NON_DOMESTIC, energy.electricity_sold))
        return {
            "tariffs": [{"name": name, "energy": name, "variable": self._pence(line)} for name, line in prices.items()],
            "customers": [
                {"name": name, "tariff": tariff, "kind": kind, "demand": self._kwh(line)}
                for name, tariff, kind, line in buyers
            ],
            "connections": [
                {"customer": row.name, "new": self._by_year(line, 1)} for row, line in energy.new_connections.items()
            ],
        }

    def _capex(self) -> list[dict[str, Any]]:
        """Repex is typed in, because the model's own timing starts from the first sale, which may be later."""
        cash, items = self.work.cash, []
        for plant in self.plants:
            spend = self._thousands(cash.capex.items[plant.key]) | self._thousands(cash.repex.items[plant.key])
            items.append(
                {
                    "name": _name(plant),
                    "category": CapexCategory.GENERATING_PLANT,
                    "activity": Activity.GENERATION,
                    "plant": _name(plant),
                    "uel": self._number(plant.technology.life),
                    "spend": spend,
                }
            )
        for key, (category, activity) in _OTHER_CAPEX.items():
            line, uel = cash.capex.items[key], self.form.general.lifetime
            spend = self._thousands(line)
            items.append({"name": line.label, "category": category, "activity": activity, "uel": uel, "spend": spend})
        return [item for item in items if item["spend"]]

    def _operating_costs(self) -> list[dict[str, Any]]:
        return [
            {
                "name": line.label[:_LONGEST_NAME],
                "kind": CostKind.OVERHEADS if key == "staff" else CostKind.MAINTENANCE,
                "activity": Activity.DISTRIBUTION if key == "network" else Activity.GENERATION,
                "cost": cost,
            }
            for key, line in self.work.cash.opex.items.items()
            if (cost := self._thousands(line))
        ]

    def _appraisal(self) -> dict[str, Any]:
        terms = self.work.cash.terms
        rates = {"real": self._number(terms.real_rate), "nominal": self._number(terms.discount_rate)}
        if not (hurdle := DiscountRate("", "")).allows(rates["real"]):
            message = (
                f"The discount rate is {rates['real']:.1%} after inflation, and a hurdle rate must be "
                f"{hurdle.range_text}. Bring the discount rate and inflation closer together."
            )
            raise InputError([self.form.origin.problem(("finance", "discount_rate"), message)])
        settings: dict[str, Any] = {}
        for basis, rate in rates.items():
            for tax in ("pre_tax", "post_tax"):
                settings |= {f"{basis}_{tax}_rate": rate, f"{basis}_{tax}_years": len(self.years)}
        return settings

    def _number(self, line: Line) -> float:
        return self.values.number(line) or 0.0

    def _pence(self, price: Line) -> float:
        return self._number(price) * PENCE_PER_POUND / self.per_pound

    def _kwh(self, mwh: Line) -> ByYear:
        return self._by_year(mwh, KWH_PER_MWH)

    def _thousands(self, millions: Line) -> ByYear:
        return self._by_year(millions, units.THOUSAND / self.per_pound)

    def _by_year(self, line: Line, factor: float) -> ByYear:
        return {year: value * factor for year, value in zip(self.years, self.values.series(line), strict=True) if value}


def _name(plant: Generator) -> str:
    return plant.title[:_LONGEST_NAME]


def _unlike(name: str, taken: Iterable[str]) -> str:
    """A name for what is sold that no fuel or building has."""
    keys = set(map(parse.key, taken))
    while parse.key(name) in keys:
        name += " sold"
    return name
