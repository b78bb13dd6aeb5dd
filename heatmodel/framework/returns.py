"""NPV, IRR and payback of a row of cash flows."""

from dataclasses import dataclass, replace

from heatmodel import units
from heatmodel.engine import (
    NOT_APPLICABLE,
    Expr,
    Line,
    Operand,
    Section,
    abs_,
    highest,
    if_,
    is_positive,
    is_zero,
    max_,
    previous,
    round_,
    running_total,
    sum_product,
    sum_product_to_date,
    total,
)

_MEASURES = (
    ("npv", "NPV", None),
    ("irr", "IRR", units.PERCENT),
    ("payback", "Payback", units.DURATION),
    ("discounted_payback", "Discounted payback", units.DURATION),
)


@dataclass(frozen=True)
class Period:
    """An appraisal period and the discounting over it."""

    elapsed: Line
    """Years since time zero, which are negative before it."""
    years: Operand
    within: Line
    discount: Line
    """The discount factor, which is also defined beyond the period."""
    is_financed: bool = False
    """Flows before time zero count, compounded up to it."""


@dataclass(frozen=True)
class Returns:
    flows: Line
    npv: Line
    irr: Line
    payback: Line
    discounted_payback: Line
    period: Period | None = None
    """None where nothing is appraised."""

    @property
    def lines(self) -> tuple[Line, ...]:
        return self.npv, self.irr, self.payback, self.discounted_payback


@dataclass(frozen=True)
class _Recovery:
    """The flows that a payback counts, discounted or not."""

    each_year: Expr
    to_date: Expr
    in_all: Expr


def appraisal_period(section: Section, elapsed: Line, years: Operand, rate: Operand) -> Period:
    return Period(elapsed, years, years_within(section, elapsed, years), discount_factor(section, elapsed, rate))


def years_within(section: Section, elapsed: Line, years: Operand) -> Line:
    return section.row("in_appraisal", "In the appraisal period", (elapsed >= 0) * (elapsed < years), units.FLAG)


def discount_factor(section: Section, elapsed: Line, rate: Operand) -> Line:
    return _discount_factor(section, rate, max_(elapsed, 0))


def financed_period(section: Section, elapsed: Line, years: Operand, rate: Operand) -> Period:
    """For flows after finance, which can start before time zero. Those earlier ones count, compounded up to it."""
    within = section.row("in_appraisal", "In the appraisal period, or before it", elapsed < years, units.FLAG)
    return Period(elapsed, years, within, _discount_factor(section, rate, elapsed), is_financed=True)


def at_rate(section: Section, period: Period, rate: Operand) -> Period:
    """The same years, discounted at another rate."""
    years = period.elapsed if period.is_financed else max_(period.elapsed, 0)
    return replace(period, discount=_discount_factor(section, rate, years))


def _discount_factor(section: Section, rate: Operand, years: Expr) -> Line:
    return section.row("discount_factor", "Discount factor", 1 / (1 + rate) ** years, units.FACTOR)


def returns(
    section: Section,
    cash_flow: Operand,
    period: Period,
    suffix: str = "",
    terminal: Operand = 0,
    warn: bool = False,
    prefix: str = "",
) -> Returns:
    """The four measures, with ids between `prefix` and `suffix`. `terminal` is a row that counts outside the period."""
    return measures(section, cash_flow * period.within + terminal, period, prefix, suffix, warn)


def measures(
    section: Section, appraised: Operand, period: Period, prefix: str = "", suffix: str = "", warn: bool = False
) -> Returns:
    """The same, for flows that are zero already wherever they do not count."""

    def key(name: str) -> str:
        return f"{prefix}{name}{suffix}"

    flows = section.row(key("appraised"), "Cash flow appraised", appraised)
    npv = section.value(key("npv"), "NPV", sum_product(flows, period.discount))
    irr = section.irr(key("irr"), "IRR", flows)
    plain = _Recovery(flows, running_total(flows), total(flows))
    discounted = _Recovery(flows * period.discount, sum_product_to_date(flows, period.discount), npv)
    return Returns(
        flows,
        npv,
        irr,
        _payback(section, key("payback"), "Payback", plain, period, warn),
        _payback(section, key("discounted_payback"), "Discounted payback", discounted, period, False),
        period,
    )


def warn_of_flows_left_out(section: Section, flows: Expr, elapsed: Line, years: Operand) -> None:
    left_out = section.row("flows", "Cash flow after the appraisal period", flows * (elapsed >= years))
    size = section.row("size", "The same, without its sign", abs_(left_out))
    in_all = section.value("total", "Left out in all", total(left_out))
    label = "An NPV and IRR leave out cash flows after their appraisal period. Lengthen the period to count them"
    section.warn("warning", label, is_positive(total(size)), in_all)


def linked(section: Section, same: Returns, prefix: str) -> Returns:
    """The four measures of flows that have been appraised already, under ids of their own."""
    lines = [
        section.value(prefix + key, label, line, unit)
        for (key, label, unit), line in zip(_MEASURES, same.lines, strict=True)
    ]
    npv, irr, payback, discounted_payback = lines
    return Returns(same.flows, npv, irr, payback, discounted_payback, same.period)


def unknown(section: Section, prefix: str = "", suffix: str = "") -> Returns:
    """The four measures as "n/a", for an appraisal that has no inputs."""
    npv, irr, payback, discounted = (
        section.value(prefix + key + suffix, label, NOT_APPLICABLE, unit) for key, label, unit in _MEASURES
    )
    return Returns(section.row(f"{prefix}appraised{suffix}", "Cash flow appraised", 0), npv, irr, payback, discounted)


def _payback(section: Section, key: str, label: str, flows: _Recovery, period: Period, warn: bool) -> Line:
    if is_zero(flows.each_year):
        return section.value(key, label, NOT_APPLICABLE, units.DURATION)
    # Rounded, so that a total which nets to nothing is not read as negative.
    cumulative = section.row(f"{key}_cumulative", f"{label}: cumulative", round_(flows.to_date, 9), balance=True)
    turns = (previous(cumulative) < 0) * (cumulative >= 0)
    reached = section.row(
        f"{key}_reached",
        f"{label}: point reached",
        if_(turns, period.elapsed - cumulative / flows.each_year),
        units.DURATION,
    )
    if warn:
        section.warn(
            f"{key}_repeated",
            "The cumulative cash flow turns negative again after paying back, so payback is the last time it turns. "
            "Plan to fund the dip",
            (running_total(reached) > 0) * (previous(cumulative) >= 0) * (cumulative < 0),
        )
    return section.value(key, label, if_(round_(flows.in_all, 9) < 0, NOT_APPLICABLE, highest(reached)), units.DURATION)
