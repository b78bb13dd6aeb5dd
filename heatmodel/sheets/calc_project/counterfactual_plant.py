"""Section 6: the plant that customers would buy without the network, and the fuel that it would use."""

from heatmodel import units
from heatmodel.engine import Line, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one
from heatmodel.inputs.common import EnergyKind
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.sheets.calc_customers import KindDemand
from heatmodel.sheets.calc_project.fleets import Alternative, Succession
from heatmodel.sheets.calc_project.renewed_by_age import add_fleets_renewed_by_age
from heatmodel.sheets.calc_project.renewed_together import add_fleets_renewed_together
from heatmodel.sheets.context import Physical
from heatmodel.sheets.input_types import EarlyTechnologyLines, LaterTechnologyLines


@bundle
class KindPlant:
    early: EarlyTechnologyLines
    succession: Succession | None
    tariffs: list[Alternative]


@bundle
class CounterfactualPlant:
    kinds: dict[EnergyKind, KindPlant]
    fuels: dict[str, Line]
    """All the kWh that would be bought, by the name of the fuel."""


def add_counterfactual_plant(section: Section, physical: Physical) -> CounterfactualPlant:
    inputs, kinds = physical.inputs, {}
    for early in inputs.counterfactuals:
        kind, later = EnergyKind(early.supplies), one(inputs.later_counterfactuals, supplies=early.supplies)
        part = section.section(str(kind), kind.name.lower())
        kinds[kind] = _kind(part, physical, physical.demand.kinds[kind], early, later)
    fleets = [fleet for plant in kinds.values() for row in plant.tariffs for fleet in row.fleets]
    part = section.section("All counterfactual fuel")
    fuels = {
        energy.name: part.row(f"energy{energy.position}.fuel", energy.name, sum_of(used), units.KWH)
        for energy in inputs.energy_types
        if (used := [fleet.fuel for fleet in fleets if fleet.technology.fuel == energy.name])
    }
    section.model.publish(*fuels.values())
    return CounterfactualPlant(kinds, fuels)


def _kind(
    section: Section,
    physical: Physical,
    demand: KindDemand,
    early: EarlyTechnologyLines,
    later: LaterTechnologyLines | None,
) -> KindPlant:
    succession = None
    if later:
        before = physical.time.year < later.from_year
        succession = Succession(
            later, section.row("early_bought", "New plant is of the early technology", before, units.FLAG)
        )
    # The guide's method has no place for a remaining life, and one that is typed must count.
    by_age = physical.is_current(Convention.EXISTING_PLANT) or early.record.remaining_life is not None
    add_fleets = add_fleets_renewed_by_age if by_age else add_fleets_renewed_together
    return KindPlant(early, succession, add_fleets(section, physical.time, demand, early, succession))
