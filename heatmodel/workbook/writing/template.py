"""An input workbook: blank, or filled in from a form."""

import copy
from collections.abc import Mapping
from typing import Any

from heatmodel.forms.form import Form, as_data, blocks_of, is_filled, typed
from heatmodel.forms.specs import FROM_THE_START
from heatmodel.workbook.layout import INSTRUCTIONS_SHEET, lay_out_inputs
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.canvas import Banner, Canvas
from heatmodel.workbook.writing.input_sheet import InputSheet
from heatmodel.workbook.writing.instructions import write_instructions

YEARS_OFFERED = 60


def filled_template(form: Form, description: str = "") -> bytes:
    """`description` goes in the file's properties."""
    return _template(type(form), as_data(form), description)


def blank_template(form: type[Form], preset: Mapping[str, Any] | None = None) -> bytes:
    """The schema's defaults, with `preset` for the settings that have none."""
    return _template(form, _blank(form, preset or {}))


def _blank(form: type[Form], preset: Mapping[str, Any]) -> dict[str, Any]:
    data: dict[str, Any] = {}
    for name, info in blocks_of(form).items():
        field, given = form.model_fields[name], copy.deepcopy(preset.get(name))
        if info.is_table:
            default = [] if field.is_required() else field.get_default(call_default_factory=True)
            data[name] = given or [typed(record) for record in default]
        else:
            data[name] = {item.name: item.prefilled for item in info.fields} | (given or {})
    return data


def _untouched(form: type[Form], data: Mapping[str, Any], years: range) -> set[str]:
    """The blocks, other than those that come first, that hold just what a new template gives them."""

    def as_shown(content: Any) -> list[dict[str, Any]]:
        rows = content if isinstance(content, list) else [content]
        return [{name: _by_year(value, years) for name, value in row.items() if is_filled(value)} for row in rows]

    blanks = [_blank(form, {}), _blank(form, form.preset(years.start))] if form.FIRST else []
    others = (name for name in data if name not in form.FIRST)
    return {name for name in others if any(as_shown(data[name]) == as_shown(blank[name]) for blank in blanks)}


def _by_year(value: Any, years: range) -> Any:
    if not isinstance(value, dict):
        return value
    return {year or years.start: cell for year, cell in value.items() if year == FROM_THE_START or year in years}


def _template(form: type[Form], data: Mapping[str, Any], description: str = "") -> bytes:
    years = form.calendar_of(data).years or range(0)
    folded = _untouched(form, data, years)
    if years:
        years = range(years.start, max(years.stop, years.start + YEARS_OFFERED))
    canvas = Canvas(Banner(form.TITLE, text="Type in the pale yellow cells."), description)
    write_instructions(canvas.sheet(INSTRUCTIONS_SHEET, styles.NAVY), form)
    sheets = lay_out_inputs(form, data)
    for name in sheets:
        InputSheet(canvas.sheet(name, styles.INPUT_TAB), form, sheets, years, folded).write()
    return canvas.content()
