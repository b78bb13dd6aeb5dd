"""Projects for tests."""

import json
from pathlib import Path

import pytest
import yaml

import heatmodel
from heatmodel.api import example_path
from heatmodel.forms.validate import validate
from heatmodel.inputs.project import Project

ROOT = Path(__file__).parent.parent.parent
SHARED = ROOT.parent / "shared"
EXAMPLES = sorted(
    path.stem for path in (ROOT / "heatmodel" / "examples").glob("*.yaml") if b"kind: project" in path.read_bytes()
)
"""The names of the financial model's examples."""


def shared_file(name):
    """A file from the reference folder beside the repository. The test is skipped where that is absent."""
    if not (SHARED / name).exists():
        pytest.skip(f"{name} is reference material that is not part of the repository")
    return SHARED / name


def case(name):
    """Expected results from an independent calculation."""
    return json.loads((ROOT / "tests" / "cases" / f"{name}.json").read_text(encoding="utf-8"))


def example(name):
    return heatmodel.load(example_path(name))


def example_data(name):
    return yaml_data(example_path(name))


def yaml_data(path):
    data = yaml.safe_load(path.read_bytes())
    return {key: value for key, value in data.items() if key not in ("kind", "format")}


def simple(**blocks):
    """A project to check by hand: 2027 to 2032, selling £100,000 of heat a year from 2028.

    It has no costs, inflation or tax. A table given here replaces the project's, and settings are merged into its own.
    """
    data = {
        "timeline": {"start": "2027-01-01", "last_year": 2032},
        "energy_types": [{"name": "Heat", "kind": "Heat"}, {"name": "Gas", "kind": "Fuel"}],
        "plants": [{"name": "Boiler"}],
        "tariffs": [{"name": "Standard", "energy": "Heat", "variable": 10}],
        "customers": [{"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": {"2028-2032": 1e6}}],
        "plant_outputs": [{"plant": "Boiler", "energy": "Heat", "output": {"2028-2032": 1e6}}],
        "indices": [{"name": "CPI"}],
        "corporation_tax": {"apply": False},
        "business_rates": {"apply": False},
    }
    for name, block in blocks.items():
        data[name] = data.get(name, {}) | block if isinstance(block, dict) else block
    return validate(Project, data)


def capex(spend, uel=5, activity="Generation", **fields):
    return {"name": "Asset", "category": "Generating plant", "activity": activity, "uel": uel, "spend": spend} | fields


def opex(cost, activity="Generation", kind="O&M", **fields):
    return {"name": "Upkeep", "kind": kind, "activity": activity, "cost": cost} | fields


def vat_on_purchases(*irrecoverable):
    """The standard rate, with these shares lost on capex, O&M, fuel and inter-company purchases in turn."""
    kinds = ["Capex", "O&M and overheads", "Fuel", "Inter-company purchases"]
    shares = [*irrecoverable, 0, 0, 0, 0]
    return [{"purchase": kind, "band": "Standard", "irrecoverable": shares[n]} for n, kind in enumerate(kinds)]


class Run:
    """`run[id]` is a line's value or list of values. Every integrity check must pass."""

    def __init__(self, project=None, **blocks):
        self.results = heatmodel.run(project or simple(**blocks))
        assert self.results.failed_checks == []
        self.warnings = "\n".join(self.results.warnings)

    def warning(self, words):
        """The one warning that has these words, or "" if none has."""
        (found,) = [text for text in self.results.warnings if words in text] or [""]
        return found

    def __getitem__(self, id):
        value = self.results[id]
        return [None if item != item else item for item in value.tolist()] if hasattr(value, "tolist") else value


def faults(**blocks):
    """The error text for a simple project with bad inputs."""
    with pytest.raises(heatmodel.InputError) as caught:
        simple(**blocks)
    return str(caught.value)


def near(expected, tolerance=1e-6):
    if isinstance(expected, list | tuple):
        return type(expected)(near(item, tolerance) for item in expected)
    return None if expected is None else pytest.approx(expected, abs=tolerance, rel=1e-9)
