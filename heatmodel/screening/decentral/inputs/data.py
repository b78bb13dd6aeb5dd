"""INP_Data: the figures that a Hotmaps data folder can replace."""

from collections.abc import Iterator
from typing import Annotated, TypeAlias

from pydantic import Field

from heatmodel import units as common
from heatmodel.forms import parse
from heatmodel.forms.form import Block, Fault, Form, Record, rule
from heatmodel.forms.specs import Choice, Number, Reference, Share, Text, Years
from heatmodel.screening import units
from heatmodel.screening.decentral.inputs import defaults
from heatmodel.screening.decentral.inputs.choices import (
    Age,
    BuildingType,
    HotmapsChoice,
    InstallationOrAny,
    Sector,
    Size,
)
from heatmodel.screening.decentral.inputs.names import TechnologyName, id_of
from heatmodel.screening.inputs import doubt_carbon_factor

DATA = "INP_Data"
_MOST_ROWS = 200
"""Technologies and peak hours each become an argument of a formula, and Excel allows 255."""

_Size: TypeAlias = Annotated[
    Size, Choice("Cost class", "Houses are single-family, and all other buildings multi-family.", options=Size)
]
_Installation: TypeAlias = Annotated[
    InstallationOrAny, Choice("Installation", "The installations that the row is for.", options=InstallationOrAny)
]
_InvestK1: TypeAlias = Annotated[
    float, Number("Investment k1", "Investment per kW = k1 × kW ^ k2, installed.", unit=units.PER_KW)
]
_InvestK2: TypeAlias = Annotated[
    float,
    Number("Investment k2", "Below zero where large plant costs less a kW.", unit=units.EXPONENT, above=-1, maximum=1),
]
_FixedK1: TypeAlias = Annotated[
    float, Number("Fixed O&M k1", "Yearly fixed O&M per kW = k1 × kW ^ k2.", unit=units.PER_KW_YEAR)
]
_FixedK2: TypeAlias = Annotated[
    float,
    Number("Fixed O&M k2", "Below zero where large plant costs less a kW.", unit=units.EXPONENT, above=-1, maximum=1),
]
_Life: TypeAlias = Annotated[int, Years("Life", "The years over which the investment is spread.")]
_Smallest: TypeAlias = Annotated[
    float, Number("Smallest size", "A building that needs less still pays for this size.", unit=units.KW)
]


class Technology(Record):
    name: Annotated[str, TechnologyName("Technology", "Repeat a name to give it other figures in other buildings.")]
    size: _Size = Size.ANY
    installation: _Installation = InstallationOrAny.ANY
    carrier: Annotated[str, Reference("Energy carrier", "What it runs on.", to="carriers")]
    efficiency: Annotated[
        float,
        Share(
            "Efficiency",
            "Useful heat ÷ final energy over a year. A seasonal COP of 3.2 is 320%.",
            unit=units.WHOLE_PERCENT,
            above=0,
            maximum=10,
        ),
    ]
    life: _Life
    smallest: _Smallest = 0
    invest_k1: _InvestK1
    invest_k2: _InvestK2 = 0
    fixed_om_k1: _FixedK1 = 0
    fixed_om_k2: _FixedK2 = 0
    variable_om: Annotated[float, Number("Variable O&M", "For each kWh of final energy.", unit=units.MONEY_PER_KWH)] = 0

    @rule
    def _has_one_name(self, form: "DataSheet") -> Iterator[Fault]:
        id = id_of(self.name)
        if id != self.name and any(parse.key(row.name) == parse.key(id) for row in form.technologies):
            yield Fault(self, "name", f'"{self.name}" is another name for "{id}". Use one of them in every row.')


class Collector(Record):
    size: _Size = Size.ANY
    installation: _Installation = InstallationOrAny.ANY
    life: _Life
    smallest: _Smallest = 0
    invest_k1: _InvestK1
    invest_k2: _InvestK2 = 0
    fixed_om_k1: _FixedK1 = 0
    fixed_om_k2: _FixedK2 = 0


class Carrier(Record):
    name: Annotated[str, Text("Energy carrier", "A fuel, or electricity.")]
    price: Annotated[
        float, Number("Price", "The household price, with taxes and without VAT.", unit=units.MONEY_PER_KWH)
    ]
    emission_factor: Annotated[
        float,
        Number("Emission factor", "The same as tonnes per MWh. --data leaves it as typed.", unit=common.KG_PER_KWH),
    ]

    @rule
    def _factor_is_in_kg(self, form: "DataSheet") -> Iterator[Fault]:
        yield from doubt_carbon_factor(self, "emission_factor")


class Demand(Record):
    type: Annotated[BuildingType, HotmapsChoice("Building type", "The buildings it is for.", options=BuildingType)]
    age: Annotated[Age, HotmapsChoice("Age class", "When they were built.", options=Age)] = Age.ANY
    space_heating: Annotated[
        float, Number("Space heating", "Useful energy, before savings.", unit=units.KWH_PER_M2, maximum=5000)
    ]
    hot_water: Annotated[float, Number("Hot water", "Useful energy.", unit=units.KWH_PER_M2, maximum=5000)]


class PeakHour(Record):
    sector: Annotated[Sector, Choice("Sector", "The buildings that it is for.", options=Sector)]
    space_heating: Annotated[
        float,
        Share("Space heating", "The hour's share of the year's. 0.04% is 2,500 full hours.", unit=units.HOURS_SHARE),
    ]
    hot_water: Annotated[float, Share("Hot water", "The hour's share of the year's.", unit=units.HOURS_SHARE)]

    @rule
    def _peak_comes_first(self, form: "DataSheet") -> Iterator[Fault]:
        first = next(hour for hour in form.peak_hours if hour.sector == self.sector)
        if self.space_heating > first.space_heating:
            yield Fault(self, "space_heating", "is above the sector's first row. Put the space heating peak first.")


class Source(Record):
    description: Annotated[
        str | None, Text("Source", "Where the figures on this sheet come from.", blank="that none is stated")
    ] = None


class DataSheet(Form):
    source: Annotated[Source, Block(DATA, "1 Source", "Source of the figures")] = Source()
    technologies: Annotated[
        list[Technology],
        Block(
            DATA,
            "2 Technologies",
            "Heating technologies",
            "A building is offered each technology that has a row for its cost class and installation.",
            unique=("name", "size", "installation"),
            most_rows=_MOST_ROWS,
            required=True,
        ),
    ] = Field(default_factory=lambda: [Technology(**row) for row in defaults.TECHNOLOGIES])
    collectors: Annotated[
        list[Collector],
        Block(
            DATA,
            "2 Technologies",
            "Solar thermal collectors",
            "They supplement the heating in buildings that have a solar fraction.",
            unique=("size", "installation"),
            required=True,
            spare_rows=3,
        ),
    ] = Field(default_factory=lambda: [Collector(**row) for row in defaults.COLLECTORS])
    carriers: Annotated[
        list[Carrier],
        Block(
            DATA,
            "3 Energy",
            "Energy carriers",
            "As in Hotmaps, biomass counts the CO2 released when it burns.",
            required=True,
            spare_rows=3,
        ),
    ] = Field(default_factory=lambda: [Carrier(**row) for row in defaults.CARRIERS])
    demands: Annotated[
        list[Demand],
        Block(
            DATA,
            "4 Demand",
            "Demand by building type",
            "Used where a building has no figure of its own.",
            unique=("type", "age"),
        ),
    ] = Field(default_factory=lambda: [Demand(**row) for row in defaults.DEMANDS])
    peak_hours: Annotated[
        list[PeakHour],
        Block(
            DATA,
            "4 Demand",
            "Peak hours",
            "A sector's first row is the hour in which space heating peaks. Its others may hold the combined peak.",
            unique=(),
            most_rows=_MOST_ROWS,
            required=True,
            spare_rows=3,
        ),
    ] = Field(default_factory=lambda: [PeakHour(**row) for row in defaults.PEAK_HOURS])
