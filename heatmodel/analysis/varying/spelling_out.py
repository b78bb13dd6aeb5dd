"""Turning figures that are typed as one number into rows of years, so that a scenario can change some years alone."""

from collections.abc import Iterable
from dataclasses import replace

from heatmodel.engine import Evaluator
from heatmodel.forms.form import Key, as_data, blocks_of, years_of
from heatmodel.forms.validate import validate
from heatmodel.inputs.project import Project
from heatmodel.sheets.project import build

_GO_WITH_THE_NUMBER = ("quantity", "of", "from_year", "to_year")


def spelt_out(project: Project, keys: Iterable[Key]) -> Project:
    """The same scheme, with each of these inputs replaced by the row of years that it stands for."""
    data, book = as_data(project), build(project)
    rows = {key: (*key[:2], blocks_of(Project)[str(key[0])].series[0].name) for key in keys}
    lines = {key: book.inputs.line(row) for key, row in rows.items()}
    values = Evaluator(book.model, only=lines.values()).base
    for (block, position, name), line in lines.items():
        row = data[str(block)][position]
        if block == "customers":
            row["demand"] = project.customers[int(position)].demand_by_year(project.timeline.last_year)
        else:
            amounts = zip(years_of(project), values.series(line), strict=True)
            row[rows[block, position, name][-1]] = {year: amount for year, amount in amounts if amount}
            row |= {other: None for other in _GO_WITH_THE_NUMBER if other in row}
        row[name] = None
    return validate(Project, data, replace(project.origin, warnings=list(project.origin.warnings)))
