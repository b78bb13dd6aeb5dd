"""What the terminal says of how a list of buildings was read."""

from collections import Counter
from collections.abc import Iterator, Sequence

from heatmodel.buildings.customers import SPECS, Found, Remark
from heatmodel.buildings.listing import Listing
from heatmodel.engine.formula import column_name
from heatmodel.forms import parse
from heatmodel.forms.specs import Calendar
from heatmodel.inputs.common import EBALANCE, ENERGY_TYPES

_MOST_LISTED, _MOST_COLUMNS_LISTED = 8, 40


def report(listing: Listing, found: Found, calendar: Calendar) -> list[str]:
    count, word = len(found.customers), listing.sheet.row_word
    origin = ", an export from THERMOS" * listing.is_thermos
    demand = sum(customer["annual"] for customer in found.customers)
    lines = [f"Read {_counted(count, 'building')} from {listing.sheet.title}{origin}: {demand:,.0f} kWh a year in all."]
    lines += _matches(listing, found)
    for remark in (remark for remark in Remark if remark in found.remarks):
        rows = found.remarks[remark]
        lines.append(remark.value.format(f"{word}{'s' * (len(rows) > 1)} {_some(list(map(str, rows)))}"))
    return [*lines, *_years_outside(found, calendar), *_still_to_type(found)]


def _matches(listing: Listing, found: Found) -> Iterator[str]:
    width = max(len(SPECS[name].label) for name in listing.columns)
    for name, column in listing.columns.items():
        spec, how = SPECS[name], ""
        if column.unit.label:
            how = f", in {column.unit.label}" + f", converted to {spec.unit.label}" * (column.unit.factor != 1)
        elif name == "kind":
            kinds = Counter(customer["kind"] for customer in found.customers if "kind" in customer)
            how = ": " + parse.listed(
                [f"{number:,} {kind.lower()}" for kind, number in kinds.items()] or ["none known"]
            )
        yield f"  {spec.label:{width}}  from column {column_name(column.position)}, {parse.quoted(column.heading)}{how}"
    used = {column.position for column in listing.columns.values()}
    if left := [parse.quoted(heading) for at, heading in listing.headings.items() if at not in used]:
        yield f"Columns left out: {_some(left, _MOST_COLUMNS_LISTED)}."


def _years_outside(found: Found, calendar: Calendar) -> Iterator[str]:
    years, timeline = [row["from_year"] for row in found.customers if "from_year" in row], calendar.years
    if years and timeline and min(years) < timeline[0]:
        yield (
            f"Supply starts in {min(years)}, before the template's first year, {timeline[0]}. Run this again with "
            "--first-year and the year in which work starts."
        )
    if years and timeline and max(years) > timeline[-1]:
        yield f"Supply starts as late as {max(years)}, after the template's last year, {timeline[-1]}. Extend it."


def _still_to_type(found: Found) -> Iterator[str]:
    """These have no default, because a guess would change the results."""
    count = len(found.customers)
    for name in ("tariff", "kind", "from_year"):
        if blanks := sum(name not in customer for customer in found.customers):
            which = "every building" if blanks == count else _counted(blanks, "building")
            unknown = list(found.unknown_kinds) if name == "kind" else []
            why = f"{_some(unknown)} may be domestic or not" if unknown else "the file does not give it"
            yield f'Still to type on {EBALANCE}: "{SPECS[name].label}" for {which}, as {why}.'
    if tariffs := list(dict.fromkeys(f'"{row["tariff"]}"' for row in found.customers if "tariff" in row)):
        yield f"Still to type on {ENERGY_TYPES}: the energy and the charges of {_some(tariffs)}."


def _counted(number: int, noun: str) -> str:
    return f"{number:,} {noun}{'s' * (number != 1)}"


def _some(names: Sequence[str], most: int = _MOST_LISTED) -> str:
    return parse.listed([*names[:most], *[f"{len(names) - most:,} more"] * (len(names) > most)])
