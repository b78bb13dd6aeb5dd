"""A variant gives the evaluator and the written-back project the same inputs."""

import numpy as np
import pytest

from heatmodel import api
from heatmodel.analysis.varying.recalculator import Recalculator
from heatmodel.inputs.inp_analysis.adjustments import Adjustment, select
from heatmodel.sheets.project import build
from tests.support.projects import EXAMPLES, example


@pytest.mark.parametrize("name", EXAMPLES)
def test_every_line_worked_out_again_equals_a_fresh_run(name):
    """Every adjustment that moves by an amount, all at once, as one scenario and as the first of several."""
    recalculator = Recalculator(build(example(name)))
    alone, batch = recalculator.variant(), recalculator.variant()
    for number, adjustment in enumerate(Adjustment, 1):
        if adjustment is Adjustment.DELAY or (adjustment is Adjustment.DIVIDEND_SHARE and name != "unbundled"):
            continue
        selection = select(
            recalculator.project, adjustment, "City council" if adjustment is Adjustment.DIVIDEND_SHARE else None
        )
        amount = (-1) ** number * number / (2000 if selection.in_points else 100)
        alone.move(selection, amount)
        batch.move(selection, [amount, 0, -amount])
    fresh = api.run(alone.project())
    assert fresh.failed_checks == []
    for values in (recalculator.evaluator.run(alone.changes()), recalculator.evaluator.run(batch.changes())):
        for line in (line for line in recalculator.model.lines if line.expr is not None):
            expected = fresh.calculation.values[fresh.calculation.book.model.by_id[line.id]][..., 0]
            assert np.allclose(values[line][..., 0], expected, rtol=1e-8, atol=1e-6, equal_nan=True), line.id
