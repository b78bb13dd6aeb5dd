"""Hotmaps' own names are accepted as input and kept in ids, and readable ones are shown."""

import pytest

from heatmodel.screening import decentral
from tests.support.decentral import BOILER, PUMP, faults, results
from tests.support.projects import ROOT, near
from tests.support.recalculate import cells

OLD, NEW = "Biomass_Automatic", "Biomass boiler (automatic)"


@pytest.mark.parametrize("in_data", [OLD, NEW])
@pytest.mark.parametrize("in_mix", [OLD, NEW])
def test_either_name_gives_the_same_ids(in_data, in_mix):
    found = results(technologies=[BOILER | {"name": in_data}, PUMP], mix=[{"technology": in_mix, "share": 1}])
    assert [found[f"lcoh_per_kwh.{OLD}"], found["area.lcoh_per_kwh"]] == near([0.07, 0.07])
    assert list(found["CALC_ExistingSingleFamily"].index) == [OLD, "Pump"]
    assert NEW not in found.to_json()


def test_a_file_with_the_old_names_shows_them_only_where_they_were_typed(tmp_path):
    saved = decentral.load(ROOT / "tests" / "formats" / "1" / "decentral_market_town.yaml")
    decentral.run(saved).to_excel(tmp_path / "out.xlsx")
    texts = cells(tmp_path / "out.xlsx")
    assert {sheet for (sheet, _), text in texts.items() if OLD in str(text)} <= {"INP_Study", "INP_Data", "SYS_Stored"}
    assert {"Dashboard", "CALC_Area"} <= {sheet for (sheet, _), text in texts.items() if text == NEW}


def test_both_names_in_one_table_are_refused():
    assert f'is another name for "{OLD}"' in faults(technologies=[BOILER | {"name": OLD}, PUMP | {"name": NEW}])
