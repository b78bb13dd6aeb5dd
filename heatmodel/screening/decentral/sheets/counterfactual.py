"""Each technology as the financial model's counterfactual: in pounds, over all the buildings that can have it."""

from collections.abc import Sequence
from dataclasses import dataclass

from heatmodel import units as common
from heatmodel.engine import Expr, Line, Model, Section, round_, sum_of
from heatmodel.screening import units
from heatmodel.screening.decentral.inputs.names import readable
from heatmodel.screening.decentral.sheets.building import Appraisal
from heatmodel.screening.decentral.sheets.input_types import DecentralLines
from heatmodel.screening.decentral.sheets.plant import Catalogue

_TOTALS = {
    "heat_load": ("Heat load", units.KW),
    "heat": ("Heat from the plant", units.KWH_A_YEAR),
    "final_energy": ("Final energy", units.KWH_A_YEAR),
    "co2": ("CO2 emissions", units.TONNES_A_YEAR),
    "investment": ("Investment", units.INVESTMENT),
    "opex": ("Opex", units.MONEY_A_YEAR),
    "energy_cost": ("Energy cost", units.MONEY_A_YEAR),
    "kw_years": ("Heat load × life", common.Unit("kW years")),
}


@dataclass(frozen=True)
class Counterfactual:
    technology: str
    figures: dict[str, Line]
    """By their names in the JSON. The first four are the financial model's own field names."""


def add_counterfactuals(model: Model, inputs: DecentralLines, appraisals: Sequence[Appraisal]) -> list[Counterfactual]:
    classes: dict[Catalogue, list[Appraisal]] = {}
    for appraisal in appraisals:
        classes.setdefault(appraisal.catalogue, []).append(appraisal)
    totals = {catalogue: _add_class_totals(catalogue, members) for catalogue, members in classes.items()}
    sheet = model.sheet("CALC_Counterfactual", "Figures for the financial model's counterfactual", "counterfactual")
    results = []
    for number, name in enumerate(dict.fromkeys(name for catalogue in totals for name in catalogue.names), 1):
        offered = {catalogue: rows for catalogue, rows in totals.items() if name in catalogue.names}
        section = sheet.section(readable(name), f"technology{number}")
        summed = section.section("All buildings that can have it", "all")
        sums = {
            key: summed.value(key, label, sum_of(owner.pick(rows[key], name) for owner, rows in offered.items()), unit)
            for key, (label, unit) in _TOTALS.items()
        }
        figures = _add_figures(section.section("To type into the model"), sums, inputs.study.per_pound)
        results.append(Counterfactual(name, figures))
    return results


def _add_class_totals(catalogue: Catalogue, members: Sequence[Appraisal]) -> dict[str, Line]:
    """What all the buildings of a cost class would need if every one had the same technology."""
    scaled = []
    for member in members:
        costs, demand = member.costs, member.demand
        each = {
            "heat_load": demand.heat_load,
            "heat": demand.useful - member.solar.heat,
            "final_energy": costs.final_energy,
            "investment": costs.investment,
            "opex": costs.opex,
        }
        section = member.section.section("If they all had the same technology", "all")
        scaled.append({key: _row(section, key, member.building.count * amount) for key, amount in each.items()})
    section = catalogue.sheet.section("Every building here, if all had the same technology", f"{catalogue.key}.all")
    rows = {key: _row(section, key, sum_of(lines[key] for lines in scaled)) for key in scaled[0]}
    derived = {
        "co2": rows["final_energy"] * catalogue.emission_factor / common.KG_PER_TONNE,
        "energy_cost": rows["final_energy"] * catalogue.price,
        "kw_years": rows["heat_load"] * catalogue.life,
    }
    return rows | {key: _row(section, key, amount) for key, amount in derived.items()}


def _row(section: Section, key: str, amount: Expr) -> Line:
    label, unit = _TOTALS[key]
    return section.row(key, label, amount, unit)


def _add_figures(section: Section, sums: dict[str, Line], per_pound: Line) -> dict[str, Line]:
    """The model multiplies its costs by peak demand, so they are for each kW of heat load and not of plant."""
    load, final = sums["heat_load"], sums["final_energy"]
    pence = sums["energy_cost"] / per_pound * common.PENCE_PER_POUND
    figures = [
        ("efficiency", "Efficiency", sums["heat"] / final, units.WHOLE_PERCENT),
        ("purchase", "Purchase cost", sums["investment"] / per_pound / load, common.POUNDS_PER_KW),
        ("upkeep", "Operating cost", sums["opex"] / per_pound / load, common.POUNDS_PER_KW_YEAR),
        ("uel", "UEL", round_(sums["kw_years"] / load, 0), common.YEARS),
        ("fuel_price", "Fuel price", pence / final, common.PENCE_PER_KWH),
        ("carbon_factor", "Carbon factor", sums["co2"] * common.KG_PER_TONNE / final, common.KG_PER_KWH),
        ("peak_demand", "Peak demand", load, units.KW),
    ]
    return {key: section.value(key, label, expr, unit) for key, label, expr, unit in figures}
