"""The reference cost of an area: the mean LCOH of its buildings and technology shares, weighted by useful heat."""

from collections.abc import Iterable, Sequence
from dataclasses import dataclass

from heatmodel import units as common
from heatmodel.engine import Line, Look, Model, Section, choose, sum_of, sum_product, total
from heatmodel.screening import units
from heatmodel.screening.decentral import matching
from heatmodel.screening.decentral.inputs.names import readable
from heatmodel.screening.decentral.sheets.building import Appraisal
from heatmodel.screening.decentral.sheets.input_types import DecentralLines
from heatmodel.screening.decentral.sheets.plant import Catalogue

_ADDITIVE = ("useful", "solar", "heat", "heat_load", "final_energy", "co2", "investment", "cost")


@dataclass(frozen=True)
class Group:
    """All the buildings of one kind, heated by their technology mix."""

    appraisal: Appraisal
    lcoh: Line
    heat: Line
    """A row, with the heat from each technology."""
    useful: Line
    solar: Line
    heat_load: Line
    final_energy: Line
    co2: Line
    investment: Line
    cost: Line


@dataclass(frozen=True)
class Area:
    groups: Sequence[Group]
    useful: Line
    heat_load: Line
    final_energy: Line
    co2: Line
    investment: Line
    cost: Line
    lcoh: Line
    carbon: Line
    reference: Line
    intensity: Line
    supplied: dict[str, Line]
    """The useful heat from each technology in the mix."""
    solar: Line


def add_area(model: Model, inputs: DecentralLines, appraisals: Sequence[Appraisal]) -> Area:
    groups = [_add_group(item.section.section("In the area", "area"), inputs, item) for item in appraisals]
    classes = {
        catalogue: _add_subtotals(catalogue, [group for group in groups if group.appraisal.catalogue is catalogue])
        for catalogue in dict.fromkeys(item.catalogue for item in appraisals)
    }
    sheet = model.sheet("CALC_Area", "Reference cost of the area", "area")
    totals = sheet.section("All buildings, with their technology mix")

    def summed(field: str, key: str, label: str) -> Line:
        lines = [subtotals[field] for subtotals in classes.values()]
        return totals.value(key, label, sum_of(lines), lines[0].unit)

    useful = summed("useful", "useful_energy_kwh", "Useful energy")
    load = summed("heat_load", "heat_load_kw", "Sum of the heat loads")
    final = summed("final_energy", "final_energy_kwh", "Final energy")
    co2 = summed("co2", "co2_tonnes", "CO2 emissions")
    investment = summed("investment", "investment", "Investment")
    cost = summed("cost", "total_cost", "Total cost")

    section = sheet.section("For each kWh of useful energy")
    lcoh = section.value("lcoh_per_kwh", "Mean LCOH", cost / useful, units.MONEY_PER_KWH)
    carbon = section.value(
        "carbon_per_kwh", "Carbon cost", co2 * inputs.study.carbon_price / useful, units.MONEY_PER_KWH
    )
    reference = section.value(
        "reference_cost_per_kwh", "Reference cost", lcoh + carbon, units.MONEY_PER_KWH, look=Look.TOTAL
    )
    intensity = section.value("co2_kg_per_kwh", "CO2 emissions", co2 * common.KG_PER_TONNE / useful, common.KG_PER_KWH)
    model.publish(useful, load, final, co2, investment, cost, lcoh, carbon, reference, intensity)

    names = [row.technology for item in appraisals for row in matching.mix_for(item.building, inputs.mix)]
    supplied, solar = _add_supply(sheet.section("Useful energy by technology", "supplied"), names, classes, useful)
    return Area(groups, useful, load, final, co2, investment, cost, lcoh, carbon, reference, intensity, supplied, solar)


def _add_group(section: Section, inputs: DecentralLines, appraisal: Appraisal) -> Group:
    catalogue, demand, costs, solar = appraisal.catalogue, appraisal.demand, appraisal.costs, appraisal.solar
    typed = {row.technology: row.share for row in matching.mix_for(appraisal.building, inputs.mix)}
    across = choose(catalogue.position, [typed.get(name, 0) for name in catalogue.names])
    share = section.row("share", "Share of the buildings", across, units.SHARE)
    section.check("shares", "The shares add up to 100%", total(share) - 1)
    lcoh = section.value("lcoh", "LCOH of the mix", sum_product(share, appraisal.lcoh.total), units.MONEY_PER_KWH)

    count, kwh = appraisal.building.count, units.KWH_A_YEAR
    useful = section.value("useful_energy", "Useful energy of them all", count * demand.useful, kwh)
    sun = section.value("solar_heat", "Heat from solar collectors", count * solar.heat, kwh)
    return Group(
        appraisal,
        lcoh,
        section.row("heat", "Heat from each technology", (useful - sun) * share, kwh),
        useful,
        sun,
        section.value("heat_load", "Sum of the heat loads", count * demand.heat_load, units.KW),
        section.value("final_energy", "Final energy", count * sum_product(share, costs.final_energy), kwh),
        section.value("co2", "CO2 emissions", count * sum_product(share, costs.co2), units.TONNES_A_YEAR),
        section.value("investment", "Investment", count * (sum_product(share, costs.investment) + solar.investment)),
        section.value("total_cost", "Total cost", useful * lcoh, units.MONEY_A_YEAR),
    )


def _add_subtotals(catalogue: Catalogue, groups: Sequence[Group]) -> dict[str, Line]:
    """One cost class's share of the area. Adding on its own sheet keeps formulas within Excel's length limit."""
    section = catalogue.sheet.section("Every building here, with its technology mix", f"{catalogue.key}.area")
    subtotals = {}
    for field in _ADDITIVE:
        lines = [getattr(group, field) for group in groups]
        add = section.row if lines[0].axis else section.value
        subtotals[field] = add(field, lines[0].label, sum_of(lines), lines[0].unit)
    return subtotals


def _add_supply(
    section: Section, names: Iterable[str], classes: dict[Catalogue, dict[str, Line]], useful: Line
) -> tuple[dict[str, Line], Line]:
    supplied, kwh = {}, units.KWH_A_YEAR
    for number, name in enumerate(dict.fromkeys(names), 1):
        heat = [owner.pick(lines["heat"], name) for owner, lines in classes.items() if name in owner.names]
        supplied[name] = section.value(f"technology{number}", readable(name), sum_of(heat), kwh)
    solar = section.value("solar", "Solar thermal", sum_of(lines["solar"] for lines in classes.values()), kwh)
    whole = section.value("total", "Heat supplied", sum_of([*supplied.values(), solar]), kwh, look=Look.TOTAL)
    section.check("balance", "Heat supplied equals useful energy", whole / useful - 1)
    return supplied, solar
