"""Finding one's way in the input sheets: how far each block is needed, and the names that links lead to."""

from enum import StrEnum

from heatmodel.forms.form import BlockInfo, Form
from heatmodel.workbook.writing import styles
from heatmodel.workbook.writing.styles import Style

CONTENTS = "Contents"
"""The defined name of the list of blocks."""

USUAL = {
    "rapid": ("heating", "daily_temperatures"),
    "decentral": ("buildings",),
    "business": ("actors", "technologies", "ownership", "dispatch", "prices"),
}
"""The blocks that a run can do without, but that nearly every user must fill in. A form's `FIRST` serves for these."""


class Need(StrEnum):
    REQUIRED = "Required"
    USUAL = "Usually needed"
    DEFAULTS = "Has defaults"
    OPTIONAL = "Optional"

    @property
    def style(self) -> Style:
        is_wanted = self in (Need.REQUIRED, Need.USUAL)
        return {"bold": True, "font_color": styles.WARNED["font_color"]} if is_wanted else styles.NOTE


def need_of(form: type[Form], info: BlockInfo) -> Need:
    field = form.model_fields[info.name]
    if not info.is_table and any(item.required for item in info.fields):
        return Need.REQUIRED
    if info.name in USUAL.get(form.KIND, form.FIRST) and not info.block.required:
        return Need.USUAL
    if not info.is_table or (not field.is_required() and field.get_default(call_default_factory=True)):
        return Need.DEFAULTS
    return Need.REQUIRED if info.block.required else Need.OPTIONAL


def anchor(info: BlockInfo) -> str:
    """A block's defined name. A link to a name follows inserted rows, and one to an address does not."""
    return f"Inputs_{info.name}"
