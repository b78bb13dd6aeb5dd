"""What the Dashboard's panels have in common: their drop-downs, and the rows that their charts plot."""

import math
from collections.abc import Callable, Iterable, Mapping, Sequence
from dataclasses import dataclass
from enum import IntEnum
from typing import TypeVar

from heatmodel import units
from heatmodel.display import affixed
from heatmodel.engine import ONE, Expr, Line, Role, Section, if_, is_zero, look_up, max_, min_, sum_of
from heatmodel.framework.page import Cell, Chart, Controls, Figure, Item, Note, Selector, Series, Table
from heatmodel.inputs.common import Basis
from heatmodel.pages.dashboard.drop_down_choice import DropDownChoice
from heatmodel.sheets.calc_project.levelising import Method
from heatmodel.sheets.key_figures import KeyFigures
from heatmodel.sheets.workings import Workings
from heatmodel.units import Unit

_Thing = TypeVar("_Thing")

SHARE = Unit("%", 1, percent=True)
YEARS_LONG = units.YEARS.shown(affixed(after=" years"))
MOST_BESIDE_A_CHART = 6
"""A table with more named rows goes above its chart, and both take the whole width of the page."""
_POSITION = Unit("position")
_LONGEST_OPTION = 70
_MOST_PARTS = 10
_MOST_LINES, _LETTERS_IN_A_LINE = 32, 36


class Colour(IntEnum):
    """Places in the palette."""

    BLUE, ORANGE, GREEN, PINK, SKY, RED, GREY = range(7)


@dataclass(frozen=True)
class Window:
    first: Line
    last: Line
    within: Line
    plotted_at: Line
    """Each year, or the end of the window that it lies beyond. A chart against these spans only the window."""


class Panel:
    """Its drop-downs govern it alone. They appear in the order in which they are asked for."""

    def __init__(self, section: Section, workings: Workings, figures: KeyFigures) -> None:
        self.section, self.workings, self.time = section, workings, workings.physical.time
        self.figures, self.full_year, self.years_covered = figures, figures.full_year, figures.years
        self.inputs = workings.physical.inputs
        self._controls: list[tuple[str, Selector | Cell]] = []

    def controls(self) -> Controls:
        """The drop-downs asked for since the last call."""
        entries, self._controls = self._controls, []
        return Controls(entries)

    def show(self, caption: str, cell: Cell) -> None:
        self._controls.append((caption, cell))

    def choice(self, key: str, caption: str, names: Mapping[_Thing, str], default: int = 0) -> DropDownChoice[_Thing]:
        if len(names) == 1:
            self.show(caption, _distinct(names.values())[0])
            return DropDownChoice(self.section, (), list(names))
        return DropDownChoice(self.section, (self._selector(key, caption, names.values(), default),), list(names))

    def terms(self, default: Basis = Basis.REAL) -> DropDownChoice[Basis]:
        return self.choice("terms", "Money terms", {basis: basis for basis in Basis}, list(Basis).index(default))

    def method(self) -> DropDownChoice[Method]:
        return self.choice("method", "Levelising method", {method: method for method in Method})

    def year(self, default: tuple[str, Expr] | None = None) -> Line:
        """At first it is a year that the inputs decide, and that follows them."""
        year = self._year("year", "Year", *(default or ("At full demand", self.full_year)))
        self.show("Year shown", year)
        return year

    def window(self, start: tuple[str, Expr] | None = None, end: tuple[str, Expr] | None = None) -> Window:
        one = self._year("from", "From", *(start or ("The start", self.time.first_year)))
        other = self._year("to", "To", *(end or ("The end", self.time.last_year)))
        first = self.section.value("first", "First year shown", min_(one, other), units.YEAR)
        last = self.section.value("last", "Last year shown", max_(one, other), units.YEAR)
        within = self.section.row("within", "Shown", (self.time.year >= first) * (self.time.year <= last), units.FLAG)
        nearest = self.section.row("nearest", "Nearest year shown", min_(max_(self.time.year, first), last), units.YEAR)
        return Window(first, last, within, nearest)

    def row(self, label: str, expr: Expr, unit: Unit = units.MONEY, balance: bool = False) -> Line:
        return self.section.row(f"row{len(self.section.items)}", label, expr, unit, balance=balance)

    def series(
        self,
        label: str,
        expr: Expr,
        unit: Unit = units.MONEY,
        *,
        window: Window | None = None,
        colour: Colour | None = None,
        as_line: bool = False,
    ) -> Series:
        """The years outside a window are plotted at its ends, where they must not show.

        So columns have no height there, and a line repeats the point that it ends on.
        """
        if window and as_line:
            whole = expr if isinstance(expr, Line) else self.row(label, expr, unit)
            held = look_up(whole, self.time.year, window.plotted_at)
            return Series(label, self.row(f"{label}, in the nearest year shown", held, unit, True), as_line, colour)
        return Series(label, self.row(label, expr * (window.within if window else ONE), unit), as_line, colour)

    def zoomed_stack(self, title: str, unit: Unit, series: Sequence[Series], window: Window, rows: int) -> Chart:
        """On an axis that zooms, LibreOffice scales to each stack's net total unless it is given the two ends."""
        parts = [row.source for row in series if not row.as_line and isinstance(row.source, Line)]
        parts = [part for part in parts if not part.nil]
        top = self.row("Top of the stack", sum_of(max_(part, 0) for part in parts), unit)
        foot = self.row("Foot of the stack", sum_of(parts) - top, unit)
        extent = [top, foot] if parts else []
        return Chart(title, "stacked", unit, series, years=window.plotted_at, extent=extent, rows=rows)

    def in_year(self, row: Line, year: Line) -> Figure:
        return Figure(look_up(row, self.time.year, year), row.unit)

    def chosen_in_year(self, chosen: DropDownChoice[_Thing], row: Callable[[_Thing], Line], year: Line) -> Figure:
        return Figure(chosen.expr(lambda thing: look_up(row(thing), self.time.year, year)), row(chosen.things[0]).unit)

    def _year(self, key: str, caption: str, name: str, default: Expr) -> Line:
        assert self.section.axis is not None
        position = self._selector(f"{key}_option", caption, [name, *map(str, self.section.axis.labels)], 0).line
        year = if_(position.eq(1), default, self.time.first_year + position - 2)
        return self.section.value(key, caption, year, units.YEAR)

    def _selector(self, key: str, caption: str, names: Iterable[str], default: int) -> Selector:
        line = self.section.value(key, f"{caption}: option chosen on the Dashboard", default + 1, _POSITION)
        # The workbook's writer gives it the formula that reads the drop-down.
        line.role = Role.STORED
        selector = Selector(line, _distinct(names))
        self._controls.append((caption, selector))
        return selector


def _distinct(names: Iterable[str]) -> tuple[str, ...]:
    """Names short enough to read in a list. They are numbered if Excel could not otherwise tell them apart."""
    short = [str(name) if len(name) <= _LONGEST_OPTION else f"{name[:_LONGEST_OPTION]}…" for name in names]
    is_distinct = len({name.casefold() for name in short}) == len(short)
    return tuple(name if is_distinct else f"{number}. {name}" for number, name in enumerate(short, 1))


def measured(
    title: str,
    measures: Mapping[str, Callable[[_Thing], Line]],
    columns: Sequence[tuple[str, DropDownChoice[_Thing]]],
    totals: Sequence[str] = (),
) -> Table:
    """A row for each measure, unless the project has nothing of its kind."""
    rows: list[list[Cell]] = [
        [label, *(chosen.figure(line) for _, chosen in columns)] for label, line in measures.items()
    ]
    return table([title, *(heading for heading, _ in columns)], rows, totals)


def labelled(label: str, cells: Iterable[Cell]) -> list[Cell]:
    return [label, *cells]


def table(header: Sequence[str], rows: Iterable[Sequence[Cell]], totals: Sequence[str] = ()) -> Table:
    """A table without the rows that are nothing by construction. `totals` has the labels of those in bold."""
    kept = [row for row in rows if row[0] in totals or not all(map(_is_nothing, row[1:]))]
    return Table(header, kept, totals=[number for number, row in enumerate(kept) if row[0] in totals])


def in_parts(whole: Table) -> list[Table]:
    """A table with its heading repeated often enough to be on every printed sheet."""
    lines = sum(1 + len(row[0]) // _LETTERS_IN_A_LINE if isinstance(row[0], str) else 1 for row in whole.rows)
    size = math.ceil(len(whole.rows) / math.ceil(lines / _MOST_LINES))
    return [
        Table(
            whole.header,
            whole.rows[first : first + size],
            totals=[number - first for number in whole.totals if first <= number < first + size],
        )
        for first in range(0, len(whole.rows), size)
    ]


def _is_nothing(cell: Cell) -> bool:
    amount = cell.expr if isinstance(cell, Figure) else cell
    return amount is None or (isinstance(amount, Expr) and is_zero(amount))


def at_most_a_palette(amounts: Mapping[str, Expr], others: str) -> dict[str, Expr]:
    """Parts of a stack, with the end of a long list added together, so that no two have the same colour."""
    named = [(name, amount) for name, amount in amounts.items() if not is_zero(amount)]
    if len(named) <= _MOST_PARTS:
        return dict(named)
    first, rest = named[: _MOST_PARTS - 1], named[_MOST_PARTS - 1 :]
    return dict(first) | {f"The other {len(rest)} {others}": sum_of(amount for _, amount in rest)}


def rows_for(series: Sequence[Series], least: int) -> int:
    """The height of a chart half a page wide, whose legend must not squeeze out its plot."""
    return least + max(len(series) - 4, 0)


def chart_or(chart: Chart, missing: str) -> Item:
    is_empty = all(isinstance(series.source, Line) and series.source.nil for series in chart.series)
    return Note(missing) if is_empty else chart


def as_share(figure: Figure) -> Figure:
    return Figure(figure.expr, SHARE)


def in_mwh(kwh: Figure) -> Figure:
    return Figure(kwh.expr / units.KWH_PER_MWH, units.MWH)
