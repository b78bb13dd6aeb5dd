"""Customers typed in one row, their own charges, and charges per kW. 2028 and 2032 are leap years."""

from heatmodel.engine import Evaluator
from heatmodel.engine.tables import Name
from tests.support.projects import Run, near
from tests.support.study import building, short

DAYS = [365, 366, 365, 365, 365, 366]
SALES = "project.nominal.sales.tariff1"


def tariff(**charges):
    return [{"name": "Standard", "energy": "Heat", "variable": 10} | charges]


def daily(*pounds):
    return near([amount * days / 1000 for amount, days in zip(pounds, DAYS, strict=True)])


def test_a_building_is_reached_in_steps_and_leaves_after_its_last_year():
    flats = building(annual=900_000, peak=600, connections=30, build_out=3, to_year=2031)
    run = Run(**short(customers=[flats, building("Hall", annual=50_000)], tariffs=tariff(fixed=2, connection=3)))
    assert run["customers.demand"] == near([0, 350_000, 650_000, 950_000, 950_000, 50_000])
    assert run["customers.tariff1.peak"] == near([0, 200, 400, 600, 600, 0])
    assert run["customers.tariff1.connections"] == near([0, 11, 21, 31, 31, 1])
    assert run[f"{SALES}.connection"] == near([0, 33, 30, 30, 0, 0])
    assert run[f"{SALES}.fixed"] == daily(0, 22, 42, 62, 62, 2)


def test_a_building_that_leaves_before_it_is_finished_pays_for_no_more_connections():
    flats = building(connections=40, build_out=4, to_year=2029)
    run = Run(**short(customers=[flats, building("Hall", connections=0)], tariffs=tariff(connection=1)))
    assert run[f"{SALES}.connection"] == near([0, 10, 10, 0, 0, 0])
    assert "is not finished when supply ends in 2029" in run.warnings


def test_own_charges_stand_in_for_the_tariffs_even_at_zero():
    customers = [
        building(connections=10, fixed=0.5, connection=2),
        building("Hall", from_year=2030, fixed=0, connection=0),
        building("Shop", from_year=2029),
    ]
    run = Run(**short(customers=customers, tariffs=tariff(fixed=7, connection=9)))
    assert run[f"{SALES}.fixed"] == daily(0, 5, 12, 12, 12, 12)
    assert run[f"{SALES}.connection"] == near([0, 20, 9, 0, 0, 0])


def test_own_charges_follow_the_tariffs_index_and_base_year():
    blocks = {"tariffs": tariff(base_year=2026), "indices": [{"name": "CPI", "growth": 0.1}]}
    run = Run(**short(customers=[building(fixed=100, connection=50)], **blocks))
    assert run[f"{SALES}.connection"][1] == near(50 * 1.21)
    assert run[f"{SALES}.fixed"][2] == near(36.5 * 1.331)


def test_charges_per_kw_are_paid_as_well_as_own_charges():
    customers = [building(peak=500, build_out=2, fixed=10, connection=4)]
    run = Run(**short(customers=customers, tariffs=tariff(capacity=40, connection_per_kw=600)))
    assert run[f"{SALES}.connection"] == near([0, 150 + 2, 150 + 2, 0, 0, 0])
    assert run[f"{SALES}.fixed"] == near([0, 10 + 1.83, 20 + 3.65, 23.65, 23.65, 23.66])


def test_a_peak_typed_by_year_pays_once_for_each_kw():
    peaks = [{"customer": "Flats", "peak": {2028: 300, 2029: 200, 2030: 350, "2031-2032": 300}}]
    run = Run(peak_demands=peaks, tariffs=tariff(capacity=10, connection_per_kw=1000))
    assert run[f"{SALES}.connection"] == near([0, 300, 0, 50, 0, 0])
    assert run[f"{SALES}.fixed"] == near([0, 3, 2, 3.5, 3, 3])


def test_the_two_ways_mix_on_one_tariff_and_in_one_customer():
    customers = [
        building(fixed=2),
        building("Hall", annual=None, from_year=None, demand={"2029-2032": 7000}, connection=5),
        building("Shop", annual=None, demand={"2028-2032": 3000}),
    ]
    connections = [{"customer": "Flats", "new": {2028: 20, 2030: 10}}, {"customer": "Hall", "new": {2029: 2}}]
    run = Run(**short(customers=customers, connections=connections, tariffs=tariff(fixed=1, connection=1)))
    assert run["customers.demand"] == near([0, 1_003_000, *[1_010_000] * 4])
    assert run["customers.tariff1.connections"] == near([0, 21, 23, 33, 33, 33])
    assert run[f"{SALES}.fixed"] == daily(0, 41, 43, 63, 63, 63)
    assert run[f"{SALES}.connection"] == near([0, 21, 10, 10, 0, 0])


def test_homes_bear_the_reduced_rate_of_vat_on_their_own_and_capacity_charges():
    customers = [building(peak=400, fixed=20), building("Shop", kind="Non-domestic", annual=2e5, peak=100)]
    run = Run(**short(customers=customers, tariffs=tariff(fixed=10, capacity=50), vat={"apply": True}))
    homes, shop = 100 + 7.3 + 20, 20 + 3.65 + 5
    assert run["opco1.nominal.vat.domestic_fixed"][2] + run["opco1.nominal.vat.domestic_variable"][2] == near(homes)
    assert run["opco1.nominal.vat.non_domestic"][2] == near(shop)


def test_demand_is_split_by_class_and_age():
    customers = [
        building(annual=1000_000),
        building("Shop", kind="Non-domestic", annual=200_000, building="New build"),
        building("Hostel", kind="Non-domestic", annual=30_000, sub_class="Residential"),
        building("Clinic", kind="Non-domestic", annual=4_000, sub_class="Health"),
    ]
    run = Run(**short(customers=customers))
    found = [run[f"customers.heat.demand.{name}"][1] for name in ("residential", "other", "health", "new", "existing")]
    assert found == near([1_030_000, 200_000, 4_000, 200_000, 1_034_000])


def test_an_efficiency_contract_saves_a_share_of_a_one_row_customer():
    contract = {"name": "Retrofit", "customer": "Flats", "years": 9, "fuel": "Gas", "saving": {2029: 0.1}}
    shares = [{"contract": "Retrofit", "share": 0.5}]
    run = Run(**short(customers=[building(build_out=4)], efficiency_contracts=[contract], efficiency_shares=shares))
    assert run["customers.demand"] == near([0, 250_000, 450_000, 675_000, 900_000, 900_000])
    assert run["ebalance.imported"][2] == near(450_000 / 0.8)


def test_more_buildings_add_no_rows():
    def rows(count):
        model = Run(**short(customers=[building(f"No. {n}") for n in range(count)])).results.calculation.book.model
        return sum(1 for sheet in model.sheets.values() for _ in sheet.lines())

    assert rows(300) == rows(3)


def test_a_customer_that_no_tariff_counts_fails_a_check():
    model = Run(**short(customers=[building(), building("Hall")])).results.calculation.book.model
    model.by_id["input.customers.tariff"].expr.cells[1] = Name("No such tariff", -1)
    values = Evaluator(model).base
    assert values.series(model.by_id["customers.one_row.check"]) == [0, 1, 1, 1, 1, 1]


def test_in_detriment_homes_bear_the_vat_on_the_charges_that_they_pay():
    """Homes pay £100,000 for heat at 5%, £1 a day each at 5%, and in 2028 £2,000 each and £10 a kW at 20%."""
    hospital = building("Hospital", kind="Non-domestic", annual=9e6, peak=3000, fixed=50, connection=70)
    own = {"name": "Own", "supplies": "Heat", "fuel": "Gas", "efficiency": 0.9, "uel": 15}
    charges = tariff(fixed=1, connection=2, connection_per_kw=10)
    run = Run(
        **short(customers=[building(connections=100, peak=500), hospital], tariffs=charges, counterfactuals=[own])
    )
    assert run["project.nominal.detriment.tariff1.network_vat"][1:3] == near([5 + 1.83 + 41, 5 + 1.825])
