import numpy as np
import pytest

from heatmodel import engine as e
from heatmodel.engine.formula import Place, SheetFormulas
from heatmodel.units import FLAG, MONEY, SWITCH, YEAR
from tests.support.projects import near


@pytest.fixture
def sheet():
    return e.Model(e.Axis("year", range(2027, 2031))).sheet("Calc", "Calculations")


def given(sheet, name, value, unit=MONEY):
    return sheet.model.input(name, name, unit, value)


def formula(sheet, expr):
    places = {line: Place("Calc", row, 10 if line.axis else 2) for row, line in enumerate(sheet.model.lines)}
    return SheetFormulas("Calc", places).across(expr, 2)[1]


def test_a_corkscrew_carries_its_balance(sheet):
    added, rate = given(sheet, "added", [100, 0, 50, 0]), given(sheet, "rate", 0.2)
    pool = e.Corkscrew(sheet, "pool", "Pool")
    pool.add("added", "Added", added)
    claimed = pool.subtract("claimed", "Claimed", pool.so_far * rate)
    closing = pool.close()
    values = e.Evaluator(sheet.model).base
    assert values.series(claimed) == near([-20, -16, -22.8, -18.24])
    assert values.series(closing) == near([80, 64, 91.2, 72.96])
    assert formula(sheet, claimed.expr) == "=-(R5+R6)*$C$3"


def test_a_batch_varies_only_what_an_input_reaches(sheet):
    added, rate = given(sheet, "added", [100, 0, 0, 0]), given(sheet, "rate", 0.1)
    balance = sheet.declare("balance", "Balance")
    sheet.place(balance, (e.previous(balance) + added) * (1 + rate))
    doubled = sheet.row("doubled", "Doubled", added * 2)
    values = e.Evaluator(sheet.model).run({rate: [0, 1]})
    assert values[balance].T.tolist() == [[100, 100, 100, 100], [200, 400, 800, 1600]]
    assert values[doubled].shape == (4, 1)


def test_a_loop_within_one_year_is_refused_by_name(sheet):
    first = sheet.declare("first", "First")
    sheet.place(first, sheet.row("second", "Second", first + 1) + e.previous(first))
    with pytest.raises(e.ModelError, match=r"Circular reference: (first → second|second → first)"):
        e.Evaluator(sheet.model)


def test_a_loop_through_a_row_total_is_refused(sheet):
    first = sheet.declare("first", "First")
    sheet.place(first, sheet.value("whole", "Whole", e.total(first)) + 1)
    with pytest.raises(e.ModelError, match="whole reads along first"):
        e.Evaluator(sheet.model)


def test_a_line_that_is_never_defined_is_refused(sheet):
    sheet.declare("forgotten", "Forgotten")
    with pytest.raises(e.ModelError, match="forgotten"):
        e.Evaluator(sheet.model)


def test_a_sum_of_nothing_has_no_row_and_reads_as_zero(sheet):
    nothing = sheet.row("nothing", "Nothing", e.sum_of([]))
    assert e.is_zero(nothing * given(sheet, "x", 3))
    assert list(sheet.lines()) == []
    assert e.Evaluator(sheet.model).base.series(nothing) == [0, 0, 0, 0]


def test_operations_along_a_row(sheet):
    year, x = given(sheet, "year", [2027, 2028, 2029, 2030], YEAR), given(sheet, "x", [1, 2, 4, 8])
    step = given(sheet, "step", 2)
    gappy = sheet.row("gappy", "Gappy", e.if_(x > 1, x, e.NOT_APPLICABLE))
    window = sheet.row("window", "Window", e.sum_between(x, year, year + 1, year + step))
    every = sheet.row("every", "Every", e.sum_earlier(x, year, year, sheet.row("cycle", "Cycle", e.mod(year, step))))
    evaluator = e.Evaluator(sheet.model)
    values = evaluator.base
    assert values.series(window) == [6, 12, 8, 0]
    assert values.series(every) == [0, 0, 1, 2]
    assert values.series(e.running_total(x)) == [1, 3, 7, 15]
    assert values.series(e.choose(e.min_(x, 2), [year, x])) == [2027, 2, 4, 8]
    singles = [e.look_up(x, year, 2029), e.lowest(gappy), e.highest(gappy), e.average(gappy), e.sum_product(x, x)]
    assert [values.number(expr) for expr in singles] == near([4, 2, 8, 14 / 3, 85])
    batch = evaluator.run({step: [1, 2]})
    assert batch[window].T.tolist() == [[2, 4, 8, 0], [6, 12, 8, 0]]
    assert batch[every].T.tolist() == [[0, 1, 3, 7], [0, 0, 1, 2]]


def test_normal_quantiles_are_those_of_the_tables(sheet):
    share = given(sheet, "share", [0.025, 0.5, 0.9, 1])
    score = sheet.row("score", "Score", e.normal_quantile(share))
    *scores, beyond = e.Evaluator(sheet.model).base[score][:, 0]
    assert scores == near([-1.959964, 0, 1.281552], 1e-6)
    assert np.isnan(beyond)
    assert formula(sheet, e.normal_quantile(share)) == "=NORMSINV(R2)"


def test_a_division_by_zero_in_a_loop_gives_infinity_not_a_crash(sheet):
    line = sheet.declare("line", "Line")
    sheet.place(line, given(sheet, "x", 1) / e.previous(line))
    assert np.isinf(e.Evaluator(sheet.model).base[line][0, 0])


def test_formula_text(sheet):
    a, b, c = (given(sheet, name, [1, 2, 3, 4]) for name in "abc")
    on = given(sheet, "on", 1, SWITCH)
    assert formula(sheet, a - (b - c)) == "=R2-(R3-R4)"
    assert formula(sheet, a / (b * c)) == "=R2/(R3*R4)"
    assert formula(sheet, -(a**b)) == "=-(R2^R3)"
    assert formula(sheet, e.previous(a) + e.running_total(b)) == "=Q2+SUM($Q3:R3)"
    assert formula(sheet, e.sum_of([a, b, c])) == "=SUM(R2:R4)"
    assert formula(sheet, a > b) == "=IF(R2>R3,1,0)"
    assert formula(sheet, e.max_(a, on)) == "=MAX(N(R2),IF($C$5,1,0))"
    assert formula(sheet, e.if_(on, a * on)) == "=IF($C$5,R2*$C$5,0)"


def test_a_flag_that_no_scenario_moves_stays_one_column_wide(sheet):
    sales, cost = given(sheet, "sales", [0, 5, 5, 0]), given(sheet, "cost", 3)
    trading = sheet.row("trading", "Trading", sales > 0, FLAG)
    paid = sheet.row("paid", "Paid", trading * cost)
    evaluator = e.Evaluator(sheet.model)
    assert evaluator.run({sales: [[0, 0], [4, 6], [4, 6], [0, 0]]})[paid].tolist() == [[0], [3], [3], [0]]
    assert evaluator.run({sales: [[0, 0], [4, 6], [4, 0], [0, 0]]}, [paid])[paid][2].tolist() == [3, 0]


def test_a_single_value_worked_out_again_divides_by_zero_as_arrays_do(sheet):
    divisor = given(sheet, "divisor", 2)
    share = sheet.value("share", "Share", e.max_(6 / divisor, 0))
    evaluator = e.Evaluator(sheet.model)
    assert [evaluator.run({divisor: value}).number(share) for value in (3, 0)] == [2, np.inf]


def test_an_evaluator_for_some_lines_ignores_the_rest(sheet):
    cost = given(sheet, "cost", 3)
    doubled = sheet.value("doubled", "Doubled", cost * 2)
    sheet.declare("forgotten", "Forgotten")
    assert e.Evaluator(sheet.model, only=[doubled]).run({cost: 4}).number(doubled) == 8
