import pytest
from hypothesis import given, settings
from hypothesis import strategies as st

from tests.support.blocks import BURNS_GAS, CHP, ENERGY_TYPES, customer, operating, output, tariff, technology
from tests.support.projects import Run, faults, near


def forty_years(peak, demand, early, later=None, **blocks):
    """Gas costs 5p and power 20p. The result is a function that gives a row's values that are not zero, by year."""
    heat_pumps = technology(name="Heat pumps", fuel="Grid", efficiency=2.5, purchase=1000, upkeep=20)
    run = Run(
        timeline={"last_year": 2066},
        energy_types=ENERGY_TYPES,
        customers=[customer(demand)],
        plant_outputs=[output(demand)],
        peak_demands=[{"customer": "Flats", "peak": peak}],
        import_prices=[{"energy": "Gas", "price": 5}, {"energy": "Grid", "price": 20}],
        counterfactuals=[technology(purchase=100, upkeep=10, **early)],
        later_counterfactuals=[heat_pumps | later] if later else [],
        **blocks,
    )
    return lambda id: {year: round(value, 6) for year, value in enumerate(run[f"project.{id}"], 2027) if value}


PEAK = {"2028-2029": 100, "2030-2034": 150, "2035-2066": 180}
DEMAND = {"2028-2029": 2e5, "2030-2034": 3e5, "2035-2066": 4e5}


def test_one_technology_is_bought_as_the_peak_grows_and_replaced_together():
    row = forty_years(PEAK, DEMAND, {"uel": 15})
    assert row("counterfactual.heat.tariff1.early_bought") == {2028: 100, 2030: 50, 2035: 30, 2043: 180, 2058: 180}
    assert row("real.counterfactual.heat.plant") == {2028: 10, 2030: 5, 2035: 3, 2043: 18, 2058: 18}
    assert [row("real.counterfactual.heat.upkeep")[year] for year in (2028, 2030, 2066)] == [1, 1.5, 1.8]
    assert [row("real.counterfactual.heat.fuel")[year] for year in (2028, 2066)] == [12.5, 25]


def test_early_plant_runs_to_the_end_of_its_life_and_is_then_superseded():
    row = forty_years(PEAK, DEMAND, {"uel": 15}, {"from_year": 2030, "uel": 20})
    assert row("counterfactual.heat.tariff1.early_bought") == {2028: 100}
    assert row("counterfactual.heat.tariff1.later_bought") == {2030: 50, 2035: 30, 2043: 100, 2050: 80, 2063: 100}
    assert row("counterfactual.energy2.fuel") == dict.fromkeys(range(2028, 2043), 2.5e5)
    assert [row("counterfactual.energy4.fuel")[year] for year in (2030, 2042, 2043)] == [4e4, 8e4, 1.6e5]
    assert [row("real.counterfactual.heat.upkeep")[year] for year in (2029, 2030, 2043)] == [1, 2, 3.6]
    assert row("real.detriment.tariff1.first_plant") == {2028: 10, 2030: 50, 2035: 30}


@pytest.mark.parametrize("from_year", [2039, 2048])
def test_early_plant_that_wears_out_before_the_change_is_replaced_like_for_like(from_year):
    row = forty_years(PEAK, DEMAND, {"uel": 10}, {"from_year": from_year, "uel": 15})
    assert row("counterfactual.heat.tariff1.early_bought") == {2028: 100, 2030: 50, 2035: 30, 2038: 180}
    assert row("counterfactual.heat.tariff1.later_bought") == {2048: 180, 2063: 180}


def test_a_change_before_the_first_connection_leaves_only_the_subsequent_technology():
    row = forty_years({"2028-2066": 100}, {"2028-2066": 2e5}, {"uel": 15}, {"from_year": 2025, "uel": 20})
    assert row("counterfactual.energy2.fuel") == {}
    assert row("real.counterfactual.heat.plant") == {2028: 100, 2048: 100}


def test_falling_demand_sells_no_plant_and_burns_no_negative_fuel():
    peak, demand = {"2028-2030": 100, "2031-2035": 60}, {"2028-2030": 2e5, "2031-2035": 1e5}
    row = forty_years(peak, demand, {"uel": 15}, {"from_year": 2030, "uel": 20})
    assert row("real.counterfactual.heat.plant") == {2028: 10}
    assert (row("counterfactual.energy2.fuel")[2031], row("counterfactual.energy4.fuel")) == (1.25e5, {})


@settings(max_examples=10)
@given(
    st.lists(st.integers(1, 200), min_size=4, max_size=4),
    st.integers(2020, 2070),
    st.integers(1, 25),
    st.integers(1, 25),
)
def test_the_two_technologies_together_always_meet_the_demand(peaks, from_year, early_uel, later_uel):
    peak = {year: peaks[(year - 2028) // 10] for year in range(2028, 2067)}
    demand = {year: 2000 * kw for year, kw in peak.items()}
    row = forty_years(peak, demand, {"uel": early_uel}, {"from_year": from_year, "uel": later_uel})
    keys = "early_fuel", "later_fuel", "early_in_use", "later_in_use", "early_bought", "later_bought"
    rows = [row(f"counterfactual.heat.tariff1.{key}") for key in keys]
    assert all(value > 0 for values in rows for value in values.values())
    for year in peak:
        gas, power, boilers, pumps = (values.get(year, 0) for values in rows[:4])
        assert gas * 0.8 + power * 2.5 == near(demand[year], 1e-5)
        assert boilers + pumps == max(peak[earlier] for earlier in range(2028, year + 1))
        # No plant outlives its UEL.
        for in_use, bought, uel in ((boilers, rows[4], early_uel), (pumps, rows[5], later_uel)):
            assert in_use <= sum(kw for when, kw in bought.items() if year - uel < when <= year)


def test_a_standing_charge_is_paid_once_and_shared_by_fuel_used():
    run = Run(
        tariffs=[tariff(), tariff("Bulk")],
        customers=[customer(6e5), customer(2e5, "Office", "Bulk")],
        import_prices=[{"energy": "Gas", "price": 4}],
        standing_charges=[{"energy": "Gas", "charge": 100}],
        counterfactuals=[technology()],
    )
    costs = [run[f"project.real.counterfactual.{key}.fuel"][2] for key in ("tariff1", "tariff2", "heat")]
    assert costs == near([76.5 * 0.75, 76.5 * 0.25, 76.5])


def test_each_kind_of_energy_has_its_own_counterfactual():
    run = Run(**CHP, counterfactuals=[technology(), technology(supplies="Electricity", fuel="Grid", efficiency=1)])
    assert run["project.real.counterfactual.heat.fuel"] == near(operating(50))
    assert run["project.real.counterfactual.electricity.fuel"] == near(operating(125))


def test_an_incomplete_counterfactual_is_refused_or_gets_a_warning():
    assert '"Gas" has no price' in faults(counterfactuals=[technology()])
    assert "no customer buys cooling" in faults(**BURNS_GAS, counterfactuals=[technology(supplies="Cooling")])
    assert "has no row for heat" in faults(**BURNS_GAS, later_counterfactuals=[technology(from_year=2030)])
    assert "no peak demand in 2028" in Run(**BURNS_GAS, counterfactuals=[technology(purchase=100)]).warnings
    assert "no row for electricity" in Run(**CHP, counterfactuals=[technology()]).warnings


def test_early_plant_still_runs_after_a_shutdown_just_before_the_change():
    row = forty_years({"2028-2066": 100}, {2028: 2e5, "2030-2066": 2e5}, {"uel": 15}, {"from_year": 2030, "uel": 20})
    assert row("counterfactual.energy2.fuel") == dict.fromkeys([2028, *range(2030, 2043)], 2.5e5)
    assert min(row("counterfactual.energy4.fuel")) == 2043


@pytest.mark.parametrize(
    ("grows_in", "later", "scrapped"),
    [
        (2035, None, 0),  # It lasts 8 of its 15 years, until 2043.
        (2036, None, 50),
        (2043, None, 0),
        (2066, None, 0),  # Operations end first.
        (2040, 2030, 0),  # It lasts 10 of its 20 years, until 2050.
        (2041, 2030, 50),
    ],
)
def test_plant_that_is_scrapped_young_with_its_fleet_gets_a_warning(grows_in, later, scrapped):
    run = Run(
        **BURNS_GAS,
        timeline={"last_year": 2066},
        customers=[customer({"2028-2066": 2e5})],
        peak_demands=[
            {"customer": "Flats", "peak": {year: 100 + 50 * (year >= grows_in) for year in range(2028, 2067)}}
        ],
        counterfactuals=[technology(purchase=100)],
        later_counterfactuals=[technology(uel=20, from_year=later)] if later else [],
    )
    assert run["project.counterfactual.heat.tariff1.scrapped"] == scrapped
    assert ("(50 kW)" in run.warning("flatters the network")) == bool(scrapped)
