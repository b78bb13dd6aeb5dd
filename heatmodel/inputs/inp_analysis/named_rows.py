"""Finding the rows of a table that a name under "Only" stands for."""

from collections.abc import Iterator, Sequence
from functools import cache
from itertools import islice

from heatmodel.forms import parse
from heatmodel.forms.form import Field, Form, Key, Record, fields_of
from heatmodel.forms.parse import BadValue
from heatmodel.forms.specs import Choice, Reference, Text


class BadRows(BadValue):
    """The inputs exist, and the fault is in the choice of their rows."""


def rows_named(project: Form, records: dict[Key, Record], name: str, label: str) -> Sequence[Key]:
    """Rows by their first column or first two, then by any name or choice that describes them, then by number."""
    if not any(len(key) > 1 for key in records):
        raise BadRows(f'{label} has no rows to choose from. Leave out "{name}".')
    wanted, tables = parse.key(name), {key: record for key, record in records.items() if len(key) > 1}
    firsts = {key: list(islice(_descriptions(project, record), 2)) for key, record in tables.items()}
    if found := [key for key, texts in firsts.items() if wanted in (parse.key(", ".join(texts[:n])) for n in (1, 2))]:
        return found
    rows = {key: list(_descriptions(project, record)) for key, record in tables.items()}
    found = [key for key, texts in rows.items() if wanted in map(parse.key, texts)]
    if not found and len({key[0] for key in rows}) == 1:
        found = [key for key in rows if name == str(int(key[1]) + 1)]
    if not found:
        known = [text for texts in rows.values() for text in texts[:1]] + [t for texts in rows.values() for t in texts]
        raise BadRows(f'{label} has no row for "{name}". {parse.suggestion(name, known)}')
    return found


def _descriptions(project: Form, record: Record, follow: bool = True) -> Iterator[str]:
    """A row's names and choices, then those of the rows that it refers to."""
    items = _describing(type(record))
    typed = [(item.spec, getattr(record, item.name)) for item in items if getattr(record, item.name) is not None]
    yield from (str(text) for _, text in typed)
    for spec, text in typed if follow else ():
        for other in getattr(project, spec.to) if isinstance(spec, Reference) else ():
            if other.name == text:
                yield from _descriptions(project, other, follow=False)


@cache
def _describing(record: type[Record]) -> list[Field]:
    """The names under "Of" are those of other rows."""
    return [item for item in fields_of(record) if isinstance(item.spec, Text | Choice) and item.name != "of"]
