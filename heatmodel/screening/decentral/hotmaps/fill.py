"""Replacing the figures on INP_Data with those for the study's region and year."""

from dataclasses import replace
from pathlib import Path
from typing import Any

from heatmodel.errors import InputError, Problem
from heatmodel.forms import parse
from heatmodel.forms.form import Key, Record, as_data, blocks_of
from heatmodel.forms.validate import validate
from heatmodel.screening.decentral.hotmaps import folder, profiles, tables
from heatmodel.screening.decentral.hotmaps.folder import Row
from heatmodel.screening.decentral.inputs import defaults
from heatmodel.screening.decentral.inputs.choices import Age, Sector
from heatmodel.screening.decentral.inputs.form import Inputs
from heatmodel.screening.decentral.inputs.names import readable
from heatmodel.screening.inputs import is_euro

_FILES = {
    "technologies": folder.TECHNOLOGIES,
    "collectors": folder.TECHNOLOGIES,
    "carriers": folder.PRICES,
    "demands": folder.BUILDING_STOCK,
    "peak_hours": folder.PROFILES,
}
"""The blocks that are replaced, and the file that a fault in each comes from."""

_SPELLINGS = {code: codes for codes in (("EL", "GR"), ("UK", "GB")) for code in codes}
"""NUTS and ISO disagree on two countries, and the data uses both."""
_COSTS_FROM = {"CH": "AT"}
_HOTMAPS_NAMES = {parse.key(readable(name)) for name in tables.CARRIERS}


def with_hotmaps_data(inputs: Inputs, data: Path) -> Inputs:
    """The user's own technologies, carriers and emission factors stay."""
    root = folder.find_root(data)
    region, year = _settings(inputs)
    costs = _costs(inputs, root, region, year)
    technologies, collectors = tables.plant(root, costs)
    borrowed = _profile_regions(inputs, root, inputs.hotmaps.profile_region or region)
    own_technologies = [dict(row) for row in inputs.technologies if parse.key(readable(row.name)) not in _HOTMAPS_NAMES]
    raw = as_data(inputs) | {
        "source": {"description": _description(inputs, region, borrowed)},
        "technologies": technologies + own_technologies,
        "collectors": collectors,
        "carriers": _carriers(inputs, tables.prices(root, costs[0]["country"], year)),
        "demands": tables.demands(root, _codes(region), [(row.type, row.age) for row in inputs.buildings]),
        "peak_hours": [
            {"sector": sector, **hour._asdict()}
            for sector, name in borrowed.items()
            for hour in profiles.peak_hours(profiles.read_hours(root, sector, name))
        ],
    }
    filled = validate(Inputs, raw, replace(inputs.origin, cells=_places(inputs, root)))
    filled.origin.warnings += _overridden(inputs, filled)
    return filled


def _places(inputs: Inputs, root: Path) -> dict[Key, tuple[str, str]]:
    """Where each figure now comes from. The emission factors are still the user's."""
    cells = {key: cell for key, cell in inputs.origin.cells.items() if key[0] not in _FILES}
    for key in (("carriers", row, "emission_factor") for row in range(len(inputs.carriers))):
        typed = inputs.origin.problem(key, "")
        cells[key] = typed.sheet, typed.cell
    return cells | {(block,): ("", str(root / name)) for block, name in _FILES.items()}


def _codes(region: str) -> tuple[str, ...]:
    return _SPELLINGS.get(region[:2], (region[:2],))


def _problem(inputs: Inputs, key: Key, message: str) -> Problem:
    info = blocks_of(Inputs)[str(key[0])]
    labels = [item.spec.label for item in info.fields if item.name == key[-1]]
    return inputs.origin.problem(key, f"{', '.join([info.block.title, *labels])}: {message}")


def _settings(inputs: Inputs) -> tuple[str, int]:
    region, year, faults = inputs.hotmaps.region, inputs.hotmaps.year, {}
    if region is None:
        faults["hotmaps", "region"] = "is blank, and --data needs it. Type a NUTS code such as AT130."
    if year not in tables.YEARS:
        found = f"the data has no costs for {year}" if year else "is blank, and --data needs it"
        faults["hotmaps", "year"] = f"{found}. Choose from: {', '.join(map(str, tables.YEARS))}."
    if not is_euro(inputs.study.currency):
        faults["study", "currency"] = "the Hotmaps data is in euros. Type EUR, and give any costs of your own in euros."
    problems = [_problem(inputs, key, message) for key, message in faults.items()]
    for row, building in enumerate(inputs.buildings):
        if building.age is Age.ANY and None in (building.space_heating, building.hot_water):
            message = "--data needs it to find the demand. Choose a class, or type the building's own demands."
            problems.append(_problem(inputs, ("buildings", row, "age"), message))
    if problems or region is None or year is None:
        raise InputError(problems)
    return region, year


def _costs(inputs: Inputs, root: Path, region: str, year: int) -> list[Row]:
    rows = [row for row in tables.cost_rows(root) if row["year"] == str(year)]
    codes = _codes(_COSTS_FROM.get(region[:2], region))
    if costs := [row for row in rows if row["NUTS0_ID"] in codes]:
        return costs
    countries = ", ".join(sorted({row["NUTS0_ID"] for row in rows} | set(_COSTS_FROM)))
    message = f"the data has no costs for {region} in {year}. Type a code that starts with one of: {countries}."
    raise InputError([_problem(inputs, ("hotmaps", "region"), message)])


def _profile_regions(inputs: Inputs, root: Path, region: str) -> dict[Sector, str]:
    """Whose load profiles each sector takes. A neighbouring region stands in, with a warning, if it must."""
    key = ("hotmaps", "profile_region" if inputs.hotmaps.profile_region else "region")
    chosen = {}
    for sector in dict.fromkeys(building.type.sector for building in inputs.buildings):
        available = profiles.regions(root, sector)
        nearest = profiles.nearest_region(region, _codes(region), available)
        lack = f"the data has no {sector.lower()} load profiles for {region[:4]}"
        if nearest is None:
            compatriots_first = sorted(available, key=lambda name: not name.startswith(_codes(region)))
            examples = f", such as {', '.join(compatriots_first[:8])}" if available else ""
            advice = f"Check the code, or give a load profile region (profile_region) with a like climate{examples}."
            raise InputError([_problem(inputs, key, f"{lack}. {advice}")])
        if nearest[2:] != region[2:4]:
            inputs.origin.warnings.append(_problem(inputs, key, f"{lack}, so those of {nearest} are used."))
        chosen[sector] = nearest
    return chosen


def _description(inputs: Inputs, region: str, borrowed: dict[Sector, str]) -> str:
    notes = [f"{sector} load profiles from {name}" for sector, name in borrowed.items()]
    if region[:2] in _COSTS_FROM:
        notes.append(f"Costs and prices from {_COSTS_FROM[region[:2]]}")
    return ". ".join([inputs.hotmaps.source, *notes])


def _carriers(inputs: Inputs, prices: dict[str, float]) -> list[dict[str, Any]]:
    rows = {parse.key(row.name): dict(row) for row in inputs.carriers}
    for row in defaults.CARRIERS:
        rows.setdefault(parse.key(row["name"]), dict(row))["price"] = prices[row["name"]]
    return list(rows.values())


def _overridden(typed: Inputs, filled: Inputs) -> list[Problem]:
    """A warning for each table with figures that are neither the template's nor the data's, and so are lost."""
    problems = []
    for name in _FILES:
        known = [*Inputs.model_fields[name].get_default(call_default_factory=True), *getattr(filled, name)]
        if not set(map(_figures, getattr(typed, name))) <= set(map(_figures, known)):
            message = "--data has replaced the figures here. To keep your own, run the results again without --data."
            problems.append(_problem(typed, (name,), message))
    return problems


def _figures(row: Record) -> tuple[str, ...]:
    """Rounded, because a workbook does not keep every digit."""
    values = [readable(value) if name == "name" else value for name, value in row if name != "emission_factor"]
    return tuple(f"{value:.10g}" if isinstance(value, int | float) else parse.key(value) for value in values)
