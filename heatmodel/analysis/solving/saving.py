"""The solved inputs as a file: a copy of the user's own where that can be made, and otherwise a new one."""

import contextlib
from pathlib import Path

from heatmodel import limits
from heatmodel.errors import InputError
from heatmodel.files import read_bytes
from heatmodel.forms.yaml_edit import changed_yaml
from heatmodel.forms.yaml_file import is_yaml, to_yaml
from heatmodel.inputs.project import Project
from heatmodel.workbook.editing.changed_copy import ChangedCopy, changed_copy
from heatmodel.workbook.editing.package import TooLarge, is_xlsx
from heatmodel.workbook.reading.identify import is_results_workbook
from heatmodel.workbook.writing.template import filled_template

_MACROS = ".xlsm"


def refuse_name(source: Path, output: Path) -> None:
    endings = [".xlsx", ".yaml", ".yml", *[_MACROS] * (source.suffix.lower() == _MACROS)]
    if output.suffix.lower() not in endings:
        raise InputError(f"The name of the solved inputs must end in .xlsx or .yaml, and {output} does not.")


def solved_inputs(source: Path, before: Project, after: Project, output: Path) -> ChangedCopy:
    """`before` is as it was read from `source`. The name of `output` decides the kind of file."""
    if is_yaml(source) and is_yaml(output):
        return ChangedCopy(changed_yaml(source, before, after), [])
    with_macros = output.suffix.lower() == _MACROS
    if is_yaml(source) or is_yaml(output):
        reason = f"To keep the rest of {source.name}, end the name in {'.yaml' if is_yaml(source) else '.xlsx'}."
    elif is_results_workbook(source):
        reason = f"{source.name} is a results workbook, whose results would be out of date in a copy."
    elif not is_xlsx(read_bytes(source)):
        reason = f"To keep your own notes, formulas and sheets, save {source.name} as .xlsx and solve that."
    else:
        with contextlib.suppress(TooLarge):
            return changed_copy(source, before, after, with_macros)
        reason = f"{source.name} has a sheet of over {limits.PART_BYTES // limits.MB} MB when unzipped."
    if with_macros:
        raise InputError(f"Only the inputs can be saved, so end the name in .xlsx. {reason}")
    content = to_yaml(after).encode() if is_yaml(output) else filled_template(after)
    return ChangedCopy(content, [f"{output.name} is a new file that holds the inputs alone. {reason}"])
