"""Projects typed as a feasibility study gives them."""

import copy

from heatmodel.forms.validate import validate
from heatmodel.inputs.project import Project
from tests.support.projects import case, simple

ENERGIES = [{"name": "Heat", "kind": "Heat"}, {"name": "Gas", "kind": "Fuel"}, {"name": "Power", "kind": "Electricity"}]


def building(name="Flats", **fields):
    return {"name": name, "tariff": "Standard", "kind": "Domestic", "annual": 1e6, "from_year": 2028} | fields


def boiler(**fields):
    return {"plant": "Boiler", "energy": "Heat", "fuel": "Gas", "efficiency": 0.8} | fields


def chp(**fields):
    return boiler(plant="CHP", efficiency=0.5, by_product="Power", by_product_efficiency=0.3, share=0.6) | fields


def item(name, **fields):
    return {"name": name, "category": "Generating plant", "activity": "Generation", "uel": 50} | fields


def upkeep(name="Upkeep", **fields):
    return {"name": name, "kind": "O&M", "activity": "Generation"} | fields


def short(**blocks):
    """What `simple` needs to be typed in one row: 1 GWh a year from 2028, from a boiler at 80% on gas at 4p."""
    return {
        "energy_types": ENERGIES,
        "plants": [{"name": "Boiler"}, {"name": "CHP"}],
        "customers": [building()],
        "plant_outputs": [],
        "supply": [boiler()],
        "import_prices": [{"energy": "Gas", "price": 4}],
    } | blocks


def study(**blocks):
    return simple(**short(**blocks))


def drivers_data():
    inputs = case("drivers")["base"]["inputs"]
    return copy.deepcopy({name: block for name, block in inputs.items() if name not in ("kind", "format")})


def every_short_way():
    """The drivers case, with each way of typing that it lacks."""
    data = drivers_data()
    data["timeline"]["last_year"] = 2040
    data["energy_types"].append({"name": "Power", "kind": "Electricity"})
    data["plants"].append({"name": "CHP"})
    data["tariffs"][0]["capacity"] = 10
    data["customers"][2] |= {"to_year": 2037, "connection": 40, "sub_class": "Leisure", "building": "New build"}
    data["customers"] += [
        building("Shop", tariff="Homes", kind="Non-domestic", annual=90_000, peak=60, fixed=4, build_out=2),
        building("Estate", tariff="Homes", annual=400_000, peak=300, from_year=2030, fixed=0.9),
        building(
            "School", tariff="Business", kind="Non-domestic", annual=None, from_year=None, demand={"2029-2040": 5e5}
        ),
    ]
    data["peak_demands"] = [{"customer": "School", "peak": {"2029-2033": 200, "2034-2040": 260}}]
    data["connections"] = [
        {"customer": "Estate", "new": {2030: 40, 2031: 20}},
        {"customer": "School", "new": {2029: 1}},
    ]
    data["supply"][0] |= {"efficiency": None, "share": {2028: 0.5, 2031: 0.6}, "capacity": 1500}
    data["supply"].append(chp(share=0.2, capacity=900))
    data["supply_efficiencies"] = [{"plant": "Heat pump", "energy": "Heat", "efficiency": {2028: 2.9, 2034: 3.2}}]
    data["export_prices"] = [{"energy": "Power", "price": 7}]
    data["capex"].append(item("Laterals", quantity=400, rate=900, from_year=2027, to_year=2029, base_year=2025))
    data["operating_costs"].append(upkeep("Sales", annual=25, from_year=2027, to_year=2030))
    data["vat"] = {"apply": True}
    return validate(Project, data)
