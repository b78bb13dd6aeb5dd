"""£100,000 is spent in 2027, with a grant of £20,000, and £60,000 comes in each year from 2028 to 2032."""

from tests.support.dashboard import Board
from tests.support.projects import Run, capex, near, opex, simple


def project(**blocks):
    base = {
        "capex": [capex({2027: 100})],
        "operating_costs": [opex({"2028-2032": 40})],
        "grants": [{"name": "Grant", "amount": {2027: 20}}],
        "appraisal": {"real_pre_tax_rate": 0.2, "nominal_post_tax_rate": 0},
        "quoted_periods": {"period1": 2, "period2": 6, "period3": 7},
    }
    return simple(**base | blocks)


def test_each_period_by_hand():
    rows = Board(project()).table("Before finance, by period")
    assert rows["Over"] == [2, 6, 7] * 2
    irr, whole_irr, _, npv, whole_npv, _ = rows["Real, before tax, before grant"]
    assert (irr, npv, whole_npv) == near((-0.4, -50, -100 + 60 * (1 - 1.2**-5) / 0.2))
    assert 60 * (1 - (1 + whole_irr) ** -5) / whole_irr == near(100)
    assert rows["Real, before tax, after grant"][::3] == near([-0.25, -30])
    assert rows["Nominal, after tax, after grant"][3:5] == near([-20, 220])


def test_a_period_beyond_the_timeline_has_no_figures():
    board = Board(project())
    rows = list(board.table("Before finance, by period").values())[1:]
    assert [row[2::3] for row in rows] == [[None, None]] * 4
    assert "longer than the timeline" in board.notes
    assert (
        "longer than the timeline"
        not in Board(project(quoted_periods={"period1": 4, "period2": 5, "period3": 6})).notes
    )


def test_the_timeline_is_counted_from_the_first_cash_flow():
    run = Run(project(capex=[], grants=[], quoted_periods={"period1": 5, "period2": 6}))
    assert [run[f"dashboard.returns.period{n}.nominal.post_tax.npv_post_grant"] for n in (1, 2)] == near([300, None])


def test_inflation_and_tax_reach_only_the_nominal_figures():
    """With no capex, time zero is 2028, which brings 66 in its own money. Tax is a quarter."""
    plain, taxed = (
        Run(project(capex=[], grants=[], indices=[{"name": "CPI", "growth": 0.1}], corporation_tax={"apply": apply}))
        for apply in (False, True)
    )
    real, nominal = (f"dashboard.returns.period1.{terms}.npv" for terms in ("real.pre_tax", "nominal.post_tax"))
    assert (taxed[real], plain[nominal], taxed[nominal]) == near((60 + 50, 66 + 72.6, 0.75 * (66 + 72.6)))


def irr_warnings(last_cost):
    """The first three years bring -40, 92 and 100 less the cost. Later years bring enough to leave one IRR."""
    costs = [opex({2028: 8, 2029: last_cost})]
    run = Run(project(capex=[capex({2027: 40})], operating_costs=costs, grants=[], quoted_periods={"period1": 3}))
    return " ".join(text for text in map(str, run.results.warnings) if "more than one IRR" in text)


def test_a_period_warns_of_a_second_irr_only_if_it_is_not_negative():
    """-40, 92 and -52.8 have IRRs of 10% and 20%. With -48, they are -20% and 50%."""
    assert "Dashboard, the project's returns over 3 years, real, before tax (IRR before grant is" in irr_warnings(152.8)
    assert irr_warnings(148) == ""
