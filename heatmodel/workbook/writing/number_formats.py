"""Excel's number format for a unit. It shows the text that `Unit.show` gives."""

from functools import cache

from heatmodel.display import BARE, DIGITS, NOT_APPLICABLE, THOUSAND, DateDisplay, Display
from heatmodel.units import Unit

_BRACKET_SPACE = "_)"
"""A space as wide as a bracket, which keeps the digits of a column in line."""


@cache
def number_format(unit: Unit) -> str:
    display = unit.display
    if isinstance(display, DateDisplay):
        return "d mmm yyyy" if display.with_year else "d mmm"
    number = digits(unit.decimals, display.grouped) + "," * display.in_thousands + "%" * unit.percent
    if display == BARE:
        return number
    if display.from_a_thousand:
        large, small = _section(display.from_a_thousand, f"{digits(1)},"), _section(display.positive, number)
        sections = [f"[>={THOUSAND}]{large}", f"[>0]{small}", _section(display.zero, number)]
    else:
        sections = [_section(pattern, number) for pattern in (display.positive, display.negative, display.zero)]
    # A formula gives the text "n/a" where it has no answer, and the fourth section is the one for text.
    if display.missing != NOT_APPLICABLE:
        sections.append(_quoted(display.missing))
    elif _has_digits(display):
        sections.append("@")
    space = _BRACKET_SPACE if _has_digits(display) else ""
    return ";".join(section if section.endswith(")") else section + space for section in sections)


def digits(decimals: int, grouped: bool = True) -> str:
    return ("#,##0" if grouped else "0") + ("." + "0" * decimals if decimals else "")


def _has_digits(display: Display) -> bool:
    return DIGITS in display.positive


def _section(pattern: str, number: str) -> str:
    if pattern.startswith("(") and pattern.endswith(")"):
        return f"({_section(pattern[1:-1], number)})"
    return number.join(map(_quoted, pattern.split(DIGITS)))


def _quoted(text: str) -> str:
    return '\\"'.join(f'"{part}"' if part else "" for part in text.split('"'))
