"""Installed capacity against peak demand, for each energy type: the guide's chart 14."""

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
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.sheets.context import Physical
from heatmodel.sheets.input_types import EnergyTypeLines, ProjectLines
from heatmodel.sheets.plant_flows import Output

_MOST_PEAK_OVER_CAPACITY = 2
"""Customers' peaks are added up, but do not all come at once, and a store can help. So some excess is usual."""
_KW_SHORT = units.Unit("kW short")


@bundle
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
    for energy in physical.inputs.energy_types:
        peaks = [use.peak for use in physical.demand.tariffs if use.tariff.energy == energy.name and not use.peak.nil]
        outputs = [row for row in physical.energy.flows.outputs if row.energy == energy.name]
        if peaks and outputs:
            section = parent.section(f"{energy.name}: peak demand against capacity", f"energy{energy.position}")
            found[energy] = _compare(section, physical.inputs, outputs, sum_of(peaks))
            _warn(section, physical.inputs, energy.name, found[energy])
    return found


def _compare(section: Section, inputs: ProjectLines, outputs: list[Output], peaks: Expr) -> Capacity:
    by_plant = {}
    for plant in inputs.plants:
        if sizes := [row.capacity * _is_built(row.kwh) for row in outputs if row.plant == plant.name]:
            by_plant[plant.name] = section.row(f"plant{plant.position}", plant.name, sum_of(sizes), units.KW)
    installed = section.row("installed", "Installed capacity", sum_of(by_plant.values()), units.KW, look=Look.TOTAL)
    diversified = peaks * or_else(inputs.network_peak.diversity, 1)
    peak = section.row("peak", "Peak demand, after any diversity", diversified, units.KW)
    # Capacity is optional, and the total means nothing in a year when plant runs without one.
    unsized = sum_of(row.capacity.eq(0) * (row.kwh > 0) for row in outputs)
    known = section.row("known", "All plant that runs has a capacity", unsized.eq(0) * (installed > 0), units.FLAG)
    spare = if_(known, installed - peak, NOT_APPLICABLE)
    headroom = section.row("headroom", "Spare capacity or (shortfall)", spare, units.KW)
    shortfall = section.row("shortfall", "Peak demand above capacity", max_(peak - installed, 0) * known, _KW_SHORT)
    section.model.publish(installed, peak, headroom, shortfall)
    return Capacity(by_plant, installed, peak, known, headroom, shortfall)


def _is_built(output: Line) -> Expr:
    """Plant is installed from its first year with output, and standby plant, which has none, throughout."""
    return if_(total(output) > 0, running_total(output) > 0, 1)


def _warn(section: Section, inputs: ProjectLines, energy: str, found: Capacity) -> None:
    """A file from before there was a diversity factor has no way to allow for it, and so gets a looser test."""
    label = "Peak demand is above the plant's capacity. Add plant and its capex, or check the diversity factor"
    if where(inputs.supply, energy=energy):
        section.warn("shortfall_warning", label, is_positive(found.shortfall), found.shortfall)
        return
    has_diversity = is_number(inputs.network_peak.diversity)
    section.warn("shortfall_warning", label, is_positive(found.shortfall) * has_diversity, found.shortfall)
    label = (
        f"Customers' peak demand is over {_MOST_PEAK_OVER_CAPACITY} times the plant's capacity. "
        "Check both, and that the capex pays for enough plant"
    )
    far_above = found.known * is_positive(found.peak - _MOST_PEAK_OVER_CAPACITY * found.installed)
    section.warn("peak_warning", label, far_above * (1 - has_diversity), found.shortfall)
