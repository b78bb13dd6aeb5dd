"""Moving customers, or all operations, later by whole years. Capex, prices and finance stay where they are."""

from collections.abc import Iterator

import numpy as np

from heatmodel.analysis.varying.input_variant import InputVariant
from heatmodel.analysis.varying.plant_follows import plant_following_demand
from heatmodel.forms.form import Key, blocks_of
from heatmodel.forms.specs import Rates, Series
from heatmodel.inputs.inp_analysis.adjustments import Selection, rows_of_customers
from heatmodel.inputs.project import Project

_PHYSICAL = (
    "plant_outputs",
    "plant_fuels",
    "supply",
    "supply_efficiencies",
    "losses",
    "parasitics",
    "efficiency_shares",
)
_RUNNING = ("operating_costs", "other_income")
"""What these have before the first operating year belongs to development, and stays."""
_YEARS = ("from_year", "to_year")


def delay(variant: InputVariant, selection: Selection, years: int) -> None:
    """Where only some customers are late, plant typed by year follows their demand, and other inputs stay as typed."""
    project, customers = variant.original, {int(key[1]) for key in selection.specs}
    rows = rows_of_customers(project, customers)
    rows += [
        ("efficiency_contracts", n)
        for n, contract in enumerate(project.efficiency_contracts)
        if any(contract.covers(project.customers[row]) for row in customers)
    ]
    if selection.names:
        with plant_following_demand(variant):
            _move(variant, rows, years)
        return
    _move(variant, [*rows, *_rows(project, _PHYSICAL)], years)
    _move(variant, list(_rows(project, _RUNNING)), years, since=project.operating_years()[0])


def _rows(project: Project, blocks: tuple[str, ...]) -> Iterator[Key]:
    return (key for name in blocks for key, _ in blocks_of(Project)[name].records(project))


def _move(variant: InputVariant, rows: list[Key], years: int, since: int = 0) -> None:
    """Whatever is pushed past the timeline's last year is lost."""
    for row in rows:
        for item in blocks_of(Project)[str(row[0])].fields:
            key = (*row, item.name)
            if item.name in _YEARS and not np.isnan(variant[key]).all():
                variant[key] = variant[key] + years * (variant[key] >= since)
            elif isinstance(item.spec, Series) and variant[key].any():
                values, stays = variant[key], variant.years < since
                earlier = np.maximum(np.arange(len(values)) - years, 0)
                if isinstance(item.spec, Rates):
                    variant[key] = values[earlier]
                else:
                    has_begun = np.arange(len(values))[:, None] >= years
                    variant[key] = values * stays + (values * ~stays)[earlier] * has_begun
