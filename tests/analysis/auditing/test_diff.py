import math
import re
from collections import Counter
from decimal import Decimal

import openpyxl
import pytest
from hypothesis import Phase, given, settings

import heatmodel
from heatmodel.analysis.auditing import bridge
from heatmodel.analysis.auditing.changes import Changes
from heatmodel.analysis.auditing.diff import diff
from heatmodel.api import example_path
from heatmodel.forms.form import blocks_of
from heatmodel.forms.profiles import Profiles
from heatmodel.forms.validate import validate
from heatmodel.forms.yaml_file import to_yaml
from heatmodel.inputs.project import Project
from heatmodel.screening import business
from heatmodel.sheets.headlines import BRIDGED
from tests.support.projects import ROOT, capex, example, near, opex, simple
from tests.support.recalculate import cells, differences, stripped, with_formualizer
from tests.support.strategies import projects
from tests.support.workbooks import Filled, cell, cli, edited

NPV = "project.real.pre_tax.npv"
FIVE_YEARS = sum(1.035**-year for year in range(5))
"""The present value of 1 a year from 2028, which is time zero in the simple project."""


def compare(old, new):
    """Whatever the changes, each is in one step, and the steps add up to the whole."""
    runs = heatmodel.run(old), heatmodel.run(new)
    difference = diff(*runs)
    for id in BRIDGED:
        assert math.fsum(step.effects[id] for step in difference.bridge) == near(runs[1][id] - runs[0][id], 1e-9)
    stepped = [change for step in difference.bridge for change in step.changes]
    assert Counter(stepped) == Counter(difference.changes)
    return difference


def effects(old, new):
    return {step.label: near(step.effects[NPV]) for step in compare(old, new).bridge}


def customer(name, kwh, tariff="Standard"):
    return {"name": name, "tariff": tariff, "kind": "Domestic", "demand": {"2028-2032": kwh}}


def tariff(name="Standard", **fields):
    return {"name": name, "energy": "Heat", "variable": 10} | fields


def test_the_later_of_two_changes_takes_their_joint_effect():
    new = simple(tariffs=[tariff(variable=12)], customers=[customer("Flats", 1.5e6)])
    assert effects(simple(), new) == {
        "Tariffs, Standard: Variable charge": 20 * FIVE_YEARS,
        "Customers, Flats: Demand": 60 * FIVE_YEARS,
    }
    difference = compare(simple(), new)
    assert [(change.old, change.new) for change in difference.changes] == [
        ("10 (p/kWh)", "12 (p/kWh)"),
        ("2028–2032: 1,000,000 (kWh)", "2028–2032: 1,500,000 (kWh)"),
    ]
    moved = difference.headlines[NPV]
    assert (moved.old, moved.new) == near((100 * FIVE_YEARS, 180 * FIVE_YEARS))


def test_a_grant_moves_only_the_npv_after_grant():
    [step] = compare(simple(), simple(grants=[{"name": "Fund", "amount": {2028: 40}}])).bridge
    assert (step.effects[NPV], step.effects[f"{NPV}_post_grant"]) == near((0, 40))


def test_rows_are_followed_when_others_come_and_go():
    old = simple(operating_costs=[opex({2028: 7}, name="Rent"), opex({2029: 20.7})])
    new = simple(
        tariffs=[tariff("Premium", variable=30), tariff()],
        customers=[customer("School", 1e5, "Premium"), customer("Flats", 1e6)],
        operating_costs=[opex({2029: 10.35})],
    )
    assert effects(old, new) == {
        "Tariffs, Premium: added": 0,
        "Customers, School: added": 30 * FIVE_YEARS,
        "O&M and overheads, Upkeep: Cost": 10,
        "O&M and overheads, Rent: removed": 7,
    }


def test_a_new_name_is_one_change_however_many_rows_use_it():
    old = simple(connections=[{"customer": "Flats", "new": {2028: 10}}])
    new = simple(
        tariffs=[tariff("Basic")],
        customers=[customer("Towers", 1e6, "Basic")],
        connections=[{"customer": "Towers", "new": {2028: 10}}],
    )
    assert effects(old, new) == {"Tariffs, Basic: renamed": 0, "Customers, Towers: renamed": 0}


def test_a_row_that_is_renamed_and_edited_is_still_the_same_row():
    old, new = simple(capex=[capex({2028: 50, 2029: 1})]), simple(capex=[capex({2028: 80, 2029: 1}, name="Pipes")])
    assert effects(old, new) == {"Capital expenditure, Pipes: renamed": 0, "Capital expenditure, Pipes: Spend": -30}


def test_order_counts_only_where_the_model_reads_it():
    costs, indices = [opex({2028: 1}), opex({2028: 2})], [{"name": "CPI"}, {"name": "RPI", "growth": 0.1}]
    old = simple(operating_costs=costs, indices=indices)
    assert effects(old, simple(operating_costs=costs[::-1], indices=indices)) == {"O&M and overheads: reordered": 0}
    [step] = compare(old, simple(operating_costs=costs, indices=indices[::-1])).bridge
    assert step.effects["project.nominal.post_tax.npv"] > 100


def test_a_longer_timeline_comes_before_the_years_that_fill_it():
    longer = {"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": {"2028-2033": 1e6}}
    new = simple(timeline={"last_year": 2040}, customers=[longer])
    found = effects(simple(), new)
    assert found.pop("Customers, Flats: Demand") == 100 * 1.035**-5
    assert next(iter(found)) == "Name and timeline: Last year"
    assert all(effect == 0 for effect in found.values())


def test_a_later_start_waits_for_the_years_before_it_to_be_cleared():
    old, new = simple(capex=[capex({2027: 10})]), simple(timeline={"start": "2028-01-01"}, capex=[capex({2028: 10})])
    labels = [step.label for step in compare(old, new).bridge]
    assert labels.index("Capital expenditure, Asset: Spend") < labels.index("Name and timeline: Start date")
    compare(new, old)


def test_changes_that_cannot_be_made_apart_share_a_step():
    def years(first):
        demand = [{"name": "Flats", "tariff": "Standard", "kind": "Domestic", "demand": {first: 1e6}}]
        timeline = {"start": f"{first}-01-01", "last_year": first + 1}
        return simple(timeline=timeline, customers=demand, plant_outputs=[])

    steps = compare(years(2030), years(2140)).bridge
    assert any({"Start date", "Last year"} <= {change.field for change in step.changes} for step in steps)


def test_many_changes_of_one_kind_share_a_step():
    count = bridge.MOST_STEPS + 1
    old, new = (
        simple(tariffs=[tariff(variable=pence)], customers=[customer(f"C{n}", kwh + n) for n in range(count)])
        for pence, kwh in ((10, 1000), (20, 2000))
    )
    found = effects(old, new)
    assert len(found) == 2
    assert found[f"Customers: Demand ({count} changes)"] == count * 0.2 * FIVE_YEARS


@settings(max_examples=5, phases=[Phase.generate])
@given(projects(), projects())
def test_the_changes_turn_any_project_into_any_other(old, new):
    changes = Changes(old, new)
    assert Changes(validate(Project, changes.applied(changes.found)), new).found == []
    assert Changes(validate(Project, changes.applied([])), old).found == []


def test_two_unrelated_projects_are_bridged():
    assert len(compare(simple(), example("worked_example")).bridge) > 10


def test_a_change_shows_more_digits_only_when_it_needs_them():
    changes = (Changes(simple(), simple(tariffs=[tariff(variable=pence)])).found for pence in (100 / 9, 10.00000001))
    assert [change.new for [change] in changes] == ["11.11111 (p/kWh)", "10.00000001 (p/kWh)"]


def test_each_step_agrees_with_a_run_of_its_own():
    old, new, between = (example("worked_example") for _ in range(3))
    for project in (new, between):
        project.replacement.automatic = False
    new.appraisal.real_pre_tax_rate = 0.1
    first = compare(old, new).bridge[0]
    assert first.effects == {id: near(heatmodel.run(between)[id] - heatmodel.run(old)[id]) for id in BRIDGED}


SOURCE = ROOT / "examples" / "worked_example.xlsx"


@pytest.fixture(scope="module")
def revised(tmp_path_factory):
    def change(book):
        cell(book["INP_EnergyTypes"], "Tariffs", "Domestic heat", "Variable charge").value = 18.13
        cell(book["INP_General"], "Capital expenditure", "Network", 2029).value = 600.77
        cell(book["INP_General"], "Loans", "Term loan", "Interest rate").value = 0.06

    return edited(SOURCE, change, folder=tmp_path_factory.mktemp("revised"))


def test_the_printed_bridge_adds_up(revised):
    result = cli("diff", SOURCE, revised)
    assert result.exit_code == 0
    assert re.search(r"Interest rate +\[INP_General![A-Z]+\d+\]\s+was 5.25%\s+now 6%", result.stdout)
    assert re.search(r"Spend +\[INP_General!S\d+\]\s+was 2029: 485 ", result.stdout)
    rows = [re.findall(r"\(?[\d,]+\.\d\)?", line) for line in result.stdout.split("NPV bridge")[1].splitlines()]
    table = [[Decimal(re.sub("[,)]", "", text).replace("(", "-")) for text in row] for row in rows if row]
    assert len(table) == 5
    assert [sum(column) for column in zip(*table[:-1], strict=True)] == table[-1]
    assert [path.name for path in revised.parent.iterdir()] == [revised.name]


def test_the_workbook_holds_the_bridge(revised, tmp_path):
    path = tmp_path / "diff.xlsx"
    assert cli("diff", SOURCE, revised, "-o", path).exit_code == 0
    rows = {row[0]: row[1] for row in openpyxl.load_workbook(path)["Bridge"].values}
    assert rows["Capital expenditure, Network: Spend"] == near(-115.77 / 1.038**2)
    assert rows["New"] == near(heatmodel.run(heatmodel.load(revised))[NPV])
    assert "6%" in cells(path).values()
    assert differences(cells(path), with_formualizer(stripped(path))) == []


def test_the_same_inputs_in_another_format_do_not_differ(tmp_path):
    (tmp_path / "same.yaml").write_text(to_yaml(example("worked_example")), encoding="utf-8")
    result = cli("diff", SOURCE, tmp_path / "same.yaml", "-o", tmp_path / "diff.xlsx")
    assert (result.exit_code, result.stdout.splitlines()[0]) == (0, "No input has changed.")


def test_neither_input_is_overwritten_and_faults_name_their_file(revised, tmp_path):
    before = revised.read_bytes()
    assert cli("diff", SOURCE, revised, "-o", revised).exit_code == 2
    assert revised.read_bytes() == before
    bad = Filled(tmp_path)
    bad.type("Loans", "Term loan", "Tenor", "x")
    result = cli("diff", tmp_path / "absent.xlsx", bad.save())
    assert result.exit_code == 2
    assert "absent.xlsx" in result.stderr
    assert "filled.xlsx: INP_General!" in result.stderr


@pytest.mark.parametrize("name", ["rapid_temuco", "decentral_market_town", "business_industrial_park"])
def test_a_screening_tool_is_compared_with_its_own_kind(name, tmp_path):
    result = cli("diff", example_path(name), ROOT / "examples" / f"{name}.xlsx", "-o", tmp_path / "diff.xlsx")
    assert (result.exit_code, result.stdout.splitlines()[0]) == (0, "No input has changed.")
    assert openpyxl.load_workbook(tmp_path / "diff.xlsx").sheetnames == ["Headlines", "Inputs"]
    result = cli("diff", SOURCE, example_path(name))
    assert (result.exit_code, "two of a kind" in result.stderr) == (2, True)


def test_a_profile_shows_only_the_steps_that_differ():
    old, new = (business.load(example_path("business_industrial_park")) for _ in range(2))
    info = next(
        info for info in blocks_of(type(new)).values() if isinstance(info.block, Profiles) and info.records(new)
    )
    getattr(info.records(new)[0][1], info.fields[1].name)[2] = 0.125
    [change] = diff(business.run(old), business.run(new)).changes
    assert change.new.startswith("time step 3: 0.125 (")
