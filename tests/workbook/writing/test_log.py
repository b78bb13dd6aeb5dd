"""SYS_Log, SYS_Checks, and the same cells from the same input."""

import os
import subprocess
import sys

import openpyxl
import pytest

import heatmodel
from heatmodel.api import example_path
from heatmodel.forms.yaml_file import to_yaml
from heatmodel.framework.log import inputs_hash
from heatmodel.framework.workbook_options import Options
from heatmodel.workbook.reading.grid import read_grids
from heatmodel.workbook.writing.template import filled_template
from tests.support.projects import EXAMPLES, ROOT, capex, example, near, simple
from tests.support.recalculate import cells
from tests.support.small_book import small_results
from tests.support.workbooks import cell, edited

NPV = "NPV (£000)"
AT_FIVE_PERCENT = sum(100 * 1.05**-year for year in range(1, 7))


def run(source, name):
    heatmodel.run(heatmodel.load(source)).to_excel(source.parent / name)
    return source.parent / name


def run_small(source, name):
    small_results(source).to_excel(source.parent / name)
    return source.parent / name


def log(path):
    rows = read_grids(path, ["SYS_Log"])["SYS_Log"].rows
    top = next(number for number, row in enumerate(rows) if "Inputs hash" in row)
    return [dict(zip(rows[top], row, strict=True)) for row in rows[top + 2 :]]


def discount(rate):
    return lambda book: setattr(cell(book["INP_General"], "Trading", "Discount rate", "Value"), "value", rate)


@pytest.fixture
def first(tmp_path):
    small_results().to_excel(tmp_path / "first.xlsx")
    return tmp_path / "first.xlsx"


def test_each_changed_run_adds_an_entry(first):
    second = run_small(edited(first, discount(0)), "second.xlsx")
    entries = log(run_small(edited(second, discount(0.05)), "third.xlsx"))
    assert [entry["Version"] for entry in entries] == ["001.001", "001.002", "001.003"]
    assert [entry[NPV] for entry in entries] == near([AT_FIVE_PERCENT, 600, AT_FIVE_PERCENT])
    assert entries[0]["Inputs hash"] == entries[2]["Inputs hash"] != entries[1]["Inputs hash"]


def test_a_projects_output_run_unchanged_gives_the_same_cells_and_one_entry(tmp_path):
    heatmodel.run(simple()).to_excel(output := tmp_path / "first.xlsx")
    again = run(output, "again.xlsx")
    assert cells(again) == cells(output)
    [entry] = log(again)
    assert (entry["Model name"], entry["Program version"]) == ("Heat network", heatmodel.__version__)
    assert entry["NPV before grant, real, before tax (£000)"] == near(sum(100 * 1.035**-year for year in range(5)))
    assert entry["Levelised cost of heat, real (p/kWh)"] == 0
    assert entry["IRR before grant, real, before tax (%)"] == "n/a"


def test_a_new_release_adds_an_entry(first, monkeypatch):
    monkeypatch.setattr("heatmodel.framework.log.__version__", "99.0")
    entries = log(run_small(first, "later.xlsx"))
    assert [entry["Program version"] for entry in entries] == [heatmodel.__version__, "99.0"]


def test_notes_versions_and_retired_columns_are_kept(first):
    def change(book):
        discount(0)(book)
        sheet = book["SYS_Log"]
        headings = [item.value for item in sheet[5]]
        sheet.cell(sheet.max_row, headings.index("Version") + 1, "002.009")
        sheet.cell(sheet.max_row, headings.index("Note") + 1, "Sent to the lender")
        sheet.cell(5, headings.index(NPV) + 1, "A measure since dropped (£000)")

    old, new = log(run_small(edited(first, change), "second.xlsx"))
    assert (old["Note"], old["Version"], new["Version"]) == ("Sent to the lender", "002.009", "002.010")
    assert (old["A measure since dropped (£000)"], old[NPV]) == near((AT_FIVE_PERCENT, None))


@pytest.mark.parametrize("name", EXAMPLES)
def test_the_hash_is_the_same_from_any_file(tmp_path, name):
    project = example(name)
    (tmp_path / "inputs.xlsx").write_bytes(filled_template(project))
    read_back = inputs_hash(heatmodel.load(tmp_path / "inputs.xlsx"))
    assert read_back == inputs_hash(project)
    project.tariffs[0].variable += 1e-6
    assert read_back != inputs_hash(project)


def test_the_same_input_gives_the_same_file_in_any_process(tmp_path):
    """The other process orders its sets differently. Ten years give every row, in a quarter of the cells."""
    text = example_path("heat_pump_network").read_text(encoding="utf-8")
    (source := tmp_path / "in.yaml").write_text(text.replace("last_year: 2066", "last_year: 2036"), encoding="utf-8")
    seed = "2" if os.environ.get("PYTHONHASHSEED") == "1" else "1"
    command = [sys.executable, "-m", "heatmodel", "run", source, "-o", tmp_path / "other.xlsx"]
    subprocess.run(command, cwd=ROOT, env=os.environ | {"PYTHONHASHSEED": seed}, capture_output=True, check=True)
    assert run(source, "this.xlsx").read_bytes() == (tmp_path / "other.xlsx").read_bytes()


def links(book):
    linked = [item for item in book["SYS_Checks"]["D"] if item.hyperlink]
    return {item.offset(column=-3).value: item.hyperlink.location.split("!") for item in linked}


def test_every_check_links_to_its_row(tmp_path):
    results = heatmodel.run(example("worked_example"))
    results.to_excel(tmp_path / "results.xlsx")
    book = openpyxl.load_workbook(tmp_path / "results.xlsx")
    targets = [item.hyperlink.location.split("!") for item in book["SYS_Checks"]["D"] if item.hyperlink]
    linked = {book[sheet.strip("'")][address].offset(column=4).value for sheet, address in targets}
    assert linked >= {check.line.id for check in results.calculation.book.model.checks}


@pytest.mark.parametrize("name", ["inputs.xlsx", "inputs.yaml"])
def test_a_warning_about_an_input_links_to_its_cell_in_the_results(tmp_path, name):
    project = simple(timeline={"last_year": 2035}, capex=[capex({2027: 100}), capex({2034: 77})])
    (tmp_path / name).write_bytes(filled_template(project) if name.endswith("xlsx") else to_yaml(project).encode())
    book = openpyxl.load_workbook(run(tmp_path / name, "results.xlsx"))
    [(sheet, address)] = [target for text, target in links(book).items() if "after operations end" in text]
    assert book[sheet][address].value == 77
    assert f"Warnings: {len(heatmodel.run(project).warnings)}" in cells(tmp_path / "results.xlsx")["Dashboard", "A2"]


def test_a_run_can_be_given_a_version_and_a_note(first):
    issued = first.with_name("issued.xlsx")
    issued.write_bytes(small_results(first).calculation.workbook(None, Options(version="002.000", note="=For audit")))
    entries = log(run_small(edited(issued, discount(0)), "next.xlsx"))
    assert [(entry["Version"], entry["Note"]) for entry in entries] == [
        ("001.001", None),
        ("002.000", "=For audit"),
        ("002.001", None),
    ]
