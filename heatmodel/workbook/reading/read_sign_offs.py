"""Reading the sign-offs from the Rules sheet of a results workbook."""

import datetime as dt
from collections.abc import Iterable
from pathlib import Path

from heatmodel.errors import InputError, Problem
from heatmodel.files import has_content
from heatmodel.framework.sign_offs import COMMENT, FINGERPRINT, INITIALS, NOTE, SHEET, WORDS, SignOff
from heatmodel.workbook.reading.grid import read_grids

_HEADINGS = (FINGERPRINT, WORDS, INITIALS, COMMENT, NOTE)
"""In the order of a sign-off's fields."""


def read_sign_offs(paths: Iterable[Path]) -> list[SignOff]:
    """From those of the results workbooks that exist, starting with the one that was saved last."""
    existing = sorted(filter(has_content, paths), key=lambda path: path.stat().st_mtime, reverse=True)
    return [sign_off for path in existing for sign_off in _read(path)]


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
    if missing := [heading for heading in (FINGERPRINT, INITIALS, COMMENT) if heading not in rows[top]]:
        raise InputError(
            f'{path.name}: row {top + 1} of {grid.name} has lost the heading "{missing[0]}", so its sign-offs cannot '
            "be kept. Put the heading back, or delete that sheet to give them up."
        )
    columns = [rows[top].index(heading) if heading in rows[top] else None for heading in _HEADINGS]
    found = []
    for row in range(top + 1, len(rows)):
        key, *texts = ("" if column is None else _text(grid.at(row, column)) for column in columns)
        fingerprint, _, id = key.partition(" ")
        found.append(SignOff(fingerprint, id, *texts))
    return [sign_off for sign_off in found if sign_off.is_typed or sign_off.note]


def _text(cell: object) -> str:
    if isinstance(cell, dt.date):
        return f"{cell.day} {cell:%b %Y}"
    if isinstance(cell, float):
        return f"{cell:.15g}"
    return str(cell).strip() if isinstance(cell, str | int) else ""
