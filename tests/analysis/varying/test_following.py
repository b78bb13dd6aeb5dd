"""Scenarios, sensitivities, solves and risk follow the links between inputs."""

import pytest

import heatmodel
from heatmodel.forms.validate import validate
from tests.support.projects import Run, faults, near, simple
from tests.support.study import ENERGIES, boiler, building, chp, every_short_way, item, short, study, upkeep

TARIFF = [{"name": "Standard", "energy": "Heat", "variable": 10, "fixed": 1, "connection": 2, "connection_per_kw": 100}]
CAPEX = [
    item("Pipe", quantity=1000, rate=1000, from_year=2027),
    item("Pump", spend={2027: 500}, activity="Retail"),
    item("Risk", share=0.1, of="All", activity="Distribution"),
]
SALES, NPV = "project.nominal.sales.tariff1", "project.real.pre_tax.npv"


def changed(*rows, typed=study, **blocks):
    return Run(heatmodel.scenario(typed(scenarios=[{"scenario": "X"} | row for row in rows], **blocks), "X"))


def by_year(**blocks):
    """Flats and a shop, typed by year, from a boiler typed by year."""
    shop = {"name": "Shop", "tariff": "Standard", "kind": "Non-domestic", "demand": {"2028-2030": 200_000}}
    return simple(
        tariffs=TARIFF,
        customers=[building(annual=None, from_year=None, demand={"2028-2032": 1e6}), shop],
        connections=[{"customer": "Flats", "new": {2028: 50}}, {"customer": "Shop", "new": {2028: 3}}],
        peak_demands=[
            {"customer": "Flats", "peak": {"2028-2032": 500}},
            {"customer": "Shop", "peak": {"2028-2030": 90}},
        ],
        plant_outputs=[{"plant": "Boiler", "energy": "Heat", "output": {"2028-2030": 1.2e6, "2031-2032": 1e6}}],
        plant_fuels=[{"plant": "Boiler", "energy": "Gas", "fuel": {"2028-2030": 1.5e6, "2031-2032": 1.25e6}}],
        import_prices=[{"energy": "Gas", "price": 4}],
        **blocks,
    )


def test_demand_takes_losses_fuel_parasitics_and_upkeep_with_it():
    run = changed(
        {"vary": "Demand", "by": 0.5},
        losses=[{"energy": "Heat", "share": 0.2}],
        parasitics=[{"name": "Pumps", "energy": "Gas", "share": 0.1}],
        operating_costs=[upkeep(per_kwh=1, of="Boiler")],
    )
    assert run["ebalance.imported"][1] == near(1.8e6 / 0.8 + 180_000)
    assert run["project.nominal.opex.cost"][1] == near(18)


def test_plant_typed_by_year_follows_one_row_customers_and_shares_of_losses():
    blocks = {
        "supply": [chp(share=0.5)],
        "losses": [{"energy": "Heat", "share": 0.2}],
        "plant_outputs": [{"plant": "Boiler", "energy": "Heat", "output": {"2028-2032": 600_000}}],
    }
    run = changed({"vary": "Demand", "by": 0.1}, **blocks)
    assert (run["ebalance.plant1.output"][1], run["ebalance.energy1.spill"][1]) == near((660_000, 0))


def test_plant_typed_by_year_stays_where_another_makes_the_rest():
    typed = [{"plant": "CHP", "energy": "Heat", "output": {"2028-2032": 600_000}}]
    run = changed({"vary": "Demand", "by": 0.1}, plant_outputs=typed)
    assert (run["ebalance.plant2.output"][1], run["ebalance.plant1.output"][1]) == near((600_000, 500_000))


@pytest.mark.parametrize(("only", "total"), [(None, 1650 * 1.2), ("Pipe", 1700 * 1.1), ("Risk", 1500 + 180)])
def test_a_share_of_capex_moves_once(only, total):
    run = changed({"vary": "Capex", "by": 0.2, "only": only}, capex=CAPEX)
    assert run["project.nominal.capex.spend"][0] == near(total)


def test_running_costs_move_in_proportion_however_they_are_typed():
    rows = [
        upkeep(annual=10),
        upkeep(share=0.01, of="Pipe"),
        upkeep(per_kwh=1, of="All"),
        upkeep(per_connection=10_000),
    ]
    run = changed({"vary": "O&M", "by": 0.5}, capex=CAPEX, operating_costs=rows)
    assert [run[f"project.nominal.opex.item{n}"][1] for n in (1, 2, 3, 4)] == near([15] * 4)


def test_fuel_use_lowers_efficiency_and_leaves_the_by_product():
    yearly = [{"plant": "Boiler", "energy": "Heat", "efficiency": {2028: 0.8}}]
    run = changed({"vary": "Fuel use", "by": 0.25}, supply=[boiler(efficiency=None), chp()], supply_efficiencies=yearly)
    assert [run[f"ebalance.{id}"][1] for id in ("plant1.fuel", "plant2.fuel", "plant2.output2")] == near(
        [625_000, 1_500_000, 360_000]
    )


def test_a_tariff_takes_its_charges_per_kw_and_its_customers_own_charges():
    blocks = {"tariffs": [TARIFF[0] | {"capacity": 10}], "customers": [building(peak=500, fixed=20, connection=6)]}
    run = changed({"vary": "Tariff", "by": 1, "only": "Standard"}, **blocks)
    assert (run[f"{SALES}.connection"][1], run[f"{SALES}.fixed"][2]) == near((2 * 56, 2 * (5 + 7.3)))


def test_a_one_row_customer_is_scaled_with_its_one_connection():
    customers = [building(peak=500), building("Hall", peak=100)]
    run = changed({"vary": "Customer", "by": -0.5, "only": "Flats"}, customers=customers, tariffs=TARIFF)
    assert (run["customers.demand"][1], run[f"{SALES}.connection"][1]) == near((1.5e6, 1.5 * 2 + 35))


def test_a_lost_customer_typed_by_year_pays_nothing_and_burns_nothing():
    run = changed({"vary": "Customer", "by": -1, "only": "Shop"}, typed=by_year)
    assert (run[f"{SALES}.connection"][1], run[f"{SALES}.fixed"][2]) == near((100 + 50, 50 * 0.365))
    assert run["ebalance.imported"] == near([0, *[1.25e6] * 5])


def test_a_late_customer_typed_by_year_takes_its_rows_and_its_fuel():
    run = changed({"vary": "Delay", "to": 2, "only": "Shop"}, typed=by_year)
    assert run[f"{SALES}.connection"] == near([0, 150, 0, 15, 0, 0])
    assert run["ebalance.imported"] == near([0, 1.25e6, 1.25e6, 1.5e6, 1.5e6, 1.5e6])


def test_a_delay_of_everything_moves_operations_but_not_capex_or_development_costs():
    costs = [
        upkeep(cost={2027: 3, "2028-2032": 7}),
        upkeep(annual=1, to_year=2029),
        upkeep(annual=5, from_year=2027, to_year=2027),
    ]
    supply = [boiler(), chp(share={2029: 0.5})]
    run = changed({"vary": "Delay", "to": 2}, capex=CAPEX, operating_costs=costs, supply=supply)
    assert run["ebalance.plant2.output1"] == near([0, 0, 0, 0, 500_000, 500_000])
    assert run["project.nominal.opex.cost"] == near([8, 0, 0, 8, 8, 7])
    assert run["project.nominal.capex.spend"] == near([1650, 0, 0, 0, 0, 0])


@pytest.mark.parametrize(
    "rows",
    [
        [{"vary": "Delay", "to": 1}],
        [{"vary": "Delay", "to": 1, "only": "Flats"}],
        [
            {"vary": "Demand", "by": -1, "from_year": 2029, "to_year": 2029},
            {"vary": "Demand", "to": 4e6, "from_year": 2039, "to_year": 2039},
        ],
    ],
)
def test_a_year_late_costs_a_years_discounting(rows):
    """Ten years of £200,000 from 2030 in place of 2029, after £600,000 in each of 2027 and 2028, at 3.5%."""
    run = changed(
        *rows,
        typed=simple,
        timeline={"last_year": 2040},
        customers=[building(annual=None, from_year=None, demand={"2029-2038": 4e6})],
        plant_outputs=[{"plant": "Boiler", "energy": "Heat", "output": {"2029-2038": 4e6}}],
        plant_fuels=[{"plant": "Boiler", "energy": "Gas", "fuel": {"2029-2038": 5e6}}],
        import_prices=[{"energy": "Gas", "price": 4}],
        capex=[item("Works", uel=10, spend={2027: 600, 2028: 600})],
    )
    assert run[NPV] == near(373.018, 5e-4)


def test_some_years_of_a_one_row_figure_can_change():
    window = {"from_year": 2029, "to_year": 2030}
    rows = [{"vary": "O&M", "by": 1, **window}, {"vary": "Demand", "by": -0.5, **window}, {"vary": "Demand", "by": 1}]
    run = changed(*rows, operating_costs=[upkeep(per_kwh=1, of="Boiler")])
    assert run["customers.demand"] == near([0, 2e6, 1e6, 1e6, 2e6, 2e6])
    assert run["project.nominal.opex.cost"] == near([0, 20, 20, 20, 20, 20])


@pytest.mark.parametrize(
    ("blocks", "words"),
    [
        ({"scenarios": [{"scenario": "X", "vary": "Delay", "by": 0.1}]}, 'Use "Set to"'),
        ({"scenarios": [{"scenario": "X", "vary": "Delay", "to": 1.5}]}, "Type a whole number"),
        ({"scenarios": [{"scenario": "X", "vary": "Delay", "to": -1}]}, "at least 0"),
        ({"scenarios": [{"scenario": "X", "vary": "Customer", "to": 5}]}, "inputs of different kinds"),
        ({"scenarios": [{"scenario": "X", "vary": "Fuel use", "to": 2}]}, "inputs of different kinds"),
        ({"scenarios": [{"scenario": "X", "input": "customers.demand", "by": 0.1}]}, "would change nothing"),
        (
            {
                "capex": CAPEX,
                "scenarios": [{"scenario": "X", "vary": "Capex", "only": "Risk", "by": 1, "to_year": 2030}],
            },
            "Clear the years",
        ),
        (
            {
                "supply": [boiler(share=0.35), chp()],
                "ranges": [{"name": "X", "input": "supply.share", "only": "CHP", "low": -0.3, "high": 0.3}],
            },
            "to 125% in all",
        ),
        ({"ranges": [{"name": "X", "vary": "Delay", "low": 0, "high": 1}]}, "Test it in a scenario"),
        ({"ranges": [{"name": "X", "vary": "Demand", "low": 0, "high": 1, "to_year": 2030}]}, "Clear the years"),
    ],
)
def test_a_change_that_cannot_be_made_is_refused(blocks, words):
    assert words in faults(**short(**blocks))


@pytest.mark.parametrize("driver", ["Tariff", "Tariff: Homes", "Tariff: Business", "Capex", "O&M", "Demand"])
def test_a_sensitivity_is_the_scenario_run_afresh(driver):
    project = every_short_way()
    found = heatmodel.sensitivities(project).loc[(driver, 0.1), "npv"]
    vary, _, only = driver.partition(": ")
    data = project.model_dump() | {"scenarios": [{"scenario": "X", "vary": vary, "only": only, "by": 0.1}]}
    assert found == near(Run(heatmodel.scenario(validate(heatmodel.Project, data), "X"))[NPV])


def test_years_and_steps_may_differ_between_cases_worked_out_together():
    calculation = Run(study()).results.calculation
    lines, model = calculation.book.inputs.lines, calculation.book.model
    changes = {lines["customers", 0, "from_year"]: [2028, 2030], lines["customers", 0, "build_out"]: [2, 1]}
    demand = calculation.evaluator.run(changes)[model.by_id["customers.demand"]]
    assert (demand.T / 1e6).tolist() == near([[0, 0.5, 1, 1, 1, 1], [0, 0, 0, 1, 1, 1]])


def test_explain_reaches_a_buildings_cells_through_the_fuel():
    found = heatmodel.explain(Run(study()).results, "ebalance.imported", 2029, depth=12)
    assert {"input.customers.1.annual", "input.customers.1.from_year", "input.supply.1.efficiency"} <= {
        line.id for line in found.inputs
    }
    assert '[Customers: Tariff] = "Standard"' in str(found)


def test_diff_prices_a_change_in_a_share_and_a_change_of_way():
    old = study(capex=CAPEX, operating_costs=[upkeep(cost={"2028-2032": 10})])
    new = study(capex=[*CAPEX[:2], CAPEX[2] | {"share": 0.2}], operating_costs=[upkeep(annual=10)])
    steps = heatmodel.diff(heatmodel.run(old), heatmodel.run(new)).bridge
    assert [step.effects[NPV] for step in steps] == near([-150, 0])


def test_diff_makes_one_step_of_customers_retyped_and_one_of_plant():
    old = by_year()
    customers = [
        building(peak=500, connections=50),
        building("Shop", kind="Non-domestic", annual=None, from_year=None, demand={"2028-2030": 200_000}),
    ]
    kept = {"connections": [old.connections[1].model_dump()], "peak_demands": [old.peak_demands[1].model_dump()]}
    new = study(tariffs=TARIFF, customers=customers, energy_types=ENERGIES[:2], plants=[{"name": "Boiler"}], **kept)
    assert [step.effects[NPV] for step in heatmodel.diff(heatmodel.run(old), heatmodel.run(new)).bridge] == near([0, 0])


def test_a_solve_of_fuel_use_changes_the_efficiency():
    """Income of £100,000 buys 2.5 GWh of gas at 4p, which makes 1 GWh of heat at 40%."""
    solution = heatmodel.solve(study(), vary="fuel use", target="npv=0")
    assert solution.project.supply[0].efficiency == near(0.4)


def test_a_solve_of_the_fixed_charge_moves_own_and_capacity_charges():
    """2029 alone: gas costs £50,000, and the charges bring £3,650 + £8,850."""
    tariffs = [{"name": "Standard", "energy": "Heat", "capacity": 17.7}]
    project = study(tariffs=tariffs, customers=[building(from_year=2029, to_year=2029, peak=500, fixed=10)])
    solved = heatmodel.solve(project, vary="fixed", target="npv=0").project
    assert (solved.customers[0].fixed, solved.tariffs[0].capacity) == near((40, 70.8))


@pytest.mark.parametrize("vary", ["tariffs.capacity", "customers.demand", "supply.share"])
def test_a_solve_of_an_input_that_has_no_rows_asks_for_a_first_guess(vary):
    with pytest.raises(heatmodel.InputError, match="Type a first guess"):
        heatmodel.solve(study(), vary=vary, target="npv=0")


def test_a_later_row_of_a_scenario_finds_what_an_earlier_one_set():
    run = changed(
        {"input": "customers.from_year", "to": 2030},
        {"vary": "Delay", "to": 1},
        {"input": "customers.fixed", "to": 10},
        {"input": "customers.peak", "to": 200},
        {"input": "tariffs.capacity", "to": 5},
        {"vary": "Fixed charge", "by": 1},
        {"vary": "Customer", "by": 0.5},
    )
    assert run[f"{SALES}.fixed"][:5] == near([0, 0, 0, 0, 2 * 1.5 * (3.65 + 1)])
