"""Turning what people type into values. Each parser returns a value or raises `BadValue` with the fix."""

import datetime as dt
import difflib
import re
import unicodedata
from collections.abc import Iterable, Sequence
from functools import lru_cache

EXCEL_EPOCH = dt.date(1899, 12, 30)
EARLIEST_YEAR, LATEST_YEAR = 1950, 2250

DASHES = "-‐‑‒–—−"
EXCEL_ERRORS = frozenset((
    "#NULL!", "#DIV/0!", "#VALUE!", "#REF!", "#NAME?", "#NUM!", "#N/A", "#SPILL!", "#CALC!", "#ERROR!", "#FIELD!",
    "#BLOCKED!", "#CONNECT!", "#BUSY!", "#UNKNOWN!", "#EXTERNAL!", "#PYTHON!", "#TIMEOUT!", "#GETTING_DATA",
))  # fmt: skip

_SWITCHES = dict.fromkeys(("true", "yes", "y", "1", "on"), True) | dict.fromkeys(
    ("false", "no", "n", "0", "off"), False
)
_MONTHS = (
    "january", "february", "march", "april", "may", "june",
    "july", "august", "september", "october", "november", "december",
)  # fmt: skip
_UNSEEN = re.compile(
    r"[\x00-\x08\x0e-\x1b\x7f-\x84\x86-\x9f\xad\u200b\u200e\u200f\u202a-\u202e\u2060\ud800-\udfff\ufeff\ufffe\uffff]"
)
_PLAIN_PUNCTUATION = str.maketrans(dict.fromkeys(DASHES, "-") | {"‘": "'", "’": "'", "“": '"', "”": '"'})
_POUND_SIGN = re.compile(r"^([-+(]? ?)£ ?| ?£$")
_MOST_QUOTED = 60
_LARGEST = 1e15

# The first that fits wins, so 1,350 and 1.350 are both read the British way.
_NUMBERS = [
    re.compile(pattern + r"(?:e(?P<exponent>[-+]?\d{1,3}))?", re.ASCII)
    for pattern in (
        r"(?P<whole>\d*)(?:\.(?P<fraction>\d*))?",
        r"(?P<whole>[1-9]\d{0,2}([, '])\d{3}(?:\2\d{3})*)(?:\.(?P<fraction>\d*))?",
        r"(?P<whole>\d+|[1-9]\d{0,2}([. '])\d{3}(?:\2\d{3})*)(?:,(?P<fraction>\d+))?",
    )
]
_TIME = r"(?:[ t]\d\d?:\d\d(?::\d\d(?:\.\d+)?)? ?(?:[ap]m|z|[-+]\d\d:?\d\d)?)?"
_DATES = [
    re.compile(r"(?:(?:mon|tue|wed|thu|fri|sat|sun)[a-z]*,? )?" + pattern + _TIME, re.ASCII)
    for pattern in (
        r"(?P<year>\d{4})[-/.](?P<month>\d\d?)[-/.](?P<day>\d\d?)",
        r"(?P<day>\d\d?)[-/.](?P<month>\d\d?)[-/.](?P<year>\d{4}|\d\d)",
        r"(?P<day>\d\d?)(?:st|nd|rd|th)?[-/ ]?(?P<month>[a-z]{3,9})[.,]?[-/ ]?(?P<year>\d{4}|\d\d)",
        r"(?P<month>[a-z]{3,9})\.? (?P<day>\d\d?)(?:st|nd|rd|th)?,? (?P<year>\d{4})",
    )
]
_LONGEST_REMEMBERED = 200


class BadValue(ValueError):
    """The message says what was found and what to type."""


def tidy(text: str) -> str:
    """Text without stray or non-breaking spaces, or characters that cannot be seen."""
    return " ".join(unicodedata.normalize("NFC", _UNSEEN.sub("", text)).split())


def as_text(raw: object) -> str:
    """A cell as it was typed: a spreadsheet holds 12 as 12.0."""
    return tidy(str(int(raw) if isinstance(raw, float) and raw.is_integer() else raw))


def key(text: object) -> str:
    """What two spellings of one name have in common."""
    return _key(text) if isinstance(text, str) and len(text) <= _LONGEST_REMEMBERED else _key.__wrapped__(text)


@lru_cache(maxsize=20_000)
def _key(text: object) -> str:
    return as_text(text).casefold().translate(_PLAIN_PUNCTUATION)


def words(text: str) -> set[str]:
    """The words of a label or an id."""
    return set(re.findall(r"[^\W_]+", key(text)))


def quoted(raw: object) -> str:
    """What was found, short enough for a message."""
    if isinstance(raw, list | dict):
        return "a list"
    text = str(raw).upper() if isinstance(raw, bool) else as_text(raw)
    return f'"{text[:_MOST_QUOTED]}{"…" * (len(text) > _MOST_QUOTED)}"'


def listed(names: Sequence[str], separator: str = ", ") -> str:
    """As a sentence has them: a, b and c."""
    return " and ".join(filter(None, (separator.join(names[:-1]), *names[-1:])))


def nearest(found: object, names: Iterable[str], cutoff: float = 0.6) -> str | None:
    """The name that `found` is most likely a misspelling of."""
    by_key = {key(name): name for name in names}
    matches = difflib.get_close_matches(key(found)[:200], by_key, n=1, cutoff=cutoff)
    return by_key[matches[0]] if matches else None


def suggestion(found: object, names: Iterable[str]) -> str:
    """A sentence that offers the nearest name, or else the choices."""
    choices = list(dict.fromkeys(names))
    if (name := nearest(found, choices)) is not None:
        return f'Did you mean "{name}"?'
    return f"Choose from: {', '.join(choices[:12])}{', …' * (len(choices) > 12)}." if choices else ""


def parse_number(raw: object, percent: bool = False, unit: str = "") -> float:
    """`percent` allows a % sign. Text may end in `unit`, the input's own, and in no other."""
    if isinstance(raw, str):
        raw = _number_from_text(raw, percent, unit)
    if isinstance(raw, dt.date | dt.time | dt.timedelta):
        raise BadValue(f"found the date or time {raw}. Format the cell as a number, and type the number again.")
    if not isinstance(raw, int | float) or isinstance(raw, bool) or raw != raw:
        raise BadValue(f"found {quoted(raw)}, which is not a number. Type a number.")
    if abs(raw) > _LARGEST:
        raise BadValue(f"found a number beyond {_LARGEST:,.0f}, which is too large. Check the unit.")
    return float(raw) + 0.0


def _number_from_text(raw: str, percent: bool, unit: str) -> float:
    text = key(raw)
    if unit[:1].isalpha():
        text = text.removesuffix(key(unit)).strip()
    is_percent = percent and text.endswith(("%", "%)"))
    text = text.replace("%", "", 1).strip() if is_percent else _POUND_SIGN.sub(r"\1", text, count=1)
    if text == "-":
        return 0.0
    if text.startswith("(") and text.endswith(")"):
        text = "-" + text[1:-1].strip()
    sign, digits = (text[0], text[1:].lstrip()) if text.startswith(("-", "+")) else ("", text)
    match = next(filter(None, (pattern.fullmatch(digits) for pattern in _NUMBERS)), None)
    if not match or not (match["whole"] or match["fraction"]):
        fix = f"Type the number alone, in {unit}." if unit and unit != "number" else "Type the number alone."
        raise BadValue(f"found {quoted(raw)}, which is not a number. {fix}")
    whole = re.sub(r"\D", "", match["whole"])
    # Moving the exponent gives exactly 0.044 for 4.4%, which dividing by 100 does not.
    return float(f"{sign}0{whole}.{match['fraction'] or 0}e{int(match['exponent'] or 0) - 2 * is_percent}")


def parse_switch(raw: object) -> bool:
    if key(raw) not in _SWITCHES:
        raise BadValue(f"found {quoted(raw)}. Type TRUE or FALSE.")
    return _SWITCHES[key(raw)]


def parse_date(raw: object) -> dt.date:
    date = _date_or_none(raw)
    if date is None:
        raise BadValue(
            f"found {quoted(raw)}, which is not a date from {EARLIEST_YEAR} to {LATEST_YEAR}. "
            "Type one such as 1 April 2027. With slashes, the day comes first."
        )
    return date


def _date_or_none(raw: object) -> dt.date | None:
    if isinstance(raw, str) and re.fullmatch(r"\d{5}(\.\d+)?", tidy(raw), re.ASCII):
        raw = float(tidy(raw))
    if isinstance(raw, dt.date):
        date: dt.date | None = dt.date(raw.year, raw.month, raw.day)
    elif isinstance(raw, int | float):
        date = EXCEL_EPOCH + dt.timedelta(days=int(raw)) if 0 < raw < 200_000 else None
    else:
        date = _date_from_text(key(raw))
    return date if date and EARLIEST_YEAR <= date.year <= LATEST_YEAR else None


def _date_from_text(text: str) -> dt.date | None:
    """The months' names are our own, because those of `strptime` follow the computer's language."""
    match = next(filter(None, (pattern.fullmatch(text) for pattern in _DATES)), None)
    if match is None:
        return None
    named = (number for number, name in enumerate(_MONTHS, 1) if name.startswith(match["month"]))
    month = int(match["month"]) if match["month"].isdigit() else next(named, 0)
    try:
        return dt.date(int(match["year"]) + 2000 * (len(match["year"]) == 2), month, int(match["day"]))
    except ValueError:
        return None


def named_year(raw: object) -> int | None:
    """The year in 2027, 2027/28 or FY2027."""
    if match := re.fullmatch(r"(?:fy ?)?(\d,?\d{3})(?:\.0+| ?[/-] ?(\d{2}|\d{4}))?", key(raw), re.ASCII):
        year = int(match[1].replace(",", ""))
        if EARLIEST_YEAR <= year <= LATEST_YEAR and (not match[2] or str(year + 1).endswith(match[2])):
            return year
    return None


def parse_year(raw: object, year_starts: tuple[int, int] = (1, 1)) -> int:
    """A financial year, named by the calendar year in which it starts. `year_starts` is its first (month, day)."""
    if year := named_year(raw):
        return year
    date = _date_or_none(raw)
    if date is None:
        raise BadValue(f"found {quoted(raw)}, which is not a year. Type a year such as 2027.")
    return date.year - ((date.month, date.day) < year_starts)
