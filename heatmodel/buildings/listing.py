"""Finding the list of buildings in a file: its sheet, its row of headings and the column of each input."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass

from heatmodel.buildings import headings
from heatmodel.buildings.kinds import kind_of
from heatmodel.buildings.sources import Row, Sheet, Source
from heatmodel.engine.formula import column_name
from heatmodel.errors import InputError, Problem
from heatmodel.forms import parse
from heatmodel.workbook.reading.grid import holds_numbers, sheet_key

_ROWS_SEARCHED, _COLUMNS_SEARCHED = 100, 500
_THERMOS_SHEET = "Networked buildings"
_THERMOS_COLUMNS = {"annual": "Annual demand (kWh)", "peak": "Peak demand (kW)", "tariff": "Tariff name"}
_THERMOS_SIGNS = {"ID", "Constraint", "Demand model", *_THERMOS_COLUMNS.values()}
_UNITS_WANTED = {
    "annual": "(kWh), (MWh) or (GWh), for the whole building in a year",
    "peak": "(kW), (MW) or (W), for the whole building",
    "fixed": "(£/day), (p/day) or (£/year)",
    "connection": "(£) or (£000)",
}


@dataclass(frozen=True)
class Column:
    position: int
    heading: str
    unit: headings.Unit


@dataclass(frozen=True)
class Listing:
    sheet: Sheet
    header: Row
    headings: dict[int, str]
    """By position, each with any unit from the row below."""
    columns: dict[str, Column]
    other_names: list[int]
    """The columns that can name a building whose name is blank, the best first."""
    rows: list[Row]

    @property
    def is_thermos(self) -> bool:
        return set(self.headings.values()) >= _THERMOS_SIGNS


def find_listing(source: Source, sheet: str | None, columns: Sequence[str]) -> Listing:
    chosen = _choices(columns)
    if sheet is None and sheet_key(_THERMOS_SHEET) in map(sheet_key, source.sheet_names()):
        sheet = _THERMOS_SHEET
    sheets = source.sheets() if sheet is None else [source.sheet(sheet)]
    found = [(other, at) for other in sheets if (at := _header_position(other, chosen)) is not None]
    if not found:
        where = sheets[0].title if len(sheets) == 1 else source.path.name
        raise InputError(
            f'{where} has no column of annual heat demand. Head one like "Annual demand (kWh)", or choose it with '
            '--column "annual=HEADING". A column of gas, of electricity or of kWh/m2 is not taken for heat demand.'
        )
    if len(found) > 1:
        names = [f'"{other.grid.name}"' for other, _ in found if other.grid]
        message = f"{source.path.name} lists buildings on the sheets {parse.listed(names)}."
        raise InputError(f"{message} Choose one, as in --sheet {names[0]}")
    return _Matcher(*found[0], chosen).listing()


def _choices(columns: Sequence[str]) -> dict[str, str]:
    chosen = {}
    for text in columns:
        name, equals, heading = text.partition("=")
        if not equals or (field := parse.key(name)) not in headings.INPUTS:
            raise InputError(
                f'Cannot read --column "{text}". Write INPUT=HEADING. The inputs are {parse.listed(headings.INPUTS)}.'
            )
        chosen[field] = parse.tidy(heading)
    return chosen


def _headings(rows: Sequence[Row], at: int) -> tuple[dict[int, str], int]:
    """A row's headings, and how many rows they take."""
    cells = rows[at].cells[:_COLUMNS_SEARCHED]
    found = {
        position: parse.as_text(cell) for position, cell in enumerate(cells) if isinstance(cell, str | float | int)
    }
    if at + 1 == len(rows) or not all(map(headings.is_a_unit, rows[at + 1].filled)):
        return found, 1
    units = {position: parse.as_text(rows[at + 1].at(position) or "").strip("()[]") for position in found}
    return {n: f"{text} ({units[n]})" if headings.spelt(units[n]) else text for n, text in found.items()}, 2


def _header_position(sheet: Sheet, chosen: Mapping[str, str]) -> int | None:
    """The first row that heads both names and demand, or else the first row of words that heads demand."""
    with_demand = []
    for at, row in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        found = _headings(sheet.rows, at)[0]
        has = {
            field: bool(_chosen(found, chosen[field]))
            if chosen.get(field)
            else any(headings.fit(field, text) is not None for text in found.values())
            for field in ("name", "annual")
        }
        is_words = len(found) > 1 and not holds_numbers(row.cells)
        if all(has.values()) and (is_words or not any(map(_is_letter, chosen.values()))):
            return at
        if has["annual"] and is_words:
            with_demand.append(at)
    return with_demand[0] if with_demand else None


def _is_letter(text: str) -> bool:
    return text.isalpha() and text.isascii() and len(text) <= 2


def _chosen(found: Mapping[int, str], choice: str) -> list[int]:
    """By heading, with or without its unit, or else by the column's letter."""
    wanted = parse.key(choice)
    return (
        [at for at, text in found.items() if parse.key(text) == wanted]
        or [at for at, text in found.items() if parse.key(text.partition("(")[0]) == wanted]
        or [at for at in found if column_name(at) == choice.upper()]
    )


class _Matcher:
    def __init__(self, sheet: Sheet, at: int, chosen: Mapping[str, str]) -> None:
        self.sheet, self.header = sheet, sheet.rows[at]
        self.headings, height = _headings(sheet.rows, at)
        self.rows = sheet.rows[at + height :]
        # A THERMOS export also has whatever fields its map came with, and some of those may look like demand.
        self.chosen = (_THERMOS_COLUMNS if set(self.headings.values()) >= _THERMOS_SIGNS else {}) | dict(chosen)
        self.taken = {at for choice in self.chosen.values() if choice for at in _chosen(self.headings, choice)}
        self.problems: list[Problem] = []

    def listing(self) -> Listing:
        columns = {field: column for field in headings.INPUTS if (column := self._column(field))}
        for field in ("name", "annual"):
            if field not in columns and not self.problems:
                what = "the buildings' names" if field == "name" else "annual demand"
                self._report(0, f'no column holds {what}. Choose one with --column "{field}=HEADING".')
        if self.problems:
            raise InputError(self.problems)
        ranks = self._ranks("name")
        others = [at for at in sorted(ranks, key=ranks.__getitem__) if at != columns["name"].position]
        return Listing(self.sheet, self.header, self.headings, columns, others, self.rows)

    def _report(self, position: int, message: str) -> None:
        self.problems.append(self.sheet.problem(self.header.number, position, message))

    def _ranks(self, field: str) -> dict[int, int]:
        """Of the columns that may hold an input. An empty one is passed over."""
        ranks = {at: headings.fit(field, text) for at, text in self.headings.items() if at not in self.taken}
        fitting = {at: rank for at, rank in ranks.items() if rank is not None}
        return {at: rank for at, rank in fitting.items() if any(row.at(at) is not None for row in self.rows)}

    def _candidates(self, field: str) -> list[int]:
        if field in self.chosen:
            choice = self.chosen[field]
            found = _chosen(self.headings, choice) if choice else []
            if choice and not found:
                self._report(0, f'no column is headed "{choice}". {parse.suggestion(choice, self.headings.values())}')
            return found
        ranks = self._ranks(field)
        if field == "kind":
            return self._best_for_kinds(ranks)
        if field == "tariff":
            ranks = {at: rank for at, rank in ranks.items() if not self._has_prices(at)}
        return [at for at, rank in ranks.items() if rank == min(ranks.values())]

    def _best_for_kinds(self, positions: Iterable[int]) -> list[int]:
        """The column with most words that are known, and any that contradicts it."""
        kinds = {
            at: {row.number: found.kind for row in self.rows if (found := kind_of(row.at(at)))} for at in positions
        }
        if not any(kinds.values()):
            return []
        best = max(kinds, key=lambda at: len(kinds[at]))
        return [at for at in kinds if at == best or any(kinds[best].get(n, k) != k for n, k in kinds[at].items())]

    def _has_prices(self, position: int) -> bool:
        """A column headed "Tariff" may hold a rate, and not a name."""
        return any(holds_numbers([cell := row.at(position)]) and "." in parse.as_text(cell) for row in self.rows)

    def _column(self, field: str) -> Column | None:
        found = self._candidates(field)
        if len(found) > 1:
            names = parse.listed([f'"{self.headings[at]}" (column {column_name(at)})' for at in found])
            self._report(
                found[1], f"{names} could each be {field}. Choose one, as in --column {field}={column_name(found[0])}"
            )
        if len(found) != 1:
            return None
        heading = self.headings[found[0]]
        if (unit := headings.unit_of(field, heading)) is None:
            fix = f"End the heading with {_UNITS_WANTED[field]}."
            fix += f" To leave the column out, add --column {field}=" * (field != "annual")
            self._report(found[0], f'"{heading}" does not give a unit that can be converted. {fix}')
            return None
        return Column(found[0], heading, unit)
