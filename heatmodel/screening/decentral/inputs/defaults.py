"""The figures that the template starts with, in euros.

They are rounded from the data of the Hotmaps project: costs, prices and demands for the UK in 2020, and the load
profiles of Vienna's homes and Zurich's services. The emission factors are those of the Hotmaps module.
"""

from typing import Any

SOURCE = "Illustrative figures, rounded from the Hotmaps data for the UK in 2020"

ELECTRICITY, OIL, BIOMASS, GAS = "Electricity", "Light fuel oil", "Biomass solid", "Natural Gas"


def _rows(fields: str, *rows: tuple[object, ...]) -> list[dict[str, Any]]:
    return [dict(zip(fields.split(), row, strict=True)) for row in rows]


TECHNOLOGIES = _rows(
    "name size installation carrier efficiency life smallest invest_k1 invest_k2 fixed_om_k1 fixed_om_k2",
    ("Oil boiler", "Any", "Existing", OIL, 0.93, 20, 10, 1650, -0.51, 50, -0.56),
    ("Bio-oil boiler", "Any", "New", OIL, 0.88, 20, 10, 2650, -0.51, 50, -0.56),
    ("Natural gas", "Any", "Any", GAS, 0.98, 20, 10, 710, -0.43, 70, -0.64),
    ("Biomass boiler (automatic)", "Any", "Any", BIOMASS, 0.85, 20, 10, 1190, -0.3, 180, -0.64),
    ("Biomass boiler (hand-fed)", "Single-family", "Any", BIOMASS, 0.82, 20, 10, 1250, -0.4, 2, 0),
    ("Wood stove", "Single-family", "Any", BIOMASS, 0.7, 20, 10, 350, 0, 12, 0),
    ("Heat pump (air to air)", "Single-family", "Any", ELECTRICITY, 3.2, 12, 10, 380, 0, 38, 0),
    ("Heat pump (air to water)", "Any", "Any", ELECTRICITY, 3.3, 18, 10, 1520, -0.27, 83, -0.5),
    ("Heat pump (ground source)", "Any", "Any", ELECTRICITY, 3.5, 20, 10, 2290, -0.27, 83, -0.56),
    ("Electric heater", "Any", "Any", ELECTRICITY, 1, 30, 10, 70, 0, 17, -0.82),
)
COLLECTORS = _rows("life smallest invest_k1 invest_k2 fixed_om_k1 fixed_om_k2", (25, 3, 1110, -0.16, 55, -0.6))
CARRIERS = _rows(
    "name price emission_factor",
    (ELECTRICITY, 0.217, 0.270224),
    (OIL, 0.061, 0.2664),
    (BIOMASS, 0.04, 0.312),
    (GAS, 0.062, 0.20124),
)
DEMANDS = _rows(
    "type space_heating hot_water",
    ("Single-family / terraced houses", 129, 13),
    ("Multifamily houses", 56, 13),
    ("Apartment blocks", 56, 13),
    ("Offices", 96, 1),
    ("Trade", 148, 6),
    ("Education", 110, 2),
    ("Health", 58, 30),
    ("Hotels and restaurants", 107, 15),
    ("Other non-residential buildings", 196, 5),
)
PEAK_HOURS = _rows(
    "sector space_heating hot_water",
    ("Residential", 0.000393, 0.000237),
    ("Residential", 0.000336, 0.000362),
    ("Service", 0.000452, 0.000083),
    ("Service", 0.000215, 0.000158),
)
