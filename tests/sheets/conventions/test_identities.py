"""What must hold under current practice, on random projects."""

from hypothesis import given, settings
from hypothesis import strategies as st

import heatmodel
from heatmodel import metrics
from heatmodel.inputs.inp_analysis.conventions import Convention
from tests.support.projects import Run, near
from tests.support.strategies import projects

SOME = settings(max_examples=15)


def under(project, *conventions):
    for convention in conventions:
        setattr(project.conventions, convention, "Current practice")
    return project


@SOME
@given(projects())
def test_a_real_irr_is_the_nominal_one_deflated(project):
    project.carbon_factors = [{"energy": "Gas", "factor": 0.2}]
    values, growth = Run(under(project, "real_terms")).results.values, project.indices[0].growth
    rates = [id for id in values if ".real." in id and "irr" in id.rpartition(".")[2].split("_")]
    # The quoted periods are real before tax and nominal after it, so neither has a twin.
    rates = [id for id in rates if not id.startswith("dashboard.returns.")]
    assert len(rates) > 12
    for id in rates:
        real, nominal = values[id], values[id.replace(".real.", ".nominal.")]
        # The search for a root has bounds, which the two may lie either side of.
        if any(rate is not None and -0.9 < rate < 10 for rate in (real, nominal)):
            assert (1 + real) * (1 + growth) == near(1 + nominal), id


@SOME
@given(projects())
def test_no_loan_or_lease_changes_a_project_return(project):
    financed = Run(under(project, "project_tax")).results.values
    project.loans = project.loan_drawdowns = project.loan_repayments = project.leases = []
    project.reserves = project.overdrafts = project.cash_interest = []
    project.sinking_fund.apply = False
    bare = Run(project).results.values
    unlevered = ("pre_tax_", "post_grant_", "post_tax_")
    compared = [id for id in bare if id.startswith("project.") or id.rpartition(".")[2].startswith(unlevered)]
    assert len(compared) > 200
    for id in compared:
        assert financed[id] == near(bare[id]), id


@SOME
@given(projects().filter(lambda project: project.loans or project.leases))
def test_a_lender_with_no_fee_and_a_lessor_earn_their_rates(project):
    for loan in project.loans:
        loan.fee, loan.floating, loan.forgo_interest = 0, None, False
    run = Run(under(project, "drawdowns"))
    for number, loan in enumerate(project.loans, 1):
        id = f"{loan.company.lower()}.loan{number}"
        flows = [paid - drawn for paid, drawn in zip(run[f"{id}.service"], run[f"{id}.drawdown"], strict=True)]
        assert metrics.npv(loan.rate, flows) == near(0)
    for number, lease in enumerate(project.leases, 1):
        id = f"{project.allocation.owner(lease.activity).lower()}.nominal.lease{number}.lessor"
        flows = [
            sum(year) for year in zip(*(run[f"{id}.{key}"] for key in ("advanced", "rental", "final")), strict=True)
        ]
        assert metrics.npv(lease.rate, flows) == near(0)


@settings(max_examples=5)
@given(projects(), st.sampled_from(["Current practice", "Government guide"]))
def test_every_published_id_exists_under_both(project, follow):
    mixed = set(heatmodel.run(project).values)
    project.conventions = {"follow": follow} | dict.fromkeys(map(str, Convention))
    assert set(heatmodel.run(project).values) == mixed
