"""Recalculating a workbook with another program, and comparing every cell with what heatmodel stored."""

import atexit
import datetime as dt
import math
import os
import re
import shutil
import subprocess
import tempfile
import zipfile
from functools import cache
from pathlib import Path

from openpyxl.utils import get_column_letter
from python_calamine import CalamineWorkbook

from heatmodel.workbook.writing.wording import SEED

LIBREOFFICE = None if os.environ.get("HEATMODEL_NO_LIBREOFFICE") else shutil.which("soffice")


def cells(path):
    """The stored value of every cell that has one, by (sheet, address)."""
    book = CalamineWorkbook.from_path(str(path))
    return {
        (name, f"{get_column_letter(column)}{number}"): _plain(value)
        for name in book.sheet_names
        for number, values in enumerate(book.get_sheet_by_name(name).to_python(skip_empty_area=False), 1)
        for column, value in enumerate(values, 1)
        if value != ""
    }


def _plain(value):
    if isinstance(value, dt.date):
        return (dt.date(value.year, value.month, value.day) - dt.date(1899, 12, 30)).days
    return value


def stripped(path, instead=b""):
    """A copy with no stored results. LibreOffice would otherwise show them without calculating anything."""
    copy = Path(tempfile.mkdtemp(dir=path.parent)) / path.name
    with zipfile.ZipFile(path) as source, zipfile.ZipFile(copy, "w") as target:
        for name in source.namelist():
            data = source.read(name)
            if name.startswith("xl/worksheets/sheet"):
                data = re.sub(rb"</f><v>[^<]*</v>", b"</f>" + instead, data)
            target.writestr(name, data)
    return copy


@cache
def _profile():
    folder = tempfile.mkdtemp()
    atexit.register(shutil.rmtree, folder, ignore_errors=True)
    return Path(folder).as_uri()


def convert(path, extension):
    """Open and save a file with LibreOffice. A filter and its options may follow the extension, after a colon."""
    folder = Path(tempfile.mkdtemp(dir=path.parent))
    command = [LIBREOFFICE, f"-env:UserInstallation={_profile()}", "--headless", "--convert-to", extension]
    subprocess.run([*command, "--outdir", folder, path], check=True, capture_output=True, timeout=600)
    return folder / f"{path.stem}.{extension.partition(':')[0]}"


def recalculated(path):
    """Every cell's value, worked out afresh by LibreOffice or, where that is not installed, by formualizer."""
    copy = stripped(path)
    return cells(convert(copy, "xlsx")) if LIBREOFFICE else with_formualizer(copy)


def with_formualizer(path):
    import formualizer
    import openpyxl

    book = formualizer.load_workbook(str(path))
    book.evaluate_all()
    values = cells(path)
    structure = openpyxl.load_workbook(path, read_only=True)
    for sheet in structure:
        for cell in (cell for line in sheet.iter_rows() for cell in line if cell.data_type == "f"):
            value = book.get_value(sheet.title, cell.row, cell.column)
            values[sheet.title, cell.coordinate] = 0 if value is None else _plain(value)
    structure.close()
    return values


def with_ironcalc(path):
    """Every cell's value, worked out afresh by IronCalc."""
    import ironcalc

    # IronCalc prints a line for each formula that has no stored result, so each is given a wrong one.
    book = ironcalc.load_from_xlsx(str(stripped(path, instead=b"<v>0</v>")), "en", "UTC")
    book.evaluate()
    names = [sheet["name"] for sheet in book.get_worksheets_properties()]
    return {
        (names[sheet], f"{get_column_letter(column)}{number}"): value
        for sheet, number, column in book.get_all_cells()
        if (value := book.get_cell_value(sheet, number, column)) not in (None, "")
    }


def differences(expected, found, ignore=lambda key: False):
    def same(a, b):
        if isinstance(a, int | float) and isinstance(b, int | float):
            return math.isclose(a, b, rel_tol=1e-8, abs_tol=1e-6)
        # A formula that gives empty text is read as an empty cell.
        return a == b or {a, b} == {"", None}

    keys = [*expected, *(key for key in found if key not in expected)]
    return [
        (*key, expected.get(key), found.get(key))
        for key in keys
        if not same(expected.get(key), found.get(key)) and not ignore(key)
    ]


def row(key):
    return int(re.sub(r"\D", "", key[1]))


def seed_links(values):
    """The cells of the workings that repeat an IRR's starting guess, which stays as the last run stored it."""
    return {(key[0], f"C{row(key)}") for key, value in values.items() if str(value).startswith(SEED)}


def assert_recalculates(path):
    expected = cells(path)
    assert len(expected) > 100
    assert differences(expected, recalculated(path))[:10] == []


def assert_follows_edits(edited, fresh):
    """An edited results workbook recalculates to a fresh run on it, apart from what records the last run."""
    expected, found = cells(fresh), recalculated(edited)
    stale = next(key[1] for key, value in expected.items() if value == "checks.inputs_edited").replace("E", "C")
    assert found["SYS_Checks", stale] == 1

    last_run = next((row(key) for key, value in expected.items() if value == "Warnings from the last run"), math.inf)

    risk_panel = [
        row(key)
        for key, value in expected.items()
        if str(value).startswith("NPV and IRR are ") and key[0] == "Dashboard"
    ]

    seeds = seed_links(expected)

    def records_the_run(key):
        if key in seeds:
            return True
        if key[0] == "Dashboard":
            return row(key) >= max(risk_panel, default=math.inf)
        if key[0] == "SYS_Checks":
            return key[1] == stale or row(key) >= last_run
        return key[0] in ("SYS_Stored", "SYS_Log", "SYS_Formulas", "Sensitivities", "Scenarios", "Risk")

    def unstamped(values):
        """Without the note of stale results, and with the last run's warnings taken out of each count."""
        stored = next(("SYS_Checks", f"C{row(key)}") for key, value in values.items() if value == "checks.run_warnings")
        keys = list(values)
        counts = [stored]
        for label in (number for number, key in enumerate(keys) if values[key] == "Warnings"):
            counts.append(next(key for key in keys[label:] if not isinstance(values[key], str)))

        def live(key, value):
            if key[1] == "A2":
                text, _, count = value.removesuffix(". Stored results are stale").partition(". Warnings: ")
                return text, int(count or 0) - values[stored]
            return value - values[stored] if key in counts else value

        return {key: live(key, value) for key, value in values.items()}

    assert differences(unstamped(expected), unstamped(found), records_the_run)[:10] == []
