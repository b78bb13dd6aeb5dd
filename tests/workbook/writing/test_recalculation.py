"""The formulas, worked out by another program, give the engine's values."""

import random

import openpyxl
import pytest

import heatmodel
from heatmodel.engine.operations import IRR
from heatmodel.workbook.writing.styles import PALE_GREEN
from tests.support.every_instrument import every_instrument
from tests.support.projects import EXAMPLES, example
from tests.support.recalculate import (
    assert_follows_edits,
    assert_recalculates,
    cells,
    differences,
    recalculated,
    stripped,
    with_formualizer,
)
from tests.support.workbooks import cell, edited, find, live_inputs


@pytest.fixture(scope="module")
def outputs(tmp_path_factory):
    folder = tmp_path_factory.mktemp("outputs")

    def output(name):
        if not (folder / f"{name}.xlsx").exists():
            heatmodel.run(example(name)).to_excel(folder / f"{name}.xlsx")
        return folder / f"{name}.xlsx"

    return output


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_cell_recalculates(outputs, name):
    assert_recalculates(outputs(name))


@pytest.mark.parametrize("follow", ["Current practice", "Government guide"])
def test_every_instrument_recalculates(tmp_path, follow):
    heatmodel.run(every_instrument(follow)).to_excel(tmp_path / "results.xlsx")
    assert_recalculates(tmp_path / "results.xlsx")


def test_a_second_engine_agrees(outputs):
    path = outputs("worked_example")
    assert differences(cells(path), with_formualizer(stripped(path)))[:10] == []


def test_a_wrong_formula_is_caught(outputs, tmp_path):
    path = outputs("worked_example")

    def spoil(book):
        target = book["OpCo1_FS"].cell(find(book["OpCo1_FS"], "Fuel"), 19)
        target.value += "*1.001"

    found = recalculated(edited(path, spoil, folder=tmp_path))
    assert any(sheet == "OpCo1_FS" for sheet, *_ in differences(cells(path), found))
    assert found["Dashboard", "A2"].startswith("CHECKS FAIL")


@pytest.mark.parametrize("name", EXAMPLES)
def test_edited_inputs_give_a_fresh_run(outputs, tmp_path, name):
    chance = random.Random(1)

    def change(book):
        for item in live_inputs(book):
            if isinstance(item.value, bool):
                item.value = item.value != (chance.random() < 0.5)
            elif isinstance(item.value, int | float) and item.number_format != "0" and not _must_total(item):
                scaled = item.value * chance.uniform(0.8, 1)
                item.value = max(1, round(scaled)) if item.number_format == "#,##0" and item.value else scaled

    path = edited(outputs(name), change, folder=tmp_path)
    heatmodel.run(heatmodel.load(path)).to_excel(tmp_path / "fresh.xlsx")
    assert_follows_edits(path, tmp_path / "fresh.xlsx")


def _must_total(item):
    """Shares that add up to 100% cannot be changed one at a time."""
    above = (item.parent.cell(row, item.column) for row in range(item.row - 1, 0, -1))
    heading = next((str(other.value) for other in above if other.font.b and other.value), "")
    return heading.startswith(("Ownership", "Dividend share"))


@pytest.mark.parametrize(
    ("flows", "seed", "expected"),
    [
        # With x = 1 + rate, NPV is a multiple of -(x - 0.7)(x - 1.05). It rises through -30% and falls through 5%.
        ([-100, 175, -73.5], -0.3, 0.05),
        ([-100, 175, -73.5], 0.05, 0.05),
        # A borrower's NPV rises through its only root.
        ([100, -110, 0], 0.1, 0.1),
        ([1, 1, 1], 0, "n/a"),
    ],
)
def test_the_irr_formula_prefers_a_root_where_npv_is_falling(tmp_path, flows, seed, expected):
    book = openpyxl.Workbook()
    book.active.append([*flows, seed, "=" + IRR.excel.format("A1:C1", "D1")])
    book.save(tmp_path / "irr.xlsx")
    assert recalculated(tmp_path / "irr.xlsx")["Sheet", "E1"] == pytest.approx(expected)


def test_years_and_blank_cells_are_live_too(outputs, tmp_path):
    def change(book):
        general = book["INP_General"]
        cell(general, "Loans", "Term loan", "Year of issue").value = 2029
        cell(general, "Loans", "Term loan", "Interest paid from").value = None
        cell(general, "Inflation settings", "Model base year", "Value").value = 2030
        cell(general, "Capital expenditure", "Network", "Base year").value = 2024
        cell(general, "Capital expenditure", "Network", 2033).value = 250
        cell(general, "Import prices", "Electricity", 2035).value = 11
        cell(general, "Money indices", "CPI", 2027).value = 100
        cell(general, "Money indices", "CPI", 2031).value = 120
        cell(general, "Corporation tax", "No allowances on grant-funded spend", "Value").value = True
        cell(book["INP_Analysis"], "Appraisal", "Appraisal period", "Value").value = 12
        for block, label in (("Customers", "Homes"), ("Plant output", "Heat pump"), ("Plant fuel", "Heat pump")):
            cell(book["INP_EBalance"], block, label, 2041).value = None

    path = edited(outputs("worked_example"), change, folder=tmp_path)
    heatmodel.run(heatmodel.load(path)).to_excel(tmp_path / "fresh.xlsx")
    assert_follows_edits(path, tmp_path / "fresh.xlsx")


def test_a_structural_edit_asks_for_a_new_run(outputs, tmp_path):
    def change(book):
        cell(book["INP_General"], "Capital expenditure", "Network", "Activity").value = "Retail"

    found = recalculated(edited(outputs("worked_example"), change, folder=tmp_path))
    assert all("run heatmodel again" in value for (_, address), value in found.items() if address == "A2")


def test_calculations_hold_no_typed_numbers(outputs):
    book = openpyxl.load_workbook(outputs("worked_example"))
    for sheet in book:
        assert sheet.sheet_state == "visible"
        assert sheet["A2"].data_type == "f"
        if sheet.title.startswith(("CALC_", "OpCo", "Group", "Dashboard", "SYS_Timeline")):
            items = [item for row in sheet.iter_rows() for item in row if item.value is not None]
            typed = [item for item in items if item.data_type == "n"]
            stored = "FF" + PALE_GREEN[1:] if sheet.title == "Dashboard" else None
            assert [item.coordinate for item in typed if item.fill.fgColor.rgb != stored] == [], sheet.title
