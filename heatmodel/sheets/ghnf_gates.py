"""Each gate's value, and whether the project passes it."""

from heatmodel import units
from heatmodel.display import words
from heatmodel.engine import (
    NOT_APPLICABLE,
    Expr,
    Line,
    Look,
    Operand,
    Section,
    highest,
    if_,
    is_number,
    is_positive,
    max_,
    min_,
    or_else,
    ratio,
    round_,
    sum_of,
    sum_product,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.live_text import Joined, Names, When
from heatmodel.inputs.common import Basis, EnergyKind
from heatmodel.sheets.calc_project.levelising import Method
from heatmodel.sheets.key_figures import KeyFigures
from heatmodel.sheets.workings import Workings
from heatmodel.units import Unit

RESULT = Unit("1 to pass", display=words("Pass", "Fail", "Not assessed"))
THERMAL = (EnergyKind.HEAT, EnergyKind.COOLING)


@bundle
class Gate:
    name: str
    value: Line
    test: str
    threshold: Line
    headroom: Line
    """How far the value is on the right side of the threshold, or negative for the wrong side."""
    passes: Line
    """1, 0, or "n/a" where the inputs do not allow it to be assessed."""
    missing: str = ""
    """What the inputs lack."""


@bundle
class Gates:
    each: list[Gate]
    detriment: Gate
    years: Line
    """The operating years that the period of the gates covers."""
    failed: Line
    unassessed: Line
    basis: list[Line]
    """The amounts behind the gates' values."""

    @property
    def failures(self) -> When:
        names = Names([(gate.name, gate.passes.eq(0)) for gate in self.each])
        return When(self.failed, Joined(["GHNF gates failed: ", names]))


def add_gates(section: Section, workings: Workings, figures: KeyFigures) -> Gates:
    """The thresholds are the fund's, for round 12. The measures are our reading of them: see docs/dashboard.md."""
    time, typed = workings.physical.time, workings.physical.inputs.ghnf_gates
    applied = workings.physical.inputs.ghnf_application
    running = (time.year >= time.first_operating_year) * (time.year < time.first_operating_year + typed.years)
    within = section.row("within", "In the period of the gates", running, units.FLAG)
    years = section.value("years", "Operating years that it covers", sum_product(within, time.operating), units.YEARS)
    kinds = [row for kind, row in workings.physical.demand.kinds.items() if kind in THERMAL]
    mwh = sum_of(row.demand for row in kinds) / units.KWH_PER_MWH
    demand = section.row("thermal", "Heat and cooling delivered in the period", mwh * within, units.MWH)
    delivered = section.value("delivered", demand.label, total(demand), units.MWH)
    given, built = total(workings.trading[Basis.NOMINAL].grants), figures.cost.first_phase
    grant = section.value("grant", "Grant tested", or_else(applied.grant, given))
    cost = section.value("eligible_cost", "Eligible cost", or_else(applied.eligible_cost, built))

    carbon = _carbon(section.section("Carbon", "carbon"), workings, within, delivered)
    detriment = _detriment(section.section("Customer detriment", "detriment"), workings)
    gates = [
        carbon,
        detriment,
        _social_irr(section.section("Social IRR", "social_irr"), workings),
        _demand(section.section("Demand", "demand"), workings, demand),
        *_grant(section.section("Grant"), workings, grant, cost, delivered),
    ]
    part = section.section("All gates")
    passed = part.value("passed", "Gates passed", sum_of(gate.passes.eq(1) for gate in gates), units.TALLY)
    failed = part.value("failed", "Gates failed", sum_of(gate.passes.eq(0) for gate in gates), units.TALLY)
    unknown = sum_of(1 - is_number(gate.passes) for gate in gates)
    unassessed = part.value("unassessed", "Gates not assessed", unknown, units.TALLY)
    section.model.publish(years, delivered, grant, cost, passed, failed, unassessed)
    return Gates(gates, detriment, years, failed, unassessed, [delivered, grant, cost])


def _gate(
    section: Section,
    name: str,
    value: Line,
    test: str,
    threshold: Line,
    passes: Operand,
    missing: str = "",
    margin: Expr | None = None,
) -> Gate:
    """`margin` is the headroom, where that is not just the gap between the value and the threshold."""
    if margin is None:
        margin = if_(is_number(value), value - threshold if test == "at least" else threshold - value, NOT_APPLICABLE)
    headroom = section.value("headroom", "Headroom or (shortfall)", NOT_APPLICABLE if missing else margin, value.unit)
    result = section.value(
        "passes", "The gate is passed", NOT_APPLICABLE if missing else passes, RESULT, look=Look.TOTAL
    )
    section.model.publish(value, headroom, result)
    return Gate(name, value, test, threshold, headroom, result, missing)


def _at_most(value: Line, threshold: Line) -> Expr:
    return if_(is_number(value), 1 - is_positive(value - threshold), NOT_APPLICABLE)


def _carbon(section: Section, workings: Workings, within: Line, delivered: Line) -> Gate:
    emissions, most = workings.quantities.emissions, workings.physical.inputs.ghnf_gates.most_carbon
    missing = "carbon factors" if emissions.project.nil else ""
    grams = sum_product(emissions.project, within) * units.GRAMS_PER_TONNE
    intensity = emissions.missing.unless_any(ratio(grams, delivered * units.KWH_PER_MWH, NOT_APPLICABLE))
    label = "Carbon for each kWh of heat and cooling"
    value = section.value("value", label, NOT_APPLICABLE if missing else intensity, units.GRAMS_PER_KWH)
    return _gate(section, "carbon", value, "at most", most, _at_most(value, most), missing)


def _detriment(section: Section, workings: Workings) -> Gate:
    inputs, compared = workings.physical.inputs, workings.detriment[Basis.REAL].tariffs
    uses = [use for use in workings.physical.demand.tariffs if use.kind in THERMAL and not use.demand.nil]
    bare = dict.fromkeys(use.kind.lower() for use in uses if use.tariff not in compared)
    missing = f"a counterfactual for {' and '.join(bare)}" if bare else ""
    least: Expr = NOT_APPLICABLE
    for use in () if missing else uses:
        saving = compared[use.tariff].comparisons[Method.WHOLE_LIFE].saving
        is_tested = is_number(saving) * if_(inputs.ghnf_application.homes_only, total(use.domestic_demand) > 0, 1)
        key, label = f"tariff{use.tariff.position}", f"Least saving so far, down to {use.tariff.name}"
        lesser = saving if least is NOT_APPLICABLE else if_(is_number(least), min_(least, saving), saving)
        least = section.value(key, label, if_(is_tested, lesser, least), units.PENCE_PER_KWH)
    most = inputs.ghnf_gates.most_detriment
    # The value stops at zero, so only the headroom shows how near a tariff is to failing.
    worst, margin = if_(is_number(least), max_(-least, 0)), if_(is_number(least), most + least, NOT_APPLICABLE)
    combined = workings.detriment[Basis.REAL].combined
    priced = sum_of(is_number(combined[kind][Method.WHOLE_LIFE].saving) for kind in THERMAL if kind in combined)
    amount = NOT_APPLICABLE if missing else if_(priced > 0, worst, NOT_APPLICABLE)
    value = section.value("value", "Customer detriment on the worst tariff", amount, units.PENCE_PER_KWH)
    return _gate(section, "customer detriment", value, "at most", most, _at_most(value, most), missing, margin)


def _social_irr(section: Section, workings: Workings) -> Gate:
    inputs, social = workings.physical.inputs, workings.returns[Basis.REAL].pre_tax.social_before_grant
    needs = {"carbon factors": inputs.carbon_factors, "a counterfactual": inputs.counterfactuals}
    missing = " and ".join(name for name, rows in needs.items() if not rows)
    factors = workings.quantities.emissions.missing
    irr = NOT_APPLICABLE if missing else factors.unless_any(social.irr)
    value = section.value("value", "Social IRR", irr, units.PERCENT)
    threshold = inputs.ghnf_gates.least_social_irr
    # Flows with no IRR are better than any rate if they make money, and worse if they lose it.
    passes = if_(is_number(value), _at_least(value, threshold), is_positive(total(social.flows)))
    return _gate(section, "social IRR", value, "at least", threshold, factors.unless_any(passes), missing)


def _at_least(value: Line, threshold: Line) -> Expr:
    return round_(value - threshold, 6) >= 0


def _demand(section: Section, workings: Workings, demand: Line) -> Gate:
    inputs = workings.physical.inputs
    value = section.value("value", "Heat and cooling in the best year, if urban", highest(demand), units.MWH_A_YEAR)
    threshold = inputs.ghnf_gates.least_demand
    passes = if_(inputs.ghnf_application.urban, _at_least(value, threshold), 1)
    margin = if_(inputs.ghnf_application.urban, value - threshold, NOT_APPLICABLE)
    return _gate(section, "demand", value, "at least", threshold, passes, margin=margin)


def _grant(section: Section, workings: Workings, grant: Line, cost: Line, delivered: Line) -> list[Gate]:
    """Neither gate is assessed without a grant. A grant with nothing to spread it over fails."""
    typed = workings.physical.inputs.ghnf_gates

    def gate(key: str, label: str, amount: Expr, over: Expr, unit: Unit) -> tuple[Section, Line]:
        part = section.section("", key)
        return part, part.value("value", label, if_((grant > 0) * (over > 0), amount / over, NOT_APPLICABLE), unit)

    def verdict(value: Line, holds: Expr) -> Expr:
        return if_(grant > 0, if_(is_number(value), holds), NOT_APPLICABLE)

    first, share = gate("grant_share", "Grant as a share of eligible cost", grant, cost, units.PERCENT)
    pence, kwh = grant * units.PENCE_PER_THOUSAND_POUNDS, delivered * units.KWH_PER_MWH
    second, rate = gate("grant_per_kwh", "Grant for each kWh in the period", pence, kwh, units.PENCE_PER_KWH)
    limit, most = typed.grant_share_limit, typed.most_grant_per_kwh
    return [
        _gate(first, "grant share", share, "under", limit, verdict(share, is_positive(limit - share))),
        _gate(second, "grant for each kWh", rate, "at most", most, verdict(rate, _at_least(most, rate))),
    ]
