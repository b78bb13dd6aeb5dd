"""Each year, 1 GWh of heat sells at 10p and 0.25 GWh of cooling at 8p. All five years cost £575,000, undiscounted."""

import pytest

from tests.support.dashboard import Board
from tests.support.projects import Run, near
from tests.support.what_if import trading

COMBINED = "dashboard.combined.real.period4.whole_life"
SALES = {"Heat": ("Heat", 10, 1e6), "Chill": ("Cooling", 8, 2.5e5), "Power": ("Electricity", 20, 1e5)}


def selling(*names, years="2028-2032", **blocks):
    sales = {name: SALES[name] for name in names}
    return trading(
        energy_types=[{"name": "Gas", "kind": "Fuel"}, *({"name": n, "kind": row[0]} for n, row in sales.items())],
        tariffs=[{"name": n, "energy": n, "variable": row[1]} for n, row in sales.items()],
        customers=[
            {"name": n, "tariff": n, "kind": "Non-domestic", "demand": {"2028-2032" if n == "Chill" else years: row[2]}}
            for n, row in sales.items()
        ],
        **blocks,
    )


def test_the_dashboard_leads_with_the_combined_cost():
    board = Board(selling("Heat", "Chill"))
    rows = board.table("p/kWh, in each period")
    assert [rows[label][0] for label in ("Capex and repex", "Levelised cost", "Levelised tariff")] == near(
        [6.4, 9.2, 9.6]
    )
    assert board.card("What do customers pay?") == (near(9.6), {"Levelised cost of supplying it": near(9.2)})
    assert "for heat and cooling" in board.card_words("What do customers pay?")[1]
    assert "bears the whole project" not in board.notes


def test_one_energy_type_alone_is_explained():
    board = Board(selling("Heat", "Chill"), {"view.levelised.energy": "Chill"})
    assert board.table("p/kWh, in each period")["Levelised cost"][0] == near((575 - 500) / 12.5)
    assert "bears the whole project" in board.notes


def test_electricity_is_income_and_not_part_of_the_kwh():
    assert Run(selling("Heat", "Chill", "Power"))[f"{COMBINED}.cost"] == near((575 - 100) / 62.5)
    assert f"{COMBINED}.cost" not in Run(selling("Heat", "Power")).results.values


def test_discounting_and_a_period_in_which_only_cooling_is_sold():
    run = Run(selling("Heat", "Chill", years=2030, appraisal={"real_pre_tax_rate": 0.25}, levelised={"period1": 2}))
    assert run["dashboard.combined.real.period1.whole_life.cost"] == near((400 + 35 * 0.8) / (2.5 * 0.8))


@pytest.mark.parametrize("follow", ["Government guide", "Current practice"])
def test_inflation_leaves_the_real_cost_as_it_is(follow):
    run = Run(selling("Heat", "Chill", indices=[{"name": "CPI", "growth": 0.1}], conventions={"follow": follow}))
    assert [run[f"{COMBINED}.{key}"] for key in ("cost", "tariff")] == near([9.2, 9.6])
