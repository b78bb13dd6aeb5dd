"""SYS_Timeline: money indices, and the rebasing of each input from its own base year to the model's."""

from functools import cached_property
from typing import Protocol

from heatmodel import units
from heatmodel.engine import Expr, Line, Section, if_, look_up, or_else, previous
from heatmodel.forms.form import Key
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Basis
from heatmodel.sheets.input_types import IndexLines, ProjectLines, TariffLines
from heatmodel.sheets.timeline import Dates


@bundle
class _Index:
    level: Line
    growth: Line
    at_model_base: Line
    inflator: Line


class Indexed(Protocol):
    """Any record whose figures are in the money of a base year."""

    key: Key
    title: str
    base_year: Line
    index: str | None


class Indexation:
    def __init__(self, sheet: Section, inputs: ProjectLines, dates: Dates) -> None:
        self._dates = dates
        section = sheet.section("Money indices")
        typed = inputs.inflation.base_year
        self.model_base_year = section.value(
            "base_year", "Model base year", or_else(typed, dates.first_year), units.YEAR
        )
        self._indices = {row.name: self._index(section, row, inputs.inflation.apply) for row in inputs.indices}
        self._average = section.section("Average inflation", "average")
        self._rebasing = sheet.section("Rebasing to the model's base year", "rebasing")
        self._rebased: dict[Indexed, tuple[Line, Line]] = {}

    def factor(self, record: Indexed, basis: Basis) -> Expr:
        """What turns the record's figures into real or nominal money."""
        return self._rebase(record)[1] * self.inflator(record.index, basis)

    def base_year(self, record: TariffLines) -> Line:
        return self._rebase(record)[0]

    def inflator(self, index: str | None, basis: Basis) -> Line | float:
        """An index that is 1 in the model's base year, and is held at 1 on the real basis."""
        return 1 if basis is Basis.REAL else self._named(index).inflator

    @property
    def deflator(self) -> Line:
        """The first index, which is 1 in the model's base year."""
        return self._named(None).inflator

    @cached_property
    def average_inflation(self) -> Line:
        """The first index's yearly growth over the timeline."""
        dates, section = self._dates, self._average
        rise = look_up(self.deflator, dates.year, dates.last_year) / look_up(
            self.deflator, dates.year, dates.first_year
        )
        in_all = section.value("rise", "The first index: last year over first", rise, units.FACTOR)
        yearly = in_all ** (1 / (dates.last_year - dates.first_year)) - 1
        return section.value("inflation", "Its yearly growth", yearly, units.PERCENT)

    def real_rate(self, nominal: Expr) -> Expr:
        """A rate with average inflation taken out."""
        return (1 + nominal) / (1 + self.average_inflation) - 1

    def _named(self, index: str | None) -> _Index:
        return self._indices[index or next(iter(self._indices))]

    def _index(self, parent: Section, row: IndexLines, apply: Line) -> _Index:
        section = parent.section(row.name, f"index{row.position}")
        level = section.declare("level", f"{row.name}: level", units.FACTOR)
        grown = if_(self._dates.year.eq(self._dates.first_year), 1, previous(level) * (1 + row.growth))
        section.place(level, or_else(row.level, grown))
        at_base = self._level_in(section, level, row.growth, self.model_base_year)
        inflator = section.row(
            "inflator", f"{row.name}: inflation factor", if_(apply, level / at_base, 1), units.FACTOR
        )
        return _Index(level, row.growth, at_base, inflator)

    def _level_in(self, section: Section, level: Line, growth: Line, year: Line) -> Line:
        """Beyond either end of the timeline an index runs on at its growth rate."""
        dates = self._dates
        nearest = section.value(
            "nearest_year", "Base year, or the nearest on the timeline", dates.nearest(year), units.YEAR
        )
        found = look_up(level, dates.year, nearest) * (1 + growth) ** (year - nearest)
        return section.value("base_level", "Index in the base year", found, units.FACTOR)

    def _rebase(self, record: Indexed) -> tuple[Line, Line]:
        if record not in self._rebased:
            index, typed = self._named(record.index), record.base_year
            key = typed.id.removeprefix("input.").removesuffix(".base_year")
            section = self._rebasing.section(f"{record.title} ({str(record.key[0]).replace('_', ' ')})", key)
            year = section.value("base_year", "Base year", or_else(typed, self.model_base_year), units.YEAR)
            level = self._level_in(section, index.level, index.growth, year)
            factor = section.value(
                "factor", f"{record.title}: rebasing factor", index.at_model_base / level, units.FACTOR
            )
            self._rebased[record] = year, factor
        return self._rebased[record]
