"""The kinds of input. One of these annotates each field of the schema and holds all that is said about it."""

from __future__ import annotations

import datetime as dt
import re
from collections.abc import Iterator, Mapping
from dataclasses import KW_ONLY, dataclass, field
from enum import StrEnum
from typing import Any, ClassVar, TypeAlias

from pydantic_core import CoreSchema, core_schema

from heatmodel import units
from heatmodel.forms import parse
from heatmodel.forms.parse import BadValue
from heatmodel.units import Unit

ByYear: TypeAlias = dict[int, float]
"""The cells typed in a row of years."""

FROM_THE_START = 0
"""As a key of `ByYear` rates: the timeline's first year, whichever that is."""

LONGEST_TEXT = 200
_CHAINED_ESCAPES = re.compile(r"(_x[0-9a-fA-F]{4}){2}_")


@dataclass(frozen=True)
class Calendar:
    """What a parser needs to know of the timeline. `years` is None where there is none, or it is itself faulty."""

    years: range | None = None
    year_starts: tuple[int, int] = (1, 1)


@dataclass(frozen=True)
class Spec:
    label: str
    help: str
    _: KW_ONLY
    unit: Unit = units.TEXT
    blank: str = ""
    """What an empty cell means, for an input whose default is None or that has `blank_since`."""
    structural: bool = True
    """The input decides which rows exist, so editing it in the output workbook needs a new run."""
    since: int = 1
    """The format in which it first appeared. A workbook of an earlier format may lack it, and gets its default."""
    blank_since: int = 0
    """The format from which the input may be left blank, for the model to fill in as `blank` says.

    Its attribute then still reads as its default, as programs written before that format expect. `typed` tells the two
    apart. An earlier workbook came with the default in the cell, so there the default is read as a blank.
    """
    instead_of: str = ""
    """The row of years in the same record that this input stands in place of. Only one way may be typed."""
    selects: bool = False
    """Its value is live, but whether it is filled in decides which rows exist. `instead_of` implies this."""
    needs: str = ""
    """The input in the same record without which the model's formulas do not read this one."""

    @property
    def is_selector(self) -> bool:
        return self.selects or bool(self.instead_of)

    def parse(self, raw: object, calendar: Calendar) -> Any:
        raise NotImplementedError

    def shown(self, value: object) -> str:
        """A name as labels give it."""
        return str(value)

    def __get_pydantic_core_schema__(self, source: Any, handler: Any) -> CoreSchema:
        optional = type(None) in getattr(source, "__args__", ())
        return core_schema.no_info_plain_validator_function(
            lambda raw: None if raw is None and optional else self.parse(raw, Calendar())
        )


@dataclass(frozen=True)
class Text(Spec):
    def parse(self, raw: object, calendar: Calendar) -> str:
        if isinstance(raw, list | dict):
            raise BadValue("found a list. Type one piece of text.")
        text = parse.as_text(raw)
        if not 0 < len(text) <= LONGEST_TEXT:
            raise BadValue(f"must be from 1 to {LONGEST_TEXT} characters long.")
        if text in parse.EXCEL_ERRORS:
            raise BadValue(f"holds the error {text}. Mend it, or type a value.")
        if _CHAINED_ESCAPES.search(text):
            raise BadValue(f"found {parse.quoted(text)}, which a workbook would read as escape codes. Rename it.")
        return text


@dataclass(frozen=True, kw_only=True)
class Reference(Text):
    """The name of a row in another table."""

    to: str
    where: tuple[str, tuple[StrEnum, ...]] | None = None
    """A field of that table and the values that it may have."""

    def key(self, name: str) -> str:
        """What two spellings of one name have in common."""
        return parse.key(name)


@dataclass(frozen=True)
class Names(Text):
    """One or more names, with ; between them. YAML may give them as a list."""

    def parse(self, raw: object, calendar: Calendar) -> str:
        if isinstance(raw, list):
            raw = "; ".join(Text.parse(self, name, calendar) for name in raw)
        return super().parse(raw, calendar)


@dataclass(frozen=True, kw_only=True)
class Choice(Spec):
    options: type[StrEnum]

    def parse(self, raw: object, calendar: Calendar) -> StrEnum:
        for option in self.options:
            if parse.key(option) == parse.key(raw):
                return option
        raise BadValue(f"found {parse.quoted(raw)}. {parse.suggestion(raw, self.options)}")


@dataclass(frozen=True, kw_only=True)
class Date(Spec):
    unit: Unit = units.DATE

    def parse(self, raw: object, calendar: Calendar) -> dt.date:
        return parse.parse_date(raw)


@dataclass(frozen=True, kw_only=True)
class Switch(Spec):
    unit: Unit = units.SWITCH
    structural: bool = False

    def parse(self, raw: object, calendar: Calendar) -> bool:
        return parse.parse_switch(raw)


@dataclass(frozen=True, kw_only=True)
class Numeric(Spec):
    structural: bool = False
    minimum: float | None = 0
    maximum: float | None = None
    above: float | None = None
    """A lower bound that is itself not allowed."""
    whole: bool = False
    same_as: str = ""
    """The field of the same record whose value an empty cell takes."""

    def number(self, raw: object) -> float:
        value = parse.parse_number(raw, self.unit.percent, self.unit.label)
        if self.whole and not value.is_integer():
            raise BadValue(f"found {value:g}. Type a whole number.")
        if self.allows(value):
            return int(value) if self.whole else value
        if self.unit.percent and "%" not in str(raw) and self.allows(value / 100):
            raise BadValue(f"found {value:g}, which is {value:.0%}. Did you mean {value:g}%?")
        raise BadValue(f"found {self._show(value)}. Type a value that is {self.range_text}.")

    def allows(self, value: float) -> bool:
        too_low = value <= self.above if self.above is not None else self.minimum is not None and value < self.minimum
        return not too_low and (self.maximum is None or value <= self.maximum)

    @property
    def range_text(self) -> str:
        bounds = []
        if self.above is not None:
            bounds.append(f"above {self._show(self.above)}")
        elif self.minimum is not None:
            bounds.append(f"at least {self._show(self.minimum)}")
        if self.maximum is not None:
            bounds.append(f"at most {self._show(self.maximum)}")
        return " and ".join(bounds)

    def _show(self, value: float) -> str:
        return f"{value * 100:g}%" if self.unit.percent else f"{value:,.10g}"


@dataclass(frozen=True, kw_only=True)
class Number(Numeric):
    def parse(self, raw: object, calendar: Calendar) -> float:
        return self.number(raw)


@dataclass(frozen=True, kw_only=True)
class Share(Number):
    """A percentage, from 0% to 100% unless given other bounds."""

    unit: Unit = units.PERCENT
    maximum: float | None = 1


@dataclass(frozen=True, kw_only=True)
class DiscountRate(Share):
    """A yearly rate that discounts cash flows. A real one is negative when money costs less than inflation.

    The floor lies well below any real yield on gilts, and still refuses -0.5 typed for -0.5%.
    """

    minimum: float | None = -0.1


@dataclass(frozen=True, kw_only=True)
class Years(Number):
    """A length of time in whole years."""

    unit: Unit = units.YEARS
    minimum: float | None = 1
    maximum: float | None = 200
    whole: bool = True


@dataclass(frozen=True, kw_only=True)
class Year(Numeric):
    """A financial year."""

    unit: Unit = units.YEAR
    minimum: float | None = parse.EARLIEST_YEAR
    maximum: float | None = parse.LATEST_YEAR
    on_timeline: bool = False
    from_the_start: bool = False
    """It may lie beyond the timeline, but not before it."""

    def parse(self, raw: object, calendar: Calendar) -> int:
        year, years = parse.parse_year(raw, calendar.year_starts), calendar.years
        if self.on_timeline and years and year not in years:
            raise BadValue(f"{year} is outside the timeline. Type a year from {years[0]} to {years[-1]}.")
        if self.from_the_start and years and year < years[0]:
            raise BadValue(f"{year} is before the timeline starts. Type {years[0]} or later, or move the start date.")
        return year


@dataclass(frozen=True, kw_only=True)
class Series(Numeric):
    """A row with a cell for each year."""

    BLANK: ClassVar[str]
    offered: ByYear = field(default_factory=dict, compare=False)
    """Published values that a new template holds. The user did not type them, so losing some is no cause to warn."""

    def parse(self, raw: object, calendar: Calendar) -> ByYear:
        return {year: self.number(cell) for year, cell in self.cells(raw)}

    def cells(self, raw: object) -> Iterator[tuple[int, object]]:
        """The typed cells, from a mapping whose keys are years or spans of years such as "2029-2041"."""
        if not isinstance(raw, Mapping):
            raise BadValue("needs values by year, such as {2027: 100, 2028-2030: 50}.")
        seen: set[int] = set()
        for name, cell in raw.items():
            span = _span(name)
            if not span:
                # YAML splits {2027: 1,350} at the comma, which leaves 350 as a name with no value.
                fix = (
                    "Type a year, or a span such as 2028-2030." if cell is not None else "Type numbers without commas."
                )
                raise BadValue(f"found {parse.quoted(name)} where a year belongs. {fix}")
            if twice := seen.intersection(span):
                raise BadValue(f"{min(twice)} is given twice. Give each year once.")
            seen.update(span)
            yield from ((year, cell) for year in span if cell is not None)


def _span(name: object) -> range:
    """The years that a key stands for: none, if it is neither a year nor a span."""
    if type(name) is int:
        first = last = name
    elif match := re.fullmatch(r"(\d{1,4})(?: ?(?:-|to) ?(\d{4}))?", parse.key(name), re.ASCII):
        first, last = int(match[1]), int(match[2] or match[1])
    elif year := parse.named_year(name):
        first = last = year
    else:
        return range(0)
    is_allowed = first == last == FROM_THE_START or parse.EARLIEST_YEAR <= first <= last <= parse.LATEST_YEAR
    return range(first, last + 1) if is_allowed else range(0)


@dataclass(frozen=True, kw_only=True)
class Amounts(Series):
    """kWh, money or connections in each year."""

    BLANK = "A blank year is zero."
    is_cost: bool = False
    """The government's model has costs typed as negatives, so a wholly negative row is read as costs."""


@dataclass(frozen=True, kw_only=True)
class Rates(Series):
    """A price, rate, factor or index in each year. A single number applies to every year."""

    BLANK = "A blank year repeats the year before."
    carried: bool = True
    """False where the model fills the blanks in a way of its own."""
    initial: float = 0
    """The value before the first one typed."""

    def cells(self, raw: object) -> Iterator[tuple[int, object]]:
        return super().cells(raw if isinstance(raw, Mapping | list) else {FROM_THE_START: raw})


@dataclass(frozen=True, kw_only=True)
class Shares(Rates):
    """A percentage in each year, from 0% to 100% unless given other bounds."""

    unit: Unit = units.PERCENT
    maximum: float | None = 1
