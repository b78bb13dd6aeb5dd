"""The charts of a project with 30 tariffs and 12 plants, all with long names that differ only at the end."""

import re
import zipfile
from xml.etree import ElementTree

import openpyxl
import pytest

import heatmodel
from heatmodel.framework.page import chart_labels
from tests.support.excel_rules import CHART, DRAWING, broken_rules
from tests.support.projects import capex, near, simple
from tests.support.recalculate import cells

NAMES = [f"St Bartholomew's Church of England Primary School and Community Centre, block {n}" for n in range(1, 31)]


@pytest.fixture(scope="module")
def path(tmp_path_factory):
    """The nth tariff brings in n thousand pounds a year, for five years."""
    years, path = "2028-2032", tmp_path_factory.mktemp("charts") / "many.xlsx"
    project = simple(
        tariffs=[{"name": name, "energy": "Heat", "variable": n} for n, name in enumerate(NAMES, 1)],
        customers=[{"name": name, "tariff": name, "kind": "Non-domestic", "demand": {years: 1e5}} for name in NAMES],
        plants=[{"name": name} for name in NAMES[:12]],
        plant_outputs=[{"plant": name, "energy": "Heat", "output": {years: 2.5e5}} for name in NAMES[:12]],
        capex=[capex({2027: 10})],
        import_prices=[{"energy": "Gas", "price": 5}],
        counterfactuals=[{"name": "Boilers", "supplies": "Heat", "fuel": "Gas", "efficiency": 1, "uel": 15}],
        appraisal={"real_pre_tax_rate": 0},
    )
    heatmodel.run(project).to_excel(path)
    return path


def charts(path, title):
    with zipfile.ZipFile(path) as book:
        found = [ElementTree.fromstring(book.read(n)) for n in book.namelist() if n.startswith("xl/charts/chart")]
    return [chart for chart in found if next(chart.iter(f"{DRAWING}t")).text == title]


def points(chart, part):
    return [item.text for item in chart.find(f".//{CHART}ser/{CHART}{part}").iter(f"{CHART}v")]


def test_the_tornado_groups_the_small_tariffs_and_labels_every_bar(path):
    chart = charts(path, "Change in real NPV")[0]
    bars = dict(zip(points(chart, "cat"), map(float, points(chart, "val")), strict=True))
    assert bars["The other 27 tariffs, ±10%"] == near(-0.5 * sum(range(1, 28)))
    assert [(re.search(r"\d+", name)[0], bar) for name, bar in bars.items() if name.startswith("Tariff")] == [
        ("30", near(-15)),
        ("29", near(-14.5)),
        ("28", near(-14)),
    ]
    assert bars["Capex, ±10%"] == near(1)
    assert max(map(len, bars)) < 45
    assert chart.find(f".//{CHART}catAx/{CHART}tickLblSkip").get("val") == "1"


def test_the_sensitivities_sheet_still_has_every_tariff(path):
    texts = {value for (sheet, _), value in cells(path).items() if sheet == "Sensitivities"}
    assert {f"Tariff: {name}, ±10%" for name in NAMES} <= texts


def test_every_tariff_has_its_bars_in_the_customers_charts(path):
    labels = [label for chart in charts(path, "What each tariff's customers pay") for label in points(chart, "cat")]
    assert sorted(int(label.split()[-1]) for label in labels) == list(range(1, 31))


def test_a_stack_has_no_more_parts_than_colours(path):
    (chart,) = charts(path, "Output by plant")
    series = list(chart.iter(f"{CHART}ser"))
    assert len(series) == 10
    assert series[-1].find(f"{CHART}tx/{CHART}v").text == "The other 3 plants"
    assert [float(item.text) for item in series[-1].find(f"{CHART}val").iter(f"{CHART}v")][1] == 750


@pytest.mark.parametrize("title", ["Project cash flows, before finance", "Energy prices, without fixed charges"])
def test_a_chart_with_from_and_to_has_an_axis_that_zooms(path, title):
    (chart,) = charts(path, title)
    axis = chart.find(f".//{CHART}dateAx")
    assert [axis.find(CHART + tag).get("val") for tag in ("auto", "baseTimeUnit")] == ["0", "days"]
    # Prices start with the first operating year.
    assert list(map(float, points(chart, "cat")[:3])) == [2027 if "cash" in title else 2028, 2028, 2029]


def test_no_figure_on_the_dashboard_can_show_as_hashes(path):
    sheet = openpyxl.load_workbook(path, read_only=True, data_only=True)["Dashboard"]
    figures = [cell for row in sheet.iter_rows() for cell in row if isinstance(cell.value, int | float)]
    assert len(figures) > 500
    assert all(cell.alignment.shrink_to_fit and not cell.alignment.wrap_text for cell in figures)


def test_excel_would_open_it(path):
    assert broken_rules(path) == []


def test_labels_that_would_look_alike_are_numbered():
    assert chart_labels(["North wing A of the hall", "North wing B of the hall"], 12) == [
        "1. North w…hall",
        "2. North w…hall",
    ]
