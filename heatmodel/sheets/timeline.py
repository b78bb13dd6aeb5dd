"""SYS_Timeline: years, days and the operating period."""

from collections.abc import Iterable

from heatmodel import units
from heatmodel.engine import (
    Expr,
    Line,
    Operand,
    Section,
    abs_,
    add_months,
    highest,
    if_,
    max_,
    min_,
    or_else,
    previous,
    running_total,
    sum_of,
    total,
    year_of,
)
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.input_types import ProjectLines


@bundle
class Dates:
    year: Line
    first_year: Line
    last_year: Line
    days: Line

    def nearest(self, year: Operand) -> Expr:
        """The year itself, or the end of the timeline that it lies beyond."""
        return min_(max_(year, self.first_year), self.last_year)


@bundle
class Timeline(Dates):
    first_operating_year: Line
    last_operating_year: Line
    operating: Line
    before_operations: Line
    wound_up: Line
    """The last operating year and any after it, when every balance is settled."""
    operating_years_left: Line
    """Counting this one, and never below 1."""
    in_service: Line
    """The year from which this year's capex is depreciated."""
    first_phase: Line
    """The years up to the end of the first construction phase."""

    def outstanding(self, amount: Operand, days: Operand) -> Expr:
        """What is still unpaid at the year end, on terms of so many days."""
        return amount * days / self.days * (1 - self.wound_up)

    def released_over_operations(self, balance: Operand) -> Expr:
        """This year's share of a balance that is spread evenly over the operating years that remain."""
        return balance * (1 - self.before_operations) / self.operating_years_left


def add_dates(section: Section, inputs: ProjectLines) -> Dates:
    start = inputs.timeline.start
    first_year = section.value("first_year", "First year", year_of(start), units.YEAR)
    last_year = section.value("last_year", "Last year", inputs.timeline.last_year, units.YEAR)
    year = section.declare("year", "Financial year", units.YEAR)
    section.place(year, if_(previous(year).eq(0), first_year, previous(year) + 1))
    begins = section.row("start", "Year starts", add_months(start, 12 * (year - first_year)), units.DATE)
    ends = section.row("end", "Year ends", add_months(start, 12 * (year - first_year + 1)) - 1, units.DATE)
    assert section.axis is not None
    section.axis.headers += [year, ends]
    return Dates(year, first_year, last_year, section.row("days", "Days in the year", ends - begins + 1, units.DAYS))


def add_operations(section: Section, dates: Dates, energy: Iterable[Line], phase_ends: Line) -> Timeline:
    """Operations run from the first to the last year in which any of the rows of `energy` is not zero."""
    year = dates.year
    active = section.row(
        "active_year", "Year, if it has output, fuel or sales", if_(sum_of(energy) > 0, year), units.YEAR
    )
    first = first_year_with(section, dates, "first_operating_year", "First operating year", [active])
    last = section.value("last_operating_year", "Last operating year", highest(active), units.YEAR)
    in_service = section.row("in_service", "Year in which new assets enter service", max_(year, first), units.YEAR)
    ends = section.value("first_phase_ends", "First phase ends", or_else(phase_ends, first), units.YEAR)
    return Timeline(
        **vars(dates),
        first_operating_year=first,
        last_operating_year=last,
        in_service=in_service,
        before_operations=section.row("before_operations", "Before operations", year < first, units.FLAG),
        operating=section.row("operating", "Operating", (year >= first) * (year <= last), units.FLAG),
        wound_up=section.row("wound_up", "Last operating year or later", year >= last, units.FLAG),
        operating_years_left=section.row(
            "operating_years_left", "Operating years left", max_(last - in_service + 1, 1), units.YEARS
        ),
        first_phase=section.row("first_phase", "First phase", year <= ends, units.FLAG),
    )


def first_year_with(section: Section, dates: Dates, key: str, label: str, rows: Iterable[Operand]) -> Line:
    """The first year in which any of the rows is not zero."""
    moved = section.row(f"{key}_flag", f"{label}: any activity", sum_of(map(abs_, rows)) > 0, units.FLAG)
    begun = section.row(f"{key}_reached", f"{label}: reached", running_total(moved) > 0, units.FLAG)
    return section.value(key, label, dates.last_year + 1 - total(begun), units.YEAR)
