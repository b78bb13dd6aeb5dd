"""Section 4.5: the seven ways to repay a loan. The loan itself keeps each repayment between nil and its balance."""

from heatmodel import units
from heatmodel.engine import (
    Corkscrew,
    Expr,
    Line,
    Operand,
    Section,
    if_,
    is_number,
    is_positive,
    max_,
    pmt,
    sum_between,
    total,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.inputs.inp_general.loans import Repayment
from heatmodel.sheets.input_types import LoanLines
from heatmodel.sheets.timeline import Timeline


@bundle
class Position:
    """Where a loan stands in the year, before any repayment."""

    time: Timeline
    matures: Line
    rate: Line
    drawdown: Line
    owed: Line
    interest_paid: Expr
    wrapped: Expr
    cfads: Operand


def scheduled_repayment(section: Section, loan: LoanLines, now: Position) -> Operand:
    match loan.method:
        case Repayment.MORTGAGE:
            return _level_service(section, now, 0)
        case Repayment.BALLOON:
            return _level_service(section, now, loan.balloon)
        case Repayment.TARGET_COVER:
            return _to_target_cover(section, loan, now)
        case Repayment.CASH_SWEEP:
            return _swept(section, now, loan.sweep)
        case Repayment.EQUAL_PRINCIPAL:
            return now.owed / _years_left(section, now)
        case Repayment.PROFILE:
            return _by_profile(section, loan, now)
    return 0


def _years_left(section: Section, now: Position) -> Line:
    return section.row("years_left", "Years left in the tenor", max_(now.matures - now.time.year + 1, 1), units.YEARS)


def _level_service(section: Section, now: Position, balloon: Operand) -> Expr:
    years = _years_left(section, now)
    level = section.row("level", "Level debt service", pmt(now.rate, years, -now.owed, balloon))
    return level - now.owed * now.rate


def _available(section: Section, now: Position) -> Line:
    return section.row("cfads", "CFADS for this loan", now.cfads)


def _swept(section: Section, now: Position, share: Line) -> Expr:
    return (_available(section, now) - now.interest_paid) * share


def _to_target_cover(section: Section, loan: LoanLines, now: Position) -> Expr:
    cfads, limit = _available(section, now), loan.inputs.debt.full_repayment_cover
    interest = now.owed * now.rate
    # With no interest there is nothing to cover, and any CFADS at all would pass.
    ample = if_(is_number(limit), (cfads > limit * interest) * is_positive(interest))
    in_full = section.row("in_full", "Cover is high enough to repay in full", ample, units.FLAG)
    return if_(in_full, now.owed + now.wrapped, cfads / loan.target_cover - now.interest_paid)


def _by_profile(section: Section, loan: LoanLines, now: Position) -> Expr:
    """Wrapped interest and fees are repaid in step with the principal."""
    typed = where(loan.inputs.loan_repayments, loan=loan.name)[0].amount
    profile = section.row("profile", "Repayment profile", typed)
    section.check("profile_repays", "The profile totals what is drawn", total(profile) - total(now.drawdown))
    year = now.time.year
    to_come = sum_between(profile, year, year, now.time.last_year)
    left = section.row("profile_left", "Profile still to come", to_come, balance=True)
    wrapped = Corkscrew(section, "wrapped_balance", "Wrapped interest and fee")
    wrapped.add("added", "Wrapped", now.wrapped)
    repaid = wrapped.subtract("repaid", "Repaid", wrapped.so_far * if_(is_positive(left), profile / left, 1))
    wrapped.close()
    return profile - repaid
