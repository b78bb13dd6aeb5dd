import pytest

from heatmodel import InputError, api
from heatmodel.forms.form import as_data
from heatmodel.forms.validate import validate
from heatmodel.forms.yaml_edit import changed_yaml
from heatmodel.inputs.project import Project

START = """# Tŷ Glân, 2026
timeline: {start: 2027-01-01, last_year: 2032}
energy_types: [{name: Heat, kind: Heat}, {name: Gas, kind: Fuel}]
customers: [{name: Flats, tariff: A, kind: Domestic, demand: {2028-2032: 1000}}]
"""
TARIFF = "tariffs: [{name: A, energy: Heat}]\n"
GRANT = {"grants": [{"name": "No: 1", "amount": {2027: 5, 2028: 5}}]}
GRANT_ROW = '  - {name: "No: 1", amount: {2027-2028: 5}}\n'
CHARGE = {("tariffs", 0, "variable"): 11.5}


def rewritten(folder, text, changes, newline="\n"):
    (path := folder / "in.yaml").write_text(START + text, encoding="utf-8", newline=newline)
    before = api.load(path)
    data = as_data(before)
    for key, value in changes.items():
        *holders, name = key if isinstance(key, tuple) else (key,)
        place = data
        for holder in holders:
            place = place[holder]
        place[name] = value
    return changed_yaml(path, before, validate(Project, data)).decode().removeprefix(START.replace("\n", newline))


@pytest.mark.parametrize(
    ("text", "changes", "expected"),
    [
        (
            "tariffs:\n- name: A  # mine\n  variable:   '10'  # p\n  energy: Heat\n",
            CHARGE,
            "tariffs:\n- name: A  # mine\n  variable:   11.5  # p\n  energy: Heat\n",
        ),
        (
            "tariffs:\n  - name: A\n    energy: Heat # h\n\n# end",
            CHARGE,
            "tariffs:\n  - name: A\n    energy: Heat # h\n    variable: 11.5\n\n# end\n",
        ),
        (
            "tariffs:\n  - name: A\n    variable:\n    energy: Heat\n",
            CHARGE,
            "tariffs:\n  - name: A\n    variable: 11.5\n    energy: Heat\n",
        ),
        (
            "tariffs:\n- {name: A, energy: Heat, variable: &p 10}\n- {name: B, energy: Heat, variable: *p}\n",
            CHARGE,
            "tariffs:\n- {name: A, energy: Heat, variable: &p 11.5}\n- {name: B, energy: Heat, variable: 10}\n",
        ),
        (
            "tariffs:\n- &a {name: A, energy: Heat, variable: 10}\n- {<<: *a, name: B}\n",
            CHARGE,
            "tariffs:\n- &a {name: A, energy: Heat, variable: 11.5}\n- {<<: *a, name: B, variable: 10}\n",
        ),
        (TARIFF, GRANT, f"{TARIFF}grants:\n{GRANT_ROW}"),
        (f"grants: []  # none yet\n{TARIFF}", GRANT, f"grants:  # none yet\n{GRANT_ROW}{TARIFF}"),
        (f"grants:\n{TARIFF}", GRANT, f"grants:\n{GRANT_ROW}{TARIFF}"),
        (TARIFF, {("appraisal", "real_pre_tax_rate"): 0.071}, f"{TARIFF}appraisal:\n  real_pre_tax_rate: 7.1%\n"),
        (f"grants:\n{GRANT_ROW}# next\n{TARIFF}", {"grants": []}, f"grants: []\n# next\n{TARIFF}"),
        (
            f"grants:\n- name: G\n  amount:\n    2027: 1  # bid\n    2028-2029: 2\n{TARIFF}",
            {("grants", 0, "amount"): {2027: 2, 2028: 4, 2029: 4}},
            f"grants:\n- name: G\n  amount:\n    2027: 2  # bid\n    2028-2029: 4\n{TARIFF}",
        ),
        (
            f"grants:\n- name: G\n  amount:\n    2028-2029: 2\n{TARIFF}",
            {("grants", 0, "amount"): {2028: 2, 2029: 4}},
            f"grants:\n- name: G\n  amount: {{2028: 2, 2029: 4}}\n{TARIFF}",
        ),
        (
            f"import_prices: [{{energy: Gas, price: 2}}]\n{TARIFF}",
            {("import_prices", 0, "price"): 3},
            f"import_prices: [{{energy: Gas, price: 3}}]\n{TARIFF}",
        ),
    ],
)
def test_only_the_values_change(tmp_path, text, changes, expected):
    assert rewritten(tmp_path, text, changes) == expected


def test_windows_line_ends_are_kept(tmp_path):
    assert rewritten(tmp_path, TARIFF, CHARGE, "\r\n") == "tariffs: [{name: A, energy: Heat, variable: 11.5}]\r\n"


def test_a_row_that_is_an_alias_is_refused(tmp_path):
    text = f"capex:\n- &a {{name: P, category: Connections, activity: Retail, uel: 5}}\n- *a\n{TARIFF}"
    with pytest.raises(InputError, match="write them out in full"):
        rewritten(tmp_path, text, {("capex", 1, "uel"): 6})
