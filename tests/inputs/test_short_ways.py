"""The faults of inputs typed as a study gives them."""

import pytest

from heatmodel.workbook.writing.template import filled_template
from tests.support.projects import faults
from tests.support.study import boiler, building, chp, every_short_way, item, short, study, upkeep
from tests.support.workbooks import cell, edited, faults_in, place, warnings_of

BY_YEAR = {2028: 5000}
PIPE = item("Pipe", spend={2027: 900})
ROW = {"plant": "Boiler", "energy": "Heat"}


@pytest.mark.parametrize(
    ("blocks", "first", "second"),
    [
        ({"customers": [building(demand=BY_YEAR)]}, "customers.1.annual", "customers.1.demand.2028"),
        (
            {"customers": [building(peak=9)], "peak_demands": [{"customer": "Flats", "peak": BY_YEAR}]},
            "customers.1.peak",
            "peak_demands.1.peak.2028",
        ),
        (
            {"customers": [building(connections=9)], "connections": [{"customer": "Flats", "new": BY_YEAR}]},
            "customers.1.connections",
            "connections.1.new.2028",
        ),
        ({"plant_outputs": [ROW | {"output": BY_YEAR}]}, "supply.1.energy", "plant_outputs.1.output.2028"),
        ({"plant_fuels": [ROW | {"energy": "Gas", "fuel": BY_YEAR}]}, "supply.1.fuel", "plant_fuels.1.fuel.2028"),
        (
            {"supply_efficiencies": [ROW | {"efficiency": 0.9}]},
            "supply.1.efficiency",
            "supply_efficiencies.1.efficiency",
        ),
        ({"losses": [{"energy": "Heat", "annual": 1, "share": 0.1}]}, "losses.1.share", "losses.1.annual"),
        ({"losses": [{"energy": "Heat", "share": 0.1, "losses": BY_YEAR}]}, "losses.1.share", "losses.1.losses.2028"),
        (
            {"parasitics": [{"name": "Pumps", "energy": "Gas", "share": 0.1, "use": BY_YEAR}]},
            "parasitics.1.share",
            "parasitics.1.use.2028",
        ),
        ({"capex": [PIPE, item("Fees", share=0.1, of="Pipe", spend=BY_YEAR)]}, "capex.2.share", "capex.2.spend.2028"),
        ({"capex": [PIPE | {"quantity": 1, "rate": 2, "from_year": 2027}]}, "capex.1.rate", "capex.1.spend.2027"),
        (
            {"operating_costs": [upkeep(annual=1, cost=BY_YEAR)]},
            "operating_costs.1.annual",
            "operating_costs.1.cost.2028",
        ),
        (
            {"operating_costs": [upkeep(annual=1, per_connection=2)]},
            "operating_costs.1.per_connection",
            "operating_costs.1.annual",
        ),
    ],
)
def test_typing_both_names_both(blocks, first, second):
    (fault,) = faults(**short(**blocks)).splitlines()
    assert fault.startswith(first)
    assert f" in {second}" in fault


def test_in_a_workbook_both_cells_are_named(tmp_path):
    (tmp_path / "in.xlsx").write_bytes(filled_template(every_short_way()))
    places = []

    def change(book):
        places.extend(place(cell(book["INP_EBalance"], "Customers", "Hotel", at)) for at in ("Annual demand", 2033))
        cell(book["INP_EBalance"], "Customers", "Hotel", 2033).value = 1000

    (fault,) = faults_in(edited(tmp_path / "in.xlsx", change))
    assert [name in fault for name in places] == [True, True]


@pytest.mark.parametrize(
    ("blocks", "where", "words"),
    [
        ({"customers": [building(from_year=None), building("Hall")]}, "customers.1.from_year", "is blank"),
        ({"customers": [building(from_year=2026)]}, "customers.1.from_year", "before the timeline starts"),
        ({"customers": [building(to_year=2027), building("Hall")]}, "customers.1.to_year", "is before 2028"),
        (
            {"customers": [building(annual=None, to_year=2030, demand={"2028-2032": 1e6})]},
            "customers.1.demand.2031",
            "is supplied until 2030",
        ),
        ({"peak_demands": [{"customer": "Flats", "peak": {2027: 500}}]}, "peak_demands.1.peak.2027", "from 2028"),
        ({"supply": [boiler(), chp(share=None)]}, "supply.2.share", '"Boiler" makes the rest'),
        ({"supply": [boiler(share=0.5), chp(share={2028: 0.5, 2030: 0.6})]}, "supply.2.share.2030", "110.0% in 2030"),
        ({"supply": [boiler(efficiency=None)]}, "supply.1.efficiency", "is blank"),
        ({"supply": [boiler(efficiency={2028: 0.9})]}, "supply.1.efficiency", "supply_efficiencies"),
        ({"supply": [boiler(fuel=None)]}, "supply.1.fuel", "though there is an efficiency"),
        ({"supply": [chp(by_product_efficiency=None)]}, "supply.1.by_product_efficiency", "is blank"),
        ({"supply": [chp(by_product=None)]}, "supply.1.by_product", "though it has an efficiency"),
        ({"supply": [chp(by_product="Heat", share=None)]}, "supply.1.by_product", "as a share too"),
        (
            {"supply": [chp(share=None), chp(plant="Boiler", energy="Power", by_product="Heat", share=None)]},
            "supply.",
            "depends on a by-product",
        ),
        ({"import_prices": []}, "supply.1.fuel", "has no price"),
        ({"import_prices": [{"energy": "Gas", "price": {2029: 4}}]}, "import_prices.1.price.2028", "first needed"),
        (
            {"supply": [boiler(efficiency=None)], "supply_efficiencies": [ROW | {"efficiency": {2029: 0.9}}]},
            "supply_efficiencies.1.efficiency.2028",
            "first needed",
        ),
        (
            {"supply_efficiencies": [ROW | {"plant": "CHP", "efficiency": 1}]},
            "supply_efficiencies.1.plant",
            "has no row",
        ),
        (
            {"supply": [], "parasitics": [{"name": "P", "energy": "Gas", "share": 0.1}]},
            "parasitics.1.share",
            "no plant",
        ),
        ({"capex": [PIPE, item("Fees", share=0.1)]}, "capex.2.of", "is blank"),
        ({"capex": [PIPE, item("Fees", of="Pipe")]}, "capex.2.share", "is blank"),
        ({"capex": [PIPE, item("Fees", share=0.1, of="Pipes")]}, "capex.2.of", 'Did you mean "Pipe"?'),
        ({"capex": [PIPE, item("Fees", share=0.1, of="Pipe, All")]}, "capex.2.of", "Put ; between names"),
        ({"capex": [item("A", share=0.1, of="B"), item("B", share=0.1, of="A")]}, "capex.1.of", "in a circle"),
        ({"capex": [item("Pipe", quantity=5, from_year=2027)]}, "capex.1.rate", "needs a quantity, a rate"),
        ({"capex": [PIPE | {"from_year": 2027}]}, "capex.1.from_year", "goes with a quantity"),
        ({"operating_costs": [upkeep(per_kwh=1)]}, "operating_costs.1.of", "Name the plant"),
        ({"operating_costs": [upkeep(per_kwh=1, of="CHP")]}, "operating_costs.1.of", "no plant with an output"),
        ({"operating_costs": [upkeep(annual=1, of="Boiler")]}, "operating_costs.1.of", "goes with a share or a rate"),
        ({"operating_costs": [upkeep(cost=BY_YEAR, to_year=2030)]}, "operating_costs.1.to_year", "goes with an annual"),
    ],
)
def test_a_fault_is_told_once_at_its_cell(blocks, where, words):
    (fault,) = faults(**short(**blocks)).splitlines()
    assert fault.startswith(where)
    assert words in fault


@pytest.mark.parametrize(
    ("blocks", "words"),
    [
        ({"customers": [building(annual=900), building("Hall")]}, "in kWh, not MWh"),
        ({"customers": [building(peak=2)]}, "Check that the peak is in kW"),
        ({"customers": [building(fixed=9000)]}, "in pounds a day"),
        ({"customers": [building(connection=90_000)]}, "in £000, not pounds"),
        ({"customers": [building(), building("Hall", from_year=2040)]}, "so the row is left out"),
        ({"customers": [building(), building("Hall", annual=None)]}, "uses no energy"),
        ({"tariffs": [{"name": "Standard", "energy": "Heat", "capacity": 30}]}, "pays nothing of its tariff's charges"),
        ({"supply": [boiler(efficiency=0.029)]}, "A COP of 2.9 is 290%"),
        ({"supply": [boiler(), chp(efficiency=0.85, by_product_efficiency=0.4)]}, "125.0% in all"),
        ({"operating_costs": [upkeep(annual=80_000)]}, "in £000, not pounds"),
        ({"operating_costs": [upkeep(per_kwh=12, of="Boiler")]}, "not £/MWh"),
        ({"operating_costs": [upkeep(per_connection=0.09)]}, "Type pounds, not £000"),
        ({"operating_costs": [upkeep(share=1, of="Pipe")], "capex": [PIPE]}, "type the % sign"),
        ({"operating_costs": [upkeep(per_kwh=1, of="CHP")], "supply": [boiler(), chp()]}, 'as in "CHP, Power"'),
        ({"capex": [item("Pipe", quantity=900, rate=2e6, from_year=2027)]}, "for one of the quantity"),
        ({"capex": [PIPE, item("Fees", share=0.1, of="Pipe", base_year=2020)]}, "has no effect on a share"),
        (
            {"supply": [ROW], "plant_fuels": [ROW | {"energy": "Gas", "fuel": {"2028-2032": 1.2e6}}]},
            "stays as typed when the output",
        ),
    ],
)
def test_a_likely_slip_gets_one_warning(blocks, words):
    (warning,) = warnings_of(study(**blocks))
    assert words in warning


def test_a_sound_study_has_no_warnings():
    assert warnings_of(study()) == warnings_of(every_short_way()) == []
