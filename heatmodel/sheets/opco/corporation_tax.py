"""Sections 5.4 to 5.7: taxable profit, losses, corporation tax and deferred tax."""

from heatmodel import units
from heatmodel.engine import (
    Corkscrew,
    Expr,
    Line,
    Look,
    Section,
    if_,
    is_number,
    is_positive,
    max_,
    min_,
    previous,
    sum_of,
)
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.capital_allowances import Allowances
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.statements.layout import EBITDA


@bundle
class Assessment:
    """From the profit before allowances to the profit that is taxed. Each movement in losses adds to that profit."""

    deducted: Line
    """The capital allowances, as a negative amount."""
    losses_carried: Line
    losses_lost: Line
    losses_used: Line
    losses: Line
    """Still to be used, at the year end."""
    taxable: Line
    rate: Line


@bundle
class Computation(Assessment):
    """The parts that the tax proof quotes. Each adds to taxable profit."""

    interest: Line
    disallowed: Line
    leased_depreciation: Line
    allowances: Allowances
    without_interest_income: list[Line]
    """The rows that make the profit before allowances, apart from that one."""


def add_corporation_tax(section: Section, company: Company, allowances: Allowances, interest: Line) -> Computation:
    """Corporation Tax Act 2009: trading profit (Part 3) and interest (Part 5). Guide, OpCo 5.5."""
    tax, books, part = company.inputs.corporation_tax, company.books, section.section("Taxable profit")
    ebitda = part.row("ebitda", "EBITDA", books[EBITDA])
    earned = part.row("interest_income", "Interest income", books[Profit.INTEREST_INCOME])
    accrued = part.row("interest", "Loan interest accrued, capitalised or not", -interest)
    fees = part.row("fees", "Loan fees released", books[Profit.LOAN_FEES])
    finance_leases = books[Profit.LEASE_INTEREST] + books[Profit.LEASE_AMORTISATION]
    charges = part.row("lease_charges", "Finance lease interest and depreciation", finance_leases)
    gains = part.row("lease_gains", Profit.LEASE_GAINS.value, books[Profit.LEASE_GAINS])
    # Without this, a company that keeps the allowances would deduct the assets' cost twice.
    borne = books[Profit.LEASED_DEPRECIATION] * tax.leased_allowances
    leased = part.row("leased_depreciation", "Lessor's depreciation, where allowances are kept", borne)
    # The guide denies a thinly capitalised company all its relief. The law denies only what is beyond arm's length
    # (Taxation (International and Other Provisions) Act 2010, Part 4).
    # The gains and the lessor's depreciation only take back relief on rentals, so they go when that relief does.
    financing = sum_of([accrued, charges, gains, leased]) + books[Profit.LEASE_RENTALS]
    disallowed = part.row(
        "disallowed", "Added back if thinly capitalised", -financing * company.terms.thinly_capitalised
    )
    others = [accrued, fees, charges, gains, leased, disallowed]
    assessed = _assess(
        section, part, company, sum_of([ebitda, earned, *others]), -allowances.claimed, tax.rate * tax.apply
    )
    account = Account(section, "payable", "Corporation tax", Balance.TAXES_PAYABLE)
    account.add("charge", "Charge", assessed.taxable * assessed.rate, Profit.CORPORATION_TAX)
    account.clear("paid", "Paid", Cash.CORPORATION_TAX_PAID)
    books.include(account)
    section.model.publish(assessed.taxable, allowances.claimed)
    return Computation(
        **vars(assessed),
        interest=accrued,
        disallowed=disallowed,
        leased_depreciation=leased,
        allowances=allowances,
        without_interest_income=[ebitda, *others],
    )


def add_notional_tax(
    section: Section, company: Company, profit: Expr, actual: Computation, allowances: Allowances | None = None
) -> Line:
    """The tax that would be paid on another profit or other allowances, as a negative amount. Nothing is posted."""
    claimed = -allowances.claimed if allowances else actual.deducted
    assessed = _assess(section, section.section("Taxable profit"), company, profit, claimed, actual.rate)
    return section.section("").row("paid", "Tax that would be paid", -assessed.taxable * assessed.rate, look=Look.TOTAL)


def _assess(
    section: Section, part: Section, company: Company, profit: Expr, allowances: Expr, rate: Expr
) -> Assessment:
    before = part.row("before_allowances", "Profit before allowances", profit, look=Look.TOTAL)
    claimed = part.row("allowances", "Capital allowances", allowances)
    result = part.row("result", "Profit after allowances", before + claimed, look=Look.TOTAL)
    carried, lost, used, left = _add_losses(section, company, before, result)
    part = section.section("Tax on the profit")
    taxable = part.row("taxable", "Taxable profit", max_(result, 0) + used, look=Look.TOTAL)
    return Assessment(
        claimed, carried, lost, used, left, taxable, part.row("rate", "Rate applied", rate, units.PERCENT)
    )


def _add_losses(section: Section, company: Company, before: Line, result: Line) -> tuple[Line, Line, Line, Line]:
    """Corporation Tax Act 2010: losses carry forward (section 45A), with relief capped (Part 7ZA).

    The limit on years of loss is the guide's own.
    """
    tax, part = company.inputs.corporation_tax, section.section("Limits on losses")
    run = part.declare("loss_years", "Consecutive years of loss before allowances", units.YEARS)
    part.place(run, (previous(run) + 1) * is_positive(-before))
    too_long = if_(is_number(tax.most_loss_years), run > tax.most_loss_years)
    lost = part.row("losses_lost", "Losses that cannot be carried forward", max_(-result, 0) * too_long)
    profit = max_(result, 0)
    capped = max_(result - tax.loss_allowance, 0) * (1 - tax.loss_share) * tax.cap_loss_relief
    relievable = part.row("relievable", "Profit that losses may relieve", profit - capped)
    losses = Corkscrew(section, "losses", "Losses carried forward")
    carried = losses.add("arising", "Losses arising", max_(-result, 0) - lost)
    used = losses.subtract("used", "Losses used", min_(losses.opening, relievable))
    return carried, lost, used, losses.close()


def add_deferred_tax(section: Section, company: Company, computation: Computation) -> None:
    """IAS 12: tax on the gap between the tax and book values of qualifying spend. Winding up releases it."""
    allowances = computation.allowances
    gap = section.row("gap", "Tax value less carrying value", allowances.tax_base - allowances.book_base, balance=True)
    if company.context.is_current(Convention.DEFERRED_TAX):
        # IAS 12.35: losses count only so far as the liability's own reversal will give them a profit to relieve.
        offset = section.row("offset", "Losses set against it", min_(computation.losses, max_(-gap, 0)), balance=True)
        gap = section.row("net_gap", "After losses", gap + offset, balance=True)
    held = company.inputs.corporation_tax.deferred * (1 - company.time.wound_up)
    position = section.row("position", "Deferred tax asset or (liability)", gap * computation.rate * held, balance=True)
    for key, heading, amount in (
        ("asset", Balance.DEFERRED_TAX_ASSET, position),
        ("liability", Balance.DEFERRED_TAX_LIABILITY, -position),
    ):
        account = Account(section, key, heading.value, heading)
        account.settle("movement", "Movement", max_(amount, 0), Profit.DEFERRED_TAX)
        company.books.include(account)
