"""Plant output and fuel from shares and efficiencies. Demand is 1 GWh a year from 2028."""

from tests.support.projects import Run, near
from tests.support.study import boiler, building, chp, short

BOILER, CHP = "ebalance.plant1", "ebalance.plant2"


def test_shares_are_of_demand_and_losses_and_one_plant_makes_the_rest():
    losses = [{"energy": "Heat", "annual": 150_000}, {"energy": "Heat", "network": "Secondary", "share": 0.05}]
    run = Run(**short(supply=[boiler(), chp(share={2029: 0.5, 2031: 0.75})], losses=losses))
    assert run[f"{CHP}.output1"] == near([0, 0, 600_000, 600_000, 900_000, 900_000])
    assert run[f"{BOILER}.output"] == near([0, 1_200_000, 600_000, 600_000, 300_000, 300_000])
    assert run["ebalance.imported"] == near([0, 1_500_000, 1_950_000, 1_950_000, 2_175_000, 2_175_000])
    assert run[f"{CHP}.output2"] == near([0, 0, 360_000, 360_000, 540_000, 540_000])


def test_the_rest_makes_room_for_plant_typed_by_year_and_is_never_negative():
    run = Run(**short(plant_outputs=[{"plant": "CHP", "energy": "Heat", "output": {2029: 400_000, 2030: 1_100_000}}]))
    assert run[f"{BOILER}.output"] == near([0, 1e6, 600_000, 0, 1e6, 1e6])
    assert "in 2030" in run.warning("Energy is spilt")


def test_the_rest_makes_room_for_a_by_product():
    tariffs = [
        {"name": "Standard", "energy": "Heat", "variable": 10},
        {"name": "Wire", "energy": "Power", "variable": 20},
    ]
    supply = [boiler(energy="Power", efficiency=1), chp(share=None)]
    run = Run(
        **short(tariffs=tariffs, customers=[building(), building("Mill", tariff="Wire", annual=7e5)], supply=supply)
    )
    assert (run[f"{CHP}.output2"][1], run[f"{BOILER}.output"][1]) == near((600_000, 100_000))


def test_shares_that_fall_short_are_not_made_up():
    run = Run(**short(supply=[boiler(share=0.9)]))
    assert run["ebalance.energy1.spill"][1] == near(-100_000)
    assert "Supply falls short" in run.warnings


def test_an_efficiency_may_change_by_year():
    yearly = [{"plant": "Boiler", "energy": "Heat", "efficiency": {2028: 0.8, 2031: 0.5}}]
    run = Run(**short(supply=[boiler(efficiency=None)], supply_efficiencies=yearly))
    assert run["ebalance.imported"] == near([0, 1_250_000, 1_250_000, 1_250_000, 2e6, 2e6])


def test_annual_losses_stop_with_operations():
    run = Run(**short(customers=[building(to_year=2030)], losses=[{"energy": "Heat", "annual": 100_000}]))
    assert run["ebalance.heat.losses"] == near([0, 100_000, 100_000, 100_000, 0, 0])
    assert run["timeline.last_operating_year"] == 2030


def test_losses_typed_before_any_demand_start_operations():
    run = Run(**short(losses=[{"energy": "Heat", "losses": {2027: 8000}}]))
    assert (run["timeline.first_operating_year"], run["ebalance.imported"][0]) == near((2027, 10_000))


def test_parasitics_are_a_share_of_all_output_or_of_what_is_named():
    loads = [{"name": "Pumps", "energy": "Gas", "share": 0.01, "of": of} for of in (None, "Heat", "CHP", "CHP, Power")]
    run = Run(**short(supply=[boiler(), chp()], parasitics=loads))
    assert [run[f"ebalance.parasitic{n}"][1] for n in (1, 2, 3, 4)] == near([13_600, 10_000, 9_600, 3_600])


def test_capacity_gives_the_utilisation_of_both_outputs():
    run = Run(**short(supply=[boiler(), chp(capacity=100)]))
    assert (run[f"{CHP}.utilisation1"][2], run[f"{CHP}.utilisation2"][2]) == near((6000 / 8760,) * 2)
