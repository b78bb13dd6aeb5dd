"""What a column's heading says that it holds, and in which unit."""

import re
from dataclasses import dataclass

from heatmodel.forms import parse

INPUTS = (
    "name", "annual", "peak", "connections", "from_year", "to_year", "build_out", "fixed", "connection", "tariff",
    "kind",
)  # fmt: skip
"""The fields of a customer that a column can fill."""


@dataclass(frozen=True)
class Unit:
    label: str
    factor: float
    """To the template's unit."""


_PREFIXES = {"": 0.001, "k": 1.0, "M": 1e3, "G": 1e6}
_DAYS_IN_A_YEAR = 365.25
_ENERGY = re.compile(r"\b([kmg]?)wh(?:th|t|pa|a)?\b")
_POWER = re.compile(r"\b([kmg]?)w(?:th|t|p)?\b")
_SPLIT_UNIT = re.compile(r"\b(k|m|g|kilo|mega|giga) ?w(?:atts?)?( ?h(?:ours?|rs?)?)?\b")
"""As "k W" or "megawatt hours". The first would otherwise be read without its prefix."""
_MONEY = r"[£$€¤]|\b(cost|price|tariff|charge|revenue|gbp|p|pence)\b"
_SCALED = r"\b(000s?|1000s?|thousands?|millions?)\b"
_RATE = r"\b(m2|m²|sqm|sq|ft2|intensity|benchmark|average|avg|mean|daily|day|month|monthly|week|weekly|each)\b|%"
_PER_SOMETHING = r"\bper (?!year|annum|yr|a\b|y\b)"
_PERIOD_OR_CONNECTION = "day|year|yr|annum|connection|dwelling|home|flat|meter|unit|building|customer"
_NOT_HEAT = (
    r"\b(gas|oil|lpg|fuel|elec|electric|electrical|electricity|cooling|coolth|chill\w*|power(?=.*wh)|loss|losses|co2e?|carbon|savings?|"
    r"boilers?|installed|plant|pv|solar|output|generation|cumulative|running)\b"
)
_DEMAND = r"\b(demand|consumption|load|heat|heating|usage|use|energy)\b"
_PEAK = r"\b(peak|max|maximum)\b"
_THING = r"(building|customer|site|property|premises|asset|block|consumer)s?"
_NUMBER_OF = r"((number|no|nr|num|count|total) (of )?)"

# Where an input has several patterns, a heading that fits an earlier one wins.
_PATTERNS = {
    "name": [
        rf"({_THING} )?name|name of {_THING}",
        r"(building|customer|consumer|property|premises)s?",
        r"sites?|blocks?|assets?",
        rf"({_THING} )?address( 1| line 1)?|description",
        rf"({_THING} )?(id|ref|reference)",
        r"uprn|toid",
    ],
    "connections": [
        rf"{_NUMBER_OF}?connections|connection count",
        rf"{_NUMBER_OF}?(dwellings|homes|flats|households|meters|residential units)|{_NUMBER_OF}(units|properties)",
    ],
    "from_year": [
        r"(from|start|first|connection|connect|connected|heat on) (year|date)|(year|date) (of connection|connected)"
        r"|connected( in| from)?|first year of supply|year from"
    ],
    "to_year": [r"(to|end|last|final|disconnection) (year|date)|year of disconnection|last year of supply|year to"],
    "build_out": [r"build ?out( years| period| period years)?"],
    "tariff": [r"(heat )?tariff( name| type| group)?"],
    "kind": [rf"({_THING} )?(type|kind|sector|category|class|use|use class|use type|typology)"],
}


def spelt(heading: object) -> str:
    """In lower case, with words apart: HeatDemand_kWh/yr becomes "heat demand kwh per yr"."""
    text = re.sub(r"([kMG]Wh?)", lambda unit: f" {unit[0].lower()}", parse.as_text(heading)[:200])
    text = re.sub(r"(?<=[a-z])(?=[A-Z])", " ", text).casefold().replace("/", " per ")
    text = " ".join(re.findall(r"[^\W_]+|[£$€¤%]", text))
    return _SPLIT_UNIT.sub(lambda unit: f"{unit[1][0]}w{'h' * bool(unit[2])}", text)


def fit(field: str, heading: str) -> int | None:
    """How well a heading names an input, with 0 the best, or None if it does not. It need not have a unit."""
    text = spelt(heading)
    if field in _PATTERNS:
        return next((rank for rank, pattern in enumerate(_PATTERNS[field]) if re.fullmatch(pattern, text)), None)
    if field in ("annual", "peak"):
        return 0 if _demand_in(text) == field else None
    pattern = r"\b(standing|fixed) (charge|fee)" if field == "fixed" else r"\bconnection (charge|fee)"
    return 0 if re.search(pattern, text) and not _POWER.search(text) else None


def _demand_in(text: str) -> str | None:
    if re.search("|".join([_MONEY, _RATE, _PER_SOMETHING, _NOT_HEAT]), re.sub(r"\bp a\b", "", text)):
        return None
    is_peak, is_yearly = re.search(_PEAK, text), re.search(r"\b(annual|yearly)\b", text)
    if _ENERGY.search(text):
        return None if is_peak else "annual"
    if _POWER.search(text):
        is_load = re.search(r"\b(demand|load)\b", text) and not is_yearly and not re.search(r"\b(base|min)", text)
        return "peak" if is_peak or is_load or _POWER.fullmatch(text) else None
    words = re.sub(rf"{_DEMAND}|{_PEAK}|\b(annual|yearly|total|per|year|yr|annum|gj|mj|therms?|k?btu)\b", "", text)
    if words.strip() or not (is_peak or is_yearly or re.search(r"\b(demand|consumption)\b", text)):
        return None
    return "peak" if is_peak else "annual"


def unit_of(field: str, heading: str) -> Unit | None:
    """None where an input needs a unit, and the heading has none or leaves it in doubt."""
    text = spelt(heading)
    if field in ("annual", "peak"):
        found = set((_ENERGY if field == "annual" else _POWER).findall(text))
        # Our own name for an input has our own unit.
        prefixes = {"k"} if heading == field else {prefix if prefix == "k" else prefix.upper() for prefix in found}
        is_rate = re.search("|".join([_SCALED, _RATE, _PER_SOMETHING]), re.sub(r"\bp a\b", "", text))
        if len(prefixes) != 1 or is_rate:
            return None
        (prefix,) = prefixes
        return Unit(f"{prefix}W{'h' * (field == 'annual')}", _PREFIXES[prefix])
    return _charge_unit(field, text) if field in ("fixed", "connection") else Unit("", 1)


def _charge_unit(field: str, text: str) -> Unit | None:
    text = re.sub(r"\bp a\b", "pa", text).replace("gbp", "£")
    if re.search(rf"\b(m|mn|millions?|m2|m²|sqm)\b|\bper (?!{_PERIOD_OR_CONNECTION})", text):
        return None
    thousands = r"£ (in )?(1 ?000s?|000s?|k|thousands?)\b|\b(k|000s?|thousands?( of)?) £"
    sums = {thousands: ("£000", 1e3), "£": ("£", 1.0), r"\b(p|pence)\b": ("p", 0.01)}
    label, pounds = next((found for pattern, found in sums.items() if re.search(pattern, text)), ("", 0.0))
    if field == "connection":
        return Unit(label, pounds / 1e3) if label else None
    if label and re.search(r"\b(day|daily)\b", text):
        return Unit(f"{label} a day", pounds)
    if label and re.search(r"\b(year|yr|annum|annual|yearly|pa)\b", text):
        return Unit(f"{label} a year", pounds / _DAYS_IN_A_YEAR)
    return None


def is_for_each_connection(heading: str) -> bool:
    return bool(re.search(r"\b(each|own)\b|\bper (connection|dwelling|home|flat|meter|unit)", spelt(heading)))


def is_a_unit(cell: object) -> bool:
    """As in a row of units under the headings."""
    unit = r"([kmg]?wh?(th|p)?|£( 000| k)?|p|m2|m²|no|nr|years?|yr|%|t ?co2e?)"
    return isinstance(cell, str) and bool(re.fullmatch(rf"({unit}( (per|a) \w+| p ?a| \w+ ?2)*)?", spelt(cell)))
