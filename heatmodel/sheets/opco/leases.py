"""Section 4.3: a share of one activity's assets, sold to a lessor, leased back and bought back at the end."""

from heatmodel import units
from heatmodel.engine import (
    ONE,
    ZERO,
    Corkscrew,
    Expr,
    Line,
    Section,
    if_,
    is_positive,
    max_,
    min_,
    pmt,
    previous,
    running_total,
    sum_of,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Basis
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.inputs.inp_general.leases import LeaseKind
from heatmodel.sheets.headings import Balance, Cash, Profit
from heatmodel.sheets.input_types import LeaseLines
from heatmodel.sheets.ledger import Account
from heatmodel.sheets.opco.company import Company, wear
from heatmodel.sheets.opco.loans import drawn_at_year_end


@bundle
class Lease:
    terms: LeaseLines
    is_sale: bool
    """Whether the assets pass to the lessor. If not, the lease is only a way of borrowing."""
    lessor_share: Line
    """The share of each year's capex that the lessor pays for."""
    purchases: Line
    rental: Line
    owed: Line
    """The lessor's investment that is still to be recovered."""
    wear: Line
    """The share of the leased assets' value that is depreciated in the year."""
    running: Line
    ends: Line


@bundle
class _Term:
    running: Line
    ends: Line
    years_left: Line
    last_year: Line
    at_year_end: bool
    """An advance bears no interest and no rental until the year after it."""

    def interest(self, account: Corkscrew, rate: Line) -> Expr:
        return (account.opening if self.at_year_end else account.so_far) * rate


@bundle
class _Deal:
    """What passes between the company and the lessor."""

    sold: Line
    proceeds: Line
    purchases: Line
    rentals_to_come: Line
    added_rental: Line
    rental: Line
    interest: Line
    final: Line
    """Negative."""
    owed: Line


def add_lease(parent: Section, company: Company, lease: LeaseLines) -> Lease:
    """Guide, OpCo 4.3."""
    section = parent.section(f"{lease.activity} lease", f"lease{lease.position}")
    term, assets = _term(section, company, lease), [a for a in company.assets if a.activity is lease.activity]
    held = sum_of(previous(a.carrying_value) for a in assets) * (1 - previous(company.time.wound_up))
    opening = section.row("assets", f"{lease.activity} assets at the start of the year", held, balance=True)
    additions = section.row("capex", f"{lease.activity} capex", sum_of(a.additions for a in assets))
    sold = section.row("sold", "Carrying value sold", opening * lease.share * company.time.year.eq(lease.start))
    lessor_share = section.row(
        "lessor_share", "Lessor's share of capex", lease.share * lease.lessor_purchases * term.running, units.PERCENT
    )
    deal = _deal(
        section, company, lease, term, sold, section.row("purchases", "Bought by the lessor", additions * lessor_share)
    )

    is_sale = lease.kind is LeaseKind.OPERATING or not company.context.is_current(Convention.LEASES)
    wearing = wear(assets, opening + additions) if is_sale else 0
    worn = section.section("").row("wear", "Share of carrying value depreciated", wearing, units.PERCENT)
    if not is_sale:
        _financing(section, company, lease, deal)
    else:
        pay_rentals = _finance_lease if lease.kind is LeaseKind.FINANCE else _operating_lease
        _sale(section, company, lease, term, deal, worn, pay_rentals(section, company, lease, term, deal))
    return Lease(lease, is_sale, lessor_share, deal.purchases, deal.rental, deal.owed, worn, term.running, term.ends)


def _deal(section: Section, company: Company, lease: LeaseLines, term: _Term, sold: Line, purchases: Line) -> _Deal:
    proceeds = section.row("proceeds", "Proceeds of the sale", sold * (1 + lease.sale_premium))
    agreed, to_come = (sold + purchases) * (1 + lease.buy_back_premium), term.years_left
    has_rentals: Expr = ONE
    if term.at_year_end:
        # An advance in the last year has no rental to recover it, so it is bought back at cost.
        has_rentals = term.years_left > 1
        agreed = if_(has_rentals, agreed, proceeds + purchases)
        to_come = section.row("rentals_to_come", "Rentals to come", max_(term.years_left - 1, 1), units.YEARS)
    price = section.row("agreed", "Agreed buy-back price of these", agreed)
    annuity = pmt(lease.rate, to_come, -(proceeds + purchases), price) * has_rentals
    added = section.row("added_rental", "Yearly rental for these", annuity)
    rental = section.row("rental", "Rental", (running_total(added) - (added if term.at_year_end else 0)) * term.running)
    label = "The rental is negative, because the buy-back price is so high. Lower that price"
    section.warn("negative", label, is_positive(-rental))
    if company.basis is Basis.NOMINAL:
        _warn_once(section, company, term, total(sold) + total(purchases))

    lessor = Corkscrew(section, "lessor", "Lessor's investment")
    lessor.add("advanced", "Advanced", proceeds + purchases)
    interest = lessor.add("interest", "Interest", term.interest(lessor, lease.rate))
    lessor.subtract("rental", "Rental", rental)
    final = lessor.subtract("final", "Final payment", lessor.so_far * term.ends)
    owed = lessor.close()
    full_term = term.last_year <= company.time.last_operating_year
    section.check("repays", "Rentals leave just the buy-back price", (total(final) + total(price)) * full_term)
    return _Deal(sold, proceeds, purchases, to_come, added, rental, interest, final, owed)


def _financing(section: Section, company: Company, lease: LeaseLines, deal: _Deal) -> None:
    """IFRS 16.103: assets that come back were never sold. They stay in the books, and the proceeds are a liability."""
    liability = Account(section, "liability", f"{lease.activity} lease liability", Balance.LEASE_LIABILITY)
    liability.add("advanced", "Advanced", deal.proceeds + deal.purchases, Cash.LEASE_RECEIPTS)
    liability.add("interest", "Interest", deal.interest, Profit.LEASE_INTEREST)
    liability.subtract("rental", "Rental", deal.rental, Cash.LEASE_PAYMENTS)
    liability.add("buy_back", "Paid to buy back", deal.final, Cash.LEASE_PAYMENTS)
    liability.close()
    company.books.include(liability)


def _sale(
    section: Section, company: Company, lease: LeaseLines, term: _Term, deal: _Deal, worn: Line, settled: Expr
) -> None:
    """Guide, OpCo 4.3: the leased part is deducted from fixed assets, with a gain or loss on sale and buy-back."""
    part = section.section("Leased assets at carrying value")
    offset = Account(section, "leased", f"{lease.activity} assets leased", Balance.LEASED_OFFSET, contra=True)
    offset.add("proceeds", "Proceeds of the sale", deal.proceeds, Cash.LEASE_RECEIPTS)
    offset.add("sale_loss", "Loss or (gain) on sale", deal.sold - deal.proceeds, Profit.LEASE_GAINS)
    offset.add("purchases", "Bought by the lessor", deal.purchases, Cash.LEASE_RECEIPTS)
    offset.subtract("depreciation", "Depreciation", offset.so_far * worn, Profit.LEASED_DEPRECIATION)
    returned = part.row("returned", "Carrying value bought back", offset.so_far * term.ends)
    paid = offset.add("buy_back", "Paid to buy back", deal.final - settled, Cash.LEASE_PAYMENTS)
    offset.subtract("buy_back_gain", "Loss or (gain) on buy-back", returned + paid, Profit.LEASE_GAINS)
    offset.close()
    company.books.include(offset)


def _term(section: Section, company: Company, lease: LeaseLines) -> _Term:
    time = company.time
    last = section.value("last_year", "Last year of the term", lease.start + lease.years - 1, units.YEAR)
    end = section.value("end", "Year of buy-back", min_(last, time.last_operating_year), units.YEAR)
    return _Term(
        section.row("running", "Lease is running", (time.year >= lease.start) * (time.year <= end), units.FLAG),
        section.row("ends", "Lease ends", time.year.eq(end), units.FLAG),
        section.row("years_left", "Years left in the term", max_(last - time.year + 1, 1), units.YEARS),
        last,
        drawn_at_year_end(company.inputs),
    )


def _warn_once(section: Section, company: Company, term: _Term, leased: Expr) -> None:
    """These are the same on both bases."""
    section.warn(
        "outlasts",
        "The lease outlasts operations, so the lessor is paid off in the last operating year. Shorten its term",
        term.last_year > company.time.last_operating_year,
    )
    section.warn(
        "empty",
        "Nothing is leased. Start the lease after the assets are bought, or have the lessor purchase them",
        1 - is_positive(leased),
    )


def _finance_lease(section: Section, company: Company, lease: LeaseLines, term: _Term, deal: _Deal) -> Expr:
    """IFRS 16.22 to 16.36: the rentals' present value is an asset and a liability.

    Returns what is paid to clear the liability if the lease ends early, as a negative amount.
    """
    present = section.row(
        "present", "Present value of new rentals", deal.added_rental / pmt(lease.rate, deal.rentals_to_come, -1)
    )
    liability = Account(section, "liability", f"{lease.activity} lease liability", Balance.LEASE_LIABILITY)
    liability.add("added", "New rentals", present)
    liability.add("interest", "Interest", term.interest(liability, lease.rate), Profit.LEASE_INTEREST)
    liability.subtract("rental", "Rental", deal.rental, Cash.LEASE_PAYMENTS)
    settled = liability.subtract("settled", "Settled early", liability.so_far * term.ends, Cash.LEASE_PAYMENTS)
    liability.close()
    asset = Account(section, "asset", f"{lease.activity} lease asset", Balance.LEASE_ASSETS)
    asset.add("added", "New rentals", present)
    charge = if_(term.ends, asset.so_far, asset.so_far / term.years_left)
    asset.subtract("depreciation", "Depreciation", charge, Profit.LEASE_AMORTISATION)
    asset.close()
    company.books.include(liability, asset)
    return settled


def _operating_lease(section: Section, company: Company, lease: LeaseLines, term: _Term, deal: _Deal) -> Expr:
    """FRS 102 section 20, as it stood before 2026: the rentals are an expense."""
    account = Account(section, "payable", f"{lease.activity} lease rentals", Balance.PAYABLES)
    account.add("charge", "Charge", deal.rental, Profit.LEASE_RENTALS)
    account.clear("paid", "Paid", Cash.LEASE_PAYMENTS)
    company.books.include(account)
    return ZERO
