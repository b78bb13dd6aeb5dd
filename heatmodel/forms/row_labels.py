"""Names that a workbook would take for something other than a row of its table."""

import re
from collections.abc import Iterable, Iterator, Mapping, Sequence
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
    info: BlockInfo, rows: Sequence[Mapping[str, Any]], blocks: Iterable[BlockInfo]
) -> Iterator[tuple[int, str, str]]:
    """The row, field and fault of each. Each is only a warning, because saved YAML may hold such a name."""
    if not rows or isinstance(info.block, Profiles):
        return
    neighbours = [other for other in blocks if other.block.sheet == info.block.sheet]
    sections = {
        NUMBERING.sub("", parse.key(text)) for other in neighbours for text in (other.section, other.block.section)
    }
    helps = {parse.key(other.block.help) for other in neighbours}
    for number, row in enumerate(rows):
        filled = {name: value for name, value in row.items() if value is not None and value != {}}
        words = {name: text for name, text in filled.items() if isinstance(text, str) and not FIGURES.fullmatch(text)}
        for name, text in words.items():
            if number and len(words) == 1 and total_label(info, text):
                yield number, name, f'"{text}" would be taken for a total in a workbook. Rename it, or remove the row.'
            elif name == info.columns[0].name and len(words) == len(filled):
                label = parse.key(text)
                if label in helps or (NUMBERING.match(label) and NUMBERING.sub("", label) in sections):
                    yield number, name, f"{parse.quoted(text)} would be taken for a heading in a workbook. Rename it."
