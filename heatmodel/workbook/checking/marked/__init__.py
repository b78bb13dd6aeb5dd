"""A copy of a workbook with each faulty cell coloured and explained, behind a list of them all."""

from collections.abc import Sequence
from dataclasses import dataclass
from pathlib import Path

from heatmodel import limits
from heatmodel.errors import InputError, Problem
from heatmodel.files import read_bytes
from heatmodel.workbook.checking.marked.fault_list import ERROR, MOST_MARKED, WARNING, Entry, fault_list
from heatmodel.workbook.checking.marked.formats import Formats
from heatmodel.workbook.checking.marked.marks import SheetMarks, old_marks
from heatmodel.workbook.checking.marked.values import values_workbook
from heatmodel.workbook.editing import tabs
from heatmodel.workbook.editing.package import FROM_DAMAGE, Package, TooLarge, is_xlsx
from heatmodel.workbook.layout import MARKS_SHEET
from heatmodel.workbook.reading.grid import Grid, read_spreadsheet, sheet_key
from heatmodel.workbook.reading.survey.findings import DAMAGED


@dataclass(frozen=True)
class MarkedCopy:
    content: bytes
    loss: str = ""
    """What the copy lacks, if anything, as a sentence that follows its name."""


def marked_copy(
    path: Path, errors: Sequence[Problem], cautions: Sequence[Problem], with_macros: bool = False
) -> MarkedCopy:
    """An .xlsx or .xlsm is kept whole. Any other format, or a very large sheet, gives the inputs' values alone."""
    entries = [Entry(ERROR, problem) for problem in errors] + [Entry(WARNING, problem) for problem in cautions]
    content, reason = read_bytes(path), "To keep the rest, save the original as .xlsx and check that."
    earlier = read_spreadsheet(path, sheet_key(MARKS_SHEET).__eq__).grids.get(sheet_key(MARKS_SHEET))
    try:
        if is_xlsx(content):
            return _marked(Package(content), path, entries, earlier, with_macros)
    except TooLarge:
        reason = f"The original has a sheet of over {limits.PART_BYTES // limits.MB} MB when unzipped."
    except FROM_DAMAGE as error:
        raise InputError(f"No marked copy can be made, because {path.name} {DAMAGED}") from error
    named = {sheet_key(entry.problem.sheet) for entry in entries}
    grids = read_spreadsheet(path, lambda key: key.startswith("inp_") or key in named).grids
    copy = _marked(Package(values_workbook(path.name, list(grids.values()))), path, entries, None, with_macros)
    return MarkedCopy(copy.content, f"holds only the values of the input sheets. {reason}")


def _marked(package: Package, path: Path, entries: list[Entry], earlier: Grid | None, with_macros: bool) -> MarkedCopy:
    formats = Formats(package)
    listed = old_marks(package, earlier) if earlier else []
    if earlier:
        tabs.remove_sheet(package, earlier.name)
    sheets = {name: link.part for name, link in tabs.sheet_links(package).items() if link.kind == "worksheet"}
    for name, part in sheets.items():
        sheet = SheetMarks(package, part, formats)
        sheet.unmark([mark for mark in listed if mark.sheet == name])
        sheet.mark([entry for entry in entries[:MOST_MARKED] if entry.problem.sheet == name and entry.problem.cell])
        sheet.notes.save()
    tabs.add_first_sheet(package, MARKS_SHEET, fault_list(package, formats, path.name, entries, sheets))
    lost_macros = tabs.set_file_type(package, with_macros)
    return MarkedCopy(package.content(), "has no macros. To keep them, end its name in .xlsm." * lost_macros)
