"""INP_Study: the buildings, their technology mix and the method."""

from collections.abc import Iterator
from typing import TYPE_CHECKING, Annotated

from heatmodel import units as common
from heatmodel.forms.form import Fault, Record, rule
from heatmodel.forms.specs import Choice, DiscountRate, Number, Reference, Share, Switch, Text, Year
from heatmodel.screening import units
from heatmodel.screening.decentral.inputs.choices import Age, BuildingType, HotmapsChoice, Installation, Region
from heatmodel.screening.decentral.inputs.names import TechnologyReference
from heatmodel.screening.inputs import CurrencyCode, ProjectName, is_euro, rate_to_pounds, refuse_exchange_of_pounds

if TYPE_CHECKING:
    from heatmodel.screening.decentral.inputs.form import Inputs

STUDY = "INP_Study"

_EUROS_PER_POUND = 1.18
_MOST_SOLAR_WITHOUT_STORAGE = 0.5


class Study(Record):
    name: ProjectName = "Decentral heating"
    interest_rate: Annotated[
        float, DiscountRate("Interest rate", "It spreads the investment over the plant's life. Use a real rate.")
    ]
    currency: Annotated[str, CurrencyCode("Currency", "A label: nothing is converted. --data needs EUR.")] = "EUR"
    per_pound: Annotated[float, rate_to_pounds("Only the figures for the counterfactual use it.")] = _EUROS_PER_POUND
    carbon_price: Annotated[
        float, Number("Carbon price", "It is added to the area's reference cost.", unit=units.PER_TONNE)
    ] = 0
    shown: Annotated[
        str | None,
        Reference("Building shown", "The one on the Dashboard and in the charts.", to="buildings", blank="the first"),
    ] = None

    @rule
    def _rate_suits_the_currency(self, form: "Inputs") -> Iterator[Fault]:
        yield from refuse_exchange_of_pounds(self, self.currency, self.per_pound)
        if not is_euro(self.currency) and self.per_pound == _EUROS_PER_POUND:
            message = f"is still the default for euros, but the currency is {self.currency}. Check it."
            yield Fault(self, "per_pound", message, is_warning=True)


class Hotmaps(Record):
    region: Annotated[
        str | None, Region("Region", "Its NUTS 2 or NUTS 3 code, such as AT130.", blank="that --data is not used")
    ] = None
    year: Annotated[
        int | None,
        Year(
            "Year", "For costs and prices: 2015, 2020, 2030 or 2050.", structural=True, blank="that --data is not used"
        ),
    ] = None
    profile_region: Annotated[
        str | None, Region("Load profile region", "Another region to take load profiles from.", blank="the same region")
    ] = None

    @property
    def source(self) -> str:
        """How INP_Data describes itself once it holds the figures for these settings."""
        borrowed = f", with the load profiles of {self.profile_region}" if self.profile_region else ""
        return f"Hotmaps data for {self.region} in {self.year}{borrowed}"


class Method(Record):
    oversizing: Annotated[
        float,
        Number("Oversizing factor", "Heat load ÷ demand in the peak hour.", unit=common.RATIO, above=0, maximum=5),
    ] = 1.2
    combined_peak: Annotated[
        bool,
        Switch(
            "Size for the combined peak",
            "TRUE takes the hour in which space heating and hot water together are highest. "
            "FALSE takes the hour in which space heating is highest, as Hotmaps does.",
        ),
    ] = False
    variable_om_scale: Annotated[
        float,
        Number("Variable O&M scale", "It multiplies variable O&M. The Hotmaps module uses 0.001.", unit=common.FACTOR),
    ] = 1
    solar_yield: Annotated[
        float,
        Number(
            "Solar yield",
            "Useful heat from each kW of collectors. At 0.7 kW a square metre, 600 is 420 kWh a square metre.",
            unit=units.KWH_PER_KW,
            above=0,
            maximum=8760,
        ),
    ] = 600


class Building(Record):
    name: Annotated[str, Text("Building", "One building, or a group that is alike in type, age and renovation.")]
    type: Annotated[
        BuildingType,
        HotmapsChoice("Building type", "It decides the demand, load profile and cost class.", options=BuildingType),
    ]
    age: Annotated[Age, HotmapsChoice("Age class", "When it was built. --data needs it.", options=Age)] = Age.ANY
    installation: Annotated[
        Installation,
        Choice("Installation", "Existing replaces plant. New fits a new or renovated building.", options=Installation),
    ] = Installation.EXISTING
    count: Annotated[float, Number("Number of buildings", "How many the area has.", unit=common.COUNT, above=0)] = 1
    floor_area: Annotated[float, Number("Gross floor area", "Of one building.", unit=units.SQUARE_METRES, above=0)]
    savings: Annotated[float, Share("Savings", "The space heating that renovation saves.", unit=units.SHARE)] = 0
    solar_fraction: Annotated[
        float,
        Share(
            "Solar fraction", "The share of useful heat that solar collectors supply.", unit=units.SHARE, maximum=0.95
        ),
    ] = 0
    space_heating: Annotated[
        float | None,
        Number(
            "Space heating",
            "Its own useful energy, before savings.",
            unit=units.KWH_PER_M2,
            maximum=5000,
            blank="the figure on INP_Data",
        ),
    ] = None
    hot_water: Annotated[
        float | None,
        Number(
            "Hot water", "Its own useful energy.", unit=units.KWH_PER_M2, maximum=5000, blank="the figure on INP_Data"
        ),
    ] = None

    @rule
    def _solar_is_a_supplement(self, form: "Inputs") -> Iterator[Fault]:
        if self.solar_fraction > _MOST_SOLAR_WITHOUT_STORAGE:
            message = f"more than {_MOST_SOLAR_WITHOUT_STORAGE:.0%} needs seasonal storage, which is not costed."
            yield Fault(self, "solar_fraction", message, is_warning=True)


class MixRow(Record):
    building: Annotated[
        str | None,
        Reference(
            "Building", "The building that it is for.", to="buildings", blank="all that have no rows of their own"
        ),
    ] = None
    technology: Annotated[
        str, TechnologyReference("Technology", "A heating technology from INP_Data.", to="technologies")
    ]
    share: Annotated[float, Share("Share", "The share of these buildings that use it.", unit=units.SHARE)]
