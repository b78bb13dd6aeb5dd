"""The report of altered cells: every edit to a calculation is found, and nothing innocent is."""

import re
import zipfile

import openpyxl
import pytest
from openpyxl.formula.translate import Translator
from openpyxl.worksheet.formula import ArrayFormula

import heatmodel
from heatmodel.cli.output import show_alterations
from heatmodel.workbook.checking.alterations import altered_cells
from heatmodel.workbook.checking.formula_text import means_the_same
from tests.support.projects import ROOT, simple
from tests.support.recalculate import LIBREOFFICE, convert
from tests.support.small_book import small_results
from tests.support.workbooks import cell, edited, live_inputs

SHEET = "CALC_Project"


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    small_results().to_excel(path := tmp_path_factory.mktemp("output") / "results.xlsx")
    return path


@pytest.fixture(scope="module")
def project_output(tmp_path_factory):
    heatmodel.run(simple()).to_excel(path := tmp_path_factory.mktemp("project") / "results.xlsx")
    return path


def row_of(sheet, id):
    return [item.value for item in sheet["E"]].index(id) + 1


def places(path):
    return [f"{problem.sheet}!{problem.cell}" for problem in altered_cells(path)]


def rewrite_formulas(book, change):
    for sheet in book:
        for item in (item for row in sheet.iter_rows() for item in row if item.data_type == "f"):
            item.value = change(item.value, sheet.title)


def test_a_fresh_workbook_is_intact(project_output, capsys):
    assert not show_alterations(project_output)
    assert "as heatmodel wrote it" in capsys.readouterr().out


def test_each_kind_of_edit_is_reported_at_its_cell(output):
    expected = {}

    def spoil(book):
        sheet = book[SHEET]
        row = row_of(sheet, "project.discounted")
        banner, figure = book["INP_General"]["A2"], book["Dashboard"]
        figure = next(item for row in figure.iter_rows(min_row=4) for item in row if item.data_type == "f")
        for target, value, words in (
            (sheet.cell(row, 4), "see note", 'overwritten with "see note"'),
            (sheet.cell(row, 16), 50, "50 has been added"),
            (sheet.cell(row + 1, 15), "=1+1", "=1+1 has been added"),
            (sheet.cell(row - 1, 16), "tbc", '"tbc" has been added'),
            (sheet.cell(row, 17), None, "cleared"),
            (sheet.cell(row, 18), 96.6, "overwritten with 96.6"),
            (sheet.cell(row, 19), sheet.cell(row, 19).value + "*1.001", "*1.001 from ="),
            (sheet.cell(row, 20), sheet.cell(row, 21).value, "changed"),
            (sheet.cell(row, 21), ArrayFormula(f"U{row}", "=SUM(Q9:R9*2)"), "changed to =SUM(Q9:R9*2)"),
            (book["SYS_Checks"].cell(row_of(book["SYS_Checks"], "checks.tolerance"), 3), 1e6, "0.001 has been changed"),
            (figure, 0.12, "overwritten with 0.12"),
            (banner, "All checks pass", "overwritten"),
        ):
            target.value = value
            expected[target.parent.title, target.coordinate] = words

    found = {(problem.sheet, problem.cell): problem.message for problem in altered_cells(edited(output, spoil))}
    assert found.keys() == expected.keys()
    assert [place for place, words in expected.items() if words not in found[place]] == []
    assert sum(message.startswith("Discounted cash flow: ") for message in found.values()) >= 7


def test_every_formula_of_the_workbook_is_guarded(project_output, capsys):
    expected = []

    def spoil(book):
        for sheet in (sheet for sheet in book if sheet.title not in ("SYS_Formulas", "Instructions")):
            rows = sheet.iter_rows(max_row=2 if sheet.title.startswith("INP_") else None)
            for item in (item for row in rows for item in row if item.data_type == "f"):
                item.value += "+0"
                expected.append(f"{sheet.title}!{item.coordinate}")

    path = edited(project_output, spoil)
    assert places(path) == expected
    assert show_alterations(path)
    assert f"Altered cells: {len(expected):,}." in capsys.readouterr().out


def test_editing_inputs_and_adding_notes_is_no_alteration(output):
    def change(book):
        for item in live_inputs(book):
            item.value = 1
        cell(book["INP_General"], "Trading", "Discount rate", "Value").value = "=5*2"
        book[SHEET]["Z12"] = "Agreed with the engineers"
        book.create_sheet("My workings")["A1"] = f"={SHEET}!K12*2"

    assert places(edited(output, change)) == []


@pytest.mark.skipif(not LIBREOFFICE, reason="needs LibreOffice")
def test_saving_with_libreoffice_is_no_alteration(project_output):
    resaved = convert(project_output, "xlsx")
    assert places(edited(resaved, lambda book: book[SHEET].cell(4, 12, 2099))) == [f"{SHEET}!L4"]


@pytest.mark.skipif(not LIBREOFFICE, reason="needs LibreOffice")
def test_another_format_is_said_to_be_unchecked(output, capsys):
    assert not show_alterations(convert(output, "ods"))
    assert "cannot be checked" in capsys.readouterr().out


def shared(source, target):
    """Store each row's formula once, as Excel does. Returns how many cells then have no formula text."""
    count, groups = 0, 0

    def share(row):
        nonlocal count, groups
        cells = list(re.finditer(r'<c r="([K-Z]\d+)"([^>]*)><f>([^<]*)</f>', row[0]))
        if len(cells) < 2:
            return row[0]
        text, first = row[0], cells[0]
        master = f'<f t="shared" ref="{first[1]}:{cells[-1][1]}" si="{groups}">'
        text = text.replace(first[0], first[0].replace("<f>", master))
        for other in cells[1:]:
            if Translator(f"={first[3]}", first[1]).translate_formula(other[1]) == f"={other[3]}":
                text = text.replace(other[0], f'<c r="{other[1]}"{other[2]}><f t="shared" si="{groups}"/>')
                count += 1
        groups += 1
        return text

    with zipfile.ZipFile(source) as old, zipfile.ZipFile(target, "w") as new:
        for name in old.namelist():
            text = old.read(name).decode()
            new.writestr(name, re.sub(r"<row [^>]*[^/]>.*?</row>", share, text) if "sheets/sheet" in name else text)
    return count


def test_shared_formulas_are_read_cell_by_cell(output, tmp_path):
    assert shared(output, tmp_path / "shared.xlsx") > 20
    assert places(tmp_path / "shared.xlsx") == []

    def spoil(book):
        for item in book[SHEET][4][16:]:
            item.value += "+1"

    shared(edited(output, spoil), tmp_path / "spoilt.xlsx")
    assert places(tmp_path / "spoilt.xlsx") == [f"{SHEET}!{column}4" for column in "QRSTUV"]


def insert_row(book, name, at):
    """As a spreadsheet does it, with every reference following its cell."""
    reference = re.compile(r'"[^"]*"|(?:(\w+)!)?(\$?[A-Z]{1,2}\$?\d+(?::\$?[A-Z]{1,2}\$?\d+)?|\d+:\d+)(?![\w(!])')

    def follow(formula, sheet):
        def shift(match):
            if not match[2] or (match[1] or sheet) != name:
                return match[0]
            moved = re.sub(r"\d+", lambda row: str(int(row[0]) + (int(row[0]) >= at)), match[2])
            return match[0].removesuffix(match[2]) + moved

        return reference.sub(shift, formula)

    rewrite_formulas(book, follow)
    for merged in list(book[name].merged_cells.ranges):
        book[name].unmerge_cells(str(merged))
    book[name].insert_rows(at)


def test_inserted_rows_and_renamed_sheets_are_followed(output):
    def rearrange(book):
        insert_row(book, "INP_General", 6)
        insert_row(book, SHEET, 9)
        rewrite_formulas(book, lambda formula, _: formula.replace(f"{SHEET}!", "'Bob''s sums'!"))
        book[SHEET].title = "Bob's sums"

    path = edited(output, rearrange, "rearranged.xlsx")
    assert places(path) == []
    row = row_of(openpyxl.load_workbook(output)[SHEET], "project.npv") + 1

    def spoil(book):
        book["Bob's sums"].cell(row, 3, 1000)
        book["Bob's sums"].cell(9, 12, 5)

    assert places(edited(path, spoil)) == ["Bob's sums!L9", f"Bob's sums!C{row}"]


def test_a_deleted_row_is_reported_with_the_formulas_that_read_it(output):
    sheet = openpyxl.load_workbook(output)[SHEET]
    row, npv = (row_of(sheet, f"project.{key}") for key in ("discounted", "npv"))

    def delete(book):
        rewrite_formulas(book, lambda formula, _: formula.replace(f"({SHEET}!{row}:{row})", f"({SHEET}!#REF!)"))
        book[SHEET].cell(npv, 3, "=SUM(#REF!)")
        for item in book[SHEET][row]:
            item.value = None

    found = [str(problem) for problem in altered_cells(edited(output, delete))]
    assert f"{SHEET}: the cells written at Q{row}:V{row} have been deleted." in found
    assert any(text.startswith(f"{SHEET}!C{npv}: NPV: a cell that the formula read has been deleted") for text in found)


@pytest.mark.parametrize(
    ("spoil", "sheet", "words"),
    [
        (lambda book: book.remove(book["SYS_Formulas"]), "SYS_Formulas", "missing"),
        (lambda book: book["SYS_Formulas"].delete_rows(20), "SYS_Formulas", "edited"),
        (lambda book: book["SYS_Formulas"].cell(20, 4, "K1*2"), "SYS_Formulas", "edited"),
        (lambda book: book.remove(book["SYS_Timeline"]), "SYS_Timeline", "missing"),
    ],
)
def test_covering_tracks_is_reported(output, spoil, sheet, words):
    [problem] = altered_cells(edited(output, spoil))
    assert problem.sheet == sheet
    assert words in problem.message


def test_a_file_of_inputs_has_nothing_to_check(capsys):
    source = ROOT / "examples" / "worked_example.xlsx"
    assert not show_alterations(source)
    assert not show_alterations(ROOT / "heatmodel" / "examples" / "worked_example.yaml")
    assert capsys.readouterr().out == ""
    with pytest.raises(heatmodel.InputError, match="not a results workbook"):
        altered_cells(source)


@pytest.mark.parametrize(
    ("first", "second", "same"),
    [
        ("=SUM($K5:K5)*1E-06", "= sum(K5) * 0.000001", True),
        ("=OpCo1!$C$9+Here!K3", "='OpCo1'!C9+K3", True),
        ('=IF(K3,"n/a",0)', '=IF(K3,"N/A",0)', False),
        ('="a b"', '="ab"', False),
        ("=OpCo1!K3", "=OpCo2!K3", False),
        ("=OpCo1!K3", "=[1]OpCo1!K3", False),
        ("=K3*1000", "=K3*1000.0001", False),
        ("=K3-(K4+K5)", "=K3-K4+K5", False),
    ],
)
def test_spelling_is_told_from_meaning(first, second, same):
    assert means_the_same(first, second, "Here") is same
