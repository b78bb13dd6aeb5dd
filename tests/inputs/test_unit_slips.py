import copy

import pytest

from heatmodel.forms.form import rules_of
from heatmodel.forms.validate import revalidate, validate
from heatmodel.inputs.project import Project
from heatmodel.inputs.unit_slips import UnitSlips
from tests.support.projects import EXAMPLES, ROOT, example, yaml_data
from tests.support.workbooks import warnings_of

DATA = yaml_data(ROOT / "tests" / "formats" / "1" / "heat_pump_network.yaml")
"""The heat pump example, typed by year. The short ways have tests of their own."""
USUAL = warnings_of(validate(Project, DATA))


def scaled(value, factor):
    return {year: cell * factor for year, cell in value.items()} if isinstance(value, dict) else value * factor


def new_warnings(*changes):
    """Each change is a block, its rows, a field, and a factor or else a new value."""
    data = copy.deepcopy(DATA)
    for block, rows, field, change in changes:
        for row in data[block] if rows == "all" else [data[block][rows]]:
            row[field] = scaled(row[field], change) if isinstance(change, float) else change
    return [warning for warning in warnings_of(validate(Project, data)) if warning not in USUAL]


@pytest.mark.parametrize("name", EXAMPLES)
def test_no_example_is_warned(name):
    project = example(name)
    rules = rules_of(UnitSlips)
    assert len(rules) > 10
    assert [fault.message for rule in rules for fault in rule(project, project)] == []


@pytest.mark.parametrize(
    ("change", "place", "words"),
    [
        (("capex", 4, "spend", 1e3), "capex.5.spend.2028", "650,000 means £650,000,000"),
        (("operating_costs", 2, "cost", 1e3), "operating_costs.3.cost.2034", "£000, not pounds"),
        (("grants", 0, "amount", 1e3), "grants.1.amount.2028", "£000, not pounds"),
        (("loans", 0, "amount", 1e3), "loans.1.amount", "£000, not pounds"),
        (("tariffs", 0, "connection", 1e3), "tariffs.1.connection", "3,500 means £3,500,000"),
        (("tariffs", 1, "connection", 1e3), "tariffs.2.connection", "600 means £600,000"),
        (("capex", "all", "spend", 1e-3), "capex", "£000, not £m"),
        (("tariffs", 0, "fixed", 100.0), "tariffs.1.fixed", "not pence"),
        (("tariffs", 0, "variable", "0.108"), "tariffs.1.variable", "If that is £/kWh, type 10.8."),
        (("import_prices", 0, "price", 0.01), "import_prices.1.price.2027", "If that is £/kWh, type 19."),
        (("import_prices", 0, "price", 10.0), "import_prices.1.price.2027", "If that is £/MWh, type 19."),
        (("peak_demands", 0, "peak", 1e-3), "peak_demands.1.peak.2029", "1,200,000 hours"),
        (("plant_fuels", 0, "fuel", 1e-3), "plant_fuels.1.fuel.2029", "beyond real plant, in 2029–2066"),
        (("plant_fuels", 1, "fuel", 0.5), "plant_fuels.2.fuel.2029", '"Gas boilers" 180.0%'),
        (("plant_outputs", 1, "output", 1e-3), "plant_fuels.2.fuel.2029", '"Gas boilers" 0.1%'),
        (("plant_fuels", 1, "fuel", {2029: 1834000}), "plant_fuels.2.fuel.2030", "no fuel in 2030–2066"),
        (("counterfactuals", 0, "efficiency", "840%"), "counterfactuals.1.efficiency", "840.0%"),
        (("connections", 0, "new", {}), "customers.1.name", "no connections"),
        (("connections", 0, "new", {2033: 160}), "connections.1.new.2029", "no connections until 2033"),
        (("connections", 0, "new", {"2029-2066": 160}), "connections.1.new.2066", "not the running total"),
        (("loans", 0, "rate", 1), "loans.1.rate", "If you meant 1%"),
    ],
)
def test_a_slip_gets_one_warning_at_its_place(change, place, words):
    (warning,) = new_warnings(change)
    assert warning.startswith(f"{place}: ")
    assert words in warning


def test_a_warning_goes_when_a_program_mends_the_slip():
    project = example("worked_example")
    project.tariffs[0].variable = 0.173
    slipped = revalidate(project)
    assert any("If that is £/kWh" in warning for warning in warnings_of(slipped))
    slipped.tariffs[0].variable = 17.3
    assert warnings_of(revalidate(slipped)) == warnings_of(project)


def test_one_customer_in_mwh():
    found = new_warnings(("customers", 6, "demand", 1e-3))
    assert [warning.partition(":")[0] for warning in found] == ["customers.7.demand.2029", "peak_demands.7.peak.2029"]
    assert "6,200 kWh is only 3.1 for each of 2,000 connections" in found[0]


def test_a_small_customer_in_mwh_needs_no_connections_to_show_it():
    found = new_warnings(("customers", 4, "demand", 1e-3), ("connections", 4, "new", {2029: 1}))
    assert any("420 kWh is less than one home uses" in warning for warning in found)


def test_every_customer_in_mwh_gives_a_short_list_and_leaves_the_money_alone():
    found = new_warnings(("customers", "all", "demand", 1e-3))
    demands = [warning for warning in found if ".demand." in warning]
    assert len(demands) == 20
    assert demands[-1].endswith("More rows are like this.")
    assert any(warning.startswith("customers: ") and "plant output is 30,320,000" in warning for warning in found)
    assert not any("£000" in warning for warning in found)


@pytest.mark.parametrize("size", [0.02, 50.0])
def test_a_scheme_of_any_size_passes(size):
    sized = {"customers": "demand", "peak_demands": "peak", "connections": "new", "plant_outputs": "output"}
    sized |= {"plant_fuels": "fuel", "capex": "spend", "operating_costs": "cost", "grants": "amount", "loans": "amount"}
    sized |= {"shareholders": "committed"}
    assert new_warnings(*((block, "all", field, size) for block, field in sized.items())) == []
