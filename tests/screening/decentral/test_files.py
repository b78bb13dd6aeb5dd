"""The template, the results workbook and JSON."""

import json

import openpyxl
import pytest

from heatmodel.api import example_path
from heatmodel.screening import decentral
from tests.support.projects import case, near
from tests.support.recalculate import assert_follows_edits, assert_recalculates, recalculated
from tests.support.workbooks import cell, cli, edited, live_inputs

EXAMPLE = example_path("decentral_market_town")


@pytest.fixture(scope="module")
def output(tmp_path_factory):
    path = tmp_path_factory.mktemp("decentral") / "town.xlsx"
    decentral.run(decentral.load(EXAMPLE)).to_excel(path)
    return path


def test_the_template_runs_with_no_data_folder(tmp_path):
    assert cli("template", "decentral", "-o", tmp_path / "in.xlsx").exit_code == 0
    shown = cli("decentral", tmp_path / "in.xlsx")
    assert shown.exit_code == 0
    assert all(text in shown.stdout for text in ("14,200", "(ground source)", "As a", "£/kW/year"))
    assert "Warning" not in shown.output
    assert len(openpyxl.load_workbook(tmp_path / "in_results.xlsx")["Charts"]._charts) == 10


def test_the_results_are_a_valid_input(output):
    assert decentral.load(output) == decentral.load(EXAMPLE)


def test_every_cell_recalculates(output):
    assert_recalculates(output)


@pytest.mark.usefixtures("with_formualizer")
def test_edited_inputs_give_a_fresh_run(output, tmp_path):
    def change(book):
        for item in live_inputs(book):
            if isinstance(item.value, float) or (type(item.value) is int and item.value > 30):
                item.value *= 0.9
        study = book["INP_Study"]
        for row in study.iter_rows():
            if row[1].value in ("Natural gas", "Oil boiler", "Heat pump (air to water)", "Electric heater"):
                row[2].value = round(row[2].value / 0.9, 9)
        cell(study, "Study", "Interest rate", "Value").value = 0
        cell(study, "Method", "Size for the combined peak", "Value").value = True
        cell(study, "Buildings", "Offices", "Solar fraction").value = 0.1
        cell(study, "Buildings", "Blocks of flats", "Hot water").value = 45
        cell(study, "Buildings", "Terraces", "Space heating").value = None

    changed = edited(output, change, folder=tmp_path)
    decentral.run(decentral.load(changed)).to_excel(tmp_path / "fresh.xlsx")
    assert_follows_edits(changed, tmp_path / "fresh.xlsx")


@pytest.mark.usefixtures("with_formualizer")
def test_shares_edited_in_the_results_trip_a_check(output, tmp_path):
    def change(book):
        cell(book["INP_Study"], "Technology mix", "School", "Share").value = 0.9

    changed = edited(output, change, folder=tmp_path)
    assert recalculated(changed)["Dashboard", "A2"].startswith("CHECKS FAIL")
    assert 'the shares for "School" add up to 90%' in cli("decentral", changed).stderr


def test_a_fault_found_in_the_run_names_its_cell(output, tmp_path):
    places = []

    def change(book):
        target = cell(book["INP_Study"], "Technology mix", "School", "Technology")
        target.value = "Wood stove"
        places.append(target.coordinate)

    shown = cli("decentral", edited(output, change, folder=tmp_path))
    assert shown.exit_code == 2
    assert f'INP_Study!{places[0]}: Technology mix, Technology: "Wood stove" has no figures' in shown.stderr
    assert [path.name for path in tmp_path.iterdir()] == ["edited.xlsx"]


def run_json(tmp_path, **changes):
    (tmp_path / "in.json").write_text(json.dumps(case("decentral_vienna")["inputs"] | changes))
    return cli("decentral", tmp_path / "in.json", "--json", "-")


def test_json_without_the_data_uses_the_templates_figures_and_says_so(tmp_path):
    changes = {"savings_percent": 25, "space_heating_kwh_m2a": 100, "emission_factors_t_mwh": {"electricity": 0.1}}
    found = json.loads(run_json(tmp_path, **changes).stdout)
    assert [found["values"]["useful_energy_kwh"], found["values"]["co2_tonnes.Electric heater"]] == near([88_000, 8.8])
    assert "has no effect without --data" in found["warnings"][0]


def test_figures_that_look_like_the_wrong_unit_are_doubted(tmp_path):
    shown = run_json(tmp_path, savings_percent=0.3, emission_factors_t_mwh={"Electricity": 270})
    savings, factor, _ = json.loads(shown.stdout)["warnings"]
    assert savings == "savings_percent: was read as 0.3%. For 30%, give 30."
    assert factor.endswith("If that is g/kWh, type 0.27.")


@pytest.mark.parametrize(
    ("changes", "message"),
    [
        ({"gross_floor_area_m2": -1}, "gross_floor_area_m2: Buildings, Gross floor area: found -1"),
        ({"gross_floor_area_m2": float("nan")}, "gross_floor_area_m2: "),
        ({"gross_floor_area_m2": [1]}, "gross_floor_area_m2: "),
        ({"savings_percent": 135}, "savings_percent: Buildings, Savings: found 135%"),
        ({"savings_percent": True}, "savings_percent: "),
        ({"savings_percent": None}, "savings_percent: is null"),
        ({"interest_rate": None}, "interest_rate: Study, Interest rate: is blank"),
        ({"nuts": "AT13"}, 'nuts: is not an input. Did you mean "nuts3"?'),
        ({"emission_factors_t_mwh": 0.2}, "must give a factor for each carrier"),
        ({"emission_factors_t_mwh": {"Natural": 0.2}}, 'Did you mean "Natural Gas"?'),
        ({"emission_factors_t_mwh": {"Electricity": -1}}, "emission_factors_t_mwh.Electricity: "),
    ],
    ids=lambda value: value if isinstance(value, str) else "",
)
def test_bad_json_is_explained_under_its_own_names(tmp_path, changes, message):
    shown = run_json(tmp_path, **changes)
    assert (shown.exit_code, shown.stdout) == (2, "")
    assert message in shown.stderr
