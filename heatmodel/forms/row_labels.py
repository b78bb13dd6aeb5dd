"""Names that a workbook would take for something other than a row of its table."""

import re
from collections.abc import Collection, Iterator, Mapping, Sequence
from typing import Any

from heatmodel.forms import parse
from heatmodel.forms.form import BlockInfo
from heatmodel.forms.profiles import Profiles
from heatmodel.forms.specs import Amounts

NUMBERING = re.compile(r"^\d+(\.\d+)?\.? ")
FIGURES = re.compile(r"[-−+£(,.\s]*\d[\d,.\s%)]*")
_TOTAL = re.compile(r"(grand |sub[- ]?)?totals?\b:?(?P<rest> [^(].*)?.*")


def total_label(info: BlockInfo, label: object) -> re.Match[str] | None:
    """A match where a row's only text may mark a total. Its `rest` is set if the label might also be a name."""
    match = _TOTAL.fullmatch(parse.key(label))
    has_amounts = any(isinstance(item.spec, Amounts) for item in info.series)
    return match if match and (has_amounts or not match["rest"]) else None


def misread_names(
    info: BlockInfo, rows: Sequence[Mapping[str, Any]], blocks: Collection[BlockInfo]
) -> Iterator[tuple[int, str, str]]:
    """The row, field and fault of each. Each is only a warning, because saved YAML may hold such a name."""
    if not rows or isinstance(info.block, Profiles):
        return
    for number, row in enumerate(rows):
        filled = {name: value for name, value in row.items() if value is not None and value != {}}
        words = {name: text for name, text in filled.items() if isinstance(text, str) and not FIGURES.fullmatch(text)}
        for name, text in words.items():
            if number and len(words) == 1 and total_label(info, text):
                yield number, name, f'"{text}" would be taken for a total in a workbook. Rename it, or remove the row.'
            elif name == info.columns[0].name and len(words) == len(filled) and _is_a_heading(text, info, blocks):
                yield number, name, f"{parse.quoted(text)} would be taken for a heading in a workbook. Rename it."


def _is_a_heading(text: str, info: BlockInfo, blocks: Collection[BlockInfo]) -> bool:
    label, neighbours = parse.key(text), [other for other in blocks if other.block.sheet == info.block.sheet]
    if any(label == parse.key(other.block.help) for other in neighbours):
        return True
    sections = (section for other in neighbours for section in (other.section, other.block.section))
    return bool(NUMBERING.match(label)) and any(
        NUMBERING.sub("", label) == NUMBERING.sub("", parse.key(section)) for section in sections
    )
