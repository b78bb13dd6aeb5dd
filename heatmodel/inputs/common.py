"""Choices, fields and rules that several tables share."""

from collections import Counter, defaultdict
from collections.abc import Iterable, Iterator
from enum import StrEnum
from typing import TYPE_CHECKING, Annotated, Any, TypeAlias

from heatmodel.forms.form import Fault, Record
from heatmodel.forms.specs import ByYear, Choice, Reference, Year, Years

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

ENERGY_TYPES, EBALANCE, GENERAL, ANALYSIS = "INP_EnergyTypes", "INP_EBalance", "INP_General", "INP_Analysis"


class Activity(StrEnum):
    GENERATION = "Generation"
    DISTRIBUTION = "Distribution"
    RETAIL = "Retail"


class Basis(StrEnum):
    REAL = "Real"
    NOMINAL = "Nominal"


class OpCo(StrEnum):
    ONE = "OpCo1"
    TWO = "OpCo2"
    THREE = "OpCo3"


class EnergyKind(StrEnum):
    FUEL = "Fuel"
    HEAT = "Heat"
    COOLING = "Cooling"
    ELECTRICITY = "Electricity"


class Network(StrEnum):
    PRIMARY = "Primary"
    SECONDARY = "Secondary"


IMPORTS = ("kind", (EnergyKind.FUEL,))
EXPORTS = ("kind", (EnergyKind.HEAT, EnergyKind.COOLING, EnergyKind.ELECTRICITY))

BaseYear: TypeAlias = Annotated[
    int | None, Year("Base year", "The year whose money the figures are in.", blank="the model's base year")
]
MoneyIndex: TypeAlias = Annotated[
    str | None, Reference("Index", "The money index that inflates it.", to="indices", blank="the first index")
]
Allocation: TypeAlias = Annotated[
    Activity, Choice("Activity", "The part of the business that it belongs to.", options=Activity)
]
Company: TypeAlias = Annotated[OpCo, Choice("Company", "The company that it applies to.", options=OpCo)]
ImportedEnergy: TypeAlias = Annotated[
    str, Reference("Energy", "An energy type that the project buys.", to="energy_types", where=IMPORTS)
]
ExportedEnergy: TypeAlias = Annotated[
    str, Reference("Energy", "An energy type that the project sells.", to="energy_types", where=EXPORTS)
]
AnyEnergy: TypeAlias = Annotated[
    str, Reference("Energy", "An energy type that the project buys or sells.", to="energy_types")
]
PlantName: TypeAlias = Annotated[str, Reference("Plant", "A plant from INP_EnergyTypes.", to="plants")]
CustomerName: TypeAlias = Annotated[str, Reference("Customer", "A customer from INP_EBalance.", to="customers")]


GUIDE_PERIOD = 40
THE_APPRAISAL_PERIOD = "the project's appraisal period"


def period(label: str, help: str) -> Years:
    """A period that the project's one appraisal period serves if it is left blank. Its default is `GUIDE_PERIOD`."""
    return Years(label, help, blank=THE_APPRAISAL_PERIOD, blank_since=2)


def first_year(*rows: ByYear) -> int | None:
    """The first year in which any of the rows is not zero."""
    return min((year for row in rows for year, value in row.items() if value), default=None)


def blank_in(record: Record, field: str, year: int | None) -> Iterator[Fault]:
    """An error for a row of rates that starts after the year in which it is first needed."""
    if year and year < min(getattr(record, field), default=year + 1):
        yield Fault(record, field, f"is blank in {year}, when it is first needed. Type a value for that year.", year)


def in_order(record: Any, project: "Project") -> Iterator[Fault]:
    """The faults of a row's `from_year` and `to_year`. Either may be blank."""
    first, last = project.timeline.start.year, project.timeline.last_year
    if record.from_year and record.from_year < first:
        yield Fault(record, "from_year", f"is before the timeline starts. Type {first} or later, or move the start.")
    elif record.to_year and record.to_year < (record.from_year or first):
        yield Fault(record, "to_year", f"is before {record.from_year or first}. Type a later year.")
    elif record.from_year and record.from_year > last:
        message = f"lies beyond the timeline's last year, {last}, so the row is left out."
        yield Fault(record, "from_year", message, is_warning=True)


def with_rows(customers: Iterable[Any], rows: Iterable[Any]) -> Iterator[tuple[Any, Any]]:
    """Each customer that has a row in a table, with that row. Customers that share a name take their rows in turn."""
    turns: Counter[str] = Counter()
    by_name: defaultdict[str, list[Any]] = defaultdict(list)
    for row in rows:
        by_name[row.customer].append(row)
    for customer in customers:
        turns[customer.name] += 1
        if turns[customer.name] <= len(by_name[customer.name]):
            yield customer, by_name[customer.name][turns[customer.name] - 1]
