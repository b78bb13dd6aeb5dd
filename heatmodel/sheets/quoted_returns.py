"""The project's IRR and NPV over the periods that studies quote, such as 25, 30 and 40 years.

Studies quote them in real terms before tax, and lenders in nominal terms after tax.
"""

from heatmodel import units
from heatmodel.engine import NOT_APPLICABLE, Expr, Line, Section, highest, if_, sum_product
from heatmodel.framework.bundle import bundle
from heatmodel.inputs.common import Basis
from heatmodel.sheets.calc_project.metrics import Appraised
from heatmodel.sheets.workings import Workings


@bundle
class Quoted:
    """Both are "n/a" for a period that the timeline does not cover."""

    irr: Line
    npv: Line


@bundle
class QuotedPeriod:
    years: Line
    is_covered: Line
    returns: dict[str, Quoted]
    """By their terms, such as "Real, before tax, after grant"."""


def add_quoted_returns(section: Section, workings: Workings) -> list[QuotedPeriod]:
    typed, elapsed = workings.physical.inputs.quoted_periods, workings.returns[Basis.NOMINAL].pre_tax.period.elapsed
    available = section.value("available", "Years from time zero to the end", highest(elapsed) + 1, units.YEARS)
    return [
        _period(section.section(f"Period {number}", f"period{number}"), workings, years, elapsed, available)
        for number, years in enumerate((typed.period1, typed.period2, typed.period3), 1)
    ]


def _period(section: Section, workings: Workings, length: Line, elapsed: Line, available: Line) -> QuotedPeriod:
    years = section.value("years", "Years appraised", length, units.YEARS)
    section.model.publish(years)
    is_covered = section.value("is_covered", "The timeline covers the period", years <= available, units.FLAG)
    within = section.row("within", "In the period", (elapsed >= 0) * (elapsed < years) * is_covered, units.FLAG)
    returns: dict[str, Quoted] = {}
    for basis, key, when, case in (
        (Basis.REAL, "pre_tax", "before", workings.returns[Basis.REAL].pre_tax),
        (Basis.NOMINAL, "post_tax", "after", workings.returns[Basis.NOMINAL].post_tax),
    ):
        terms, grants = f"{basis}, {when} tax", workings.trading[basis].grants
        part = section.section(terms, f"{basis.name.lower()}.{key}")
        before, after = _before_and_after_grant(part, case, grants, within, is_covered)
        returns |= {terms: before} if grants.nil else {f"{terms}, before grant": before, f"{terms}, after grant": after}
    return QuotedPeriod(years, is_covered, returns)


def _before_and_after_grant(
    section: Section, case: Appraised, grants: Line, within: Line, is_covered: Line
) -> tuple[Quoted, Quoted]:
    def appraise(suffix: str, when: str, cash_flow: Expr) -> Quoted:
        flows = section.row(f"appraised{suffix}", f"Cash flow appraised, {when} grant", cash_flow * within)
        npv = if_(is_covered, sum_product(flows, case.period.discount), NOT_APPLICABLE)
        return Quoted(
            section.irr(f"irr{suffix}", f"IRR {when} grant", flows),
            section.value(f"npv{suffix}", f"NPV {when} grant", npv),
        )

    before = appraise("", "before", case.cash_flow)
    if grants.nil:
        after = Quoted(
            section.value("irr_post_grant", "IRR after grant", before.irr, units.PERCENT),
            section.value("npv_post_grant", "NPV after grant", before.npv),
        )
    else:
        after = appraise("_post_grant", "after", case.cash_flow + grants)
    section.model.publish(before.irr, before.npv, after.irr, after.npv)
    return before, after
