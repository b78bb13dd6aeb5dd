"""Filling in a new template's customers from the user's own list of buildings."""

from collections.abc import Sequence
from pathlib import Path
from typing import Any

from heatmodel.buildings.customers import read_customers
from heatmodel.buildings.listing import find_listing
from heatmodel.buildings.report import report
from heatmodel.buildings.sources import Source
from heatmodel.inputs.project import Project


def preset_with_buildings(
    path: Path, first_year: int, sheet: str | None = None, columns: Sequence[str] = ()
) -> tuple[dict[str, Any], list[str]]:
    """What the template starts with, and the lines that say how the file was read. A column is "annual=Heading"."""
    preset = Project.preset(first_year)
    calendar = Project.calendar_of(preset)
    listing = find_listing(Source(path), sheet, columns)
    found = read_customers(listing, calendar)
    preset["customers"] = found.customers
    if names := dict.fromkeys(customer["tariff"] for customer in found.customers if "tariff" in customer):
        preset["tariffs"] = [{"name": name} for name in names]
    return preset, report(listing, found, calendar)
