"""The grant or loan that a solve adds to a project that has none, and the terms that it takes for it."""

from collections.abc import Sequence
from dataclasses import dataclass, replace
from typing import Any

from heatmodel import units
from heatmodel.analysis.solving.decision_variable import DecisionVariable
from heatmodel.analysis.varying.input_variant import InputVariant
from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.wording import quantity
from heatmodel.errors import InputError
from heatmodel.forms import parse
from heatmodel.forms.form import as_data, years_of
from heatmodel.forms.specs import ByYear
from heatmodel.forms.validate import spans, validate
from heatmodel.inputs.common import ANALYSIS, OpCo
from heatmodel.inputs.inp_analysis.adjustments import Adjustment, adjustment_named, select
from heatmodel.inputs.inp_general.loans import Repayment
from heatmodel.inputs.project import Project
from heatmodel.metrics import Array
from heatmodel.sheets.project import ProjectBook

REPAYMENT_YEARS = 25
_MOST_TIMES_CAPEX = 10.0
_HALF_A_POUND = 0.0005


@dataclass(frozen=True)
class NewFunding:
    kind: Adjustment
    project: Project
    """With rows that pay for all of the capex."""
    capex: float
    terms: list[str]
    """What was assumed, in sentences."""


class ShareOfCapex(DecisionVariable):
    """The amount is the share of the capex that the new rows pay for."""

    def __init__(self, recalculator: Recalculator, funding: NewFunding) -> None:
        super().__init__(recalculator, [select(funding.project, funding.kind)])
        self.funding, self.label = funding, f"a new {funding.kind.lower()}"

    def variant(self, amounts: Array) -> InputVariant:
        return super().variant(amounts - 1)

    def limits(self) -> tuple[float, float]:
        return 0.0, _MOST_TIMES_CAPEX

    def show(self, amount: float) -> str:
        return quantity(amount * self.funding.capex, units.MONEY)

    def change(self, amount: float) -> str:
        return f"A new {self.funding.kind.lower()} of {self.show(amount)}"

    def is_none(self, amount: float) -> bool:
        return amount * self.funding.capex < _HALF_A_POUND

    def years_without_cash(self) -> list[str]:
        """For each company, the years in which payments fall due and its CFADS is not above zero."""
        loans, years = self.funding.project.loans, years_of(self.funding.project)
        lines = {loan.company: self.recalculator.line(f"{loan.company.lower()}.nominal.dscr") for loan in loans}
        values = self.recalculator.narrowed(list(lines.values())).evaluator.base
        short = {
            company: [year for year, cover in zip(years, values[line][:, 0], strict=True) if cover <= 0]
            for company, line in lines.items()
        }
        return [f"{company} in {spans(found)}" for company, found in short.items() if found]

    def share(self, amount: float) -> str:
        share = f"It is {amount:.1%} of the first phase's capex, which is {self.show(1)} in cash terms."
        return share + " That is more than the capex itself, so the rest is spare cash." * (amount > 1)


def new_funding(recalculator: Recalculator, vary: Sequence[str]) -> NewFunding | None:
    """None unless `vary` is a grant or a loan alone, and the project has none. A company may follow a colon."""
    project = recalculator.project
    what, _, only = vary[0].partition(":") if len(vary) == 1 else ("", "", "")
    kind = adjustment_named(what)
    if kind not in (Adjustment.GRANT, Adjustment.LOAN) or select(project, what).specs:
        return None
    assert kind is not None
    companies = [company for company in OpCo if parse.key(only) in ("", parse.key(company))]
    if not companies:
        raise InputError(f'The project has no {kind.lower()} "{only}". Leave out the name, or give a company: OpCo1.')
    capex = _first_phase_capex(recalculator, companies)
    if not capex:
        raise InputError(
            f"The project has no {kind.lower()}, and no capex in its first phase for a new one to follow. "
            "Add a row with a first guess."
        )
    names = {company: f"Solved {kind.lower()}" + f", {company}" * (len(capex) > 1) for company in capex}
    years = spans({year for spend in capex.values() for year in spend})
    whose = " for each company, in step with its" if len(capex) > 1 else " in step with the"
    terms = [f"The project had no {kind.lower()}, so one is added{whose} capex paid in the first phase ({years})."]
    data = as_data(project)
    if kind is Adjustment.GRANT:
        data["grants"] = [{"name": names[company], "company": company, "amount": capex[company]} for company in capex]
        terms.append("For other timing, type a grant with a first guess.")
    else:
        terms += _add_loans(data, project, capex, names)
    funded = validate(Project, data, replace(project.origin, warnings=list(project.origin.warnings)))
    return NewFunding(kind, funded, sum(sum(spend.values()) for spend in capex.values()), terms)


def _first_phase_capex(recalculator: Recalculator, companies: Sequence[OpCo]) -> dict[OpCo, ByYear]:
    """In cash terms, as grants and loans are typed. Later capex is left out, as it is often replacement."""
    assert isinstance(recalculator.book, ProjectBook)
    project, phase = recalculator.project, recalculator.book.workings.physical.time.first_phase
    lines = {company: recalculator.find(f"{company.lower()}.nominal.capex_paid") for company in companies}
    paid = {company: line for company, line in lines.items() if line is not None and not line.nil}
    values = recalculator.narrowed([phase, *paid.values()]).evaluator.base
    capex = {}
    for company, line in paid.items():
        amounts = zip(years_of(project), (-values[line] * values[phase])[:, 0].tolist(), strict=True)
        if spend := {year: amount for year, amount in amounts if amount > _HALF_A_POUND}:
            capex[company] = spend
    return capex


def _add_loans(data: dict[str, Any], project: Project, capex: dict[OpCo, ByYear], names: dict[OpCo, str]) -> list[str]:
    """Nothing is paid until there is income to pay it from. Returns the terms."""
    operating, rate = project.operating_years(), max(project.appraisal.nominal_pre_tax_rate, 0)
    last_drawn = max(max(spend) for spend in capex.values())
    starts = min(max(operating[0], last_drawn + 1), operating[-1])
    ends = max(min(starts + REPAYMENT_YEARS - 1, operating[-1]), last_drawn)
    for company, spend in capex.items():
        issued, *later = spend
        data["loans"].append(
            {
                "name": names[company],
                "company": company,
                "issued": issued,
                "tenor": ends - issued + 1,
                "amount": spend[issued],
                "rate": rate,
                "method": Repayment.MORTGAGE,
                "repayments_start": starts,
                "interest_starts": starts,
            }
        )
        if later:
            data["loan_drawdowns"].append({"loan": names[company], "amount": {year: spend[year] for year in later}})
    why = "when operations end" if ends >= operating[-1] else f"as heatmodel assumes {REPAYMENT_YEARS} years"
    return [
        f"Its interest rate is {rate:.2%}, which is the hurdle rate, nominal, before tax, on {ANALYSIS}.",
        f"It is repaid in level payments from {starts} to {ends}, {why}.",
        "Earlier interest is added to the debt, and there is no fee.",
        "For a lender's own terms, type a loan with a first guess.",
    ]
