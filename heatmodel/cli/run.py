"""heatmodel run"""

from typing import Annotated

import typer

from heatmodel.cli.options import Input, Json, Output, Scenario, load_project, output_suffix
from heatmodel.cli.output import Destination, deliver
from heatmodel.errors import InputError
from heatmodel.framework.workbook_options import Options

_LONGEST = {"--model-version": 40, "--note": 2_000}


def run(
    source: Input,
    output: Output = None,
    json: Json = None,
    scenario: Scenario = None,
    protect: Annotated[
        bool, typer.Option("--protect", help="Lock every cell but the inputs, the drop-downs and the sign-offs.")
    ] = False,
    version: Annotated[
        str | None,
        typer.Option("--model-version", metavar="VERSION", help="The version to give this run in SYS_Log, as 002.000."),
    ] = None,
    note: Annotated[
        str | None, typer.Option("--note", metavar="TEXT", help="What has changed, for this run's entry in SYS_Log.")
    ] = None,
) -> None:
    """Run the financial model and write the results workbook, by default IN_results.xlsx."""
    from heatmodel import api

    destination = Destination.from_options(source, output, json, output_suffix(scenario, "results"))
    options = Options(protect, _checked("--model-version", version), _checked("--note", note))
    if options != Options() and destination.workbook is None:
        raise InputError("--protect, --model-version and --note are for the workbook. With --json, give -o too.")
    deliver(api.run(load_project(source, scenario)), destination, options=options)


def _checked(option: str, typed: str | None) -> str:
    # A byte that the terminal could not decode cannot be saved.
    text = (typed or "").encode(errors="replace").decode().strip()
    if typed is not None and not 0 < len(text) <= _LONGEST[option]:
        raise InputError(f"{option} takes from 1 to {_LONGEST[option]:,} characters, and was given {len(text):,}.")
    return text
