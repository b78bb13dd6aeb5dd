"""CALC_EBalance: what each plant makes and burns, as typed by year or worked out from its share of the need."""

from collections import defaultdict
from dataclasses import dataclass, field

from heatmodel import units
from heatmodel.engine import ZERO, Expr, Line, Look, Operand, Section, max_, ratio, sum_of
from heatmodel.forms.form import way_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one, where
from heatmodel.inputs.links import outputs_named
from heatmodel.sheets.calc_customers import Demand
from heatmodel.sheets.input_types import ProjectLines, SupplyShareLines
from heatmodel.sheets.timeline import Timeline


@bundle
class Output:
    key: str
    plant: str
    energy: str
    kwh: Line
    capacity: Expr


@dataclass
class PlantFlows:
    outputs: list[Output] = field(default_factory=list)
    fuels: defaultdict[str, defaultdict[str, list[Line]]] = field(
        default_factory=lambda: defaultdict(lambda: defaultdict(list))
    )
    """By plant, then by fuel."""

    def named(self, inputs: ProjectLines, names: str | None) -> Expr:
        """The sum of the outputs that the names under "Of" stand for."""
        wanted = outputs_named(inputs.form, names)
        return sum_of(row.kwh for row in self.outputs if (row.plant, row.energy) in wanted)


def typed_energy(inputs: ProjectLines) -> list[Line]:
    """Besides demand, the rows typed by year that give a year some output or fuel, and so make it an operating year."""
    supplied = {row.energy for row in inputs.supply}
    return [
        *(row.output for row in inputs.plant_outputs),
        *(row.fuel for row in inputs.plant_fuels),
        *(row.losses for row in inputs.losses if row.energy in supplied and not way_of(row.record)),
        *(row.use for row in inputs.parasitics if not way_of(row.record)),
    ]


def add_plant_flows(sheet: Section, inputs: ProjectLines, time: Timeline, demand: Demand) -> PlantFlows:
    flows = PlantFlows()
    for made in inputs.plant_outputs:
        flows.outputs.append(Output(str(made.position), made.plant, made.energy, made.output, made.capacity))
    for burnt in inputs.plant_fuels:
        flows.fuels[burnt.plant][burnt.energy].append(burnt.fuel)

    needs, sections = {}, {}
    for energy in inputs.energy_types:
        section = sections[energy.name] = sheet.section(f"Shares of {energy.name}", f"energy{energy.position}.shares")
        sold = demand.of_energy(energy.name)
        needs[energy.name] = _need(section, inputs, time, energy.name, sold)
        for row in where(inputs.supply, energy=energy.name):
            if not row.record.makes_the_rest:
                _run(section, flows, row, needs[energy.name] * row.share)
    for record in inputs.form.remainders_in_order():
        section, row = sections[record.energy], where(inputs.supply, plant=record.plant, energy=record.energy)[0]
        others = sum_of(output.kwh for output in flows.outputs if output.energy == row.energy)
        met = section.row("others", "Made by other plant", others, units.KWH)
        _run(section, flows, row, max_(needs[row.energy] - met, 0))

    section = sheet.section("Parasitics from shares", "shares")
    for load in (load for load in inputs.parasitics if load.record.share is not None):
        key = f"parasitic{load.position}"
        output = section.row(f"{key}.output", f"{load.name}: plant output", flows.named(inputs, load.of), units.KWH)
        inputs.work_out(load.use, section.row(key, f"{load.name}: energy used", output * load.share, units.KWH))
    return flows


def _need(section: Section, inputs: ProjectLines, time: Timeline, energy: str, sold: Expr) -> Line:
    """Demand and losses. It has no row unless a plant takes a share of it."""
    losses, is_shared = where(inputs.losses, energy=energy), bool(where(inputs.supply, energy=energy))
    is_read = is_shared or any(row.record.share is not None for row in losses)
    demand = section.row("demand", f"{energy}: demand", sold if is_read else 0, units.KWH)
    for row in (row for row in losses if way_of(row.record)):
        lost = demand * row.share if row.record.annual is None else row.annual * time.operating
        label = f"{energy}: {row.network.lower()} losses"
        inputs.work_out(row.losses, section.row(f"{row.network.name.lower()}_losses", label, lost, units.KWH))
    need = sum_of([demand, *(row.losses for row in losses)]) if is_shared else 0
    return section.row("need", f"{energy}: demand and losses", need, units.KWH, look=Look.TOTAL)


def _run(section: Section, flows: PlantFlows, row: SupplyShareLines, kwh: Operand) -> None:
    key = f"supply{row.position}"
    output = section.row(f"{key}.output", f"{row.plant}: {row.energy} made", kwh, units.KWH)
    flows.outputs.append(Output(key, row.plant, row.energy, output, row.capacity))
    if not (row.fuel or row.by_product):
        return
    yearly = one(row.inputs.supply_efficiencies, plant=row.plant, energy=row.energy)
    # Before the first year of an efficiency that is typed by year, it is zero and so is the output.
    used = ratio(output, yearly.efficiency) if yearly else output / row.efficiency
    fuel = section.row(f"{key}.fuel", f"{row.plant}: {row.fuel or 'energy'} used", used, units.KWH)
    if row.fuel:
        flows.fuels[row.plant][row.fuel].append(fuel)
    if row.by_product:
        label = f"{row.plant}: {row.by_product} made as a by-product"
        made = section.row(f"{key}.by_product", label, fuel * row.by_product_efficiency, units.KWH)
        # Its capacity is in proportion to the main output's. That has no one figure if the efficiency changes.
        capacity = ZERO if yearly else row.capacity / row.efficiency * row.by_product_efficiency
        flows.outputs.append(Output(f"{key}.by_product", row.plant, row.by_product, made, capacity))
