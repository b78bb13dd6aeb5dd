"""Accounting identities on random projects. `Run` also asserts every integrity check, the tax proof among them."""

import numpy as np
from hypothesis import given, settings
from hypothesis import strategies as st

import heatmodel
from tests.support.every_instrument import every_instrument
from tests.support.projects import Run, near, simple
from tests.support.strategies import projects, structure_blocks, trading_blocks

BASES = ("real", "nominal")


def summed(run, companies, basis, *keys):
    return np.sum([run[f"{company}.{basis}.{key}"] for company in companies for key in keys], axis=0).tolist()


@given(projects())
def test_the_accounts_add_up(project):
    run = Run(project)
    companies = [slot.lower() for slot in project.allocation.in_use]
    for basis in BASES:
        # Deflated figures have no workings, and those of different years do not add up.
        is_calculated = basis == "nominal" or not project.is_current("real_terms")
        for books in (f"{name}.{basis}" for name in (*companies, "group")):
            assert run[f"{books}.net_assets"] == near(run[f"{books}.total_equity"])
            assert (run[f"{books}.total_assets"][-1], run[f"{books}.total_liabilities"][-1]) == near((0, 0))
            paid_out = -sum(run[f"{books}.dividends"]) - sum(run[f"{books}.equity_drawn"])
            assert not is_calculated or sum(run[f"{books}.profit_after_tax"]) == near(paid_out)
            for balance in ("cash", "restricted_cash", "loan_balance", "overdraft_balance"):
                assert min(run[f"{books}.{balance}"]) > -1e-6, balance
            assert max(run[f"{books}.loans_repaid"]) < 1e-6
        for company in companies if is_calculated else ():
            assert run[f"{company}.{basis}.tax_proof.taxable"] == near(run[f"{company}.{basis}.tax.taxable"])

        nothing = near([0] * len(run.results.years))
        assert summed(run, companies, basis, "intercompany_sales", "intercompany_purchases") == nothing
        assert (
            summed(run, companies, basis, "intercompany_receipts", "intercompany_paid", "intercompany_vat") == nothing
        )
        assert summed(run, companies, basis, "cash_flow.pre_tax") == near(run[f"project.{basis}.pre_tax.cash_flow"])
        after_tax = summed(run, ["project"], basis, "post_tax.cash_flow", "grants")
        assert summed(run, companies, basis, "cash_flow.post_tax") == near(after_tax)
        assert summed(run, companies, basis, "profit_after_tax") == near(run[f"group.{basis}.profit_after_tax"])


@settings(max_examples=10)
@given(projects(inflation=False))
def test_with_no_inflation_real_equals_nominal(project):
    project.appraisal.nominal_pre_tax_rate = project.appraisal.nominal_post_tax_rate = 0.035
    values = Run(project).results.values
    compared = [id for id in values if ".real." in id and id.replace(".real.", ".nominal.") in values]
    assert len(compared) > 200
    for id in compared:
        assert values[id] == near(values[id.replace(".real.", ".nominal.")]), id


@settings(max_examples=10)
@given(
    trading_blocks(), st.permutations(["OpCo1", "OpCo2", "OpCo3"]).flatmap(lambda o: structure_blocks(o, days=False))
)
def test_splitting_a_project_leaves_its_cash_flow_unchanged(trading, structure):
    whole, split = Run(simple(**trading[0])), Run(simple(**trading[0], **structure))
    for basis in BASES:
        flows = summed(split, ["opco1", "opco2", "opco3"], basis, "cash_flow.pre_tax")
        assert flows == near(whole[f"opco1.{basis}.cash_flow.pre_tax"])
        assert split[f"group.{basis}.ebitda"] == near(whole[f"opco1.{basis}.ebitda"])


def test_a_compiled_run_gives_what_the_first_run_gave():
    """The second run with the same inputs changed is the compiled one."""
    calculation = heatmodel.run(every_instrument()).calculation
    inputs = calculation.book.inputs.lines
    changes = {line: line.given[..., 0] * 1.1 for key, line in inputs.items() if key[-1] in ("spend", "variable")}
    first, second = (calculation.evaluator.run(changes) for _ in range(2))
    npv = calculation.line("project.real.pre_tax.npv")
    assert first.number(npv) != calculation.values.number(npv)
    for line in calculation.book.model.lines:
        np.testing.assert_allclose(second[line], first[line], rtol=1e-9, atol=1e-9, err_msg=line.id)
