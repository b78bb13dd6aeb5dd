"""Section 5.4: which of a company's spend qualifies for capital allowances, and in which pool."""

from collections.abc import Iterator, Sequence
from dataclasses import replace

from heatmodel import units
from heatmodel.engine import (
    ZERO,
    Expr,
    Line,
    Look,
    Operand,
    Section,
    if_,
    is_positive,
    is_zero,
    max_,
    min_,
    or_else,
    previous,
    running_total,
    sum_of,
    sum_product,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import one, where
from heatmodel.inputs.inp_analysis.conventions import Convention
from heatmodel.inputs.inp_general.taxes import Pool
from heatmodel.sheets.calc_project.fixed_assets import AssetClass
from heatmodel.sheets.input_types import AllowanceLines, EnhancedAllowanceLines
from heatmodel.sheets.opco.company import Company, value_in_use, wear
from heatmodel.sheets.opco.leases import Lease

_MAIN_RATE = (Pool.MAIN, Pool.HIGHER)


@bundle
class Spend:
    """The part of some assets' cost that goes to one pool."""

    pool: Pool
    lease: Lease | None
    """The lease that takes some of it."""
    qualifying: Line
    """For any allowance, whether the company or a lessor buys it."""
    enhanced: Line
    eligible: Line
    """What the company buys that qualifies for the other allowances."""
    first_year_rate: Line
    lessors: Expr
    """What would have qualified, had a lessor not bought it."""
    misplaced: Expr
    """Long-life spend that qualifies at the main rate."""
    held: Expr = ZERO
    """Its carrying value brought forward, where there is a lease to sell it to."""


@bundle
class QualifyingSpend:
    spends: list[Spend]
    total: Line
    carrying_value: Line
    leaves: Line
    """The share of a leased asset's cost that leaves the pool."""
    granted: Line
    """The share of each year's capex that grants meet."""


@bundle
class _Group:
    """Asset classes that have the same rules."""

    classes: list[AssetClass]
    rule: AllowanceLines
    pool: Pool | None
    claim: EnhancedAllowanceLines | None
    lease: Lease | None


@bundle
class _Portion:
    pool: Pool
    additions: Expr
    long_life: Expr
    """The part of those additions that is long-life, where the pool is at the main rate."""


@bundle
class _Shares:
    borne: Line
    leaves: Line
    enhanced: Line
    eligible: Line

    @property
    def qualifying(self) -> Expr:
        return min_(self.enhanced, 1) + self.eligible


def add_qualifying_spend(
    section: Section, company: Company, leases: Sequence[Lease], vat: Expr, grants: Line
) -> QualifyingSpend:
    inputs, part = company.inputs, section.section("Cost for tax")
    granted, borne = _share_borne(part, company, vat, grants)
    # A lessor does not pay for the irrecoverable VAT, so that stays in the pool.
    leaving = (1 - inputs.corporation_tax.leased_allowances) / (1 + vat) if leases else 0
    leaves = part.row("leaves", "Share of a leased asset's cost that leaves the pool", leaving, units.PERCENT)
    places, book = section.section(""), _Book(section.section("Carrying value of qualifying spend", "book"), company)
    spends = []
    for number, group in enumerate(_groups(company, leases), 1):
        part = places.section(_title(group), f"group{number}")
        shares = _Shares(borne, leaves, *_shares(part, group))
        for portion in _portions(part, company, group):
            spend = _spend(part.section(str(portion.pool), portion.pool.name.lower()), company, group, portion, shares)
            if group.lease:
                # A sale takes the carrying value out of each pool, so that is followed pool by pool.
                spend = replace(spend, held=previous(book.add(group.classes[0], spend.qualifying, portion.pool)))
            spends.append(spend)
        for assets in [] if group.lease else group.classes:
            book.add(assets, assets.additions * borne * shares.qualifying)
    qualifying = sum_of(spend.qualifying for spend in spends)
    in_all = places.section("All assets").row("qualifying", "Spend that qualifies", qualifying, look=Look.TOTAL)
    return QualifyingSpend(spends, in_all, book.total(), leaves, granted)


class _Book:
    """Qualifying spend is depreciated in step with its asset class, and written off when operations end."""

    def __init__(self, section: Section, company: Company) -> None:
        self._rates, self._values = section.section("Share depreciated in the year"), section.section("At the year end")
        self._company = company
        self._worn: dict[str, Line] = {}

    def add(self, assets: AssetClass, additions: Expr, pool: Pool | None = None) -> Line:
        key, title = f"class{self._company.trading.capex.classes.index(assets) + 1}", assets.title
        if key not in self._worn:
            worn = if_(self._company.time.wound_up, 1, wear([assets], value_in_use([assets])))
            self._worn[key] = self._rates.row(f"{key}.worn", f"{title}: share depreciated", worn, units.PERCENT)
        name, label = (f"{key}.{pool.name.lower()}", f"{title}: {pool.lower()}") if pool else (key, title)
        value = self._values.declare(name, label, balance=True)
        value.nil = is_zero(additions)
        return self._values.place(value, (previous(value) + additions) * (1 - self._worn[key]))

    def total(self) -> Line:
        everything = sum_of(self._values.lines())
        return self._values.row("total", "All qualifying spend", everything, look=Look.TOTAL, balance=True)


def warn_of_unlawful_claims(section: Section, company: Company, qualifying: QualifyingSpend) -> None:
    tax = company.inputs.corporation_tax
    funded = sum_product(qualifying.total, qualifying.granted) * (1 - tax.exclude_grants) * tax.apply
    misplaced = section.row(
        "long_life",
        "Long-life spend that qualifies at the main rate",
        sum_of(spend.misplaced for spend in qualifying.spends),
    )
    for key, what, amount, fix in (
        ("granted", "Grant-funded spend earns allowances", funded, 'Set "No allowances on grant-funded spend" to TRUE'),
        (
            "misplaced",
            "Long-life spend earns main rate allowances",
            total(misplaced) * tax.apply,
            "Put it in the special rate pool",
        ),
    ):
        claimed = section.value(key, what, amount)
        if not claimed.nil:
            section.warn(f"{key}_warning", f"{what}, which UK law denies. {fix}", is_positive(claimed), claimed)


def _share_borne(section: Section, company: Company, vat: Expr, grants: Line) -> tuple[Line, Line]:
    """The share of capex that grants meet, and what each pound of capex costs the company for tax.

    Irrecoverable VAT is part of that cost. Grant-funded spend is not (Capital Allowances Act 2001, section 532).
    """
    cost = section.row("cost", "Capex with irrecoverable VAT", company.additions * (1 + vat))
    met = 0 if grants.nil or cost.nil else min_(running_total(cost), total(grants))
    to_date = section.row("granted_to_date", "Met by grants, to date", met, balance=True)
    share = if_(is_positive(cost), (to_date - previous(to_date)) / cost)
    granted = section.row("granted", "Share of the year's capex met by grants", share, units.PERCENT)
    borne = 0 if cost.nil else (1 + vat) * (1 - granted * company.inputs.corporation_tax.exclude_grants)
    return granted, section.row("borne", "Cost for tax, as a share of capex", borne, units.PERCENT)


def _groups(company: Company, leases: Sequence[Lease]) -> list[_Group]:
    """A class under a lease is a group by itself."""
    inputs = company.inputs
    groups: dict[object, _Group] = {}
    for position, assets in enumerate(company.assets):
        rule = where(inputs.allowances, activity=assets.activity)[0]
        pool = assets.pool or rule.pool
        claim = None if pool is Pool.STRUCTURES else one(inputs.enhanced_allowances, plant=assets.plant)
        lease = next((lease for lease in leases if lease.terms.activity is assets.activity), None)
        if pool is not Pool.NONE:
            key = position if lease else (assets.activity, pool, claim)
            groups.setdefault(key, _Group([], rule, pool, claim, lease)).classes.append(assets)
    return list(groups.values())


def _title(group: _Group) -> str:
    first = group.classes[0]
    if len(group.classes) == 1:
        return first.title
    return (
        f"{first.activity} assets"
        + (f", {first.plant}" if group.claim else "")
        + (f", tax pool {group.pool}" if group.pool else "")
    )


def _shares(section: Section, group: _Group) -> tuple[Line, Line]:
    """Of the cost for tax: the enhanced allowance, and what qualifies for other allowances."""
    claim = group.claim
    enhanced = claim.allowance * claim.apply if claim else 0
    left = if_(claim.apply, max_(1 - claim.allowance, 0) * claim.pool_balance, 1) if claim else 1
    return (
        section.value("enhanced", "Enhanced allowance", enhanced, units.PERCENT),
        section.value(
            "eligible", "Share that qualifies for other allowances", left * group.rule.eligible, units.PERCENT
        ),
    )


def _portions(section: Section, company: Company, group: _Group) -> Iterator[_Portion]:
    """A long-life asset is special rate (Capital Allowances Act 2001, sections 91 and 104A), unless a pool is typed."""
    pool, bought = group.pool, sum_of(assets.additions for assets in group.classes)
    if pool is not None and pool not in _MAIN_RATE:
        yield _Portion(pool, bought, ZERO)
        return
    additions, least = company.trading.capex.additions, company.inputs.corporation_tax.long_life
    rows = [
        section.row(f"item{item.position}", f"{item.name}, if long-life", additions[item] * (item.uel >= least))
        for assets in group.classes
        for item in assets.items
    ]
    long_life = section.row("long_life", "Long-life spend", sum_of(rows))
    if pool is None and company.context.is_current(Convention.ALLOWANCES):
        yield _Portion(Pool.MAIN, bought - long_life, ZERO)
        yield _Portion(Pool.SPECIAL, long_life, ZERO)
    else:
        yield _Portion(pool or Pool.MAIN, bought, long_life)


def _first_year_rate(company: Company, rule: AllowanceLines, pool: Pool) -> Operand:
    """Capital Allowances Act 2001, sections 45S and 52. Buildings have none."""
    tax = company.inputs.corporation_tax
    if pool is Pool.STRUCTURES:
        return 0
    in_law = tax.main_first_year if pool in _MAIN_RATE else tax.special_first_year
    usual = in_law if company.context.is_current(Convention.ALLOWANCES) else 0
    return or_else(rule.first_year, usual) * tax.first_year_allowances


def _spend(section: Section, company: Company, group: _Group, portion: _Portion, shares: _Shares) -> Spend:
    """Guide, OpCo 5.4."""
    pool, lease = portion.pool, group.lease
    lessor = lease.lessor_share * shares.leaves if lease and pool is not Pool.STRUCTURES else ZERO
    cost = portion.additions * shares.borne
    if group.claim is None and is_zero(lessor):
        own = cost
        eligible = qualifying = section.row("qualifying", "Spend that qualifies", cost * shares.eligible)
    else:
        own = cost = section.row("cost", "Cost for tax", cost)
        qualifying = section.row("qualifying", "Spend that qualifies", cost * shares.qualifying)
        if not is_zero(lessor):
            own = section.row("own_cost", "Cost that is not a lessor's", cost * (1 - lessor))
        eligible = section.row("eligible", "Of which qualifies for other allowances", own * shares.eligible)
    enhanced = section.row("enhanced", "Enhanced allowance claimed", own * shares.enhanced)
    rate = _first_year_rate(company, group.rule, pool)
    rate = section.value("first_year_rate", "Rate of first-year allowance", rate, units.PERCENT)
    misplaced = portion.long_life * shares.borne * shares.eligible
    return Spend(pool, lease, qualifying, enhanced, eligible, rate, qualifying * lessor, misplaced)
