"""Section 5: the Climate Change Levy and Carbon Price Support."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Look, Section, ratio, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one, where
from heatmodel.sheets.calc_project.fuel import value_of
from heatmodel.sheets.context import Context, Physical
from heatmodel.sheets.headings import Cash, Profit
from heatmodel.sheets.input_types import LevyRateLines, PlantLines, TariffLines
from heatmodel.sheets.ledger import Account


@bundle
class Liable:
    """The kWh that bear a levy."""

    imports: dict[LevyRateLines, Line]
    """By the row of the levy's rate."""
    sales: dict[LevyRateLines, dict[TariffLines, Line]]
    """By the row of the levy's rate, and then by tariff."""


@bundle
class Levies:
    cost: Line
    account: Account
    on_customers: dict[TariffLines, Line]
    """By tariff. It is no part of the project's cash flow."""


def add_liable_energy(section: Section, physical: Physical) -> Liable:
    liable = Liable({}, {})
    for rate in physical.inputs.levy_rates:
        part = section.section(rate.energy, f"rate{rate.position}")
        if rate.energy in physical.energy.imported:
            liable.imports[rate] = _liable_imports(part, physical, rate.energy)
        else:
            liable.sales[rate] = _liable_sales(part, physical, rate.energy)
    return liable


def _liable_imports(section: Section, physical: Physical, energy: str) -> Line:
    burnt = _not_exempt(section, physical, {row.plant: row.fuels.get(energy) for row in physical.energy.plants})
    parasitics = [
        section.row(f"parasitic{row.position}", row.name, physical.energy.parasitics[row] * row.liable, units.KWH)
        for row in where(physical.inputs.parasitics, energy=energy)
    ]
    return section.row("liable", f"{energy}: imports liable", sum_of([*burnt, *parasitics]), units.KWH, look=Look.TOTAL)


def _liable_sales(section: Section, physical: Physical, energy: str) -> dict[TariffLines, Line]:
    """Supplies for domestic use bear no levy (Finance Act 2000, Schedule 6, paragraph 8)."""
    made = _not_exempt(section, physical, {row.plant: row.outputs.get(energy) for row in physical.energy.plants})
    of_output = ratio(sum_of(made), physical.energy.output[energy])
    share = section.row("share", f"{energy}: share of output liable", of_output, units.PERCENT)
    return {
        use.tariff: section.row(
            f"tariff{use.tariff.position}",
            f"{use.tariff.name}: non-domestic sales liable",
            (use.demand - use.domestic_demand) * share,
            units.KWH,
        )
        for use in physical.demand.tariffs
        if use.tariff.energy == energy
    }


def _not_exempt(section: Section, physical: Physical, amounts: dict[PlantLines, Line | None]) -> list[Line]:
    """Finance Act 2000, Schedule 6, paragraphs 14 and 15 exempt some generators and CHP. The share is typed."""
    rows = []
    for plant, kwh in amounts.items():
        if kwh is not None:
            exemption = one(physical.inputs.levy_shares, plant=plant.name)
            rows.append(
                section.row(
                    f"plant{plant.position}", plant.name, kwh * (exemption.liable if exemption else 1), units.KWH
                )
            )
    return rows


def add_levies(section: Section, context: Context, liable: Liable) -> Levies:
    """Finance Act 2000, Schedule 6. A Climate Change Agreement reduces the rate (paragraph 44)."""

    def price(part: Section, rate: LevyRateLines) -> Line:
        return part.row(
            f"rate{rate.position}",
            f"{rate.energy}: main rate",
            rate.rate * context.factor(rate),
            units.SMALL_PENCE_PER_KWH,
        )

    def levy(kwh: Line, main: Line, rate: LevyRateLines, in_cca: Line) -> Expr:
        return value_of(kwh, main) * (1 - rate.cca_discount * in_cca)

    part, costs = section.section("Paid by the project"), []
    for rate, kwh in liable.imports.items():
        amount = levy(kwh, price(part, rate), rate, context.inputs.levy.in_cca)
        costs.append(part.row(f"rate{rate.position}.cost", f"{rate.energy}: levy", amount))
    cost = part.row("cost", "Levies", sum_of(costs), look=Look.TOTAL)
    entries = [("incurred", "Levies incurred", cost, Profit.LEVIES)]
    days = context.inputs.working_capital.other_days
    account = context.payable(section, "payable", "Levies payable", entries, days, Cash.LEVIES_PAID)

    part, on_customers = section.section("Borne by customers, for information"), {}
    for rate, sales in liable.sales.items():
        main = price(part, rate)
        for tariff, kwh in sales.items():
            amount = levy(kwh, main, rate, tariff.in_cca)
            on_customers[tariff] = part.row(f"tariff{tariff.position}", f"{tariff.name}: levy", amount)
    section.model.publish(cost, *on_customers.values())
    return Levies(cost, account, on_customers)
