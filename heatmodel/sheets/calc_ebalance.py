"""CALC_EBalance: each plant's fuel and output, and supply against demand for each energy type."""

from heatmodel import units
from heatmodel.engine import (
    Line,
    Look,
    Section,
    abs_,
    highest,
    if_,
    is_positive,
    max_,
    previous,
    ratio,
    sum_of,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one, where
from heatmodel.inputs.common import EnergyKind, Network
from heatmodel.sheets.calc_customers import Demand
from heatmodel.sheets.input_types import EnergyTypeLines, ParasiticLines, PlantLines, ProjectLines
from heatmodel.sheets.plant_flows import PlantFlows, add_plant_flows
from heatmodel.sheets.timeline import Dates, Timeline

IMMATERIAL_KWH = 1


@bundle
class PlantBalance:
    """Its dictionaries are by the name of the energy type."""

    plant: PlantLines
    fuels: dict[str, Line]
    outputs: dict[str, Line]
    fuel: Line
    output: Line
    conversion_loss: Line
    efficiency: Line
    capacity: dict[str, Line]
    """kW, in the years that the plant runs."""
    utilisation: dict[str, Line]


@bundle
class Supply:
    """The balance of one energy type that is sold. Uses are negative, as the sheet shows them."""

    energy: EnergyTypeLines
    output: Line
    losses: dict[Network, Line]
    demand: dict[Network, Line]
    excess: Line
    exported: Line
    """Positive."""
    spill: Line
    """Negative for a shortfall."""


@bundle
class KindSupply:
    """The supply of heat, of cooling or of electricity. Every row is positive."""

    by_plant: dict[PlantLines, Line]
    output: Line
    primary_share: Line
    losses: Line
    capacity: Line


@bundle
class EnergyBalance:
    flows: PlantFlows
    plants: list[PlantBalance]
    parasitics: dict[ParasiticLines, Line]
    imported: dict[str, Line]
    """kWh bought, parasitics included, by the name of the fuel."""
    total_imported: Line
    supplies: list[Supply]
    kinds: dict[EnergyKind, KindSupply]
    total_output: Line
    system_efficiency: Line
    change_year: Line
    """The year, where the energy bought differs from the year before, and otherwise zero."""
    full_stage: Line
    """The year from which the energy bought stops changing."""

    @property
    def output(self) -> dict[str, Line]:
        """kWh made, by the name of each energy type sold."""
        return {supply.energy.name: supply.output for supply in self.supplies}

    @property
    def exported(self) -> dict[str, Line]:
        """kWh sold to the grid, by the name of each energy type sold."""
        return {supply.energy.name: supply.exported for supply in self.supplies}


def add_energy_balance(sheet: Section, inputs: ProjectLines, dates: Timeline, demand: Demand) -> EnergyBalance:
    flows = add_plant_flows(sheet, inputs, dates, demand)
    plants = [_plant(sheet.section(row.name, f"plant{row.position}"), row, flows, dates) for row in inputs.plants]
    section = sheet.section("Parasitics met by imports")
    parasitics = {
        row: section.row(f"parasitic{row.position}", row.name, row.use, units.KWH) for row in inputs.parasitics
    }

    section, imported = sheet.section("Energy imported"), {}
    for fuel in where(inputs.energy_types, kind=EnergyKind.FUEL):
        uses = [plant.fuels.get(fuel.name, 0) for plant in plants]
        uses += [parasitics[row] for row in where(parasitics, energy=fuel.name)]
        imported[fuel.name] = section.row(f"energy{fuel.position}.imported", fuel.name, sum_of(uses), units.KWH)
    bought = section.row("imported", "Total imported", sum_of(imported.values()), units.KWH, look=Look.TOTAL)

    supplies = [_supply(sheet, row, inputs, plants, demand) for row in inputs.energy_types if row.name not in imported]
    kinds = {}
    for kind in EnergyKind:
        if members := [supply for supply in supplies if supply.energy.kind is kind]:
            section = sheet.section(f"All {kind.lower()}", kind.name.lower())
            kinds[kind] = _kind(section, members, plants)

    section = sheet.section("All energy")
    output = section.row(
        "output", "Total output", sum_of(row.output for row in kinds.values()), units.KWH, look=Look.TOTAL
    )
    sold = section.row(
        "sold", "Sold to customers and the grid", demand.total + sum_of(row.exported for row in supplies), units.KWH
    )
    efficiency = section.row("efficiency", "Whole system efficiency", ratio(sold, bought), units.PERCENT)
    changes = (abs_(bought - previous(bought)) > IMMATERIAL_KWH) * (bought > 0)
    changed = section.row("change_year", "Year, if the energy imported changes", if_(changes, dates.year), units.YEAR)
    full_stage = section.value("full_stage", "First year at full stage", highest(changed), units.YEAR)
    sheet.model.publish(*parasitics.values(), *imported.values(), bought, output, sold, efficiency, full_stage)
    return EnergyBalance(
        flows, plants, parasitics, imported, bought, supplies, kinds, output, efficiency, changed, full_stage
    )


def _plant(section: Section, plant: PlantLines, flows: PlantFlows, dates: Dates) -> PlantBalance:
    made = [row for row in flows.outputs if row.plant == plant.name]
    fuels = {
        energy: section.row(f"fuel{n}", f"Fuel: {energy}", sum_of(uses), units.KWH)
        for n, (energy, uses) in enumerate(flows.fuels[plant.name].items(), 1)
    }
    fuel = section.row("fuel", f"{plant.name}: fuel", sum_of(fuels.values()), units.KWH, look=Look.TOTAL)
    outputs = {
        row.energy: section.row(f"output{n}", f"Output: {row.energy}", row.kwh, units.KWH)
        for n, row in enumerate(made, 1)
    }
    output = section.row("output", f"{plant.name}: output", sum_of(outputs.values()), units.KWH, look=Look.TOTAL)
    loss = section.row("conversion_loss", "Conversion loss or (gain)", fuel - output, units.KWH)
    efficiency = section.row("efficiency", "Efficiency", ratio(output, fuel), units.PERCENT)
    capacity, utilisation = {}, {}
    for n, row in enumerate(made, 1):
        kw = section.row(f"capacity{n}", f"Capacity in use: {row.energy}", row.capacity * (output > 0), units.KW)
        run = ratio(outputs[row.energy], kw * dates.days * units.HOURS_PER_DAY)
        used = section.row(f"utilisation{n}", f"Utilisation: {row.energy}", run, units.PERCENT)
        label = "A plant's output is above the maximum utilisation. Raise its capacity, or move output to other plant"
        section.warn(f"utilisation{n}_warning", label, is_positive(used - plant.most_utilisation), used)
        capacity[row.energy], utilisation[row.energy] = kw, used
    section.model.publish(*fuels.values(), fuel, *outputs.values(), output, loss, efficiency, *utilisation.values())
    return PlantBalance(plant, fuels, outputs, fuel, output, loss, efficiency, capacity, utilisation)


def _supply(
    sheet: Section, energy: EnergyTypeLines, inputs: ProjectLines, plants: list[PlantBalance], demand: Demand
) -> Supply:
    section = sheet.section(f"Supply and demand: {energy.name}", f"energy{energy.position}")
    output = section.row(
        "output", "Plant output", sum_of(plant.outputs.get(energy.name, 0) for plant in plants), units.KWH
    )
    tariffs = [use for use in demand.tariffs if use.tariff.energy == energy.name]
    losses, sales, balance = {}, {}, [output]
    for network in Network:
        key = network.name.lower()
        lost = sum_of(row.losses for row in where(inputs.losses, energy=energy.name, network=network))
        sold = sum_of(use.demand for use in tariffs if use.tariff.metered_at is network)
        losses[network] = section.row(f"{key}_losses", f"{network} losses", -lost, units.KWH)
        sales[network] = section.row(f"{key}_demand", f"Demand at {key} connections", -sold, units.KWH)
        balance += [losses[network], sales[network]]
    excess = section.row("excess", "Excess or (shortfall)", sum_of(balance), units.KWH, look=Look.TOTAL)
    grid = one(inputs.export_prices, energy=energy.name)
    exported = section.row("exported", "Exported to the grid", max_(excess, 0) * grid.apply if grid else 0, units.KWH)
    spill = section.row("spill", "Spill or (shortfall)", excess - exported, units.KWH)
    label = "Supply falls short of demand, which is still billed. Raise plant output to cover demand and losses"
    section.warn("shortfall_warning", label, spill < -IMMATERIAL_KWH, spill)
    label = "Energy is spilt, and earns nothing. Lower plant output, or give the surplus an export price"
    section.warn("spill_warning", label, spill > IMMATERIAL_KWH, spill)
    section.model.publish(*balance, exported, spill)
    return Supply(energy, output, losses, sales, excess, exported, spill)


def _kind(section: Section, supplies: list[Supply], plants: list[PlantBalance]) -> KindSupply:
    names = [supply.energy.name for supply in supplies]
    by_plant = {
        row.plant: section.row(f"plant{row.plant.position}", row.plant.name, sum_of(made), units.KWH)
        for row in plants
        if (made := [row.outputs[name] for name in names if name in row.outputs])
    }
    output = section.row("output", "Output", sum_of(by_plant.values()), units.KWH, look=Look.TOTAL)
    primary = sum_of(line * plant.primary for plant, line in by_plant.items())
    lost = sum_of(line for supply in supplies for line in supply.losses.values())
    installed = sum_of(row.capacity.get(name, 0) for row in plants for name in names)
    supply = KindSupply(
        by_plant,
        output,
        section.row("primary_share", "Share from primary plant", ratio(primary, output), units.PERCENT),
        section.row("losses", "Distribution losses", -lost, units.KWH),
        section.row("capacity", "Capacity in use", installed, units.KW),
    )
    section.model.publish(*by_plant.values(), output, supply.primary_share, supply.losses, supply.capacity)
    return supply
