"""OpCo2 spends 100 in 2027 on generation, and charges OpCo1, which earns 100 a year from 2028."""

import pytest

from tests.support.projects import Run, capex, faults, near, vat_on_purchases

GROWING = {2028: 1e6, "2029-2032": 2e6}


def unbundled(charge=None, **blocks):
    terms = {"company": "OpCo2", "real_return": 0.1, "nominal_return": 0.21, "years": 3} | (charge or {})
    split = {"capex": [capex({2027: 100})], "allocation": {"generation": "OpCo2"}, "intercompany": [terms]}
    return Run(**split | blocks)


def test_an_annuity_earns_the_required_return_on_each_basis():
    run = unbundled({"method": "Annuity"})
    assert run["opco2.real.intercompany_sales"] == near([0] + [100 / (1 / 1.1 + 1 / 1.1**2)] * 5)
    assert run["opco1.nominal.intercompany_purchases"][1] == near(-100 / (1 / 1.21 + 1 / 1.21**2))


def test_use_of_system_follows_energy_sold_and_the_tariff_index():
    customers = [{"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": GROWING}]
    run = unbundled(customers=customers, indices=[{"name": "CPI", "growth": 0.1}])
    first = 100 / (1 / 1.1 + 2 / 1.1**2)
    assert run["opco2.real.charge.price"] == near(first / 10)
    assert run["opco2.real.intercompany_sales"][1:3] == near([first, 2 * first])
    assert run["opco2.nominal.intercompany_sales"][1:3] == near([first * 1.1, 2 * first * 1.21])


@pytest.mark.parametrize("method", ["Annuity", "Use of system"])
def test_late_payment_still_earns_the_return(method):
    companies = [{"company": "OpCo1"}, {"company": "OpCo2", "years": 3}]
    run = unbundled({"method": method, "days": 73}, companies=companies)
    assert (run["opco2.real.pre_tax_irr"], run["opco2.nominal.pre_tax_irr"]) == near((0.1, 0.21))
    assert run["opco1.real.intercompany_payables"][2] == near(run["opco2.real.intercompany_sales"][2] / 5)


def test_the_group_shows_only_what_passes_outside():
    run = unbundled({"days": 73}, vat={"apply": True})
    assert run["group.real.revenue"] == near([0, 100, 100, 100, 100, 100])
    assert run["group.real.profit_after_tax"] == near([0, 80, 80, 80, 80, 80])
    assert run["group.real.intercompany_receivables"] == [0] * 6
    assert run["opco2.real.intercompany_receivables"][2] == near(run["opco2.real.intercompany_sales"][2] / 5 * 1.2)


def test_irrecoverable_vat_on_the_charge_is_a_cost_to_the_group():
    run = unbundled(
        {"method": "Annuity", "real_return": 0}, vat={"apply": True}, vat_on_purchases=vat_on_purchases(0, 0, 0, 0.5)
    )
    assert run["group.real.irrecoverable_vat"] == near([0, -5, -5, -5, -5, -5])
    assert run["project.real.taxes"] == near([0, -5, -5, -5, -5, -5])


def test_only_companies_in_use_get_sheets():
    assert [name for name in unbundled().results.sheets if "OpCo" in name] == ["OpCo1", "OpCo2", "OpCo1_FS", "OpCo2_FS"]


def test_a_period_that_ends_before_any_sale_gets_a_warning():
    assert "Nothing is sold within the period" in unbundled({"years": 1}).warnings


def test_a_company_without_customers_needs_a_charge():
    assert "OpCo3 has no customers. Add a row for what it charges OpCo1" in faults(allocation={"distribution": "OpCo3"})


@pytest.mark.parametrize("follow", ["Government guide", "Current practice"])
@pytest.mark.parametrize(
    ("chosen", "exporter", "charge"),
    [({}, "opco2", 35), ({"activity": "Distribution"}, "opco1", 50), ({"activity": "Retail"}, "opco1", 50)],
)
def test_export_income_goes_to_the_company_with_the_activity_chosen(follow, chosen, exporter, charge):
    """300,000 kWh at 5p earn 15 a year. OpCo2 recovers its 100 over two years, less any of that which it earns."""
    run = unbundled(
        {"method": "Annuity", "real_return": 0, "nominal_return": 0},
        conventions={"follow": follow},
        energy_types=[{"name": "Heat", "kind": "Heat"}, {"name": "Power", "kind": "Electricity"}],
        plant_outputs=[
            {"plant": "Boiler", "energy": "Heat", "output": {"2028-2032": 1e6}},
            {"plant": "Boiler", "energy": "Power", "output": {"2028-2032": 3e5}},
        ],
        export_prices=[{"energy": "Power", "price": 5}],
        export_sales=chosen,
    )
    for company in ("opco1", "opco2"):
        assert run[f"{company}.nominal.export_receipts"] == near([0] + [15 * (company == exporter)] * 5)
    assert run["opco2.nominal.intercompany_sales"] == near([0] + [charge] * 5)
    assert run["group.nominal.export_income"] == near([0] + [15] * 5)
