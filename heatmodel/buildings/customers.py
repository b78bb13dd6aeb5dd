"""The rows of a list of buildings as rows of the table of customers."""

import math
import re
from collections import Counter, defaultdict
from dataclasses import dataclass, field
from enum import Enum
from typing import Any

from heatmodel import limits
from heatmodel.buildings import headings
from heatmodel.buildings.kinds import kind_of
from heatmodel.buildings.listing import Column, Listing
from heatmodel.buildings.sources import Row
from heatmodel.errors import InputError, Problems
from heatmodel.forms import parse
from heatmodel.forms.form import fields_of
from heatmodel.forms.specs import Calendar, Number, Year
from heatmodel.forms.validate import Unreadable
from heatmodel.inputs.inp_customers import Customer
from heatmodel.workbook.reading.grid import holds_numbers

SPECS = {item.name: item.spec for item in fields_of(Customer)}

_TOTAL = re.compile(
    r"((grand|sub|overall) ?)?totals?"
    r"( (heat|annual|demand|load|buildings|network|[kmg]wh|all|of|for|phase|zone|\d+|\w))*"
    r"|.+ (sub ?)?totals?|sum|average|mean|all( buildings| customers)?"
)
_MAY_BE_A_TOTAL = re.compile(r"\b(sub)?totals?\b|^(whole )?(phase|zone|cluster|area|network|scheme)( \w{1,3})?$")
_LOSSES = re.compile(r"((heat|network|distribution|primary|secondary|pipe) )*loss(es)?")
_MARKET_RATE = re.compile(r" \([-\d.E]+ c/kWh\)$")
_ROUNDING = 0.002


class Remark(Enum):
    """What is said of some rows. Their numbers take the place of {}."""

    TOTAL = "Left out as totals or averages: {}."
    WRONG_TOTAL = "The total in {} is not the sum of the buildings above it. Check that the list is whole."
    LOSSES = "Left out as losses, which have a table of their own: {}."
    WORDS = "Left out as titles or notes, with no figures: {}."
    LIKE_A_TOTAL = "Kept, but check that these are buildings and not totals: {}."
    OTHER_NAME = "Named from another column, as the name is blank: {}."
    NO_NAME = "Named after their place in the file, as the name is blank: {}."
    SAME_NAME = "Given a number, such as (2), as the name is used above. Check that none is listed twice: {}."
    NO_DWELLINGS = "Given one connection, as the file has no dwellings for them: {}."
    NO_DEMAND = "Kept with a demand of zero: {}."
    MARKET = "THERMOS gave a market rate of their own to {}. They share one tariff here, without those rates."


@dataclass
class Found:
    customers: list[dict[str, Any]] = field(default_factory=list)
    remarks: defaultdict[Remark, list[int]] = field(default_factory=lambda: defaultdict(list))
    unknown_kinds: Counter[str] = field(default_factory=Counter)


def read_customers(listing: Listing, calendar: Calendar) -> Found:
    return _Reader(listing, calendar).read()


class _Reader:
    def __init__(self, listing: Listing, calendar: Calendar) -> None:
        self.listing, self.sheet, self.columns, self.calendar = listing, listing.sheet, listing.columns, calendar
        self.found, self.problems = Found(), Problems()
        self.names: Counter[str] = Counter()
        self.tariffs: dict[str, str] = {}
        self.demands: list[float] = []
        self.last_total = 0
        """How many buildings are above the latest total."""
        self.usual_width = Counter(len(row.cells) for row in [listing.header, *listing.rows]).most_common(1)[0][0]

    def read(self) -> Found:
        for row in self.listing.rows:
            if self._is_a_building(row):
                self._add(row)
            if len(self.found.customers) > limits.TABLE_ROWS:
                message = f"there are more than the limit of {limits.TABLE_ROWS:,} buildings. Combine those alike."
                raise InputError([self.sheet.problem(row.number, 0, message)])
        if self.problems:
            raise InputError(self.problems)
        if not self.found.customers:
            raise InputError(f"{self.sheet.title} has no buildings under its headings. Check that it is the right one.")
        return self.found

    def _report(self, row: Row, column: Column, message: str) -> None:
        self.problems.append(self.sheet.problem(row.number, column.position, f"{column.heading}: {message}"))

    def _remark(self, remark: Remark, row: Row) -> None:
        self.found.remarks[remark].append(row.number)

    def _is_a_building(self, row: Row) -> bool:
        annual = self.columns["annual"]
        demand = row.at(annual.position)
        if row.filled == self.listing.header.filled:
            return False
        if demand is None and len(row.filled) == 1 and not holds_numbers(row.cells):
            self._remark(Remark.WORDS, row)
            return False
        if self._is_split(row):
            message = "this line has more cells than the headings. Put quotes round any name or number with a comma."
            self.problems.append(self.sheet.problem(row.number, len(row.cells) - 1, message))
            return False
        return self.listing.is_thermos or not self._is_total(row)

    def _is_split(self, row: Row) -> bool:
        """In a CSV file, 1,250,000 with no quotes is three cells, and moves those after it."""
        width = len(self.listing.header.cells)
        is_longer = len(row.cells) > max(width, self.usual_width) or any(row.cells[width:])
        return self.sheet.csv is not None and is_longer

    def _is_total(self, row: Row) -> bool:
        """A name such as Total Fitness is a total only if it adds up too."""
        name = row.at(self.columns["name"].position)
        label = headings.spelt(name or next((cell for cell in row.filled if not holds_numbers([cell])), ""))
        try:
            demand = self.sheet.number(row.at(self.columns["annual"].position) or "", self.columns["annual"].unit.label)
        except parse.BadValue:
            demand = math.nan
        is_labelled, is_doubtful = _TOTAL.fullmatch(label), not label or _MAY_BE_A_TOTAL.search(label)
        is_last = row is self.listing.rows[-1] and len(self.demands) > 2
        groups = (self.demands, self.demands[self.last_total :]) if is_labelled or is_doubtful or is_last else ()
        if _LOSSES.fullmatch(label):
            self._remark(Remark.LOSSES, row)
            return True
        adds_up = any(
            len(group) >= (1 if is_labelled else 2) and demand and math.isclose(sum(group), demand, rel_tol=_ROUNDING)
            for group in groups
        )
        if is_labelled or (is_doubtful and adds_up):
            self._remark(Remark.TOTAL, row)
            if self.demands and "total" in label and not adds_up and not math.isnan(demand):
                self._remark(Remark.WRONG_TOTAL, row)
            self.last_total = len(self.demands)
            return True
        if adds_up or (label and is_doubtful):
            self._remark(Remark.LIKE_A_TOTAL, row)
        self.demands.append(demand)
        return False

    def _add(self, row: Row) -> None:
        customer: dict[str, Any] = {"name": self._name(row)}
        for name, column in self.columns.items():
            cell = row.at(column.position)
            if isinstance(cell, Unreadable):
                self._report(row, column, cell.message)
            elif name == "annual" and cell is None:
                self._report(row, column, "is blank. Type the building's demand, or 0, or delete the row.")
            elif name != "name" and cell is not None and (name == "annual" or parse.key(cell) != "-"):
                try:
                    customer |= self._value(row, name, column, cell)
                except parse.BadValue as error:
                    self._report(row, column, str(error))
        if customer.get("connections") == 0 and "connection" not in headings.spelt(self.columns["connections"].heading):
            del customer["connections"]
            self._remark(Remark.NO_DWELLINGS, row)
        for name in ("fixed", "connection"):
            is_shared = customer.get(name) and customer.get("connections", 1) != 1
            if is_shared and not headings.is_for_each_connection(self.columns[name].heading):
                message = (
                    "some buildings have several connections, so this may be for each or for all. If it is for each, "
                    f'add "per connection" to the heading. To leave the column out, add --column {name}='
                )
                self._report(self.listing.header, self.columns[name], message)
        if customer.get("annual") == 0:
            self._remark(Remark.NO_DEMAND, row)
        self.found.customers.append(customer)

    def _value(self, row: Row, name: str, column: Column, cell: Any) -> dict[str, Any]:
        spec = SPECS[name]
        if name == "kind":
            if (kind := kind_of(cell)) is None:
                self.found.unknown_kinds[parse.quoted(cell)] += 1
            return kind._asdict() if kind else {}
        if name == "tariff":
            if self.listing.is_thermos and _MARKET_RATE.search(text := parse.as_text(cell)):
                cell = _MARKET_RATE.sub("", text)
                self._remark(Remark.MARKET, row)
            return {name: self.tariffs.setdefault(parse.key(cell), spec.parse(cell, self.calendar))}
        if isinstance(spec, Number):
            # Fifteen figures, so that 1.1 MWh is 1,100 kWh and not a hair more.
            cell = float(f"{self.sheet.number(cell, column.unit.label) * column.unit.factor:.15g}")
        elif isinstance(spec, Year) and self.sheet.grid:
            cell = self.sheet.grid.dated(cell)
        return {name: spec.parse(cell, self.calendar)}

    def _name(self, row: Row) -> str:
        """Each is made unique, so that a scenario or another table can pick out one building."""
        column = self.columns["name"]
        cell = row.at(column.position)
        if cell is None:
            cell = next((row.at(at) for at in self.listing.other_names if row.at(at) is not None), None)
            self._remark(Remark.NO_NAME if cell is None else Remark.OTHER_NAME, row)
        if cell is None or isinstance(cell, Unreadable):
            cell = f"Building in {self.sheet.row_word} {row.number}"
        try:
            name = unique = str(SPECS["name"].parse(cell, self.calendar))
        except parse.BadValue as error:
            self._report(row, column, str(error))
            return ""
        while self.names[parse.key(unique)]:
            self.names[parse.key(name)] += 1
            unique = f"{name[:190]} ({self.names[parse.key(name)]})"
        self.names[parse.key(unique)] += 1
        if unique != name:
            self._remark(Remark.SAME_NAME, row)
        return unique
