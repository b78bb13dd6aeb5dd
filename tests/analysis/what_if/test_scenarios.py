import pytest

from heatmodel import InputError, api
from heatmodel.inputs.inp_general.taxes import Pool
from tests.support.projects import capex, example, near
from tests.support.what_if import NPV, SOLE_OWNER, by_hand, scale, scenario_of, trading

YEARS = range(2028, 2033)


def test_rows_apply_in_turn():
    changed = scenario_of({"vary": "variable", "to": 20}, {"vary": "tariff", "by": "10%"})
    assert changed.tariffs[0].variable == near(22)


def test_a_price_changes_only_within_its_years():
    changed = scenario_of({"vary": "fuel", "by": "50%", "from_year": 2029, "to_year": 2030})
    assert changed.import_prices[0].price == {2027: 2, 2029: 3, 2031: 2}
    assert api.run(changed)[NPV] == near(-75 - 25)


def test_a_row_of_rates_that_was_blank_starts_from_what_blank_means():
    row = {"input": "payouts.share", "by": "-40%", "from_year": 2030}
    assert scenario_of(row, payouts=[{"company": "OpCo1"}]).payouts[0].share == {2030: 0.6}


@pytest.mark.parametrize(
    ("only", "spend"),
    [("Pipe", [100, 400]), ("generation", [200, 200]), ("2", [100, 400]), ("Asset; Pipe", [200, 400])],
)
def test_rows_are_chosen_by_name_choice_or_number(only, spend):
    items = [capex({2027: 100}), capex({2027: 200}, activity="Distribution", name="Pipe")]
    changed = scenario_of({"vary": "capex", "only": only, "by": 1}, capex=items)
    assert [item.spend[2027] for item in changed.capex] == spend


def test_a_date_is_set_as_its_financial_year():
    row = {"input": "inflation.base_year", "to": "1 February 2030"}
    assert scenario_of(row, timeline={"start": "2027-04-01"}).inflation.base_year == 2029


def test_a_blank_cannot_be_raised_until_it_is_set():
    blocks = {"loans": [{"name": "Bank", "issued": 2028, "tenor": 5, "amount": 100, "rate": 0}]}
    rise = {"input": "loans.balloon", "by": "50%"}
    with pytest.raises(InputError, match="is blank, so this row would change nothing"):
        scenario_of(rise, **blocks)
    with pytest.raises(InputError, match="is blank, so this row would change nothing"):
        trading(ranges=[{"name": "Balloon", "input": "loans.balloon", "low": 0, "high": 0.5}], **blocks)
    rows = [{"input": "shareholders.committed"} | change for change in ({"to": 500}, {"by": "50%"})]
    assert scenario_of(*rows, **SOLE_OWNER).shareholders[0].committed == 750


def test_a_whole_number_stays_whole():
    assert scenario_of({"input": "capex.uel", "by": "30%"}).capex[0].uel == 7


def test_inflation_adds_points_to_typed_levels_too():
    """2% and then 5% a year become 3% and then 6%."""
    index = {"name": "CPI", "growth": "2%", "level": {2027: 100, 2028: 102, 2030: 102 * 1.05**2}}
    changed = scenario_of({"vary": "inflation", "by": "1%"}, indices=[index]).indices[0]
    assert (changed.growth, changed.level) == (near(0.03), near({2027: 100, 2028: 103, 2030: 103 * 1.06**2}))


def test_demand_carries_through_to_output_and_fuel_but_not_losses():
    changed = scenario_of(
        {"vary": "demand", "by": "-20%"},
        plant_outputs=[{"plant": "Boiler", "energy": "Heat", "output": {"2028-2032": 1.25e6}}],
        losses=[{"energy": "Heat", "losses": {"2028-2032": 2.5e5}}],
    )
    assert changed.customers[0].demand == near(dict.fromkeys(YEARS, 8e5))
    assert changed.plant_outputs[0].output == near(dict.fromkeys(YEARS, 1.05e6))
    assert changed.plant_fuels[0].fuel == near(dict.fromkeys(YEARS, 1.05e6))
    assert not [warning for warning in api.run(changed).warnings if "CALC_EBalance" in warning]


def test_losses_carry_through_to_output_and_fuel():
    changed = scenario_of(
        {"vary": "losses", "by": "40%"},
        plant_outputs=[{"plant": "Boiler", "energy": "Heat", "output": {"2028-2032": 1.25e6}}],
        losses=[{"energy": "Heat", "losses": {"2028-2032": 2.5e5}}],
    )
    assert (changed.plant_outputs[0].output[2030], changed.plant_fuels[0].fuel[2030]) == near((1.35e6, 1.35e6))


def test_plant_does_not_supply_demand_that_a_contract_saves():
    changed = scenario_of(
        {"vary": "demand", "by": "10%"},
        efficiency_contracts=[{"name": "Lagging", "customer": "Flats", "years": 3, "fuel": "Gas", "saving": "20%"}],
        efficiency_shares=[{"contract": "Lagging", "share": 0.5}],
        plant_outputs=[{"plant": "Boiler", "energy": "Heat", "output": {"2028-2032": 8e5}}],
    )
    assert changed.plant_outputs[0].output == near(dict.fromkeys(YEARS, 8.8e5))


def test_a_chp_follows_heat_and_bought_power_makes_room():
    def kwh(amount):
        return {2028: amount}

    changed = scenario_of(
        {"vary": "demand", "only": "Heat", "by": "10%"},
        energy_types=[
            {"name": name, "kind": kind}
            for name, kind in (("Power", "Electricity"), ("Heat", "Heat"), ("Gas", "Fuel"), ("Grid", "Fuel"))
        ],
        plants=[{"name": "CHP"}, {"name": "Boiler"}, {"name": "Top-up"}],
        tariffs=[{"name": "Standard", "energy": "Heat"}, {"name": "Wire", "energy": "Power"}],
        customers=[
            {"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": kwh(1000)},
            {"name": "Works", "tariff": "Wire", "kind": "Non-domestic", "demand": kwh(900)},
        ],
        plant_outputs=[
            {"plant": "CHP", "energy": "Power", "output": kwh(500)},
            {"plant": "CHP", "energy": "Heat", "output": kwh(600)},
            {"plant": "Boiler", "energy": "Heat", "output": kwh(400)},
            {"plant": "Top-up", "energy": "Power", "output": kwh(400)},
        ],
        plant_fuels=[
            {"plant": "CHP", "energy": "Gas", "fuel": kwh(1500)},
            {"plant": "Boiler", "energy": "Gas", "fuel": kwh(500)},
            {"plant": "Top-up", "energy": "Grid", "fuel": kwh(400)},
        ],
        import_prices=[{"energy": "Gas", "price": 2}, {"energy": "Grid", "price": 20}],
        operating_costs=[],
    )
    assert [row.demand[2028] for row in changed.customers] == near([1100, 900])
    assert [row.output[2028] for row in changed.plant_outputs] == near([550, 660, 440, 350])
    assert [row.fuel[2028] for row in changed.plant_fuels] == near([1650, 550, 350])


def _overrun(project):
    scale(project.capex, 1.2, "spend")
    project.loans[0].rate = 0.0725


def _special(project):
    project.allowances[0].pool = Pool.SPECIAL
    project.timeline.last_year = 2045


def _untaxed(project):
    project.corporation_tax.apply = False
    project.loans[0].repayments_start = 2030


def test_each_scenario_equals_a_run_changed_by_hand():
    project = example("worked_example")
    project.scenarios = [
        {"scenario": "Overrun", "vary": "capex", "by": "20%"},
        {"scenario": "Special", "input": "Capital allowances, Pool", "only": "Generation", "to": "special rate pool"},
        {"scenario": "overrun", "vary": "interest", "by": "2%"},
        {"scenario": "Special", "input": "timeline.last_year", "to": 2045},
        {"scenario": "Untaxed", "input": "corporation_tax.apply", "to": False},
        {"scenario": "Untaxed", "input": "loans.Term loan.repayments_start", "to": "2030/31"},
    ]
    edits = {"Base case": lambda _: None, "Overrun": _overrun, "Special": _special, "Untaxed": _untaxed}
    compared = api.compare_scenarios(project)
    assert list(compared) == list(edits)
    assert compared.loc["project.nominal.post_tax.npv"].nunique() == 4
    for name, edit in edits.items():
        expected, whole = by_hand(project, edit), api.run(api.scenario(project, name))
        for id, value in compared[name].items():
            assert (None if value != value else value) == near(expected[id]), (name, id)
        assert all(near(value) == whole.values[id] for id, value in expected.values.items())


def test_a_scenario_is_named_and_cannot_be_applied_twice():
    changed = scenario_of({"vary": "capex", "by": "20%"})
    assert (changed.timeline.name, changed.scenarios) == ("Heat network, scenario: Test", [])


def test_an_unknown_scenario_is_refused():
    with pytest.raises(InputError, match='Did you mean "High capex"'):
        api.scenario(trading(scenarios=[{"scenario": "High capex", "vary": "capex", "by": 0.2}]), "Hi capex")


def test_a_scenario_that_leaves_a_bad_input_is_named():
    with pytest.raises(InputError, match=r'scenarios.1.scenario: .*"Test" leaves.*Yearly growth: found .*60%'):
        scenario_of({"vary": "inflation", "by": "60%"})


def test_the_examples_scenarios_pass_their_checks_and_each_costs_equity_something():
    compared = api.compare_scenarios(example("heat_pump_network"))
    returns = compared.loc["opco1.nominal.levered_irr"]
    assert compared.loc["checks.failures"].tolist() == [0] * 9
    assert (returns.drop("Base case") < returns["Base case"]).all()
