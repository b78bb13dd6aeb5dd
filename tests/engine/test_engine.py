import gc
import re

import numpy as np
import pytest

from heatmodel import engine as e
from heatmodel.engine.formula import FIRST_COLUMN, Place, SheetFormulas
from heatmodel.units import FLAG, MONEY, SWITCH, YEAR
from tests.support.projects import near


@pytest.fixture
def sheet():
    return e.Model(e.Axis("year", range(2027, 2031))).sheet("Calc", "Calculations")


def given(sheet, name, value, unit=MONEY):
    return sheet.model.input(name, name, unit, value)


def formula(sheet, expr):
    places = {line: Place("Calc", row, FIRST_COLUMN if line.axis else 2) for row, line in enumerate(sheet.model.lines)}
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


def test_workings_that_are_switched_off_stay_one_column_wide_until_switched_on(sheet):
    sales, on = given(sheet, "sales", [1, 2, 3, 4]), given(sheet, "on", 0, SWITCH)
    owed = e.Corkscrew(sheet, "owed", "Owed")
    owed.add("vat", "VAT", sales * on)
    closing = owed.close()
    evaluator, two_cases = e.Evaluator(sheet.model), {sales: [[1, 2]] * 4}
    assert evaluator.run(two_cases)[closing].tolist() == [[0]] * 4
    assert evaluator.run(two_cases | {on: [0, 1]})[closing].tolist() == [[0, 2], [0, 4], [0, 6], [0, 8]]
    assert evaluator.run({on: 1}).series(closing) == [1, 3, 6, 10]


def test_a_loop_takes_a_choice_that_is_the_same_in_every_scenario_or_not(sheet):
    reset, amount = given(sheet, "reset", [0, 0, 1, 0]), given(sheet, "amount", 1)
    held = sheet.declare("held", "Held")
    sheet.place(held, e.if_(reset, 0, e.previous(held) + amount))
    evaluator = e.Evaluator(sheet.model)
    assert evaluator.run({amount: [1, 5]})[held].T.tolist() == [[1, 2, 0, 1], [5, 10, 0, 5]]
    assert evaluator.run({reset: [[0, 0], [1, 0], [0, 0], [0, 1]]})[held].T.tolist() == [[1, 0, 1, 2], [1, 2, 3, 0]]


def test_a_running_sum_of_products(sheet):
    flows, factors = given(sheet, "flows", [-8, 4, 4, 8]), given(sheet, "factors", [1, 0.5, 0.25, 0.125])
    so_far = e.sum_product_to_date(flows, factors)
    assert e.Evaluator(sheet.model).base.series(so_far) == [-8, -6, -5, -4]
    assert re.fullmatch(r"=SUMPRODUCT\(\$\w2:\w2,\$\w3:\w3\)", formula(sheet, so_far))


@pytest.mark.parametrize(("value", "rounded"), [(2.5, 3), (-2.5, -3), (0.4, 0), (np.inf, np.inf), (np.nan, None)])
def test_one_scenario_rounds_as_excel_does(sheet, value, rounded):
    amount = given(sheet, "amount", 7)
    line = sheet.value("rounded", "Rounded", e.round_(amount, 0))
    evaluator = e.Evaluator(sheet.model)
    assert [evaluator.run({amount: value}).number(line) for _ in range(2)] == [rounded] * 2


@pytest.mark.parametrize("is_running", [True, False])
def test_the_garbage_collector_is_left_as_it_was_found(sheet, is_running):
    sheet.declare("forgotten", "Forgotten")
    (gc.enable if is_running else gc.disable)()
    try:
        with pytest.raises(e.ModelError):
            e.Evaluator(sheet.model)
        assert gc.isenabled() is is_running
    finally:
        gc.enable()


def test_the_same_input_changed_again_may_reach_lines_that_it_did_not_before(sheet):
    sales, cost = given(sheet, "sales", [0, 5, 5, 0]), given(sheet, "cost", 3)
    paid = sheet.row("paid", "Paid", sheet.row("trading", "Trading", sales > 0, FLAG) * cost)
    evaluator = e.Evaluator(sheet.model)
    found = [evaluator.run({sales: [0, 4, last, 0]}).series(paid) for last in (4, 6, 0, 0, 7)]
    assert found == [[0, 3, third, 0] for third in (3, 3, 0, 0, 3)]


def test_cases_worked_out_together_are_told_apart_again():
    model = e.Model(e.Axis("year", [1, 2]))
    price, kwh = model.input("price", "Price", MONEY, 3), model.input("kwh", "kWh", MONEY, [10, 20])
    sheet = model.sheet("Calc", "")
    whole = sheet.value("whole", "In all", e.total(sheet.row("cost", "Cost", price * kwh)))
    cases = e.Evaluator(model).run_each([{price: 5}, {}, {kwh: [1, 2], price: 2}])
    assert [values.number(whole) for values in cases] == [150, 90, 6]
    assert e.Evaluator(model).run_each([]) == []
