"""The Dashboard's drop-downs, in a workbook that another program recalculates."""

import random

import openpyxl
import pytest

import heatmodel
from heatmodel.workbook.checking.alterations import altered_cells
from tests.support.dashboard import Board
from tests.support.excel_rules import broken_rules
from tests.support.projects import example, near, simple
from tests.support.recalculate import cells, differences, recalculated
from tests.support.workbooks import edited

AWKWARD = ["AB", 'Say "hot", then cold', "2030", "A*", "A?", "~*", "=1+1"]


def drop_downs(book):
    """Each cell and what it offers, from top to bottom and left to right."""
    found = []
    for rule in book["Dashboard"].data_validations.dataValidation:
        sheet, area = rule.formula1.split("!")
        options = tuple(cell.value for (cell,) in book[sheet][area.replace("$", "")])
        found.append((book["Dashboard"][str(rule.sqref)], options))
    return sorted(found, key=lambda pair: (pair[0].row, pair[0].column))


def assert_follows(project, choose, folder):
    """Choosing in the workbook gives, in every cell of every sheet, what the engine gives for the same choices."""
    heatmodel.run(project).to_excel(folder / "first.xlsx")
    board = Board(project, choose)
    board.results.to_excel(folder / "expected.xlsx")

    def change(book):
        for (cell, options), (id, selector) in zip(drop_downs(book), board.selectors.items(), strict=True):
            assert options == selector.options
            cell.value, cell.data_type = board.chosen.get(id, cell.value), "s"

    path, expected = edited(folder / "first.xlsx", change), cells(folder / "expected.xlsx")
    found = recalculated(path)
    assert differences(expected, found, lambda key: key[0] in ("SYS_Log", "SYS_Formulas"))[:10] == []
    assert len([key for key, *_ in differences(cells(folder / "first.xlsx"), found) if key == "Dashboard"]) > 10
    assert found["Dashboard", "A2"].startswith(("All checks pass", "Integrity checks pass"))
    assert "stale" not in found["Dashboard", "A2"]
    return board


def test_changed_drop_downs_give_what_the_engine_does(tmp_path):
    chance = random.Random(1)

    def others(selectors):
        return {
            id: chance.choice([text for n, text in enumerate(row.options, 1) if n != row.line.expr.value])
            for id, row in selectors.items()
        }

    assert_follows(example("unbundled"), others, tmp_path)


def with_many(names):
    """A tariff and a plant for each name. The nth tariff charges n pence, and the nth plant makes n MWh."""
    numbered = list(enumerate(names, 1))
    return simple(
        tariffs=[{"name": name, "energy": "Heat", "variable": n} for n, name in numbered],
        customers=[
            {"name": name, "tariff": name, "kind": "Non-domestic", "demand": {"2028-2032": n * 1000}}
            for n, name in numbered
        ],
        plants=[{"name": name} for name in names],
        plant_outputs=[{"plant": name, "energy": "Heat", "output": {"2028-2032": n * 1000}} for n, name in numbered],
        import_prices=[{"energy": "Gas", "price": 5}],
        counterfactuals=[{"name": "Boilers", "supplies": "Heat", "fuel": "Gas", "efficiency": 1, "uel": 15}],
        indices=[{"name": "CPI", "growth": 0.02}],
    )


@pytest.fixture
def short_formulas(monkeypatch):
    """A few options then make a list too long for one formula."""
    monkeypatch.setattr("heatmodel.pages.dashboard.drop_down_choice._MOST_OPTIONS", 3)


def test_awkward_names_in_a_long_list(tmp_path, short_formulas):
    chosen = {"view.detriment.tariff": "A*", "view.plant.plant": "=1+1", "view.plant.terms": "Nominal"}
    board = assert_follows(with_many(AWKWARD), chosen, tmp_path)
    assert board.table("One tariff, p/kWh")["Cost to customers"][0] == near(4)
    assert broken_rules(tmp_path / "first.xlsx") == []
    assert altered_cells(tmp_path / "edited.xlsx") == []
    assert heatmodel.load(tmp_path / "edited.xlsx") == with_many(AWKWARD)


@pytest.mark.parametrize("position", [1, 3, 4, 6, 7])
def test_each_part_of_a_long_list(short_formulas, position):
    board = Board(with_many([f"Site {n}" for n in range(1, 8)]), {"view.detriment.tariff": f"Site {position}"})
    assert board.table("One tariff, p/kWh")["Cost to customers"][0] == near(position)


def test_names_that_differ_only_far_along_are_numbered():
    options = Board(with_many(["x" * 150 + "a", "x" * 150 + "b"])).selectors["view.plant.plant"].options
    assert [option[:4] for option in options] == ["1. x", "2. x"]
    assert max(map(len, options)) < 80


def test_a_cleared_drop_down_shows_what_it_did_at_first(tmp_path):
    heatmodel.run(simple()).to_excel(tmp_path / "first.xlsx")
    cleared = set()

    def clear(book):
        for cell, _ in drop_downs(book):
            cell.value = None
            cleared.add(("Dashboard", cell.coordinate))

    found = recalculated(edited(tmp_path / "first.xlsx", clear))
    first = cells(tmp_path / "first.xlsx")
    labels = tuple(f", in {sheet}!{cell}" for sheet, cell in cleared)
    links = {(sheet, f"C{cell[1:]}") for (sheet, cell), text in first.items() if str(text).endswith(labels)}
    assert len(links) == len(cleared)
    assert differences(first, found, {*cleared, *links}.__contains__)[:10] == []


def test_drop_downs_do_not_look_like_inputs_and_are_in_the_legend(tmp_path):
    heatmodel.run(simple()).to_excel(tmp_path / "book.xlsx")
    book = openpyxl.load_workbook(tmp_path / "book.xlsx")
    sample = next(row[0] for row in book["Instructions"].iter_rows() if "drop-down" in str(row[1].value))
    looks = {(cell.font.color.rgb, cell.fill.fill_type) for cell, _ in drop_downs(book)}
    assert looks == {(sample.font.color.rgb, None)}
