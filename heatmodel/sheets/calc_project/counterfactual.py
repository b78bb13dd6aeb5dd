"""Section 6: what the counterfactual would cost customers and society."""

from collections.abc import Iterable

from heatmodel import units
from heatmodel.engine import Expr, Line, Section, if_, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import EnergyKind
from heatmodel.sheets.calc_project.counterfactual_plant import (
    CounterfactualPlant,
    KindPlant,
)
from heatmodel.sheets.calc_project.emissions import Emissions
from heatmodel.sheets.calc_project.fleets import Alternative, AnyTechnology
from heatmodel.sheets.calc_project.fuel import Fuel, pence_per_kwh, value_of
from heatmodel.sheets.calc_project.social_costs import SocialCosts, carbon_value
from heatmodel.sheets.context import Context
from heatmodel.sheets.input_types import TariffLines

_LABELS = {"plant": "Plant bought", "upkeep": "O&M", "fuel": "Fuel"}


@bundle
class OwnCosts:
    """What customers would pay, as positive amounts."""

    plant: Line
    upkeep: Line
    fuel: Line


@bundle
class Avoided(OwnCosts):
    carbon: Line
    air_quality: Line


@bundle
class Counterfactual:
    tariffs: dict[TariffLines, OwnCosts]
    first_plant: dict[TariffLines, Expr]
    """By tariff: the part of the plant's cost that is not replacement."""
    kinds: dict[EnergyKind, Avoided]
    carbon_value: Line


def add_counterfactual(
    section: Section,
    context: Context,
    plant: CounterfactualPlant,
    emissions: Emissions,
    fuel: Fuel,
    social: SocialCosts,
) -> Counterfactual:
    part, full_prices = section.section("Prices, with any standing charge spread over the fuel"), {}
    for number, (name, kwh) in enumerate(plant.fuels.items(), 1):
        price = fuel.prices[name].marginal + pence_per_kwh(fuel.prices[name].standing, kwh)
        full_prices[name] = part.row(f"price{number}", name, price, units.PENCE_PER_KWH)
    traded = context.inputs.carbon_values.counterfactual_traded_share
    result = Counterfactual({}, {}, {}, carbon_value(part, context, traded, emissions.counterfactual))
    for kind, supply in plant.kinds.items():
        part = section.section(str(kind))
        costs, first_price = _plant_prices(part.section("Cost of a kW", kind.name.lower()), context, supply)
        for row in supply.tariffs:
            tariff = row.use.tariff
            own = part.section(tariff.name, f"tariff{tariff.position}")
            result.tariffs[tariff] = _tariff(own, row, costs, full_prices)
            result.first_plant[tariff] = row.added * first_price / units.POUNDS_PER_THOUSAND
        members = [result.tariffs[row.use.tariff] for row in supply.tariffs]
        totals = (sum_of(getattr(row, key) for row in members) for key in _LABELS)
        part = part.section(f"All {kind.lower()}", kind.name.lower())
        own_costs = _own_costs(part, totals)
        tonnes = sum_of(emissions.counterfactual_by_tariff[row.use.tariff] for row in supply.tariffs)
        fleets = [fleet for row in supply.tariffs for fleet in row.fleets]
        damage = sum_of(
            value_of(sum_of(fleet.fuel for fleet in fleets if fleet.technology.fuel == name), price)
            for name, price in social.damage.items()
        )
        result.kinds[kind] = Avoided(
            **vars(own_costs),
            carbon=part.row("carbon", "Cost of carbon", tonnes * result.carbon_value / units.POUNDS_PER_THOUSAND),
            air_quality=part.row("air_quality", "Cost of air quality", damage),
        )
        section.model.publish(*vars(result.kinds[kind]).values())
    return result


def _plant_prices(
    section: Section, context: Context, supply: KindPlant
) -> tuple[dict[AnyTechnology, tuple[Line, Line]], Expr]:
    """Each technology's purchase and operating cost, and the purchase cost of whichever is installed each year."""
    later = supply.succession
    stages: dict[str, AnyTechnology] = {"early": supply.early}
    if later:
        stages["later"] = later.technology
    costs = {
        row: (
            section.row(
                f"{key}_purchase", f"{row.name}: purchase", row.purchase * context.factor(row), units.POUNDS_PER_KW
            ),
            section.row(
                f"{key}_upkeep", f"{row.name}: O&M", row.upkeep * context.factor(row), units.POUNDS_PER_KW_YEAR
            ),
        )
        for key, row in stages.items()
    }
    early = costs[supply.early][0]
    return costs, if_(later.before, early, costs[later.technology][0]) if later else early


def _tariff(
    section: Section, row: Alternative, costs: dict[AnyTechnology, tuple[Line, Line]], prices: dict[str, Line]
) -> OwnCosts:
    amounts = (
        sum_of(fleet.bought * costs[fleet.technology][0] for fleet in row.fleets) / units.POUNDS_PER_THOUSAND,
        sum_of(fleet.in_use * costs[fleet.technology][1] for fleet in row.fleets) / units.POUNDS_PER_THOUSAND,
        sum_of(value_of(fleet.fuel, prices[fleet.technology.fuel]) for fleet in row.fleets),
    )
    return _own_costs(section, amounts)


def _own_costs(section: Section, amounts: Iterable[Expr]) -> OwnCosts:
    return OwnCosts(
        *(section.row(key, label, amount) for (key, label), amount in zip(_LABELS.items(), amounts, strict=True))
    )
