"""Sections 6.1 and 6.2: the cash waterfall and the overdraft."""

from heatmodel.engine import ZERO, Expr, Line, Look, Section, if_, max_, min_, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.input_types import OverdraftLines
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.statements.layout import BEFORE_OVERDRAFT


@bundle
class Overdraft:
    terms: OverdraftLines
    workings: Section
    account: Account


@bundle
class Waterfall:
    """Its sections, which are opened early because the debt service reserve must leave cash for overdraft interest."""

    section: Section
    overdraft: Overdraft | None

    @property
    def interest_owed(self) -> Expr:
        """On the overdraft brought forward."""
        return self.overdraft.account.opening * self.overdraft.terms.rate if self.overdraft else ZERO


def open_waterfall(section: Section, company: Company) -> Waterfall:
    rows, overdraft = section.section("6.1 Cash waterfall", "waterfall"), None
    for terms in company.own(company.inputs.overdrafts):
        part = section.section("6.2 Overdraft", "overdraft")
        overdraft = Overdraft(terms, part.section(""), Account(part, "balance", "Overdraft", Balance.OVERDRAFT_BALANCE))
    return Waterfall(rows, overdraft)


def close_waterfall(section: Section, company: Company, waterfall: Waterfall) -> Line:
    """Guide, OpCo 6.1. Returns the cash flow to equity, before any limit on dividends."""
    books, part = company.books, waterfall.section
    rows = [part.row(heading.name.lower(), heading.value, books[heading]) for heading in BEFORE_OVERDRAFT]
    before = part.row("total", "Cash flow before overdraft and equity", sum_of(rows), look=Look.TOTAL)
    if waterfall.overdraft:
        _close_overdraft(company, waterfall.overdraft, before)
    part = section.section("")
    to_equity = part.row("cash_to_equity", "Cash flow to equity", before + books[Cash.OVERDRAFT_FLOW], look=Look.TOTAL)
    section.model.publish(to_equity)
    return to_equity


def _close_overdraft(company: Company, overdraft: Overdraft, cash_flow: Line) -> None:
    section, terms, account = overdraft.workings, overdraft.terms, overdraft.account
    wound_up = company.time.wound_up
    position = section.row(
        "position", "Cash before the overdraft", company.books.opening_cash + cash_flow, balance=True
    )
    needed = section.row("needed", "Shortfall", max_(-position, 0) * (1 - wound_up))
    account.add("drawn", "Drawn", min_(needed, terms.limit - account.opening), Cash.OVERDRAFT_FLOW)
    owed = account.so_far
    interest = account.add("interest", "Interest", owed * terms.rate, Profit.OVERDRAFT_INTEREST)
    account.subtract("interest_paid", "Interest paid", interest, Cash.OVERDRAFT_FLOW)
    swept = min_(owed, max_(position - interest, 0) * terms.sweep)
    account.subtract("repaid", "Repaid", if_(wound_up, owed, swept), Cash.OVERDRAFT_FLOW)
    account.close()
    company.books.include(account)
