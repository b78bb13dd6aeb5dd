"""CALC_Customers: adding up customers. Those typed in one row are summed straight from their table's columns."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property

from heatmodel import units
from heatmodel.engine import Expr, Line, Look, Operand, Section, is_zero, min_, or_else, sum_of
from heatmodel.engine.tables import Phasing, column_total, is_blank, or_zero
from heatmodel.inputs.inp_customers import Building, BuildingClass, Customer, CustomerKind
from heatmodel.sheets.input_types import CustomerLines, ProjectLines, TariffLines
from heatmodel.sheets.timeline import Dates
from heatmodel.units import Unit

ONE_ROW = "one-row customers"


class CustomerTable:
    """The columns of the table of customers, which are made into lines only when something reads them."""

    def __init__(self, inputs: ProjectLines, dates: Dates) -> None:
        self._inputs, self._dates = inputs, dates

    @cached_property
    def phasing(self) -> Phasing:
        return Phasing(self._column("from_year"), self._column("to_year"), self._column("build_out"), self._dates.year)

    def amounts(self, field: str) -> Expr:
        return or_zero(self._column(field))

    def lacks(self, field: str) -> Expr:
        return is_blank(self._column(field))

    def has(self, field: str, text: str | None) -> Expr:
        return self._inputs.column_is("customers", field, text)

    @property
    def connections(self) -> Expr:
        """A blank is 1. A customer with no first year is typed by year, and has none here."""
        return (self.amounts("connections") + self.lacks("connections")) * (1 - self.lacks("from_year"))

    def in_place(self, customer: CustomerLines) -> Expr:
        """The share of one customer that is supplied in each year."""
        built = min_((self._dates.year - customer.from_year + 1) / or_else(customer.build_out, 1), 1)
        return built * self._supplied(customer)

    def step(self, customer: CustomerLines) -> Expr:
        """The share of one customer that each year adds."""
        steps = or_else(customer.build_out, 1)
        return (self._dates.year < customer.from_year + steps) / steps * self._supplied(customer)

    def _supplied(self, customer: CustomerLines) -> Expr:
        year = self._dates.year
        return (year >= customer.from_year) * (year <= or_else(customer.to_year, self._dates.last_year))

    def _column(self, field: str) -> Line:
        return self._inputs.column("customers", field)


@dataclass(frozen=True, eq=False)
class Group:
    """Some of the customers, told from the rest by a choice in their rows."""

    key: str
    label: str
    holds: Callable[[Customer], bool]
    rows: Callable[[CustomerTable], Expr]
    """The same test, down the table."""


def _by_class(option: BuildingClass) -> Group:
    by_default = {BuildingClass.RESIDENTIAL: CustomerKind.DOMESTIC, BuildingClass.OTHER: CustomerKind.NON_DOMESTIC}

    def rows(table: CustomerTable) -> Expr:
        blank = table.has("sub_class", None) * table.has("kind", by_default[option]) if option in by_default else 0
        return table.has("sub_class", option) + blank

    return Group(option.name.lower(), option, lambda row: row.building_class is option, rows)


DOMESTIC = Group(
    "domestic",
    CustomerKind.DOMESTIC,
    lambda row: row.kind is CustomerKind.DOMESTIC,
    lambda table: table.has("kind", CustomerKind.DOMESTIC),
)
EXISTING = Group(
    "existing",
    Building.EXISTING,
    lambda row: row.building is Building.EXISTING,
    lambda table: table.has("building", Building.EXISTING),
)
CLASSES = {option: _by_class(option) for option in BuildingClass}


class Subtotal:
    """One tariff's demand or peak demand, and the part of it that any group of its customers has."""

    def __init__(
        self,
        section: Section,
        table: CustomerTable,
        tariff: TariffLines,
        names: tuple[str, str, str],
        unit: Unit,
        customers: Sequence[CustomerLines],
        by_year: Mapping[CustomerLines, Operand],
    ) -> None:
        """`names` are its key, its label and its column in the table. `by_year` has what that column does not."""
        self._key, label, field = names
        self._section, self._table, self._unit = section, table, unit
        self._in_one_row = [row.record for row in customers if getattr(row.record, field) is not None]
        self._parts: dict[Group, Line] = {}
        self.by_customer = {
            row: section.row(f"customer{row.position}.{self._key}", row.name, by_year.get(row, 0), unit)
            for row in customers
            if row.record.from_year is None or not is_zero(by_year.get(row, 0))
        }
        self._each = table.has("tariff", tariff.name) * table.amounts(field) if self._in_one_row else None
        summed = 0 if self._each is None else table.phasing.total(self._each)
        self.one_row = section.row(f"one_row.{self._key}", f"{tariff.name}: {label} of {ONE_ROW}", summed, unit)
        whole = sum_of([*self.by_customer.values(), self.one_row])
        self.total = section.row(self._key, f"{tariff.name}: {label}", whole, unit, look=Look.TOTAL)

    def is_all(self, group: Group) -> bool:
        """Whether no customer outside the group has any."""
        by_year = (row.record for row, line in self.by_customer.items() if not line.nil)
        return all(map(group.holds, (*by_year, *self._in_one_row)))

    def within(self, group: Group) -> list[Line]:
        """The rows that add up to the group's part."""
        lines = [line for row, line in self.by_customer.items() if group.holds(row.record)]
        members = sum(map(group.holds, self._in_one_row))
        if self._each is None or members in (0, len(self._in_one_row)):
            return [*lines, self.one_row] if members else lines
        if group not in self._parts:
            part = self._table.phasing.total(self._each * group.rows(self._table))
            key, label = f"one_row.{group.key}.{self._key}", f"{self.one_row.label}, {group.label.lower()}"
            self._parts[group] = self._section.row(key, label, part, self._unit)
        return [*lines, self._parts[group]]


def add_count_check(section: Section, table: CustomerTable, demands: Sequence[Subtotal]) -> None:
    """The formulas pick customers by their tariff's name, so prove that none is missed or taken twice.

    A run refuses years that are out of order, but they can be edited in the results workbook.
    """
    if summed := [demand.one_row for demand in demands if not demand.one_row.nil]:
        whole = section.row(
            "one_row.demand", f"Demand of all {ONE_ROW}", table.phasing.total(table.amounts("annual")), units.KWH
        )
        section.check("one_row.check", "Every customer is counted under one tariff", whole - sum_of(summed))
        is_reversed = (table.amounts("to_year") < table.amounts("from_year")) * (1 - table.lacks("to_year"))
        section.check("one_row.years_check", "Every customer's years are in order", column_total(is_reversed))
