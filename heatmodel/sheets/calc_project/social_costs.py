"""Section 4: what the project's carbon and air pollution cost society."""

from heatmodel import units
from heatmodel.engine import ZERO, Expr, Line, Look, Section, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.calc_project.emissions import Emissions, net_imports
from heatmodel.sheets.calc_project.fuel import value_of
from heatmodel.sheets.context import Context


@bundle
class SocialCosts:
    carbon: Line
    air_quality: Line
    damage: dict[str, Line]
    """The air quality cost of a kWh, by the name of each energy type that has one."""


def carbon_value(section: Section, context: Context, traded_share: Line, tonnes: Line) -> Line:
    """The value of a tonne, blended as in the guide (CALC_Project 4). It has no row where there are no tonnes."""
    values = context.inputs.carbon_values
    blend: Expr = ZERO
    if not tonnes.nil:
        blend = (values.traded * traded_share + values.non_traded * (1 - traded_share)) * context.factor(values)
    return section.row("carbon_value", "Value of carbon", blend, units.POUNDS_PER_TONNE)


def add_social_costs(section: Section, context: Context, emissions: Emissions) -> SocialCosts:
    """Guide, CALC_Project 4, after the Green Book's supplementary guidance on valuing energy use and emissions."""
    part = section.section("Carbon")
    value = carbon_value(part, context, context.inputs.carbon_values.traded_share, emissions.project)
    carbon = part.row(
        "carbon", "Cost of carbon", emissions.project * value / units.POUNDS_PER_THOUSAND, look=Look.TOTAL
    )

    part, kwh = section.section("Air quality"), net_imports(context)
    damage = {
        row.energy: part.row(
            f"damage{row.position}",
            f"{row.energy}: damage cost",
            row.cost * context.factor(row),
            units.SMALL_PENCE_PER_KWH,
        )
        for row in context.inputs.air_quality
    }
    costs = [
        part.row(f"air_quality{row.position}", row.energy, value_of(kwh[row.energy], damage[row.energy]))
        for row in context.inputs.air_quality
    ]
    air_quality = part.row("air_quality", "Cost of air quality", sum_of(costs), look=Look.TOTAL)
    section.model.publish(carbon, air_quality)
    return SocialCosts(carbon, air_quality, damage)
