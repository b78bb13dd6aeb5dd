import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from heatmodel import InputError, api
from tests.support.projects import capex, example, near
from tests.support.what_if import NPV, SOLE_OWNER, ten_years, trading

# Each part earns £100,000 in all: 100 homes at £1,000; 100 homes for 1,827 days; 5 GWh at 2p.
THREE_PARTS = {
    "tariffs": [{"name": "Standard", "energy": "Heat", "connection": 1, "fixed": 1000 / 1827, "variable": 2}],
    "connections": [{"customer": "Flats", "new": {2028: 100}}],
}
TWO_TARIFFS = {
    "tariffs": [{"name": name, "energy": "Heat", "variable": 10} for name in ("Homes", "Shops")],
    "customers": [
        {"name": "Flats", "tariff": "Homes", "kind": "Domestic", "demand": {"2028-2032": 7e5}},
        {"name": "Parade", "tariff": "Shops", "kind": "Non-domestic", "demand": {"2028-2032": 3e5}},
    ],
}


@pytest.mark.parametrize(
    ("vary", "expected"),
    [
        ("tariff", 75 / 500),
        ("capex", -75 / 400),
        ("fuel", -75 / 125),
        ("fuel_use", -75 / 125),
        ("demand", 75 / (500 - 125)),
        (["fuel", "opex"], -75 / 175),
        ("Fuel price+O&M", -75 / 175),
        ("fuel,opex", -75 / 175),
        (["tariff", "variable"], 75 / 500),
        ("input.tariffs.1.variable", 75 / 500),
        ("Tariffs, Variable charge", 75 / 500),
    ],
)
def test_the_adjustment_that_clears_a_loss(vary, expected):
    solution = api.solve(trading(), vary, f"{NPV}=0")
    assert solution.adjustment == near(expected, 1e-8)
    assert api.run(solution.project)[NPV] == near(0, 1e-5)


@pytest.mark.parametrize(
    "mix", ["connection", "fixed", "variable", "connection+fixed", "connection+variable", "fixed+variable", "tariff"]
)
def test_each_mix_of_charges_moves_only_those_charges(mix):
    project = trading(**THREE_PARTS)
    parts = ["connection", "fixed", "variable"] if mix == "tariff" else mix.split("+")
    rise = 275 / (100 * len(parts))
    solved = api.solve(project, mix, f"{NPV}=0").project.tariffs[0]
    for part in ("connection", "fixed", "variable"):
        assert getattr(solved, part) == near(getattr(project.tariffs[0], part) * (1 + rise * (part in parts)))


def test_one_tariff_bears_the_whole_change_and_the_original_is_untouched():
    project = trading(**TWO_TARIFFS)
    solved = api.solve(project, "tariff:shops", f"{NPV}=0").project
    assert [tariff.variable for tariff in solved.tariffs] == near([10, 15])
    assert project == trading(**TWO_TARIFFS)


def test_a_charge_of_zero_is_given_a_value():
    solution = api.solve(trading(connections=THREE_PARTS["connections"]), "connection", f"{NPV}=0")
    assert solution.project.tariffs[0].connection == near(0.75)
    assert "set to 0.7500 £000 each" in solution.description


def test_a_grant_closes_the_gap():
    project = trading(grants=[{"name": "Fund", "amount": {2027: 20, 2028: 10}}])
    assert api.solve(project, "grant", f"{NPV}_post_grant=0").project.grants[0].amount == near({2027: 50, 2028: 25})


def test_an_irr_is_reached_from_flows_that_have_none():
    """Sales do not cover the gas at first. At 10%, five years of 105.519 repay 400."""
    project = trading(tariffs=[{"name": "Standard", "energy": "Heat", "variable": 1}])
    assert api.run(project)["project.real.pre_tax.irr"] is None
    solved = api.solve(project, "tariff", "project.real.pre_tax.irr=10%").project
    assert solved.tariffs[0].variable == near((400 * 0.1 / (1 - 1.1**-5) + 35) / 10)


def test_a_payback_is_reached_from_a_project_that_has_none():
    assert api.solve(trading(), "tariff", "project.real.pre_tax.payback=4").adjustment == near(0.35)


def test_a_payback_beyond_the_timeline_is_a_jump_unless_at_most_is_asked():
    with pytest.raises(api.NoSolution, match=r"jumps past 8.0 years at \+15%.*<="):
        api.solve(trading(), "tariff", "project.real.pre_tax.payback=8")
    solution = api.solve(trading(), "tariff", "project.real.pre_tax.payback<=8")
    assert (solution.adjustment, solution.achieved) == near((0.15, 5))


def test_a_percentage_moves_by_points():
    """The hurdle rate at which NPV is zero is the IRR: 100 grows to 121 in two years."""
    project = trading(
        customers=[{"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": {2029: 1.21e6}}],
        capex=[capex({2027: 100})],
        plant_fuels=[],
        operating_costs=[],
        appraisal={"real_pre_tax_rate": 0.04},
    )
    solution = api.solve(project, "appraisal.real_pre_tax_rate", f"{NPV}=0")
    assert solution.project.appraisal.real_pre_tax_rate == near(0.1)
    assert "+6 points" in solution.description


@settings(max_examples=8)
@given(st.floats(-200, 5000), st.sampled_from(["real", "nominal"]))
def test_a_solved_npv_is_never_just_short(target, basis):
    id = f"project.{basis}.post_tax.npv_post_grant"
    solution = api.solve(example("worked_example"), "tariff", f"{id}={target!r}")
    assert -1e-9 < api.run(solution.project)[id] - target < 0.001


def test_no_solution_gives_the_range_that_can_be_reached():
    with pytest.raises(api.NoSolution, match=r"from -£5,075,000 to -£25,000") as caught:
        api.solve(trading(), "opex", f"{NPV}=0")
    assert (caught.value.lowest, caught.value.highest) == near((-5075, -25))


def fuel_rise_for(irr):
    """The margin of 200 a year falls by 200 for each 100% on the gas, and must repay 600 in each of two years."""
    margin = (600 + 600 / (1 + irr)) / sum((1 + irr) ** -year for year in range(2, 12))
    return 1 - margin / 200


def test_the_range_follows_an_irr_down_to_where_it_ceases_to_exist():
    with pytest.raises(api.NoSolution, match=r"ranges from -9\d\.\d\d% to") as caught:
        api.solve(ten_years(), "fuel", "project.real.pre_tax.irr=60%")
    assert fuel_rise_for(caught.value.highest) == near(-1)
    assert fuel_rise_for(caught.value.lowest) == near(1, 1e-10)


@pytest.mark.parametrize("irr", [0.2, -0.2, -0.5, -0.85, -0.92])
def test_an_irr_within_that_range_is_found(irr):
    solution = api.solve(ten_years(), "fuel", f"project.real.pre_tax.irr={irr}")
    assert (solution.adjustment, solution.achieved) == (near(fuel_rise_for(irr), 1e-9), near(irr))


@pytest.mark.parametrize(
    ("vary", "target", "message"),
    [("grant", f"{NPV}=0", "stays at -£75,000"), ("opex", f"{NPV}<=0", "sets no limit")],
)
def test_a_target_that_the_inputs_do_not_decide_is_explained(vary, target, message):
    with pytest.raises(api.NoSolution, match=message):
        api.solve(trading(grants=[{"name": "Fund", "amount": {2027: 20}}]), vary, target)


def test_a_solution_that_breaks_a_rule_is_no_solution():
    project = trading(**SOLE_OWNER)
    with pytest.raises(api.NoSolution, match=r"not valid together.*totals 50% for OpCo1"):
        api.solve(project, "shareholders.ownership", "input.shareholders.1.ownership=50%")


def test_a_target_that_is_met_already_needs_no_change():
    project = trading(grants=[{"name": "Fund", "amount": {2027: 20}}])
    assert api.solve(project, "grant", f"{NPV}=-75").adjustment == 0


@pytest.mark.parametrize(
    ("vary", "target", "message"),
    [
        ("tarif", f"{NPV}=0", 'Did you mean "tariff"'),
        ("tariff:Standrd", f"{NPV}=0", 'Did you mean "Standard"'),
        ("grant+tariff", f"{NPV}=0", "has no Grant to vary"),
        ("grant:Lottery", f"{NPV}=0", 'has no grant "Lottery"'),
        ("tariff", "dscr>=1.3", "has no loan, and so no DSCR"),
        ("capex.uel", f"{NPV}=0", "cannot be varied smoothly"),
        ("capex.activity", f"{NPV}=0", "cannot be varied smoothly"),
        ("capex+inflation", f"{NPV}=0", "cannot move by one amount"),
        ("connection+fixed", f"{NPV}=0", "nothing to scale"),
        ([], f"{NPV}=0", "Name something to vary"),
        ("tariff", NPV, "Write it as ID=VALUE"),
        ("tariff", "project.real.pretax.npv=0", f'Did you mean "{NPV}"'),
        ("tariff", "project.real.pre_tax.cash_flow=0", "a value for each year"),
        ("tariff", f"{NPV}=lots", "not a number"),
        ("tariff", "project.real.pre_tax.irr=8", "with a % sign"),
        ("tariff", f"{NPV}=£250,000", "For £250,000, write 250"),
        ("tariff", "project.npv=0", f"Did you mean {NPV} or {NPV}_post_grant"),
    ],
)
def test_a_bad_request_says_what_to_do(vary, target, message):
    with pytest.raises(InputError, match=message):
        api.solve(trading(), vary, target)
