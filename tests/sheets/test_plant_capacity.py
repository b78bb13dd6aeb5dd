"""Capacity against a peak that is 700 kW in 2028 and 2029, and 1,000 kW from 2030."""

import pytest

from tests.support.dashboard import Board
from tests.support.projects import Run, near, simple

PEAK = {"peak_demands": [{"customer": "Flats", "peak": {"2028-2029": 700, "2030-2032": 1000}}]}
TWO_PLANTS = {"plants": [{"name": "Boiler"}, {"name": "Pump"}]}
SHORT = "Peak demand is above the plant's capacity"
SUPPLY = [
    {"plant": "Boiler", "energy": "Heat", "capacity": 800},
    {"plant": "Pump", "energy": "Heat", "capacity": 300, "share": {2028: 0, 2031: 0.5}},
]
STAGED = PEAK | TWO_PLANTS | {"plant_outputs": [], "supply": SUPPLY}


def output(plant="Boiler", **fields):
    return {"plant": plant, "energy": "Heat", "output": {"2028-2032": 1e6}} | fields


def test_plant_counts_from_its_first_output():
    run = Run(**STAGED)
    assert run["ebalance.capacity.energy1.installed"] == [0, 800, 800, 800, 1100, 1100]
    assert run["ebalance.capacity.energy1.headroom"] == [None, 100, 100, -200, 100, 100]
    assert run.warning(SHORT).endswith("in 2030 (200 kW short)")


def test_the_panel():
    board = Board(simple(**STAGED), {"view.capacity.year_option": "2030"})
    assert board.chart("Installed capacity") == {
        "Boiler": [0, 800, 800, 800, 800, 800],
        "Pump": [0, 0, 0, 0, 300, 300],
        "Peak demand": [0, 700, 700, 1000, 1000, 1000],
    }
    assert [row[0] for row in board.table("Capacity in the year shown").values()] == near([800, 1000, -200, 0.8])
    assert [row[0] for row in board.table("Over the whole life").values()] == [1, -200, 1, 0]


def test_diversity_lowers_the_peak():
    run = Run(**STAGED, network_peak={"diversity": 0.8})
    assert run["ebalance.capacity.energy1.peak"] == near([0, 560, 560, 800, 800, 800])
    assert run.warning(SHORT) == ""


@pytest.mark.parametrize(("diversity", "warns"), [(None, False), (1, True), (0.8, False)])
def test_output_typed_by_year_is_tested_in_full_once_diversity_is_typed(diversity, warns):
    run = Run(**PEAK, plant_outputs=[output(capacity=900)], network_peak={"diversity": diversity})
    assert bool(run.warning(SHORT)) == warns


def test_years_in_which_plant_of_no_known_size_runs_are_not_tested():
    outputs = [output(capacity=900), output("Pump", output={2032: 10})]
    board = Board(simple(**PEAK, **TWO_PLANTS, plant_outputs=outputs))
    assert board.results.values["ebalance.capacity.energy1.headroom"] == [None, 200, 200, -100, -100, None]
    assert board.table("Over the whole life")["Years not tested"] == [1]
    assert "no capacity typed" in board.notes


def test_one_energy_types_plant_does_not_serve_another():
    run = Run(
        **PEAK,
        energy_types=[{"name": "Heat", "kind": "Heat"}, {"name": "Steam", "kind": "Heat"}],
        plant_outputs=[output(capacity=900), output(capacity=5000, energy="Steam")],
    )
    assert run["ebalance.capacity.energy1.shortfall"] == [0, 0, 0, 100, 100, 100]


def test_with_no_peak_the_panel_says_what_to_type():
    assert "type the customers' peak demand and the plant's capacity" in Board(simple()).notes
