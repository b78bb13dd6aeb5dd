"""Section 4.7: the maintenance reserve, the debt service reserve, and interest on them and on other cash."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Operand, Section, is_positive, max_, min_, previous, sum_between, sum_of
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.debt import Debt
from heatmodel.sheets.statements.layout import BEFORE_OVERDRAFT, OPERATING


@bundle
class _DebtReserve:
    account: Account
    target: Line
    workings: Section


@bundle
class Reserves:
    """What can refill the debt service reserve is known only after tax, so `close_reserves` finishes it."""

    debt_service: _DebtReserve | None
    interest: Account | None
    on_free_cash: Operand
    """The part of that interest which is not earned on the reserves."""


@bundle
class OtherClaims:
    """What the debt service reserve needs to know of the company's other payments. The first two are negative."""

    rentals: Expr
    running_vat: Expr
    overdraft_interest: Expr


def add_reserves(section: Section, company: Company, debt: Debt) -> Reserves:
    """Guide, OpCo 4.7."""
    year, accounts, for_debt = company.time.year, [], None

    def ahead(cost: Line, years: Line) -> Expr:
        return sum_between(cost, year, year + 1, year + years)

    for terms in company.own(company.inputs.reserves):
        upkeep = section.row("maintenance_cost", "O&M cost", company.spent(Profit.MAINTENANCE))
        accounts.append(Account(section, "maintenance", "Maintenance reserve", Balance.RESTRICTED_CASH))
        _close(company, accounts[-1], ahead(upkeep, terms.maintenance_years) * (1 - company.time.wound_up))
        if debt.loans:
            workings = section.section("Debt service reserve: workings", "debt_service")
            wanted = ahead(debt.service, terms.debt_service_years) * is_positive(debt.balance)
            target = workings.row("target", "Debt service of the coming years", wanted, balance=True)
            accounts.append(Account(section, "debt_service", "Debt service reserve", Balance.RESTRICTED_CASH))
            for_debt = _DebtReserve(accounts[-1], target, workings)
    earning = company.own(company.inputs.cash_interest)
    part = section.section("Interest on cash", "interest")
    if not earning:
        return Reserves(for_debt, None, 0)
    rate = earning[0].rate
    return Reserves(for_debt, _add_interest(part, company, accounts, rate), company.books.opening_cash * rate)


def close_reserves(company: Company, reserves: Reserves, debt: Debt, claims: OtherClaims) -> None:
    """Call this once every other cash flow before the overdraft has been posted."""
    if reserve := reserves.debt_service:
        is_drawn = company.context.is_current(Convention.RESERVES)
        _close(
            company, reserve.account, _after_shortfalls(company, reserve, debt, claims) if is_drawn else reserve.target
        )


def _close(company: Company, account: Account, balance: Expr) -> None:
    account.settle("moved", "Paid in or (released)", balance, Cash.RESERVE_TRANSFERS)
    company.books.include(account)


def _after_shortfalls(company: Company, reserve: _DebtReserve, debt: Debt, claims: OtherClaims) -> Expr:
    """The reserve is funded along with the loans. After that it meets shortfalls, and only spare cash refills it."""
    section, target, opening = reserve.workings, reserve.target, reserve.account.opening
    books, time = company.books, company.time
    borrowing = max_(time.before_operations, sum_of(loan.drawdown for loan in debt.loans) > 0)
    is_funded = section.row("is_funded", "A rise is funded with the loans", borrowing, units.FLAG)
    funded = min_(opening + max_(target - previous(target), 0) * is_funded, target)
    level = section.row("level", "Balance before any shortfall or refill", funded, balance=True)

    flows = sum_of(books[heading] for heading in BEFORE_OVERDRAFT if heading is not Cash.RESERVE_TRANSFERS)
    others = section.row(
        "flows", "Cash flow before this reserve", flows + books.without(Cash.RESERVE_TRANSFERS, reserve.account)
    )
    spare = section.row(
        "spare", "Spare cash or (shortfall)", books.opening_cash + others - (level - opening), balance=True
    )
    # Debt service ranks above capex, so a gap that capex alone makes is not the reserve's to fill.
    operating = books[OPERATING] - books[Cash.IRRECOVERABLE_VAT_PAID] + claims.running_vat
    cash = books.opening_cash + operating + claims.rentals + max_(opening - level, 0)
    to_hand = section.row("to_hand", "Cash for debt service, before capex", max_(cash, 0), balance=True)
    unpaid = section.row("unpaid", "Debt service that this cannot meet", max_(debt.service - to_hand, 0))
    drawn = section.row("drawn", "Drawn", min_(level, unpaid, max_(-spare, 0)) * time.operating)
    refilled = section.row("refilled", "Refilled", min_(target - level, max_(spare - claims.overdraft_interest, 0)))
    return level - drawn + refilled


def _add_interest(section: Section, company: Company, reserves: list[Account], rate: Line) -> Account:
    """On opening balances, as interest on the year's own cash flow would be a circular reference."""
    opening = sum_of([company.books.opening_cash, *(account.opening for account in reserves)])
    held = section.row("held", "Opening cash and reserves", opening, balance=True)
    account = Account(section, "receivable", "Interest on cash", Balance.RECEIVABLES)
    account.add("earned", "Earned", held * rate, Profit.INTEREST_INCOME)
    account.clear("received", "Received", Cash.INTEREST_RECEIVED)
    company.books.include(account)
    return account
