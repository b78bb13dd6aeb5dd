"""An ordinary way of filling in a workbook gives the clean file's inputs. A doubtful one is named by its cell."""

import datetime as dt

import pytest
from openpyxl.utils.datetime import CALENDAR_MAC_1904

import heatmodel
from tests.support.projects import example, faults
from tests.support.workbooks import Filled, faults_in, find, place, warnings_of, with_parts_changed

GRANT = ("Grants", "Capital grant", 2027)
RATE = ("Loans", "Term loan", "Interest rate")
START = ("Name and timeline", "Start date", "Value")


@pytest.fixture(scope="module")
def clean():
    return example("worked_example")


@pytest.fixture
def filled(tmp_path):
    return Filled(tmp_path)


def assert_same(project, clean):
    assert project == clean
    assert warnings_of(project) == []


def assert_faults(found, *expected):
    """Each is the place of a fault, then some of its words."""
    assert [fault.partition(": ")[0] for fault in found] == [where for where, *_ in expected]
    for fault, (_, *words) in zip(found, expected, strict=True):
        assert [text for text in words if text not in fault] == [], fault


def test_values_typed_as_text(filled, clean):
    filled.type("Loans", "Term loan", "Drawn at issue", "£1,350")
    filled.type("Tariffs", "Domestic heat", "Variable charge", " 17,3 ")
    filled.type("Customers", "Homes", 2028, "3 200 000")
    filled.type("Capital expenditure", "Network", 2027, "3.075,0")
    filled.type("Payment terms", "Payable days: capex", "Value", "-")
    filled.type("Capital expenditure", "Network", "Plant", "–")
    filled.type("Capital expenditure", "Network", "UEL", "40 years")
    filled.type(*RATE, "5.25%")
    filled.type("Inflation settings", "Apply money inflation", "Value", "Y")
    filled.type("Loans", "Term loan", "Year of issue", "FY2027")
    filled.type("Loans", "Term loan", "Repayments start", "2028/29")
    filled.type("Loans", "Term loan", "Interest paid from", dt.date(2028, 6, 30))
    filled.type(*START, "01/01/2027")
    assert_same(filled.load(), clean)


@pytest.mark.parametrize("typed", [5.25, "5.25"])
def test_a_percentage_without_its_sign(filled, typed):
    where = filled.type(*RATE, typed)
    assert_faults(filled.faults(), (where, "Did you mean 5.25%?"))


def test_a_number_that_excel_turned_into_a_date(filled):
    where = filled.type(*GRANT, dt.date(2027, 2, 1))
    assert_faults(filled.faults(), (where, "Format the cell as a number"))


def test_a_share_may_pass_100_percent_where_that_is_ordinary(filled):
    filled.type("Capital expenditure", "Network", "Repex share", "120%")
    assert filled.load().capex[1].repex_share == 1.2


@pytest.mark.parametrize("bare_serial", [False, True])
def test_the_1904_epoch(filled, clean, bare_serial):
    filled.book.epoch = CALENDAR_MAC_1904
    if bare_serial:
        filled.type(*START, (dt.date(2027, 1, 1) - dt.date(1904, 1, 1)).days)
        filled.cell(*START).number_format = "General"
    assert_same(filled.load(), clean)


@pytest.mark.parametrize(
    "spell", ["FY{}".format, lambda year: f"{year}/{year + 1}", lambda year: dt.date(year, 12, 31)]
)
def test_years_headed_in_other_ways(filled, clean, spell):
    for sheet in filled.book:
        for row in sheet.iter_rows(min_col=11):
            for item in row if [item.value for item in row[:2]] == [2027, 2028] else ():
                item.value = item.value and spell(item.value)
    assert_same(filled.load(), clean)


def test_case_and_stray_spaces(filled, clean):
    filled.type("Customers", "Homes", "Tariff", " DOMESTIC\xa0 heat")
    filled.type("Customers", "Homes", "Type", "domestic ")
    for sheet in filled.book:
        for item in (item for row in sheet.iter_rows() for item in row if item.font.b and item.data_type == "s"):
            item.value = f" {item.value.upper().replace(' ', chr(0xA0))} "
        sheet.title = f"{sheet.title.lower()} "
    assert_same(filled.load(), clean)


def test_misspellings_get_the_nearest_name(filled):
    general, types = filled.book["INP_General"], filled.book["INP_EnergyTypes"]
    heading = types.cell(
        find(types, "Domestic heat") - 1, filled.cell("Tariffs", "Domestic heat", "Fixed charge").column
    )
    heading.value = "Fixd charge"
    choice = filled.type("Customers", "Homes", "Type", "Domestik")
    reference = filled.type("Connections", "Homes", "Customer", "Home")
    label = general.cell(find(general, "Apply money inflation"), 1)
    label.value = "Apply money inflaton"
    title = next(item for item in general["A"] if str(item.value).endswith(" Capital expenditure"))
    title.value = "Capital expenditures"
    assert_faults(
        filled.faults(),
        (place(heading), 'Did you mean "Fixed charge (£/day)"?'),
        (choice, 'Did you mean "Domestic"?'),
        (place(title), "Did you mean", "Capital expenditure"),
        (reference, 'Did you mean "Homes"?'),
        (place(label), 'Did you mean "Apply money inflation"?'),
    )


def test_a_row_with_values_is_never_ignored(filled):
    general = filled.book["INP_General"]
    nameless = filled.cell(*GRANT).offset(row=1)
    nameless.value = 50
    unknown = general.cell(find(general, "Model base year") + 1, 1, "Deflator")
    unknown.offset(column=2).value = 0.02
    above_headings = general.cell(find(general, "Term loan") - 2, 5, 900)
    by_year = filled.type("Business rates", "Years between revaluations", 2030, 5)
    assert_faults(
        filled.faults(),
        (f"INP_General!A{nameless.row}", "Name: is blank"),
        (f"INP_General!A{above_headings.row}", "above the headings"),
        (place(unknown), '"Deflator" is not an input'),
        (by_year, "is the same in every year"),
    )


def test_rearranged_sheets(filled, clean):
    sheets = [sheet for sheet in filled.book if sheet.title.startswith("INP_")]
    for sheet in sheets:
        for row in [item.row for item in sheet["A"] if item.value in ("Homes", "Network", "Input", "Name")][::-1]:
            sheet.insert_rows(row, 2)
        sheet.insert_rows(1, 25)
        sheet["A1"], sheet["C2"], sheet["D2"] = "Riverside scheme", dt.date(2026, 5, 1), 3
        for column in (sheet.max_column + 1, 14, 3, 1):
            sheet.insert_cols(column)
            for row in range(30, sheet.max_row, 3):
                sheet.cell(row, column, "Checked against the 2026 study")
        sheet.row_dimensions.group(30, 90, hidden=True)
    filled.book.create_sheet("Workings", 0).append(["Name", 1, "#REF!", "=1/0"])
    filled.book.move_sheet("INP_General", -3)
    assert_same(filled.load(), clean)


def test_a_column_of_the_users_own_totals_is_passed_over(filled, clean):
    sheet = filled.book["INP_EBalance"]
    row, column = find(sheet, "Homes"), sheet.max_column + 1
    sheet.cell(row - 1, column, "Total 2027-2041")
    for spare in range(row, row + 4):
        sheet.cell(spare, column, f"=SUM(K{spare}:Y{spare})")
    assert_same(filled.load(), clean)


def test_a_total_row_is_not_counted_twice(filled, clean):
    total = filled.cell(*GRANT).offset(row=1)
    total.value = 980
    label = total.parent.cell(total.row, 1, "Total")
    project = filled.load()
    assert project == clean
    assert_faults(warnings_of(project), (place(label), "left out"))
    label.value = "Total grants"
    assert_faults(filled.faults(), (place(label), "may be a total"))


def test_a_row_may_be_named_like_a_title_or_a_total(filled):
    filled.type("Capital expenditure", "Network", "Name", "2.1 Connections")
    filled.cell("Plant", "Heat pump", "Name").offset(row=1).value = "Total energy module"
    assert len(filled.load().plants) == 2
    assert [item.name for item in filled.load().capex] == ["Heat pump", "2.1 Connections"]


@pytest.mark.parametrize(
    ("stored", "flag", "amount"),
    [("<v>980</v>", "1", 980), ("<v>0</v>", "0", 0), ("<v>0</v>", "1", None), ("<v/>", "0", None), ("", "0", None)],
)
def test_a_formula_gives_its_stored_result_or_a_fault(filled, stored, flag, amount):
    """XlsxWriter and its like store zero for every formula, and set the flag that asks Excel to calculate."""
    where = filled.type(*GRANT, "=K12*1.02")

    def store(_, content):
        for empty in (b"<v />", b"<v></v>", b"<v/>"):
            content = content.replace(b"1.02</f>" + empty, b"1.02</f>@")
        content = content.replace(b"</f>@", f"</f>{stored}".encode())
        return content.replace(b'fullCalcOnLoad="1"', f'fullCalcOnLoad="{flag}"'.encode())

    path = with_parts_changed(filled.save(), store)
    if amount is None:
        assert_faults(faults_in(path), (where, "Open the file in Excel, save it"))
    else:
        assert heatmodel.load(path).grants[0].amount == {2027: amount}


def test_a_formula_whose_result_is_empty_text_is_a_blank(filled, clean):
    address = filled.type("Grants", "Capital grant", 2030, '=""').partition("!")[2]
    typed = f'<c r="{address}"><f>'.encode()
    path = with_parts_changed(filled.save(), lambda _, xml: xml.replace(typed, typed.replace(b"><", b' t="str"><')))
    assert_same(heatmodel.load(path), clean)


def test_errors_are_named(filled):
    places = [
        filled.type("Tariffs", "Domestic heat", "Index", "#N/A"),
        filled.type("Capital expenditure", "Network", "Name", " #REF!"),
        filled.type(*GRANT, "#DIV/0!"),
    ]
    assert_faults(filled.faults(), *zip(places, ["#N/A", "#REF!", "#DIV/0!"], strict=True))


def merge(first, last):
    first.parent.merge_cells(area := f"{first.coordinate}:{last.coordinate}")
    return f"{first.parent.title}!{area}"


def test_a_merged_value_is_named_by_its_range(filled):
    share = filled.cell("Capital expenditure", "Heat pump", "Repex share")
    down = merge(share, share.offset(row=1))
    across = merge(filled.cell(*GRANT), filled.cell("Grants", "Capital grant", 2030))
    assert_faults(filled.faults(), (down, "merged"), (across, "merged"))


def test_merged_titles_notes_and_blanks_do_no_harm(filled, clean):
    sheet = filled.book["INP_General"]
    merge(filled.cell("Grants", "Capital grant", 2030), filled.cell("Grants", "Capital grant", 2035))
    title = sheet.cell(find(sheet, "Term loan") - 3, 1)
    merge(title, title.offset(column=8))
    merge(filled.cell(*START), filled.cell(*START).offset(column=3))
    assert_same(filled.load(), clean)


def test_a_blank_amount_is_zero_and_a_blank_price_is_last_years(filled):
    filled.type("Import prices", "Electricity", 2030, 20)
    filled.type("Plant fuel", "Heat pump", 2032, None)
    fuel = heatmodel.run(filled.load())["opco1.real.fuel"]
    kwh = 5_500_000 / 3
    assert [abs(fuel[year]) for year in range(2029, 2034)] == pytest.approx(
        [kwh * pence / 100_000 for pence in (16.4, 20, 20, 0, 20)]
    )


def test_a_wholly_negative_cost_row_is_read_as_costs(filled, clean):
    first = filled.type("Capital expenditure", "Network", 2027, -3075)
    assert_faults(filled.faults(), (first, "at least 0"))
    filled.type("Capital expenditure", "Network", 2029, "(485)")
    project = filled.load()
    assert project == clean
    assert_faults(warnings_of(project), (first, "read as costs"))


def test_values_beyond_the_timeline_are_named(filled, clean):
    first = filled.type("Customers", "Homes", 2042, 1)
    filled.type("Customers", "Homes", 2043, 1)
    filled.type("Customers", "Homes", 2050, 1)
    project = filled.load()
    assert project == clean
    assert_faults(warnings_of(project), (first, "2042–2043, 2050", "left out"))


def test_values_under_no_year_are_named(filled, clean):
    sheet = filled.book["INP_EBalance"]
    stray = sheet.cell(find(sheet, "Homes"), sheet.max_column + 1, 5)
    project = filled.load()
    assert project == clean
    assert_faults(warnings_of(project), (place(stray), "under no year"))


def copy_down(filled, block, label):
    sheet = filled.sheet(block)
    row = find(sheet, label, below=block)
    for item in sheet[row]:
        item.offset(row=1).value = item.value
    sheet.cell(row + 1, 1, label.upper())
    return f"{sheet.title}!A{row + 1}"


def test_only_customers_may_share_a_name(filled):
    copy_down(filled, "Customers", "Homes")
    copy_down(filled, "Connections", "Homes")
    assert len(filled.load().customers) == 2
    plant, tariff = copy_down(filled, "Plant", "Heat pump"), copy_down(filled, "Tariffs", "Domestic heat")
    assert_faults(filled.faults(), (plant, "repeats"), (tariff, "repeats"))


def test_two_investors_may_not_share_a_name():
    investors = [{"name": name} for name in ("Council", "council ")]
    assert "repeats investors.1.name" in faults(investors=investors)


def test_a_retyped_unit_is_refused(filled):
    caption = next(item for row in filled.book["INP_EBalance"] for item in row if item.value == "Demand (kWh)")
    caption.value = "Demand (MWh)"
    unit = filled.type("Payment terms", "Payable days: fuel", "Unit", "months")
    assert_faults(filled.faults(), (place(caption), 'read in kWh, not "MWh"'), (unit, 'read in days, not "months"'))


def test_a_deleted_year_is_one_fault_for_its_sheet(filled):
    filled.book["INP_EBalance"].delete_cols(20, 2)
    assert_faults(filled.faults(), ("INP_EBalance!T4", "no column for 2030–2031"))


def test_a_timeline_longer_than_the_columns_is_a_warning(filled):
    filled.book["INP_EBalance"].delete_cols(30, 100)
    assert_faults(warnings_of(filled.load())[:1], ("INP_EBalance!AC4", "no column for 2040–2041"))


def test_a_start_before_the_first_column_is_one_fault_for_each_sheet(filled):
    filled.type(*START, dt.date(2026, 4, 1))
    words = "no column for 2026", "--first-year 2026"
    assert_faults(filled.faults(), ("INP_EBalance!Q4", *words), ("INP_General!Q4", *words))


def test_a_faulty_year_heading_is_named(filled):
    twice, unclear = (
        filled.cell(*row, 2029).offset(row=-1) for row in [("Customers", "Homes"), ("Connections", "Homes")]
    )
    twice.value, unclear.value = 2028, "2029 est."
    assert_faults(filled.faults(), (place(twice), "heads two columns"), (place(unclear), "not a year"))


def test_deleted_rows_columns_titles_and_sheets_are_listed_together(filled):
    general, types = filled.book["INP_General"], filled.book["INP_EnergyTypes"]
    types.delete_cols(filled.cell("Tariffs", "Domestic heat", "Fixed charge").column)
    general.delete_rows(find(general, "Model base year"))
    general.delete_rows(find(general, "Term loan") - 3)
    filled.book["INP_Analysis"].title = "INP_Analysis (2)"
    found = filled.faults()
    assert len(found) == 4
    assert 'no sheet named INP_Analysis. If "INP_Analysis (2)" is that sheet, rename it' in found[0]
    assert 'the column "Fixed charge" is missing' in found[1]
    assert 'the row "Model base year" is missing' in found[3]
    assert 'Loans" is missing. Type it above this row' in found[2]


def test_a_deleted_table_is_read_as_empty_only_where_that_is_its_default(filled):
    general = filled.book["INP_General"]
    general.delete_rows(find(general, "Term loan") - 3, 4)
    project = filled.load()
    assert project.loans == []
    assert_faults(warnings_of(project), ("INP_General", 'Loans" is missing, and is read as empty'))
    general.delete_rows(find(general, "Generation", below="Capital allowances") - 3, 6)
    assert_faults(filled.faults(), ("INP_General", 'Capital allowances" is missing. Copy it'))
