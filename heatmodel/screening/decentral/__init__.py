"""The levelised cost of heating buildings one by one, after the Hotmaps module "Decentral heating supply"."""

import os
from pathlib import Path

from heatmodel.api import read_form
from heatmodel.forms.validate import revalidate
from heatmodel.results import Results
from heatmodel.screening.decentral.complete import completed
from heatmodel.screening.decentral.from_json import read_inputs
from heatmodel.screening.decentral.hotmaps import with_hotmaps_data
from heatmodel.screening.decentral.inputs.form import Inputs
from heatmodel.screening.decentral.outputs import DecentralResults, named_outputs
from heatmodel.screening.decentral.pages import make_book
from heatmodel.screening.decentral.sheets.workings import add_workings
from heatmodel.screening.json_file import is_json

__all__ = ["Inputs", "load", "run"]


def load(path: str | os.PathLike[str]) -> Inputs:
    """Read inputs from a workbook, YAML or JSON. Raises `InputError`, which lists every fault."""
    source = Path(path)
    return read_inputs(source) if is_json(source) else read_form(Inputs, source)


def run(inputs: Inputs, data: str | os.PathLike[str] | None = None) -> Results:
    """Cost every technology in every building. `data` is a Hotmaps data folder, to use in place of INP_Data."""
    checked = revalidate(inputs)
    work = add_workings(completed(checked if data is None else with_hotmaps_data(checked, Path(data))))
    return DecentralResults(make_book(work), named_outputs(work))
