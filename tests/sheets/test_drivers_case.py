"""A scheme with no row filled across the years, against an independent calculation."""

import pytest

import heatmodel
from heatmodel.forms.validate import validate
from tests.support.projects import Run, case, near
from tests.support.study import drivers_data


@pytest.mark.parametrize("name", list(case("drivers")))
def test_the_case(name):
    project, wanted = validate(heatmodel.Project, drivers_data()), case("drivers")[name]
    run = Run(heatmodel.scenario(project, wanted["scenario"]) if "scenario" in wanted else project)
    assert {id: run[id] for id in wanted["expected"]} == {id: near(value) for id, value in wanted["expected"].items()}


def test_the_comparison_of_scenarios_agrees():
    table = heatmodel.compare_scenarios(validate(heatmodel.Project, drivers_data()))
    npvs = [case("drivers")[name]["expected"]["project.real.pre_tax.npv"] for name in ("base", "lost", "late")]
    assert table.loc["project.real.pre_tax.npv", ["Base case", "No hospital", "Late hotel"]].tolist() == near(npvs)
