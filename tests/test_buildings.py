"""heatmodel template --buildings"""

import datetime as dt

import openpyxl
import pytest

from heatmodel import InputError, limits
from heatmodel.buildings import headings, preset_with_buildings
from tests.support.workbooks import cell, cli

HEADER = ["Building", "Annual demand (MWh)", "Peak (kW)"]
TWO = [{"name": "Hall", "annual": 1_100, "peak": 80}, {"name": "Pool", "annual": 2_500_500, "peak": 900}]
ROWS = [["Hall", 1.1, 80], ["Pool", 2500.5, 900]]

# The headings that THERMOS writes, in its order. Those between Constraint and the demand come from the user's map.
THERMOS = [
    "ID", "Constraint", "Category", "Name", "annual_demand_kwh", "Annual demand (kWh)", "Peak demand (kW)",
    "Demand model", "Tariff name", "Connection cost name", "Revenue (¤/yr)", "Revenue (NPV, ¤)", "Revenue (total, ¤)",
    "Connection cost (principal, ¤)", "Connection cost (NPV, ¤)", "Connection cost (total, ¤)",
]  # fmt: skip


@pytest.fixture
def read(tmp_path):
    """Reads CSV text, or a workbook given as the rows of each sheet. Returns the customers and the report."""

    def read(content, *columns, sheet=None):
        preset, report = preset_with_buildings(saved(tmp_path, content), 2027, sheet, columns)
        return preset["customers"], "\n".join(report)

    return read


def saved(folder, content):
    if isinstance(content, str):
        (folder / "list.csv").write_text(content, encoding="utf-8")
        return folder / "list.csv"
    book = openpyxl.Workbook()
    book.remove(book.active)
    for name, rows in content.items():
        sheet = book.create_sheet(name)
        for row in rows:
            sheet.append(row)
    book.save(folder / "list.xlsx")
    return folder / "list.xlsx"


@pytest.mark.parametrize(
    ("heading", "field", "factor"),
    [
        ("Heat demand (kWh/yr)", "annual", 1),
        ("annual_heat_mwh", "annual", 1e3),
        ("HeatDemandMWh", "annual", 1e3),
        ("Heat load, GWh p.a.", "annual", 1e6),
        ("MWhth per annum", "annual", 1e3),
        ("annual", "annual", 1),
        ("Peak load [MWth]", "peak", 1e3),
        ("Peak (k W)", "peak", 1),
        ("Heat (megawatt-hours)", "annual", 1e3),
        ("Heat (kW h)", "annual", 1),
        ("Max demand (W)", "peak", 0.001),
        ("Annual peak kWp", "peak", 1),
        ("Standing charge (p/day)", "fixed", 0.01),
        ("Fixed charge (£ p.a.)", "fixed", 1 / 365.25),
        ("Connection charge (£)", "connection", 0.001),
        ("Connection fee (£'000)", "connection", 1),
        ("No. of dwellings", "connections", 1),
        ("Year of connection", "from_year", 1),
    ],
)
def test_a_heading_gives_an_input_and_its_unit(heading, field, factor):
    assert [name for name in headings.INPUTS if headings.fit(name, heading) is not None] == [field]
    assert headings.unit_of(field, heading).factor == factor


@pytest.mark.parametrize(
    "heading",
    [
        "Gas use (kWh)", "Heat demand (kWh/m²)", "kWh per dwelling", "Cooling demand (MWh)", "Tariff (p/kWh)",
        "Boiler capacity (kW)", "Base load (kW)", "Annual demand (kW)", "Peak (kWh)", "Year built", "Year",
        "Connection cost (£)", "Connection charge (£/kW)", "Demand model",
    ],
)  # fmt: skip
def test_a_heading_that_only_looks_like_an_input_is_left(heading):
    assert [name for name in headings.INPUTS if headings.fit(name, heading) is not None] == []


@pytest.mark.parametrize(
    "content",
    [
        'Study 2026\n\nBuilding,Annual demand (MWh),Peak (kW)\nHall,1.1,80\n\nPool,"2,500.5",900 kW\nTotal,2501.6,980',
        "Building;Annual demand (MWh);Peak (kW)\nHall;1,1;80\nPool;2.500,5;900\nSource: the study",
        "#,Building,Heat,Peak\n,,MWh/yr,MW\n1,Hall,1.1,0.08\n2,Pool,2500.5,0.9",
        {"Notes": [["Annual demand (kWh)", 5]], "List": [["Zone A"], [], [None, *HEADER], *([None, *r] for r in ROWS)]},
        {"List": [HEADER, ROWS[0], ["Zone A total", 1.1], HEADER, ROWS[1], [None, 2501.6]]},
    ],
)
def test_a_messy_list_gives_the_same_customers(read, content):
    assert read(content)[0] == TWO


def test_names_are_kept_filled_in_and_told_apart(read):
    customers, report = read(
        "Name,Ref,Heat kWh\n#1 Quay,a,10\nFlats,b,20\nflats,c,40\n,d,80\n,,5\nTotal Fitness,e,7\n=1+1,f,0\nTotal,,999"
    )
    names = ["#1 Quay", "Flats", "flats (2)", "d", "Building in line 6", "Total Fitness", "=1+1"]
    assert [customer["name"] for customer in customers] == names
    for words in ("listed twice: line 4", "not totals: line 7", "zero: line 8", "The total in line 9 is not the sum"):
        assert words in report


def test_the_other_columns_are_converted_and_what_is_unknown_is_left_to_type(read):
    header = ["Site", "kWh", "Use", "Flats", "Connection date", "Tariff", "Standing charge per flat (p/day)", "Owner"]
    rows = [["A", 1, "Flats", 30, dt.date(2030, 3, 1), "Homes", 40], ["B", 2, "Mixed", None, None, "homes"]]
    customers, report = read({"List": [header, *rows]})
    first = {"connections": 30, "from_year": 2029, "fixed": 0.4, "kind": "Domestic", "sub_class": None}
    assert customers == [
        {"name": "A", "annual": 1, "tariff": "Homes"} | first,
        {"name": "B", "annual": 2, "tariff": "Homes"},
    ]
    for words in ('left out: "Owner"', '"Type" for 1 building, as "Mixed" may be', '"From year" for 1 building'):
        assert words in report


def test_a_thermos_export_is_read_unedited(read):
    def row(id, name, kwh, tariff):
        return [id, "optional", "Residential", name, 1, kwh, 30.5, "2d-svm", tariff, "None", *[9.5] * 6]

    networked = [row("8f1c", "Mill House", 5e4, "Market (5.3 c/kWh)"), row("77ab", None, 7e4, "Market (6.0 c/kWh)")]
    others = [THERMOS, row("0001", "Far away", 1, "Standard")]
    customers, report = read({"Networked buildings": [THERMOS, *networked], "Other buildings": others})
    assert [(row["name"], row["annual"], row["peak"], row["tariff"], row["kind"]) for row in customers] == [
        ("Mill House", 5e4, 30.5, "Market", "Domestic"),
        ("77ab", 7e4, 30.5, "Market", "Domestic"),
    ]
    assert '"From year" for every building' in report


def test_a_sheet_and_a_column_can_be_chosen(read):
    rows = [["Where", "Space heat (kWh)", "Total (kWh)", "Peak"], ["Hall", 1, 3, 9]]
    for columns in (["name=A", "annual=c", "peak="], ["name=where", "annual=Total", "peak="]):
        assert read({"Old": [HEADER, *ROWS], "New": rows}, *columns, sheet="new")[0] == [{"name": "Hall", "annual": 3}]


@pytest.mark.parametrize(
    ("content", "message"),
    [
        ({"A": [HEADER, *ROWS], "B": [HEADER, *ROWS]}, 'on the sheets "A" and "B". Choose one, as in --sheet "A"'),
        ({"A": [["Name", "Heat (kWh)", "Hot water (kWh)"], ["x", 1, 2]]}, "A!C1: .* --column annual=B"),
        ({"A": [["Name", "Annual demand"], ["x", 1]]}, "A!B1: .* does not give a unit"),
        ({"A": [["Name", "Demand ('000 kWh)"], ["x", 1]]}, "A!B1: .* does not give a unit"),
        ({"A": [["Name", "Heat demand (GJ)"], ["x", 1]]}, "A!B1: .* does not give a unit"),
        ({"A": [["Name", "Gas (kWh)"], ["x", 1]]}, "no column of annual heat demand"),
        ({"A": [["Where", "Heat (kWh)"], ["x", 1]]}, "A!A1: no column holds the buildings' names"),
        (
            {"A": [HEADER, ["x", "TBC", 1], ["y", None, 1], ["z", -1]]},
            "(?s)A!B2: .*TBC.*A!B3: .*blank.*A!B4: .*least 0",
        ),
        ({"A": [HEADER, ["x", "5 kWh"]]}, "A!B2: .*not a number"),
        ({"A": [HEADER, ["x", "=1+1"]]}, "A!B2: .*no stored result"),
        ({"A": [[*HEADER, "From year"], ["x", 1, 1, 3]]}, "A!D2: .*not a year"),
        ({"A": [[*HEADER, "Type", "Use"], ["x", 1, 1, "Flats", "Shop"]]}, "A!E1: .*could each be kind"),
        ({"A": [[*HEADER, "Homes", "Connection charge (£)"], ["x", 1, 1, 9, 500]]}, "A!E1: .*for each or for all"),
        ("Name,kWh,kW\nHall,1,250,80\nPool,5,9", "list.csv, line 2, column D: this line has more cells"),
        ("Name,kWh,kW\nHall,1,250,\nPool,5,9", "line 2, column D: this line has more cells"),
        ("Name,kWh\nTotal,5", "has no buildings"),
        ("Name,kWh\n" + "x,1\n" * (limits.TABLE_ROWS + 1), "line 5002, column A: there are more than the limit"),
    ],
    ids=lambda value: str(value)[:30],
)
def test_what_is_in_doubt_is_refused_with_its_cell(read, content, message):
    with pytest.raises(InputError, match=message):
        read(content)


def test_the_template_holds_the_customers_and_their_tariffs(tmp_path):
    name = "St Mary's <b>&"
    source = saved(tmp_path, f"Name,Type,Tariff,Heat (MWh),From year\n{name},School,Public,1.1,2029")
    result = cli("template", "--buildings", source, "-o", tmp_path / "new.xlsx")
    assert 'from column D, "Heat (MWh)", in MWh, converted to kWh' in result.stdout
    book = openpyxl.load_workbook(tmp_path / "new.xlsx")
    expected = {"Tariff": "Public", "Type": "Non-domestic", "Annual demand": 1100, "From year": 2029, "Peak": None}
    assert {column: cell(book["INP_EBalance"], "Customers", name, column).value for column in expected} == expected
    assert cell(book["INP_EnergyTypes"], "Tariffs", "Public", "Variable charge").value is None


@pytest.mark.parametrize(
    ("options", "message"),
    [
        (["--example", "unbundled"], "Leave out --example"),
        (["--column", "area=B"], "Write INPUT=HEADING"),
        (["--column", "peak=Peek (kW)"], 'Did you mean "Peak (kW)"'),
        (["--sheet", "Lists"], 'Did you mean "List"'),
    ],
)
def test_a_bad_option_writes_nothing(tmp_path, options, message):
    source = saved(tmp_path, {"List": [HEADER, *ROWS]})
    result = cli("template", "--buildings", source, "-o", tmp_path / "new.xlsx", *options)
    assert (result.exit_code, message in result.stderr, list(tmp_path.iterdir())) == (2, True, [source])


def test_the_list_is_never_replaced(tmp_path):
    source = saved(tmp_path, {"List": [HEADER, *ROWS]})
    assert "is the input file" in cli("template", "--buildings", source, "-o", source, "--force").stderr


@pytest.mark.parametrize(
    ("unit", "thousands"),
    [("£ thousands", 50), ("k£", 50), ("£", 0.05), ("£million", None), ("£m", None), ("£/m", None), ("£/m2", None)],
)
def test_a_charge_is_converted_or_refused(read, unit, thousands):
    content = f"Name,Heat (MWh),Connection charge ({unit})\nHall,100,50\n"
    if thousands is None:
        with pytest.raises(InputError, match="does not give a unit"):
            read(content)
    else:
        assert read(content)[0][0]["connection"] == thousands


def test_a_building_with_no_dwellings_still_has_a_connection(read):
    customers, report = read("Name,Heat (MWh),Dwellings\nFlats,100,20\nOffice,50,0\n")
    assert [row.get("connections") for row in customers] == [20, None]
    assert "Given one connection" in report


def test_named_subtotals_and_losses_are_left_out(read):
    rows = "A,100\nB,200\nPhase 1,300\nC,50\nD,70\nPhase 2,120\nNetwork,420\nLosses,40\nZone 9,15\n"
    customers, report = read(f"Name,Heat (MWh)\n{rows}")
    assert [row["name"] for row in customers] == ["A", "B", "C", "D", "Zone 9"]
    assert "check that these are buildings" in report


@pytest.mark.parametrize("heading", ["Chilled water (MWh)", "Power demand (MWh)"])
def test_other_energy_is_not_taken_for_heat(heading):
    assert headings.fit("annual", heading) is None
