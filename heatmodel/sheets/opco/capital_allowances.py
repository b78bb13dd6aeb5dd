"""Section 5.4: the pools, and the allowances that they give."""

from collections.abc import Sequence

from heatmodel import units
from heatmodel.engine import (
    ZERO,
    Corkscrew,
    Expr,
    Line,
    Look,
    Section,
    look_up,
    min_,
    previous,
    round_,
    sum_between,
    sum_of,
)
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.inp_general.taxes import Pool
from heatmodel.sheets.input_types import CorporationTaxLines
from heatmodel.sheets.opco.company import Company
from heatmodel.sheets.opco.leases import Lease
from heatmodel.sheets.opco.qualifying_spend import QualifyingSpend, Spend, add_qualifying_spend


@bundle
class Allowances:
    claimed: Line
    """Positive."""
    tax_base: Line
    book_base: Line
    """The carrying value of the spend that qualifies."""
    qualifying_depreciation: Line
    """Positive, with the final write-off."""
    qualifying: QualifyingSpend


@bundle
class _Leased:
    """Qualifying spend that is out of its pool while it is leased."""

    sold: Line
    returned: Expr
    value: Line


@bundle
class _Pool:
    allowance: Expr
    balance: Expr
    leased: Expr
    """The carrying value of the spend that is out of the pool."""


def add_allowances(section: Section, company: Company, leases: Sequence[Lease], vat: Expr, grants: Line) -> Allowances:
    qualifying = add_qualifying_spend(section, company, [lease for lease in leases if lease.is_sale], vat, grants)
    spends = qualifying.spends
    part, pools, first_years = section.section("First-year allowances"), [], []
    for kind in Pool:
        members = [spend for spend in spends if spend.pool is kind]
        if members and kind is Pool.STRUCTURES:
            pools.append(_structures(section, company, members, qualifying.leaves))
        elif members:
            claimed = sum_of(spend.eligible * spend.first_year_rate for spend in members)
            first_years.append(part.row(f"{kind.name.lower()}.at_once", f"{kind}: first-year allowances", claimed))
            pools.append(_pool(section, company, members, qualifying.leaves, first_years[-1]))
    part = section.section("All allowances")
    claims = sum_of(spend.enhanced for spend in spends) + sum_of(first_years)
    at_once = part.row("at_once", "Enhanced and first-year allowances", claims)
    writing_down = part.row("writing_down", "Writing-down allowances", sum_of(pool.allowance for pool in pools))
    value = qualifying.carrying_value
    book = value - sum_of(pool.leased for pool in pools)
    return Allowances(
        part.row("allowances", "Capital allowances", at_once + writing_down, look=Look.TOTAL),
        part.row("tax_base", "Tax written-down value", sum_of(pool.balance for pool in pools), balance=True),
        part.row("book_base", "Carrying value of qualifying spend", book, balance=True),
        part.row("depreciation", "Depreciation of qualifying spend", previous(value) + qualifying.total - value),
        qualifying,
    )


def _by_lease(spends: Sequence[Spend]) -> list[tuple[Lease | None, list[Spend]]]:
    leases = {id(spend.lease): spend.lease for spend in spends}.values()
    return [(lease, [spend for spend in spends if spend.lease is lease]) for lease in leases]


def _pool(section: Section, company: Company, spends: Sequence[Spend], leaves: Line, first_year: Line) -> _Pool:
    """Capital Allowances Act 2001, sections 55, 56 and 104D: a share of the reducing balance each year."""
    kind = spends[0].pool
    leased = [_leased(section, company, lease, members, leaves) for lease, members in _by_lease(spends) if lease]
    pool = Corkscrew(section, kind.name.lower(), str(kind))
    without = sum_of(spend.eligible * spend.first_year_rate.eq(0) for spend in spends)
    pooled = pool.add("additions", "Additions with no first-year allowance", without)
    pool.subtract("sold", "Sold to a lessor", sum_of(each.sold for each in leased))
    rate = _rate(company.inputs.corporation_tax, kind)
    allowance = pool.so_far * rate * (1 - previous(company.time.wound_up))
    # A sale can take a pool below zero, and the whole deficit is then taxed as a balancing charge.
    claim = pool.subtract("allowance", "Writing-down allowance", min_(pool.so_far, allowance) if leased else allowance)
    left = sum_of(spend.eligible for spend in spends) - first_year
    pool.add("first_year", "Other additions, less their first-year allowance", left - pooled)
    pool.add("returned", "Bought back", sum_of(each.returned for each in leased))
    return _Pool(-claim, pool.close(), sum_of(each.value for each in leased))


def _leased(section: Section, company: Company, lease: Lease, spends: Sequence[Spend], leaves: Line) -> _Leased:
    """Capital Allowances Act 2001, section 61, takes a sale's proceeds out of the pool. The guide takes carrying value.

    Only what qualified can leave a pool, so this follows the qualifying spend and not the whole carrying value.
    """
    terms, pool = lease.terms, spends[0].pool
    out = Corkscrew(
        section,
        f"lease{terms.position}.{pool.name.lower()}",
        f"{terms.activity} lease: spend out of the {pool.lower()}",
    )
    held = sum_of(spend.held for spend in spends)
    sold = out.add("sold", "Sold to the lessor", held * terms.share * leaves * company.time.year.eq(terms.start))
    out.add("purchases", "Bought by the lessor", sum_of(spend.lessors for spend in spends))
    out.subtract("depreciation", "Depreciation", out.so_far * lease.wear)
    returned = out.subtract("returned", "Bought back", out.so_far * lease.ends)
    return _Leased(sold, -returned, out.close())


def _structures(section: Section, company: Company, spends: Sequence[Spend], leaves: Line) -> _Pool:
    """Capital Allowances Act 2001, section 270AA: a straight line from first use. A lessor claims on its own share."""
    time, rate = company.time, company.inputs.corporation_tax.structures_rate
    section = section.section(str(Pool.STRUCTURES), "structures")
    years = section.value("years", "Years with a full allowance", round_(1 / rate - 0.5, 0), units.YEARS)
    balances, claims = [], []
    for number, (lease, members) in enumerate(_by_lease(spends), 1):
        title = f"Spend under the {lease.terms.activity.lower()} lease" if lease else "Spend not yet relieved"
        pool = Corkscrew(section, f"pool{number}", title)
        added = pool.add("additions", "Qualifying additions", sum_of(spend.eligible for spend in members))
        in_full = sum_between(added, time.in_service, time.year - years + 1, time.year) * rate
        last = look_up(added, time.in_service, time.year - years) * (1 - years * rate)
        given = -pool.subtract("allowance", "Allowance", (in_full + last) * time.operating)
        balances.append(pool.close())
        claims.append(given * (1 - lease.terms.share * lease.running * leaves) if lease else given)
    return _Pool(sum_of(claims), sum_of(balances), ZERO)


def _rate(tax: CorporationTaxLines, pool: Pool) -> Line:
    match pool:
        case Pool.MAIN:
            return tax.main_pool
        case Pool.SPECIAL:
            return tax.special_rate_pool
        case Pool.HIGHER:
            return tax.higher_single_pool
    return tax.lower_single_pool
