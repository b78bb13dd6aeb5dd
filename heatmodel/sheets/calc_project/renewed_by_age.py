"""The counterfactual's plant under current practice: each piece is replaced when it wears out, existing plant too."""

from heatmodel import units
from heatmodel.engine import (
    ZERO,
    Expr,
    Line,
    Section,
    look_up,
    min_,
    mod,
    or_else,
    previous,
    ratio,
    running_total,
    sum_earlier,
)
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.calc_customers import KindDemand, TariffDemand
from heatmodel.sheets.calc_project.fleets import Alternative, Succession, add_fleet, add_highest_to_date
from heatmodel.sheets.input_types import EarlyTechnologyLines
from heatmodel.sheets.timeline import Timeline


@bundle
class _Lives:
    time: Timeline
    early: EarlyTechnologyLines
    later: Succession | None
    remaining: Line
    early_cycle: Line
    later_cycle: Line
    """Years with the same number in one of these rows are whole UELs apart."""

    def worn_out(self, first_bought: Line, cycle: Line) -> Expr:
        """What was first bought a whole number of UELs ago."""
        return sum_earlier(first_bought, self.time.year, self.time.year, cycle) * self.time.operating


@bundle
class _Purchases:
    installed: Line
    first: Line
    early: Expr
    later: Expr
    later_installed: Expr


def add_fleets_renewed_by_age(
    section: Section, time: Timeline, demand: KindDemand, early: EarlyTechnologyLines, later: Succession | None
) -> list[Alternative]:
    part = section.section("Lives")
    half = (early.uel - mod(early.uel, 2)) / 2
    lives = _Lives(
        time,
        early,
        later,
        part.value(
            "remaining_life", "Remaining life of existing plant", or_else(early.remaining_life, half), units.YEARS
        ),
        part.row(
            "early_cycle", f"{early.name}: place in the replacement cycle", mod(time.year, early.uel), units.YEARS
        ),
        part.row(
            "later_cycle",
            "Subsequent plant: place in the replacement cycle",
            mod(time.year, later.technology.uel) if later else 0,
            units.YEARS,
        ),
    )
    return [
        _tariff(section.section(use.tariff.name, f"tariff{use.tariff.position}"), lives, use) for use in demand.tariffs
    ]


def _tariff(section: Section, lives: _Lives, use: TariffDemand) -> Alternative:
    kw, operating, later = _purchases(section, lives, use.peak, use.existing_peak), lives.time.operating, lives.later
    if later is None:
        fleet = add_fleet(section, "early", lives.early, kw.early, kw.installed * operating, use.demand)
        return Alternative(use, kw.installed, kw.first, [fleet])

    size = kw
    if use.peak.nil:
        part = section.section("With no peak demand, plant is measured by the demand that it meets", "by_demand")
        size = _purchases(part, lives, use.demand, use.existing_demand)
    taken_over = ratio(size.later_installed, size.installed, 1 - later.before)
    share = section.row("later_share", "Share of plant that is of the subsequent technology", taken_over, units.PERCENT)
    fleets = [
        add_fleet(
            section, "early", lives.early, kw.early, kw.installed * (1 - share) * operating, use.demand * (1 - share)
        ),
        add_fleet(section, "later", later.technology, kw.later, kw.installed * share * operating, use.demand * share),
    ]
    return Alternative(use, kw.installed, kw.first, fleets)


def _purchases(section: Section, lives: _Lives, need: Line, of_existing: Expr) -> _Purchases:
    time, unit = lives.time, need.unit
    installed = add_highest_to_date(section, "capacity", "Capacity: the highest need to date", need)
    connected = section.row("connected", "Capacity connected", installed - previous(installed), unit)
    existing_need = section.row("existing_need", "Need of existing buildings", of_existing, unit)
    existing = add_highest_to_date(section, "existing_capacity", "Their highest need to date", existing_need)
    kept = section.row(
        "kept",
        "Existing plant that is kept",
        0 if existing.nil else min_(existing - previous(existing), connected),
        unit,
    )
    replaced = look_up(kept, time.year, time.year - lives.remaining) * (time.year <= time.last_operating_year)
    first = section.row("added", "First purchases", connected - kept + replaced, unit)
    if lives.later is None:
        return _Purchases(installed, first, first + lives.worn_out(first, lives.early_cycle), ZERO, ZERO)

    before = lives.later.before
    first_early = section.row("first_early", "Of which the early technology", first * before, unit)
    was_early = time.year - lives.early.uel < lives.later.technology.from_year
    worn = section.row(
        "early_worn", "Early plant worn out", lives.worn_out(first_early, lives.early_cycle) * was_early, unit
    )
    first_later = section.row(
        "first_later", "Subsequent plant bought for the first time", (first + worn) * (1 - before), unit
    )
    later = first_later + lives.worn_out(first_later, lives.later_cycle)
    return _Purchases(installed, first, (first + worn) * before, later, running_total(first_later))
