"""heatmodel solve --write-input, on workbooks that people have worked in."""

import re
import shutil
import zipfile

import openpyxl
import pytest
from openpyxl.comments import Comment
from openpyxl.workbook.defined_name import DefinedName
from openpyxl.worksheet.formula import ArrayFormula
from openpyxl.worksheet.table import Table

from heatmodel import api
from heatmodel.workbook.writing.template import filled_template
from tests.support.projects import ROOT, capex, near
from tests.support.recalculate import LIBREOFFICE, cells, convert, recalculated
from tests.support.what_if import NPV, ten_years, trading
from tests.support.workbooks import cell, cli, edited, find, place, with_parts_changed

RELEASE_1 = ROOT / "tests" / "formats" / "1"
STAGED = {"capex": [capex({2027: 200, 2028: 200, 2029: 0})]}


def template(folder, project):
    (folder / "plain.xlsx").write_bytes(filled_template(project))
    return folder / "plain.xlsx"


@pytest.fixture(scope="module")
def plain(tmp_path_factory):
    project = trading(**STAGED, scenarios=[{"scenario": "Dear gas", "vary": "fuel", "by": "20%"}])
    return template(tmp_path_factory.mktemp("plain"), project)


def worked_in(plain, folder, change, results=None):
    """As Excel would save it: `results` has the stored result of each formula that `change` types."""

    def store(_, xml):
        for formula, result in (results or {}).items():
            xml = re.sub(rb"(>%b</f>)<v ?(/>|></v>)" % re.escape(formula.encode()), rb"\1<v>%r</v>" % result, xml)
        return xml.replace(b'fullCalcOnLoad="1"', b"")

    return with_parts_changed(edited(plain, change, folder=folder), store, "mine.xlsx")


def solve(source, vary, target="npv=0", *options, name="new.xlsx", folder=None):
    new = (folder or source.parent) / name
    return cli("solve", source, "--vary", vary, "--target", target, "--write-input", new, *options), new


def charge(book):
    return cell(book["INP_EnergyTypes"], "Tariffs", "Standard", "Variable charge")


def spend(book, year):
    return cell(book["INP_General"], "Capital expenditure", "Asset", year)


def upkeep(book):
    return cell(book["INP_General"], "O&M and overheads", "Upkeep", 2028)


def npv(path):
    return api.run(api.load(path))[f"{NPV}_post_grant"]


def parts(path):
    with zipfile.ZipFile(path) as archive:
        return {name: archive.read(name) for name in archive.namelist()}


def test_only_the_solved_cell_changes(plain, tmp_path):
    def annotate(book):
        charge(book).comment = Comment("From the 2026 study", "Ann")
        book.create_sheet("Workings")["A1"] = "=2*5"
        upkeep(book).value = "=Workings!A1"

    source = worked_in(plain, tmp_path, annotate, {"2*5": 10, "Workings!A1": 10})
    result, new = solve(source, "tariff")
    where = place(charge(openpyxl.load_workbook(source)))
    assert f"Changed in the copy: {where}." in result.stdout
    before, after = cells(source), cells(new)
    assert {key: after[key] for key in after if after[key] != before[key]} == {tuple(where.split("!")): near(11.5)}
    altered = {name for name, content in parts(source).items() if parts(new)[name] != content}
    assert {name for name in altered if not name.endswith(".rels")} <= {
        "xl/worksheets/sheet2.xml",
        "xl/workbook.xml",
        "[Content_Types].xml",
    }
    assert charge(openpyxl.load_workbook(new)).comment.text == "From the 2026 study"
    assert npv(new) == near(0, 0.001)


def test_a_formula_that_reads_a_solved_cell_is_kept_and_loses_its_old_result(plain, tmp_path):
    formula = f"{place(charge(openpyxl.load_workbook(plain)))}*2"

    def add_sheet(book):
        book.create_sheet("Bills").append([f"={formula}", "=A1+1", "=3+4"])

    result, new = solve(worked_in(plain, tmp_path, add_sheet, {formula: 20, "A1+1": 21, "3+4": 7}), "tariff")
    assert "Your formulas in Bills!A1:B1 depend on those cells" in result.stdout
    assert {key[1]: value for key, value in cells(new).items() if key[0] == "Bills"} == {"C1": 7}
    assert recalculated(new)["Bills", "B1"] == near(24)


def test_a_row_of_totals_in_a_solved_table_stays(plain, tmp_path):
    first = spend(openpyxl.load_workbook(plain), 2027)
    formula = f"SUM({first.coordinate}:{first.offset(row=1).coordinate})"

    def add_total(book):
        book["INP_General"].cell(first.row + 2, 1).value = "Total"
        spend(book, 2027).offset(row=2).value = f"={formula}"

    _, new = solve(worked_in(plain, tmp_path, add_total, {formula: 200}), "capex")
    assert (spend(openpyxl.load_workbook(new), 2027).offset(row=2).value, npv(new)) == (f"={formula}", near(0, 0.001))


def test_solved_formulas_become_numbers_and_a_stored_zero_elsewhere_still_reads(plain, tmp_path):
    book = openpyxl.load_workbook(plain)
    first, second = (spend(book, year).coordinate for year in (2027, 2028))

    def type_formulas(book):
        spend(book, 2028).value, spend(book, 2029).value = f"={first}", f"={first}-{second}"
        spend(book, 2030).value = "=1-1"

    source = worked_in(plain, tmp_path, type_formulas, {first: 200, f"{first}-{second}": 0, "1-1": 0})
    result, new = solve(source, "capex")
    assert re.search(
        rf"Numbers replace your formulas in INP_General!{second}:\w+\. {second} was ={first}", result.stdout
    )
    written = openpyxl.load_workbook(new)
    assert [spend(written, year).value for year in range(2027, 2031)] == [near(162.5), near(162.5), 0, "=1-1"]
    assert npv(new) == near(0, 0.001)


def test_cells_that_shared_a_solved_cells_formula_keep_theirs(plain, tmp_path):
    book = openpyxl.load_workbook(plain)
    first, second = spend(book, 2027), spend(book, 2028)
    letters = first.column_letter, second.column_letter

    def fill_across(book):
        spend(book, 2027).value, spend(book, 2028).value = f"=Plan!{letters[0]}1", "=9999"
        book.create_sheet("Plan")[f"{letters[0]}1"] = 400

    def share(_, xml):
        span = f"{first.coordinate}:{second.coordinate}"
        xml = xml.replace(b"<f>Plan!", f'<f t="shared" si="0" ref="{span}">Plan!'.encode())
        return xml.replace(b"<f>9999</f>", b'<f t="shared" si="0"/>')

    source = with_parts_changed(worked_in(plain, tmp_path, fill_across, {f"Plan!{letters[0]}1": 400, "9999": 0}), share)
    _, new = solve(source, "capex")
    written = openpyxl.load_workbook(new)
    assert (spend(written, 2027).value, spend(written, 2028).value) == (near(325), f"=Plan!{letters[1]}1")


@pytest.mark.parametrize(
    "link", ["'My sums'!B2", "SUM('my sums'!B:B)", "Share", "SUM(Sums[Value])", "SUM('INP_Analysis:My sums'!$B$2)"]
)
def test_an_input_that_would_follow_a_solved_cell_is_refused(plain, tmp_path, link):
    book = openpyxl.load_workbook(plain)
    cause, formula = place(spend(book, 2027)), f"{place(spend(book, 2027))}/20"

    def link_upkeep(book):
        sheet = book.create_sheet("My sums")
        sheet.append(["Name", "Value"])
        sheet.append(["Upkeep", f"={formula}"])
        sheet.add_table(Table(displayName="Sums", ref="A1:B2"))
        book.defined_names["Share"] = DefinedName("Share", attr_text="'My sums'!$B$2")
        upkeep(book).value = f"={link}"

    result, new = solve(worked_in(plain, tmp_path, link_upkeep, {formula: 10, link: 10}), "capex")
    assert result.stderr.startswith(f"Error: {place(upkeep(book))}: this input is a formula that depends on {cause},")
    assert (result.exit_code, new.exists()) == (2, False)


def test_an_input_that_cannot_be_traced_is_warned_of(plain, tmp_path):
    def offset(book):
        upkeep(book).value = "=OFFSET(A1,1,1)"

    result, _ = solve(worked_in(plain, tmp_path, offset, {"OFFSET(A1,1,1)": 10}), "tariff")
    assert f"Warning: the inputs in {place(upkeep(openpyxl.load_workbook(plain)))} come from" in result.stdout


def test_an_array_formula_goes_whole_and_negative_costs_stay_negative(plain, tmp_path):
    def spill(book):
        span = f"{spend(book, 2027).coordinate}:{spend(book, 2029).coordinate}"
        spend(book, 2027).value, spend(book, 2028).value = ArrayFormula(span, "={-200,-200,0}"), -200

    _, new = solve(worked_in(plain, tmp_path, spill, {"{-200,-200,0}": -200}), "capex")
    written = openpyxl.load_workbook(new)
    assert [spend(written, year).value for year in (2027, 2028, 2029)] == near([-162.5, -162.5, 0])


def test_a_new_loan_goes_in_the_spare_rows_even_if_they_were_folded_away(tmp_path):
    def fold(book):
        for row in range(5, book["INP_General"].max_row):
            book["INP_General"].row_dimensions[row].hidden = True

    result, new = solve(edited(template(tmp_path, ten_years()), fold), "loan", "dscr>=1.6")
    assert ("In all" in result.stdout, "Tariff card" in result.stdout) == (True, False)
    assert api.run(api.load(new))["opco1.min_dscr"] == near(1.6)
    sheet = openpyxl.load_workbook(new)["INP_General"]
    assert not sheet.row_dimensions[find(sheet, "Solved loan", "Drawdown profiles")].hidden


def test_a_table_that_was_deleted_takes_no_row(plain, tmp_path):
    def delete(book):
        sheet = book["INP_General"]
        title = next(item.row for item in sheet["A"] if re.fullmatch(r"[\d.]+ Grants", str(item.value)))
        sheet.delete_rows(title, 3)

    result, new = solve(edited(plain, delete, folder=tmp_path), "grant")
    assert ('Grants" is missing, so no row can be added' in result.stderr, new.exists()) == (True, False)


def test_a_scenario_becomes_the_base_case(plain, tmp_path):
    result, new = solve(plain, "tariff", "npv=0", "--scenario", "Dear gas", folder=tmp_path)
    project = api.load(new)
    assert (project.tariffs[0].variable, project.import_prices[0].price, project.scenarios) == (
        near(12),
        {2027: near(2.4)},
        [],
    )
    assert '"Dear gas" is its base case' in result.stdout


def test_a_format_1_workbook_stays_in_format_1_and_takes_a_new_row(tmp_path):
    def drop_grant(book):
        sheet = book["INP_General"]
        for item in sheet[find(sheet, "Capital grant", "Grants")]:
            item.value = None

    _, new = solve(edited(RELEASE_1 / "worked_example.xlsx", drop_grant, folder=tmp_path), "grant", "irr=20%")
    assert api.run(api.load(new))["project.real.pre_tax.irr_post_grant"] == near(0.2)
    assert "heatmodel project workbook, format 1" in cells(new).values()


def test_a_results_workbook_gives_its_inputs_alone(tmp_path):
    source = shutil.copy(RELEASE_1 / "worked_example_output.xlsx", tmp_path / "results.xlsx")
    result, new = solve(source, "tariff")
    assert "holds the inputs alone. results.xlsx is a results workbook" in result.stdout
    assert ("Dashboard" in openpyxl.load_workbook(new).sheetnames, npv(new)) == (False, near(0, 0.001))


@pytest.mark.skipif(not LIBREOFFICE, reason="LibreOffice is not installed")
def test_another_kind_of_workbook_gives_its_inputs_alone(plain):
    result, new = solve(convert(plain, "ods"), "tariff")
    assert ("save plain.ods as .xlsx and solve that" in result.stdout, npv(new)) == (True, near(0, 0.001))


def test_a_copy_is_replaced_only_until_it_is_worked_in(plain, tmp_path):
    assert [solve(plain, "tariff", folder=tmp_path)[0].exit_code for _ in range(2)] == [0, 0]
    edited(tmp_path / "new.xlsx", lambda book: None, "new.xlsx")
    assert "exists already" in solve(plain, "tariff", folder=tmp_path)[0].stderr


def test_yaml_keeps_its_comments_and_is_never_replaced(tmp_path):
    source = shutil.copy(RELEASE_1 / "worked_example.yaml", tmp_path / "mine.yaml")
    result, new = solve(source, "grant", "npv=2000", name="new.yaml")
    lines = zip(source.read_text().splitlines(), new.read_text().splitlines(), strict=True)
    assert [old for old, now in lines if old != now] == ["  amount: {2027: 980}"]
    assert (result.exit_code, npv(new)) == (0, near(2000, 0.001))
    assert "exists already" in solve(source, "grant", name="new.yaml")[0].stderr
