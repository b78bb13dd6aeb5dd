"""The frame of a schema: a form is made of blocks, and a block is a list of settings or a table of records."""

from __future__ import annotations

import string
import typing
from collections import Counter, defaultdict
from collections.abc import Callable, Container, Iterator, Mapping
from contextlib import contextmanager
from contextvars import ContextVar
from dataclasses import KW_ONLY, dataclass, field
from functools import cache, cached_property, wraps
from pathlib import Path
from typing import Any, ClassVar, TypeAlias, TypeVar

from pydantic import BaseModel, ConfigDict, PrivateAttr, SerializerFunctionWrapHandler, model_serializer

from heatmodel import limits
from heatmodel.errors import Problem
from heatmodel.forms.specs import FROM_THE_START, Calendar, Numeric, Series, Spec

Key: TypeAlias = tuple[str | int, ...]
"""Where a value is in a form: (block, field) for a setting or (block, row, field) in a table, then perhaps a year."""

_FIRST_SECTION = "What a usual scheme needs"


class Record(BaseModel):
    """A list of settings, or one row of a table. Annotate each field with a `Spec`. A table has one series at most."""

    model_config = ConfigDict(extra="forbid", validate_assignment=True, defer_build=True)

    @model_serializer(mode="wrap")
    def _with_blanks(self, dump: SerializerFunctionWrapHandler) -> dict[str, Any]:
        """A blank that was dumped as its default would come back as typed."""
        data: dict[str, Any] = dump(self)
        for name, info in type(self).model_fields.items():
            may_be_blank = any(isinstance(item, Spec) and item.blank_since for item in info.metadata)
            if may_be_blank and name in data and name not in self.model_fields_set:
                data[name] = None
        return data


@dataclass(frozen=True)
class Block:
    """Annotates a field of a form, and says where and how the template shows it."""

    sheet: str
    section: str
    """The heading that it comes under, after a number that puts the headings in order: "4 Capex"."""
    title: str
    help: str = ""
    _: KW_ONLY
    unique: tuple[str, ...] = ("name",)
    """The fields that no two rows may share."""
    required: bool = False
    spare_rows: int = 5
    most_rows: int = limits.TABLE_ROWS
    since: int = 1
    """The format in which it first appeared. A workbook of an earlier format may lack it, and gets its default."""


@dataclass(frozen=True, eq=False)
class Field:
    name: str
    spec: Spec
    required: bool
    default: Any

    @property
    def prefilled(self) -> Any:
        """What a new template has in its cell."""
        return None if self.spec.blank_since else self.default


@dataclass(frozen=True)
class BlockInfo:
    name: str
    section: str
    """The heading that it comes under in a workbook, with its number there."""
    number: str
    block: Block
    record: type[Record]
    is_table: bool
    fields: tuple[Field, ...]

    @property
    def heading(self) -> str:
        return f"{self.number} {self.block.title}"

    @cached_property
    def series(self) -> list[Field]:
        return [item for item in self.fields if isinstance(item.spec, Series)]

    @cached_property
    def columns(self) -> list[Field]:
        return [item for item in self.fields if not isinstance(item.spec, Series)]

    @cached_property
    def naming(self) -> list[Field]:
        """The fields that make up a row's name."""
        return [item for name in self.block.unique or ("name",) for item in self.fields if item.name == name]

    def records(self, form: Form) -> list[tuple[Key, Record]]:
        content = getattr(form, self.name)
        if self.is_table:
            return [((self.name, row), record) for row, record in enumerate(content)]
        return [((self.name,), content)]


@dataclass(frozen=True)
class Fault:
    """What a rule found. The message follows the input's label, so it starts in lower case."""

    record: Record | str
    """The record at fault, or the name of a block where the fault is a missing row."""
    field: str
    message: str
    year: int | None = None
    is_warning: bool = False
    clash: tuple[Record, str] | None = None
    """Another input that gives the same figure. Its cell is named before the message."""


def typed_twice(record: Record, field: str, other: Record, other_field: str) -> Fault:
    return Fault(record, field, "Clear one of the two.", clash=(other, other_field))


@dataclass
class Origin:
    """Where a form came from."""

    path: Path | None = None
    cells: dict[Key, tuple[str, str]] = field(default_factory=dict)
    """The sheet and cell of each value, row and block. A row of years has that of its first year."""
    year_columns: dict[str, dict[int, str]] = field(default_factory=dict)
    """The letters of each year's column, by block."""
    lines: dict[Key, int] = field(default_factory=dict)
    """The line of each value, row and block in a YAML file."""
    warnings: list[Problem] = field(default_factory=list)
    from_rules: set[Problem] = field(default_factory=set)
    """The warnings that are worked out afresh at each validation. The rest are about how the file was read."""
    log: list[list[Any]] = field(default_factory=list)
    """The cells of SYS_Log, where the source was a results workbook."""

    def problem(self, key: Key, message: str) -> Problem:
        """A problem at the cell of `key`, or else at the nearest thing that holds it."""
        holders = [key[:length] for length in range(len(key), 0, -1)]
        if holder := next((holder for holder in holders if holder in self.cells), None):
            sheet, cell = self.cells[holder]
            year = key[-1] if holder == key[:-1] and len(holder) > 1 else None
            if isinstance(year, int) and (column := self.year_columns.get(str(key[0]), {}).get(year)):
                cell = column + cell.lstrip(string.ascii_uppercase)
            return Problem(message, sheet, cell)
        parts = (part + (n == 1) if isinstance(part, int) else part for n, part in enumerate(key))
        name = ".".join(str(part) for part in parts if part != FROM_THE_START)
        return Problem(message, cell=name, line=next(filter(None, map(self.lines.get, holders)), None))

    def __eq__(self, other: object) -> bool:
        """Two forms with the same inputs are equal, wherever they were read from."""
        return isinstance(other, Origin)


class Form(Record):
    """All the inputs of one tool. Annotate each field with a `Block`."""

    KIND: ClassVar[str]
    """The word that follows `heatmodel template`."""
    TITLE: ClassVar[str]
    COMMAND: ClassVar[str]
    FORMAT: ClassVar[int] = 1
    SHEETS: ClassVar[dict[str, str]]
    """The input sheets in order, each with a line on what it holds."""
    INSTRUCTIONS: ClassVar[tuple[str, ...]] = ()
    FIRST: ClassVar[tuple[str, ...]] = ()
    """The blocks that come first on their sheets, in this order. If there are any, a template folds the others away."""

    _origin: Origin = PrivateAttr(default_factory=Origin)

    @property
    def origin(self) -> Origin:
        """The file and cells that the inputs came from. Pydantic would take a plain attribute for an input."""
        return self._origin

    @origin.setter
    def origin(self, origin: Origin) -> None:
        self._origin = origin

    @classmethod
    def calendar_of(cls, raw: Mapping[str, Any]) -> Calendar:
        """The timeline that unchecked inputs describe. A form with rows of years overrides this."""
        return Calendar()

    @classmethod
    def preset(cls, first_year: int) -> dict[str, Any]:
        """What the blank template holds beyond the schema's own defaults, by block."""
        return {}


Rule = TypeVar("Rule", bound=Callable[..., Iterator[Fault]])


def rule(method: Rule) -> Rule:
    """Marks a private method `(self, form)` of a record or a form that yields the faults between inputs."""
    method.is_rule = True  # type: ignore[attr-defined]
    return method


_ANSWERS: ContextVar[dict[tuple[object, ...], Any] | None] = ContextVar("answers", default=None)
Question = TypeVar("Question", bound=Callable[..., Any])


def asked_often(method: Question) -> Question:
    """Marks a method of a form that many rules call. While they run nothing changes, so it is worked out once."""

    @wraps(method)
    def remembered(form: Form, *arguments: object) -> Any:
        if (answers := _ANSWERS.get()) is None:
            return method(form, *arguments)
        if (key := (method, id(form), *arguments)) not in answers:
            answers[key] = method(form, *arguments)
        return answers[key]

    return typing.cast(Question, remembered)


@contextmanager
def remembering_answers() -> Iterator[None]:
    token = _ANSWERS.set({})
    try:
        yield
    finally:
        _ANSWERS.reset(token)


@cache
def rules_of(record: type[Record]) -> list[Callable[[Record, Form], Iterator[Fault]]]:
    members = (member for base in reversed(record.__mro__) for member in vars(base).values())
    return [member for member in members if callable(member) and getattr(member, "is_rule", False) is True]


@cache
def fields_of(record: type[Record]) -> tuple[Field, ...]:
    return tuple(
        Field(
            name,
            next(item for item in info.metadata if isinstance(item, Spec)),
            info.is_required(),
            None if info.is_required() else info.get_default(call_default_factory=True),
        )
        for name, info in record.model_fields.items()
    )


@cache
def blocks_of(form: type[Form]) -> dict[str, BlockInfo]:
    """A form's blocks in the order of its sheets and their sections, numbered within each section."""
    declared = [
        (name, next(item for item in info.metadata if isinstance(item, Block)), info.annotation)
        for name, info in form.model_fields.items()
    ]
    sheets = list(form.SHEETS)

    def order(name: str, block: Block) -> tuple[int, bool, int]:
        within = form.FIRST.index(name) if name in form.FIRST else int(block.section.split()[0])
        return sheets.index(block.sheet), name not in form.FIRST, within

    counts: defaultdict[str, Counter[str]] = defaultdict(Counter)
    blocks = {}
    for name, block, annotation in sorted(declared, key=lambda item: order(*item[:2])):
        title, sections = _FIRST_SECTION if name in form.FIRST else block.section.partition(" ")[2], counts[block.sheet]
        sections[title] += 1
        number = str(len(sections)) if form.FIRST else block.section.split()[0]
        is_table = typing.get_origin(annotation) is list
        record: Any = typing.get_args(annotation)[0] if is_table else annotation
        blocks[name] = BlockInfo(
            name, f"{number} {title}", f"{number}.{sections[title]}", block, record, is_table, fields_of(record)
        )
    return blocks


def typed(record: Record) -> dict[str, Any]:
    """Each of a record's inputs by name, with None for one that is left blank."""
    given = {item.name: vars(record)[item.name] for item in fields_of(type(record))}
    return given | {name: None for name in _may_be_blank(type(record)) if name not in record.model_fields_set}


@cache
def _may_be_blank(record: type[Record]) -> list[str]:
    return [item.name for item in fields_of(record) if item.spec.blank_since]


def value_of(record: Record, name: str) -> Any:
    """A field's value or, where it is blank, that of the field that it is then the same as."""
    spec = next(item.spec for item in fields_of(type(record)) if item.name == name)
    value = getattr(record, name)
    return getattr(record, spec.same_as) if value is None and isinstance(spec, Numeric) and spec.same_as else value


def is_filled(value: object) -> bool:
    """A row of years counts as filled in even if it holds only zeros."""
    return value is not None and value != {}


def way_of(record: Record) -> str | None:
    """The input that is typed in place of the record's row of years, if one is."""
    return next((name for name in _ways(type(record)) if getattr(record, name) is not None), None)


@cache
def _ways(record: type[Record]) -> list[str]:
    return [item.name for item in fields_of(record) if item.spec.instead_of]


def structure_of(form: Form, without: Container[str] = ()) -> list[object]:
    """All that decides which rows a model has. Forms that agree in this can share one."""
    structure: list[object] = []
    for info in (info for info in blocks_of(type(form)).values() if info.name not in without):
        rows = [vars(record) for _, record in info.records(form)]
        structure.append(len(rows))
        for item in info.fields:
            if item.spec.structural:
                structure.append([row[item.name] for row in rows])
            elif item.spec.is_selector:
                structure.append([is_filled(row[item.name]) for row in rows])
    return structure


def as_data(form: Form) -> dict[str, Any]:
    """A form as plain mappings and lists, from which `validate` builds it again."""
    data: dict[str, Any] = {}
    for info in blocks_of(type(form)).values():
        rows = [typed(record) for _, record in info.records(form)]
        data[info.name] = rows if info.is_table else rows[0]
    return data


def years_of(form: Form) -> range:
    return form.calendar_of(as_data(form)).years or range(0)
