"""One country's costs, prices and demands, as rows for INP_Data."""

from collections.abc import Iterable
from pathlib import Path
from typing import Any

from heatmodel.errors import InputError
from heatmodel.screening.decentral.hotmaps import folder
from heatmodel.screening.decentral.hotmaps.folder import Row
from heatmodel.screening.decentral.inputs.choices import Age, BuildingType, Size, essence
from heatmodel.screening.decentral.inputs.defaults import BIOMASS, ELECTRICITY, GAS, OIL
from heatmodel.screening.decentral.inputs.names import readable

_ELECTRIC_HEATER, _SOLAR = "Electric heater", "Solar thermal"

CARRIERS = {
    "Oil boiler": OIL,
    "Bio-oil boiler": OIL,
    "Natural gas": GAS,
    "Biomass_Automatic": BIOMASS,
    "Biomass_Manual": BIOMASS,
    "Wood stove": BIOMASS,
    "HP Air-to-Air": ELECTRICITY,
    "HP Air-to-Water": ELECTRICITY,
    "HP Brine-to-Water": ELECTRICITY,
    _ELECTRIC_HEATER: ELECTRICITY,
}
"""The carrier of each heating technology. The data's district heating substation is not decentral, so is left out."""

_ELECTRIC_HEATER_OM = {
    2015: (20.64305044, -0.825691825),
    2020: (19.70475935, -0.82050662),
    2030: (18.9916064, -0.825691825),
    2050: (17.34016237, -0.825691825),
}
"""The fixed O&M curve that the Hotmaps module supplies where its table is empty."""
YEARS = tuple(_ELECTRIC_HEATER_OM)

_SIZES = {"SFH": Size.SINGLE_FAMILY, "MFH": Size.MULTI_FAMILY}
_CURVE = {
    "life": ("technical_lifetime", None),
    "invest_k1": ("k1_specific_investment_costs", None),
    "invest_k2": ("k2_specific_investment_costs", 0),
    "fixed_om_k1": ("k1_fixed_O_and_M", 0),
    "fixed_om_k2": ("k2_fixed_O_and_M", 0),
}
"""Each field's column, and what a blank there means."""
_EFFICIENCY, _VARIABLE_OM, _INDEX = "total_annual_net_efficiency", "variable_O_and_M", "equipment_and_maintenance_index"
_KEYS = ("country", "NUTS0_ID", "type_of_building", "heating_equipment", "year")

_GJ_PER_KWH = 0.0036
_END_USES = {"space_heating": "spaceheating", "hot_water": "domestichotwater"}


def cost_rows(root: Path) -> list[Row]:
    columns = [*_KEYS, *(column for column, _ in _CURVE.values()), _EFFICIENCY, _VARIABLE_OM, _INDEX]
    return folder.csv_rows(root / folder.TECHNOLOGIES, columns)


def plant(root: Path, costs: list[Row]) -> tuple[list[dict[str, Any]], list[dict[str, Any]]]:
    """The heating technologies and the solar collectors, from the cost rows of one country and year."""
    country, path = costs[0]["NUTS0_ID"], root / folder.SMALLEST_SIZES
    sizes = {row["tec"]: row for row in folder.csv_rows(path, ("nuts0", "tec", "p_min")) if row["nuts0"] == country}
    technologies, collectors = [], []
    for row in (row for row in costs if row["heating_equipment"] in (*CARRIERS, _SOLAR)):
        name = row["heating_equipment"]
        if name not in sizes:
            raise InputError(f"{path} has no row for {name} in {country}. Add one.")
        curve = _curve(row) | {"smallest": sizes[name].number("p_min")}
        if name == _SOLAR:
            collectors.append(curve)
        else:
            running = {"efficiency": row.number(_EFFICIENCY), "variable_om": row.number(_VARIABLE_OM, 0)}
            technologies.append({"name": readable(name), "carrier": CARRIERS[name]} | curve | running)
    return technologies, collectors


def _curve(row: Row) -> dict[str, Any]:
    installation, _, size = row["type_of_building"].partition(" ")
    curve: dict[str, Any] = {"size": _SIZES.get(size, size), "installation": installation}
    curve |= {field: row.number(column, blank) for field, (column, blank) in _CURVE.items()}
    if row["heating_equipment"] == _ELECTRIC_HEATER:
        k1, k2 = _ELECTRIC_HEATER_OM[int(row["year"])]
        curve |= {"fixed_om_k1": k1 * row.number(_INDEX), "fixed_om_k2": k2}
    return curve


def prices(root: Path, country_name: str, year: int) -> dict[str, float]:
    """Household prices with taxes and without VAT, in euros a kWh."""
    path, column = root / folder.PRICES, f"Y{year}"
    rows = folder.sheet_rows(path, "RetailPrices-INVERT", ("Country", "Sector", "Energy Carrier", "Tax", column))
    wanted = (country_name, "Residential", "Including tax but no VAT")
    found = {row["Energy Carrier"]: row for row in rows if (row["Country"], row["Sector"], row["Tax"]) == wanted}
    carriers = dict.fromkeys(CARRIERS.values())
    if missing := [name for name in carriers if name not in found]:
        raise InputError(f"{path} has no household price of {', '.join(missing)} in {country_name}. Add one.")
    return {name: found[name].number(column) * _GJ_PER_KWH for name in carriers}


def demands(root: Path, codes: Iterable[str], kinds: Iterable[tuple[BuildingType, Age]]) -> list[dict[str, Any]]:
    """A row for each kind of building that the data covers. `codes` are the country's, in any of their spellings."""
    columns = ("country_code", "btype", "bage", "feature", "type", "value")
    countries = {code.lower() for code in codes}
    figures = {
        (essence(row["btype"]), essence(row["bage"]), essence(row["type"].partition("[")[0])): row
        for row in folder.csv_rows(root / folder.BUILDING_STOCK, columns)
        if row["country_code"] in countries and row["feature"] == "Useful energy demand" and row["value"]
    }
    rows = []
    for kind, age in dict.fromkeys(kinds):
        keys = {field: (essence(kind), essence(age), use) for field, use in _END_USES.items()}
        if all(key in figures for key in keys.values()):
            rows.append(
                {"type": kind, "age": age} | {field: figures[key].number("value") for field, key in keys.items()}
            )
    return rows
