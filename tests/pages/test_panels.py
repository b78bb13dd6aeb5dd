"""Each panel shows the lines that its drop-downs name."""

import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatmodel.framework.page import Chart, Table
from tests.support.dashboard import Board
from tests.support.projects import Run, capex, example, near, simple
from tests.support.strategies import projects
from tests.support.study import every_short_way

CHOSEN = {
    "view.cash.terms": "Nominal",
    "view.cash.from_option": "2040",
    "view.cash.to_option": "2031",
    "view.levelised.terms": "Nominal",
    "view.levelised.method": "T0",
    "view.capex.terms": "Nominal",
    "view.tariffs.terms": "Nominal",
    "view.tariffs.year_option": "2045",
    "view.tariffs.period": "Second",
    "view.detriment.method": "T0",
    "view.detriment.tariff": "Business",
    "view.margin.year_option": "2030",
    "view.energy.year_option": "2030",
    "view.plant.terms": "Nominal",
    "view.plant.plant": "Gas boilers",
    "view.carbon.from_option": "2030",
    "view.carbon.to_option": "2032",
    "view.companies.terms": "Real",
    "view.capital.year_option": "2027",
    "view.capital.company": "SupplyCo",
    "view.funding.company": "PipeCo",
    "view.funding.to_option": "2027",
    "view.cover.company": "PipeCo",
    "view.investors.investor": "City council in PipeCo",
}


@pytest.fixture(scope="module")
def board():
    return Board(example("unbundled"), CHOSEN)


@pytest.fixture(scope="module")
def run():
    return Run(example("unbundled"))


def in_year(run, id, year):
    return run[id][year - 2027]


def test_no_choice_changes_a_result(board, run):
    assert board.results.to_json() == run.results.to_json()


def test_the_cash_flow_chart_keeps_to_its_years_whichever_way_round(board, run):
    chart = next(item for item in board.panel("Project cash flows") if isinstance(item, Chart))
    years = board.results.calculation.values.series(chart.years)
    assert years == [2031] * 4 + list(range(2031, 2041)) + [2040] * (len(years) - 14)
    net = [
        sum(in_year(run, f"project.nominal.{key}", int(year)) for key in ("post_tax.cash_flow", "grants"))
        for year in years
    ]
    series = board.chart("Project cash flows")
    assert series.pop("Net cash flow") == near(net)
    stacks = list(zip(*series.values(), strict=True))
    assert [sum(stack) for stack in stacks[4:14]] == near(net[4:14])
    assert not any(map(any, stacks[:4] + stacks[14:]))
    top, foot = map(board.results.calculation.values.series, chart.extent)
    assert top == near([sum(part for part in stack if part > 0) for stack in stacks])
    assert foot == near([sum(part for part in stack if part < 0) for stack in stacks])


def test_prices_never_fall_to_zero_outside_the_years_shown():
    project = simple(indices=[{"name": "CPI", "growth": 0.1}])
    board = Board(project, {"view.indexation.from_option": "2029", "view.indexation.to_option": "2030"})
    assert board.chart("Energy prices")["Heat, sold"] == near([12.1] * 3 + [13.31] * 3)


def test_levelised_figures(board, run):
    rows = board.table("p/kWh, in each period")
    cost, tariff = (
        [run[f"project.nominal.levelised.period{n}.energy1.t0.{key}"] for n in range(1, 6)]
        for key in ("cost", "tariff")
    )
    assert (rows["Levelised cost"], rows["Levelised tariff"]) == (cost, tariff)
    assert rows["Tariff less cost"][0] == near(tariff[0] - cost[0])
    labels = list(rows)
    assert sum(rows[label][0] for label in labels[1 : labels.index("Levelised cost")]) == near(cost[0])

    card = board.table("Tariff")["Business (Heat)"]
    assert card[4] == in_year(run, "project.nominal.sales.tariff2.variable_price", 2045)
    assert card[-1] == run["project.nominal.levelised.period2.tariff2.whole_life.tariff"]


def test_a_choice_among_several_kinds_of_energy():
    board = Board(example("chp_private_wire"), {"view.levelised.energy": "Power", "view.detriment.kind": "Cooling"})
    values = board.results.values
    cost = values["project.real.levelised.period1.energy3.whole_life.cost"]
    assert board.table("p/kWh, in each period")["Levelised cost"][0] == cost
    paid = values["project.real.detriment.cooling.whole_life.network.total"]
    assert board.table("Combined, before VAT, p/kWh")["Cost to customers"][0] == paid


def test_capex_items_add_up_to_the_categories(board, run):
    by_item = [sum(column) for column in zip(*board.table("By item, £000").values(), strict=True)]
    assert by_item == near(board.table("By category, £000")["Total"])
    assert by_item[1] == near(run["project.nominal.capex.total.whole_life"])


def test_one_tariffs_detriment(board, run):
    expected = [run[f"project.real.detriment.tariff2.t0.{side}.total"] for side in ("network", "counterfactual")]
    assert (
        board.table("One tariff, p/kWh")["Cost to customers"]
        == expected
        == board.table("Cost to customers, p/kWh")["Business"][:2]
    )


def test_margins_and_carbon(board, run):
    assert board.table("In the year shown")["Margin after tax"] == [in_year(run, "project.real.margin.post_tax", 2030)]
    assert board.chart("The chosen plant")["Margin"] == run["project.nominal.margin.plant2.margin"]
    emissions = board.table("Emissions")
    assert (emissions["Operating years"][2], emissions["Project, tCO2e"][2]) == near(
        (3, sum(run["project.carbon.project"][3:6]))
    )


def test_the_energy_balance_balances(board, run):
    made = board.table("Bought and made")
    bought = sum(row[0] for label, row in made.items() if label.endswith(" bought") and ":" not in label)
    used = sum(row[0] for label, row in made.items() if label.startswith("Less"))
    output, *uses = board.table("Supplied, MWh")["Heat"]
    expected = in_year(run, "ebalance.output", 2030) / 1000
    assert [bought - used, made["Plant output"][0], output, sum(uses)] == near([expected] * 4)


def test_companies_and_investors(board, run):
    assert board.table("Returns")["Levered equity IRR"] == [run[f"opco{n}.real.levered_irr"] for n in (1, 2, 3)]
    wacc = [in_year(run, f"opco{n}.nominal.capital.wacc", 2027) for n in (1, 2, 3)]
    assert None in wacc
    assert board.table("At the end of the year shown")["WACC, without grants"] == near(wacc)
    assert board.chart("Capital at each")["Lease finance"] == run["opco3.nominal.capital.leases"]
    assert board.table("Sources")["Grants"][0] == 1500
    assert max(board.chart("DSCR")["DSCR"]) == max(filter(None, run["opco2.nominal.dscr"]))
    assert board.table("Its returns")["IRR"][1] == run["opco2.nominal.investor1.blended_irr"]


def test_sources_and_uses_by_hand():
    board = Board(
        simple(capex=[capex({2027: 300})], grants=[{"name": "Grant", "amount": {2027: 50}}]),
        {"view.funding.to_option": "2028"},
    )
    # The year's profit, which limits the dividend, is 100 of sales less 60 of depreciation plus 10 of grant released.
    sources, uses = (
        {label: row[0] for label, row in board.table(side).items() if row[0]} for side in ("Sources", "Uses")
    )
    assert sources == {"Equity": 250, "Grants": 50, "Income": 100, "Total": 400}
    assert uses == {"Capex and repex": 300, "Dividends": 50, "Cash and reserves": 50, "Total": 400}


@settings(max_examples=10)
@given(projects(), st.randoms(use_true_random=False))
def test_any_view_of_any_project_is_finite_and_its_sources_meet_its_uses(project, chance):
    board = Board(project, lambda selectors: {id: chance.choice(row.options) for id, row in selectors.items()})
    assert board.results.failed_checks == []
    assert board.table("Sources")["Total"][0] == near(board.table("Uses")["Total"][0])
    for item in board.items:
        if isinstance(item, Table):
            assert float("inf") not in [abs(v) for row in item.rows for v in map(board.value, row) if type(v) is float]
        elif isinstance(item, Chart) and item.table is None:
            assert None not in [value for row in board.chart(item.title).values() for value in row]


def test_the_tariff_card_shows_charges_per_kw_and_counts_own_charges():
    assert Board(every_short_way()).table("Other charges") == {
        "Homes (Heat)": near([0, 10, 0, 2]),
        "Business (Heat)": near([600, 35, 1, 1]),
    }
