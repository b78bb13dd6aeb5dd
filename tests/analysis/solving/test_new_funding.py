"""Headline targets, and a grant or a loan that has no row."""

import pytest

from heatmodel import InputError, api
from tests.support.projects import capex, near
from tests.support.what_if import NPV, ten_years, trading

GRANT = [{"name": "Fund", "amount": {2027: 25}}]


def annuity(rate, years):
    return (1 - (1 + rate) ** -years) / rate


@pytest.mark.parametrize(
    ("target", "id", "margin"),
    [
        ("npv=0", "npv_post_grant", 375 / 5),
        (" IRR = 6%", "irr_post_grant", 375 / annuity(0.06, 5)),
        ("payback<=4", "payback_post_grant", 375 / 4),
    ],
)
def test_a_short_name_is_the_figure_after_grant_and_says_so(target, id, margin):
    """The grant leaves 375 to recover, and costs are 35 a year."""
    solution = api.solve(trading(grants=GRANT), "tariff", target)
    assert solution.project.tariffs[0].variable == near((margin + 35) / 10)
    assert f"as on the Dashboard: project.real.pre_tax.{id}." in solution.description


def test_a_new_grant_follows_the_first_phase_of_capex():
    """1,200 in the first phase and 100 later, against ten years of 200, at 10%."""
    spend = {2027: 400, 2028: 800, 2035: 100}
    project = ten_years(capex=[capex(spend, uel=10)], appraisal={"real_pre_tax_rate": 0.1})
    early = 400 + 800 / 1.1
    share = (early + 100 / 1.1**8 - 200 * annuity(0.1, 10) / 1.1) / early
    solution = api.solve(project, "grant", "npv=0")
    assert solution.adjustment == near(share)
    assert solution.project.grants[0].amount == near({2027: 400 * share, 2028: 800 * share})
    assert "first phase (2027–2028)" in solution.description
    assert project.grants == []


def test_a_new_grant_is_in_cash_terms():
    project = ten_years(indices=[{"name": "CPI", "growth": "10%"}])
    amount = api.solve(project, "grant", "irr=20%").project.grants[0].amount
    assert amount[2028] / amount[2027] == near(1.1)


def test_a_new_loan_is_the_largest_that_its_stated_terms_allow():
    """Half is drawn at the end of each of two years. Ten level payments are each covered 1.6 times by 200."""
    project = ten_years(conventions={"follow": "Current practice"}, appraisal={"nominal_pre_tax_rate": 0.08})
    solution = api.solve(project, "loan", "dscr>=1.6")
    half = 200 / 1.6 * annuity(0.08, 10) / (1.08 + 1)
    (loan,) = solution.project.loans
    assert loan.drawdowns(solution.project) == near({2027: half, 2028: half}, 1e-4)
    assert (loan.rate, loan.term) == (0.08, range(2027, 2039))
    for words in ("8.00%, which is the hurdle rate", "from 2029 to 2038, when operations end", "from n/a to 1.60"):
        assert words in solution.description


def test_each_company_is_funded_for_its_own_capex_unless_one_is_named():
    project = trading(
        capex=[capex({2027: 300}), capex({2027: 100}, activity="Retail")],
        allocation={"distribution": "OpCo2", "retail": "OpCo2"},
        intercompany=[{"company": "OpCo1", "price": 5}],
    )
    for vary, expected in (("grant", {"OpCo1": 56.25, "OpCo2": 18.75}), ("grant:opco2", {"OpCo2": 75})):
        grants = api.solve(project, vary, "npv=0").project.grants
        assert {grant.company: grant.amount[2027] for grant in grants} == near(expected)


def test_a_grant_beyond_the_capex_is_pointed_out():
    assert "more than the capex itself" in api.solve(trading(), "grant", "npv=500").description


@pytest.mark.parametrize("target", ["npv=-100", "npv>=-100", "npv=-75"])
def test_no_row_is_added_where_none_is_needed(target):
    with pytest.raises(api.NoSolution, match=r"No grant is needed. Without one, \S+ is -£75,000"):
        api.solve(trading(), "grant", target)


def test_a_loan_of_nothing_is_no_answer_to_a_year_without_cash():
    project = trading(operating_costs=[{"name": "Refit", "kind": "O&M", "activity": "Retail", "cost": {2030: 90}}])
    with pytest.raises(api.NoSolution, match=r"no cash to pay a lender: OpCo1 in 2030\."):
        api.solve(project, "loan", "dscr>=1.3")


def test_a_failure_also_says_what_was_assumed():
    with pytest.raises(api.NoSolution, match=r"(?s)stays at -£75,000.*had no grant"):
        api.solve(trading(), "grant", f"{NPV}=0")


def test_with_no_capex_there_is_no_timing_to_follow():
    with pytest.raises(InputError, match="no capex in its first phase"):
        api.solve(trading(capex=[]), "grant", "npv=1000")
