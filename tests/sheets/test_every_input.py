"""No input is ignored: each number and switch changes a published result or a check in at least one project."""

from functools import cache

import numpy as np
import pytest

import heatmodel
from heatmodel import units
from heatmodel.engine import Line
from heatmodel.forms.form import blocks_of
from heatmodel.inputs.inp_analysis.ghnf import GhnfInputs
from heatmodel.inputs.inp_analysis.what_if import WhatIfInputs
from heatmodel.inputs.project import Project
from tests.support.every_instrument import every_instrument
from tests.support.projects import example
from tests.support.study import every_short_way

PROJECTS = {
    "CHP": lambda: example("chp_private_wire"),
    "traded carbon": lambda: _with_traded_carbon(example("heat_pump_network")),
    "every instrument": every_instrument,
    "typed as a study": every_short_way,
    "the guide": lambda: every_instrument("Government guide"),
}
"""Each input is tried in these in turn. Add one where an input has no effect in any of them."""

LEFT_OUT = {*WhatIfInputs.model_fields}
"""The what-if blocks say how other inputs are varied, so they feed no line."""

GATES = {*GhnfInputs.model_fields}
"""A threshold changes a result only where it is crossed, which the tests of the gates do."""

INPUTS = [
    (info.name, item.name)
    for info in blocks_of(Project).values()
    for item in info.fields
    if not item.spec.structural and info.name not in LEFT_OUT | GATES
]


def _with_traded_carbon(project):
    project.carbon_values.traded, project.carbon_values.traded_share = {2027: 80}, 0.3
    return project


@cache
def _results(name):
    results = heatmodel.run(PROJECTS[name]())
    model = results.calculation.book.model
    outcomes = [*model.published.values(), *(check.line for check in model.checks)]
    # A line that only repeats an input would show that it is read, not that it is used.
    return results, [line for line in outcomes if not (isinstance(line.expr, Line) and line.expr.given is not None)]


def _other_values(line, years):
    typed = line.given[..., 0]
    if line.unit is units.SWITCH:
        return [1 - typed] if typed == typed else [0, 1]
    if line.unit is units.YEAR:
        return [years[3], years[6]]
    if line.unit is units.YEARS:
        return [2, 7]
    return [np.where(np.isnan(typed), 0.5, typed / 2), np.nan_to_num(typed) + 0.25]


def _has_an_effect(name, block, field):
    results, outcomes = _results(name)
    for key, line in results.calculation.book.inputs.lines.items():
        for value in _other_values(line, results.years) if (key[0], key[-1]) == (block, field) else []:
            before, after = results.calculation.values, results.calculation.evaluator.run({line: value})
            moved = (outcome for outcome in outcomes if after[outcome] is not before[outcome])
            if any(not np.allclose(after[outcome], before[outcome], 1e-9, 1e-9, equal_nan=True) for outcome in moved):
                return True
    return False


@pytest.mark.parametrize(("block", "field"), INPUTS)
def test_the_input_changes_a_result(block, field):
    assert any(_has_an_effect(name, block, field) for name in PROJECTS)


def test_an_input_with_no_effect_is_noticed():
    assert not _has_an_effect("traded carbon", "working_capital", "export_days")
