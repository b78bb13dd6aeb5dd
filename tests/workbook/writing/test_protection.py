"""heatmodel run --protect, with a version and a note."""

import openpyxl
import pytest

import heatmodel
from heatmodel.forms.yaml_file import to_yaml
from heatmodel.workbook.writing.styles import PALE_YELLOW
from tests.support.projects import simple
from tests.support.small_book import small_results
from tests.support.workbooks import cli


@pytest.fixture
def source(tmp_path):
    (path := tmp_path / "in.yaml").write_text(to_yaml(simple()), encoding="utf-8")
    return path


def test_only_inputs_drop_downs_and_sign_offs_are_left_open(source):
    path = source.with_name("out.xlsx")
    assert cli("run", source, "-o", path, "--protect", "--model-version", "003.000", "--note", "Issued").exit_code == 0
    book = openpyxl.load_workbook(path)
    assert [sheet.title for sheet in book if not sheet.protection.sheet] == []
    cells = [item for sheet in book if sheet.title != "Instructions" for row in sheet.iter_rows() for item in row]
    found = {(item.parent.title, item.coordinate) for item in cells if not item.protection.locked}
    inputs = {(item.parent.title, item.coordinate) for item in cells if item.fill.fgColor.rgb == f"FF{PALE_YELLOW[1:]}"}
    lists = {("Dashboard", str(rule.sqref)) for rule in book["Dashboard"].data_validations.dataValidation}
    reviewed = {("Rules", f"{column}{row}") for column in "IJ" for row in range(8, book["Rules"].max_row + 1)}
    assert [book["Rules"][cell].value for cell in ("I7", "J7")] == ["Initials", "Comment"]
    assert inputs and lists
    # The rest of a merged drop-down takes the format of its first cell.
    assert {place for place in found - lists if place[0] != "Dashboard"} == inputs | reviewed
    assert lists <= found
    assert not any(item.data_type == "f" for item in cells if not item.protection.locked)
    assert not any(row.hidden for sheet in book for row in sheet.row_dimensions.values())
    last = [item.value for item in book["SYS_Log"][book["SYS_Log"].max_row]]
    assert (last[1], last[-1]) == ("003.000", "Issued")
    assert heatmodel.load(path) == simple()


def test_nothing_is_protected_unless_asked(tmp_path):
    small_results().to_excel(tmp_path / "out.xlsx")
    assert not any(sheet.protection.sheet for sheet in openpyxl.load_workbook(tmp_path / "out.xlsx"))


@pytest.mark.parametrize(
    ("options", "words"),
    [
        (["--protect", "--json", "-"], "give -o too"),
        (["--model-version", " "], "--model-version takes from 1 to 40 characters"),
        (["--note", "x" * 2001], "was given 2,001"),
    ],
)
def test_an_option_that_cannot_be_used_is_refused(source, options, words):
    result = cli("run", source, *options)
    assert (result.exit_code, words in result.output) == (2, True)
    assert list(source.parent.iterdir()) == [source]
