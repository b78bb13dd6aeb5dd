"""Installed capacity against peak demand, for each energy type: the guide's chart 14."""

from dataclasses import dataclass

from heatmodel import units
from heatmodel.engine import (
    NOT_APPLICABLE,
    Expr,
    Line,
    Look,
    Section,
    if_,
    is_number,
    is_positive,
    max_,
    or_else,
    running_total,
    sum_of,
    total,
)
from heatmodel.framework.input_lines import where
from heatmodel.sheets.context import Physical
from heatmodel.sheets.dated_capacity import dated_capacity
from heatmodel.sheets.input_types import EnergyTypeLines

_MOST_PEAK_OVER_CAPACITY = 2
"""Customers' peaks are added up, but do not all come at once, and a store can help. So some excess is usual."""
_KW_SHORT = units.Unit("kW short")


@dataclass(frozen=True)
class Capacity:
    by_plant: dict[str, Line]
    installed: Line
    peak: Line
    """After diversity."""
    known: Line
    """A flag for the years in which all plant that runs has a capacity."""
    headroom: Line
    """It is "n/a" in a year that is not `known`."""
    shortfall: Line


def add_capacity(parent: Section, physical: Physical) -> dict[EnergyTypeLines, Capacity]:
    """For each energy type that has both a peak demand and some plant."""
    found = {}
    for supply in physical.energy.supplies:
        energy = supply.energy
        peaks = [use.peak for use in physical.demand.tariffs if use.tariff.energy == energy.name and not use.peak.nil]
        installed = _installed(physical, energy.name)
        if peaks and installed:
            section = parent.section(f"{energy.name}: peak demand against capacity", f"energy{energy.position}")
            found[energy] = _compare(section, physical, energy.name, installed, sum_of(peaks))
    return found


def _installed(physical: Physical, energy: str) -> dict[str, Expr]:
    """The kW of each plant that has a place to type them, by its name."""
    inputs, time = physical.inputs, physical.time
    installed = {row.plant: row.capacity * _is_built(row.output) for row in where(inputs.plant_outputs, energy=energy)}
    years = time.year, time.first_operating_year, time.last_operating_year
    for plant in {row.plant for row in where(inputs.capacities, energy=energy)}:
        installed[plant] = installed.get(plant, 0) + dated_capacity(inputs, plant, energy, *years)
    return installed


def _is_built(output: Line) -> Expr:
    """Plant is installed from its first year with output, and standby plant, which has none, throughout."""
    return if_(total(output) > 0, running_total(output) > 0, 1)


def _compare(section: Section, physical: Physical, energy: str, amounts: dict[str, Expr], peaks: Expr) -> Capacity:
    inputs, diversity = physical.inputs, physical.inputs.network_peak.diversity
    by_plant = {
        plant.name: section.row(f"plant{plant.position}.installed", plant.name, amounts[plant.name], units.KW)
        for plant in inputs.plants
        if plant.name in amounts
    }
    installed = section.row("installed", "Installed capacity", sum_of(by_plant.values()), units.KW, look=Look.TOTAL)
    peak = section.row("peak", "Peak demand, after any diversity", peaks * or_else(diversity, 1), units.KW)

    # Capacity is optional, and the total means nothing while plant runs that has none typed.
    dated = {row.plant for row in where(inputs.capacities, energy=energy)}
    unsized = sum_of(
        (row.outputs[energy] > 0) * (by_plant[row.plant.name].eq(0) if row.plant.name in by_plant else 1)
        for row in physical.energy.plants
        if energy in row.outputs and row.plant.name not in dated
    )
    is_known = unsized.eq(0) * (1 if dated else installed > 0)
    known = section.row("known", "All plant that runs has a capacity", is_known, units.FLAG)
    spare = if_(known, installed - peak, NOT_APPLICABLE)
    headroom = section.row("headroom", "Spare capacity or (shortfall)", spare, units.KW)
    shortfall = section.row("shortfall", "Peak demand above capacity", max_(peak - installed, 0) * known, _KW_SHORT)
    section.model.publish(installed, peak, headroom, shortfall)

    # A capacity beside a plant's output may have been typed only for its utilisation, with no thought of diversity.
    is_strict = 1 if dated else is_number(diversity)
    label = "Peak demand is above the plant's capacity. Add plant and its capex, or check the diversity factor"
    section.warn("shortfall_warning", label, is_positive(shortfall) * is_strict, shortfall)
    if not dated:
        label = (
            f"Customers' peak demand is over {_MOST_PEAK_OVER_CAPACITY} times the plant's capacity. "
            "Check both, and that the capex pays for enough plant"
        )
        far_above = known * is_positive(peak - _MOST_PEAK_OVER_CAPACITY * installed)
        section.warn("peak_warning", label, far_above * (1 - is_number(diversity)), shortfall)
    return Capacity(by_plant, installed, peak, known, headroom, shortfall)
