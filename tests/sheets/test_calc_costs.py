"""Capex and running costs from quantities, shares and rates. Operations run from 2028 to 2032."""

import pytest

from tests.support.projects import Run, near
from tests.support.study import boiler, building, chp, item, short, upkeep

INDICES = [{"name": "CPI", "growth": 0.1}, {"name": "Works", "growth": 0.2}]


def spend(run, position, basis="nominal"):
    return run[f"project.{basis}.capex.item{position}.spend"]


def costs(*rows, **blocks):
    run = Run(**short(operating_costs=list(rows), **blocks))
    return [run[f"project.nominal.opex.item{n}"] for n in range(1, len(rows) + 1)]


def test_a_quantity_at_a_rate_in_pounds_is_bought_in_one_year_or_spread():
    capex = [
        item("Pipe", quantity=1200, rate=2500, from_year=2027, to_year=2029),
        item("HIUs", quantity=50, rate=1800, from_year=2028),
    ]
    run = Run(**short(capex=capex))
    assert (spend(run, 1), spend(run, 2)) == near(([1000, 1000, 1000, 0, 0, 0], [0, 90, 0, 0, 0, 0]))


def test_a_share_may_be_of_a_share_that_comes_later():
    capex = [
        item("Risk", share=0.5, of="Pipe; Fees"),
        item("Fees", share=0.1, of="Pipe"),
        item("Pipe", spend={2027: 1000}),
    ]
    assert spend(Run(**short(capex=capex)), 1)[0] == near(550)


def test_a_group_leaves_out_shares_and_counts_a_row_once():
    capex = [
        item("Pipe", spend={2027: 1000}, category="Primary network"),
        item("Pump", spend={2027: 200}),
        item("Fees", share=0.1, of="All"),
        item("Risk", share=0.1, of=["generating plant", "Pump"]),
    ]
    run = Run(**short(capex=capex))
    assert (spend(run, 3)[0], spend(run, 4)[0]) == near((120, 20))


def test_a_share_follows_the_base_year_and_index_of_each_row():
    capex = [
        item("Pipe", spend={2029: 1000}, index="Works"),
        item("Pump", spend={2029: 100}, base_year=2026),
        item("Risk", share=0.1, of="All", uel=2),
    ]
    run = Run(**short(capex=capex, indices=INDICES, replacement={"automatic": True}))
    assert spend(run, 3)[2] == near(0.1 * (1440 + 133.1))
    assert spend(run, 3, "real")[2] == near(0.1 * (1000 + 110))
    assert run["project.nominal.capex.item3.additions"][4] == near(111 * 1.1**4)


def test_an_annual_cost_is_paid_in_operating_years_or_between_two_years():
    rows = [upkeep(annual=8), upkeep(annual=8, from_year=2027, to_year=2029), upkeep(annual=8, from_year=2030)]
    found = costs(*rows, customers=[building(to_year=2031)])
    assert found == near([[0, 8, 8, 8, 8, 0], [8, 8, 8, 0, 0, 0], [0, 0, 0, 8, 8, 0]])


def test_a_share_is_of_spend_to_date_without_replacements():
    capex = [item("Pipe", spend={2027: 1000, 2030: 500}, uel=2), item("Pump", spend={2027: 77})]
    found = costs(upkeep(share=0.02, of="Pipe"), capex=capex, replacement={"automatic": True})
    assert found == near([[0, 20, 20, 30, 30, 30]])


def test_a_share_is_rebased_and_then_follows_its_own_index():
    capex = [item("Pipe", spend={2027: 1000}, base_year=2026, index="Works")]
    assert costs(upkeep(share=0.01, of="All"), capex=capex, indices=INDICES)[0][2] == near(12 * 1.21)


def test_pence_for_each_kwh_of_one_output_or_all_of_a_plant():
    found = costs(upkeep(per_kwh=2, of="CHP, Power"), upkeep(per_kwh=2, of="Boiler; CHP"), supply=[boiler(), chp()])
    assert [row[1] for row in found] == near([7.2, 27.2])


def test_pounds_for_each_connection_of_every_tariff_or_those_named():
    tariffs = [{"name": name, "energy": "Heat", "variable": 10} for name in ("Standard", "Trade")]
    customers = [building(connections=200, build_out=2), building("Shop", tariff="Trade", connections=5, to_year=2029)]
    found = costs(
        upkeep(per_connection=100), upkeep(per_connection=100, of="Trade"), tariffs=tariffs, customers=customers
    )
    assert found == near([[0, 10.5, 20.5, 20, 20, 20], [0, 0.5, 0.5, 0, 0, 0]])


@pytest.mark.parametrize(
    ("key", "year"),
    [
        (("capex", 0, "from_year"), 2030),
        (("capex", 0, "from_year"), 2026),
        (("operating_costs", 0, "from_year"), 2031),
        (("customers", 0, "to_year"), 2027),
    ],
)
def test_years_edited_out_of_order_fail_a_check(key, year):
    pipe = item("Pipe", quantity=1, rate=1000, from_year=2027, to_year=2028)
    blocks = {"capex": [pipe], "operating_costs": [upkeep(annual=1, to_year=2030)], "customers": [building()] * 2}
    calculation = Run(**short(**blocks)).results.calculation
    values = calculation.evaluator.run({calculation.book.inputs.lines[key]: year})
    (failed,) = [
        check.line for check in calculation.book.model.checks if not check.is_warning and values[check.line].any()
    ]
    assert "years are in order" in failed.label
