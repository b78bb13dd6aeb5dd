import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st

from heatmodel import metrics
from tests.support.projects import case, near


@pytest.mark.parametrize(("why", "example"), case("metrics").items())
def test_cases(why, example):
    flows, expected = example["flows"], example["expected"]
    if example["metric"] == "irr":
        found = metrics.irr(flows)
    else:
        found = (
            metrics.npv(example["rate"], flows)
            if example["metric"] == "npv"
            else metrics.payback(flows, example["rate"])
        )
    assert found == (None if expected is None else near(expected, 1e-8))


@pytest.mark.parametrize(
    ("flows", "expected"),
    [
        ([], None),
        ([0, 0], None),
        ([-5], None),
        ([-100, 100], 0),
        ([100, -110], 0.1),
        ([-1, 500], 499),
        ([-100, 0.1], -0.999),
    ],
)
def test_irr_at_the_edges(flows, expected):
    assert metrics.irr(flows) == (None if expected is None else near(expected, 1e-9))


def test_every_root_is_found():
    assert metrics.roots([-100, 230, -132]) == near([0.1, 0.2])


def test_payback_is_immediate_where_nothing_is_ever_owed():
    assert metrics.payback([10, 5]) == 0


@given(st.lists(st.integers(1, 10_000), min_size=2, max_size=100))
def test_irr_agrees_with_the_polynomial_root(amounts):
    flows = [-amounts[0] * 10, *amounts[1:]]
    (factor,) = [root.real for root in np.roots(flows[::-1]) if abs(root.imag) < 1e-9 and root.real > 0]
    if 1e-3 < 1 / factor < 900:
        assert metrics.irr(flows) == pytest.approx(1 / factor - 1, rel=1e-7, abs=1e-8)


def test_many_irrs_at_once_are_each_the_right_root():
    columns = {
        (-100, 110, 0): 0.1,
        (-100, 230, -132): 0.2,
        (100, -110, 0): 0.1,
        (-100, 0, 25): -0.5,
        (1, 2, 3): np.nan,
    }
    for count in (2, 5):
        found = metrics.irr_of_columns(np.array(list(columns)[:count], dtype=float).T)
        assert found.tolist() == pytest.approx(list(columns.values())[:count], abs=1e-12, nan_ok=True)
    assert np.isnan(metrics.irr_of_columns(np.ones((3, 2)))).all()
