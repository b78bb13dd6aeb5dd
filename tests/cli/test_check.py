import re
import shutil

import openpyxl
import pytest

import heatmodel
from heatmodel.api import EXAMPLES
from heatmodel.workbook.layout import MARKS_SHEET
from tests.support.projects import ROOT, simple
from tests.support.workbooks import Filled, cell, cli, edited, place, with_parts_changed
from tests.support.xlsb import save_xlsb

RED, AMBER, YELLOW = "FFF8B4B4", "FFFAD7B0", "FFFFF9D6"
SCREENING = ["rapid_temuco", "decentral_market_town", "business_industrial_park"]


@pytest.fixture
def filled(tmp_path):
    return Filled(tmp_path)


def at(book, where):
    sheet, address = where.split("!")
    return book[sheet][address]


def listed(book):
    return [(kind, where) for kind, where, _ in book[MARKS_SHEET].iter_rows(min_row=5, values_only=True)]


@pytest.mark.parametrize("name", ["worked_example", *SCREENING])
def test_any_tools_workbook_or_yaml(name):
    for source in (ROOT / "examples" / f"{name}.xlsx", EXAMPLES / f"{name}.yaml"):
        result = cli("check", source)
        assert (result.exit_code, result.stderr) == (0, "")
        assert result.stdout.endswith("All integrity checks pass.\n")


def test_a_screening_workbook_with_no_instructions_sheet(tmp_path):
    filled = Filled(tmp_path, "rapid_temuco")
    del filled.book["Instructions"]
    sheet = filled.book["INP_Finance"]
    rate = next(item for item in sheet["A"] if item.value == "Discount rate").offset(column=2)
    rate.value = "high"
    result = cli("check", filled.save())
    assert (result.exit_code, result.stderr.partition(": ")[2].partition(": ")[0]) == (2, place(rate))


def test_faults_in_cells_and_between_them_come_together_with_the_warnings(filled):
    errors = [
        filled.type("Tariffs", "Domestic heat", "Fixed charge", "tbc"),
        filled.type("Customers", "Homes", "Type", "Houses"),
        filled.type("Import prices", "Electricity", 2027, None).replace("!Q", "!R"),
        filled.type("Capital expenditure", "Network", "Plant", "Boiler"),
        filled.type("Money indices", "CPI", 2029, 104).replace("!S", "!Q"),
    ]
    filled.type("Import prices", "Electricity", 2030, 16.4)
    slip = filled.type("Capital expenditure", "Heat pump", 2027, 2_150_000)
    result = cli("check", filled.save())
    lines = [line.split(": ")[:2] for line in result.stderr.splitlines()]
    assert result.exit_code == 2
    assert lines == [["Warning", slip], *(["Error", where] for where in errors), ["5 faults in all."]]


def test_the_marked_copy(tmp_path):
    places = []

    def spoil(book):
        rate = cell(book["INP_General"], "Loans", "Term loan", "Interest rate")
        price = cell(book["INP_EnergyTypes"], "Tariffs", "Domestic heat", "Variable charge")
        rate.value, price.value, rate.comment = 5.25, 0.173, openpyxl.comments.Comment("From the term sheet", "Finance")
        places.extend([place(rate), place(price)])

    source = edited(ROOT / "examples" / "worked_example.xlsx", spoil, folder=tmp_path)
    before = source.read_bytes()
    assert cli("check", source, "-o", tmp_path / "marked.xlsx").exit_code == 2
    assert source.read_bytes() == before

    book = openpyxl.load_workbook(tmp_path / "marked.xlsx")
    rate, price = (at(book, where) for where in places)
    assert (book.active.title, listed(book)) == (MARKS_SHEET, [("Error", places[0]), ("Warning", places[1])])
    assert book.active["B5"].hyperlink.location == f"'INP_General'!{rate.coordinate}"
    assert (rate.value, rate.fill.fgColor.rgb, price.fill.fgColor.rgb) == (5.25, RED, AMBER)
    assert rate.comment.text.endswith("Did you mean 5.25%?\nFrom the term sheet")
    assert "type 17.3" in price.comment.text
    assert book["INP_General"].data_validations.count > 10

    rate.value, price.value = 0.0525, 17.3
    book.save(tmp_path / "mended.xlsx")
    assert cli("check", tmp_path / "mended.xlsx", "-o", tmp_path / "marked.xlsx").exit_code == 0
    book = openpyxl.load_workbook(tmp_path / "marked.xlsx")
    rate, price = (at(book, where) for where in places)
    assert "Error" not in dict(listed(book))
    assert (rate.fill.fgColor.rgb, rate.comment.text, price.comment) == (YELLOW, "From the term sheet", None)


def test_another_format_is_marked_as_values_with_the_same_faults(filled, tmp_path):
    error = filled.type("Customers", "Homes", 2030, "#REF!")
    filled.type("Capital expenditure", "Network", "Name", "=1+1")
    first = filled.cell("Grants", "Capital grant", 2027)
    first.parent.merge_cells(area := f"{first.coordinate}:{first.offset(column=1).coordinate}")
    result = cli("check", save_xlsb(filled.book, tmp_path / "scheme.xlsb"), "-o", tmp_path / "marked.xlsx")
    book = openpyxl.load_workbook(tmp_path / "marked.xlsx")
    assert listed(book) == [("Error", error), ("Error", f"INP_General!{area}")]
    assert at(book, error).fill.fgColor.rgb == at(book, place(first)).fill.fgColor.rgb == RED
    assert cli("check", tmp_path / "marked.xlsx").stderr == result.stderr


def test_a_copy_that_cannot_be_written_hides_no_fault(filled, tmp_path):
    where = filled.type("Loans", "Term loan", "Tenor", "long")
    result = cli("check", filled.save(), "-o", tmp_path / "absent" / "marked.xlsx")
    assert (result.exit_code, where in result.stderr, "Cannot write" in result.stderr) == (2, True, True)


def test_nothing_is_written_over_the_input_or_for_a_file_with_no_cells(filled, tmp_path):
    before = filled.save().read_bytes()
    (tmp_path / "cut.xlsx").write_bytes(before[:999])
    text = shutil.copy(EXAMPLES / "worked_example.yaml", tmp_path)
    for source, output in ((filled.path, filled.path), (text, "a.xlsx"), (tmp_path / "cut.xlsx", "a.xlsx")):
        result = cli("check", source, "-o", tmp_path / output)
        assert (result.exit_code, len(result.stderr.splitlines())) == (2, 1)
    assert (filled.path.read_bytes(), (tmp_path / "a.xlsx").exists()) == (before, False)


def test_an_altered_formula_is_reported_with_or_without_other_faults(tmp_path):
    heatmodel.run(simple()).to_excel(output := tmp_path / "results.xlsx")

    def overwrite(_, xml):
        return re.sub(rb'(<c r="S4"[^>]*>)<f>SYS_Timeline![^<]*</f>', rb"\1", xml)

    altered = with_parts_changed(output, overwrite, "altered.xlsx")
    result = cli("check", altered)
    assert (result.exit_code, "Altered: CALC_Project!S4" in result.stdout) == (1, True)
    result = cli("check", with_parts_changed(altered, lambda _, xml: xml.replace(b"<t>Domestic<", b"<t>Houses<")))
    assert (result.exit_code, "Altered: CALC_Project!S4" in result.stdout) == (2, True)
    assert 'found "Houses"' in result.stderr
