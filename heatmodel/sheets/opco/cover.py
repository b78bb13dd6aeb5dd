"""Section 4.6: the cash flow available for debt service, and the ratios and covenants that rest on it."""

from dataclasses import replace

from heatmodel import units
from heatmodel.engine import (
    NOT_APPLICABLE,
    ZERO,
    Expr,
    Line,
    Look,
    Operand,
    Section,
    average,
    if_,
    is_number,
    is_positive,
    lowest,
    round_,
    sum_between,
    sum_of,
    sum_product,
)
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.inputs.inp_general.loans import Priority
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.debt import Debt
from heatmodel.sheets.timeline import Timeline


class Cfads:
    """Loans may be sized on CFADS, and under current practice it is after the tax on their interest.

    So `line` can be read from the start, and `finish` defines it. Interest rests on the opening balance and the year's
    drawdown, never on the year's repayment, so there is no circular reference.
    """

    def __init__(self, section: Section, company: Company, trading: Expr) -> None:
        self._section, self.is_after_tax = section, company.context.is_current(Convention.COVER)
        if self.is_after_tax:
            self.trading = section.row("trading_cash_flow", "Cash from trading", trading)
            self.line = section.declare("cfads", "CFADS", look=Look.TOTAL)
        else:
            self.trading = self.line = section.row("cfads", "CFADS", trading, look=Look.TOTAL)
        section.model.publish(self.line)

    def finish(self, rates: Line, rentals: Expr, vat: Expr, tax: Line) -> None:
        """Each is what is paid, so it is negative. Only for CFADS after tax."""
        paid = {
            "rates": ("Business rates", rates),
            "rentals": ("Lease rentals", rentals),
            "vat": ("Irrecoverable VAT on running costs", vat),
            "tax": ("Corporation tax", tax),
        }
        rows = [self._section.row(f"cfads.{key}", label, amount) for key, (label, amount) in paid.items()]
        self._section.place(self.line, sum_of([self.trading, *rows]))


@bundle
class Cover:
    by_year: Line
    lowest: Line
    average: Line


@bundle
class CoverRatios:
    dscr: Cover
    with_capex: Cover
    senior: Cover
    loan_life: Cover


def add_cover_ratios(section: Section, company: Company, debt: Debt, cfads: Line, capex: Line) -> CoverRatios:
    operating = company.time.operating

    def ratios(key: str, label: str, cash: Expr, owed: Line) -> Line:
        return section.row(key, label, if_(is_positive(owed), cash / owed, NOT_APPLICABLE), units.RATIO)

    def cover(key: str, label: str, cash: list[Line], service: Line, due: Line) -> Cover:
        return summarise(section, company, key, label, ratios(key, label, sum_of(cash), service), due, cash, service)

    due = add_years_due(section, "service_due", "Operating, with debt service due", operating, debt.service)
    dscr = cover("dscr", "DSCR", [cfads], debt.service, due)
    with_capex = cover("dscr_with_capex", "DSCR with capex", [cfads, capex], debt.service, due)
    key, label = "senior_dscr", "Senior DSCR"
    if all(loan.terms.priority is Priority.SENIOR for loan in debt.loans):
        by_year = section.row(key, label, dscr.by_year, units.RATIO)
        senior = linked_summary(section, key, label, replace(dscr, by_year=by_year))
    else:
        due = add_years_due(
            section, "senior_due", "Operating, with senior debt service due", operating, debt.senior_service
        )
        senior = cover(key, label, [cfads], debt.senior_service, due)
    by_year = ratios("llcr", "LLCR", _present_cfads(section, debt, company.time, cfads), debt.to_cover)
    counted = _counted(section, "llcr", "LLCR", by_year, 0 if debt.to_cover.nil else operating)
    result = CoverRatios(dscr, with_capex, senior, _summary(section, "llcr", "LLCR", by_year, *counted))
    section.model.publish(*(line for each in vars(result).values() for line in vars(each).values()))
    return result


def add_years_due(section: Section, key: str, label: str, counted: Expr, service: Line) -> Line:
    """A flag for those of the years counted that have a DSCR."""
    return section.row(key, label, counted * is_positive(service), units.FLAG)


def summarise(
    section: Section, company: Company, key: str, label: str, by_year: Line, due: Line, cash: list[Line], service: Line
) -> Cover:
    """The lowest and average DSCR over the years that `due` flags. The ratio is the sum of `cash` over `service`."""
    least, mean = _counted(section, key, label, by_year, due)
    if not due.nil and company.context.is_current(Convention.COVER):
        paid = sum_product(service, due)
        mean = if_(is_positive(paid), sum_of(sum_product(line, due) for line in cash) / paid, NOT_APPLICABLE)
    return _summary(section, key, label, by_year, least, mean)


def _counted(section: Section, key: str, label: str, by_year: Line, counted: Operand) -> tuple[Expr, Expr]:
    """The lowest ratio, and the plain average."""
    kept = if_(counted, by_year, NOT_APPLICABLE)
    if kept is NOT_APPLICABLE:
        return kept, kept
    ratios = section.row(f"{key}_counted", f"{label}: years counted", kept, units.RATIO)
    return lowest(ratios), average(ratios)


def linked_summary(section: Section, key: str, label: str, same: Cover) -> Cover:
    """A ratio that has been summarised already, under ids of its own."""
    return _summary(section, key, label, same.by_year, same.lowest, same.average)


def _summary(section: Section, key: str, label: str, by_year: Line, least: Expr, mean: Expr) -> Cover:
    return Cover(
        by_year,
        section.value(f"min_{key}", f"{label}: lowest", least, units.RATIO),
        section.value(f"average_{key}", f"{label}: average", mean, units.RATIO),
    )


def _present_cfads(section: Section, debt: Debt, time: Timeline, cfads: Line) -> Expr:
    """CFADS from this year until the debt is gone, discounted to the start of this year at the loans' own rate."""
    if debt.owed.nil:
        return ZERO
    present = cfads * debt.discount / (1 + debt.rate)
    discounted = section.row("discounted_cfads", "Discounted CFADS, while in debt", present * is_positive(debt.owed))
    to_come = sum_between(discounted, time.year, time.year, time.last_year) / debt.discount
    return section.row("present_cfads", "Present value of CFADS to come", to_come, balance=True)


def add_covenants(section: Section, company: Company, debt: Debt, dscr: Cover) -> Line:
    """Returns the flag for the years in which dividends are locked up."""
    locked = _is_below(dscr.by_year, company.terms.lock_up) if debt.loans else 0
    locked_up = section.row("locked_up", "Dividends are locked up", locked, units.FLAG)
    section.model.publish(locked_up, section.value("min_dscr", "Lowest DSCR", dscr.lowest, units.RATIO))
    if debt.loans:
        label = "The DSCR is under the lowest acceptable one. Borrow less, or repay over more years"
        too_low = _is_below(dscr.by_year, company.inputs.risk.least_dscr) * company.time.operating
        section.warn("low_dscr", label, too_low, dscr.by_year)
    return locked_up


def _is_below(dscr: Line, limit: Line) -> Expr:
    # Rounded, so that a loan sculpted to the limit itself does not trip it.
    return if_(is_number(dscr) * is_number(limit), round_(dscr, 6) < limit)
