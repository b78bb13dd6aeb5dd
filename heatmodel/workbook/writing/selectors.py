"""Drop-downs that choose what a page shows: their lists, and the formulas that turn a choice into a position."""

from collections.abc import Mapping, Sequence

from heatmodel.engine import Line, Values
from heatmodel.engine.formula import Place, column_name, sheet_prefix
from heatmodel.framework.page import Selector
from heatmodel.units import COUNT
from heatmodel.workbook.layout import CONSTANT, ID, LABEL, Layout
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Sheet


def connect_selectors(
    cells: Mapping[Selector, tuple[Sheet, Place]], sheets: Mapping[str, Sheet], layout: Layout, values: Values
) -> dict[Line, str]:
    """Write the lists at the foot of the sheet that holds the selectors' lines, and return each line's formula."""
    if not cells:
        return {}
    home = sheets[layout.places[next(iter(cells)).line].sheet]
    row, lists = layout.calculations[home.name].rows[-1].row + 2, {}
    home.band(row, LABEL, ID, styles.SECTIONS[1])
    home.text(row, LABEL, "What the drop-downs offer", styles.SECTIONS[1])
    for options in dict.fromkeys(selector.options for selector in cells):
        lists[options] = _write_list(home, row + 1, options)
        row += len(options) + 1

    home.band(row + 1, LABEL, ID, styles.SECTIONS[1])
    home.text(row + 1, LABEL, "What is chosen in them", styles.SECTIONS[1])
    formulas = {}
    for at, (selector, (sheet, place)) in enumerate(cells.items(), row + 2):
        listed, positions = lists[selector.options]
        first = round(values.number(selector.line) or 1)
        chosen = _link_choice(home, at, place, selector.line.label, selector.options[first - 1])
        _offer(sheet, place, sheet_prefix(home.name) + listed)
        # MATCH would read * and ? in a name as wildcards. A cleared cell shows what it did at first.
        found = f'SUMPRODUCT(({listed}={chosen}&"")*{positions})'
        formulas[selector.line] = f"=IF({found}=0,{first},{found})"
    for sheet in {home, *(sheet for sheet, _ in cells.values())}:
        sheet.raw.ignore_errors({"number_stored_as_text": "A1:XFD1048576"})
    return formulas


def _write_list(sheet: Sheet, top: int, options: Sequence[str]) -> tuple[str, str]:
    """Returns the ranges of the options and of their positions. The row above must have no position in it."""
    for position, option in enumerate(options, 1):
        row = top + position - 1
        sheet.text(row, LABEL, option, {"num_format": "@", "indent": 1, "shrink": True})
        above = Place(sheet.name, row - 1, CONSTANT).cell()
        sheet.formula(row, CONSTANT, f"={above}+1", position, styles.number(COUNT))
    labels, positions = (
        f"${name}${top + 1}:${name}${top + len(options)}" for name in map(column_name, (LABEL, CONSTANT))
    )
    return labels, positions


def _link_choice(sheet: Sheet, row: int, source: Place, label: str, option: str) -> str:
    """Returns the cell that repeats a drop-down."""
    sheet.text(row, LABEL, f"{label}, in {source.address()}", styles.IMPORT | {"indent": 1, "shrink": True})
    sheet.formula(row, CONSTANT, f"={source.address()}", option, styles.IMPORT | styles.LEFT)
    return f"${column_name(CONSTANT)}${row + 1}"


def _offer(sheet: Sheet, place: Place, source: str) -> None:
    rule = {"validate": "list", "source": f"={source}", "error_message": "Choose from the list."}
    sheet.raw.data_validation(place.row, place.column, place.row, place.column, rule)
    sheet.highlight(place.row, place.column, place.column, f'{place.cell()}=""', styles.WARNED)
