"""What the names under "Of" stand for: the capex rows, plant outputs or tariffs that a share or a rate applies to."""

from __future__ import annotations

from collections.abc import Callable, Iterator, Mapping
from typing import TYPE_CHECKING, TypeAlias, TypeVar

from heatmodel.forms import parse
from heatmodel.forms.form import Fault, Record
from heatmodel.forms.parse import BadValue

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

Output: TypeAlias = tuple[str, str]
"""A plant, and an energy type that it makes."""

EVERYTHING = "All"
_Thing = TypeVar("_Thing")


def capex_named(project: Project, names: str, within_capex: bool = False) -> list[int]:
    """The positions of capex rows, from 0. For another capex row, a group leaves out the rows that are shares."""
    rows = dict(enumerate(project.capex))
    groups = {
        n: [row.category, row.activity, EVERYTHING] for n, row in rows.items() if row.share is None or not within_capex
    }
    return _named(names, "capex row, category or activity", {n: [row.name] for n, row in rows.items()}, groups)


def outputs_named(project: Project, names: str | None) -> list[Output]:
    """By plant, by plant and energy type, as in "CHP, Electricity", or by energy type."""
    made = list(project.first_made())
    plants = {output: [output[0], ", ".join(output)] for output in made}
    groups = {output: [output[1], EVERYTHING] for output in made}
    return _named(names, "plant with an output", plants, groups) if names else made


def tariffs_named(project: Project, names: str | None) -> list[int]:
    """The positions of tariffs, from 0, by name or by energy type."""
    rows = dict(enumerate(project.tariffs))
    groups = {n: [row.energy, EVERYTHING] for n, row in rows.items()}
    return _named(names or EVERYTHING, "tariff", {n: [row.name] for n, row in rows.items()}, groups)


def link_faults(record: Record, find: Callable[[], object]) -> Iterator[Fault]:
    try:
        find()
    except BadValue as error:
        yield Fault(record, "of", str(error))


def _named(names: str, what: str, own: Mapping[_Thing, list[str]], groups: Mapping[_Thing, list[str]]) -> list[_Thing]:
    """A thing's own name comes before a group's. A thing that is named twice still counts once."""

    def called(name: str) -> set[_Thing]:
        wanted = parse.key(name)
        found = ({thing for thing, texts in way.items() if wanted in map(parse.key, texts)} for way in (own, groups))
        return next(filter(None, found), set())

    chosen = called(names)
    for name in () if chosen else [part.strip() for part in names.split(";") if part.strip()] or [names]:
        if not (found := called(name)):
            known = [str(text) for way in (own, groups) for texts in way.values() for text in texts]
            is_a_list = "," in name and all(map(called, name.split(",")))
            fix = "Put ; between names." if is_a_list else parse.suggestion(name, known) or "Add it first."
            raise BadValue(f'there is no {what} called "{name}". {fix}')
        chosen |= found
    return [thing for thing in own if thing in chosen]
