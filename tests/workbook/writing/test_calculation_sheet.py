"""The workings as calculation blocks, the statements, the map and the default print."""

import re
from itertools import pairwise

import pytest

import heatmodel
from tests.support.projects import capex, example, opex, simple
from tests.support.small_book import small_results
from tests.support.written import Written, heat_pump, written


def test_a_block_links_in_what_it_reads_from_other_sheets():
    book = Written(small_results().calculation.workbook())
    rows = [row for row in book.rows.values() if row.sheet == "CALC_Project"]
    rate, elapsed, flow, factor, *_ = rows
    assert [(row.label, row.unit, row.calculates) for row in rows[:4]] == [
        ("Trading: Discount rate", "%", False),
        ("Dates: Years", "number", False),
        ("Cash flow", "£000", False),
        ("Discount factor", "factor", True),
    ]
    assert factor.reads() == [("CALC_Project", rate.number), ("CALC_Project", elapsed.number)]
    assert factor.words == "1 ÷ (1 + [Trading: Discount rate]) ^ [Dates: Years]"
    assert book.grids["CALC_Project"][rate.number - 1][2] == 0.05
    assert flow.words.startswith("Input on INP_General, row ")


def test_at_most_one_calculating_row_in_twenty_reads_another_sheet():
    book = heat_pump()
    rows = [row for row in book.rows.values() if row.sheet in book.workings and row.calculates]
    assert len(rows) > 1_000
    assert sum("!" in row.formula for row in rows) <= 0.05 * len(rows)


def test_a_link_has_its_sources_label_and_unit_and_an_arrow_that_leads_there():
    book = heat_pump()
    arrows = {sheet: book.links(sheet) for sheet in book.workings}
    imports = [row for row in book.rows.values() if row.sheet in book.workings and not row.id]
    assert len(imports) > 300
    for row in imports:
        [(sheet, number)] = row.reads()
        assert arrows[row.sheet][row.number][::2] == (sheet, number)
        if source := book.rows.get((sheet, number)):
            assert (source.label in row.label, row.unit) == (True, source.unit)


def test_the_equity_irr_can_be_followed_to_its_inputs_with_the_workbook_alone():
    book = heat_pump()
    [number] = [n for n, row in enumerate(book.grids["Map"], 1) if "levered IRR" in row[1]]
    sheet, _, start = book.links("Map")[number]
    assert book.rows[sheet, start].id == "opco1.nominal.levered_irr"
    waiting, seen = [(sheet, start)], set()
    while waiting:
        if (place := waiting.pop()) not in seen:
            seen.add(place)
            waiting += book.rows[place].reads() if place in book.rows else []
    steps = [book.rows[place] for place in seen if place in book.rows]
    assert [step for step in steps if not step.label or (step.calculates and not step.rule)] == []
    ends = {(sheet, number) for sheet, number in seen - book.rows.keys() if number > 5}
    assert {sheet for sheet, _ in ends if not sheet.startswith("INP_")} == {"SYS_Stored"}
    assert {"Council loan", "Capital grant", "Buried pipe"} <= {book.grids[sheet][n - 1][0] for sheet, n in ends}


def test_words_and_formulas_are_those_that_explain_gives():
    results = small_results()
    rows = {row.id: row for row in Written(results.calculation.workbook()).rows.values()}
    for id in ("project.factor", "project.discounted", "project.npv"):
        told = heatmodel.explain(results, id)
        assert (rows[id].words, f"={rows[id].formula}") == (told.formula, told.excel)


def test_rows_with_one_label_are_told_apart_in_words():
    words = {row.id: row.words for row in heat_pump().rows.values()}
    assert words["opco1.real.fuel"].startswith("[Fuel, nominal] ÷ ")
    assert any(text.startswith("if ([Corporation tax: Corporation tax rate, as typed]") for text in words.values())
    assert "[Council loan: Fee, as calculated] × [Council loan: Fee wrapped]" in words.values()


def test_explain_takes_a_linked_row_for_its_source():
    results = small_results()
    rate = next(row for row in Written(results.calculation.workbook()).rows.values() if not row.id)
    assert heatmodel.explain(results, f"{rate.sheet}!C{rate.number}").id == "input.trade.rate"


def headings(book, sheet):
    return [row[0] for row in book.grids[sheet][5:] if row[0] and not any(row[1:6])]


def test_sections_are_numbered_in_order():
    book = heat_pump()
    for sheet in (*book.workings, "OpCo1_FS"):
        found = (re.match(r"([\d.]+) \D", text) for text in headings(book, sheet))
        numbers = [tuple(map(int, match[1].split("."))) for match in found if match]
        assert numbers[0] == (1,)
        for before, after in pairwise(numbers):
            assert after == (*before, 1) or after in [(*before[:n], before[n] + 1) for n in range(len(before))]


@pytest.fixture(scope="module")
def street():
    """Its plant is named like a numbered section, and its only running cost is nothing."""
    return written(
        simple(
            plants=[{"name": "1 High Street"}],
            plant_outputs=[{"plant": "1 High Street", "energy": "Heat", "output": {"2028-2032": 1e6}}],
            capex=[capex({2027: 100})],
            operating_costs=[opex({2028: 0})],
            conventions={"follow": "Government guide"},
        )
    )


def test_a_name_keeps_the_number_that_it_starts_with(street):
    assert any(re.fullmatch(r"\d+ 1 High Street", text) for text in headings(street, "CALC_EBalance"))


def test_only_blocks_that_are_all_zero_are_folded(street):
    xml, grid = street.xml("CALC_Project"), street.grids["CALC_Project"]
    hidden = {int(number) for number in re.findall(r'<row r="(\d+)"[^>]* hidden="1"', xml)}
    own = [row for row in street.rows.values() if row.sheet == "CALC_Project" and row.id]
    costs = [row.number for row in own if ".opex.generation_payable." in row.id]
    assert costs and set(costs) <= hidden
    figures = [cell for row in own if row.number in hidden for cell in grid[row.number - 1] if type(cell) is not str]
    assert set(figures) == {0}
    assert re.search(rf"MAX\(MAX\(\$C\${costs[0]}:", xml), "The heading must show when an edit puts a figure there."
    assert "plotVisOnly" not in street.part("xl/charts/chart1.xml"), "Charts must plot folded rows too."


@pytest.mark.parametrize("company", ["OpCo1", "Group"])
def test_each_sheet_of_statements_has_one_basis_and_names_it_in_its_frozen_header(street, company):
    names = list(street.grids)
    assert names.index(f"{company}_FS") < names.index(f"{company}_FS_Real")
    for sheet, basis in ((f"{company}_FS", "nominal"), (f"{company}_FS_Real", "real")):
        assert {row.id.split(".")[1] for row in street.rows.values() if row.sheet == sheet} == {basis}
        assert street.grids[sheet][2][0].startswith(f"{basis.capitalize()} terms")
        assert int(re.search(r'ySplit="(\d+)"', street.xml(sheet))[1]) >= 3


def test_the_map_marks_what_each_sheet_reads():
    book = Written(small_results().calculation.workbook())
    rows = book.table("Map", "Sheet").values()
    marks = {row["Sheet"]: [name for name, cell in row.items() if cell == "●"] for row in rows if "●" in row.values()}
    assert marks == {"CALC_Project": ["INP_General", "SYS_Timeline"], "Dashboard": ["CALC_Project"]}
    assert set(book.grids) - {row["Sheet"] for row in rows} == {"Map", "Instructions"}


def test_the_default_print_has_only_the_results_the_map_and_the_nominal_statements(street):
    areas = dict(re.findall(r'Print_Area"[^>]*>(\w+)!([^<]+)<', street.part("xl/workbook.xml")))
    left_out = {sheet: area for sheet, area in areas.items() if ":" not in area}
    assert set(street.grids) - set(left_out) == {"Dashboard", "GHNF", "Sensitivities", "Map", "OpCo1_FS", "Group_FS"}
    assert all(int(area.split("$")[-1]) > len(street.grids[sheet]) for sheet, area in left_out.items())


def test_the_banner_does_not_pass_gates_that_were_not_assessed():
    project = example("heat_pump_network")
    project.grants.clear()
    project.scenarios.clear()
    project.ranges.clear()
    assert (
        written(project).grids["Dashboard"][1][0].startswith("Integrity checks pass. Some GHNF gates are not assessed")
    )
    assert heat_pump().grids["Dashboard"][1][0] == "All checks pass"
