"""Reading the sign-offs from the Rules sheet of a results workbook."""

import datetime as dt
from dataclasses import replace
from pathlib import Path

from heatmodel.errors import InputError, Problem
from heatmodel.files import has_content
from heatmodel.framework.sign_offs import COMMENT, FINGERPRINT, INITIALS, RULE, SHEET, WORDS, SignOff
from heatmodel.workbook.reading.grid import read_grids
from heatmodel.workbook.reading.identify import is_untouched_and_unsigned

_HEADINGS = (FINGERPRINT, INITIALS, COMMENT, WORDS, RULE)


def read_sign_offs(project: str, source: Path | None, replaced: Path | None) -> list[SignOff]:
    """From those of the two results workbooks that exist, starting with the one that was saved last.

    `source` gave the run its inputs, so it is of this project even if the name has been typed over.
    """
    existing = [path for path in (replaced, source) if path and has_content(path)]
    existing = [path for path in existing if not is_untouched_and_unsigned(path)]
    if len(existing) == 2 and existing[0].samefile(existing[1]):
        del existing[0]
    existing.sort(key=lambda path: path.stat().st_mtime, reverse=True)
    found = (_renamed(_read(path), project) if path is source else _read(path) for path in existing)
    return [sign_off for rows in found for sign_off in rows if sign_off.is_typed]


def _renamed(rows: list[SignOff], project: str) -> list[SignOff]:
    """The rules come first, and bear the name that the workbook was written with."""
    first = next((row for row in rows if row.fingerprint), None)
    if first is None or first.is_for(project):
        return rows
    return [
        replace(row, project=project, former_name=row.former_name or row.project) if row.is_for(first.project) else row
        for row in rows
    ]


def _read(path: Path) -> list[SignOff]:
    """Columns are found by their headings, so a reviewer may sort the rows and add columns."""
    try:
        grid = read_grids(path, [SHEET]).get(SHEET)
    except InputError as error:
        advice = f"Any sign-offs in {path.name} would be lost. Write to another name, or delete that file."
        raise InputError([*error.problems, Problem(advice)]) from None
    rows = grid.rows if grid else []
    top = next((number for number, row in enumerate(rows) if FINGERPRINT in row or INITIALS in row), None)
    if grid is None or top is None:
        return []
    if missing := [heading for heading in (FINGERPRINT, INITIALS, COMMENT, RULE) if heading not in rows[top]]:
        raise InputError(
            f'{path.name}: row {top + 1} of {grid.name} has lost the heading "{missing[0]}", so its sign-offs cannot '
            "be kept. Put the heading back, or delete that sheet to give them up."
        )
    columns = [rows[top].index(heading) if heading in rows[top] else None for heading in _HEADINGS]
    found = []
    for row in range(top + 1, len(rows)):
        key, initials, comment, words, rule = ("" if at is None else _text(grid.at(row, at)) for at in columns)
        written = SignOff.from_key(key)
        # A row at the foot has no rule, and keeps its initials in its key.
        initials = initials if rule else initials or written.initials
        former_name = written.former_name if initials == written.initials else ""
        found.append(replace(written, former_name=former_name, initials=initials, comment=comment, words=words))
    return found


def _text(cell: object) -> str:
    if isinstance(cell, dt.date):
        return f"{cell.day} {cell:%b %Y}"
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell).strip() if isinstance(cell, str | int) else ""
