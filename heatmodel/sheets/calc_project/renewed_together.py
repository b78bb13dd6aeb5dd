"""The counterfactual's plant as the guide has it: bought on connection, and renewed a fleet at a time."""

from heatmodel import units
from heatmodel.engine import Expr, Line, Section, highest, if_, look_up, max_, min_, mod, previous, sum_of, sum_product
from heatmodel.framework.bundle import bundle
from heatmodel.sheets.calc_customers import KindDemand, TariffDemand
from heatmodel.sheets.calc_project.fleets import Alternative, Succession, add_fleet, add_highest_to_date
from heatmodel.sheets.input_types import EarlyTechnologyLines
from heatmodel.sheets.timeline import Timeline, first_year_with

_MATERIAL_SHARE = 0.1


@bundle
class _Handover(Succession):
    starts: Line
    early_runs: Line
    early_fleet_renewed: Line
    """The years in which the plant first bought as the early technology is bought as the subsequent one."""
    later_fleet_renewed: Line


def add_fleets_renewed_together(
    section: Section, time: Timeline, demand: KindDemand, early: EarlyTechnologyLines, later: Succession | None
) -> list[Alternative]:
    flags = section.section("Replacement years")
    first = first_year_with(flags, time, "first_year", "First connection", [demand.demand, demand.peak])
    succession = _succession(flags, time, first, early, later) if later else None
    due = _every(time, early.uel, first + early.uel) * (succession.before if succession else 1)
    renewed = flags.row("early_renewed", f"{early.name}: replaced like for like", due, units.FLAG)
    short_lived, tariffs = _short_lived(flags, time, first, early, succession), []
    for use in demand.tariffs:
        part = section.section(use.tariff.name, f"tariff{use.tariff.position}")
        tariffs.append(_tariff(part, time, use, early, renewed, succession))
        _warn_of_scrapping(part, tariffs[-1], short_lived)
    return tariffs


def _short_lived(
    section: Section, time: Timeline, first: Line, early: EarlyTechnologyLines, succession: _Handover | None
) -> Line:
    """A flag for the years whose new plant is replaced, with the rest of its fleet, in under half its UEL."""
    uel = early.uel
    if succession:
        either = if_(succession.before, early.uel, succession.technology.uel)
        uel = section.row("uel", "UEL of new plant", either, units.YEARS)
    cycle_starts = if_(succession.before, first, succession.starts) if succession else first
    life = uel - mod(time.year - cycle_starts, uel)
    lasts = section.row("lasts", "Years until new plant is replaced with its fleet", life, units.YEARS)
    scrapped = (lasts < uel - lasts) * (time.year + lasts <= time.last_operating_year)
    return section.row("short_lived", "New plant is replaced in under half its UEL", scrapped, units.FLAG)


def _warn_of_scrapping(section: Section, plant: Alternative, short_lived: Line) -> None:
    if plant.capacity.nil:
        return
    kw = section.value("scrapped", "Replaced in under half its UEL", sum_product(plant.added, short_lived), units.KW)
    costs_money = sum_of(fleet.technology.purchase for fleet in plant.fleets) > 0
    label = (
        "Counterfactual plant is replaced in under half its UEL, along with older plant, which flatters the network. "
        'Set "Existing plant" to Current practice on INP_Analysis'
    )
    section.warn("scrapped_warning", label, (kw > _MATERIAL_SHARE * highest(plant.capacity)) * costs_money, kw)


def _every(time: Timeline, life: Line, start: Expr) -> Expr:
    """A flag for `start` and each life after it, while operations last."""
    return (time.year >= start) * mod(time.year - start, life).eq(0) * time.operating


def _succession(
    section: Section, time: Timeline, first: Line, early: EarlyTechnologyLines, succession: Succession
) -> _Handover:
    later = succession.technology
    start = section.value("later_starts", f"{later.name}: first bought", max_(later.from_year, first), units.YEAR)
    worn_out = max_(start + mod(first - start, early.uel), first + early.uel)
    end = section.value("early_ends", f"{early.name}: first end of life from then", worn_out, units.YEAR)
    return _Handover(
        later,
        succession.before,
        start,
        section.row("early_runs", "The early technology is in use", time.year < end, units.FLAG),
        section.row(
            "early_superseded", "Early connections get subsequent plant", _every(time, later.uel, end), units.FLAG
        ),
        section.row(
            "later_renewed", "Later connections get new plant", _every(time, later.uel, start + later.uel), units.FLAG
        ),
    )


def _tariff(
    section: Section,
    time: Timeline,
    use: TariffDemand,
    early: EarlyTechnologyLines,
    renewed: Line,
    succession: _Handover | None,
) -> Alternative:
    capacity = add_highest_to_date(section, "capacity", "Capacity: the highest peak to date", use.peak)
    added = section.row("added", "First installations", capacity - previous(capacity), units.KW)
    if succession is None:
        bought = added + previous(capacity) * renewed
        return Alternative(
            use, capacity, added, [add_fleet(section, "early", early, bought, capacity * time.operating, use.demand)]
        )

    before, last_early_year = succession.before, succession.technology.from_year - 1
    held = if_(before, capacity, look_up(capacity, time.year, last_early_year))
    early_kw = section.row("early_capacity", "Capacity of early connections", held, units.KW)
    later_kw = section.row("later_capacity", "Capacity of later connections", capacity - early_kw, units.KW)
    limit = section.declare("early_limit", "Latest demand before the change", units.KWH, balance=True)
    limit.nil = use.demand.nil
    section.place(limit, if_(before * use.supplied, use.demand, previous(limit)))
    capped = min_(use.demand, limit) * succession.early_runs
    met = section.row("early_demand", "Demand met by the early technology", capped, units.KWH)

    bought = added * before + previous(early_kw) * renewed
    first = add_fleet(section, "early", early, bought, early_kw * succession.early_runs * time.operating, met)
    replaced = early_kw * succession.early_fleet_renewed + previous(later_kw) * succession.later_fleet_renewed
    in_use = capacity * time.operating - first.in_use
    second = add_fleet(
        section, "later", succession.technology, added * (1 - before) + replaced, in_use, use.demand - met
    )
    return Alternative(use, capacity, added, [first, second])
