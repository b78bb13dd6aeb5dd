"""The Sensitivities sheet. Its tables and charts can be placed on other pages too."""

from heatmodel import units
from heatmodel.analysis.what_if.measures import ReportedReturns
from heatmodel.analysis.what_if.sensitivities import CURVE, Driver, Sensitivities, Swing
from heatmodel.analysis.wording import STORED_NOTE, movement
from heatmodel.display import Display
from heatmodel.engine import Expr
from heatmodel.framework.page import Beside, Cell, Chart, Heading, Item, Note, Page, Series, Stored, Table
from heatmodel.inputs.common import Basis
from heatmodel.inputs.inp_analysis.adjustments import Adjustment
from heatmodel.units import Unit

_CHANGE = Unit("%", 1, percent=True, display=Display("+{}", "-{}", "{}"))
_ALL_TARIFFS = "All tariffs"
_INCOME = (Adjustment.TARIFF, Adjustment.DEMAND)


def sensitivities_page(found: Sensitivities, tornadoes: dict[Basis, Table]) -> Page:
    chosen = found.returns.basis
    items: list[Item] = [
        Note(f"NPV and IRR are {found.returns.terms}, unless marked. {STORED_NOTE}"),
        Heading("What matters most"),
        *(
            Beside([tornadoes[basis]], [tornado_chart(tornadoes[basis], basis)], left_columns=5)
            for basis in sorted(Basis, key=lambda basis: basis is not chosen)
        ),
        Note(
            "A change in demand carries through to plant output and fuel, with losses unchanged. Inflation moves "
            "every money index and leaves the hurdle rate as it is. It changes real figures only through rebasing."
        ),
        *_each_tariff(found),
        Heading("Core sensitivities and break-even"),
        Beside([impacts_table(found)], [break_even_table(found), Note("n/a: no change in it alone is enough.")], 7, 1),
        *carbon_note(found),
        Heading("From 25% lower to 25% higher"),
        _curves(found, "NPV", found.returns.npv, units.MONEY),
        _curves(found, "IRR", found.returns.irr, units.PERCENT),
        Note("A blank means that the cash flows have no IRR."),
    ]
    return Page("Sensitivities", "Sensitivities", items, has_stored_results=True)


def carbon_note(found: Sensitivities) -> list[Item]:
    note = "Carbon is counted over the longer period. A price does not change the energy used, so it changes no carbon."
    return [Note(note)] if found.carbon else []


def _each_tariff(found: Sensitivities) -> list[Item]:
    """Where the tornado has no room for them all."""
    basis = found.returns.basis
    if len(found.tornado(basis)) == len(swings := found.swings(basis)):
        return []
    return [Heading("Each tariff alone"), _swings_table([row for row in swings if row[0].is_one_tariff], basis)]


def tornado_table(found: Sensitivities, basis: Basis) -> Table:
    return _swings_table(found.tornado(basis), basis)


def _swings_table(swings: list[Swing], basis: Basis) -> Table:
    rows: list[list[Cell]] = [
        [f"{_name(driver)}, ±{_size(driver)}", Stored(down, units.MONEY), Stored(up, units.MONEY)]
        for driver, down, up in swings
    ]
    return Table([f"Change in {basis.lower()} NPV, £000", "If lower", "If higher"], rows)


def tornado_chart(table: Table, basis: Basis) -> Chart:
    series = [Series("If lower", 1), Series("If higher", 2)]
    height = max(14, len(table.rows) * 3 // 2 + 7)
    return Chart(f"Change in {basis.lower()} NPV", "tornado", units.MONEY, series, table=table, rows=height)


def impacts_table(found: Sensitivities) -> Table:
    """Each core sensitivity, with income falling or a cost rising."""
    returns: ReportedReturns = found.returns
    rows: list[list[Cell]] = []
    headings = []
    for driver, figures in found.impacts.items():
        amount = -driver.step if driver.selection.adjustment in _INCOME else driver.step
        headings.append(len(rows))
        rows.append([f"{_name(driver)} {movement(amount)}"])
        money = figures | {"Project NPV": returns.npv}
        rows += [_impact(label, units.MONEY, *found.moved(expr, driver, amount)) for label, expr in money.items()]
        rows.append(["Project IRR", *(Stored(irr, units.PERCENT) for irr in found.moved(returns.irr, driver, amount))])
        rows += [
            _impact(label, units.TONNES, *found.moved(expr, driver, amount)) for label, expr in found.carbon.items()
        ]
    return Table(["Impact", "Before", "After", "Change", "Change, %"], rows, totals=headings)


def _impact(label: str, unit: Unit, before: float | None, after: float | None) -> list[Cell]:
    change = None if before is None or after is None else after - before
    share = change / abs(before) if before and change is not None else None
    return [unit.after(label), *(Stored(value, unit) for value in (before, after, change)), Stored(share, _CHANGE)]


def break_even_table(found: Sensitivities) -> Table:
    rows: list[list[Cell]] = [[_name(driver), Stored(amount, _CHANGE)] for driver, amount in found.break_even.items()]
    return Table(["Break-even: NPV is zero at", "Change"], rows)


def _curves(found: Sensitivities, name: str, expr: Expr, unit: Unit) -> Beside:
    drivers = [driver for driver in found.drivers if driver.has_curve]
    rows: list[list[Cell]] = []
    for amount in CURVE:
        values = [found.value(expr, driver, amount) for driver in drivers]
        # A chart would plot the text "n/a" as zero.
        rows.append([movement(amount), *(None if value is None else Stored(value, unit) for value in values)])
    table = Table([f"{name}, {unit.label}", *map(_name, drivers)], rows)
    series = [Series(_name(driver), column) for column, driver in enumerate(drivers, 1)]
    return Beside([table], [Chart(f"Project {name}", "line", unit, series, table=table, x_title="Change", rows=19)])


def _name(driver: Driver) -> str:
    return _ALL_TARIFFS if driver.selection.label == Adjustment.TARIFF else driver.selection.label


def _size(driver: Driver) -> str:
    return movement(driver.step, driver.selection.in_points).removeprefix("+")
