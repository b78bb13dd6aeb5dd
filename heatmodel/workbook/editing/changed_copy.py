"""A copy of a user's workbook with new values in some inputs, and everything else as it was."""

import datetime as dt
import tempfile
import zipfile
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass
from pathlib import Path

from heatmodel.errors import InputError, Problem
from heatmodel.files import read_bytes
from heatmodel.forms import parse
from heatmodel.forms.changes import changes
from heatmodel.forms.form import Form, Key
from heatmodel.workbook.editing import tabs
from heatmodel.workbook.editing.cells import Cells
from heatmodel.workbook.editing.formulas import Cell, Formulas
from heatmodel.workbook.editing.input_cells import InputCells
from heatmodel.workbook.editing.package import FROM_DAMAGE, WORKBOOK, Package
from heatmodel.workbook.layout import CREATED
from heatmodel.workbook.reading.read import read_workbook
from heatmodel.workbook.reading.survey.findings import DAMAGED

_DATED = CREATED + dt.timedelta(days=1)
"""Not the date of a marked copy, so that neither is taken for the other."""
_MOST_LISTED = 10


@dataclass(frozen=True)
class ChangedCopy:
    content: bytes
    notes: list[str]
    """What the user should know of it, in sentences."""


def is_untouched_changed_copy(path: Path) -> bool:
    with zipfile.ZipFile(path) as archive:
        return {part.date_time for part in archive.infolist()} == {_DATED.timetuple()[:6]}


def changed_copy(path: Path, before: Form, after: Form, with_macros: bool = False) -> ChangedCopy:
    """The .xlsx or .xlsm that `before` was read from, changed so that it reads as `after`. May raise `TooLarge`."""
    try:
        copy = _changed(Package(read_bytes(path)), InputCells(path, before), before, after, with_macros)
    except FROM_DAMAGE as error:
        raise InputError(f"No copy can be made, because {path.name} {DAMAGED}") from error
    _refuse_misread(copy.content, path.name, after)
    return copy


def _changed(package: Package, places: InputCells, before: Form, after: Form, with_macros: bool) -> ChangedCopy:
    wanted = list(changes(before, after))
    typed, formulas, inputs = places.typing(wanted), Formulas(package), dict(places.every_input())
    # The years of a changed row that stay as they were, such as its zeros, must not move later either.
    keys = {change.key for change in wanted}
    held = [cell for cell in formulas.reached_from(typed) if inputs.get(cell) in keys]
    changed = list(typed)
    typed |= {cell: places.value_at(cell) for cell in held}
    typed |= {cell: places.value_at(cell) for cell in _rest_of_arrays(formulas, typed, inputs, keys)}
    stale = formulas.reached_from(changed, fixed=typed)
    _refuse_linked_inputs(stale, inputs)

    edited = {cell.sheet for cell in (*typed, *stale)}
    sheets = {name: Cells(package.xml(formulas.parts[name])) for name in edited}
    for cell, formula in formulas.of.items():
        if formula.group in typed and cell not in typed:
            sheets[cell.sheet].set_formula(cell.address, formula.text)
    for cell, value in typed.items():
        sheets[cell.sheet].set_value(cell.address, value, places.is_1904)
    for cell in stale:
        sheets[cell.sheet].forget_result(cell.address)
    for name, row in places.rows_to_show:
        sheets[name].show_row(row + 1)
    _recalculate_on_opening(package)
    lost_macros = tabs.set_file_type(package, with_macros)
    notes = _notes(formulas, changed, typed, stale, inputs)
    notes += ["The copy has no macros. To keep them, end its name in .xlsm."] * lost_macros
    return ChangedCopy(package.content(_DATED), notes)


def _rest_of_arrays(
    formulas: Formulas, typed: Mapping[Cell, object], inputs: Mapping[Cell, Key], keys: set[Key]
) -> Iterator[Cell]:
    """An array formula goes whole or not at all, so its other cells must be in the changed rows too."""
    arrays = {(cell.sheet, formulas.of[cell].array) for cell in typed if cell in formulas.of}
    for cell, formula in formulas.of.items():
        if formula.array and (cell.sheet, formula.array) in arrays and cell not in typed:
            if inputs.get(cell) not in keys:
                message = "one formula fills these cells, and only some of them change. Type their values in its place."
                raise InputError([Problem(message, cell.sheet, str(formula.array))])
            yield cell


def _refuse_linked_inputs(stale: Mapping[Cell, Cell], inputs: Mapping[Cell, Key]) -> None:
    """Such an input would move when Excel next calculates, and the copy would no longer give the results promised."""
    first: dict[Key, Cell] = {}
    for cell in sorted(stale.keys() & inputs.keys()):
        first.setdefault(inputs[cell], cell)
    if first:
        raise InputError(
            Problem(
                f"this input is a formula that depends on {stale[cell]}, which changes. heatmodel held it still, but "
                "Excel would move it, and the target would be missed. Type its value in place of the formula, or vary "
                "it as well.",
                cell.sheet,
                cell.address,
            )
            for cell in first.values()
        )


def _recalculate_on_opening(package: Package) -> None:
    """Excel recalculates a file from an older engine. `fullCalcOnLoad` would make our reader doubt each stored zero."""
    tabs.drop_calculation_order(package)
    for settings in package.xml(WORKBOOK).findall("{*}calcPr"):
        settings.set("calcId", "0")


def _notes(
    formulas: Formulas, changed: list[Cell], typed: Iterable[Cell], stale: Iterable[Cell], inputs: Mapping[Cell, Key]
) -> list[str]:
    notes = [f"Changed in the copy: {_listed(changed)}." if changed else "No cell needed to change."]
    if lost := sorted(cell for cell in typed if cell in formulas.of):
        example = f"{lost[0].address} was ={formulas.of[lost[0]].text[:80]}"
        notes.append(f"Numbers replace your formulas in {_listed(lost)}. {example}")
    if stale := list(stale):
        notes.append(f"Your formulas in {_listed(stale)} depend on those cells. Excel updates them on opening.")
    unknown = {*formulas.untraceable, *formulas.reached_from(formulas.untraceable, fixed=set(typed))}
    if changed and (doubtful := (unknown & inputs.keys()) - set(typed)):
        notes.append(
            f"Warning: the inputs in {_listed(doubtful)} come from formulas that heatmodel cannot trace, such as "
            "OFFSET or INDIRECT. Save the copy in Excel and run it, to see that the target is still met."
        )
    return notes


def _listed(cells: Iterable[Cell]) -> str:
    """Neighbours come as a range, and a sheet is named once."""
    runs: list[tuple[Cell, Cell]] = []
    for cell in sorted(cells):
        follows = runs and runs[-1][1] == cell._replace(column=cell.column - 1)
        runs.append((runs.pop()[0] if follows else cell, cell))
    # Each range's first cell, by the run that is its last row.
    firsts: dict[tuple[Cell, Cell], Cell] = {}
    for run in runs:
        left, right = (cell._replace(row=cell.row - 1) for cell in run)
        firsts[run] = firsts.pop((left, right), run[0])
    ranges = sorted((first, last) for (_, last), first in firsts.items())
    names, sheet = [], ""
    for first, last in ranges[:_MOST_LISTED]:
        names.append((first.address if first.sheet == sheet else str(first)) + f":{last.address}" * (last != first))
        sheet = first.sheet
    more = sum((last.row - first.row + 1) * (last.column - first.column + 1) for first, last in ranges[_MOST_LISTED:])
    return parse.listed(names + [f"{more:,} more"] * bool(more))


def _refuse_misread(content: bytes, name: str, wanted: Form) -> None:
    """The copy is read as any input would be, so none is handed over that gives other results."""
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / name).write_bytes(content)
        try:
            found = read_workbook(type(wanted), path)
            faults = [
                found.origin.problem(change.key, f"{change.label}: the new value would not be read back.")
                for change in changes(found, wanted)
            ]
        except InputError as error:
            faults = error.problems
    if faults:
        fix = "Mend these cells, or solve a plain copy from heatmodel convert."
        raise InputError([Problem(f"A copy of {name} with the new values would not be read rightly. {fix}"), *faults])
