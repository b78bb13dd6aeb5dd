"""Section 4: tonnes of carbon, from the project and under the counterfactual."""

from collections.abc import Mapping

from heatmodel import units
from heatmodel.engine import (
    NOT_APPLICABLE,
    Expr,
    Line,
    Look,
    Section,
    abs_,
    if_,
    is_number,
    is_zero,
    max_,
    previous,
    ratio,
    sum_between,
    sum_of,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.calc_ebalance import IMMATERIAL_KWH
from heatmodel.sheets.calc_project.counterfactual_plant import CounterfactualPlant
from heatmodel.sheets.context import Physical
from heatmodel.sheets.input_types import CarbonFactorLines, TariffLines


@bundle
class CarbonSummary:
    """Totals over the first so many operating years."""

    years: Line
    project: Line
    counterfactual: Line
    abatement: Line
    delivered: Line
    intensity: Line


@bundle
class MissingFactors:
    """Energy that is bought, exported or used in the counterfactual in a year for which it has no carbon factor."""

    by_energy: dict[str, Line]
    """A flag for each energy type, by name."""
    count: Line

    def unless_any(self, figure: Expr) -> Expr:
        """The emissions count a missing factor as zero. A figure that rests on them is then "n/a"."""
        return if_(self.count, NOT_APPLICABLE, figure) if not self.count.nil else figure


@bundle
class Emissions:
    by_energy: dict[str, Line]
    """By name. Exports are negative."""
    project: Line
    intensity: Line
    """For each kWh delivered to customers."""
    counterfactual_by_tariff: dict[TariffLines, Line]
    counterfactual_by_energy: dict[str, Line]
    counterfactual: Line
    abatement: Line
    short: CarbonSummary
    long: CarbonSummary
    missing: MissingFactors


def net_imports(physical: Physical) -> dict[str, Expr]:
    """The kWh that cause emissions, by energy type. An export displaces supply elsewhere, so counts as negative."""
    return {**physical.energy.imported, **{name: -kwh for name, kwh in physical.energy.exported.items()}}


def add_emissions(section: Section, physical: Physical, plant: CounterfactualPlant) -> Emissions:
    factors = {row.energy: row for row in physical.inputs.carbon_factors}

    def tonnes(name: str, kwh: Expr) -> Expr | float:
        return kwh * factors[name].factor / units.KG_PER_TONNE if name in factors else 0

    def block(part: Section, amounts: Mapping[str, Expr]) -> dict[str, Line]:
        return {
            row.name: part.row(f"energy{row.position}", row.name, tonnes(row.name, amounts[row.name]), units.TONNES)
            for row in physical.inputs.energy_types
            if row.name in amounts and row.name in factors
        }

    part = section.section("The project, with exports as negative", "project")
    by_energy = block(part, net_imports(physical))
    project = part.row("", "Project emissions", sum_of(by_energy.values()), units.TONNES, look=Look.TOTAL)
    grams = ratio(project * units.GRAMS_PER_TONNE, physical.demand.total)
    intensity = part.row("intensity", "For each kWh delivered", grams, units.GRAMS_PER_KWH)

    part = section.section("The counterfactual", "counterfactual")
    avoided = block(part, plant.fuels)
    counterfactual = part.row("", "Counterfactual emissions", sum_of(avoided.values()), units.TONNES, look=Look.TOTAL)
    by_tariff = {
        row.use.tariff: part.row(
            f"tariff{row.use.tariff.position}",
            f"Of which {row.use.tariff.name}",
            sum_of(tonnes(fleet.technology.fuel, fleet.fuel) for fleet in row.fleets),
            units.TONNES,
        )
        for kind in plant.kinds.values()
        for row in kind.tariffs
    }
    abatement = section.section("The difference").row(
        "abatement", "Carbon saved", counterfactual - project, units.TONNES
    )
    typed = physical.inputs.summaries
    short = _summary(
        section.section("Shorter period", "short"), physical, typed.short_carbon_years, project, counterfactual
    )
    long = _summary(
        section.section("Longer period", "long"), physical, typed.long_carbon_years, project, counterfactual
    )
    section.model.publish(*by_energy.values(), project, intensity, *avoided.values(), counterfactual, abatement)
    missing = _missing_factors(section.section("Missing carbon factors", "missing"), physical, plant)
    return Emissions(by_energy, project, intensity, by_tariff, avoided, counterfactual, abatement, short, long, missing)


def _missing_factors(section: Section, physical: Physical, plant: CounterfactualPlant) -> MissingFactors:
    factors, flags = {row.energy: row for row in physical.inputs.carbon_factors}, {}
    uses = net_imports(physical), plant.fuels
    for energy in physical.inputs.energy_types:
        name = energy.name
        if not (amounts := [kwh[name] for kwh in uses if name in kwh and not is_zero(kwh[name])]):
            continue
        part = section.section(name, f"energy{energy.position}")
        lacking = sum_of(map(abs_, amounts)) > IMMATERIAL_KWH
        if name in factors:
            lacking = lacking * (1 - _has_started(part, factors[name]))
        years = part.row("years", "Used or exported with no carbon factor", lacking, units.FLAG)
        flags[name] = part.value("", f"{name} lacks a factor", if_(total(years) > 0, 1), units.FLAG)
        # Reading the inputs warns of a factor with no row, and refuses most late starts. This catches later edits.
        if name in factors:
            label = "A carbon factor is blank in a year when it is needed, so carbon is not assessed. Type the factor"
            part.warn("warning", label, years)
    count = section.section("All energy").value("", "Energy types that lack one", sum_of(flags.values()), units.TALLY)
    section.model.publish(count)
    return MissingFactors(flags, count)


def _has_started(section: Section, row: CarbonFactorLines) -> Line:
    """A blank year repeats the year before, so only the years before the first factor typed have none."""
    typed = row.inputs.as_typed(row.factor)
    started = section.declare("started", "A factor has been typed, in this year or before", units.FLAG)
    return section.place(started, max_(previous(started), if_(is_number(typed), 1)))


def _summary(section: Section, physical: Physical, years: Line, project: Line, counterfactual: Line) -> CarbonSummary:
    time, known = physical.time, bool(physical.inputs.carbon_factors)
    compared = known and bool(physical.inputs.counterfactuals)
    years = section.value("years", "Years from the start of operations", years, units.YEARS)

    def over_period(line: Line) -> Expr:
        return sum_between(line, time.year, time.first_operating_year, time.first_operating_year + years - 1)

    # Without the inputs these are unknown, and a zero would pass for a clean network.
    emitted = section.value(
        "project", "Project emissions", over_period(project) if known else NOT_APPLICABLE, units.TONNES
    )
    avoided = section.value(
        "counterfactual",
        "Counterfactual emissions",
        over_period(counterfactual) if compared else NOT_APPLICABLE,
        units.TONNES,
    )
    saved = section.value("abatement", "Carbon saved", avoided - emitted if compared else NOT_APPLICABLE, units.TONNES)
    delivered = section.value("delivered", "Energy delivered", over_period(physical.demand.total), units.KWH)
    grams = ratio(emitted * units.GRAMS_PER_TONNE, delivered, NOT_APPLICABLE) if known else NOT_APPLICABLE
    summary = CarbonSummary(
        years,
        emitted,
        avoided,
        saved,
        delivered,
        section.value("intensity", "For each kWh delivered", grams, units.GRAMS_PER_KWH),
    )
    section.model.publish(*vars(summary).values())
    return summary
