"""heatmodel solve"""

from pathlib import Path
from typing import Annotated

import typer

from heatmodel.cli.options import Input, Scenario
from heatmodel.cli.output import FAILED, say, show_status, show_tables
from heatmodel.files import refuse_overwrite, write_atomically
from heatmodel.replacing import refuse_as_solved_inputs

_VARY = (
    "tariff, connection, fixed, variable, capex, opex, fuel, demand, grant, loan, dividend_share, or one input such as "
    'loans.rate. Join with +, and choose rows after a colon: "fixed+variable:Domestic heat". May be repeated. '
    "A grant or a loan is added if there is none."
)
_TARGET = 'irr=6%, npv=0, "dscr>=1.3" or "payback<=20" for the headline figures, or any id: opco1.real.levered_irr=8%.'
_WRITE = "Save a copy of your workbook or YAML file with the solved values in it."


def solve(
    source: Input,
    vary: Annotated[list[str], typer.Option(metavar="WHAT", help=_VARY)],
    target: Annotated[str, typer.Option(metavar="ID=VALUE", help=_TARGET)],
    write_input: Annotated[Path | None, typer.Option(metavar="NEW.xlsx", help=_WRITE)] = None,
    scenario: Scenario = None,
) -> None:
    """Find the change in a tariff, a cost or the funding that brings a result to a target."""
    from heatmodel import api
    from heatmodel.pages.solution import solution_tables

    if write_input:
        from heatmodel.analysis.solving.saving import refuse_name, solved_inputs

        refuse_overwrite(write_input, [source])
        refuse_name(source, write_input)
        refuse_as_solved_inputs(write_input)
    as_read = api.load(source)
    project = as_read if scenario is None else api.scenario(as_read, scenario)
    try:
        solution = api.solve(project, vary, target)
    except api.NoSolution as error:
        say(str(error))
        raise typer.Exit(FAILED) from None
    results = api.run(solution.project)
    say(f"Solved. {solution.description}")
    show_tables(solution_tables(project, solution.project), results.calculation.values)
    if write_input:
        copy = solved_inputs(source, as_read, solution.project, write_input)
        write_atomically({write_input: copy.content})
        typer.echo(f"Wrote {write_input}")
        if as_read.scenarios and not project.scenarios:
            say(f'"{scenario}" is its base case. Its table of scenarios is empty, so that none is applied twice.')
        for note in copy.notes:
            say(note)
    else:
        ending = ".yaml" if source.suffix.lower() in (".yaml", ".yml") else ".xlsx"
        typer.echo(f"Nothing is saved. To keep this, add --write-input NEW{ending}.")
    show_status(results)
