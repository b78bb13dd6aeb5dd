"""The six answers, against hand calculations on the simple project: 1 GWh a year at 10p, from 2028 to 2032."""

import pytest

from heatmodel.framework.page import Note
from heatmodel.results import Results
from heatmodel.sheets.project import build
from tests.support.dashboard import Board
from tests.support.projects import Run, capex, example, near, opex, simple

GAS = {"name": "Boilers", "supplies": "Heat", "fuel": "Gas", "efficiency": 0.8, "uel": 15}


def compared(gas_price, **blocks):
    return simple(
        import_prices=[{"energy": "Gas", "price": gas_price}],
        counterfactuals=[GAS],
        carbon_factors=[{"energy": "Gas", "factor": 0.2}],
        **blocks,
    )


def test_cost_funding_and_return():
    project = simple(
        capex=[capex({2027: 300, 2030: 40}, uel=3, repex_share=0.1)],
        replacement={"automatic": True},
        operating_costs=[opex({"2028-2032": 20})],
        grants=[{"name": "Grant", "amount": {2027: 50}}],
        loans=[{"name": "Loan", "issued": 2027, "tenor": 5, "amount": 100, "rate": 0, "repayments_start": 2028}],
        appraisal={"real_pre_tax_rate": 0},
        dividends={"companies_act": False},
    )
    board, run = Board(project), Run(project)
    answer, details = board.card("What does it cost?")
    assert [answer, *details.values()] == near([340, 340, 300, 40, 30, 370, 20])
    # Each later year's 80 covers its 25 of debt service and its capex, so equity is needed only at the start.
    answer, details = board.card("Who funds it?")
    assert [answer, *details.values()] == near([300, 50, 100, 150, 70, 370, 300, 80 / 25])
    assert details["Paid from income"] == near(70)
    _, details = board.card("What does it return?")
    assert (details["NPV at that rate"], details["NPV without the grant"]) == near((80, 30))
    assert run["dashboard.cumulative_post_grant"] == near([-250, -170, -90, -50, 0, 80])
    assert {"dashboard.cost.capex": 340, "dashboard.funding.equity": 150}.items() <= run.results.values.items()


@pytest.mark.parametrize(("gas_price", "share", "dearer"), [(10, 0.2, 0), (8, 0, 0), (4, -1, 1)])
def test_what_customers_pay(gas_price, share, dearer):
    answer, details = Board(compared(gas_price)).card("What do customers pay?")
    # The gate tests what homes pay with 5% VAT.
    assert [answer, *details.values()] == near([share, 10, gas_price / 0.8, dearer, (gas_price / 0.8 - 10) * 1.05])


def test_carbon_is_counted_over_the_years_that_the_project_runs():
    project = compared(5, plant_fuels=[{"plant": "Boiler", "energy": "Gas", "fuel": {"2028-2032": 4e5}}])
    answer, details = Board(project).card("How much carbon is saved?")
    assert [answer, *details.values()] == near([850, 400, 1250, 80, 5])


def test_capex_as_typed_stands_beside_the_nominal_figure():
    project = simple(indices=[{"name": "CPI", "growth": 0.1}], capex=[capex({2027: 100, 2029: 100})])
    answer, details = Board(project).card("What does it cost?")
    assert (answer, details["That capex as typed, before inflation"]) == near((221, 200))


def test_funding_beyond_the_cost_is_not_said_to_be_income():
    """Running costs of 140 a year lose 40, which shareholders meet for five years on top of the capex."""
    board = Board(simple(capex=[capex({2027: 200})], operating_costs=[opex({"2028-2032": 140})]))
    answer, details = board.card("Who funds it?")
    assert (answer, details["Spent on losses, debt or dividends"], details["Total: capex and replacements"]) == near(
        (400, -200, 200)
    )
    assert "Paid from income" not in details


@pytest.mark.parametrize("spoilt", ["cost.repex", "funding.equity", "funding.dividends"])
def test_the_check_of_cost_against_funding_can_fail(spoilt):
    book = build(simple(capex=[capex({2027: 300}, uel=3, repex_share=0.1)], replacement={"automatic": True}))
    line = book.model.by_id[f"dashboard.{spoilt}"]
    line.expr = line.expr * 1.01
    (failure,) = Results(book).failed_checks
    assert failure.startswith("Funding and income pay for capex and repex")


GROWS = {2028: 5e5, "2029-2032": 1e6}


@pytest.mark.parametrize(
    ("demand", "connected", "days", "year"),
    [
        (GROWS, {2028: 5}, 0, 2029),
        (GROWS, {2028: 5}, 30, 2030),
        (GROWS, {2028: 5, 2029: 5}, 0, 2030),
        (GROWS, {2028: 5, 2029: 5}, 30, 2031),
        (GROWS, {2028: 5, 2029: 5, 2031: 1}, 0, 2030),
        ({2028: 5e5, 2029: 1e6, 2030: 8e5, "2031-2032": 9e5}, {2029: 5}, 0, 2031),
        ({"2028-2031": 5e5, 2032: 1e6}, {2032: 5}, 0, 2032),
    ],
)
def test_the_year_at_full_demand_has_no_connection_receipts(demand, connected, days, year):
    run = Run(
        tariffs=[{"name": "Standard", "energy": "Heat", "variable": 10, "connection": 2}],
        customers=[{"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": demand}],
        connections=[{"customer": "Flats", "new": connected}],
        working_capital={"customer_days": days},
    )
    assert run["dashboard.full_year"] == year


def test_each_period_is_labelled_with_the_years_that_it_covers():
    """The timeline has six years. The first cash flow is in its first, and operations start in its second."""
    project = compared(
        5,
        capex=[capex({2027: 300})],
        appraisal={"real_post_tax_years": 4},
        levelised={"period1": 3},
        investors=[{"name": "Council", "real_cost": 0.05, "nominal_cost": 0.05}],
        shareholders=[{"company": "OpCo1", "investor": "Council", "ownership": 1}],
    )
    board = Board(project)
    assert board.table("Before finance")["Years appraised"] == [6, 6, 4, 6]
    assert board.table("p/kWh, in each period")["Levelised over"] == [3, 6, 6, 6, 6]
    assert board.table("Returns")["Years appraised"] == [6]
    assert board.table("Investor and company")["Council in OpCo1"][5] == 6
    assert board.table("Emissions")["Operating years"] == [5, 5, 5]
    values = board.results.values
    assert (values["dashboard.years.detriment"], values["ghnf.years"]) == (6, 5)
    assert values["project.real.pre_tax.appraisal_years"] == 40


def test_a_period_starts_with_the_first_cash_flow():
    assert Run()["dashboard.years.real.pre_tax"] == 5


def test_a_failed_gate_is_named_and_never_called_a_pass():
    answer, _, remark = Board(compared(4)).card_words("Does any check fail?")
    assert answer == "2 failing"
    assert remark.startswith("GHNF gates failed: customer detriment, demand. ")


def test_gates_that_are_not_assessed_are_never_called_a_pass():
    answer, _, remark = Board(compared(10, ghnf_application={"urban": False})).card_words("Does any check fail?")
    assert (answer, remark) == ("No; 3 not assessed", "Not assessed: carbon, grant share, grant for each kWh.")
    answer, _, remark = Board(example("heat_pump_network")).card_words("Does any check fail?")
    assert (answer, remark) == ("All pass", "")


def test_the_lowest_cover_is_that_of_the_weakest_borrower():
    run = Run(example("unbundled"))
    assert run["opco3.min_dscr"] is None
    assert run["dashboard.funding.min_dscr"] == min(run[f"opco{n}.nominal.min_dscr"] for n in (1, 2))


def test_what_is_missing_is_said_and_not_shown_as_zero():
    board = Board(simple())
    for title, lack in {
        "Capex": "no capex",
        "Customer detriment": "no counterfactual",
        "Carbon": "no carbon factors",
        "Debt service cover": "no loans",
        "Investors": "names an investor",
    }.items():
        (note,) = board.panel(title)
        assert isinstance(note, Note)
        assert lack in note.text
    assert board.card("How much carbon is saved?") == ("Not assessed", {})
    assert board.card("What do customers pay?")[0] == near(10)
    assert not [label for label in board.table("Before finance") if "Social" in label]
    assert "no social returns" in board.notes
