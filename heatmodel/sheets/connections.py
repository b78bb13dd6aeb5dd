"""CALC_Customers: one tariff's connections, and what its fixed and connection charges are levied on."""

from collections.abc import Callable, Mapping, Sequence

from heatmodel import units
from heatmodel.engine import (
    ZERO,
    Expr,
    Line,
    Look,
    Operand,
    Section,
    is_zero,
    previous,
    running_highest,
    running_total,
    sum_of,
)
from heatmodel.engine.tables import Phasing
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.customer_table import DOMESTIC, ONE_ROW, CustomerTable, Subtotal
from heatmodel.sheets.input_types import CustomerLines, TariffLines
from heatmodel.units import Unit


@bundle
class Chargeable:
    """What a fixed charge or a connection charge is levied on."""

    connections: Expr
    """Those that pay the tariff's charge."""
    own: Expr
    """The sum of the charges of the rest, in the tariff's money."""
    kw: Expr


@bundle
class Connections:
    to_date: Line
    domestic_to_date: Line
    once: Chargeable
    yearly: Chargeable
    domestic_yearly: Chargeable
    domestic_once: Chargeable | None
    """Only for a tariff that has both types of customer, and charges that differ from one customer to the next."""


@bundle
class _Weight:
    """What each connection counts for in a sum: for one customer, and down the table."""

    of: Callable[[CustomerLines], Operand]
    down: Callable[[CustomerTable], Operand]

    def __mul__(self, other: "_Weight") -> "_Weight":
        return _Weight(lambda row: self.of(row) * other.of(row), lambda table: self.down(table) * other.down(table))


_HOMES = _Weight(lambda row: float(DOMESTIC.holds(row.record)), DOMESTIC.rows)
_EACH = _Weight(lambda row: 1, lambda table: 1)


def _pays_the_tariffs(field: str) -> _Weight:
    return _Weight(lambda row: float(getattr(row.record, field) is None), lambda table: table.lacks(field))


def _own(field: str) -> _Weight:
    return _Weight(
        lambda row: 0 if getattr(row.record, field) is None else getattr(row, field), lambda table: table.amounts(field)
    )


class _Counter:
    def __init__(
        self,
        section: Section,
        table: CustomerTable,
        tariff: TariffLines,
        customers: Sequence[CustomerLines],
        typed: Mapping[CustomerLines, Line],
    ) -> None:
        self.section, self.table, self.tariff = section, table, tariff
        self.in_one_row = [row for row in customers if row.record.from_year is not None]
        self.by_year = {
            row: section.row(f"customer{row.position}.new_connections", row.name, typed.get(row, 0), units.COUNT)
            for row in customers
            if row.record.from_year is None or row in typed
        }
        self.overridden = [row for row in self.in_one_row if row in typed]
        """The table counts one connection for each of these, whose connections are typed by year instead."""

    def new(self, key: str, label: str, weight: _Weight, unit: Unit) -> list[Line]:
        """The rows that add up to each year's new connections."""
        one_row = self._one_row(key, label, weight, unit, Phasing.added, self.table.step)
        return [*self._typed_by_year(key, weight, unit), *one_row]

    def to_date(self, key: str, label: str, weight: _Weight, unit: Unit) -> Expr:
        """One-row customers leave after their last year, which those typed by year never do."""
        rows = self._typed_by_year(f"new_{key}", weight, unit)
        if len(rows) > 1:
            rows = [self.section.row(f"by_year.{key}", f"{label}: new, typed by year", sum_of(rows), unit)]
        one_row = self._one_row(key, label, weight, unit, Phasing.total, self.table.in_place)
        for line in one_row:
            line.is_balance = True
        return sum_of(map(running_total, rows)) + sum_of(one_row)

    def _typed_by_year(self, key: str, weight: _Weight, unit: Unit) -> list[Line]:
        amounts = {row: line * weight.of(row) for row, line in self.by_year.items()}
        return [
            amount
            if isinstance(amount, Line)
            else self.section.row(f"customer{row.position}.{key}", row.name, amount, unit)
            for row, amount in amounts.items()
            if not is_zero(amount)
        ]

    def _one_row(
        self,
        key: str,
        label: str,
        weight: _Weight,
        unit: Unit,
        summed: Callable[[Phasing, Expr], Expr],
        share: Callable[[CustomerLines], Expr],
    ) -> list[Line]:
        if all(is_zero(weight.of(row)) for row in self.in_one_row):
            return []
        each = self.table.has("tariff", self.tariff.name) * self.table.connections * weight.down(self.table)
        rows = [self.section.row(f"one_row.{key}", f"{label}, of {ONE_ROW}", summed(self.table.phasing, each), unit)]
        for row in self.overridden:
            less = f"Less the one counted there for {row.name}"
            rows.append(
                self.section.row(f"customer{row.position}.less.{key}", less, -share(row) * weight.of(row), unit)
            )
        return rows


def add_connections(
    section: Section,
    table: CustomerTable,
    tariff: TariffLines,
    customers: Sequence[CustomerLines],
    typed: Mapping[CustomerLines, Line],
    peak: Subtotal,
    has_demand: Expr,
) -> Connections:
    """`typed` has the new connections of the customers whose connections are typed by year."""
    counter = _Counter(section, table, tariff, customers, typed)

    def new(key: str, label: str, weight: _Weight, unit: Unit = units.COUNT, look: Look = Look.PLAIN) -> Line:
        rows = counter.new(key, label, weight, unit)
        return section.row(key, f"{tariff.name}: {label.lower()}", sum_of(rows), unit, look=look)

    def to_date(key: str, label: str, weight: _Weight, unit: Unit = units.COUNT) -> Line:
        is_everyone = weight is _EACH and not counter.in_one_row
        amount = running_total(all_new) if is_everyone else counter.to_date(key, label, weight, unit)
        return section.row(key, f"{tariff.name}: {label.lower()}", amount * has_demand, unit, balance=True)

    def yearly(key: str, words: str, weight: _Weight, connections: Line, kw: Expr) -> Chargeable:
        if all(row.record.fixed is None or is_zero(weight.of(row)) for row in customers):
            return Chargeable(connections, ZERO, kw)
        return Chargeable(
            to_date(f"{key}on_tariff", f"{words} on the tariff's fixed charge", weight * _pays_the_tariffs("fixed")),
            to_date(
                f"{key}own_fixed", f"{words} times their own fixed charges", weight * _own("fixed"), units.POUNDS_A_DAY
            ),
            kw,
        )

    all_new = new("new_connections", "New connections", _EACH, look=Look.TOTAL)
    connections = to_date("connections", "Connections to date", _EACH)
    everyone = yearly("", "Connections", _EACH, connections, peak.total)
    if all(DOMESTIC.holds(row.record) for row in customers):
        homes, domestic = connections, everyone
    else:
        homes = to_date("domestic_connections", "Domestic connections to date", _HOMES)
        kw = ZERO if tariff.record.capacity is None else sum_of(peak.within(DOMESTIC))
        domestic = yearly("domestic_", "Domestic connections", _HOMES, homes, kw)

    def once(key: str, words: str, weight: _Weight, added: Line) -> Chargeable:
        per_kw = tariff.record.connection_per_kw is not None
        kw = _kw_connected(section.section("", key.rstrip("_")), table, tariff, peak, weight, words) if per_kw else ZERO
        if all(row.record.connection is None or is_zero(weight.of(row)) for row in customers):
            return Chargeable(added, ZERO, kw)
        on_tariff, own = weight * _pays_the_tariffs("connection"), weight * _own("connection")
        return Chargeable(
            new(f"{key}new_on_tariff", f"{words} connections on the tariff's connection charge", on_tariff),
            new(f"{key}own_connection", f"{words} connections times their own connection charges", own, units.MONEY),
            kw,
        )

    charges = [tariff.record.capacity, tariff.record.connection_per_kw]
    charges += [charge for row in customers for charge in (row.record.fixed, row.record.connection)]
    domestic_once = None
    if len({row.record.kind for row in customers}) > 1 and any(charge is not None for charge in charges):
        new_homes = new("domestic_new_connections", "New domestic connections", _HOMES)
        domestic_once = once("domestic_", "New domestic", _HOMES, new_homes)
    return Connections(connections, homes, once("", "New", _EACH, all_new), everyone, domestic, domestic_once)


def _kw_connected(
    section: Section, table: CustomerTable, tariff: TariffLines, peak: Subtotal, weight: _Weight, words: str
) -> Line:
    """Each kW is charged for once. For a peak typed by year, that is any rise in the customer's highest to date."""
    highest = [
        section.row(
            f"customer{row.position}.highest", f"{row.name}: highest peak to date", running_highest(line), units.KW
        )
        for row, line in peak.by_customer.items()
        if not is_zero(weight.of(row))
    ]
    typed = section.row("highest_peak", "Highest peaks to date, typed by year", sum_of(highest), units.KW)
    added: Operand = 0
    if not peak.one_row.nil:
        added = table.phasing.added(table.has("tariff", tariff.name) * table.amounts("peak") * weight.down(table))
    one_row = section.row("one_row.new_peak", f"{words} peak demand, of {ONE_ROW}", added, units.KW)
    label = f"{tariff.name}: {words.lower()} peak demand"
    return section.row("new_peak", label, typed - previous(typed) + one_row, units.KW)
