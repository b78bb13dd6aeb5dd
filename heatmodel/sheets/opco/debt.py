"""Section 4.6: a company's loans together."""

from heatmodel import units
from heatmodel.engine import (
    Line,
    Look,
    Section,
    if_,
    is_positive,
    previous,
    sum_between,
    sum_of,
)
from heatmodel.framework.bundle import bundle
from heatmodel.framework.input_lines import where
from heatmodel.inputs.inp_general.loans import Priority
from heatmodel.sheets.input_types import LoanLines
from heatmodel.sheets.opco.loans import Loan, add_loan, drawn_at_year_end
from heatmodel.sheets.timeline import Timeline


@bundle
class Debt:
    loans: list[Loan]
    owed: Line
    balance: Line
    rate: Line
    """Weighted by what is owed."""
    interest: Line
    service: Line
    senior_service: Line
    discount: Line
    """The factor to the start of each year, at the weighted rate."""
    to_cover: Line
    """What is owed, with the present value of the drawdowns to come. It is zero in a year with no debt."""


def add_debt(section: Section, terms: list[LoanLines], time: Timeline, cfads: Line) -> Debt:
    senior = [add_loan(section, loan, time, cfads) for loan in where(terms, priority=Priority.SENIOR)]
    loans = list(senior)
    for loan in where(terms, priority=Priority.JUNIOR):
        loans.append(add_loan(section, loan, time, cfads - sum_of(above.service for above in loans)))

    part = section.section("4.6 All loans", "debt")
    owed = part.row("owed", "Balance that bears interest", sum_of(loan.owed for loan in loans), balance=True)
    charged = sum_of(loan.owed * loan.rate for loan in loans)
    balance = part.row("balance", "Closing balance", sum_of(loan.balance for loan in loans), balance=True)
    rate = part.row("rate", "Weighted interest rate", if_(is_positive(owed), charged / owed), units.PERCENT)
    debt = Debt(
        loans,
        owed,
        balance,
        rate,
        part.row("interest", "Interest accrued", sum_of(loan.interest for loan in loans)),
        part.row("service", "Debt service", sum_of(loan.service for loan in loans), look=Look.TOTAL),
        part.row("senior_service", "Of which senior", sum_of(loan.service for loan in senior)),
        *_loan_life(part, loans, time, owed, rate),
    )
    section.model.publish(debt.service, debt.senior_service)
    return debt


def _loan_life(section: Section, loans: list[Loan], time: Timeline, owed: Line, rate: Line) -> tuple[Line, Line]:
    """LLCR counts the CFADS that will serve later drawdowns, so it must count those drawdowns too."""
    if not loans:
        return owed, owed
    factor = section.declare("discount", "Discount factor to the start of the year", units.FACTOR)
    section.place(factor, if_(time.year.eq(time.first_year), 1, previous(factor) / (1 + previous(rate))))
    when, first = (
        (factor / (1 + rate), time.year) if drawn_at_year_end(loans[0].terms.inputs) else (factor, time.year + 1)
    )
    drawn = section.row("discounted_drawdowns", "Discounted drawdowns", sum_of(loan.drawdown for loan in loans) * when)
    later = sum_between(drawn, time.year, first, time.last_year) / factor
    label = "Owed, with the present value of later drawdowns"
    return factor, section.row("to_cover", label, (owed + later) * is_positive(owed), balance=True)
