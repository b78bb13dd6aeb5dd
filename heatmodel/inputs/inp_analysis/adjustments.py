"""Naming the inputs that a scenario, a risk range or a solve varies."""

from __future__ import annotations

import re
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass
from enum import StrEnum
from functools import cache
from typing import TYPE_CHECKING, Any

from heatmodel.forms import parse
from heatmodel.forms.form import BlockInfo, Field, Form, Key, Record, blocks_of, fields_of, typed, value_of
from heatmodel.forms.parse import BadValue
from heatmodel.forms.specs import Choice, Numeric, Reference, Spec, Text, Year
from heatmodel.inputs.inp_analysis.conventions import FILLED_BY, Convention

if TYPE_CHECKING:
    from heatmodel.inputs.project import Project

WHAT_IF_BLOCKS = ("sensitivities", "scenarios", "risk", "ranges")


class BadRows(BadValue):
    """The inputs exist, and the fault is in the choice of their rows."""


class Adjustment(StrEnum):
    """A set of inputs that move together. The command line may use a member's name, such as `opex`."""

    TARIFF = "Tariff"
    CONNECTION = "Connection charge"
    FIXED = "Fixed charge"
    VARIABLE = "Variable charge"
    CAPEX = "Capex"
    OPEX = "O&M"
    FUEL = "Fuel price"
    FUEL_USE = "Fuel use"
    DEMAND = "Demand"
    LOSSES = "Losses"
    EXPORT_PRICE = "Export price"
    OTHER_INCOME = "Other income"
    INFLATION = "Inflation"
    GRANT = "Grant"
    LOAN = "Loan"
    INTEREST = "Interest rate"
    DIVIDEND_SHARE = "Dividend share"
    INTERCOMPANY_RETURN = "Inter-company return"
    HURDLE_RATE = "Hurdle rate"


MEMBERS: dict[Adjustment, tuple[str, ...]] = {
    Adjustment.TARIFF: ("tariffs.connection", "tariffs.fixed", "tariffs.variable"),
    Adjustment.CONNECTION: ("tariffs.connection",),
    Adjustment.FIXED: ("tariffs.fixed",),
    Adjustment.VARIABLE: ("tariffs.variable",),
    Adjustment.CAPEX: ("capex.spend",),
    Adjustment.OPEX: ("operating_costs.cost",),
    Adjustment.FUEL: ("import_prices.price", "standing_charges.charge"),
    Adjustment.FUEL_USE: ("plant_fuels.fuel",),
    Adjustment.DEMAND: ("customers.demand",),
    Adjustment.LOSSES: ("losses.losses",),
    Adjustment.EXPORT_PRICE: ("export_prices.price",),
    Adjustment.OTHER_INCOME: ("other_income.income",),
    Adjustment.INFLATION: ("indices.growth",),
    Adjustment.GRANT: ("grants.amount",),
    Adjustment.LOAN: ("loans.amount", "loans.balloon", "loan_drawdowns.amount", "loan_repayments.amount"),
    Adjustment.INTEREST: ("loans.rate",),
    Adjustment.DIVIDEND_SHARE: ("shareholders.dividend_share",),
    Adjustment.INTERCOMPANY_RETURN: ("intercompany.real_return", "intercompany.nominal_return"),
    Adjustment.HURDLE_RATE: (
        "appraisal.real_pre_tax_rate",
        "appraisal.nominal_pre_tax_rate",
        "appraisal.real_post_tax_rate",
        "appraisal.nominal_post_tax_rate",
    ),
}


@dataclass(frozen=True)
class Selection:
    """Some of a project's inputs."""

    label: str
    specs: dict[Key, Spec]
    adjustment: Adjustment | None = None
    is_blank: bool = False
    """Every cell is empty, so there is no figure to raise or lower."""

    @property
    def in_points(self) -> bool:
        """A percentage moves by percentage points, and anything else in proportion."""
        return all(spec.unit.percent for spec in self.specs.values())

    @property
    def is_structural(self) -> bool:
        return any(spec.structural for spec in self.specs.values())

    @property
    def is_quantity(self) -> bool:
        """Whether it makes sense to move it by a percentage."""
        return all(isinstance(spec, Numeric) and not isinstance(spec, Year) for spec in self.specs.values())


@cache
def _spellings() -> dict[str, Adjustment]:
    return {_squashed(text): member for member in Adjustment for text in (member, member.name)}


def adjustment_named(name: object) -> Adjustment | None:
    spellings = _spellings()
    return spellings.get(_squashed(name)) or spellings.get(_squashed(name).removesuffix("s"))


def select(project: Project, name: str, only: str | None = None) -> Selection:
    """An adjustment or one input, in every row or in those that `only` names. It has no inputs if there is no row."""
    if adjustment := adjustment_named(name):
        label, fields = str(adjustment), [_inputs(type(project))[_squashed(path)] for path in MEMBERS[adjustment]]
    else:
        info, item, row = _one_input(type(project), name)
        label, fields, only = f"{info.block.title}, {item.spec.label}", [(info, item)], only or row
    records = {key: record for info, _ in fields for key, record in info.records(project)}
    names = [parse.tidy(part) for part in (only or "").split(";") if part.strip()]
    rows = {key for part in names for key in _rows_named(project, records, part, label)} if names else set(records)
    if adjustment is Adjustment.DIVIDEND_SHARE and rows:
        rows = _with_partners(records, rows)
    specs = {
        (*key, item.name): item.spec
        for info, item in fields
        for key, record in info.records(project)
        # An adjustment leaves a blank such as a loan's balloon alone. A blank dividend share stands for a number.
        if key in rows and (adjustment in (None, Adjustment.DIVIDEND_SHARE) or getattr(record, item.name) is not None)
    }
    is_blank = adjustment is None and all(figure_of(project, key) is None for key in specs)
    return Selection(f"{label} ({'; '.join(names)})" if names else label, specs, adjustment, is_blank)


def figure_of(project: Project, key: Key) -> Any:
    """What an input stands at, or None where it is blank and stands for no one figure that could be moved."""
    block, name = getattr(project, str(key[0])), str(key[-1])
    record = block[int(key[1])] if isinstance(block, list) else block
    if typed(record)[name] is None and (convention := FILLED_BY.get((str(key[0]), name))):
        is_default = not project.is_current(convention) and (
            convention is not Convention.PERIOD or project.appraisal.years is None
        )
        return type(record).model_fields[name].default if is_default else None
    return value_of(record, name)


def _with_partners(shareholders: Mapping[Key, Any], rows: set[Key]) -> set[Key]:
    """A dividend share can move only where another shareholder's moves the other way."""
    partnered = {row.company for key, row in shareholders.items() if key not in rows}
    if movable := {key for key in rows if shareholders[key].company in partnered}:
        return movable
    raise BadRows("a dividend share moves at the other shareholders' expense. Name one investor among several.")


def _squashed(text: object) -> str:
    return re.sub(r"[\W_]", "", parse.key(text))


@cache
def _inputs(form: type[Form]) -> dict[str, tuple[BlockInfo, Field]]:
    """Every input, under its name in YAML and under its block's title and its own label."""
    return {
        _squashed(spelling): (info, item)
        for info in blocks_of(form).values()
        if info.name not in WHAT_IF_BLOCKS
        for item in info.fields
        for spelling in (info.block.title + item.spec.label, info.name + item.name)
    }


def _one_input(form: type[Form], name: str) -> tuple[BlockInfo, Field, str | None]:
    """Also reads a row from the middle of a name such as `input.loans.2.rate`, which is the id of an input's line."""
    inputs, parts = _inputs(form), parse.tidy(name).removeprefix("input.").split(".")
    if _squashed("".join(parts)) in inputs:
        return *inputs[_squashed("".join(parts))], None
    if len(parts) > 2 and _squashed(parts[0] + parts[-1]) in inputs:
        return *inputs[_squashed(parts[0] + parts[-1])], ".".join(parts[1:-1])
    known = [member.name.lower() for member in Adjustment]
    for info, item in inputs.values():
        known += [f"{info.name}.{item.name}", f"{info.block.title}, {item.spec.label}"]
    raise BadValue(f'"{name}" is neither an adjustment nor an input. {parse.suggestion(name, known)}')


def _rows_named(project: Form, records: dict[Key, Record], name: str, label: str) -> Sequence[Key]:
    """Rows by their first column or first two, then by any name or choice that describes them, then by number."""
    rows = {key: list(_descriptions(project, record)) for key, record in records.items() if len(key) > 1}
    if not rows:
        raise BadRows(f'{label} has no rows to choose from. Leave out "{name}".')
    found = (
        [key for key, texts in rows.items() if parse.key(name) in (parse.key(", ".join(texts[:n])) for n in (1, 2))]
        or [key for key, texts in rows.items() if parse.key(name) in map(parse.key, texts)]
        or [key for key in rows if name == str(int(key[1]) + 1) and len({other[0] for other in rows}) == 1]
    )
    if not found:
        known = [text for texts in rows.values() for text in texts[:1]] + [t for texts in rows.values() for t in texts]
        raise BadRows(f'{label} has no row for "{name}". {parse.suggestion(name, known)}')
    return found


def _descriptions(project: Form, record: Record, follow: bool = True) -> Iterator[str]:
    """A row's names and choices, then those of the rows that it refers to."""
    items = [item for item in fields_of(type(record)) if isinstance(item.spec, Text | Choice)]
    typed = [(item.spec, getattr(record, item.name)) for item in items if getattr(record, item.name) is not None]
    yield from (str(text) for _, text in typed)
    for spec, text in typed if follow else ():
        for other in getattr(project, spec.to) if isinstance(spec, Reference) else ():
            if other.name == text:
                yield from _descriptions(project, other, follow=False)
