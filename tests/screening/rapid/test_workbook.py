import random

import openpyxl
import pytest

from heatmodel.api import example_path
from heatmodel.screening import rapid
from tests.support.rapid import everything
from tests.support.recalculate import (
    assert_follows_edits,
    assert_recalculates,
    cells,
    differences,
    seed_links,
    with_formualizer,
)
from tests.support.workbooks import cell, edited, live_inputs


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    path = tmp_path_factory.mktemp("rapid") / "everything.xlsx"
    rapid.run(everything()).to_excel(path)
    return path


def test_the_example_recalculates_and_names_its_currency(tmp_path):
    rapid.run(rapid.load(example_path("rapid_temuco"))).to_excel(tmp_path / "temuco.xlsx")
    assert_recalculates(tmp_path / "temuco.xlsx")
    texts = {str(value) for (sheet, _), value in cells(tmp_path / "temuco.xlsx").items() if sheet.startswith("CALC_")}
    assert "million CLP" in texts
    assert not [text for text in texts if "£" in text or "currency" in text]


def test_the_spread_is_live_in_formualizer(tmp_path):
    rapid.run(rapid.load(example_path("rapid_temuco"))).to_excel(tmp_path / "temuco.xlsx")

    def change(book):
        cell(book["INP_Climate"], "About the temperatures", "Spread within the month", "Value").value = 1.5

    path = edited(tmp_path / "temuco.xlsx", change)
    rapid.run(rapid.load(path)).to_excel(tmp_path / "fresh.xlsx")
    expected, found = cells(tmp_path / "fresh.xlsx"), with_formualizer(path)
    seeds = seed_links(expected)
    assert (
        differences(expected, found, lambda key: not key[0].startswith("CALC_") or key[1] == "A2" or key in seeds) == []
    )


def test_the_results_are_valid_inputs(output):
    assert rapid.load(output) == everything()


@pytest.mark.usefixtures("with_formualizer")
def test_every_input_is_live(output, tmp_path):
    chance = random.Random(1)

    def change(book):
        for item in live_inputs(book):
            if isinstance(item.value, int | float):
                scaled = item.value * chance.uniform(0.8, 1)
                item.value = round(scaled) if item.number_format == "#,##0" else scaled
        cell(book["INP_Supply"], "Plant", "Peak", "Capacity").value = None
        cell(book["INP_Area"], "Building stock", "Homes", 2033).value = 0.5

    path = edited(output, change, folder=tmp_path)
    rapid.run(rapid.load(path)).to_excel(tmp_path / "fresh.xlsx")
    assert_follows_edits(path, tmp_path / "fresh.xlsx")


def test_calculations_are_formulas_and_the_charts_are_there(output):
    book = openpyxl.load_workbook(output)
    for sheet in (sheet for sheet in book if sheet.title.startswith(("CALC_", "Dashboard"))):
        assert not [item for row in sheet.iter_rows() for item in row if isinstance(item.value, int | float)]
    assert (len(book["Dashboard"]._charts), len(book["Sensitivities"]._charts)) == (6, 3)
