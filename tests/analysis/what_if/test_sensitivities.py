import pytest

from heatmodel import api
from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.analysis.what_if.sensitivities import Sensitivities
from heatmodel.pages.sensitivities import impacts_table
from heatmodel.sheets.project import build
from tests.support.projects import example, near
from tests.support.recalculate import cells
from tests.support.what_if import by_hand, scale, trading


def _demand(project, factor):
    """The worked example has one customer and one plant."""
    demand, output, fuel = project.customers[0].demand, project.plant_outputs[0].output, project.plant_fuels[0].fuel
    for year in demand:
        needed = output[year] + demand[year] * (factor - 1)
        demand[year], output[year], fuel[year] = demand[year] * factor, needed, fuel[year] * needed / output[year]


EDITS = {
    "Tariff": lambda project, factor: scale(project.tariffs, factor, "connection", "fixed", "variable"),
    "Capex": lambda project, factor: scale(project.capex, factor, "spend"),
    "Fuel price": lambda project, factor: scale(project.import_prices, factor, "price"),
    "O&M": lambda project, factor: scale(project.operating_costs, factor, "cost"),
    "Demand": _demand,
    "Inflation": lambda project, factor: setattr(project.indices[0], "growth", 0.025 + factor - 1),
    "Grant": lambda project, factor: scale(project.grants, factor, "amount"),
}


def test_each_case_equals_a_run_changed_by_hand():
    project = example("worked_example")
    project.sensitivities = {"basis": "Nominal", "after_tax": True}
    found = api.sensitivities(project)
    assert set(found.index.get_level_values("input")) == set(EDITS)
    assert found.loc["Capex"].index.tolist() == near([n / 20 for n in range(-5, 6)])
    for name, edit in EDITS.items():
        for change in found.loc[name].index[[0, -1]]:
            expected = by_hand(project, lambda changed: edit(changed, 1 + change))  # noqa: B023
            measures = [expected[f"project.nominal.post_tax.{measure}_post_grant"] for measure in ("npv", "irr")]
            assert found.loc[name, change].tolist() == near(measures), (name, change)


def test_each_tariff_is_tested_alone():
    project = trading(
        tariffs=[{"name": name, "energy": "Heat", "variable": 10} for name in ("Homes; flats", "Shops")],
        customers=[
            {"name": "Flats", "tariff": "Homes; flats", "kind": "Domestic", "demand": {"2028-2032": 7e5}},
            {"name": "Parade", "tariff": "Shops", "kind": "Non-domestic", "demand": {"2028-2032": 3e5}},
        ],
    )
    npv = api.sensitivities(project)["npv"]
    assert [npv["Tariff: Homes; flats", 0.1], npv["Tariff: Shops", -0.1]] == near([-75 + 35, -75 - 15])


@pytest.fixture(scope="module")
def rows(tmp_path_factory):
    """The sheet's rows, as lists of the cells that have a value."""
    path = tmp_path_factory.mktemp("sensitivities") / "out.xlsx"
    api.run(trading()).to_excel(path)
    rows = {}
    for (sheet, address), value in cells(path).items():
        if sheet == "Sensitivities":
            rows.setdefault(int(address[1:]), []).append(value)
    return list(rows.values())


def after(rows, label, count=1):
    row = next(row for row in rows if label in row)
    return row[row.index(label) + 1 :][:count]


def test_the_tornado_is_in_order_of_swing(rows):
    start = next(number for number, row in enumerate(rows) if row[0] == "Change in real NPV, £000") + 1
    assert [row[0].split(",")[0] for row in rows[start : start + 5]] == [
        "All tariffs",
        "Capex",
        "Demand",
        "Fuel price",
        "O&M",
    ]
    assert [row[1:] for row in rows[start : start + 3]] == near([[-50, 50], [40, -40], [-37.5, 37.5]])


def test_the_impacts_and_break_evens(rows):
    assert after(rows, "Average yearly heat income, £000", 4) == near([100, 90, -10, -0.1])
    assert after(rows, "Capex and repex paid, discounted, £000", 2) == near([400, 440])
    assert after(rows, "Fuel cost, discounted, £000", 2) == near([125, 137.5])
    assert after(rows, "O&M and overheads, discounted, £000", 2) == near([50, 55])
    assert [after(rows, name)[0] for name in ("All tariffs", "Capex", "Demand")] == near([0.15, -0.1875, 0.2])
    assert after(rows, "O&M") == ["n/a"]


def test_a_plain_run_does_no_analysis(monkeypatch):
    monkeypatch.setattr("heatmodel.engine.Evaluator.run", None)
    assert "project.real.pre_tax.npv" in api.run(trading()).to_json()


@pytest.mark.parametrize(("after_grant", "npv"), [(True, -75 - 40 + 50), (False, -75 - 40)])
def test_the_grant_can_be_left_out(after_grant, npv):
    project = trading(grants=[{"name": "Grant", "amount": {2027: 50}}], sensitivities={"after_grant": after_grant})
    assert api.sensitivities(project)["npv"]["Capex", 0.1] == near(npv)


def test_inflation_moves_by_its_own_step():
    npv = api.sensitivities(trading(sensitivities={"basis": "Nominal", "inflation_step": 0.03}))["npv"]
    assert npv["Inflation", 0.03] == near(-400 + sum(65 * 1.03**year for year in range(1, 6)))


def test_each_core_sensitivity_can_have_its_own_step():
    steps = {
        "step": 0.07,
        "tariff_step": 0.03,
        "capex_step": 0.4,
        "fuel_step": 0.6,
        "opex_step": 0.8,
        "demand_step": 0.3,
    }
    npv = api.sensitivities(trading(sensitivities=steps))["npv"]
    cases = [("Tariff", -0.03), ("Capex", 0.4), ("Fuel price", 0.6), ("O&M", 0.8), ("Demand", -0.3)]
    assert [npv[case] + 75 for case in cases] == near([-15, -160, -75, -40, -112.5])
    assert api.sensitivities(trading(sensitivities={"step": 0.07, "capex_step": 0.4}))["npv"]["O&M", 0.07] == near(
        -78.5
    )


def carbon_rows(**blocks):
    table = impacts_table(Sensitivities(Recalculator(build(trading(**blocks)))))
    return [[row[0], *(cell.value for cell in row[1:])] for row in table.rows if row[0].startswith("Carbon")]


def test_only_demand_changes_carbon():
    """The project burns 6.25 GWh of gas at 0.2 kg, where the customers' own boilers would burn 10 GWh."""
    factors = {"carbon_factors": [{"energy": "Gas", "factor": 0.2}]}
    boilers = {"name": "Boilers", "supplies": "Heat", "fuel": "Gas", "efficiency": 0.5, "uel": 15}
    *prices, demand = carbon_rows(**factors, counterfactuals=[boilers])
    assert prices == [["Carbon saved, tCO2e", *near([750, 750, 0, 0])]] * 4
    assert demand[1:] == near([750, 675, -75, -0.1])
    assert carbon_rows(**factors)[-1] == ["Carbon emitted, tCO2e", *near([1250, 1125, -125, -0.1])]
    assert carbon_rows() == []


def test_carbon_is_not_given_while_a_factor_is_missing():
    rows = carbon_rows(carbon_factors=[{"energy": "Heat", "factor": 0}])
    assert [row[1:] for row in rows] == [[None] * 4] * 5
